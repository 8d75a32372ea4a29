// Package calc records a calculation as a sheet that a person can follow.
//
// A model passes a *Sheet through its formulas. A sweep passes nil, on which
// every method does nothing and allocates nothing, so the tables and the sheet
// come from the same code.
//
// A formula is text beside the Go expression that it describes. It may use the
// symbols of earlier lines, numbers, π, + - * / ^, parentheses, and the
// functions sqrt, cbrt, exp, ln, abs, min, max, floor, ceil, roundup(x, step),
// rounddown(x, step), and sin, cos, tan, asin, atan in degrees. A symbol is one
// word of letters and digits, which [SplitSymbol] sets with a subscript. The
// models' tests evaluate every formula and compare it with the recorded value.
//
// Give every computed value its formula, and every branch on a number its [Sheet.If]. The live workbook then follows a
// change of any input. Where one is missing, it does not let the inputs behind it be changed.
//
// Write a check's formula as demand / capacity. The summary of checks prints the
// two sides, in the unit of whichever is a single symbol.
package calc

import (
	"slices"

	"github.com/designtab/designtab/engine/units"
)

// A Kind is the role of a line on the sheet.
type Kind uint8

// The kinds of line.
const (
	Heading Kind = iota // starts a section
	Step                // gives a symbol its value
	Check               // compares a demand with a capacity
	Remark              // says something in words
	Table               // sets several things side by side
)

// A Line is one entry of a sheet.
type Line struct {
	Kind       Kind
	Symbol     string           // a step's symbol, or a check's name
	Text       string           // what the value means, or the words of a heading or remark
	Formula    string           // empty for a value that is given or looked up
	Operands   []Operand        // the formula's symbols, as they stood
	Result     units.Quantity   // a step's value, or a check's ratio
	Source     string           // the equation, table or clause
	Passes     bool             // a check's outcome
	Quantities []units.Quantity // the values for the {} in Text

	LoadCase string // of a check, where its section has several
	Limit    bool   // the check is a rule of geometry or detailing, which is met and uses no strength
	Rule     bool   // it is such a rule, whether it is met or not
	Rejected bool   // the check is of another design than the sheet's

	Rows func(units.System) [][]string // of a table, its heads first

	LookUp *LookUp // of a step that is read from a table
	Root   *Root   // of a step that is found by iteration
}

// A Sheet is the record of one case. The zero Sheet is empty and ready; a nil one records nothing.
type Sheet struct {
	Lines      []Line
	Conclusion Line     // the design in one sentence
	Figures    []Figure // dimensioned views of the design
	Detail     *Detail  // of a design that passes, if the model draws one
	Asides     []Aside

	// Live asks for a sheet that is to be worked again, and not printed. It has the unprinted work, and no operands.
	Live bool

	symbols  []Operand
	supplies []supply
	loadCase string
}

// Section starts a section.
func (s *Sheet) Section(title string) {
	if s != nil {
		s.Lines, s.loadCase = append(s.Lines, Line{Kind: Heading, Text: title}), ""
	}
}

// LoadCase names the load case of the checks that follow in this section. An empty name ends it.
func (s *Sheet) LoadCase(name string) {
	if s != nil {
		s.loadCase = name
	}
}

// Let records that a formula gives a symbol its value, and returns the value.
// A symbol that is set again hides its earlier value from later formulas.
func (s *Sheet) Let(symbol string, value float64, unit units.Unit, meaning, formula, source string) float64 {
	if s != nil {
		s.step(symbol, value, unit, meaning, formula, source)
	}
	return value
}

// Given records a value that is looked up or assumed rather than calculated, and returns it.
func (s *Sheet) Given(symbol string, value float64, unit units.Unit, meaning, source string) float64 {
	if s != nil {
		s.step(symbol, value, unit, meaning, "", source)
	}
	return value
}

//go:noinline
func (s *Sheet) step(symbol string, value float64, unit units.Unit, meaning, formula, source string) {
	s.Lines = append(s.Lines, Line{
		Kind: Step, Symbol: symbol, Text: meaning, Source: source,
		Formula: formula, Operands: s.operands(formula), Result: unit.Of(value),
	})
	s.symbols = append(s.symbols, Operand{symbol, value})
}

// Bind lets formulas use a symbol without giving it a line. It is for values that are shown elsewhere, as inputs are.
func (s *Sheet) Bind(symbol string, value float64) {
	if s != nil {
		s.bind(Operand{symbol, value})
	}
}

//go:noinline
func (s *Sheet) bind(o Operand) {
	s.symbols = append(s.symbols, o)
	s.Asides = append(s.Asides, Aside{Before: len(s.Lines), Operand: o})
}

// Check records a check's ratio of demand to capacity. Models call it through engine.Review.
func (s *Sheet) Check(name string, ratio float64, formula string, passes bool) {
	if s != nil {
		s.Lines = append(s.Lines, Line{
			Kind: Check, Symbol: name, Passes: passes, LoadCase: s.loadCase,
			Formula: formula, Operands: s.operands(formula), Result: units.None.Of(ratio),
		})
	}
}

// Limit records a rule of geometry or detailing that is met. Models call it through engine.Review.
func (s *Sheet) Limit(name string, ratio float64, formula string) {
	if s != nil {
		s.Check(name, ratio, formula, true)
		s.Lines[len(s.Lines)-1].Limit = true
		s.MarkRule()
	}
}

// MarkRule marks the last check as a rule of geometry or detailing. Models call it through engine.Review.
func (s *Sheet) MarkRule() {
	if s != nil {
		s.Lines[len(s.Lines)-1].Rule = true
	}
}

// Say records a remark. Each {} in the text stands for the next quantity.
func (s *Sheet) Say(text string, quantities ...units.Quantity) {
	if s != nil {
		s.Lines = append(s.Lines, remark(text, quantities))
	}
}

// Tabulate records a table. The function returns its heads and then its rows, in the units of the reader.
func (s *Sheet) Tabulate(rows func(units.System) [][]string) {
	if s != nil {
		s.Lines = append(s.Lines, Line{Kind: Table, Rows: rows})
	}
}

// Conclude states the design in one sentence, which heads the sheet. It fills {} as Say does.
func (s *Sheet) Conclude(text string, quantities ...units.Quantity) {
	if s != nil {
		s.Conclusion = remark(text, quantities)
	}
}

func remark(text string, quantities []units.Quantity) Line {
	return Line{Kind: Remark, Text: text, Quantities: append([]units.Quantity(nil), quantities...)}
}

// Reject works through another design and keeps only the checks that it fails.
// On a nil sheet it does not call trial.
func (s *Sheet) Reject(trial func(*Sheet)) {
	if s == nil {
		return
	}
	scratch := &Sheet{symbols: slices.Clone(s.symbols)}
	trial(scratch)
	for _, line := range scratch.Lines {
		if line.Kind == Check && !line.Passes {
			line.Rejected = true
			s.Lines = append(s.Lines, line)
		}
	}
}
