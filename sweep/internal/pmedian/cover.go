package pmedian

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
)

// leastCover returns as few columns as serve every site. It tries one fewer than it has until that cannot be done,
// or until it has tried so many picks that it settles for what it has.
func (p *Problem) leastCover(ctx context.Context) []int {
	q := coverSearch{Problem: p, ctx: ctx, servers: make([][]int, p.sites), tries: 200_000}
	var widest []int           // the columns whose sites no other one serves all of
	for j := range p.columns { // those that serve the most come first
		if !slices.ContainsFunc(widest, func(k int) bool { return p.columns[k].serves.contains(p.columns[j].serves) }) {
			widest = append(widest, j)
			for _, e := range p.columns[j].entries {
				q.servers[e.Site] = append(q.servers[e.Site], j)
			}
		}
	}
	for i := range p.sites {
		q.order = append(q.order, i)
	}
	slices.SortStableFunc(q.order, func(a, b int) int { return cmp.Compare(len(q.servers[a]), len(q.servers[b])) })
	best := widest
	for len(best) > 1 {
		fewer, found := q.extend(nil, newBitset(p.sites), len(best)-1)
		if !found {
			break
		}
		best = fewer
	}
	return best
}

type coverSearch struct {
	*Problem
	ctx     context.Context
	servers [][]int // by site
	order   []int   // the sites, those with the fewest servers first
	tries   int     // that are left
}

// extend adds columns to a pick until it serves every site, with at most n in all.
func (q *coverSearch) extend(picked []int, served bitset, n int) ([]int, bool) {
	next := slices.IndexFunc(q.order, func(site int) bool { return !served.has(site) })
	if next < 0 {
		return picked, true
	}
	q.tries--
	if len(picked) == n || q.tries < 0 || q.ctx.Err() != nil {
		return nil, false
	}
	servers := slices.Clone(q.servers[q.order[next]])
	slices.SortStableFunc(servers, func(a, b int) int {
		return cmp.Compare(q.columns[b].serves.beyond(served), q.columns[a].serves.beyond(served))
	})
	for _, j := range servers {
		if whole, found := q.extend(append(slices.Clip(picked), j), served.union(q.columns[j].serves), n); found {
			return whole, true
		}
	}
	return nil, false
}

// A bitset is a set of sites.
type bitset []uint64

func newBitset(sites int) bitset { return make(bitset, (sites+63)/64) }

func (b bitset) add(i int) { b[i/64] |= 1 << (i % 64) }

func (b bitset) has(i int) bool { return b[i/64]&(1<<(i%64)) != 0 }

func (b bitset) contains(other bitset) bool {
	for i, word := range other {
		if word&^b[i] != 0 {
			return false
		}
	}
	return true
}

// beyond returns how many of the set's sites are not in another.
func (b bitset) beyond(other bitset) (n int) {
	for i, word := range b {
		n += bits.OnesCount64(word &^ other[i])
	}
	return n
}

func (b bitset) union(other bitset) bitset {
	both := slices.Clone(b)
	for i, word := range other {
		both[i] |= word
	}
	return both
}
