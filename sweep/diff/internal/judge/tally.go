package judge

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A Tally is what is known of the rows so far. It takes them in any order, and several can be merged, so it comes out
// the same however the work is divided.
type Tally struct {
	Compared int // rows on both sides
	Counts   Counts
	Kept     [Unchanged + 1][]Row // by kind; once finished, the most urgent first

	changes     []int                   // by field, the rows in which it changed
	unjudged    []int                   // likewise, those in which the change was not checked
	checks      map[[2]string]*int      // from an old governing check and a new one, to how many rows went so
	optionNames map[[2]string]bool      // the old and new names of options that were only renamed
	explained   map[explainedValue]bool // nil if no table will ask

	mostKept  int                 // rows of each kind, or 0 for all
	leastKept [Unchanged + 1]*Row // the least urgent row that can still be among them
}

// A counter judges rows and tallies them. It is a pair.Visitor.
type counter struct {
	rowJudge
	tally  *Tally
	buffer []byte
}

// newCounter returns a counter for sheets that have settled their decimal marks.
func (c *Comparison) newCounter() *counter {
	t := &Tally{
		changes: make([]int, len(c.Fields)), unjudged: make([]int, len(c.Fields)),
		checks: map[[2]string]*int{}, optionNames: map[[2]string]bool{},
	}
	if !c.IsTable { // a table is shown whole
		t.mostKept = c.Run.Keep
		if c.Run.hasTables() {
			t.explained = map[explainedValue]bool{}
		}
	}
	for _, f := range c.Fields {
		f.isAlike = f.Columns[oldSide].ReadsLike(f.Columns[newSide])
	}
	return &counter{rowJudge: rowJudge{Comparison: c}, tally: t}
}

func (c *counter) Same() { c.tally.Compared++ }

// Partial finds the cells that differ enough, unless the verdict may rest on the others, or the report will list the row.
func (c *counter) Partial(cells [2][]string, at int32) bool {
	if c.tally.mostKept == 0 || c.compareRows(cells) != nil {
		return false
	}
	for i := range c.changed {
		x := &c.changed[i]
		if x.Values[oldSide].Absent() || x.Values[newSide].Absent() || (x.Column().Output == nil && !x.Column().IsRemark) {
			return false
		}
	}
	r := c.walkedRow(at)
	if c.wants(r) {
		return false
	}
	c.count(r)
	return true
}

func (c *counter) Whole(cells [2][]string, at int32) error {
	if fault := c.compareRows(cells); fault != nil {
		return fault
	}
	c.count(c.walkedRow(at))
	return nil
}

func (c *counter) walkedRow(at int32) Row {
	const firstRow = 2 // under the header
	return Row{At: [2]int32{at, at}, Verdict: c.verdict(), number: firstRow + at}
}

// countJoined tallies the pairs of a join, and the rows that it left single.
func (c *counter) countJoined(ctx context.Context) error {
	for side, partners := range c.Partners {
		for at, partner := range partners {
			if at%4096 == 0 && ctx.Err() != nil {
				return context.Cause(ctx)
			}
			if side == oldSide && partner != read.NoRow {
				continue
			}
			r := Row{Verdict: Verdict{Kind: OnlyOn(side)}, number: int32(c.Sheets[side].Number(int32(at)))}
			r.At[side], r.At[1-side] = int32(at), partner
			c.cells = [2][]string{c.Sheets[oldSide].Cells(r.At[oldSide]), c.Sheets[newSide].Cells(r.At[newSide])}
			var fault *cellError
			if partner == read.NoRow {
				fault = c.findUnreadable(side)
			} else {
				fault = c.compareRows(c.cells)
				r.Verdict = c.verdict()
			}
			if fault != nil {
				return c.Sheets[fault.side].Fault(r.At[fault.side], fault.column, fault.error)
			}
			c.count(r)
		}
	}
	return nil
}

// findUnreadable returns the fault of a cell in a row that only one side has, or nil.
func (c *counter) findUnreadable(side int) *cellError {
	for _, column := range c.Sheets[side].Columns {
		if _, err := column.Read(c.cells[side][column.At]); err != nil && !c.IsPrinted() {
			return &cellError{err, side, column}
		}
	}
	return nil
}

// count tallies a row. The judge holds its cells and, if both sides have it, those that changed.
func (c *counter) count(r Row) {
	if r.Kind != Added && r.Kind != Removed {
		c.tally.Compared++
		for i := range c.changed {
			c.tally.note(&c.changed[i])
			r.kinds |= 1 << c.changed[i].Kind
		}
	}
	if r.Kind != Unchanged {
		c.tally.Counts[r.Kind]++
	}
	if c.wants(r) {
		c.buffer = pack(c.buffer[:0], c.cells)
		r.packed = string(c.buffer)
		c.tally.keep(r)
	}
}

// wants reports whether the row may be among those that the report lists.
func (c *counter) wants(r Row) bool {
	least := c.tally.leastKept[r.Kind]
	return (r.Kind != Unchanged || c.IsTable) && (least == nil || r.compareUrgency(*least) < 0)
}

func (t *Tally) note(x *Cell) {
	t.changes[x.Field.index]++
	if x.Kind == NotChecked {
		t.unjudged[x.Field.index]++
	}
	column := x.Column()
	for side := 0; side < len(x.Values) && x.isExplained && t.explained != nil; side++ {
		if v := x.Values[side]; v.Numeric {
			t.explained[explainedValue{column.Name, side, v.Low}] = true
			for _, feet := range column.RoundedToInches(v.Low) {
				t.explained[explainedValue{column.Name, side, feet}] = true
			}
		}
	}
	switch {
	case column.Name == manifest.Governs:
		t.noteCheck(x.Texts, 1)
	case x.Field.isOption && column.IsLabel && x.Kind == Neutral && !x.Values[oldSide].Absent() && !x.Values[newSide].Absent():
		t.optionNames[cloned(x.Texts)] = true
	}
}

// cloned copies two cells. Their texts are parts of whole blocks of the files, which must not stay in memory for them.
func cloned(texts [2]string) [2]string {
	return [2]string{strings.Clone(texts[oldSide]), strings.Clone(texts[newSide])}
}

func (t *Tally) noteCheck(names [2]string, n int) {
	if t.checks[names] == nil {
		t.checks[cloned(names)] = new(int)
	}
	*t.checks[names] += n
}

func (t *Tally) keep(r Row) {
	t.Kept[r.Kind] = append(t.Kept[r.Kind], r)
	if t.mostKept > 0 && len(t.Kept[r.Kind]) >= 2*t.mostKept {
		t.trim(r.Kind)
	}
}

// trim sorts the rows of a kind, and drops those past the most to keep.
func (t *Tally) trim(k Kind) {
	slices.SortFunc(t.Kept[k], Row.compareUrgency)
	if t.mostKept > 0 && len(t.Kept[k]) > t.mostKept {
		t.Kept[k] = t.Kept[k][:t.mostKept]
		t.leastKept[k] = new(t.Kept[k][t.mostKept-1])
	}
}

// finish merges the tallies of a comparison's counters into its own.
func (c *Comparison) finish(counters []*counter) {
	t := counters[0].tally
	for _, other := range counters[1:] {
		t.merge(other.tally)
	}
	for k := range t.Kept {
		t.trim(Kind(k))
	}
	if !c.hasValues() {
		t.Compared = 0
	}
	if t.Counts.Total() == 0 {
		t.Kept[Unchanged] = nil
	}
	c.Tally, c.Partners = *t, [2][]int32{}
}

func (t *Tally) merge(other *Tally) {
	t.Compared += other.Compared
	t.Counts.Add(other.Counts)
	for k, rows := range other.Kept {
		t.Kept[k] = append(t.Kept[k], rows...)
	}
	for f := range t.changes {
		t.changes[f] += other.changes[f]
		t.unjudged[f] += other.unjudged[f]
	}
	for names, n := range other.checks {
		t.noteCheck(names, *n)
	}
	maps.Copy(t.optionNames, other.optionNames)
	maps.Copy(t.explained, other.explained)
}
