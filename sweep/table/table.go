// Package table lays a sweep's results out as the tables of a manual. One Table
// feeds every format, so no renderer decides what a cell says.
package table

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A Table is one sheet of a workbook: panels of rows under shared columns.
type Table struct {
	Name    string // unique in its run, and safe as a file name
	Tab     string // Name with its letters in any alphabet, for a workbook's sheet; if empty, Name serves
	Number  string // such as "5.5", or empty
	Title   string
	Caption string // the values that hold for the whole table, and what its cells show

	// Layout is the name of the layout that made the table. Sheet holds name=value, in US units, for each
	// of its sheet axes, and Where for each axis without a place; there a * stands for several values.
	Layout       string
	Sheet, Where []string

	SheetHeads  []Head
	SheetLabels []Label

	PanelHeads, RowHeads []Head
	Columns              []Column
	Subhead              Head // of the line under the column heads; empty if there is none
	Panels               []Panel
	Carried              []int // a schedule's columns that the calculation does not use, counted from its first row head
	HasTotals            bool  // its last row is one of totals

	Legend    []Shade
	Footnotes []Footnote
	Notes     []string
	Chart     *Chart

	source   *grid.Grid
	coverage *coverage // nil for a schedule
	builder  *layoutBuilder
	shown    []string // the columns of cases.csv that its cells show
}

// Heading returns the table's title, after its number if it has one.
func (t *Table) Heading() string {
	if t.Number == "" {
		return t.Title
	}
	return "Table " + t.Number + ". " + t.Title
}

// A Head names an axis or an output.
type Head struct {
	Column string // in CSV, such as depth_ft
	Label  string // for reading, such as "Depth to pipe crown (ft)"
}

// A Label is one point of an axis.
type Label struct {
	Text    string // in CSV
	Display string // for reading
	Number  bool   // Text is a number, and Display is Text under a head that gives its unit
}

// A Column is one combination of the column axes, and one output.
type Column struct {
	Key    string   // such as "dr=11 soil=dense"
	Heads  []string // one for each level of the heads, from the top
	Output Head

	// Unasked marks a count of blocks that documents print beside its length. CSV leaves it out.
	Unasked bool
}

// Name returns the column's heading in CSV, such as "block_size_ft[dr=11 soil=dense]".
func (c Column) Name() string {
	if c.Key == "" {
		return c.Output.Column
	}
	return c.Output.Column + "[" + c.Key + "]"
}

// A Panel is a block of rows.
type Panel struct {
	Title    string
	Labels   []Label
	Subheads []string // by column
	Rows     []Row
}

// A Row is a line of cells.
type Row struct {
	Labels []Label
	Cells  []Cell
}

// Dash is the text of a cell that has cases but no value to show.
const Dash = "-"

// A Cell is one output of the cases at one place. The zero Cell has no case.
type Cell struct {
	Text       string // in CSV: a number, a range, true, false or Dash
	Display    string // for reading, without its marks
	Number     bool   // Text is one number, and Display is that number in decimals
	firstValue bool   // it is the first of its place's outputs, and so carries the notes
	Marks      string // of its footnotes, in superscript
	Shade      int    // of its governing check, from 1; 0 for none
	Subhead    string // the subhead's output in these cases, as in CSV
	Notes      []string

	SubheadDisplay string // Subhead for reading

	Case  *Record // the one that the cell shows; for a range, the one at its safe end
	Joint *Joint  // nil unless the cell stands for several cases
}

// A Joint is the cases that share a cell.
type Joint struct {
	Cases    int
	Failures int       // of those, the ones without a design
	Failed   []*Record // the first few dozen of these
}

// cells walks every cell, with the output that its column shows.
func (t *Table) cells() iter.Seq2[Head, *Cell] {
	return func(yield func(Head, *Cell) bool) {
		for _, panel := range t.Panels {
			for _, row := range panel.Rows {
				for i := range row.Cells {
					if !yield(t.Columns[i].Output, &row.Cells[i]) {
						return
					}
				}
			}
		}
	}
}

// A Record is one case's result, as cases.csv prints it.
type Record struct {
	At          []int
	Status      engine.Status
	Values      []string
	Governs     engine.Check
	Utilization string
	Note        string

	LoadCase    string       // of the check that governs
	Highest     engine.Check // the check that has the utilization
	HighestCase string

	design string // in a cell, what stays of Values: see designOf
}

// A Shade is an entry of the legend.
type Shade struct {
	Index int
	Label string
}

// A Footnote explains a mark.
type Footnote struct{ Mark, Text string }

// A Span is a run of columns under one head.
type Span struct {
	Text         string
	First, Count int
}

// Levels returns the lines of column heads, with neighbours merged where they and the heads above them agree.
func (t *Table) Levels() [][]Span {
	levels := make([][]Span, len(t.Columns[0].Heads))
	for level := range levels {
		levels[level] = t.spans(level+1, func(i int) string { return t.Columns[i].Heads[level] })
	}
	return levels
}

// SubheadSpans returns a panel's subhead line, merged within each head of the top level.
func (t *Table) SubheadSpans(p Panel) []Span {
	if t.Subhead.Column == "" {
		return nil
	}
	return t.spans(min(1, len(t.Columns[0].Heads)-1), func(i int) string { return p.Subheads[i] })
}

func (t *Table) spans(depth int, text func(column int) string) []Span {
	var spans []Span
	for i, column := range t.Columns {
		if i > 0 && text(i) == text(i-1) && slices.Equal(column.Heads[:depth], t.Columns[i-1].Heads[:depth]) {
			spans[len(spans)-1].Count++
		} else {
			spans = append(spans, Span{text(i), i, 1})
		}
	}
	return spans
}

// StartsGroup reports whether a rule belongs above a row: it has several labels, and the first is new.
func (p Panel) StartsGroup(row int) bool {
	return row > 0 && len(p.Rows[row].Labels) > 1 && p.Rows[row].Labels[0] != p.Rows[row-1].Labels[0]
}

// LabelDecimals returns, for each of the row labels, the decimals that show all its numbers alike.
func (p Panel) LabelDecimals() []int {
	decimals := make([]int, len(p.Rows[0].Labels))
	for _, row := range p.Rows {
		for i, label := range row.Labels {
			if _, after, _ := strings.Cut(label.Display, "."); label.Number {
				decimals[i] = max(decimals[i], len(after))
			}
		}
	}
	return decimals
}

// Padded returns the label for reading, with a number given so many decimals.
func (l Label) Padded(decimals int) string {
	if v, err := strconv.ParseFloat(l.Display, 64); l.Number && err == nil {
		return units.Grouped(strconv.FormatFloat(v, 'f', decimals, 64))
	}
	return l.Display
}

// alignDecimals gives the numbers of each output the same count of decimals, for reading.
func (t *Table) alignDecimals() {
	most := map[Head]int{}
	for output, c := range t.cells() {
		if _, decimals, _ := strings.Cut(c.Display, "."); c.Number {
			most[output] = max(most[output], len(decimals))
		}
	}
	for output, c := range t.cells() {
		if _, decimals, _ := strings.Cut(c.Display, "."); c.Number && len(decimals) < most[output] {
			c.Display = Label{Display: strings.ReplaceAll(c.Display, ",", ""), Number: true}.Padded(most[output])
		}
	}
}
