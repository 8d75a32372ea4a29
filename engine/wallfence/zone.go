package wallfence

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// An effect is a horizontal force on one foot of wall, and its moment about the foot of the zone.
type effect struct{ force, moment float64 }

// A zone is the part of the wall that a post of one depth engages. Nothing in it depends on the spacing.
type zone struct {
	depth   float64
	symbol  string  // of the depth, on a sheet
	short   bool    // the post goes below the wall
	hce     float64 // courses engaged
	height  float64 // of those courses
	lavg    float64 // mean length engaged
	perFoot float64 // its reciprocal, since a trial divides by it at every joint

	soil  effect  // of the soil and the surcharge
	hold  effect  // of all that resists but the geogrid and the joint
	shear float64 // strength of the joint under the zone
	grid  effect  // of the geogrid, were it not cut
}

// engage works out the zone down to a depth, which the sheet knows by a symbol.
func (m *solver) engage(s *calc.Sheet, depth float64, symbol string) zone {
	in, p := &m.in, &m.site
	z := zone{depth: depth, short: !engine.Within(depth / p.wallHeight)}
	if s != nil {
		z.symbol = symbol
		s.If(z.short, symbol+" > Hwallft", "That depth is below the wall")
	}
	z.hce = s.Let("Hce", min(search.Floor(12*depth/in.bh), float64(in.courses)), units.None,
		"Whole courses down to that depth", z.formula("min(floor(12 * # / bh), Hwall)"), sheet1)
	z.height = s.Let("Hceft", z.hce*in.bh/12, units.Ft, "Height of those courses", "Hce * bh / 12", sheet1)
	lbot := s.Let("Lbot", z.hce+p.ltop-1, units.None, "Blocks engaged in the lowest of them", "Hce + Ltop - 1", sheet2)
	z.lavg = s.Let("Lavgft", (p.ltop+lbot)/2*in.bl/12, units.Ft,
		"Mean length of wall engaged", "(Ltop + Lbot) / 2 * bl / 12", sheet2)
	z.perFoot = 1 / z.lavg

	fs := s.Let("Fs", 0.5*p.ka*in.γ*depth*depth, units.Plf,
		"Active force of the soil", z.formula("0.5 * Ka * γ * #^2"), sheet2)
	hq := s.Let("Hq", max(0, depth-in.xqo), units.Ft, "Height that the surcharge reaches, spread at 45°",
		z.formula("max(0, # - Xqo)"), sheet2)
	fq := s.Let("Fq", in.qLL*p.ka*hq, units.Plf, "Force of the surcharge", "qLL * Ka * Hq", sheet2)
	ms := s.Let("Ms", fs*depth/3, units.LbFtPerFt, "Moment of the soil", z.formula("Fs * # / 3"), sheet3)
	mq := s.Let("Mq", fq*hq/2, units.LbFtPerFt, "Moment of the surcharge", "Fq * Hq / 2", sheet3)
	z.soil = effect{fs + fq, ms + mq}

	if z.short {
		m.shortResistance(s, &z)
	} else {
		m.localResistance(s, &z)
	}
	return z
}

// formula puts the symbol of the zone's depth in the place of #. Without a sheet there is no symbol, and nothing to do.
func (z *zone) formula(text string) string {
	if z.symbol == "" {
		return text
	}
	return strings.ReplaceAll(text, "#", z.symbol)
}

// localResistance works out what holds the engaged courses on the course below them.
func (m *solver) localResistance(s *calc.Sheet, z *zone) {
	in, p := &m.in, &m.site
	www := s.Let("Www", in.γb*z.height*in.bd/12, units.Plf, "Weight of the courses", "γb * Hceft * bd / 12", sheet3)
	xww := s.Let("Xww", (in.bd-p.u)/24+z.height*p.tanω/2, units.Ft,
		"Arm of that weight about their toe", "(bd - u) / 2 / 12 + Hceft * tan(ω) / 2", sheet3)
	mww := s.Let("Mww", www*xww, units.LbFtPerFt, "Moment of that weight", "Www * Xww", sheet3)

	psh, wps := m.wedge(s, z)
	fps := m.friction(s, "Fps", wps, "Wps * tan(φ)")
	xps := s.Let("Xps", max(0, z.height-psh), units.Ft,
		"Arm of that friction, at the mean level of the wedge's base", "max(0, Hceft - psh)", sheet3)
	mps := s.Let("Mps", fps*xps, units.LbFtPerFt, "Moment of that friction", "Fps * Xps", sheet3)

	z.hold, z.shear = effect{fps, mww + mps}, in.vw
	z.grid = m.geogrid(s, z, z.height, "Hceft")
}

// shortResistance works out what holds a post that goes below the wall, with moments about the footing's base.
func (m *solver) shortResistance(s *calc.Sheet, z *zone) {
	in, p := &m.in, &m.site
	psh := s.Let("pshsw", p.wallHeight-in.xp/2, units.Ft,
		"Mean height of the wedge of soil between footing and wall", "Hwallft - Xp / 2", sheet3)
	weight := s.Let("Wpssw", m.wedgeWeight(z, psh), units.Plf,
		"Weight of that wedge", "γ * pshsw * psl * Xp / Lavgft", sheet3)
	formula := "Wpssw * tan(φ)"
	if in.basis == engine.Published {
		s.Say("The source takes the friction from a wedge as deep as the footing instead.")
		_, weight = m.wedge(s, z)
		formula = "Wps * tan(φ)"
	}
	fpssw := m.friction(s, "Fpssw", weight, formula)
	xpssw := s.Let("Xpssw", z.depth-psh, units.Ft,
		"Arm of that friction, at the mean level of the wedge's base", "Dfdn - pshsw", "from the geometry")
	mpssw := s.Let("Mpssw", fpssw*xpssw, units.LbFtPerFt, "Moment of that friction", "Fpssw * Xpssw", sheet3)

	hps := s.Let("Hps", max(0, z.depth-p.wallHeight), units.Ft,
		"Depth of the footing below the wall", "max(0, Dfdn - Hwallft)", sheet1)
	fpsbw := s.Let("Fpsbw", 0.5*p.kp*in.γ*hps*hps*min(1, 3*in.dia/12/z.lavg), units.Plf,
		"Passive force there, over three diameters", "0.5 * Kp * γ * Hps^2 * min(1, 3 * Dia / 12 / Lavgft)", sheet3)
	mpsbw := s.Let("Mpsbw", fpsbw*hps/3, units.LbFtPerFt, "Moment of the passive force", "Fpsbw * Hps / 3", sheet3)

	wsw := s.Let("Wsw", in.γb*p.wallHeight*in.bd/12, units.Plf, "Weight of the wall", "γb * Hwallft * bd / 12", sheet3)
	fsw := s.Let("Fsw", wsw*p.tanφf, units.Plf, "Friction under the wall", "Wsw * tan(φf)", sheet4)
	msw := s.Let("Msw", fsw*(z.depth-p.wallHeight), units.LbFtPerFt,
		"Moment of the friction under the wall", "Fsw * (Dfdn - Hwallft)", sheet4)

	z.hold, z.shear = effect{fpsbw + fpssw + fsw, mpssw + mpsbw + msw}, 0
	z.grid = m.geogrid(s, z, z.depth, "Dfdn")
}

// wedge returns the mean height and the weight of the soil between footing and
// blocks, whose base rises at 45° from the footing's.
func (m *solver) wedge(s *calc.Sheet, z *zone) (psh, weight float64) {
	psh = s.Let("psh", max(0, z.depth-m.in.xp/2), units.Ft,
		"Mean height of the wedge of soil between footing and blocks", z.formula("max(0, # - Xp / 2)"), sheet3)
	return psh, s.Let("Wps", m.wedgeWeight(z, psh), units.Plf,
		"Weight of the wedge", "γ * psh * psl * Xp / Lavgft", sheet3)
}

func (m *solver) wedgeWeight(z *zone, height float64) float64 {
	return m.in.γ * height * m.site.psl * m.in.xp / z.lavg
}

// friction returns the friction under the wedge of soil, if it counts.
func (m *solver) friction(s *calc.Sheet, symbol string, weight float64, formula string) float64 {
	if !m.in.soilBetween {
		return s.Given(symbol, 0, units.Plf, "Friction under the wedge, which is not counted", sheet3)
	}
	return s.Let(symbol, weight*m.site.tanφ, units.Plf, "Friction under the wedge", formula, sheet3)
}

// geogrid returns the full pull of the layers between the engaged courses, with its
// moment about a level so far below the top of the wall. The sheet knows that level by its symbol.
func (m *solver) geogrid(s *calc.Sheet, z *zone, level float64, symbol string) effect {
	in := &m.in
	var forces, moments []string
	var sum effect
	for i := range in.grids {
		g := &in.grids[i]
		if !g.courses.Known {
			continue
		}
		if s != nil {
			s.If(g.courses.Num < z.hce, fmt.Sprintf("Gc%d < Hce", i+1), fmt.Sprintf("Grid %d lies between the engaged courses", i+1))
		}
		if g.courses.Num >= z.hce {
			if s != nil {
				s.Say(fmt.Sprintf("Grid %d does not lie between the engaged courses, and is not counted.", i+1))
			}
			continue
		}
		pull, arm := g.strength.Num, level-g.courses.Num*in.bh/12
		sum.force += pull
		sum.moment += pull * arm
		if s != nil {
			n := strings.NewReplacer("#", fmt.Sprint(i+1)).Replace
			s.Let(n("Xg#"), arm, units.Ft, n("Arm of grid #"), n(symbol+" - Gc# * bh / 12"), sheet3)
			s.Let(n("Mg#"), pull*arm, units.LbFtPerFt, n("Moment of grid #"), n("Ga# * Xg#"), sheet3)
			forces, moments = append(forces, n("Ga#")), append(moments, n("Mg#"))
		}
	}
	if s != nil {
		s.Let("Fg", sum.force, units.Plf,
			"Pull of the geogrid, before the footings cut it", cmp.Or(strings.Join(forces, " + "), "0"), sheet4)
		s.Let("Mg", sum.moment, units.LbFtPerFt,
			"Moment of that pull", cmp.Or(strings.Join(moments, " + "), "0"), sheet4)
	}
	return sum
}
