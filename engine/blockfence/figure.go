package blockfence

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// elevation draws a bay from the front, with its grouted courses. The origin is at the foot of the left post.
func (m *solver) elevation(spacing, depth float64) calc.Figure {
	const margin = 0.75
	in, f := &m.in, &m.site
	dia := in.diameter / 12
	fig := in.Elevation("Elevation of a bay, with its bond beams", spacing, f.h, f.ph, m.beamShapes(spacing)...)
	fig.Shapes = append(fig.Shapes,
		calc.Shape{Material: calc.Soil, X: -dia/2 - margin, Y: -depth - margin, Width: spacing + dia + 2*margin, Height: depth + margin},
		calc.Shape{Material: calc.Concrete, X: -dia / 2, Y: -depth, Width: dia, Height: depth},
		calc.Shape{Material: calc.Concrete, X: spacing - dia/2, Y: -depth, Width: dia, Height: depth},
	)
	fig.Dimensions = append(fig.Dimensions,
		calc.Dimension{Side: calc.Left, From: -depth, Symbol: "de", Unit: units.Ft},
		calc.Dimension{Side: calc.Below, From: spacing - dia/2, To: spacing + dia/2, Symbol: "D", Unit: units.In})
	return fig
}

// beamShapes returns the beams at the foot of a panel, and the other bond beams spread evenly up to its top.
func (m *solver) beamShapes(spacing float64) []calc.Shape {
	in := &m.in
	beam, top := 2*in.Course/12, m.site.h-in.Cap/12
	low := min(top, m.site.lowCourses*in.Course/12)
	shapes := []calc.Shape{{Material: calc.Concrete, Width: spacing, Height: low}}
	for i := 1; i < in.beams; i++ {
		y := low + (top-low)*float64(i)/float64(in.beams-1) - beam
		shapes = append(shapes, calc.Shape{Material: calc.Concrete, Y: y, Width: spacing, Height: beam})
	}
	return shapes
}

// crossSection draws a post on its footing, with any retained soil to the right.
func (m *solver) crossSection(depth float64) calc.Figure {
	in := &m.in
	half := in.PostDepth() / 24
	fig := m.site.footing.Figure(pole.Post{Material: calc.Masonry, Width: 2 * half, Height: m.site.ph, Symbol: "PH"}, depth)
	fig.Dimensions = append(fig.Dimensions, calc.Dimension{Side: calc.Above, From: -half, To: half, Symbol: "Pd", Unit: units.In})
	if in.hs > 0 {
		ground := fig.Shapes[0]
		fig.Shapes = append(fig.Shapes, calc.Shape{Material: calc.Soil, X: half, Width: ground.X + ground.Width - half, Height: in.hs})
		fig.Dimensions = append(fig.Dimensions, calc.Dimension{Side: calc.Right, To: in.hs, Symbol: "Hs", Unit: units.Ft})
	}
	return fig
}
