package query

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"
	"sync"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// An Envelope gives each row one design that passes in all the cases of the covered axes, and throughout each band.
type Envelope struct {
	Output int // the column that names the worst case
	names  *Names
}

// NewEnvelope returns the envelope of a grid, and adds the column of its worst case under a name.
func NewEnvelope(g *grid.Grid, column string) *Envelope {
	e := &Envelope{Output: len(g.Outputs), names: new(Names)}
	g.Outputs = append(g.Outputs, e.names.Output(column, "Worst case", "The case in which the design has its highest ratio"))
	return e
}

// Names are the texts of a column of words. A row holds the position of its own. Workers may share them.
type Names struct {
	mu        sync.RWMutex
	texts     [][2]string // in each system of units
	positions map[[2]string]int
}

// Output declares the column.
func (n *Names) Output(name, label, meaning string) engine.Output {
	return engine.Output{Name: name, Label: label, Kind: engine.KindChoice, Names: n, Meaning: meaning}
}

// Name returns the text at a position.
func (n *Names) Name(position int, s units.System) string {
	n.mu.RLock()
	defer n.mu.RUnlock()
	return n.texts[position][s]
}

// value returns the value that stands for a text.
func (n *Names) value(text func(units.System) string) engine.Value {
	key := [2]string{text(units.US), text(units.SI)}
	n.mu.Lock()
	defer n.mu.Unlock()
	position, known := n.positions[key]
	if !known {
		if n.positions == nil {
			n.positions = map[[2]string]int{}
		}
		position, n.texts = len(n.texts), append(n.texts, key)
		n.positions[key] = position
	}
	return engine.Some(float64(position))
}

// describe names one of a row's cases by what tells it from the others.
func (set *caseSet) describe(p point, s units.System) string {
	g := set.grid
	var parts []string
	for a := range g.Axes {
		axis := &g.Axes[a]
		if set.isReplaced(a) {
			continue
		}
		if b := slices.Index(set.bands, a); b >= 0 {
			f := &axis.Fields[0]
			parts = append(parts, g.Column(f, s)+"="+sixDigits(g.Inputs[f.Input], p.within[b], s))
			continue
		}
		for f := range axis.Fields {
			if field := &axis.Fields[f]; axis.Covered && field.Key {
				parts = append(parts, g.Column(field, s)+"="+g.Text(field, p.at[a], s))
			}
		}
	}
	return cmp.Or(strings.Join(parts, " "), "the only one")
}

func sixDigits(in engine.Input, v float64, s units.System) string {
	return units.Significant(in.Unit.Of(v).In(s).Value, 6)
}

// cover gives an option the first design that passes in all the set's cases. If sizes are given, only the details are
// solved. Where there is none, and the reason is wanted, it finds the cases at fault.
func (s *solver) cover(o *option, sizes engine.Design, withReason bool) {
	set := s.set
	for {
		for _, c := range set.pinned {
			c.Release()
			if sizes != nil {
				c.Hold(sizes)
			}
		}
		var found bool
		o.design, found = set.pinned[0].Cover(set.pinned[1:], o.design)
		if !found {
			break
		}
		s.hold(o)
		if o.Status == engine.OK {
			return
		}
		if set.isPinned(o.worst) {
			break
		}
		set.pin(o.worst)
	}
	o.Status, o.inSet = engine.NoSolution, true
	if withReason {
		s.explainNoDesign(o)
	}
}

func (set *caseSet) isPinned(p point) bool {
	for _, c := range set.solvers[:len(set.pinned)] {
		if slices.Equal(c.point.at, p.at) && slices.Equal(c.point.within, p.within) {
			return true
		}
	}
	return false
}

// severity returns a result's highest ratio, or infinity if it has none, as when the method does not cover the case.
func severity(r *engine.Result) float64 {
	if !r.Utilization.Known {
		return math.Inf(1)
	}
	return r.Utilization.Num
}

// A tally gathers the results of one design in a row's cases.
type tally struct {
	worst    float64 // the highest severity so far
	peak     float64 // the same among the samples of the bands, at the current points of the covered axes
	peakAt   point
	extremes []engine.Value // by output, its worst value so far
	notes    engine.Result
}

// hold checks an option's design in all the set's cases. The option takes the verdict of the worst, the notes
// of all, and of each load and margin the worst that any of them has.
func (s *solver) hold(o *option) {
	set, t := s.set, &s.tally
	t.worst, t.peak, t.extremes = -1, -1, append(t.extremes[:0], make([]engine.Value, len(s.built.Outputs))...)
	t.notes.Take(&engine.Result{})
	n := 0
	set.grid.Covered(set.current.at, func() bool {
		set.eachSample(0, func(p point) bool {
			s.holdAt(o, n, p)
			n++
			return true
		})
		s.refineBands(o)
		return s.ctx.Err() == nil
	})
	o.inSet = true
	if n == 1 && len(set.bands) == 0 {
		o.kase = set.pinned[0]
	} else {
		s.restoreWorstCase(o)
	}
	if o.Status == engine.OK {
		for i, v := range t.extremes {
			if s.worse[i] != 0 {
				o.Values[i] = v
			}
		}
		o.AddNotes(&t.notes.Verdict)
	}
	s.setWorstCaseColumn(o)
}

// restoreWorstCase makes an option's case its worst one, with its design just solved in it.
func (s *solver) restoreWorstCase(o *option) {
	o.kase = s.set.caseAt(-1, o.worst)
	o.kase.Hold(o.design)
	o.kase.Resolve()
}

// holdAt checks an option's design in the row's nth case, and adds the result to the tally.
func (s *solver) holdAt(o *option, n int, p point) {
	t, c := &s.tally, s.set.caseAt(n, p)
	c.Hold(o.design)
	r := c.Resolve()
	level := severity(r)
	if level > t.worst {
		t.worst = level
		o.Take(r)
		o.worst.set(p)
	}
	if level > t.peak {
		t.peak = level
		t.peakAt.set(p)
	}
	t.notes.AddNotes(&r.Verdict)
	for i, v := range r.Values {
		if v.Known && (!t.extremes[i].Known || s.worse[i]*(v.Num-t.extremes[i].Num) > 0) {
			t.extremes[i] = v
		}
	}
}

// refineBands searches each band around the worst of its samples, at a tenth of their step and then at a hundredth.
// A ratio need not be highest at an end or at a sample: it peaks where the water table meets a block, for one.
func (s *solver) refineBands(o *option) {
	const near = 0.95
	set, t := s.set, &s.tally
	for b := 0; b < len(set.bands) && t.peak >= near*t.worst && engine.Within(t.worst); b++ {
		band := set.band(b, t.peakAt)
		for step := band.step; step > band.step/50 && !band.whole; step /= 10 {
			s.scratch.set(t.peakAt)
			for v := range band.samples(s.scratch.within[b]-step, s.scratch.within[b]+step, step/10) {
				s.scratch.within[b] = v
				s.holdAt(o, -1, s.scratch)
			}
		}
	}
	t.peak = -1
}

func (s *solver) setWorstCaseColumn(o *option) {
	if s.Envelope == nil {
		return
	}
	o.Values[s.Envelope.Output] = s.Envelope.names.value(func(system units.System) string { return s.set.describe(o.worst, system) })
}

// explainNoDesign says why no design covers a row: that one of its cases has none, or that two of them conflict.
func (s *solver) explainNoDesign(o *option) {
	set := s.set
	name := func(n int) string { return set.describe(set.solvers[n].point, units.US) }
	unsolved, level := -1, -1.0
	for n, c := range set.pinned {
		c.Release()
		if r := c.Resolve(); r.Status != engine.OK && severity(r) > level {
			unsolved, level = n, severity(r)
		}
	}
	if unsolved >= 0 {
		s.solveAlone(o, unsolved)
		if s.Envelope != nil && o.Status != engine.Fails {
			o.Note("the case " + name(unsolved) + " has no design")
		}
		return
	}
	covers := func(cases ...*engine.Case) bool {
		_, found := cases[0].Cover(cases[1:], o.design)
		return found
	}
	last := min(len(set.pinned)-1, sort.Search(len(set.pinned), func(n int) bool { return !covers(set.pinned[:n+1]...) }))
	reason := "no one design passes in the case " + name(last) + " together with the others, though each has one of its own"
	for n := range last {
		if !covers(set.pinned[n], set.pinned[last]) {
			reason = "no one design passes in both " + name(n) + " and " + name(last) + ", though each has one of its own"
			break
		}
	}
	s.solveAlone(o, last)
	o.Take(&engine.Result{})
	o.NoSolution("", reason)
	s.setWorstCaseColumn(o)
}

// solveAlone makes an option's result that of one of the set's cases, solved alone.
func (s *solver) solveAlone(o *option, n int) {
	o.kase, o.design = s.set.pinned[n], o.design[:0]
	o.Take(o.kase.Resolve())
	o.worst.set(s.set.solvers[n].point)
	s.setWorstCaseColumn(o)
}
