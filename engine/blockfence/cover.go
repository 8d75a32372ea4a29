package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
)

// Cover finds the longest bay that passes in all the cases, and the least embedment that it needs in any.
func (m *solver) Cover(all []engine.Solver, v *engine.Verdict) bool {
	m.joint.Gather(all)
	var lowCourses float64
	for _, o := range m.joint.Cases {
		if !o.prepareSite(nil, v) {
			return false
		}
		lowCourses = max(lowCourses, o.site.lowCourses)
	}
	plan := m.plan()
	plan.Trial = &m.joint
	for _, o := range m.joint.Cases {
		if o.site.lowCourses < lowCourses && !o.regrout(v, lowCourses) {
			return false
		}
		plan.Consecutive = plan.Consecutive && !o.site.wind.AtEnd()
	}
	if m.search.Start(plan); plan.Spans.N == 0 || !m.search.Run() {
		return false
	}
	best, depth := &m.search.Best, 0.0
	for i, o := range m.joint.Cases {
		depth = max(depth, o.depthFor(m.joint.Demand(best, i)))
	}
	m.measure(nil, &m.bay, best.Span)
	m.setSizes(depth)
	m.out.lowCourses = engine.Some(lowCourses)
	return true
}

// regrout works out the site again, with more courses grouted than it needs.
func (m *solver) regrout(v *engine.Verdict, courses float64) bool {
	given := m.in.lowCourses
	m.in.lowCourses = engine.Some(courses)
	covered := m.prepareSite(nil, v)
	m.in.lowCourses = given
	return covered
}

// depthFor returns the embedment to build for a demand.
func (m *solver) depthFor(d fence.Demand) float64 {
	return m.site.footing.Design(nil, new(engine.Review), d, 0, m.in.basis).Built
}

// setSizes sets the outputs of the solver's bay on a footing of that depth.
func (m *solver) setSizes(depth float64) {
	m.out.spacing, m.out.blocks = engine.Some(m.bay.spacing), engine.Some(m.bay.blocks)
	m.out.footing.Embedment = engine.Some(depth)
}

// EachSize visits every bay that passes, on each footing that is deep enough for it.
func (m *solver) EachSize(visit func()) {
	spans := m.plan().Spans
	for i := range spans.N {
		if m.checkBay(nil, &m.bay, spans.At(i)); !m.bay.Passes() {
			continue
		}
		depths := m.site.footing.From(m.depthFor(m.bay.pushes))
		for j := range depths.N {
			m.setSizes(depths.At(j))
			visit()
		}
	}
}
