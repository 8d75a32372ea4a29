package tabular

import (
	"bytes"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// A Splitter turns stored rows into the cells that Texts.Next gives. Each goroutine needs its own.
type Splitter struct {
	*Stored
	cells []string

	line  bytes.Reader // of CSV, for the lines that are not simple
	csv   *csvSource
	sheet *xlsx.RowParser
}

// NewSplitter returns a splitter for the file's rows.
func (s *Stored) NewSplitter() *Splitter {
	p := &Splitter{Stored: s}
	if source, ok := s.reader.source.(*csvSource); ok {
		p.csv = newCSV(&p.line, source.Comma, source.page)
	} else {
		p.sheet = s.reader.book.NewRowParser()
	}
	return p
}

// Split returns a row's cells, one for each heading. The slice is reused.
func (p *Splitter) Split(stored []byte) ([]string, error) {
	cells, ok := p.split(stored)
	header := p.reader.Header
	for len(cells) < len(header) {
		cells = append(cells, "")
	}
	p.cells = cells
	filled := func(cell string) bool { return cell != "" }
	if !ok || !slices.ContainsFunc(cells, filled) || slices.ContainsFunc(cells[len(header):], filled) {
		return nil, ErrIrregular
	}
	return cells[:len(header)], nil
}

func (p *Splitter) split(stored []byte) ([]string, bool) {
	if p.sheet != nil {
		return p.splitXML(stored)
	}
	if cells, ok := p.splitSimple(stored); ok {
		return cells, true
	}
	if bytes.Count(stored, []byte(`"`))%2 != 0 {
		return nil, false // the row may go on in the next line
	}
	p.line.Reset(stored)
	row, err := nextFilled(p.csv)
	return append(p.cells[:0], row.Texts...), err == nil
}

// ordinary marks the bytes that mean nothing special anywhere in a cell of CSV.
var ordinary = func() (table [256]bool) {
	for b := range table {
		table[b] = graphic(byte(b)) && !strings.ContainsRune(`"',;|`, rune(b))
	}
	return table
}()

// splitSimple splits a line of ASCII that has no quotation marks, and no spaces around its cells.
func (p *Splitter) splitSimple(stored []byte) ([]string, bool) {
	line := strings.TrimSuffix(string(stored[:len(stored)-1]), "\r")
	cells, start := p.cells[:0], 0
	for i := range len(line) {
		switch b := line[i]; {
		case ordinary[b]:
		case b == p.separator:
			cells, start = append(cells, line[start:i]), i+1
		case b == ',' || b == ';':
		case b != ' ' || i == start || i+1 == len(line) || line[i+1] == p.separator:
			return nil, false
		}
	}
	return append(cells, line[start:]), true
}

func (p *Splitter) splitXML(stored []byte) ([]string, bool) {
	row, err := p.sheet.Parse(stored)
	if err != nil || !isOrdinary(row) {
		return nil, false
	}
	p.cells = append(p.cells[:0], row.Texts...)
	p.reader.format(p.cells, row.Cells)
	return p.cells, true
}

// isOrdinary reports whether a sheet's row has only numbers and texts, with nothing to trim.
func isOrdinary(row Row) bool {
	for i, c := range row.Cells {
		if text := row.Texts[i]; text != "" && c.Kind != xlsx.Number {
			isTrimmed := (graphic(text[0]) && graphic(text[len(text)-1])) || strings.TrimFunc(text, invisible) == text
			if c.Kind != xlsx.Text || !isTrimmed {
				return false
			}
		}
	}
	return true
}

// SplitUnlike is Split for the rows of two workbooks at once, but it leaves blank the cells in which they are alike.
// It reports false if it cannot, and also if a cell is blank on one side only.
func SplitUnlike(splitters [2]*Splitter, stored [2][]byte) (cells [2][]string, ok bool) {
	a, b := splitters[0], splitters[1]
	if a.sheet == nil || b.sheet == nil || !a.isSelfContained(stored[0]) {
		return cells, false
	}
	width := len(a.reader.Header)
	rows, ok := xlsx.Unlike([2]*xlsx.RowParser{a.sheet, b.sheet}, stored, width)
	for side, row := range rows {
		if !ok || len(row.Texts) != width || !isOrdinary(row) {
			return cells, false
		}
		cells[side] = row.Texts
		splitters[side].reader.format(row.Texts, row.Cells)
	}
	return cells, true
}
