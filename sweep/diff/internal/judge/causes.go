package judge

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// Causes names what differs between the two sides besides their results, the likeliest cause first.
func (r *Run) Causes() []string {
	var inputs, checks, defaults, files, revisions, program []string
	if r.Cases != nil {
		inputs, checks = r.Cases.changedInputs(), r.Cases.changedChecks()
	}
	if r.hasManifests() {
		a, b := r.Sources[oldSide].Manifest, r.Sources[newSide].Manifest
		var given []string
		given, defaults = r.changedFixed(a, b)
		inputs = slices.Concat(given, inputs)
		files = changedFiles(a, b, inputs != nil)
		if r.Urgency() != Unchanged {
			revisions = r.revisions(a.Revision, b.Revision)
			explained := inputs != nil || files != nil || revisions != nil
			program = changedProgram(a, b, explained, defaults != nil)
		}
	}
	return slices.Concat(inputs, files, revisions, defaults, program, checks)
}

// Few returns the first of some texts, and says how many more there are.
func Few(texts []string) []string {
	const most = 12
	if len(texts) <= most {
		return texts
	}
	return append(slices.Clip(texts[:most]), fmt.Sprintf("and %d more", len(texts)-most))
}

// revisions names the changes of the model's method between two of its revisions.
func (r *Run) revisions(was, is int) (causes []string) {
	if r.Glossary.Model == nil {
		return nil
	}
	for i, revision := range r.Glossary.Model.Revisions {
		switch {
		case was <= i && i < is:
			causes = append(causes, "the method was revised: "+revision)
		case is <= i && i < was:
			causes = append(causes, "only the old run has this revision of the method: "+revision)
		}
	}
	return causes
}

// changedFixed names the fixed inputs that differ: those that a spec gives, and the defaults.
func (r *Run) changedFixed(a, b *manifest.Run) (given, defaults []string) {
	all := map[string]string{}
	maps.Copy(all, a.Fixed)
	maps.Copy(all, b.Fixed)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		was, is := r.inNewUnits(name, a.Fixed[name]), r.inNewUnits(name, b.Fixed[name])
		switch {
		case a.Fixed[name] == b.Fixed[name] || (r.Cases != nil && (was == "" || is == "") && r.Cases.Varies(name)):
		case slices.Contains(a.Given, name) || slices.Contains(b.Given, name):
			given = append(given, fmt.Sprintf("the input %s went from %s to %s",
				name, cmp.Or(was, "not given"), cmp.Or(is, "not given")))
		case was == "":
			defaults = append(defaults, fmt.Sprintf("the input %s is new, with the default %s", name, is))
		default:
			defaults = append(defaults, fmt.Sprintf("the default of %s went from %s to %s", name, was, cmp.Or(is, "none")))
		}
	}
	return given, defaults
}

// inNewUnits returns a fixed input, which run.json has in US units, in those of the new side's documents.
func (r *Run) inNewUnits(name, text string) string {
	in, run := r.Glossary.LookUp(name).Input, r.Sources[newSide].Manifest
	if in == nil || in.Unit == units.None {
		return text
	}
	v, err := in.Parse(text)
	length, isExact := units.FeetInches(v.Num)
	switch {
	case err != nil || !v.Known:
	case run.Units == units.SI.String():
		return in.Display(v, units.SI)
	case run.FeetInches && in.Unit == units.Ft && isExact:
		return length
	}
	return text
}

// changedProgram names a change of the program or of its model's method.
func changedProgram(a, b *manifest.Run, explained, defaultsChanged bool) (causes []string) {
	if a.Program != b.Program {
		causes = append(causes, fmt.Sprintf("the program's version went from %s to %s",
			cmp.Or(a.Program, "none"), cmp.Or(b.Program, "none")))
	}
	if a.Method != nil && b.Method != nil {
		causes = append(causes, Few(changedAssumptions(a.Method, b.Method))...)
	}
	if added := addedResults(a, b); added != nil {
		causes = append(causes, "the method gives further results: "+strings.Join(added, ", "))
	}
	switch {
	case explained:
		return causes
	case defaultsChanged:
		return append(causes, "the spec is the same, so the change is in these defaults or in the model's method")
	case causes != nil:
		return append(causes, "the spec and the defaults are the same, so the change is in the model's method")
	}
	return []string{"the spec, the defaults and the version are the same, " +
		"so the model's method changed or a file was edited"}
}

func addedResults(a, b *manifest.Run) (names []string) {
	for _, r := range b.Results {
		if a.Results != nil && !slices.ContainsFunc(a.Results, func(old manifest.Result) bool { return old.Name == r.Name }) {
			names = append(names, r.Name)
		}
	}
	return names
}

// changedFiles names the spec and the lists, where they differ. An edited spec goes without saying once an input
// is named.
func changedFiles(a, b *manifest.Run, explained bool) (causes []string) {
	if a.SpecHash != b.SpecHash && !explained {
		causes = append(causes, "the spec was edited")
	}
	for _, name := range slices.Sorted(maps.Keys(b.Lists)) {
		if a.Lists[name] != b.Lists[name] {
			causes = append(causes, "the list "+path.Base(strings.ReplaceAll(name, `\`, "/"))+" was edited")
		}
	}
	if !slices.Equal(a.Overrides, b.Overrides) && !explained {
		set := func(m *manifest.Run) string { return cmp.Or(strings.Join(m.Overrides, " "), "nothing") }
		causes = append(causes, fmt.Sprintf("--set went from %s to %s", set(a), set(b)))
	}
	return causes
}

// changedInputs names the inputs that only one side has, and those that changed under the same key, as those of a
// linked axis or a list can.
func (c *Comparison) changedInputs() (causes []string) {
	for _, key := range c.Keys {
		for side, column := range key {
			if column.IsConstant() && column.Sheet.Manifest != nil && column.Cell(nil) == "" {
				causes = append(causes, fmt.Sprintf("the input %s is an axis of one run, but the %s run does not give it",
					column.Input.Name, [...]string{oldSide: "old", newSide: "new"}[side]))
			}
		}
	}
	for _, f := range c.Fields {
		if column := f.Column(); c.changes[f.index] > 0 && !column.IsConstant() && column.IsGiven() && !f.isOption {
			causes = append(causes, fmt.Sprintf("the input %s changed in %s", column.Heading, spell.Count(c.changes[f.index], "case")))
		}
	}
	return causes
}

// Renamings names the run, columns, tables, sites and options that have new names.
func (r *Run) Renamings() (all []string) {
	add := func(noun, was, is string) { all = append(all, fmt.Sprintf("%s %s is now %s", noun, was, is)) }
	if r.Only() == Unchanged && r.Names[oldSide] != r.Names[newSide] {
		add("the run", r.Names[oldSide], r.Names[newSide])
	}
	if c := r.Cases; c != nil {
		for _, change := range c.Structure {
			if change.Previous != "" {
				add("the column", change.Previous, change.Name)
			}
		}
		for _, names := range c.Renamed {
			add(names.Heading, names.Was, names.Is)
		}
		for _, names := range slices.SortedFunc(maps.Keys(c.optionNames), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
			add("the option", names[oldSide], names[newSide])
		}
	}
	for _, change := range r.Files {
		if change.Previous != "" {
			add("the table", path.Base(change.Previous), path.Base(change.Name))
		}
	}
	return all
}

// changedChecks says how often the governing check changed, and names the commonest change.
func (c *Comparison) changedChecks() []string {
	counts, total := map[[2]string]int{}, 0
	for checks, n := range c.checks {
		for side, name := range checks {
			checks[side] = cmp.Or(strings.ToLower(compare.Word(name).Text), "none")
		}
		counts[checks] += *n
		total += *n
	}
	if total == 0 {
		return nil
	}
	most := slices.MinFunc(slices.Collect(maps.Keys(counts)), func(a, b [2]string) int {
		return cmp.Or(counts[b]-counts[a], slices.Compare(a[:], b[:]))
	})
	text := fmt.Sprintf("the governing check went from %s to %s in %s",
		most[oldSide], most[newSide], spell.Count(counts[most], "case"))
	if rest := total - counts[most]; rest > 0 {
		text += ", and changed in " + spell.Count(rest, "other")
	}
	return []string{text}
}
