package catalog

import (
	"fmt"
	"html/template"
	"slices"
)

// A browser breaks pages but does not fill them. So the catalog estimates the height of each of its parts, decides
// which share a page, and opens up their rows until the page is full. Nothing here affects the screen.

// The room within the margins that both Letter and A4 have, in pixels, less a little for the estimates' errors.
const (
	portraitWidth, portraitHeight   = 695, 915
	landscapeWidth, landscapeHeight = 957, 655

	mostAir      = 9    // pixels added to a row
	leastFill    = 0.55 // of a page, below which the next table starts on it and runs over
	mostRowsKept = 20   // of a panel that is never parted
)

// A placement says how a part of the catalog is printed.
type placement struct {
	newPage, split, wide bool
	air                  int

	pieces   []piece // between which a page may end
	repeated float64 // the height of the heads that each further page repeats
}

// A piece has a height, which grows by the air for each of its rows.
type piece struct{ height, rows float64 }

// Class returns the classes that place the part.
func (p *placement) Class() string {
	return "part" + when(p.newPage, " new-page") + when(p.split, " split") + when(p.wide, " wide")
}

// Air returns the declaration that opens up the part's rows.
func (p *placement) Air() template.CSS { return template.CSS(fmt.Sprintf("--air:%dpx", p.air)) }

func (p *placement) height(air int) (height float64) {
	for _, each := range p.pieces {
		height += each.height + each.rows*float64(air)
	}
	return height
}

func (p *placement) room() float64 {
	if p.wide {
		return landscapeHeight
	}
	return portraitHeight
}

// A flow follows parts down their pages.
type flow struct {
	air    int
	turns  int     // of the page, so far
	used   float64 // of the current page, as a share
	lowest float64 // the least that a finished page has used
}

func (f *flow) add(p *placement) {
	pieces := p.pieces
	if !p.split {
		pieces = []piece{{height: p.height(f.air)}}
	}
	for i, each := range pieces {
		share := (each.height + each.rows*float64(f.air)) / p.room()
		if f.used > 0 && f.used+share > 1 {
			f.turns, f.lowest, f.used = f.turns+1, min(f.lowest, f.used), float64(min(i, 1))*p.repeated/p.room()
		}
		if f.used += share; f.used > 1 && !p.split {
			f.turns++ // it no longer fits on its page
		}
	}
}

func flowOf(parts []*placement, air int) flow {
	f := flow{air: air, lowest: 1}
	for _, p := range parts {
		f.add(p)
	}
	return f
}

func (f flow) emptiest() float64 { return min(f.lowest, f.used) }

// fullest returns the flow of some parts with the air that fills their pages best, and takes no further one.
func fullest(parts []*placement) flow {
	best := flowOf(parts, 0)
	for air := 1; air <= mostAir; air++ {
		if f := flowOf(parts, air); f.turns == best.turns && f.emptiest() >= best.emptiest() {
			best = f
		}
	}
	return best
}

// place decides where each part goes. It returns how full the emptiest page is, and whether it has parted anything
// that would fit on one page.
func place(parts []*placement) (emptiest float64, parted bool) {
	for _, p := range parts {
		p.newPage, p.split = false, p.height(0) > p.room()
	}
	var runs [][]*placement // each starts a page
	for rest := parts; len(rest) > 0; rest = rest[len(runs[len(runs)-1]):] {
		runs = append(runs, rest[:together(rest)])
	}
	if last := len(runs) - 1; last > 0 {
		runs[last-1], runs[last] = balance(runs[last-1], runs[last])
	}
	emptiest = 1
	for _, run := range runs {
		f := fullest(run)
		for _, p := range run {
			p.air, parted = f.air, parted || p.split && p.height(0) <= p.room()
		}
		run[0].newPage, emptiest = true, min(emptiest, f.emptiest())
	}
	return emptiest, parted
}

// balance moves parts on to a last page that would be mostly empty, as long as that evens the two out.
func balance(before, last []*placement) (_, _ []*placement) {
	for len(before) > 1 && before[0].wide == last[0].wide {
		kept, moved := before[:len(before)-1], slices.Concat(before[len(before)-1:], last)
		now := fullest(last).emptiest()
		if now >= leastFill || min(fullest(kept).emptiest(), fullest(moved).emptiest()) <= now {
			break
		}
		before, last = kept, moved
	}
	return before, last
}

// together returns how many of the parts follow one another before one must start a page.
func together(parts []*placement) int {
	f := flowOf(parts[:1], 0)
	for n := 1; n < len(parts); n++ {
		next := parts[n]
		fits := func(height float64) bool { return f.used+height/next.room() <= 1 }
		switch {
		case next.wide != parts[0].wide:
			return n
		case fits(next.height(0)):
		case fits(next.pieces[0].height) && fullest(parts[:n]).used < leastFill:
			next.split = true
		default:
			return n
		}
		f.add(next)
	}
	return len(parts)
}

// paginate places the cover, the tables and the references. Those go at the end, unless they fill a page in front.
func (c *catalog) paginate(references []*reference) {
	const partingCost = 0.15 // as bad as a page that is so much emptier
	c.Cover.pieces = c.coverPieces()
	front := []*placement{&c.Cover}
	if c.Contents != nil {
		c.Index.pieces, front = contentsPieces(c.Contents), append(front, &c.Index)
	}
	var tables, others []*placement
	for _, s := range c.Sections {
		s.fit(c.Grid.Model.Caution)
		tables = append(tables, &s.placement)
	}
	for _, r := range references {
		r.pieces = r.measure()
		others = append(others, &r.placement)
	}
	try := func(before int) float64 {
		emptiest, parted := place(slices.Concat(front, others[:before], tables, others[before:]))
		if emptiest = min(emptiest, leastFill); parted {
			return emptiest - partingCost
		}
		return emptiest
	}
	best, most := 0, try(0)
	for before := len(references); before > 0 && most < leastFill; before-- {
		if score := try(before); score > most {
			best, most = before, score
		}
	}
	try(best)
	c.Cover.newPage, c.Before, c.After = false, references[:best], references[best:]
}
