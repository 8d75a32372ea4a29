package render

import (
	"iter"
	"slices"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
)

// A change is one line of the full list: a changed cell, or a run, table, column or case that one side lacks.
type change struct {
	Kind   judge.Kind `json:"change"`
	Run    string     `json:"run"`
	File   string     `json:"file,omitempty"`
	Case   string     `json:"case,omitempty"`
	Column string     `json:"column,omitempty"`
	Old    string     `json:"old,omitempty"`
	New    string     `json:"new,omitempty"`

	hasNumbers bool // Old and New are not names
}

func changeColumns() []string {
	return []string{"change", "run", "file", "column", "old", "new", "case"}
}

func (c change) cells() []string {
	return []string{c.Kind.Name(), c.Run, c.File, c.Column, c.Old, c.New, c.Case}
}

// changes yields every change, all those of the most urgent kind first.
func changes(o judge.Outcome) iter.Seq[change] {
	return func(yield func(change) bool) {
		for k := range judge.Unchanged {
			for _, r := range o.Runs {
				if !yieldRun(r, k, yield) {
					return
				}
			}
		}
	}
}

// yieldRun yields a run's changes of one kind, and reports whether to go on.
func yieldRun(r *judge.Run, k judge.Kind, yield func(change) bool) bool {
	yieldAll := func(all ...change) bool {
		return !slices.ContainsFunc(all, func(c change) bool { return c.Kind == k && !yield(c) })
	}
	whole := []change{{Kind: r.Only(), Run: r.Name()}}
	for _, f := range r.Files {
		whole = append(whole, change{Kind: f.Kind, Run: r.Name(), File: f.Name, Old: f.Previous})
	}
	if !yieldAll(whole...) {
		return false
	}
	first := k
	if k <= judge.Neutral {
		first = 0 // a more urgent row may have cells of this kind too
	}
	for _, c := range r.Comparisons() {
		for _, column := range c.Structure {
			if !yieldAll(change{Kind: column.Kind, Run: r.Name(), File: c.Name(), Column: column.Name, Old: column.Previous}) {
				return false
			}
		}
		for _, rows := range c.Kept[first : k+1] {
			if slices.ContainsFunc(rows, func(row judge.Row) bool { return row.Has(k) && !yieldAll(rowChanges(c, row, k)...) }) {
				return false
			}
		}
	}
	return true
}

// rowChanges returns a row that one side lacks, or its cells that changed in one way.
func rowChanges(c *judge.Comparison, r judge.Row, k judge.Kind) (lines []change) {
	line := change{Kind: k, Run: c.Run.Name(), File: c.Name(), Case: c.DescribeRow(r)}
	if r.Kind > judge.Neutral {
		return []change{line}
	}
	for _, x := range c.ChangedCells(r) {
		if x.Kind == k {
			line.Column, line.Old, line.New = x.Column().Heading, x.Shown(oldSide), x.Shown(newSide)
			line.hasNumbers = !x.Field.IsText && (x.Values[oldSide].Numeric || x.Values[newSide].Numeric)
			lines = append(lines, line)
		}
	}
	return lines
}
