package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/search"
)

// Cover finds the first block that passes in all the cases. It is the search of Solve, with every trial made in each.
func (m *solver) Cover(all []engine.Solver, v *engine.Verdict) bool {
	var restraints, rows float64
	for _, other := range all {
		o := other.(*solver)
		if !o.prepareSite(nil, v) {
			m.covered = m.covered[:0]
			return false
		}
		m.covered, restraints = append(m.covered, o), max(restraints, o.site.restraints)
	}
	for _, o := range m.covered {
		rows = max(rows, o.given.rows.Or(search.Ceil(restraints/o.site.perRow)))
	}
	given := m.given // the cases differ only in their sites
	defer m.uncover(given, m.site.minSize)
	for _, o := range m.covered {
		o.given.restraints, o.given.rows = engine.Some(restraints), engine.Some(rows)
		o.prepareSite(nil, v)
	}
	for _, o := range m.covered {
		m.site.minSize = max(m.site.minSize, o.site.minSize)
	}
	var best, rival trial
	if m.search(&best, &rival); !best.Passes() {
		return false
	}
	m.out.setBlock(&best, 0)
	return true
}

// uncover gives the cases their own inputs back.
func (m *solver) uncover(given design, minSize float64) {
	for _, o := range m.covered {
		o.given = given
	}
	m.covered, m.site.minSize = m.covered[:0], minSize
}

// attempt tries a block without a sheet: in the solver's case, or in all that it covers.
// The trial is then one that is too thin, or else one that fails, or else has the details that serve them all.
func (m *solver) attempt(t *trial, b block) {
	if len(m.covered) == 0 {
		m.try(nil, t, b)
		return
	}
	var one trial
	alike := true
	for i, o := range m.covered {
		o.try(nil, &one, b)
		switch {
		case one.tooThin:
			*t = one
			m.tryFirst(i)
			return
		case i == 0 || (t.Passes() && !one.Passes()):
			*t = one
		case t.Passes():
			alike = t.vertical.merge(one.vertical) && alike
			alike = t.horizontal.merge(one.horizontal) && alike
		}
	}
	if t.Passes() && !alike {
		m.checkMerged(t)
	}
}

// merge makes the bars serve another case too, and reports whether that case has the same.
func (b *bars) merge(other bars) bool {
	same := b.inner == other.inner && b.outer == other.outer
	b.inner, b.outer, b.hooked = max(b.inner, other.inner), max(b.outer, other.outer), b.hooked || other.hooked
	b.count = max(b.count, other.count, 2*(b.inner+b.outer))
	return same
}

// checkMerged tries a block's merged bars in every case. More bars can crowd a larger pipe, or need hooks beside it.
func (m *solver) checkMerged(t *trial) {
	var one trial
	for _, o := range m.covered {
		given := o.given
		o.given.vertical, o.given.horizontal = engine.Some(t.vertical.count), engine.Some(t.horizontal.count)
		o.given.band = t.bandBars()
		o.try(nil, &one, t.block)
		o.given = given
		if !one.Passes() {
			*t = one
			return
		}
		t.vertical.hooked = t.vertical.hooked || one.vertical.hooked || one.horizontal.hooked
	}
}

// attemptSoil is attempt without the checks of the concrete.
func (m *solver) attemptSoil(t *trial, b block) {
	if len(m.covered) == 0 {
		m.trySoil(nil, t, b)
	}
	for i, o := range m.covered {
		if o.trySoil(nil, t, b); !t.soilHolds {
			m.tryFirst(i)
			return
		}
	}
}

// tryFirst moves a case to the front. The one that failed last mostly ends the next trial at once.
func (m *solver) tryFirst(i int) { m.covered[0], m.covered[i] = m.covered[i], m.covered[0] }
