package precastfence

import (
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// A bay is the loads on one post and one panel, at one spacing and on one footing.
type bay struct {
	spacing, length float64 // of the posts, and of a panel
	diameter        float64 // of the footing
	panelWeight     float64
	panelMoment     float64  // with which that weight resists
	pressure        float64  // of the wind on the post, at service level
	actions         []action // by load case
}

// An action is what one load case does at the base of a post.
type action struct {
	force, moment  float64 // before any factor
	holdDown       float64 // at service level
	tension, shear float64 // on the anchors, factored
}

// load works out a candidate's bay, and adds its pushes on the soil to the candidate's demand.
func (m *solver) load(s *calc.Sheet, b *bay, candidate *fence.Candidate) {
	in, p := &m.in, &m.site
	s.Section("One bay")
	b.spacing, b.diameter = s.Given("S", candidate.Span, units.Ft, "Post spacing", ""), candidate.Footing
	s.Given("Dftg", b.diameter, units.In, "Diameter or side of the footing", "")
	s.Supply("span", b.spacing, "S")
	s.Assume("12 * S > max(g, bp)", "A panel has room between the posts")
	s.Assume("Dftg >= max(bp, hp)", "The footing is as wide as the post")
	s.Assume("Dftg <= 12 * S", "The footings are no wider than their spacing")
	b.length = s.Let("L", b.spacing-in.gap/12, units.Ft, "Length of a panel", "S - g / 12", keithFence)
	b.panelWeight = s.Let("Wpanel", p.panelWeight*in.height*b.length, units.Lb,
		"Weight of a panel", "wp * H * L", keithFence)
	b.panelMoment = s.Let("MDp", p.panels*b.panelWeight*in.thickness/24, units.LbFt,
		"Moment of that weight about the panel's edge", "nD * Wpanel * t / 2 / 12", keithForces)
	b.actions = slices.Grow(b.actions[:0], len(p.cases))[:len(p.cases)]
	for i := range p.cases {
		c, a := &p.cases[i], &b.actions[i]
		if s != nil {
			s.Section("Overturning by " + c.inText())
		}
		a.force, a.moment = m.lateral(s, b, c)
		resisting := m.overturn(s, b, c, a)
		push := fence.Push{Load: m.footingLoad(s, c, a, resisting), Case: &c.LoadCase, Spacing: b.spacing}
		candidate.Demand.Include(i, push)
		if s != nil {
			m.handOn(s, b, i, push)
		}
	}
}

// handOn gives what later sections take from load case i symbols of its own.
func (m *solver) handOn(s *calc.Sheet, b *bay, i int, push fence.Push) {
	c, a := &m.site.cases[i], &b.actions[i]
	s.Let("Nu"+c.suffix, a.tension, units.Lb, "Factored tension, "+c.inText(), "Nu", "")
	s.Let("Vu"+c.suffix, a.shear, units.Lb, "Factored shear, "+c.inText(), "Vu", "")
	height, moment := "Ms / Ps", "Mot * pwu / pw"
	if c.shakes {
		moment = "Mot"
	}
	if m.in.basis == engine.Published {
		height = "z"
	} else {
		s.Let("Mu"+c.suffix, c.member*a.moment, units.LbFt, "Moment on the post at strength level, "+c.inText(), moment, "")
	}
	if m.in.basis == engine.Published && !c.shakes {
		s.Let("pwp", c.member*b.pressure, units.Psf, "Wind pressure on the post, strength level", "pwu", "")
	}
	push.Show(s, i, pole.Symbols{Force: "Ps", Height: height})
}

// lateral returns the force of a load case on a post, and its moment.
func (m *solver) lateral(s *calc.Sheet, b *bay, c *loadCase) (force, moment float64) {
	const overturning = "Overturning moment"
	in, p := &m.in, &m.site
	if !c.shakes {
		b.pressure = p.wind.OnPost(s, b.spacing).Service
		force = s.Let("F", b.pressure*in.height*b.spacing, units.Lb,
			"Wind on a post, service level", "pw * H * S", keithForces)
		return force, s.Let("Mot", force*c.arm, units.LbFt, overturning, "F * zw", keithForces)
	}
	weight := s.Let("Wp", in.seismicShare*b.panelWeight+p.postWeight, units.Lb,
		"Weight that shakes a post", "ηq * Wpanel + Wpost", keithForces)
	c.recall(s)
	spread, top := c.quake.Coefficient*weight, c.quake.Top*p.topDead
	return s.Let("F", spread+top, units.Lb, "Earthquake force on a post", "Cs * Wp + Ctop * PD", keithForces),
		s.Let("Mot", spread*c.arm+top*in.height, units.LbFt, overturning, "Cs * Wp * zq + Ctop * PD * H", keithForces)
}

// overturn takes an action's force and moment to the anchors, which are at the center of
// the post. It returns the moment with which the weights resist at service level.
func (m *solver) overturn(s *calc.Sheet, b *bay, c *loadCase, a *action) float64 {
	if s != nil {
		m.showFactors(s, c)
	}
	arm := m.leverArm(s, b, c, a) / 12
	weights := s.Let("MD", b.panelMoment+m.site.postWeight*arm, units.LbFt,
		"Moment of the weights of panel and post", "MDp + Wpost * xa / 12", keithForces)
	mr := s.Let("Mr", c.Service.Dead*weights, units.LbFt, "Resisting moment", "kDs * MD", keithForces)
	a.holdDown = s.Let("Fh", max(0, c.Service.Load*a.moment-mr)/arm, units.Lb,
		"Hold-down force", "max(0, ks * Mot - Mr) / (xa / 12)", keithForces)
	a.tension = s.Let("Nu", max(0, c.Strength.Load*a.moment-c.Strength.Dead*weights)/arm, units.Lb,
		"Factored tension on the anchors", "max(0, ku * Mot - kDu * MD) / (xa / 12)", keithForces)
	a.shear = s.Let("Vu", c.Strength.Load*a.force, units.Lb, "Factored shear on the anchors", "ku * F", keithForces)
	return mr
}

// leverArm returns the distance in inches from the anchors to the point about which the post tips.
// The source takes the post's very edge.
func (m *solver) leverArm(s *calc.Sheet, b *bay, c *loadCase, a *action) float64 {
	const meaning = "Lever arm of the anchors"
	in := &m.in
	if !in.countsDetails() {
		return s.Let("xa", in.postDepth/2, units.In, meaning+", to the edge of the post", "hp / 2", keithForces)
	}
	edge, width := m.toe(s, b.diameter)
	k := s.Let("kt", 0.65*0.85*min(in.fc, in.footingFc)*width, units.None,
		"Design bearing strength of each inch of toe, in lb", "0.65 * 0.85 * min(fcp, fcf) * bt", "ACI 318-19 22.8.3.2")
	moment := max(0, c.Strength.Load*a.moment-c.Strength.Dead*b.panelMoment)
	bearing := s.Let("at", edge-math.Sqrt(max(0, edge*edge-24*moment/k)), units.In, "Length of toe that bears",
		"xt - sqrt(max(0, xt^2 - 2 * 12 * max(0, ku * Mot - kDu * MDp) / kt))", ownRule)
	return s.Let("xa", edge-bearing/2, units.In, meaning+", to the middle of the toe", "xt - at / 2", ownRule)
}

// toe returns how far from its center the post bears on a footing, and over what width. A round footing
// cuts off the post's corners, and counts only as far out as it still lies under half the post's width.
func (m *solver) toe(s *calc.Sheet, diameter float64) (edge, width float64) {
	const out, across = "Distance to the outer edge of the toe", "Width of the toe"
	in := &m.in
	if in.soil.Square {
		return s.Let("xt", in.postDepth/2, units.In,
			out, "hp / 2", ""), s.Let("bt", in.postWidth, units.In, across, "bp", "")
	}
	r := s.Let("rf", diameter/2, units.In, "Radius of the footing", "Dftg / 2", "")
	edge = s.Let("xt", min(in.postDepth/2, math.Sqrt(r*r-in.postWidth*in.postWidth/16)), units.In, out,
		"min(hp / 2, sqrt(rf^2 - (bp / 4)^2))", ownRule)
	return edge, s.Let("bt", min(in.postWidth, 2*math.Sqrt(r*r-edge*edge)), units.In, across,
		"min(bp, 2 * sqrt(rf^2 - xt^2))", ownRule)
}

// footingLoad returns an action's load on the soil. The source turns the moment that is left into one force,
// and so lets weight cancel shear. On the corrected basis the footing takes the whole shear, whatever is credited.
func (m *solver) footingLoad(s *calc.Sheet, c *loadCase, a *action, resisting float64) pole.Load {
	const force = "Lateral force on the soil"
	moment, formula := c.soil*c.Service.Load*a.moment, "ω * ks * Mot"
	if m.in.weightCredit {
		moment, formula = c.soil*max(0, c.Service.Load*a.moment-resisting), "ω * max(0, ks * Mot - Mr)"
	}
	s.Let("Ms", moment, units.LbFt, "Moment on the soil", formula, keithFootings)
	if m.in.basis == engine.Published {
		arm := "zw"
		if c.shakes {
			arm = "zq"
		}
		s.Let("z", c.arm, units.Ft, "Height of the force", arm, "")
		return pole.Load{Force: s.Let("Ps", moment/c.arm, units.Lb, force, "Ms / z", keithFootings), Height: c.arm}
	}
	return fence.Resultant(s.Let("Ps", c.soil*c.Service.Load*a.force, units.Lb, force, "ω * ks * F", ownRule), moment)
}
