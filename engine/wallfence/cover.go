package wallfence

import "github.com/designtab/designtab/engine"

// Cover finds the longest spacing that passes in all the cases, and the least embedment that allows it.
func (m *solver) Cover(all []engine.Solver, v *engine.Verdict) bool {
	m.joint.Gather(all)
	var shallowest float64
	for _, o := range m.joint.Cases {
		if !o.prepareSite(nil, v) {
			return false
		}
		shallowest = max(shallowest, o.site.shallowest)
	}
	plan := m.plan(shallowest)
	plan.Trial = &m.joint
	if m.search.Start(plan); plan.Spans.N == 0 || !m.search.Run() {
		return false
	}
	m.out.spacing, m.out.embedment = engine.Some(m.search.Best.Span), engine.Some(m.search.Best.Footing)
	return true
}

// EachSize visits every spacing at every embedment.
func (m *solver) EachSize(visit func()) {
	q := &m.search
	for i := range q.Spans.N {
		for j := range q.Footings.N {
			m.out.spacing, m.out.embedment = engine.Some(q.Spans.At(i)), engine.Some(q.Footings.At(j))
			visit()
		}
	}
}
