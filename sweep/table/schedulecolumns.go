package table

import (
	"fmt"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A ScheduleColumn is one that a spec asks for: a column of its own, an input, an output, or a part of the verdict.
type ScheduleColumn struct {
	Name  string
	Total bool
}

// A scheduleColumn is one of three things: a field of the grid, an output of its view, or a part of the verdict.
type scheduleColumn struct {
	fieldOf
	output  int // or None
	verdict int // its position in verdictHeads
	total   bool
}

// The parts of a verdict. A ratio always brings the name of its check.
var (
	verdictNames = []string{"governs", "utilization", "", "status"}
	verdictHeads = []string{words.GovernedBy, words.HighestRatio, words.HighestCheck, "Status"}
)

// resolve finds a column by its name. A design variable that some rows give is the result, and not the field.
func (v *View) resolve(c ScheduleColumn) (scheduleColumn, error) {
	found := scheduleColumn{output: None, total: c.Total}
	a, field := v.base.Field(c.Name)
	o, err := v.Outputs.Find(c.Name)
	if err == nil && o >= len(v.base.Outputs) && field == nil { // it may be named with its unit
		a, field = v.base.Field(v.Outputs[o].Name)
	}
	isResult := err == nil && o < len(v.base.Outputs) && (field == nil || !field.Key && field.HasGaps() || v.Outputs[o].Total)
	found.verdict = spell.Index(c.Name, verdictNames)
	switch {
	case field != nil && v.Axes[a].Covered:
		return found, fmt.Errorf("%s has several values at each site, since the envelope covers it", c.Name)
	case field != nil && (field.Input == grid.NoInput || !isResult):
		found.fieldOf = fieldOf{a, field}
	case err == nil:
		found.output = o
	case found.verdict < 0 || c.Name == "":
		return found, fmt.Errorf("%q is not an input, an output or a column of your own%s", c.Name, spell.Hint(c.Name, v.columnNames()))
	}
	return found, nil
}

func (v *View) columnNames() []string {
	names := slices.Concat(v.Outputs.Names(), verdictNames)
	for _, axis := range v.Axes {
		for _, f := range axis.Fields {
			names = append(names, f.Name)
		}
	}
	return names
}

// Check reports why a grid's schedule cannot have the column, or its total.
func (c ScheduleColumn) Check(g *grid.Grid) error {
	v := NewView(g, nil)
	found, err := v.resolve(c)
	switch f := found.field; {
	case err != nil || !c.Total:
		return err
	case f != nil && f.Input == grid.NoInput:
		if i := slices.IndexFunc(f.Labels, func(label string) bool { _, ok := summand(label); return label != "" && !ok }); i >= 0 {
			return fmt.Errorf("%s holds %q, which is not a number to add up", c.Name, f.Labels[i])
		}
	case f != nil && (g.Inputs[f.Input].Choices() != nil || f.Upto != nil),
		f == nil && (found.output == None || v.Outputs[found.output].Kind >= engine.KindFlag):
		return fmt.Errorf("%s is not a number to add up", c.Name)
	}
	return nil
}

// Same reports whether two names stand for one column of a grid's schedule.
func (c ScheduleColumn) Same(g *grid.Grid, other ScheduleColumn) bool {
	v := NewView(g, nil)
	c.Total, other.Total = false, false
	a, errA := v.resolve(c)
	b, errB := v.resolve(other)
	return errA == nil && errB == nil && a == b
}

// resolveAll returns the columns that have passed their Check, with those that they bring.
func (s *scheduler) resolveAll(asked []ScheduleColumn) (columns []scheduleColumn) {
	for _, c := range asked {
		if found, err := s.grid.resolve(c); err == nil {
			columns = append(columns, found)
		}
	}
	for i := len(columns) - 1; i >= 0; i-- {
		c, brought := columns[i], scheduleColumn{output: None}
		switch {
		case c.output != None:
			brought.output = slices.Index(s.grid.Outputs.Names(), s.grid.Outputs[c.output].CountedBy)
			if brought.output < 0 || slices.ContainsFunc(columns, func(c scheduleColumn) bool { return c.output == brought.output }) {
				continue
			}
		case c.field == nil && verdictHeads[c.verdict] == words.HighestRatio:
			brought.verdict = c.verdict + 1
		default:
			continue
		}
		columns = slices.Insert(columns, i+1, brought)
	}
	return columns
}

// maxUsualColumns is how many fit across a page. The user's carried columns get what room is left.
const maxUsualColumns = 22

// UsualColumns returns the columns of a schedule that asks for none: the mark, what identifies the site, what to build,
// the columns that the spec adds, and the governing check.
func (n Notation) UsualColumns(records []Record) []ScheduleColumn {
	g := n.source
	var site, options, carried []string
	built := n.builtColumns(records)
	for _, axis := range g.Axes {
		for _, f := range axis.Fields {
			switch {
			case axis.Covered || f.Input != grid.NoInput && !f.Key && slices.Contains(built, f.Name):
			case f.Input != grid.NoInput && !slices.ContainsFunc(f.Values, func(v engine.Value) bool { return v.Known }):
			case axis.Chosen && f.Key:
				options = append(options, f.Name)
			case axis.Chosen: // the option's name stands for these
			case f.Carried():
				carried = append(carried, f.Name)
			default:
				site = append(site, f.Name)
			}
		}
	}
	var names []string
	for _, name := range slices.Concat(site, n.partlyUsed(records), options, built, []string{"governs"}) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	names = append(names, carried[:min(len(carried), max(0, maxUsualColumns-len(names)))]...)
	columns := make([]ScheduleColumn, len(names))
	for i, name := range names {
		columns[i].Name = name
	}
	return columns
}

// builtColumns returns the names of what is built, and of the spec's added columns. It leaves out one that is empty
// or only repeats another. A model without a design gives its first few results.
func (n Notation) builtColumns(records []Record) (names []string) {
	const firstResults = 7
	g := n.source
	outputs, own := toBuild(g), len(g.Model.Outputs())
	if outputs == nil {
		outputs = truePositions(slices.Repeat([]bool{true}, min(own, firstResults)))
	}
	var quantities []string
	for i, o := range outputs {
		out, twin := &g.Outputs[o], -1
		if in := inputNamed(g, out.Name); in >= 0 {
			twin = slices.Index(g.Outputs.Names(), g.Inputs[in].SameAs)
		}
		says := func(r Record) bool {
			return r.Status == engine.OK && r.Values[o] != "" && (twin < 0 || r.Values[o] != r.Values[twin])
		}
		switch {
		case i > 0 && !slices.ContainsFunc(records, says):
		case out.ToBuild:
			quantities = append(quantities, out.Name)
		default:
			names = append(names, out.Name)
		}
	}
	for _, in := range g.Inputs {
		if in.Scheduled {
			names = append(names, in.Name)
		}
	}
	return slices.Concat(names, quantities, g.Outputs[own:].Names())
}

// partlyUsed returns the conditions that the spec fixes but only some sites use, as a pipe's series beside metric pipes.
func (n Notation) partlyUsed(records []Record) (names []string) {
	g, d := n.source, newLayoutBuilder(n, &Layout{Subhead: None}, newShared(n.source))
	for i, in := range g.Inputs {
		if in.Role != engine.Site || in.UsedIf == nil || !g.Fixed[i].Known {
			continue
		}
		uses := func(want bool) bool {
			return slices.ContainsFunc(records, func(r Record) bool { return d.usedIn(&r)(i) == want })
		}
		if uses(true) && uses(false) {
			names = append(names, in.Name)
		}
	}
	return names
}
