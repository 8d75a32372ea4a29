package fence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
)

// A Joint is the trial of one design in several cases, each with a solver of its own.
// A candidate's demand is then those of the cases, one after another.
type Joint[T Trial] struct {
	Cases []T

	starts     []int // of each case's demand, and the end of the last
	lastFailed int
	part       Candidate
}

// Gather takes the solvers, which must all be of type T, as the cases.
func (j *Joint[T]) Gather(all []engine.Solver) {
	j.Cases, j.lastFailed = j.Cases[:0], 0
	for _, solver := range all {
		j.Cases = append(j.Cases, solver.(T))
	}
}

// LoadCases returns how many the cases have together. Their sites must be ready.
func (j *Joint[T]) LoadCases() int {
	j.starts = append(j.starts[:0], 0)
	for i, c := range j.Cases {
		j.starts = append(j.starts, j.starts[i]+c.LoadCases())
	}
	return j.starts[len(j.Cases)]
}

// Demand returns the part of a candidate's demand that is case i's.
func (j *Joint[T]) Demand(c *Candidate, i int) Demand { return c.Demand[j.starts[i]:j.starts[i+1]] }

// Try returns the checks of a case that the candidate fails, or else those of the last.
// It starts with the case that failed last, which ends most trials at once.
func (j *Joint[T]) Try(_ *calc.Sheet, c *Candidate) (r engine.Review) {
	for n := range j.Cases {
		i := (j.lastFailed + n) % len(j.Cases)
		j.part = *c
		j.part.Demand = j.Demand(c, i)
		if r = j.Cases[i].Try(nil, &j.part); !r.Passes() {
			j.lastFailed = i
			break
		}
	}
	return r
}

// Introduce does nothing, since a joint search has no sheet.
func (*Joint[T]) Introduce(*calc.Sheet, *Candidate) {}
