package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/units"
)

// A block is hb high and bb wide, in feet, and lb thick, in inches.
type block struct{ hb, bb, lb float64 }

func (b block) square() bool {
	return b.hb == b.bb || (engine.Within(b.hb/b.bb) && engine.Within(b.bb/b.hb))
}

// A trial is one block with all its checks.
type trial struct {
	block
	engine.Review
	tooThin   bool // it fails a check of the concrete that thickness cures
	soilHolds bool // it passes the checks of its geometry and of the soil
	thickened bool // it is thicker than its strength needs, because no other block passes
	complete  bool // it could be built, so the fields below are set

	overburden
	hs, net, volume      float64 // soil cover, net area of the face, and yd³
	δw                   earth.Angle
	ka, kp, fah          float64
	fs, fsUndrained      float64
	displacement         float64
	vertical, horizontal bars
}

// leastFS returns the lesser of the factors of safety, drained and undrained.
func (t *trial) leastFS() float64 {
	if t.fsUndrained > 0 {
		return min(t.fs, t.fsUndrained)
	}
	return t.fs
}

// try checks a block, in the order of the report.
func (m *solver) try(s *calc.Sheet, t *trial, b block) {
	if m.trySoil(s, t, b); t.complete {
		m.concreteChecks(s, t)
	}
}

// trySoil is try without the checks of the concrete.
func (m *solver) trySoil(s *calc.Sheet, t *trial, b block) {
	*t = trial{block: b}
	t.Under(m.site.title)
	if t.complete = m.geometry(s, t); t.complete {
		m.soilChecks(s, t)
		t.soilHolds = t.Passes()
	}
}

// geometry checks the rules of Sections 5.2 and 5.3. It reports whether the
// block is near enough to them for the rest of the calculation to mean anything.
func (m *solver) geometry(s *calc.Sheet, t *trial) bool {
	const rules = "Section 5.2"
	in, p := &m.in, &m.site
	od := p.OD / 12
	s.Section("Block")
	s.Given("Hb", t.hb, units.Ft, "Height", "")
	s.Given("Bb", t.bb, units.Ft, "Width", "")
	s.Given("Lb", t.lb, units.In, "Thickness", "")
	t.hs = s.Let("Hs", m.depth+od/2-t.hb/2, units.Ft, "Soil cover", "zc + OD / 24 - Hb / 2", "Section A.3")
	t.net = s.Let("Anet", t.hb*t.bb-p.hole, units.Ft2, "Net area of the face", "Hb * Bb - Ap", "Eq. 3.3a")
	t.volume = s.Let("V", t.net*t.lb/(12*27), units.CY, "Concrete", "Anet * Lb / 12 / 27", "")

	needed := s.Let("Hreq", od+2*in.surround, units.Ft, "Size needed around the pipe", "OD / 12 + 2 * cmin", rules)
	short := s.Let("Hshort", min(t.hb, t.bb), units.Ft, "Shorter side", "min(Hb, Bb)", "")
	t.Limit(s, geometricMinimum, needed/short, "Hreq / Hshort")
	long := s.Let("Hlong", max(t.hb, t.bb), units.Ft, "Longer side", "max(Hb, Bb)", "")
	t.Limit(s, maximumSize, long/in.maxSize, "Hlong / Hmax")
	crown := s.Let("zreq", max(in.minDepth, od), units.Ft, "Depth needed to the crown", "max(zmin, OD / 12)", rules)
	t.Limit(s, pipeDepth, crown/m.depth, "zreq / zc")
	if s.If(m.keepsCover(t.hb), "zc + OD / 24 >= Hsmin + Hb / 2", "The block has its soil cover") && t.hs > 0 {
		t.Limit(s, soilCover, min(1, in.minCover/t.hs), "Hsmin / Hs")
	} else { // the cover may be zero or less, and give no ratio
		t.Limit(s, soilCover, m.coverRatio(s, t.hb), "zmreq / zm")
	}
	t.Limit(s, minimumThickness, in.minLength/t.lb, "Lmin / Lb")
	s.Given("db", in.bar.Diameter, units.In, "Bar diameter", "")
	fit := m.restraintLength(s) / t.lb
	t.Limit(s, restraintFit, fit, "Lreq / Lb")
	t.tooThin = !engine.Within(fit)
	m.checkRestraints(s, t)
	if s != nil {
		s.If(t.hs >= 0, "Hs >= 0", "The block is below the ground")
		s.If(short > od, "Hshort > OD / 12", "The block is larger than the pipe")
	}
	return t.Passes() || (t.hs >= 0 && short > od && m.shearDepth(nil, t.lb) > 0)
}

// coverRatio compares the depth that a block of this height needs at its center with the depth it has.
func (m *solver) coverRatio(s *calc.Sheet, hb float64) float64 {
	needed := s.Let("zmreq", m.in.minCover+hb/2, units.Ft, "Depth needed to the block's center, for its soil cover",
		"Hsmin + Hb / 2", "Section 5.2")
	return needed / s.Let("zm", m.depth+m.site.OD/24, units.Ft, "Depth to its center", "zc + OD / 24", "")
}

// keepsCover reports whether a block of this height has its soil cover.
func (m *solver) keepsCover(hb float64) bool { return engine.Within(m.coverRatio(nil, hb)) }

// restraintLength returns the thickness that holds the restraints and the bars. For a pull, the active half holds the
// restraints and the passive half two layers of bars. For either direction, the restraints lie between two mats.
func (m *solver) restraintLength(s *calc.Sheet) float64 {
	const meaning = "Thickness needed for the restraints and bars"
	in, band := &m.in, m.site.band
	if in.closedValve {
		return s.Let("Lreq", band+2*(2*in.bar.Diameter+in.cc), units.In, meaning, "Wtot + 2 * (2 * db + cc)", ownRule)
	}
	return s.Let("Lreq", 2*(max(band, 2*in.bar.Diameter)+in.cc), units.In, meaning,
		"2 * (max(Wtot, 2 * db) + cc)", "Section 5.3")
}

// cause returns the check to name for the block. Displacement soars as the soil
// nears failure, so where both fail it is the soil's capacity that is named.
func (m *solver) cause(t *trial) engine.Check {
	if t.Worst() == displacement && !engine.Within(m.in.fsMin/t.fs) {
		return soilCapacity
	}
	return t.Worst()
}

// govern makes the cause of a trial's failure, or its highest check, the one that governs a case.
func (m *solver) govern(v *engine.Verdict, t *trial) { v.LimitedBy(m.cause(t), t.LoadCase()) }

// strength is Check for the checks that decide the thickness.
func (t *trial) strength(s *calc.Sheet, check engine.Check, ratio float64, formula string) {
	if !engine.Within(t.Check(s, check, ratio, formula)) {
		t.tooThin = true
	}
}
