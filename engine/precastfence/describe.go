package precastfence

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// describe states the design in a sentence, and draws it.
func (m *solver) describe(s *calc.Sheet, b *bay, f *footing, depth float64) {
	text := "Fence {} high with posts {} apart, on round footings {} in diameter and {} deep."
	if m.in.soil.Square {
		text = "Fence {} high with posts {} apart, on footings {} square and {} deep."
	}
	s.Conclude(text, units.Ft.Of(m.in.height), units.Ft.Of(b.spacing), units.In.Of(f.diameter), units.In.Of(12*depth))
	s.Draw(m.elevation(b, f.diameter/12, depth))
	s.Draw(m.section(f, depth))
}

// elevation draws one bay from the front. The origin is on the axis of the left post, at the ground.
func (m *solver) elevation(b *bay, diameter, depth float64) calc.Figure {
	const margin = 1
	in := &m.in
	width, start := in.postWidth/12, in.gap/24
	shapes := []calc.Shape{
		{Material: calc.Soil, X: -diameter/2 - margin, Y: -depth - margin, Width: b.spacing + diameter + 2*margin, Height: depth + margin},
		{Material: calc.Concrete, X: start, Width: b.length, Height: in.height},
	}
	for _, x := range []float64{0, b.spacing} {
		shapes = append(shapes,
			calc.Shape{Material: calc.Concrete, X: x - diameter/2, Y: -depth, Width: diameter, Height: depth},
			calc.Shape{Material: calc.Concrete, X: x - width/2, Width: width, Height: in.height})
	}
	return calc.Figure{Title: "One bay", Shapes: shapes, Dimensions: []calc.Dimension{
		{Side: calc.Left, From: -depth, To: 0, Symbol: "de", Unit: units.Ft},
		{Side: calc.Left, From: 0, To: in.height, Symbol: "H", Unit: units.Ft},
		{Side: calc.Above, From: start, To: start + b.length, Symbol: "L", Unit: units.Ft},
		{Side: calc.Below, From: 0, To: b.spacing, Symbol: "S", Unit: units.Ft},
		{Side: calc.Below, From: b.spacing - diameter/2, To: b.spacing + diameter/2, Symbol: "Dftg", Unit: units.In},
	}}
}

// section draws a post on its footing, seen along the fence, with the anchors between them.
func (m *solver) section(f *footing, depth float64) calc.Figure {
	in := &m.in
	up, down, bar := in.inPost.depth/12, in.inFooting.depth/12, in.anchorBar.Diameter/12
	figure := m.postOnFooting(f, depth)
	figure.Shapes = append(figure.Shapes, calc.Shape{Material: calc.Steel, X: -bar / 2, Y: -down, Width: bar, Height: up + down})
	return figure
}

// postOnFooting is that section without the anchors, but with their depths.
func (m *solver) postOnFooting(f *footing, depth float64) calc.Figure {
	in := &m.in
	half := in.postDepth / 24
	figure := f.Figure(pole.Post{Material: calc.Concrete, Width: 2 * half, Height: in.height, Symbol: "H"}, depth)
	figure.Dimensions = append(figure.Dimensions,
		calc.Dimension{Side: calc.Above, From: -half, To: half, Symbol: "hp", Unit: units.In},
		calc.Dimension{Side: calc.Right, From: 0, To: in.inPost.depth / 12, Symbol: "hef", Unit: units.In},
		calc.Dimension{Side: calc.Right, From: -in.inFooting.depth / 12, To: 0, Symbol: "hef", Unit: units.In})
	return figure
}
