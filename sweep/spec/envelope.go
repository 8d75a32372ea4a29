package spec

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/table"
)

const bandsExample = "write each band as [from, to], as in [[3.5, 5], [5, 8]]"

func envelopeSchema() *schema {
	return object(map[string]*schema{
		"over":  oneOrMore("The axes in all of whose cases a site's one design must pass", typed("", "string")),
		"bands": typed("Inputs throughout whose bands it must pass; "+bandsExample, "object"),
	})
}

// envelopeBands adds an axis for each input that the key envelope gives bands. It replaces a plain axis of that input.
func (p *parser) envelopeBands(n *yaml.Node) {
	if n == nil {
		return
	}
	p.envelopeKeys = p.fields(n, "envelope", "over", "bands")
	for _, e := range p.entries(p.envelopeKeys["bands"], "bands") {
		i, ok := p.input(e.key)
		if !ok {
			continue
		}
		in := p.Grid.Inputs[i]
		axis, ok := p.bandAxis(e, i)
		switch a, field := p.Grid.Field(in.Name); {
		case !ok:
			p.broken[in.Name] = true
		case field != nil && len(p.Grid.Axes[a].Fields) == 1:
			p.warnOfDropped(e.key, field, &axis.Fields[0])
			p.Grid.Axes[a] = axis
		case field != nil:
			p.fail(e.key, "bands: %s comes from %s, so it cannot have bands too; keep one of the two", in.Name, p.Grid.Axes[a].Name)
		default:
			p.claim(in.Name, e.key)
			p.Grid.Axes = append(p.Grid.Axes, axis)
		}
	}
}

// warnOfDropped names the first value of an axis that none of the bands which replace it holds.
func (p *parser) warnOfDropped(n *yaml.Node, replaced, bands *grid.Field) {
	for point, v := range replaced.Values {
		held := false
		for band := range bands.Values {
			held = held || bandHolds(bands, band, v.Num)
		}
		if !held {
			p.warn(n, "bands: they replace the grid's values of %s, and none of them holds %s, so it gets no design",
				replaced.Name, p.Grid.DisplayField(replaced, point, p.Units))
			return
		}
	}
}

func bandHolds(bands *grid.Field, band int, v float64) bool {
	return engine.Within(1+bands.Values[band].Num-v) && engine.Within(1+v-bands.Upto[band].Num)
}

func (p *parser) bandAxis(e entry, i int) (axis grid.Axis, ok bool) {
	in, before := p.Grid.Inputs[i], len(p.mistakes)
	bands := items(e.value)
	if in.Choices() != nil {
		p.fail(e.key, "bands: %s is a choice, not a number; put it in grid, and name it under over", in.Name)
		return axis, false
	}
	if len(bands) == 0 {
		p.fail(e.key, "bands: %s has none; %s", in.Name, bandsExample)
	} else if bands[0].Kind == yaml.ScalarNode { // one band, without the outer brackets
		bands = []*yaml.Node{e.value}
	}
	var from, upto []engine.Value
	for _, band := range bands {
		if band.Kind != yaml.SequenceNode || len(band.Content) != 2 {
			p.fail(band, "bands: %s", bandsExample)
			continue
		}
		low, lowOK := p.value(band.Content[0], in)
		high, highOK := p.value(band.Content[1], in)
		switch {
		case !lowOK || !highOK:
		case low.Num > high.Num:
			p.fail(band, "bands: this one falls; %s", bandsExample)
		case slices.Index(from, low) >= 0 && upto[slices.Index(from, low)] == high:
			p.fail(band, "bands: this one comes twice; remove one")
		}
		from, upto = append(from, low), append(upto, high)
	}
	axis = p.Grid.Over(i, from)
	axis.Fields[0].Upto = upto
	return axis, len(p.mistakes) == before
}

// envelope reads the rest of the key envelope, and marks the axes that it is over.
func (p *parser) envelope(n *yaml.Node) {
	if p.envelopeKeys == nil {
		return
	}
	g, over := p.Grid, items(p.envelopeKeys["over"])
	if over == nil && isNull(p.envelopeKeys["bands"]) {
		p.fail(n, "envelope has nothing to cover; add bands, or some of: over: [%s]", strings.Join(g.AxisNames(), ", "))
	}
	c, err := g.Model.NewCase()
	if err == nil {
		err = c.CanCover()
	}
	if err != nil {
		p.fail(n, "envelope: %v", err)
		return
	}
	for _, item := range over {
		switch a := p.axisOf(item, "over"); {
		case a == table.None || g.Axes[a].Fields[0].Upto != nil: // each band is covered already, and is a row of its own
		case g.Axes[a].Covered:
			p.fail(item, "over: %s comes twice; remove one", item.Value)
		default:
			g.Axes[a].Covered = true
		}
	}
	for _, axis := range g.Axes {
		for _, f := range axis.Fields {
			varies := f.Upto != nil || (axis.Covered && len(slices.Compact(slices.Clone(f.Values))) > 1)
			if varies && slices.Contains(c.Variables(), f.Input) {
				p.fail(n, "envelope: %s is part of the design, so one design cannot have several values of it", f.Name)
			}
		}
	}
	if g.SolvesPerRow() > grid.MaxCases {
		p.fail(n, "envelope: a site has more than the limit of %s cases; use fewer values", units.Readable(grid.MaxCases))
	}
	p.query().Envelope = query.NewEnvelope(g, p.freeName("worst_case"))
}

// freeName returns the name for a column that a key adds. A column of the user's own keeps its name.
func (p *parser) freeName(name string) string {
	for p.taken(name) || spell.Index(name, keysUnder(p.top["derive"])) >= 0 {
		name = yieldPrefix + name
	}
	return name
}

// yieldPrefix starts the name of a column whose own name the user has taken.
const yieldPrefix = "model_"

// listBands lists the bands of a field with their unit.
func (p *parser) listBands(field *grid.Field) string {
	var texts []string
	for band := range field.Values {
		texts = append(texts, p.Grid.DisplayField(field, band, p.Units))
	}
	return strings.Join(texts, ", ")
}

// bandsMatching returns the bands that a node names: by their text, as "3.5 to 5", or else the first that holds a value.
func (p *parser) bandsMatching(n *yaml.Node, field *grid.Field) (points []int) {
	in := p.Grid.Inputs[field.Input]
	low, high, named := strings.Cut(n.Value, " to ")
	if !named {
		high = low
	} else if _, unit, found := strings.Cut(high, " "); found {
		if _, err := strconv.ParseFloat(low, 64); err == nil { // as in "1 to 2 m"
			low += " " + unit
		}
	}
	from, errFrom := in.Parse(low)
	to, errTo := in.Parse(high)
	for point := range field.Values {
		holds := bandHolds(field, point, from.Num)
		exact := in.Text(from, units.US)+" to "+in.Text(to, units.US) == p.Grid.Text(field, point, units.US)
		if errFrom == nil && errTo == nil && (exact || (holds && !named && points == nil)) {
			points = []int{point}
		}
	}
	return points
}

// warnOfBounds says of a table that joins the designs of several cases that its cells are not designs.
func (p *parser) warnOfBounds(n *yaml.Node, l *table.Layout) {
	isVariable := func(o int) bool {
		out := p.Grid.Outputs[o]
		return out.Design && out.Safe != engine.Neutral && slices.Contains(p.Grid.Inputs.Names(), out.Name)
	}
	if l.Join == table.NoJoin || !slices.ContainsFunc(l.Values, isVariable) {
		return
	}
	l.Notes = append(l.Notes, "A cell that stands for several cases is a bound on their designs, and not a design. "+
		"Its values may come from different cases, and have not been checked together.")
	text := "table " + l.Name + " joins the sizes of several cases, so each cell is a bound and not a design; " +
		"for one design that passes in them all, use envelope"
	basis, _ := p.Grid.Inputs.Find(engine.BasisName)
	repeatsSource := basis >= 0 && engine.BasisOf(p.Grid.Constant(basis)) == engine.Published
	shortestSpan := len(l.Values) == 1 && p.Grid.Outputs[l.Values[0]].Safe == engine.Lower // no one could build from it alone
	if repeatsSource || shortestSpan {
		p.Accounts = append(p.Accounts, p.Name+": "+text)
	} else {
		p.Cautions = append(p.Cautions, tabular.Printable(p.where(n)+text))
	}
}
