package serve

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/inputgroups"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

// A form makes the fields of a draft from its model's declarations and its spec's text.
type form struct {
	draftState
	model    *engine.Model
	inputs   engine.Inputs
	system   units.System
	basis    engine.Basis
	schedule bool     // the spec reads a list
	listed   []string // the inputs that the list gives
}

func newForm(state draftState, model *engine.Model) *form {
	return &form{
		draftState: state, model: model, inputs: model.Inputs(), system: systemNamed(state.doc.Text("units")),
		basis: basisOf(state.doc.Text("set", engine.BasisName)), schedule: listAxis(state.doc) != "",
	}
}

// sections returns the whole form, but for a list's columns.
func (f *form) sections() []section {
	inputs, queries := f.inputSections(), []section{f.prices(), f.envelope(), f.types()}
	if f.schedule {
		return slices.Concat(inputs, f.linkedSections(), queries)
	}
	return slices.Concat(inputs[:1], f.linkedSections(), queries, f.tables(), inputs[1:])
}

// inputSections returns the inputs: first those that the spec gives or must give, and then the others by group.
// A field stays where it is while it is edited, since only the saved text decides.
func (f *form) inputSections() []section {
	first := section{ID: "given", Title: "Values and axes", Open: true, Note: "An input with several values is an axis."}
	if f.schedule {
		first.Title, first.Note = "What all the sites share", ""
	}
	var others []section
	var axes, fixed []*field
	for group, inputs := range inputgroups.Of(f.model) {
		s := section{ID: "group-" + strconv.Itoa(group), Title: inputgroups.Group(group).String()}
		for _, in := range inputs {
			isGiven := f.doc.Get("set", in.Name) != nil || f.doc.Get("grid", in.Name) != nil
			switch {
			case !isGiven && (slices.Contains(f.listed, in.Name) || f.isLinked(in.Name) || f.base.Get("envelope", "bands", in.Name) != nil):
			case f.base.Get("grid", in.Name) != nil:
				axes = append(axes, f.input(in))
			case f.base.Get("set", in.Name) != nil || group == int(inputgroups.Required):
				fixed = append(fixed, f.input(in))
			default:
				s.Fields = append(s.Fields, f.input(in))
			}
		}
		others = append(others, s)
	}
	first.Fields = slices.Concat(axes, fixed)
	return append([]section{first}, others...)
}

func (f *form) input(in engine.Input) *field {
	onGrid := f.doc.Get("grid", in.Name)
	made := inputField(in, f.doc.Text("set", in.Name), f.basis, f.system)
	if onGrid != nil || !f.schedule {
		made = valuesField(in, cmp.Or(onGrid, f.doc.Get("set", in.Name)), f.basis, f.system)
	}
	made.Name = target{inputEdit, []string{in.Name}}.String()
	made.paths = [][]string{{"set", in.Name}, {"grid", in.Name}}
	return made
}

// linkedAxes returns the axes whose names each set several inputs.
func (f *form) linkedAxes() []string {
	return slices.DeleteFunc(f.base.Keys("grid"), func(axis string) bool {
		_, notInput := f.inputs.Find(axis)
		return notInput == nil || f.base.Key("grid", axis, "file") != nil
	})
}

func (f *form) isLinked(input string) bool {
	return slices.ContainsFunc(f.linkedAxes(), func(axis string) bool {
		return slices.ContainsFunc(f.base.Keys("grid", axis), func(name string) bool {
			return f.base.Get("grid", axis, name, input) != nil
		})
	})
}

// linkedSections returns a field for each value under each name of those axes, prices among them.
func (f *form) linkedSections() (sections []section) {
	for n, axis := range f.linkedAxes() {
		s := section{ID: "linked-" + strconv.Itoa(n), Title: "Axis: " + words.Spaced(axis)}
		for _, name := range f.base.Keys("grid", axis) {
			for _, key := range f.base.Keys("grid", axis, name) {
				path := []string{"grid", axis, name, key}
				made := &field{Label: words.Label(key), Value: f.doc.Text(path...), Help: "A number of your own."}
				if i, err := f.inputs.Find(key); err == nil {
					made = valuesField(f.inputs[i], f.doc.Get(path...), f.basis, f.system)
				}
				made.Name, made.Label, made.paths = target{valuesEdit, path}.String(), name+": "+made.Label, [][]string{path}
				s.Fields = append(s.Fields, made)
			}
		}
		sections = append(sections, s)
	}
	return sections
}

// text returns the field for one text of the spec.
func (f *form) text(label, help string, path ...string) *field {
	t := target{textEdit, path}
	made := &field{Name: t.String(), Label: label, Help: help, Value: f.doc.Text(path...), paths: [][]string{path}}
	for _, e := range f.edits { // it may be waiting for another field, without which its key is left out
		if e.String() == made.Name && made.Value == "" {
			made.Value = e.text()
		}
	}
	return made
}

// menu returns the field for one of some names.
func (f *form) menu(label, help string, options []option, path ...string) *field {
	made := f.text(label, help, path...)
	made.Options, made.Value = choose(append([]option{{Label: "–"}}, options...), made.Value), ""
	return made
}

// ticks returns the field for a list of names.
func (f *form) ticks(label, help string, options []option, path ...string) *field {
	return &field{
		Name: target{namesEdit, path}.String(), Label: label, Help: help, Ticks: true, Wide: true,
		Options: choose(options, f.doc.Texts(path...)...), paths: [][]string{path},
	}
}

func (f *form) titleBlock() section {
	s := section{ID: "title-block", Title: "Title block", Fields: []*field{
		f.text("Title", "Heads every document.", "title"),
		f.text("Issued by", "Your firm, which heads every document with its logo.", "producer"),
	}}
	for _, line := range [][2]string{
		{"name", "Project"}, {"number", "Job number"}, {"client", "Client"}, {"prepared_by", "Prepared by"},
		{"checked_by", "Checked by"}, {"revision", "Revision"}, {"date", "Date"},
	} {
		s.Fields = append(s.Fields, f.text(line[1], "Printed as you write it. Left blank, it can be filled in by pen.", "project", line[0]))
	}
	return s
}

// prices returns the spec's formulas, or a blank one for a cost if it has none.
func (f *form) prices() section {
	var quantities []string
	for _, out := range f.model.Outputs() {
		quantities = append(quantities, out.Column(units.US))
	}
	help := "Arithmetic on numbers and results, always in US units: " + strings.Join(quantities, ", ") + "."
	s := section{ID: "prices", Title: "Prices and formulas"}
	names := f.base.Keys("derive")
	if names == nil {
		names = []string{"cost"}
	}
	for _, name := range names {
		path := []string{"derive", name}
		if n := f.base.Get(path...); n != nil && n.Kind == yaml.MappingNode {
			path = append(path, "formula")
		}
		made := f.text(cmp.Or(f.base.Text("derive", name, "label"), words.Label(name)), help, path...)
		made.Wide, made.paths = true, [][]string{path[:2]}
		s.Fields = append(s.Fields, made)
	}
	return s
}

// axisLabel returns what the pages call an axis.
func (f *form) axisLabel(axis string) string {
	if i, err := f.inputs.Find(axis); err == nil {
		return f.inputs[i].Label
	}
	return words.Label(axis)
}

func (f *form) envelope() section {
	s := section{ID: "envelope", Title: "Envelope", Note: "One design that passes over a range of conditions."}
	var axes []option
	var bands []*field
	for _, axis := range f.doc.Keys("grid") {
		if spell.Index(axis, f.doc.Texts("choose", "over")) >= 0 || axis == listAxis(f.doc) {
			continue
		}
		axes = append(axes, option{Value: axis, Label: f.axisLabel(axis)})
		if i, err := f.inputs.Find(axis); err == nil && f.inputs[i].Choices() == nil {
			bands = append(bands, f.bands(f.inputs[i]))
		}
	}
	for _, banded := range f.base.Keys("envelope", "bands") { // an input may have bands and no other values
		if i, err := f.inputs.Find(banded); err == nil && f.doc.Get("grid", banded) == nil {
			bands = append(bands, f.bands(f.inputs[i]))
		}
	}
	if axes != nil {
		const help = "Each design passes at every value of the ticked axes, which then leave the tables."
		s.Fields = []*field{f.ticks("Cover every value of", help, axes, "envelope", "over")}
	}
	s.Fields = append(s.Fields, bands...)
	return s
}

func (f *form) bands(in engine.Input) *field {
	path := []string{"envelope", "bands", in.Name}
	var texts []string
	bands := yamledit.Items(f.doc.Get(path...))
	if len(bands) == 2 && bands[0].Kind == yaml.ScalarNode { // one, without outer brackets
		bands = []*yaml.Node{f.doc.Get(path...)}
	}
	for _, band := range bands {
		texts = append(texts, strings.ReplaceAll(shownValues(in, band, f.system), ", ", " to "))
	}
	return &field{
		Name: target{bandsEdit, path}.String(), Label: in.Label + ", in bands", Value: strings.Join(texts, ", "),
		Unit: in.Unit.In(f.system).String(), paths: [][]string{path},
		Help: "One design for each band, which passes throughout it. Write them as 3.5 to 5, 5 to 8.",
	}
}

func (f *form) types() section {
	var columns []option
	for _, name := range f.doc.Keys("derive") {
		columns = append(columns, option{Value: name, Label: words.Label(name)})
	}
	for _, out := range f.model.Outputs() {
		if out.Kind != engine.KindFlag {
			columns = append(columns, option{Value: out.Column(units.US), Label: out.Label})
		}
	}
	least := f.menu("For the least", "The result whose total over the sites is to be least.", columns, "types", "least")
	s := section{ID: "types", Title: "Standard types", Note: "A few designs that serve all the sites.", Fields: []*field{
		f.text("Number of types", "The most designs to build. Left blank, each site gets its own.", "types", "count"), least,
	}}
	if f.schedule {
		const help = "The heading of a column of your list that says how many there are of each site."
		s.Fields = append(s.Fields, f.text("Quantity column", help, "types", "weight"))
	}
	return s
}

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
