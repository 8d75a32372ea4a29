package workbook

import (
	"cmp"
	"context"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
)

// Options control the writing of a run's workbook.
type Options struct {
	A4       bool                  // in place of Letter
	Progress func(done, total int) // if set, is told how many tables are done
}

// Write writes a run's workbook: contents, tables, charts, assumptions and cases.
func Write(ctx context.Context, w io.Writer, r *report.Report, cases Cases, opt Options) error {
	b := New()
	b.Stationery = Stationery{A4: opt.A4, Job: r.Job(), Title: r.Title}
	about := &excelize.DocProperties{Title: r.Title, Creator: r.Producer, Description: report.Review}
	b.check(b.file.SetDocProps(about))
	contents, assumptions := b.Name("Contents"), b.Name("Assumptions")
	charts, chartData, caseSheets := b.Name("Charts"), b.Name("Chart data"), b.Name(manifest.CasesSheet)

	entries, plots, notes := b.tableEntries(r), plotsOf(r.Tables), notesOf(r)
	if plots != nil {
		entries = append(entries, chartsEntry(charts, plots))
	}
	b.contents(contents, r, notes, append(entries,
		entry{assumptions, "The method, what it does not check, and every fixed input"},
		entry{caseSheets, casesTitle(cases)}))
	for i, t := range r.Tables {
		b.check(context.Cause(ctx))
		if b.err != nil {
			break
		}
		if opt.Progress != nil {
			opt.Progress(i, len(r.Tables))
		}
		frame := Frame{Caution: r.Grid.Model.Caution, Legend: words.GovernedBy, conditions: r.ConditionsOf(t).Lines(), notes: notes}
		b.Table(entries[i].sheet, t, frame)
	}
	if plots != nil {
		b.charts(charts, chartData, plots)
	}
	b.assumptions(assumptions, r, notes)
	b.Cases(ctx, caseSheets, cases)
	return b.Save(w)
}

// tableEntries names a sheet for each table.
func (b *Book) tableEntries(r *report.Report) (entries []entry) {
	for _, t := range r.Tables {
		name := cmp.Or(t.Tab, t.Name)
		if t.Number != "" {
			name = "Table " + t.Number
		}
		entries = append(entries, entry{b.Name(name), t.Title})
	}
	return entries
}

func casesTitle(cases Cases) string {
	var carried []string
	for _, c := range cases.Columns {
		if c.Carried {
			carried = append(carried, c.Name)
		}
	}
	title := "Every case and all its results, with filters"
	if carried != nil {
		title += ". The columns with headings in gray italics are " + words.NotUsed + ": " + strings.Join(carried, ", ") + "."
	}
	return title
}
