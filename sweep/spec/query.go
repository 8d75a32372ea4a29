package spec

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

var (
	columnName  = regexp.MustCompile(`^\pL[\pL\d_]{0,59}$`)
	formulaWord = regexp.MustCompile(`\pL[\pL\d_]*`)
)

const maxDerived = 200

// query returns what the spec asks of its grid beyond a plain sweep. The first call adds that to the grid.
func (p *parser) query() *query.Query {
	if p.Grid.Query == nil {
		p.Grid.Query = new(query.Query)
	}
	return p.Grid.Query.(*query.Query)
}

func (p *parser) limits(n *yaml.Node) {
	for _, item := range items(n) {
		if _, ok := p.scalar(item, "limits"); !ok {
			continue
		}
		i, ok := p.input(item)
		if !ok {
			continue
		}
		if name := "limit_" + p.Grid.Inputs[i].Name; p.taken(name) {
			p.fail(item, "limits: there is a column %s already; remove one", name)
		} else if l, err := query.NewLimit(p.Grid, i); err != nil {
			p.fail(item, "limits: %v", err)
			p.broken[name], p.broken["limit_"+p.Grid.Inputs[i].Column(units.US)] = true, true
		} else {
			p.query().Limits = append(p.query().Limits, l)
		}
	}
}

// taken reports whether a name is that of an input, an axis or a column.
func (p *parser) taken(name string) bool {
	_, field := p.Grid.Field(name)
	return field != nil || p.reserved(name) || strings.HasPrefix(name, manifest.GivenPrefix) ||
		spell.Index(name, slices.Concat(p.Grid.Inputs.Names(), p.Grid.AxisNames())) >= 0
}

// derive reads the key derive. It declares every column first, so that a formula may use one that is written after it.
func (p *parser) derive(n *yaml.Node) {
	if isNull(n) {
		return
	}
	entries := p.entries(n, "derive")
	if len(entries) > maxDerived {
		p.fail(n, "derive has over %d columns, which is the limit", maxDerived)
		return
	}
	first := len(p.Grid.Outputs)
	var formulas []*yaml.Node
	for _, e := range entries {
		p.yield(e.key.Value)
		switch name := e.key.Value; {
		case !columnName.MatchString(name):
			p.fail(e.key, "derive: %q is to name a column, so keep to 60 letters, digits and underscores, starting with a letter", name)
		case p.taken(name):
			p.fail(e.key, "derive: %s names an input, an axis or a column already; give it a name of its own", name)
		default:
			out, formula := p.derivedColumn(e)
			p.Grid.Outputs, formulas = append(p.Grid.Outputs, out), append(formulas, formula)
		}
	}
	all := make([]query.Derived, len(formulas))
	for i, formula := range formulas {
		name := p.Grid.Outputs[first+i].Name
		text := p.text(formula, "derive: "+name, "")
		if text == "" || p.usesBroken(text) {
			continue
		}
		p.warnOfCommas(formula, name)
		var err error
		all[i], err = query.Compile(p.Grid, first+i, strings.Join(strings.Fields(formula.Value), " "))
		if err != nil {
			p.fail(formula, "derive: %s: %v", name, err)
		}
	}
	p.query().Derived = p.inOrder(all, formulas, first)
}

// usesBroken reports whether a formula names something whose own mistake has been reported.
func (p *parser) usesBroken(formula string) bool {
	return p.broken[anyInput] || slices.ContainsFunc(formulaWord.FindAllString(formula, -1), func(name string) bool { return p.broken[name] })
}

// derivedColumn reads a formula alone, or one with its label and decimals.
func (p *parser) derivedColumn(e entry) (out engine.Output, formula *yaml.Node) {
	name := e.key.Value
	out = engine.Output{Name: name, Label: words.Label(name), Decimals: 2, Digits: 4}
	formula = e.value
	if formula.Kind == yaml.MappingNode {
		given := p.fields(e.value, "derive: "+name, "formula", "label", "decimals")
		out.Label = p.text(given["label"], "label", out.Label)
		if n := given["decimals"]; n != nil {
			var err error
			out.Digits = 0
			out.Decimals, err = strconv.Atoi(p.text(n, "decimals", ""))
			if err != nil || out.Decimals < 0 || out.Decimals > 9 {
				p.fail(n, "decimals: write a whole number from 0 to 9")
			}
		}
		formula = given["formula"]
		if formula == nil {
			p.fail(e.key, "derive: %s has no formula; add one", name)
			return out, nil
		}
	}
	if formula.Kind == yaml.ScalarNode && !isNull(formula) && strings.TrimSpace(formula.Value) == "" {
		p.fail(formula, "derive: %s has no formula; add one", name)
	}
	out.Meaning = formula.Value
	return out, formula
}

// inOrder returns the derived columns so that each follows those that it uses, and reports any cycle.
// The first of them has the position first among the outputs.
func (p *parser) inOrder(all []query.Derived, formulas []*yaml.Node, first int) (ordered []query.Derived) {
	done := make([]bool, len(all))
	var visit func(i int, path []string)
	visit = func(i int, path []string) {
		name := p.Grid.Outputs[first+i].Name
		if start := slices.Index(path, name); start >= 0 {
			p.fail(formulas[i], "derive: %s depends on itself (%s); break the cycle", name, strings.Join(append(path[start:], name), " → "))
		}
		if done[i] {
			return
		}
		done[i] = true
		for _, x := range all[i].Operands {
			if x.Output >= first {
				visit(x.Output-first, append(slices.Clip(path), name))
			}
		}
		ordered = append(ordered, all[i])
	}
	for i := range all {
		visit(i, nil)
	}
	return ordered
}

// choose reads the key choose, and marks the axes that it is over.
func (p *parser) choose(n *yaml.Node) {
	if n == nil {
		return
	}
	given := p.fields(n, "choose", "over", "least", "most")
	if given == nil {
		return
	}
	if items(given["over"]) == nil {
		p.fail(n, "choose has no axes to choose over; add some of: over: [%s]", strings.Join(p.Grid.AxisNames(), ", "))
	}
	for _, item := range items(given["over"]) {
		if a := p.axisOf(item, "over"); a != table.None && p.Grid.Axes[a].Chosen {
			p.fail(item, "over: %s comes twice; remove one", item.Value)
		} else if a != table.None && p.Grid.Axes[a].Covered {
			p.fail(item, "over: %s is in the envelope, so it is no choice; remove it from one of the two", item.Value)
		} else if a != table.None {
			p.Grid.Axes[a].Chosen = true
		}
	}
	choice, key := &query.Choice{Most: given["most"] != nil}, "least"
	if choice.Most {
		key = "most"
	}
	if (given["least"] == nil) != choice.Most {
		p.fail(n, "choose needs either least or most, with the column to choose by, as in least: cost")
		return
	}
	by, column := p.column(given[key], key)
	choice.By, choice.Format = by, column.Format(units.US)
	choice.NeedsLimits = usesLimit(p.query(), choice.By)
	p.query().Choice = choice
}

// column reads the name of a column to rank by, and returns it with its declaration.
func (p *parser) column(n *yaml.Node, key string) (query.Operand, engine.Output) {
	name, ok := p.scalar(n, key)
	if !ok || p.usesBroken(name) {
		return query.Operand{}, engine.Output{}
	}
	out := engine.Output{Name: name, Label: words.Label(name), Decimals: 6} // for an input, or a column of the user's own
	if o, err := p.Grid.Outputs.Find(name); err == nil {
		out = p.Grid.Outputs[o]
		name = out.Column(units.US)
	} else if name == manifest.Utilization {
		out = manifest.UtilizationOutput()
	}
	x, err := query.FindOperand(p.Grid, name)
	if err != nil {
		p.fail(n, "%s: %v", key, err)
	}
	return x, out
}

// usesLimit reports whether a column is a limit, or is derived from one.
func usesLimit(q *query.Query, column query.Operand) bool {
	uses := map[int]bool{}
	for _, l := range q.Limits {
		uses[l.Output] = true
	}
	for _, d := range q.Derived {
		uses[d.Output] = slices.ContainsFunc(d.Operands, func(x query.Operand) bool { return uses[x.Output] })
	}
	return uses[column.Output]
}

// formulaWords returns the names that the formulas under the key derive use.
func formulaWords(n *yaml.Node) (words []string) {
	if n == nil {
		return nil
	}
	if n.Kind == yaml.ScalarNode {
		return formulaWord.FindAllString(n.Value, -1)
	}
	for i := 1; i < len(n.Content); i += 2 {
		if spell.Fold(n.Content[i-1].Value) != "label" {
			words = append(words, formulaWords(n.Content[i])...)
		}
	}
	return words
}
