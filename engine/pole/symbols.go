package pole

import (
	"strings"

	"github.com/designtab/designtab/engine/calc"
)

// Symbols are those by which a sheet knows the parts of a load. A part that the load lacks has none.
type Symbols struct{ Force, Height, Relief, Couple string }

// Supply lets the footing's steps say where a load comes from.
func (y Symbols) Supply(s *calc.Sheet, l Load) {
	s.Supply("P", l.Force, y.Force)
	s.Supply("h", l.Height, y.Height)
	s.Supply("ΔP", l.Relief, y.Relief)
	s.Supply("M0", l.Couple, y.Couple)
}

// ownSymbols returns the symbols that showLoad gives a load. Their height is from the firm soil.
func ownSymbols(l Load) Symbols {
	y := Symbols{Force: "P", Height: "h"}
	if l.Relief > 0 {
		y.Force, y.Relief = "P0", "ΔP"
	}
	if l.Couple > 0 {
		y.Couple = "M0"
	}
	return y
}

// ratioFormula returns the formula of Ratio at the depth that has a symbol, for a load whose height is from the firm soil.
func (f *Footing) ratioFormula(depth string, y Symbols) string {
	force, firm := y.Force, depth
	if y.Relief != "" {
		force = "max(0, " + force + " - " + y.Relief + " * " + depth + ")"
	}
	if f.in.Ignored > 0 {
		firm = "(" + depth + " - dign)"
	}
	moment := force + " * " + y.Height
	if y.Couple != "" {
		moment = "(" + moment + " + " + y.Couple + ")"
	}
	formula := "2.34 * ({P} * {d} + 1.09 * {M}) / (b * {d}^2) / (Sa * min(min({d}, dcap) / 3, 15))"
	if f.in.Constrained {
		formula = "4.25 * {M} / (b * {d}^2) / (Sa * min({d}, dcap, 15))"
	}
	return strings.NewReplacer("{P}", force, "{M}", moment, "{d}", firm).Replace(formula)
}

// AssumeMilder records that another load has no higher a ratio than the one that the footing has just been checked
// under, at a depth that the sheet knows: de, or after Design dreq.
func (f *Footing) AssumeMilder(s *calc.Sheet, depth string, checked Load, other Symbols, meaning string) {
	if checked.Force == 0 && checked.Couple == 0 { // it needs no depth, and has no ratio there
		s.Assume(other.Force+" <= 0", meaning)
		return
	}
	if f.in.Ignored > 0 {
		other.Height = "(" + other.Height + " + dign)"
	}
	s.Assume(f.ratioFormula(depth, other)+" <= "+f.ratioFormula(depth, ownSymbols(checked)), meaning)
}
