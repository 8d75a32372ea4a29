package pair

// Two runs nearly always hold the same keys in the same order. The walk takes that for granted: it reads both files
// side by side in blocks, passes over rows whose bytes are equal, and has all the processors visit the rest. Its
// memory does not grow with the files. At the first row that is out of step, or odd in any way, it gives up and leaves
// the files to the join, which gives the same report and names any fault.

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// A Visitor takes the pairs of rows that a walk finds. Each goroutine has its own.
type Visitor interface {
	// Same takes a pair that is equal throughout.
	Same()

	// Partial takes a pair with only the cells that differ filled in. It reports false if it needs them all.
	Partial(cells [2][]string, row int32) bool

	// Whole takes a pair with all its cells.
	Whole(cells [2][]string, row int32) error
}

// A Pace changes how a walk does its work, and never its outcome.
type Pace struct {
	SmallestFile int64 // in bytes; the join is as quick on a smaller one
	RowsInBlock  int
}

// UsualPace suits real files.
var UsualPace = Pace{SmallestFile: 1 << 20, RowsInBlock: 512}

// errOutOfStep ends a walk that the join must take over.
var errOutOfStep = errors.New("the files are not in step")

// A walk hands out the blocks of two files, in pairs.
type walk struct {
	rows    int       // in a block
	isAlike bool      // equal bytes stand for equal cases
	keys    []Columns // in which two rows must agree to be in step
	files   [2]*tabular.Stored
	turns   [2]sync.Mutex // to read each file
	next    int           // the first row of the next block
}

// Walk passes every pair of rows to some visitors, and reports whether it could. If not, the visitors are of no use.
func (m *Match) Walk(ctx context.Context, pace Pace, newVisitor func() Visitor) bool {
	if m.IsTable || m.Keys == nil || m.lacksKey || slices.ContainsFunc(m.Keys, Columns.hasConstant) ||
		slices.ContainsFunc(m.Sheets[:], hasCounter) {
		return false
	}
	w := &walk{rows: pace.RowsInBlock, keys: slices.Clone(m.Keys)}
	for _, p := range m.Columns {
		if m.asked != nil && isSiteInput(p[newSide]) && !p.hasConstant() { // the join may need it to tell two rows apart
			w.keys = append(w.keys, p)
		}
	}
	for side, s := range m.Sheets {
		stored, err := s.Stored(pace.SmallestFile)
		if err != nil {
			return false
		}
		w.files[side] = stored
	}
	w.isAlike = w.files[oldSide].SetCounterpart(w.files[newSide]) &&
		m.Sheets[oldSide].Decimal == m.Sheets[newSide].Decimal && !slices.ContainsFunc(m.Columns, Columns.hasConstant)
	visitors := make([]Visitor, max(2, runtime.GOMAXPROCS(0)))
	for i := range visitors {
		visitors[i] = newVisitor()
	}
	group, ctx := errgroup.WithContext(ctx)
	for _, v := range visitors {
		group.Go(func() error { return w.work(ctx, v) })
	}
	return group.Wait() == nil
}

func (w *walk) work(ctx context.Context, v Visitor) error {
	var blocks [2]tabular.Block
	splitters := [2]*tabular.Splitter{w.files[oldSide].NewSplitter(), w.files[newSide].NewSplitter()}
	for ctx.Err() == nil {
		first, err := w.read(&blocks)
		if err != nil || blocks[newSide].Len() == 0 {
			return err
		}
		for i := range blocks[newSide].Len() {
			stored := [2][]byte{blocks[oldSide].Row(i), blocks[newSide].Row(i)}
			if w.isAlike && w.files[oldSide].Same(stored[oldSide], stored[newSide]) {
				v.Same()
			} else if err := w.visit(v, splitters, stored, int32(first+i)); err != nil {
				return err
			}
		}
	}
	return context.Cause(ctx)
}

// read fills a pair of blocks, and returns the place of their first row. A worker takes the second file before it lets
// go of the first, so that blocks stay paired while both files are being read at once.
func (w *walk) read(blocks *[2]tabular.Block) (first int, err error) {
	w.turns[oldSide].Lock()
	first = w.next
	w.next += w.rows
	err = w.files[oldSide].Read(&blocks[oldSide], w.rows)
	w.turns[newSide].Lock()
	w.turns[oldSide].Unlock()
	defer w.turns[newSide].Unlock()
	if err == nil {
		err = w.files[newSide].Read(&blocks[newSide], w.rows)
	}
	if err == nil && blocks[oldSide].Len() != blocks[newSide].Len() {
		err = errOutOfStep
	}
	return first, err
}

// visit passes on two stored rows that differ, which must be one case.
func (w *walk) visit(v Visitor, splitters [2]*tabular.Splitter, stored [2][]byte, row int32) (err error) {
	if w.isAlike {
		cells, ok := tabular.SplitUnlike(splitters, stored)
		if ok && w.areInStep(cells) && v.Partial(cells, row) {
			return nil
		}
	}
	var cells [2][]string
	for side, splitter := range splitters {
		cells[side], err = splitter.Split(stored[side])
		if err != nil {
			return err
		}
	}
	if !w.areInStep(cells) {
		return errOutOfStep
	}
	return v.Whole(cells, row)
}

// areInStep reports whether two rows have the same keys. To the join, two spellings of a label are one case only if
// neither is found to the letter, so here they must be the same.
func (w *walk) areInStep(cells [2][]string) bool {
	for _, k := range w.keys {
		a, b := k[oldSide], k[newSide]
		was, is := cells[oldSide][a.At], cells[newSide][b.At]
		if was == is && (w.isAlike || a.IsOwn() || a.ReadsLike(b)) {
			continue
		}
		if a.IsOwn() || !InputTolerance(k).Agree(a.Value(was), b.Value(is)) {
			return false
		}
	}
	return true
}

// InputTolerance returns what printing can put between two equal inputs, which have ten digits.
func InputTolerance(columns [2]*read.Column) compare.Tolerance {
	if columns[oldSide].Scale == columns[newSide].Scale {
		return compare.Tolerance{}
	}
	return compare.Tolerance{Relative: 1e-9}
}
