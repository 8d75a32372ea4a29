package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// justify names what rules out the next cheaper block, and shows it on the sheet.
func (m *solver) justify(s *calc.Sheet, v *engine.Verdict, best, rival *trial) {
	in := &m.in
	byThickness := m.faceGiven() || best.thickened
	if best.thickened && !m.faceGiven() {
		s.Section("Why this face")
		s.Say("No block passes at the thickness that its strength needs. Of the thicker ones, this takes the least concrete.")
	} else if !m.faceGiven() {
		s.Section("Why not a smaller face")
		if rival.hb == 0 {
			v.LimitedBy(geometricMinimum, "")
			s.Say("A smaller block would leave less than {} of concrete around the pipe.", units.Ft.Of(in.surround))
		} else {
			m.govern(v, rival)
			m.reject(s, rival.block)
			if !m.rectangular() && !m.given.length.Known {
				s.Say("A square block is not thickened just for its weight, where a larger one will do.")
			}
		}
	}
	if m.given.length.Known || (s == nil && !byThickness) {
		return
	}
	s.Section("Why not thinner")
	thinner := block{hb: best.hb, bb: best.bb, lb: best.lb - in.lengthStep}
	limit, loadCase := minimumThickness, ""
	if thinner.lb <= 0 || !engine.Within(in.minLength/thinner.lb) {
		s.Say("No block is thinner than {}.", units.In.Of(in.minLength))
	} else {
		var t trial
		m.try(nil, &t, thinner)
		limit, loadCase = m.cause(&t), t.LoadCase()
		m.reject(s, thinner)
	}
	if byThickness {
		v.LimitedBy(limit, loadCase)
	}
}

func (m *solver) reject(s *calc.Sheet, b block) {
	s.Say("A block {} high, {} wide and {} thick fails:",
		units.Ft.Of(b.hb), units.Ft.Of(b.bb), units.In.Of(b.lb))
	s.Reject(func(s *calc.Sheet) { m.try(s, &trial{}, b) })
}

// giveUp says why no block passes, from the one that came nearest.
func (m *solver) giveUp(s *calc.Sheet, v *engine.Verdict, nearest *trial) {
	taller := block{hb: nearest.hb + m.in.sizeStep, bb: nearest.bb + m.in.sizeStep, lb: nearest.lb}
	coverBound := !m.rectangular() && !m.keepsCover(taller.hb)
	remedy := m.noSolution(v, nearest, coverBound)
	if v.Governs == m.cause(nearest) {
		v.LoadCase = nearest.LoadCase()
	}
	if m.in.basis == engine.Corrected { // the report's tables keep their one footnote
		v.Note(remedy)
		if v.Governs == displacement {
			v.Note(engine.Advice + "a greater max_displacement, if the joints can open farther")
		}
	}
	m.noteWater(v, nearest)
	if s == nil {
		return
	}
	m.try(s, nearest, nearest.block)
	s.Section("Why no block passes")
	s.Say("The calculation above is for the block that comes nearest.")
	m.reject(s, nearest.block)
	if coverBound && m.keepsCover(nearest.hb) {
		m.reject(s, taller)
	}
}

// noSolution gives the verdict its reason, and returns what the user could change, as engine.Advice.
func (m *solver) noSolution(v *engine.Verdict, nearest *trial, coverBound bool) (remedy string) {
	in, worst := &m.in, m.cause(nearest)
	cover := units.Ft.Of(in.minCover)
	switch {
	case !m.keepsCover(nearest.hb):
		v.NoSolution(soilCover, "even the lowest block would have less than {} of soil above it", cover)
		return "try a greater depth"
	case !engine.Within(max(in.minDepth, m.site.OD/12) / m.depth):
		v.NoSolution(pipeDepth, "the pipe needs at least {} of cover, and one diameter", units.Ft.Of(in.minDepth))
		return "try a greater depth"
	case nearest.tooThin:
		v.NoSolution(worst, "no thickness allowed holds the restraints and has the strength")
		return "try a greater thickness or max_thickness, concrete_strength or restraint_capacity"
	case worst == restraintCapacity || worst == restraintRows || worst == minimumSteel || worst == barLayout ||
		(worst == development && m.given.hooks.Known):
		v.NoSolution(worst, "the details that are given do not suit any block that passes otherwise")
		return "try leaving them out, so that they are solved"
	case worst == barSpacing || worst == development:
		v.NoSolution(worst, "bars of this size do not fit in any block that passes otherwise")
		return "try another bar size, or a greater max_size"
	case coverBound:
		v.NoSolution(worst, "a square block large enough would have less than {} of soil above it", cover)
		return "try shape=wide, a greater depth, or stronger backfill"
	}
	v.NoSolution(worst, "no block up to {} passes with {} of soil above it", units.Ft.Of(in.maxSize), cover)
	if !m.rectangular() {
		return "try a greater max_size, shape=wide, a greater depth, or stronger backfill"
	}
	return "try a greater max_size, a greater depth, or stronger backfill"
}
