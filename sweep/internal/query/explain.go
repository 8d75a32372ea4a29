package query

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// mostListed is how many of a site's options its sheet names.
const mostListed = 40

// An explainer is a model's solver with a query's columns among its outputs, and their working on its sheet.
// Whatever prints the sheet of a case therefore needs to know nothing of queries.
type explainer struct {
	engine.Solver // lends its declarations
	rows          *solver
	outer         *engine.Case // the case that this solves
	values        []engine.Value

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
func (q *Query) Explain(ctx context.Context, g *grid.Grid, at []int) (*engine.Case, error) {
	rows, err := q.newSolver(ctx, g)
	if err != nil {
		return nil, err
	}
	e := &explainer{rows: rows, Solver: g.Model.New(), values: make([]engine.Value, len(g.Outputs))}
	if rows.solveSite(at, e.list); ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	model, extended := *g.Model, *g
	model.New = func() engine.Solver { return e }
	extended.Model = &model
	e.outer, err = extended.Case(rows.best.at)
	if err == nil {
		e.outer.Model = g.Model
	}
	return e.outer, err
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
func (e *explainer) Solve(s *calc.Sheet, v *engine.Verdict) {
	o := &e.rows.best
	for i := range e.outer.Inputs {
		o.kase.Put(i, given(e.outer, i))
	}
	if e.rows.Choice != nil {
		e.showOptions(s)
	}
	r, err := o.kase.Solve(s)
	if err != nil { // the outer case has the same inputs, and has checked them
		v.OutOfRange(err.Error())
		return
	}
	if o.Take(r); o.Status == engine.OK {
		e.showLimits(s, o)
		e.showDerived(s, o)
	} else if e.rows.Choice != nil {
		o.Note(noOption)
	}
	*v = o.Clone().Verdict
	copy(e.values, o.Values)
}

func (e *explainer) showOptions(s *calc.Sheet) {
	choice, best := e.rows.Choice, e.options[0]
	goal := "lowest"
	if choice.Most {
		goal = "highest"
	}
	s.Section("Options")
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
		e.rows.Limits[i].find(e.rows.built, o, s)
	}
}

func (e *explainer) showDerived(s *calc.Sheet, o *option) {
	for i := range e.rows.Derived {
		if i == 0 {
			s.Section("Derived columns")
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
