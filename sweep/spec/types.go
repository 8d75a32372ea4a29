package spec

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/query"
)

func typesSchema() *schema {
	return object(map[string]*schema{
		"count":  typed("The most designs that all the sites may have among them", "integer"),
		"least":  typed("The column whose sum over the sites is to be least", "string"),
		"weight": typed("The column that says how many there are of each site", "string"),
	}, "count", "least")
}

// types reads the key types.
func (p *parser) types(n *yaml.Node) {
	if n == nil {
		return
	}
	given := p.fields(n, "types", "count", "least", "weight")
	if given == nil {
		return
	}
	if given["count"] == nil || given["least"] == nil {
		p.fail(n, "types needs a count and the column to have the least of, as in types: {count: 6, least: concrete_cy}")
		return
	}
	g := p.Grid
	if c, err := g.Model.NewCase(); err == nil && len(c.Variables()) == 0 {
		p.fail(n, "types: model %s %v", g.Model.Name, engine.ErrNoDesign)
	}
	least, column := p.summed(given["least"], "least")
	var weight *query.Operand
	if given["weight"] != nil {
		x, _ := p.summed(given["weight"], "weight")
		weight = &x
	}
	t := query.NewTypes(g, p.freeName("type"))
	t.Least, t.Column, t.Weight, p.query().Types = least, column, weight, t
	var err error
	if t.Count, err = strconv.Atoi(p.text(given["count"], "count", "")); err != nil || t.Count < 1 || t.Count > query.MostTypes {
		p.fail(given["count"], "count: write a whole number from 1 to %d", query.MostTypes)
	}
	if len(p.mistakes) > 0 {
		return
	}
	p.wholeGrid(n, t)
	if sites := t.Whole.Count(); sites > query.MostTypeSites {
		p.fail(n, "types: %s sites are past the limit of %s, since every design is tried at each; use fewer values, or envelope",
			units.Readable(float64(sites)), units.Readable(query.MostTypeSites))
	}
}

// summed reads the name of a column that types adds up over the sites.
func (p *parser) summed(n *yaml.Node, key string) (query.Operand, engine.Output) {
	x, out := p.column(n, key)
	if x.Name != "" && usesLimit(p.query(), x) {
		p.fail(n, "%s: %s depends on a limit, which is found only after the types are picked", key, x.Name)
	}
	return x, out
}

// wholeGrid gives the types all the spec's sites, where the command line has picked a few of them to look at.
func (p *parser) wholeGrid(n *yaml.Node, t *query.Types) {
	src := p.Source
	src.Set = slices.DeleteFunc(slices.Clone(src.Set), func(assignment string) bool {
		name, _, _ := strings.Cut(assignment, "=")
		_, field := p.declared.Field(name)
		return field != nil
	})
	if !p.options.GridOnly || len(src.Set) == len(p.Source.Set) {
		return
	}
	whole, err := ParseContext(p.ctx, src, p.models, Options{GridOnly: true})
	if err != nil {
		p.fail(n, "types: they are picked for all the spec's sites, which cannot be read: %v", err)
		return
	}
	t.Whole = whole.Grid
}
