package export

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

// solve sweeps the spec, or its shard, and writes the rows of cases.csv.
func solve(ctx context.Context, w io.Writer, s *spec.Spec, opt Options) (Tally, error) {
	var total Tally
	sc := newSchema(s)
	points := sc.points()
	options := sweep.Options{Workers: opt.Workers, Shard: opt.Shard, Progress: opt.progress("solving")}
	err := sweep.Stream(ctx, s.Grid, options, func() sweep.Batch {
		b := &rowBatch{schema: sc, points: points, w: w, total: &total, remarker: engine.Remarker{System: s.Units}}
		b.emptyOutputs()
		return b
	})
	return total, err
}

// A rowBatch formats rows in a worker, so that all that is left to do in order is to write them.
type rowBatch struct {
	*schema
	points [][]string
	w      io.Writer
	total  *Tally

	text           []byte
	outputText     []byte     // the outputs of the last row, each after its comma
	cells          []lastCell // one for each format
	scratch        []byte
	tally          Tally
	remarker       engine.Remarker
	note, noteCell string // the last note, and its CSV
}

// A lastCell is a column's latest value, and the place of its text in outputText. Most repeat from row to row.
type lastCell struct {
	output   int
	value    engine.Value
	from, to int
}

// emptyOutputs starts outputText, with no value in any cell.
func (b *rowBatch) emptyOutputs() {
	for i, f := range b.formats {
		b.outputText, b.cells = append(b.outputText, ','), append(b.cells, lastCell{output: f.output, from: i + 1, to: i + 1})
	}
}

// change puts a new value in one cell of outputText.
func (b *rowBatch) change(i int, v engine.Value) {
	f, cell := &b.formats[i], &b.cells[i]
	cell.value, b.scratch = v, f.Append(b.scratch[:0], v)
	if f.words && v.Known {
		b.scratch = append(b.scratch[:0], tabular.Line(string(b.scratch))...)
	}
	growth := len(b.scratch) - (cell.to - cell.from)
	if growth == 0 {
		copy(b.outputText[cell.from:], b.scratch)
		return
	}
	b.outputText, cell.to = slices.Replace(b.outputText, cell.from, cell.to, b.scratch...), cell.to+growth
	for j := i + 1; j < len(b.cells); j++ {
		b.cells[j].from, b.cells[j].to = b.cells[j].from+growth, b.cells[j].to+growth
	}
}

func (b *rowBatch) Add(at []int, r *engine.Result) {
	row := b.text
	for a, point := range at {
		if r.Status != engine.OK && b.grid.Axes[a].Chosen {
			row = append(row, noOption(&b.grid.Axes[a])...)
		} else {
			row = append(row, b.points[a][point]...)
		}
	}
	row = append(row, r.Status.String()...)
	cells, values := b.cells, r.Values
	for i := range cells {
		if cell := &cells[i]; values[cell.output] != cell.value {
			b.change(i, values[cell.output])
		}
	}
	row = append(row, b.outputText...)
	row = append(append(row, ','), r.Highest...)
	row = appendText(row, r.HighestCase)
	row = appendText(row, r.LoadCase)
	row = append(append(row, ','), r.Governs...)
	row = append(b.ratio.Append(append(row, ','), r.Utilization), ',')
	if note := b.remarker.Remarks(&r.Verdict); note != "" {
		if note != b.note {
			b.note, b.noteCell = note, tabular.Line(note)
		}
		row = append(row, b.noteCell...)
	}
	row = append(row, '\n')
	b.text = row
	b.tally[r.Status]++
}

// appendText appends a comma and a cell of a model's words.
func appendText(row []byte, text string) []byte {
	if text != "" && strings.ContainsAny(text, ",\"\n") {
		text = tabular.Line(text)
	}
	return append(append(row, ','), text...)
}

func (b *rowBatch) Flush() error {
	_, err := b.w.Write(b.text)
	b.total.add(b.tally)
	b.text, b.tally = b.text[:0], Tally{}
	return err
}

// readCases reads cases.csv back in step with the grid. The record and the cells are reused.
func (sc *schema) readCases(ctx context.Context, file io.Reader, visit func(r *table.Record, cells []string) error) error {
	rows := csv.NewReader(file)
	rows.ReuseRecord = true
	if _, err := rows.Read(); err != nil {
		return err
	}
	r := table.Record{Values: make([]string, len(sc.outputs))}
	var options []optionColumns
	if sc.grid.Chooses() {
		options = sc.options()
	}
	for at := range sc.grid.All() {
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
		cells, err := rows.Read()
		if err != nil {
			return fmt.Errorf("reading the cases back: %w", err)
		}
		for i := range sc.status {
			cells[i] = tabular.Unguard(cells[i])
		}
		for o, column := range sc.outputs {
			r.Values[o] = cells[column]
		}
		verdict := cells[len(cells)-6:]
		r.At = append(r.At[:0], at...)
		for i := range options {
			r.At[options[i].axis] = options[i].point(cells)
		}
		r.Highest, r.HighestCase, r.LoadCase = engine.Check(verdict[0]), verdict[1], verdict[2]
		r.Governs, r.Utilization, r.Note = engine.Check(verdict[3]), verdict[4], verdict[5]
		r.Status, _ = engine.ParseStatus(cells[sc.status])
		if err := visit(&r, cells); err != nil {
			return err
		}
	}
	return nil
}
