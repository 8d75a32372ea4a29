package workbook

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"iter"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// A Column is a column of a long list.
type Column struct {
	Name    string
	Numeric bool // a cell that reads as a number is stored as one
	Width   int  // the characters of its longest cell, if that is known

	OwnNumbers bool // it is the user's own, and those of its cells that show a number are stored as one
	Carried    bool // the calculation does not use it
}

// Cases is a list that may be too long to hold in memory.
type Cases struct {
	Columns []Column
	Keys    int // the first columns, which say what case a row is

	// Open returns the rows as tabular.Line writes them, each with a line feed. It is called several times.
	Open func() (io.ReadCloser, error)

	Workers  int                   // by default, one for each processor
	Progress func(done, total int) // if set, is told how many rows are done

	limits sheetLimits // if not Excel's
}

// Lines returns an Open for rows that are not in a file.
func Lines(rows iter.Seq[[]string]) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) {
		r, w := io.Pipe()
		go func() {
			lines := bufio.NewWriterSize(w, readSize)
			for cells := range rows {
				if _, err := lines.WriteString(tabular.Line(cells...) + "\n"); err != nil {
					break // the reader has had enough
				}
			}
			w.CloseWithError(lines.Flush())
		}()
		return r, nil
	}
}

// Cases adds a filterable list, whose rows Save writes. Past Excel's limits it continues on sheets named "Name 2",
// "Name 3" and so on.
func (b *Book) Cases(ctx context.Context, name string, list Cases) {
	if b.err != nil {
		return
	}
	l := &longList{Cases: list, ctx: ctx, styles: b.plain}
	sheets, err := l.plan()
	b.check(err)
	if err == nil {
		l.makeRoomForHeads(b.Stationery)
		l.narrowLast(b.Stationery)
	}
	for i, rows := range sheets {
		s := b.sheet(name, l.widths...)
		s.long = rows
		if i > 0 {
			s.name = fmt.Sprintf("%s %d", name, i+1)
		}
		s.listHeads(l)
		s.finish()
	}
}
