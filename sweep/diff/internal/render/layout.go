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

// layOut returns the file as a table with an old and a new column for each of its own, or nil if no row changed.
// Of cases it takes only so many of the most urgent rows, and the columns in which they changed in that direction.
func layOut(c *judge.Comparison, most int) *table.Table {
	if c.Counts.Total() == 0 {
		return nil
	}
	s := c.Sheets[newSide]
	t := &table.Table{
		Name: strings.TrimSuffix(path.Base(s.Name), path.Ext(s.Name)), Title: s.Name,
		Caption: c.Run.Name() + ": " + caption(c),
	}
	rows, panels := laidRows(c, most), 0
	switch {
	case s.Table != nil:
		t.Title, panels = s.Table.Title, min(len(s.Table.Panels), len(c.Keys))
	case s.Printed != nil:
		t.Name, t.Title, panels = s.Printed.Tab, s.Printed.Title, 1
	case !c.IsTable:
		t.Name, t.Title = c.Run.Name(), "Changed cases, the most urgent first"
	}
	fields := shownFields(c, rows)
	rows = slices.DeleteFunc(rows, func(r judge.Row) bool { return !c.IsTable && !showsChange(c, r, fields) })
	for _, f := range fields {
		for _, side := range []string{"Old", "New"} {
			t.Columns = append(t.Columns, table.Column{Heads: append(heads(f, fields), side)})
		}
	}
	if t.Columns == nil {
		return nil
	}
	levelHeads(t.Columns)
	for _, k := range c.Keys[panels:] {
		t.RowHeads = append(t.RowHeads, table.Head{Label: labelsHead(k.Shown())})
	}
	places := map[string]int{} // of the panels, by their titles
	for _, r := range rows {
		labels := rowLabels(c, r, panels)
		title := strings.Join(labels[:panels], " · ")
		i, seen := places[title]
		if !seen {
			i, t.Panels = len(t.Panels), append(t.Panels, table.Panel{Title: title})
			places[title] = i
		}
		t.Panels[i].Rows = append(t.Panels[i].Rows, layOutRow(c, t, r, labels[panels:], fields))
	}
	slices.SortFunc(t.Legend, func(a, b table.Shade) int { return a.Index - b.Index })
	return t
}

// caption says what holds throughout a table, and how many of its rows changed.
func caption(c *judge.Comparison) string {
	var parts []string
	if s := c.Sheets[newSide]; s.Table != nil {
		for _, p := range s.Glossary.Points(slices.Concat(s.Table.Sheet, s.Table.Where)...) {
			if p.Text != "*" {
				parts = append(parts, axisName(p.Meaning)+": "+p.Display(p.Value()))
			}
		}
	} else if s.Printed != nil && s.Printed.Caption != "" {
		parts = append(parts, s.Printed.Caption)
	}
	if c.IsTable {
		return strings.Join(append(parts, "Rows changed: "+listCounts(c.Counts)), " · ")
	}
	return "Cases changed: " + listCounts(c.Counts)
}

// laidRows returns all the rows of a table in their order, or the most urgent cases.
func laidRows(c *judge.Comparison, most int) (rows []judge.Row) {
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
func shownFields(c *judge.Comparison, rows []judge.Row) (fields []*judge.Field) {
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
func showsChange(c *judge.Comparison, r judge.Row, fields []*judge.Field) bool {
	return r.Kind != judge.Neutral || c.MostUrgentRow() == judge.Neutral ||
		slices.ContainsFunc(c.ChangedCells(r), func(x judge.Cell) bool { return x.Field.IsKey || slices.Contains(fields, x.Field) })
}

// heads returns the heads over a field: its output, if the fields show several, and then its points.
func heads(f *judge.Field, all []*judge.Field) (heads []string) {
	col := f.Columns[newSide]
	for _, p := range col.Points {
		heads = append(heads, standingAlone(p.Meaning, p.Display(p.Value())))
	}
	first, subhead := all[0].Columns[newSide], all[len(all)-1].Columns[newSide]
	if heads == nil || (subhead.Name != first.Name && all[1].Columns[newSide].Group == first.Group) {
		return append(heads, valuesHead(col))
	}
	return append([]string{valuesHead(col)}, heads...)
}

func layOutRow(c *judge.Comparison, t *table.Table, r judge.Row, labels []string, fields []*judge.Field) (laid table.Row) {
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
		for side, col := range f.Columns {
			var one table.Cell
			if r.At[side] != read.NoRow {
				one.Text = col.Shown(col.Cell(texts[side]), f.Columns[newSide])
				v := compare.Parse(one.Text)
				one.Display, one.Number = one.Text, v.Numeric && v.Digit > 0 && !strings.Contains(one.Text, " ")
			}
			if k != judge.Unchanged {
				one.Shade = int(k) + 1
			}
			laid.Cells = append(laid.Cells, one)
		}
		if shade := (table.Shade{Index: int(k) + 1, Label: k.String()}); k != judge.Unchanged && !slices.Contains(t.Legend, shade) {
			t.Legend = append(t.Legend, shade)
		}
	}
	return laid
}
