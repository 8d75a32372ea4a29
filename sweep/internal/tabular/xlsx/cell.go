package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A Cell is what a sheet knows of a cell besides its stored text. The zero Cell is plain text.
type Cell struct {
	Kind  Kind
	Marks Marks
	Span  uint16 // how many further columns it is merged across
	style uint16
}

// A Kind is the type of a cell's value.
type Kind uint8

// The kinds of cell.
const (
	Text Kind = iota
	Number
	Date         // or a time of day
	Flag         // stored as 1 or 0
	Error        // such as #REF!
	Uncalculated // a formula whose result was never stored
)

// Marks are what else a reader of the sheet can tell of a cell.
type Marks uint8

// The marks of a cell.
const (
	Struck       Marks = 1 << iota // all of it is struck through
	PartlyStruck                   // some of it is, and that part is left out of its text
	Continued                      // it is merged with the cell above, and has its value
	Aggregate                      // its formula sums up the cells above it
)

// anyCell reads the cell that the current tag starts, in any form that the standard allows.
func (r *Rows) anyCell() error {
	s := r.xml
	column := r.column + 1
	if ref := s.attribute("r"); len(ref) > 0 {
		column, _ = position(ref)
	}
	if column <= r.column || column >= maxColumns {
		return errors.New("a cell is out of order, or past the last column")
	}
	r.column = column
	c, stored := r.styled(parseDigits(s.attribute("s"))), string(s.attribute("t"))
	var value, formula []byte
	var text string
	var runs []run
	var hasValue, hasFormula bool
	for s.within("c") {
		switch {
		case s.opens("v"):
			value, hasValue = s.text(), true
		case s.opens("f"):
			formula, hasFormula = s.text(), true
		case s.opens("is"):
			text, runs = s.richText("is")
			hasValue, stored = true, "inlineStr"
		case s.opens("c") || string(s.name) == "row":
			return errors.New("a cell is not closed")
		}
	}
	if hasFormula && aggregates(formula, column) {
		c.Marks |= Aggregate
	}
	switch {
	case hasFormula && (!hasValue || (stored != "inlineStr" && r.book.placeholder(string(value), stored))):
		c.Kind = Uncalculated
		r.row.put(column, "="+string(formula), c)
	case stored == "s" && len(value) > 0:
		return r.putShared(parseDigits(bytes.TrimSpace(value)), c)
	case stored == "inlineStr" && value == nil:
		r.putText(text, runs, c)
	default:
		r.putValue(unescape(value), stored, c)
	}
	return nil
}

// placeholder reports whether what is stored as a formula's result only stands in for one. Programs that write
// formulas without calculating them store nothing or zero, and ask for a calculation when the workbook is opened.
func (b *Book) placeholder(value, stored string) bool {
	return (value == "" && (stored != "str" || b.needsCalculation)) || (value == "0" && b.needsCalculation)
}

var aggregate = regexp.MustCompile(
	`^(?:ROUND\w*\()?(?:SUM|SUBTOTAL|AVERAGE|MAX|MIN|COUNTA?)\((?:\d+,)?` +
		`(?:\$?([A-Z]+)\$?\d+:\$?([A-Z]+)\$?\d+|\w*\[[^@#\]]+\])\)`)

// aggregates reports whether a formula sums up a range of its own column, or a column of a table.
func aggregates(formula []byte, column int) bool {
	m := aggregate.FindSubmatch(formula)
	return m != nil && (m[1] == nil || (string(m[1]) == ColumnName(column) && bytes.Equal(m[1], m[2])))
}

// styled returns a cell with the style of that number, or with the first if there is no such style.
func (r *Rows) styled(id int) Cell {
	if id < 0 || id >= min(len(r.book.styles), 1<<16) {
		id = 0
	}
	c := Cell{style: uint16(id)}
	if r.book.styles[id].struck {
		c.Marks = Struck
	}
	return c
}

func (r *Rows) putShared(id int, c Cell) error {
	shared := &r.book.strings
	if id < 0 || id >= len(shared.plain) {
		return fmt.Errorf("the text of column %s is missing", ColumnName(r.column))
	}
	r.putText(shared.plain[id], shared.rich[id], c)
	return nil
}

func (r *Rows) putText(text string, runs []run, c Cell) {
	if runs != nil {
		var marks Marks
		text, marks = join(runs, c.Marks&Struck != 0)
		c.Marks = c.Marks&^Struck | marks
	}
	if text != "" {
		r.row.put(r.column, text, c)
	}
}

func (r *Rows) putValue(text, stored string, c Cell) {
	switch stored {
	case "b":
		c.Kind = Flag
		switch strings.ToLower(strings.TrimSpace(text)) {
		case "1", "true":
			text = "1"
		case "0", "false":
			text = "0"
		default:
			c.Kind = Error
		}
	case "e":
		c.Kind = Error
	case "d":
		c.Kind = Date
	case "", "n":
		text = strings.TrimSpace(text)
		if _, err := strconv.ParseFloat(text, 64); err == nil && strings.Trim(text, "0123456789+-.eE") == "" {
			c.Kind = r.numberKind(c)
		}
	}
	r.putText(text, nil, c)
}

func (r *Rows) numberKind(c Cell) Kind {
	if r.book.styles[c.style].format.date {
		return Date
	}
	return Number
}

// position returns the column, counted from zero, and the row of a reference such as C12. A missing part is -1.
func position(ref []byte) (column, row int) {
	letters := 0
	for ; letters < min(len(ref), 4) && ref[letters]|0x20 >= 'a' && ref[letters]|0x20 <= 'z'; letters++ {
		column = 26*column + int(ref[letters]|0x20-'a') + 1
	}
	return column - 1, parseDigits(ref[letters:])
}

// ColumnName returns the letters of a column that is counted from zero.
func ColumnName(column int) string {
	letter := string(rune('A' + column%26))
	if column < 26 {
		return letter
	}
	return ColumnName(column/26-1) + letter
}
