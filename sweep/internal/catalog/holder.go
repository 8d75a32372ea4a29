package catalog

import (
	"math"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/table"
)

// An interval is the values of an input from a design's own to the next that the tables list.
type interval struct {
	input    int
	own, far float64
}

// A holder checks the designs of a catalog, as they are printed, at other sites.
type holder struct {
	grid      *grid.Grid
	system    units.System
	kase      *engine.Case
	design    engine.Design
	variables []int // by output, the input that gives it, or -1
	counts    []int // by output, the input that counts its blocks, or -1
	at        []int
	parsed    []map[string]engine.Value // by output, and by its text
}

func newHolder(g *grid.Grid, system units.System) (*holder, error) {
	c, err := g.Case(make([]int, len(g.Axes)))
	h := &holder{grid: g, system: system, kase: c, design: make(engine.Design, len(g.Inputs))}
	inputs := g.Inputs.Names()
	for _, out := range g.Outputs {
		h.variables = append(h.variables, slices.Index(inputs, when(out.Design, out.Name)))
		h.parsed = append(h.parsed, map[string]engine.Value{})
		h.counts = append(h.counts, slices.Index(inputs, out.CountedBy))
	}
	return h, err
}

// designOf returns the design of a cell's case, which holds until the next call. A length that is made of uncut blocks
// is held by their count.
func (h *holder) designOf(r *table.Record, t *table.Table) engine.Design {
	clear(h.design)
	for o, text := range t.Design(r) {
		i := h.variables[o]
		if i < 0 {
			continue
		}
		v, known := h.parsed[o][text]
		if !known {
			v, _ = h.grid.Inputs[i].Parse(text + h.grid.Outputs[o].Unit.In(h.system).Suffix()) // the run has just printed it
			h.parsed[o][text] = v
		}
		h.design[i] = v
	}
	for o, count := range h.counts {
		switch length := h.variables[o]; {
		case length < 0 || count < 0:
		case table.IsUncut(h.design[count].Num):
			h.design[length] = engine.Value{}
		default:
			h.design[count] = engine.Value{}
		}
	}
	return h.design
}

// bands returns the intervals that a case's own bands of an envelope span.
func bands(g *grid.Grid, r *table.Record) (spans []interval) {
	for a := range g.Axes {
		if f := &g.Axes[a].Fields[0]; f.Upto != nil {
			spans = append(spans, interval{f.Input, f.Values[r.At[a]].Num, f.Upto[r.At[a]].Num})
		}
	}
	return spans
}

// passesAcross reports whether a cell's design passes at every site within some intervals, in all the cases of its
// envelope.
func (h *holder) passesAcross(t *table.Table, r *table.Record, intervals []interval) bool {
	design, passes := h.designOf(r, t), true
	intervals = append(slices.Clip(intervals), bands(h.grid, r)...)
	h.at = append(h.at[:0], r.At[:len(h.grid.Axes)]...)
	h.grid.Covered(h.at, func() bool {
		h.kase.Release()
		h.grid.Move(h.kase, h.at, 0)
		h.kase.Hold(design)
		if ratio, err := strconv.ParseFloat(r.Utilization, 64); err == nil && len(intervals) == 1 && !h.grid.Covers() {
			passes = engine.Within(h.worstAlong(intervals, engine.Some(ratio))) // the run has checked the row itself
		} else {
			passes = engine.Within(h.worstAcross(intervals))
		}
		return passes
	})
	return passes
}

// worstAcross returns the highest ratio that it finds within some intervals, or infinity where the design fails.
func (h *holder) worstAcross(intervals []interval) float64 {
	if len(intervals) == 0 {
		r := h.kase.Resolve()
		if r.Status != engine.OK {
			return math.Inf(1)
		}
		return r.Utilization.Num
	}
	return h.worstAlong(intervals, engine.Value{})
}

// worstAlong is worstAcross for at least one interval, given the ratio at its own end if that is known.
func (h *holder) worstAlong(intervals []interval, own engine.Value) float64 {
	span := intervals[0]
	at := func(x float64) float64 {
		h.kase.Put(span.input, engine.Some(x))
		return h.worstAcross(intervals[1:])
	}
	if !own.Known {
		own.Num = at(span.own)
	}
	return worstBetween(at, sample{span.own, own.Num}, sample{span.far, at(span.far)}, maxHalvings)
}

type sample struct{ x, ratio float64 }

const maxHalvings = 6

// worstBetween looks for the highest ratio between two samples. A design that passes at both ends need not pass between
// them, so it tries the middle, and goes on halving wherever the ratio bends enough that it could rise past 1 unseen.
func worstBetween(at func(float64) float64, a, b sample, halvings int) float64 {
	worst := max(a.ratio, b.ratio)
	if !engine.Within(worst) || halvings == 0 {
		return worst
	}
	middle := sample{x: (a.x + b.x) / 2}
	middle.ratio = at(middle.x)
	worst = max(worst, middle.ratio)
	bend := math.Abs(middle.ratio - (a.ratio+b.ratio)/2)
	if !engine.Within(worst) || engine.Within(worst+2*bend) {
		return worst
	}
	return max(worstBetween(at, a, middle, halvings-1), worstBetween(at, middle, b, halvings-1))
}
