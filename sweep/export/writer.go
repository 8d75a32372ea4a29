package export

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

// A writer makes a run's files from its solved cases, wherever those are kept and the files go.
type writer struct {
	spec   *spec.Spec
	opt    Options
	style  tabular.Style
	schema *schema

	openCases func() (io.ReadCloser, error) // reads what writeCases wrote
	create    func(file string, write func(io.Writer) error) error

	tally    Tally
	files    []string // written so far
	remarks  []string
	warnings []string
	report   *report.Report
	run      *manifest.Run
}

// A rowSource writes the rows of cases.csv, by solving them or from shards.
type rowSource func(io.Writer) (Tally, error)

func newWriter(s *spec.Spec, opt Options) (*writer, error) {
	style, err := opt.style()
	return &writer{spec: s, opt: opt, style: style, schema: newSchema(s)}, err
}

// writeCases writes cases.csv in the plain style, from which every file is made.
func (w *writer) writeCases(to io.Writer, rows rowSource) (err error) {
	if _, err := to.Write(w.schema.header()); err != nil {
		return err
	}
	w.tally, err = rows(to)
	return err
}

func (w *writer) write(file string, write func(io.Writer) error) error {
	w.files = append(w.files, file)
	return w.create(file, write)
}

// writeFiles writes each of the run's formats, and then run.json.
func (w *writer) writeFiles(ctx context.Context) error {
	s := w.spec
	notation := table.NewNotation(s.Grid, s.Units, s.FeetInches)
	var rules []report.Rewording
	for _, rule := range s.Reword {
		rules = append(rules, report.Rewording(rule))
	}
	wording := report.NewWording(s.Grid, rules, len(s.Tables) > 0) // a schedule is for the spec's own author
	notation.Wording, notation.Scheduled = wording.Note, s.Schedule
	tables, err := w.tables(ctx, notation)
	if err != nil {
		return err
	}
	types, err := w.typesTable(ctx, notation, tables)
	if err != nil {
		return err
	}
	if types != nil {
		tables = append([]*table.Table{types}, tables...)
	}
	w.report = &report.Report{
		Letterhead: letterheadOf(s), Title: s.Title, Notes: s.Notes, Program: w.opt.Version,
		Grid: s.Grid, Units: s.Units, Cases: w.tally.Total(), Tally: w.tally.String(), Notation: notation, Tables: tables,
	}
	for _, assumption := range s.Grid.Model.Assumptions {
		w.report.Assumptions = append(w.report.Assumptions, wording.Text(assumption))
	}
	for _, note := range wording.Unmatched() {
		if tables != nil {
			w.warnings = append(w.warnings, fmt.Sprintf("%s: reword: no note or assumption in the tables contains %q", s.Source.Path, note))
		}
	}
	w.run = w.manifest()
	for _, format := range w.opt.Formats.selected() {
		if err := format.write(ctx, w, format.mainFile(s.Name)); err != nil {
			return err
		}
	}
	w.run.Files = append(slices.Clone(w.files), manifest.File)
	err = w.write(manifest.File, func(to io.Writer) error { return writeJSON(to, w.run) })
	return cmp.Or(err, context.Cause(ctx))
}

func (w *writer) eachCase(ctx context.Context, stage string, visit func(*table.Record, []string) error) error {
	file, err := w.openCases()
	if err != nil {
		return err
	}
	done, total, progress := 0, w.tally.Total(), w.opt.progress(stage)
	err = w.schema.readCases(ctx, file, func(r *table.Record, cells []string) error {
		done++
		if progress != nil && (done%1024 == 0 || done == total) {
			progress(done, total)
		}
		return visit(r, cells)
	})
	return errors.Join(err, file.Close())
}

// tables returns the spec's tables, after its schedule if it asks for one or lays out nothing else.
func (w *writer) tables(ctx context.Context, notation table.Notation) (tables []*table.Table, err error) {
	s := w.spec
	if len(s.Tables) == 0 || s.Schedule != nil {
		if tables, err = w.schedule(ctx, notation); err != nil || len(s.Tables) == 0 {
			return tables, err
		}
	}
	b := notation.Builder(s.Tables)
	err = w.eachCase(ctx, "tables", func(r *table.Record, _ []string) error {
		b.Add(r)
		return nil
	})
	if err != nil {
		return nil, err
	}
	w.opt.announce("laying out tables")
	return unlessInterrupted(ctx, func() ([]*table.Table, error) { return append(tables, b.Tables()...), nil })
}

// schedule returns the run's schedule, unless it is too long or no document would print it.
func (w *writer) schedule(ctx context.Context, notation table.Notation) ([]*table.Table, error) {
	if w.tally.Total() > table.MaxSchedule || w.opt.Formats == (Formats{CSV: true}) {
		return nil, nil
	}
	var records []table.Record
	if err := w.eachCase(ctx, "tables", func(r *table.Record, _ []string) error {
		records = append(records, cloned(r))
		return nil
	}); err != nil {
		return nil, err
	}
	return []*table.Table{notation.Schedule(records)}, nil
}

func writeJSON[T any](w io.Writer, v T) error {
	e := json.NewEncoder(w)
	e.SetIndent("", "  ")
	e.SetEscapeHTML(false)
	return e.Encode(v)
}
