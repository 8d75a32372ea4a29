package polefooting

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// Solve finds the least embedment, or checks the one given.
func (m *solver) Solve(s *calc.Sheet, v *engine.Verdict) {
	if !m.complete(v) {
		return
	}
	load, f := m.resultant(s, v), m.in.Footing(m.diameter)

	var r engine.Review
	s.Section("Embedment")
	d := f.Design(s, &r, load)
	if m.axial.Known {
		s.Section("Vertical bearing")
		m.verticalRatio = engine.Some(f.Bear(s, &r, m.axial.Num, m.γc, d.Built))
	}
	v.Judge(&r)
	if !m.in.Embedment.Known {
		if !r.Passes() {
			m.giveUp(s, v, &f, d)
			return
		}
		v.Governs = d.Governs
	}
	s.Section("Quantities")
	f.Report(s, v, &m.out, d)
	if !engine.Within(m.diameter / d.Built) {
		v.Note("the footing is wider than it is deep, which is not a pole's shape, " +
			"so check that diameter is in the unit meant")
	}
	f.Justify(s, load, d)
	if s != nil {
		m.describe(s, &f, d)
	}
}

// complete reports whether each optional load has the inputs that go with it.
func (m *solver) complete(v *engine.Verdict) bool {
	switch {
	case m.line > 0 && m.lineTo.Or(0) <= m.lineFrom:
		v.OutOfRange("a distributed load needs distributed_to, above distributed_from")
	case m.axial.Known && m.in.Vertical.Or(m.in.Soil.Vertical) == 0:
		v.OutOfRange("an axial load needs soil_class or vertical_bearing")
	}
	return v.Status == engine.OK
}

// resultant returns the one force that has the same shear and moment at the ground as the loads.
// A moment without any shear stays a couple.
func (m *solver) resultant(s *calc.Sheet, v *engine.Verdict) pole.Load {
	switch {
	case !m.point.Known && m.line == 0:
		v.Note("no load is given, so the moment acts without any shear")
	case m.point.Num > 0 && !m.pointHeight.Known:
		v.Note("no load_height is given, so the load acts at the ground, as the shear of a reaction does")
	}
	s.Section("Loads")
	s.Bind("Pp", m.point.Num)
	s.Bind("hp", m.pointHeight.Num)
	p, mg := m.point.Num, m.point.Num*m.pointHeight.Num+m.couple.Num
	shear, moment := "Pp", "Pp * hp"
	if m.line > 0 {
		h1, h2 := m.lineFrom, m.lineTo.Num
		s.Assume("h2 > h1", "The distributed load ends above its start")
		pw := s.Let("Pw", m.line*(h2-h1), units.Lb, "Sum of the distributed load", "w * (h2 - h1)", "")
		p, mg = p+pw, mg+pw*(h1+h2)/2
		shear, moment = "Pp + Pw", "Pp * hp + Pw * (h1 + h2) / 2"
	}
	if s != nil && m.couple.Known {
		moment += " + Ma"
	}
	m.force = engine.Some(s.Let("V", p, units.Lb, "Shear at the ground", shear, ""))
	m.moment = engine.Some(s.Let("Mg", mg, units.LbFt, "Moment at the ground", moment, ""))
	load, symbols := pole.Load{Force: p}, pole.Symbols{Force: "V"}
	switch {
	case m.line == 0 && m.couple.Num == 0:
		load.Height, symbols.Height = m.pointHeight.Num, "hp"
	case s.If(p < 1, "V < 1", "The shear is so small that the resultant would stand absurdly high"):
		load.Couple, symbols.Couple = mg, "Mg"
	default:
		load.Height, symbols.Height = s.Let("hr", mg/p, units.Ft, "Height of the resultant", "Mg / V", ""), "hr"
	}
	if s != nil {
		symbols.Supply(s, load)
	}
	return load
}

// giveUp says why no embedment passes. The depth that the load would need is still reported.
func (m *solver) giveUp(s *calc.Sheet, v *engine.Verdict, f *pole.Footing, d pole.Depth) {
	s.Section("Why no footing passes")
	switch {
	case !engine.Within(d.Ratio):
		s.Say("The load needs {}, and the deepest footing allowed is {}.", units.Ft.Of(d.Required), units.Ft.Of(d.Built))
		v.NoSolution(pole.LateralBearing, "the footing would be deeper than {}",
			units.Ft.Of(f.Deepest()))
		v.Note(engine.Advice + "a wider footing, or a greater max_embedment")
	case !engine.Within(m.in.Least / d.Built):
		s.Say("The deepest footing allowed is {}, short of the minimum embedment of {}.", units.Ft.Of(d.Built),
			units.Ft.Of(m.in.Least))
		v.NoSolution(pole.MinimumEmbedment, "no step of embedment lies between min_embedment and max_embedment")
	default:
		s.Say("No footing can be shallower than {}, and a deeper one only weighs more.", units.Ft.Of(d.Built))
		v.NoSolution(pole.VerticalBearing, "the soil cannot carry a footing this narrow at the depth that it needs")
	}
	f.Report(nil, v, &m.out, d)
	m.out = pole.Outputs{Required: m.out.Required} // there is nothing to build
}

// describe states the design in a sentence, and draws it with a post up to the highest load.
func (m *solver) describe(s *calc.Sheet, f *pole.Footing, d pole.Depth) {
	text := "Round footing {} across and {} deep, where the lateral load needs {}."
	if m.in.Square {
		text = "Footing {} square and {} deep, where the lateral load needs {}."
	}
	s.Conclude(text, units.In.Of(12*m.diameter), units.Ft.Of(d.Built), units.Ft.Of(math.Round(100*d.Required)/100))
	post := pole.Post{Material: calc.Steel, Width: m.diameter / 4, Height: m.pointHeight.Num, Symbol: "hp"}
	if m.line > 0 && m.lineTo.Num > post.Height {
		post.Height, post.Symbol = m.lineTo.Num, "h2"
	}
	s.Draw(f.Figure(post, d.Built))
}
