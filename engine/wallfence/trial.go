package wallfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// A trial is one spacing and embedment, checked.
type trial struct {
	engine.Review
	spacing, depth float64
	perFoot        float64 // posts: the reciprocal of the spacing
	pressure       float64
	loads          []load   // by load case
	onWall         greatest // the greatest of those, on each foot of wall
	kg             float64  // share of the geogrid that counts
	driving        effect   // on the zone
	overall        safety   // of the whole wall
	near, joint    safety   // of the zone, and of the courses above its worst joint
}

// Try checks posts at a spacing and an embedment.
func (m *solver) Try(s *calc.Sheet, c *fence.Candidate) engine.Review {
	if s != nil || m.zone == nil || m.zone.depth != c.Footing { // a search tries one depth at many spacings
		m.zone = m.zoneOfPost(s, c.Footing)
	}
	t, z := &m.trial, m.zone
	*t = trial{spacing: c.Span, depth: c.Footing, perFoot: 1 / c.Span, loads: t.loads[:0]}
	m.fenceLoad(s, t, z)
	if m.overallApplies(z) {
		m.overallChecks(s, t)
	}
	m.localChecks(s, t, z)
	if !c.RuledOut(&t.Review) {
		m.footingChecks(s, t, c.Demand)
	}
	if m.in.basis == engine.Corrected && !c.RuledOut(&t.Review) {
		m.checkJoints(s, t)
	}
	return t.Review
}

// localChecks checks the zone as a whole, at the base of the footing.
func (m *solver) localChecks(s *calc.Sheet, t *trial, z *zone) {
	s.Section("Stability at the post")
	symbol := func(c *loadCase) string { return c.aboutFooting }
	moment := m.moments(s, t, z.depth, "Dfdn", symbol, sheet3)
	t.driving.moment = s.Let("Mdlocal", z.soil.moment+moment.value, units.LbFtPerFt,
		"Overturning moment", m.greatestOf(s, "Ms + Mq + ", symbol), sheet4)
	t.driving.force = s.Let("Flocal", z.soil.force+t.onWall.value, units.Plf, "Sliding force", "Fs + Fq + wpost", sheet4)
	t.kg = m.uncut(s, t, z)
	sliding, overturning := t.factors(s, z)
	t.near = safety{engine.Some(sliding), engine.Some(overturning)}
	if least := m.in.fsMin; z.short {
		t.Under(t.onWall.loadCase)
		t.Check(s, shortSliding, least/sliding, "FSmin / FSsshort")
		t.Under(moment.loadCase)
		t.Check(s, shortOverturning, least/overturning, "FSmin / FSotshort")
	} else {
		t.Under(t.onWall.loadCase)
		t.Check(s, localSliding, least/sliding, "FSmin / FSslocal")
		t.Under(moment.loadCase)
		t.Check(s, localOverturning, least/overturning, "FSmin / FSotlocal")
	}
}

// uncut returns the share of the geogrid's strength that counts. Each footing cuts a hole in every layer.
func (m *solver) uncut(s *calc.Sheet, t *trial, z *zone) float64 {
	const meaning = "Share of the geogrid that the footings leave whole"
	dia := m.in.dia * (1.0 / 12)
	if m.in.basis == engine.Published {
		s.Let("ke", max(0, 1-dia/z.lavg), units.None, meaning, "max(0, 1 - Dia / 12 / Lavgft)", sheet3)
		return s.Given("kg", 1, units.None, "Share that the source counts nonetheless", sheet4)
	}
	return s.Let("kg", max(0, 1-dia*max(z.perFoot, t.perFoot)), units.None, meaning,
		"max(0, 1 - Dia / 12 / min(Lavgft, Sp))", "Sheet 3, corrected")
}

// factors returns the zone's factors of safety against the trial's load.
func (t *trial) factors(s *calc.Sheet, z *zone) (sliding, overturning float64) {
	const force, moment = "Resistance to sliding", "Resistance to overturning"
	r := effect{z.hold.force + z.shear + t.kg*z.grid.force, z.hold.moment + t.kg*z.grid.moment}
	sliding, overturning = r.force/t.driving.force, r.moment/t.driving.moment
	if z.short {
		s.Let("Rshort", r.force, units.Plf, force, "Fpsbw + Fpssw + Fsw + kg * Fg", sheet4)
		s.Let("Mrshort", r.moment, units.LbFtPerFt, moment, "Mpssw + Mpsbw + Msw + kg * Mg", sheet4)
		s.Let("FSsshort", sliding, units.None, "Factor of safety, sliding of a short wall", "Rshort / Flocal", sheet4)
		s.Let("FSotshort", overturning, units.None,
			"Factor of safety, overturning of a short wall", "Mrshort / Mdlocal", sheet4)
	} else {
		s.Let("Rslocal", r.force, units.Plf, force, "Fps + kg * Fg + Vw", sheet4)
		s.Let("Mrlocal", r.moment, units.LbFtPerFt, moment, "Mww + kg * Mg + Mps", sheet4)
		s.Let("FSslocal", sliding, units.None, "Factor of safety, local sliding", "Rslocal / Flocal", sheet4)
		s.Let("FSotlocal", overturning, units.None, "Factor of safety, local overturning", "Mrlocal / Mdlocal", sheet4)
	}
	return sliding, overturning
}

// overallApplies reports whether the whole wall is checked. The source drops that for a
// short wall, which would let a few inches below the base excuse a wall that slides.
func (m *solver) overallApplies(z *zone) bool { return !z.short || m.in.basis == engine.Corrected }

// overallChecks adds the fence to the forces from the wall's own analysis, where those are given.
func (m *solver) overallChecks(s *calc.Sheet, t *trial) {
	in := &m.in
	s.Section("Overall stability")
	if in.fh.Known {
		force := s.Let("Fhtot", t.onWall.value+in.fh.Num, units.Plf, "Sliding force", "wpost + Fh", sheet2)
		fs := s.Let("FSsliding", in.rs.Num/force, units.None, "Factor of safety, overall sliding", "Rs / Fhtot", sheet2)
		t.overall.sliding = engine.Some(fs)
		t.Under(t.onWall.loadCase)
		t.Check(s, overallSliding, in.fsMin/fs, "FSmin / FSsliding")
	} else {
		s.Say("Overall sliding is not checked: the wall's own force and resistance are not given.")
	}
	if in.mot.Known {
		symbol := func(c *loadCase) string { return c.aboutWholeWall }
		ofFence := m.moments(s, t, m.site.wallHeight, "Hwallft", symbol, sheet2)
		t.Under(ofFence.loadCase)
		moment := s.Let("Mottot", in.mot.Num+ofFence.value, units.LbFtPerFt,
			"Overturning moment", m.greatestOf(s, "Mot + ", symbol), sheet2)
		fs := s.Let("FSot", in.mr.Num/moment, units.None,
			"Factor of safety, overall overturning", "Mr / Mottot", sheet2)
		t.overall.overturning = engine.Some(fs)
		t.Check(s, overallOverturning, in.fsMin/fs, "FSmin / FSot")
	} else {
		s.Say("Overall overturning is not checked: the wall's own moments are not given.")
	}
}
