package pair

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// pairSites pairs the cases whose keys differ. It first pairs the points of each named axis. Two rows are then one
// case if their points are partners, and they have the same values on the other axes.
func (j *join) pairSites() {
	a, b := j.Sheets[oldSide].Manifest, j.Sheets[newSide].Manifest
	hasNewLabels := j.isCounted() || (a != nil && b != nil && len(a.Lists) > 0 && !slices.Equal(a.Keys, b.Keys)) // in the tables
	if !onBothSides(j.left()) && !hasNewLabels {
		return
	}
	varied, named := j.findAxes()
	var all []*points
	for _, axis := range named {
		p := j.pointsOf(axis)
		p.pair()
		p.recordNames(&j.Names, false)
		p.recordNames(&j.PrintedNames, true)
		all = append(all, p)
	}
	variedKey := j.keyOf(varied)
	j.eachGroup(j.left(), func(b []byte, side int, row int32) []byte {
		for _, p := range all {
			b = binary.AppendVarint(b, p.id(side, row))
		}
		return variedKey(b, side, row)
	}, j.partners.linkInOrder)
	j.accountForRows(varied)
}

// points are the distinct values of a named axis. Each is known by the first row that has it.
type points struct {
	*join
	*namedAxis
	firsts  [2][]int32
	pointOf [2][]int32 // by row
	paired  pairing
	marks   []*coded // the labels that name a point
}

func (j *join) pointsOf(axis *namedAxis) *points {
	p := &points{join: j, namedAxis: axis, paired: j.newPairing(), pointOf: j.newPairing()}
	j.eachGroup(j.all, j.keyOf(axis.labels, axis.inputs, axis.rest), func(group [2][]int32) {
		for side, rows := range group {
			for _, row := range rows {
				p.pointOf[side][row] = rows[0]
			}
			p.firsts[side] = append(p.firsts[side], rows[:min(1, len(rows))]...)
		}
	})
	slices.Sort(p.firsts[newSide])
	p.marks = p.findMarks()
	return p
}

// id returns a number that a row's point shares with its partner alone.
func (p *points) id(side int, row int32) int64 {
	point := p.pointOf[side][row]
	switch {
	case side == newSide:
		return int64(point)
	case p.paired[oldSide][point] != read.NoRow:
		return int64(p.paired[oldSide][point])
	}
	return -1 - int64(point)
}

// findMarks returns the labels that are keys. Where it takes inputs too to tell the points apart, it returns one: that
// which is headed as a mark, or else has the most values.
func (p *points) findMarks() []*coded {
	isKey := func(c *coded) bool { return p.IsKey(c.Shown()) }
	marks := slices.DeleteFunc(slices.Clone(p.labels), func(c *coded) bool { return !isKey(c) })
	if len(marks) < 2 || !slices.ContainsFunc(p.inputs, isKey) {
		return marks
	}
	score := func(c *coded) int {
		if c.Shown().IsMark() {
			return c.count + len(p.all[oldSide]) + len(p.all[newSide])
		}
		return c.count
	}
	return []*coded{slices.MaxFunc(marks, func(a, b *coded) int { return cmp.Compare(score(a), score(b)) })}
}

// pair pairs the points. A name that both sides have comes first, since that is what a reader looks up: two marks
// that trade inputs have changed. Then come equal inputs, so that a new name alone makes no new case, and last the
// place in the list.
func (p *points) pair() {
	p.each(p.firsts, p.keyOf(p.labels, p.inputs), p.paired.linkInOrder)
	free := p.pairByName(p.firsts, p.marks)
	for _, label := range p.labels {
		name := []*coded{label}
		isUnique := p.countGroups(p.firsts, p.keyOf(name)) == [2]int{len(p.firsts[oldSide]), len(p.firsts[newSide])}
		if isUnique || slices.Contains(p.marks, label) {
			free = p.pairByName(free, name)
		}
	}
	// Without run.json, a file that shows no input may have others that differ.
	if p.inputs != nil || (p.Sheets[oldSide].Manifest != nil && p.Sheets[newSide].Manifest != nil) {
		p.each(free, p.keyOf(p.inputs), p.paired.linkInOrder)
	}
	if rest := p.paired.single(free); areEven(rest) && p.inputs != nil {
		for i, was := range rest[oldSide] {
			if is := rest[newSide][i]; p.countUnlike(p.inputs, was, is) <= max(1, len(p.inputs)/2) {
				p.paired.link(was, is)
			}
		}
	}
	p.noteNewNames()
}

// each visits the groups among those of some points that have no partner yet.
func (p *points) each(among [2][]int32, key rowKey, visit func([2][]int32)) {
	p.eachGroup(p.paired.single(among), key, visit)
}

// pairByName pairs the points that share a name: those with the same inputs, and then the rest in their order. It
// returns the points that are still free. Those that share a name but cannot be paired off are not.
func (p *points) pairByName(among [2][]int32, name []*coded) (free [2][]int32) {
	key := p.keyOf(name)
	isNamed := func(group [2][]int32) bool { return onBothSides(group) && !isBlank(key, oldSide, group[oldSide][0]) }
	p.each(among, p.keyOf(name, p.inputs), func(group [2][]int32) {
		if isNamed(group) {
			p.paired.linkInOrder(group)
		}
	})
	p.each(among, key, func(group [2][]int32) {
		switch {
		case !isNamed(group):
			free[oldSide] = append(free[oldSide], group[oldSide]...)
			free[newSide] = append(free[newSide], group[newSide]...)
		case areEven(group):
			p.paired.linkInOrder(group)
		}
	})
	slices.Sort(free[oldSide])
	slices.Sort(free[newSide])
	return free
}

// countUnlike returns the number of columns in which two rows differ.
func (p *points) countUnlike(columns []*coded, was, is int32) (n int) {
	a, b := p.Sheets[oldSide].Positions(was), p.Sheets[newSide].Positions(is)
	for _, c := range columns {
		if c.of(oldSide, a) != c.of(newSide, b) {
			n++
		}
	}
	return n
}

// noteNewNames notes the partners that differ in their names. If their inputs differ too, it doubts them: they are
// paired only so that the report can show what may have happened.
func (p *points) noteNewNames() {
	var unsure []Renaming
	for _, was := range p.firsts[oldSide] {
		is := p.paired[oldSide][was]
		if is == read.NoRow {
			continue
		}
		for _, c := range p.marks {
			mark := []*coded{c}
			if p.countUnlike(mark, was, is) == 0 {
				continue
			}
			r := Renaming{Heading: c.Shown().Heading, Was: p.label(oldSide, was, mark, false), Is: p.label(newSide, is, mark, false)}
			if p.countUnlike(p.inputs, was, is) > 0 {
				unsure = append(unsure, r)
			} else if !slices.Contains(p.Renamed[max(0, len(p.Renamed)-100):], r) { // two axes taken as one repeat their names
				p.Renamed = append(p.Renamed, r)
			}
		}
	}
	if unsure != nil {
		p.Doubts = append(p.Doubts, fmt.Sprintf("%s %q is taken for %q, but has both another name and other inputs%s",
			unsure[0].Heading, unsure[0].Is, unsure[0].Was, andMore(len(unsure)-1)))
	}
}

// label returns the texts of some columns in a row, as a table in CSV or a printed one joins them.
func (p *points) label(side int, row int32, columns []*coded, isPrinted bool) string {
	var texts []string
	cells := p.Sheets[side].Cells(row)
	for _, column := range columns {
		c := column.Columns[side]
		text := c.Cell(cells)
		switch {
		case !isPrinted && c.IsNumeric():
			texts = append(texts, strings.ReplaceAll(text, ",", "."))
		case !isPrinted || (c.IsOwn() && text != ""):
			texts = append(texts, text)
		case text != "":
			texts = append(texts, c.Display(c.Value(text)))
		}
	}
	if isPrinted {
		return read.RowLabel(strings.Join(texts, ", "))
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}

// tableKeys returns the columns by which one side's tables label a point, in that side's order.
func (p *points) tableKeys(side int) []*coded {
	m := p.Sheets[side].Manifest
	keys := slices.DeleteFunc(slices.Concat(p.rest, p.labels, p.inputs), func(c *coded) bool {
		column := c.Columns[side]
		if m == nil {
			return !column.IsCounter && (hasCounter(column.Sheet) || !slices.Contains(p.marks, c))
		}
		return column.IsConstant() || !slices.Contains(m.Keys, column.Heading)
	})
	slices.SortFunc(keys, func(a, b *coded) int { return a.Columns[side].At - b.Columns[side].At })
	return keys
}

// recordNames notes what the new side's tables call each point, and each of its labels.
func (p *points) recordNames(names *Names, isPrinted bool) {
	keys := [2][]*coded{p.tableKeys(oldSide), p.tableKeys(newSide)}
	isCounted := len(keys[oldSide]) == 1 && keys[oldSide][0].Columns[oldSide].IsCounter
	numbers := map[string]string{}
	for _, was := range p.firsts[oldSide] {
		is := p.paired[oldSide][was]
		if is == read.NoRow {
			continue
		}
		old, current := p.label(oldSide, was, keys[oldSide], isPrinted), p.label(newSide, is, keys[newSide], isPrinted)
		if isCounted {
			numbers[old] = current
		} else {
			names.add(old, current)
		}
		for _, c := range p.labels {
			names.add(p.label(oldSide, was, []*coded{c}, isPrinted), p.label(newSide, is, []*coded{c}, isPrinted))
		}
	}
	if isCounted {
		heading := keys[oldSide][0].Columns[oldSide].Heading
		names.addNumbers(numbers, heading, strings.TrimSuffix(heading, manifest.CounterSuffix))
	}
}
