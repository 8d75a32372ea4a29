package precastfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// A trial is one spacing on one diameter of footing, checked.
type trial struct {
	engine.Review // of the fence above the ground
	bay
	inPost                                    anchorRatios
	flexure, shear, deflection, axial, moment float64

	inFooting anchorRatios
	depth     fence.Design
	vertical  float64
}

// Solve finds the longest spacing and the least footing that allows it, or checks those given.
func (m *solver) Solve(s *calc.Sheet, v *engine.Verdict) {
	if !m.prepareSite(s, v) {
		return
	}
	in, q := &m.in, &m.search
	q.Start(m.plan())
	switch {
	case q.Spans.N == 0:
		v.OutOfRange("no step of spacing lies between min_spacing and max_spacing")
	case q.Footings.N == 0:
		v.OutOfRange("no step of diameter is as wide as min_diameter and the post, yet within max_diameter and the spacing")
	case in.spacing.Known && in.diameter.Known && in.soil.Embedment.Known:
		m.report(s, v, q.Given(in.spacing.Num, in.diameter.Num))
	case q.Run():
		m.report(s, v, &q.Best)
		m.justify(s, v)
	case in.spacing.Known && m.searchFootingAlone():
		m.report(s, v, &q.Best)
	default:
		m.giveUp(s, v)
	}
}

// plan returns the search of the spacings and the diameters, or of those given.
func (m *solver) plan() fence.Plan {
	in := &m.in
	p := fence.Plan{Trial: m, Nested: true, Consecutive: !m.site.wind.AtEnd() || m.windOutgrowsWeight()}
	p.Spans = fence.Sizes(in.spacing, in.minSpacing, in.maxSpacing, in.spacingStep)
	narrowest, widest := max(in.minDiameter, in.postWidth, in.postDepth), min(in.maxDiameter, 12*p.Spans.First)
	p.Footings = fence.Sizes(in.diameter, narrowest, widest, in.diameterStep)
	return p
}

// windOutgrowsWeight reports whether each foot of spacing adds more to the wind's moment than to that of the weight
// which resists it. The wind's demands then rise with the spacing, even near an end.
func (m *solver) windOutgrowsWeight() bool {
	in, p := &m.in, &m.site
	c := &p.cases[inWind]
	wind, weight := p.wind.LeastGrowth()*c.arm, p.panels*p.panelWeight*in.thickness/24
	return c.Service.Load*wind >= c.Service.Dead*weight && c.Strength.Load*wind >= c.Strength.Dead*weight
}

// Try checks a spacing on a footing. Where the fence itself fails, the footing's checks are left out.
func (m *solver) Try(s *calc.Sheet, c *fence.Candidate) engine.Review {
	t := &m.trial
	m.checkFence(s, t, c)
	r := t.Review
	if m.footingAlone {
		r = engine.Review{}
	}
	if r.Passes() {
		m.designFooting(s, &r, t, c)
	}
	return r
}

// searchFootingAlone finds the footing of a spacing that was given, although the fence on it fails.
func (m *solver) searchFootingAlone() bool {
	m.footingAlone = true
	found := m.search.Run()
	m.footingAlone = false
	return found
}

// checkFence checks all that stands above the footing.
func (m *solver) checkFence(s *calc.Sheet, t *trial, c *fence.Candidate) {
	t.Review = engine.Review{}
	m.load(s, &t.bay, c)
	if m.checkPanel(s, t); c.RuledOut(&t.Review) {
		return
	}
	m.checkPost(s, t)
	if s != nil {
		m.postAnchors(s)
	}
	t.inPost = m.checkAnchors(s, &t.Review, &postAnchorChecks, &t.bay, &m.site.inPost)
}

// Introduce names a design that fails.
func (m *solver) Introduce(s *calc.Sheet, c *fence.Candidate) {
	s.Say("Posts {} apart fail on a footing {} across:", units.Ft.Of(c.Span), units.In.Of(c.Footing))
}

// giveUp says why the first spacing has no design.
func (m *solver) giveUp(s *calc.Sheet, v *engine.Verdict) {
	failed, t := m.search.GiveUp(s), &m.trial
	switch check := failed.Worst(); {
	case !t.Passes() && m.in.spacing.Known:
		v.Judge(&t.Review)
		m.out.setFence(t)
	case check == panelBearing:
		v.NoSolution(check, "a panel must reach {} into its slot", units.In.Of(m.in.minBearing))
		v.Note(engine.Advice + "to reduce panel_gap")
	case !t.Passes():
		v.NoSolution(check, "even posts {} apart fail, whatever the footing", units.Ft.Of(t.spacing))
	case check == pole.LateralBearing || check == pole.VerticalBearing:
		v.NoSolution(check, "no footing allowed is deep enough for the lateral load and wide enough for the weight")
	case check == pole.MinimumEmbedment:
		v.NoSolution(check, "the footing must be {} deep, for min_embedment and to cover the anchors",
			units.Ft.Of(m.site.soil.Least))
	default:
		v.NoSolution(check, "the anchors fail in every footing allowed")
	}
	v.LoadCase = failed.LoadCase()
	m.noteShortAnchors(v, t.diameter)
}
