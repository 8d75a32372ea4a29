package blockpost

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// Solve compares the test with the calculation, then finds the largest panel or checks the one given.
func (m *solver) Solve(s *calc.Sheet, v *engine.Verdict) {
	in := &m.in
	switch {
	case in.splice >= in.ram:
		v.OutOfRange("the ram must push above the splice, so ram_height must be more than splice_height")
		return
	case in.deflection.Known != in.atLoad.Known:
		v.OutOfRange("a reading needs both deflection and deflection_load")
		return
	}
	s.Section("Post section")
	s.Assume("hs < hr", "The ram pushes above the splice")
	section, ok := in.PostSection(s, v)
	if !ok {
		return
	}
	kb := s.Given("kb", 1, units.None, "Share of the masonry's strength: all of it", appendixC)
	ks := s.Given("ks", 1, units.None, "Share of the bars' strength: all of it", appendixC)
	stresses := in.Stresses(s, kb, ks)
	capacity := section.Capacity(s, stresses)
	cracked := section.Rigidity(s, stresses)
	tested := m.compare(s, capacity)
	m.stiffness(s, v, cracked)

	s.Section("Fence")
	b := bay{tested: tested, h: in.Height(s, float64(in.courses))}
	b.ph = in.PostHeight(s, s.Let("Zp", float64(in.courses+in.extraCourses), units.None,
		"Courses in a post", "Z + Ze", appendixC))
	if b.p, ok = in.pressure(s, v, b.h); !ok {
		return
	}
	v.Note("ultimate values with no factor of safety, not for design")
	m.out.height, m.out.pressure = engine.Some(b.h), engine.Some(b.p)
	m.size(s, v, b)
}

// compare sets the test beside the calculated capacities, and returns the tested moment.
func (m *solver) compare(s *calc.Sheet, c masonry.Capacity) float64 {
	in, out := &m.in, &m.out
	s.Section("Test")
	moment, load := in.moment.Num, in.load.Num
	if in.moment.Known {
		load = s.Let("Pu", moment/in.ram, units.Lb, "Force of the ram at failure", "Mtest / hr", appendixC)
	} else {
		moment = s.Let("Mtest", load*in.ram, units.LbFt, "Moment at the footing at failure", "Pu * hr", appendixC)
	}
	splice := s.Let("Mx", load*(in.ram-in.splice), units.LbFt,
		"Moment at the top of the splice", "Pu * (hr - hs)", appendixC)
	out.compression, out.tension = engine.Some(c.Compression), engine.Some(c.Tension)
	out.tested, out.splice = engine.Some(moment), engine.Some(splice)
	out.overCompression = engine.Some(s.Let("rc", moment/c.Compression, units.None,
		"Tested over calculated, compression", "Mtest / Mc", ""))
	out.overTension = engine.Some(s.Let("rt", moment/c.Tension, units.None,
		"Tested over calculated, tension", "Mtest / Mt", ""))
	out.spliceRatio = engine.Some(s.Let("rx", splice/c.Least(), units.None,
		"Tested over calculated, at the splice", "Mx / min(Mc, Mt)", ""))
	return moment
}

// A bay is a panel h high under the pressure p, on posts ph high that break at the tested moment.
type bay struct{ h, ph, p, tested float64 }

// size finds the longest panel within the tested moment, or checks the one given.
// The wind's moment is proportional to the spacing, so the longest has a closed form.
func (m *solver) size(s *calc.Sheet, v *engine.Verdict, b bay) {
	in, out := &m.in, &m.out
	blocks := in.blocks.Num
	if !in.blocks.Known {
		longest := search.RoundDown(in.Length(nil, 2*b.tested/(b.p*b.h*b.h)), in.blockStep)
		blocks = max(longest, in.blockStep)
	}
	s.Section("Panel")
	var review engine.Review
	spacing, moment := m.try(s, &review, b, blocks)
	if !review.Passes() && !in.blocks.Known {
		v.NoSolution(testedMoment, "the wind on even the shortest panel would break the post")
		s.Conclude("No panel passes: with posts only {} apart, the wind gives {} against the {} that broke the post.",
			units.Ft.Of(spacing), units.LbFt.Of(moment), units.LbFt.Of(b.tested))
		return
	}
	v.Judge(&review)
	out.blocks, out.spacing, out.windMoment = engine.Some(blocks), engine.Some(spacing), engine.Some(moment)
	if s == nil {
		return
	}
	if !in.blocks.Known {
		s.Section("Why not longer")
		s.Say("A panel of {} blocks fails:", units.None.Of(blocks+in.blockStep))
		s.Reject(func(s *calc.Sheet) { m.try(s, new(engine.Review), b, blocks+in.blockStep) })
	}
	s.Conclude("Ultimate, not for design: wind on a panel {} high, with posts {} apart, "+
		"gives {} against the {} that broke the post.",
		units.Ft.Of(b.h), units.Ft.Of(spacing), units.LbFt.Of(moment), units.LbFt.Of(b.tested))
	s.Draw(m.figure(b, spacing))
}

func (m *solver) try(s *calc.Sheet, r *engine.Review, b bay, blocks float64) (spacing, moment float64) {
	spacing = m.in.Spacing(s, s.Given("s", blocks, units.None, "Panel length, in blocks", ""))
	area := s.Let("Ta", spacing*b.h, units.Ft2, "Tributary area", "Ps * H", appendixC)
	moment = s.Let("Mw", b.p*area*b.h/2, units.LbFt, "Wind moment at the footing", "P * Ta * H / 2", appendixC)
	r.Check(s, testedMoment, moment/b.tested, "Mw / Mtest")
	return spacing, moment
}

// figure draws the panel between two posts, on the rigid base that the test had.
func (m *solver) figure(b bay, spacing float64) calc.Figure {
	const base = 0.5
	fig, pl := m.in.Elevation("Panel and posts, ultimate", spacing, b.h, b.ph), m.in.PostLength/12
	fig.Shapes = append(fig.Shapes,
		calc.Shape{Material: calc.Concrete, X: -pl, Y: -base, Width: spacing + 2*pl, Height: base})
	return fig
}
