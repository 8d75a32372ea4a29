package calc

// This file holds what a sheet records besides its printed lines, so that it can be worked again for other inputs, as
// the live workbook does: where a value came from, and which way the calculation branched.

import (
	"slices"

	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// An Aside is an entry that has no line of its own: a symbol that was bound, a condition, or some unprinted work.
type Aside struct {
	Before int // the position of the line that follows it

	Operand        // what was bound
	Formula string // its formula, if it was defined by one

	Work *Sheet

	Condition string // a comparison, such as "FS >= 1"
	Holds     bool   // whether it was true
	Meaning   string // what it decides
}

// If records that the calculation branches on a condition, and returns the condition. The formula is the same
// comparison in the sheet's symbols, or the names of inputs, with one of <, <=, > and >=. The meaning says what holds
// when it is true, such as "The water table is above the block's base".
//
// Call it wherever a comparison of numbers chooses between formulas, or decides whether the method applies.
func (s *Sheet) If(condition bool, formula, meaning string) bool {
	if s != nil {
		s.condition(condition, formula, meaning)
	}
	return condition
}

//go:noinline
func (s *Sheet) condition(holds bool, formula, meaning string) {
	s.Asides = append(s.Asides, Aside{Before: len(s.Lines), Condition: formula, Holds: holds, Meaning: meaning})
}

// Assume records a condition that the model has made sure of, and without which its method does not apply.
func (s *Sheet) Assume(formula, meaning string) { s.If(true, formula, meaning) }

// Define is Let without a line, for a symbol that only conditions and unprinted work will use.
func (s *Sheet) Define(symbol string, value float64, meaning, formula string) {
	if s != nil {
		s.bind(Operand{symbol, value})
		last := &s.Asides[len(s.Asides)-1]
		last.Meaning, last.Formula = meaning, formula
	}
}

// Unprinted records work that the sheet does not show, such as an alternative that does not govern, so that a
// condition can say so. Its symbols end with it. It calls work only on a live sheet.
func (s *Sheet) Unprinted(title string, work func(*Sheet)) {
	if s != nil && s.Live {
		inner := &Sheet{Live: true, symbols: s.symbols} // what it appends is overwritten later
		inner.Section(title)
		work(inner)
		s.Asides = append(s.Asides, Aside{Before: len(s.Lines), Work: inner})
	}
}

// A Grid is a printed table of values. Between its entries they are interpolated in straight lines, and past its ends
// they stay level.
type Grid struct {
	Across []float64   // rising
	Down   []float64   // likewise; nil for a table of one row
	Values [][]float64 // a row for each of Down
}

// A LookUp says where in a grid a step's value was read.
type LookUp struct {
	Across, Down string // formulas
	Grid         func() Grid
}

// LookUp records a value that is interpolated in a table, and returns it. Build the look-up only when the sheet is not nil.
func (s *Sheet) LookUp(symbol string, value float64, unit units.Unit, meaning, source string, at LookUp) float64 {
	if s != nil {
		s.step(symbol, value, unit, meaning, "", source)
		s.Lines[len(s.Lines)-1].LookUp = new(at)
	}
	return value
}

// Interpolate returns the value at x of the broken line through xs and ys, and records it as a look-up. The formula is x's.
func (s *Sheet) Interpolate(symbol string, x float64, xs, ys []float64, unit units.Unit, meaning, formula, source string) float64 {
	value := search.Interpolate(x, xs, ys)
	if s != nil {
		s.LookUp(symbol, value, unit, meaning, source, InRow(formula, xs, ys))
	}
	return value
}

// InRow returns the look-up of a formula in a table of one row.
func InRow(formula string, across, values []float64) LookUp {
	grid := Grid{Across: append([]float64(nil), across...), Values: [][]float64{append([]float64(nil), values...)}}
	return LookUp{Across: formula, Grid: func() Grid { return grid }}
}

// A Root says what equation a step's value solves.
type Root struct {
	Ratio string // a formula in the step's own symbol, which is 1 at the root and close to a power of it
	Above string // if set, a formula for the value from which that power counts
}

// Root records a value that is found by iteration, and returns it.
func (s *Sheet) Root(symbol string, value float64, unit units.Unit, meaning, source string, of Root) float64 {
	if s != nil {
		s.step(symbol, value, unit, meaning, "", source)
		s.Lines[len(s.Lines)-1].Root = new(of)
	}
	return value
}

// A supply is the formula of a value that is handed to shared mechanics.
type supply struct {
	name, formula string
	value         float64
}

// Supply gives the formula of a value that is about to be passed to shared mechanics, which know it by a name.
func (s *Sheet) Supply(name string, value float64, formula string) {
	if s != nil {
		s.supplies = append(s.supplies, supply{name: name, formula: formula, value: value})
	}
}

// Supplied returns the formula last supplied under a name, or "" if that was for another value.
func (s *Sheet) Supplied(name string, value float64) string {
	if s == nil {
		return ""
	}
	for _, offered := range slices.Backward(s.supplies) {
		if offered.name == name && offered.value == value {
			return offered.formula
		} else if offered.name == name {
			break
		}
	}
	return ""
}

// Receive is Let with the formula that was supplied for a value under its symbol. Without one it is Given.
func (s *Sheet) Receive(symbol string, value float64, unit units.Unit, meaning, source string) float64 {
	if s != nil {
		s.receive(symbol, value, unit, meaning, source)
	}
	return value
}

//go:noinline
func (s *Sheet) receive(symbol string, value float64, unit units.Unit, meaning, source string) {
	s.step(symbol, value, unit, meaning, s.Supplied(symbol, value), source)
}

// latest returns the latest value of a symbol, and whether it has one.
func (s *Sheet) latest(symbol string) (float64, bool) {
	for i := len(s.symbols) - 1; i >= 0; i-- {
		if s.symbols[i].Symbol == symbol {
			return s.symbols[i].Value, true
		}
	}
	return 0, false
}
