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

// Schedule returns the table for a spec that lays out none, with a row for each case.
// A single case has a row for each of its results instead.
func Schedule(g *grid.Grid, records []Record, s units.System) *Table {
	return NewNotation(g, s, false).Schedule(records)
}

// Schedule is the function [Schedule] in this notation.
func (n Notation) Schedule(records []Record) *Table {
	g, d := n.source, newLayoutBuilder(n, &Layout{Subhead: None}, newShared(n.source))
	if n.Scheduled == nil && !slices.ContainsFunc(g.Axes, func(a grid.Axis) bool { return !a.Covered }) {
		return d.results(&records[0])
	}
	asked := n.Scheduled
	if asked == nil {
		asked = n.UsualColumns(records)
	}
	s := scheduler{layoutBuilder: d, table: &Table{source: g, builder: d, Name: "Schedule", Title: "Schedule"}}
	s.layOut(asked)
	var rows []Row
	for i := range records {
		rows = append(rows, s.row(&records[i]))
	}
	s.table.Panels = []Panel{{Rows: rows}}
	s.noteCarried()
	s.addTotals(records)
	d.markNotes(s.table)
	s.table.alignDecimals()
	return s.table
}

// A scheduler fills the table of a schedule.
type scheduler struct {
	*layoutBuilder
	table   *Table
	columns []scheduleColumn // the row heads, and then the others
}

// layOut gives the table its heads. The grid's own columns at the start are the row heads.
func (s *scheduler) layOut(asked []ScheduleColumn) {
	t := s.table
	s.columns = s.resolveAll(asked)
	var outputs []int
	for i, c := range s.columns {
		head := s.headOf(c)
		if c.field != nil && t.Columns == nil && i < len(s.columns)-1 {
			t.RowHeads = append(t.RowHeads, head)
		} else {
			t.Columns = append(t.Columns, Column{Heads: []string{head.Label}, Output: head})
		}
		if c.field != nil && c.field.Carried() {
			t.Carried = append(t.Carried, i)
		}
		if c.output != None {
			outputs = append(outputs, c.output)
		}
		t.shown = append(t.shown, head.Column)
	}
	s.show(outputs)
}

func (s *scheduler) headOf(c scheduleColumn) Head {
	switch {
	case c.output != None:
		return s.outputHead(c.output)
	case c.field == nil:
		return plainColumn(verdictHeads[c.verdict]).Output
	case c.field.Input != grid.NoInput:
		return s.inputHead(c.field.Input)
	}
	return Head{c.field.Name, words.Label(c.field.Name)}
}

func (s *scheduler) row(r *Record) (row Row) {
	results, verdict, used := s.cellsOf(s.table, r), s.verdict(r), s.usedIn(r)
	for i, c := range s.columns {
		var cell Cell
		switch {
		case c.output != None:
			cell, results = results[0], results[1:]
			if o := c.output - len(s.source.Outputs); r.Status != engine.OK || o >= 0 && !used(s.grid.options[o].field.Input) {
				cell.Text, cell.Display, cell.Number = Dash, "–", false
			}
		case c.field == nil:
			cell = verdict[c.verdict]
		default:
			label := s.fieldLabel(c.field, c.point(r))
			if c.axis != None && s.grid.Axes[c.axis].Chosen && r.Status != engine.OK {
				label = Label{}
			} else if !used(c.field.Input) {
				label = Label{Text: Dash, Display: "–"}
			}
			if i < len(s.table.RowHeads) {
				row.Labels = append(row.Labels, label)
				continue
			}
			cell = Cell{Text: label.Text, Display: label.Display, Number: label.Number}
		}
		cell.Notes, cell.firstValue = nil, false // the row's first cell has them all
		row.Cells = append(row.Cells, cell)
	}
	kept := &s.newEntry(place{}, r).first
	for i := range row.Cells {
		row.Cells[i].Case = kept
	}
	row.Cells[0].Notes, row.Cells[0].firstValue = s.notesOf(r), true
	return row
}

// usedIn returns a function that reports whether a case uses an input. The user's own columns count as used.
func (d *layoutBuilder) usedIn(r *Record) func(input int) bool {
	c := d.caseOf(r)
	return func(i int) bool {
		return i == grid.NoInput || c == nil || c.Inputs[i].UsedIf == nil || c.Inputs.Uses(i, c.Values)
	}
}

// noteCarried says which of the user's own columns the calculation does not use, and which the schedule has no room for.
func (s *scheduler) noteCarried() {
	var shown, leftOut []string
	for _, axis := range s.source.Axes {
		for _, f := range axis.Fields {
			switch {
			case !f.Carried() || axis.WithinRow():
			case s.table.Shows(f.Name):
				shown = append(shown, f.Name)
			case s.Scheduled == nil:
				leftOut = append(leftOut, f.Name)
			}
		}
	}
	if shown != nil {
		s.table.Notes = append(s.table.Notes, "These columns are "+words.NotUsed+": "+strings.Join(shown, ", ")+".")
	}
	if leftOut != nil {
		s.table.Notes = append(s.table.Notes, "The list's other columns are "+words.NotUsed+", and are with the cases: "+strings.Join(leftOut, ", ")+".")
	}
}

func plainColumn(label string) Column {
	return Column{Heads: []string{label}, Output: Head{label, label}}
}

// cellsOf returns the cells of one case.
func (d *layoutBuilder) cellsOf(t *Table, r *Record) []Cell {
	cells := make([]Cell, len(d.Values))
	if len(cells) > 0 {
		d.fill(cells, t, d.casesOf(d.newEntry(place{}, r)), new(extent))
	}
	return cells
}

// verdict returns the cells under verdictHeads.
func (d *layoutBuilder) verdict(r *Record) []Cell {
	label, highest := words.Check(d.grid.Model, r.Governs, r.LoadCase), words.Check(d.grid.Model, r.Highest, r.HighestCase)
	if r.Status != engine.OK {
		label = words.Capitalized(r.Status.String())
	}
	return []Cell{
		{Text: label, Display: label, Case: r},
		{Text: r.Utilization, Display: r.Utilization, Number: r.Utilization != "", Case: r},
		{Text: highest, Display: highest, Case: r},
		{Text: r.Status.String(), Display: r.Status.String(), Case: r},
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
