package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// A Schedule has a row for each site of a package, after the number of its sheet.
type Schedule struct {
	Title  string
	Heads  []string
	Rows   []Row
	Totals []string // a last row, if it has one
	Notes  []string
}

// A Row is a site's line of a schedule. Its first cell is the site's mark.
type Row struct {
	Sheet int
	Fails bool // its status is not ok
	Cells []string
}

// CarriedTitle heads the user's own columns that only pass through.
const CarriedTitle = "Other columns, " + words.NotUsed

// ConditionsTitle heads the inputs that differ between the sites, and that the schedule of designs does not show.
const ConditionsTitle = "Other conditions of the sites"

// addSchedules adds the schedule of designs, the verdicts, and whatever else the list says of each site.
func (p *Package) addSchedules(g *grid.Grid, sites []site) {
	designs := p.designs(g, sites)
	if blanks := (&Report{Grid: g, Units: p.Units}).blankCells(inputValues(g, nil)); blanks != nil {
		designs.Notes = append(designs.Notes, "A condition that is left blank stands for: "+sentence(blanks))
	}
	p.addDesigns(designs, sites)
	p.addColumns("Governing checks", sites, []column{
		{"Status", func(s site) string { return s.sheet.Status.String() }},
		{words.GovernedBy, func(s site) string { return s.sheet.GovernedBy }},
		{"Highest ratio", func(s site) string { return joinFilled(", in ", s.sheet.Ratio, s.sheet.Highest) }},
	})
	var conditions, carried []column
	for a, axis := range g.Axes {
		for _, f := range axis.Fields {
			c := column{heading(f.Name), func(s site) string { return g.DisplayField(&f, s.at[a], p.Units) }}
			switch {
			case f.Key || axis.WithinRow() || designs.Shows(g.Column(&f, p.Units)) || p.omitted.isPrice(g, f.Name):
			case f.Carried():
				carried = append(carried, c)
			default:
				c.head = g.Inputs[f.Input].Label
				conditions = append(conditions, c)
			}
		}
	}
	p.addColumns(ConditionsTitle, sites, conditions)
	p.addColumns(CarriedTitle, sites, carried)
}

// designs lays the sites out as the catalog's schedule does. The usual columns do without prices and the verdict.
func (p *Package) designs(g *grid.Grid, sites []site) *table.Table {
	var records []table.Record
	for _, s := range sites {
		records = append(records, s.record(g, p.Units))
	}
	notation := table.NewNotation(g, p.Units, p.FeetInches)
	notation.Scheduled = p.Schedule
	if p.Schedule == nil {
		notation.Scheduled = slices.DeleteFunc(notation.UsualColumns(records), func(c table.ScheduleColumn) bool {
			_, f := g.Field(c.Name)
			return c.Name == "governs" || f != nil && f.Carried() || p.omitted.isPrice(g, c.Name)
		})
	}
	if !p.AllPass && !slices.ContainsFunc(notation.Scheduled, func(c table.ScheduleColumn) bool { return c.Name == "status" }) {
		notation.Scheduled = append(slices.Clip(notation.Scheduled), table.ScheduleColumn{Name: "status"})
	}
	return notation.Schedule(records)
}

// record returns the site's result as cases.csv would print it, without its notes, which the package lists apart.
func (s site) record(g *grid.Grid, system units.System) table.Record {
	r := s.result
	record := table.Record{
		At: s.at, Status: r.Status, Governs: r.Governs, LoadCase: r.LoadCase, Highest: r.Highest, HighestCase: r.HighestCase,
		Utilization: s.sheet.Ratio,
	}
	for o, out := range g.Outputs {
		format := out.Format(system)
		record.Values = append(record.Values, string(format.Append(nil, r.Values[o])))
	}
	return record
}

func (p *Package) addDesigns(t *table.Table, sites []site) {
	s := Schedule{Title: "Schedule of designs", Heads: []string{"Sheet"}, Notes: t.Notes}
	for _, head := range t.RowHeads {
		s.Heads = append(s.Heads, head.Label)
	}
	for _, c := range t.Columns {
		s.Heads = append(s.Heads, c.Output.Label)
	}
	for i, row := range t.Panels[0].Rows {
		var cells []string
		for _, label := range row.Labels {
			cells = append(cells, label.Display)
		}
		for _, c := range row.Cells {
			cells = append(cells, c.Display+c.Marks)
		}
		if i == len(sites) {
			s.Totals = cells
		} else {
			s.Rows = append(s.Rows, sites[i].row(cells))
		}
	}
	for _, f := range t.Footnotes {
		s.Notes = append(s.Notes, f.Mark+" "+f.Text)
	}
	p.Schedules = append(p.Schedules, s)
}

func (s site) row(cells []string) Row {
	for i := range cells {
		cells[i] = cmp.Or(cells[i], "–")
	}
	return Row{s.sheet.Number, s.sheet.Status != engine.OK, cells}
}

// A column has a cell for each site.
type column struct {
	head string
	cell func(site) string
}

// addColumns adds the columns that are not empty after each site's mark, in as many tables as an upright page needs.
func (p *Package) addColumns(title string, sites []site, columns []column) {
	const most = 11
	columns = slices.DeleteFunc(columns, func(c column) bool {
		return !slices.ContainsFunc(sites, func(s site) bool { return c.cell(s) != "" })
	})
	for some := range slices.Chunk(columns, most) {
		s := Schedule{Title: title, Heads: []string{"Sheet", "Case"}}
		for _, c := range some {
			s.Heads = append(s.Heads, c.head)
		}
		for _, site := range sites {
			cells := []string{site.mark}
			for _, c := range some {
				cells = append(cells, c.cell(site))
			}
			s.Rows = append(s.Rows, site.row(cells))
		}
		p.Schedules, title = append(p.Schedules, s), strings.TrimSuffix(title, ", continued")+", continued"
	}
}
