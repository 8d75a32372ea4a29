package blockpost

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

const (
	table16F = "UBC 97 Table 16-F"
	table16G = "UBC 97 Table 16-G"

	slowest, fastest = 70.0, 130.0 // the ends of Table 16-F, in mph
	lowFence         = 12.0        // ft
	tallest          = 25.0        // the last row of Table 16-G that the report reproduces, in ft
)

// exposures returns the columns of Table 16-G: Ce at 15, 20 and 25 ft.
func exposures() []engine.Choice[[]float64] {
	return []engine.Choice[[]float64]{
		{Name: "none", Label: "None", Value: []float64{1, 1, 1}},
		{Name: "B", Label: "B", Value: []float64{0.62, 0.67, 0.72}},
		{Name: "C", Label: "C", Value: []float64{1.06, 1.13, 1.19}},
		{Name: "D", Label: "D", Value: []float64{1.39, 1.45, 1.5}},
	}
}

// pressure returns the wind pressure of UBC 97 on a fence h high. Past the ends of the tables it says so and returns false.
func (in *inputs) pressure(s *calc.Sheet, v *engine.Verdict, h float64) (float64, bool) {
	if !engine.Within(slowest/in.speed) || !engine.Within(in.speed/fastest) {
		v.OutOfRange("UBC 97 gives pressures for speeds from {} to {}", units.Mph.Of(slowest), units.Mph.Of(fastest))
		return 0, false
	}
	if !engine.Within(h / tallest) {
		v.OutOfRange("the report's exposure coefficients end at a height of {}", units.Ft.Of(tallest))
		return 0, false
	}
	s.Section("Wind")
	speeds, pressures := []float64{slowest, 80, 90, 100, 110, 120, fastest}, []float64{12.6, 16.4, 20.8, 25.6, 31, 36.9, 43.3}
	s.Assume("H <= 25", "The report's exposure coefficients reach this height")
	qs := s.Interpolate("q0", in.speed, speeds, pressures, units.Psf, "Stagnation pressure", "V", table16F)
	if s.If(engine.Within(lowFence/h), "H >= 12", "The fence is a tall one") {
		s.Let("qs", qs, units.Psf, "On a fence of 12 ft or more", "q0", appendixC)
	} else {
		qs = s.Let("qs", in.fenceShare*qs, units.Psf, "On a fence under 12 ft", "kf * q0", appendixC)
	}
	ce := s.Interpolate("Ce", h, []float64{15, 20, tallest}, in.exposure, units.None,
		"Height, exposure and gust coefficient", "H", table16G)
	return s.Let("P", ce*in.cq*qs*in.iw, units.Psf, "Wind pressure", "Ce * Cq * qs * Iw", appendixC), true
}
