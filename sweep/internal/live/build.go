package live

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A builder makes a cell for each entry of the sheet.
type builder struct {
	*Calculation
	nudges  []nudge
	symbols map[string][]symbolUse // each definition so far, the latest last
	values  []float64              // of the cells so far
	locked  map[*Cell]bool         // the inputs behind a step that has no formula
}

// A nudge is the program's trace with one input changed a little.
type nudge struct {
	input *Cell
	value float64
	*trace
}

// A symbolUse is one definition of a symbol.
type symbolUse struct {
	entry
	term *Term
}

func newBuilder(c *Calculation) *builder {
	b := &builder{Calculation: c, symbols: map[string][]symbolUse{}, locked: map[*Cell]bool{}}
	for _, in := range c.Inputs {
		b.values = append(b.values, in.Value)
		for _, value := range []float64{in.offset(-smallestOffset), in.offset(smallestOffset)} {
			if t := c.program.run(edit{in.input, value}); t != nil && value != in.Value {
				b.nudges = append(b.nudges, nudge{in, value, t})
			}
		}
	}
	return b
}

// build adds the cells, and marks as editable the inputs that a step or a check uses.
func (b *builder) build() {
	b.addEntries(b.base.entries)
	b.dropUnused()
	b.lockCauses()
	for _, cell := range b.Cells {
		if cell.Kind != Condition {
			cell.EachReference(func(used *Cell) { used.Editable = used.Kind == Input && !b.locked[used] })
		}
	}
}

func (b *builder) addEntries(entries []entry) {
	for _, e := range entries {
		switch {
		case e.line != nil:
			b.addLine(e)
		case e.aside.Work != nil:
			outer := maps.Clone(b.symbols)
			b.addEntries(e.work)
			b.symbols = outer
		case e.aside.Condition != "":
			b.addCondition(e.id.section, e.aside.Condition, e.aside.Holds, e.aside.Meaning)
		case e.aside.Formula != "":
			e.unprinted = true
			e.line = &calc.Line{Kind: calc.Step, Symbol: e.id.symbol, Text: e.aside.Meaning, Formula: e.aside.Formula}
			b.addLine(e)
		default:
			b.addBinding(e)
		}
	}
}

// dropUnused removes the unprinted cells on which nothing depends.
func (b *builder) dropUnused() {
	isUsed := map[*Cell]bool{}
	for _, cell := range slices.Backward(b.Cells) {
		if isUsed[cell] = isUsed[cell] || !cell.Unprinted; isUsed[cell] {
			cell.EachReference(func(used *Cell) { isUsed[used] = true })
		}
	}
	b.Cells = slices.DeleteFunc(b.Cells, func(cell *Cell) bool { return !isUsed[cell] })
	for i, cell := range b.Cells {
		cell.at = i
	}
	b.Unexplained = slices.DeleteFunc(b.Unexplained, func(cell *Cell) bool { return cell.Unprinted && !isUsed[cell] })
}

// lockCauses locks the inputs behind the steps that have no formula. A step that changes only where a condition turns,
// as a factor from a code does, is a constant after all.
func (b *builder) lockCauses() {
	b.nudges = slices.DeleteFunc(b.nudges, func(n nudge) bool { return !b.holds(b.evaluate(edit{n.input.input, n.value})) })
	b.Unexplained = slices.DeleteFunc(b.Unexplained, func(cell *Cell) bool {
		if cell.Kind == Condition {
			b.OneAtATime = true
			return false
		}
		causes := b.causes(cell.id, cell.Value)
		for _, in := range causes {
			b.locked[in] = true
		}
		return causes == nil
	})
}

// causes returns the inputs that change the value of an entry.
func (b *builder) causes(id entryID, value float64) (inputs []*Cell) {
	for _, n := range b.nudges {
		if nudged, found := n.values[id]; found && !Agree(nudged, value) && !slices.Contains(inputs, n.input) {
			inputs = append(inputs, n.input)
		}
	}
	return inputs
}

func (b *builder) addCell(cell *Cell) *Cell {
	value := cell.Value
	if cell.Term != nil {
		value = cell.Term.evaluate(b.values)
	}
	b.values = append(b.values, value)
	return b.add(cell)
}

// find returns the term of a symbol, or of an input by its name, or nil.
func (b *builder) find(symbol string) *Term {
	if uses := b.symbols[symbol]; uses != nil {
		return uses[len(uses)-1].term
	}
	if i := slices.IndexFunc(b.Inputs, func(in *Cell) bool { return in.Input.Name == symbol }); i >= 0 {
		return reference(b.Inputs[i])
	}
	return nil
}

func (b *builder) define(e entry, term *Term) {
	b.symbols[e.id.symbol] = append(slices.Clip(b.symbols[e.id.symbol]), symbolUse{e, term})
}

func (b *builder) addLine(e entry) {
	line := e.line
	cell := &Cell{
		Kind: Step, Section: e.id.section, Symbol: line.Symbol, Meaning: line.Words(units.US), Formula: line.Typeset(),
		Source: line.Source, Unit: line.Result.Unit, Value: e.value, Unprinted: e.unprinted, id: e.id,
	}
	if line.Kind == calc.Check {
		criterion := b.Case.Model.Criterion(engine.Check(line.Symbol))
		cell.Kind, cell.Meaning, cell.Source = Check, criterion.Label, criterion.Source
		cell.LoadCase, cell.IsRule = line.LoadCase, line.Rule
	}
	switch {
	case e.value == Unbounded:
	case line.LookUp != nil:
		cell.Term = b.lookUp(line.LookUp)
	case line.Root != nil:
		cell.Term = b.iterate(cell, line.Root)
	case line.Formula != "":
		cell.Term, _ = parse(line.Formula, b.find) // one that cannot be read is no formula
	}
	if cell.Term == nil || math.IsNaN(cell.Term.evaluate(b.values)) {
		cell.Term = b.trace(e, cell)
	}
	b.addCell(cell)
	if cell.Kind == Step {
		b.define(e, reference(cell))
	}
}

func (b *builder) addBinding(e entry) {
	cell := &Cell{
		Kind: Step, Section: e.id.section, Symbol: e.id.symbol, Meaning: cmp.Or(e.aside.Meaning, "Constant"),
		Value: e.value, Unprinted: true, id: e.id,
	}
	term := b.trace(e, cell)
	if term == nil {
		term = reference(b.addCell(cell))
	}
	b.define(e, term)
}

// trace returns the term of a value that has no formula, if it restates an earlier value of its symbol, or an input.
// Otherwise it is a constant, and the inputs that would change it are locked.
func (b *builder) trace(e entry, cell *Cell) *Term {
	causes := b.causes(e.id, e.value)
	for _, use := range slices.Backward(b.symbols[e.id.symbol]) {
		if use.value == e.value && b.follows(e, func(n nudge) float64 { return n.values[use.id] }) {
			return use.term
		}
	}
	for _, in := range b.Inputs {
		factor := 1.0
		if in.Unit.Measures(cell.Unit) {
			factor = in.Unit.Factor(cell.Unit)
		}
		restates := func(n nudge) float64 {
			if n.input == in {
				return n.value * factor
			}
			return in.Value * factor
		}
		if (slices.Contains(causes, in) || in.Symbol == e.id.symbol) && Agree(in.Value*factor, e.value) && b.follows(e, restates) {
			cell.Formula = cmp.Or(cell.Formula, in.Input.Name)
			return scaled(reference(in), factor)
		}
	}
	if causes != nil {
		b.Unexplained = append(b.Unexplained, cell)
	}
	return nil
}

// follows reports whether an entry has the value that a function gives, in every nudge that has the entry.
func (b *builder) follows(e entry, want func(nudge) float64) bool {
	return !slices.ContainsFunc(b.nudges, func(n nudge) bool {
		value, found := n.values[e.id]
		return found && !Agree(value, want(n))
	})
}

func scaled(t *Term, factor float64) *Term {
	switch {
	case factor == 1:
		return t
	case factor < 1:
		return apply("/", t, number(math.Round(1e9/factor)/1e9))
	}
	return apply("*", t, number(factor))
}

func (b *builder) lookUp(at *calc.LookUp) *Term {
	t := &Term{Operator: LookUp, Grid: new(at.Grid())}
	for _, formula := range []string{at.Across, at.Down} {
		if formula == "" {
			continue
		}
		arg, err := parse(formula, b.find)
		if err != nil {
			return nil
		}
		t.Args = append(t.Args, arg)
	}
	return t
}

// addCondition adds the condition under which a branch is taken. It is the opposite of one that did not hold.
func (b *builder) addCondition(section, formula string, holds bool, meaning string) {
	t, err := parse(formula, b.find)
	if err != nil || opposites[t.Operator] == "" {
		b.Unexplained = append(b.Unexplained, &Cell{Kind: Condition, Section: section, Formula: formula})
		return
	}
	if holds {
		meaning += ": yes"
	} else {
		meaning += ": no"
		formula = strings.Replace(formula, " "+t.Operator+" ", " "+opposites[t.Operator]+" ", 1)
		t.Operator = opposites[t.Operator]
	}
	formula = strings.NewReplacer("<=", "≤", ">=", "≥").Replace(typeset(formula))
	cell := &Cell{Kind: Condition, Section: section, Meaning: meaning, Formula: formula, Term: t, Value: 1}
	if t.evaluate(b.values) == 0 { // the formula is not the comparison that the program made
		b.Unexplained = append(b.Unexplained, cell)
		return
	}
	b.addCell(cell)
}

// iterate adds the trials that lead from the program's root to that of the inputs as they stand, and returns the last.
// Each takes the ratio for a power of the unknown, and finds that power from a trial a little above it.
func (b *builder) iterate(root *Cell, of *calc.Root) *Term {
	const trials, nearby = 6, 1.0001
	above, err := parse(cmp.Or(of.Above, "0"), b.find)
	if err != nil {
		return nil
	}
	ratio := func(part *Term) *Term {
		unknown := part
		if of.Above != "" {
			unknown = apply("+", above, part)
		}
		t, _ := parse(of.Ratio, func(symbol string) *Term {
			if symbol == root.Symbol {
				return unknown
			}
			return b.find(symbol)
		})
		return t
	}
	if ratio(number(1)) == nil {
		return nil
	}
	add := func(symbol, meaning, formula string, t *Term) *Term {
		cell := &Cell{Kind: Iteration, Section: root.Meaning, Symbol: symbol, Meaning: meaning, Formula: formula, Term: t, Unprinted: true}
		b.addCell(cell)
		cell.Value = b.values[cell.at]
		return reference(cell)
	}
	start := root.Value - above.evaluate(b.values)
	x := add("x0", "First trial: the program's own result", "", number(start))
	for n := range trials {
		r := add(fmt.Sprint("r", n), "Ratio at that trial, which is 1 at the root", typeset(of.Ratio), ratio(x))
		next := add(fmt.Sprint("q", n), "The same at 1.0001 times the trial", "", ratio(apply("*", x, number(nearby))))
		exponent := apply("/", apply("ln", number(nearby)), apply("ln", apply("/", r, next)))
		x = add(fmt.Sprint("x", n+1), "Next trial", fmt.Sprintf("x%d × r%[1]d^(ln(1.0001) / ln(r%[1]d / q%[1]d))", n),
			apply("*", x, apply("^", r, exponent)))
	}
	settled := apply("<", apply("abs", apply("-", ratio(x), number(1))), number(1e-8))
	if settled.evaluate(b.values) == 0 {
		return nil
	}
	b.addCell(&Cell{
		Kind: Condition, Section: root.Section, Meaning: "The trials for " + root.Symbol + " have settled: yes",
		Formula: "the last ratio is 1", Term: settled, Value: 1,
	})
	if of.Above != "" {
		return apply("+", above, x)
	}
	return x
}
