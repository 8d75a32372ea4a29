package precastfence

import (
	"fmt"
	"strings"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// detail returns one bay as it is to be built: a panel, and the post and footing on its left.
func (m *solver) detail(b *bay, f *footing, depth float64, cut cutting) *calc.Detail {
	in := &m.in
	panel, post, dowels := m.panelBars(b, cut), m.postBars(cut), m.dowels(cut)

	elevation := m.elevation(b, f.diameter/12, depth)
	elevation.Title = "Elevation of a bay"
	for _, bars := range [...]calc.Bars{panel, post, dowels} {
		elevation.Show(bars, calc.Front)
	}
	rows := len(panel.Paths)
	low, top := panel.Paths[0], panel.Paths[rows-1]
	elevation.Dimensions = append(elevation.Dimensions,
		calc.Dimension{Side: calc.Right, From: low[0].Y / 12, To: top[0].Y / 12, Spaces: rows - 1, Unit: units.In})
	elevation.Call(calc.Front(top[2].Plus(-panel.Length/5, fence.Along)), "Panel bars",
		fmt.Sprintf("H: %d #%d, at the middle of the {} panel", rows, panel.Size), units.In.Of(in.thickness))

	section := m.postOnFooting(f, depth)
	section.Show(post, calc.Beside)
	section.Show(dowels, calc.Beside)
	section.Call(calc.Point{Y: in.inPost.depth / 12}, "Dowels", fmt.Sprintf("D: %d #%d, grouted in the core", in.anchors, dowels.Size))
	fence.LeaveFooting(&section, f.diameter/30, depth)

	d := &calc.Detail{
		Views: []calc.Figure{elevation, m.postPlan(f, post, dowels), section}, Bars: []calc.Bars{panel, post, dowels},
		Quantities: []string{"precast", "grout", "concrete", "steel", "panel_weight"},
		ByOthers:   []string{"the panel's vertical bars and lifting inserts", "the post's ties and edge bars", "the footing's own bars"},
	}
	d.Say(fence.PerBay)
	d.Say("Precast and grout of {}, footings of {}, and bars of {}. The bars of the panel and the post stop {} from its ends.",
		units.Psi.Of(in.fc), units.Psi.Of(in.footingFc), units.Psi.Of(in.fy), units.In.Of(in.endCover))
	d.Say("The dowels are drawn as deep as the checks count, which is the least to build.")
	m.noteHooks(d, f, cut)
	return d
}

func (m *solver) noteHooks(d *calc.Detail, f *footing, cut cutting) {
	in := &m.in
	if in.inPost.hooked && cut.inPost == concrete.NoHook || in.inFooting.hooked && cut.inFooting == concrete.NoHook {
		d.Say("The design counts on standard hooks on the dowels. On the published basis they are neither drawn nor weighed.")
	}
	if cut.inPost != concrete.NoHook && m.hookReach(cut.inPost) > in.core/2 {
		d.Say("The dowels' hooks do not fit in the core as drawn. Turn them, or take a larger core.")
	}
	if m.hookReach(cut.inFooting) > f.diameter/2-fence.SoilCover {
		d.Say("The dowels come within {} of the footing's side as drawn. Turn any hooks, or take a wider footing.", units.In.Of(fence.SoilCover))
	}
}

// panelBars places a panel's bars about its middle, closer than their spacing only where the cover asks for it.
func (m *solver) panelBars(b *bay, cut cutting) calc.Bars {
	in := &m.in
	var paths [][]calc.Place
	half := min((cut.rows-1)*in.panelBarSpacing/2, 6*in.height-in.endCover-in.panelBar.Diameter/2)
	for _, y := range fence.Spread(int(cut.rows), half) {
		paths = append(paths, fence.Straight(calc.Place{X: 6*b.spacing - cut.panel/2, Y: 6*in.height + y}, cut.panel, fence.Along))
	}
	return in.panelBar.Listed("H", "Panel", "Straight", cut.panel, in.panelBar.Area, paths)
}

func (m *solver) postBars(cut cutting) calc.Bars {
	in := &m.in
	var paths [][]calc.Place
	for _, side := range [...]float64{1, -1} {
		for _, x := range fence.Spread(in.postBars, max(0, in.postWidth/2-in.postCover)) {
			foot := calc.Place{X: x, Y: in.endCover, Z: side * (in.postDepth/2 - in.postCover)}
			paths = append(paths, fence.Straight(foot, cut.post, fence.Up))
		}
	}
	return in.postBar.Listed("P", "Post", "Straight", cut.post, in.postBar.Area, paths)
}

// dowels places the anchors in their row, with their hooks to either side in turn.
func (m *solver) dowels(cut cutting) calc.Bars {
	in := &m.in
	var paths [][]calc.Place
	for i, x := range fence.Spread(in.anchors, float64(in.anchors-1)*in.anchorSpacing/2) {
		at, toward := calc.Place{X: x}, calc.Place{Z: float64(1 - i%2*2)}
		paths = append(paths, concrete.Join(cut.inFooting.Path(in.anchorBar, at, in.inFooting.depth, calc.Place{Y: -1}, toward),
			cut.inPost.Path(in.anchorBar, at, in.inPost.depth, fence.Up, toward)))
	}
	var hooks []string
	if cut.inFooting != concrete.NoHook {
		hooks = append(hooks, cut.inFooting.String()+" in the footing")
	}
	if cut.inPost != concrete.NoHook {
		hooks = append(hooks, cut.inPost.String()+" in the post")
	}
	if hooks == nil {
		hooks = []string{"Straight"}
	}
	return in.anchorBar.Listed("D", "Dowel", strings.Join(hooks, ", "), cut.dowel, in.anchorBar.Area, paths)
}

// postPlan draws a section through a post, with its core and the ends of two panels.
func (m *solver) postPlan(f *footing, post, dowels calc.Bars) calc.Figure {
	const stub = 4.0 / 12 // of each panel
	in := &m.in
	width, depth, core, gap, t := in.postWidth/12, in.postDepth/12, in.core/12, in.gap/24, in.thickness/12
	fig := fence.FootingPlan("Section through a post", f.diameter, in.soil.Square, "Dftg")
	end := max(width/2, gap) + stub
	fig.Shapes = append(fig.Shapes,
		calc.Shape{Material: calc.Concrete, X: -width / 2, Y: -depth / 2, Width: width, Height: depth},
		calc.Shape{Material: calc.Concrete, X: -core / 2, Y: -core / 2, Width: core, Height: core, Round: true},
		calc.Shape{Material: calc.Concrete, X: gap, Y: -t / 2, Width: end - gap, Height: t},
		calc.Shape{Material: calc.Concrete, X: -end, Y: -t / 2, Width: end - gap, Height: t})
	fig.Cut(post, calc.Plan)
	fig.Show(dowels, func(p calc.Place) calc.Point { return calc.Point{X: p.X / 12} }) // without their hooks
	first, last := dowels.Paths[0][0].X/12, dowels.Paths[in.anchors-1][0].X/12
	fig.Dimensions = append(fig.Dimensions,
		calc.Dimension{Side: calc.Below, From: first, To: last, Spaces: in.anchors - 1, Unit: units.In},
		calc.Dimension{Side: calc.Below, From: -width / 2, To: width / 2, Symbol: "bp", Unit: units.In},
		calc.Dimension{Side: calc.Left, From: depth/2 - in.postCover/12, To: depth / 2, Symbol: "d1", Unit: units.In},
		calc.Dimension{Side: calc.Left, From: -depth / 2, To: depth / 2, Symbol: "hp", Unit: units.In})
	fig.Call(calc.Plan(post.Paths[in.postBars-1][0]), "Post bars", fmt.Sprintf("P: %d #%d, half at each face", len(post.Paths), post.Size))
	fig.Call(calc.Point{X: last}, "Dowels, in the grouted core", "D, in a grouted core of {}", units.In.Of(in.core))
	return fig
}
