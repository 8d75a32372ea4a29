package serve

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

// places are the keys by which a table lays out an axis.
var places = []option{
	{Value: "rows", Label: "Rows"}, {Value: "columns", Label: "Columns"},
	{Value: "panels", Label: "Blocks of rows"}, {Value: "sheets", Label: "Separate tables"},
}

// tablePaths returns the path of each of a spec's tables. One alone may stand without a list.
func tablePaths(doc *yamledit.Document) (paths [][]string) {
	tables := doc.Get("tables")
	if tables != nil && tables.Kind == yaml.MappingNode {
		return [][]string{{"tables"}}
	}
	for i := range yamledit.Items(tables) {
		paths = append(paths, []string{"tables", strconv.Itoa(i)})
	}
	return paths
}

// under returns a longer path.
func under(path []string, keys ...string) []string { return slices.Concat(path, keys) }

// siteAxes returns the axes that a table can place: those whose points are not settled within each of its cells.
func siteAxes(doc *yamledit.Document) []string {
	settled := slices.Concat(doc.Texts("choose", "over"), doc.Texts("envelope", "over"))
	axes := doc.Keys("grid")
	for _, banded := range doc.Keys("envelope", "bands") {
		if spell.Index(banded, axes) < 0 {
			axes = append(axes, banded)
		}
	}
	return slices.DeleteFunc(axes, func(axis string) bool {
		return spell.Index(axis, settled) >= 0 || (doc.Get("grid", axis) == nil && doc.Get("envelope", "bands", axis) == nil)
	})
}

// placeOf returns the key under which a table has an axis, or "".
func placeOf(doc *yamledit.Document, table []string, axis string) string {
	for _, place := range places {
		if spell.Index(axis, doc.Texts(under(table, place.Value)...)) >= 0 {
			return place.Value
		}
	}
	return ""
}

// arrangeTables keeps the tables in step with the axes, and then moves the axes that the user has placed.
func (ed *editor) arrangeTables(edits []edit) {
	before, now := siteAxes(ed.base), siteAxes(ed.Document)
	if ed.base.Get("tables") == nil { // the form offers a first table, which is there while it has a value
		before = nil
		if ed.Get("tables", "value") == nil {
			ed.set(nil, "tables")
			return
		}
		ed.set(yamledit.Scalar("table"), "tables", "name")
	}
	for n, table := range tablePaths(ed.Document) {
		for _, axis := range before {
			if spell.Index(axis, now) < 0 {
				ed.place(table, axis, "")
			}
		}
		for _, axis := range now {
			if spell.Index(axis, before) < 0 && placeOf(ed.Document, table, axis) == "" {
				ed.place(table, axis, ed.emptiestPlace(table))
			}
		}
		for _, e := range edits {
			if e.kind != placeEdit || e.path[0] != strconv.Itoa(n) {
				continue
			}
			if axis := e.path[1]; spell.Index(axis, now) >= 0 || placeOf(ed.Document, table, axis) != "" {
				ed.place(table, axis, e.text())
			}
		}
	}
}

func (ed *editor) emptiestPlace(table []string) string {
	for _, place := range []string{"rows", "columns"} {
		if ed.Get(under(table, place)...) == nil {
			return place
		}
	}
	return "panels"
}

// place moves an axis to the end of one of a table's places, or to none.
func (ed *editor) place(table []string, axis, to string) {
	for _, place := range places {
		path := under(table, place.Value)
		axes := without(ed.Texts(path...), axis)
		if place.Value == to {
			axes = append(axes, axis)
		}
		ed.setNames(axes, path...)
	}
	if title := under(table, "title"); to != "sheets" && strings.Contains(ed.Text(title...), "{"+axis+"}") {
		ed.set(scalarOrNone(withoutPlaceholder(ed.Text(title...), "{"+axis+"}")), title...)
	}
	if chart := under(table, "chart"); spell.Fold(ed.Text(chart...)) == spell.Fold(axis) && to != "rows" && to != "columns" {
		ed.set(nil, chart...)
	}
}

// withoutPlaceholder returns a title without the clause that holds a placeholder. Of its first clause it keeps the rest.
func withoutPlaceholder(title, placeholder string) string {
	clauses := strings.Split(title, ", ")
	others := slices.DeleteFunc(clauses[1:], func(clause string) bool { return strings.Contains(clause, placeholder) })
	first := strings.Join(strings.Fields(strings.ReplaceAll(clauses[0], placeholder, "")), " ")
	return strings.TrimPrefix(strings.Join(append([]string{first}, others...), ", "), ", ")
}
