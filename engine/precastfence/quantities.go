package precastfence

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// A cutting is how the bars of a bay are cut and bent. Lengths are in inches.
type cutting struct {
	rows               float64 // of bars in a panel
	panel, post, dowel float64
	inPost, inFooting  concrete.Hook
}

// quantities counts one panel and one post, on a footing of that diameter.
func (m *solver) quantities(s *calc.Sheet, b *bay, diameter float64) (cut cutting) {
	in, out := &m.in, &m.out
	s.Section("Quantities per bay")
	grout := s.Let("Vgrout", math.Pi*in.core*in.core/4*in.height/144, units.Ft3,
		"Grout in the core", "π * dcore^2 / 4 * H / 144", "")
	precast := s.Let("Vpre", ((b.panelWeight+m.site.postWeight)/in.γ-grout)/27, units.CY,
		"Precast concrete", "((Wpanel + Wpost) / γc - Vgrout) / 27", "")
	cut.rows = s.Let("nb", search.Ceil(12*in.height/in.panelBarSpacing), units.None,
		"Horizontal bars in a panel", "ceil(12 * H / sb)", "")
	cut.panel = s.Let("l1", max(0, 12*b.length-2*in.endCover), units.In, "Cut length of one", "max(0, 12 * L - 2 * cend)", "")
	cut.post = s.Let("l2", max(0, 12*in.height-2*in.endCover), units.In, "Cut length of a post bar", "max(0, 12 * H - 2 * cend)", "")
	m.cutDowels(s, &cut, diameter)
	panel := s.Given("ab1", in.panelBar.Area, units.In2, "Area of a panel bar", "") * cut.rows * cut.panel
	post := s.Given("ab2", in.postBar.Area, units.In2, "Area of a post bar", "") * 2 * float64(in.postBars) * cut.post
	anchors := s.Given("ab3", in.anchorBar.Area, units.In2, "Area of an anchor bar", "") * float64(in.anchors) * cut.dowel
	steel := s.Let("Wsteel", concrete.SteelUnitWeight/1728*(panel+post+anchors), units.Lb,
		"Steel that the checks count, at 490 pcf", "490 / 1728 * (ab1 * nb * l1 + ab2 * 2 * np * l2 + ab3 * n * l3)", "")
	out.grout, out.precast, out.steel, out.panelWeight = engine.Some(grout), engine.Some(precast), engine.Some(steel), engine.Some(b.panelWeight)
	return cut
}

// cutDowels chooses the dowels' hooks: 180° in the narrow core, and 90° in a footing that has room for the tail.
// The published basis weighs no hooks.
func (m *solver) cutDowels(s *calc.Sheet, cut *cutting, diameter float64) {
	in := &m.in
	s.Given("db", in.anchorBar.Diameter, units.In, "Diameter of a dowel", "")
	if in.basis == engine.Corrected && in.inPost.hooked {
		cut.inPost = concrete.Hook180
	}
	if in.basis == engine.Corrected && in.inFooting.hooked {
		cut.inFooting = concrete.Hook180
		if s.If(m.hookReach(concrete.Hook90) <= diameter/2-fence.SoilCover,
			"15.5 * db + (n - 1) * sa / 2 <= Dftg / 2 - 3", "A 90° hook fits in the footing") {
			cut.inFooting = concrete.Hook90
		}
	}
	upper := s.Given("hpost", in.inPost.depth, units.In, "Depth of the anchors in the post", "") + cut.inPost.Added(s, in.anchorBar)
	s.Let("lpost", upper, units.In, "Length of a dowel in the post", "hpost + lhook", "")
	cut.dowel = s.Let("l3", upper+in.inFooting.depth+cut.inFooting.Added(s, in.anchorBar), units.In,
		"Cut length of a dowel, in post and footing", "lpost + hef + lhook", "")
}

// hookReach returns no less than how far the outermost dowel's hook reaches from the post's axis.
func (m *solver) hookReach(h concrete.Hook) float64 {
	in := &m.in
	return h.Reach(in.anchorBar) - in.anchorBar.Diameter/2 + float64(in.anchors-1)*in.anchorSpacing/2
}
