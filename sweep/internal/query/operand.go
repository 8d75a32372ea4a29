package query

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// An Operand is a column of a row, as a number in US units.
type Operand struct {
	Name   string
	Output int // its position among the grid's outputs, or -1

	value func(*option) float64 // NaN where the cell is empty
}

var empty = math.NaN()

// FindOperand returns the column with a name: an output, an input, utilization, or a column of the user's own.
func FindOperand(g *grid.Grid, name string) (Operand, error) {
	x := Operand{Name: name, Output: spell.Index(name, outputColumns(g))}
	input := spell.Index(strings.TrimPrefix(name, words.GivenPrefix), inputColumns(g))
	axis, field := g.Field(name)
	var err error
	switch {
	case x.Output >= 0 && g.Outputs[x.Output].Names != nil:
		err = fmt.Errorf("%s is a name, not a number", name)
	case x.Output >= 0:
		x.value = outputValue(x.Output, input, g)
	case input >= 0:
		x.value, err = inputValue(input, g.Inputs[input])
	case name == words.Utilization:
		x.value = func(o *option) float64 { return o.Utilization.Or(empty) }
	case field != nil && field.Input == grid.NoInput:
		x.value, err = ownValue(axis, field)
	default:
		err = unknown(g, name)
	}
	return x, err
}

func outputColumns(g *grid.Grid) (names []string) {
	for _, out := range g.Outputs {
		names = append(names, out.Column(units.US))
	}
	return names
}

func inputColumns(g *grid.Grid) (names []string) {
	for _, in := range g.Inputs {
		names = append(names, in.Column(units.US))
	}
	return names
}

// outputValue reads an output. One that a case does not report may still have been given as an input.
func outputValue(output, input int, g *grid.Grid) func(*option) float64 {
	if input < 0 || g.Inputs[input].Choices() != nil {
		return func(o *option) float64 { return o.Values[output].Or(empty) }
	}
	return func(o *option) float64 {
		return o.Values[output].Or(o.kase.Used(input).Or(empty))
	}
}

// inputValue reads an input. A flag is 0 or 1, and a choice counts only if its names are numbers, as bar sizes are.
func inputValue(input int, in engine.Input) (func(*option) float64, error) {
	var numbers []float64
	if in.Kind() == engine.KindChoice {
		for _, name := range in.Choices() {
			number, err := strconv.ParseFloat(name, 64)
			if err != nil {
				return nil, fmt.Errorf("%s is a choice of names, not a number; to price its options, link a number of your own "+
					"to each, as in {%[1]s: %s, price: 9}", in.Name, name)
			}
			numbers = append(numbers, number)
		}
	}
	return func(o *option) float64 {
		v := o.kase.Used(input)
		if v.Known && numbers != nil {
			return numbers[int(v.Num)]
		}
		return v.Or(empty)
	}, nil
}

// ownValue reads a column of the user's own, in a list or among linked inputs. Each of its cells must be a number or blank.
func ownValue(axis int, field *grid.Field) (func(*option) float64, error) {
	field.InFormula = true
	numbers := make([]float64, len(field.Labels))
	for point, label := range field.Labels {
		number, err := strconv.ParseFloat(label, 64)
		switch {
		case label == "":
			number = empty
		case err != nil || !finite(number).Known:
			return nil, fmt.Errorf("%s holds %q, which is not a plain number such as 1250.5", field.Name, label)
		}
		numbers[point] = number
	}
	return func(o *option) float64 { return numbers[o.pointOn(axis)] }, nil
}

// unknown returns the error for a name that is no column. One that only lacks its US unit is told so.
func unknown(g *grid.Grid, name string) error {
	const needsUnit = "%s is not a column in US units; write %s"
	if o, err := g.Outputs.Find(name); err == nil {
		return fmt.Errorf(needsUnit, name, g.Outputs[o].Column(units.US))
	}
	for _, in := range g.Inputs {
		if spell.Index(name, []string{in.Name, in.Column(units.SI)}) >= 0 {
			return fmt.Errorf(needsUnit, name, in.Column(units.US))
		}
	}
	names := slices.Concat(outputColumns(g), inputColumns(g))
	return fmt.Errorf("%q is not an input, an output or a derived column%s", name, spell.Hint(name, names))
}
