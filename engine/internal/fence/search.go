package fence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
)

// A Candidate is a span on a footing, each in the measure that its model steps through.
type Candidate struct {
	Span, Footing float64
	Demand        Demand // of the shorter spans; a trial adds its own

	enough float64 // the ratio past which the search has no more use for the candidate, or zero
}

// RuledOut reports whether the checks so far are all that the search needs to know, so that a trial may stop.
func (c *Candidate) RuledOut(r *engine.Review) bool {
	return c.enough > 0 && !engine.Within(r.Ratio()/c.enough)
}

// A Trial is a model's part in the search.
type Trial interface {
	// LoadCases returns how many there are, and so how long a candidate's demand is.
	LoadCases() int

	// Try works through a candidate, and returns its checks.
	Try(s *calc.Sheet, c *Candidate) engine.Review

	// Introduce says on the sheet which candidate it is whose failed checks follow.
	Introduce(s *calc.Sheet, c *Candidate)
}

// A Plan says what to search.
type Plan struct {
	Trial           Trial
	Spans, Footings search.Steps

	// Nested says that a footing passes wherever one before it does, as a wider one does. A deeper one may not.
	Nested bool

	// Consecutive says that no span fails between two that pass on one footing, so that the search may bisect.
	// That holds if no demand rises with the span and then falls, as none does where the wind is uniform.
	Consecutive bool
}

// A Search finds the longest span that passes on one footing together with every shorter span, and the
// first footing on which it does. A table of its results is therefore safe to read for any shorter span.
//
// Keep it in the solver: it reuses its memory, and the trial is handed a pointer into it.
type Search struct {
	Plan

	Best          Candidate // what Run found
	span, footing int       // the positions of Best
	tried         Candidate
	failures      [16]failure // the latest on each footing, by its position, which wraps around
}

// A failure is a candidate by its positions, and a ratio that it is known to reach.
type failure struct {
	span, footing int
	ratio         float64
}

// Sizes returns the one size that is given, or else the multiples of a step from least to most.
func Sizes(given engine.Value, least, most, step float64) search.Steps {
	if given.Known {
		return search.Only(given.Num)
	}
	return search.Multiples(least, most, step)
}

// Start readies the search for a case.
func (q *Search) Start(p Plan) {
	n := p.Trial.LoadCases()
	best, tried := slices.Grow(q.Best.Demand[:0], n)[:n], slices.Grow(q.tried.Demand[:0], n)[:n]
	*q = Search{Plan: p, Best: Candidate{Demand: best}, tried: Candidate{Demand: tried}}
}

// Given takes a design that needs no search as the best, and returns it.
func (q *Search) Given(span, footing float64) *Candidate {
	q.Best.Span, q.Best.Footing = span, footing
	clear(q.Best.Demand)
	return &q.Best
}

// Run searches, and reports whether even the shortest span passes.
func (q *Search) Run() bool {
	// A later footing nearly always holds the spans that an earlier one did, so only the winner is checked for that.
	q.climb(false)
	if !q.Nested && q.footing > 0 && !q.passesUpTo(q.span-1, q.footing) {
		q.climb(true)
	}
	return q.span >= 0
}

// climb takes each footing in turn, and lengthens the span for as long as it passes on that one.
// If it is thorough, a footing must first hold the spans that were reached before it.
func (q *Search) climb(thorough bool) {
	q.span, q.footing = -1, 0
	clear(q.Best.Demand)
	longest, last := q.Spans.N-1, q.Footings.N-1
	for j := 0; j <= last && q.span < longest; j++ {
		if thorough && !q.passesUpTo(q.span, j) {
			continue
		}
		q.lengthen(j)
		switch {
		case !q.Nested || q.span == longest || j == last:
		case q.span >= 0:
			q.leap(j)
			return
		case j == 0 && !q.passes(0, last):
			return
		}
	}
}

// leap finishes a climb on nested footings, from footing j. The last one gives the longest span, so it remains
// only to find the first that holds it.
func (q *Search) leap(j int) {
	reached, last := q.span, q.Footings.N-1
	q.lengthen(last)
	for j++; j < last && q.span > reached; j++ {
		if (q.Consecutive || q.passesUpTo(q.span-1, j)) && q.advance(q.span, j) {
			return
		}
	}
}

// lengthen takes the best span as far as it passes on footing j.
func (q *Search) lengthen(j int) {
	for next, fails := q.span+1, q.Spans.N; next < fails; {
		if !q.advance(next, j) {
			fails = next
		}
		if next = q.span + 1; q.Consecutive {
			next = (q.span + 1 + fails) / 2
		}
	}
}

// advance makes span i on footing j the best, if it passes.
func (q *Search) advance(i, j int) bool {
	if !q.passes(i, j) {
		return false
	}
	q.Best, q.tried = q.tried, q.Best
	q.span, q.footing = i, j
	q.Best.enough = 0
	return true
}

// at readies span i on footing j for a trial, which may stop at a ratio above enough.
func (q *Search) at(i, j int, enough float64) *Candidate {
	c := &q.tried
	c.Span, c.Footing, c.enough = q.Spans.At(i), q.Footings.At(j), enough
	copy(c.Demand, q.Best.Demand)
	return c
}

func (q *Search) passes(i, j int) bool {
	r := q.Trial.Try(nil, q.at(i, j, 1))
	if !r.Passes() {
		q.failures[j%len(q.failures)] = failure{span: i, footing: j, ratio: r.Ratio()}
	}
	return r.Passes()
}

// passesUpTo reports whether the spans up to i pass on footing j, given that the one after them does.
func (q *Search) passesUpTo(i, j int) bool {
	if q.Consecutive {
		return i < 0 || q.passes(0, j)
	}
	for ; i >= 0 && q.passes(i, j); i-- {
		continue
	}
	return i < 0
}
