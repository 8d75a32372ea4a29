package wind

import (
	"fmt"
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Load is the wind on one fence, as far as it can be known without the span.
type Load struct {
	// Arm is the height of the resultant above the foot of the fence. The sheet knows it as zw.
	Arm float64

	code        Code
	unit, least float64 // the pressure at Cf = 1, and the code's minimum
	caseA       float64
	uniform     Pressure // by Case A
	end         bool
	zones       zones
}

// Load works out the wind on a fence of that height, whose foot is base above the
// surrounding ground: zero, unless it stands on a wall. It starts a section of the
// sheet. Where the method does not apply it ends the case as out of range, and reports false.
func (in *Site) Load(s *calc.Sheet, v *engine.Verdict, height, base float64) (Load, bool) {
	if !in.covers(v, height, base+height) {
		return Load{}, false
	}
	in.caveats(v)
	cite := in.Code.clauses()
	l := Load{code: in.Code}
	s.Section("Wind")
	s.Receive("hw", height, units.Ft, "Height of the face in the wind", "")
	showTop(s, height, base)
	qh := in.velocityPressure(s, &cite, base+height)
	g := s.Given("G", 0.85, units.None, "Gust factor of a rigid structure", cite.gust)
	if in.Code == ASCE702 {
		l.unit = s.Let("qG", qh*g, units.Psf, "Pressure for a force coefficient of 1", "qh * G", cite.force)
		l.caseA = s.Given("Cf", 1.2, units.None, "Force coefficient of a wall on the ground", cite.cf)
		l.least = s.Given("pmin", 10, units.Psf, "Minimum design pressure", cite.least)
		l.Arm = s.Let("zw", height/2, units.Ft, "Height of the resultant", "hw / 2", cite.cf)
	} else {
		l.unit = in.unitPressure(s, &cite, qh*g)
		in.coefficients(s, v, &cite, &l, height)
		l.least = s.Given("pmin", 16, units.Psf, "Minimum design pressure", cite.least)
		l.Arm = s.Let("zw", 0.55*height, units.Ft, "Height of the resultant", "0.55 * hw", cite.cf)
	}
	if l.end {
		s = nil // the pressure waits for the span
	}
	l.uniform = l.pressure(s, l.caseA, "max(pmin, qG * Cf)")
	return l, true
}

// showTop records the height of the fence's top. A caller supplies the formula of a base that is not zero, as zbase.
func showTop(s *calc.Sheet, height, base float64) {
	if s == nil {
		return
	}
	formula := "hw"
	if base != 0 {
		s.Receive("zbase", base, units.Ft, "Foot of the fence above the ground", "")
		formula = "zbase + hw"
	}
	s.Let("ztop", base+height, units.Ft, "Top of the fence above the ground", formula, "")
	s.Assume(fmt.Sprint("ztop <= ", highest), "The fence is low enough to be taken as rigid")
}

// velocityPressure returns qh at the height z. It includes Kd, which ASCE 7-22 applies a step later to the same effect.
func (in *Site) velocityPressure(s *calc.Sheet, cite *clauses, z float64) float64 {
	p, speed := in.Exposure.profile(in.Code), in.Speed.Num
	s.Bind("V", speed)
	s.Given("α", p.α, units.None, "Power-law exponent of the exposure", cite.terrain)
	s.Given("zg", p.zg, units.Ft, "Gradient height of the exposure", cite.terrain)
	formula := "2.01 * (max(15, ztop) / zg)^(2 / α)"
	if in.Code == ASCE722 {
		formula = "2.41 * (max(15, ztop) / zg)^(2 / α)"
	}
	kz := s.Let("Kz", p.scale*math.Exp(2/p.α*math.Log(max(15, z)/p.zg)), units.None,
		"Exposure coefficient", formula, cite.kz)
	kzt := s.Given("Kzt", in.kzt, units.None, "Topographic factor", "input")
	kd := s.Given("Kd", 0.85, units.None, "Directionality factor", cite.kd)
	q := 0.00256 * kz * kzt * kd * speed * speed
	formula = "0.00256 * Kz * Kzt * Kd * V^2"
	switch {
	case in.Code == ASCE702:
		q *= s.Given("Iw", in.factor, units.None, "Importance factor", "input")
		formula = "0.00256 * Kz * Kzt * Kd * V^2 * Iw"
	case in.Code >= ASCE716 && in.elevation.Known:
		s.Given("ze", in.elevation.Num, units.Ft, "Elevation of the ground", "")
		q *= s.Let("Ke", math.Exp(-0.0000362*in.elevation.Num), units.None,
			"Ground elevation factor", "exp(-0.0000362 * ze)", "ASCE 7 Table 26.9-1")
		formula = "0.00256 * Kz * Kzt * Kd * Ke * V^2"
	}
	return s.Let("qh", q, units.Psf, "Velocity pressure", formula, cite.q)
}

// unitPressure returns the pressure for a force coefficient of 1, eased for openings.
func (in *Site) unitPressure(s *calc.Sheet, cite *clauses, qG float64) float64 {
	const meaning = "Pressure for a force coefficient of 1"
	if in.solid == 1 {
		return s.Let("qG", qG, units.Psf, meaning, "qh * G", cite.force)
	}
	open := 1 - s.Given("ε", in.solid, units.None, "Solid share of the face", "input")
	ko := s.Let("Kε", 1-open*math.Sqrt(open), units.None, "Reduction for openings", "1 - (1 - ε)^1.5", cite.cf)
	return s.Let("qG", qG*ko, units.Psf, meaning, "qh * G * Kε", cite.force)
}

// coefficients looks up Case A, and Case C where the post is near an end.
func (in *Site) coefficients(s *calc.Sheet, v *engine.Verdict, cite *clauses, l *Load, height float64) {
	aspect := float64(longRun)
	if in.length.Known {
		s.Given("Bw", in.length.Num, units.Ft, "Length of the run", "")
		aspect = s.Let("Bs", in.length.Num/height, units.None, "Aspect ratio B/s of the run", "Bw / hw", cite.cf)
		s.Assume("Bs >= 2", "The fence is long enough not to be a sign")
	} else {
		s.Given("Bs", aspect, units.None, "Aspect ratio B/s of a long run", cite.cf)
	}
	l.caseA = caseA(s, cite.cf, aspect)
	l.end = in.End
	if !l.end && s.If(!engine.Within(2*endZone/aspect), "Bs < 10", "Every post is near an end") {
		l.end = true
		v.Note("every post of so short a fence is within five heights of an end, so it is designed as an end post")
	}
	if l.end {
		l.zones = caseC(s, cite.cf, height, aspect, in.corner)
	}
}

// AtEnd reports whether the post is designed as an end post, as every post of a short run is.
func (l *Load) AtEnd() bool { return l.end }

// ShowPeak records the highest pressure on the face, at service level, as ppeak. It must follow [Site.Load] on the sheet.
func (l *Load) ShowPeak(s *calc.Sheet, height float64) float64 {
	formula := "pw"
	if l.end {
		formula = "0.6 * max(pmin, qG * max(Cf, Ksh * Cz1))"
	}
	peak := l.OnPost(nil, height/2).Service // two such bays lie within the first zone
	return s.Let("ppeak", peak, units.Psf, "Highest service pressure on the face; near an end, that of the first zone", formula, "")
}

// OnPost returns the pressure that, over one span of the face, gives the load on
// the worst post. The sheet then knows it as pw (service) and pwu (strength).
//
// Near an end the sheet needs the formula of the span, which the caller supplies as span. There the worst post is the second: the last one carries only half a panel.
func (l *Load) OnPost(s *calc.Sheet, span float64) Pressure {
	if !l.end {
		return l.recall(s)
	}
	cf := l.zones.onPost(span)
	if s != nil {
		l.zones.explain(s, span, cf, "CfP",
			"Case C on the second post from the end, by the reactions of its two panels", onPost)
	}
	return l.pressure(s, max(cf, l.caseA), "max(pmin, qG * max(Cf, CfP))")
}

// LeastGrowth returns the least by which a further foot of span adds to the load on a post, as a pressure at service
// level. Near an end that is less than the pressure itself, which falls as the span grows.
func (l *Load) LeastGrowth() float64 {
	const leastAtEnd = 0.15 // as a force coefficient, over every aspect ratio and return corner
	if !l.end {
		return l.uniform.Service
	}
	return 0.6 * min(l.least, leastAtEnd*l.unit)
}

// OnPanel returns the uniform pressure to design the worst panel for. The sheet
// then knows it as pw (service) and pwu (strength), in place of the post's.
//
// Near an end it gives the last panel's greater reaction exactly, and overstates its moment a little.
func (l *Load) OnPanel(s *calc.Sheet, span float64) Pressure {
	if !l.end {
		return l.recall(s)
	}
	cf := l.zones.onPanel(span)
	if s != nil {
		l.zones.explain(s, span, cf, "CfE", "Case C on the last panel, by its greater reaction", onPanel)
	}
	return l.pressure(s, max(cf, l.caseA), "max(pmin, qG * max(Cf, CfE))")
}

// recall returns the pressure of Case A, which the sheet has shown already.
func (l *Load) recall(s *calc.Sheet) Pressure {
	s.Bind("pw", l.uniform.Service)
	s.Bind("pwu", l.uniform.Strength)
	return l.uniform
}

// pressure returns both levels of the pressure for a force coefficient.
func (l *Load) pressure(s *calc.Sheet, cf float64, formula string) Pressure {
	const service, strength = "Wind pressure, service level", "Wind pressure, strength level"
	p := max(l.least, l.unit*cf)
	if l.code == ASCE702 {
		s.Let("pw", p, units.Psf, service, formula, "ASCE 7-02 6.5.13")
		return Pressure{p, s.Let("pwu", 1.6*p, units.Psf, strength, "1.6 * pw", "ASCE 7-02 2.3.2")}
	}
	if s != nil {
		s.Let("pwu", p, units.Psf, strength, formula, l.code.clauses().force)
	}
	return Pressure{s.Let("pw", 0.6*p, units.Psf, service, "0.6 * pwu", "ASCE 7 2.4.1"), p}
}
