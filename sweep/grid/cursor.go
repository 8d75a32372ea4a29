package grid

import (
	"iter"
	"slices"
)

// A Rule selects cases. For each axis it marks the points that match; a nil list matches them all.
type Rule [][]bool

// Takes reports whether the rule matches one point of an axis. A nil rule takes them all.
func (r Rule) Takes(axis, point int) bool { return r == nil || r[axis] == nil || r[axis][point] }

// Matches reports whether the rule selects the case at these points.
func (r Rule) Matches(at []int) bool {
	for a, points := range r {
		if points != nil && !points[at[a]] {
			return false
		}
	}
	return true
}

// A Cursor walks the cases of a grid in order, past the excluded ones. It stays at the first point of an
// axis that is chosen or covered.
type Cursor struct {
	At      []int // the point on each axis
	Changed int   // the first axis on which At differs from the case before

	grid       *Grid
	lengths    []int // by axis, how many rows it makes
	remaining  int   // combinations still to visit
	notStarted bool
	groups     bool // some axis is chosen or covered, so a row stands for several cases
}

// Cursor returns a cursor before the combinations numbered from up to, but not including, to.
func (g *Grid) Cursor(from, to int) *Cursor {
	c := &Cursor{At: make([]int, len(g.Axes)), grid: g, groups: slices.ContainsFunc(g.Axes, Axis.WithinRow)}
	for _, axis := range g.Axes {
		c.lengths = append(c.lengths, axis.rows())
	}
	c.Seek(from, to)
	return c
}

// Seek puts the cursor before another run of combinations.
func (c *Cursor) Seek(from, to int) {
	c.remaining, c.notStarted = to-from, true
	for a := len(c.At) - 1; a >= 0 && c.remaining > 0; a-- {
		c.At[a], from = from%c.lengths[a], from/c.lengths[a]
	}
}

// Next moves to the next case, and reports whether there is one.
func (c *Cursor) Next() bool {
	c.Changed = len(c.At)
	for c.remaining > 0 {
		c.remaining--
		c.Changed = min(c.Changed, c.advance())
		if !c.excluded() {
			return true
		}
	}
	return false
}

// advance moves At to the next combination, as an odometer does, and returns the first axis that changed.
func (c *Cursor) advance() (changed int) {
	if c.notStarted {
		c.notStarted = false
		return 0
	}
	a := len(c.At) - 1
	for c.At[a] == c.lengths[a]-1 {
		c.At[a] = 0
		a--
	}
	c.At[a]++
	return a
}

// excluded reports whether the cursor stands on no case, or on a site without any option.
func (c *Cursor) excluded() bool {
	if !c.groups || c.grid.Exclude == nil {
		return c.grid.excludes(c.At)
	}
	none := true
	c.grid.Options(c.At, func() bool {
		none = false
		return false
	})
	return none
}

func (g *Grid) excludes(at []int) bool {
	for _, rule := range g.Exclude {
		if rule.Matches(at) {
			return true
		}
	}
	return false
}

// All yields the points of each case in order. The slice is reused.
func (g *Grid) All() iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for c := g.Cursor(0, g.Size()); c.Next(); {
			if !yield(c.At) {
				return
			}
		}
	}
}

// Count returns the number of rows that are not excluded, without visiting each.
func (g *Grid) Count() int {
	var sites, options []int
	for a, axis := range g.Axes {
		if axis.WithinRow() {
			options = append(options, a)
		} else {
			sites = append(sites, a)
		}
	}
	return g.count(append(sites, options...), g.Exclude)
}

// count counts the rows along some axes, those within a row last, under rules that match on all the others.
func (g *Grid) count(axes []int, rules []Rule) int {
	if len(axes) == 0 {
		if len(rules) > 0 {
			return 0
		}
		return 1
	}
	a := axes[0]
	total := 0
	counted := map[string]int{} // by which of the rules match
	matches := make([]byte, len(rules))
	for p := range g.Axes[a].Len() {
		for i, rule := range rules {
			matches[i] = 0
			if rule.Takes(a, p) {
				matches[i] = 1
			}
		}
		n, known := counted[string(matches)]
		if !known {
			n = g.count(axes[1:], slices.DeleteFunc(slices.Clone(rules), func(r Rule) bool { return !r.Takes(a, p) }))
			counted[string(matches)] = n
		}
		total += n
	}
	if g.Axes[a].WithinRow() {
		return min(1, total)
	}
	return total
}
