package judge

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// Conclude gathers the reasons why a less conservative change could go unseen, once all the run's files are compared.
func (r *Run) Conclude() {
	switch {
	case r.Only() == Added:
		return
	case r.Only() == Removed:
		r.Doubts = []string{"the run is gone"}
		return
	case !r.SharesACase():
		r.Doubts = append(r.Doubts, "no case is on both sides")
	}
	r.Doubts = append(r.missingFiles(), r.Doubts...)
	for _, c := range r.Comparisons() {
		r.Doubts = append(r.Doubts, c.allDoubts(r.Cases)...)
	}
}

// missingFiles names the cases and tables that should be on a side and are not.
func (r *Run) missingFiles() (doubts []string) {
	for _, s := range r.Sources {
		for _, name := range s.Missing {
			doubts = append(doubts, fmt.Sprintf("%s is missing from %s", name, s.Path))
		}
	}
	a, b := r.Sources[oldSide], r.Sources[newSide]
	if doubts == nil && !a.IsSingle && !b.IsSingle && a.HasCases() && !b.HasCases() {
		return []string{fmt.Sprintf("%s is missing from %s", manifest.CasesFile, b.Path)}
	}
	return doubts
}

// allDoubts says what could not be paired or judged in two sheets. It leaves out the options that the run's cases,
// which may be nil, say were chosen anew, since every table would repeat them.
func (c *Comparison) allDoubts(cases *Comparison) []string {
	doubts := slices.Concat(c.doubts, c.unexpectedChanges())
	if len(doubts) == 0 {
		doubts = slices.Clone(c.Doubts)
		if change := c.layoutChange(); doubts != nil && change != "" {
			doubts = []string{"the layout changed, so its cells cannot be paired: " + change}
		}
	}
	for _, f := range c.Fields {
		if why := c.doubtOf(f); why != "" && (c == cases || !cases.choseAnother(f)) {
			doubts = append(doubts, why)
		}
	}
	for i := 0; i < len(doubts) && c != c.Run.Cases; i++ {
		doubts[i] = "in " + path.Base(c.Name()) + ", " + doubts[i]
	}
	if len(doubts) == 0 {
		return nil
	}
	return doubts
}

// layoutChange says how run.json's record of a table's layout differs, or returns "".
func (c *Comparison) layoutChange() string {
	a, b := c.Sheets[oldSide].Table, c.Sheets[newSide].Table
	if a == nil || b == nil || c.IsConverted() {
		return ""
	}
	var changes []string
	note := func(part string, was, is []string) {
		if !slices.Equal(was, is) {
			changes = append(changes, fmt.Sprintf("%s [%s] became [%s]", part, strings.Join(was, ", "), strings.Join(is, ", ")))
		}
	}
	note("panels", a.Panels, b.Panels)
	note("rows", a.Rows, b.Rows)
	if a.Values != nil && b.Values != nil {
		note("columns", a.Columns, b.Columns)
		note("join", []string{a.Join}, []string{b.Join})
	}
	return strings.Join(changes, "; ")
}

// choseAnother reports whether a field of a table is an option that has changed in the cases.
func (c *Comparison) choseAnother(f *Field) bool {
	return c != nil && slices.ContainsFunc(c.Fields, func(own *Field) bool {
		return own.isOption && c.unjudged[own.index] > 0 && own.Column().Name == f.Column().Name
	})
}

func (c *Comparison) doubtOf(f *Field) string {
	if c.changes[f.index] == 0 {
		return ""
	}
	column, noun := f.Column(), "case"
	if c.IsTable {
		noun = "row"
	}
	changed, unjudged := spell.Count(c.changes[f.index], noun), spell.Count(c.unjudged[f.index], noun)
	isInput := column.Input != nil && column.Output == nil
	switch {
	case !c.Glossary().KnowsResults():
		return fmt.Sprintf("%s changed in %s, and the model is unknown, so the changes have no direction", column.Heading, changed)
	case f.isOption && c.unjudged[f.index] > 0:
		return fmt.Sprintf("another %s was chosen in %s, and neither option is known to be the safer", column.Heading, unjudged)
	case isInput && !f.isOption && c.Run.IsSameRecipe():
		return fmt.Sprintf("the input %s changed in %s, though the spec is the same", column.Heading, changed)
	case column.IsLabel && f.IsKey && !c.IsTable && c.Run.IsSameRecipe():
		return fmt.Sprintf("%s changed in %s, though the spec is the same", column.Heading, changed)
	case c.unjudged[f.index] == 0:
		return ""
	case isInput && !c.Run.hasManifests() && c.Counts[NotChecked] > 0:
		return fmt.Sprintf("the input %s changed in %s, but no result did, and no run.json says why", column.Heading, unjudged)
	case isInput:
		return fmt.Sprintf("%s, a part of the design, changed in %s, and neither value is known to be the safer", column.Heading, unjudged)
	case column.IsUnknown() || (column.IsDesign() && !column.AffectsSafety()):
		return fmt.Sprintf("%s changed in %s, and its safe side is unknown", column.Heading, unjudged)
	}
	return fmt.Sprintf("%s went blank or unreadable in %s", column.Heading, unjudged)
}

// unexpectedChanges names what differs though the spec and the cases give no reason, as it does in a file that was
// edited. A design that is passed off as one for a harsher site has no changed cell.
func (c *Comparison) unexpectedChanges() (doubts []string) {
	r, s := c.Run, c.Sheets[newSide]
	hasGained := c.Counts[Added] > 0 || hasKind(c.Structure, Added)
	switch {
	case c.hasLostAndGained() && r.ShouldPrintAlike():
		doubts = append(doubts, "some rows or columns have other keys, though the spec and the cases give no reason")
	case c.IsTable && hasGained && r.IsSameRecipe() && r.Basis != nil && r.Basis.Counts[Added] == 0:
		doubts = append(doubts, "some rows or columns are new, though the spec and the cases are the same")
	}
	if rows := c.Compared + c.Counts[Added]; s.IsCases && s.Manifest != nil && c.Counts[Removed] > 0 && rows < s.Manifest.Cases {
		doubts = append(doubts, fmt.Sprintf("%s lists %s, but the file has %d", manifest.File, spell.Count(s.Manifest.Cases, "case"), rows))
	}
	if why := c.printedDoubt(); why != "" {
		doubts = append(doubts, why)
	}
	return doubts
}

// printedDoubt says how the words around a printed table differ, where nothing accounts for it.
func (c *Comparison) printedDoubt() string {
	r, a, b := c.Run, c.Sheets[oldSide].Printed, c.Sheets[newSide].Printed
	switch {
	case b == nil:
		return ""
	case r.Basis.IsConverted():
		if c.Counts[Removed]+c.Counts[Added] > 0 || len(c.Sheets[oldSide].Columns) != len(c.Sheets[newSide].Columns) {
			return "the two sides differ in their units and in their rows or columns"
		}
		return ""
	case !r.hasManifests() && r.Basis.PrintedNames.Translate(a.BareTitle()) != b.BareTitle():
		return fmt.Sprintf("the title went from %q to %q, and no run.json says why", a.Title, b.Title)
	case !r.ShouldPrintAlike():
		return ""
	}
	for _, is := range b.Conditions() {
		was := a.Conditions()
		i := slices.IndexFunc(was, func(old read.Condition) bool { return old.Name == is.Name })
		if i >= 0 && !slices.Contains(was, is) {
			return fmt.Sprintf("the caption's %s went from %s to %s, though the cases are the same", is.Name, was[i].Value, is.Value)
		}
	}
	switch {
	case !r.IsSameRecipe():
	case a.Title != b.Title:
		return fmt.Sprintf("the title went from %q to %q, though the spec is the same", a.Title, b.Title)
	case r.Basis.Urgency() == Unchanged && !slices.Equal(slices.Concat(a.Above, a.Below), slices.Concat(b.Above, b.Below)):
		return "the notes differ, though the spec and the cases are the same"
	}
	return ""
}

// DoubtOtherSheets doubts the sheets that differ, but could not be compared as tables. One that is only new does not.
func (r *Run) DoubtOtherSheets(books [2]*read.Workbook) {
	var names []string
	digests := slices.Collect(maps.Values(books[newSide].Others))
	for name, was := range books[oldSide].Others {
		is, isThere := books[newSide].Others[name]
		if is != was && (isThere || !slices.Contains(digests, was)) {
			names = append(names, name)
		}
	}
	for _, t := range books[oldSide].Tables {
		if _, isOther := books[newSide].Others[t.Tab]; isOther {
			names = append(names, t.Tab)
		}
	}
	for _, name := range slices.Sorted(slices.Values(names)) {
		r.Doubts = append(r.Doubts, "the sheet "+name+" differs, and is not laid out as a run's table; compare it with --sheet")
	}
}

// DoubtReplacedTables doubts a run that has both lost and gained tables, though it should have the same ones.
func (r *Run) DoubtReplacedTables() {
	if r.ShouldPrintAlike() && hasKind(r.Files, Removed) && hasKind(r.Files, Added) {
		r.Doubts = append(r.Doubts, "some tables are gone and others are new, though the spec and the cases give no reason")
	}
}
