package fence

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// The directions in which a fence's bars are placed, from the axis of a bay's left post at the top of its footing.
var (
	Along  = calc.Place{X: 1}
	Up     = calc.Place{Y: 1}
	Across = calc.Place{Z: 1}
)

// SoilCover is the cover of concrete that is cast against the ground, in inches (ACI 318-19 Table 20.5.1.3.1).
const SoilCover = 3

// PerBay is the note that says what a fence's quantities count.
const PerBay = "The quantities are those of one bay: a panel, a post and its footing. The hole takes as much excavation as the footing's concrete."

// Straight returns the path of a straight bar.
func Straight(from calc.Place, length float64, direction calc.Place) []calc.Place {
	return []calc.Place{from, from.Plus(length/2, direction), from.Plus(length, direction)}
}

// Spread returns n offsets that are evenly spread from -half to half. A single one is in the middle.
func Spread(n int, half float64) []float64 {
	offsets := make([]float64, n)
	for i := 0; i < n && n > 1; i++ {
		offsets[i] = half * (2*float64(i)/float64(n-1) - 1)
	}
	return offsets
}

// FootingPlan starts a plan with a footing so many inches across, whose size has a symbol.
func FootingPlan(title string, width float64, square bool, symbol string) calc.Figure {
	d := width / 12
	return calc.Figure{
		Title:      title,
		Shapes:     []calc.Shape{{Material: calc.Concrete, X: -d / 2, Y: -d / 2, Width: d, Height: d, Round: !square}},
		Dimensions: []calc.Dimension{{Side: calc.Above, From: -d / 2, To: d / 2, Symbol: symbol, Unit: units.In}},
	}
}

// LeaveFooting says on a section that the bars of a footing so many feet deep are not designed. It points to x.
func LeaveFooting(f *calc.Figure, x, depth float64) {
	const text = "Footing's own bars: by the engineer of record"
	f.Call(calc.Point{X: x, Y: -0.7 * depth}, text, text)
}
