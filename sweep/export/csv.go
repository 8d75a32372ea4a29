package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/workbook"
	"github.com/designtab/designtab/sweep/table"
)

// writeCSV writes the cases, unless they are in place already, and the spec's tables.
func writeCSV(ctx context.Context, w *writer, file string) error {
	if !slices.Contains(w.files, file) {
		if err := w.write(file, func(to io.Writer) error { return w.copyCases(interruptible{ctx, to}) }); err != nil {
			return err
		}
	}
	for i, t := range w.report.Tables {
		if t.Layout == "" { // a schedule only repeats the cases
			continue
		}
		if progress := w.opt.progress("writing tables"); progress != nil {
			progress(i, len(w.report.Tables))
		}
		entry := w.describeTable(t)
		if err := w.write(entry.File, func(to io.Writer) error { return w.writeTable(interruptible{ctx, to}, t) }); err != nil {
			return err
		}
		w.run.Tables = append(w.run.Tables, entry)
	}
	return nil
}

// writeTable writes a table as CSV with one header line: the panels and rows, the
// values, the subhead of each cell, and the notes of the row.
func (w *writer) writeTable(file io.Writer, t *table.Table) error {
	header := slices.Concat(columnsOf(t.PanelHeads), columnsOf(t.RowHeads))
	var subheads []int // the first column of each combination of the column axes
	for i, c := range t.Columns {
		if c.Unasked {
			continue
		}
		header = append(header, c.Name())
		if t.Subhead.Column != "" && (i == 0 || c.Key != t.Columns[i-1].Key) {
			subheads = append(subheads, i)
		}
	}
	for _, i := range subheads {
		header = append(header, table.Column{Key: t.Columns[i].Key, Output: t.Subhead}.Name())
	}
	numeric := slices.Repeat([]bool{true}, len(header))
	for c, head := range slices.Concat(t.PanelHeads, t.RowHeads) {
		numeric[c] = w.schema.isInput(head.Column)
	}
	numeric = append(numeric, false) // the note
	_, err := fmt.Fprintln(file, w.style.Header(append(header, manifest.Note)...))
	for _, panel := range t.Panels {
		for i := 0; i < len(panel.Rows) && err == nil; i++ {
			cells := rowCells(t, &panel, &panel.Rows[i], subheads)
			_, err = fmt.Fprintln(file, styledLine(w.style, cells, func(c int) bool { return numeric[c] }))
		}
	}
	return err
}

// isInput reports whether a column holds an input's values, and not the user's own text.
func (sc *schema) isInput(name string) bool {
	return slices.ContainsFunc(sc.columns[:sc.status], func(c workbook.Column) bool {
		return c.Numeric && strings.TrimPrefix(c.Name, manifest.GivenPrefix) == name
	})
}

func rowCells(t *table.Table, panel *table.Panel, row *table.Row, subheads []int) []string {
	var notes []string
	cells := make([]string, 0, len(panel.Labels)+len(row.Labels)+len(row.Cells)+len(subheads)+1)
	for _, label := range slices.Concat(panel.Labels, row.Labels) {
		cells = append(cells, label.Text)
	}
	for i, c := range row.Cells {
		if t.Columns[i].Unasked {
			continue
		}
		cells = append(cells, c.Text)
		for _, note := range c.Notes {
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	for _, i := range subheads {
		cells = append(cells, row.Cells[i].Subhead)
	}
	return append(cells, strings.Join(notes, "; "))
}

func columnsOf(heads []table.Head) []string {
	var columns []string
	for _, h := range heads {
		columns = append(columns, h.Column)
	}
	return columns
}
