package livebook

import (
	"fmt"

	"github.com/designtab/designtab/sweep/internal/live"
)

// addWorking adds a trial on the way to a root, or a step that the printed sheet leaves out.
func (b *book) addWorking(c *live.Cell) {
	s, r := b.working, b.rowOf(c)
	if c.Section != b.workingSection {
		b.workingSection = c.Section
		s.section(c.Section)
	}
	if c.Kind == live.Iteration {
		r.value.style = valueStyle.showing("0.00000000")
	}
	b.define(b.names[c], s, s.address(valueColumn))
	s.add(r)
}

// addLookUp adds the table in which a step is interpolated, and returns the step's formula.
func (b *book) addLookUp(c *live.Cell) string {
	s, g, name := b.tables, c.Term.Grid, b.names[c]
	title := joinFilled(c.Symbol+": "+c.Meaning, c.Source)
	b.workingSection = title
	b.working.section(title)
	s.section(title)
	first := s.next()
	s.addGrid(g)
	grid := func(column, row, columns, rows int) string {
		return address(1+column, first+row) + ":" + address(column+columns, first+row+rows-1)
	}
	b.define(name+"across", s, grid(1, 0, len(g.Across), 1))
	b.define(name+"table", s, grid(1, 1, len(g.Across), len(g.Values)))
	b.addInterval(c, 0, name+"across", g.Across)
	at := func(row, column string) string {
		return fmt.Sprintf("INDEX(%stable,%s,%sacross_i%s)", name, row, name, column)
	}
	inRow := func(row string) string {
		return fmt.Sprintf("(1-%sacross_t)*%s+%[1]sacross_t*%[3]s", name, at(row, ""), at(row, "+1"))
	}
	formula := inRow("1")
	if g.Down != nil {
		b.define(name+"down", s, grid(0, 1, 1, len(g.Down)))
		b.addInterval(c, 1, name+"down", g.Down)
		formula = fmt.Sprintf("(1-%sdown_t)*(%s)+%[1]sdown_t*(%[3]s)", name, inRow(name+"down_i"), inRow(name+"down_i+1"))
	}
	return formula
}

// addInterval adds the rows that find an argument of a look-up among the heads of a table.
func (b *book) addInterval(c *live.Cell, argument int, heads string, values []float64) {
	s, x := b.working, b.ValueOf(c.Term.Args[argument])
	interval, share := locate(x, values)
	add := func(suffix, meaning, formula string, value float64) {
		b.define(heads+suffix, s, s.address(valueColumn))
		s.add(row{meaning: meaning, formula: heads + suffix, value: cell{formula, value, valueStyle.showing(formatOf(value))}})
	}
	add("_x", "Value to look up, "+[...]string{"across", "down"}[argument]+" the table", b.formula(c.Term.Args[argument]), x)
	add("_i", "Interval in which it lies",
		fmt.Sprintf("MIN(%d,MATCH(MAX(%s_x,%s),%[2]s,1))", len(values)-1, heads, literal(values[0])), float64(interval))
	head := func(offset string) string {
		if argument == 0 {
			return fmt.Sprintf("INDEX(%s,1,%[1]s_i%s)", heads, offset)
		}
		return fmt.Sprintf("INDEX(%s,%[1]s_i%s,1)", heads, offset)
	}
	add("_t", "Share of the way through that interval",
		fmt.Sprintf("MAX(0,MIN(1,(%s_x-%s)/(%s-%[2]s)))", heads, head(""), head("+1")), share)
}

// locate returns the interval, from 1, as MATCH finds it, and how far through it x lies.
func locate(x float64, heads []float64) (interval int, share float64) {
	interval = 1
	for interval < len(heads)-1 && x >= heads[interval] {
		interval++
	}
	return interval, max(0, min(1, (x-heads[interval-1])/(heads[interval]-heads[interval-1])))
}
