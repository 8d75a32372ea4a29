package tabular

import (
	"fmt"
	"strconv"
	"strings"
	"sync"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// Texts reads a table's rows as CSV would have them, and as a list's cells are read: a label as it shows, and a number
// to its full precision.
type Texts struct {
	*Reader
	IsLabel []bool // by column; the caller sets it once it knows what the headings mean

	hasFormats bool       // some format changes what a cell says
	showing    sync.Mutex // a book shows one cell at a time, and Splitters work at once
	cells      []string
}

// NewTexts returns the texts of a reader's rows. It gives the reader its headings as they show.
func NewTexts(r *Reader) *Texts {
	header := r.Above[len(r.Above)-1]
	for i := range r.Header {
		r.Header[i] = r.Shown(header, i)
	}
	return &Texts{Reader: r, IsLabel: make([]bool, len(r.Header)), hasFormats: r.book != nil && r.book.HasFormats()}
}

// Next returns the next row, with a cell for each heading, or io.EOF. The slice is reused.
func (t *Texts) Next() ([]string, error) {
	row, err := t.NextRow()
	if err != nil {
		return nil, err
	}
	for i, text := range row.Texts {
		if _, cell := At(row, i); cell.Kind == xlsx.Uncalculated {
			return nil, t.Fault(row.Number, i, ErrUncalculated)
		}
		if text != "" && (i >= len(t.Header) || t.Header[i] == "") {
			return nil, t.Fault(row.Number, i, fmt.Errorf("%q stands under no heading; add one, or look for a stray separator", text))
		}
	}
	t.cells = append(t.cells[:0], row.Texts...)
	t.format(t.cells, row.Cells)
	for len(t.cells) < len(t.Header) {
		t.cells = append(t.cells, "")
	}
	return t.cells[:len(t.Header)], nil
}

// format replaces what a workbook stores for some cells by what they say.
func (t *Texts) format(texts []string, cells []xlsx.Cell) {
	for i, cell := range cells[:min(len(cells), len(t.IsLabel))] {
		switch {
		case texts[i] == "" || (cell.Kind == xlsx.Text && !t.hasFormats):
		case t.IsLabel[i]:
			t.showing.Lock()
			texts[i] = t.book.Shown(texts[i], cell)
			t.showing.Unlock()
		case cell.Kind == xlsx.Number && !t.hasFormats:
			texts[i] = withoutNoise(texts[i])
		default:
			texts[i] = Value(t.book, texts[i], cell)
		}
	}
}

// Value returns what a cell of a workbook says. That is a number to its full precision, unless the cell's format shows
// other digits or a unit, and anything else as it shows.
func Value(book *xlsx.Book, stored string, cell xlsx.Cell) string {
	if cell.Kind != xlsx.Number {
		return book.Shown(stored, cell)
	}
	format := book.Formatted(stored, cell)
	if format.IsPlain() || (!format.Digits && stored == "0") { // a zero may be shown as a dash
		return withoutNoise(stored)
	}
	return book.Shown(stored, cell)
}

// withoutNoise returns a stored number to the 15 digits that a spreadsheet shows. Excel stores 4.6 as 4.5999999999999996.
func withoutNoise(stored string) string {
	const digits = 15
	if len(stored) <= digits || !strings.Contains(stored, ".") {
		return stored
	}
	v, _ := strconv.ParseFloat(stored, 64) // as for any cell of the kind Number
	return units.Significant(v, digits)
}
