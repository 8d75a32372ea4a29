package read

import (
	"encoding/binary"
	"strings"
)

// NoRow stands for the row of a case that a side lacks.
const NoRow = -1

// Rows holds a sheet's rows in little memory. A column keeps each distinct text once, and a row is the positions of
// its texts, so a million cases take some tens of megabytes.
type Rows struct {
	Texts [][]string // by column; the first is the empty text

	positions []map[string]int // by column, from a text to its place in Texts
	blocks    []*block
	count     int
	ids       []int    // what Positions last returned
	cells     []string // what Cells last returned
}

// A block holds some rows as varints. Growing one array for them all would copy it many times.
type block struct {
	packed  []byte
	starts  []int32 // of each row in packed
	numbers []int32 // of the rows, as a spreadsheet shows them
}

const blockRows = 4096

func newRows(columns int) *Rows {
	r := &Rows{ids: make([]int, columns), cells: make([]string, columns)}
	for range columns {
		r.Texts = append(r.Texts, []string{""})
		r.positions = append(r.positions, map[string]int{"": 0})
	}
	return r
}

func (r *Rows) append(cells []string, number int) {
	if r.count%blockRows == 0 {
		r.blocks = append(r.blocks, &block{})
	}
	r.count++
	b := r.blocks[len(r.blocks)-1]
	b.starts = append(b.starts, int32(len(b.packed)))
	b.numbers = append(b.numbers, int32(number))
	for c, text := range cells {
		if text != r.Texts[c][r.ids[c]] { // most cells repeat the one above
			id, seen := r.positions[c][text]
			if !seen {
				id, text = len(r.Texts[c]), strings.Clone(text)
				r.Texts[c] = append(r.Texts[c], text)
				r.positions[c][text] = id
			}
			r.ids[c] = id
		}
		b.packed = binary.AppendUvarint(b.packed, uint64(r.ids[c]))
	}
}

// Len returns the number of rows.
func (r *Rows) Len() int { return r.count }

// Number returns the number of a row as a spreadsheet shows it.
func (r *Rows) Number(row int32) int { return int(r.blocks[row/blockRows].numbers[row%blockRows]) }

// Positions returns, for each column, where a row's text is in Texts. The slice is reused.
func (r *Rows) Positions(row int32) []int {
	b := r.blocks[row/blockRows]
	packed := b.packed[b.starts[row%blockRows]:]
	for c := range r.ids {
		id, n := binary.Uvarint(packed)
		r.ids[c], packed = int(id), packed[n:]
	}
	return r.ids
}

// Cells returns a row's texts, or nil for NoRow. The slice is reused.
func (r *Rows) Cells(row int32) []string {
	if row == NoRow {
		return nil
	}
	for c, id := range r.Positions(row) {
		r.cells[c] = r.Texts[c][id]
	}
	return r.cells
}

// CountDistinct returns how many combinations of texts some columns have.
func (r *Rows) CountDistinct(columns []*Column) int {
	distinct := map[string]bool{}
	var key []byte
	for row := range int32(r.count) {
		positions := r.Positions(row)
		key = key[:0]
		for _, c := range columns {
			key = binary.AppendUvarint(key, uint64(positions[c.At]))
		}
		if !distinct[string(key)] {
			distinct[string(key)] = true
		}
	}
	return len(distinct)
}
