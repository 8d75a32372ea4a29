package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
)

// Solve finds the block of least concrete, or checks the one given.
func (m *solver) Solve(s *calc.Sheet, v *engine.Verdict) {
	m.passive = engine.Value{}
	if !m.prepareSite(s, v) {
		return
	}
	m.notePipe(v)
	m.noteSoil(v)
	var best, rival trial
	if m.search(&best, &rival); !best.Passes() && !m.faceGiven() {
		m.giveUp(s, v, &best)
		return
	}
	if s != nil {
		thickened := best.thickened
		m.try(s, &best, best.block)
		best.thickened = thickened
	}
	var reach float64
	var cut cutting
	if best.complete {
		reach, m.passive = m.backfillReach(s, &best), engine.Some(best.kp*best.δw.Cos)
		cut = m.count(s, &best)
	}
	m.out.setBlock(&best, reach)
	v.Judge(&best.Review)
	m.govern(v, &best)
	if best.Passes() {
		m.justify(s, v, &best, &rival)
	}
	m.noteBlock(v, &best)
	if s != nil && best.complete {
		m.showFailure(s, &best)
		m.describe(s, &best, cut.hook, reach)
		if best.Passes() && m.barsFit(&best) {
			s.Detail = m.detail(new(best), cut) // a copy, so that best stays off the heap
		}
	}
}

// search leaves in best the first block that passes, or else the one that comes nearest, and in rival its next cheaper
// neighbor. As in the report, a square is not thickened just to gain weight, unless no other design is to be had.
func (m *solver) search(best, rival *trial) {
	forWeight := m.in.basis == engine.Corrected && m.site.lengths.N > 1
	if m.rectangular() {
		m.searchRectangles(best, rival, forWeight && m.in.wide)
	} else {
		m.searchSquares(best, rival)
	}
	if best.Passes() || !forWeight || m.in.wide || (m.faceGiven() && m.someSquarePasses()) {
		return
	}
	if q := (cheapest{solver: m, forWeight: true}); q.run() {
		*best, *rival = q.best, trial{}
		best.thickened = true
	}
}

// someSquarePasses reports whether a case that gives a face would have a design without it, and without more weight.
func (m *solver) someSquarePasses() bool {
	var best, rival trial
	given := m.given
	m.given.height, m.given.width = engine.Value{}, engine.Value{}
	m.searchSquares(&best, &rival)
	m.given = given
	return best.Passes()
}

func (m *solver) rectangular() bool { return m.in.wide || m.given.width.Known }

func (m *solver) faceGiven() bool { return m.given.height.Known && (m.given.width.Known || !m.in.wide) }

// chooseLengths settles the thicknesses to try. It skips those that the restraints
// or their punching rule out, which no depth or face can change.
func (m *solver) chooseLengths() {
	in, p := &m.in, &m.site
	if m.given.length.Known {
		p.lengths = search.Only(m.given.length.Num)
		return
	}
	all := search.Multiples(in.minLength, in.maxLength, in.lengthStep)
	all.N = max(all.N, 1)
	first := min(all.N-1, all.Least(func(lb float64) bool {
		return engine.Within(m.restraintLength(nil)/lb) &&
			engine.Within(in.loadFactor*p.force/m.shearSection(nil, lb).punching)
	}))
	p.lengths = search.Steps{First: all.At(first), Step: all.Step, N: all.N - first}
}

// sizes returns the heights or widths to try, from least up. There is always one, if only to show what it fails.
func (m *solver) sizes(given engine.Value, least float64) search.Steps {
	if given.Known {
		return search.Only(given.Num)
	}
	steps := search.Multiples(least, m.in.maxSize, m.in.sizeStep)
	steps.N = max(steps.N, 1)
	return steps
}

// heights returns those to try: the first, and any others that keep their soil cover.
func (m *solver) heights() search.Steps {
	steps := m.sizes(m.given.height, m.site.minSize)
	tallest := 2 * (m.depth + m.site.OD/24 - m.in.minCover)
	if steps.N > 1 {
		steps.N = max(1, min(steps.N, search.From(steps.First, tallest, steps.Step).N+1))
	}
	for steps.N > 1 && !m.keepsCover(steps.At(steps.N-1)) {
		steps.N--
	}
	return steps
}

// widths returns those to try at a height.
func (m *solver) widths(hb float64) search.Steps {
	if !m.rectangular() {
		return search.Only(hb)
	}
	return m.sizes(m.given.width, max(hb, m.site.minSize))
}

// thinnest tries a face at the least thickness that is strong enough.
func (m *solver) thinnest(t *trial, hb, bb float64) {
	lengths := m.site.lengths
	for i := range lengths.N {
		if m.attempt(t, block{hb: hb, bb: bb, lb: lengths.At(i)}); !t.tooThin {
			return
		}
	}
}

// searchSquares leaves in best the smallest square that passes at the thickness that its strength needs,
// or else the largest that keeps its cover, and in rival the size below it, if there is one.
func (m *solver) searchSquares(best, rival *trial) {
	heights := m.sizes(m.given.height, m.site.minSize)
	for i := range heights.N {
		hb := heights.At(i)
		if i > 0 {
			if !m.keepsCover(hb) {
				return
			}
			*rival = *best
		}
		if m.thinnest(best, hb, hb); best.Passes() {
			return
		}
	}
}

// EachSize visits every block on the steps that keeps its soil cover, and is thick enough for its restraints.
func (m *solver) EachSize(visit func()) {
	heights, lengths := m.heights(), m.site.lengths
	for i := range heights.N {
		widths := m.widths(heights.At(i))
		for j := range widths.N {
			for k := range lengths.N {
				m.out.height, m.out.width = engine.Some(heights.At(i)), engine.Some(widths.At(j))
				m.out.length = engine.Some(lengths.At(k))
				visit()
			}
		}
	}
}
