package grid

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// An Axis is a list of points, each of which has a value in every field. A plain
// axis has one field. Linked inputs, and the rows of a user's list, have several.
type Axis struct {
	Name   string
	Fields []Field

	// Chosen marks an axis of options. The grid has one row for each site, which
	// is a combination of the other axes, and its Query picks the option for it.
	Chosen bool

	// Covered marks an axis of an envelope. Each row's one design passes at all its points, so it has no column.
	Covered bool
}

// WithinRow reports whether the axis's points are options or cases of one row, and not rows of their own.
func (a Axis) WithinRow() bool { return a.Chosen || a.Covered }

// rows returns by how much the axis multiplies the rows of its grid.
func (a Axis) rows() int {
	if a.WithinRow() {
		return 1
	}
	return a.Len()
}

// NoInput is the Input of a field that holds the user's own text.
const NoInput = -1

// A Field is one column of an axis: the values of an input, or the user's own labels.
type Field struct {
	Name   string
	Input  int            // the input's position, or NoInput
	Key    bool           // the axis's keys together tell its points apart
	Values []engine.Value // an input's; an absent one leaves it to its default, or to be solved
	Upto   []engine.Value // if set, each point is a band of the input, from its value up to this one
	Labels []string       // the user's

	InFormula bool // the user's own numbers, which a derived column or a choice reads
}

// Carried reports whether the field is a column of the user's that only passes through: it neither names its point
// nor enters any calculation.
func (f *Field) Carried() bool { return f.Input == NoInput && !f.Key && !f.InFormula }

// Len returns the number of points.
func (a Axis) Len() int { return max(len(a.Fields[0].Values), len(a.Fields[0].Labels)) }

// Keys returns the fields that tell the points apart.
func (a Axis) Keys() []*Field {
	var keys []*Field
	for f := range a.Fields {
		if a.Fields[f].Key {
			keys = append(keys, &a.Fields[f])
		}
	}
	return keys
}

// Pick returns the axis with only the listed points.
func (a Axis) Pick(points []int) Axis {
	picked := Axis{Name: a.Name, Chosen: a.Chosen, Covered: a.Covered}
	for _, field := range a.Fields {
		from := field
		field.Values, field.Upto, field.Labels = nil, nil, nil
		for _, p := range points {
			if field.Input == NoInput {
				field.Labels = append(field.Labels, from.Labels[p])
			} else {
				field.Values = append(field.Values, from.Values[p])
			}
			if from.Upto != nil {
				field.Upto = append(field.Upto, from.Upto[p])
			}
		}
		picked.Fields = append(picked.Fields, field)
	}
	return picked
}

// gapPatterns returns the first point for each way in which the named inputs are given or absent.
func (a Axis) gapPatterns(names []string) []int {
	if !a.hasGaps(names) {
		return []int{0}
	}
	var points []int
	seen := map[uint64]bool{}
	for p := range a.Len() {
		var pattern uint64
		for _, field := range a.Fields {
			if i := slices.Index(names, field.Name); i >= 0 && field.Input != NoInput && field.Values[p].Known {
				pattern |= 1 << i
			}
		}
		if !seen[pattern] {
			seen[pattern], points = true, append(points, p)
		}
	}
	return points
}

func (a Axis) hasGaps(names []string) bool {
	return slices.ContainsFunc(a.Fields, func(f Field) bool { return slices.Contains(names, f.Name) && f.HasGaps() })
}

// HasGaps reports whether some point leaves the field's input out.
func (f *Field) HasGaps() bool { return slices.Contains(f.Values, engine.Value{}) }

// Column returns a field's heading in CSV.
func (g *Grid) Column(f *Field, s units.System) string {
	if f.Input == NoInput {
		return f.Name
	}
	return g.Inputs[f.Input].Column(s)
}

// Text returns a field's value at a point, as CSV prints it.
func (g *Grid) Text(f *Field, point int, s units.System) string {
	if f.Input == NoInput {
		return f.Labels[point]
	}
	in := &g.Inputs[f.Input]
	if f.Upto != nil {
		return in.Text(f.Values[point], s) + " to " + in.Text(f.Upto[point], s)
	}
	return in.Text(f.Values[point], s)
}

// DisplayField returns a field's value at a point, as a table's head prints it.
func (g *Grid) DisplayField(f *Field, point int, s units.System) string {
	if f.Input == NoInput {
		return f.Labels[point]
	}
	in := &g.Inputs[f.Input]
	if f.Upto != nil {
		from := in.Unit.Of(f.Values[point].Num).In(s).Value
		return in.Prefix + units.Grouped(units.Significant(from, 6)) + " to " + in.Display(f.Upto[point], s)
	}
	return in.Display(f.Values[point], s)
}

// Display returns a point of axis a as a table's head prints it.
func (g *Grid) Display(a, point int, s units.System) string {
	var parts []string
	for _, f := range g.Axes[a].Keys() {
		parts = append(parts, g.DisplayField(f, point, s))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}
