// Package live turns the sheet of one case into a calculation that can be worked again for other inputs. A case goes
// in. Out come its cells, each with a formula in those before it, and the inputs that may be changed, and how far.
//
// It takes nothing on trust from the sheet. It changes each input, runs the program, and compares every step with what
// the formulas give. An input may be changed only as far as the two agree.
package live

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Kind is the role of a cell.
type Kind uint8

// The kinds of cell.
const (
	Input     Kind = iota
	Step           // a line of the sheet, or a constant that it binds
	Check          // a ratio of demand to capacity
	Condition      // 1 while the calculation takes the branch that it took
	Iteration      // a trial on the way to a root
)

// A Cell is one value of a calculation, in its declared unit.
type Cell struct {
	Kind                     Kind
	Section, Symbol, Meaning string
	Formula, Source          string // as the sheet prints them
	Unit                     units.Unit
	Term                     *Term   // nil for an input or a constant
	Value                    float64 // the program's
	Computed                 float64 // the term's
	Unprinted                bool    // the sheet has no line for it

	LoadCase string // of a check
	IsRule   bool   // the check counts toward the utilization only if it fails

	Input    *engine.Input
	Editable bool
	From, To float64 // the values to which an editable input may be changed

	at    int // in the calculation's cells
	input int // in the model's inputs
	id    entryID
}

// A Calculation is the check of one design, as cells.
type Calculation struct {
	Case   *engine.Case // with the design given
	Cells  []*Cell      // each after those to which it refers; the inputs first
	Inputs []*Cell      // those that are numbers and have a value

	Utilization float64 // the program's

	// OneAtATime says that only one input may be changed at once, since the model has a branch that its sheet does not record.
	OneAtATime bool

	// Unexplained holds the steps that change with an input, but have no formula. Those inputs are not editable.
	Unexplained []*Cell

	program program
	base    *trace
}

// ErrNoDesign says that a case has nothing to check.
var ErrNoDesign = errors.New("the case has no design to check, so it has no live workbook; " +
	"its sheet in any other format says why, and a design that you give is checked even if it fails")

// New returns the calculation that checks the design of a case. The values are those given, by input. Design variables
// that they leave out are solved first, and then held.
func New(ctx context.Context, model *engine.Model, given []engine.Value) (*Calculation, error) {
	held, err := withDesign(model, given)
	if err != nil {
		return nil, err
	}
	c := &Calculation{Case: held, program: program{given: make([]engine.Value, len(held.Inputs))}}
	for i := range held.Inputs {
		c.program.given[i] = held.Given(i)
	}
	c.program.c, _ = model.NewCase() // as before
	c.base = c.program.run()
	if c.base == nil {
		return nil, ErrNoDesign
	}
	c.Utilization = c.base.utilization
	c.addInputs()
	newBuilder(c).build()
	for i, v := range c.evaluate() {
		c.Cells[i].Computed = v
	}
	if err := c.checkVerdict(); err != nil {
		return nil, err
	}
	for _, in := range c.Inputs {
		if in.Editable && ctx.Err() == nil {
			c.findRange(in)
		}
	}
	c.OneAtATime = c.OneAtATime || c.findStaleEdits(rand.New(rand.NewPCG(1, 1))) != nil
	return c, context.Cause(ctx)
}

// checkVerdict refuses formulas that lead to another ratio than the program's, and names the first that strays.
func (c *Calculation) checkVerdict() error {
	computed := c.ComputedUtilization()
	if math.Abs(computed-c.Utilization) <= 1e-4*c.Utilization && engine.Within(computed) == engine.Within(c.Utilization) {
		return nil
	}
	stray := "the case's verdict is not that of the checks on its sheet"
	if i := slices.IndexFunc(c.Cells, func(cell *Cell) bool { return !Agree(cell.Computed, cell.Value) }); i >= 0 {
		cell := c.Cells[i]
		stray = fmt.Sprintf("%s = %s gives %.6g, and the program has %.6g", cell.Symbol, cell.Formula, cell.Computed, cell.Value)
	}
	return errors.New("no live workbook can be written, since " + stray)
}

func withDesign(model *engine.Model, given []engine.Value) (*engine.Case, error) {
	c, err := model.NewCase()
	if err != nil {
		return nil, err
	}
	for i, v := range given {
		c.Put(i, v)
	}
	r, err := c.Solve(nil)
	if err != nil {
		return nil, err
	} else if r.Status == engine.NoSolution || r.Status == engine.OutOfRange {
		return nil, ErrNoDesign
	}
	c.Hold(c.Design(nil))
	_, err = c.Solve(nil)
	return c, err
}

// addInputs adds a cell for each number that the case takes, whether given, by default or implied. One that only
// repeats another, as the width of a square block does, has none.
func (c *Calculation) addInputs() {
	inputs := c.Case.Inputs
	for i, in := range inputs {
		v := c.Case.Used(i)
		same := slices.Index(inputs.Names(), in.SameAs)
		if v.Known && in.Choices() == nil && (same < 0 || c.Case.Given(same) != v) {
			cell := &Cell{Kind: Input, Symbol: in.Symbol, Meaning: in.Label, Source: in.Source, Unit: in.Unit, Value: v.Num}
			cell.Input, cell.input = &inputs[i], i
			c.Inputs = append(c.Inputs, c.add(cell))
		}
	}
}

func (c *Calculation) add(cell *Cell) *Cell {
	cell.at = len(c.Cells)
	c.Cells = append(c.Cells, cell)
	return cell
}

// evaluate returns the value of every cell, with some inputs changed.
func (c *Calculation) evaluate(edits ...edit) []float64 {
	values := make([]float64, len(c.Cells))
	for i, cell := range c.Cells {
		values[i] = cell.Value
		if cell.Term != nil {
			values[i] = cell.Term.evaluate(values)
		} else if at := slices.IndexFunc(edits, func(e edit) bool { return e.input == cell.input }); at >= 0 && cell.Kind == Input {
			values[i] = edits[at].value
		}
	}
	return values
}

// ValueOf returns the value of a term, with the inputs as they are.
func (c *Calculation) ValueOf(t *Term) float64 { return t.evaluate(c.evaluate()) }

// holds reports whether some values are all numbers, and meet every condition.
func (c *Calculation) holds(values []float64) bool {
	return !slices.ContainsFunc(c.Cells, func(cell *Cell) bool {
		return math.IsNaN(values[cell.at]) || (cell.Kind == Condition && values[cell.at] == 0)
	})
}

// ComputedUtilization returns the highest ratio that the terms give.
func (c *Calculation) ComputedUtilization() float64 { return c.utilization(c.evaluate()) }

func (c *Calculation) utilization(values []float64) (highest float64) {
	for _, cell := range c.Cells {
		if ratio := values[cell.at]; cell.Kind == Check && (!cell.IsRule || !engine.Within(ratio)) {
			highest = max(highest, ratio)
		}
	}
	return highest
}

// findStale returns a cell whose value is not the program's, or nil. The program must also make the same checks, and
// reach the same utilization; if not, the cell has only a meaning.
func (c *Calculation) findStale(values []float64, t *trace) *Cell {
	if t == nil {
		return &Cell{Meaning: "the program makes no check"}
	}
	for _, cell := range c.Cells {
		want, found := t.values[cell.id]
		isCompared := cell.Kind == Check || (cell.Kind == Step && found)
		if isCompared && (!found || !Agree(values[cell.at], want)) {
			return cell
		}
	}
	if t.checks != c.base.checks || !Agree(c.utilization(values), t.utilization) {
		return &Cell{Meaning: "the program makes other checks"}
	}
	return nil
}

// typeset returns a formula as the sheet prints it.
func typeset(formula string) string { return calc.Line{Formula: formula}.Typeset() }
