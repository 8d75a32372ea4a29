package grid

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/designtab/designtab/engine"
)

// A Query asks more of a grid than its model answers: further columns, or one row for the best of several options.
// Package spec makes one from the keys derive, envelope, choose, types and limits.
type Query interface {
	// NewSolver returns a solver for one worker. It may give up on a row once the context ends.
	NewSolver(ctx context.Context, g *Grid) (Solver, error)

	// Explain returns the case of a row, with the further columns among its outputs and on its sheet.
	Explain(ctx context.Context, g *Grid, at []int) (*engine.Case, error)
}

// A Planner is a Query that may have to look at all the rows before it can answer for one.
type Planner interface {
	// Plan does so, if it has not yet, on so many workers. It tells progress, which may be nil, how far it has come.
	Plan(ctx context.Context, workers int, progress func(done, total int)) error
}

// A Counter is a Solver whose rows take many solves each.
type Counter interface {
	// CountSolves makes it add to a count as it goes, [Grid.SolvesPerRow] for each row in all.
	CountSolves(count *atomic.Int64)
}

// A Solver solves the rows of a grid, one at a time.
type Solver interface {
	// Solve returns the result of the row on which a cursor stands, and the row's point on every axis, with
	// the option that it took on the chosen ones. Both are valid until the next call.
	Solve(c *Cursor) (at []int, r *engine.Result)
}

// NewSolver returns a solver for one worker.
func (g *Grid) NewSolver(ctx context.Context) (Solver, error) {
	if g.Query != nil {
		return g.Query.NewSolver(ctx, g)
	}
	c, err := g.Case(make([]int, len(g.Axes)))
	return plainSolver{g, c}, err
}

type plainSolver struct {
	grid *Grid
	c    *engine.Case
}

func (p plainSolver) Solve(c *Cursor) ([]int, *engine.Result) {
	p.grid.Move(p.c, c.At, c.Changed)
	return c.At, p.c.Resolve()
}

// Explain returns the case of the row at one point of each axis, for its calculation sheet.
// The points on chosen axes do not matter: the case is that of the option chosen.
func (g *Grid) Explain(ctx context.Context, at []int) (*engine.Case, error) {
	if g.Query != nil {
		return g.Query.Explain(ctx, g, at)
	}
	return g.Case(at)
}

// Chooses reports whether any axis is chosen.
func (g *Grid) Chooses() bool {
	return slices.ContainsFunc(g.Axes, func(a Axis) bool { return a.Chosen })
}

// Covers reports whether any axis is covered, or has bands.
func (g *Grid) Covers() bool {
	return slices.ContainsFunc(g.Axes, func(a Axis) bool { return a.Covered || a.Fields[0].Upto != nil })
}

// Options calls visit with each option of a site that is not excluded, in grid order, until it
// returns false. It moves at along the chosen axes to do so, and leaves those at their first points.
func (g *Grid) Options(at []int, visit func() bool) {
	g.walk(at, func(a *Axis) bool { return a.Chosen }, func() bool {
		excluded := g.Exclude != nil
		if excluded {
			g.Covered(at, func() bool {
				excluded = false
				return false
			})
		}
		return excluded || visit()
	})
}

// Covered is Options for the covered axes: it visits each case of an envelope that is not excluded.
func (g *Grid) Covered(at []int, visit func() bool) {
	g.walk(at, func(a *Axis) bool { return a.Covered }, func() bool { return g.excludes(at) || visit() })
}

// walk moves at through every combination of some axes, until visit returns false, and then back to their first points.
func (g *Grid) walk(at []int, moves func(*Axis) bool, visit func() bool) {
	rewind := func() {
		for a := range g.Axes {
			if moves(&g.Axes[a]) {
				at[a] = 0
			}
		}
	}
	rewind()
	for visit() {
		if !g.step(at, moves) {
			return
		}
	}
	rewind()
}

// step moves at to the next combination of some axes, and reports whether there is one.
func (g *Grid) step(at []int, moves func(*Axis) bool) bool {
	for a := len(at) - 1; a >= 0; a-- {
		if axis := &g.Axes[a]; moves(axis) {
			at[a]++
			if at[a] < axis.Len() {
				return true
			}
			at[a] = 0
		}
	}
	return false
}

// SolvesPerRow returns how many cases a row stands for, before exclusions: its options, times the cases of its envelope.
// A band counts as BandSamples cases. Past MaxCases it stops counting.
func (g *Grid) SolvesPerRow() int {
	n := 1
	for _, axis := range g.Axes {
		if axis.WithinRow() {
			n = min(n*axis.Len(), MaxCases+1)
		}
		if axis.Fields[0].Upto != nil {
			n = min(n*BandSamples, MaxCases+1)
		}
	}
	return n
}

// BandSamples is about how many values of a band are solved, before the worst of them is looked at more closely.
const BandSamples = 16

// Solves returns how many cases all the rows stand for, without those that are excluded.
func (g *Grid) Solves() int {
	flat, samples := *g, 1
	flat.Axes = slices.Clone(g.Axes)
	for a := range flat.Axes {
		flat.Axes[a].Chosen, flat.Axes[a].Covered = false, false
		if flat.Axes[a].Fields[0].Upto != nil {
			samples *= BandSamples
		}
	}
	return flat.Count() * samples
}
