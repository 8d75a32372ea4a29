// Package sweep solves every case of a grid on a pool of workers, and hands the
// results on in grid order. It knows no model by name.
//
// [Each] is the simple way in. [Stream] lets the workers format their own
// results, and is what the command designtab uses. The packages below this one
// are the stages around it: spec reads a file into a grid, table lays results
// out, export writes them, and diff and verify compare them.
package sweep

import (
	"context"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/grid"
)

// Options tune a sweep. None of them changes a result.
type Options struct {
	Workers int   // by default, one for each processor
	Shard   Shard // by default, the whole grid

	// Progress, if set, is told how many solves are done, of how many. A row has one, unless it is
	// the best of several options or covers several cases. Calls do not overlap.
	Progress func(done, total int)
}

// A Shard is slice Index of a grid cut into Count slices, with Index from 1. The zero Shard is the whole grid.
type Shard struct{ Index, Count int }

func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Index, s.Count) }

func (s Shard) bounds(size int) (from, to int) {
	if s == (Shard{}) {
		return 0, size
	}
	return size * (s.Index - 1) / s.Count, size * s.Index / s.Count
}

// A Batch collects the results of consecutive cases.
type Batch interface {
	// Add takes the result at one point of each axis. Workers call it on different
	// batches at once. Both arguments are reused, so copy what is kept.
	Add(at []int, r *engine.Result)

	// Flush passes the results on and empties the batch. Batches are flushed one at a time, in grid order.
	Flush() error
}

const (
	largestChunk     = 1024 // cases in a batch: enough to hide the cost of handing it out
	batchesPerWorker = 4    // how far the workers may run ahead of a slow chunk
)

// Stream solves the grid into batches, of which it holds only a few at a time.
// It stops at the first error from Flush, or when the context ends.
func Stream(ctx context.Context, g *grid.Grid, opt Options, newBatch func() Batch) error {
	if err := g.Check(); err != nil {
		return err
	}
	if s := opt.Shard; s != (Shard{}) && (s.Index < 1 || s.Index > s.Count || s.Count > grid.MaxCases) {
		return fmt.Errorf("there is no shard %s", s)
	}
	p := &pool{grid: g, progress: opt.Progress, ready: map[int]Batch{}}
	if p.from, p.to = opt.Shard.bounds(g.Size()); p.from == p.to {
		return nil
	}
	workers := opt.Workers
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	if planner, ok := g.Query.(grid.Planner); ok {
		if err := planner.Plan(ctx, workers, opt.Progress); err != nil {
			return err
		}
	}
	if perRow := g.SolvesPerRow(); perRow > 1 && p.progress != nil {
		defer p.reportSolves(perRow)()
	}
	workers = min(workers, p.to-p.from)
	p.chunk = min(largestChunk, 1+(p.to-p.from)/(workers*batchesPerWorker))
	p.claimed, p.flushed = p.from, p.from
	p.free = make(chan Batch, workers*batchesPerWorker)
	for range cap(p.free) {
		p.free <- newBatch()
	}
	group, ctx := errgroup.WithContext(ctx)
	for range workers {
		group.Go(func() error { return p.work(ctx) })
	}
	return group.Wait()
}

// A pool hands out chunks of the combinations from..to, and flushes them in order.
type pool struct {
	grid            *grid.Grid
	from, to, chunk int
	progress        func(done, total int)
	solves          atomic.Int64
	free            chan Batch

	mu               sync.Mutex
	claimed, flushed int           // where the next chunk to solve, and to flush, starts
	ready            map[int]Batch // solved chunks, by their start
}

func (p *pool) work(ctx context.Context) error {
	cursor := p.grid.Cursor(0, 0)
	solver, err := p.grid.NewSolver(ctx)
	if err != nil {
		return err
	}
	if counter, ok := solver.(grid.Counter); ok {
		counter.CountSolves(&p.solves)
	}
	for {
		// The batch is taken before the chunk, so the earliest chunk is never left waiting for one.
		var batch Batch
		select {
		case batch = <-p.free:
		case <-ctx.Done():
			return context.Cause(ctx)
		}
		start, end := p.claim()
		if start == end {
			p.free <- batch
			return nil
		}
		for cursor.Seek(start, end); cursor.Next(); {
			at, result := solver.Solve(cursor)
			if ctx.Err() != nil {
				return context.Cause(ctx)
			}
			batch.Add(at, result)
		}
		if err := p.deliver(start, batch); err != nil {
			return err
		}
	}
}

// reportSolves takes over the reports of progress, since one row may take minutes. It returns what ends them.
func (p *pool) reportSolves(perRow int) (stop func()) {
	progress, total := p.progress, (p.to-p.from)*perRow
	p.progress = nil
	ticker, done := time.NewTicker(100*time.Millisecond), make(chan struct{})
	var reporting sync.WaitGroup
	reporting.Go(func() {
		for {
			select {
			case <-ticker.C:
				progress(min(total, int(p.solves.Load())), total)
			case <-done:
				return
			}
		}
	})
	return func() {
		ticker.Stop()
		close(done)
		reporting.Wait()
		if p.flushed == p.to {
			progress(total, total)
		}
	}
}

func (p *pool) claim() (start, end int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	start, p.claimed = p.claimed, min(p.claimed+p.chunk, p.to)
	return start, p.claimed
}

// deliver files a solved chunk, then flushes every chunk whose turn has come.
// Taking a chunk out of ready is what gives one worker the right to flush.
func (p *pool) deliver(start int, batch Batch) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.ready[start] = batch
	for p.ready[p.flushed] != nil {
		batch, end := p.ready[p.flushed], min(p.flushed+p.chunk, p.to)
		delete(p.ready, p.flushed)
		p.mu.Unlock()
		err := batch.Flush()
		if p.progress != nil {
			p.progress(end-p.from, p.to-p.from)
		}
		p.mu.Lock()
		if err != nil {
			return err
		}
		p.flushed = end
		p.free <- batch
	}
	return nil
}
