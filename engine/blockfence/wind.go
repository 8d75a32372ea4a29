package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

// manual is the wind_code of the manual's own method.
const manual = wind.Own

// The reach of the manual's wind. It sets no limits of its own.
const (
	slowest   = 60  // mph, where its tables start
	fastest   = 200 // mph, above every map of service-level speeds
	tallFence = 12  // ft, where Table 1.3 changes column
	tallest   = 25  // ft, up to which that column covers Table 16-G of UBC 97
)

// prepareWind finds the wind as far as it does not depend on the spacing, and reports whether the method covers it.
func (m *solver) prepareWind(s *calc.Sheet, v *engine.Verdict) (ok bool) {
	site, f := &m.in.wind, &m.site
	if site.Code != manual {
		if f.wind, ok = site.Load(s, v, f.h, 0); ok {
			f.zw, f.peakWind = f.wind.Arm, f.wind.ShowPeak(s, f.h)
		}
		return ok
	}
	if !m.manualCovers(v) {
		return false
	}
	s.Section("Wind")
	coefficients := [...]float64{wind.B: 0.68, wind.C: 0.9, wind.D: 1.25}
	s.Assume("H <= 25", "The manual's pressure coefficients reach this height")
	if s.If(engine.Within(tallFence/f.h), "H >= 12", "The fence takes the coefficients of a tall one") { // the table leaves 12 ft itself open
		coefficients = [...]float64{wind.B: 0.85, wind.C: 1.2, wind.D: 1.5}
	}
	qs := s.Let("qs", 0.00256*site.Speed.Num*site.Speed.Num, units.Psf,
		"Stagnation pressure", "0.00256 * V^2", "Manual, Table 1.1")
	ce := s.Given("Ce", coefficients[site.Exposure], units.None,
		"Pressure coefficient for the exposure and the height", table13)
	f.peakWind = s.Let("pw", qs*ce, units.Psf, "Wind pressure, service level", "qs * Ce", example)
	f.zw = s.Let("zw", f.h/2, units.Ft, "Height of the resultant", "H / 2", example)
	return true
}

// manualCovers reports whether the manual's wind applies, and otherwise ends the case with the reason.
func (m *solver) manualCovers(v *engine.Verdict) bool {
	site := &m.in.wind
	switch {
	case site.End:
		v.OutOfRange("the manual's wind has no end zones, so give an edition of ASCE 7 as wind_code for end posts")
	case !engine.Within(site.Speed.Num / fastest):
		v.OutOfRange("the wind speed is above {}, beyond any map of the service-level speeds that the manual takes",
			units.Mph.Of(fastest))
	case !engine.Within(m.site.h / tallest):
		v.OutOfRange("the manual's pressure coefficients are not used above a height of {}", units.Ft.Of(tallest))
	}
	if v.Status != engine.OK {
		return false
	}
	if !site.CodeGiven && m.in.basis == engine.Corrected {
		v.Note("wind_code is left out, so the wind is that of Allan Block's manual, which takes a service-level speed")
	}
	if !engine.Within(slowest / site.Speed.Num) {
		v.Note("the wind speed is below the {} at which the manual's tables start", units.Mph.Of(slowest))
	}
	if site.Detailed() {
		v.Note("the manual's wind does not use fence_length, return_corner, solid_ratio, elevation or topographic_factor")
	}
	return true
}

// windLoad is the wind as the load of a load case.
type windLoad struct{ m *solver }

func (w windLoad) showCredits(s *calc.Sheet, c *loadCase) {
	// The sheet has worked these out already.
	s.Bind("kD", c.Service.Dead)
	s.Bind("Mcbb", c.beam.Compression)
	s.Bind("Mtbb", c.beam.Tension)
	s.Bind("Mcp", c.post.Compression)
	s.Bind("Mtp", c.post.Tension)
}

func (w windLoad) onPanel(s *calc.Sheet, b *bay) (mean, peak float64) {
	b.panelWind = w.m.site.peakWind
	if w.m.in.wind.Code != manual {
		b.panelWind = w.m.site.wind.OnPanel(s, b.spacing).Service
	}
	return s.Let("p", b.panelWind, units.Psf, meanPressure, "pw", ""), s.Let("pmax", b.panelWind, units.Psf, peakPressure, "pw", "")
}

func (w windLoad) onPost(s *calc.Sheet, b *bay) fence.Action {
	f := &w.m.site
	b.postWind = f.peakWind
	if w.m.in.wind.Code != manual {
		b.postWind = f.wind.OnPost(s, b.spacing).Service
	}
	v := s.Let("Vw", b.postWind*b.spacing*f.h, units.Lb, "Wind force on a post", "pw * Ta", example)
	return fence.Action{Shear: v, Moment: s.Let("Mw", v*f.zw, units.LbFt, "Its moment at the footing", "Vw * zw", example)}
}

func (windLoad) symbols() (shear, moment string) { return "Vw", "Mw" }

func (w windLoad) onDryCourses(s *calc.Sheet, _ band) float64 {
	formula := "ppeak"
	if w.m.in.wind.Code == manual {
		formula = "pw"
	}
	return s.Let("pd", w.m.site.peakWind, units.Psf, "Pressure on those courses; near an end, that of the first zone", formula, "")
}

func (w windLoad) tributaryShare(s *calc.Sheet, l beamLayout) float64 {
	if w.m.in.beams == 2 {
		return s.Let("ηb", 0.5, units.None, worstShare, "1 / Nbb", example)
	}
	h := w.m.site.h
	return s.Let("ηb", max(l.apart, h-l.edge)/h, units.None, worstShare+", by tributary height", "max(ab, H - yt) / H", ownRule)
}

func (w windLoad) panelArm(s *calc.Sheet) float64 {
	return s.Let("zp", w.m.site.h/2, units.Ft, "Height of the resultant on a panel", "H / 2", "")
}

// workEnergy returns the maker's credit on a post. Table 1.4 is entered by the speed for the
// manual's wind, and by the service pressure for any other. Past its end there is no credit.
//
// Near an end that is the pressure of the first zone. The mean on a post falls as its
// bay grows, and would let a long bay pass on a credit that a shorter one does not earn.
func (m *solver) workEnergy(s *calc.Sheet) float64 {
	const meaning = "Work-energy factor"
	in, f := &m.in, &m.site
	if in.workEnergy.Known {
		return s.Given("Per", in.workEnergy.Num, units.None, meaning, "given")
	}
	x, symbol, within, source := in.wind.Speed.Num, "V", "V <= 120", table14+", by V"
	row, factors := [...]float64{60, 70, 80, 90, 100, 110, 120}, [...]float64{1.5, 1.5, 1.45, 1.35, 1.3, 1.2, 1.1}
	if in.wind.Code != manual {
		x, symbol, within, source = f.peakWind, "ppeak", "ppeak <= 36.9", table14+", by ppeak"
		row = [...]float64{9.3, 12.6, 16.4, 20.8, 25.6, 31.0, 36.9}
	}
	if !s.If(engine.Within(x/row[len(row)-1]), within, "The wind is within the table of work-energy factors") {
		return s.Given("Per", 1, units.None, meaning+": no credit past the end of the table", source)
	}
	return s.Interpolate("Per", x, row[:], factors[:], units.None, meaning, symbol, source)
}
