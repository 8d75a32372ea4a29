package spec

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/grid"
)

// override applies Source.Set. An axis stays an axis, with the values given, so the tables still find it.
func (p *parser) override() {
	p.Grid.Axes, p.Grid.Fixed = slices.Clone(p.Grid.Axes), slices.Clone(p.Grid.Fixed)
	seen := map[string]bool{}
	for _, assignment := range p.Source.Set {
		name, text, found := strings.Cut(assignment, "=")
		key := p.argument(assignment, name)
		switch {
		case !found:
			p.fail(key, "%q is not of the form name=value", assignment)
		case seen[spell.Fold(name)]:
			p.fail(key, "%s is given twice; keep one", name)
		default:
			p.assign(key, p.argument(assignment, text))
		}
		seen[spell.Fold(name)] = true
	}
}

// argument returns a part of an assignment as a node. A value in brackets is a list or a range, as in a spec.
func (p *parser) argument(assignment, text string) *yaml.Node {
	n := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: strings.TrimSpace(text)}
	if strings.HasPrefix(n.Value, "[") || strings.HasPrefix(n.Value, "{") {
		if loaded, err := load(text); err == nil && p.expand(loaded, 0, new(int)) {
			n = loaded
		}
	}
	var place func(*yaml.Node)
	place = func(n *yaml.Node) {
		n.Line, n.LineComment = 0, "with "+assignment
		for _, child := range n.Content {
			place(child)
		}
	}
	place(n)
	return n
}

// isUnion reports whether an axis of linked inputs is a union of grids, whose points several keys tell apart.
func isUnion(axis grid.Axis) bool {
	return len(axis.Keys()) > 1 && axis.Fields[0].Name == axis.Name && axis.Fields[0].Input == grid.NoInput
}

func (p *parser) assign(key, value *yaml.Node) {
	g := p.Grid
	a, field := g.Field(key.Value)
	if field != nil && (field.Input == grid.NoInput || field.Upto != nil || isUnion(g.Axes[a]) && field.Key) {
		if points := p.matches(condition{key, value}, field, true); len(points) > 0 {
			g.Axes[a] = g.Axes[a].Pick(points)
		}
		return
	}
	i, ok := p.input(key)
	if !ok {
		return
	}
	in := g.Inputs[i]
	values, ok := p.values(value, in)
	p.origins[in.Name] = key
	if !ok || field == nil || len(g.Axes[a].Fields) > 1 || slices.ContainsFunc(values, func(v engine.Value) bool { return !slices.Contains(field.Values, v) }) {
		p.Changed = append(p.Changed, in.Name)
	}
	switch {
	case !ok:
		p.broken[in.Name] = true
	case field != nil && len(g.Axes[a].Fields) == 1:
		g.Axes[a] = g.Over(i, values)
	case field != nil && (len(values) > 1 || field.Key):
		p.fail(key, "%s comes from %s, and cannot be replaced in this way; edit it there", in.Name, g.Axes[a].Name)
	case field != nil:
		g.Axes[a].Fields = slices.Clone(g.Axes[a].Fields)
		_, field = g.Field(in.Name)
		field.Values = slices.Repeat(values, len(field.Values))
	case len(values) == 1:
		g.Fixed[i] = values[0]
	default:
		g.Fixed[i] = engine.Value{}
		g.Axes = append(g.Axes, g.Over(i, values))
	}
}
