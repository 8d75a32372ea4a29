package wallfence

import (
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// A loadCase is one load on the posts, at service level. The soil and its surcharge push in all.
type loadCase struct {
	fence.LoadCase

	// onPost returns the load in a trial, which has the loads of the cases before this one.
	onPost func(m *solver, s *calc.Sheet, t *trial) load

	// The sheet's words for it, and its symbols, which are the source's own where it has the case.
	noun                                 string
	force, height, line                  string // on a post, and a formula of the part that acts along the fence
	onWall, aboutFooting, aboutWholeWall string
}

// The positions of the two load cases that every fence has.
const (
	byRail = iota
	byWind
)

// loadCases are all that a fence can have. The last is that of rail_with_wind.
var loadCases = []loadCase{
	byRail: {LoadCase: fence.LoadCase{Name: "Rail load"}, onPost: (*solver).railLoad, noun: "rail load",
		force: "Prail", height: "Hrail", line: "Prailw", onWall: "wrail", aboutFooting: "Mra", aboutWholeWall: "Mrail"},
	byWind: {LoadCase: fence.WindCase(), onPost: (*solver).windLoad, noun: "wind",
		force: "Pwind", height: "zw", line: "pw * Hfence", onWall: "wwind", aboutFooting: "Mw", aboutWholeWall: "Mwind"},
	{LoadCase: fence.LoadCase{Name: "Rail load with wind"}, onPost: (*solver).railWithWind, noun: "rail load with wind",
		force: "Pboth", height: "zboth", line: "Pboth / Sp", onWall: "wboth", aboutFooting: "Mb", aboutWholeWall: "Mboth"},
}

// listCases makes the list of load cases. Where the rail or the wind has no load, the two together cannot govern.
func (m *solver) listCases() {
	in := &m.in
	m.site.cases = loadCases
	if !in.railWithWind || max(in.railLine, in.railPoint) == 0 || in.pressure.Or(1) == 0 {
		m.site.cases = loadCases[:byWind+1]
	}
}

// LoadCases returns how many there are.
func (m *solver) LoadCases() int { return len(m.site.cases) }

// A load is one load case at one spacing.
type load struct {
	onPost float64
	height float64 // above the top of the wall
	line   float64 // the part that acts along the whole fence, for each foot
	onWall float64 // for each foot of the wall that a whole footing engages
}

func (m *solver) railLoad(s *calc.Sheet, t *trial) load {
	in := &m.in
	return load{line: in.railLine, height: in.railHeight, onPost: s.Let("Prail", max(in.railPoint, in.railLine*t.spacing),
		units.Lb, "Rail load on a post", "max(Pprail, Prailw * Sp)", sheet1)}
}

func (m *solver) windLoad(s *calc.Sheet, t *trial) load {
	in := &m.in
	t.pressure = in.pressure.Num
	if !in.pressure.Known {
		t.pressure = m.site.wind.OnPost(s, t.spacing).Service
	}
	return load{line: t.pressure * in.height, height: m.site.windArm, onPost: s.Let("Pwind", t.pressure*in.height*t.spacing,
		units.Lb, "Wind on a post", "pw * Hfence * Sp", sheet1)}
}

// railWithWind is 0.75 L + 0.75 (0.6 W). Its line load is that of every post taking the force at once.
func (m *solver) railWithWind(s *calc.Sheet, t *trial) load {
	const source = "ASCE 7 2.4.1"
	rail, wind := &t.loads[byRail], &t.loads[byWind]
	sum := rail.onPost + wind.onPost
	force := s.Let("Pboth", 0.75*sum, units.Lb, "Rail load with wind on a post", "0.75 * (Prail + Pwind)", source)
	return load{onPost: force, line: force * t.perFoot, height: s.Let("zboth", (rail.onPost*rail.height+wind.onPost*wind.height)/sum,
		units.Ft, "Height of their resultant", "(Prail * Hrail + Pwind * zw) / (Prail + Pwind)", source)}
}

// A greatest is the largest value among the load cases, and the name of the one that has it.
type greatest struct {
	value    float64
	loadCase string
}

func (g *greatest) include(value float64, c *loadCase) {
	if value > g.value {
		g.value, g.loadCase = value, c.Name
	}
}

// greatestOf returns the formula for the greatest of one symbol of each load case. Without a sheet it is empty.
func (m *solver) greatestOf(s *calc.Sheet, before string, symbol func(*loadCase) string) string {
	if s == nil {
		return ""
	}
	var symbols []string
	for i := range m.site.cases {
		symbols = append(symbols, symbol(&m.site.cases[i]))
	}
	return before + "max(" + strings.Join(symbols, ", ") + ")"
}

// fenceLoad finds each load on one post, and spreads it along the wall.
func (m *solver) fenceLoad(s *calc.Sheet, t *trial, z *zone) {
	s.Section("Fence load")
	s.Given("Sp", t.spacing, units.Ft, "Post spacing", "")
	s.Supply("span", t.spacing, "Sp")
	s.Assume("Dia / 12 <= Sp", "The footings are no wider than their spacing")
	s.Assume("Dfdn >= max(bh / 12, Xp)", "The footing is as deep as one course and as its offset")
	if m.in.railWithWind && len(m.site.cases) < len(loadCases) {
		noLoad := "max(Prailw, Pprail) <= 0"
		if m.in.pressure.Or(1) == 0 {
			noLoad = "wind_pressure <= 0"
		}
		s.Assume(noLoad, "The rail or the wind has no load, so the two are not combined")
	}
	for i := range m.site.cases {
		c := &m.site.cases[i]
		l := c.onPost(m, s, t)
		l.onWall = m.spread(s, &l, c, z)
		t.loads = append(t.loads, l)
		t.onWall.include(l.onWall, c)
	}
	s.Let("wpost", t.onWall.value, units.Plf, "Fence load on the wall",
		m.greatestOf(s, "", func(c *loadCase) string { return c.onWall }), sheet2)
}

// spread returns a load on each foot of the wall that a zone engages. A load along the fence acts on every
// post at once, so on the corrected basis no post has more wall to itself than its spacing.
func (m *solver) spread(s *calc.Sheet, l *load, c *loadCase, z *zone) float64 {
	w := max(l.onPost*z.perFoot, l.line)
	if m.in.basis == engine.Published {
		w = l.onPost / z.lavg
	}
	if s != nil {
		m.showSpread(s, w, c)
	}
	return w
}

func (m *solver) showSpread(s *calc.Sheet, w float64, c *loadCase) {
	formula, source := c.force+" / Lavgft", sheet2
	if m.in.basis == engine.Corrected {
		formula, source = "max("+formula+", "+c.line+")", "Sheet 2, corrected"
	}
	s.Let(c.onWall, w, units.Plf, c.Name+" on the wall", formula, source)
}

// moments returns the greatest moment of the loads about a level so far below the top of the wall. The sheet knows
// that depth by one symbol, and a load case's moment by another.
func (m *solver) moments(s *calc.Sheet, t *trial, depth float64, level string, symbol func(*loadCase) string, source string) (g greatest) {
	for i := range t.loads {
		c, moment := &m.site.cases[i], t.loads[i].onWall*(depth+t.loads[i].height)
		if s != nil {
			s.Let(symbol(c), moment, units.LbFtPerFt, "Moment of the "+c.noun, c.onWall+" * ("+level+" + "+c.height+")", source)
		}
		g.include(moment, c)
	}
	return g
}
