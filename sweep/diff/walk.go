package diff

// Two runs nearly always hold the same keys in the same order. The walk takes that for granted: it reads both files
// side by side in blocks, passes over rows whose bytes are equal, and has all the processors judge the rest. Its
// memory does not grow with the files. At the first row that is out of step, or odd in any way, it gives up and leaves
// the files to the join, which gives the same report and names any fault.

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// errOutOfStep ends a walk that the join must take over.
var errOutOfStep = errors.New("the files are not in step")

// A walk hands out the blocks of two files, in pairs.
type walk struct {
	*comparison
	rows  int  // in a block
	alike bool // equal bytes stand for equal cells
	files [2]*tabular.Stored
	turns [2]sync.Mutex // to read each file
	next  int           // the first row of the next block
}

// canWalk reports whether both sides have the same keys, and are files that are worth the while. The join also finds
// the faults that two files share, and on a small file it is as quick.
func (c *comparison) canWalk(smallest int64) bool {
	return !c.isTable && c.keys != nil && !c.isCounted() &&
		!slices.ContainsFunc(c.keys, func(k key) bool { return slices.Contains(k.columns[:], nil) }) &&
		!slices.ContainsFunc(c.sheets[:], func(s *sheet) bool {
			info, err := s.content.Stat()
			return err != nil || !info.Mode().IsRegular() || info.Size() < smallest || slices.Contains(s.header, "") ||
				(s.reader.Sheet != "" && s.reader.Sheet != manifest.CasesSheet)
		})
}

// walkRows tallies the files' rows, and reports whether it could.
func (c *comparison) walkRows(ctx context.Context, rowsInBlock int) bool {
	w := &walk{comparison: c, rows: rowsInBlock}
	for side, s := range c.sheets {
		var err error
		if w.files[side], err = s.reader.Stored(s.content); err != nil || s.sample() != nil {
			return false
		}
	}
	w.alike = w.files[before].SetCounterpart(w.files[after]) && c.sheets[before].decimal == c.sheets[after].decimal
	c.findAlike()
	group, ctx := errgroup.WithContext(ctx)
	counters := make([]*counter, max(2, runtime.GOMAXPROCS(0)))
	for i := range counters {
		counters[i] = c.newCounter()
		group.Go(func() error { return w.work(ctx, counters[i]) })
	}
	if group.Wait() != nil {
		return false
	}
	c.finish(counters...)
	return true
}

// sample settles the sheet's decimal mark from its first rows.
func (s *sheet) sample() error {
	const rows = 100
	stored, err := s.reader.Stored(s.content)
	if err != nil {
		return err
	}
	var block tabular.Block
	if err := stored.Read(&block, rows); err != nil {
		return err
	}
	splitter := stored.NewSplitter()
	for i := range block.Len() {
		cells, err := splitter.Split(block.Row(i))
		if err != nil {
			return err
		}
		for _, c := range s.columns {
			c.observe(cells[c.at])
		}
	}
	if s.settle(); s.decimal == 0 {
		return errOutOfStep
	}
	return nil
}

func (w *walk) work(ctx context.Context, c *counter) error {
	var blocks [2]tabular.Block
	splitters := [2]*tabular.Splitter{w.files[before].NewSplitter(), w.files[after].NewSplitter()}
	for ctx.Err() == nil {
		first, err := w.read(&blocks)
		if err != nil || blocks[after].Len() == 0 {
			return err
		}
		for i := range blocks[after].Len() {
			stored := [2][]byte{blocks[before].Row(i), blocks[after].Row(i)}
			if w.alike && w.files[before].Same(stored[before], stored[after]) {
				c.tally.compared++
			} else if err := w.count(c, splitters, stored, int32(first+i)); err != nil {
				return err
			}
		}
	}
	return context.Cause(ctx)
}

// read fills a pair of blocks, and returns the place of their first row. A worker takes the second file before it lets
// go of the first, so that blocks stay paired while both files are being read at once.
func (w *walk) read(blocks *[2]tabular.Block) (first int, err error) {
	w.turns[before].Lock()
	first, w.next = w.next, w.next+w.rows
	err = w.files[before].Read(&blocks[before], w.rows)
	w.turns[after].Lock()
	w.turns[before].Unlock()
	defer w.turns[after].Unlock()
	if err == nil {
		err = w.files[after].Read(&blocks[after], w.rows)
	}
	if err == nil && blocks[before].Len() != blocks[after].Len() {
		err = errOutOfStep
	}
	return first, err
}

// count tallies two stored rows that differ, which must be one case.
func (w *walk) count(c *counter, splitters [2]*tabular.Splitter, stored [2][]byte, at int32) (err error) {
	const firstRow = 2
	r := row{at: [2]int32{at, at}, number: firstRow + at}
	if w.alike && c.tally.most > 0 {
		// The cells that differ are enough, unless a value came or went, or the report will list the row.
		if texts, ok := tabular.SplitUnlike(splitters, stored); ok && c.compareInStep(texts) == nil && !c.hasGaps() {
			if r.verdict = c.verdict(); !c.wants(r) {
				c.count(r)
				return nil
			}
		}
	}
	var texts [2][]string
	for side, splitter := range splitters {
		if texts[side], err = splitter.Split(stored[side]); err != nil {
			return err
		}
	}
	if err := c.compareInStep(texts); err != nil {
		return err
	}
	r.verdict = c.verdict()
	c.count(r)
	return nil
}

// compareInStep is compareRows for two rows that must have the same keys.
func (j *judge) compareInStep(texts [2][]string) error {
	for i := range j.keys {
		// To the join, two spellings of a label are one case only if neither is found to the letter.
		if k := &j.keys[i]; texts[before][k.columns[before].at] != texts[after][k.columns[after].at] && k.isOwn() {
			return errOutOfStep
		}
	}
	if err := j.compareRows(texts); err != nil {
		return err
	}
	for i := range j.changed {
		if j.changed[i].field.key {
			return errOutOfStep
		}
	}
	return nil
}

// hasGaps reports whether a changed cell has a value on one side only.
func (j *judge) hasGaps() bool {
	for i := range j.changed {
		if x := &j.changed[i]; x.values[before].Absent() || x.values[after].Absent() {
			return true
		}
	}
	return false
}
