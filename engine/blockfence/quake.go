package blockfence

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/seismic"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

// A quake is the earthquake on the fence, with its forces at service level.
type quake struct {
	seismic.Load
	pressure float64 // the mean over a panel
	onPost   float64 // of the post's own weight

	panel, post heightSums // of one block's length of panel, and of a post; on the corrected basis
}

// heightSums are the sums over some weights of weight times height, and of weight times the square of height.
// A force that grows with both has its resultant at the second over the first.
type heightSums struct{ first, second float64 }

const byHeight = "ASCE 7 12.8.3"

// prepareQuake finds the earthquake, if the case gives one, and reports whether the method covers it.
func (m *solver) prepareQuake(s *calc.Sheet, v *engine.Verdict) (ok bool) {
	in, f, w, q := &m.in, &m.site, &m.in.weight, &m.site.quake
	if !in.quake.Given() {
		v.Note("earthquake is not checked without sds, or ss and site_class")
		return true
	}
	if q.Load, ok = in.quake.Load(s, v, fence.Edition(in.wind.Code), f.h); !ok {
		return false
	}
	if f.soil.pushes {
		v.Note("the pressure that an earthquake adds to the retained soil's is not checked")
	}
	panel := s.Let("wq", (f.z*w.panel+f.grouted*w.grout+w.cap)*12/(in.BlockLength*f.h), units.Psf,
		"Weight of a square foot of panel", "(Z * wpanel + Zg * wgrout + wcap) * 12 / (w * H)", "")
	q.pressure = s.Let("pq", seismic.Service*q.Coefficient*panel, units.Psf,
		"Mean pressure of the earthquake on a panel, service level", "0.7 * Cs * wq", "ASCE 7 2.4")

	// A block's weight that is understated is safe against wind, but not here. The sources give none for the large one.
	area := in.PostLength*in.PostDepth() - (in.PostLength-f.section.Bs)*in.thickness
	solid := s.Let("wsolid", in.γc*area*in.Course/1728, units.Lb, "Weight of a solid post block, less its notches",
		"wc * (Pl * Pd - 2 * Pnd * t) * hc / 1728", ownRule)
	post := s.Let("Wq", f.zp*max(w.post+in.fill.Or(in.Post.Fill), solid)+w.cap, units.Lb,
		"Weight of a post that shakes", "Zp * max(wpost + wfill, wsolid) + wcap", "")
	q.onPost = s.Let("Vqpost", seismic.Service*q.Coefficient*post, units.Lb,
		"Earthquake force of the post itself, service level", "0.7 * Cs * Wq", "ASCE 7 2.4")
	if in.basis == engine.Corrected {
		m.weighByHeight(s, post-w.cap)
		m.noteBarSpacing(v)
	}
	return true
}

// weighByHeight sums the weights of a panel, and of a post that weighs so much without its cap. The caps and the
// bond beams lift the resultant a little above two thirds of the height. Grout beside soil would lower it, and is left out.
func (m *solver) weighByHeight(s *calc.Sheet, post float64) {
	in, f, w, q := &m.in, &m.site, &m.in.weight, &m.site.quake
	n, hc := float64(in.beams), in.Course/12
	stack := s.Let("ys", f.h-in.Cap/12, units.Ft, "Height of a panel under its cap", "H - hcap / 12", "")
	top := s.Let("yc", f.h-in.Cap/24, units.Ft, "Height of the cap's center", "H - hcap / 24", "")
	spread := s.Let("yg", (stack-2*hc)*math.Sqrt((n+1)/(12*max(1, n-1))), units.Ft,
		"Standard deviation of the heights of the bond beams", "(ys - 2 * hc / 12) * sqrt((Nbb + 1) / (12 * max(1, Nbb - 1)))", "")
	blocks, grout := f.z*w.panel, 2*n*w.grout
	q.panel.first = s.Let("W1", (blocks+grout)*stack/2+w.cap*top, units.LbFt,
		"Sum of weight times height, in one block's length", "(Z * wpanel + 2 * Nbb * wgrout) * ys / 2 + wcap * yc", byHeight)
	q.panel.second = s.Let("W2", blocks*stack*stack/3+grout*(stack*stack/4+spread*spread)+w.cap*top*top, units.None,
		"The same with the square of the height, in lb-ft²",
		"Z * wpanel * ys^2 / 3 + 2 * Nbb * wgrout * (ys^2 / 4 + yg^2) + wcap * yc^2", byHeight)
	stack, top = f.ph-in.Cap/12, f.ph-in.Cap/24
	q.post.first = s.Let("W1p", post*stack/2+w.cap*top, units.LbFt,
		"Sum of weight times height, in a post", "(Wq - wcap) * (PH - hcap / 12) / 2 + wcap * (PH - hcap / 24)", byHeight)
	q.post.second = s.Let("W2p", post*stack*stack/3+w.cap*top*top, units.None, "The same with the square of the height, in lb-ft²",
		"(Wq - wcap) * (PH - hcap / 12)^2 / 3 + wcap * (PH - hcap / 24)^2", byHeight)
}

// noteBarSpacing notes bond beams that are farther apart than the masonry code allows in an earthquake.
func (m *solver) noteBarSpacing(v *engine.Verdict) {
	const widest = 48 // inches
	in, f := &m.in, &m.site
	apart := (m.bandCourses() + 2) * in.Course
	if in.quake.ReachesCategoryC(fence.Edition(in.wind.Code), f.quake.SDS) && !engine.Within(apart/widest) {
		v.Note("from seismic design category C on, TMS 402 (recalled) asks for horizontal bars at most {} apart, "+
			"and these bond beams are farther apart", units.In.Of(widest))
	}
}

// quakeDead returns the share of the self-weight that resists an earthquake.
func (m *solver) quakeDead(s *calc.Sheet) float64 {
	f := &m.site
	s.Bind("kD", f.kd)
	return s.Let("kD", max(0, min(f.kd, wind.ServiceDead)-seismic.Service*seismic.Vertical*f.quake.SDS), units.None,
		"Share of the self-weight that resists, less vertical shaking",
		"max(0, min(kD, 0.6) - 0.7 * 0.2 * SDS)", "ASCE 7 2.4")
}

// quakeLoad is the earthquake as the load of a load case. It grows linearly with height.
type quakeLoad struct{ m *solver }

func (e quakeLoad) showCredits(s *calc.Sheet, c *loadCase) {
	const uncredited = ", without Allan Block's credit"
	e.m.quakeDead(s)
	s.Let("Mcbb", c.beam.Compression, units.LbFt, "Allowable moment of a bond beam in compression"+uncredited, "Mcb0", "")
	s.Let("Mtbb", c.beam.Tension, units.LbFt, "Allowable moment of a bond beam in tension"+uncredited, "Mtb0", "")
	s.Let("Mcp", c.post.Compression, units.LbFt, "Allowable moment of a post in compression"+uncredited, "Mc", "")
	s.Let("Mtp", c.post.Tension, units.LbFt, "Allowable moment of a post in tension"+uncredited, "Mt", "")
}

func (e quakeLoad) onPanel(s *calc.Sheet, _ *bay) (mean, peak float64) {
	pq := e.m.site.quake.pressure
	return s.Let("p", pq, units.Psf, meanPressure, "pq", ""), s.Let("pmax", 2*pq, units.Psf, peakPressure, "2 * pq", byHeight)
}

func (e quakeLoad) onPost(s *calc.Sheet, b *bay) fence.Action {
	const meaning = "Their moment at the footing"
	in, f, q := &e.m.in, &e.m.site, &e.m.site.quake
	panel := s.Let("Vqp", q.pressure*f.h*b.blocks*in.BlockLength/12, units.Lb,
		"Earthquake force of a panel", "pq * H * s * w / 12", "")
	v := s.Let("Vq", panel+q.onPost, units.Lb, "With that of the post", "Vqp + Vqpost", "")
	uniform := panel*q.Arm + q.onPost*2*f.ph/3
	if in.basis == engine.Published {
		return fence.Action{Shear: v, Moment: s.Let("Mq", uniform, units.LbFt, meaning, "Vqp * zq + Vqpost * 2 * PH / 3", byHeight)}
	}
	arm := s.Let("zW", (b.blocks*q.panel.second+q.post.second)/(b.blocks*q.panel.first+q.post.first), units.Ft,
		"Height of their resultant, by the real weights", "(s * W2 + W2p) / (s * W1 + W1p)", byHeight)
	return fence.Action{Shear: v, Moment: s.Let("Mq", max(uniform, v*arm), units.LbFt, meaning,
		"max(Vqp * zq + Vqpost * 2 * PH / 3, Vq * zW)", byHeight)}
}

func (quakeLoad) symbols() (shear, moment string) { return "Vq", "Mq" }

func (e quakeLoad) onDryCourses(s *calc.Sheet, b band) float64 {
	f := &e.m.site
	zd := s.Let("zd", b.foot+b.height*(1+b.hinge)/3, units.Ft,
		"Height at which the pressure does its mean work on them", "z0 + hd * (1 + ξ) / 3", ownRule)
	return s.Let("pd", 2*f.quake.pressure*zd/f.h, units.Psf, "Pressure on those courses", "2 * pq * zd / H", byHeight)
}

// tributaryShare weighs the top beam's part. Each weight shakes in proportion to its height, and the cap and grout are heavy.
func (e quakeLoad) tributaryShare(s *calc.Sheet, l beamLayout) float64 {
	in, f, w := &e.m.in, &e.m.site, &e.m.in.weight
	hc, h := in.Course/12, f.h
	stack := s.Let("yz", f.z*hc, units.Ft, "Height of the courses", "Z * hc / 12", "")
	whole := s.Let("WH", (f.z*w.panel+2*float64(in.beams)*w.grout)*stack/2+w.cap*h, units.LbFt,
		"Sum of weight times height, with the cap at the very top", "(Z * wpanel + 2 * Nbb * wgrout) * yz / 2 + wcap * H", byHeight)
	above := s.Let("WHtop", w.panel*(stack*stack-l.edge*l.edge)/(2*hc)+2*w.grout*l.top+w.cap*h, units.LbFt,
		"The part of it above yt", "wpanel * (yz^2 - yt^2) / (2 * hc / 12) + 2 * wgrout * yb + wcap * H", byHeight)
	top := s.Let("ηtop", above/whole, units.None, "Share of the earthquake in the top beam", "WHtop / WH", ownRule)
	return s.Let("ηb", max(top, 2*l.apart*(l.top-l.apart)/(h*h)), units.None,
		worstShare+", by tributary height", "max(ηtop, 2 * ab * (yb - ab) / H^2)", ownRule)
}

func (e quakeLoad) panelArm(s *calc.Sheet) float64 {
	sums := e.m.site.quake.panel
	return s.Let("zp", sums.second/sums.first, units.Ft, "Height of the resultant on a panel", "W2 / W1", byHeight)
}
