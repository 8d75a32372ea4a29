package table

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A View is a grid as a layout sees it. It keeps the grid's axes and outputs in their positions, and adds some:
// an output for each field of a chosen axis and for each input, and an axis for each key of an axis that the layout splits.
type View struct {
	*grid.Grid
	base    *grid.Grid
	options []fieldOf // by added output
	parts   []part    // by added axis
}

// A fieldOf is one field of an axis. An input that no axis sets has a field of one point, on the axis None.
type fieldOf struct {
	axis  int
	field *grid.Field
}

func (f fieldOf) point(r *Record) int {
	if f.axis == None {
		return 0
	}
	return r.At[f.axis]
}

// A part is an axis made of one key of another. It has a point for each of the key's distinct values.
type part struct {
	of     int
	points []int // its own, by the point of that axis
}

// NewView returns the view of a grid with some of its axes split into their keys.
func NewView(g *grid.Grid, split []int) *View {
	seen := *g
	seen.Axes, seen.Outputs, seen.Exclude = slices.Clone(g.Axes), slices.Clip(g.Outputs), nil
	v := &View{Grid: &seen, base: g}
	for a, axis := range g.Axes {
		for f := range axis.Fields {
			if field := &axis.Fields[f]; axis.Chosen {
				v.addOption(a, field)
			} else if field.Key && slices.Contains(split, a) {
				v.addPart(a, field)
			}
		}
	}
	for i, in := range g.Inputs {
		if !slices.ContainsFunc(v.Outputs, func(out engine.Output) bool { return out.Name == in.Name }) {
			v.addInput(i)
		}
	}
	for _, a := range split { // its keys now answer to their names, and it has no place of its own
		hidden := &seen.Axes[a]
		hidden.Name, hidden.Fields = "", slices.Clone(hidden.Fields)
		for _, key := range hidden.Keys() {
			key.Name = ""
		}
	}
	return v
}

// addInput lets a table show an input as a value. Where a case leaves it blank, that is its default.
func (v *View) addInput(i int) {
	in := v.Inputs[i]
	for a, axis := range v.base.Axes {
		for f := range axis.Fields {
			if axis.Fields[f].Input == i && axis.Covered {
				return // it has no one value
			}
			if axis.Fields[f].Input == i {
				v.addOption(a, &axis.Fields[f])
				return
			}
		}
	}
	v.addOption(None, &grid.Field{Name: in.Name, Input: i, Values: []engine.Value{v.base.Constant(i)}})
}

func (v *View) addOption(a int, f *grid.Field) {
	out := engine.Output{Name: f.Name, Label: words.Label(f.Name), Kind: engine.KindChoice, Design: true}
	if f.Input != grid.NoInput {
		in := v.Inputs[f.Input]
		if in.Default != "" && in.Published == "" && f.HasGaps() {
			f = withDefault(f, in)
		}
		out.Label, out.Unit = in.Label, in.Unit
		if in.Choices() == nil && f.Upto == nil {
			out.Kind = in.Kind()
		}
	}
	v.Outputs, v.options = append(v.Outputs, out), append(v.options, fieldOf{a, f})
}

func withDefault(f *grid.Field, in engine.Input) *grid.Field {
	filled := *f
	filled.Values = slices.Clone(f.Values)
	usual, _ := in.Parse(in.Default) // the model has been checked
	for point, value := range filled.Values {
		if !value.Known {
			filled.Values[point] = usual
		}
	}
	return &filled
}

func (v *View) addPart(a int, f *grid.Field) {
	p := part{of: a}
	var firsts []int
	known := map[string]int{}
	for point := range v.base.Axes[a].Len() {
		text := v.Text(f, point, units.US)
		if _, ok := known[text]; !ok {
			known[text], firsts = len(firsts), append(firsts, point)
		}
		p.points = append(p.points, known[text])
	}
	v.Axes = append(v.Axes, grid.Axis{Name: f.Name, Fields: []grid.Field{*f}}.Pick(firsts))
	v.parts = append(v.parts, p)
}

// needsPlace reports whether a layout must place or join an axis. A chosen one
// has a single option at each site, a covered one is within every design, and a split one is placed by its parts.
func (v *View) needsPlace(a int) bool { return !v.Axes[a].WithinRow() && v.Axes[a].Name != "" }

// axesOf returns the view's axes that stand for one of the grid's own: itself, and its parts.
func (v *View) axesOf(a int) []int {
	axes := []int{a}
	for i, p := range v.parts {
		if p.of == a {
			axes = append(axes, len(v.base.Axes)+i)
		}
	}
	return axes
}

// pointOn returns the point on one of those axes that stands for a point of the grid's own.
func (v *View) pointOn(a, point int) int {
	if i := a - len(v.base.Axes); i >= 0 {
		return v.parts[i].points[point]
	}
	return point
}

// points returns a case's points on the view's axes.
func (v *View) points(at []int) []int {
	at = slices.Clip(at)
	for _, p := range v.parts {
		at = append(at, p.points[at[p.of]])
	}
	return at
}

// record returns a case's result with the view's axes.
func (v *View) record(r *Record) *Record {
	if v.parts == nil {
		return r
	}
	seen := *r
	seen.At = v.points(r.At)
	return &seen
}

// value returns one of the view's outputs in a case, as CSV prints it.
func (v *View) value(r *Record, output int, s units.System) string {
	if i := output - len(v.base.Outputs); i >= 0 {
		return v.Text(v.options[i].field, v.options[i].point(r), s)
	}
	return r.Values[output]
}

// option returns the field that an output stands for, if it shows one of several names.
func (v *View) option(output int) (fieldOf, bool) {
	if i := output - len(v.base.Outputs); i >= 0 && v.Outputs[output].Kind == engine.KindChoice {
		return v.options[i], true
	}
	return fieldOf{}, false
}
