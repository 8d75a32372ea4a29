package pole

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// A Depth is the embedment of one footing under one load.
type Depth struct {
	Required float64      // the equation's own root
	Built    float64      // the depth given, or else the least that passes, but no more than Deepest
	Ratio    float64      // of lateral bearing at Built
	Governs  engine.Check // what rules out a shallower footing
}

// Depth returns the embedment for a load, without checking it.
func (f *Footing) Depth(l Load) Depth {
	in, deepest := f.in, f.Deepest()
	d := Depth{Required: f.Required(l), Built: deepest, Governs: LateralBearing}
	least := search.RoundUp(max(in.Least, in.Step), in.Step)
	if !in.Embedment.Known {
		d.Built = min(deepest, max(least, search.RoundUp(d.Required, in.Step)))
	}
	if d.Ratio = f.Ratio(l, d.Built); !engine.Within(d.Ratio) && d.Built < deepest {
		d.Built = min(deepest, d.Built+in.Step) // the rounding forgave a hair that the check does not
		d.Ratio = f.Ratio(l, d.Built)
	}
	if d.Required <= least-in.Step || least == in.Step && d.Required <= least {
		d.Governs = MinimumEmbedment
	}
	return d
}

// Try checks a load at the Deepest embedment, which passes if any does. It finds no
// root, so it suits a search. On a sheet it records enough to stand alone.
func (f *Footing) Try(s *calc.Sheet, r *engine.Review, l Load) {
	d := f.Deepest()
	if s != nil {
		f.showSection(s, l)
		if f.in.Embedment.Known {
			s.Given("de", d, units.Ft, "Embedment to check", "")
		} else {
			s.Given("de", d, units.Ft, "Deepest embedment allowed", "")
		}
	}
	f.check(s, r, l, d, f.Ratio(l, d))
}

// Design finds the embedment for a load, or takes the one given, and checks it. The
// review fails if no embedment allowed will do. The caller starts the sheet's section.
func (f *Footing) Design(s *calc.Sheet, r *engine.Review, l Load) Depth {
	d := f.Depth(l)
	if s != nil {
		f.showSection(s, l)
		f.showRequired(s, l, d.Required)
		f.showBuilt(s, d)
	}
	f.check(s, r, l, d.Built, d.Ratio)
	return d
}

// Check checks a further load on a footing that Design has just settled at a depth, and returns its ratio.
func (f *Footing) Check(s *calc.Sheet, r *engine.Review, l Load, depth float64) float64 {
	if s != nil {
		f.showLoad(s, l)
	}
	ratio := f.Ratio(l, depth)
	f.checkBearing(s, r, l, depth, ratio)
	return ratio
}

func (f *Footing) showBuilt(s *calc.Sheet, d Depth) {
	in := f.in
	s.Bind("dmin", in.Least)
	s.Bind("dstep", in.Step)
	switch rounded := search.RoundUp(max(d.Required, in.Least), in.Step); {
	case in.Embedment.Known:
		s.Given("de", d.Built, units.Ft, "Embedment to check", "")
	case d.Built == rounded:
		s.Let("de", d.Built, units.Ft, "Embedment to build", "roundup(max(dreq, dmin), dstep)", "")
	case d.Built < rounded:
		s.Given("de", d.Built, units.Ft, "Deepest embedment allowed", "")
	default:
		s.Given("de", d.Built, units.Ft, "Embedment to build: the first step that passes", "")
	}
}

// check checks the depth d, at which the load has that ratio of lateral bearing.
func (f *Footing) check(s *calc.Sheet, r *engine.Review, l Load, d, ratio float64) {
	s.Bind("de", d)
	s.Bind("dmin", f.in.Least)
	f.checkBearing(s, r, l, d, ratio)
	r.Limit(s, MinimumEmbedment, f.in.Least/d, "dmin / de")
}

func (f *Footing) checkBearing(s *calc.Sheet, r *engine.Review, l Load, d, ratio float64) {
	var formula string
	if s != nil {
		formula = f.showPressure(s, l, d)
	}
	r.Check(s, LateralBearing, ratio, formula)
}

// Justify adds a section that shows why a solved footing is no shallower.
func (f *Footing) Justify(s *calc.Sheet, l Load, d Depth) {
	if s == nil || f.in.Embedment.Known {
		return
	}
	s.Section("Why not shallower")
	shallower := d.Built - f.in.Step
	if shallower < f.in.Step/2 {
		s.Say("No footing is shallower than one step of {}.", units.Ft.Of(f.in.Step))
		return
	}
	s.Say("An embedment of {} fails:", units.Ft.Of(shallower))
	s.Reject(func(s *calc.Sheet) {
		f.showSection(s, l)
		f.check(s, &engine.Review{}, l, shallower, f.Ratio(l, shallower))
	})
}

// Report sets the outputs of a footing, and notes on the case if the limit on
// pressure depth lengthened it. The volume goes on the sheet.
func (f *Footing) Report(s *calc.Sheet, v *engine.Verdict, out *Outputs, d Depth) {
	out.Required, out.Embedment = engine.Some(d.Required), engine.Some(d.Built)
	out.Concrete = engine.Some(f.Concrete(s, d.Built))
	if d.Required > f.in.Ignored+f.in.PressureDepth {
		v.Note("the soil gains no strength from embedment past {}, the safe reading of IBC 1807.3.2",
			units.Ft.Of(f.in.PressureDepth))
	}
}
