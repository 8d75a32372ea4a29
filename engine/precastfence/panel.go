package precastfence

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// A panel is the strength and stiffness of a strip one foot high.
type panel struct {
	φMn, φVc, ductility float64
	ec, ig, icr, mcr    float64
}

func modulus(s *calc.Sheet, fc float64) float64 {
	return s.Let("Ec", 57000*math.Sqrt(fc), units.Psi,
		"Modulus of the concrete", "57000 * sqrt(fcp)", "ACI 318-19 19.2.2.1")
}

func (m *solver) panelStrength(s *calc.Sheet) (p panel) {
	in := &m.in
	t, ab := in.thickness, in.panelBar.Area
	if in.basis == engine.Published && in.panelBar.Size == 3 {
		ab = 0.12 // as the source enters it, for 0.11
	}
	s.Section("Panel")
	s.Let("fc", in.fc, units.Psi, "Strength of the concrete", "fcp", "")
	c := concrete.Section{Materials: concrete.Materials{Fc: in.fc, Fy: in.fy}}
	c.Width = s.Given("bw", 12, units.In, "Height of the strip that is checked", keithPanels)
	c.Depth = s.Let("d", t/2, units.In, "Depth to the bars", "t / 2", keithPanels)
	s.Given("ab", ab, units.In2, "Area of one bar", "")
	as := s.Let("As", ab*12/in.panelBarSpacing, units.In2, "Steel in the strip", "ab * bw / sb", keithPanels)
	var a float64
	p.φMn, a = c.Strength(s, as)
	p.ductility = c.TensionControl(s, a)

	s.Let("dtb", c.Depth, units.In, "Depth in shear", "d", "")
	ρw := s.Let("ρw", as/(12*c.Depth), units.None, "Steel ratio", "As / (bw * d)", "")
	vc := c.ShearStressWithoutStirrups(s, ρw, concrete.SizeFactor(s, c.Depth))
	p.φVc = s.Let("φVc", concrete.PhiShear*vc*12*c.Depth, units.Lb,
		"Shear strength", "0.75 * vc * bw * d", "ACI 318-19 22.5.5.1")

	p.ec = modulus(s, in.fc)
	p.ig = s.Let("Ig", t*t*t, units.In4, "Moment of inertia, gross", "bw * t^3 / 12", "")
	p.mcr = s.Let("Mcr", 7.5*math.Sqrt(in.fc)*p.ig/(6*t), units.LbFt,
		"Cracking moment", "7.5 * sqrt(fc) * Ig / (t / 2) / 12", "ACI 318-19 24.2.3.5")
	nρ := s.Let("nρ", concrete.SteelModulus/p.ec*ρw, units.None, "Transformed steel ratio", "29000000 / Ec * ρw", "")
	kd := s.Let("kd", c.Depth*concrete.CrackedAxis(nρ), units.In,
		"Depth of the cracked neutral axis", "d * (sqrt(nρ * (2 + nρ)) - nρ)", "")
	p.icr = s.Let("Icr", concrete.CrackedInertia(12, c.Depth, kd, nρ*12*c.Depth), units.In4,
		"Moment of inertia, cracked", "bw * kd^3 / 3 + nρ * bw * d * (d - kd)^2", "")
	return p
}

// checkPanel checks the strip as a simple span between the posts.
func (m *solver) checkPanel(s *calc.Sheet, t *trial) {
	p, l := &m.site.panel, t.length
	if s != nil {
		m.panelStrength(s)
	}
	service, factored := m.panelLoad(s, t.spacing)
	mu := s.Let("Mu", factored.plf*l*l/8, units.LbFt, "Factored moment", "wu * L^2 / 8", keithPanels)
	vu := s.Let("Vu", factored.plf*l/2, units.Lb, "Factored shear", "wu * L / 2", keithPanels)
	ma := s.Let("Ma", service.plf*l*l/8, units.LbFt, "Service moment", "ws * L^2 / 8", "")
	Δ := s.Let("Δ", 180*ma*l*l/(p.ec*p.inertia(s, ma)), units.In,
		"Deflection", "5 * ws / 12 * (12 * L)^4 / (384 * Ec * Ieff)", keithPanels)
	t.Under(factored.loadCase)
	t.flexure = t.Check(s, panelFlexure, mu/p.φMn, "Mu / φMn")
	t.shear = t.Check(s, panelShear, vu/p.φVc, "Vu / φVc")
	t.Under(service.loadCase)
	t.deflection = t.Check(s, panelDeflection, Δ*m.in.deflectionLimit/(12*l), "Δ / (12 * L / nΔ)")
	t.Limit(s, panelDuctility, p.ductility, "c / cmax")
	if in := &m.in; in.minBearing > 0 {
		reach := s.Let("lb", (in.postWidth-in.gap)/2, units.In,
			"Reach of a panel into its slot", "(bp - g) / 2", ownRule)
		t.Limit(s, panelBearing, in.minBearing/reach, "lbmin / lb")
	}
}

// A stripLoad is the greatest load on the strip, and its load case.
type stripLoad struct {
	plf      float64
	loadCase string
}

func greater(a, b stripLoad) stripLoad {
	if b.plf > a.plf {
		return b
	}
	return a
}

// panelLoad returns the greater of the wind and the earthquake on the strip, at both levels.
func (m *solver) panelLoad(s *calc.Sheet, spacing float64) (service, factored stripLoad) {
	const serviceLoad, factoredLoad = "Load on the strip for deflection", "Factored load on the strip"
	p := &m.site
	w := p.wind.OnPanel(s, spacing)
	wind, quake := &p.cases[inWind], &p.cases[len(p.cases)-1]
	for i := inWind + 1; i < len(p.cases)-1; i++ {
		if p.cases[i].quake.Top > quake.quake.Top {
			quake = &p.cases[i]
		}
	}
	quake.recall(s)
	s.Bind("ks", quake.Service.Load)
	e := s.Let("pq", quake.quake.Top*p.panelWeight, units.Psf, "Earthquake on the top of the panel", "Ctop * wp", keithPanels)
	factored = greater(stripLoad{w.Strength, wind.Name}, stripLoad{e, quake.Name})
	if m.in.basis == engine.Published {
		service = factored
		s.Let("ws", service.plf, units.Plf, serviceLoad, "max(pwu, pq)", keithPanels)
		factored.plf = s.Let("wu", 1.6*service.plf, units.Plf,
			"Load on the strip, factored a second time as a live load", "1.6 * ws", keithPanels)
		return service, factored
	}
	service = greater(stripLoad{w.Service, wind.Name}, stripLoad{quake.Service.Load * e, quake.Name})
	s.Let("ws", service.plf, units.Plf, serviceLoad, "max(pw, ks * pq)", "")
	s.Let("wu", factored.plf, units.Plf, factoredLoad, "max(pwu, pq)", "")
	return service, factored
}

// inertia returns the effective moment of inertia under the service moment ma.
func (p *panel) inertia(s *calc.Sheet, ma float64) float64 {
	const meaning, source = "Moment of inertia, effective", "ACI 318-19 Table 24.2.3.5"
	if s.If(3*ma <= 2*p.mcr, "3 * Ma <= 2 * Mcr", "The panel stays uncracked in service") {
		return s.Let("Ieff", p.ig, units.In4, meaning, "Ig", source)
	}
	uncracked := 2 * p.mcr / (3 * ma)
	return s.Let("Ieff", min(p.ig, p.icr/(1-uncracked*uncracked*(1-p.icr/p.ig))), units.In4, meaning,
		"min(Ig, Icr / (1 - (2 / 3 * Mcr / Ma)^2 * (1 - Icr / Ig)))", source)
}
