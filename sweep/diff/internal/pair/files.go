package pair

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// Cases returns the files of two sources that may hold their cases, or the two that were named. It reports false if
// there are none.
func Cases(sources [2]*read.Source) ([2]*read.File, bool) {
	a, b := sources[oldSide], sources[newSide]
	switch {
	case len(a.Files) == 0 || len(b.Files) == 0:
		return [2]*read.File{}, false
	case a.IsSingle || b.IsSingle:
		return [2]*read.File{counterpart(a, b), counterpart(b, a)}, true
	}
	return [2]*read.File{a.Files[0], b.Files[0]}, a.HasCases() && b.HasCases()
}

// counterpart returns the file to compare with the other source's: the table of the same name, or else the first.
func counterpart(s, other *read.Source) *read.File {
	sameName := func(f *read.File) bool { return other.IsSingle && path.Base(f.Name) == other.Files[0].Name }
	return s.Files[max(0, slices.IndexFunc(s.Files, sameName))]
}

// Files pairs the files of two folders, other than cases that both have. A file without a counterpart is paired with nil.
func Files(sources [2]*read.Source, g *read.Glossary, b *Basis) (pairs [][2]*read.File, doubts []string) {
	var files [2][]*read.File
	for side, s := range sources {
		// A run written without CSV files has not lost its tables.
		if len(s.Files) == 0 || s.IsSingle || s.IsWithoutCSV() {
			return nil, nil
		}
		files[side] = s.Files
		if sources[oldSide].HasCases() && sources[newSide].HasCases() {
			files[side] = s.Files[1:]
		}
	}
	bothListed := sources[oldSide].Manifest != nil && sources[newSide].Manifest != nil
	hasValues := bothListed && sources[oldSide].Manifest.Grid != nil && sources[newSide].Manifest.Grid != nil
	ids := identities{}
	// listed makes a key of a table's points on its sheet axes, and of something else that run.json says of it.
	listed := func(loosely bool, also func(int, *read.File) string) func(int, *read.File) string {
		return func(side int, f *read.File) string {
			if f.Table == nil {
				return ""
			}
			return also(side, f) + b.pointsID(side, g.Points(f.Table.Sheet...), ids, loosely)
		}
	}
	layout := func(_ int, f *read.File) string { return f.Table.Layout }
	content := func(side int, f *read.File) string {
		id := b.pointsID(side, g.Points(f.Table.Where...), ids, true) + inputNames(g, slices.Concat(f.Table.Panels, f.Table.Rows))
		if hasValues {
			id += inputNames(g, f.Table.Columns) + inputNames(g, f.Table.Values)
		}
		return id
	}
	contentAndTitle := func(side int, f *read.File) string { return content(side, f) + f.Table.Title }
	name := func(_ int, f *read.File) string {
		if f.Table != nil && bothListed {
			return "" // run.json has the last word, for a name changes with the table's number and its units
		}
		return f.Name
	}
	pairs = byKeys(files, listed(false, layout), name, listed(true, layout), listed(true, contentAndTitle), listed(true, content))
	lost, gained := findUnaccounted(unpaired(pairs), func(lost, gained *read.File) bool {
		return lost.Table != nil && gained.Table != nil && lost.Table.Layout == gained.Table.Layout &&
			differOnAnAxis(g.Points(lost.Table.Sheet...), g.Points(gained.Table.Sheet...))
	})
	if lost != nil {
		doubts = append(doubts, tablesDoubt(path.Base(lost.Name), path.Base(gained.Name)))
	}
	return pairs, doubts
}

// inputNames returns the names of some headings, with a blank for each of the user's own, which may be renamed.
func inputNames(g *read.Glossary, headings []string) (names string) {
	for _, heading := range headings {
		names += "\x00"
		if m := g.LookUp(heading); !m.IsOwn() {
			names += m.Name
		}
	}
	return names
}

func tablesDoubt(lost, gained string) string {
	return fmt.Sprintf("some tables are gone and others are new, such as %s and %s, and they are not plainly for other sites",
		lost, gained)
}

// PrintedTables pairs the tables of two workbooks by their titles and captions, and then by their sheets' names. A
// number may pass to another table when cases come or go. Workbooks that should be the same are paired to the last.
func PrintedTables(books [2]*read.Workbook, b *Basis, shouldBeSame bool) (pairs [][2]*read.PrintedTable, doubts []string) {
	renamed := func(side int, text string) string {
		if side == oldSide {
			return b.names(true).Translate(text)
		}
		return text
	}
	heading := func(_ int, t *read.PrintedTable) string { return t.BareTitle() + "\x00" + t.PlainCaption() }
	// The values in a caption, without the names of their axes.
	values := func(side int, t *read.PrintedTable) (id string) {
		for part := range strings.SplitSeq(t.PlainCaption(), " · ") {
			if _, value, found := strings.Cut(part, ": "); found {
				part = value
			}
			id += "\x00" + renamed(side, part)
		}
		return id
	}
	valuesAndTitle := func(side int, t *read.PrintedTable) string { return t.BareTitle() + values(side, t) }
	valuesAndHeads := func(side int, t *read.PrintedTable) string { return values(side, t) + renamed(side, t.Heads()) }
	tab := func(_ int, t *read.PrintedTable) string {
		if b.HasSameCases || t.HasOwnTab() {
			return t.Tab
		}
		return ""
	}
	uniqueTitle := func(side int, t *read.PrintedTable) string {
		hasTitle := func(other *read.PrintedTable) bool { return other != t && other.BareTitle() == t.BareTitle() }
		if slices.ContainsFunc(books[side].Tables, hasTitle) {
			return ""
		}
		return t.BareTitle()
	}
	keys := []func(int, *read.PrintedTable) string{heading, valuesAndTitle, tab, uniqueTitle, valuesAndHeads, values}
	if shouldBeSame {
		keys = append(keys, func(int, *read.PrintedTable) string { return "any that is left, in their order" })
	}
	pairs = byKeys([2][]*read.PrintedTable{books[oldSide].Tables, books[newSide].Tables}, keys...)
	lost, gained := findUnaccounted(unpaired(pairs), func(lost, gained *read.PrintedTable) bool {
		sameAxis := func(a, b read.Condition) bool { return a.Name == b.Name }
		return b.HasOtherSites && slices.EqualFunc(lost.Conditions(), gained.Conditions(), sameAxis)
	})
	if lost != nil {
		doubts = append(doubts, tablesDoubt(lost.Place, gained.Place))
	}
	return pairs, doubts
}
