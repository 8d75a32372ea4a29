package xlsx

// Between two runs a row changes in a few of its thirty cells, and parsing the others would take most of a diff's time.
// This file leaps over the bytes that two stored rows share, eight at a time, and reads only the cells in between.

import (
	"bytes"
	"encoding/binary"
	"io"
	"math/bits"
	"slices"
)

// Unlike reads the cells in which two stored rows differ, each with its own parser, and leaves the others blank,
// up to a width. It reports false unless those cells are of the usual form, and have something in them on both sides.
func Unlike(parsers [2]*RowParser, stored [2][]byte, width int) (rows [2]Row, ok bool) {
	for side, p := range parsers {
		row := &p.rows.row
		row.Texts, row.Cells = slices.Grow(row.Texts[:0], width)[:width], slices.Grow(row.Cells[:0], width)[:width]
		clear(row.Texts)
		p.rows.column, p.rows.text, p.rows.pending = -1, p.rows.text[:0], p.rows.pending[:0]
		p.rows.xml.rest, p.rows.xml.err = stored[side], io.EOF
	}
	a, b := &parsers[0].rows, &parsers[1].rows
	for {
		i, j := pastAlike(a, b)
		if i == len(a.xml.rest) && j == len(b.xml.rest) {
			return [2]Row{a.finishRow(), b.finishRow()}, true
		}
		if !a.cellAround(i) || !b.cellAround(j) || a.column != b.column {
			return rows, false
		}
	}
}

// pastAlike returns how far two rows go on alike. Two books may number their styles differently, which does not
// count, since neither has formats.
func pastAlike(a, b *Rows) (i, j int) {
	x, y := a.xml.rest, b.xml.rest
	for {
		n := commonLength(x[i:], y[j:])
		i, j = i+n, j+n
		back := 0
		for back < n && classes[x[i-back-1]]&digit != 0 {
			back++
		}
		if _, isStyle := cut(x[max(0, i-back-len(` s="`)):], ` s="`); !isStyle || n == 0 {
			return i, j
		}
		i, j = i+span(x[i:], digit), j+span(y[j:], digit)
	}
}

// cellAround reads the cell that has the unread byte at an offset, and reports whether it is plain and not empty.
func (r *Rows) cellAround(offset int) bool {
	rest, filled := r.xml.rest, len(r.pending)
	start := lastCell(rest[:offset])
	if start < 0 {
		return false
	}
	if _, hasReference := cut(rest[start:], `<c r="`); !hasReference {
		r.passCells(rest[:start])
	}
	r.xml.rest = rest[start:]
	return r.plainCell() && len(r.pending) > filled && len(rest)-len(r.xml.rest) > offset
}

// finishRow gives the cells that have been read their texts.
func (r *Rows) finishRow() Row {
	text, start := string(r.text), 0
	for _, p := range r.pending {
		r.row.Texts[p.column], start = text[start:p.end], p.end
	}
	return r.row
}

// passCells moves the current column past some whole cells. One without a reference follows the one before it.
func (r *Rows) passCells(cells []byte) {
	count := 0
	for at := lastCell(cells); at >= 0; at = lastCell(cells[:at]) {
		if reference, ok := cut(cells[at:], `<c r="`); ok {
			r.column, _ = plainReference(reference)
			break
		}
		count++
	}
	r.column += count
}

// lastCell returns where the last cell starts in some XML, or -1.
func lastCell(text []byte) int {
	for i := len(text) - 2; i >= 0; i-- {
		if text[i] == '<' && text[i+1] == 'c' {
			return i
		}
	}
	return -1
}

// commonLength returns how many bytes two texts share at their start.
func commonLength(a, b []byte) (n int) {
	shorter := min(len(a), len(b))
	for ; n+8 <= shorter; n += 8 {
		if x := binary.LittleEndian.Uint64(a[n:n+8:n+8]) ^ binary.LittleEndian.Uint64(b[n:n+8:n+8]); x != 0 {
			return n + bits.TrailingZeros64(x)/8
		}
	}
	for n < shorter && a[n] == b[n] {
		n++
	}
	return n
}

// hasPair reports whether two bytes stand side by side in a text. Where both are common, as a quotation mark and an s
// are in XML, it is several times as fast as bytes.Contains.
func hasPair(text []byte, first, second byte) bool {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	var found uint64
	firsts, seconds, i := ones*uint64(first), ones*uint64(second), 0
	for ; i+9 <= len(text); i += 8 {
		nine := text[i : i+9 : i+9]
		x := (binary.LittleEndian.Uint64(nine) ^ firsts) | (binary.LittleEndian.Uint64(nine[1:]) ^ seconds)
		found |= (x - ones) &^ x // a byte of x is zero where the pair starts
	}
	return found&highs != 0 || bytes.Contains(text[i:], []byte{first, second})
}
