package table

import (
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// inFeet reports whether output o is written in feet and inches. A chosen option is an input, and is never rounded.
func (d *layoutBuilder) inFeet(o int) bool {
	if i := o - len(d.grid.base.Outputs); i >= 0 {
		input := d.grid.options[i].field.Input
		return input != grid.NoInput && d.exact[input]
	}
	return d.feet && d.grid.Outputs[o].Unit == units.Ft
}

// feetInches returns one value of such an output, rounded to its safe side.
func (d *layoutBuilder) feetInches(o int, x end) string {
	feet := x.value
	if o < len(d.grid.base.Outputs) {
		feet = ToInch(feet, d.grid.Outputs[o].Safe)
		if nearest := ToInch(x.value, engine.Neutral); nearest != feet && d.isExactly(o, x, nearest) {
			feet = nearest
		}
	}
	text, _ := units.FeetInches(feet)
	return text
}

// isExactly reports whether a printed value stands for a whole number of inches. A span of 7'-7" is printed as 7.58,
// and would lose an inch if it were rounded down again; but so is one of 7.581 ft, which must. Only the model can tell.
func (d *layoutBuilder) isExactly(o int, x end, feet float64) bool {
	const noise = 1e-9
	g := d.grid.base
	if math.Abs(g.Outputs[o].Format(units.US).Round(feet)-x.value) > noise {
		return false
	}
	c := d.caseOf(x.from)
	if c == nil {
		return false
	}
	r, err := c.Solve(nil)
	return err == nil && o < len(r.Values) && r.Values[o].Known && math.Abs(r.Values[o].Num-feet) < noise
}

// caseOf returns the inputs of a record, which hold until the next call, or nil if the model is faulty.
func (d *layoutBuilder) caseOf(r *Record) *engine.Case {
	g := d.grid.base
	at := r.At[:len(g.Axes)]
	if d.solved == nil {
		d.solved, _ = g.Case(at)
	} else {
		g.Move(d.solved, at, 0)
	}
	return d.solved
}

// forBands returns the notation without feet and inches for an input whose bands would not be exact in them.
func (n Notation) forBands(p placer) Notation {
	inexact := func(b Band) bool { return !fitsFeetInches(engine.Some(b.From)) || !fitsFeetInches(engine.Some(b.To)) }
	for a, bands := range p.Bands {
		if slices.ContainsFunc(bands, inexact) {
			n.exact = slices.Clone(n.exact)
			n.exact[inputOf(p.grid.Axes[a])] = false
		}
	}
	return n
}
