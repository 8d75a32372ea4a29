package caselist

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// A role is what a row of the file is, as the account calls it.
type role string

const (
	caseRow   role = "a case"
	titleRow  role = "above the header"
	totalRow  role = "a total"
	noteRow   role = "a note"
	headerRow role = "a header"
)

// A leftOut is a row that is neither a case nor a header.
type leftOut struct {
	row
	role role
}

// A rowSorter sorts the rows below one header.
type rowSorter struct {
	*reader
	*block
	inputs   map[int]int // the column of each input
	sums     sums
	previous role
}

// sortRows sorts the file's rows into blocks of cases, and rows that are left out.
func (r *reader) sortRows(rows []row) {
	const mostBlocks = 20_000
	h := r.multiRowHeader(rows, r.firstHeader(rows), 0)
	for _, w := range rows[:h.first] {
		r.leftOut = append(r.leftOut, leftOut{row: w, role: titleRow})
	}
	for r.faults == nil && len(r.blocks) < mostBlocks {
		d := &rowSorter{reader: r, block: r.newBlock(h, rows), inputs: map[int]int{}, previous: headerRow}
		r.blocks = append(r.blocks, d.block)
		if r.faults != nil {
			d.rows = rows[h.last+1:] // for the survey, which samples them
			return
		}
		next, more := d.take(rows, h.last+1)
		if !more {
			r.checkCount()
			return
		}
		h = next
	}
	if r.faults == nil {
		r.faults = append(r.faults, r.tooLarge(mostBlocks, "headers"))
	}
}

func (r *reader) checkCount() {
	switch count := r.count(); {
	case count > maxRows:
		r.faults = append(r.faults, r.tooLarge(maxRows, "rows"))
	case count == 0:
		r.faults = append(r.faults, fmt.Errorf("%s: there is no row below the header in row %d that is a case",
			r.name, r.blocks[0].headerRow))
	}
}

// take sorts the rows from a position on, and returns the next header if it comes to one.
func (d *rowSorter) take(rows []row, from int) (next header, more bool) {
	for at, c := range d.columns {
		if c.isInput() {
			d.inputs[c.input] = at
		}
	}
	for i := from; i < len(rows) && d.keepGoing("sorting the rows of", i, len(rows)); i++ {
		if next, found := d.headerAt(rows, i); found {
			return next, true
		}
		w := rows[i]
		d.previous = d.roleOf(rows, i)
		switch d.previous {
		case caseRow:
			d.sums.add(w, d.inputs)
			d.rows, d.numbers = append(d.rows, d.spreadMerged(w)), append(d.numbers, w.Number)
		case totalRow:
			d.sums.restart()
			fallthrough
		default:
			d.leftOut = append(d.leftOut, leftOut{row: w, role: d.previous})
		}
	}
	return header{}, false
}

// headerAt returns the header that starts at a position, if one does.
func (d *rowSorter) headerAt(rows []row, i int) (header, bool) {
	if d.hasNumber(rows[i]) {
		return header{}, false
	}
	for main := i; main < min(i+2, len(rows)); main++ {
		if d.isSimilarHeader(rows[main], d.inputs) {
			h := d.multiRowHeader(rows, main, i)
			return h, h.first == i
		}
	}
	return header{}, false
}

// hasNumber reports whether a row has a number for some input.
func (d *rowSorter) hasNumber(w row) bool {
	for at, text := range w.Texts[:min(len(w.Texts), len(d.columns))] {
		if d.columns[at].isInput() && startsNumber(text) && !numberedNote.MatchString(text) {
			return true
		}
	}
	return false
}

func (d *rowSorter) roleOf(rows []row, i int) role {
	switch w := rows[i]; {
	case d.isTotal(w):
		return totalRow
	case !d.hasNumber(w) && !d.hasValue(w) && d.isNote(rows, i):
		return noteRow
	}
	return caseRow
}

// hasValue reports whether some cell of a row is a value of its input.
func (d *rowSorter) hasValue(w row) bool {
	for _, at := range d.inputs {
		if v, err := d.value(d.columns[at], w, at); v.Known && err == nil {
			return true
		}
	}
	return false
}

var (
	noteStart = regexp.MustCompile(
		`(?i)^((foot)?notes?|n\.?b\.?|sources?|legend|key|remarks)\s*\d*\s*(:|$|[-–.] )|^[` + footnoteMarks + `]`)
	numberedNote = regexp.MustCompile(`^\(?\w{1,2}[.)]\s+\pL+\s+\pL`)
)

// isNote reports whether a row that has no value is a note or the title of a section. A row that could be a case
// whose cells were forgotten is not, so that it is refused.
func (d *rowSorter) isNote(rows []row, i int) bool {
	w := rows[i]
	text, cell := tabular.At(w.Row, w.first())
	words := len(strings.Fields(strings.Join(w.Texts, " ")))
	sentence := words > 2 && strings.HasSuffix(w.Texts[len(w.Texts)-1], ".")
	afterGap := w.Number > rows[i-1].Number+1
	switch {
	case strings.Trim(strings.Join(w.Texts, ""), "-–—=_: ") == "": // a ruled line
		return true
	case noteStart.MatchString(text) || numberedNote.MatchString(text):
		return true
	case w.filled() > 1:
		return (d.previous == noteRow || afterGap) && sentence
	case cell.Span > 1 || sentence || strings.HasSuffix(text, ":"):
		return true
	}
	titlesBlock := i+1 < len(rows) && d.isSimilarHeader(rows[i+1], d.inputs)
	return titlesBlock || (words > 2 && (d.previous == noteRow || afterGap))
}

// spreadMerged gives the value of a cell that is merged across columns to each input among them.
func (d *rowSorter) spreadMerged(w row) row {
	for at, cell := range slices.Backward(w.Cells) {
		for c := at + 1; c <= at+int(cell.Span) && c < len(d.columns); c++ {
			if !d.columns[c].isInput() {
				continue
			}
			if c >= len(w.Texts) {
				w.Texts = append(w.Texts, make([]string, c+1-len(w.Texts))...)
			}
			if c >= len(w.Cells) {
				w.Cells = append(w.Cells, make([]xlsx.Cell, c+1-len(w.Cells))...)
			}
			w.Texts[c], w.Cells[c] = w.text(at), cell
		}
	}
	return w
}

// alwaysRequired reports whether every case must have an input, whatever else it has.
func alwaysRequired(in engine.Input) bool { return in.Required && in.Unless == nil }
