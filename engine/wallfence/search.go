package wallfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// Solve finds the longest spacing and the least embedment that allows it, or checks those given.
// Every depth is tried, because a deeper post engages more wall but also draws more soil load.
func (m *solver) Solve(s *calc.Sheet, v *engine.Verdict) {
	if !m.prepareSite(s, v) {
		return
	}
	in, q := &m.in, &m.search
	q.Start(m.plan(m.site.shallowest))
	switch {
	case q.Spans.N == 0:
		v.OutOfRange("no step of spacing lies between min_spacing and max_spacing")
	case q.Footings.N == 0:
		v.OutOfRange("max_embedment leaves no footing as deep as min_embedment, one course and the post's offset")
	case in.spacing.Known && in.embedment.Known:
		m.report(s, v, q.Given(in.spacing.Num, in.embedment.Num))
	case q.Run():
		m.report(s, v, &q.Best)
		if !in.embedment.Known && (in.spacing.Known || s != nil) {
			m.whyNotShallower(s, v)
		}
		if !in.spacing.Known {
			q.WhyNotLonger(s, v, in.maxSpacing)
		}
	default:
		m.giveUp(s, v)
	}
}

// plan returns the search of the spacings and of the embedments from a depth on, or of those given.
func (m *solver) plan(shallowest float64) fence.Plan {
	in := &m.in
	return fence.Plan{
		Trial:       m,
		Consecutive: true, // each demand can fall only until the spacing is the length of wall engaged, and then rises
		Spans:       fence.Sizes(in.spacing, in.minSpacing, in.maxSpacing, in.spacingStep),
		Footings:    fence.Sizes(in.embedment, max(in.minDepth, shallowest), in.maxDepth, in.depthStep),
	}
}

// Introduce names a design that fails.
func (m *solver) Introduce(s *calc.Sheet, c *fence.Candidate) {
	s.Say("Posts {} apart and {} deep fail:", units.Ft.Of(c.Span), units.Ft.Of(c.Footing))
}

func (m *solver) whyNotShallower(s *calc.Sheet, v *engine.Verdict) {
	s.Section("Why not shallower")
	if !m.search.OnFirstFooting() {
		m.search.WhyNotSmaller(s, v)
		return
	}
	s.Say("No footing is shallower than {}: the greatest of the minimum embedment, one course and the post's offset.",
		units.Ft.Of(max(m.in.minDepth, m.site.shallowest)))
	v.LimitedBy(pole.MinimumEmbedment, "")
}

// giveUp says why the shortest spacing fails, from the trial that comes nearest.
func (m *solver) giveUp(s *calc.Sheet, v *engine.Verdict) {
	in, failed := &m.in, m.search.GiveUp(s)
	check, deepest, shortest := failed.Worst(), units.Ft.Of(in.maxDepth), units.Ft.Of(m.search.Spans.First)
	switch {
	case in.spacing.Known:
		v.NoSolution(check, "no embedment up to {} passes", deepest)
	case in.embedment.Known:
		v.NoSolution(check, "the shortest spacing, {}, fails at the given embedment", shortest)
	default:
		v.NoSolution(check, "the shortest spacing, {}, fails at every embedment up to {}", shortest, deepest)
	}
	v.LoadCase = failed.LoadCase()
	noteJoints(v, check)
}

// noteJoints says what to change where the courses above a joint are what fails.
func noteJoints(v *engine.Verdict, failed engine.Check) {
	if failed == jointSliding || failed == jointOverturning {
		v.Note("the post pushes the top courses out")
		v.Note(engine.Advice + "geogrid nearer the top, or a post that is farther back or deeper")
	}
}
