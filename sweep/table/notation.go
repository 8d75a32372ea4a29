package table

import (
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// FeetInchesUnit ends a head over lengths in feet and inches, in place of "(ft)".
const FeetInchesUnit = "(ft-in.)"

// A Notation writes the values of one grid for reading. What CSV prints does not depend on its feet and inches.
type Notation struct {
	source *grid.Grid
	system units.System
	feet   bool   // lengths in feet are written in feet and inches
	exact  []bool // by input: it is such a length, and each of its values can be written so without rounding

	// Scheduled, if set, are the columns of its schedule, in place of the usual ones.
	Scheduled []ScheduleColumn

	// Wording, if set, returns a case's note as documents print it, or "" to leave it out. CSV keeps the model's words.
	Wording func(note string) string
}

// Reword returns some notes as documents print them.
func (n Notation) Reword(notes []string) (printed []string) {
	for _, note := range notes {
		if n.Wording != nil {
			note = n.Wording(note)
		}
		if note != "" {
			printed = append(printed, note)
		}
	}
	return printed
}

// NewNotation returns the notation of a grid. Feet and inches apply only in US units.
func NewNotation(g *grid.Grid, s units.System, feetInches bool) Notation {
	n := Notation{source: g, system: s, feet: feetInches && s == units.US, exact: make([]bool, len(g.Inputs))}
	for i, in := range g.Inputs {
		n.exact[i] = n.feet && in.Unit == units.Ft && fitsFeetInches(g.Constant(i))
	}
	for _, axis := range g.Axes {
		for _, f := range axis.Fields {
			if f.Input != grid.NoInput && n.exact[f.Input] {
				n.exact[f.Input] = !slices.ContainsFunc(slices.Concat(f.Values, f.Upto), func(v engine.Value) bool { return !fitsFeetInches(v) })
			}
		}
	}
	return n
}

// fitsFeetInches reports whether a length is exact and usual in feet and inches. An elevation or a fence's whole length is not.
func fitsFeetInches(v engine.Value) bool {
	const longest = 100
	_, exact := units.FeetInches(v.Num)
	return !v.Known || exact && v.Num >= 0 && v.Num < longest
}

// Input returns a value of input i, with its unit.
func (n Notation) Input(i int, v engine.Value) string {
	if !n.exact[i] || !v.Known {
		return n.source.Inputs[i].Display(v, n.system)
	}
	text, _ := units.FeetInches(v.Num)
	return text
}

// Point returns a point of an axis as a table's head prints it.
func (n Notation) Point(axis grid.Axis, point int) string {
	var parts []string
	for _, f := range axis.Keys() {
		switch {
		case f.Input == grid.NoInput || !n.exact[f.Input]:
			parts = append(parts, n.source.DisplayField(f, point, n.system))
		case f.Upto != nil:
			parts = append(parts, n.Input(f.Input, f.Values[point])+" to "+n.Input(f.Input, f.Upto[point]))
		default:
			parts = append(parts, n.Input(f.Input, f.Values[point]))
		}
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// Axis returns the name of an axis, for reading.
func (n Notation) Axis(axis grid.Axis) string {
	if i := inputOf(axis); i != grid.NoInput {
		return n.source.Inputs[i].Label
	}
	return words.Label(axis.Name)
}

// inputOf returns the input of a plain axis, and NoInput for linked inputs and lists.
func inputOf(axis grid.Axis) int {
	if keys := axis.Keys(); len(keys) == 1 {
		return keys[0].Input
	}
	return grid.NoInput
}

func (n Notation) inputHead(i int) Head {
	in := n.source.Inputs[i]
	if n.exact[i] {
		return Head{in.Column(n.system), in.Label + " " + FeetInchesUnit}
	}
	return Head{in.Column(n.system), in.Heading(n.system)}
}

// ToInch rounds a length in feet to a whole inch: to the safe side, or without one to the nearest.
func ToInch(feet float64, safe engine.Direction) float64 {
	const noise = 1e-6
	switch inches := 12 * feet; safe {
	case engine.Higher:
		return math.Ceil(inches-noise) / 12
	case engine.Lower:
		return math.Floor(inches+noise) / 12
	default:
		return math.Round(inches) / 12
	}
}
