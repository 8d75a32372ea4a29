package wallfence

import (
	"fmt"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

// A site is what a case knows before it has a spacing or an embedment.
type site struct {
	wallHeight, u     float64 // in feet, and the setback of a course in inches
	ka, kp            float64
	tanω, tanφ, tanφf float64
	ltop              float64 // blocks that a post engages in the top course
	psl               float64 // length of the wedge of soil between footing and blocks
	shallowest        float64 // embedment that the method covers
	wind              wind.Load
	windArm           float64
	cases             []loadCase
	pole              pole.Inputs // each trial gives it an embedment
	footing           fence.Foundation
}

// prepareSite works out the site, and reports whether the method covers it.
func (m *solver) prepareSite(s *calc.Sheet, v *engine.Verdict) bool {
	in, p := &m.in, &m.site
	φ := earth.Degrees(in.φ)
	p.tanω, p.tanφ = earth.Degrees(in.ω).Tan(), φ.Tan()
	p.tanφf = p.tanφ
	if in.φf.Known {
		p.tanφf = earth.Degrees(in.φf.Num).Tan()
	}
	p.shallowest = max(in.bh/12, in.xp)
	m.zones.keepFor(in)
	p.pole = in.pole
	p.pole.Duration, p.pole.PressureDepth, p.pole.Least, p.pole.Step = 1, 12, in.minDepth, in.depthStep
	p.footing.Footing = p.pole.Footing(in.dia / 12)
	m.listCases()

	s.Section("Wall and soil")
	p.wallHeight = s.Let("Hwallft", float64(in.courses)*in.bh/12, units.Ft,
		"Height of the wall", "Hwall * bh / 12", sheet1)
	if !m.covers(v) {
		return false
	}
	s.Assume("Xp <= Hwallft", "The post is near enough to load the wall")
	s.Supply("zbase", p.wallHeight, "Hwallft")
	if s != nil {
		in.assumeGridsApart(s)
	}
	p.u = s.Let("u", in.bh*p.tanω, units.In, "Setback of each course", "bh * tan(ω)", sheet1)
	if in.ka.Known {
		p.ka = s.Given("Ka", in.ka.Num, units.None, "Active coefficient", "given")
	} else {
		p.ka = s.Let("Ka", earth.RankineActive(nil, φ), units.None,
			"Active coefficient", "(1 - sin(φ)) / (1 + sin(φ))", "Rankine")
	}
	p.kp = s.Let("Kp", 1/p.ka/in.kpFS, units.None, "Passive coefficient, reduced", "1 / Ka / KpFS", sheet1)
	if in.φf.Known {
		s.Given("φf", in.φf.Num, units.Deg, "Friction angle under the wall", sheet1)
	} else {
		s.Let("φf", in.φ, units.Deg, "Friction angle under the wall", "φ", sheet1)
	}
	p.ltop = s.Let("Ltop", max(1, search.Floor((in.dia+24*in.xp)/in.bl+0.5)), units.None,
		"Blocks engaged in the top course, at 45° from the footing, to the nearest",
		"max(1, floor((Dia + 2 * 12 * Xp) / bl + 0.5))", sheet1)
	p.psl = s.Let("psl", 2*in.xp+in.dia/12, units.Ft,
		"Length of the wedge of soil between footing and blocks", "2 * Xp + Dia / 12", sheet3)
	return m.prepareWind(s, v)
}

func (m *solver) prepareWind(s *calc.Sheet, v *engine.Verdict) (ok bool) {
	in, p := &m.in, &m.site
	if !in.pressure.Known {
		p.wind, ok = in.wind.Load(s, v, in.height, p.wallHeight)
		p.windArm = p.wind.Arm
		return ok
	}
	s.Section("Wind")
	s.Given("pw", in.pressure.Num, units.Psf, "Wind pressure, service level", "given")
	p.windArm = s.Let("zw", in.height/2, units.Ft, "Height of the resultant", "Hfence / 2", sheet2)
	return true
}

// covers reports whether the inputs are whole and within the method, and otherwise ends the case with the reason.
func (m *solver) covers(v *engine.Verdict) bool {
	in, p := &m.in, &m.site
	switch {
	case slices.ContainsFunc(in.grids[:], func(g grid) bool { return g.courses.Known != g.strength.Known }):
		v.OutOfRange("each layer of geogrid needs both its courses and its strength")
	case in.gridsCoincide():
		v.OutOfRange("two layers of geogrid lie on one course")
	case in.fh.Known != in.rs.Known:
		v.OutOfRange("give wall_sliding_force and wall_sliding_resistance together")
	case in.mot.Known != in.mr.Known:
		v.OutOfRange("give wall_overturning_moment and wall_resisting_moment together")
	case !engine.Within(in.xp / p.wallHeight):
		v.OutOfRange("the post is farther behind the wall than the wall is high, so design it as a pole-footing")
	case in.embedment.Known && !engine.Within(p.shallowest/in.embedment.Num):
		v.OutOfRange("the footing must be as deep as one course and as its offset, for its load to reach the wall")
	case !engine.Within(in.dia / 12 / in.spacing.Or(in.minSpacing)):
		v.OutOfRange("the footings are wider than their spacing")
	default:
		return true
	}
	return false
}

func (in *inputs) assumeGridsApart(s *calc.Sheet) {
	for i, g := range in.grids {
		for j, other := range in.grids[:i] {
			if g.courses.Known && other.courses.Known {
				s.Assume(fmt.Sprintf("abs(Gc%d - Gc%d) > 0", i+1, j+1), fmt.Sprintf("Grids %d and %d lie on different courses", j+1, i+1))
			}
		}
	}
}

func (in *inputs) gridsCoincide() bool {
	for i, g := range in.grids {
		if g.courses.Known && slices.ContainsFunc(in.grids[:i], func(other grid) bool { return other.courses == g.courses }) {
			return true
		}
	}
	return false
}
