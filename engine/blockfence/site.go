package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

// A site is what a case knows before it has a post spacing.
type site struct {
	z, zp      float64 // courses in a panel and in a post
	h, ph      float64 // their heights
	grouted    float64 // courses of a panel
	lowCourses float64 // those of them that are at its foot

	wind     wind.Load // by ASCE 7
	peakWind float64   // service pressure: the manual's, or the greatest on the face
	zw       float64   // height of the wind's resultant
	quake    quake
	soil     soil

	section    masonry.Section // of a post
	post, beam member
	per        float64 // the work-energy factor
	wing       float64 // allowable shear for each foot of height

	kd      float64 // share of the self-weight that resists wind
	mswPost float64
	footing fence.Foundation
}

// A member has allowable moments of its own, and greater ones by the maker's credit.
type member struct{ plain, credited masonry.Capacity }

// prepareSite works out the site, and reports whether the method covers it.
func (m *solver) prepareSite(s *calc.Sheet, v *engine.Verdict) bool {
	m.site = site{}
	if !m.stack(s, v) || !m.prepareWind(s, v) || !m.prepareSoil(s, v) || !m.strengths(s, v) {
		return false
	}
	m.weighPost(s, v)
	if !m.prepareQuake(s, v) || !m.prepareFooting(v) {
		return false
	}
	m.listCases()
	return true
}

// stack finds the heights from the courses, or the courses from the height.
func (m *solver) stack(s *calc.Sheet, v *engine.Verdict) bool {
	in, f := &m.in, &m.site
	s.Section("Heights")
	if f.z, f.h = in.courses.Num, in.height.Num; in.courses.Known {
		f.h = in.Height(s, f.z)
	} else {
		f.z = in.Courses(s, f.h)
	}
	if float64(2*in.beams) > f.z+1e-9 {
		v.OutOfRange("the panel is too low for its bond beams, which take two courses each")
		return false
	}
	s.Assume("2 * Nbb <= Z", "The panel has room for its bond beams")
	s.If(in.beams > 2, "Nbb > 2", "The panel has more than two bond beams")
	s.Supply("hw", f.h, "H")
	s.Supply("hq", f.h, "H")
	if s.If(in.beams == 1, "Nbb < 2", "The panel has only one bond beam") {
		v.Note("the manual's panels have at least two bond beams, at the top and the bottom")
	}
	f.zp = s.Let("Zp", f.z+float64(in.extraCourses), units.None, "Courses in a post", "Z + Ze", example)
	f.ph = in.PostHeight(s, f.zp)
	f.lowCourses = m.lowCourses(s)
	f.grouted = s.Let("Zg", min(f.z, 2*float64(in.beams-1)+f.lowCourses), units.None, "Grouted courses",
		"min(Z, 2 * (Nbb - 1) + Zl)", "")
	s.Assume("Zl <= ceil(Z)", "The panel has the courses that are grouted")
	s.If(m.hasDryCourses(), "Z - Zg > 0.000000001", "The panel has dry courses")
	return m.fits(v)
}

// lowCourses returns how many courses are grouted at the foot of a panel. Unless that is given,
// they are the bottom bond beam, and more beams up to the top of any soil.
func (m *solver) lowCourses(s *calc.Sheet) float64 {
	const meaning = "Courses grouted at the foot of the panel"
	in := &m.in
	if in.lowCourses.Known {
		return s.Given("Zl", in.lowCourses.Num, units.None, meaning, "given")
	}
	return s.Let("Zl", min(search.Ceil(m.site.z), 2*max(1, search.Ceil(12*in.hs/(2*in.Course)))), units.None, meaning,
		"min(ceil(Z), 2 * max(1, ceil(12 * Hs / (2 * hc))))", "")
}

// fits reports whether the parts of the fence fit together, and otherwise ends the case with the reason.
func (m *solver) fits(v *engine.Verdict) bool {
	const thinnest = 1 // inches, of a post's wing
	in, f := &m.in, &m.site
	switch {
	case f.lowCourses > search.Ceil(f.z):
		v.OutOfRange("grouted_courses is more than the panel has")
	case in.basis == engine.Published:
	case !engine.Within((in.thickness + 2*thinnest) / in.PostDepth()):
		v.OutOfRange("the panel is too thick for the post block, whose wings need {} on each side of it, "+
			"so see panel_thickness and post_depth", units.In.Of(thinnest))
	case !engine.Within(in.lap / (f.zp * in.Course)):
		v.OutOfRange("dowel_projection is more than the height of the post")
	}
	return v.Status == engine.OK
}

// strengths finds the allowable moments and shears. The post comes last, so that the sheet's bs, ds, Mc and Mt stay its own.
func (m *solver) strengths(s *calc.Sheet, v *engine.Verdict) (ok bool) {
	in, f := &m.in, &m.site
	s.Section("Allowable stresses")
	stresses := in.Stresses(s, in.kb, in.ks)
	f.wing = s.Let("Swing", in.wingLoad/(in.wingFS*in.Course/12), units.Plf,
		"Allowable shear on the wings of a post", "Vwing / (FSwing * hc / 12)", shear)

	s.Section("Bond beam section")
	s.Given("dbb", in.beamBar.Diameter, units.In, "Bar diameter", "")
	beam := &f.beam
	beam.plain = masonry.Section{
		Bs: s.Let("bs", 2*in.Course, units.In, "Width: two courses", "2 * hc", masonry.Compression),
		Ds: s.Let("ds", in.thickness/2, units.In, "Depth to the bar", "t / 2", masonry.Compression),
		At: s.Let("At", float64(in.beamBars)*masonry.BarArea(in.beamBar), units.In2,
			"Tension steel", "Nbar * π * dbb^2 / 4", masonry.Compression),
	}.Capacity(s, stresses)
	s.Let("Mcb0", beam.plain.Compression, units.LbFt, "Allowable moment of a bond beam in compression", "Mc", "")
	s.Let("Mtb0", beam.plain.Tension, units.LbFt, "Allowable moment of a bond beam in tension", "Mt", "")
	beam.credited.Compression = s.Let("Mcbb", in.beamCredit*beam.plain.Compression, units.LbFt,
		"Allowable moment in compression, with Allan Block's credit", "kbb * Mc", masonry.Compression)
	beam.credited.Tension = s.Let("Mtbb", in.beamCredit*beam.plain.Tension, units.LbFt,
		"Allowable moment in tension, with Allan Block's credit", "kbb * Mt", masonry.Tension)

	s.Section("Post section")
	if f.section, ok = in.PostSection(s, v); !ok {
		return false
	}
	if in.basis == engine.Corrected {
		s.Assume("t + 2 <= Pd", "The post's wings have room beside the panel")
		s.Assume("Ld <= Zp * hc", "The dowels are no taller than the post")
	}
	s.Assume("max(Pd, bs) <= D", "The footing is as wide as the post")
	post := &f.post
	post.plain = f.section.Capacity(s, stresses)
	f.per = m.workEnergy(s)
	post.credited.Compression = s.Let("Mcp", f.per*post.plain.Compression, units.LbFt,
		"Allowable moment in compression, with Allan Block's credit", "Per * Mc", masonry.Compression)
	post.credited.Tension = s.Let("Mtp", f.per*post.plain.Tension, units.LbFt,
		"Allowable moment in tension, with Allan Block's credit", "Per * Mt", masonry.Tension)
	return true
}

// weighPost finds the moment with which a post's own weight resists, and the share of all such moments that counts.
func (m *solver) weighPost(s *calc.Sheet, v *engine.Verdict) {
	const meaning, manualShare = "Share of the self-weight that resists", 0.9
	in, f, w := &m.in, &m.site, &m.in.weight
	s.Section("Self-weight")
	switch {
	case in.kd.Known:
		f.kd = s.Given("kD", in.kd.Num, units.None, meaning, "given")
	case in.wind.Code == manual:
		f.kd = s.Given("kD", manualShare, units.None, meaning, selfWeight)
	default:
		f.kd = s.Given("kD", wind.ServiceDead, units.None, meaning, "ASCE 7 2.4.1")
	}
	if in.wind.Code != manual && f.kd > wind.ServiceDead {
		v.Note("self_weight_factor is above the 0.6 that ASCE 7 allows against wind")
	}
	fill := s.Given("wfill", in.fill.Or(in.Post.Fill), units.Lb, "Concrete in a post block", "")
	weight := s.Let("Wpost", f.zp*(w.post+fill)+w.cap, units.Lb,
		"Weight of a post", "Zp * (wpost + wfill) + wcap", example)
	f.mswPost = s.Let("Mswpost", weight*in.PostDepth()/24, units.LbFt,
		"Its moment about the post's face", "Wpost * Pd / 2 / 12", example)
}
