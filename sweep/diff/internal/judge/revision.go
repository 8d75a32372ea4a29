package judge

import (
	"fmt"
	"slices"
)

// Revisions returns the revision in each side's title block, or "" where run.json gives none.
func (r *Run) Revisions() (letters [2]string) {
	for side, s := range r.Sources {
		if s != nil && s.Manifest != nil {
			letters[side] = s.Manifest.Project.Revision
		}
	}
	return letters
}

// PrintsSchedule reports whether the run lays out no tables, so that its documents print its cases instead.
func (r *Run) PrintsSchedule() bool {
	m := r.Sources[newSide].Manifest
	return r.Cases != nil && m != nil && m.Tables == nil && !r.Sources[newSide].IsWithoutCSV()
}

// HasOtherParts reports whether a part of the design that the spec fixes has changed. Every table states those.
func (r *Run) HasOtherParts() bool {
	return r.Cases != nil && slices.ContainsFunc(r.Cases.Fields, func(f *Field) bool {
		return f.Column().IsConstant() && r.Cases.changes[f.index] > 0
	})
}

// Warning says that the tables have changed though their revision has not, or returns "".
func (r *Run) Warning() string {
	letters := r.Revisions()
	if letters[oldSide] == "" || letters[oldSide] != letters[newSide] {
		return ""
	}
	hasChanged := func(c *Comparison) bool { return c.Urgency() != Unchanged }
	if r.Files != nil || slices.ContainsFunc(r.Tables, hasChanged) || r.HasOtherParts() ||
		(r.PrintsSchedule() && r.Cases.MostUrgentRow() != Unchanged) {
		return fmt.Sprintf("the tables changed, but both sides are revision %s; give the new one its own", letters[newSide])
	}
	return ""
}
