package wallfence

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// detail returns the footings as they are to be built. The model designs no post and no bar, so it draws none.
func (m *solver) detail(spacing, depth float64) *calc.Detail {
	const post = "Post: by the engineer of record"
	in := &m.in
	dia := in.dia / 12
	elevation, section := m.elevation(spacing, depth), m.section(depth)
	elevation.Title = "Elevation of a bay"
	elevation.Dimensions = append(elevation.Dimensions,
		calc.Dimension{Side: calc.Left, From: -depth, Symbol: "Dfdn", Unit: units.Ft},
		calc.Dimension{Side: calc.Left, To: in.height, Symbol: "Hfence", Unit: units.Ft})
	elevation.Call(calc.Point{X: spacing + dia/6, Y: 0.7 * in.height}, post, post)
	fence.LeaveFooting(&section, in.xp+0.8*dia, depth)

	plan := fence.FootingPlan("Section through a post", in.dia, false, "Dia")
	plan.Shapes = append(plan.Shapes, calc.Shape{Material: calc.ByOthers, X: -dia / 6, Y: -dia / 6, Width: dia / 3, Height: dia / 3})
	plan.Call(calc.Point{X: dia / 6}, post, post)

	d := &calc.Detail{
		Views: []calc.Figure{elevation, plan, section}, Quantities: []string{"concrete"},
		ByOthers: []string{"the post, its length in the footing, and the fence", "the footing's own bars", "the wall, and any geogrid around the footing"},
	}
	d.Say("The quantity is that of one footing. The hole takes as much excavation.")
	return d
}
