package query

import (
	"slices"

	"github.com/designtab/designtab/engine"
)

// A builtCase checks one design under other inputs.
type builtCase struct {
	*engine.Case
	design  engine.Design
	outputs []engine.Value // as built

	failure failure // of the last check that did not pass
}

type failure struct {
	status  engine.Status
	governs engine.Check
	detail  int // the output that would have to change, if the status is ok
}

// build takes the inputs and the design of a case that has just given a result.
func (b *builtCase) build(c *engine.Case, r *engine.Result) {
	b.Release()
	for i := range b.Inputs {
		b.Put(i, c.Given(i))
	}
	b.design, b.outputs = c.Design(b.design), append(b.outputs[:0], r.Values[:len(b.Outputs)]...)
	b.Hold(b.design)
}

// passes reports whether the design passes with one input at a value. A model of the user's own may have a detail that
// cannot be given, and is solved anew. The design also fails where it would need more of that.
func (b *builtCase) passes(input int, value float64) bool {
	b.Put(input, engine.Some(value))
	r := b.Resolve()
	detail := -1
	for o := 0; o < len(b.Outputs) && detail < 0 && r.Status == engine.OK; o++ {
		const noise = 1e-9
		out := &b.Outputs[o]
		if out.Design && r.Values[o].Known && float64(out.Safe)*(r.Values[o].Num-b.outputs[o].Num) > noise {
			detail = o
		}
	}
	if r.Status == engine.OK && detail < 0 {
		return true
	}
	b.failure = failure{status: r.Status, governs: r.Governs, detail: detail}
	return false
}

// sizesPass reports whether the sizes would pass with one input at a value, if the details were worked out anew.
func (b *builtCase) sizesPass(input int, value float64) bool {
	b.Release()
	b.Put(input, engine.Some(value))
	for i := range b.Inputs {
		if b.Inputs[i].Detail {
			b.Put(i, engine.Value{})
		}
	}
	b.Hold(sizesOf(b.Inputs, b.design))
	return b.Resolve().Status == engine.OK
}

// sizesOf returns a design without its details.
func sizesOf(inputs engine.Inputs, d engine.Design) engine.Design {
	sizes := slices.Clone(d)
	for i := range sizes {
		if inputs[i].Detail {
			sizes[i] = engine.Value{}
		}
	}
	return sizes
}

func (b *builtCase) describe(f failure) string {
	switch f.status {
	case engine.OK:
		return "it would need a change in: " + b.Outputs[f.detail].Label
	case engine.OutOfRange:
		return "the method no longer covers the case"
	}
	return "it fails the check: " + b.Model.Criterion(f.governs).Label
}
