package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/pipe"
	"github.com/designtab/designtab/engine/units"
)

// How far the report's own tables go.
const (
	largestOD    = 25.8 // in., of 24 in. DIPS
	deepestCrown = 12   // ft
	largestBlock = 10   // ft
)

// notePipe notes where the pipe and its loads go beyond the report.
func (m *solver) notePipe(v *engine.Verdict) {
	in, p := &m.in, &m.site
	if !engine.Within(p.OD / largestOD) {
		v.Note("the pipe is larger than the nominal 24 in. to which the report limits its method")
	}
	if !engine.Within(m.depth / deepestCrown) {
		v.Note("the pipe is deeper than the {} that the report's tables cover", units.Ft.Of(deepestCrown))
	}
	if in.resin == pipe.PE100 {
		v.Note("PE100 is beyond the report, whose Poisson's ratios and thermal stresses are for PE4710")
	}
	if in.resin == pipe.PE80 {
		v.Note("PE80 is beyond the report, whose Poisson's ratios and thermal stresses are for PE4710")
	}
	if p.governing.note != "" {
		v.Note(p.governing.note)
	}
	if p.underPull {
		v.Note("design_force is less than the thermal and Poisson force of this pipe at these pressures")
	}
	if in.closedValve {
		v.Note("for the closed valve, center the restraints, place the bars at both faces, and backfill both sides")
	}
}

// noteSoil notes where the soil goes beyond the report.
func (m *solver) noteSoil(v *engine.Verdict) {
	in, p := &m.in, &m.site
	if in.soil.borrowed && (!in.φ.Known || !in.γt.Known) {
		v.Note("the report gives no strength for very dense soil, " +
			"so that of dense soil stands in for a friction angle or unit weight left out")
	}
	if in.soil.φ == 0 && (!in.ypRatio.Known || !in.rf.Known) {
		v.Note("no soil is named, so displacement is as for medium dense backfill, the loosest that the report allows")
	}
	if !p.inReport() {
		v.Note("the friction angle is beyond the 25° to 45° of the report's tables")
	}
	if p.γsat < p.γt {
		v.Note("saturated_unit_weight is less than the report's weight for this soil, so give unit_weight too")
	}
	if in.su.Known {
		v.Note("clay is beyond the report, which asks for granular backfill, and its short-term movement and creep are not checked")
	}
	switch {
	case in.theory == coulomb:
		v.Note("the passive coefficient is Coulomb's, which overstates the resistance and is for comparison only")
	case in.kp.Known && in.kp.Num > earth.RankinePassive(nil, p.friction)+0.005: // a report prints two decimals
		v.Note("the given passive coefficient replaces the report's and is above Rankine's, " +
			"so it counts on wall friction, whose uplift is not checked")
	case in.kp.Known:
		v.Note("the given passive coefficient replaces the report's")
	}
}

// noteBlock notes where a block goes beyond the report, and what its sizes do not say.
func (m *solver) noteBlock(v *engine.Verdict, t *trial) {
	m.noteWater(v, t)
	m.noteBars(v)
	if t.thickened {
		v.Note("no block passes at the thickness that its strength needs, so this one is thicker, for its weight")
	}
	if m.in.basis == engine.Published {
		if t.vertical.crowded || t.horizontal.crowded {
			v.Note("bars of this size are too close beside the pipe, so use a larger one")
		}
	} else if !engine.Within(max(t.hb, t.bb) / largestBlock) {
		v.Note("the block is larger than the {} at which the report stops, and is mass concrete",
			units.Ft.Of(largestBlock))
	}
}

func (m *solver) noteWater(v *engine.Verdict, t *trial) {
	if t.submerged > 0 {
		v.Note("the block is in ground water, which is beyond the report, so the soil and the block are buoyant")
	}
}

// noteBars notes counts of bars that are given, but not used as they stand.
func (m *solver) noteBars(v *engine.Verdict) {
	g := &m.given
	if g.bars.Known && g.vertical.Known && g.horizontal.Known && g.bars.Num != max(g.vertical.Num, g.horizontal.Num) {
		v.Note("bars is not used, since vertical_bars and horizontal_bars are both given")
	}
	if int(g.vertical.Or(g.bars.Num))%2 == 1 || int(g.horizontal.Or(g.bars.Num))%2 == 1 {
		v.Note("half of the bars lie on each side of the pipe, so an odd one is not counted")
	}
}
