// Package grid describes a set of cases as every combination of some axes. It
// holds only the axes: a case exists while a Cursor stands on it.
package grid

import (
	"errors"
	"fmt"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

// MaxCases is the most combinations that a grid may have, before exclusions.
const MaxCases = 1_000_000_000

// A Grid is a model with some inputs fixed and others varied. The first axis changes slowest.
type Grid struct {
	Model   *engine.Model
	Inputs  engine.Inputs
	Outputs engine.Outputs // the model's, and then any that the Query adds
	Fixed   []engine.Value // by input; absent where the input is varied or left to its default
	Axes    []Axis
	Exclude []Rule
	Reasons []string // for the rules of Exclude, in their order; one may be empty or missing
	Query   Query    // nil for a plain sweep
}

// New returns the grid of one case, with no inputs given.
func New(m *engine.Model) *Grid {
	inputs := m.Inputs()
	return &Grid{Model: m, Inputs: inputs, Outputs: m.Outputs(), Fixed: make([]engine.Value, len(inputs))}
}

// Fix gives an input the same value in every case.
func (g *Grid) Fix(name, value string) error {
	i, values, err := g.parse(name, value)
	if err == nil {
		g.Fixed[i] = values[0]
	}
	return err
}

// Vary adds an axis on which an input takes each of the values.
func (g *Grid) Vary(name string, values ...string) error {
	i, parsed, err := g.parse(name, values...)
	if err == nil {
		g.Axes = append(g.Axes, g.Over(i, parsed))
	}
	return err
}

func (g *Grid) parse(name string, texts ...string) (int, []engine.Value, error) {
	i, err := g.Inputs.Find(name)
	if err != nil {
		return i, nil, err
	}
	if g.Fixed[i].Known || g.Varies(i) {
		return i, nil, fmt.Errorf("%s is given twice", name)
	}
	values := make([]engine.Value, len(texts))
	for j, text := range texts {
		if values[j], err = g.Inputs[i].Parse(text); err != nil {
			return i, nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return i, values, nil
}

// Over returns the axis on which input i takes each of the values.
func (g *Grid) Over(i int, values []engine.Value) Axis {
	name := g.Inputs[i].Name
	return Axis{Name: name, Fields: []Field{{Name: name, Input: i, Key: true, Values: values}}}
}

// Varies reports whether an axis sets input i.
func (g *Grid) Varies(i int) bool {
	_, field := g.Field(g.Inputs[i].Name)
	return field != nil && field.Input == i
}

// Field returns the field of that name and the position of its axis, or nil. An axis's name stands for its first key.
func (g *Grid) Field(name string) (int, *Field) {
	name = spell.Fold(name)
	for a := range g.Axes {
		for f := range g.Axes[a].Fields {
			if field := &g.Axes[a].Fields[f]; spell.Fold(field.Name) == name {
				return a, field
			}
		}
	}
	for a, axis := range g.Axes {
		if keys := axis.Keys(); spell.Fold(axis.Name) == name && len(keys) == 1 {
			return a, keys[0]
		}
	}
	return -1, nil
}

// AxisNames returns the names of the axes.
func (g *Grid) AxisNames() []string {
	var names []string
	for _, axis := range g.Axes {
		names = append(names, axis.Name)
	}
	return names
}

// Size returns the number of rows, excluded ones too: the combinations of the axes that are neither chosen nor covered.
// Past MaxCases it stops counting.
func (g *Grid) Size() int {
	size := 1
	for _, axis := range g.Axes {
		size = min(size*axis.rows(), MaxCases+1)
	}
	return size
}

// Check reports whatever would make a case of the grid incomplete, or the grid too large.
func (g *Grid) Check() error {
	var errs []error
	for i := range g.Inputs {
		errs = append(errs, g.Unmet(i))
	}
	if g.Size() > MaxCases {
		errs = append(errs, fmt.Errorf("the axes make more than the limit of %s cases; use fewer values", units.Readable(MaxCases)))
	}
	return errors.Join(errs...)
}

// A PointError is a fault of one point of an axis.
type PointError struct {
	Axis, Point int
	Err         error
}

func (e *PointError) Error() string { return e.Err.Error() }

// Unmet returns why input i is missing from some case, or conflicts with another
// input there. Where one point of an axis is the cause, the error is a *PointError.
func (g *Grid) Unmet(i int) error {
	in := g.Inputs[i]
	related := slices.Concat([]string{in.Name}, in.Unless, in.Conflicts)
	return g.unmet(i, related, slices.Repeat([]int{-1}, len(g.Axes)), 0)
}

// unmet tries one point of each axis for every way in which it gives the related inputs.
func (g *Grid) unmet(i int, related []string, at []int, a int) error {
	given := func(name string) bool {
		axis, field := g.Field(name)
		if field == nil || field.Input == NoInput {
			j := slices.Index(g.Inputs.Names(), name)
			return j >= 0 && g.Fixed[j].Known
		}
		return field.Values[at[axis]].Known
	}
	if a == len(g.Axes) {
		return g.Inputs.Unmet(i, given)
	}
	points := g.Axes[a].gapPatterns(related)
	for _, point := range points {
		at[a] = point
		err := g.unmet(i, related, at, a+1)
		if _, placed := errors.AsType[*PointError](err); err != nil && !placed && g.Axes[a].hasGaps(related) {
			return &PointError{a, at[a], err}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Case returns the case at one point of each axis.
func (g *Grid) Case(at []int) (*engine.Case, error) {
	c, err := g.Model.NewCase()
	if err != nil {
		return nil, err
	}
	for i, v := range g.Fixed {
		c.Put(i, v)
	}
	g.Move(c, at, 0)
	return c, nil
}

// Move takes a case of this grid to another point, which differs only from axis first on.
func (g *Grid) Move(c *engine.Case, at []int, first int) {
	for a := first; a < len(at); a++ {
		fields := g.Axes[a].Fields
		for f := range fields {
			if field := &fields[f]; field.Input != NoInput {
				c.Put(field.Input, field.Values[at[a]])
			}
		}
	}
}

// Arguments returns name=value for every input that is given at a point, as the command explain takes them.
func (g *Grid) Arguments(at []int) []string {
	values := slices.Clone(g.Fixed)
	for a, axis := range g.Axes {
		for _, field := range axis.Fields {
			if field.Input != NoInput {
				values[field.Input] = field.Values[at[a]]
			}
		}
	}
	return g.Inputs.Arguments(values)
}

// Constant returns the value that input i has in every case, given or by default. It is absent if the input varies or has none.
func (g *Grid) Constant(i int) engine.Value {
	if g.Fixed[i].Known || g.Varies(i) {
		return g.Fixed[i]
	}
	in, basis := g.Inputs[i], engine.Corrected
	if b := slices.Index(g.Inputs.Names(), engine.BasisName); in.Published != "" && b >= 0 && b != i {
		if g.Varies(b) {
			return engine.Value{}
		}
		basis = engine.BasisOf(g.Constant(b))
	}
	v, _ := in.Parse(in.DefaultOn(basis)) // without a default it is absent
	return v
}
