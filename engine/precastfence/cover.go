package precastfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
)

// A joint is the trial of one design in several cases. Its footing is as deep as any of them needs, and so heavier.
type joint struct {
	fence.Joint[*solver]
	depth float64
}

func (j *joint) Try(s *calc.Sheet, c *fence.Candidate) engine.Review {
	r := j.Joint.Try(s, c)
	if !r.Passes() {
		return r
	}
	j.depth = 0
	for _, o := range j.Cases {
		j.depth = max(j.depth, o.trial.depth.Built)
	}
	for _, o := range j.Cases {
		o.bear(nil, &r, &o.trial, j.depth)
	}
	return r
}

// Cover finds the longest spacing that passes in all the cases, and the least footing that allows it.
func (m *solver) Cover(all []engine.Solver, v *engine.Verdict) bool {
	m.joint.Gather(all)
	consecutive := true
	for _, o := range m.joint.Cases {
		if !o.prepareSite(nil, v) {
			return false
		}
		consecutive = consecutive && o.plan().Consecutive
	}
	plan := m.plan()
	plan.Trial, plan.Consecutive = &m.joint, consecutive
	if m.search.Start(plan); plan.Spans.N == 0 || plan.Footings.N == 0 || !m.search.Run() {
		return false
	}
	m.joint.Try(nil, &m.search.Best)
	m.setSizes(&m.search.Best, m.joint.depth)
	return true
}

func (m *solver) setSizes(c *fence.Candidate, depth float64) {
	m.out.spacing, m.out.diameter, m.out.footing.Embedment = engine.Some(c.Span), engine.Some(c.Footing), engine.Some(depth)
}

// EachSize visits every spacing and diameter that pass, at each depth that is enough for them.
func (m *solver) EachSize(visit func()) {
	q := &m.search
	for i := range q.Spans.N {
		for j := range q.Footings.N {
			c := q.Given(q.Spans.At(i), q.Footings.At(j))
			if r := m.Try(nil, c); !r.Passes() {
				continue
			}
			depths := m.footing(c.Footing).From(m.trial.depth.Built)
			for k := range depths.N {
				m.setSizes(c, depths.At(k))
				visit()
			}
		}
	}
}
