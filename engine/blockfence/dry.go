package blockfence

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// The dry courses between two bond beams span vertically, held shut by weight alone. They collapse as two
// rigid pieces, hinged at both beams and at one joint between. The manual makes no such check, and this one
// gives no credit for the blocks' interlock. The top band governs, since it has the least weight on it.

// checksDryCourses reports whether the panel has dry courses, and the case asks for their check.
func (m *solver) checksDryCourses() bool {
	return m.hasDryCourses() && (m.in.basis == engine.Corrected || m.in.dryPressure.Known || m.site.soil.onDry > 0)
}

func (m *solver) hasDryCourses() bool { return m.site.z-m.site.grouted > 1e-9 }

// bandCourses returns how many dry courses lie together at the most. Where they do not divide evenly, that band is on top.
func (m *solver) bandCourses() float64 {
	dry := m.site.z - m.site.grouted
	return min(dry, search.Ceil(dry/float64(max(1, m.in.beams-1))))
}

// dryRatio returns the load of a load case on the dry courses, over that at which they collapse.
func (m *solver) dryRatio(s *calc.Sheet, c *loadCase) float64 {
	if !m.checksDryCourses() {
		return 0
	}
	band := m.dryBand(s)
	ratio := c.onDryCourses(s, band) / m.dryPressure(s, c, band)
	if m.site.soil.onDry > 0 {
		ratio += m.site.soil.onDry / m.dryMoment(s, c, band)
	}
	return ratio
}

// dryMoment returns the moment about their base that the lowest dry courses can take from soil. Wherever they
// open, that is no less than the weight on their base times the panel's thickness, or half of that in a cantilever.
func (m *solver) dryMoment(s *calc.Sheet, c *loadCase, band band) float64 {
	const meaning = "Moment of soil that the lowest dry courses can take"
	moment := c.Service.Dead * m.in.thickness / 12 * (band.weight + band.above)
	if m.in.beams == 1 {
		return s.Let("Mdry", moment/2, units.LbFtPerFt, meaning, "kD * t / 12 * (Wd + Wa) / 2", ownRule)
	}
	return s.Let("Mdry", moment, units.LbFtPerFt, meaning, "kD * t / 12 * (Wd + Wa)", ownRule)
}

// dryPressure returns the uniform pressure at which a band collapses.
func (m *solver) dryPressure(s *calc.Sheet, c *loadCase, band band) float64 {
	const capacity = "Pressure that the dry courses can take"
	in := &m.in
	t, h, ξ, kd := in.thickness/12, band.height, band.hinge, c.Service.Dead
	switch {
	case in.dryPressure.Known:
		return s.Given("pdry", in.dryPressure.Num, units.Psf, capacity, "given")
	case in.beams == 1:
		return s.Let("pdry", kd*t*(band.weight+band.above)/(h*h), units.Psf, capacity+", as a cantilever",
			"kD * t / 12 * (Wd + Wa) / hd^2", ownRule)
	}
	return s.Let("pdry", kd*2*t*band.resistance(ξ)/(h*h), units.Psf, capacity,
		"kD * 2 * t / 12 * ((Wa + Wd) / ξ + Wa / (1 - ξ)) / hd^2", ownRule)
}

// A band is the dry courses under the top bond beam. Its weights are for a foot of fence.
type band struct {
	foot, height  float64
	weight, above float64
	hinge         float64 // share of the height at which it opens
}

// resistance returns the work of lifting the weights, for a hinge at that share of the height.
func (b *band) resistance(ξ float64) float64 { return (b.above+b.weight)/ξ + b.above/(1-ξ) }

func (m *solver) dryBand(s *calc.Sheet) (b band) {
	const courses, foot, height, above = "Dry courses under the top beam", "Height of their base", "Their height", "Weight on them"
	in, f, w := &m.in, &m.site, &m.in.weight
	dry, hc, perFoot := f.z-f.grouted, in.Course/12, 12/in.BlockLength
	if in.beams == 1 { // the one beam is at the bottom
		n := s.Let("nd", dry, units.None, "Dry courses above the bond beam", "Z - Zg", "")
		b.foot = s.Let("z0", f.grouted*hc, units.Ft, foot, "Zg * hc / 12", "")
		b.height = s.Let("hd", f.h-b.foot, units.Ft, height, "H - z0", "")
		b.weight = s.Let("Wd", n*w.panel*perFoot, units.Plf, "Their weight", "nd * wpanel * 12 / w", "")
		b.above = s.Let("Wa", w.cap*perFoot, units.Plf, above, "wcap * 12 / w", "")
		b.hinge = s.Given("ξ", 1, units.None, "Share of their height at which they move most", "")
		return b
	}
	n := s.Let("nd", m.bandCourses(), units.None, courses,
		"min(Z - Zg, ceil((Z - Zg) / (Nbb - 1)))", "")
	b.foot = s.Let("z0", (f.z-2-n)*hc, units.Ft, foot, "(Z - 2 - nd) * hc / 12", "")
	b.height = s.Let("hd", n*hc, units.Ft, height, "nd * hc / 12", "")
	b.weight = s.Let("Wd", n*w.panel*perFoot, units.Plf, "Their weight", "nd * wpanel * 12 / w", "")
	b.above = s.Let("Wa", (2*(w.panel+w.grout)+w.cap)*perFoot, units.Plf, above+": the top beam and the cap",
		"(2 * (wpanel + wgrout) + wcap) * 12 / w", "")
	b.hinge = b.weakestJoint(s, n)
	return b
}

// weakestJoint returns where a band of n courses opens. With a cut course the joints
// could be anywhere, and so it is at the height of least resistance.
func (b *band) weakestJoint(s *calc.Sheet, n float64) float64 {
	const meaning = "Share of their height at which the weakest joint lies"
	least := s.Let("ξ0", 1/(1+math.Sqrt(b.above/(b.above+b.weight))), units.None,
		"Share of their height at which they resist least", "1 / (1 + sqrt(Wa / (Wa + Wd)))", ownRule)
	if s.If(n < 2, "nd < 2", "The band has no joint of its own") || s.If(n != math.Trunc(n), "nd > floor(nd)", "One of its courses is cut") {
		return s.Let("ξ", least, units.None, meaning, "ξ0", "")
	}
	const lowerJoint, upperJoint = "max(1, floor(ξ0 * nd)) / nd", "min(nd - 1, floor(ξ0 * nd) + 1) / nd"
	below := math.Floor(least * n)
	lower, upper := max(1, below)/n, min(n-1, below+1)/n
	s.Define("ξ1", lower, "The joint below that height", lowerJoint)
	s.Define("ξ2", upper, "The joint above it", upperJoint)
	if s.If(b.resistance(lower) < b.resistance(upper), "(Wa + Wd) / ξ1 + Wa / (1 - ξ1) < (Wa + Wd) / ξ2 + Wa / (1 - ξ2)",
		"The lower of the two nearest joints is the weaker") {
		return s.Let("ξ", lower, units.None, meaning, lowerJoint, "")
	}
	return s.Let("ξ", upper, units.None, meaning, upperJoint, "")
}
