package wallfence

import (
	"fmt"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// A post is a lever: its upper part presses toward the wall with more than the load on it, and its toe pushes back.
// The source checks the wall only at the footing's base. This file makes the source's local checks at every
// joint beside the footing, under the pressure of that lever.

// A lever is a rigid post under a force of 1 lb. At the depth z it presses on the soil with k z (zr − z) for each foot.
type lever struct{ zr, k float64 }

// newLever returns the lever of a post d deep, under a force at the height h.
func newLever(s *calc.Sheet, d, h float64) lever {
	zr := s.Let("zr", d*(4*h+3*d)/(6*h+4*d), units.Ft, "Depth about which the post turns",
		"Dfdn * (4 * hl + 3 * Dfdn) / (6 * hl + 4 * Dfdn)", ownRule)
	return lever{zr, s.Let("kl", 1/(zr*d*d/2-d*d*d/3), units.None,
		"Intensity of its pressure for each pound of load, per ft³", "1 / (zr * Dfdn^2 / 2 - Dfdn^3 / 3)", ownRule)}
}

// above returns the force that the lever brings above the depth z, and its moment about that level.
// Below its turning point the post presses away from the wall, which takes nothing off the blocks.
func (l lever) above(z float64) effect {
	zp := min(z, l.zr)
	force := l.k * zp * zp * (3*l.zr - 2*zp) * (1.0 / 6)
	return effect{force, l.k*zp*zp*zp*(2*l.zr-zp)*(1.0/12) + force*(z-zp)}
}

// A joint is the one under so many courses in one load case, with the two sides of one of its checks.
type joint struct {
	courses, loadCase  int
	driving, resisting float64
}

func (j *joint) ratio() float64 { return j.driving / j.resisting }

// checkJoints checks the joints, and shows the one that is worst in sliding and the one that is worst in overturning.
func (m *solver) checkJoints(s *calc.Sheet, t *trial) {
	sliding, overturning := joint{resisting: 1}, joint{resisting: 1}
	m.levers = m.levers[:0]
	for i := range t.loads {
		m.levers = append(m.levers, newLever(nil, t.depth, t.loads[i].height))
	}
	for n := range min(m.in.courses, int(search.Floor(12*t.depth/m.in.bh))) {
		z := m.zoneAbove(n + 1)
		resisting := m.holdAtJoint(nil, t, z)
		for i, l := range m.levers {
			driving := m.driveAtJoint(nil, t, z, i, l)
			sliding.include(n+1, i, driving.force, resisting.force)
			overturning.include(n+1, i, driving.moment, resisting.moment)
		}
	}
	if sliding.courses == 0 {
		return
	}
	m.showJoint(s, t, "Worst joint in sliding", sliding)
	t.joint.sliding = engine.Some(1 / sliding.ratio())
	t.Under(m.site.cases[sliding.loadCase].Name)
	t.Check(s, jointSliding, m.in.fsMin*sliding.ratio(), "FSmin * Fj / Rj")
	s.Define("worstF", sliding.ratio(), "Ratio of the worst joint in sliding", "Fj / Rj")

	if overturning.courses != sliding.courses || overturning.loadCase != sliding.loadCase {
		m.showJoint(s, t, "Worst joint in overturning", overturning)
	}
	t.joint.overturning = engine.Some(1 / overturning.ratio())
	t.Under(m.site.cases[overturning.loadCase].Name)
	t.Check(s, jointOverturning, m.in.fsMin*overturning.ratio(), "FSmin * Mj / Mrj")
	if s != nil {
		s.Define("worstM", overturning.ratio(), "Ratio of the worst joint in overturning", "Mj / Mrj")
		m.assumeWorst(s, t, max(sliding.courses, overturning.courses))
	}
}

// assumeWorst records that no joint is worse than those shown, the lower of which is under so many courses. It allows
// for a footing that is deeper by two courses.
func (m *solver) assumeWorst(s *calc.Sheet, t *trial, shown int) {
	const joints = "min(Hwall, floor(12 * Dfdn / bh))"
	last := min(m.in.courses, int(search.Floor(12*t.depth/m.in.bh))+2)
	s.Assume(fmt.Sprint(joints, " >= ", shown), "The worst joints are beside the footing")
	s.Assume(fmt.Sprint(joints, " <= ", last), "Every joint beside the footing is worked out")
	for n := 1; n <= last; n++ {
		s.Unprinted(fmt.Sprint("The joint under course ", n), func(s *calc.Sheet) {
			z := m.jointZone(s, n)
			m.holdAtJoint(s, t, &z)
			counts := fmt.Sprintf(" * min(1, max(0, %s - %d))", joints, n-1) // 1 if the joint is beside the footing
			for i, c := range m.site.cases {
				l := newLever(s, t.depth, s.Let("hl", t.loads[i].height, units.Ft, "Height of the "+c.noun, c.height, ""))
				m.driveAtJoint(s, t, &z, i, l)
				s.Assume("Fj / Rj"+counts+" <= worstF", "No other joint or load is worse in sliding")
				s.Assume("Mj / Mrj"+counts+" <= worstM", "No other joint or load is worse in overturning")
			}
		})
	}
}

func (j *joint) include(courses, loadCase int, driving, resisting float64) {
	if driving*j.resisting > j.driving*resisting {
		*j = joint{courses, loadCase, driving, resisting}
	}
}

func (m *solver) jointZone(s *calc.Sheet, n int) zone {
	in := &m.in
	s.Given("nj", float64(n), units.None, "Courses above the joint", "")
	z := m.engage(s, s.Let("zj", float64(n)*in.bh/12, units.Ft, "Depth of the joint", "nj * bh / 12", ""), "zj")
	if s.If(n == in.courses, "nj >= Hwall", "The joint is the wall's base") { // the wall stands on soil, not on another course
		z.shear = s.Let("Vj", in.γb*z.height*in.bd/12*m.site.tanφf, units.Plf,
			"Friction under the wall", "Www * tan(φf)", sheet4)
	} else {
		s.Let("Vj", z.shear, units.Plf, "Shear strength of the joint", "Vw", sheet2)
	}
	return z
}

// driveAtJoint returns what drives the courses of a zone in load case i.
func (m *solver) driveAtJoint(s *calc.Sheet, t *trial, z *zone, i int, l lever) effect {
	c := &m.site.cases[i]
	w, share := m.spread(s, &t.loads[i], c, z), l.above(z.depth)
	s.Let("wj", w, units.Plf, "Load on each foot of those courses", c.onWall, "")
	s.Let("zp", min(z.depth, l.zr), units.Ft, "Depth down to which the post presses on them", "min(zj, zr)", ownRule)
	s.Let("ηF", share.force, units.None, "Force of the lever above the joint, over the load",
		"kl * zp^2 * (3 * zr - 2 * zp) / 6", ownRule)
	s.Let("ηM", share.moment, units.Ft, "Its moment about the joint, over the load",
		"kl * zp^3 * (2 * zr - zp) / 12 + ηF * (zj - zp)", ownRule)
	return effect{
		s.Let("Fj", z.soil.force+w*share.force, units.Plf, "Sliding force", "Fs + Fq + wj * ηF", sheet4),
		s.Let("Mj", z.soil.moment+w*share.moment, units.LbFtPerFt, "Overturning moment", "Ms + Mq + wj * ηM", sheet4),
	}
}

// holdAtJoint returns what holds the courses of a zone.
func (m *solver) holdAtJoint(s *calc.Sheet, t *trial, z *zone) effect {
	kg := m.uncut(s, t, z)
	return effect{
		s.Let("Rj", z.hold.force+kg*z.grid.force+z.shear, units.Plf,
			"Resistance to sliding", "Fps + kg * Fg + Vj", sheet4),
		s.Let("Mrj", z.hold.moment+kg*z.grid.moment, units.LbFtPerFt,
			"Resistance to overturning", "Mww + kg * Mg + Mps", sheet4),
	}
}

func (m *solver) showJoint(s *calc.Sheet, t *trial, title string, j joint) {
	if s == nil {
		return
	}
	c := &m.site.cases[j.loadCase]
	s.Section(title)
	s.Say(c.Name+" governs, at the joint under {} courses. Every joint beside the footing is checked.",
		units.None.Of(float64(j.courses)))
	l := newLever(s, t.depth, s.Let("hl", t.loads[j.loadCase].height, units.Ft, "Height of that load", c.height, ""))
	z := m.jointZone(s, j.courses)
	m.driveAtJoint(s, t, &z, j.loadCase, l)
	m.holdAtJoint(s, t, &z)
}
