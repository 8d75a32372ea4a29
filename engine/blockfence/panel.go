package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// checkPanel checks the bond beams as simple spans, the dry courses between them, and the wings that they bear on.
func (m *solver) checkPanel(s *calc.Sheet, b *bay, c *loadCase) {
	in, f, r := &m.in, &m.site, &b.ratios
	mean, peak := c.onPanel(s, b)
	whole := mean * b.spacing * f.h * b.spacing / 8
	moment := m.beamMoment(s, b, c, whole)
	if f.soil.onDry > 0 {
		moment = s.Let("Mpanel", moment+b.soilOnUpperBeam*c.beam.Tension/f.beam.plain.Tension, units.LbFt,
			"With the soil's, raised by the credit that it does not earn", "Mpanel + Mup * Mtbb / Mtb0", ownRule)
	}
	b.check(s, beamCompression, &r.beamCompression, moment/c.beam.Compression, "Mpanel / Mcbb")
	b.check(s, beamTension, &r.beamTension, moment/c.beam.Tension, "Mpanel / Mtbb")

	onWing := "0.5 * pmax * Lc"
	if f.soil.pushes {
		m.checkLowestBeam(s, b, c, whole)
		onWing = "0.5 * (pmax + σ) * Lc"
	}
	reaction := s.Let("Swreq", 0.5*(peak+f.soil.foot)*(b.spacing-in.PostLength/12), units.Plf,
		"Shear on the wings", onWing, shear)
	b.check(s, wingShear, &r.wingShear, reaction/f.wing, "Swreq / Swing")

	if m.checksDryCourses() {
		formula := "pd / pdry"
		if s != nil {
			m.dryRatio(s, c)
		}
		if f.soil.onDry > 0 {
			formula = "(pd + pdry * Mds / Mdry) / pdry"
		}
		b.check(s, dryCourses, &r.dryCourses, c.dry, formula)
	}
}

// beamMoment returns the moment in the worst bond beam, from that of the whole panel over the post spacing.
// Of two beams, statics gives the top one more than its tributary share, but on a span that is shorter than the spacing.
func (m *solver) beamMoment(s *calc.Sheet, b *bay, c *loadCase, whole float64) float64 {
	const meaning = "Moment in the worst bond beam"
	if s != nil {
		m.beamShares(s, c)
	}
	if c.byStatics == 0 {
		return s.Let("Mpanel", c.share*whole, units.LbFt, meaning, "ηb * p * Ta * Ps / 8", example)
	}
	span := m.in.BearingSpan(s, b.spacing) / b.spacing
	return s.Let("Mpanel", max(c.share, c.byStatics*span*span)*whole, units.LbFt, meaning,
		"max(ηb, ηs * (Lbr / Ps)^2) * p * Ta * Ps / 8", ownRule)
}

// checkLowestBeam checks the beam that the soil pushes hardest. It is the bottom bond beam too, whose
// tributary share of the load on the panel is never more than an equal one.
func (m *solver) checkLowestBeam(s *calc.Sheet, b *bay, c *loadCase, whole float64) {
	share := whole / float64(m.in.beams)
	var moment float64
	if m.separatesSoil() {
		moment = s.Let("Mlow", share+b.soilOnBeam*c.beam.Tension/m.site.beam.plain.Tension, units.LbFt,
			"Moment in the lowest beam, with the soil's raised by the credit that it does not earn",
			"p * Ta * Ps / (8 * Nbb) + Mret * Mtbb / Mtb0", ownRule)
	} else {
		moment = s.Let("Mlow", share+b.soilOnBeam, units.LbFt,
			"Moment in the lowest beam, with the soil's", "p * Ta * Ps / (8 * Nbb) + Mret", retention)
	}
	b.check(s, retainingBeam, &b.ratios.retainingBeam, moment/c.beam.Least(), "Mlow / min(Mcbb, Mtbb)")
}

const worstShare = "Share of the load in the worst bond beam"

// A beamLayout is where the bond beams lie, in feet: the top one's center, the distance between centers, and the
// height above which the load goes to the top one. The inner beams are evenly spaced.
type beamLayout struct{ top, apart, edge float64 }

// beamShares returns the share of a panel's load that its worst bond beam takes: the load as far as halfway to the
// next, unless it is shared equally. On the corrected basis it also returns the top one's share by statics, if there are two.
func (m *solver) beamShares(s *calc.Sheet, c *loadCase) (share, byStatics float64) {
	in := &m.in
	n, hc := float64(in.beams), in.Course/12
	if in.beams == 1 || c.byManual {
		return s.Let("ηb", 1/n, units.None, worstShare, "1 / Nbb", example), 0
	}
	var l beamLayout
	l.top = s.Let("yb", (m.site.z-1)*hc, units.Ft, "Height of the top beam's center", "(Z - 1) * hc / 12", "")
	l.apart = s.Let("ab", (l.top-hc)/(n-1), units.Ft, "Distance between the beams' centers", "(yb - hc / 12) / (Nbb - 1)", "")
	l.edge = s.Let("yt", l.top-l.apart/2, units.Ft, "Height above which the load goes to the top beam", "yb - ab / 2", "")
	share = c.tributaryShare(s, l)
	if in.beams == 2 && in.basis == engine.Corrected {
		byStatics = s.Let("ηs", (c.panelArm(s)-hc)/l.apart, units.None,
			"Share of the load in the top beam, by statics", "(zp - hc / 12) / ab", ownRule)
	}
	return share, byStatics
}
