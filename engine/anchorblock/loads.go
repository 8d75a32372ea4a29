package anchorblock

import (
	"math"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pipe"
	"github.com/designtab/designtab/engine/units"
)

// ownRule is the source of a step that is not the report's or a code's.
const ownRule = "the model's own rule"

// A loadCase is one way in which the pipeline loads the block.
type loadCase struct {
	symbol, name string
	title        string // as a table names it
	note         string // for a case that it governs
}

var (
	inService = loadCase{symbol: "Tpull", title: "Service", name: "pull of the pipe in service"}
	asGiven   = loadCase{symbol: "Tgiven", title: "Design force", name: "given design force",
		note: "the block is designed for the given force, in place of the report's thermal and Poisson force"}
	valveShut = loadCase{symbol: "Tvalve", title: "Closed valve", name: "closed valve",
		note: "the thrust on the closed valve governs, a load case that is beyond the report"}
	underTest = loadCase{symbol: "Ttest", title: "Hydrostatic test", name: "hydrostatic test",
		note: "the hydrostatic test governs, a load case that is beyond the report"}
	testOnValve = loadCase{symbol: "Ttv", title: "Test against the valve", name: "hydrostatic test against the closed valve",
		note: "the test against the closed valve governs, a load case that is beyond the report"}
)

// loads are the load cases of a site, and the worst of them.
type loads struct {
	force     float64
	governing *loadCase
	title     string       // of the one that governs, where there are several
	listed    []listedLoad // kept only for a sheet
}

// A listedLoad is a load case as the sheet prints it.
type listedLoad struct {
	*loadCase
	force           float64
	formula, source string
}

// add records a load case. Of two equal forces, the earlier governs.
func (l *loads) add(s *calc.Sheet, c *loadCase, force float64, formula, source string) {
	if s != nil {
		l.listed = append(l.listed, listedLoad{loadCase: c, force: force, formula: formula, source: source})
	}
	if l.governing == nil {
		l.force, l.governing = force, c
		return
	}
	if force > l.force {
		l.force, l.governing = force, c
	}
	l.title = l.governing.title
}

// list puts the load cases on the sheet, names the one that governs, and gives its force the symbol T.
func (l *loads) list(s *calc.Sheet) {
	if only := l.listed[0]; len(l.listed) == 1 {
		s.Let("T", only.force, units.Lb, "Axial force, from the only load case", only.formula, only.source)
	} else {
		var symbols []string
		for _, c := range l.listed {
			s.Let(c.symbol, c.force, units.Lb, "Load case: "+c.name, c.formula, c.source)
			symbols = append(symbols, c.symbol)
		}
		s.Let("T", l.force, units.Lb, "Axial force", "max("+strings.Join(symbols, ", ")+")", "")
	}
	s.Say("The governing load case is the " + l.governing.name + ".")
}

// pressures are those of the pipe in service, in psi.
type pressures struct{ working, surge float64 }

// ratePipe works out the pipe's section and pressures, and holds them to its class (Section 2.2.1).
func (p *site) ratePipe(s *calc.Sheet, in *inputs) bool {
	od, made := in.size.OutsideDiameter(in.series)
	if !made && !in.od.Known {
		return p.refuse("this size is not made in this series")
	}
	s.Section("Axial force")
	p.Pipe = pipe.New(s, s.Given("OD", in.od.Or(od), units.In, "Outside diameter", ""), in.dr)
	resin := [...]string{pipe.PE4710: "PE4710, Table 2.1", pipe.PE100: "PE100, 8 MPa", pipe.PE80: "PE80, 6.3 MPa (recalled)"}[in.resin]
	pc := p.PressureClass(s, lookUp(s, "HDS", in.hds, in.resin.DesignStress(), units.Psi, "Design stress", resin))
	limit, class := pc, "PC"
	if in.resin == pipe.PE80 && !in.hds.Known {
		rated, formula := pipe.RatedClass(s, pc)
		pc = s.Let("PC", rated, units.Psi, "Pressure class as rated, in round bars", formula, ownRule)
		limit = pc
	} else if in.hds.Known && in.basis == engine.Corrected {
		limit, class = pipe.RatedClass(s, pc)
	}
	if !in.working.Known || !in.surge.Known {
		s.Given("kp", in.pressureShare, units.None, "Share of the pressure class", "Table 5.3")
	}
	p.working = pressure(s, "WP", "Working pressure", in.working, in.pressureShare*pc)
	p.surge = pressure(s, "Pos", "Occasional surge", in.surge, in.pressureShare*pc)

	const byResin, byStress = " of {}, which dr and resin set", " of {}, which dr and design_stress set"
	const (
		working = "the working pressure is above the pipe's pressure class"
		surge   = "working and surge pressure together are above twice the pipe's pressure class"
		test    = "test_pressure is above twice the pipe's pressure class"
	)
	for _, bound := range [...]struct {
		ratio             float64
		byResin, byStress string
	}{
		{ratio: p.working / limit, byResin: working + byResin, byStress: working + byStress},
		{ratio: (p.working + p.surge) / (2 * limit), byResin: surge + byResin, byStress: surge + byStress},
		{ratio: in.testPressure.Or(0) / (2 * limit), byResin: test + byResin, byStress: test + byStress},
	} {
		if engine.Within(bound.ratio) {
			continue
		}
		p.refusalValue = units.Psi.Of(limit)
		if in.hds.Known {
			return p.refuse(bound.byStress)
		}
		return p.refuse(bound.byResin)
	}
	if s != nil {
		s.Assume("WP <= "+class, "The working pressure is within the pipe's class")
		s.Assume("WP + Pos <= 2 * "+class, "With the surge it is within twice the class")
		if in.testPressure.Known {
			s.Assume("Ptest <= 2 * "+class, "The test pressure is within twice the class")
		}
	}
	return true
}

func pressure(s *calc.Sheet, symbol, meaning string, given engine.Value, implied float64) float64 {
	if given.Known {
		return s.Given(symbol, given.Num, units.Psi, meaning, "input")
	}
	return s.Let(symbol, implied, units.Psi, meaning, "kp * PC", "Table 5.3")
}

// findLoads works out each load case, and keeps the worst (Section 2).
func (p *site) findLoads(s *calc.Sheet, in *inputs) bool {
	switch {
	case in.σT.Known || in.zone != (zone{}):
		p.pipeLoads(s, in)
	case in.closedValve || in.testPressure.Known:
		return p.refuse("closed_valve and test_pressure add to the thermal force, so give zone or thermal_stress")
	default:
		s.Section("Load cases")
		p.add(s, &asGiven, in.designForce.Num, "", "input")
	}
	if s != nil {
		p.list(s)
	}
	if p.force < 1 {
		return p.refuse("without pressure or thermal stress there is no force to anchor")
	}
	p.presumptive = s.Let("Hpre", math.Sqrt(p.force/in.qPresumed), units.Ft,
		"Square size by presumptive pressure, for comparison", "sqrt(T / qall)", "Section 2.3")
	return true
}

// pipeLoads adds the load cases of a pipe whose thermal stress is known.
func (p *site) pipeLoads(s *calc.Sheet, in *inputs) {
	σT := in.zone.typical
	if in.bestPractice {
		σT = in.zone.best
	}
	σT = lookUp(s, "σT", in.σT, σT, units.Psi, "Thermal stress", "Table 2.2")
	poisson, thermal := p.PoissonForce(s, p.working, p.surge, in.νlong, in.νshort), p.ThermalForce(s, σT)
	p.σT, p.pull = engine.Some(σT), engine.Some(thermal+poisson)
	p.peq = engine.Some(p.EquivalentPressure(s, σT, in.νlong))

	s.Section("Load cases")
	if in.designForce.Known {
		pull := s.Let("Tpipe", thermal+poisson, units.Lb, "Pull of the pipe, for comparison", "FT + Fν", "Eq. 2.1")
		p.underPull = !engine.Within(pull / (in.designForce.Num + 0.5)) // tables print whole pounds
		p.add(s, &asGiven, in.designForce.Num, "", "input")
	} else {
		p.add(s, &inService, thermal+poisson, "FT + Fν", "Eq. 2.1")
	}
	test := in.testPressure
	if test.Known {
		p.add(s, &underTest, thermal+p.TestForce(s, test.Num, in.νshort), "FT + Fνtest", ownRule)
	}
	if in.closedValve {
		area := p.ThrustArea(s)
		p.add(s, &valveShut, thermal+(p.working+p.surge)*area, "FT + (WP + Pos) * Ao", ownRule)
		if test.Known {
			p.add(s, &testOnValve, thermal+test.Num*area, "FT + Ptest * Ao", ownRule)
		}
	}
}
