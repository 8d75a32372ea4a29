package catalog

import (
	"math"
	"slices"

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
	grid    *grid.Grid
	system  units.System
	kase    *engine.Case
	designs map[string]engine.Design // by their keys
}

func newHolder(g *grid.Grid, system units.System) (*holder, error) {
	c, err := g.Case(make([]int, len(g.Axes)))
	return &holder{grid: g, system: system, kase: c, designs: map[string]engine.Design{}}, err
}

// designOf returns the design of a cell's case. A length that is made of uncut blocks is held by their count.
func (h *holder) designOf(r *table.Record, t *table.Table) engine.Design {
	design, known := h.designs[r.DesignKey()]
	if known {
		return design
	}
	g := h.grid
	design = make(engine.Design, len(g.Inputs))
	input := func(name string) int {
		return slices.IndexFunc(g.Inputs, func(in engine.Input) bool { return in.Name == name })
	}
	parts := t.Design(r)
	for _, part := range parts {
		if out := &g.Outputs[part.Output]; out.Design && input(out.Name) >= 0 {
			i := input(out.Name)
			design[i], _ = g.Inputs[i].Parse(part.Text + out.Unit.In(h.system).Suffix()) // the run has just printed it
		}
	}
	for _, part := range parts {
		length, count := input(g.Outputs[part.Output].Name), input(g.Outputs[part.Output].CountedBy)
		switch {
		case length < 0 || count < 0:
		case table.IsUncut(design[count].Num):
			design[length] = engine.Value{}
		default:
			design[count] = engine.Value{}
		}
	}
	h.designs[r.DesignKey()] = design
	return design
}

// passesAcross reports whether a cell's design passes at every site within some intervals.
func (h *holder) passesAcross(t *table.Table, r *table.Record, intervals []interval) bool {
	h.kase.Release()
	h.grid.Move(h.kase, r.At[:len(h.grid.Axes)], 0)
	h.kase.Hold(h.designOf(r, t))
	return engine.Within(h.worstAcross(intervals))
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
	span := intervals[0]
	at := func(x float64) float64 {
		h.kase.Put(span.input, engine.Some(x))
		return h.worstAcross(intervals[1:])
	}
	return worstBetween(at, sample{span.own, at(span.own)}, sample{span.far, at(span.far)}, maxHalvings)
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
