package report

import (
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/table"
)

// A package goes to the building department, so it has no prices unless its schedule names them.

// omitted is what a package's sheets leave out.
type omitted struct {
	outputs  []int
	sections []string // by their titles
}

// prices returns all that may show a price: the derived columns, and the options if one of those ranks them.
// The schedule gives those that it names.
func prices(g *grid.Grid, schedule []table.ScheduleColumn) (o omitted) {
	q, ok := g.Query.(*query.Query)
	if !ok {
		return o
	}
	o.sections = []string{query.DerivedSection}
	for _, d := range q.Derived {
		o.outputs = append(o.outputs, d.Output)
	}
	if q.Choice == nil {
		return o
	}
	by := table.ScheduleColumn{Name: q.Choice.By.Name}
	isNamed := slices.ContainsFunc(schedule, func(c table.ScheduleColumn) bool { return c.Same(g, by) })
	if o.isPrice(g, by.Name) && !isNamed {
		o.sections = append(o.sections, query.OptionsSection)
	}
	return o
}

var moneyHeading = regexp.MustCompile(`(?i)price|cost|bid|quot|amount|budget|estimate|total|rate|fee|usd|[$€£]`)

// isPrice reports whether a column may hold prices: it is derived, a formula reads it, or it looks like money.
func (o omitted) isPrice(g *grid.Grid, name string) bool {
	if _, f := g.Field(name); f != nil && f.Input == grid.NoInput && !f.Key {
		hasMoney := func(label string) bool { return strings.ContainsAny(label, "$€£") }
		return f.InFormula || moneyHeading.MatchString(f.Name) || slices.ContainsFunc(f.Labels, hasMoney)
	}
	output, err := g.Outputs.Find(name)
	return err == nil && slices.Contains(o.outputs, output)
}

// from returns a calculation without the omitted sections.
func (o omitted) from(lines []calc.Line) (kept []calc.Line) {
	isOmitted := false
	for _, line := range lines {
		if line.Kind == calc.Heading {
			isOmitted = slices.Contains(o.sections, line.Text)
		}
		if !isOmitted {
			kept = append(kept, line)
		}
	}
	return kept
}
