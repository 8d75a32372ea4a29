// Package diff compares two runs, two trees of runs or two files. It says which changes are less conservative and,
// where it can, what caused them. What it cannot compare or judge it names, and counts as unsafe.
//
// Cases match by their inputs, whatever the order of rows and columns, the notation of numbers or the system of units.
//
// The work has four stages, each a package under internal: read, pair, judge and render. This package takes each kind
// of input through the first three, and gives the outcome to the last.
package diff

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/diff/internal/render"
	"github.com/designtab/designtab/sweep/internal/words"
)

// Options control a comparison.
type Options struct {
	Models engine.Models // whose declarations give a column its unit and safe side, where run.json does not

	// Keys are the columns that tell cases apart. By default they are those
	// that run.json names, or else those that are inputs of the model.
	Keys []string

	// Tolerances widen the comparison of continuous outputs. Each is written column=0.02 or column=1%.
	Tolerances []string

	Sheet    string // the one sheet of a workbook to compare; by default its cases and its tables
	Encoding string // of CSV that is not Unicode; by default windows-1252

	// Keep is the most cases of each kind of change that the report holds, and so can list. The counts and the
	// verdict cover all. Zero keeps all, in memory that grows with the changes.
	Keep int
}

// PageCases is the most cases of a run that the revision notice lists. Its tables are always whole.
const PageCases = render.PageCases

// A Report is the outcome of a comparison.
type Report struct{ outcome judge.Outcome }

// Compare compares what is at two paths: files, run folders, or folders of runs.
func Compare(ctx context.Context, oldPath, newPath string, opt Options) (*Report, error) {
	return compareAtPace(ctx, [2]string{oldPath, newPath}, opt, pair.UsualPace)
}

func compareAtPace(ctx context.Context, paths [2]string, opt Options, pace pair.Pace) (*Report, error) {
	reader, err := read.NewReader(opt.Models, opt.Keys, opt.Encoding)
	if err != nil {
		return nil, err
	}
	reader.Sheet = opt.Sheet
	tolerances, err := judge.ParseTolerances(opt.Tolerances)
	if err != nil {
		return nil, err
	}
	runs, err := findRuns(paths)
	if err != nil {
		return nil, err
	}
	outcome := judge.Outcome{Paths: paths}
	for _, paired := range runs {
		run := &judge.Run{Run: paired, Settings: judge.Settings{Tolerances: tolerances, Keep: opt.Keep, Pace: pace}}
		c := comparer{Run: run, ctx: ctx, reader: *reader, keys: opt.Keys}
		if err := cmp.Or(c.compareInputs(), context.Cause(ctx)); err != nil {
			return nil, err
		}
		run.Conclude()
		outcome.Runs = append(outcome.Runs, run)
	}
	slices.SortStableFunc(outcome.Runs, func(a, b *judge.Run) int { return cmp.Compare(a.Standing(), b.Standing()) })
	return &Report{outcome}, tolerances.Unused()
}

func findRuns(paths [2]string) (_ []pair.Run, err error) {
	var found [2]map[string]*read.Source
	for side, path := range paths {
		found[side], err = read.Find(path)
		if err != nil {
			return nil, err
		}
	}
	return pair.Runs(found, paths)
}

// Differs reports whether anything changed, was added or was removed, or could not be compared.
func (r *Report) Differs() bool { return r.outcome.Differs() }

// Unsafe reports whether a change is less conservative, or whether one could have gone unseen: something was gone,
// blank or of unknown meaning, and so could not be compared or judged.
func (r *Report) Unsafe() bool { return r.outcome.IsUnsafe() }

// Err returns an error if the two sides have no case in common. The report then holds only what each side lacks.
func (r *Report) Err() error {
	if slices.ContainsFunc(r.outcome.Runs, (*judge.Run).SharesACase) {
		return nil
	}
	return fmt.Errorf("nothing was compared: %s and %s have no case in common; "+
		"check the paths, or match on fewer columns with --key", r.outcome.Paths[read.Old], r.outcome.Paths[read.New])
}

// Warnings names the runs whose tables changed under the same revision. They do not bear on the verdict.
func (r *Report) Warnings() (warnings []string) {
	for _, run := range r.outcome.Runs {
		if warning := run.Warning(); warning != "" {
			warnings = append(warnings, words.OneLine(run.Name()+": "+warning))
		}
	}
	return warnings
}

// Headline returns the verdict and the counts, in one line.
func (r *Report) Headline() string { return render.Headline(r.outcome) }

// WriteText writes a summary for a terminal. It lists up to limit cases for each direction, or all if limit is 0.
func (r *Report) WriteText(w io.Writer, limit int) error { return render.Text(w, r.outcome, limit) }

// WriteMarkdown writes the summary for a pull request or a job's page. The limit is as for WriteText.
func (r *Report) WriteMarkdown(w io.Writer, limit int) error {
	return render.Markdown(w, r.outcome, limit)
}

// WriteCSV writes every change, a line for each cell, and then a line for each thing that could not be checked.
func (r *Report) WriteCSV(out io.Writer) error { return r.WriteStyledCSV(out, "") }

// WriteStyledCSV is WriteCSV in a style: plain, excel or excel-semicolon.
func (r *Report) WriteStyledCSV(out io.Writer, styleName string) error {
	return render.CSV(out, r.outcome, styleName)
}

// WriteJSON writes the verdict, each run's causes, and every change.
func (r *Report) WriteJSON(out io.Writer) error { return render.JSON(out, r.outcome) }

// WriteXLSX writes a workbook: the summary, each changed table with old beside new, and the list of every change.
func (r *Report) WriteXLSX(w io.Writer) error { return render.XLSX(w, r.outcome) }

// WriteHTML writes the revision notice: the verdict, the causes, and each changed table in its own layout with the old
// values over the new. It is one file that needs no network, and prints on Letter or A4.
func (r *Report) WriteHTML(w io.Writer) error { return render.HTML(w, r.outcome) }
