package table

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// MaxSchedule is the most cases that a schedule lists.
const MaxSchedule = 2000

// scheduleValues is how many results fit beside a list's own columns on a printed page.
const scheduleValues = 7

// Schedule returns the table for a spec that lays out none: a row for each case,
// with every field of every axis. A single case has a row for each of its results instead.
func Schedule(g *grid.Grid, records []Record, s units.System) *Table {
	return NewNotation(g, s, false).Schedule(records)
}

// Schedule is the function [Schedule] in this notation.
func (n Notation) Schedule(records []Record) *Table {
	g, d := n.source, newLayoutBuilder(n, &Layout{Subhead: None}, newShared(n.source))
	if !slices.ContainsFunc(g.Axes, func(a grid.Axis) bool { return !a.Covered }) {
		return d.results(&records[0])
	}
	t := &Table{source: g, Name: "Schedule", Title: "Schedule"}
	var carried []string
	for _, axis := range g.Axes {
		if axis.Covered {
			continue
		}
		for _, f := range axis.Fields {
			head := Head{f.Name, f.Name}
			if f.Input != grid.NoInput {
				head.Label = d.inputHead(f.Input).Label
			}
			if f.Carried() {
				t.Carried, carried = append(t.Carried, len(t.RowHeads)), append(carried, f.Name)
			}
			t.RowHeads = append(t.RowHeads, head)
		}
	}
	if carried != nil {
		t.Notes = []string{"The columns in gray italics are " + words.NotUsed + ": " + strings.Join(carried, ", ") + "."}
	}
	d.show(scheduled(g))
	t.builder = d
	t.shown = d.valueColumns()
	t.Columns = append(d.columns(nil), plainColumn(words.GovernedBy), plainColumn(words.HighestRatio), plainColumn(words.HighestCheck))
	t.Panels = []Panel{{}}
	for i := range records {
		r := &records[i]
		t.Panels[0].Rows = append(t.Panels[0].Rows, Row{d.fieldLabels(r), append(d.cellsOf(t, r), d.verdict(r)...)})
	}
	d.markNotes(t)
	t.alignDecimals()
	return t
}

// scheduled returns the first few design sizes, or outputs of any kind where a model has no sizes,
// and then every column that the spec adds.
func scheduled(g *grid.Grid) []int {
	var picked []int
	outputs := g.Model.Outputs()
	sizes := slices.ContainsFunc(outputs, func(out engine.Output) bool { return out.Design })
	for o, out := range outputs {
		if (out.Design || !sizes) && len(picked) < scheduleValues {
			picked = append(picked, o)
		}
	}
	for o := len(outputs); o < len(g.Outputs); o++ {
		picked = append(picked, o)
	}
	return picked
}

func plainColumn(label string) Column {
	return Column{Heads: []string{label}, Output: Head{label, label}}
}

func (d *layoutBuilder) fieldLabels(r *Record) []Label {
	var labels []Label
	for a, axis := range d.grid.Axes {
		for f := 0; f < len(axis.Fields) && !axis.Covered; f++ {
			label := d.fieldLabel(&axis.Fields[f], r.At[a])
			if axis.Chosen && r.Status != engine.OK {
				label = Label{}
			}
			labels = append(labels, label)
		}
	}
	return labels
}

// cellsOf returns the cells of one case.
func (d *layoutBuilder) cellsOf(t *Table, r *Record) []Cell {
	cells := make([]Cell, len(d.Values))
	d.fill(cells, t, d.casesOf(d.newEntry(place{}, r)), new(extent))
	return cells
}

func (d *layoutBuilder) verdict(r *Record) []Cell {
	label, highest := words.Check(d.grid.Model, r.Governs, r.LoadCase), words.Check(d.grid.Model, r.Highest, r.HighestCase)
	if r.Status != engine.OK {
		label = words.Capitalized(r.Status.String())
	}
	return []Cell{
		{Text: label, Display: label, Case: r},
		{Text: r.Utilization, Display: r.Utilization, Number: r.Utilization != "", Case: r},
		{Text: highest, Display: highest, Case: r},
	}
}

func (d *layoutBuilder) results(r *Record) *Table {
	t := &Table{source: d.source, Name: "Results", Title: "Results", RowHeads: []Head{{"result", "Result"}}}
	t.Columns = []Column{plainColumn("Value")}
	for o := range r.Values {
		if r.Values[o] != "" {
			d.show(append(d.Values, o))
		}
	}
	t.shown = d.valueColumns()
	t.builder = d
	var rows []Row
	add := func(label string, c Cell) {
		rows = append(rows, Row{[]Label{{Text: label, Display: label}}, []Cell{c}})
	}
	verdict := d.verdict(r)
	if d.Values == nil {
		t.Notes = d.Reword(d.notesOf(r))
	} else {
		for i, c := range d.cellsOf(t, r) {
			add(d.outputHead(d.Values[i]).Label, c)
		}
	}
	add(words.GovernedBy, verdict[0])
	add(words.HighestRatio, verdict[1])
	add(words.HighestCheck, verdict[2])
	t.Panels = []Panel{{Rows: rows}}
	d.markNotes(t)
	return t
}
