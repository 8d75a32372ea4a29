package serve

import (
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/words"
)

// tables returns each table's title, values and arrangement. A spec that has none is offered one.
func (f *form) tables() (sections []section) {
	paths := tablePaths(f.base)
	if paths == nil {
		paths = [][]string{{"tables"}}
	}
	for n, table := range paths {
		s := section{ID: "table-" + strconv.Itoa(n)}
		s.Title = strings.TrimSpace("Layout of the table " + f.base.Text(under(table, "name")...))
		if f.doc.Get(table...) == nil {
			s.Note = "Tick a result to lay it out as a table."
		} else {
			title := f.text("Title", "It may hold {axis} for an axis that makes separate tables.", under(table, "title")...)
			title.Wide = true
			s.Fields = append(f.placements(n, table), title)
		}
		s.Fields = append(s.Fields, f.ticks("Results in each cell", "", f.results(), under(table, "value")...))
		sections = append(sections, s)
	}
	return sections
}

func (f *form) placements(n int, table []string) (fields []*field) {
	axes := siteAxes(f.doc)
	for _, place := range places { // a table may also place the inputs within a linked axis
		for _, axis := range f.doc.Texts(under(table, place.Value)...) {
			if spell.Index(axis, axes) < 0 {
				axes = append(axes, axis)
			}
		}
	}
	for _, axis := range axes {
		fields = append(fields, &field{
			Name: target{placeEdit, []string{strconv.Itoa(n), axis}}.String(), Label: f.axisLabel(axis),
			Options: choose(append(slices.Clone(places), option{Label: "Not placed"}), placeOf(f.doc, table, axis)),
			Help:    "Where this axis stands. Of several in one place, the last that you move there is the innermost.",
		})
	}
	return fields
}

// results returns what a table's cell can show.
func (f *form) results() (options []option) {
	for _, out := range f.model.Outputs() {
		options = append(options, option{Value: out.Name, Label: out.Label})
	}
	own := slices.Concat(f.doc.Texts("choose", "over"), f.doc.Keys("derive"))
	for _, input := range f.doc.Texts("limits") {
		own = append(own, "limit_"+input)
	}
	if f.doc.Get("types") != nil {
		own = append(own, "type")
	}
	for _, name := range own {
		if !slices.ContainsFunc(options, func(o option) bool { return o.Value == name }) {
			options = append(options, option{Value: name, Label: words.Label(name)})
		}
	}
	return options
}
