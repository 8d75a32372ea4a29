package spec

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A condition asks that a field have one of some values.
type condition entry

// exclusions reads the key exclude.
func (p *parser) exclusions(n *yaml.Node) {
	// An excluded option must never be chosen, and an excluded case must shape no design.
	wanted := !p.options.GridOnly || p.options.Exclusions || p.Grid.Chooses() || p.Grid.Covers() || p.top["types"] != nil
	if p.tooLarge || !wanted {
		return
	}
	if len(items(n)) > maxRules {
		p.fail(n, "exclude has over %d rules, which is the limit", maxRules)
		return
	}
	for _, item := range items(n) {
		conditions, reason := p.cutReason(item)
		if rule, ok := p.rule(conditions, "exclude"); ok {
			p.Grid.Exclude, p.Grid.Reasons = append(p.Grid.Exclude, rule), append(p.Grid.Reasons, reason)
		}
	}
	if len(p.mistakes) == 0 && p.Grid.Count() == 0 {
		p.fail(n, "exclude drops every case; loosen a rule")
	}
}

// cutReason returns an exclusion without its key reason, and that text. A grid's own column of that name comes first.
func (p *parser) cutReason(n *yaml.Node) (conditions *yaml.Node, reason string) {
	if _, own := p.Grid.Field("reason"); own != nil || n.Kind != yaml.MappingNode {
		return n, ""
	}
	for i := 0; i+1 < len(n.Content); i += 2 {
		if spell.Fold(n.Content[i].Value) == "reason" {
			rest := *n
			rest.Content = slices.Concat(n.Content[:i], n.Content[i+2:])
			return &rest, p.text(n.Content[i+1], "reason", "")
		}
	}
	return n, ""
}

// rule reads conditions that must all hold. It must match something in the grid
// as written, though not in what the command line has made of it.
func (p *parser) rule(n *yaml.Node, what string) (grid.Rule, bool) {
	before := len(p.mistakes)
	conditions := p.entries(n, what)
	if len(conditions) == 0 && len(p.mistakes) == before {
		p.fail(n, "%s: the rule is empty; write it as {dr: 17, size: [4, 6]}", what)
	}
	written, whole := p.compile(p.declared, conditions, what)
	for _, points := range written {
		if points != nil && len(points) == 0 && len(p.mistakes) == before {
			p.fail(n, "%s: no case meets all of this rule; remove it or correct it", what)
		}
	}
	if !whole || len(p.mistakes) > before {
		return nil, false
	}
	taken, whole := p.compile(p.Grid, conditions, what)
	rule := make(grid.Rule, len(taken))
	for a, points := range taken {
		if points != nil {
			rule[a] = make([]bool, p.Grid.Axes[a].Len())
		}
		for _, point := range points {
			rule[a][point] = true
		}
	}
	return rule, whole
}

// compile returns, for each axis, the points that meet the conditions; nil if there is no condition on it.
func (p *parser) compile(g *grid.Grid, conditions []entry, what string) (taken [][]int, whole bool) {
	taken, whole = make([][]int, len(g.Axes)), true
	for _, c := range conditions {
		a, field := g.Field(c.key.Value)
		if field == nil {
			p.noAxis(c.key, what)
			whole = false
			continue
		}
		points := p.matches(condition(c), field, g == p.declared)
		taken[a] = slices.DeleteFunc(points, func(point int) bool {
			_, earlier := slices.BinarySearch(taken[a], point)
			return taken[a] != nil && !earlier
		})
	}
	return taken, whole
}

// noAxis reports a name that is not an axis, unless that follows from an earlier mistake.
func (p *parser) noAxis(n *yaml.Node, what string) {
	if !p.broken[n.Value] && !p.broken[anyInput] {
		names := slices.DeleteFunc(p.Grid.AxisNames(), func(name string) bool { return name == "" })
		p.fail(n, "%s: %q is not an axis of the grid (%s)%s", what, n.Value, strings.Join(names, ", "), spell.Hint(n.Value, names))
	}
}

// A fieldIndex finds a field's points by their text, so that each of many rules need not read them all.
type fieldIndex struct {
	texts  []string
	points map[string][]int // by the text in lower case
}

func (p *parser) index(field *grid.Field) fieldIndex {
	index, known := p.indexes[field]
	if known {
		return index
	}
	index.points = map[string][]int{}
	for point := range max(len(field.Values), len(field.Labels)) {
		text := p.Grid.Text(field, point, units.US)
		key := strings.ToLower(text)
		index.texts, index.points[key] = append(index.texts, text), append(index.points[key], point)
	}
	p.indexes[field] = index
	return index
}

// matches returns, in order, the points at which a field meets a condition, and never nil.
// If strict, a value that the field never has is a mistake.
func (p *parser) matches(c condition, field *grid.Field, strict bool) []int {
	if isNull(c.value) {
		p.fail(c.key, "%s has no value", c.key.Value)
	}
	index, points := p.index(field), []int{}
	for _, item := range items(c.value) {
		if field.Upto != nil {
			bands := p.bandsMatching(item, field)
			if points = append(points, bands...); strict && bands == nil {
				p.fail(item, "%s: %q is in none of the bands (%s)", c.key.Value, item.Value, p.listBands(field))
			}
			continue
		}
		wanted, before := p.wanted(item, field), len(points)
		for text := range wanted {
			points = append(points, index.points[text]...)
		}
		if strict && len(points) == before && len(wanted) > 0 {
			texts := slices.Compact(slices.Clone(index.texts))
			p.fail(item, "%s matches nothing in the grid, so change it here or add it there: %v",
				c.key.Value, spell.NotOneOf(item.Value, texts))
		}
	}
	slices.Sort(points)
	return slices.Compact(points)
}

// wanted returns the texts, in lower case, of a value or a range of a field.
func (p *parser) wanted(n *yaml.Node, field *grid.Field) map[string]bool {
	wanted := map[string]bool{}
	if field.Input == grid.NoInput {
		if text, ok := p.scalar(n, field.Name); ok {
			wanted[strings.ToLower(text)] = true
		}
		return wanted
	}
	in := p.Grid.Inputs[field.Input]
	values, _ := p.values(n, in)
	for _, v := range values {
		wanted[strings.ToLower(in.Text(v, units.US))] = true
	}
	return wanted
}
