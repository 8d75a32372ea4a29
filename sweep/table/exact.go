package table

import (
	"encoding/binary"
	"math"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A length that was given, or is made of uncut blocks, is a layout dimension and not a limit. Rounded to its safe side
// it would leave the blocks no room, so documents print it exactly.

// ExactLength returns such a length in feet, without its unit unless it is in feet and inches.
func ExactLength(feet float64, feetInches bool) string {
	if !feetInches {
		return units.Readable(feet)
	}
	text, _ := units.FeetInches(feet)
	return text
}

// IsUncut reports whether a count of blocks is one of whole, half or quarter blocks.
func IsUncut(count float64) bool { return math.Abs(4*count-math.Round(4*count)) < 1e-6 }

// withCounts returns some outputs, with each length followed by its count of blocks unless that is among them.
func (d *layoutBuilder) withCounts(values []int) (all []int) {
	for _, o := range values {
		all = append(all, o)
		count := slices.Index(d.grid.Outputs.Names(), d.grid.Outputs[o].CountedBy)
		if count >= 0 && !slices.Contains(values, count) && count != d.Subhead {
			all, d.counts = append(all, count), append(d.counts, count)
		}
	}
	return all
}

// exactLength returns a printed value in full, if it is a layout dimension. In SI, the millimeter is exact enough.
func (d *layoutBuilder) exactLength(o int, x end) (feet float64, exact bool) {
	g := d.grid.base
	if d.system != units.US || !slices.Contains(d.layoutLengths, o) {
		return 0, false
	}
	c := d.caseOf(x.from)
	if c == nil {
		return 0, false
	}
	out := &g.Outputs[o]
	length := engine.Value{}
	if i := inputNamed(g, out.Name); i >= 0 {
		length = c.Given(i)
	}
	if i := inputNamed(g, out.CountedBy); i >= 0 && !length.Known {
		length = d.lengthOfBlocks(c, o, i, x)
	}
	return length.Num, length.Known && math.Abs(out.Format(units.US).Round(length.Num)-x.value) < 1e-9
}

// layoutLengths returns the outputs that are a layout dimension in some of a grid's cases.
func layoutLengths(g *grid.Grid) (outputs []int) {
	for o, out := range g.Outputs {
		i := inputNamed(g, out.Name)
		if out.Design && out.Unit == units.Ft && (out.CountedBy != "" || i >= 0 && (g.Fixed[i].Known || g.Varies(i))) {
			outputs = append(outputs, o)
		}
	}
	return outputs
}

func inputNamed(g *grid.Grid, name string) int {
	for i := range g.Inputs {
		if g.Inputs[i].Name == name {
			return i
		}
	}
	return -1
}

// A modularLength is all that settles the length of some blocks.
type modularLength struct {
	count   float64
	product string // the points that set more than the site
}

// lengthOfBlocks returns the length that a case's count of blocks makes, and none if one of them is cut.
func (d *layoutBuilder) lengthOfBlocks(c *engine.Case, o, countInput int, x end) engine.Value {
	g := d.grid.base
	count, err := strconv.ParseFloat(d.designValue(x.from, g.Outputs[o].CountedBy), 64)
	if err != nil || !IsUncut(count) {
		return engine.Value{}
	}
	var product []byte
	for a, axis := range g.Axes {
		if slices.ContainsFunc(axis.Fields, func(f grid.Field) bool { return f.Input != grid.NoInput && g.Inputs[f.Input].Role != engine.Site }) {
			product = binary.AppendUvarint(product, uint64(x.from.At[a]))
		}
	}
	key := modularLength{count, string(product)}
	length, known := d.lengths[key]
	if !known {
		given := c.Given(countInput)
		c.Put(countInput, engine.Some(count))
		length = c.Resolve().Values[o]
		c.Put(countInput, given)
		d.lengths[key] = length
	}
	return length
}
