package query

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/pmedian"
)

// A TypePlan is the types that were picked, and what they cost. Totals are of the column Least, in US units.
type TypePlan struct {
	Types []Type // the cheapest first

	Total, Own float64      // with the types, and with each site's own design
	Bound      float64      // no types could have a lower total
	More, Less engine.Value // the total with one type more, and with one fewer if so few serve every site
	Unserved   int          // sites at which nothing passes, which no total includes

	byKey  map[string]int
	shared []candidate // for a model that cannot list its sizes, the sites' own
}

// A Type is one standard design.
type Type struct {
	Sizes engine.Design
	At    []int // the first site that takes it, on the type's option

	Sites         int
	Weight, Total float64 // summed over those sites
}

// Planned returns the plan, once a sweep has made it.
func (t *Types) Planned() *TypePlan {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.plan
}

// Plan picks the types, if the query has any and they are not picked yet.
func (q *Query) Plan(ctx context.Context, workers int, progress func(done, total int)) error {
	t := q.Types
	if t == nil || (q.Check != nil && q.Check.Issued != nil) {
		return nil
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.plan != nil {
		return nil
	}
	plan, err := t.planner(workers, progress).plan(ctx)
	if err = cmp.Or(context.Cause(ctx), err); err == nil {
		t.plan = plan
	}
	return err
}

// A planner fills the table of which candidate passes at which site, and picks from it.
type planner struct {
	*Types
	query    Query
	workers  int
	progress func(done, total int)

	sites   []siteRow
	shared  []candidate
	entries atomic.Int64

	known      sync.RWMutex
	candidates map[string]*candidate
}

func (t *Types) planner(workers int, progress func(done, total int)) *planner {
	q := *t.Whole.Query.(*Query)
	q.Check = nil
	if q.Choice == nil || !q.Choice.NeedsLimits {
		q.Limits = nil
	}
	return &planner{Types: q.Types, query: q, workers: workers, progress: progress}
}

// A siteRow is one site's part of the table.
type siteRow struct {
	at     []int
	weight float64
	own    float64 // the cost of its own design, or NaN
	passes []passing
	count  int // of the candidates that it has
}

type passing struct {
	*candidate
	cost float64
}

func (p *planner) plan(ctx context.Context) (*TypePlan, error) {
	if err := p.survey(ctx); err != nil {
		return nil, err
	}
	total := 0
	for _, site := range p.sites {
		total += site.count
	}
	var done int
	var reporting sync.Mutex
	err := p.eachSite(ctx, func(s *solver, site *siteRow) error {
		err := p.fill(s, site)
		reporting.Lock()
		defer reporting.Unlock()
		if done += site.count; p.progress != nil {
			p.progress(done, total)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return p.pick(ctx)
}

// survey lists the sites, solves each one's own design, and counts its candidates if progress is wanted.
func (p *planner) survey(ctx context.Context) error {
	for at := range p.Whole.All() {
		p.sites = append(p.sites, siteRow{at: slices.Clone(at), weight: 1})
	}
	p.candidates = map[string]*candidate{}
	err := p.eachSite(ctx, p.solveOwn)
	for _, key := range slices.Sorted(maps.Keys(p.candidates)) {
		p.shared = append(p.shared, *p.candidates[key])
	}
	if err != nil || p.progress == nil {
		return err
	}
	return p.eachSite(ctx, func(s *solver, site *siteRow) error {
		s.eachCandidate(p.shared, func(engine.Design) { site.count += s.perRow })
		return nil
	})
}

// Solves returns about how many solves it takes to pick the types.
func (t *Types) Solves(ctx context.Context) (n int, err error) {
	p := t.planner(runtime.GOMAXPROCS(0), func(int, int) {})
	err = p.survey(ctx)
	for _, site := range p.sites {
		n += site.count
	}
	return n, err
}

// eachSite shares the sites among the workers, each with a solver of its own. Of several errors it returns the first site's.
func (p *planner) eachSite(ctx context.Context, visit func(*solver, *siteRow) error) error {
	var next atomic.Int64
	var group errgroup.Group
	errs := make([]error, len(p.sites))
	for range min(p.workers, len(p.sites)) {
		group.Go(func() error {
			s, err := p.query.newSolver(ctx, p.Whole)
			for i := next.Add(1) - 1; err == nil && int(i) < len(p.sites) && ctx.Err() == nil; i = next.Add(1) - 1 {
				copy(s.at, p.sites[i].at)
				errs[i] = visit(s, &p.sites[i])
			}
			return err
		})
	}
	return cmp.Or(group.Wait(), context.Cause(ctx), cmp.Or(errs...))
}

func (p *planner) solveOwn(s *solver, site *siteRow) error {
	site.own = empty
	s.ownDesign(nil)
	o := &s.best
	if o.Status != engine.OK {
		return nil
	}
	if s.Choice != nil {
		s.solveAgain(o)
		s.extend(o, false)
	}
	site.own = p.Least.value(o)
	if math.IsNaN(site.own) {
		return p.refuse(site, "has no value of "+p.Least.Name)
	}
	if !s.lister.ListsSizes() {
		p.intern(s, sizesOf(s.grid.Inputs, o.kase.Design(nil)))
	}
	return nil
}

func (p *planner) refuse(site *siteRow, fault string) error {
	var names []string
	for a, axis := range p.Whole.Axes {
		if !axis.WithinRow() {
			names = append(names, axis.Name+" "+p.Whole.Display(a, site.at[a], units.US))
		}
	}
	return fmt.Errorf("types: the site with %s %s", strings.Join(names, ", "), fault)
}

// intern returns the one candidate of some sizes on the option at s.at.
func (p *planner) intern(s *solver, sizes engine.Design) *candidate {
	s.key = s.appendKey(s.key[:0], sizes)
	p.known.RLock()
	c := p.candidates[string(s.key)]
	p.known.RUnlock()
	if c != nil {
		return c
	}
	p.known.Lock()
	defer p.known.Unlock()
	if c = p.candidates[string(s.key)]; c == nil {
		c = &candidate{key: string(s.key), option: slices.Clone(s.at), sizes: slices.Clone(sizes)}
		for i, v := range c.sizes { // so that it is the same whichever site found it first
			c.sizes[i].Num = math.Round(v.Num*1e12) / 1e12
		}
		p.candidates[c.key] = c
	}
	return c
}

// fill tries every candidate at a site.
func (p *planner) fill(s *solver, site *siteRow) error {
	s.eachCandidate(p.shared, func(sizes engine.Design) {
		if p.entries.Load() > mostEntries {
			return
		}
		cost := s.try(&s.trial, sizes)
		if math.IsNaN(cost) {
			return
		}
		if p.Weight != nil && site.passes == nil {
			s.extend(&s.trial, false)
			site.weight = p.Weight.value(&s.trial)
		}
		site.passes = append(site.passes, passing{candidate: p.intern(s, sizes), cost: cost})
	})
	if p.entries.Add(int64(len(site.passes))) > mostEntries {
		return fmt.Errorf("types: over %s designs pass at the sites, which is the limit; take fewer sites or options, or coarser steps",
			units.Readable(mostEntries))
	}
	if !(site.weight >= 0) {
		return p.refuse(site, "needs a "+p.Weight.Name+" of zero or more")
	}
	return nil
}

// pick chooses the types from the table.
func (p *planner) pick(ctx context.Context) (*TypePlan, error) {
	plan := &TypePlan{Unserved: len(p.sites), shared: p.shared, byKey: map[string]int{}}
	sites := slices.DeleteFunc(p.sites, func(site siteRow) bool { return site.passes == nil })
	plan.Unserved -= len(sites)
	if len(sites) == 0 {
		return plan, nil
	}
	keys := slices.Sorted(maps.Keys(p.candidates))
	for j, key := range keys {
		p.candidates[key].index = j
	}
	columns := make([][]pmedian.Entry, len(keys))
	for i, site := range sites {
		for _, pass := range site.passes {
			columns[pass.index] = append(columns[pass.index], pmedian.Entry{Site: int32(i), Cost: site.weight * pass.cost})
		}
	}
	problem := pmedian.New(ctx, len(sites), columns)
	if n := problem.Fewest(); n > p.Count {
		return nil, fmt.Errorf("types: %s cannot serve all %s, but %d can; raise count to %[3]d, or take fewer sites",
			spell.Count(p.Count, "type"), spell.Count(len(sites), "site"), n)
	}
	var neighbors sync.WaitGroup
	var more, less pmedian.Pick
	solveNeighbors := func() {
		more = problem.Solve(ctx, p.Count+1)
		if p.Count > problem.Fewest() {
			less = problem.Solve(ctx, p.Count-1)
		}
	}
	if p.workers > 1 {
		neighbors.Go(solveNeighbors)
	} else {
		solveNeighbors()
	}
	best := problem.Solve(ctx, p.Count)
	neighbors.Wait()
	plan.Total, plan.Bound, plan.More = best.Total, best.Bound, engine.Some(min(best.Total, more.Total))
	plan.Less = engine.Value{Num: less.Total, Known: less.Candidates != nil}
	plan.assign(p, sites, best.Candidates)
	return plan, nil
}

// assign gives each site the cheapest of the candidates picked, and makes those that some site takes into the types.
func (plan *TypePlan) assign(p *planner, sites []siteRow, picked []int) {
	type use struct {
		Type
		key string
		sum float64 // of the costs, without their weights
	}
	uses := map[int]*use{}
	for _, site := range sites {
		cheapest, least := passing{cost: math.Inf(1)}, math.Inf(1)
		for _, pass := range site.passes {
			least = min(least, pass.cost)
			if pass.cost < cheapest.cost && slices.Contains(picked, pass.index) {
				cheapest = pass
			}
		}
		u := uses[cheapest.index]
		if u == nil {
			u = &use{Type: Type{Sizes: cheapest.sizes, At: slices.Clone(site.at)}, key: cheapest.key}
			for a, axis := range p.Whole.Axes {
				if axis.Chosen {
					u.At[a] = cheapest.option[a]
				}
			}
			uses[cheapest.index] = u
		}
		u.Sites, u.Weight, u.Total, u.sum = u.Sites+1, u.Weight+site.weight, u.Total+site.weight*cheapest.cost, u.sum+cheapest.cost
		plan.Own += site.weight * finite(site.own).Or(least)
	}
	ordered := slices.SortedFunc(maps.Values(uses), func(a, b *use) int {
		return cmp.Or(cmp.Compare(a.sum/float64(a.Sites), b.sum/float64(b.Sites)), cmp.Compare(a.key, b.key))
	})
	for n, u := range ordered {
		plan.Types, plan.byKey[u.key] = append(plan.Types, u.Type), n
	}
}
