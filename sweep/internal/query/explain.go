package query

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// The titles of the sections of a sheet that may show prices.
const (
	OptionsSection = "Options"
	DerivedSection = "Derived columns"
)

// mostListed is how many of a site's options its sheet names.
const mostListed = 40

// An explainer is a model's solver with a query's columns among its outputs, and their working on its sheet.
// Whatever prints the sheet of a case therefore needs to know nothing of queries.
type explainer struct {
	engine.Solver // lends its declarations
	rows          *solver
	outer         *engine.Case // the case that this solves
	inner         *engine.Case // the same, with the model's own solver
	values        []engine.Value

	row    *engine.Result // as a run gives it
	inputs []engine.Value // of its case

	options []listed // the best of the site's, in order
	count   int      // of all its options
}

// A listed option is what the sheet says of it.
type listed struct {
	at     []int
	status engine.Status
	reason string
	value  float64
	rank   float64
}

// Explain returns the case of a row, with the further columns among its outputs and on its sheet.
// Of an envelope that is its worst case. Where the row's design is not that case's own, it is among the given inputs.
func (q *Query) Explain(ctx context.Context, g *grid.Grid, at []int) (*engine.Case, error) {
	if err := q.Plan(ctx, runtime.GOMAXPROCS(0), nil); err != nil {
		return nil, err
	}
	rows, err := q.newSolver(ctx, g)
	if err != nil {
		return nil, err
	}
	e := &explainer{rows: rows, Solver: g.Model.New(), values: make([]engine.Value, len(g.Outputs))}
	rows.solveSite(at, e.list)
	o := &rows.best
	e.row = o.Clone()
	if q.Choice != nil && q.Types == nil && (q.Check == nil || len(o.design) == 0) {
		rows.solveAgain(o)
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	model := *g.Model
	model.New = func() engine.Solver { return e }
	if e.outer, err = model.NewCase(); err != nil {
		return nil, err
	}
	e.outer.Model, e.inner = g.Model, newMovingCase(g).Case
	for i := range e.outer.Inputs {
		e.outer.Put(i, o.kase.Given(i))
		e.inputs = append(e.inputs, o.kase.Given(i))
	}
	return e.outer, nil
}

func (e *explainer) list(o *option) {
	g := e.rows.grid
	l := listed{at: slices.Clone(o.at), status: o.Status, value: e.rows.Choice.By.value(o), rank: o.rank}
	if l.reason = o.Remarks(units.US); o.Governs != "" {
		l.reason = g.Model.Criterion(o.Governs).Label
	}
	e.count++
	e.options = append(e.options, l)
	slices.SortStableFunc(e.options, func(a, b listed) int { return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.status, b.status)) })
	e.options = e.options[:min(len(e.options), mostListed)]
}

// Outputs returns the grid's outputs, bound to the explainer.
func (e *explainer) Outputs() []engine.Output {
	outputs := slices.Clone(e.rows.grid.Outputs)
	for o := range outputs {
		outputs[o].Var = &e.values[o]
	}
	return outputs
}

// Solve solves the outer case's inputs with the model itself, and adds to the result.
// What the row says of other cases holds only while those inputs are the row's.
func (e *explainer) Solve(s *calc.Sheet, v *engine.Verdict) {
	isRow := true
	for i := range e.outer.Inputs {
		e.inner.Put(i, e.outer.Given(i))
		isRow = isRow && e.outer.Given(i) == e.inputs[i]
	}
	if len(e.options) > 0 {
		e.showOptions(s)
	}
	r, err := e.inner.Solve(s)
	if err != nil { // the outer case has the same inputs, and has checked them
		v.OutOfRange(err.Error())
		return
	}
	o := e.rows.best
	o.Result, o.inSet = e.rows.grid.Outputs.NewResult(), o.inSet && isRow
	o.Take(r)
	if isRow {
		e.showRow(s, &o)
	}
	o.kase = e.inner
	if o.Status == engine.OK {
		e.showLimits(s, &o)
		e.showDerived(s, &o)
	} else if e.rows.Choice != nil && e.rows.Check == nil {
		o.Note(noOption)
	}
	*v = o.Verdict
	copy(e.values, o.Values)
}

func (e *explainer) showOptions(s *calc.Sheet) {
	choice, best := e.rows.Choice, e.options[0]
	goal := "lowest"
	if choice.Most {
		goal = "highest"
	}
	s.Section(OptionsSection)
	if best.status == engine.OK {
		s.Say(fmt.Sprintf("The passing option with the %s %s is chosen. A tie goes to the first.", goal, choice.By.Name))
	} else {
		s.Say("None of the options passes. The calculation below is for the last one that the method covers.")
	}
	s.Tabulate(e.tabulate)
	if more := e.count - len(e.options); more > 0 {
		s.Say("The other {} options do no better than these.", units.None.Of(float64(more)))
	}
}

// tabulate returns a row for each option: its place on the chosen axes, and how it stands beside the best.
func (e *explainer) tabulate(system units.System) [][]string {
	g, rows := e.rows.grid, make([][]string, 1+len(e.options))
	for a, axis := range g.Axes {
		if !axis.Chosen {
			continue
		}
		rows[0] = append(rows[0], words.Spaced(axis.Name))
		for i, o := range e.options {
			rows[1+i] = append(rows[1+i], g.Display(a, o.at[a], system))
		}
	}
	rows[0] = append(rows[0], e.rows.Choice.By.Name, "outcome")
	for i, o := range e.options {
		value, outcome := e.compare(o, e.options[0], i == 0)
		rows[1+i] = append(rows[1+i], value, outcome)
	}
	return rows
}

// compare returns an option's value in the column that decides, and how it stands beside the best.
func (e *explainer) compare(o, best listed, chosen bool) (value, outcome string) {
	format := e.rows.Choice.Format
	switch {
	case o.status != engine.OK:
		return "–", fmt.Sprintf("%s (%s)", o.status, o.reason)
	case math.IsNaN(o.value):
		return "–", "passes, but has no value"
	}
	value = units.Grouped(string(format.Append(nil, engine.Some(o.value))))
	by := math.Abs(format.Round(o.value) - format.Round(best.value))
	switch {
	case chosen:
		return value, "chosen"
	case by == 0:
		return value, "ties"
	case best.value == 0:
		return value, "loses by " + units.Significant(by, 4)
	}
	return value, fmt.Sprintf("loses by %s (%.1f%%)", units.Significant(by, 4), 100*by/math.Abs(best.value))
}

func (e *explainer) showLimits(s *calc.Sheet, o *option) {
	for i := range e.rows.Limits {
		if i == 0 {
			s.Section("Limits of this design")
		}
		e.rows.findLimit(&e.rows.Limits[i], o, s)
	}
}

func (e *explainer) showDerived(s *calc.Sheet, o *option) {
	for i := range e.rows.Derived {
		if i == 0 {
			s.Section(DerivedSection)
		}
		d := &e.rows.Derived[i]
		out := e.rows.grid.Outputs[d.Output]
		value, whyNot := d.value(o)
		o.Values[d.Output] = value
		if !value.Known {
			o.Note(whyNot)
			s.Say(whyNot + ".")
			continue
		}
		for _, x := range d.Operands {
			s.Bind(x.Name, x.value(o))
		}
		s.Let(out.Name, o.Values[d.Output].Num, units.None, out.Label, d.Formula, "the spec")
	}
}
