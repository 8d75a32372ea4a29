package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// A soil is the horizontal push of retained soil and its surcharge, for each foot of fence. The zero soil does not push.
type soil struct {
	pushes   bool
	fah, fqh float64 // of the soil, and of the surcharge
	foot     float64 // pressure at the foot of the panel
	onBeam   float64 // load on the lowest beam

	// Soil that stands above the grouted courses has a moment about their top, and loads the next beam up.
	onDry, onUpperBeam float64
}

// trace is the height of soil, in feet, below which there is none: its force could round to zero, and leave no height
// for it to act at.
const trace = 1e-9

// prepareSoil finds the push of any retained soil, and reports whether the method covers it.
func (m *solver) prepareSoil(s *calc.Sheet, v *engine.Verdict) bool {
	in := &m.in
	switch {
	case in.hs < trace:
		if in.φ.Known || in.γ.Known || in.q > 0 || in.slope > 0 || in.geogrid {
			v.Note("friction_angle, unit_weight, backslope, surcharge and geogrid do nothing without a retained_height")
		}
	case !engine.Within(in.hs / m.site.h):
		v.OutOfRange("the retained soil is higher than the panel")
	case in.geogrid:
		s.Assume("Hs <= H", "The soil is no higher than the panel")
		v.Note("a geogrid mass, which must be designed separately, carries the soil and its surcharge")
	case !in.φ.Known || !in.γ.Known:
		v.OutOfRange("retained soil has no default, so give both its friction_angle and its unit_weight")
	case in.slope > in.φ.Num:
		v.OutOfRange("a backslope steeper than the friction angle cannot stand")
	default:
		m.site.soil = m.retainedSoil(s)
	}
	return v.Status == engine.OK
}

// retainedSoil returns the active pressure by Coulomb on a vertical face. Its downward part would help, and is left out.
func (m *solver) retainedSoil(s *calc.Sheet) soil {
	in := &m.in
	s.Section("Retained soil")
	φ := earth.Degrees(s.Given("φ", in.φ.Num, units.Deg, "Friction angle", ""))
	s.Assume("Hs <= H", "The soil is no higher than the panel")
	s.Assume("i <= φ", "The backslope can stand")
	γ := s.Given("γ", in.γ.Num, units.Pcf, "Unit weight", "")
	φw := earth.Degrees(s.Let("φw", in.rφw*φ.Deg, units.Deg, "Wall friction", "rφ * φ", retention))
	ka := s.Let("Ka", earth.CoulombActiveSloped(φ, φw, earth.Degrees(in.slope)), units.None, "Active coefficient",
		"(cos(φ) / (sqrt(cos(φw)) + sqrt(sin(φ + φw) * sin(φ - i) / cos(i))))^2", retention)
	fa := s.Let("Fa", 0.5*ka*γ*in.hs*in.hs, units.Plf, "Active force", "0.5 * Ka * γ * Hs^2", retention)
	fq := s.Let("Fq", in.q*ka*in.hs, units.Plf, "Force of the surcharge", "q * Ka * Hs", retention)
	hb := s.Let("hb", min(in.hs, 2*in.Course/12), units.Ft,
		"Height of soil against the lowest beam", "min(Hs, 2 * hc / 12)", "")
	p := soil{
		pushes: true,
		fah:    s.Let("Fah", fa*φw.Cos, units.Plf, "Active force, horizontal part", "Fa * cos(φw)", retention),
		fqh: s.Let("Fqh", fq*φw.Cos, units.Plf,
			"Force of the surcharge, horizontal part", "Fq * cos(φw)", retention),
		foot: s.Let("σ", ka*φw.Cos*(γ*in.hs+in.q), units.Psf,
			"Pressure at the foot of the panel", "Ka * cos(φw) * (γ * Hs + q)", ""),
		onBeam: s.Let("ws", ka*φw.Cos*(γ*(in.hs-hb/2)+in.q)*hb, units.Plf,
			"Load on the lowest beam", "Ka * cos(φw) * (γ * (Hs - hb / 2) + q) * hb", ""),
	}
	if !m.hasDryCourses() ||
		s.If(engine.Within(in.hs/(m.site.lowCourses*in.Course/12)), "Hs <= Zl * hc / 12", "The soil stays below the dry courses") {
		return p
	}

	ha := s.Let("ha", in.hs-m.site.lowCourses*in.Course/12, units.Ft, "Height of soil above the grouted courses",
		"Hs - Zl * hc / 12", "")
	force := s.Let("Fds", ka*φw.Cos*(γ*ha/2+in.q)*ha, units.Plf, "Its force on the dry courses",
		"Ka * cos(φw) * (γ * ha / 2 + q) * ha", ownRule)
	p.onDry = s.Let("Mds", ka*φw.Cos*(γ*ha/6+in.q/2)*ha*ha, units.LbFtPerFt, "Its moment about their base",
		"Ka * cos(φw) * (γ * ha / 6 + q / 2) * ha^2", ownRule)
	p.onBeam = s.Let("ws", p.onBeam+force, units.Plf, "Load on the lowest beam, with all of that force", "ws + Fds", ownRule)
	lowest := max(1, search.Floor((m.site.z-m.site.grouted)/float64(max(1, in.beams-1))))
	p.onUpperBeam = s.Let("wup", p.onDry/(lowest*in.Course/12), units.Plf, "Load on the beam above those courses",
		"Mds / (max(1, floor((Z - Zg) / max(1, Nbb - 1))) * hc / 12)", ownRule)
	return p
}
