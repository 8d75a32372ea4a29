package concrete

import (
	"math"
	"slices"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Hook is a standard hook of ACI 318-19 Table 25.3.1, bent to an inside diameter of six bar diameters.
type Hook uint8

// The hooks, in quarter turns.
const (
	NoHook Hook = iota
	Hook90
	Hook180
)

// HookClause is where the hooks' sizes come from.
const HookClause = "ACI 318-19 Table 25.3.1"

// The radii of a bend, in bar diameters.
const centerRadius, outsideRadius = 3.5, 4

// String names the hook.
func (h Hook) String() string { return [...]string{"no hook", "90° hook", "180° hook"}[h] }

// Tail returns the straight length past the bend.
func (h Hook) Tail(bar Bar) float64 {
	return [...]float64{0, 12 * bar.Diameter, max(4*bar.Diameter, 2.5)}[h]
}

// Reach returns the size of the hook across its bar, from outside to outside.
func (h Hook) Reach(bar Bar) float64 {
	return [...]float64{1, outsideRadius + 12, 2 * outsideRadius}[h] * bar.Diameter
}

// Added returns how much longer the hook makes a bar than its length from outside to outside. The sheet must know db.
func (h Hook) Added(s *calc.Sheet, bar Bar) float64 {
	const meaning = "Length that a hook adds, along the bar's center"
	if h == NoHook {
		return s.Given("lhook", 0, units.In, meaning, "")
	}
	added := h.Tail(bar) + (centerRadius*float64(h)*math.Pi/2-outsideRadius)*bar.Diameter
	formula := [...]string{Hook90: "12 * db + (3.5 * π / 2 - 4) * db", Hook180: "max(4 * db, 2.5) + (3.5 * π - 4) * db"}[h]
	return s.Let("lhook", added, units.In, meaning, formula, HookClause)
}

// Path returns the centerline of half a bar, from its middle outward. The bar ends so far off in a direction, to the
// outside of any hook, and the hook turns toward another direction.
func (h Hook) Path(bar Bar, middle calc.Place, half float64, along, toward calc.Place) []calc.Place {
	const facets = 6 // in a quarter turn
	if h == NoHook {
		return []calc.Place{middle, middle.Plus(half, along)}
	}
	radius := centerRadius * bar.Diameter
	center := middle.Plus(half-outsideRadius*bar.Diameter, along).Plus(radius, toward)
	path := []calc.Place{middle}
	var sin, cos float64
	for i := range facets*int(h) + 1 {
		sin, cos = math.Sincos(float64(i) * math.Pi / 2 / facets)
		path = append(path, center.Plus(radius*sin, along).Plus(-radius*cos, toward))
	}
	return append(path, path[len(path)-1].Plus(h.Tail(bar)*cos, along).Plus(h.Tail(bar)*sin, toward))
}

// Join returns the path of a whole bar from those of its two halves.
func Join(one, other []calc.Place) []calc.Place {
	slices.Reverse(one)
	return append(one, other[1:]...)
}

// Listed returns the line of a bar list for some bars that are cut to a length, in inches.
// Their weight is by an area, because sources differ in whether they take the nominal one.
func (b Bar) Listed(mark, use, shape string, length, area float64, paths [][]calc.Place) calc.Bars {
	return calc.Bars{
		Mark: mark, Use: use, Shape: shape, Size: b.Size, Diameter: b.Diameter, Length: length, Paths: paths,
		Weight: SteelUnitWeight / 1728 * area * length * float64(len(paths)),
	}
}
