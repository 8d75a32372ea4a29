package fence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// An obstacle is a candidate that fails, by its positions.
type obstacle struct {
	engine.Review
	span, footing int
}

// obstacle returns what rules out span i on footing j: its own failure, or that of a shorter span.
func (q *Search) obstacle(i, j int, enough float64) obstacle {
	for {
		o := obstacle{q.Trial.Try(nil, q.at(i, j, enough)), i, j}
		if i--; i < 0 || !o.Passes() {
			return o
		}
	}
}

// nearest returns the obstacle to span i on the first of the footings that come nearest to passing.
func (q *Search) nearest(i int) obstacle {
	best := q.obstacle(i, q.Footings.N-1, 0)
	for j := q.Footings.N - 2; j >= 0 && !q.Nested; j-- {
		if f := &q.failures[j%len(q.failures)]; f.span == i && f.footing == j && !engine.Within(f.ratio/best.Ratio()) {
			continue
		}
		if o := q.obstacle(i, j, best.Ratio()); engine.Within(o.Ratio() / best.Ratio()) {
			best = o
		}
	}
	return best
}

// reject shows the checks that rule out span i.
func (q *Search) reject(s *calc.Sheet, o obstacle, i int) {
	if s != nil {
		if o.span < i {
			s.Say("A spacing is allowed only if every shorter one passes on the same footing.")
		}
		q.Trial.Introduce(s, q.at(o.span, o.footing, 0))
		s.Reject(func(s *calc.Sheet) { q.Trial.Try(s, &q.tried) })
	}
}

const maximumSpacing engine.Check = "maximum-spacing"

// SearchCriterion declares the check that governs a spacing which only the end of the search limits.
func SearchCriterion() engine.Criterion {
	return engine.Criterion{Name: maximumSpacing, Label: "Maximum spacing searched"}
}

// WhyNotLonger makes what rules out the next span govern, and shows it. The search ends at a spacing of most feet.
func (q *Search) WhyNotLonger(s *calc.Sheet, v *engine.Verdict, most float64) {
	s.Section("Why not a longer spacing")
	if q.span == q.Spans.N-1 {
		s.Say("The search ends at {}. A longer spacing may pass.", units.Ft.Of(most))
		v.Note("the spacing is limited only by the search, which ends at {}", units.Ft.Of(most))
		v.LimitedBy(maximumSpacing, "")
		return
	}
	if q.Footings.N > 1 {
		s.Say("The next spacing fails on every footing allowed, and is shown on the one that comes nearest.")
	}
	o := q.nearest(q.span + 1)
	q.reject(s, o, q.span+1)
	v.LimitedBy(o.Worst(), o.LoadCase())
}

// OnFirstFooting reports whether the best candidate stands on the first footing of the search.
func (q *Search) OnFirstFooting() bool { return q.footing == 0 }

// WhyNotSmaller makes what rules out the footing before the best one govern, and shows it. There must be such a footing.
func (q *Search) WhyNotSmaller(s *calc.Sheet, v *engine.Verdict) {
	o := q.obstacle(q.span, q.footing-1, 0)
	q.reject(s, o, q.span)
	v.LimitedBy(o.Worst(), o.LoadCase())
}

// GiveUp ends a search that found nothing. It works through the shortest span on the
// footing that comes nearest, which is then the last that the trial saw, and returns its checks.
func (q *Search) GiveUp(s *calc.Sheet) engine.Review {
	o := q.nearest(0)
	q.Trial.Try(s, q.at(0, o.footing, 0))
	s.Section("Why no design passes")
	s.Say("The calculation above is for the design that comes nearest.")
	q.reject(s, o, 0)
	return o.Review
}
