package anchorblock

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pipe"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// A site is all that can be known before a depth and a block are chosen.
type site struct {
	refusal      string         // why the method does not apply; the other fields are then unset
	refusalValue units.Quantity // for the {} in it

	pipe.Pipe
	pressures
	loads
	underPull   bool         // the given design force is less than the pipe's own pull
	σT, pull    engine.Value // the thermal stress and the pipe's own pull, unless only a design force is given
	peq         engine.Value
	presumptive float64

	backfill

	hole                   float64 // area of the pipe in the block's face, ft²
	perRow                 float64 // restraints that fit in a row
	restraints, rows, band float64 // band is the length of pipe that the rows take
	minSize, minDepth      float64
	lengths                search.Steps // thicknesses worth trying
	lastSection            shearSection
}

// prepareSite works out the site, unless the last case's still holds. It reports whether the method applies.
func (m *solver) prepareSite(s *calc.Sheet, v *engine.Verdict) bool {
	p, in := &m.site, &m.in
	changed := s != nil || *in != m.siteOf
	if changed {
		*p, m.siteOf = site{}, *in
		if p.ratePipe(s, in) && p.findLoads(s, in) && p.settleSoil(s, in, &m.wedges) {
			p.limits(s, in)
		}
	}
	if p.refusal != "" {
		v.OutOfRange(p.refusal, p.refusalValue)
		return false
	}
	if g, was := &m.given, &m.fitOf; changed || g.restraints != was.restraints || g.rows != was.rows || g.length != was.length {
		was.restraints, was.rows, was.length = g.restraints, g.rows, g.length
		m.fitRestraints(s)
		m.chooseLengths()
	}
	m.out.setSite(p)
	return true
}

func (p *site) refuse(reason string) bool {
	p.refusal = reason
	return false
}

// lookUp returns the value that the user gave, or else the one from the report's table.
func lookUp(
	s *calc.Sheet, symbol string, given engine.Value, tabled float64, u units.Unit, meaning, table string,
) float64 {
	if given.Known {
		table = "input"
	}
	return s.Given(symbol, given.Or(tabled), u, meaning, table)
}

// fitRestraints counts the flex restraints and their rows, unless they are given (Section 4.3.1).
func (m *solver) fitRestraints(s *calc.Sheet) {
	p, in, given := &m.site, &m.in, &m.given
	s.Section("Flex restraints")
	if given.restraints.Known {
		p.restraints = s.Given("nr", given.restraints.Num, units.None, "Restraints", "input")
	} else {
		p.restraints = s.Let("nr", search.Ceil(p.force/in.restraint), units.None, "Restraints needed", "ceil(T / Tr)", "Eq. B.1")
	}
	s.Let("nper", p.perRow, units.None, "Restraints that fit in a row", "floor(π * OD / Lr)", "Eq. B.2")
	s.Assume("nper >= 1", "A restraint fits around the pipe")
	if given.rows.Known {
		p.rows = s.Given("nrow", given.rows.Num, units.None, "Rows", "input")
	} else {
		p.rows = s.Let("nrow", search.Ceil(p.restraints/p.perRow), units.None, "Rows", "ceil(nr / nper)", "Section 4.3.1")
	}
	band := s.Let("Wtot", in.wr*p.rows+in.sr*(p.rows-1), units.In, "Width of the rows",
		"Wr * nrow + Sr * (nrow - 1)", "Eq. 4.2")
	if band != p.band {
		p.band, p.lastSection = band, shearSection{}
	}
	if in.closedValve {
		s.Say("A valve can be shut against pressure from either side, so the block takes T in either direction. " +
			"The restraints are centered in its thickness, and both faces have the bars.")
	}
}

// checkRestraints checks the restraints and the rows that are given. Those that are solved pass.
func (m *solver) checkRestraints(s *calc.Sheet, t *trial) {
	p := &m.site
	if m.given.restraints.Known {
		t.Limit(s, restraintCapacity, p.force/(p.restraints*m.in.restraint), "T / (nr * Tr)")
	}
	if m.given.rows.Known {
		t.Limit(s, restraintRows, p.restraints/(p.rows*p.perRow), "nr / (nrow * nper)")
	}
}

// limits works out the smallest block and the shallowest pipe (Section 5.2).
func (p *site) limits(s *calc.Sheet, in *inputs) {
	if p.perRow = search.Floor(math.Pi * p.OD / in.lr); p.perRow < 1 {
		p.refuse("one restraint is longer than the pipe's circumference")
		return
	}
	s.Section("Geometric minimum")
	od := p.OD / 12
	p.hole = s.Let("Ap", math.Pi*od*od/4, units.Ft2, "Area of the pipe in the face", "π * (OD / 12)^2 / 4", "Eq. 3.3a")
	p.minSize = s.Let("Hmin", search.RoundUp(od+2*in.surround, in.sizeStep), units.Ft, "Smallest block",
		"roundup(OD / 12 + 2 * cmin, ΔH)", "Section 5.2")
	p.minDepth = s.Let("zleast", search.RoundUp(max(in.minDepth, od, in.minCover+(p.minSize-od)/2), in.sizeStep),
		units.Ft, "Minimum depth to the crown for that block",
		"roundup(max(zmin, OD / 12, Hsmin + (Hmin - OD / 12) / 2), ΔH)", "Section 5.2")
}
