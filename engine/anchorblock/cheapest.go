package anchorblock

import (
	"math"
	"sort"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/search"
)

// cheapest searches every height, width and thickness for the block of least concrete. Of equal ones it takes the
// lowest, and then the narrowest. Three facts spare it nearly all the trials:
//
//   - The soil holds any block that is wider or thicker than one that it holds.
//   - Of two blocks with the same height and volume, it holds the wider one better, unless friction on the sides counts.
//   - A block that fails by far in one-way shear fails at any lesser thickness, and beside the pipe at any greater width.
type cheapest struct {
	*solver
	forWeight bool // a block may be thicker than its strength needs

	best  trial
	found bool
	tried trial
}

// farTooThin reports whether a strip fails in one-way shear by more than a thinner block's further bars could make up
// for. Its strength goes with the cube root of its steel, whose count is rounded up.
func (b *bars) farTooThin() bool {
	return b.shear > 1.02 && b.shear*b.shear*b.shear > 1.06*(b.count+4)/b.count
}

// run searches, and reports whether a block passes.
func (q *cheapest) run() bool {
	heights := q.heights()
	for i := heights.N - 1; i >= 0; i-- {
		if !q.searchWidths(heights.At(i)) {
			break
		}
	}
	return q.found
}

// thickest returns the greatest thickness at which a face can take no more concrete than the best block so far.
func (q *cheapest) thickest(hb, bb float64) float64 {
	lengths := q.site.lengths
	most := lengths.At(lengths.N - 1)
	if q.found {
		return min(most, (q.best.hb*q.best.bb-q.site.hole)*q.best.lb/math.Abs(hb*bb-q.site.hole))
	}
	return most
}

func (q *cheapest) soilHolds(hb, bb, lb float64) bool {
	q.attemptSoil(&q.tried, block{hb: hb, bb: bb, lb: lb})
	return q.tried.soilHolds
}

// searchWidths searches the blocks of one height, and reports whether a lower one could still pass.
func (q *cheapest) searchWidths(hb float64) bool {
	widths, first := q.widths(hb), 0
	affordable := sort.Search(widths.N, func(j int) bool { return !engine.Within(q.site.lengths.First / q.thickest(hb, widths.At(j))) })
	holds := func(j int) bool { return q.soilHolds(hb, widths.At(j), q.thickest(hb, widths.At(j))) }
	switch {
	case affordable == 0:
		return true
	case q.in.faceFriction && widths.N > 1:
	case !holds(affordable - 1):
		// With no bound on the concrete, that was the heaviest block of its height, and a lower one has less capacity still.
		return q.found || q.in.faceFriction || !q.tried.complete || engine.Within(q.in.fsMin/q.tried.leastFS())
	default:
		first = sort.Search(affordable-1, holds)
	}
	for j := first; j < affordable; j++ {
		if !q.searchLengths(hb, widths.At(j)) {
			break
		}
	}
	return true
}

// searchLengths searches the blocks of one face, from the thickest down, and reports whether a wider one could be better.
func (q *cheapest) searchLengths(hb, bb float64) bool {
	t, lengths := &q.tried, q.site.lengths
	upTo := func(most float64) int {
		return min(lengths.N, search.From(lengths.First, most, max(lengths.Step, 1e-3)).N)
	}
	forAnyWider := upTo(min(q.thickest(hb, bb), q.thickestForBars(bb, hb)))
	n := min(forAnyWider, upTo(q.thickestForBars(hb, bb)))
	for k := n - 1; k >= 0; k-- {
		q.attempt(t, block{hb: hb, bb: bb, lb: lengths.At(k)})
		switch {
		case k == forAnyWider-1 && !t.square() && t.horizontal.farTooThin():
			return false
		case t.vertical.farTooThin() || t.horizontal.farTooThin() || (!t.soilHolds && !t.tooThin):
			return true
		case !q.forWeight:
			q.thinnest(t, hb, bb)
			k = 0
		}
		if t.Passes() && q.beats(t) {
			q.best, q.found = *t, true
		}
	}
	return forAnyWider > 0
}

// beats reports whether a block that passes comes before the best so far.
func (q *cheapest) beats(t *trial) bool {
	if !q.found {
		return true
	}
	best, hole := &q.best, q.site.hole
	switch ratio := (t.hb*t.bb - hole) * t.lb / ((best.hb*best.bb - hole) * best.lb); {
	case !engine.Within(ratio):
		return false
	case !engine.Within(1 / ratio):
		return true
	case t.hb != best.hb:
		return t.hb < best.hb
	}
	return t.bb < best.bb
}
