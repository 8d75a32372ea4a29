// Package query answers what a spec asks of a grid besides its model's results: columns derived by
// arithmetic, the limits of a design as built, and the best of a site's options.
//
// It works a row at a time inside the workers, so it streams as a plain sweep does.
package query

import (
	"context"
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/grid"
)

// A Query is a spec's derive, choose and limits. Their columns follow the model's own in the grid's outputs.
type Query struct {
	Derived []Derived // each after those that it uses
	Limits  []Limit
	Choice  *Choice // nil if no axis is chosen
}

// A Choice says which of a site's passing options to keep.
type Choice struct {
	By   Operand
	Most bool // or else the least

	// Format rounds the column as cases.csv prints it, so that options which look alike there tie.
	Format engine.Format

	// NeedsLimits says that the column depends on a limit, which is otherwise found for the winner alone.
	NeedsLimits bool
}

// mostCases is how many options get a case of their own. A model caches what does not depend on the inputs
// that changed, so one case for each option solves a row as fast as a sweep without a choice does.
const mostCases = 64

// A solver solves the rows of a grid for one worker.
type solver struct {
	*Query
	ctx   context.Context
	grid  *grid.Grid
	cases []*movingCase // by option
	built *builtCase

	at          []int
	trial, best option
}

// An option is one point of the chosen axes, solved.
type option struct {
	*engine.Result
	at   []int
	rank float64 // the lower the better; infinite where the column is empty
	kase *movingCase
}

// NewSolver returns a solver for one worker.
func (q *Query) NewSolver(ctx context.Context, g *grid.Grid) (grid.Solver, error) {
	return q.newSolver(ctx, g)
}

func (q *Query) newSolver(ctx context.Context, g *grid.Grid) (*solver, error) {
	s := &solver{Query: q, ctx: ctx, grid: g, at: make([]int, len(g.Axes))}
	s.trial = option{Result: g.Outputs.NewResult(), at: slices.Clone(s.at)}
	s.best = option{Result: g.Outputs.NewResult(), at: slices.Clone(s.at)}
	options := 1
	for _, axis := range g.Axes {
		if axis.Chosen {
			options = min(mostCases, options*axis.Len())
		}
	}
	for range options {
		c, err := g.Case(s.at)
		if err != nil {
			return nil, err
		}
		s.cases = append(s.cases, &movingCase{c, slices.Clone(s.at)})
	}
	var err error
	s.built, err = newBuiltCase(g.Model)
	return s, err
}

// Solve returns the row on which a cursor stands.
func (s *solver) Solve(c *grid.Cursor) ([]int, *engine.Result) {
	s.solveSite(c.At, nil)
	return s.best.at, s.best.Result
}

// solveSite leaves a site's row in s.best. If there is a witness, it is shown every option.
func (s *solver) solveSite(at []int, witness func(*option)) {
	copy(s.at, at)
	if s.Choice == nil {
		s.solve(&s.best, s.cases[0], true)
		return
	}
	tried, unranked := 0, false
	s.grid.Options(s.at, func() bool {
		t := &s.trial
		s.solve(t, s.cases[tried%len(s.cases)], s.Choice.NeedsLimits)
		t.rank = s.rank(t)
		unranked = unranked || (t.Status == engine.OK && math.IsInf(t.rank, 1))
		if witness != nil {
			witness(t)
		}
		if tried++; tried == 1 || t.beats(&s.best) {
			s.trial, s.best = s.best, s.trial
		}
		return s.ctx.Err() == nil
	})
	s.conclude(&s.best, unranked)
}

// solve solves the option at s.at, with its derived columns.
func (s *solver) solve(o *option, c *movingCase, withLimits bool) {
	copy(o.at, s.at)
	c.moveTo(s.grid, s.at)
	o.kase = c
	o.Take(c.Resolve())
	s.extend(o, withLimits)
}

// extend adds the further columns to the result of a model. A case without a design has none.
func (s *solver) extend(o *option, withLimits bool) {
	if o.Status != engine.OK {
		return
	}
	for i := 0; withLimits && i < len(s.Limits); i++ {
		s.Limits[i].find(s.built, o, nil)
	}
	for i := range s.Derived {
		d := &s.Derived[i]
		value, whyNot := d.value(o)
		o.Values[d.Output] = value
		if !value.Known {
			o.Note(whyNot)
		}
	}
}

func finite(v float64) engine.Value {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return engine.Value{}
	}
	return engine.Some(v)
}

func (s *solver) rank(o *option) float64 {
	v := s.Choice.By.value(o)
	switch {
	case o.Status != engine.OK || math.IsNaN(v):
		return math.Inf(1)
	case s.Choice.Most:
		return -s.Choice.Format.Round(v)
	}
	return s.Choice.Format.Round(v)
}

// beats reports whether an option is to replace an earlier one. Among options that do not
// pass, the last that the method covers stands for the site, since a list tends to end with its strongest.
func (o *option) beats(earlier *option) bool {
	if earlier.Status == engine.OK {
		return o.rank < earlier.rank
	}
	return o.Status != engine.OutOfRange || earlier.Status == engine.OutOfRange
}

// conclude makes the best option into the site's row. Unranked says that some option passed without a value.
func (s *solver) conclude(o *option, unranked bool) {
	if o.Status != engine.OK {
		clear(o.Values)
		if o.Status == engine.OutOfRange {
			o.Note(noOption)
		} else {
			o.NoSolution(o.Governs, noOption)
		}
		return
	}
	if math.IsInf(o.rank, 1) {
		o.Note("no passing option has a value to choose by, so this is only the first that passes")
	} else if unranked {
		o.Note("an option that passes was left out, because it has no value to choose by")
	}
	if len(s.Limits) > 0 && !s.Choice.NeedsLimits {
		o.kase.moveTo(s.grid, o.at) // another option may have used the case since
		s.extend(o, true)
	}
}

const noOption = "none of the options passes"

// A movingCase is a case that knows where in the grid it stands.
type movingCase struct {
	*engine.Case
	at []int
}

func (c *movingCase) moveTo(g *grid.Grid, at []int) {
	for a, point := range at {
		if c.at[a] == point {
			continue
		}
		c.at[a] = point
		for f := range g.Axes[a].Fields {
			if field := &g.Axes[a].Fields[f]; field.Input != grid.NoInput {
				c.Put(field.Input, field.Values[point])
			}
		}
	}
}
