package query

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A Check holds each row's design, and solves it again with some changes to the site or to what was built.
type Check struct {
	With []Change
	Note string // on each row that is checked, if there are changes

	// Issued, if set, returns the design of the row at some points in place of solving it, with the other inputs
	// that say what was built. It may move the points on the chosen axes. The design is nil if the row has none.
	Issued func(at []int) (engine.Design, []Change)

	Remedy   int // the column that says what would pass
	remedies Names
}

// NewCheck returns a check of a grid's designs, and adds the column of what would pass under a name.
func NewCheck(g *grid.Grid, column string) *Check {
	c := &Check{Remedy: len(g.Outputs)}
	g.Outputs = append(g.Outputs, c.remedies.Output(column, "Would pass", "A design that passes, where this one does not"))
	return c
}

// nothingToCheck is the note of a row that has no design to hold.
const nothingToCheck = "there is no design to check"

// check leaves a row's design in s.best, as it fares with the changes.
func (s *solver) check(onOption func(*option)) {
	o := &s.best
	design, built := s.planned(onOption)
	if design == nil {
		o.Note(nothingToCheck)
		o.design = o.design[:0]
		return
	}
	// A change to the design is made in a case that holds it, which knows what else follows.
	b := s.built
	b.Release()
	for i := range b.Inputs {
		b.Put(i, design[i])
	}
	changes := slices.Clone(built)
	for _, change := range s.Check.With {
		switch {
		case !slices.Contains(s.variables, change.Input):
			changes = append(changes, change)
		case change.Value.Known: // a linked name that leaves a size out does not free it
			b.Replace(change.Input, change.Value)
		}
	}
	o.design = o.design[:0]
	for i := range b.Inputs {
		o.design = append(o.design, b.Given(i))
	}

	var standard engine.Value
	if s.Types != nil {
		standard = o.Values[s.Types.Output]
	}
	s.set.moveTo(o.at, changes)
	s.hold(o)
	if o.Status != engine.OK {
		o.Values[s.Check.Remedy] = s.remedy(o, changes)
		s.set.moveTo(o.at, changes)
		s.restoreWorstCase(o)
	}
	if s.Types != nil {
		o.Values[s.Types.Output] = standard
	}
	if s.Check.Note != "" {
		o.Note(s.Check.Note)
	}
	for _, change := range s.Check.With {
		if change.Value.Known && !s.grid.Inputs.Uses(change.Input, o.kase.Values) {
			o.Note(s.grid.Inputs[change.Input].Name + " is not used with this case's other inputs, so changing it has no effect")
		}
	}
	s.extend(o, true)
}

// planned returns the design of the row at s.at, which is nil if it has none, and what else says what was built.
func (s *solver) planned(onOption func(*option)) (engine.Design, []Change) {
	o := &s.best
	if s.Check.Issued != nil {
		copy(o.at, s.at)
		design, built := s.Check.Issued(o.at)
		o.Take(&engine.Result{})
		if design == nil {
			s.set.moveTo(o.at, nil)
			s.solveAlone(o, 0)
			o.Take(&engine.Result{})
			o.Status, o.inSet = engine.NoSolution, true
		}
		return design, built
	}
	s.design(onOption)
	switch {
	case o.Status != engine.OK && o.Status != engine.Fails:
		return nil, nil
	case s.Choice != nil && s.Types == nil:
		s.solveAgain(o)
	}
	return o.kase.Design(nil), nil
}

// remedy says what would pass where an option's design does not: that design with as little changed as will do,
// and the one that the case would get if it were designed anew.
func (s *solver) remedy(o *option, changes []Change) engine.Value {
	inputs, t := s.grid.Inputs, &s.trial
	free := slices.Clone(changes)
	for _, i := range s.variables {
		free = append(free, Change{Input: i})
	}
	s.set.moveTo(o.at, free)
	solve := func(sizes engine.Design) engine.Design {
		s.cover(t, sizes, false)
		if t.Status != engine.OK {
			return nil
		}
		return slices.Clone(t.design)
	}
	sizes := sizesOf(inputs, o.design)
	altered, anew := solve(sizes), solve(nil)
	for _, i := range slices.Backward(s.variables) {
		if altered == nil && sizes[i].Known && inputs[i].SameAs == "" {
			altered = solve(withoutSize(inputs, sizes, i))
		}
	}
	held := slices.Clone(o.design)
	return s.Check.remedies.value(func(system units.System) string {
		var ways []string
		if altered != nil && !slices.Equal(altered, anew) {
			ways = append(ways, "the same with "+DescribeDesign(s.grid, altered, held, system))
		}
		if anew != nil {
			ways = append(ways, DescribeDesign(s.grid, anew, nil, system))
		}
		return cmp.Or(strings.Join(ways, "; or "), "no design on the steps of the search")
	})
}

// withoutSize returns some sizes without one, and without those that equal it because they follow it.
func withoutSize(inputs engine.Inputs, sizes engine.Design, i int) engine.Design {
	rest := slices.Clone(sizes)
	for j := range rest {
		if j == i || (inputs[j].SameAs == inputs[i].Name && sizes[j] == sizes[i]) {
			rest[j] = engine.Value{}
		}
	}
	return rest
}

// DescribeDesign lists a design's variables with their values, or only those in which it differs from another.
// It leaves out one that is the same as the variable that it follows.
func DescribeDesign(g *grid.Grid, d, other engine.Design, system units.System) string {
	var parts []string
	for _, out := range g.Outputs {
		i := slices.IndexFunc(g.Inputs, func(in engine.Input) bool { return in.Name == out.Name })
		if i < 0 || !out.Design || !d[i].Known || (other != nil && math.Abs(d[i].Num-other[i].Num) < 1e-9 && other[i].Known) {
			continue
		}
		if j := slices.IndexFunc(g.Inputs, func(in engine.Input) bool { return in.Name == g.Inputs[i].SameAs }); j < 0 || d[j] != d[i] {
			parts = append(parts, out.Name+" "+out.Display(d[i], system))
		}
	}
	return strings.Join(parts, ", ")
}
