package judge

import (
	"maps"
	"slices"

	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// Settings hold for all the runs of a report.
type Settings struct {
	Tolerances Tolerances
	Keep       int // the most cases of each kind of change to hold; 0 for all
	Pace       pair.Pace
}

// A Run is the outcome for one run's folder, or for a pair of files.
type Run struct {
	pair.Run
	Settings
	Glossary *read.Glossary

	Cases  *Comparison   // nil unless both sides have them
	Basis  *Comparison   // the cases that the tables come from, even if they are not reported
	Tables []*Comparison // and any copy of the cases or the tables that says more than they do
	Files  []Change      // the tables that one side lacks, or that were renamed

	Doubts []string // the reasons why a less conservative change could go unseen
	Notes  []string // what a reader should know, though it is no difference
}

// Only returns Added or Removed for a run that one side lacks, and else Unchanged.
func (r *Run) Only() Kind {
	for side, s := range r.Sources {
		if s == nil {
			return OnlyOn(1 - side)
		}
	}
	return Unchanged
}

// Add adds the comparison of the cases, or of a table.
func (r *Run) Add(c *Comparison) {
	if c.IsTable || r.Cases != nil {
		r.Tables = append(r.Tables, c)
	} else {
		r.Cases, r.Basis = c, c
	}
}

// Comparisons returns the cases, if there are any, and then the tables.
func (r *Run) Comparisons() []*Comparison {
	if r.Cases == nil {
		return r.Tables
	}
	return append([]*Comparison{r.Cases}, r.Tables...)
}

// Urgency returns the most urgent kind of change in the run.
func (r *Run) Urgency() Kind {
	most := mostUrgent(r.Only(), r.Files)
	for _, c := range r.Comparisons() {
		most = min(most, c.Urgency())
	}
	return most
}

// Standing is the run's urgency, with its doubts counted.
func (r *Run) Standing() Kind {
	if r.Doubts != nil {
		return min(r.Urgency(), NotChecked)
	}
	return r.Urgency()
}

// SharesACase reports whether the two sides share a case, or without cases a row of a table, or lack what would tell.
func (r *Run) SharesACase() bool {
	shares := func(c *Comparison) bool { return c.Compared > 0 || c.doubts != nil }
	switch {
	case r.Only() != Unchanged:
		return false
	case r.missingFiles() != nil:
		return true
	case r.Cases != nil:
		return shares(r.Cases)
	}
	return slices.ContainsFunc(r.Tables, func(c *Comparison) bool { return shares(c) || c.Doubts != nil })
}

// TableBasis returns what the comparisons so far say about the tables that remain.
func (r *Run) TableBasis() *pair.Basis {
	b := &pair.Basis{Edited: map[string]bool{}, HasOtherSites: hasKind(r.Files, Removed) && hasKind(r.Files, Added)}
	b.HasOtherSites = b.HasOtherSites || slices.ContainsFunc(r.Tables, func(c *Comparison) bool {
		return !c.IsPrinted() && c.hasLostAndGained()
	})
	cases := r.Basis
	if cases == nil {
		return b
	}
	b.Cases = cases.Match
	b.HasSameCases = cases.Counts[Removed]+cases.Counts[Added] == 0
	b.HasOtherSites = b.HasOtherSites || cases.hasLostAndGained()
	for _, f := range cases.Fields {
		b.Edited[f.Column().Name] = cases.changes[f.index] > 0
	}
	return b
}

func (c *Comparison) hasLostAndGained() bool {
	return (c.Counts[Removed] > 0 && c.Counts[Added] > 0) ||
		(c.IsTable && hasKind(c.Structure, Removed) && hasKind(c.Structure, Added))
}

func hasKind(changes []Change, k Kind) bool {
	return slices.ContainsFunc(changes, func(c Change) bool { return c.Kind == k })
}

// SaysMore returns a test of whether a copy of the cases or of a table says more than the run does so far.
func (r *Run) SaysMore() func(*Comparison) bool {
	urgency := r.Urgency()
	hasDoubts := func(c *Comparison) bool { return c.allDoubts(nil) != nil }
	isDoubted := slices.ContainsFunc(r.Comparisons(), hasDoubts)
	return func(c *Comparison) bool {
		isMoreUrgent := c.Urgency() < urgency && (c.Urgency() <= Neutral || urgency == Unchanged)
		return isMoreUrgent || (!isDoubted && hasDoubts(c))
	}
}

func (r *Run) hasTables() bool {
	s := r.Sources[newSide]
	return len(s.Files) > 1 || s.Workbook != ""
}

func (r *Run) hasManifests() bool {
	return r.Only() == Unchanged && r.Sources[oldSide].Manifest != nil && r.Sources[newSide].Manifest != nil
}

// IsSameProgram reports whether nothing says that two programs made the sides. Builds without a version may still
// differ in what they record.
func (r *Run) IsSameProgram() bool {
	if !r.hasManifests() {
		return true
	}
	a, b := r.Sources[oldSide].Manifest, r.Sources[newSide].Manifest
	return a.Program == b.Program && a.Revision == b.Revision && slices.Equal(a.Method, b.Method) &&
		(a.Results == nil) == (b.Results == nil) && (a.Grid == nil) == (b.Grid == nil)
}

// IsSameRecipe reports whether both sides were made by one program from one spec, and so should be the same.
func (r *Run) IsSameRecipe() bool {
	if !r.hasManifests() || !r.IsSameProgram() {
		return false
	}
	a, b := r.Sources[oldSide].Manifest, r.Sources[newSide].Manifest
	return a.SpecHash == b.SpecHash && maps.Equal(a.Lists, b.Lists) && slices.Equal(a.Overrides, b.Overrides) &&
		maps.Equal(a.Fixed, b.Fixed)
}

// ShouldPrintAlike reports whether nothing accounts for a difference in what the two sides print: their recipe is the
// same, or without run.json their cases are.
func (r *Run) ShouldPrintAlike() bool {
	if r.hasManifests() {
		return r.IsSameRecipe()
	}
	return r.Basis != nil && r.Basis.Urgency() == Unchanged
}

// An Outcome is all that a comparison found.
type Outcome struct {
	Paths [2]string
	Runs  []*Run // the most urgent first
}

// Differs reports whether anything changed, or could not be compared.
func (o Outcome) Differs() bool {
	return slices.ContainsFunc(o.Runs, func(r *Run) bool { return r.Standing() != Unchanged })
}

// IsUnsafe reports whether a change is less conservative, or could have gone unseen.
func (o Outcome) IsUnsafe() bool {
	return slices.ContainsFunc(o.Runs, func(r *Run) bool { return r.Standing() <= NotChecked })
}
