package render

import (
	"path"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/table"
)

// A layout shows a comparison as a table.
type layout struct {
	*judge.Comparison
	forPrint bool // its values are written as the catalog writes them, and not as CSV does
}

// table returns the file as a table with an old and a new column for each of its own, or nil if no row changed.
// Of cases it takes only so many of the most urgent rows, and the columns in which they changed in that direction.
func (c layout) table(most int) *table.Table {
	if c.Counts.Total() == 0 {
		return nil
	}
	s := c.Sheets[newSide]
	t := &table.Table{
		Name: strings.TrimSuffix(path.Base(s.Name), path.Ext(s.Name)), Title: path.Base(s.Name),
		Caption: c.Run.Name() + ": " + c.caption(),
	}
	rows, panels := c.laidRows(most), 0
	switch {
	case s.Table != nil:
		t.Title, panels = s.Table.Title, min(len(s.Table.Panels), len(c.Keys))
	case s.Printed != nil:
		t.Name, t.Title, panels = s.Printed.Tab, s.Printed.Title, 1
	case !c.IsTable:
		t.Name, t.Title = c.Run.Name(), "Changed cases, the most urgent first"
	}
	fields := c.shownFields(rows)
	rows = slices.DeleteFunc(rows, func(r judge.Row) bool { return !c.IsTable && !c.showsChange(r, fields) })
	for _, f := range fields {
		for _, side := range []string{"Old", "New"} {
			t.Columns = append(t.Columns, table.Column{Heads: append(c.heads(f, fields), side)})
		}
	}
	if t.Columns == nil {
		return nil
	}
	levelHeads(t.Columns)
	for _, k := range c.Keys[panels:] {
		t.RowHeads = append(t.RowHeads, table.Head{Label: c.labelsHead(k.Shown())})
	}
	places := map[string]int{} // of the panels, by their titles
	for _, r := range rows {
		labels := c.rowLabels(r, panels)
		title := strings.Join(labels[:panels], " · ")
		i, seen := places[title]
		if !seen {
			i = len(t.Panels)
			places[title] = i
			t.Panels = append(t.Panels, table.Panel{Title: title})
		}
		t.Panels[i].Rows = append(t.Panels[i].Rows, c.layOutRow(t, r, labels[panels:], fields))
	}
	slices.SortFunc(t.Legend, func(a, b table.Shade) int { return a.Index - b.Index })
	return t
}

// caption says what holds throughout a table, and how many of its rows changed.
func (c layout) caption() string {
	var parts []string
	if s := c.Sheets[newSide]; s.Table != nil {
		for _, p := range s.Glossary.Points(slices.Concat(s.Table.Sheet, s.Table.Where)...) {
			if p.Text != "*" {
				parts = append(parts, axisName(p.Meaning)+": "+c.label(p.Meaning, p.Value()))
			}
		}
	} else if s.Printed != nil && s.Printed.Caption != "" {
		parts = append(parts, s.Printed.Caption)
	}
	if c.IsTable && c.forPrint {
		return strings.Join(parts, " · ")
	} else if c.IsTable {
		return strings.Join(append(parts, "Rows changed: "+listCounts(c.Counts)), " · ")
	}
	return "Cases changed: " + listCounts(c.Counts)
}

// laidRows returns all the rows of a table in their order, or the most urgent cases.
func (c layout) laidRows(most int) (rows []judge.Row) {
	if c.IsTable {
		return slices.SortedFunc(slices.Values(slices.Concat(c.Kept[:]...)), judge.Row.CompareOrder)
	}
	for _, some := range c.Kept {
		rows = append(rows, some[:min(len(some), most-len(rows))]...)
	}
	return rows
}

// levelHeads gives all the columns as many heads as the one with the most.
func levelHeads(columns []table.Column) {
	most := len(slices.MaxFunc(columns, func(a, b table.Column) int { return len(a.Heads) - len(b.Heads) }).Heads)
	for i, col := range columns {
		columns[i].Heads = append(make([]string, most-len(col.Heads)), col.Heads...)
	}
}

// shownFields returns a table's fields without its notes, or the fields that make the cases urgent.
func (c layout) shownFields(rows []judge.Row) (fields []*judge.Field) {
	urgent := map[*judge.Field]bool{}
	for _, r := range rows {
		for _, x := range c.ChangedCells(r) {
			urgent[x.Field] = urgent[x.Field] || x.Kind < judge.Neutral || c.MostUrgentRow() == judge.Neutral
		}
	}
	for _, f := range c.Fields {
		col := f.Columns[newSide]
		if !f.IsKey && col.Name != manifest.Note && (c.IsTable || urgent[f] || col.IsVariable) {
			fields = append(fields, f)
		}
	}
	return fields
}

// showsChange reports whether a case would look changed, with only its keys and some fields.
func (c layout) showsChange(r judge.Row, fields []*judge.Field) bool {
	return r.Kind != judge.Neutral || c.MostUrgentRow() == judge.Neutral ||
		slices.ContainsFunc(c.ChangedCells(r), func(x judge.Cell) bool { return x.Field.IsKey || slices.Contains(fields, x.Field) })
}

// heads returns the heads over a field: its output, if the fields show several, and then its points.
func (c layout) heads(f *judge.Field, all []*judge.Field) (heads []string) {
	col := f.Columns[newSide]
	for _, p := range col.Points {
		heads = append(heads, standingAlone(p.Meaning, c.label(p.Meaning, p.Value())))
	}
	first, subhead := all[0].Columns[newSide], all[len(all)-1].Columns[newSide]
	if heads == nil || (subhead.Name != first.Name && all[1].Columns[newSide].Group == first.Group) {
		return append(heads, c.valuesHead(col))
	}
	return append([]string{c.valuesHead(col)}, heads...)
}

func (c layout) layOutRow(t *table.Table, r judge.Row, labels []string, fields []*judge.Field) (laid table.Row) {
	for _, label := range labels {
		laid.Labels = append(laid.Labels, table.Label{Display: label})
	}
	changed, texts := map[*judge.Field]judge.Kind{}, c.Cells(r)
	for _, x := range c.ChangedCells(r) {
		changed[x.Field] = x.Kind
	}
	for _, f := range fields {
		k, isChanged := changed[f]
		if r.Kind > judge.Neutral {
			k = r.Kind
		} else if !isChanged {
			k = judge.Unchanged
		}
		cells := c.cells(f, r, texts)
		if k <= judge.Neutral && cells[oldSide].Display == cells[newSide].Display && c.inFeet(f.Column().Meaning) {
			if c.IsTable { // the change is less than the inch to which it is printed
				k = judge.Unchanged
			} else {
				cells[oldSide].Display, cells[newSide].Display = cells[oldSide].Text+" ft", cells[newSide].Text+" ft"
			}
		}
		if k != judge.Unchanged {
			cells[oldSide].Shade, cells[newSide].Shade = int(k)+1, int(k)+1
		}
		laid.Cells = append(laid.Cells, cells[:]...)
		if shade := (table.Shade{Index: int(k) + 1, Label: k.String()}); k != judge.Unchanged && !slices.Contains(t.Legend, shade) {
			t.Legend = append(t.Legend, shade)
		}
	}
	return laid
}

// cells returns the old and the new cell of a field in a row.
func (c layout) cells(f *judge.Field, r judge.Row, texts [2][]string) (cells [2]table.Cell) {
	for side, column := range f.Columns {
		if r.At[side] == read.NoRow {
			continue
		}
		text := column.Shown(column.Cell(texts[side]), f.Columns[newSide])
		v := compare.Parse(text)
		cells[side] = table.Cell{Text: text, Display: text, Number: v.Numeric && v.Digit > 0 && !strings.Contains(text, " ")}
		if c.forPrint && !v.Absent() {
			cells[side].Display = c.printed(f.Columns[newSide], v)
		}
	}
	return cells
}
