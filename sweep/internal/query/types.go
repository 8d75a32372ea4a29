package query

import (
	byteorder "encoding/binary"
	"math"
	"slices"
	"sync"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// Types picks a few designs for all the sites, and gives each site the cheapest of them that passes there.
// A type fixes the sizes, and the option on any chosen axes. Its details are worked out for each site.
type Types struct {
	Count  int
	Least  Operand
	Weight *Operand      // nil if each site counts once
	Column engine.Output // declares the column of Least
	Output int           // the column that names a site's type

	// Whole is the grid whose sites the types are for, with its query. It is the query's own grid,
	// unless the command line has narrowed that to a few sites.
	Whole *grid.Grid

	mu   sync.Mutex
	plan *TypePlan
}

// The limits of types. The table of what passes where must fit in memory.
const (
	MostTypes     = 100
	MostTypeSites = 10_000
	mostEntries   = 20_000_000
)

// NewTypes returns the types of a grid, and adds their column under a name.
func NewTypes(g *grid.Grid, column string) *Types {
	t := &Types{Output: len(g.Outputs), Whole: g}
	g.Outputs = append(g.Outputs, engine.Output{
		Name: column, Label: "Type", Kind: engine.KindChoice, Names: typeNames{}, Meaning: "The standard type that the site takes",
	})
	return t
}

// typeNames names the types A to Z, and then AA and so on.
type typeNames struct{}

func (typeNames) Name(n int, _ units.System) string { return TypeName(n) }

// TypeName returns the name of type n, counted from zero.
func TypeName(n int) string {
	if n < 26 {
		return string(rune('A' + n))
	}
	return TypeName(n/26-1) + TypeName(n%26)
}

// A candidate is some sizes on one option.
type candidate struct {
	key    string
	index  int   // among them all, in the order of their keys
	option []int // points of the axes, of which those on the chosen ones count
	sizes  engine.Design
}

// appendKey appends what tells a candidate at s.at from all others. Keys sort as their sizes do.
func (s *solver) appendKey(key []byte, sizes engine.Design) []byte {
	for _, i := range s.variables {
		if v := sizes[i]; v.Known {
			key = byteorder.BigEndian.AppendUint64(append(key, byte(i)), uint64(math.Round(v.Num*1e6)))
		}
	}
	for a := range s.grid.Axes {
		if s.grid.Axes[a].Chosen {
			key = append(append(key, 0), s.optionNames[a][s.at[a]]...)
		}
	}
	return key
}

// eachCandidate visits the sizes that a site may take on each of its options, with s.at and the set on that option.
// Those are the steps of the model's search, if it can list them, and otherwise the shared ones that suit the site.
func (s *solver) eachCandidate(shared []candidate, visit func(sizes engine.Design)) {
	s.grid.Options(s.at, func() bool {
		s.set.moveTo(s.at, nil)
		first := s.set.pinned[0]
		for i := range s.built.Inputs {
			s.lister.Put(i, first.Given(i))
		}
		if s.lister.ListsSizes() {
			s.lister.EachSize(visit)
		}
		for _, c := range shared {
			if !slices.ContainsFunc(s.variables, func(i int) bool { return s.lister.Given(i).Known && s.lister.Given(i) != c.sizes[i] }) {
				visit(c.sizes)
			}
		}
		return s.ctx.Err() == nil
	})
}

// try gives an option some sizes at s.at, with its derived columns, and returns its cost, which is NaN unless it passes.
func (s *solver) try(o *option, sizes engine.Design) float64 {
	copy(o.at, s.at)
	if s.Envelope != nil {
		s.cover(o, sizes, false)
	} else {
		o.kase, o.inSet = s.set.pinned[0], false
		o.kase.Hold(sizes)
		o.Take(o.kase.Resolve())
	}
	if o.Status != engine.OK {
		return empty
	}
	if s.Types.Least.Output >= len(s.worse) { // a derived column
		s.extend(o, false)
	}
	return s.Types.Least.value(o)
}

// takeType leaves the cheapest type that passes at a site in s.best.
func (s *solver) takeType() {
	plan := s.Types.plan
	cheapest, cost := -1, math.Inf(1)
	s.eachCandidate(plan.shared, func(sizes engine.Design) {
		s.key = s.appendKey(s.key[:0], sizes)
		n, isType := plan.byKey[string(s.key)]
		if !isType {
			return
		}
		if c := s.try(&s.trial, sizes); c < cost || (c == cost && n < cheapest) {
			cheapest, cost = n, c
			s.trial, s.best = s.best, s.trial
		}
	})
	o := &s.best
	if cheapest < 0 {
		s.refuseType()
		return
	}
	copy(s.at, o.at)
	s.set.moveTo(s.at, nil)
	s.try(o, plan.Types[cheapest].Sizes)
	o.Values[s.Types.Output] = engine.Some(float64(cheapest))
	s.extend(o, true)
}

// refuseType settles the row of a site at which no type passes. Mostly it has no design at all, and solving it says why.
func (s *solver) refuseType() {
	if s.ownDesign(nil); s.best.Status == engine.OK {
		s.best.Take(&engine.Result{})
		s.best.NoSolution("", "none of the standard types serves this site, which needs a design of its own")
	}
}
