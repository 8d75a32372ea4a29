package pmedian

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"
)

// draw returns the costs of some candidates at each site, infinite where one cannot serve.
func draw(random *rand.Rand) (costs [][]float64) {
	sites, share := 3+random.IntN(25), 0.25+0.75*random.Float64()
	costs = make([][]float64, 4+random.IntN(9))
	for j := range costs {
		size := 10 * random.Float64()
		for i := range sites {
			cost := size + 5*random.Float64() - 2
			if random.Float64() > share && j != i%len(costs) {
				cost = math.Inf(1)
			}
			costs[j] = append(costs[j], cost)
		}
	}
	return costs
}

// optima returns the least total for each number of candidates, by trying every pick.
func optima(costs [][]float64) []float64 {
	best := make([]float64, len(costs)+1)
	for n := range best {
		best[n] = math.Inf(1)
	}
	for pick := range uint(1) << len(costs) {
		total := totalOf(costs, pick)
		for n := bits.OnesCount(pick); n < len(best); n++ {
			best[n] = min(best[n], total)
		}
	}
	return best
}

func totalOf(costs [][]float64, pick uint) (total float64) {
	for i := range costs[0] {
		least := math.Inf(1)
		for j := range costs {
			if pick>>j&1 == 1 {
				least = min(least, costs[j][i])
			}
		}
		total += least
	}
	return total
}

func TestPicksAreWithinOnePercentOfTheBest(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 400 {
		costs := draw(random)
		candidates := make([][]Entry, len(costs))
		for j := range costs {
			for i, cost := range costs[j] {
				if !math.IsInf(cost, 1) {
					candidates[j] = append(candidates[j], Entry{Site: int32(i), Cost: cost})
				}
			}
		}
		p, best := New(t.Context(), len(costs[0]), candidates), optima(costs)
		if n := p.Fewest(); math.IsInf(best[n], 1) || !math.IsInf(best[n-1], 1) {
			t.Fatalf("round %d: the fewest that serve are not %d: %v", round, n, best)
		}
		for n := p.Fewest(); n < len(best); n++ {
			pick := p.Solve(t.Context(), n)
			var set uint
			for _, j := range pick.Candidates {
				set |= 1 << j
			}
			total := totalOf(costs, set)
			if len(pick.Candidates) > n || math.Abs(total-pick.Total) > 1e-6 || total > best[n]+0.01*math.Abs(best[n]) || pick.Bound > best[n]+1e-6 {
				t.Errorf("round %d: %d candidates can cost %v, but the pick is %+v", round, n, best[n], pick)
			}
		}
	}
}
