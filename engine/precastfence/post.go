package precastfence

import (
	"fmt"
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/seismic"
	"github.com/designtab/designtab/engine/units"
)

// A post is the column under each load combination. Its axial load does not depend on the spacing.
type post struct {
	column
	φ, φPn           float64 // of a tied column
	dead, live, emin float64
	slenderness, pcr float64 // pcr is the buckling load before creep
	combinations     [3]postCase
	mostPu, mostδ    float64 // of the combinations
}

// A postCase is one combination of dead, live and lateral load, and the post's strength in it.
type postCase struct {
	kD, kL, kW  float64
	deadFormula string // of kD, unless it is a constant
	pu, δ, φMn  float64
	least       float64 // the moment at the least eccentricity
}

const (
	mostMagnifier = 1.4 // how far slenderness may raise a moment (ACI 318-19 6.2.5.3)
	nominalLoad   = 111 // lb, dead and live alike, that the source puts on the post in this check alone
)

func (m *solver) postStrength() post {
	p := m.postSection(nil)
	lift := seismic.Vertical * m.site.sds
	p.combinations = [...]postCase{{kD: 1.4, kL: 1.6}, {kD: 1.2 + lift, kL: 1, kW: 1, deadFormula: "1.2 + 0.2 * SDSp"},
		{kD: 0.9 - lift, kW: 1, deadFormula: "0.9 - 0.2 * SDSp"}}
	if m.in.basis == engine.Published { // Eq. 9-1 to 9-3 of ACI 318-99
		p.combinations = [...]postCase{{kD: 1.4, kL: 1.7}, {kD: 0.75 * 1.4, kL: 0.75 * 1.7, kW: 0.75 * 1.7},
			{kD: 0.9, kW: 1.3}}
	}
	for i := range p.combinations {
		c := &p.combinations[i]
		m.combine(nil, &p, c)
		p.mostPu, p.mostδ = max(p.mostPu, c.pu), max(p.mostδ, c.δ)
	}
	return p
}

// postSection returns what the combinations share.
func (m *solver) postSection(s *calc.Sheet) (p post) {
	in := &m.in
	b, h := in.postWidth, in.postDepth
	s.Section("Post")
	s.Bind("fc", in.fc)
	top := s.Given("Ptop", in.topDead.Or(nominalLoad), units.Lb, "Dead load on top of the post", keithColumn)
	p.live = s.Given("Plive", in.topLive.Or(nominalLoad), units.Lb, "Live load on top of the post", keithColumn)
	k := 2.1 // of a cantilever
	if in.basis == engine.Published {
		p.φ, k = 0.7, 1
		p.dead = s.Let("Pdead", top, units.Lb, "Dead load, without the post's own weight", "Ptop", keithColumn)
	} else {
		p.φ = 0.65
		p.dead = s.Let("Pdead", top+m.site.postWeight, units.Lb, "Dead load at the base", "Ptop + Wpost", "")
	}
	p.column = column{Materials: concrete.Materials{Fc: in.fc, Fy: in.fy}, width: b, depth: h, inset: in.postCover}
	s.Given("ab", in.postBar.Area, units.In2, "Area of one bar", "")
	p.as = s.Let("As", float64(in.postBars)*in.postBar.Area, units.In2, "Steel in each face", "np * ab", keithColumn)
	p.β1 = p.Beta1(s)
	po := s.Let("Po", 0.85*in.fc*(b*h-2*p.as)+2*p.as*in.fy, units.Lb,
		"Axial strength without moment", "0.85 * fc * (bp * hp - 2 * As) + 2 * As * fy", "ACI 318-19 22.4.2.2")
	s.Given("φc", p.φ, units.None,
		"Strength reduction of a tied column, not raised for the light axial load", keithColumn+"; ACI 318-19 21.2.2")
	p.φPn = s.Let("φPn", p.φ*0.8*po, units.Lb, "Maximum design axial strength", "φc * 0.8 * Po", "ACI 318-19 22.4.2.1")
	p.emin = s.Let("emin", 0.6+0.03*h, units.In, "Minimum eccentricity", "0.6 + 0.03 * hp", "ACI 318-19 6.6.4.5.4")
	klu := s.Given("k", k, units.None, "Effective length factor", "") * 12 * in.height
	p.slenderness = s.Let("λp", klu/(0.3*h), units.None,
		"Slenderness kLu/r", "k * 12 * H / (0.3 * hp)", "ACI 318-19 6.2.5")
	p.pcr = s.Let("Pcr", math.Pi*math.Pi*0.4*modulus(s, in.fc)*b*h*h*h/12/(klu*klu), units.Lb,
		"Buckling load before creep", "π^2 * 0.4 * Ec * bp * hp^3 / 12 / (k * 12 * H)^2", "ACI 318-19 6.6.4.4")
	return p
}

// combine works out the axial load of a combination, and the moment that the post can take with it.
func (m *solver) combine(s *calc.Sheet, p *post, c *postCase) {
	s.Let("kD", c.kD, units.None, "Factor on dead load", c.deadFormula, "")
	s.Given("kL", c.kL, units.None, "Factor on live load", "")
	s.Given("kW", c.kW, units.None, "Factor on the lateral moment", "")
	c.pu = s.Let("Pu", c.kD*p.dead+c.kL*p.live, units.Lb, "Factored axial load", "kD * Pdead + kL * Plive", keithColumn)
	c.least = s.Let("Mmin", c.pu*p.emin/12, units.LbFt, "Minimum moment", "Pu * emin / 12", "ACI 318-19 6.6.4.5.4")
	β := s.Let("βd", c.kD*p.dead/max(1, c.pu), units.None,
		"Sustained share of it", "kD * Pdead / max(1, Pu)", keithColumn)
	if s.If(p.slenderness <= 22, "λp <= 22", "The post is short") {
		c.δ = s.Given("δ", 1, units.None, "Moment magnifier: none up to a slenderness of 22", "ACI 318-19 6.2.5")
	} else {
		c.δ = s.Let("δ", 1/max(0.01, 1-c.pu*(1+β)/(0.75*p.pcr)), units.None, "Moment magnifier",
			"1 / max(0.01, 1 - Pu * (1 + βd) / (0.75 * Pcr))", "ACI 318-19 6.6.4.5.2")
	}
	axis := p.carrying(s, min(c.pu, p.φPn)/p.φ)
	_, mn := p.at(s, axis)
	c.φMn = s.Let("φMn", p.φ*mn, units.LbFt, "Design moment", "φc * Mn", keithColumn)
}

// checkPost checks the post under its axial load and the moment of the wind or the earthquake.
func (m *solver) checkPost(s *calc.Sheet, t *trial) {
	p := &m.site.post
	if s != nil {
		m.postSection(s)
	}
	lateral, loadCase := m.postMoment(s, &t.bay)
	pu, δ := p.mostPu, p.mostδ
	if s != nil {
		m.showGreatest(s, p)
	}
	t.Under("")
	t.axial = t.Check(s, postAxial, pu/p.φPn, "Pumax / φPn")
	t.Limit(s, postSlenderness, δ/mostMagnifier, "δmax / 1.4")
	t.moment = 0
	t.Under(loadCase)
	for i := range p.combinations {
		c := &p.combinations[i]
		if s != nil {
			s.Section(fmt.Sprint("Post, combination ", i+1))
			m.combine(s, p, c)
		}
		mc := s.Let("Mc", c.δ*max(c.kW*lateral, c.least), units.LbFt,
			"Magnified moment", "δ * max(kW * Mlat, Mmin)", keithColumn)
		t.moment = max(t.moment, t.Check(s, postMoment, mc/c.φMn, "Mc / φMn"))
		if s != nil && m.in.basis == engine.Published {
			p.showAtEccentricity(s, c, mc)
		}
	}
	if s != nil && m.in.basis == engine.Published {
		s.Section("Post, balanced failure")
		p.at(s, s.Let("c", p.balanced(), units.In, "Depth of the neutral axis as the far bars yield",
			"(hp - d1) * 0.003 / (0.003 + fy / 29000000)", keithColumn))
	}
}

// showGreatest records the greatest axial load and magnifier of the combinations. The last combination has neither.
func (m *solver) showGreatest(s *calc.Sheet, p *post) {
	load, withCreep := "max(1.4 * Pdead + 1.6 * Plive, (1.2 + 0.2 * SDSp) * Pdead + Plive)",
		"max(2.8 * Pdead + 1.6 * Plive, (2.4 + 0.4 * SDSp) * Pdead + Plive)"
	if m.in.basis == engine.Published {
		load, withCreep = "1.4 * Pdead + 1.7 * Plive", "(2.8 * Pdead + 1.7 * Plive)"
	}
	magnifier := "1 / max(0.01, 1 - " + withCreep + " / (0.75 * Pcr))"
	if p.slenderness <= 22 {
		magnifier = ""
	}
	s.Let("Pumax", p.mostPu, units.Lb, "Maximum axial load of the combinations below", load, "")
	s.Let("δmax", p.mostδ, units.None, "Maximum moment magnifier of the combinations below", magnifier, "")
}

// postMoment returns the moment of the lateral load that the combinations multiply, and its load case.
func (m *solver) postMoment(s *calc.Sheet, b *bay) (moment float64, loadCase string) {
	in, p := &m.in, &m.site
	pwu := p.cases[inWind].member * b.pressure
	if in.basis == engine.Published {
		s.Let("pwu", pwu, units.Psf, "Wind pressure on the post, strength level", "pwp", "")
		w := s.Let("wpost", search.Ceil(pwu)*b.spacing, units.Plf,
			"Wind along the post, from the next whole psf", "ceil(pwu) * S", keithColumn)
		return s.Let("Mlat", w*in.height*in.height/8, units.LbFt,
			"Moment, as if the post were held at the top", "wpost * H^2 / 8", keithColumn), p.cases[inWind].Name
	}
	for i := range p.cases {
		if factored := p.cases[i].member * b.actions[i].moment; factored > moment {
			moment, loadCase = factored, p.cases[i].Name
		}
	}
	formula := "max(Muw, Muq)"
	if len(p.cases) > 2 {
		formula = "max(Muw, Muq, Mue)"
	}
	return s.Let("Mlat", moment, units.LbFt, "Moment at the base of the cantilever, at strength level", formula, ""), loadCase
}

// showAtEccentricity records the strength in the form that the source prints. It decides nothing that the moment has not.
func (p *post) showAtEccentricity(s *calc.Sheet, c *postCase, mc float64) {
	if c.pu == 0 {
		return
	}
	e := s.Let("e", 12*mc/c.pu, units.In, "Eccentricity", "12 * Mc / Pu", keithColumn)
	load, moment := formulasAt("ce")
	axis := s.Root("ce", p.bisect(func(pn, mn float64) bool { return pn*e > 12*mn }), units.In,
		"Depth of the neutral axis at that eccentricity", keithColumn,
		calc.Root{Ratio: "(" + load + " + 2 * As * fy) / (" + moment + " / e + 2 * As * fy)"})
	p.noteSingleRoot(s, "ce", axis)
	pn, _ := p.at(nil, axis)
	s.Let("φPe", min(p.φ*pn, p.φPn), units.Lb, "Design axial strength at that eccentricity", "min(φc * "+load+", φPn)", keithColumn)
}
