package masonry

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// BarPlaces returns where a post's bars stand, about its axis. The calculation sets their distance from the faces;
// along the fence they are spread over the core.
func (b *Blocks) BarPlaces() (places []calc.Place) {
	db, perFace := b.Bar.Diameter, b.Bars/2
	inset := b.shell + b.cover + db/2
	half := max(b.PostLength/2-b.notchDepth()-inset, float64(perFace-1)*db/2)
	for _, side := range [...]float64{1, -1} {
		for _, x := range fence.Spread(perFace, half) {
			places = append(places, calc.Place{X: x, Z: side * (b.PostDepth()/2 - inset)})
		}
	}
	return places
}

// DrawPlan adds a section through a post to a plan, with the ends of two panels so many inches thick.
func (b *Blocks) DrawPlan(f *calc.Figure, thickness float64) {
	const stub = 5 // inches of each panel
	centered := func(material calc.Material, x, width, height float64) {
		f.Shapes = append(f.Shapes, calc.Shape{Material: material, X: (x - width/2) / 12, Y: -height / 24, Width: width / 12, Height: height / 12})
	}
	pd, pl, reach := b.PostDepth(), b.PostLength, b.notchDepth()-b.endGap
	centered(calc.Masonry, 0, pl, pd)
	centered(calc.Concrete, 0, max(0, pl-2*b.notchDepth()-2*b.shell), pd-2*b.shell)
	centered(calc.Masonry, (pl+stub-reach)/2, stub+reach, thickness)
	centered(calc.Masonry, -(pl+stub-reach)/2, stub+reach, thickness)
	corner := b.BarPlaces()[b.Bars/2-1]
	f.Dimensions = append(f.Dimensions,
		calc.Dimension{Side: calc.Below, From: -corner.X / 12, To: corner.X / 12, Spaces: b.Bars/2 - 1, Unit: units.In},
		calc.Dimension{Side: calc.Below, From: -pl / 24, To: pl / 24, Symbol: "Pl", Unit: units.In},
		calc.Dimension{Side: calc.Left, From: -corner.Z / 12, To: corner.Z / 12, Unit: units.In},
		calc.Dimension{Side: calc.Left, From: -pd / 24, To: pd / 24, Symbol: "Pd", Unit: units.In})
}
