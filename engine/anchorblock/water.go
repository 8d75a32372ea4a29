package anchorblock

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// waterWeight is the unit weight of water, in pcf.
const waterWeight = 62.4

// effectiveStress is the source of the steps for ground water, which the report leaves out.
const effectiveStress = "effective stress"

// settleWater settles the soil's weight below the water table, and refuses one that no soil has.
func (p *site) settleWater(s *calc.Sheet, in *inputs) bool {
	p.γsat = in.γsat.Or(p.γt)
	if in.γsat.Known {
		s.If(p.γsat >= p.γt, "saturated_unit_weight >= γt", "Water adds to the soil's weight")
		s.If(p.γsat <= p.γt+waterWeight, "saturated_unit_weight <= γt + 62.4", "It adds no more than its own")
	}
	switch {
	case in.γt.Known && p.γsat < p.γt:
		return p.refuse("saturated_unit_weight is less than unit_weight, but water can only add to a soil's weight")
	case p.γsat > p.γt+waterWeight:
		return p.refuse("saturated_unit_weight is above unit_weight by more than the weight of water")
	case !in.waterTable.Known:
		return true
	case p.γsat <= waterWeight:
		return p.refuse("soil of this unit_weight would float below water_table, " +
			"so give the total weight, or a saturated_unit_weight")
	}
	if in.γsat.Known {
		s.Given("γsat", p.γsat, units.Pcf, "Unit weight below the water table", "input")
	} else {
		s.Let("γsat", p.γsat, units.Pcf, "Unit weight below the water table", "γt", "taken as γt")
	}
	return true
}

// An overburden is the vertical effective stress at a block, in psf. Still water presses alike on both faces.
type overburden struct {
	qs        float64 // at the top of the block
	qφ        float64 // what the soil beside the face adds to that, as a mean over the face
	submerged float64 // height of the block below the water table, ft
}

// mean returns the mean stress over the face.
func (o overburden) mean() float64 { return o.qs + o.qφ }

// submerged returns how much of a block's height is below the water table.
func (m *solver) submerged(t *trial) float64 {
	if !m.in.waterTable.Known {
		return 0
	}
	return min(t.hb, max(0, t.hs+t.hb-m.in.waterTable.Num))
}

func (m *solver) overburden(s *calc.Sheet, t *trial) overburden {
	const surcharge, beside = "Surcharge on top of the block", "Mean stress from the soil beside the face"
	p, zw := &m.site, m.in.waterTable.Num
	s.Section("Water table and vertical stress")
	o := overburden{submerged: m.submerged(t)}
	if !m.in.waterTable.Known || !s.If(o.submerged > 0, "Hs + Hb > zw", "The water table is above the block's base") {
		if s != nil {
			m.sayDry(s, t)
		}
		o.qs = s.Let("qs", p.γt*t.hs, units.Psf, surcharge, "γt * Hs", "Section 3.2")
		o.qφ = s.Let("qφ", p.γt*t.hb/2, units.Psf, beside, "γt * Hb / 2", "Eq. 3.3a")
		return o
	}
	s.Say("The water table is {} below the ground. Stresses are effective, and still water cancels between the faces.",
		units.Ft.Of(zw))
	γb := s.Let("γb", p.γsat-waterWeight, units.Pcf, "Buoyant unit weight", "γsat - 62.4", effectiveStress)
	hw := s.Let("Hw", o.submerged, units.Ft, "Height of the block under water",
		"min(Hb, Hs + Hb - zw)", effectiveStress)
	o.qs = s.Let("qs", p.γt*min(t.hs, zw)+γb*max(0, t.hs-zw), units.Psf, surcharge,
		"γt * min(Hs, zw) + γb * max(0, Hs - zw)", effectiveStress)
	o.qφ = s.Let("qφ", p.γt*t.hb/2-(p.γt-γb)*hw*hw/(2*t.hb), units.Psf, beside,
		"γt * Hb / 2 - (γt - γb) * Hw^2 / (2 * Hb)", effectiveStress)
	return o
}

func (m *solver) sayDry(s *calc.Sheet, t *trial) {
	base := units.Ft.Of(t.hs + t.hb)
	if zw := m.in.waterTable; zw.Known {
		s.Say("The water table is {} below the ground, and does not rise past the block's base at {}.",
			units.Ft.Of(zw.Num), base)
	} else {
		s.Say("The water table is assumed to stay below the block's base, which is {} below the ground.", base)
	}
}
