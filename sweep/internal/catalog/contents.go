package catalog

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/table"
)

// A contentsEntry is an entry of the contents: a plain list of tables, or a tableIndex for the many tables of one layout.
type contentsEntry struct {
	List  []*tableSection
	Index *tableIndex
}

// A tableIndex leads from the values of a layout's sheet axes to a table's number. The last axis runs across.
type tableIndex struct {
	Title   string
	Heads   []table.Head // of the rows
	Across  string
	Columns []string
	Rows    []tableIndexRow
}

type tableIndexRow struct {
	Labels []table.Label
	Tables []*tableSection // by column; nil where there is none
}

func contentsOf(sections []*tableSection) (entries []contentsEntry) {
	for start, end := 0, 0; start < len(sections); start = end {
		for end < len(sections) && sections[end].Layout == sections[start].Layout {
			end++
		}
		switch f := newTableIndex(sections[start:end]); {
		case f != nil:
			entries = append(entries, contentsEntry{Index: f})
		case len(entries) > 0 && entries[len(entries)-1].Index == nil:
			last := &entries[len(entries)-1]
			last.List = append(last.List, sections[start:end]...)
		default:
			entries = append(entries, contentsEntry{List: slices.Clone(sections[start:end])})
		}
	}
	return entries
}

// newTableIndex returns nil for tables that are better listed.
func newTableIndex(sections []*tableSection) *tableIndex {
	const fewestTables, mostColumns = 12, 10
	first, last := sections[0], len(sections[0].SheetHeads)-1
	if len(sections) < fewestTables || last < 1 || first.Number == "" {
		return nil
	}
	var shown []string
	for _, head := range valueHeads(first.Table) {
		shown = append(shown, head.Label)
	}
	f := &tableIndex{Title: strings.Join(shown, ", "), Heads: first.SheetHeads[:last], Across: first.SheetHeads[last].Label}
	for _, s := range sections {
		if text := s.SheetLabels[last].Display; !slices.Contains(f.Columns, text) {
			f.Columns = append(f.Columns, text)
		}
	}
	if len(f.Columns) > mostColumns {
		return nil
	}
	for _, s := range sections {
		if len(f.Rows) == 0 || !slices.Equal(f.Rows[len(f.Rows)-1].Labels, s.SheetLabels[:last]) {
			f.Rows = append(f.Rows, tableIndexRow{s.SheetLabels[:last], make([]*tableSection, len(f.Columns))})
		}
		f.Rows[len(f.Rows)-1].Tables[slices.Index(f.Columns, s.SheetLabels[last].Display)] = s
	}
	return f
}

// valueHeads returns the heads of the outputs that a table shows side by side for each case.
func valueHeads(t *table.Table) (heads []table.Head) {
	for _, c := range t.Columns {
		if c.Key != t.Columns[0].Key {
			break
		}
		heads = append(heads, c.Output)
	}
	return heads
}
