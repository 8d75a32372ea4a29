package render

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/table"
)

// A revisionTable is a changed table, or as many of its columns as fit across a page.
type revisionTable struct {
	ID, Title, Caption, Rest string
	Conditions               string // of the caption, those that tell it from a table of the same title
	Width                    int    // in columns
	RowHeads                 []table.Head
	Columns                  []table.Column
	Levels                   [][]table.Span
	Panels                   []revisionPanel
}

type revisionPanel struct {
	Title string
	Rows  []revisionRow
}

type revisionRow struct {
	Labels []table.Label
	Cells  []revisionCell
}

type revisionCell struct {
	Old, New string // an unchanged cell has only the new
	ID       string // of an unsafe cell, to which the list at the front links
	mark
}

// revisionTables returns a laid-out table with each old and new column as one, cut into parts that fit a page.
func revisionTables(c layout, t *table.Table) (parts []revisionTable) {
	whole := revisionTable{Title: t.Title, Caption: c.caption(), RowHeads: t.RowHeads}
	if listed := c.Sheets[newSide].Table; c.IsTable && (listed == nil || listed.Sheet != nil) && !strings.HasPrefix(t.Title, "Table ") {
		whole.Conditions = whole.Caption
	}
	if rest := c.Counts.Total() - len(t.Panels[0].Rows); !c.IsTable && rest > 0 {
		whole.Rest = "Not listed: " + spell.Count(rest, "less urgent case") + "."
	}
	var columns []table.Column
	for pair := range slices.Chunk(t.Columns, 2) {
		columns = append(columns, table.Column{Heads: pair[0].Heads[:len(pair[0].Heads)-1]})
	}
	starts := cuts(t, columns)
	for i, first := range starts {
		part, last := whole, len(columns)
		if i+1 < len(starts) {
			last = starts[i+1]
		}
		if len(starts) > 1 {
			note := fmt.Sprintf("Part %d of %d; a part without a change is left out", i+1, len(starts))
			part.Caption = strings.TrimPrefix(part.Caption+" · "+note, " · ")
		}
		part.Columns = columns[first:last]
		part.Width = len(t.RowHeads) + len(part.Columns)
		part.Levels = (&table.Table{Columns: part.Columns}).Levels()
		for _, panel := range t.Panels {
			part.Panels = append(part.Panels, revisionPanel{Title: panel.Title, Rows: revisionRows(panel.Rows, first, last)})
		}
		if part.has(func(c revisionCell) bool { return c.Class != "" }) {
			parts = append(parts, part)
		}
	}
	return parts
}

func (t revisionTable) has(test func(revisionCell) bool) bool {
	return slices.ContainsFunc(t.Panels, func(p revisionPanel) bool {
		return slices.ContainsFunc(p.Rows, func(r revisionRow) bool { return slices.ContainsFunc(r.Cells, test) })
	})
}

// cuts returns the first column of each part of a table. A part ends at the highest head that lets it fit a page.
func cuts(t *table.Table, columns []table.Column) (starts []int) {
	const pageWidth = 126 // letters
	widths, left := columnWidths(t, columns)
	room := max(pageWidth-left, pageWidth/4)
	sharedHeads := func(i int) (n int) { // with the column before it
		for i < len(columns) && n < len(columns[i].Heads) && columns[i].Heads[n] == columns[i-1].Heads[n] {
			n++
		}
		return n
	}
	for first := 0; first < len(columns); {
		starts = append(starts, first)
		end, used := first+1, widths[first]
		for i := first + 1; i < len(columns) && used+widths[i] <= room; i++ {
			used += widths[i]
			if sharedHeads(i+1) <= sharedHeads(end) {
				end = i + 1
			}
		}
		first = end
	}
	return starts
}

// columnWidths returns the letters that each column needs, and those of the row labels together.
func columnWidths(t *table.Table, columns []table.Column) (widths []int, left int) {
	const padding, markWidth = 2, 2
	all := make([]int, len(t.RowHeads)+len(columns))
	widen := func(column int, text string, extra int) {
		for word := range strings.FieldsSeq(text) {
			all[column] = max(all[column], utf8.RuneCountInString(word)+padding+extra)
		}
	}
	for i, head := range t.RowHeads {
		widen(i, head.Label, 0)
	}
	for i, col := range columns {
		widen(len(t.RowHeads)+i, col.Heads[len(col.Heads)-1], 0)
	}
	for _, panel := range t.Panels {
		for _, row := range panel.Rows {
			for i, label := range row.Labels {
				widen(i, label.Display, 0)
			}
			for i, c := range row.Cells {
				widen(len(t.RowHeads)+i/2, c.Display, min(c.Shade, 1)*markWidth)
			}
		}
	}
	for _, width := range all[:len(t.RowHeads)] {
		left += width
	}
	return all[len(t.RowHeads):], left
}

func revisionRows(rows []table.Row, first, last int) (laid []revisionRow) {
	for _, row := range rows {
		one := revisionRow{Labels: row.Labels}
		for pair := range slices.Chunk(row.Cells[2*first:2*last], 2) {
			c := revisionCell{New: spellDash(pair[newSide].Display, "–")}
			if shade := pair[newSide].Shade; shade > 0 { // a dash that is struck out could not be seen
				c.Old, c.New = spellDash(pair[oldSide].Display, "none"), spellDash(pair[newSide].Display, "none")
				c.mark = markOf(judge.Kind(shade - 1))
			}
			one.Cells = append(one.Cells, c)
		}
		laid = append(laid, one)
	}
	return laid
}

func spellDash(text, dash string) string {
	if text == table.Dash {
		return dash
	}
	return text
}
