package anchorage

import (
	"fmt"
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// edges place a row in its member. As in Keith's precast fence, half the row comes off both distances, which is safe.
type edges struct{ row, ca1, ca2 float64 }

func (g *Group) edges(s *calc.Sheet) (e edges) {
	s.Bind("n", float64(g.Count))
	s.Given("da", g.Diameter, units.In, "Diameter of an anchor", "")
	s.Bind("sa", g.Spacing)
	s.Given("hef", g.Depth, units.In, "Depth of the anchors", "")
	s.Given("Lm", g.Length, units.In, "Size of the member in the direction of the shear", "")
	s.Given("Bm", g.Width, units.In, "Size of the member across the shear", "")
	e.row = s.Let("srow", float64(g.Count-1)*g.Spacing, units.In, "Length of the row of anchors", "(n - 1) * sa", "")
	e.ca1 = s.Let("ca1", (g.Length-e.row)/2, units.In, "Distance to the loaded edge", "(Lm - srow) / 2", "")
	if g.SlotDepth == 0 {
		e.ca2 = s.Let("ca2", (g.Width-e.row)/2, units.In, "Distance to the side edges", "(Bm - srow) / 2", "")
		return e
	}
	s.Receive("dslot", g.SlotDepth, units.In, "Depth of the slot in each side", "")
	s.Given("wslot", g.SlotWidth, units.In, "Width of that slot", "")
	e.ca2 = s.Let("ca2", (g.Width-e.row)/2-g.SlotDepth, units.In,
		"Distance to the slots", "(Bm - srow) / 2 - dslot", "")
	return e
}

// tensionBreakout returns Ncbg.
func (g *Group) tensionBreakout(s *calc.Sheet, e edges) float64 {
	const meaning = "Depth of the cone"
	hef, filling := g.Depth, max(g.Length, g.Width)/3 // past that depth a cone gains no more area
	switch {
	case g.Shortest > 0:
		return g.cone(s, e, g.bestDepth(s, e, filling))
	case g.Narrow:
		return g.cone(s, e, s.Let("hc", min(hef, filling), units.In, meaning+" in a narrow member",
			"min(hef, max(Lm, Bm) / 2 / 1.5)", "ACI 318-19 17.6.2.1.2"))
	}
	return g.cone(s, e, s.Let("hc", hef, units.In, meaning, "hef", ""))
}

// bestDepth returns the depth of the strongest cone that an anchor no longer than this one could have.
// Once a cone fills the member, the code's equation gives less for more depth.
func (g *Group) bestDepth(s *calc.Sheet, e edges, filling float64) float64 {
	const meaning, source = "Depth of the strongest cone, up to that of the anchors", "Model's own rule"
	least, most := min(g.Shortest, g.Depth), min(g.Depth, filling)
	fills := s.If(least >= filling, "min(lmin, hef) >= max(Lm, Bm) / 3", "Even the shortest anchor's cone fills the member")
	switch {
	case fills && g.Narrow:
		return s.Let("hc", filling, units.In, "Depth of the cone in a narrow member",
			"max(Lm, Bm) / 2 / 1.5", "ACI 318-19 17.6.2.1.2")
	case fills:
		return s.Let("hc", least, units.In, meaning, "min(lmin, hef)", source)
	}
	best, strongest := most, g.cone(nil, e, most)
	for depth := least; depth < most; depth += coneStep {
		if strength := g.cone(nil, e, depth); strength > strongest {
			best, strongest = depth, strength
		}
	}
	if s == nil {
		return best
	}
	formula := deepestCone
	if best != most {
		formula = coneAfter(int(math.Round((best - least) / coneStep)))
	}
	s.Let("hc", best, units.In, meaning, formula, source)
	g.assumeStrongest(s, e, best, least, most)
	return best
}

// coneStep is between the depths that are tried, in inches.
const coneStep = 0.25

const deepestCone = "min(hef, max(Lm, Bm) / 3)"

// coneAfter returns the formula of the depth that is so many steps past the least.
func coneAfter(steps int) string {
	if steps == 0 {
		return "min(lmin, hef)"
	}
	return fmt.Sprintf("min(min(lmin, hef) + %g, %s)", coneStep*float64(steps), deepestCone)
}

// assumeStrongest records that no other cone that is tried is stronger than the best. It allows for a few more steps.
func (g Group) assumeStrongest(s *calc.Sheet, e edges, best, least, most float64) {
	const spare = 6
	steps := int((most-least)/coneStep) + spare
	s.Assume(fmt.Sprintf("min(lmin, hef) + %g >= %s", coneStep*float64(steps), deepestCone), "The cones that are tried reach the deepest")
	s.Unprinted("The strongest cone", func(s *calc.Sheet) {
		s.Define("Nbest", g.cone(s, e, best), "Its strength", "Ncbg")
		for step := range steps + 1 {
			s.Section(fmt.Sprint("Another cone, step ", step))
			g.cone(s, e, s.Let("hc", min(least+coneStep*float64(step), most), units.In, "Depth of the cone", coneAfter(step), ""))
			s.Assume("Ncbg <= Nbest", "No other cone is stronger")
		}
	})
}

// cone returns the strength in tension of a cone so deep, which the sheet must know as hc.
func (g *Group) cone(s *calc.Sheet, e edges, hef float64) float64 {
	s.Given("kN", g.Kc, units.None, "Breakout coefficient", "ACI 318-19 17.6.2.2")
	nb := s.Let("Nb", g.Kc*g.RootFc()*hef*math.Sqrt(hef), units.Lb,
		"Basic breakout in tension", "kN * min(100, sqrt(fc)) * hc^1.5", "ACI 318-19 17.6.2.2")
	anco := s.Let("ANco", 9*hef*hef, units.In2, "Area of one whole cone", "9 * hc^2", "ACI 318-19 17.6.2.1")
	anc := s.Let("ANc", min(g.coneBase(s, hef, e.row), float64(g.Count)*anco), units.In2,
		"Area of the group's cone", "min(Am, n * ANco)", "ACI 318-19 17.6.2.1")
	ψed := s.Let("ψedN", min(1, 0.7+0.3*min(e.ca1, e.ca2)/(1.5*hef)), units.None, "Edge factor in tension",
		"min(1, 0.7 + 0.3 * min(ca1, ca2) / (1.5 * hc))", "ACI 318-19 17.6.2.4")
	s.Given("ψcN", g.PsiN, units.None, "Cracking factor in tension", "ACI 318-19 17.6.2.5")
	return s.Let("Ncbg", anc/anco*ψed*g.PsiN*nb, units.Lb,
		"3. Breakout in tension", "ANc / ANco * ψedN * ψcN * Nb", "ACI 318-19 17.6.2.1")
}

// coneBase returns the area of the rectangle that reaches 1.5 hef past the anchors, as far as it lies in the member.
func (m *Member) coneBase(s *calc.Sheet, hef, row float64) float64 {
	const meaning = "Area of the member within that reach"
	x := s.Let("xc", min(m.Width, 3*hef+row)/2, units.In,
		"Reach of the cone along the row", "min(Bm, 3 * hc + srow) / 2", "")
	y := s.Let("yc", min(m.Length, 3*hef)/2, units.In, "Reach of the cone across the row", "min(Lm, 3 * hc) / 2", "")
	if m.SlotDepth > 0 {
		slots := 2 * max(0, x-m.Width/2+m.SlotDepth) * min(m.SlotWidth, 2*y)
		return s.Let("Am", 4*x*y-slots, units.In2, meaning+", less the slots",
			"4 * xc * yc - 2 * max(0, xc - Bm / 2 + dslot) * min(wslot, 2 * yc)", "")
	}
	if !m.Round {
		return s.Let("Am", 4*x*y, units.In2, meaning, "4 * xc * yc", "")
	}
	r := s.Let("rm", m.Width/2, units.In, "Radius of the member", "Bm / 2", "")
	if s != nil {
		s.Let("x0", min(x, math.Sqrt(max(0, r*r-y*y))), units.In, "Reach along the row before the circle cuts the corner",
			"min(xc, sqrt(max(0, rm^2 - yc^2)))", "")
	}
	return s.Let("Am", withinCircle(x, y, r), units.In2, meaning,
		"2 * (x0 * (2 * yc - sqrt(max(0, rm^2 - x0^2))) + xc * sqrt(max(0, rm^2 - xc^2)) + "+
			"rm^2 * (asin(min(1, xc / rm)) - asin(min(1, x0 / rm))) * π / 180)", "")
}

// withinCircle returns the area of a rectangle 2 x by 2 y that lies in a circle of radius r about its center.
func withinCircle(x, y, r float64) float64 {
	switch {
	case x*x+y*y <= r*r:
		return 4 * x * y
	case y == r:
		return math.Pi * r * r
	}
	segment := func(d float64) float64 { return r*r*math.Acos(d/r) - d*math.Sqrt((r-d)*(r+d)) }
	return math.Pi*r*r - 2*(segment(x)+segment(y))
}

// face returns the most width that a half cone can have at the loaded edge. The code has no rule for a round member.
// There the cone's sides, which spread 1.5 to 1, come out on a chord of 0.83 diameters.
func (m *Member) face(s *calc.Sheet) float64 {
	if !m.Round {
		return s.Let("Bv", m.Width, units.In, "Width of the loaded face", "Bm", "")
	}
	return s.Let("Bv", m.Width*1.5/math.Sqrt(1+1.5*1.5), units.In,
		"Chord on which the half cone leaves the round face", "Bm * 1.5 / sqrt(1 + 1.5^2)", "geometry")
}

// shearBreakout returns Vcbg. It takes no credit for a thin member (ψh,V = 1).
func (g *Group) shearBreakout(s *calc.Sheet, e edges) float64 {
	da, ca1 := g.Diameter, e.ca1
	s.Receive("le", g.Bearing, units.In, "Length of anchor that bears in shear", "ACI 318-19 17.7.2.2")
	stiffness := math.Exp(0.2 * math.Log(g.Bearing/da))
	vb := s.Let("Vb", min(9, 7*stiffness*math.Sqrt(da))*g.RootFc()*ca1*math.Sqrt(ca1), units.Lb,
		"Basic breakout in shear",
		"min(9, 7 * (le / da)^0.2 * sqrt(da)) * min(100, sqrt(fc)) * ca1^1.5", "ACI 318-19 17.7.2.2")
	avco := s.Let("AVco", 4.5*ca1*ca1, units.In2, "Area of one whole half cone", "4.5 * ca1^2", "ACI 318-19 17.7.2.1")
	s.Receive("ha", g.Thickness, units.In, "Minimum size of the member along the anchors", "")
	avc := s.Let("AVc", min(min(g.face(s), 3*ca1+e.row)*min(g.Thickness, 1.5*ca1), float64(g.Count)*avco), units.In2,
		"Area of the group's half cone",
		"min(min(Bv, 3 * ca1 + srow) * min(ha, 1.5 * ca1), n * AVco)", "ACI 318-19 17.7.2.1")
	ψed := s.Let("ψedV", min(1, 0.7+0.3*e.ca2/(1.5*ca1)), units.None,
		"Edge factor in shear", "min(1, 0.7 + 0.3 * ca2 / (1.5 * ca1))", "ACI 318-19 17.7.2.4")
	s.Given("ψcV", g.PsiV, units.None, "Cracking factor in shear", "ACI 318-19 17.7.2.5")
	return s.Let("Vcbg", avc/avco*ψed*g.PsiV*vb, units.Lb,
		"4. Breakout in shear", "AVc / AVco * ψedV * ψcV * Vb", "ACI 318-19 17.7.2.1")
}
