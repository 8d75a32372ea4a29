package fence

import (
	"math/rand/v2"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
)

// A chart says outright which spans pass on each footing.
type chart [][]bool

func (c chart) Try(_ *calc.Sheet, at *Candidate) (r engine.Review) {
	if !c[int(at.Footing)][int(at.Span)] {
		r.Check(nil, "chart", 2, "")
	}
	return r
}

func (chart) LoadCases() int { return 1 }

func (chart) Introduce(*calc.Sheet, *Candidate) {}

// best tries every candidate. Its span is -1 if none passes.
func (c chart) best() (span, footing int) {
	span = -1
	for j, passes := range c {
		for i := 0; i < len(passes) && passes[i]; i++ {
			if i > span {
				span, footing = i, j
			}
		}
	}
	return span, footing
}

// drawChart returns a chart that keeps the promises of a search.
func drawChart(random *rand.Rand, q *Plan) chart {
	c := make(chart, q.Footings.N)
	from, to := q.Spans.N, 0
	for j := range c {
		a, b := max(0, random.IntN(6)-3), random.IntN(q.Spans.N+1)
		if from, to = min(from, a), max(to, b); q.Nested {
			a, b = from, to
		}
		for i := range q.Spans.N {
			gap := !q.Consecutive && random.IntN(8) == 0
			c[j] = append(c[j], (a <= i && i < b && !gap) || (q.Nested && j > 0 && c[j-1][i]))
		}
	}
	return c
}

func TestSearchFindsWhatTryingEverythingDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := range 20_000 {
		plan := Plan{
			Spans: search.Steps{Step: 1, N: 1 + random.IntN(12)}, Footings: search.Steps{Step: 1, N: 1 + random.IntN(5)},
			Nested: n%2 == 0, Consecutive: n%4 < 2,
		}
		c := drawChart(random, &plan)
		plan.Trial = c
		q := new(Search)
		q.Start(plan)
		span, footing := c.best()
		if found := q.Run(); found != (span >= 0) || (found && (int(q.Best.Span) != span || int(q.Best.Footing) != footing)) {
			t.Fatalf("%+v: want span %d on footing %d", q, span, footing)
		}
	}
}
