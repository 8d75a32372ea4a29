package table

import (
	"maps"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/grid"
)

// truePositions returns the positions that are true. Thousands of tables may each take one point of a long axis,
// so it passes over the rest a block at a time.
func truePositions(flags []bool) []int {
	const size = 128
	points := []int{}
	for start := 0; start < len(flags); start += size {
		block := flags[start:min(start+size, len(flags))]
		if len(block) == size && *(*[size]bool)(block) == [size]bool{} {
			continue
		}
		for i, on := range block {
			if on {
				points = append(points, start+i)
			}
		}
	}
	return points
}

// takenPoints returns the points of one of the view's axes that the layout's Where takes.
func (p placer) takenPoints(a int) []int {
	if p.wanted[a] != nil {
		return p.wanted[a]
	}
	points := make([]int, p.grid.Axes[a].Len())
	for i := range points {
		points[i] = i
	}
	return points
}

// narrows reports whether the layout may leave out some points of one of the grid's own axes.
func (p placer) narrows(a int) bool {
	return slices.ContainsFunc(p.grid.axesOf(a), func(v int) bool { return p.wanted[v] != nil || p.slots[v] != nil })
}

// selectedPoints returns the points of one of the grid's own axes that the layout takes, by its Where and its bands.
func (p placer) selectedPoints(a int) []int {
	axes := p.grid.axesOf(a)
	return slices.DeleteFunc(slices.Clone(p.takenPoints(a)), func(point int) bool {
		return slices.ContainsFunc(axes, func(v int) bool {
			own := p.grid.pointOn(v, point)
			return !p.Where.Takes(v, own) || p.slot(v, own) == None
		})
	})
}

// narrowest returns the axis of which the layout takes the smallest share, with those points, or None.
func (p placer) narrowest() (axis int, points []int) {
	axis, least := None, 1.0
	for a, each := range p.grid.base.Axes {
		if !p.narrows(a) {
			continue
		}
		own := p.selectedPoints(a)
		if share := float64(len(own)) / float64(each.Len()); share < least {
			axis, points, least = a, own, share
		}
	}
	return axis, points
}

// subgrid returns the cases that the layout takes, or nil if an axis has none. For each axis that it narrows,
// points says where they are in the whole grid.
func (p placer) subgrid() (_ *grid.Grid, points [][]int) {
	g := *p.grid.base
	g.Axes, g.Exclude, points = slices.Clone(g.Axes), nil, make([][]int, len(g.Axes))
	for a := range g.Axes {
		if p.narrows(a) {
			points[a] = p.selectedPoints(a)
			if len(points[a]) == 0 {
				return nil, nil
			}
			g.Axes[a] = g.Axes[a].Pick(points[a])
		}
	}
	for _, whole := range p.grid.base.Exclude {
		rule := slices.Clone(whole)
		for a := range rule {
			if rule[a] != nil && points[a] != nil {
				rule[a] = make([]bool, len(points[a]))
				for i, point := range points[a] {
					rule[a][i] = whole[a][point]
				}
			}
		}
		g.Exclude = append(g.Exclude, rule)
	}
	return &g, points
}

// A coverage says which cases one table shows: those of its layout, at some slots of the sheet axes.
type coverage struct {
	placer
	sheet []int
}

// Takes reports whether the table can show cases at a point of an axis. A schedule prints every input in full,
// and so reports false.
func (t *Table) Takes(axis, point int) bool {
	if t.coverage == nil {
		return false
	}
	if i := slices.Index(t.coverage.Sheets, axis); i >= 0 {
		return t.coverage.sheet[i] == point
	}
	return t.coverage.Where.Takes(axis, point)
}

// A Grouping says which points of an axis a table shows, and which of them it shows in one cell.
// Two cases share a cell if they are in one group on every axis.
type Grouping struct {
	Groups map[int]int `json:"groups,omitempty"` // by the points shown; nil if all are, each by itself
	Joined bool        `json:"joined,omitempty"` // all the points are shown, in one group
}

// Grouping returns how the table groups one of its grid's axes.
func (t *Table) Grouping(a int) Grouping {
	r := t.coverage
	if r == nil {
		return Grouping{}
	}
	axes, placed, sheet := r.grid.axesOf(a), r.placed(), slices.Index(r.Sheets, a)
	switch {
	case sheet >= 0:
		return Grouping{Groups: map[int]int{r.sheet[sheet]: 0}}
	case len(axes) == 1 && !r.narrows(a):
		return Grouping{Joined: !slices.Contains(placed, a)}
	}
	groups := map[int]int{}
	for _, point := range r.selectedPoints(a) {
		group, shown := 0, true
		for _, v := range axes {
			own := r.grid.pointOn(v, point)
			shown = shown && t.Takes(v, own)
			if slices.Contains(placed, v) {
				group = group*r.length(v) + r.slot(v, own)
			}
		}
		if shown {
			groups[point] = group
		}
	}
	return Grouping{Groups: groups}
}

// Points returns the points of one of the grid's axes whose cases the table shows, in order.
// Of a chosen axis they are the options that its cells take.
func (t *Table) Points(a int) []int {
	if axis := t.source.Axes[a]; axis.Covered {
		return truePositions(slices.Repeat([]bool{true}, axis.Len()))
	}
	groups := t.Grouping(a).Groups
	if c := t.coverage; c != nil && groups == nil && (!c.grid.Axes[a].Chosen || c.Join != NoJoin) {
		return c.takenPoints(a)
	}
	if groups == nil {
		groups = map[int]int{}
		for _, c := range t.cells() {
			if c.Case != nil && (t.coverage == nil || c.Case.Status == engine.OK) {
				groups[c.Case.At[a]] = 0
			}
		}
	}
	return slices.Sorted(maps.Keys(groups))
}

// Shows reports whether the table's cells or its subhead show a column of cases.csv.
func (t *Table) Shows(column string) bool {
	return t.Subhead.Column == column || slices.Contains(t.shown, column)
}
