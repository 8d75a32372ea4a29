// Package render is the diff's last stage. What was judged goes in, and a report comes out: text, Markdown, CSV, JSON,
// a workbook or the revision notice. It decides what to show, and never which way a change goes.
package render

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/words"
)

// The two sides, for short.
const (
	oldSide = read.Old
	newSide = read.New
)

// A summary is a report in words. The text, the Markdown and the workbook all print it.
type summary struct {
	standing        judge.Kind
	verdict, counts string
	runs            []runSummary // those with something to say
	rest            string
}

type runSummary struct {
	title    string
	facts    []string
	groups   []group
	commands []command
}

// A group lists rows of one file that changed in the same way.
type group struct {
	title string
	rows  [][2]string // the case, and its changes
	more  int
}

// A command is one that the reader may want to run next.
type command struct{ purpose, line string }

// listed returns the comparisons whose rows a summary lists. Tables follow from the cases, so one is listed only if it
// says more than they do.
func listed(r *judge.Run) []*judge.Comparison {
	return slices.DeleteFunc(slices.Clone(r.Comparisons()), func(c *judge.Comparison) bool {
		return r.Cases != nil && c != r.Cases && c.Urgency() >= r.Cases.Urgency()
	})
}

// tally returns how many cases were compared, and how many changed in each way.
func tally(o judge.Outcome) (compared int, counts judge.Counts) {
	for _, r := range o.Runs {
		for _, c := range listed(r) {
			if r.Cases == nil || c == r.Cases {
				compared += c.Compared
			}
			counts.Add(c.Counts)
		}
	}
	return compared, counts
}

// summarize lists up to limit rows of each group, or all if it is 0.
func summarize(o judge.Outcome, limit int) summary {
	compared, counts := tally(o)
	s := summary{standing: judge.Unchanged, verdict: "No differences", counts: spell.Count(compared, "case") + " compared"}
	switch {
	case counts[judge.LessConservative] > 0:
		s.standing, s.verdict = judge.LessConservative, "LESS CONSERVATIVE"
	case o.IsUnsafe():
		s.standing, s.verdict = judge.NotChecked, "NOT ALL CHECKED"
	case o.Differs():
		s.standing, s.verdict = judge.MoreConservative, "Changed, but nothing is less conservative"
	}
	if len(o.Runs) > 1 {
		s.counts += " in " + spell.Count(len(o.Runs), "run")
	}
	if counts.Total() > 0 {
		s.counts += ": " + listCounts(counts)
	}
	for _, r := range o.Runs {
		if said := summarizeRun(r, limit); said.facts != nil || said.groups != nil {
			s.runs = append(s.runs, said)
		}
	}
	if n := len(o.Runs) - len(s.runs); n > 0 && s.runs != nil {
		s.rest = "Unchanged: " + spell.Count(n, "other run") + "."
	}
	return s
}

func listCounts(counts judge.Counts) string {
	var parts []string
	for k, n := range counts {
		if n > 0 {
			parts = append(parts, units.Readable(float64(n))+" "+judge.Kind(k).String())
		}
	}
	return strings.Join(parts, ", ")
}

// kindOf returns the one word for a run.
func kindOf(r *judge.Run) judge.Kind {
	if r.Only() != judge.Unchanged {
		return r.Only()
	}
	return r.Standing()
}

func summarizeRun(r *judge.Run, limit int) runSummary {
	s := runSummary{title: r.Name() + ": " + kindOf(r).String(), commands: commands(r)}
	for _, why := range judge.Few(r.Doubts) {
		s.facts = append(s.facts, "Not checked: "+why)
	}
	if warning := r.Warning(); warning != "" {
		s.facts = append(s.facts, "Warning: "+warning)
	}
	label := "Cause: "
	if r.Urgency() == judge.Unchanged {
		label = "No result moved, though "
	}
	for _, cause := range r.Causes() {
		s.facts = append(s.facts, label+cause)
	}
	var changed []string
	for _, c := range r.Comparisons() {
		if c.IsTable && c.Urgency() != judge.Unchanged {
			changed = append(changed, strings.TrimSuffix(path.Base(c.Name()), ".csv"))
		}
	}
	s.facts = slices.Concat(s.facts, labeled("Tables changed", changed), structure(r))
	for _, c := range listed(r) {
		for k := range judge.Unchanged {
			if c.Counts[k] > 0 {
				s.groups = append(s.groups, groupOf(c, k, limit))
			}
		}
	}
	return s
}

// labeled returns a line that lists some names, or none.
func labeled(label string, names []string) []string {
	if len(names) == 0 {
		return nil
	}
	return []string{label + ": " + strings.Join(judge.Few(names), ", ")}
}

// structure says what was renamed, which tables and columns one side lacks, and whatever else is noted of a run.
func structure(r *judge.Run) []string {
	if r.Only() == judge.Added {
		return []string{"The run is new, so there is nothing to compare it with"}
	}
	var files, columns [judge.Unchanged][]string
	for _, f := range r.Files {
		files[f.Kind] = append(files[f.Kind], path.Base(f.Name))
	}
	for _, c := range listed(r) {
		for _, column := range c.Structure {
			columns[column.Kind] = append(columns[column.Kind], column.Name)
		}
	}
	facts := labeled("Renamed", r.Renamings())
	for _, k := range []judge.Kind{judge.Removed, judge.Added} {
		facts = slices.Concat(facts, labeled("Tables "+k.String(), files[k]), labeled("Columns "+k.String(), columns[k]))
	}
	return append(facts, r.Notes...)
}

func groupOf(c *judge.Comparison, k judge.Kind, limit int) group {
	count := spell.Count(c.Counts[k], "case")
	if c != c.Run.Cases {
		count = spell.Count(c.Counts[k], "row") + " of " + c.Name()
	}
	if k >= judge.Neutral && limit > 0 {
		limit = min(limit, 3)
	}
	rows := c.Kept[k]
	if limit > 0 {
		rows = rows[:min(limit, len(rows))]
	}
	g := group{title: words.Capitalized(k.String()) + ", " + count, more: c.Counts[k] - len(rows)}
	for _, r := range rows {
		g.rows = append(g.rows, [2]string{c.DescribeRow(r), describeChanges(c, r)})
	}
	return g
}

// describeChanges says how a row changed: its few most urgent cells, without the neutral ones if it has others.
func describeChanges(c *judge.Comparison, r judge.Row) string {
	const most = 4
	var parts []string
	for _, x := range c.ChangedCells(r) {
		if x.Kind == judge.Neutral && r.Kind != judge.Neutral {
			break
		}
		if len(parts) == most {
			return strings.Join(parts, ", ") + ", …"
		}
		parts = append(parts, fmt.Sprintf("%s %s → %s", x.Column().Heading, x.Shown(oldSide), x.Shown(newSide)))
	}
	return strings.Join(parts, ", ")
}
