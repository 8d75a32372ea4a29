package judge

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A Comparison is the outcome for one pair of sheets.
type Comparison struct {
	*pair.Match
	Run       *Run
	Fields    []*Field
	Structure []Change // the columns that one side lacks or that were renamed, and the rows above the header
	Walked    bool     // its rows were in step, and needed no join
	Tally

	designs [2]map[string][]*read.Column // each side's sizes and details that were solved, by their group
	doubts  []string                     // about the columns
}

// A Field is a column that both sides have.
type Field struct {
	Columns pair.Columns
	IsKey   bool
	IsText  bool // its cells are names, however much they look like numbers

	at        [2]int // the columns' places in a row (kept here for speed), or -1 for a constant
	index     int    // in the comparison's fields
	isAlike   bool   // one text has one value on both sides
	isOption  bool   // it is a label or an input of the option that was chosen for a site
	tolerance compare.Tolerance
}

// Column returns the column by which to name the field.
func (f *Field) Column() *read.Column { return f.Columns.Shown() }

func (f *Field) cell(cells []string, side int) string {
	if at := f.at[side]; at >= 0 {
		return cells[at]
	}
	return f.Columns[side].Cell(nil)
}

// Name returns the name of the new side's file within its run.
func (c *Comparison) Name() string { return c.Sheets[newSide].Name }

// MostUrgentRow returns the kind of the most urgent row.
func (c *Comparison) MostUrgentRow() Kind {
	for k, n := range c.Counts {
		if n > 0 {
			return Kind(k)
		}
	}
	return Unchanged
}

// Urgency returns the most urgent kind of change, in a row or a column.
func (c *Comparison) Urgency() Kind { return mostUrgent(c.MostUrgentRow(), c.Structure) }

func mostUrgent(most Kind, changes []Change) Kind {
	for _, change := range changes {
		most = min(most, change.Kind)
	}
	return most
}

// Compare pairs the rows of two matched sheets, by a walk if it can, and judges them.
func (r *Run) Compare(ctx context.Context, m *pair.Match) (*Comparison, error) {
	c := &Comparison{Match: m, Run: r}
	if err := c.findFields(); err != nil {
		return nil, err
	}
	var counters []*counter
	c.Walked = m.Walk(ctx, r.Pace, func() pair.Visitor {
		counters = append(counters, c.newCounter())
		return counters[len(counters)-1]
	})
	if !c.Walked {
		if err := m.Join(ctx); err != nil {
			return nil, err
		}
		if err := c.findFields(); err != nil { // again, for the join may have needed more keys
			return nil, err
		}
		counters = []*counter{c.newCounter()}
		if err := counters[0].countJoined(ctx); err != nil {
			return nil, err
		}
	}
	c.finish(counters)
	c.compareRowsAbove()
	return c, nil
}

// findFields gives each pair of columns its role, and notes the columns that one side lacks.
func (c *Comparison) findFields() (err error) {
	c.Fields, c.Structure, c.doubts = nil, nil, nil
	converted := c.IsConverted() || (c.Run.Cases != nil && c.Run.Cases.IsConverted()) // a table may have no unit
	for _, columns := range c.Columns {
		was, is := columns[oldSide], columns[newSide]
		if converted && (is.Name == manifest.Note || is.IsWorstCase()) { // they quote values in their run's units
			continue
		}
		f := &Field{Columns: columns, at: [2]int{was.At, is.At}, index: len(c.Fields), IsKey: c.IsKey(is), IsText: was.IsText() || is.IsText()}
		f.isOption = !f.IsKey && (c.isOption(was) || c.isOption(is))
		f.tolerance, err = c.Run.Tolerances.of(f)
		if err != nil {
			return err
		}
		c.Fields = append(c.Fields, f)
		if was.Name != is.Name && !c.IsPrinted() {
			c.Structure = append(c.Structure, Change{Kind: Neutral, Name: is.Heading, Previous: was.Heading})
		}
	}
	for side, columns := range c.Unpaired {
		for _, column := range columns {
			if c.isRelaidSchedule() || converted && column.IsSumOfType() { // the name of a sum ends in its unit
				continue
			}
			c.Structure = append(c.Structure, Change{Kind: OnlyOn(side), Name: column.Heading})
			if side == oldSide && c.isMissed(column) {
				c.doubts = append(c.doubts, "the column "+column.Heading+" is gone")
			}
		}
	}
	c.findDesigns()
	if !c.hasValues() && !c.IsTable && c.doubts == nil {
		return fmt.Errorf("nothing was compared: %s and %s have no column in common besides their keys",
			c.Sheets[oldSide].Place, c.Sheets[newSide].Place)
	}
	return nil
}

// isOption reports whether a column holds the option that a spec's choose picked: run.json says so, or a table has an
// input among its values. A design variable is judged by its safe side instead.
func (c *Comparison) isOption(column *read.Column) bool {
	return column.Output == nil && (column.IsOption || (c.IsTable && column.Input != nil && !column.IsConstant()))
}

// hasValues reports whether the sides share a column that is not a key.
func (c *Comparison) hasValues() bool {
	return slices.ContainsFunc(c.Fields, func(f *Field) bool { return !f.IsKey })
}

// isRelaidSchedule reports whether a schedule of the first releases meets a later one. Those show other columns of the
// same cases, which are compared themselves.
func (c *Comparison) isRelaidSchedule() bool {
	isLater := func(side int) bool {
		return slices.ContainsFunc(c.Sheets[side].Columns, func(column *read.Column) bool { return column.IsExact })
	}
	return c.IsPrinted() && c.Sheets[oldSide].Printed.Title == "Schedule" && !isLater(oldSide) && isLater(newSide)
}

// isMissed reports whether the new side has lost a result with an old column that it lacks.
func (c *Comparison) isMissed(column *read.Column) bool {
	isCompared := slices.ContainsFunc(c.Fields, func(f *Field) bool { return f.Columns[oldSide] == column })
	isResult := (c.isOption(column) && !column.IsLabel) || (column.AffectsSafety() && !column.IsGiven())
	if isCompared || c.IsKey(column) || !isResult {
		return false
	}
	// A table that has dropped a value of a column axis has only fewer cases.
	keepsCases := slices.ContainsFunc(c.Fields, func(f *Field) bool { return f.Columns[oldSide].Group == column.Group }) ||
		slices.ContainsFunc(c.Unpaired[newSide], func(other *read.Column) bool { return other.Group == column.Group })
	keepsOutput := slices.ContainsFunc(c.Sheets[newSide].Columns, func(other *read.Column) bool { return other.Name == column.Name })
	return (keepsCases && column.Group != "") || !keepsOutput
}

func (c *Comparison) findDesigns() {
	for side, s := range c.Sheets {
		c.designs[side] = map[string][]*read.Column{}
		for _, column := range s.Columns {
			if column.IsDesign() && !column.IsSummary && !c.IsKey(column) {
				c.designs[side][column.Group] = append(c.designs[side][column.Group], column)
			}
		}
	}
}

// compareRowsAbove accounts for the rows above the header, which have no columns to be judged by. A title that comes
// or goes is no difference. Anything else there is a row that is lost or gained.
func (c *Comparison) compareRowsAbove() {
	var texts [2][]string
	for side, s := range c.Sheets {
		for _, cells := range s.Above {
			texts[side] = append(texts[side], strings.Join(cells, ", "))
		}
	}
	var differing [2][]string
	hasTableRow := false
	for side, s := range c.Sheets {
		for i, text := range texts[side] {
			if slices.ContainsFunc(texts[1-side], func(other string) bool { return strings.EqualFold(text, other) }) {
				continue
			}
			differing[side] = append(differing[side], text)
			if len(s.Above[i]) > 1 {
				hasTableRow = true
				c.Structure = append(c.Structure, Change{Kind: OnlyOn(side), Name: "(above the header) " + text})
			}
		}
	}
	hasLost := differing[oldSide] != nil || (hasTableRow && c.Counts[Removed] > 0)
	hasGained := differing[newSide] != nil || (hasTableRow && c.Counts[Added] > 0)
	if hasLost && hasGained {
		c.doubts = append(c.doubts, fmt.Sprintf("the rows above the header differ, as in %q; give the file one header, at its top",
			slices.Concat(differing[newSide], differing[oldSide])[0]))
	}
}
