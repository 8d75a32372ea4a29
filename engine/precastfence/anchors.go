package precastfence

import (
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/anchorage"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// leastStraight is the least length in inches of a straight bar (ACI 318-19 25.4.2.1).
const leastStraight = 12

// anchors are one end of the anchor bars, in their member.
type anchors struct {
	anchorage.Strength
	length float64 // ratio of the length that the code asks for to that given; zero where it is not checked
}

// countsDetails reports whether the post's slots and the width of its toe are counted. The source counts neither.
func (in *inputs) countsDetails() bool { return in.basis == engine.Corrected }

// postAnchors returns the anchors in the post.
func (m *solver) postAnchors(s *calc.Sheet) anchors {
	in := &m.in
	s.Section("Anchors in the post")
	member := anchorage.Member{Length: in.postDepth, Width: in.postWidth, Thickness: 12 * in.height}
	if in.countsDetails() { // each slot is as deep as the panel reaches into it
		member.SlotDepth, member.SlotWidth = (in.postWidth-in.gap)/2, in.thickness
	}
	s.Supply("dslot", member.SlotDepth, "(bp - g) / 2")
	s.Supply("ha", member.Thickness, "12 * H")
	s.Supply("ce", member.Width, "(min(hp, bp) - (n - 1) * sa) / 2")
	return m.anchorStrength(s, &in.inPost, in.fc, member)
}

// footingAnchors returns the anchors in a footing of that diameter.
func (m *solver) footingAnchors(s *calc.Sheet, diameter float64) anchors {
	in := &m.in
	s.Section("Anchors in the footing")
	member := anchorage.Member{Length: diameter, Width: diameter, Thickness: 12 * m.site.soil.Least}
	member.Round = !in.soil.Square && in.basis != engine.Published // the source takes the square around the footing
	s.Given("hef", in.inFooting.depth, units.In, "Depth of the anchors", "")
	s.Bind("dmin", in.soil.Least)
	s.Let("dmin", m.site.soil.Least, units.Ft, "Minimum embedment, with 3 in. under the anchors", "max(dmin, (hef + 3) / 12)", "")
	s.Supply("ha", member.Thickness, "12 * dmin")
	s.Supply("ce", member.Width, "(Dftg - (n - 1) * sa) / 2")
	return m.anchorStrength(s, &in.inFooting, in.footingFc, member)
}

func (m *solver) anchorStrength(s *calc.Sheet, end *anchorEnd, fc float64, member anchorage.Member) anchors {
	in := &m.in
	g := anchorage.Group{
		Materials: concrete.Materials{Fc: s.Given("fc", fc, units.Psi, "Strength of the concrete", ""), Fy: in.fy},
		Member:    member, Count: in.anchors, Diameter: in.anchorBar.Diameter, Spacing: in.anchorSpacing, Depth: end.depth,
		Bearing: min(end.depth, 8*in.anchorBar.Diameter), SteelShear: 0.6,
		Kc: end.kc, PsiN: end.ψcN, PsiV: in.ψcV, Narrow: in.narrow,
	}
	s.Supply("le", g.Bearing, "min(hef, 8 * da)")
	if in.basis == engine.Published {
		g.Bearing, g.SteelShear = min(end.depth, 8), 1
		s.Supply("le", g.Bearing, "min(hef, 8)")
	}
	g.Development = development(s, &g, in.anchorBar, end.hooked)
	if in.basis == engine.Corrected {
		g.Shortest = shortest(s, g.Development, end.hooked)
	}
	return anchors{Strength: g.Strength(s), length: g.Shortest / end.depth}
}

// shortest returns the least length that the code allows a bar.
func shortest(s *calc.Sheet, development float64, hooked bool) float64 {
	if hooked {
		return s.Let("lmin", development, units.In, "Minimum length of a hooked bar, of which a part earns no credit",
			"ldev", "ACI 318-19 25.4.3, 25.4.10.2 (recalled)")
	}
	return s.Given("lmin", leastStraight, units.In, "Minimum length of a straight bar", "ACI 318-19 25.4.2.1 (recalled)")
}

// noteShortAnchors says so where the anchors are too short, in the post or in a footing of that diameter.
func (m *solver) noteShortAnchors(v *engine.Verdict, diameter float64) {
	const rule = " is too short, since a straight bar needs {} and a hooked one its whole development length"
	if !engine.Within(m.site.inPost.length) {
		v.Note("post_anchor_depth"+rule, units.In.Of(leastStraight))
	}
	if !engine.Within(m.footing(diameter).anchors.length) {
		v.Note("footing_anchor_depth"+rule, units.In.Of(leastStraight))
	}
}

// development returns the depth at which the bars of a group reach their yield strength.
func development(s *calc.Sheet, g *anchorage.Group, bar concrete.Bar, hooked bool) float64 {
	const meaning = "Depth that develops the bars"
	s.Given("db", bar.Diameter, units.In, "Diameter of an anchor bar", "")
	cover := s.Let("ce", (min(g.Length, g.Width)-float64(g.Count-1)*g.Spacing)/2, units.In,
		"Cover to the center of the outer bar", s.Supplied("ce", g.Width), "")
	spacing, closeHooks, lesser := g.Spacing, "sa < 6 * db", "min(ce, sa / 2)"
	if g.Count == 1 {
		spacing, closeHooks, lesser = 2*cover, "2 * ce < 6 * db", "ce"
	}
	if hooked {
		ψo, ψr := concrete.HookFactors(bar, cover-bar.Diameter/2, spacing)
		s.If(ψo > 1, "ce - db / 2 < 6 * db", "The hooks have little side cover")
		s.If(ψr > 1, closeHooks, "The hooks are close together")
		return s.Let("ldev", g.HookDevelopment(s, bar, ψo, ψr), units.In, meaning, "ldh", "")
	}
	cb := s.Let("cb", min(cover, spacing/2), units.In,
		"Lesser of the cover and half the spacing", lesser, "ACI 318-19 25.4.2.4")
	ψt := s.Given("ψt", 1, units.None, "Casting factor of a vertical bar", "ACI 318-19 Table 25.4.2.5")
	return s.Let("ldev", g.Materials.Development(s, bar, cb, ψt), units.In, meaning, "ld", "")
}

// anchorChecks name the checks of one end of the anchors.
type anchorChecks struct{ tension, shear, interaction, length engine.Check }

var (
	postAnchorChecks = anchorChecks{tension: postTension, shear: postShear, interaction: postInteraction,
		length: postLength}
	footingAnchorChecks = anchorChecks{
		tension: footingTension, shear: footingShear, interaction: footingInteraction, length: footingLength,
	}
)

// checkAnchors checks one end of the anchors in every load case. On a sheet it must follow their strength.
func (m *solver) checkAnchors(s *calc.Sheet, r *engine.Review, names *anchorChecks, b *bay, a *anchors) anchorRatios {
	φNn := s.Let("φNn", m.in.φ*a.Tension, units.Lb, "Design strength in tension", "φa * Nn", keithAnchors)
	φVn := s.Let("φVn", m.in.φ*a.Shear, units.Lb, "Design strength in shear", "φa * Vn", keithAnchors)
	var tension, shear, both float64
	for i := range m.site.cases {
		c, load := &m.site.cases[i], &b.actions[i]
		n, v := load.tension/(c.φq*φNn), load.shear/(c.φq*φVn)
		r.Under(c.Name)
		var text anchorFormulas
		if s != nil {
			text = c.showAnchorRatios(s, n, v)
		}
		tension = max(tension, r.Check(s, names.tension, n, text.tension))
		shear = max(shear, r.Check(s, names.shear, v, text.shear))
		both = max(both, r.Check(s, names.interaction, anchorage.Interaction(n, v), text.interaction))
	}
	s.LoadCase("")
	if a.length > 0 {
		r.Limit(s, names.length, a.length, "lmin / hef")
	}
	return anchorRatios{tension: engine.Some(tension), shear: engine.Some(shear), interaction: engine.Some(both)}
}

type anchorFormulas struct{ tension, shear, interaction string }

// showAnchorRatios records a load case's ratios n and v on the anchors, and returns the checks' formulas.
func (c *loadCase) showAnchorRatios(s *calc.Sheet, n, v float64) anchorFormulas {
	named := strings.NewReplacer("#", c.suffix, "@", c.inText()).Replace
	text := anchorFormulas{named("Nu# / φNn"), named("Vu# / φVn"), named("(rN# + rV#) / 1.2")}
	s.LoadCase(c.Name)
	if c.shakes {
		s.Given("φq", c.φq, units.None, "Further reduction in an earthquake", keithAnchors)
		text.tension, text.shear = named("Nu# / (φq * φNn)"), named("Vu# / (φq * φVn)")
	}
	s.Let(named("rN#"), n, units.None, named("Ratio of tension, @"), text.tension, keithAnchors)
	s.Let(named("rV#"), v, units.None, named("Ratio of shear, @"), text.shear, keithAnchors)
	return text
}
