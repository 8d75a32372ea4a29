package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// Limits on the tables of one spec.
const (
	MaxCells   = 500_000 // in all of them together
	MaxColumns = 1000    // of one
	MaxSheets  = 500     // of one layout
)

// None stands for an output or an axis that a layout does without.
const None = -1

// A Layout says how to project a grid's cases onto tables. Axes and outputs are named by their positions
// in the layout's [View], which for a plain sweep are those in the grid.
type Layout struct {
	Name, Title string
	Notes       []string

	// Number returns the number of the table at these points of the Sheets axes. It is nil for tables without numbers.
	Number func(points []int) string

	Values  []int // outputs, side by side in each cell
	Subhead int   // an output for a line under the column heads, or None

	Sheets, Panels, Rows, Columns []int // axes

	Split []int // axes that are placed by their keys, one by one

	Where grid.Rule      // the cases to take; nil for all
	Bands map[int][]Band // by axis: groups of points that stand in for the points themselves
	Join  Join
	Chart int // the axis, among Rows and Columns, along which to chart the first value, or None
	Shade bool
}

// A Band is a span of an axis's values, ends included, in the input's unit.
type Band struct{ From, To float64 }

// A Join says what a cell shows when several cases fall in it.
type Join uint8

// The joins.
const (
	NoJoin Join = iota // several cases in a cell are an error
	Min
	Max
	Range
)

// A placer finds the cell of a case.
type placer struct {
	*Layout
	grid   *View
	wanted [][]int       // by axis, the points that Where takes; nil for all
	slots  map[int][]int // for a banded axis, the band of each point, or None
}

func newPlacer(g *grid.Grid, l *Layout) placer {
	p := placer{Layout: l, grid: NewView(g, l.Split), slots: map[int][]int{}}
	p.wanted = make([][]int, len(p.grid.Axes))
	for a, flags := range l.Where {
		if flags != nil {
			p.wanted[a] = truePositions(flags)
		}
	}
	for a, bands := range l.Bands {
		for _, v := range p.grid.Axes[a].Fields[0].Values {
			holds := func(b Band) bool { return v.Num >= b.From && v.Num <= b.To }
			p.slots[a] = append(p.slots[a], slices.IndexFunc(bands, holds))
		}
	}
	return p
}

// A place is where a cell stands: each part numbers a combination of the slots of some axes.
type place struct{ sheet, panel, row, column int }

func (p place) compare(q place) int {
	return cmp.Or(p.sheet-q.sheet, p.panel-q.panel, p.row-q.row, p.column-q.column)
}

// slot returns the band of a point, or on an axis without bands the point itself.
func (p placer) slot(a, point int) int {
	if slots := p.slots[a]; slots != nil {
		return slots[point]
	}
	return point
}

func (p placer) place(at []int) (place, bool) {
	for a, slots := range p.slots {
		if slots[at[a]] == None {
			return place{}, false
		}
	}
	where := place{p.index(p.Sheets, at), p.index(p.Panels, at), p.index(p.Rows, at), p.index(p.Columns, at)}
	return where, p.Where.Matches(at)
}

func (p placer) index(axes, at []int) (index int) {
	for _, a := range axes {
		index = index*p.length(a) + p.slot(a, at[a])
	}
	return index
}

// split undoes index.
func (p placer) split(axes []int, index int) []int {
	slots := make([]int, len(axes))
	for i, a := range slices.Backward(axes) {
		slots[i], index = index%p.length(a), index/p.length(a)
	}
	return slots
}

func (p placer) length(a int) int {
	if bands := p.Bands[a]; bands != nil {
		return len(bands)
	}
	return p.grid.Axes[a].Len()
}

// taken returns how many of an axis's points, or bands, the layout takes.
func (p placer) taken(a int) int {
	if p.wanted[a] == nil || p.Bands[a] != nil {
		return p.length(a)
	}
	return len(p.wanted[a])
}

func (p placer) count(axes ...int) int {
	n := 1
	for _, a := range axes {
		n = min(n*p.taken(a), grid.MaxCases)
	}
	return n
}

func (l *Layout) placed() []int { return slices.Concat(l.Sheets, l.Panels, l.Rows, l.Columns) }

// Check returns the most cells that the layout can have. It fails if they are
// too many, or if two cases would share one and the layout has no join.
func (l *Layout) Check(g *grid.Grid) (cells int, err error) {
	p := newPlacer(g, l)
	cells = p.count(l.placed()...) * len(l.Values)
	switch {
	case cells > MaxCells:
		return cells, fmt.Errorf("it would have %s cells, past the limit of %s; use fewer values, or where",
			units.Readable(float64(cells)), units.Readable(MaxCells))
	case p.count(l.Columns...)*len(l.Values) > MaxColumns:
		return cells, fmt.Errorf("it would have over %d columns, which is the limit; move an axis to rows", MaxColumns)
	case p.count(l.Sheets...) > MaxSheets:
		return cells, fmt.Errorf("it would have over %d sheets, which is the limit; move an axis to panels or rows",
			MaxSheets)
	case l.Join != NoJoin:
		return cells, nil
	}
	var loose []string
	for a, axis := range p.grid.Axes {
		if p.joins(a) {
			loose = append(loose, axis.Name)
		}
	}
	if loose == nil || !p.collides() {
		return cells, nil
	}
	return cells, fmt.Errorf("two cases that differ in %s fall in one cell; "+
		"put it in sheets, panels, rows or columns, pick one value with where, or say join: min, max or range",
		strings.Join(loose, ", "))
}

// joins reports whether cases that differ along an axis can fall in one cell.
func (p placer) joins(a int) bool {
	return p.Bands[a] != nil || p.grid.needsPlace(a) && !slices.Contains(p.placed(), a) && p.taken(a) > 1
}

// collides reports whether two cases share a cell. Exclusions may keep them apart even along an unplaced axis.
func (p placer) collides() bool {
	if len(p.grid.base.Exclude) == 0 && len(p.Bands) == 0 && p.Split == nil {
		return true
	}
	g, points := p.subgrid()
	if g == nil {
		return false
	}
	seen, whole := map[place]bool{}, make([]int, len(g.Axes))
	for at := range g.All() {
		for a, point := range at {
			whole[a] = point
			if points[a] != nil {
				whole[a] = points[a][point]
			}
		}
		where, _ := p.place(p.grid.points(whole))
		if seen[where] {
			return true
		}
		seen[where] = true
	}
	return false
}

// Empty reports whether the layout takes none of the grid's cases.
func (l *Layout) Empty(g *grid.Grid) bool {
	taken, _ := newPlacer(g, l).subgrid()
	return taken == nil || taken.Exclude != nil && taken.Count() == 0
}
