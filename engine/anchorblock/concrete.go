package anchorblock

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// citations are the report's restatements of ACI 318-19.
var citations = concrete.Citations{
	SizeFactor: "Eq. B.7", Punching: "Eq. 4.5",
	Resistance: "Eq. 4.10", RequiredRatio: "Eq. 4.17", MinimumRatio: "Section 4.3.5", RequiredSteel: "Eq. 4.18",
	StressBlock: "Eq. 4.12", Strength: "Eq. 4.15",
	NeutralAxis: "Eq. B.21", Strain: "Eq. 4.20", TensionControl: "Section 4.3.5",
	Development: "Eq. B.17, ACI 318-19 25.4.2.1", Hook: "Eq. B.19",
}

// A shearSection is what a thickness gives in shear, whatever the face and the depth.
type shearSection struct {
	lb       float64 // the thickness
	dtb, λs  float64 // depth in shear, and its size factor
	punching float64 // design strength
}

// A slab is the block seen as a footing under the pipe's restraints.
type slab struct {
	shearSection
	q, gradient float64 // net pressure at the pipe's center in psf, and its rise with depth in psf/ft
}

// concreteChecks checks shear and flexure, and chooses the bars (Section 4).
func (m *solver) concreteChecks(s *calc.Sheet, t *trial) {
	in, p := &m.in, &m.site

	s.Section("Pressure on the faces")
	var f slab
	qp := s.Let("qP", (p.force+t.fah)/t.net, units.Psf, "Mean pressure on the passive face",
		"(T + Fah) / Anet", "Table 4.2")
	β := s.Let("β", qp/(t.hs+t.hb/2), units.PsfPerFt, "Its rise with depth", "qP / (Hs + Hb / 2)", "Table 4.2")
	qa := s.Let("qA", t.fah/t.net, units.Psf, "Mean pressure on the active face", "Fah / Anet", "Table 4.2")
	βa := m.activeGradient(s, t)
	f.q = s.Let("qavg", qp-qa, units.Psf, "Net mean pressure", "qP - qA", "Table 4.2")
	f.gradient = β - βa

	s.Section("Punching shear")
	f.shearSection = m.shearSection(s, t.lb)
	s.If(f.dtb > 0, "dtb > 0", "The bars lie beyond the restraints")
	φVc := f.punching
	tu := s.Let("Tu", in.loadFactor*p.force, units.Lb, "Factored axial force", "γ * T", "Eq. 4.6")
	t.strength(s, punching, tu/φVc, "Tu / φVc")
	inside := (p.OD + f.dtb) / 12
	area := s.Let("Aout", max(0, t.hb*t.bb-math.Pi*inside*inside/4), units.Ft2, "Face outside the shear perimeter",
		"max(0, Hb * Bb - π * ((OD + dtb) / 12)^2 / 4)", "Eq. B.8")
	vu := s.Let("Vup", in.loadFactor*f.q*area, units.Lb, "Factored soil pressure on it", "γ * qavg * Aout", "Eq. B.9")
	t.strength(s, punchingBySoil, vu/φVc, "Vup / φVc")

	m.strip(s, t, &f, &t.vertical, below)
	s.Let("nv", t.vertical.placed(), units.None, "Vertical bars in a mat", "2 * floor(n / 2)", "")
	if given := m.givenBars(beside); s.If(t.square(), "max(Hb, Bb) <= min(Hb, Bb)", "The block is square") && given.Or(t.vertical.count) == t.vertical.count {
		t.horizontal = t.vertical
	} else {
		m.strip(s, t, &f, &t.horizontal, beside)
	}
	s.Let("nh", t.horizontal.placed(), units.None, "Horizontal bars in a mat", "2 * floor(n / 2)", "")

	s.Section("Crack control")
	s.Let("lcr", p.OD+6, units.In, "Length of each of four bars set diagonally around the pipe, at the active face",
		"OD + 6", "Section 5.6")
}

// activeGradient returns the rise of the active pressure with depth. Under water both faces keep the report's shape,
// a straight line from the ground, which puts more of the load below the pipe than the effective stress does.
func (m *solver) activeGradient(s *calc.Sheet, t *trial) float64 {
	const meaning = "Its rise with depth"
	if t.submerged == 0 {
		return s.Let("βA", m.site.γt*t.ka, units.PsfPerFt, meaning, "γt * KaC", "Table 4.2")
	}
	return s.Let("βA", t.mean()/(t.hs+t.hb/2)*t.ka, units.PsfPerFt, meaning,
		"(qs + qφ) / (Hs + Hb / 2) * KaC", "Table 4.2, in effective stress")
}

// shearDepth returns the depth from the first restraints to the bars. For a pull the restraints start
// at the block's centerline. For either direction they are centered on it, and so nearer the bars.
func (m *solver) shearDepth(s *calc.Sheet, lb float64) float64 {
	const meaning = "Depth from the restraints to the bars"
	in := &m.in
	if in.closedValve {
		return s.Let("dtb", (lb-m.site.band)/2-in.cc-in.bar.Diameter, units.In, meaning,
			"(Lb - Wtot) / 2 - cc - db", "Eq. 4.3, with the restraints centered")
	}
	return s.Let("dtb", lb/2-in.cc-in.bar.Diameter, units.In, meaning, "Lb / 2 - cc - db", "Eq. 4.3")
}

// shearSection returns the section of a thickness. The site caches the last one, which most trials share.
func (m *solver) shearSection(s *calc.Sheet, lb float64) shearSection {
	c := &m.site.lastSection
	if s != nil || c.lb != lb {
		c.lb, c.dtb = lb, m.shearDepth(s, lb)
		c.λs = m.in.SizeEffect(s, c.dtb)
		bo := s.Let("bo", math.Pi*(m.site.OD+c.dtb), units.In, "Shear perimeter", "π * (OD + dtb)", "Eq. 4.4")
		c.punching = m.in.Punching(s, bo, c.dtb, c.λs)
	}
	return *c
}

// A direction is where a strip of the block overhangs the pipe.
type direction bool

const (
	below  direction = false // the pressure is greatest here, so in a square block it decides both ways
	beside direction = true
)

// givenBars returns the number of bars that the case gives for the strip in one direction.
func (m *solver) givenBars(dir direction) engine.Value {
	own := m.given.vertical
	if dir == beside {
		own = m.given.horizontal
	}
	if own.Known {
		return own
	}
	return m.given.bars
}

// strip checks the overhang in one direction as a cantilever, and chooses the bars that span it.
func (m *solver) strip(s *calc.Sheet, t *trial, f *slab, steel *bars, dir direction) {
	in, od := &m.in, m.site.OD/12
	var along, across, qM, q1 float64
	if dir == below {
		s.Section("Flexure and one-way shear, below the pipe")
		along = s.Let("ℓ", t.hb, units.Ft, "Size along the bars", "Hb", "")
		across = s.Let("b", t.bb, units.Ft, "Size across them", "Bb", "")
		qM = s.Let("qM", f.q+f.gradient*(od+along)/4, units.Psf, "Net pressure below the pipe",
			"qavg + (β - βA) * (OD / 24 + ℓ / 2) / 2", "Table 4.2")
		q1 = s.Let("q1", qM+f.gradient*f.dtb/24, units.Psf, "Net pressure below the shear plane",
			"qavg + (β - βA) * (OD / 24 + dtb / 12 + ℓ / 2) / 2", "Table 4.2")
	} else {
		s.Section("Flexure and one-way shear, beside the pipe")
		along = s.Let("ℓ", t.bb, units.Ft, "Size along the bars", "Bb", "")
		across = s.Let("b", t.hb, units.Ft, "Size across them", "Hb", "")
		qM = s.Let("qM", f.q, units.Psf, "Net pressure beside the pipe", "qavg", "Section 4.3.4")
		q1 = s.Let("q1", f.q, units.Psf, "Net pressure beyond the shear plane", "qavg", "Section 4.3.4")
	}
	overhang := s.Let("e", (along-od)/2, units.Ft, "Overhang", "(ℓ - OD / 12) / 2", "Eq. 4.9")
	arm := s.Let("arm", od/2+overhang/2, units.Ft, "Arm from the block's center",
		"OD / 24 + e / 2", "Eq. 4.9 as B.2.5 works it")
	mu := s.Let("Mu", in.loadFactor*qM*overhang*across*arm, units.LbFt, "Factored moment",
		"γ * qM * e * b * arm", "Eq. 4.9")
	m.reinforce(s, t, steel, m.givenBars(dir), mu, along, across)

	area := s.Let("AL", max(0, overhang-f.dtb/12)*across, units.Ft2, "Face beyond the shear plane",
		"max(0, e - dtb / 12) * b", "Eq. 4.7")
	vu := s.Let("Vu", in.loadFactor*q1*area, units.Lb, "Factored one-way shear", "γ * q1 * AL", "Eq. 4.8")
	plane := 12 * across * f.dtb
	var vc float64
	if in.basis == engine.Published {
		vc = in.ShearStress(s)
	} else {
		ρw := s.Let("ρw", steel.area/plane, units.None, "Steel ratio on the shear plane",
			"As / (12 * b * dtb)", "ACI 318-19 Table 22.5.5.1")
		vc = in.ShearStressWithoutStirrups(s, ρw, f.λs)
	}
	φVc := s.Let("φVc1", concrete.PhiShear*vc*plane, units.Lb, "One-way shear strength",
		"0.75 * vc * 12 * b * dtb", "Eq. 4.8")
	steel.shear = vu / φVc
	t.strength(s, oneWayShear, steel.shear, "Vu / φVc1")
}
