package serve

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

// Limits on what a page works out at each change.
const (
	previewSolves  = 20_000    // a larger grid is previewed in part
	scheduleSolves = 1_000_000 // a list is solved whole, since any row may be the one that fails
	previewRows    = 60        // of one table
	scheduleRows   = 500
)

// results are what a draft's page shows of its cases.
type results struct {
	Count     string // of all the spec's cases
	Tally     string // of those that were solved, if that is all of them
	Failures  int
	Remark    string // what the tables leave out
	Caution   string
	Unchecked string
	Tables    []tableView
	Downloads []download
	offers
	Parts []string // the ranges of cases that a package can take, if one cannot take all
}

type tableView struct {
	*table.Table
	Conditions report.Conditions
	Address    string // of its draft
	Remark     string

	blank []int // the row heads that are left out
}

// Width returns the number of the table's columns.
func (t tableView) Width() int { return len(t.RowHeads) + len(t.Columns) }

// Fails reports whether a row of a schedule has no design that passes.
func (t tableView) Fails(row table.Row) bool {
	return t.Layout == "" && slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return c.Case != nil && c.Case.Status != engine.OK })
}

// Link returns the address that opens the case of some cells as one design, or "" if they stand for none or several.
func (t tableView) Link(cells ...table.Cell) string {
	for _, c := range cells {
		if c.Case != nil && c.Joint == nil {
			points := strings.Trim(fmt.Sprint(c.Case.At), "[]")
			return t.Address + "/case?at=" + strings.ReplaceAll(points, " ", ".")
		}
	}
	return ""
}

// RowLink is Link for a row of a schedule.
func (t tableView) RowLink(row table.Row) string { return t.Link(row.Cells...) }

func (s *Server) results(ctx context.Context, d *draft, f *form, whole *spec.Spec) (*results, error) {
	res := &results{Count: spell.Count(whole.Grid.Count(), "case"), Caution: d.model.Caution}
	limit := previewSolves
	if f.schedule {
		limit = scheduleSolves
		whole = new(*whole)
		whole.Tables = nil // so that its cases are listed
	}
	shown, err := s.narrowed(ctx, f, whole, limit)
	if shown == nil {
		res.Remark = "That is too many to preview. Run the spec to see its tables."
		return res, err
	}
	rows := previewRows
	if f.schedule {
		rows = scheduleRows
	}
	tables, tally, err := export.Preview(ctx, shown, backgroundWorkers(), rows)
	if err != nil {
		return nil, err
	}
	if shown == whole {
		res.Tally, res.Failures = tally.String(), tally.Total()-tally[engine.OK]
	} else {
		res.Remark = "The preview has only the first values of the longest axes."
	}
	if len(shown.Tables) == 0 && tally.Total() > rows {
		res.Remark += fmt.Sprintf(" It lists %d cases, failures first. The workbook has them all.", rows)
	}
	if f.schedule {
		res.addDownloads(d, whole, s.formats, hasDetail(ctx, whole, tables[len(tables)-1]))
	}
	res.addTables(tables, d.page(""))
	worded := report.Report{Grid: shown.Grid, Units: shown.Units, Notation: table.NewNotation(shown.Grid, shown.Units, shown.FeetInches)}
	res.Unchecked = words.Capitalized(worded.NotChecked().String())
	for i := range res.Tables {
		view := &res.Tables[i]
		view.Conditions = worded.ConditionsOf(view.Table)
		view.shorten()
	}
	return res, nil
}

// hasDetail reports whether the model draws the last design that a schedule lists, which passes if any does.
func hasDetail(ctx context.Context, s *spec.Spec, schedule *table.Table) bool {
	rows := schedule.Panels[0].Rows
	if schedule.HasTotals {
		rows = rows[:len(rows)-1]
	}
	for _, cell := range rows[len(rows)-1].Cells {
		if cell.Case == nil {
			continue
		}
		c, err := s.Grid.Explain(ctx, cell.Case.At)
		if err != nil {
			return false
		}
		sheet, err := report.NewSheet(c, report.Origin{})
		return err == nil && sheet.Detail != nil
	}
	return false
}

// addTables takes the first table of each layout.
func (res *results) addTables(tables []*table.Table, address string) {
	for i, t := range tables {
		if i > 0 && tables[i-1].Layout == t.Layout {
			continue
		}
		view := tableView{Table: t, Address: address}
		alike := slices.DeleteFunc(slices.Clone(tables), func(other *table.Table) bool { return other.Layout != t.Layout })
		if len(alike) > 1 {
			view.Remark = "A run also has " + spell.Count(len(alike)-1, "more table") + " like this one."
		}
		res.Tables = append(res.Tables, view)
	}
}

// ShowsHead reports whether a row head is shown. A list's column that has nothing in it is not.
func (t tableView) ShowsHead(at int) bool { return !slices.Contains(t.blank, at) }

// IsCarried reports whether a row head is a column of the user's own that the calculation does not use.
func (t tableView) IsCarried(at int) bool { return slices.Contains(t.Carried, at) }

// shorten cuts a table down to its first rows, and a schedule to the columns of its list that have something in them.
func (t *tableView) shorten() {
	if t.Layout == "" {
		for at := range t.RowHeads {
			if !slices.ContainsFunc(t.Panels[0].Rows, func(row table.Row) bool { return row.Labels[at].Text != "" }) {
				t.blank = append(t.blank, at)
			}
		}
		return
	}
	room := previewRows
	for p := range t.Panels {
		panel := &t.Panels[p]
		if len(panel.Rows) >= room {
			panel.Rows, t.Panels = panel.Rows[:room], t.Panels[:p+1]
			t.Remark = "The preview stops at " + spell.Count(previewRows, "row") + ". " + t.Remark
			return
		}
		room -= len(panel.Rows)
	}
}

// solves returns how many cases a grid would solve, exclusions aside, if its axes had some lengths.
func solves(g *grid.Grid, lengths []int) int {
	product := g.SolvesPerRow()
	for a, axis := range g.Axes {
		if !axis.WithinRow() {
			product = min(product*lengths[a], grid.MaxCases)
		}
	}
	return product
}

// narrowed returns a spec if it is small enough, or else the same with only the first points of some axes, as --set
// would leave it. It is nil where no such part would have the same results as the whole.
func (s *Server) narrowed(ctx context.Context, f *form, whole *spec.Spec, limit int) (*spec.Spec, error) {
	g := whole.Grid
	lengths := make([]int, len(g.Axes))
	var free []int
	for a, axis := range g.Axes {
		lengths[a] = axis.Len()
		if !f.schedule && f.canNarrow(whole, a) {
			free = append(free, a)
		}
	}
	if solves(g, lengths) <= limit {
		return whole, nil
	}
	for solves(g, lengths) > limit {
		if free == nil {
			return nil, nil
		}
		longest := slices.MaxFunc(free, func(a, b int) int { return lengths[a] - lengths[b] })
		if lengths[longest] == 1 {
			return nil, nil
		}
		lengths[longest] = (lengths[longest] + 1) / 2
	}
	src := whole.Source
	for _, a := range free {
		if lengths[a] < g.Axes[a].Len() {
			src.Set = append(src.Set, firstPoints(g, a, lengths[a]))
		}
	}
	return spec.ParseContext(ctx, src, s.opt.Models, spec.Options{})
}

// canNarrow reports whether the cases at one point of an axis have the same cells whatever its other points are.
func (f *form) canNarrow(s *spec.Spec, a int) bool {
	axis := s.Grid.Axes[a]
	if f.doc.Get("types") != nil || f.doc.Get("envelope", "bands", axis.Name) != nil || len(axis.Keys()) != 1 ||
		spell.Index(axis.Name, siteAxes(f.doc)) < 0 {
		return false
	}
	return !slices.ContainsFunc(s.Tables, func(l table.Layout) bool {
		isPlaced := slices.Contains(slices.Concat(l.Sheets, l.Panels, l.Rows, l.Columns), a)
		return l.Join != table.NoJoin && (!isPlaced || l.Bands[a] != nil)
	})
}

// firstPoints returns the assignment that leaves an axis with its first few points.
func firstPoints(g *grid.Grid, a, count int) string {
	key := g.Axes[a].Keys()[0]
	texts := make([]string, count)
	for point := range texts {
		texts[point] = strconv.Quote(g.Text(key, point, units.US))
		if key.Input != grid.NoInput {
			texts[point] = strconv.Quote(g.Inputs[key.Input].Argument(key.Values[point]))
		}
	}
	return key.Name + "=[" + strings.Join(texts, ", ") + "]"
}
