// Package query answers what a spec asks of a grid besides its model's results: one design for several cases, the best
// of a site's options, a few standard types for all the sites, the limits of a design, and columns derived by arithmetic.
// They apply in that order. It also checks designs as they were built.
//
// It works a row at a time inside the workers, so it streams as a plain sweep does. Only types look at all the rows first.
package query

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"slices"
	"sync/atomic"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A Query is a spec's envelope, choose, types, limits and derive. Their columns follow the model's own in the grid's outputs.
type Query struct {
	Envelope *Envelope // nil if no axis is covered or has bands
	Choice   *Choice   // nil if no axis is chosen
	Types    *Types
	Limits   []Limit
	Derived  []Derived // each after those that it uses
	Check    *Check    // if set, each row is its design held, and not the design itself
}

// maxOptionCases is how many options get a case of their own. A model caches what does not depend on the inputs
// that changed, so one case for each option solves a row as fast as a sweep without a choice does.
const maxOptionCases = 64

// A solver solves the rows of a grid for one worker.
type solver struct {
	*Query
	ctx   context.Context
	grid  *grid.Grid
	cases []*movingCase // by option, for a row that is one case with its own design
	set   *caseSet      // for a row of an envelope, a type or a check
	built *builtCase    // holds a design while its limits are searched

	variables   []int        // the design's, among the inputs
	lister      *engine.Case // lists the sizes that a type may have
	optionNames [][]string   // by chosen axis and point; a narrowed grid has the same
	key         []byte       // reused for the key of a candidate type

	at          []int  // the point on each axis that is being solved
	trial, best option // the option being tried, and the row's best so far
	tally       tally
	scratch     point     // reused by refineBands
	worse       []float64 // by the model's output: the sign of the way in which it is worse, or 0

	solves         *atomic.Int64
	perRow, solved int // how many solves a row counts for, and how many of this one's have been counted
}

// An option is one point of the chosen axes, solved.
type option struct {
	*engine.Result
	at   []int
	rank float64      // the lower the better; infinite where the column is empty
	kase *engine.Case // as just solved; of several, the worst

	inSet  bool // its cases are those of solver.set, and the next two fields are set
	design engine.Design
	worst  point // the case in which that design has its highest ratio
}

// pointOn returns the option's point on an axis. On a covered one it is that of the worst case.
func (o *option) pointOn(axis int) int {
	if o.inSet {
		return o.worst.at[axis]
	}
	return o.at[axis]
}

// NewSolver returns a solver for one worker.
func (q *Query) NewSolver(ctx context.Context, g *grid.Grid) (grid.Solver, error) {
	if err := q.Plan(ctx, runtime.GOMAXPROCS(0), nil); err != nil {
		return nil, err
	}
	return q.newSolver(ctx, g)
}

func (q *Query) newSolver(ctx context.Context, g *grid.Grid) (*solver, error) {
	s := &solver{Query: q, ctx: ctx, grid: g, at: make([]int, len(g.Axes)), solves: new(atomic.Int64), perRow: g.SolvesPerRow()}
	s.trial = option{Result: g.Outputs.NewResult(), at: slices.Clone(s.at)}
	s.best = option{Result: g.Outputs.NewResult(), at: slices.Clone(s.at)}
	built, err := g.Model.NewCase()
	if err != nil {
		return nil, err
	}
	s.built, s.set = &builtCase{Case: built}, newCaseSet(g)
	s.variables = built.Variables()
	if q.Types != nil {
		s.lister, s.optionNames = newMovingCase(g).Case, make([][]string, len(g.Axes))
		for a, axis := range g.Axes {
			for point := 0; axis.Chosen && point < axis.Len(); point++ {
				s.optionNames[a] = append(s.optionNames[a], g.Display(a, point, units.US))
			}
		}
	}
	for _, out := range built.Outputs {
		s.worse = append(s.worse, float64(cmp.Or(out.Worse, out.Safe)))
	}
	return s, nil
}

// CountSolves makes the solver add to a count as it goes.
func (s *solver) CountSolves(count *atomic.Int64) { s.solves = count }

// Solve returns the row on which a cursor stands.
func (s *solver) Solve(c *grid.Cursor) ([]int, *engine.Result) {
	s.solved = 0
	s.solveSite(c.At, nil)
	if s.perRow > 1 {
		s.solves.Add(int64(s.perRow - s.solved))
	}
	return s.best.at, s.best.Result
}

// solveSite leaves a site's row in s.best. It calls onOption, which may be nil, with each of its options.
func (s *solver) solveSite(at []int, onOption func(*option)) {
	copy(s.at, at)
	if s.Check != nil {
		s.check(onOption)
		return
	}
	s.design(onOption)
}

// design leaves a site's design in s.best.
func (s *solver) design(onOption func(*option)) {
	if s.Types != nil {
		s.takeType()
	} else {
		s.ownDesign(onOption)
	}
}

// ownDesign is design for a site that takes no type.
func (s *solver) ownDesign(onOption func(*option)) {
	if s.Choice != nil {
		s.choose(onOption)
		return
	}
	s.solve(&s.best, 0)
	s.extend(&s.best, true)
}

// solve solves the option at s.at, which is the site's nth.
func (s *solver) solve(o *option, n int) {
	copy(o.at, s.at)
	if s.Envelope != nil {
		s.set.moveTo(s.at, nil)
		s.cover(o, nil, true)
		return
	}
	for len(s.cases) <= n%maxOptionCases {
		s.cases = append(s.cases, newMovingCase(s.grid))
	}
	c := s.cases[n%maxOptionCases]
	c.moveTo(s.grid, s.at)
	o.kase, o.inSet = c.Case, false
	o.Take(c.Resolve())
}

// extend adds the columns of limits and derive to the result of a model. A case without a design has none.
func (s *solver) extend(o *option, withLimits bool) {
	if o.Status != engine.OK {
		return
	}
	for i := 0; withLimits && i < len(s.Limits); i++ {
		s.findLimit(&s.Limits[i], o, nil)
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

// finite returns a number as a value, which is absent if the number is NaN or infinite.
func finite(v float64) engine.Value {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return engine.Value{}
	}
	return engine.Some(v)
}

// A movingCase is a case that knows where in the grid it stands.
type movingCase struct {
	*engine.Case
	at []int
}

func newMovingCase(g *grid.Grid) *movingCase {
	at := make([]int, len(g.Axes))
	c, _ := g.Case(at) // only a faulty model fails, and newSolver has tried this one
	return &movingCase{Case: c, at: at}
}

// moveTo sets the inputs of the axes on which a point differs from the last.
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
