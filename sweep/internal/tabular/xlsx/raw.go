package xlsx

// The diff compares the stored rows of two sheets byte by byte, and parses only those that differ. This file gives it
// a sheet's XML, and reads one row of that on any goroutine.

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
)

// RowEnd closes a row in a sheet's XML.
const RowEnd = "</row>"

// XML returns a sheet as it is stored. Several may be read at once.
func (b *Book) XML(sheet Sheet) (io.Reader, error) { return b.open(sheet.part) }

// FrozenRows returns how many rows at the top of a sheet stay in view as it scrolls.
func (b *Book) FrozenRows(sheet Sheet) (int, error) {
	part, err := b.open(sheet.part)
	if err != nil {
		return 0, damaged(err)
	}
	for s := newScanner(part); s.next() && !s.opens("sheetData"); {
		if s.opens("pane") && bytes.HasPrefix(s.attribute("state"), []byte("frozen")) {
			rows, _, _ := bytes.Cut(s.attribute("ySplit"), []byte("."))
			return max(0, parseDigits(rows)), nil
		}
	}
	return 0, nil
}

// SharesStrings reports whether a reference to a shared string means the same in two books.
func (b *Book) SharesStrings(other *Book) bool {
	return slices.Equal(b.strings.plain, other.strings.plain) &&
		maps.EqualFunc(b.strings.rich, other.strings.rich, slices.Equal)
}

// HasFormats reports whether any of the book's styles changes what a cell says, and not only how it is rounded.
func (b *Book) HasFormats() bool {
	for id := range min(len(b.styles), math.MaxUint16) {
		number, text := Cell{Kind: Number, style: uint16(id)}, Cell{style: uint16(id)}
		alters := func(sample string) bool { return !b.Formatted(sample, number).IsPlain() }
		if b.styles[id].format.date || b.Shown("x", text) != "x" || alters("-1") || alters("0.5") || alters("1e9") {
			return true
		}
	}
	return false
}

// IsPlain reports whether a format shows the number's own digits, with no others and no unit.
func (d Formatted) IsPlain() bool {
	after := strings.TrimSpace(d.After)
	_, isUnit := units.Lookup(after)
	return d.Digits && !d.Masked && !d.Scaled && !strings.ContainsAny(d.Before+after, "0123456789") && (after == "" || !isUnit)
}

// HasValues reports whether a stored row has something in it, and no formula.
func HasValues(row []byte) bool {
	for rest := row; ; { // few texts have an f, but every tag has a <
		i := bytes.IndexByte(rest, 'f')
		if i < 0 {
			return bytes.Contains(row, []byte("</v>")) || bytes.Contains(row, []byte("</t>"))
		}
		if i > 0 && rest[i-1] == '<' {
			return false
		}
		rest = rest[i+1:]
	}
}

// HasSharedStrings reports whether a stored row may refer to a shared string.
func HasSharedStrings(row []byte) bool {
	return hasPair(row, '"', 's') || bytes.IndexByte(row, '\'') >= 0
}

// A RowParser reads stored rows one at a time. Each goroutine needs its own.
type RowParser struct{ rows Rows }

// NewRowParser returns a parser for the rows of the book's sheets.
func (b *Book) NewRowParser() *RowParser { return &RowParser{Rows{book: b, xml: &scanner{}}} }

// Parse reads the XML of one row. The row's slices are reused.
func (p *RowParser) Parse(stored []byte) (Row, error) {
	s := p.rows.xml
	s.rest, s.err, p.rows.row.Number = stored, io.EOF, 0
	if !s.next() || !s.opens("row") {
		return Row{}, errors.New("something stands between two rows")
	}
	if err := p.rows.readRow(); err != nil {
		return Row{}, err
	}
	if len(s.rest) > 0 {
		return Row{}, errors.New("a row is empty")
	}
	return p.rows.row, nil
}
