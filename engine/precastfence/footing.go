package precastfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// A footing is one diameter in the soil, with the anchors in it.
type footing struct {
	fence.Foundation
	diameter float64
	anchors  anchors
}

// designFooting checks the footing under a trial, at the least depth that the soil allows or at the one given.
func (m *solver) designFooting(s *calc.Sheet, r *engine.Review, t *trial, c *fence.Candidate) {
	f := m.footing(t.diameter)
	if s != nil {
		m.footingAnchors(s, f.diameter)
	}
	t.inFooting = m.checkAnchors(s, r, &footingAnchorChecks, &t.bay, &f.anchors)
	if c.RuledOut(r) {
		return
	}

	s.Section("Embedment")
	t.depth = f.Design(s, r, c.Demand, t.spacing, m.in.basis)

	m.bear(s, r, t, t.depth.Built)
}

// bear checks the soil under a trial's footing, at a depth.
func (m *solver) bear(s *calc.Sheet, r *engine.Review, t *trial, depth float64) {
	p := &m.site
	s.Section("Vertical bearing")
	r.Under("")
	carried := s.Let("Wv", p.postWeight+p.topDead+p.topLive+m.in.bearingShare*t.panelWeight, units.Lb,
		"Weight of the post, its loads and its share of panel", "Wpost + PD + PL + ηv * Wpanel", keithFootings)
	s.Supply("Wtop", carried, "Wv")
	t.vertical = m.footing(t.diameter).Bear(s, r, carried, m.in.γ, depth)
}
