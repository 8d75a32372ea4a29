package pole

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// showSection records the footing's section, its soil and its load.
func (f *Footing) showSection(s *calc.Sheet, l Load) {
	in := f.in
	if in.Square {
		s.Given("Bftg", f.width, units.Ft, "Side of the footing", "")
		s.Let("b", f.b, units.Ft, "Diagonal of the footing", "sqrt(2) * Bftg", "IBC 1807.3.2.1")
		s.Let("Aftg", f.area, units.Ft2, "Area of the footing", "Bftg^2", "")
	} else {
		s.Given("b", f.b, units.Ft, "Diameter of the footing", "")
		s.Let("Aftg", f.area, units.Ft2, "Area of the footing", "π * b^2 / 4", "")
	}
	s.Given("Stab", in.Lateral.Or(in.Soil.Lateral), units.PsfPerFt, "Lateral bearing per foot of depth",
		origin(in.Lateral))
	s.Given("kiso", in.isolation(), units.None, "Increase for an isolated pole", "IBC 1806.3.4")
	s.Given("kdur", in.Duration, units.None, "Increase for a short-term load", "IBC 1806.1")
	s.Let("Sa", f.sa, units.PsfPerFt, "Lateral bearing with its increases", "Stab * kiso * kdur", "")
	s.Given("dcap", in.PressureDepth, units.Ft, "Depth past which the pressure grows no more", "IBC 1807.3.2.1")
	f.showLoad(s, l)
}

func (f *Footing) showLoad(s *calc.Sheet, l Load) {
	const height = "Height of the force above the ground"
	if ignored := f.in.Ignored; ignored > 0 {
		s.Given("dign", ignored, units.Ft, "Depth of soft soil, which is ignored", "given")
		s.Let("hg", l.Height, units.Ft, height, s.Supplied("h", l.Height), "")
		s.Let("h", l.Height+ignored, units.Ft, "Height of the force above the firm soil", "hg + dign", "")
	} else {
		s.Receive("h", l.Height, units.Ft, height, "")
	}
	if l.Relief > 0 {
		s.Let("P0", l.Force, units.Lb, "Lateral force, before the footing's weight", s.Supplied("P", l.Force), "")
		s.Receive("ΔP", l.Relief, units.Plf, "Force that each foot of the footing's weight offsets", "")
	} else {
		s.Receive("P", l.At(0), units.Lb, "Lateral force", "")
	}
	if l.Couple > 0 {
		s.Receive("M0", l.Couple, units.LbFt, "Moment applied at the ground", "")
	}
}

// showRequired records the code's equation at its root.
func (f *Footing) showRequired(s *calc.Sheet, l Load, depth float64) {
	const meaning = "Embedment required"
	d, soft := depth-f.in.Ignored, ""
	if d <= 0 {
		s.Given("dreq", depth, units.Ft, meaning+": no load reaches the soil", "")
		return
	}
	if f.in.Ignored > 0 {
		soft = " + dign"
	}
	root := calc.Root{Ratio: f.ratioFormula("dtry", ownSymbols(l))}
	if f.in.Ignored > 0 {
		root.Above = "dign"
	}
	s.Root("dtry", depth, units.Ft, "Trial depth, iterated until the equation returns it", "", root)
	firm := f.showState(s, l, "dtry", depth)
	switch {
	case f.in.Constrained:
		s.Let("dreq", depth, units.Ft, meaning, "sqrt(4.25 * "+moment(l)+" / (S3 * b))"+soft, "IBC Eq. 18-2")
	case l.Couple > 0:
		s.Let("dreq", depth, units.Ft, meaning, "sqrt(2.34 * (P * "+firm+" + 1.09 * "+moment(l)+") / (S1 * b))"+soft,
			"IBC Eq. 18-1, squared")
	default:
		d, a := nonconstrained(l.At(depth), l.Height+f.in.Ignored, f.allowed(d), f.b)
		s.Let("A", a, units.Ft, "Term of the depth equation", "2.34 * P / (S1 * b)", "IBC 1807.3.2.1")
		s.Let("dreq", d+f.in.Ignored, units.Ft, meaning, "A / 2 * (1 + sqrt(1 + 4.36 * h / A))"+soft, "IBC Eq. 18-1")
	}
}

// moment returns the formula of a load's moment.
func moment(l Load) string {
	if l.Couple > 0 {
		return "(P * h + M0)"
	}
	return "P * h"
}

// showState records the force and the allowable pressure at a depth, which the sheet knows by a symbol.
// It returns the symbol of the depth in firm soil.
func (f *Footing) showState(s *calc.Sheet, l Load, symbol string, depth float64) string {
	if l.Relief > 0 {
		s.Let("P", l.At(depth), units.Lb, "Lateral force at that depth", "max(0, P0 - ΔP * "+symbol+")", "")
	}
	if f.in.Ignored > 0 {
		depth = s.Let("dfirm", depth-f.in.Ignored, units.Ft, "Depth in firm soil", symbol+" - dign", "")
		symbol = "dfirm"
	}
	if f.in.Constrained {
		s.Let("S3", f.allowed(depth), units.Psf, "Allowable pressure at that depth",
			"Sa * min("+symbol+", dcap, 15)", "IBC 1807.3.2.2, 1806.3.3")
	} else {
		s.Let("S1", f.allowed(depth), units.Psf, "Allowable pressure at a third of that depth",
			"Sa * min(min("+symbol+", dcap) / 3, 15)", "IBC 1807.3.2.1, 1806.3.3")
	}
	return symbol
}

// showPressure records the pressures at an embedment, and returns the formula of their ratio.
func (f *Footing) showPressure(s *calc.Sheet, l Load, depth float64) string {
	const meaning = "Pressure that this embedment needs"
	if f.in.Ignored > 0 && !s.If(depth > f.in.Ignored, "de > dign", "The footing reaches firm soil") {
		s.Say("The footing ends within the ignored depth, so no soil resists its load.")
		return ""
	}
	d := f.showState(s, l, "de", depth)
	p, m := f.onFirmSoil(l, depth)
	needed := f.needed(p, m, depth-f.in.Ignored)
	if f.in.Constrained {
		s.Let("Sreq", needed, units.Psf, meaning, "4.25 * "+moment(l)+" / (b * "+d+"^2)", "IBC Eq. 18-2, solved for S3")
		return "Sreq / S3"
	}
	demand := "P * (" + d + " + 1.09 * h)"
	if l.Couple > 0 {
		demand = "(P * " + d + " + 1.09 * " + moment(l) + ")"
	}
	s.Let("Sreq", needed, units.Psf, meaning, "2.34 * "+demand+" / (b * "+d+"^2)", "IBC Eq. 18-1, solved for S1")
	return "Sreq / S1"
}
