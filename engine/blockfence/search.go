package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// Solve finds the longest bay and the least embedment that it needs, or checks those given.
func (m *solver) Solve(s *calc.Sheet, v *engine.Verdict) {
	if !m.prepareSite(s, v) {
		return
	}
	in := &m.in
	switch {
	case !in.spacing.Known && !in.blocks.Known:
		m.design(s, v)
	case !engine.Within(in.shortest() / in.spacing.Or(in.Spacing(nil, in.blocks.Num))):
		v.OutOfRange("the posts are too close for their footings, or for half a block of panel")
	default:
		m.search.Start(fence.Plan{Trial: m})
		m.report(s, v, m.search.Given(in.spacing.Or(in.blocks.Num), in.diameter))
	}
}

// shortest returns the least spacing that can be built.
func (in *inputs) shortest() float64 {
	return max(in.diameter/12, in.PostLength/12, in.Spacing(nil, 0.5))
}

// plan returns the search of the bays from min_spacing up to max_spacing, or of the one given.
func (m *solver) plan() fence.Plan {
	in := &m.in
	p := fence.Plan{Trial: m, Footings: search.Only(in.diameter), Nested: true, Consecutive: !m.site.wind.AtEnd()}
	least := max(in.shortest(), in.minSpacing)
	if in.inFeet() {
		p.Spans = fence.Sizes(in.spacing, least, in.maxSpacing, in.spacingStep.Num)
	} else {
		p.Spans = fence.Sizes(in.blocks, in.Length(nil, least), in.Length(nil, in.maxSpacing), in.blockStep)
	}
	return p
}

// design searches for the longest bay.
func (m *solver) design(s *calc.Sheet, v *engine.Verdict) {
	in, q := &m.in, &m.search
	q.Start(m.plan())
	switch {
	case q.Spans.N == 0:
		v.OutOfRange("no step of spacing lies between min_spacing and max_spacing")
	case q.Run():
		m.report(s, v, &q.Best)
		q.WhyNotLonger(s, v, in.maxSpacing)
	default:
		failed := q.GiveUp(s)
		m.noSolution(v, failed.Worst())
		v.LoadCase = failed.LoadCase()
		s.Conclude("No spacing passes: a panel {} high fails even with posts {} apart.",
			units.Ft.Of(m.site.h), units.Ft.Of(m.bay.spacing))
	}
}

// Try checks a bay, and its footing at the deepest embedment allowed.
func (m *solver) Try(s *calc.Sheet, c *fence.Candidate) engine.Review {
	m.checkCandidate(s, c)
	s.Section("Footing")
	m.site.footing.Try(s, &m.bay.Review, m.bay.pushes)
	return m.bay.Review
}

// checkCandidate makes a candidate the solver's bay, and adds the bay's loads to its demand.
func (m *solver) checkCandidate(s *calc.Sheet, c *fence.Candidate) {
	m.checkBay(s, &m.bay, c.Span)
	for i := range m.bay.pushes {
		c.Demand.Include(i, m.bay.pushes[i])
	}
}

// Introduce names a bay that fails.
func (m *solver) Introduce(s *calc.Sheet, c *fence.Candidate) {
	var b bay
	m.measure(nil, &b, c.Span)
	s.Say("A panel of {} blocks, with posts {} apart, fails:", units.None.Of(b.blocks), units.Ft.Of(b.spacing))
}

// noSolution says what to change when even the shortest bay fails a check.
func (m *solver) noSolution(v *engine.Verdict, check engine.Check) {
	switch check {
	case pole.MinimumEmbedment:
		v.NoSolution(check, "the footing may not go as deep as min_embedment")
	case pole.LateralBearing:
		v.NoSolution(check, "even the shortest bay needs a footing deeper than {}", units.Ft.Of(m.site.footing.Deepest()))
	case postCompression, postTension, postShear:
		v.NoSolution(check, "the post fails even in the shortest bay")
		v.Note(engine.Advice + "a stronger post")
	case dryCourses:
		v.NoSolution(check, "the dry courses between the bond beams open at any spacing")
		v.Note(engine.Advice + "more bond_beams, or a tested dry_course_pressure")
	default:
		v.NoSolution(check, "the panel fails even in the shortest bay")
		v.Note(engine.Advice + "a stronger panel")
	}
}
