package query

import (
	"fmt"
	"math"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A Limit is the harshest value of one input up to which a design, as built, keeps passing.
//
// A design that passes at one value need not pass at every milder one, since codes have tables with breaks.
// So the search never bisects: it steps outward from the case's own value, and stops at the first failure.
type Limit struct {
	Input, Output int

	in       engine.Input
	replaces []int   // the inputs that cannot be given with it
	perUnit  float64 // steps of the result in one unit of the input
	notes    limitNotes
}

type limitNotes struct{ rangeEnds, methodEnds, detail, none string }

// NewLimit returns the limit of an input, and adds its column to the grid's outputs.
func NewLimit(g *grid.Grid, input int) (Limit, error) {
	in := g.Inputs[input]
	if in.Harsher == engine.Neutral || in.Choices() != nil {
		return Limit{}, fmt.Errorf("%s has no harsher side to search; %s", in.Name, limitable(g.Inputs))
	}
	out := LimitOutput(in)
	l := Limit{Input: input, Output: len(g.Outputs), in: in, perUnit: math.Pow10(out.Decimals), notes: limitNotes{
		rangeEnds:  out.Name + " is the end of the input's range, where the design still passes",
		methodEnds: out.Name + " is where the method stops covering the case, not where the design fails",
		detail:     "past " + out.Name + " the sizes still pass, but need more than the details as built",
		none:       out.Name + " is empty, because the design as built does not pass where the search would start",
	}}
	for i, other := range g.Inputs {
		if in.ConflictsWith(other) {
			l.replaces = append(l.replaces, i)
		}
	}
	g.Outputs = append(g.Outputs, out)
	return l, nil
}

// LimitOutput declares the column of an input's limit.
func LimitOutput(in engine.Input) engine.Output {
	// Some 300 to 3,000 steps span the input's range, and none is larger than one unit.
	decimals := max(0, -int(math.Floor(math.Log10((in.Max-in.Min)/300))))
	if in.Kind() == engine.KindCount {
		decimals = 0
	}
	return engine.Output{
		Name: "limit_" + in.Name, Label: in.Label + " limit", Unit: in.Unit, Decimals: decimals,
		Safe: -in.Harsher, Design: true, // a harsher limit is the bolder claim, and so rounds toward the milder
		Meaning: "The harshest value up to which the design, as built, still passes every check",
	}
}

func limitable(inputs engine.Inputs) string {
	var names []string
	for _, in := range inputs {
		if in.Harsher != engine.Neutral && in.Choices() == nil {
			names = append(names, in.Name)
		}
	}
	if names == nil {
		return "this model declares none that has"
	}
	return "those that have are " + strings.Join(names, ", ")
}

// A passingRange is how far one case's design passes. Its values are signed so that the harsher is the greater.
type passingRange struct {
	found                bool
	start, last, failing float64
	failure              failure
	sizesPass            bool // past the limit
}

// ends returns the mildest and the harshest value of the input, signed as in a passingRange.
func (l *Limit) ends() (mildest, harshest float64) {
	sign := float64(l.in.Harsher)
	return min(sign*l.in.Min, sign*l.in.Max), max(sign*l.in.Min, sign*l.in.Max)
}

// findLimit sets a limit of an option that passes, and records it on the sheet. That of an envelope is its cases' mildest.
func (s *solver) findLimit(l *Limit, o *option, sheet *calc.Sheet) {
	_, end := l.ends()
	least := passingRange{found: true, last: math.Inf(1)}
	if !o.inSet {
		least = l.search(s.built, o.kase, o.Result, end)
	} else {
		s.set.each(func(p point) bool {
			c := s.set.caseAt(-1, p)
			c.Hold(o.design)
			if r := l.search(s.built, c, c.Resolve(), min(end, least.last)); !r.found || r.last < least.last {
				least = r
			}
			return least.found
		})
		s.restoreWorstCase(o)
	}
	if !least.found {
		o.Note(l.notes.none)
		return
	}
	o.Values[l.Output] = engine.Some(float64(l.in.Harsher)*least.last + 0)
	switch {
	case least.last == end:
		o.Note(l.notes.rangeEnds)
	case least.failure.status == engine.OutOfRange:
		o.Note(l.notes.methodEnds)
	case least.sizesPass:
		o.Note(l.notes.detail)
	}
	if sheet != nil {
		l.show(sheet, s.built, least, least.last == end)
	}
}

// search steps from a solved case's own value of the input, as far as the end. If the case leaves the input out,
// it starts from the value that the case implies, or else from the mild end of the range.
func (l *Limit) search(b *builtCase, c *engine.Case, result *engine.Result, end float64) (r passingRange) {
	sign := float64(l.in.Harsher)
	mildest, _ := l.ends()
	own, _ := c.Value(l.Input)
	used := c.Used(l.Input)
	b.build(c, result)
	for _, i := range l.replaces {
		b.Put(i, engine.Value{})
	}
	passes := func(x float64) bool { return b.passes(l.Input, sign*x) }
	r.start = max(mildest, sign*used.Or(sign*mildest))
	r.found = passes(r.start)
	if !r.found && !own.Known && used.Known { // giving it may do more than set its value
		r.start = mildest
		r.found = passes(mildest)
	}
	if !r.found {
		return r
	}
	r.last, r.failing = l.stepToFailure(r.start, max(r.start, end), passes)
	r.failure = b.failure
	r.sizesPass = r.last != r.failing && b.sizesPass(l.Input, sign*r.failing)
	return r
}

// stepToFailure returns the last value from start on that passes, and the first that fails. It takes
// steps of three significant digits, and then refines the last of them down to the result's own.
func (l *Limit) stepToFailure(start, end float64, passes func(float64) bool) (last, failing float64) {
	coarsest := math.Inf(1)
	for last = start; last < end; {
		stride := max(1, min(coarsest, l.stride(last)))
		next := min(end, (search.Floor(last*l.perUnit/stride)+1)*stride/l.perUnit)
		switch {
		case passes(next):
			last = next
		case stride == 1:
			return last, next
		default:
			coarsest = stride / 10
		}
	}
	return last, last
}

// stride returns how many of the result's steps make the third significant digit of a value.
func (l *Limit) stride(v float64) float64 {
	stride := 1.0
	for math.Abs(v)*l.perUnit > 1000*stride {
		stride *= 10
	}
	return stride
}

func (l *Limit) show(s *calc.Sheet, b *builtCase, r passingRange, rangeEnds bool) {
	value := func(x float64) units.Quantity { return l.in.Unit.Of(float64(l.in.Harsher)*x + 0) }
	s.Given("limit_"+l.in.Name, value(r.last).Value, l.in.Unit, l.in.Label+" up to which the design passes as built", "")
	s.Say("The search steps outward from {}, with every size and detail held as designed.", value(r.start))
	if rangeEnds {
		s.Say("The input's range ends there, and the design still passes.")
	} else {
		s.Say("At {} "+b.describe(r.failure)+".", value(r.failing))
	}
}
