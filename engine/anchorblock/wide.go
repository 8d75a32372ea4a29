package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/search"
)

// searchRectangles leaves in best the passing rectangle of least concrete, or else the one that comes nearest to
// passing, and in rival its next cheaper neighbor. forWeight lets a block be thicker than its strength needs.
func (m *solver) searchRectangles(best, rival *trial, forWeight bool) {
	if m.faceGiven() && !forWeight {
		m.thinnest(best, m.given.height.Num, m.given.width.Num)
		return
	}
	q := cheapest{solver: m, forWeight: forWeight}
	if !m.given.height.Known && !m.given.width.Known { // a square is quick to find, and rules out most rectangles
		if m.searchSquares(best, rival); best.Passes() {
			q.best, q.found = *best, true
		}
		*rival = trial{}
	}
	if !q.run() {
		m.nearest(best)
		return
	}
	*best = q.best
	m.neighbor(best, rival, forWeight)
}

// nearest tries faces at the thickness that their strength needs, and keeps the one that fails by least. That only
// shows why nothing passes, so it takes a sample: on the corrected basis, a few widths of the tallest block.
func (m *solver) nearest(best *trial) {
	heights, sample := m.heights(), 100
	if m.in.basis == engine.Corrected {
		heights, sample = search.Only(heights.At(heights.N-1)), 4
	}
	var t trial
	*best = trial{}
	for i := 0; i < heights.N; i += 1 + heights.N/sample {
		widths := m.widths(heights.At(i))
		stride := 1 + widths.N/sample
		for j := (widths.N - 1) % stride; j < widths.N; j += stride {
			if m.thinnest(&t, heights.At(i), widths.At(j)); best.hb == 0 || t.Ratio() < best.Ratio() {
				*best = t
			}
		}
	}
}

// neighbor tries the rectangle one step narrower than best, or else one step lower.
func (m *solver) neighbor(best, rival *trial, forWeight bool) {
	step, b := m.in.sizeStep, best.block
	least := m.site.minSize
	switch {
	case !m.given.width.Known && engine.Within(max(b.hb, least)/(b.bb-step)) && b.bb > step:
		b.bb -= step
	case !m.given.height.Known && !engine.Within(b.hb/least):
		b.hb -= step
	default:
		return
	}
	if forWeight {
		m.attempt(rival, b)
	} else if m.thinnest(rival, b.hb, b.bb); rival.Passes() {
		m.attempt(rival, b) // it passes only with more concrete
	}
}
