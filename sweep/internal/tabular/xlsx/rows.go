package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
)

// The size of a sheet.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// A Row is the cells of one row, up to the last that has something in it.
type Row struct {
	Number int
	Hidden bool     // or filtered out
	Texts  []string // as stored: a date is a count of days
	Cells  []Cell   // one for each text
}

// Rows is a sheet, being read.
type Rows struct {
	book   *Book
	xml    *scanner
	merges merges
	inData bool

	hidden, conditional spans

	row     Row
	column  int     // of the last cell read
	text    []byte  // of the row's cells, which share one string
	pending []piece // the cells whose texts are in text
}

// A piece is a cell whose text ends at an offset, and starts where the one before it ends.
type piece struct{ column, end int }

// Rows starts to read a sheet. Merged ranges are listed at a sheet's end, so to apply them takes a second pass.
func (b *Book) Rows(sheet Sheet, merged bool) (*Rows, error) {
	part, err := b.open(sheet.part)
	if err != nil {
		return nil, damaged(err)
	}
	r := &Rows{book: b, xml: newScanner(part)}
	if merged {
		if err := r.readEnd(sheet); err != nil {
			return nil, damaged(err)
		}
	}
	for s := r.xml; s.next(); {
		switch {
		case s.opens("col") && (isTrue(s.attribute("hidden")) || isZero(s.attribute("width"))):
			r.hidden = append(r.hidden, [2]int{parseDigits(s.attribute("min")) - 1, parseDigits(s.attribute("max")) - 1})
		case s.opens("sheetData"):
			r.inData = true
			return r, nil
		}
	}
	return nil, damaged(r.xml.cutShort())
}

func damaged(err error) error {
	return fmt.Errorf("the workbook is damaged: %w; open it in a spreadsheet program and save it again", err)
}

func isZero(size []byte) bool {
	if len(size) == 0 {
		return false
	}
	v, err := strconv.ParseFloat(string(size), 64)
	return err == nil && v == 0
}

// spans are ranges of columns, each by its first and its last, counted from zero.
type spans [][2]int

func (all spans) hold(column int) bool {
	return slices.ContainsFunc(all, func(span [2]int) bool { return column >= span[0] && column <= span[1] })
}

// HiddenColumn reports whether a column, counted from zero, is hidden.
func (r *Rows) HiddenColumn(column int) bool { return r.hidden.hold(column) }

// ConditionalColumn reports whether a conditional format can strike out a column's cells, or give them a unit.
func (r *Rows) ConditionalColumn(column int) bool { return r.conditional.hold(column) }

// Next returns the next row that the sheet stores, or io.EOF. The row's slices are reused.
func (r *Rows) Next() (Row, error) {
	s := r.xml
	for r.inData && s.within("sheetData") {
		if !s.opens("row") {
			continue
		}
		if err := r.readRow(); err != nil {
			return Row{}, damaged(err)
		}
		return r.row, nil
	}
	r.inData = false
	if string(s.name) != "sheetData" {
		return Row{}, damaged(s.cutShort())
	}
	s.name = []byte("sheetData") // the window is about to be overwritten
	if err := s.finish(); err != nil {
		return Row{}, damaged(err)
	}
	return Row{}, io.EOF
}

func (r *Rows) readRow() error {
	s := r.xml
	number := r.row.Number + 1
	if given := s.attribute("r"); len(given) > 0 {
		number = parseDigits(given)
	}
	if number <= r.row.Number || number > maxRows {
		return fmt.Errorf("the row after row %d is out of order, or past the last that a sheet can have", r.row.Number)
	}
	hidden := bytes.IndexByte(s.attributes, 'h') >= 0 && (isTrue(s.attribute("hidden")) || isZero(s.attribute("ht")))
	r.row = Row{Number: number, Hidden: hidden, Texts: r.row.Texts[:0], Cells: r.row.Cells[:0]}
	r.column, r.text, r.pending = -1, r.text[:0], r.pending[:0]
	if !s.empty {
		if err := r.readCells(); err != nil {
			return fmt.Errorf("row %d: %w", number, err)
		}
	}
	r.finishRow()
	return r.merges.apply(&r.row)
}

func (r *Rows) readCells() error {
	for s := r.xml; ; {
		for r.plainCell() {
			continue
		}
		switch {
		case !s.next():
			return s.cutShort()
		case s.opens("c"):
			if err := r.anyCell(); err != nil {
				return err
			}
		case s.opens("row"):
			return errors.New("the row is not closed")
		case string(s.name) == "row":
			return nil
		}
	}
}

// put sets a cell of the row, which grows to hold it.
func (row *Row) put(column int, text string, c Cell) {
	for len(row.Texts) < column {
		row.Texts, row.Cells = append(row.Texts, ""), append(row.Cells, Cell{})
	}
	if column == len(row.Texts) {
		row.Texts, row.Cells = append(row.Texts, text), append(row.Cells, c)
		return
	}
	row.Texts[column], row.Cells[column] = text, c
}
