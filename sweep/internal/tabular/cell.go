package tabular

import (
	"errors"

	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// ErrUncalculated is the fault of a formula whose result is not in the workbook.
var ErrUncalculated = errors.New("the formula has no stored value; " +
	"open the workbook in a spreadsheet program, recalculate it and save it, or type the value")

// At returns a cell of a row, which is blank past the row's end. A cell of CSV is plain text.
func At(row Row, column int) (text string, c xlsx.Cell) {
	if column < len(row.Texts) {
		text = row.Texts[column]
	}
	if column < len(row.Cells) {
		c = row.Cells[column]
	}
	return text, c
}

// Shown returns a cell of a row as a spreadsheet displays it.
func (r *Reader) Shown(row Row, column int) string {
	text, c := At(row, column)
	if r.book == nil {
		return text
	}
	return r.book.Shown(text, c)
}

// Formatted returns what its format makes of a cell of the kind xlsx.Number.
func (r *Reader) Formatted(row Row, column int) xlsx.Formatted {
	return r.book.Formatted(At(row, column))
}
