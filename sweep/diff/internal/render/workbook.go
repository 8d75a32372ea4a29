package render

import (
	"context"
	"io"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/workbook"
	"github.com/designtab/designtab/sweep/table"
)

// XLSX writes a workbook: the summary, each changed table with old beside new, and the list of every change.
func XLSX(w io.Writer, o judge.Outcome) error {
	const listedCases = 6
	b := workbook.New()
	b.Title = "Changes"
	s, front, list := summarize(o, listedCases), b.Name("Summary"), b.Name("Changes")
	b.Text(front, s.headline(), append([]string{"Old: " + o.Paths[oldSide], "New: " + o.Paths[newSide]}, s.lines()...))
	frame := workbook.Frame{Legend: "Change", Looks: []report.Look{
		judge.LessConservative: {Fill: "F4B6B6", Bold: true, Underline: true},
		judge.NotChecked:       {Fill: "FBD3A0", Bold: true, Italic: true},
		judge.MoreConservative: {Fill: "CFE8C6", Bold: true},
		judge.Neutral:          {Fill: "FFF3BF", Italic: true},
		judge.Removed:          {Fill: "CFCFCF"},
		judge.Added:            {Fill: "DCE9F7", Underline: true},
	}}
	for _, one := range o.Runs {
		for _, c := range one.Comparisons() {
			if t := (layout{Comparison: c}).table(table.MaxSchedule); t != nil {
				if !c.IsTable && len(t.Panels[0].Rows) < c.Counts.Total() {
					t.Notes = []string{"The sheet " + list + " has the rest."}
				}
				b.Table(b.Name(t.Name), t, frame)
			}
		}
	}
	all := workbook.Cases{Open: workbook.Lines(func(yield func([]string) bool) {
		for c := range changes(o) {
			if !yield(c.cells()) {
				return
			}
		}
	})}
	for _, name := range changeColumns() {
		numeric := name == "old" || name == "new"
		all.Columns = append(all.Columns, workbook.Column{Name: name, Numeric: numeric, Width: 12})
	}
	b.Cases(context.Background(), list, all)
	return b.Save(w)
}
