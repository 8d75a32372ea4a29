package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A Schedule has a row for each sheet. Its first columns are the sheet's number and its mark.
type Schedule struct {
	Title string
	Heads []string
	Rows  []Row
}

// A Row is a sheet's line of a schedule.
type Row struct {
	Sheet int
	Fails bool // its status is not ok
	Cells []string
}

// A column has a cell for each site.
type column struct {
	head  string
	cells []string
}

func newColumn(head string, sites []site, cell func(site) string) column {
	c := column{head: head}
	for _, s := range sites {
		c.cells = append(c.cells, cell(s))
	}
	return c
}

// designs returns each site's verdict, and for those that pass the option, the main sizes and the spec's own columns.
func (p *Package) designs(g *grid.Grid, sites []site) []column {
	columns := []column{
		newColumn("Status", sites, func(s site) string { return s.sheet.Status.String() }),
		newColumn(words.GovernedBy, sites, func(s site) string { return s.sheet.GovernedBy }),
		newColumn("Highest ratio", sites, func(s site) string { return joinFilled(", in ", s.sheet.Ratio, s.sheet.Highest) }),
		newColumn("Option", sites, func(s site) string { return s.sheet.Chosen }),
	}
	const mostSizes = 7
	own, sizes := len(g.Model.Outputs()), 0
	for o, out := range g.Outputs {
		if out.Design {
			sizes++
		}
		if o < own && (!out.Design || sizes > mostSizes) {
			continue
		}
		columns = append(columns, newColumn(out.Label, sites, func(s site) string {
			if s.result.Status != engine.OK {
				return ""
			}
			return p.result(s.kase, s.result, o)
		}))
	}
	return columns
}

// CarriedTitle heads the user's own columns that only pass through.
const CarriedTitle = "Other columns, " + words.NotUsed

// siteColumns returns what the axes give each site besides its mark: the carried columns, or else the others.
func (p *Package) siteColumns(g *grid.Grid, sites []site, carried bool) (columns []column) {
	for a, axis := range g.Axes {
		for _, f := range axis.Fields {
			head := heading(f.Name)
			if f.Input != grid.NoInput {
				head = g.Inputs[f.Input].Label
			}
			if !f.Key && !axis.WithinRow() && f.Carried() == carried {
				columns = append(columns, newColumn(head, sites, func(s site) string { return g.DisplayField(&f, s.at[a], p.Units) }))
			}
		}
	}
	return columns
}

// schedule adds the columns that are not empty, in as many tables as an upright page needs.
func (p *Package) schedule(title string, columns []column) {
	const most = 11
	columns = slices.DeleteFunc(columns, func(c column) bool { return strings.Join(c.cells, "") == "" })
	tables := (len(columns) + most - 1) / most
	for t := range tables {
		s := Schedule{Title: title, Heads: []string{"Sheet", "Case"}}
		if t > 0 {
			s.Title += ", continued"
		}
		for _, sheet := range p.Sheets {
			s.Rows = append(s.Rows, Row{sheet.Number, sheet.Status != engine.OK, []string{sheet.Mark}})
		}
		for _, c := range columns[t*len(columns)/tables : (t+1)*len(columns)/tables] {
			s.Heads = append(s.Heads, c.head)
			for i, cell := range c.cells {
				s.Rows[i].Cells = append(s.Rows[i].Cells, cmp.Or(cell, "–"))
			}
		}
		p.Schedules = append(p.Schedules, s)
	}
}
