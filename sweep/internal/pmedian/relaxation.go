package pmedian

import (
	"cmp"
	"slices"
)

// A relaxation pays each site a price for being served, in place of the rule that it is served once.
// The best pick is then plain to see, and its total is a bound. Subgradient steps move the prices to raise it.
type relaxation struct {
	*Problem
	prices []float64
	picked []int // at the last prices
	bound  float64

	pace           float64
	steps, stalled int
}

func newRelaxation(p *Problem, start []int) *relaxation {
	r := &relaxation{Problem: p, pace: 2}
	services, _ := p.serve(start)
	for _, s := range services {
		r.prices = append(r.prices, s.first)
	}
	return r
}

// advance takes one step toward the total of the best pick so far, and reports whether that was worth taking.
func (r *relaxation) advance(n int, total float64) bool {
	const mostSteps, patience = 400, 8
	profits, order := make([]float64, len(r.columns)), make([]int, len(r.columns))
	for j := range r.columns {
		order[j] = j
		for _, e := range r.columns[j].entries {
			profits[j] += max(0, r.prices[e.Site]-e.Cost)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(profits[b], profits[a]) })
	r.picked = order[:min(n, len(order))]

	var bound, norm float64
	short := slices.Repeat([]float64{1}, r.sites) // of being served once
	for _, j := range r.picked {
		bound -= profits[j]
		for _, e := range r.columns[j].entries {
			if e.Cost < r.prices[e.Site] {
				short[e.Site]--
			}
		}
	}
	for i, price := range r.prices {
		bound, norm = bound+price, norm+short[i]*short[i]
	}
	r.steps, r.stalled = r.steps+1, r.stalled+1
	if bound > r.bound {
		r.bound, r.stalled = bound, 0
	} else if r.stalled == patience {
		r.pace, r.stalled = r.pace/2, 0
	}
	for i := range r.prices {
		r.prices[i] = max(0, r.prices[i]+r.pace*(total-bound)/max(1, norm)*short[i])
	}
	return r.steps < mostSteps && r.pace > 1e-3
}
