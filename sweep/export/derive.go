package export

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"slices"

	"github.com/designtab/designtab/sweep/internal/folder"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/page"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

// A writer makes the rest of a run's files from its staged cases.csv.
type writer struct {
	spec   *spec.Spec
	opt    Options
	style  tabular.Style
	stage  *folder.Stage
	schema *schema
	tally  Tally
}

func (w *writer) derive(ctx context.Context) error {
	s, formats := w.spec, w.opt.Formats
	r := &report.Report{
		Letterhead: report.LetterheadOf(s), Title: s.Title, Notes: s.Notes, Program: w.opt.Version,
		Grid: s.Grid, Units: s.Units, Cases: w.tally.Total(), Tally: w.tally.String(),
		Notation: table.NewNotation(s.Grid, s.Units, s.FeetInches),
	}
	run := w.manifest()
	var err error
	if r.Tables, err = w.tables(ctx, r.Notation); err != nil {
		return err
	}
	if formats.CSV && len(s.Tables) > 0 {
		if run.Tables, err = w.writeTables(ctx, r.Tables); err != nil {
			return err
		}
	}
	if formats.XLSX {
		if err := w.writeWorkbook(ctx, r); err != nil {
			return err
		}
	}
	if formats.HTML {
		if err := w.render(ctx, s.Name+".html", func(file io.Writer) error { return page.Catalog(file, r) }); err != nil {
			return err
		}
	}
	if formats.PDF {
		if err := w.printCatalog(ctx, r); err != nil {
			return err
		}
	}
	if !formats.CSV {
		w.stage.Drop(manifest.CasesFile)
	} else if err := w.restyleCases(ctx); err != nil {
		return err
	}
	return w.writeManifest(run)
}

func (w *writer) eachCase(ctx context.Context, stage string, visit func(*table.Record, []string) error) error {
	file, err := w.stage.Open(manifest.CasesFile)
	if err != nil {
		return err
	}
	done, total, progress := 0, w.tally.Total(), w.opt.progress(stage)
	err = w.schema.readCases(ctx, file, func(r *table.Record, cells []string) error {
		if done++; progress != nil && (done%1024 == 0 || done == total) {
			progress(done, total)
		}
		return visit(r, cells)
	})
	return errors.Join(err, file.Close())
}

// tables returns the spec's tables. One that lays out none gets a schedule for its workbook and catalog, if it is short enough.
func (w *writer) tables(ctx context.Context, notation table.Notation) ([]*table.Table, error) {
	s := w.spec
	if len(s.Tables) > 0 {
		b := notation.Builder(s.Tables)
		err := w.eachCase(ctx, "tables", func(r *table.Record, _ []string) error {
			b.Add(r)
			return nil
		})
		if err != nil {
			return nil, err
		}
		w.opt.announce("laying out tables")
		return unlessInterrupted(ctx, func() ([]*table.Table, error) { return b.Tables(), nil })
	}
	if w.tally.Total() > table.MaxSchedule || (!w.opt.Formats.XLSX && !w.opt.Formats.HTML && !w.opt.Formats.PDF) {
		return nil, nil
	}
	var records []table.Record
	if err := w.eachCase(ctx, "tables", func(r *table.Record, _ []string) error {
		kept := *r
		kept.At, kept.Values = slices.Clone(r.At), slices.Clone(r.Values)
		records = append(records, kept)
		return nil
	}); err != nil {
		return nil, err
	}
	return []*table.Table{notation.Schedule(records)}, nil
}

func (w *writer) writeTables(ctx context.Context, tables []*table.Table) ([]manifest.Table, error) {
	var listed []manifest.Table
	for i, t := range tables {
		if progress := w.opt.progress("writing tables"); progress != nil {
			progress(i, len(tables))
		}
		entry := w.describeTable(t)
		if err := w.stage.Write(entry.File, func(file io.Writer) error { return w.writeTable(interruptible{ctx, file}, t) }); err != nil {
			return nil, err
		}
		listed = append(listed, entry)
	}
	return listed, nil
}

func writeJSON[T any](w io.Writer, v T) error {
	e := json.NewEncoder(w)
	e.SetIndent("", "  ")
	e.SetEscapeHTML(false)
	return e.Encode(v)
}
