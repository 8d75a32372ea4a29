package read

import (
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// Flatten returns two printed tables as loaded sheets, with a heading for each column and labels in each row. The
// cases of each side say what the heads mean. Heads and labels are printed in their run's units, so between two
// systems they are left blank, and only their order matches them.
func Flatten(tables [2]*PrintedTable, cases [2]*Sheet) (sheets [2]*Sheet) {
	if tables[Old].listsResults() && tables[New].listsResults() {
		tables = transposed(tables)
	}
	var flat [2]*flatTable
	for side, t := range tables {
		flat[side] = &flatTable{PrintedTable: t, cases: cases[side], byOrder: cases[Old].System() != cases[New].System()}
		flat[side].readHeads()
	}
	adoptRewordedHeads(flat)
	return [2]*Sheet{flat[Old].sheet(), flat[New].sheet()}
}

// A flatTable is a printed table whose heads have been given their meanings.
type flatTable struct {
	*PrintedTable
	cases   *Sheet
	byOrder bool

	labelColumns int        // at the left
	meanings     []Meaning  // of the other columns
	groups       [][]string // for each of those, the heads that say which cases it is for
	subhead      Meaning    // of the line under a panel's title, if it has one
}

func (f *flatTable) readHeads() {
	for f.labelColumns < f.width()-1 && f.holdsLabels(f.labelColumns) {
		f.labelColumns++
	}
	captioned, _, _ := strings.Cut(f.Caption, " · ") // a table of one output names it there
	for column := f.labelColumns; column < f.width(); column++ {
		heads := f.headsOver(column)
		last := heads[len(heads)-1]
		if !f.result(last).IsOwn() || f.result(captioned).IsOwn() {
			heads = heads[:len(heads)-1]
		} else {
			last = captioned
		}
		// The name of an axis over its values may be reworded, and adds nothing.
		heads = slices.DeleteFunc(heads, func(head string) bool { return f.cases.Glossary.lookUpHead(head).Input != nil || f.namesLabels(head) })
		for i, head := range heads {
			heads[i] = inDecimalFeet(head)
		}
		f.meanings = append(f.meanings, f.result(last))
		f.groups = append(f.groups, heads)
	}
	for _, row := range f.body {
		if m := f.result(row.text(0)); m.Output != nil && f.isSubhead(row) {
			f.subhead = m
		}
	}
}

// namesLabels reports whether a text is the name of an axis of linked names or marks.
func (f *flatTable) namesLabels(text string) bool {
	c := f.cases.Under(text)
	isAxis := func(a manifest.Axis) bool { return a.Labels != nil && Fold(a.Name) == Fold(text) }
	return c != nil && c.IsLabel || f.cases.Manifest != nil && slices.ContainsFunc(f.cases.Manifest.Grid, isAxis)
}

// bareNames returns a panel's title as the first releases printed it, without an axis's name before a linked name.
func (f *flatTable) bareNames(title string) string {
	parts := strings.Split(title, " · ")
	for i, part := range parts {
		if axis, name, found := strings.Cut(part, ": "); found && f.namesLabels(axis) {
			parts[i] = name
		}
	}
	return strings.Join(parts, " · ")
}

// isSubhead reports whether a row is the line under a panel's title. In a schedule, a site may have a result's name.
func (f *flatTable) isSubhead(row printedRow) bool {
	return f.result(row.text(0)).Output != nil && (f.labelColumns < 2 || row.hasMerged)
}

// result returns the meaning of a head over results. A schedule ends in the governing check and its ratio.
func (f *flatTable) result(head string) Meaning {
	head = strings.TrimSuffix(head, words.RowArrow)
	m, folded := f.cases.Glossary.lookUpHead(head), Fold(head)
	own := f.cases.Under(head)
	switch {
	case m.Output != nil:
		m.InInches = strings.HasSuffix(head, table.FeetInchesUnit)
		return m
	case m.Input != nil: // a chosen option
		return m
	case folded == Fold(manifest.GovernsHead):
		return Meaning{Name: manifest.Governs, IsRemark: true}
	case folded == Fold(words.HighestCheck):
		return Meaning{Name: "highest_check", IsRemark: true}
	case folded == "ratio" || strings.Contains(folded, "demand") && strings.Contains(folded, "capacity"):
		return Meaning{Name: manifest.Utilization, Output: new(manifest.UtilizationOutput())}
	case own != nil && (own.IsRemark || own.IsLabel):
		return own.Meaning
	}
	return Meaning{Name: "(" + folded + ")"}
}

// casesColumn returns the column of the cases that a head over row labels stands for, or nil.
func (f *flatTable) casesColumn(head string) *Column {
	name := f.cases.Glossary.lookUpHead(head).Name
	for _, c := range []*Column{f.cases.Column(name), f.cases.Column(manifest.GivenPrefix + name), f.cases.Under(head)} {
		if c != nil && (c.IsLabel || c.IsGiven()) {
			return c
		}
	}
	return nil
}

// holdsLabels reports whether a column holds row labels, given that those before it do.
func (f *flatTable) holdsLabels(column int) bool {
	heads := f.headsOver(column)
	switch {
	case column == 0:
		return true
	case len(heads) > 1:
		return len(slices.Compact(heads)) == 1
	case slices.Contains(f.heads[0].texts[:column], heads[0]):
		return false // a design variable that is given, and then shown as a result
	case f.casesColumn(heads[0]) != nil:
		return true
	}
	result := f.result(heads[0])
	return result.Output == nil && !result.IsRemark && slices.ContainsFunc(f.body, func(r printedRow) bool {
		v := compare.Parse(plainCell(r.text(column), units.Ft))
		return !r.hasMerged && !v.Numeric && !v.Absent()
	})
}

// adoptRewordedHeads gives an old column that has no meaning that of the new column in its place.
func adoptRewordedHeads(flat [2]*flatTable) {
	if len(flat[Old].meanings) != len(flat[New].meanings) {
		return
	}
	for i, m := range flat[Old].meanings {
		if m.IsOwn() && flat[Old].cases.Column(m.Name) == nil && slices.Equal(flat[Old].groups[i], flat[New].groups[i]) {
			flat[Old].meanings[i] = flat[New].meanings[i]
		}
	}
}

// LabelPrefix starts the name of a printed column of labels. The rest is the name of its column in the cases.
const LabelPrefix = "label "

// sheet returns the table's columns and rows: the panel, the row labels, the values and their subheads.
func (f *flatTable) sheet() *Sheet {
	s := &Sheet{
		File:     &File{Name: f.Place, Manifest: f.cases.Manifest, IsTable: true},
		Glossary: f.cases.Glossary, Place: f.Place, Printed: f.PrintedTable, Decimal: '.',
	}
	add := func(c *Column) {
		c.At = len(s.Header)
		s.Header = append(s.Header, c.Heading)
		for s.add(c) != nil {
			c.Group += "\x00" // it repeats a head
		}
	}
	add(&Column{Meaning: Meaning{Name: LabelPrefix}, Heading: "Panel", IsLabel: true})
	for i := range f.labelColumns {
		head := inDecimalFeet(f.heads[0].text(i))
		name := Fold(head)
		if c := f.casesColumn(head); c != nil {
			name = c.Name
		}
		add(&Column{Meaning: Meaning{Name: LabelPrefix + name}, Heading: head, IsLabel: true})
	}
	for i, m := range f.meanings {
		add(f.valueColumn(i, m))
	}
	for i := 0; f.subhead.Output != nil && i < len(f.meanings); i++ {
		c := f.valueColumn(i, f.subhead)
		c.IsSummary = true
		add(c)
	}
	f.fillRows(s)
	return s
}

func (f *flatTable) valueColumn(i int, m Meaning) *Column {
	heads := f.groups[i]
	c := &Column{Meaning: m, Heading: f.heads[len(f.heads)-1].text(f.labelColumns + i), Group: strings.Join(heads, "\x00")}
	c.IsExact = slices.ContainsFunc(f.Above, func(line string) bool { return strings.HasPrefix(line, words.HoldsFor) })
	if own := f.cases.Column(m.Name); own != nil {
		c.IsLabel, c.IsOption = own.IsLabel, own.IsOption
	}
	if m.Output != nil {
		c.Heading = m.Output.Column(m.System)
	}
	for _, head := range heads {
		c.Points = append(c.Points, Point{Text: head})
	}
	if c.Points != nil {
		c.Heading += "[" + strings.Join(heads, ", ") + "]"
	}
	if f.byOrder {
		c.Group = strconv.Itoa(slices.IndexFunc(f.groups, func(g []string) bool { return slices.Equal(g, heads) }))
	}
	return c
}

func (f *flatTable) fillRows(s *Sheet) {
	s.Rows = newRows(len(s.Header))
	cells, values := make([]string, len(s.Header)), s.Columns[1+f.labelColumns:]
	fill := func(row printedRow, columns []*Column) {
		for i, c := range columns {
			cells[c.At] = row.text(f.labelColumns + i)
			if c.Name == manifest.Governs { // later releases add the load case
				cells[c.At], _, _ = strings.Cut(cells[c.At], " (")
			} else if !c.IsRemark && !c.IsLabel {
				cells[c.At] = plainCell(cells[c.At], c.Unit().In(c.System))
			}
		}
	}
	for _, row := range f.body {
		switch {
		case f.isPanelTitle(row):
			if !f.byOrder {
				cells[0] = inDecimalFeet(f.bareNames(row.texts[0]))
			}
		case f.isSubhead(row):
			fill(row, values[len(f.meanings):])
		default:
			for i := 0; i < f.labelColumns && !f.byOrder; i++ {
				cells[1+i] = RowLabel(row.text(i))
			}
			fill(row, values[:len(f.meanings)])
			s.append(cells, row.number)
		}
	}
}

// RowLabel returns a label in decimal feet, without the zeros that pad a number to the length of its neighbors.
func RowLabel(text string) string {
	text = bareFeet(text)
	if compare.Decimal(text, '.').Numeric && strings.Contains(text, ".") {
		return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}
