package spec

import (
	"errors"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A link is what one name gives one field: some values of an input, or a number of the user's own.
type link struct {
	field  int
	values []engine.Value
	label  string
}

// linked reads an axis whose names each set several inputs. A name that gives an input
// several values is a grid of its own, and the axis is then the union of those grids.
func (p *parser) linked(e entry) grid.Axis {
	axis := p.ownAxis(e.key)
	names := p.entries(e.value, axis.Name)
	if len(names) == 0 {
		p.fail(e.value, "%s has no values; list at least one", axis.Name)
	}
	axis.Fields = []grid.Field{{Name: axis.Name, Input: grid.NoInput, Key: true}}
	links := make([][]link, len(names))
	for n, name := range names {
		for _, e := range p.entries(name.value, axis.Name+": "+name.key.Value) {
			if l, ok := p.link(&axis, e); ok {
				links[n] = append(links[n], l)
			}
		}
	}
	var nameOf []*yaml.Node // by point
	for n, name := range names {
		count := 1
		for _, l := range links[n] {
			count = min(count*max(1, len(l.values)), maxAxisLength+1)
		}
		p.points += count
		if len(nameOf)+count > maxAxisLength || p.points > maxAxisPoints {
			p.fail(name.key, "%s: %s takes the axis past the limit of %s values (%s on all axes); use fewer",
				axis.Name, name.key.Value, units.Readable(maxAxisLength), units.Readable(maxAxisPoints))
			break
		}
		addPoints(&axis, p.text(name.key, axis.Name, ""), links[n], count)
		nameOf = append(nameOf, slices.Repeat([]*yaml.Node{name.key}, count)...)
	}
	p.locators[axis.Name] = func(point int, _ string, err error) error {
		key := nameOf[min(point, len(nameOf)-1)]
		return errors.New(p.where(key) + axis.Name + ": " + key.Value + ": " + err.Error())
	}
	return axis
}

// link reads one entry under a name, and adds its field to the axis if that is new.
func (p *parser) link(axis *grid.Axis, e entry) (l link, ok bool) {
	field := grid.Field{Name: e.key.Value, Input: grid.NoInput}
	if p.ownNumber(e.key.Value) {
		l.label, ok = p.scalar(e.value, field.Name)
		if !ok {
			return l, false
		}
	} else {
		field.Input, ok = p.input(e.key)
		if !ok {
			return l, false
		}
		in := p.Grid.Inputs[field.Input]
		field.Name = in.Name
		l.values, ok = p.values(e.value, in)
		if !ok {
			l.values = []engine.Value{{}}
		}
	}
	l.field = slices.IndexFunc(axis.Fields[1:], func(f grid.Field) bool { return f.Name == field.Name }) + 1
	if l.field == 0 {
		l.field, axis.Fields = len(axis.Fields), append(axis.Fields, field)
		p.claim(field.Name, e.key)
	}
	axis.Fields[l.field].Key = axis.Fields[l.field].Key || len(l.values) > 1
	return l, true
}

// ownNumber reports whether a name is no input but a number of the user's own, such as a price. It is if a formula uses it.
func (p *parser) ownNumber(name string) bool {
	if !slices.Contains(p.formulaWords, name) || spell.Index(name, p.Grid.Inputs.Names()) >= 0 {
		return false
	}
	p.yield(name)
	return !p.reserved(name)
}

// addPoints adds the count combinations of one name's links, with the first changing slowest.
func addPoints(axis *grid.Axis, name string, links []link, count int) {
	start := len(axis.Fields[0].Labels)
	for f := range axis.Fields {
		if field := &axis.Fields[f]; field.Input == grid.NoInput {
			field.Labels = append(field.Labels, make([]string, count)...)
		} else {
			field.Values = append(field.Values, make([]engine.Value, count)...)
		}
	}
	for i := range count {
		axis.Fields[0].Labels[start+i] = name
		rest := i
		for _, l := range slices.Backward(links) {
			if field := &axis.Fields[l.field]; field.Input == grid.NoInput {
				field.Labels[start+i] = l.label
			} else {
				field.Values[start+i], rest = l.values[rest%len(l.values)], rest/len(l.values)
			}
		}
	}
}
