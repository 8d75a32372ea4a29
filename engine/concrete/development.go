package concrete

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// Development returns the length that a straight bar needs to reach its yield
// strength, without stirrups. The sheet must know cb, the lesser of the cover to
// the bar's center and half the spacing, and the casting factor ψt.
func (m Materials) Development(s *calc.Sheet, bar Bar, cb, ψt float64) float64 {
	const factors = "ACI 318-19 Table 25.4.2.5"
	ψs, ψg := 1.0, 1.0
	if bar.Size <= 6 {
		ψs = 0.8
	}
	switch {
	case s.If(m.Fy > 80000, "fy > 80000", "The bars are above Grade 80"):
		ψg = 1.3
	case s.If(m.Fy > 60000, "fy > 60000", "The bars are above Grade 60"):
		ψg = 1.15
	}
	s.Given("ψs", ψs, units.None, "Bar size factor", factors)
	s.Given("ψg", ψg, units.None, "Grade factor", factors)
	confinement := s.Let("kc", min(2.5, cb/bar.Diameter), units.None, "Confinement term",
		"min(2.5, cb / db)", "ACI 318-19 25.4.2.4")
	ld := max(12, 3*m.Fy*ψt*ψs*ψg*bar.Diameter/(40*m.RootFc()*confinement))
	return s.Let("ld", ld, units.In, "Development length, straight",
		"max(12, 3 / 40 * fy * ψt * ψs * ψg / (min(100, sqrt(fc)) * kc) * db)",
		or(m.cited().Development, "ACI 318-19 25.4.2.1, 25.4.2.4"))
}

// HookFactors returns the factors ψo and ψr of a hook without stirrups, which are 1 once its side cover
// and its spacing reach six diameters.
func HookFactors(bar Bar, sideCover, spacing float64) (ψo, ψr float64) {
	ψo, ψr = 1, 1
	if sideCover < 6*bar.Diameter {
		ψo = 1.25
	}
	if spacing < 6*bar.Diameter {
		ψr = 1.6
	}
	return ψo, ψr
}

// HookDevelopment returns the length that a bar with a standard hook needs to reach its yield strength.
func (m Materials) HookDevelopment(s *calc.Sheet, bar Bar, ψo, ψr float64) float64 {
	const factors = "ACI 318-19 Table 25.4.3.2"
	db := bar.Diameter
	s.Given("ψo", ψo, units.None, "Hook location factor", factors)
	s.Given("ψr", ψr, units.None, "Hook confinement factor", factors)
	ψc := s.Let("ψc", min(1, m.Fc/15000+0.6), units.None, "Concrete strength factor",
		"min(1, fc / 15000 + 0.6)", factors)
	ldh := max(m.Fy*ψr*ψo*ψc/(55*m.RootFc())*db*math.Sqrt(db), 8*db, 6)
	return s.Let("ldh", ldh, units.In, "Development length, hooked",
		"max(fy * ψr * ψo * ψc / (55 * min(100, sqrt(fc))) * db^1.5, 8 * db, 6)",
		or(m.cited().Hook, "ACI 318-19 25.4.3.1"))
}
