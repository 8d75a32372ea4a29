package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

const totalStress = "Rankine, in total stress"

// undrainedCheck checks the short-term capacity of a clay, without wall friction or a 3-D factor.
func (m *solver) undrainedCheck(s *calc.Sheet, t *trial) {
	s.Section("Undrained capacity of the clay")
	wet := t.submerged > 0
	if wet && !engine.Within(m.undrainedSafety(nil, t, true)/m.undrainedSafety(nil, t, false)) {
		s.Say("The water table can fall, and the clay then resists less. So this check takes γt at every depth.")
		wet = false
	}
	t.fsUndrained = m.undrainedSafety(s, t, wet)
	if s != nil && t.submerged > 0 {
		m.assumeWorse(s, *t, wet)
	}
	t.Check(s, undrainedCapacity, m.in.fsMin/t.fsUndrained, "Frequ / Ppu")
}

// assumeWorse records that the clay is no weaker in the state that was not checked, wet or dry.
func (m *solver) assumeWorse(s *calc.Sheet, t trial, wet bool) {
	s.Define("FSchecked", t.fsUndrained, "Factor of safety that was checked", "FSu")
	s.Unprinted("The clay in its other state, wet or dry", func(s *calc.Sheet) {
		m.undrainedSafety(s, &t, !wet)
		s.Assume("FSu >= FSchecked", "The state that was checked is the weaker")
	})
}

// undrainedSafety returns the factor of safety, with or without the water. The passive pressure is σv + 2 su.
func (m *solver) undrainedSafety(s *calc.Sheet, t *trial, wet bool) float64 {
	in, p := &m.in, &m.site
	var σv, σa float64
	if wet {
		σv, σa = m.wetClay(s, t)
	} else {
		σv, σa = m.dryClay(s, t)
	}
	σp := s.Let("σpu", σv+2*in.su.Num, units.Psf, "Mean passive pressure", "σv + 2 * su", totalStress)
	capacity := s.Let("Ppu", σp*t.net, units.Lb, "Passive capacity, undrained", "σpu * Anet", totalStress)
	demand := s.Let("FDu", p.force+σa*t.net, units.Lb, "Lateral demand, undrained", "T + σau * Anet", totalStress)
	s.Let("Frequ", in.fsMin*demand, units.Lb, "Capacity required", "FSmin * FDu", "Section 3.5")
	return s.Let("FSu", capacity/demand, units.None, "Factor of safety, undrained", "Ppu / FDu", ownRule)
}

// dryClay returns the means over the face of the vertical stress and of the active pressure, which is σv − 2 su where
// that is above zero. A pressure that rises at γ adds up to the change in its square over 2 γ.
func (m *solver) dryClay(s *calc.Sheet, t *trial) (σv, σa float64) {
	γt, su := m.site.γt, m.in.su.Num
	σv = s.Let("σv", γt*(t.hs+t.hb/2), units.Psf, "Mean total stress over the face", "γt * (Hs + Hb / 2)", totalStress)
	top := s.Let("σa1", max(0, γt*t.hs-2*su), units.Psf,
		"Active pressure at the top of the block", "max(0, γt * Hs - 2 * su)", totalStress)
	base := s.Let("σa2", max(0, γt*(t.hs+t.hb)-2*su), units.Psf,
		"Active pressure at its base", "max(0, γt * (Hs + Hb) - 2 * su)", totalStress)
	return σv, s.Let("σau", (base*base-top*top)/(2*γt*t.hb), units.Psf,
		"Mean active pressure", "(σa2^2 - σa1^2) / (2 * γt * Hb)", totalStress)
}

// wetClay is dryClay for a block in water. Where the clay pulls away from the active face, the crack fills, so the
// pressure there is never less than the water's. The clay's saturated weight earns the passive face no credit.
func (m *solver) wetClay(s *calc.Sheet, t *trial) (σv, σa float64) {
	γt, γb, su, hw := m.site.γt, m.site.γsat-waterWeight, m.in.su.Num, t.submerged
	u := s.Let("u", waterWeight*(max(0, t.hs-m.in.waterTable.Num)+hw*hw/(2*t.hb)), units.Psf,
		"Mean water pressure over the face", "62.4 * (max(0, Hs - zw) + Hw^2 / (2 * Hb))", totalStress)
	σv = s.Let("σv", min(γt*(t.hs+t.hb/2), t.mean()+u), units.Psf,
		"Mean total stress over the face", "min(γt * (Hs + Hb / 2), qs + qφ + u)", totalStress)
	top := s.Let("σa1", max(0, t.qs-2*su), units.Psf,
		"Active pressure beyond the water's, at the top of the block", "max(0, qs - 2 * su)", ownRule)
	level := s.Let("σaw", max(0, t.qs+γt*(t.hb-hw)-2*su), units.Psf,
		"The same at the top of its submerged part", "max(0, qs + γt * (Hb - Hw) - 2 * su)", ownRule)
	base := s.Let("σa2", max(0, t.qs+γt*(t.hb-hw)+γb*hw-2*su), units.Psf,
		"The same at its base", "max(0, qs + γt * (Hb - Hw) + γb * Hw - 2 * su)", ownRule)
	return σv, s.Let("σau", u+((level*level-top*top)/γt+(base*base-level*level)/γb)/(2*t.hb), units.Psf,
		"Mean active pressure, with water in any crack",
		"u + ((σaw^2 - σa1^2) / γt + (σa2^2 - σaw^2) / γb) / (2 * Hb)", ownRule)
}
