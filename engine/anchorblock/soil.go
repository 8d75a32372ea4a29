package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/units"
)

// Unit weights, in pcf.
const (
	hdpeWeight = 59.9

	// The report does not say how it weighed its blocks. Both weights in Table A.2
	// are the gross volume of concrete plus the pipe's volume at this figure.
	publishedPipeWeight = 122.7
)

// soilChecks checks the passive capacity and the displacement (Section 3).
func (m *solver) soilChecks(s *calc.Sheet, t *trial) {
	in, p := &m.in, &m.site
	t.overburden = m.overburden(s, t)

	s.Section("Wall friction")
	ws := s.Let("Ws", t.qs*t.bb*t.lb/12, units.Lb, "Weight of soil above the block", "qs * Bb * Lb / 12", "Eq. 3.17")
	wb := m.blockWeight(s, t)
	δw := p.wallFriction(s, ws+wb)

	s.Section("Earth pressure")
	ka := earth.CoulombActive(s, p.friction, δw)
	kp := m.passiveCoefficient(s, δw)
	mag := s.Let("M", min(earth.Magnification(s, kp, ka, t.hs, t.hb, t.bb), in.mMax), units.None, "3-D factor used",
		"min(Mcalc, Mmax)", "Section 3.4")
	σas := s.Let("σas", ka*t.qs, units.Psf, "Active pressure from the surcharge", "KaC * qs", "Eq. 3.3a")
	σaφ := s.Let("σaφ", ka*t.qφ, units.Psf, "Active pressure from the soil's weight", "KaC * qφ", "Eq. 3.3a")
	pa := s.Let("Pa", (σas+σaφ)*t.net, units.Lb, "Active force", "(σas + σaφ) * Anet", "Eq. 3.3a")
	σps := s.Let("σps", kp*t.qs, units.Psf, "Passive pressure from the surcharge", "Kp * qs", "Eq. 3.4")
	σpφ := s.Let("σpφ", kp*t.qφ, units.Psf, "Passive pressure from the soil's weight", "Kp * qφ", "Eq. 3.4")
	pp := s.Let("Pp", (σps+σpφ)*t.net, units.Lb, "Passive force", "(σps + σpφ) * Anet", "Eq. 3.4")
	fa := s.Let("Fa", mag*pa, units.Lb, "Active force, magnified", "M * Pa", "Eq. 3.14")
	fp := s.Let("Fp", mag*pp, units.Lb, "Passive force, magnified", "M * Pp", "Eq. 3.14")
	fah := s.Let("Fah", fa*δw.Cos, units.Lb, "Active force, horizontal", "Fa * cos(δw)", "Eq. 3.20")
	fav := s.Let("Fav", fa*δw.Sin, units.Lb, "Active force, downward", "Fa * sin(δw)", "Eq. 3.20")
	fph := s.Let("Fph", fp*δw.Cos, units.Lb, "Passive capacity, horizontal", "Fp * cos(δw)", "Eq. 3.20")
	fpv := s.Let("Fpv", fp*δw.Sin, units.Lb, "Passive capacity, upward", "Fp * sin(δw)", "Eq. 3.20")

	s.Section("Capacity and displacement")
	demand := s.Let("FDh", p.force+fah, units.Lb, "Lateral demand", "T + Fah", "Eq. 3.15")
	s.Let("Fup", demand*δw.Tan(), units.Lb, "Uplift from the mobilized passive force", "FDh * tan(δw)", "Section 3.6.2")
	s.Let("Fdown", fav+ws+wb, units.Lb, "Downward forces, which the uplift does not exceed",
		"Fav + Ws + Wb", "Section 3.6.2")
	s.Let("Freq", in.fsMin*demand, units.Lb, "Capacity required", "FSmin * FDh", "Section 3.5")
	if in.faceFriction {
		capacity := s.Let("Fcap", fph+m.faceFriction(s, t, ws, ws+wb-fpv+fav), units.Lb, "Capacity with friction",
			"Fph + Ttop + Tbase + 2 * Tside", "Eq. 3.19a")
		t.fs = s.Let("FS", capacity/demand, units.None, "Factor of safety", "Fcap / FDh", "Eq. 3.19a")
		t.Check(s, soilCapacity, in.fsMin/t.fs, "Freq / Fcap")
	} else {
		t.fs = s.Let("FS", fph/demand, units.None, "Factor of safety", "Fph / FDh", "Eq. 3.15")
		t.Check(s, soilCapacity, in.fsMin/t.fs, "Freq / Fph")
	}
	m.displacementCheck(s, t)
	t.δw, t.ka, t.kp, t.fah = δw, ka, kp, fah
	if in.su.Known {
		m.undrainedCheck(s, t)
	}
}

// blockWeight returns the weight of the block with its pipe, less its buoyancy.
func (m *solver) blockWeight(s *calc.Sheet, t *trial) float64 {
	if t.submerged == 0 {
		return m.weightInAir(s, t, "Wb")
	}
	weight := m.weightInAir(s, t, "Wair")
	buoyancy := s.Let("Ub", waterWeight*t.submerged*t.bb*t.lb/12, units.Lb, "Buoyancy",
		"62.4 * Hw * Bb * Lb / 12", effectiveStress)
	return s.Let("Wb", weight-buoyancy, units.Lb, "Buoyant weight of the block", "Wair - Ub", effectiveStress)
}

func (m *solver) weightInAir(s *calc.Sheet, t *trial, symbol string) float64 {
	const meaning = "Weight of the block with its pipe"
	in, p := &m.in, &m.site
	if in.basis == engine.Published {
		return s.Let(symbol, (in.γc*t.hb*t.bb+publishedPipeWeight*p.hole)*t.lb/12, units.Lb, meaning,
			"(γc * Hb * Bb + 122.7 * Ap) * Lb / 12", "inferred from Table A.2")
	}
	wall := p.WallArea / 144
	return s.Let(symbol, (in.γc*t.net+hdpeWeight*wall+waterWeight*(p.hole-wall))*t.lb/12, units.Lb, meaning,
		"(γc * Anet + 59.9 * Awall / 144 + 62.4 * (Ap - Awall / 144)) * Lb / 12", "Eq. 3.17")
}

// wallFriction returns the angle at which the uplift on the passive face just
// lifts the weight. Section 3.6.2 iterates for it, but the active force cancels:
// (T + Fah) tan δw − Fah tan δw = Ws + Wb.
func (p *site) wallFriction(s *calc.Sheet, weight float64) earth.Angle {
	δw := p.mostWallFriction
	if tan := weight / p.force; tan*δw.Cos < δw.Sin {
		δw = earth.Arctan(tan)
	}
	s.Let("δw", δw.Deg, units.Deg, "Wall friction at vertical equilibrium",
		"min(atan((Ws + Wb) / T), δcap)", "Section 3.6.2")
	return δw
}

// faceFriction returns the friction on the top, base and both sides (Section 3.6.1).
func (m *solver) faceFriction(s *calc.Sheet, t *trial, ws, onBase float64) float64 {
	in, p := &m.in, &m.site
	μ := s.Let("μ", earth.Degrees(in.faceRatio*p.φ).Tan(), units.None, "Friction on the top, base and sides",
		"tan(rface * φ)", "Section 3.6.1")
	k := in.kSide.Or(earth.RankineActive(nil, p.friction))
	if in.kSide.Known {
		s.Given("Ksoil", k, units.None, "Side pressure coefficient", "input")
	} else {
		s.Let("Ksoil", k, units.None, "Side pressure coefficient", "(1 - sin(φ)) / (1 + sin(φ))", "Rankine active, Eq. 3.1")
	}
	top := s.Let("Ttop", ws*μ, units.Lb, "Friction on the top", "Ws * μ", "Eq. 3.16")
	base := s.Let("Tbase", max(0, onBase)*μ, units.Lb, "Friction on the base",
		"max(0, Ws + Wb - Fpv + Fav) * μ", "Eq. 3.17")
	side := s.Let("Tside", t.mean()*k*t.hb*t.lb/12*μ, units.Lb, "Friction on one side",
		"(qs + qφ) * Ksoil * Hb * Lb / 12 * μ", "Eq. 3.18")
	return top + base + 2*side
}

// displacementCheck holds the block's movement to the joint's limit (Section 3.7).
func (m *solver) displacementCheck(s *calc.Sheet, t *trial) {
	p := &m.site
	yp := s.Let("Yp", p.ypRatio*t.hb*12, units.In, "Movement for full passive pressure", "ry * Hb * 12", "Table 3.7")
	linear, hyperbolic := earth.LinearDisplacement(s, yp, t.fs), earth.HyperbolicDisplacement(s, yp, t.fs, p.rf)
	formula := "δbh / δj"
	t.displacement = hyperbolic
	if m.in.linear {
		t.displacement, formula = linear, "δbl / δj"
	}
	// Both curves end at the soil's capacity. Past it, that is the check to name.
	if s.If(t.fs >= 1, "FS >= 1", "The soil holds, so that the displacement is checked") {
		t.Check(s, displacement, t.displacement/m.in.δj, formula)
	}
}
