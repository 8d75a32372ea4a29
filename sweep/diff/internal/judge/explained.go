package judge

// This file holds the changes that look unsafe in one cell, but that the rest of the row or the run accounts for.

import (
	"slices"
)

// onlyFollows reports whether a cell only follows a change of size, as fewer bars do in a thicker block.
func (j *rowJudge) onlyFollows(x *Cell) bool {
	column := x.Column()
	for i := 0; column.Output.Follows && i < len(j.changed); i++ {
		size := &j.changed[i]
		if size.Column().IsVariable && size.Column().Group == column.Group && follows(x, size) {
			return true
		}
	}
	return (column.Output.Follows || column.IsSummary) && j.casesExplain(x)
}

// follows reports whether the change of a design variable can be the reason for another; see engine.Output.Follows.
func follows(x, size *Cell) bool {
	out := x.Column().Output
	_, rise := x.rise()
	_, growth := size.rise()
	switch {
	case x == size || !size.Values[oldSide].Numeric || !size.Values[newSide].Numeric:
		return false
	case out.Design:
		return true
	case out.EasedBy == size.Column().Name:
		return rise*growth < 0
	}
	return rise*growth > 0
}

// An explainedValue is a value that an output had, on one side, in a case whose row explains its change.
type explainedValue struct {
	output string
	side   int
	value  float64
}

// casesExplain reports whether the run's cases account for a change in one of its tables, which may not show the sizes
// or the status. A cell that joins several cases has its old value, or its new one, from a case that changed.
func (j *rowJudge) casesExplain(x *Cell) bool {
	cases, column := j.Run.Basis, x.Column()
	switch {
	case !j.IsTable || cases == nil:
		return false
	case column.IsSummary:
		return cases.Counts[Removed]+cases.Counts[Added] > 0 || slices.ContainsFunc(cases.Fields, func(f *Field) bool {
			return f.Column().Name == column.Name && cases.changes[f.index] > 0
		})
	case x.Texts[newSide] == "" && cases.Counts[Removed] > 0: // the cell has no case any more
		return true
	}
	for side, v := range x.Values {
		for _, end := range []float64{v.Low, v.High} {
			if v.Numeric && cases.explained[explainedValue{column.Name, side, end}] {
				return true
			}
		}
	}
	return false
}

// isRenamedOption reports whether a cell is the name of a chosen option that has the same inputs as before. In a table,
// which need not show those, the cases must have shown it.
func (j *rowJudge) isRenamedOption(x *Cell) bool {
	switch {
	case !x.Column().IsLabel:
		return false
	case j.IsTable:
		return j.Run.Basis != nil && j.Run.Basis.optionNames[x.Texts]
	}
	return !slices.ContainsFunc(j.changed, func(other Cell) bool {
		return other.Column().Input != nil && (other.Field.isOption || other.Column().IsOption)
	})
}

// seemsUnsolved reports whether a case whose input changed may have been edited and not solved again: none of its
// results moved, and no run.json says that the spec or the list changed.
func (j *rowJudge) seemsUnsolved(x *Cell) bool {
	return !j.IsTable && !j.Run.hasManifests() && !j.isWithdrawn(newSide, x) &&
		!slices.ContainsFunc(j.changed, func(other Cell) bool { return other.Column().Output != nil })
}
