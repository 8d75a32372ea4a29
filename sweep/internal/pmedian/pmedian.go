// Package pmedian picks a few of many candidates to serve all of some sites, at the least total cost, where each site
// takes the cheapest of those picked that can serve it. That is the p-median problem.
//
// Swaps improve a first pick. A Lagrangian relaxation then proposes further picks to improve, and gives a bound that
// no pick can beat. Nothing is random, so the same problem gives the same answer.
package pmedian

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// An Entry is the cost of serving one site with a candidate.
type Entry struct {
	Site int32
	Cost float64
}

// A Problem is the candidates that are worth picking, each with its entries.
type Problem struct {
	sites   int
	columns []column
	floor   float64 // the total if each site had its cheapest; entries hold only what they cost above that
	penalty float64 // for a site that is not served: more than any pick's total
	cover   []int   // as few columns as serve every site
}

type column struct {
	candidate int
	entries   []Entry
	serves    bitset
}

// New returns the problem of some candidates, each of which lists its entries in the order of their sites.
// Every site must be in some list. It takes the lists over.
func New(ctx context.Context, sites int, candidates [][]Entry) *Problem {
	p := &Problem{sites: sites, penalty: 1}
	least, most := slices.Repeat([]float64{math.Inf(1)}, sites), slices.Repeat([]float64{math.Inf(-1)}, sites)
	for _, entries := range candidates {
		for _, e := range entries {
			least[e.Site], most[e.Site] = min(least[e.Site], e.Cost), max(most[e.Site], e.Cost)
		}
	}
	for i := range least {
		p.floor, p.penalty = p.floor+least[i], p.penalty+most[i]-least[i]
	}
	for j, entries := range candidates {
		c := column{candidate: j, entries: entries, serves: newBitset(sites)}
		for k, e := range entries {
			entries[k].Cost -= least[e.Site]
			c.serves.add(int(e.Site))
		}
		p.columns = append(p.columns, c)
	}
	p.dropDominated(ctx)
	p.cover = p.leastCover(ctx)
	return p
}

// dropDominated leaves out each column for which another serves all its sites at no more cost. Of equals it keeps the first.
func (p *Problem) dropDominated(ctx context.Context) {
	total := func(c column) (sum float64) {
		for _, e := range c.entries {
			sum += e.Cost - p.penalty
		}
		return sum
	}
	totals := make([]float64, len(p.columns))
	for j, c := range p.columns {
		totals[j] = total(c)
	}
	// A column comes after any that dominates it.
	slices.SortStableFunc(p.columns, func(a, b column) int { return cmp.Compare(totals[a.candidate], totals[b.candidate]) })
	var kept []column
	for _, c := range p.columns {
		dominated := len(c.entries) == 0
		for k := len(kept) - 1; k >= 0 && !dominated && ctx.Err() == nil; k-- {
			dominated = kept[k].dominates(&c)
		}
		if !dominated {
			kept = append(kept, c)
		}
	}
	p.columns = kept
}

func (c *column) dominates(other *column) bool {
	if !c.serves.contains(other.serves) {
		return false
	}
	k := 0
	for _, e := range other.entries {
		for c.entries[k].Site < e.Site {
			k++
		}
		if c.entries[k].Cost > e.Cost {
			return false
		}
	}
	return true
}

// Fewest returns how many candidates it takes to serve every site.
func (p *Problem) Fewest() int { return len(p.cover) }

// A Pick is some candidates.
type Pick struct {
	Candidates []int // in rising order
	Total      float64
	Bound      float64 // no pick of so many has a lower total
}

// Solve returns the best pick that it finds of at most n candidates. That must be no less than Fewest.
func (p *Problem) Solve(ctx context.Context, n int) Pick {
	best, total := p.improve(slices.Clone(p.cover), n)
	r := newRelaxation(p, best)
	tried := map[string]bool{}
	for r.bound < total-closeEnough*math.Abs(p.floor+total) && r.advance(n, total) && ctx.Err() == nil {
		if key := keyOf(r.picked); !tried[key] && len(tried) < mostStarts {
			tried[key] = true
			if picked, cost := p.improve(slices.Clone(r.picked), n); cost < total {
				best, total = picked, cost
			}
		}
	}
	pick := Pick{Total: p.floor + total, Bound: p.floor + min(total, r.bound)}
	for _, j := range best {
		pick.Candidates = append(pick.Candidates, p.columns[j].candidate)
	}
	slices.Sort(pick.Candidates)
	return pick
}

const (
	closeEnough = 1e-5 // of the total
	mostStarts  = 60   // from which to improve by swaps
)

func keyOf(picked []int) string {
	var key []rune
	for _, j := range slices.Sorted(slices.Values(picked)) {
		key = append(key, rune(j%1000), rune(j/1000))
	}
	return string(key)
}

// A service is how a pick serves one site: the cost of its cheapest column and of the next, and which the cheapest is.
type service struct {
	first, second float64
	by            int // a position in the pick, or its length if none serves
}

func (p *Problem) serve(picked []int) (services []service, total float64) {
	services = slices.Repeat([]service{{first: p.penalty, second: p.penalty, by: len(picked)}}, p.sites)
	for k, j := range picked {
		for _, e := range p.columns[j].entries {
			if s := &services[e.Site]; e.Cost < s.first {
				*s = service{first: e.Cost, second: s.first, by: k}
			} else {
				s.second = min(s.second, e.Cost)
			}
		}
	}
	for _, s := range services {
		total += s.first
	}
	return services, total
}

// improve adds the best column until the pick has n, and then makes the best swap until none lowers the total.
func (p *Problem) improve(picked []int, n int) ([]int, float64) {
	for {
		services, total := p.serve(picked)
		alone := make([]float64, len(picked)+1) // what taking out each would add, with nothing in its place
		for _, s := range services {
			alone[s.by] += s.second - s.first
		}
		best, in, out := 1e-12*p.penalty, -1, -1
		loss := make([]float64, len(alone))
		for j := range p.columns {
			gain := p.columns[j].gain(services, append(loss[:0], alone...))
			k := len(picked)
			if k >= n {
				k = slices.Index(loss, slices.Min(loss[:k]))
				gain -= loss[k]
			}
			if gain > best {
				best, in, out = gain, j, k
			}
		}
		switch {
		case in < 0:
			return picked, total
		case out == len(picked):
			picked = append(picked, in)
		default:
			picked[out] = in
		}
	}
}

// gain returns what adding the column saves, and takes off the loss of each picked column what this one makes up for.
func (c *column) gain(services []service, loss []float64) (gain float64) {
	for _, e := range c.entries {
		if s := &services[e.Site]; e.Cost < s.second {
			gain += max(0, s.first-e.Cost)
			loss[s.by] -= s.second - max(s.first, e.Cost)
		}
	}
	return gain
}
