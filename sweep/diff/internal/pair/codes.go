package pair

import (
	"encoding/binary"
	"slices"

	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
)

// A coded pair of columns has, for each distinct text of a side, a number that equal values share. Zero is blank.
type coded struct {
	Columns
	codes [2][]uint64
	count int // of the codes
}

// code numbers the values of some columns. Loosely, two spellings of a label are one, and in a table so are its old
// name and its new.
func (j *join) code(columns []Columns, loosely bool) (all []*coded) {
	for _, p := range columns {
		c := &coded{Columns: p}
		codes := map[string]uint64{"": 0}
		for side := range p {
			for _, identity := range j.identitiesOf(p, side, loosely) {
				if _, seen := codes[identity]; !seen {
					codes[identity] = uint64(len(codes))
				}
				c.codes[side] = append(c.codes[side], codes[identity])
			}
		}
		c.count = len(codes)
		all = append(all, c)
	}
	return all
}

// identitiesOf returns the identity of each text that one side of a column has.
func (j *join) identitiesOf(p Columns, side int, loosely bool) (all []string) {
	c := p[side]
	if c.IsConstant() {
		return []string{j.ids.of(c.Meaning, c.Value(""))}
	}
	if p[oldSide].IsText() || p[newSide].IsText() {
		return j.labelsOf(p, side, loosely)
	}
	for _, text := range c.Sheet.Texts[c.At] {
		if c.IsOwn() {
			all = append(all, c.Value(text).Identity())
		} else {
			all = append(all, j.ids.of(c.Meaning, c.Value(text)))
		}
	}
	return all
}

func (j *join) labelsOf(p Columns, side int, loosely bool) (labels []string) {
	c, isOldTable := p[side], j.IsTable && side == oldSide
	var current map[string]bool
	if isOldTable && loosely {
		current = textsOf(p[newSide])
	}
	for _, text := range c.Sheet.Texts[c.At] {
		text = compare.Word(text).Text
		if isOldTable && text != "" {
			renumbered := j.newNames().renumber(c.Heading, text)
			if loosely && renumbered == text && !current[text] {
				renumbered = j.newNames().Translate(text)
			}
			text = renumbered
		}
		if loosely {
			text = read.Tag(text)
		}
		labels = append(labels, text)
	}
	return labels
}

// of returns the code of a row, given the positions of its texts.
func (c *coded) of(side int, positions []int) uint64 {
	if c.Columns[side].IsConstant() {
		return c.codes[side][0]
	}
	return c.codes[side][positions[c.Columns[side].At]]
}

// A rowKey appends to a buffer the bytes by which a row is matched.
type rowKey func(b []byte, side int, row int32) []byte

// keyOf returns the key that is made of some columns.
func (j *join) keyOf(columns ...[]*coded) rowKey {
	all := slices.Concat(columns...)
	return func(b []byte, side int, row int32) []byte {
		positions := j.Sheets[side].Positions(row)
		for _, c := range all {
			b = binary.AppendUvarint(b, c.of(side, positions))
		}
		return b
	}
}

// isBlank reports whether a row's key has nothing in it.
func isBlank(key rowKey, side int, row int32) bool {
	return !slices.ContainsFunc(key(nil, side, row), func(b byte) bool { return b != 0 })
}

// A pairing holds, for each row of a side, its row on the other, or read.NoRow.
type pairing [2][]int32

func (j *join) newPairing() (p pairing) {
	for side, s := range j.Sheets {
		p[side] = slices.Repeat([]int32{read.NoRow}, s.Len())
	}
	return p
}

func (p pairing) link(was, is int32) { p[oldSide][was], p[newSide][is] = is, was }

// linkInOrder pairs the first rows of a group.
func (p pairing) linkInOrder(rows [2][]int32) {
	for i := range min(len(rows[oldSide]), len(rows[newSide])) {
		p.link(rows[oldSide][i], rows[newSide][i])
	}
}

// single returns the rows, among some, that have no partner.
func (p pairing) single(rows [2][]int32) (left [2][]int32) {
	for side := range rows {
		for _, row := range rows[side] {
			if p[side][row] == read.NoRow {
				left[side] = append(left[side], row)
			}
		}
	}
	return left
}

func onBothSides(rows [2][]int32) bool { return len(rows[oldSide]) > 0 && len(rows[newSide]) > 0 }

func areEven(rows [2][]int32) bool { return len(rows[oldSide]) == len(rows[newSide]) }

// eachGroup calls visit with each set of rows that share a key, in their order. The slices are reused.
func (j *join) eachGroup(rows [2][]int32, key rowKey, visit func(group [2][]int32)) {
	// A million groups of one row each are usual, so a group is a list linked through one array, from its last row back.
	index := map[string]int32{}
	var lasts [][2]int32
	var previous [2][]int32
	var buffer []byte
	for side := range rows {
		previous[side] = make([]int32, len(rows[side]))
		for i, row := range rows[side] {
			if i%4096 == 0 && j.ctx.Err() != nil {
				return
			}
			buffer = key(buffer[:0], side, row)
			g, seen := index[string(buffer)]
			if !seen {
				g = int32(len(lasts))
				index[string(buffer)] = g
				lasts = append(lasts, [2]int32{-1, -1})
			}
			previous[side][i], lasts[g][side] = lasts[g][side], int32(i)
		}
	}
	var group [2][]int32
	for _, last := range lasts {
		for side := range group {
			group[side] = group[side][:0]
			for i := last[side]; i >= 0; i = previous[side][i] {
				group[side] = append(group[side], rows[side][i])
			}
			slices.Reverse(group[side])
		}
		visit(group)
	}
}

// countGroups returns how many keys some rows of each side have.
func (j *join) countGroups(rows [2][]int32, key rowKey) (counts [2]int) {
	j.eachGroup(rows, key, func(group [2][]int32) {
		for side := range group {
			counts[side] += min(1, len(group[side]))
		}
	})
	return counts
}
