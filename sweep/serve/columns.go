package serve

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/caselist"
	"github.com/designtab/designtab/sweep/spec"
)

// A listView is a schedule's list: its file, and how each of its columns was read.
type listView struct {
	File    string
	Sheet   *field // nil unless the workbook has several
	Columns []columnView
	Blank   int // how many more columns of inputs have nothing in them
}

// Doubts returns how many columns the user has yet to settle.
func (l listView) Doubts() (count int) {
	for _, c := range l.Columns {
		if c.Doubt != "" {
			count++
		}
	}
	return count
}

type columnView struct {
	Heading, Examples string
	Used              bool
	Doubt             string
	Menu              *field
}

// list describes the draft's list from what the reader saw of it, and notes which inputs it gives.
func (f *form) list(survey spec.ListSurvey) *listView {
	axis := listAxis(f.doc)
	view := &listView{File: f.doc.Text("grid", axis, "file")}
	if len(survey.Sheets) > 1 {
		var sheets []option
		for _, name := range survey.Sheets {
			sheets = append(sheets, option{Value: name, Label: name})
		}
		view.Sheet = f.menu("Sheet", "The sheet of the workbook that lists the sites.", sheets, "grid", axis, "sheet")
	}
	var headings []string
	for _, c := range survey.Columns {
		headings = append(headings, c.Heading)
		if c.Input != "" && len(c.Examples) > 0 {
			f.listed = append(f.listed, c.Input)
		}
	}
	for _, c := range survey.Columns {
		if c.Input != "" && len(c.Examples) == 0 && f.doc.Get("grid", axis, "columns", c.Heading) == nil {
			view.Blank++
			continue
		}
		view.Columns = append(view.Columns, f.column(axis, c))
	}
	for _, mapped := range f.doc.Keys("grid", axis, "columns") {
		isPresent := func(heading string) bool { return strings.HasPrefix(spell.Fold(heading), spell.Fold(mapped)) }
		if len(headings) > 0 && !slices.ContainsFunc(headings, isPresent) {
			stale := f.column(axis, caselist.Column{Heading: mapped, HasUnit: true})
			stale.Doubt, stale.Menu.Options[0].Label = "This list has no such column.", "Forget it"
			view.Columns = append(view.Columns, stale)
		}
	}
	return view
}

func (f *form) column(axis string, c caselist.Column) columnView {
	view := columnView{Heading: c.Heading, Examples: strings.Join(c.Examples, " · "), Used: c.Input != ""}
	settled := f.doc.Text("grid", axis, "columns", c.Heading)
	if spell.Index(c.Heading, f.doc.Texts("grid", axis, "keep")) >= 0 {
		settled = keepColumn
	}
	open := c.Open(f.inputs, f.isGiven)
	if len(open) > 0 && settled == "" {
		view.Doubt = "Not used yet. Is it " + labelsOf(f.inputs, open[:min(len(open), 2)]) + "?"
	}
	automatic := option{Label: "Only carried"}
	switch {
	case settled != "":
		automatic.Label = "Go by its heading"
	case view.Used:
		automatic.Label = f.axisLabel(c.Input)
	case view.Doubt != "":
		automatic.Label = "Choose…"
	}
	options := []option{automatic, {Value: keepColumn, Label: "A column of my own"}}
	others := slices.DeleteFunc(f.inputs.Names(), func(name string) bool { return slices.Contains(open, name) })
	for _, name := range slices.Concat(open, others) {
		options = append(options, f.meanings(name, c.HasUnit)...)
	}
	view.Menu = &field{
		Name: target{columnEdit, []string{axis, c.Heading}}.String(), Label: "What “" + c.Heading + "” is",
		Options: choose(options, settled),
	}
	return view
}

// meanings returns the options that make a column an input: one for each system, if its heading has no unit.
func (f *form) meanings(name string, hasUnit bool) []option {
	i, _ := f.inputs.Find(name) // it is one of their names
	in := f.inputs[i]
	if hasUnit || in.Unit == units.None {
		return []option{{Value: name, Label: in.Label}}
	}
	var options []option
	for _, system := range []units.System{f.system, units.SI - f.system} {
		options = append(options, option{Value: name + " (" + in.Unit.In(system).String() + ")", Label: in.Heading(system)})
	}
	return slices.Compact(options)
}

func (f *form) isGiven(input string) bool {
	return f.doc.Get("set", input) != nil || f.doc.Get("grid", input) != nil ||
		slices.Contains(f.listed, input) || f.isLinked(input)
}
