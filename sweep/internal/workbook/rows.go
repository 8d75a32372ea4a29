package workbook

// This file turns rows of CSV into a sheet's XML without parsing a number or making a string, which excelize must do
// for every cell. A cell has no reference such as C12, so that it follows the one before it: a row is then shorter,
// deflates to a fraction, and differs from another only where its values do, which the diff relies on.

import (
	"bytes"
	"errors"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// maxXMLBytes returns a bound on the bytes that some rows of CSV take as XML.
func maxXMLBytes(csv []byte, rows, columns int) int64 {
	const perRow, perCell, perEscape = 64, 66, 6
	escapes := 0
	for _, b := range []byte("&<>_") {
		escapes += bytes.Count(csv, []byte{b})
	}
	return int64(len(csv)+perEscape*escapes) + int64(rows)*int64(perRow+columns*perCell)
}

var errBrokenRow = errors.New("reading the cases back: a row is cut short or altered")

// A formatter writes rows as XML. Each goroutine needs its own.
type formatter struct {
	*longList
	last []lastCell // by column
}

// A lastCell is a column's latest cell, with the comma or line feed after it. Most repeat from row to row.
type lastCell struct {
	csv, xml []byte
	height   int // that it needs, in points, if it has several lines
}

func newFormatter(l *longList) *formatter { return &formatter{l, make([]lastCell, len(l.Columns))} }

// appendRows appends so many rows, numbered from first, which must be all that the CSV holds.
func (f *formatter) appendRows(xml, csv []byte, first, rows int) ([]byte, error) {
	for row := first; row < first+rows; row++ {
		xml = append(strconv.AppendInt(append(xml, `<row r="`...), int64(row), 10), `">`...)
		tagEnd, height := len(xml)-1, 0
		for i := range f.last {
			c := &f.last[i]
			if !startsWith(csv, c.csv) && !f.read(csv, i) {
				return nil, errBrokenRow
			}
			xml, csv, height = append(xml, c.xml...), csv[len(c.csv):], max(height, c.height)
		}
		if height > 0 { // not every program fits a row to its wrapped text
			attributes := ` customHeight="1" ht="` + strconv.Itoa(min(height, excelize.MaxRowHeight)) + `"`
			xml = slices.Insert(xml, tagEnd, []byte(attributes)...)
		}
		xml = append(xml, "</row>"...)
	}
	if len(csv) > 0 {
		return nil, errBrokenRow
	}
	return xml, nil
}

func startsWith(csv, cell []byte) bool { return len(cell) > 0 && bytes.HasPrefix(csv, cell) }

// read makes the first cell of some CSV the last cell of a column. It reports false if the row has another length.
func (f *formatter) read(csv []byte, column int) bool {
	c, n := &f.last[column], cellLength(csv)
	if n == len(csv) || (csv[n] == '\n') != (column == len(f.last)-1) {
		return false
	}
	c.csv = append(c.csv[:0], csv[:n+1]...)
	c.xml, c.height = f.appendCell(c.xml[:0], csv[:n], column)
	return true
}

// cellLength returns the length of the first cell in some CSV.
func cellLength(csv []byte) int {
	quoted := false
	for i, b := range csv {
		if b == '"' {
			quoted = !quoted
		} else if !quoted && (b == ',' || b == '\n') {
			return i
		}
	}
	return len(csv)
}
