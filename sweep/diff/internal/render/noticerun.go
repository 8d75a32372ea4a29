package render

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
)

// A noticeRun is what the notice says of one run.
type noticeRun struct {
	ID, Title, Revision string
	Mark                mark
	Warning             string
	Printed             string // whether any printed table changed

	Unsafe         []unsafeChange
	MoreUnsafe     string
	HasUnsafeCases bool // that the list leaves to the table of cases
	Doubts         []string
	Causes, More   []string
	HasMoved       bool
	Tables         []revisionTable

	unsafeCells int
}

// An unsafeChange is a line of the list at the front, which links to its cell.
type unsafeChange struct {
	Table, Where string
	revisionCell
}

func newNoticeRun(r *judge.Run, number int) *noticeRun {
	n := &noticeRun{
		ID: fmt.Sprint("run", number), Title: titleOf(r), Revision: revisionOf(r), Mark: markOf(kindOf(r)),
		Warning: r.Warning(), HasMoved: r.Urgency() != judge.Unchanged, More: structure(r),
	}
	if k := kindOf(r); r.Only() == judge.Unchanged && (k == judge.Added || k == judge.Removed) {
		n.Mark.Label = "parts " + n.Mark.Label // and not the whole run
	}
	for _, why := range judge.Few(r.Doubts) {
		n.Doubts = append(n.Doubts, withoutPaths(r, why))
	}
	for _, cause := range r.Causes() {
		n.Causes = append(n.Causes, withLabel(r, cause))
	}
	if r.Only() != judge.Unchanged {
		return n
	}
	// The tables come first, as a reader knows them, and the more urgent before the rest.
	tables := slices.Clone(r.Tables)
	slices.SortStableFunc(tables, func(a, b *judge.Comparison) int { return int(a.MostUrgentRow()) - int(b.MostUrgentRow()) })
	changedTables := 0
	for _, c := range tables {
		if n.add(c, true) || hasOtherNotes(c) || c.Structure != nil {
			changedTables++
		}
	}
	if r.Cases != nil {
		// Where a table shows the unsafe changes, the cases would only repeat them in the list.
		isInTables := n.Unsafe != nil
		n.add(r.Cases, !isInTables)
		n.HasUnsafeCases = isInTables && r.Cases.MostUrgentRow() <= judge.NotChecked
	}
	n.Printed = describePrinted(r, changedTables)
	if more := n.unsafeCells - len(n.Unsafe); more > 0 {
		n.MoreUnsafe = "The tables below mark " + spell.Count(more, "further such value") + "."
	}
	return n
}

// add adds a changed table, and reports whether it has a change to show. It may list its unsafe cells at the front.
func (n *noticeRun) add(c *judge.Comparison, listsUnsafe bool) bool {
	l := layout{Comparison: c, forPrint: true}
	t := l.table(PageCases)
	if t == nil {
		return false
	}
	parts := revisionTables(l, t)
	if c == c.Run.Cases && parts != nil {
		parts[0].ID = n.ID + "-cases"
	}
	for i := 0; i < len(parts) && listsUnsafe; i++ {
		for _, panel := range parts[i].Panels {
			for _, row := range panel.Rows {
				n.listUnsafe(parts[i], panel.Title, row)
			}
		}
	}
	n.Tables = append(n.Tables, parts...)
	return parts != nil
}

func (n *noticeRun) listUnsafe(t revisionTable, panel string, row revisionRow) {
	const mostListed = 25
	for i := range row.Cells {
		cell := &row.Cells[i]
		if cell.Class != judge.LessConservative.Name() && cell.Class != judge.NotChecked.Name() {
			continue
		}
		n.unsafeCells++
		if len(n.Unsafe) == mostListed {
			continue
		}
		where := []string{t.Conditions, panel}
		for at, label := range row.Labels {
			if label.Display != "" {
				where = append(where, t.RowHeads[at].Label+": "+label.Display)
			}
		}
		where = slices.DeleteFunc(append(where, t.Columns[i].Heads...), func(text string) bool { return text == "" })
		cell.ID = fmt.Sprint(n.ID, "-", n.unsafeCells)
		n.Unsafe = append(n.Unsafe, unsafeChange{Table: t.Title, Where: strings.Join(where, " · "), revisionCell: *cell})
	}
}

// hasOtherNotes reports whether a table's labels or footnotes changed, which its layout does not mark.
func hasOtherNotes(c *judge.Comparison) bool {
	return slices.ContainsFunc(slices.Concat(c.Kept[:judge.Removed]...), func(r judge.Row) bool {
		return slices.ContainsFunc(c.ChangedCells(r), func(x judge.Cell) bool { return x.Column().Output == nil })
	})
}

// describePrinted says whether any printed table changed, apart from the cases that no table prints.
func describePrinted(r *judge.Run, changed int) string {
	hasOtherCases := r.Cases != nil && r.Cases.Counts.Total() > 0
	printed := 0
	for _, c := range r.Tables {
		if c.IsTable && (!c.IsPrinted() || r.Tables[0].IsPrinted()) { // and no copy of one
			printed++
		}
	}
	var text string
	switch {
	case r.PrintsSchedule() && hasOtherCases:
		return "The printed schedule lists every case, so any change below in a column that it shows is a change of the schedule."
	case r.PrintsSchedule():
		return "The printed schedule did not change."
	case changed > 0:
		text = fmt.Sprintf("%d of %s changed.", changed, spell.Count(max(changed, printed), "printed table"))
	case r.Files != nil:
		text = "No table that both issues print changed."
	case printed == 0 && r.Urgency() != judge.Unchanged:
		return "The printed tables were not compared, only the cases."
	case r.HasOtherParts():
		return "No value in a printed table changed, but what the tables are to be built with did."
	default:
		text = "No printed table changed."
	}
	if changed == 0 && hasOtherCases && r.Files == nil {
		text += " The changes below are in cases or results that no table prints."
	}
	return text
}

// withoutPaths names the sides of a run in place of their folders.
func withoutPaths(r *judge.Run, text string) string {
	for side, name := range [...]string{oldSide: "the old issue", newSide: "the new issue"} {
		if s := r.Sources[side]; s != nil && strings.HasSuffix(text, " from "+s.Path) {
			return strings.TrimSuffix(text, s.Path) + name
		}
	}
	return text
}

var inputInCause = regexp.MustCompile(`^the (?:input|default of) (\w+) `)

// withLabel starts a cause with the label by which the catalog knows its input.
func withLabel(r *judge.Run, cause string) string {
	if name := inputInCause.FindStringSubmatch(cause); name != nil && r.Glossary.LookUp(name[1]).Input != nil {
		return r.Glossary.LookUp(name[1]).Input.Label + ": " + cause
	}
	return cause
}

func (n *noticeRun) shows(k judge.Kind) bool {
	return slices.ContainsFunc(n.Tables, func(t revisionTable) bool {
		return t.has(func(c revisionCell) bool { return c.Class == k.Name() })
	})
}
