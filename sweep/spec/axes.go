package spec

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// An errorLocator puts an error at the place where a point of an axis is written.
type errorLocator func(point int, input string, err error) error

// fixed reads the key set.
func (p *parser) fixed(n *yaml.Node) {
	for _, e := range p.entries(n, "set") {
		i, ok := p.input(e.key)
		if !ok {
			continue
		}
		in := p.Grid.Inputs[i]
		p.claim(in.Name, e.key)
		if e.value.Kind == yaml.SequenceNode || e.value.Kind == yaml.MappingNode {
			p.fail(e.value, "%s: set takes one value; move it to grid for several", in.Name)
			p.broken[in.Name] = true
			continue
		}
		p.Grid.Fixed[i], ok = p.value(e.value, in)
		p.broken[in.Name] = p.broken[in.Name] || !ok
	}
}

// input returns the input that a key names. A misspelt one is not reported as missing too.
func (p *parser) input(key *yaml.Node) (int, bool) {
	i, err := p.Grid.Inputs.Find(key.Value)
	if err != nil {
		p.fail(key, "%v (designtab describe %s lists them)", err, p.Grid.Model.Name)
		p.broken[key.Value], p.broken[spell.Nearest(key.Value, p.Grid.Inputs.Names())] = true, true
	}
	return i, err == nil
}

// claim records where an input or an axis is given, which must be in one place only.
func (p *parser) claim(name string, key *yaml.Node) {
	if earlier := p.origins[name]; earlier != nil {
		p.fail(key, "%s is given on line %d already; keep one of the two", name, earlier.Line)
		return
	}
	p.origins[name] = key
}

// grid reads the key grid, applies Source.Set, and checks that the cases are complete.
func (p *parser) grid(n *yaml.Node) {
	p.named = append(keysUnder(p.top["set"]), keysUnder(n)...)
	p.formulaWords = formulaWords(p.top["derive"])
	p.axes(n)
	p.envelopeBands(p.top["envelope"])
	p.declared = new(*p.Grid)
	p.override()
	p.complete(p.top["model"])
	p.askAboutColumns()
	p.warnOfDefaults()
}

func (p *parser) axes(n *yaml.Node) {
	for _, e := range p.entries(n, "grid") {
		before := len(p.mistakes)
		axis := p.axis(e)
		if len(p.mistakes) == before {
			p.Grid.Axes = append(p.Grid.Axes, axis)
			continue
		}
		p.broken[e.key.Value], p.broken[axis.Name] = true, true
		for _, field := range axis.Fields {
			p.broken[field.Name] = true
		}
	}
}

func (p *parser) axis(e entry) grid.Axis {
	switch {
	case has(e.value, "file"):
		return p.list(e)
	case e.value.Kind == yaml.MappingNode && !has(e.value, "from", "to", "step"):
		return p.linked(e)
	}
	i, ok := p.input(e.key)
	if !ok {
		return grid.Axis{}
	}
	p.claim(p.Grid.Inputs[i].Name, e.key)
	values, _ := p.values(e.value, p.Grid.Inputs[i])
	return p.Grid.Over(i, values)
}

// ownAxis starts an axis that the user has named.
func (p *parser) ownAxis(key *yaml.Node) grid.Axis {
	p.yield(key.Value)
	if spell.Index(key.Value, p.Grid.Inputs.Names()) >= 0 || p.reserved(key.Value) {
		p.fail(key, "%s names an input or a result column; give this axis a name of its own", key.Value)
	} else {
		p.claim(key.Value, key)
	}
	return grid.Axis{Name: key.Value}
}

// yield frees a name for a column of the user's own, if it is that of a newer output, or of a newer input that is not given.
func (p *parser) yield(name string) {
	g := p.Grid
	if o, err := g.Outputs.Find(name); err == nil && g.Outputs[o].Yields {
		g.Outputs[o].Name = yieldPrefix + g.Outputs[o].Name
	}
	for i, in := range g.Inputs {
		if in.Yields && !p.given(in.Name) && spell.Index(name, []string{in.Name, in.Column(units.US), in.Column(units.SI)}) >= 0 {
			g.Inputs[i].Name = yieldPrefix + in.Name
		}
	}
}

// reserved reports whether a column of cases.csv could have this name.
func (p *parser) reserved(name string) bool {
	_, notOutput := p.Grid.Outputs.Find(name)
	names := []string{"status", "governs", "utilization", "note"}
	for _, in := range p.Grid.Inputs {
		names = append(names, in.Column(units.US), in.Column(units.SI))
	}
	return notOutput == nil || spell.Index(name, names) >= 0
}

// complete checks that every case has the inputs that it needs, and that there are not too many cases.
func (p *parser) complete(model *yaml.Node) {
	g := p.Grid
	first := true // of the missing inputs
	for i, in := range g.Inputs {
		if p.broken[anyInput] || slices.ContainsFunc(slices.Concat([]string{in.Name}, in.Unless), func(name string) bool { return p.broken[name] }) {
			continue
		}
		err := g.Unmet(i)
		if err == nil {
			continue
		}
		fault, atPoint := errors.AsType[*grid.PointError](err)
		if !p.given(in.Name) {
			err = fmt.Errorf("%w%s", err, p.unusedColumns(in.Name, first))
			first = false
		}
		if atPoint && p.locators[g.Axes[fault.Axis].Name] != nil {
			p.failWith(model, p.locators[g.Axes[fault.Axis].Name](fault.Point, in.Name, err))
		} else {
			p.fail(cmp.Or(p.origins[in.Name], model), "%v", err)
		}
	}
	p.tooLarge = g.Size() > grid.MaxCases
	if p.tooLarge {
		p.fail(p.origins[g.Axes[0].Name], "the axes make more than the limit of %s cases; use fewer values", units.Readable(grid.MaxCases))
	}
}

// anyInput is marked broken when a list cannot be read, as it might have given any input.
const anyInput = "*"
