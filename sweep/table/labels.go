package table

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// input returns the input of a plain axis. It reports false for linked inputs and lists.
func (d *layoutBuilder) input(a int) (engine.Input, bool) {
	if i := inputOf(d.grid.Axes[a]); i != grid.NoInput {
		return d.grid.Inputs[i], true
	}
	return engine.Input{}, false
}

func (d *layoutBuilder) axisLabel(a int) string { return d.Axis(d.grid.Axes[a]) }

func (d *layoutBuilder) heads(axes []int) []Head {
	var heads []Head
	for _, a := range axes {
		head := Head{d.grid.Axes[a].Name, d.axisLabel(a)}
		if i := inputOf(d.grid.Axes[a]); i != grid.NoInput {
			head = d.inputHead(i)
		}
		heads = append(heads, head)
	}
	return heads
}

func (d *layoutBuilder) outputHead(o int) Head {
	out := d.grid.Outputs[o]
	if d.inFeet(o) {
		return Head{out.Column(d.system), out.Label + " " + FeetInchesUnit}
	}
	return Head{out.Column(d.system), out.Heading(d.system)}
}

// display returns a slot of an axis with its unit.
func (d *layoutBuilder) display(a, slot int) string {
	if d.Bands[a] == nil {
		return d.Point(d.grid.Axes[a], slot)
	}
	text, i := d.label(a, slot).Display, inputOf(d.grid.Axes[a])
	if d.exact[i] {
		return text
	}
	return units.Join(text, d.grid.Inputs[i].Unit.In(d.system))
}

// phrase returns some slots in words that can stand alone. A bare number or a yes needs its axis's name.
func (d *layoutBuilder) phrase(axes, slots []int) string {
	var parts []string
	for i, a := range axes {
		text := d.display(a, slots[i])
		if _, plain := d.input(a); plain && len(axes) > 1 || d.needsLabel(a) {
			text = d.axisLabel(a) + ": " + text
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " · ")
}

// needsLabel reports whether an axis's points need its name over them. Linked names and a list's marks do.
func (d *layoutBuilder) needsLabel(a int) bool {
	in, plain := d.input(a)
	return !plain || !valuesNameThemselves(in)
}

// valuesNameThemselves reports whether an input's values say what they are, as "DR11" and "Dense" do, but "8 ft" and "C" do not.
func valuesNameThemselves(in engine.Input) bool {
	if in.Kind() != engine.KindChoice {
		return in.Prefix != ""
	}
	return len(in.Display(engine.Some(0), units.US)) > 1
}

func (d *layoutBuilder) labels(axes, slots []int) []Label {
	var labels []Label
	for i, a := range axes {
		labels = append(labels, d.label(a, slots[i]))
	}
	return labels
}

func (d *layoutBuilder) label(a, slot int) Label {
	if bands := d.Bands[a]; bands != nil {
		return d.bandLabel(inputOf(d.grid.Axes[a]), bands[slot])
	}
	keys := d.grid.Axes[a].Keys()
	if len(keys) == 1 {
		return d.fieldLabel(keys[0], slot)
	}
	return Label{Text: d.keyText(a, slot, d.system), Display: d.Point(d.grid.Axes[a], slot)}
}

func (d *layoutBuilder) bandLabel(input int, b Band) Label {
	span := func(from, to string) string { return strings.Join(slices.Compact([]string{from, to}), " to ") }
	in, from, to := d.grid.Inputs[input], engine.Some(b.From), engine.Some(b.To)
	text := span(in.Text(from, d.system), in.Text(to, d.system))
	if d.exact[input] {
		return Label{Text: text, Display: span(d.Input(input, from), d.Input(input, to))}
	}
	return Label{Text: text, Display: text}
}

// keyText returns a point of an axis as CSV names it.
func (d *layoutBuilder) keyText(a, point int, s units.System) string {
	var texts []string
	for _, key := range d.grid.Axes[a].Keys() {
		texts = append(texts, d.grid.Text(key, point, s))
	}
	return strings.Join(texts, " ")
}

func (d *layoutBuilder) fieldLabel(f *grid.Field, point int) Label {
	text := d.grid.Text(f, point, d.system)
	if f.Input == grid.NoInput || text == "" {
		return Label{Text: text, Display: text}
	}
	in, v := d.grid.Inputs[f.Input], f.Values[point]
	if f.Upto != nil {
		return Label{Text: text, Display: d.bandLabel(f.Input, Band{From: v.Num, To: f.Upto[point].Num}).Display}
	}
	if in.Choices() != nil || d.exact[f.Input] || d.system == units.US && in.IsMetric(v) {
		return Label{Text: text, Display: d.Input(f.Input, v)}
	}
	return Label{text, units.Significant(in.Unit.Of(v.Num).In(d.system).Value, 6), true}
}

// columns returns the columns at some slots of the column axes, one for each of the layout's outputs.
func (d *layoutBuilder) columns(slots []int) []Column {
	var key, heads []string
	for i, head := range d.heads(d.Columns) {
		a := d.Columns[i]
		key = append(key, head.Column+"="+d.label(a, slots[i]).Text)
		text := d.display(a, slots[i])
		if d.needsLabel(a) {
			heads = append(heads, d.axisLabel(a))
		}
		heads = append(heads, text)
	}
	var columns []Column
	for _, o := range d.Values {
		c := Column{strings.Join(key, " "), slices.Clone(heads), d.outputHead(o), slices.Contains(d.counts, o)}
		if len(d.Values) > 1 || heads == nil {
			c.Heads = append(c.Heads, c.Output.Label)
		}
		columns = append(columns, c)
	}
	return columns
}

// valueColumns returns the names in cases.csv of the layout's values.
func (d *layoutBuilder) valueColumns() (names []string) {
	for _, o := range d.Values {
		names = append(names, d.outputHead(o).Column)
	}
	return names
}
