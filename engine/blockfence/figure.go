package blockfence

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/search"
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

// A stretch of a panel lies between two heights, in courses.
type stretch struct{ from, to float64 }

// beams returns the grouted courses at the foot of a panel, and then each bond beam above them.
// Where the dry courses do not divide evenly the upper bands take more, as their check assumes.
func (m *solver) beams() []stretch {
	f, upper := &m.site, m.in.beams-1
	all := []stretch{{to: f.grouted - 2*float64(upper)}}
	dry := f.z - f.grouted
	for left := upper; left > 0; left-- {
		band := dry
		if left > 1 {
			band = search.Floor(dry / float64(left))
		}
		from := all[len(all)-1].to + band
		all, dry = append(all, stretch{from, from + 2}), dry-band
	}
	return all
}

// level returns the height of the top of a course in a panel, in inches.
func (m *solver) level(course float64) float64 { return min(course*m.in.Course, 12*m.site.h-m.in.Cap) }

func (m *solver) beamShapes(spacing float64) (shapes []calc.Shape) {
	for _, beam := range m.beams() {
		y := m.level(beam.from) / 12
		shapes = append(shapes, calc.Shape{Material: calc.Concrete, Y: y, Width: spacing, Height: m.level(beam.to)/12 - y})
	}
	return shapes
}

// crossSection draws a post on its footing, with any retained soil to the right.
func (m *solver) crossSection(depth float64) calc.Figure {
	in := &m.in
	half, fig := in.PostDepth()/24, m.postOnFooting(depth)
	if in.hs > 0 {
		ground := fig.Shapes[0]
		fig.Shapes = append(fig.Shapes, calc.Shape{Material: calc.Soil, X: half, Width: ground.X + ground.Width - half, Height: in.hs})
		fig.Dimensions = append(fig.Dimensions, calc.Dimension{Side: calc.Right, To: in.hs, Symbol: "Hs", Unit: units.Ft})
	}
	return fig
}

func (m *solver) postOnFooting(depth float64) calc.Figure {
	half := m.in.PostDepth() / 24
	fig := m.site.footing.Figure(pole.Post{Material: calc.Masonry, Width: 2 * half, Height: m.site.ph, Symbol: "PH"}, depth)
	fig.Dimensions = append(fig.Dimensions, calc.Dimension{Side: calc.Above, From: -half, To: half, Symbol: "Pd", Unit: units.In})
	return fig
}
