package precastfence

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// quantities counts one panel and one post.
func (m *solver) quantities(s *calc.Sheet, b *bay) {
	in, out := &m.in, &m.out
	s.Section("Quantities per bay")
	grout := s.Let("Vgrout", math.Pi*in.core*in.core/4*in.height/144, units.Ft3,
		"Grout in the core", "π * dcore^2 / 4 * H / 144", "")
	precast := s.Let("Vpre", ((b.panelWeight+m.site.postWeight)/in.γ-grout)/27, units.CY,
		"Precast concrete", "((Wpanel + Wpost) / γc - Vgrout) / 27", "")
	rows := s.Let("nb", search.Ceil(12*in.height/in.panelBarSpacing), units.None,
		"Horizontal bars in a panel", "ceil(12 * H / sb)", "")
	panel := s.Given("ab1", in.panelBar.Area, units.In2, "Area of a panel bar", "") * rows * b.length
	post := s.Given("ab2", in.postBar.Area, units.In2, "Area of a post bar", "") * 2 * float64(in.postBars) * in.height
	anchors := s.Given("ab3", in.anchorBar.Area, units.In2, "Area of an anchor bar", "") * float64(in.anchors) *
		s.Let("La", (s.Given("hpost", in.inPost.depth, units.In, "Depth of the anchors in the post", "")+in.inFooting.depth)/12,
			units.Ft, "Length of an anchor bar, in post and footing", "(hpost + hef) / 12", "")
	steel := s.Let("Wsteel", concrete.SteelUnitWeight/144*(panel+post+anchors), units.Lb,
		"Steel that the checks count, at 490 pcf", "490 / 144 * (ab1 * nb * L + ab2 * 2 * np * H + ab3 * n * La)", "")
	out.grout, out.precast, out.steel, out.panelWeight = engine.Some(grout), engine.Some(precast), engine.Some(steel), engine.Some(b.panelWeight)
}
