package precastfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// report checks a design in full, and sets the outputs and the verdict.
func (m *solver) report(s *calc.Sheet, v *engine.Verdict, c *fence.Candidate) {
	t, out := &m.trial, &m.out
	m.checkFence(s, t, c)
	m.designFooting(s, &t.Review, t, c)
	v.Judge(&t.Review)
	m.noteShortAnchors(v, t.diameter)

	out.setFence(t)
	out.diameter, out.inFooting = engine.Some(t.diameter), t.inFooting
	out.lateral, out.vertical = engine.Some(t.depth.Ratio), engine.Some(t.vertical)
	out.base.Set(&t.depth)
	cut := m.quantities(s, &t.bay, t.diameter)
	f := m.footing(t.diameter)
	f.Report(s, v, &out.footing, t.depth.Depth)
	if s != nil {
		m.describe(s, &t.bay, f, t.depth.Built)
	}
	if s != nil && v.Status == engine.OK {
		s.Detail = m.detail(&t.bay, f, t.depth.Built, cut)
	}
}

// setFence sets the outputs that do not depend on the footing.
func (out *outputs) setFence(t *trial) {
	wind, quakeHoldDown := &t.actions[inWind], 0.0
	for _, quake := range t.actions[inWind+1:] {
		quakeHoldDown = max(quakeHoldDown, quake.holdDown)
	}
	out.spacing, out.pressure, out.force = engine.Some(t.spacing), engine.Some(t.pressure), engine.Some(wind.force)
	out.holdDown, out.quakeHoldDown = engine.Some(wind.holdDown), engine.Some(quakeHoldDown)
	out.flexure, out.shear, out.deflection = engine.Some(t.flexure), engine.Some(t.shear), engine.Some(t.deflection)
	out.inPost, out.axial, out.moment = t.inPost, engine.Some(t.axial), engine.Some(t.moment)
}

// justify says what rules out each design that is cheaper than the one just reported.
// Of the variables that were solved, the last one here names the governing check.
func (m *solver) justify(s *calc.Sheet, v *engine.Verdict) {
	in, q, depth := &m.in, &m.search, m.trial.depth
	if !in.diameter.Known && (in.spacing.Known || s != nil) {
		m.whyNotNarrower(s, v)
	}
	if !in.soil.Embedment.Known {
		if s != nil {
			m.footing(q.Best.Footing).Justify(s, &depth)
		}
		v.LimitedBy(depth.Governs, depth.LoadCase())
	}
	if !in.spacing.Known {
		q.WhyNotLonger(s, v, in.maxSpacing)
	}
}

func (m *solver) whyNotNarrower(s *calc.Sheet, v *engine.Verdict) {
	s.Section("Why not narrower")
	if !m.search.OnFirstFooting() {
		m.search.WhyNotSmaller(s, v)
		return
	}
	s.Say("The search starts at {}, the first step that is as wide as min_diameter and the post.",
		units.In.Of(m.search.Best.Footing))
	v.LimitedBy(minimumDiameter, "")
}
