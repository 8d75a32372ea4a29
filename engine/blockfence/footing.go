package blockfence

import (
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// prepareFooting sets the footing in its soil, and reports whether the post fits on it.
func (m *solver) prepareFooting(v *engine.Verdict) bool {
	in, f := &m.in, &m.site
	pd, bs := in.PostDepth(), f.section.Bs
	if !engine.Within(max(pd, bs) / in.diameter) {
		v.OutOfRange("the footing is narrower than the section of the post, so raise footing_diameter")
		return false
	}
	if !in.footing.Square && !engine.Within(math.Hypot(pd, bs)/in.diameter) {
		v.Note("the corners of the post's section overhang the footing, whose top must be widened to carry them")
	}
	if in.weightCredit && in.basis == engine.Corrected {
		v.Note("weight_credit lightens the footing, although a post centered on it gives the soil no resisting moment")
	}
	f.footing.Footing = in.footing.Footing(in.diameter / 12)
	return true
}

// push returns what a load case brings to the footing, under a post's whole action, of which self-weight resists the
// moment msw. Weight cannot cancel a horizontal force. Where it is credited at all, it never offsets the push of the soil.
func (m *solver) push(s *calc.Sheet, b *bay, c *loadCase, whole fence.Action, msw float64) fence.Push {
	const meaning = "Moment on the footing, which takes the whole shear too"
	p := fence.Push{Case: &c.LoadCase, Spacing: b.spacing}
	switch {
	case !m.in.weightCredit:
		s.Let("Mftg", whole.Moment, units.LbFt, meaning, "Mb", ownRule)
	case c.byManual:
		p.Load = m.manualLoad(s, max(0, whole.Moment-msw))
		return p
	case m.site.soil.pushes:
		whole.Moment = s.Let("Mftg", max(b.soil.Moment, whole.Moment-msw), units.LbFt, meaning, "max(Msoil, Mb - Msw)", ownRule)
	default:
		whole.Moment = s.Let("Mftg", max(0, whole.Moment-msw), units.LbFt, meaning, "max(0, Mb - Msw)", ownRule)
	}
	if m.separatesSoil() {
		formula := "max(1, kdur)"
		if m.in.footing.Isolated {
			formula = "2 * max(1, kdur)"
		}
		s.Given("kdur", m.in.footing.Duration, units.None, "Increase for a short-term load", "IBC 1806.1")
		k := s.Let("kst", m.in.footing.ShortTermIncrease(), units.None,
			"Increase in lateral bearing under a short-term load, which the soil's push does not earn", formula, "IBC 1806.1, 1806.3.4")
		p.Surplus = fence.Action{Shear: (k - 1) * b.soil.Shear, Moment: (k - 1) * b.soil.Moment}
		whole.Shear = s.Let("Veq", whole.Shear+p.Surplus.Shear, units.Lb,
			"Shear on the footing, with the soil's counted kst times", "Vb + (kst - 1) * Vs", ownRule)
		whole.Moment = s.Let("Meq", whole.Moment+p.Surplus.Moment, units.LbFt,
			"Moment on it, likewise", "Mftg + (kst - 1) * Msoil", ownRule)
	}
	p.Load = fence.Resultant(whole.Shear, whole.Moment)
	return p
}

// pushFormulas returns the formulas of what push has just returned.
func (m *solver) pushFormulas(c *loadCase) pole.Symbols {
	switch {
	case m.in.weightCredit && c.byManual:
		return pole.Symbols{Force: "P0", Height: "h", Relief: "ΔP"}
	case m.separatesSoil():
		return pole.Symbols{Force: "Veq", Height: "Meq / Veq"}
	}
	return pole.Symbols{Force: "Vb", Height: "Mftg / Vb"}
}

// manualLoad turns the post's design moment into one force at the height of the wind, as the manual does.
// The footing's own weight takes some off with each foot of depth, so that the two are solved together.
func (m *solver) manualLoad(s *calc.Sheet, moment float64) pole.Load {
	in, f := &m.in, &m.site
	perFoot := "wc * π * (D / 12)^2 / 4"
	if in.footing.Square {
		perFoot = "wc * (D / 12)^2"
	}
	w := s.Let("wftg", in.γc*f.footing.Area(), units.Plf, "Weight of each foot of footing", perFoot, example)
	return pole.Load{
		Relief: s.Let("ΔP", f.kd*w*in.PostDepth()/24/f.zw, units.Plf,
			"Force with the moment credited to one foot of footing", "kD * wftg * Pd / 2 / 12 / zw", example),
		Force:  s.Let("P0", moment/f.zw, units.Lb, "Force on the footing", "Mpost / zw", footings),
		Height: s.Let("h", f.zw, units.Ft, "Height at which it acts", "zw", footings),
	}
}

// designFooting designs the footing of a bay, or checks the one given, and adds its checks to a review.
// It serves the shorter bays too, where those need it built deeper.
func (m *solver) designFooting(s *calc.Sheet, v *engine.Verdict, r *engine.Review, b *bay, shorter fence.Demand) fence.Design {
	f, demand := &m.site.footing, b.pushes
	if !slices.Equal(shorter, demand) && m.depthFor(shorter) > m.depthFor(demand) {
		v.Note("a shorter bay overturns its post more, and sets the embedment")
		demand = shorter
	}
	s.Section("Footing")
	return f.Design(s, r, demand, b.spacing, m.in.basis)
}
