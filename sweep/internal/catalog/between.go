package catalog

import (
	"cmp"
	"iter"
	"runtime"
	"slices"
	"sync"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/table"
)

// A real site lies between the rows. The rule for it is the same on paper and in the selector: on each axis of numbers,
// read the next listed value in one direction. So the design in each cell is checked, as built, over all the sites
// that the rule sends to it, and one that does not pass there is marked as holding for its own row alone.

// maxRoundedAxes bounds the checks of one design, which triple with each axis.
const maxRoundedAxes = 3

// A rounding is the rule for one axis.
type rounding struct {
	axis, input int
	direction   engine.Direction // in which the next listed value lies
}

// A family is the tables of one layout that give designs, among which a site is rounded.
type family struct {
	sections []*tableSection
	listed   map[int][]int // by axis of numbers, the points that they show, in rising order of their values
	cases    map[int]*table.Record
}

// betweenRows is the rules of a catalog, with the outcome of their checks.
type betweenRows struct {
	grid      *grid.Grid
	system    units.System
	families  map[string]*family // by layout
	roundings []rounding
}

// takesOwnNumber reports whether a site can have any value between an axis's points.
func takesOwnNumber(g *grid.Grid, axis grid.Axis) bool {
	f := axis.Fields[0]
	if len(axis.Fields) > 1 || f.Input == grid.NoInput || axis.WithinRow() || f.Upto != nil || axis.Len() < 2 || f.HasGaps() {
		return false
	}
	in := g.Inputs[f.Input]
	isDesign := slices.ContainsFunc(g.Outputs, func(out engine.Output) bool { return out.Design && out.Name == in.Name })
	return in.Kind() == engine.KindNumber && in.Role != engine.Built && !isDesign
}

func newBetweenRows(r *report.Report, sections []*tableSection) (*betweenRows, error) {
	b := &betweenRows{grid: r.Grid, system: r.Units, families: map[string]*family{}}
	var designs []*tableSection
	for _, s := range sections {
		if s.Layout == "" || s.Layout == table.TypesLayout || !givesDesigns(r, s.Table) {
			continue
		}
		if b.families[s.Layout] == nil {
			b.families[s.Layout] = &family{listed: map[int][]int{}, cases: map[int]*table.Record{}}
		}
		b.families[s.Layout].add(r.Grid, s)
		designs = append(designs, s)
	}
	h, err := newHolder(r.Grid, r.Units)
	if err != nil {
		return nil, err
	}
	for a, axis := range slices.Backward(r.Grid.Axes) {
		// A value with a prefix, such as DR11, is a designation. Nothing is made between two of them.
		if !takesOwnNumber(r.Grid, axis) || r.Grid.Inputs[axis.Fields[0].Input].Prefix != "" || len(b.roundings) == maxRoundedAxes {
			continue
		}
		if rule := b.chooseRounding(h, a, designs); rule.direction != engine.Neutral {
			b.roundings = slices.Insert(b.roundings, 0, rule)
		}
	}
	return b, b.checkAll(designs)
}

// givesDesigns reports whether each of a table's cells is one case, and shows something to build.
func givesDesigns(r *report.Report, t *table.Table) bool {
	var first *table.Record
	for c := range leadingCells(t) {
		if c.Joint != nil {
			return false
		}
		if first == nil && c.Case.Status == engine.OK {
			first = c.Case
		}
	}
	if first == nil {
		return true // its sites still bound those of the other tables
	}
	for _, axis := range r.Grid.Axes {
		if axis.Chosen && t.Shows(r.Grid.Column(&axis.Fields[0], r.Units)) {
			return true
		}
	}
	for _, out := range r.Grid.Outputs {
		if out.Names != nil && t.Shows(out.Column(r.Units)) { // a standard type
			return true
		}
	}
	for o := range t.Design(first) {
		if t.Shows(r.Grid.Outputs[o].Column(r.Units)) {
			return true
		}
	}
	return false
}

// leadingCells yields the first cell of each of a table's places that has a case.
func leadingCells(t *table.Table) iter.Seq[*table.Cell] {
	values := len(valueHeads(t))
	return func(yield func(*table.Cell) bool) {
		for _, panel := range t.Panels {
			for _, row := range panel.Rows {
				for i := 0; i < len(row.Cells); i += values {
					if row.Cells[i].Case != nil && !yield(&row.Cells[i]) {
						return
					}
				}
			}
		}
	}
}

// siteNumber numbers a combination of the axes that are not chosen.
func siteNumber(g *grid.Grid, at []int) (n int) {
	for a := range g.Axes {
		if axis := &g.Axes[a]; !axis.Chosen {
			n = n*axis.Len() + at[a]
		}
	}
	return n
}

func (f *family) add(g *grid.Grid, s *tableSection) {
	f.sections, s.family = append(f.sections, s), f
	for c := range leadingCells(s.Table) {
		f.cases[siteNumber(g, c.Case.At)] = c.Case
	}
	for a, axis := range g.Axes {
		if !takesOwnNumber(g, axis) {
			continue
		}
		values := axis.Fields[0].Values
		points := slices.Concat(f.listed[a], s.Points(a))
		slices.SortFunc(points, func(p, q int) int { return cmp.Compare(values[p].Num, values[q].Num) })
		f.listed[a] = slices.Compact(points)
	}
}

// neighbor returns the listed point from which sites are rounded toward another, or false at the end of the list.
func (f *family) neighbor(g *grid.Grid, rule rounding, point int) (int, bool) {
	listed, values := f.listed[rule.axis], g.Axes[rule.axis].Fields[0].Values
	i, _ := slices.BinarySearchFunc(listed, values[point].Num, func(p int, v float64) int { return cmp.Compare(values[p].Num, v) })
	i -= int(rule.direction)
	if i < 0 || i >= len(listed) {
		return 0, false
	}
	return listed[i], true
}

// intervals returns the values that some rules round to a case's own. It reports false if the tables leave out the
// site at the far end of one, since a reader would then round from farther away.
func (b *betweenRows) intervals(f *family, rules []rounding, r *table.Record) (all []interval, whole bool) {
	at := slices.Clone(r.At)
	for _, rule := range rules {
		far, ok := f.neighbor(b.grid, rule, r.At[rule.axis])
		if !ok {
			continue
		}
		at[rule.axis] = far
		if f.cases[siteNumber(b.grid, at)] == nil {
			return nil, false
		}
		at[rule.axis] = r.At[rule.axis]
		values := b.grid.Axes[rule.axis].Fields[0].Values
		all = append(all, interval{rule.input, values[r.At[rule.axis]].Num, values[far].Num})
	}
	return all, true
}

// chooseRounding returns the rule for an axis: toward its harsher side, or else whichever way more of a sample of the
// designs pass. It has no direction if too few pass either way.
func (b *betweenRows) chooseRounding(h *holder, a int, sections []*tableSection) rounding {
	const sampleSize = 200
	input := b.grid.Axes[a].Fields[0].Input
	best, bestShare := rounding{axis: a, input: input}, 0.5
	if b.roundings != nil {
		bestShare = 0.9 // a design that fails on this axis is lost to the others too
	}
	directions := []engine.Direction{engine.Higher, engine.Lower}
	if harsher := b.grid.Inputs[input].Harsher; harsher != engine.Neutral {
		directions = []engine.Direction{harsher}
	}
	cases := 0
	for _, f := range b.families {
		cases += len(f.cases)
	}
	for _, direction := range directions {
		rule, n, tried, passed := rounding{a, input, direction}, 0, 0.0, 0.0
		for _, s := range sections {
			for c := range leadingCells(s.Table) {
				n++
				if n%(cases/sampleSize|1) != 0 || c.Case.Status != engine.OK {
					continue
				}
				if intervals, _ := b.intervals(s.family, []rounding{rule}, c.Case); intervals != nil {
					tried++
					if h.passesAcross(s.Table, c.Case, intervals) {
						passed++
					}
				}
			}
		}
		if passed > bestShare*tried {
			best, bestShare = rule, passed/tried
		}
	}
	return best
}

// checkAll checks the tables on all processors, each of which takes every so many of them.
func (b *betweenRows) checkAll(sections []*tableSection) error {
	var group sync.WaitGroup
	defer group.Wait()
	workers := min(runtime.GOMAXPROCS(0), len(sections))
	for first := range workers {
		h, err := newHolder(b.grid, b.system)
		if err != nil {
			return err
		}
		group.Go(func() {
			for i := first; i < len(sections); i += workers {
				sections[i].ownRowOnly = b.check(h, sections[i])
			}
		})
	}
	return nil
}

// check returns the cases of a table whose designs hold for their own row alone.
func (b *betweenRows) check(h *holder, s *tableSection) map[*table.Record]bool {
	failed := map[*table.Record]bool{}
	for c := range leadingCells(s.Table) {
		if c.Case.Status != engine.OK {
			continue
		}
		intervals, whole := b.intervals(s.family, b.roundings, c.Case)
		if !whole || intervals != nil && !h.passesAcross(s.Table, c.Case, intervals) {
			failed[c.Case] = true
		}
	}
	return failed
}
