package spec

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/caselist"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// A ListSurvey is the columns and the sheets that were seen in a list, even in one that is refused.
type ListSurvey = caselist.Survey

// list reads an axis written {file: ..., sheet: ..., encoding: ..., columns: {...}, keep: [...]}.
func (p *parser) list(e entry) grid.Axis {
	before := len(p.mistakes)
	axis := p.ownAxis(e.key)
	if l := p.readList(e.key, p.fields(e.value, axis.Name, "file", "sheet", "encoding", "columns", "keep")); l != nil {
		p.addListFields(l, &axis, e.key)
	}
	if len(p.mistakes) > before {
		p.broken[anyInput] = true
	}
	return axis
}

func (p *parser) readList(key *yaml.Node, given map[string]*yaml.Node) *caselist.List {
	name, ok := p.fileName(given["file"], "file")
	if !ok {
		return nil
	}
	content, err := p.Source.load(&p.Source.Lists, name, MaxListBytes)
	if err != nil {
		p.fail(given["file"], "file: %v", err)
		return nil
	}
	opt := caselist.Options{
		Axis: key.Value, Inputs: p.Grid.Inputs, Elsewhere: p.named, Keep: p.texts(given["keep"], "keep"),
		Sheet: p.text(given["sheet"], "sheet", ""), Progress: p.options.Progress,
	}
	if p.options.Survey != nil {
		opt.Survey = func(found ListSurvey) { p.options.Survey(key.Value, found) }
	}
	for _, e := range p.entries(given["columns"], "columns") {
		input, ok := p.scalar(e.value, "columns: "+e.key.Value)
		if !ok {
			return nil
		}
		opt.Mappings = append(opt.Mappings, caselist.Mapping{Heading: e.key.Value, Input: input})
	}
	if page := given["encoding"]; page != nil {
		opt.CodePage, err = tabular.CodePage(p.text(page, "encoding", ""))
		if err != nil {
			p.fail(page, "encoding: %v", err)
		}
	}
	l, errs := caselist.Read(p.ctx, p.Source.beside(name), content, opt)
	for _, err := range errs {
		p.failWith(key, err)
	}
	return l
}

// keysUnder returns the keys of the mappings under a node, at any depth.
func keysUnder(n *yaml.Node) (keys []string) {
	if n == nil {
		return nil
	}
	for i, child := range n.Content {
		if n.Kind == yaml.MappingNode && i%2 == 0 {
			keys = append(keys, child.Value)
		}
		keys = append(keys, keysUnder(child)...)
	}
	return keys
}

// addListFields makes a list's columns the fields of an axis.
func (p *parser) addListFields(l *caselist.List, axis *grid.Axis, key *yaml.Node) {
	axis.Fields, p.lists = l.Fields, append(p.lists, l)
	p.Warnings, p.Accounts = append(p.Warnings, l.Warnings...), append(p.Accounts, l.Account)
	for f := range axis.Fields {
		field := &axis.Fields[f]
		if field.Input == grid.NoInput {
			p.yield(field.Name)
		}
		if field.Input == grid.NoInput && field.Name != axis.Name && (p.reserved(field.Name) || p.origins[field.Name] != nil) {
			field.Name = axis.Name + "_" + field.Name // apart from the result column of that name
		}
		if field.Name != axis.Name {
			p.claim(field.Name, key)
		}
		p.named = append(p.named, field.Name)
	}
	p.chooseKeys(axis)
	p.locators[axis.Name] = func(point int, input string, err error) error {
		return l.Fault(point, slices.Index(p.Grid.Inputs.Names(), input), err)
	}
}

// given reports whether the spec gives an input, in some case at least.
func (p *parser) given(input string) bool { return p.origins[input] != nil }

// askAboutColumns warns of the lists' carried columns that could be inputs.
func (p *parser) askAboutColumns() {
	for _, l := range p.lists {
		p.Warnings = append(p.Warnings, l.Questions(p.Grid.Inputs, p.given)...)
	}
}

// unusedColumns returns what the refusal of a missing input says of the lists' carried columns. They are all listed
// only for the first such input.
func (p *parser) unusedColumns(input string, first bool) (text string) {
	for _, l := range p.lists {
		text += l.Unused(input, first)
	}
	return text
}

// chooseKeys settles what tells a list's rows apart: the first of the user's own
// columns that can, or else all the columns, or else a running number.
func (p *parser) chooseKeys(axis *grid.Axis) {
	distinct := func(fields []grid.Field) bool {
		seen := map[string]bool{}
		for point := range axis.Len() {
			var key strings.Builder
			for f := range fields {
				key.WriteString(compare.Parse(p.Grid.Text(&fields[f], point, units.US)).Identity() + "\x00")
			}
			if seen[key.String()] || key.Len() == 1 || p.ctx.Err() != nil {
				return false
			}
			seen[key.String()] = true
		}
		return true
	}
	for f, field := range axis.Fields {
		if field.Input == grid.NoInput && distinct(axis.Fields[f:f+1]) {
			axis.Fields[f].Key = true
			return
		}
	}
	if distinct(axis.Fields) {
		for f := range axis.Fields {
			axis.Fields[f].Key = true
		}
		return
	}
	numbers := grid.Field{Name: axis.Name + "_row", Input: grid.NoInput, Key: true}
	for point := range axis.Len() {
		numbers.Labels = append(numbers.Labels, strconv.Itoa(point+1))
	}
	axis.Fields = slices.Insert(axis.Fields, 0, numbers)
}
