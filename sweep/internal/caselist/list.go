// Package caselist reads a user's list of cases, from CSV or a workbook, into the fields of an axis.
//
// It keeps to one rule: read what the person sees, or say why not. Every cell that has something in it ends as a
// heading, as a value, as the user's own text, as part of a row that the account names as left out, or in a refusal.
package caselist

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/text/encoding"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// Limits, all far above real use.
const (
	maxRows     = 250_000
	maxColumns  = 1000
	maxCells    = 25_000_000
	maxUnzipped = 256 << 20
	maxFaults   = 51   // more than a refusal shows
	maxOtherRow = 1000 // rows that are no cases, past maxRows
)

// Options say how to read a list.
type Options struct {
	Axis      string // its name
	Inputs    engine.Inputs
	Elsewhere []string // the inputs that the spec gives in other ways
	Keep      []string // headings that are the user's own, whatever they look like
	Mappings  []Mapping
	Sheet     string
	CodePage  encoding.Encoding
	Survey    func(Survey)                        // if set, is told what was seen of the list
	Progress  func(stage string, done, total int) // total is -1 while it is unknown
}

// A List is a list that has been read.
type List struct {
	Fields   []grid.Field
	Columns  []Column
	Account  string // what was read, carried and left out, on several lines
	Warnings []string

	name   string // for messages
	blocks []*block
}

// A block is a header and the cases below it. A list may have several, each with its own columns.
type block struct {
	firstRow, headerRow int // the first row of the header, and its main row
	headerWidth         int
	columns             []column
	rows                []row
	numbers             []int // of the rows, which outlast them
}

// A row is a row of the file, without its blank end.
type row struct {
	tabular.Row
	width int // with its blank end
}

// A reader holds what is needed only while a list is read.
type reader struct {
	*List
	Options
	ctx         context.Context
	file        *tabular.Reader
	headings    *headings
	leftOut     []leftOut
	rowWarnings []*rowWarning
	faults      []error
}

// Read reads a list. Each error names its place in the file.
func Read(ctx context.Context, name string, content []byte, opt Options) (*List, []error) {
	r := &reader{List: &List{}, Options: opt, ctx: ctx, headings: newHeadings(opt.Inputs)}
	faults := r.read(name, content)
	if opt.Survey != nil && ctx.Err() == nil {
		opt.Survey(r.survey(content))
	}
	if faults != nil {
		return nil, faults
	}
	for _, b := range r.blocks {
		b.rows = nil
	}
	return r.List, nil
}

func (r *reader) read(name string, content []byte) []error {
	for _, m := range r.Mappings {
		if err := r.headings.addMapping(m, r.Keep); err != nil {
			return []error{fmt.Errorf("%s: %s: %w", name, m, err)}
		}
	}
	var err error
	r.file, err = tabular.Open(name, bytes.NewReader(content), tabular.Options{
		Sheet: r.Sheet, CodePage: r.CodePage, MaxUnzip: maxUnzipped, Known: r.headings.known,
	})
	if err != nil {
		return []error{err}
	}
	r.name = r.file.Name
	rows, err := r.readRows()
	if err != nil {
		return []error{err}
	}
	for _, stage := range []func(){func() { r.sortRows(rows) }, r.resolveColumns, r.readFields, r.warnOfAmbiguities} {
		stage()
		if r.ctx.Err() != nil {
			return []error{context.Cause(r.ctx)}
		}
		if r.faults != nil {
			return r.faults
		}
	}
	r.Columns = r.describeColumns()
	r.summarize()
	return nil
}

// readRows returns every row of the file that has something in it.
func (r *reader) readRows() ([]row, error) {
	var rows []row
	widest := 0
	for r.keepGoing("reading", len(rows), -1) {
		next, err := r.nextRow(len(rows))
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if err != nil {
			return nil, err
		}
		rows = append(rows, trimmed(next))
		widest = max(widest, len(rows[len(rows)-1].Texts))
		switch {
		case len(rows) > maxRows+maxOtherRow:
			return nil, r.tooLarge(maxRows, "rows")
		case widest > maxColumns:
			return nil, fmt.Errorf("%s: row %d has over %s columns, which is the limit; delete those that are not needed",
				r.name, next.Number, units.Readable(maxColumns))
		case widest*len(rows) > maxCells:
			return nil, r.tooLarge(maxCells, "cells")
		}
	}
	return nil, context.Cause(r.ctx)
}

// nextRow returns the row after so many, starting with those that were read in the search for the header.
func (r *reader) nextRow(done int) (tabular.Row, error) {
	if done < len(r.file.Above) {
		return r.file.Above[done], nil
	}
	return r.file.NextRow()
}

func trimmed(stored tabular.Row) row {
	width := len(stored.Texts)
	for stored.Texts[len(stored.Texts)-1] == "" {
		stored.Texts = stored.Texts[:len(stored.Texts)-1]
	}
	return row{Row: tabular.Clone(stored), width: width}
}

func (r *reader) tooLarge(limit float64, things string) error {
	return fmt.Errorf("%s: the list has over %s %s, which is the limit; split it", r.name, units.Readable(limit), things)
}

// keepGoing reports progress now and then, and whether to go on.
func (r *reader) keepGoing(doing string, done, total int) bool {
	const every = 4096
	if r.Progress != nil && done%every == every-1 {
		r.Progress(doing+" "+r.name, done, total)
	}
	return r.ctx.Err() == nil && len(r.faults) < maxFaults
}

func (r *reader) fail(b *block, row, column int, err error) {
	r.faults = append(r.faults, r.place(b, row, column, err))
}

func (l *List) place(b *block, row, column int, err error) error {
	heading := ""
	if column < len(b.columns) && row != b.headerRow {
		heading = b.columns[column].heading
	}
	return tabular.Fault(l.name, row, column, heading, err)
}

// Fault places an error at a case of the list, in the column of an input if there is one.
func (l *List) Fault(point, input int, err error) error {
	for _, b := range l.blocks {
		if point < len(b.numbers) {
			at := slices.IndexFunc(b.columns, func(c column) bool { return c.input == input })
			return l.place(b, b.numbers[point], max(0, at), err)
		}
		point -= len(b.numbers)
	}
	return err
}

func (r *reader) count() (cases int) {
	for _, b := range r.blocks {
		cases += len(b.rows)
	}
	return cases
}

// text returns a cell as it is stored.
func (w row) text(column int) string {
	text, _ := tabular.At(w.Row, column)
	return text
}

// first returns the position of the row's first cell that has something in it.
func (w row) first() int {
	return slices.IndexFunc(w.Texts, func(text string) bool { return text != "" })
}

// filled returns how many of the row's cells have something in them.
func (w row) filled() (cells int) {
	for _, text := range w.Texts {
		if text != "" {
			cells++
		}
	}
	return cells
}
