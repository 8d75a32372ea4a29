package spec

import (
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/table"
)

// schedule reads the key schedule.
func (p *parser) schedule(n *yaml.Node) {
	if n == nil || p.tooLarge {
		return
	}
	given := p.fields(n, "schedule", "columns", "totals")
	if len(p.mistakes) > 0 {
		return // columns may be missing, and the checks would mislead
	}
	if items(given["columns"]) == nil {
		p.fail(n, "schedule: list its columns, as in columns: [Station, size, block_size, concrete]")
		return
	}
	position := func(c table.ScheduleColumn) int {
		return slices.IndexFunc(p.Schedule, func(other table.ScheduleColumn) bool { return c.Same(p.Grid, other) })
	}
	for _, item := range items(given["columns"]) {
		c := table.ScheduleColumn{Name: p.text(item, "columns", "")}
		if err := c.Check(p.Grid); err != nil {
			p.fail(item, "columns: %v", err)
		} else if position(c) >= 0 {
			p.fail(item, "columns: %s comes twice; remove one", c.Name)
		}
		p.Schedule = append(p.Schedule, c)
	}
	for _, item := range items(given["totals"]) {
		c := table.ScheduleColumn{Name: p.text(item, "totals", ""), Total: true}
		if err := c.Check(p.Grid); err != nil {
			p.fail(item, "totals: %v", err)
		} else if i := position(c); i < 0 {
			p.fail(item, "totals: %s is not among the columns; add it there", c.Name)
		} else {
			p.Schedule[i].Total = true
		}
	}
	if count := p.Grid.Count(); count > table.MaxSchedule && !p.options.GridOnly {
		p.warn(n, "schedule: %s are past the limit of %s in a schedule, so the catalog and the workbook have none",
			spell.Count(count, "case"), units.Readable(table.MaxSchedule))
	}
}

func scheduleSchema() *schema {
	s := object(map[string]*schema{
		"columns": oneOrMore("Your own columns, inputs, outputs or derived columns, in order", typed("", "string")),
		"totals":  oneOrMore("Those among them to add up", typed("", "string")),
	}, "columns")
	s.Description = "The columns of the schedule, in the catalog, the workbook and the package"
	return s
}
