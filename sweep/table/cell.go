package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A cellCases is what is kept of the cases at one place.
type cellCases struct {
	Joint
	first   *Record
	extents []extent // for each of the layout's values, then for its subhead
	notes   []string
}

// An extent is the least and the greatest value of one output, with their cases.
type extent struct{ low, high end }

type end struct {
	value float64
	text  string
	from  *Record
}

func (e *extent) include(x end) {
	if x.from == nil {
		return
	}
	if e.low.from == nil || x.value < e.low.value {
		e.low = x
	}
	if e.high.from == nil || x.value > e.high.value {
		e.high = x
	}
}

// add counts the one case of an entry.
func (d *layoutBuilder) add(t *cellCases, e *entry) {
	const maxFailuresKept = 48
	r := &e.first
	t.Cases++
	if t.first == nil {
		t.first, t.notes = r, d.notesOf(r)
	} else if r.Note != t.first.Note {
		for note := range strings.SplitSeq(r.Note, engine.NoteSeparator) {
			if note != "" && !slices.Contains(t.notes, note) {
				t.notes = append(t.notes, note)
			}
		}
	}
	for i, text := range e.texts {
		if text != "" {
			t.extents[i].include(end{d.rank(d.outputs[i], text, r), text, r})
		}
	}
	if r.Status != engine.OK && d.Join != NoJoin {
		t.Failures++
		if t.Failures <= maxFailuresKept {
			t.Failed = append(t.Failed, r)
		}
	}
}

// rank returns the number by which a value of output o is ordered.
func (d *layoutBuilder) rank(o int, text string, r *Record) float64 {
	if option, named := d.grid.option(o); named {
		return float64(option.point(r))
	}
	if d.grid.Outputs[o].Names != nil { // in the order of types: A, B and so on
		return float64(len(text))*256 + float64(text[0])
	}
	if text == "true" {
		return 1
	}
	value, _ := strconv.ParseFloat(text, 64) // false is zero
	return value
}

// ends returns the one or two values that the layout's join shows.
func (d *layoutBuilder) ends(e extent) (low, high end) {
	switch d.Join {
	case Min:
		return e.low, e.low
	case Max:
		return e.high, e.high
	default:
		return e.low, e.high
	}
}

// shown returns the case that stands for value i of a cell.
func (d *layoutBuilder) shown(t *cellCases, i int) *Record {
	low, high := d.ends(t.extents[i])
	switch {
	case low.from == nil:
		return t.first
	case d.grid.Outputs[d.Values[i]].Safe == engine.Lower:
		return low.from
	}
	return high.from
}

// fill writes the cells of one place, adds their shade to the table, and widens the column's subhead.
func (d *layoutBuilder) fill(cells []Cell, table *Table, t *cellCases, subhead *extent) {
	own := t.extents[len(d.Values)]
	subhead.include(own.low)
	subhead.include(own.high)
	for i, o := range d.Values {
		c := Cell{Text: Dash, Display: "–", Case: d.shown(t, i), firstValue: i == 0}
		if low, high := d.ends(t.extents[i]); low.from != nil {
			c.Text, c.Display = d.written(o, low, high)
			c.Number = low.text == high.text && d.grid.Outputs[o].Kind < engine.KindFlag && !d.inFeet(o)
		}
		if own.low.from != nil {
			c.Subhead, c.SubheadDisplay = d.written(d.Subhead, own.low, own.high)
		}
		if i == 0 || c.Text == Dash {
			c.Notes = d.footnotes(t, c.Text == Dash)
		}
		if t.Cases > 1 {
			c.Joint = &t.Joint
		}
		cells[i] = c
	}
	if c := &cells[0]; d.Shade && c.Case.Status == engine.OK {
		c.Shade = 1 + slices.Index(d.shaded, governingCheck{c.Case.Governs, c.Case.LoadCase})
		if c.Shade > 0 && !slices.ContainsFunc(table.Legend, func(s Shade) bool { return s.Index == c.Shade }) {
			table.Legend = append(table.Legend, Shade{c.Shade, words.Check(d.grid.Model, c.Case.Governs, c.Case.LoadCase)})
		}
	}
}

// written returns one value, or a range, as CSV prints it and as it is read.
func (d *layoutBuilder) written(o int, low, high end) (text, display string) {
	text, display = low.text, d.readable(o, low)
	if high.text == low.text {
		return text, display
	}
	if top := d.readable(o, high); top != display {
		display += "–" + top
	}
	return text + " to " + high.text, display
}

func (d *layoutBuilder) readable(o int, x end) string {
	if feet, exact := d.exactLength(o, x); exact {
		return ExactLength(feet, d.feet)
	}
	switch option, named := d.grid.option(o); {
	case named:
		return d.fieldLabel(option.field, option.point(x.from)).Display
	case d.grid.Outputs[o].Names != nil:
		return x.text
	case d.inFeet(o):
		return d.feetInches(o, x)
	case d.grid.Outputs[o].Kind != engine.KindFlag:
		return units.Grouped(x.text)
	case x.text == "true":
		return "yes"
	}
	return "no"
}

// subhead returns the subhead of a column, such as "18–20 in.".
func (d *layoutBuilder) subhead(e extent) string {
	if e.low.from == nil {
		return ""
	}
	_, display := d.written(d.Subhead, e.low, e.high)
	if d.inFeet(d.Subhead) {
		return display
	}
	return units.Join(display, d.grid.Outputs[d.Subhead].Unit.In(d.system))
}
