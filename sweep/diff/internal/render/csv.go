package render

import (
	"bufio"
	"fmt"
	"io"
	"iter"

	"github.com/gocarina/gocsv"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A csvLine is a line of the report in CSV.
type csvLine struct {
	Change string `csv:"change"`
	Run    string `csv:"run"`
	File   string `csv:"file"`
	Column string `csv:"column"`
	Old    string `csv:"old"`
	New    string `csv:"new"`
	Case   string `csv:"case"`
}

// CSV writes every change, a line for each cell, and then a line for each thing that could not be checked.
func CSV(out io.Writer, o judge.Outcome, styleName string) error {
	style, err := tabular.ParseStyle(styleName)
	if err != nil {
		return fmt.Errorf("--csv-style: %w", err)
	}
	w := &lineWriter{Writer: bufio.NewWriter(out), style: style}
	fmt.Fprint(w.Writer, style.Start())
	if err := gocsv.MarshalCSV([]csvLine{}, w); err != nil {
		return err
	}
	const batchLines = 1024 // the changes may be millions
	var batch []csvLine
	for line := range csvLines(o, style) {
		batch = append(batch, line)
		if len(batch) == batchLines {
			if err := gocsv.MarshalCSVWithoutHeaders(batch, w); err != nil {
				return err
			}
			batch = batch[:0]
		}
	}
	return gocsv.MarshalCSVWithoutHeaders(batch, w)
}

func csvLines(o judge.Outcome, style tabular.Style) iter.Seq[csvLine] {
	return func(yield func(csvLine) bool) {
		for c := range changes(o) {
			if c.hasNumbers {
				c.Old, c.New = style.Number(c.Old), style.Number(c.New)
			}
			line := csvLine{
				Change: c.Kind.Name(), Run: c.Run, File: c.File, Column: c.Column, Old: c.Old, New: c.New, Case: c.Case,
			}
			if !yield(line) {
				return
			}
		}
		for _, one := range o.Runs {
			for _, why := range one.Doubts {
				if !yield(csvLine{Change: judge.NotChecked.Name(), Run: one.Name(), Case: why}) {
					return
				}
			}
		}
	}
}

// A lineWriter is a gocsv.CSVWriter that writes in a style, and keeps a user's text from acting in a terminal or a
// spreadsheet.
type lineWriter struct {
	*bufio.Writer
	style tabular.Style
	err   error
}

func (w *lineWriter) Write(cells []string) error {
	for i, cell := range cells {
		cells[i] = words.OneLine(cell)
	}
	_, err := w.WriteString(w.style.Line(cells...) + "\n")
	return err
}

func (w *lineWriter) Flush()       { w.err = w.Writer.Flush() }
func (w *lineWriter) Error() error { return w.err }
