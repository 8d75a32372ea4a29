package serve

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/inputgroups"
	"github.com/designtab/designtab/sweep/internal/words"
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
