package anchorblock

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

func (in *inputs) pitInputs() []engine.Input {
	return []engine.Input{
		{Name: "working_room", Label: "Working room", Symbol: "wk", Var: engine.Number(&in.workingRoom),
			Unit: units.Ft, Max: 10, Default: "2", Yields: true,
			Meaning: "Between the block and each side of its pit, at the bottom; it counts only toward the excavation"},
		{Name: "side_slope", Label: "Side slope of the pit", Symbol: "zs", Var: engine.Number(&in.sideSlope),
			Max: 4, Default: "0", Yields: true,
			Meaning: "Run over rise, so that 0 is a shored pit with upright sides; it counts only toward the excavation"},
	}
}

// A cutting is how a block's bars are cut and bent. Lengths are in inches.
type cutting struct {
	hook                           concrete.Hook // at both ends of every full-length bar
	vertical, horizontal, diagonal float64
}

// count sets the quantities of a block, and returns how its bars are cut.
func (m *solver) count(s *calc.Sheet, t *trial) (c cutting) {
	in, od := &m.in, m.site.OD
	db := in.bar.Diameter
	s.Section("Quantities")
	c.hook = m.chooseHook(s, t)
	added := c.hook.Added(s, in.bar)
	c.vertical = s.Let("lv", 12*t.hb-2*in.cc+2*added, units.In, "Cut length of a vertical bar", "12 * Hb - 2 * cc + 2 * lhook", "Section B.2.5")
	c.horizontal = s.Let("lh", 12*t.bb-2*in.cc+2*added, units.In, "Cut length of a horizontal bar", "12 * Bb - 2 * cc + 2 * lhook", "Section B.2.5")
	room := 2*math.Sqrt2*(6*min(t.hb, t.bb)-in.cc) - od - 2*in.pipeCover - 2*db
	c.diagonal = s.Let("ldiag", max(0, min(od+6, room)), units.In, "Cut length of a diagonal bar, within the cover",
		"max(0, min(lcr, 2 * sqrt(2) * (6 * Hshort - cc) - OD - 2 * cp - 2 * db))", "Section 5.6")

	nv, nh := t.vertical.placed(), t.horizontal.placed()
	length := s.Let("lbars", m.mats()*(nv*c.vertical+nh*c.horizontal)+4*c.diagonal, units.In, "Length of all the bars",
		[...]string{1: "nv * lv + nh * lh + 4 * ldiag", 2: "2 * (nv * lv + nh * lh) + 4 * ldiag"}[int(m.mats())], "")
	m.out.steel = engine.Some(s.Let("Wsteel", concrete.SteelUnitWeight/1728*in.bar.RoundArea()*length, units.Lb,
		"Their weight, at 490 pcf", "490 / 1728 * π * db^2 / 4 * lbars", ""))

	h := s.Let("hpit", t.hs+t.hb, units.Ft, "Depth of the pit", "Hs + Hb", "")
	a := s.Let("apit", t.bb+2*in.workingRoom, units.Ft, "Its width at the bottom", "Bb + 2 * wk", "")
	b := s.Let("bpit", t.lb/12+2*in.workingRoom, units.Ft, "Its length at the bottom", "Lb / 12 + 2 * wk", "")
	run := in.sideSlope * h
	m.out.excavation = engine.Some(s.Let("Vpit", h*(a*b+run*(a+b)+4*run*run/3)/27, units.CY, "Excavation",
		"hpit * (apit * bpit + zs * hpit * (apit + bpit) + 4 / 3 * (zs * hpit)^2) / 27", ""))
	return c
}

// placed returns how many bars lie in one mat, which leaves out an odd one that is given.
func (b *bars) placed() float64 { return 2 * (b.inner + b.outer) }

// mats returns how many faces have bars.
func (m *solver) mats() float64 {
	if m.in.closedValve {
		return 2
	}
	return 1
}

// hookRoom returns how far the hooks of a mat's inner layer may reach into the block, in inches.
func (m *solver) hookRoom(t *trial) float64 { return (t.lb-2*m.in.cc)/m.mats() - m.in.bar.Diameter }

// chooseHook returns the hook of the full-length bars: one of 90° where its tail has room, and otherwise one of 180°.
func (m *solver) chooseHook(s *calc.Sheet, t *trial) concrete.Hook {
	fits := [...]string{1: "17 * db <= Lb - 2 * cc", 2: "17 * db <= Lb / 2 - cc"}[int(m.mats())]
	switch {
	case !t.vertical.hooked && !t.horizontal.hooked:
		return concrete.NoHook
	case s.If(concrete.Hook90.Reach(m.in.bar) <= m.hookRoom(t), fits, "A 90° hook fits in the thickness"):
		return concrete.Hook90
	}
	return concrete.Hook180
}
