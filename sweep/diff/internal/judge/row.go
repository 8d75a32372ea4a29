package judge

import (
	"cmp"
	"encoding/binary"

	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// A Row is one case, or one row of a table, on either side or both.
type Row struct {
	At [2]int32 // its place among each side's rows, or read.NoRow
	Verdict
	kinds  uint8  // of its changed cells, a bit for each
	number int32  // as a spreadsheet shows it, on the side that describes it
	packed string // its cells
}

// Has reports whether the row, or one of its cells, changed in some way.
func (r Row) Has(k Kind) bool { return r.Kind == k || r.kinds&(1<<k) != 0 }

// compareUrgency orders rows from the most urgent.
func (r Row) compareUrgency(other Row) int {
	if order := r.Compare(other.Verdict); order != 0 {
		return order
	}
	return r.CompareOrder(other)
}

// CompareOrder orders rows as the new file has them, and then the removed ones as the old file does.
func (r Row) CompareOrder(other Row) int {
	return cmp.Or(cmp.Compare(uint32(r.At[newSide]), uint32(other.At[newSide])), cmp.Compare(r.At[oldSide], other.At[oldSide]))
}

// Side returns the side from which to describe the row: the new one, unless it is gone.
func (r Row) Side() int {
	if r.At[newSide] == read.NoRow {
		return oldSide
	}
	return newSide
}

// pack appends the cells of both sides, each after its length plus one. A zero stands for a new cell that repeats the
// old one in its place.
func pack(b []byte, cells [2][]string) []byte {
	for side := range cells {
		for i, text := range cells[side] {
			if side == newSide && i < len(cells[oldSide]) && text == cells[oldSide][i] {
				b = append(b, 0)
			} else {
				b = append(binary.AppendUvarint(b, uint64(len(text)+1)), text...)
			}
		}
	}
	return b
}

// Cells returns a kept row's cells. A side that lacks the row has none.
func (c *Comparison) Cells(r Row) (cells [2][]string) {
	rest := r.packed
	for side, s := range c.Sheets {
		if r.At[side] == read.NoRow {
			continue
		}
		cells[side] = make([]string, len(s.Header))
		for i := range cells[side] {
			length, n := binary.Uvarint([]byte(rest[:min(len(rest), binary.MaxVarintLen32)]))
			rest = rest[n:]
			if length == 0 {
				cells[side][i] = cells[oldSide][i]
			} else {
				cells[side][i], rest = rest[:length-1], rest[length-1:]
			}
		}
	}
	return cells
}

// DescribeRow names a kept row by its keys.
func (c *Comparison) DescribeRow(r Row) string {
	return c.Describe(r.Side(), c.Cells(r)[r.Side()], int(r.number))
}
