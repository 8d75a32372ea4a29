package query

import (
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/sweep/grid"
)

// A point is one case of a row: a point of each axis, and a value within each band.
type point struct {
	at     []int
	within []float64
}

func (p *point) set(from point) {
	p.at, p.within = append(p.at[:0], from.at...), append(p.within[:0], from.within...)
}

// A Change gives an input another value than the spec does. An absent one leaves it out.
type Change struct {
	Input int
	Value engine.Value
}

// maxPinnedCases is how many of a row's cases are pinned from the start. A pinned case has a solver of its own, and takes
// part in the search for the design. The others are checked afterward, and are pinned if they fail.
const maxPinnedCases = 256

// A caseSet is the cases in which one row's design must pass: one, or those of an envelope.
type caseSet struct {
	grid    *grid.Grid
	bands   []int // the axes that have them
	changes []Change
	current point

	solvers     []*setCase
	pinned      []*engine.Case // those of the solvers that are in use
	firstPinned int            // how many of them moveTo pinned, which are the row's first cases in order
	spare       *setCase       // moves among the cases that are not pinned
}

// A setCase is a case that knows at which point it stands.
type setCase struct {
	*movingCase
	point   point
	changed bool // its inputs are not all the grid's
}

func newCaseSet(g *grid.Grid) *caseSet {
	set := &caseSet{grid: g}
	for a, axis := range g.Axes {
		if axis.Fields[0].Upto != nil {
			set.bands = append(set.bands, a)
		}
	}
	set.current.within = make([]float64, len(set.bands))
	return set
}

// moveTo makes the set that of the row at some points, with some changes.
func (set *caseSet) moveTo(at []int, changes []Change) {
	set.current.at, set.changes, set.pinned = append(set.current.at[:0], at...), changes, set.pinned[:0]
	set.each(func(p point) bool {
		set.pin(p)
		return len(set.pinned) < maxPinnedCases
	})
	set.firstPinned = len(set.pinned)
}

// pin gives a case a solver of its own.
func (set *caseSet) pin(p point) {
	n := len(set.pinned)
	if n == len(set.solvers) {
		set.solvers = append(set.solvers, &setCase{movingCase: newMovingCase(set.grid)})
	}
	set.place(set.solvers[n], p)
	set.pinned = append(set.pinned, set.solvers[n].Case)
}

// caseAt returns the row's nth case, which stands at a point. For n < 0 that may be any point.
func (set *caseSet) caseAt(n int, p point) *engine.Case {
	if n >= 0 && n < set.firstPinned {
		return set.pinned[n]
	}
	if set.spare == nil {
		set.spare = &setCase{movingCase: newMovingCase(set.grid)}
	}
	set.place(set.spare, p)
	return set.spare.Case
}

// place gives a case the inputs of a point, with the set's changes.
func (set *caseSet) place(c *setCase, p point) {
	g := set.grid
	c.Release()
	c.point.set(p)
	if c.changed {
		for i, v := range g.Fixed {
			c.Put(i, v)
		}
		g.Move(c.Case, c.at, 0)
	}
	c.moveTo(g, p.at)
	for b, a := range set.bands {
		c.Put(g.Axes[a].Fields[0].Input, engine.Some(p.within[b]))
	}
	for _, change := range set.changes {
		c.Replace(change.Input, change.Value)
	}
	c.changed = len(set.changes) > 0
}

// isReplaced reports whether the changes replace every input of an axis, so that its points no longer differ.
func (set *caseSet) isReplaced(axis int) bool {
	inputs := set.grid.Inputs
	for _, f := range set.grid.Axes[axis].Fields {
		replaces := func(c Change) bool {
			return c.Input == f.Input || (c.Value.Known && inputs[c.Input].ConflictsWith(inputs[f.Input]))
		}
		if f.Input != grid.NoInput && !slices.ContainsFunc(set.changes, replaces) {
			return false
		}
	}
	return len(set.changes) > 0
}

// each visits the row's cases in order, until visit returns false. The point is reused.
func (set *caseSet) each(visit func(point) bool) {
	set.grid.Covered(set.current.at, func() bool { return set.eachSample(0, visit) })
}

// eachSample visits the current point at each sample of the bands from b on.
func (set *caseSet) eachSample(b int, visit func(point) bool) bool {
	if b == len(set.bands) {
		return visit(set.current)
	}
	band := set.band(b, set.current)
	for v := range band.samples(band.from, band.to, band.step) {
		set.current.within[b] = v
		if !set.eachSample(b+1, visit) {
			return false
		}
	}
	return true
}

// A band is an interval of an input, and the step at which it is sampled.
type band struct {
	from, to, step float64
	whole          bool // the input is a count
}

// band returns band b at a point. Its step is 1, 2 or 5 times a power of ten, so that the samples are round numbers.
func (set *caseSet) band(b int, p point) band {
	a := set.bands[b]
	f := &set.grid.Axes[a].Fields[0]
	d := band{from: f.Values[p.at[a]].Num, to: f.Upto[p.at[a]].Num, whole: set.grid.Inputs[f.Input].Kind() == engine.KindCount}
	wanted := max(d.to-d.from, 1e-9) / grid.BandSamples
	power := math.Pow10(int(math.Floor(math.Log10(wanted))))
	factors := []float64{1, 2, 5, 10}
	d.step = power * factors[slices.IndexFunc(factors, func(f float64) bool { return 1.6*f*power >= wanted })]
	if d.whole {
		d.step = 1
	}
	return d
}

// samples yields the ends of a part of the band, and the multiples of a step between them.
func (d band) samples(from, to, step float64) func(yield func(float64) bool) {
	from, to = max(from, d.from), min(to, d.to)
	return func(yield func(float64) bool) {
		if !yield(from) || from == to {
			return
		}
		for k := search.Floor(from/step) + 1; k < search.Ceil(to/step); k++ {
			if !yield(math.Round(k*step*1e9) / 1e9) {
				return
			}
		}
		yield(to)
	}
}
