package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A merge is a range of cells that shows the value of its first.
type merge struct {
	top, bottom, left, right int

	text string
	cell Cell
}

// merges applies a sheet's merged ranges to its rows, in their order.
type merges struct {
	waiting []merge // by their top rows
	active  []merge
}

// readEnd passes over a sheet's cells without parsing them, and reads the merged ranges and the conditional formats
// that follow.
func (r *Rows) readEnd(sheet Sheet) error {
	part, err := r.book.open(sheet.part)
	if err != nil {
		return err
	}
	s := newScanner(part)
	s.skipTo("sheetData")
	s.take("sheetData")
	s.skipTo("sheetData") // now its closing tag
	for s.next() {
		switch {
		case s.opens("conditionalFormatting"):
			r.conditional = append(r.conditional, r.book.conditionalColumns(s)...)
		case s.opens("mergeCell"):
			if err := r.merges.add(s.attribute("ref")); err != nil {
				return err
			}
		}
	}
	slices.SortFunc(r.merges.waiting, func(a, b merge) int { return a.top - b.top })
	return s.finish()
}

func (all *merges) add(cells []byte) error {
	first, last, isRange := bytes.Cut(bytes.ReplaceAll(cells, []byte("$"), nil), []byte(":"))
	if !isRange {
		return nil
	}
	var m merge
	m.left, m.top = position(first)
	m.right, m.bottom = position(last)
	if m.left < 0 || m.top < 1 || m.right < m.left || m.bottom < m.top || m.right >= maxColumns {
		return fmt.Errorf("%q is not a range of cells to merge", cells)
	}
	all.waiting = append(all.waiting, m)
	return nil
}

// skipTo discards all that comes before a word, or the whole part if the word is not in it.
func (s *scanner) skipTo(word string) {
	for {
		if i := bytes.Index(s.rest, []byte(word)); i >= 0 {
			s.rest = s.rest[i:]
			return
		}
		s.rest = s.rest[max(0, len(s.rest)-len(word)):]
		if !s.fill() {
			s.rest = nil
			return
		}
	}
}

// apply gives each range's value to its first column in the row, and blanks the cells that the range covers.
// A row that has nothing of its own stays empty: it only makes the row above it taller.
func (all *merges) apply(row *Row) error {
	for ; len(all.waiting) > 0 && all.waiting[0].top <= row.Number; all.waiting = all.waiting[1:] {
		m := all.waiting[0]
		if m.top == row.Number && m.left < len(row.Texts) {
			m.text, m.cell = row.Texts[m.left], row.Cells[m.left]
		}
		m.cell.Span = uint16(m.right - m.left)
		all.active = append(all.active, m)
	}
	if len(all.active) == 0 {
		return nil
	}
	all.active = slices.DeleteFunc(all.active, func(m merge) bool { return m.bottom < row.Number })
	own, width := false, 0
	for _, m := range all.active {
		width += m.right - m.left + 1
		if width > maxColumns {
			return errors.New("its merged ranges overlap")
		}
		for c := m.left; c <= m.right && c < len(row.Texts); c++ {
			row.put(c, "", Cell{})
		}
		own = own || (m.top == row.Number && m.text != "")
	}
	own = own || slices.ContainsFunc(row.Texts, func(text string) bool { return strings.TrimSpace(text) != "" })
	for _, m := range all.active {
		if m.top < row.Number {
			m.cell.Marks |= Continued
		}
		if own && m.text != "" {
			row.put(m.left, m.text, m.cell)
		}
	}
	return nil
}
