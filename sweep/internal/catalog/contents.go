package catalog

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/table"
)

// A family is an entry of the contents: a plain list of tables, or a finder for the many tables of one layout.
type family struct {
	List   []*tableSection
	Finder *finder
}

// A finder leads from the values of a layout's sheet axes to a table's number. The last axis runs across.
type finder struct {
	Title   string
	Heads   []table.Head // of the rows
	Across  string
	Columns []string
	Rows    []finderRow
}

type finderRow struct {
	Labels []table.Label
	Tables []*tableSection // by column; nil where there is none
}

func contentsOf(sections []*tableSection) (families []family) {
	for start, end := 0, 0; start < len(sections); start = end {
		for end < len(sections) && sections[end].Layout == sections[start].Layout {
			end++
		}
		switch f := newFinder(sections[start:end]); {
		case f != nil:
			families = append(families, family{Finder: f})
		case len(families) > 0 && families[len(families)-1].Finder == nil:
			last := &families[len(families)-1]
			last.List = append(last.List, sections[start:end]...)
		default:
			families = append(families, family{List: slices.Clone(sections[start:end])})
		}
	}
	return families
}

// newFinder returns nil for tables that are better listed.
func newFinder(sections []*tableSection) *finder {
	const fewestTables, mostColumns = 12, 10
	first, last := sections[0], len(sections[0].SheetHeads)-1
	if len(sections) < fewestTables || last < 1 || first.Number == "" {
		return nil
	}
	var shown []string
	for _, head := range valueHeads(first.Table) {
		shown = append(shown, head.Label)
	}
	f := &finder{Title: strings.Join(shown, ", "), Heads: first.SheetHeads[:last], Across: first.SheetHeads[last].Label}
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
			f.Rows = append(f.Rows, finderRow{s.SheetLabels[:last], make([]*tableSection, len(f.Columns))})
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
