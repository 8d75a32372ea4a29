package spec

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/table"
)

var (
	tableKeys = []string{
		"name", "number", "title", "value", "sheets", "panels", "rows", "columns", "subhead",
		"where", "bands", "join", "chart", "shade", "notes",
	}
	tableName   = regexp.MustCompile(`^[\pL\p{Nd}][\pL\pM\p{Nd} _.-]*$`)
	tableNumber = regexp.MustCompile(`^([\pL\pM\d.-]*?)(\d{1,6})$`)
	placeholder = regexp.MustCompile(`\{([^{}]*)\}`)
)

// tables reads the key tables.
func (p *parser) tables(n *yaml.Node) {
	if p.tooLarge || p.options.GridOnly {
		return
	}
	cells := 0
	names := map[string]bool{}
	for _, item := range items(n) {
		given := p.fields(item, "a table", tableKeys...)
		if given == nil {
			continue
		}
		layout := p.layoutInView(item, given)
		if names[spell.Fold(layout.Name)] {
			p.fail(item, "two tables are named %q; rename one", layout.Name)
		}
		names[spell.Fold(layout.Name)] = true
		if len(p.mistakes) > 0 {
			continue // axes may be missing, and the check would mislead
		}
		own, err := layout.Check(p.Grid)
		cells += own
		if err != nil {
			p.fail(item, "table %s: %v", layout.Name, err)
		} else if cells > table.MaxCells {
			p.fail(item, "the tables together pass the limit of %s cells; split the spec", units.Readable(table.MaxCells))
		} else if empty := layout.Empty(p.Grid); empty && p.Source.Set == nil {
			p.fail(item, "table %s takes no case; check its where and bands against the grid and exclude", layout.Name)
		} else if empty {
			p.warn(item, "with these --set values the table %s takes no case, and is left out", layout.Name)
		}
		p.Tables = append(p.Tables, layout)
	}
}

// layoutInView reads a table against the grid as it sees it, with any union of grids split if it places one of its inputs.
func (p *parser) layoutInView(n *yaml.Node, given map[string]*yaml.Node) table.Layout {
	g, declared := p.Grid, p.declared
	var split []int
	for _, key := range []string{"sheets", "panels", "rows", "columns"} {
		for _, item := range items(given[key]) {
			a, field := g.Field(item.Value)
			if field != nil && field.Key && field.Input != grid.NoInput && isUnion(g.Axes[a]) && !g.Axes[a].WithinRow() {
				split = append(split, a)
			}
		}
	}
	slices.Sort(split)
	split = slices.Compact(split)
	p.Grid = table.NewView(g, split).Grid
	if split != nil {
		written := *declared   // with an axis in every position, so that the parts are in theirs
		defer clear(p.indexes) // the parts are this table's alone
		written.Axes = append(slices.Clip(declared.Axes), g.Axes[min(len(declared.Axes), len(g.Axes)):]...)
		p.declared = table.NewView(&written, split).Grid
	}
	l := p.layout(n, given)
	l.Split, p.Grid, p.declared = split, g, declared
	return l
}

func (p *parser) layout(n *yaml.Node, given map[string]*yaml.Node) table.Layout {
	l := table.Layout{Name: p.text(given["name"], "name", ""), Subhead: table.None, Notes: p.texts(given["notes"], "notes")}
	if given["name"] == nil {
		p.fail(n, "the table has no name; add one, such as name: block-size")
	} else if !tableName.MatchString(l.Name) || utf8.RuneCountInString(l.Name) > 60 || strings.Contains(l.Name, "..") {
		p.fail(given["name"], "name: %q names a file, so keep to 60 letters, digits, spaces, hyphens and single dots", l.Name)
	}
	for _, item := range items(given["value"]) {
		if o := p.output(item, "value"); slices.Contains(l.Values, o) {
			p.fail(item, "value: %s comes twice; remove one", item.Value)
		} else if o != table.None {
			l.Values = append(l.Values, o)
		}
	}
	if items(given["value"]) == nil {
		p.fail(n, "the table has no value; add one of: value: %s", strings.Join(p.Grid.Outputs.Names(), ", "))
	}
	if given["subhead"] != nil {
		l.Subhead = p.output(given["subhead"], "subhead")
		if slices.Contains(l.Values, l.Subhead) {
			p.fail(given["subhead"], "subhead: this is among the table's values already; remove one")
		}
	}
	placed := map[int]bool{}
	l.Sheets, l.Panels = p.placed(given["sheets"], "sheets", placed), p.placed(given["panels"], "panels", placed)
	l.Rows, l.Columns = p.placed(given["rows"], "rows", placed), p.placed(given["columns"], "columns", placed)
	if given["where"] != nil {
		l.Where, _ = p.rule(given["where"], "where")
		for a, points := range l.Where {
			if points != nil && p.Grid.Axes[a].Chosen {
				p.fail(given["where"], "where: %s is chosen for each site; to rule out options, use exclude", p.Grid.Axes[a].Name)
			} else if points != nil && p.Grid.Axes[a].Covered {
				p.fail(given["where"], "where: each design covers all of %s; to rule out cases, use exclude", p.Grid.Axes[a].Name)
			}
		}
	}
	l.Bands = p.bands(given["bands"], slices.Concat(l.Panels, l.Rows, l.Columns))
	l.Join = table.Join(p.choice(given["join"], "join", "none", "min", "max", "range"))
	p.warnOfBounds(given["join"], &l)
	l.Title = p.title(given["title"], &l)
	l.Number = p.numbering(given["number"], l.Sheets)
	l.Chart, l.Shade = p.chart(given["chart"], &l), p.shade(given["shade"], &l)
	return l
}

func (p *parser) output(n *yaml.Node, what string) int {
	text, ok := p.scalar(n, what)
	if a, field := p.Grid.Field(text); field != nil && p.Grid.Axes[a].Chosen {
		text = field.Name // an axis's name stands for its key
	}
	o, err := p.Grid.Outputs.Find(text)
	if ok && err != nil && !p.broken[text] && !p.broken[anyInput] {
		p.fail(n, "%s: %v", what, err)
	}
	return o
}

// axisOf returns the position of the axis that a node names, or table.None.
func (p *parser) axisOf(n *yaml.Node, what string) int {
	text, ok := p.scalar(n, what)
	a := spell.Index(text, p.Grid.AxisNames())
	if ok && a < 0 {
		p.noAxis(n, what)
	}
	return a
}

func (p *parser) placed(n *yaml.Node, what string, placed map[int]bool) []int {
	var axes []int
	for _, item := range items(n) {
		switch a := p.axisOf(item, what); {
		case a == table.None:
		case placed[a]:
			p.fail(item, "%s: %s has a place in this table already; remove one", what, item.Value)
		case p.Grid.Axes[a].Chosen:
			p.fail(item, "%s: %s is chosen for each site, so show it under value instead", what, item.Value)
		case p.Grid.Axes[a].Covered:
			p.fail(item, "%s: each design covers all of %s, so it has no place in a table; remove it", what, item.Value)
		default:
			placed[a], axes = true, append(axes, a)
		}
	}
	return axes
}

// numeric returns the only field of an axis, if that is a number.
func (p *parser) numeric(a int) (grid.Field, bool) {
	fields := p.Grid.Axes[a].Fields
	return fields[0], len(fields) == 1 && fields[0].Input != grid.NoInput && fields[0].Upto == nil && p.Grid.Inputs[fields[0].Input].Choices() == nil
}

func (p *parser) bands(n *yaml.Node, placed []int) map[int][]table.Band {
	all := map[int][]table.Band{}
	for _, e := range p.entries(n, "bands") {
		a := p.axisOf(e.key, "bands")
		if a == table.None {
			continue
		}
		field, ok := p.numeric(a)
		if !ok || !slices.Contains(placed, a) {
			p.fail(e.key, "bands: %s must be an axis of numbers in this table's panels, rows or columns", e.key.Value)
			continue
		}
		for _, item := range items(e.value) {
			ends, ok := p.values(item, p.Grid.Inputs[field.Input])
			if !ok {
				continue
			}
			band := table.Band{From: ends[0].Num, To: ends[len(ends)-1].Num}
			if earlier := all[a]; len(ends) > 2 || band.From > band.To || (earlier != nil && band.From <= earlier[len(earlier)-1].To) {
				p.fail(item, "bands: write each as [from, to], rising and without overlap, as in [[3.5, 5], [6, 8]]")
			}
			all[a] = append(all[a], band)
		}
	}
	return all
}

// title returns the title with each placeholder spelled as its axis is.
func (p *parser) title(n *yaml.Node, l *table.Layout) string {
	var sheets []string
	for _, a := range l.Sheets {
		sheets = append(sheets, p.Grid.Axes[a].Name)
	}
	return placeholder.ReplaceAllStringFunc(p.text(n, "title", l.Name), func(braced string) string {
		name := strings.Trim(braced, "{}")
		if i := spell.Index(name, sheets); i >= 0 {
			return "{" + sheets[i] + "}"
		}
		if !p.broken[name] {
			p.fail(n, "title: %s is not an axis in this table's sheets%s", braced, spell.Hint(name, sheets))
		}
		return braced
	})
}

// numbering counts tables on from a first number. A table keeps its number when the command line picks only some.
func (p *parser) numbering(n *yaml.Node, sheets []int) func([]int) string {
	if n == nil {
		return nil
	}
	m := tableNumber.FindStringSubmatch(p.text(n, "number", ""))
	if m == nil || utf8.RuneCountInString(m[1]) > 12 {
		p.fail(n, `number: write a short number that ends in a digit, such as "5.5" or A1`)
		return nil
	}
	first, _ := strconv.Atoi(m[2])
	ordinals, lengths := make([][]int, len(sheets)), make([]int, len(sheets))
	for i, a := range sheets {
		ordinals[i], lengths[i] = p.ordinals(a)
	}
	return func(points []int) string {
		offset := 0
		for i, point := range points {
			offset = offset*lengths[i] + ordinals[i][point]
		}
		return fmt.Sprintf("%s%0*d", m[1], len(m[2]), first+offset)
	}
}

// ordinals returns where each point of an axis stands among those that the spec's text gives it, and how many those are.
func (p *parser) ordinals(a int) (ordinals []int, length int) {
	written := map[string]int{}
	if a < len(p.declared.Axes) {
		for point := range p.declared.Axes[a].Len() {
			written[p.declared.Display(a, point, units.US)] = point
		}
	}
	length = len(written)
	for point := range p.Grid.Axes[a].Len() {
		ordinal, ok := written[p.Grid.Display(a, point, units.US)]
		if !ok {
			ordinal, length = length, length+1
		}
		ordinals = append(ordinals, ordinal)
	}
	return ordinals, length
}

// chart returns the axis to chart along: the one named, or else the last of the rows if it is numeric.
func (p *parser) chart(n *yaml.Node, l *table.Layout) int {
	chartable := func(a int) bool {
		_, numeric := p.numeric(a)
		return numeric && l.Bands[a] == nil && slices.Contains(slices.Concat(l.Rows, l.Columns), a)
	}
	if n == nil && l.Rows != nil && chartable(l.Rows[len(l.Rows)-1]) {
		return l.Rows[len(l.Rows)-1]
	}
	if n == nil || strings.EqualFold(n.Value, "none") {
		return table.None
	}
	a := p.axisOf(n, "chart")
	if a != table.None && !chartable(a) {
		p.fail(n, "chart: %s must be an axis of numbers in this table's rows or columns, without bands; or say chart: none", n.Value)
	}
	return a
}

// shade reports whether to shade cells by their governing check: as told, or else if the first value is a design variable.
func (p *parser) shade(n *yaml.Node, l *table.Layout) bool {
	if n != nil || l.Values == nil {
		return p.choice(n, "shade", "false", "true") == 1
	}
	out := p.Grid.Outputs[l.Values[0]]
	return out.Design && slices.Contains(p.Grid.Inputs.Names(), out.Name) && out.Safe != engine.Neutral
}
