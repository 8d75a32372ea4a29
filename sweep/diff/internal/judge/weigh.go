package judge

import (
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A rowJudge weighs the changes between two rows. Both ways of pairing rows, and the reports, go through one.
// Each goroutine needs its own.
type rowJudge struct {
	*Comparison
	cells   [2][]string // the rows
	changed []Cell
}

// A Cell is a field that changed in one row.
type Cell struct {
	Field  *Field
	Texts  [2]string
	Values [2]compare.Value
	Verdict
	isExplained bool // the rest of the row accounts for a change that would be unsafe by itself
}

// Column returns the cell's column on the new side.
func (x *Cell) Column() *read.Column { return x.Field.Columns[newSide] }

// Shown returns the cell's value on one side, in the units of the new one.
func (x *Cell) Shown(side int) string {
	if side == newSide && x.Kind == NotChecked && x.Texts[side] == "" {
		return "blank"
	}
	return x.Field.Columns[side].Shown(x.Texts[side], x.Column())
}

// rise returns how far the low and the high end of the cell's range went up.
func (x *Cell) rise() (low, high float64) {
	return x.Values[newSide].Low - x.Values[oldSide].Low, x.Values[newSide].High - x.Values[oldSide].High
}

// ChangedCells returns those of a kept row, the most urgent first.
func (c *Comparison) ChangedCells(r Row) []Cell {
	if r.Kind > Neutral {
		return nil
	}
	j := rowJudge{Comparison: c}
	_ = j.compareRows(c.Cells(r)) // it has been read once already
	slices.SortStableFunc(j.changed, func(a, b Cell) int { return a.Compare(b.Verdict) })
	return j.changed
}

// A cellError is the fault of a cell that cannot be read.
type cellError struct {
	error
	side   int
	column *read.Column
}

// compareRows finds and weighs the cells that differ. It fails on one of those that cannot be read.
func (j *rowJudge) compareRows(cells [2][]string) *cellError {
	j.cells, j.changed = cells, j.changed[:0]
	for _, f := range j.Fields {
		was, is := f.cell(cells[oldSide], oldSide), f.cell(cells[newSide], newSide)
		if was == is && (f.isAlike || was == "") {
			continue
		}
		j.changed = append(j.changed, Cell{Field: f, Texts: [2]string{was, is}})
		x := &j.changed[len(j.changed)-1]
		for side, column := range f.Columns {
			var err error
			x.Values[side], err = column.Read(x.Texts[side])
			if err != nil && !j.IsPrinted() {
				return &cellError{err, side, column}
			}
		}
		if f.agree(x) || (f.IsText && j.IsRenumbered(f.Columns[oldSide], x.Texts)) {
			j.changed = j.changed[:len(j.changed)-1]
		}
	}
	for i := range j.changed {
		j.weigh(&j.changed[i])
	}
	return nil
}

// verdict returns that of the most urgent changed cell.
func (j *rowJudge) verdict() Verdict {
	most := Verdict{Kind: Unchanged}
	for i := range j.changed {
		if v := j.changed[i].Verdict; v.Compare(most) < 0 {
			most = v
		}
	}
	return most
}

func (j *rowJudge) weigh(x *Cell) {
	column, was, is := x.Column(), &x.Values[oldSide], &x.Values[newSide]
	x.Verdict = Verdict{Kind: Neutral, isMinor: !column.IsSize() && column.Name != manifest.Status, share: 1}
	switch {
	case !j.Glossary().KnowsResults():
		x.share = 0 // the whole run is in doubt
	case column.Name == manifest.Status:
		x.Kind = weighStatus(was.Text, is.Text)
	case x.Field.isOption:
		if j.hasDesigns(x) && !j.isRenamedOption(x) {
			x.Kind = NotChecked
		}
	case column.IsUnknown() && x.Field.Columns[oldSide].IsUnknown():
		x.Kind = NotChecked
	case column.Input != nil && column.Output == nil && j.seemsUnsolved(x):
		x.Kind = NotChecked
	case column.IsBuilt() && j.hasDesigns(x):
		x.Kind = weighBuilt(column.Input, *was, *is)
	case column.Output == nil:
		x.share = 0
	case is.Absent():
		x.Kind = j.weighLoss(x)
	case was.Absent():
		x.Kind = j.weighGain(x)
	case !was.Numeric || !is.Numeric:
		x.Kind = NotChecked
	default:
		j.weighMove(x)
	}
}

func weighStatus(was, is string) Kind {
	status, known := engine.ParseStatus(strings.ToLower(is))
	switch {
	case !known:
		return NotChecked
	case status == engine.OK:
		return LessConservative
	case strings.EqualFold(was, engine.OK.String()):
		return MoreConservative
	}
	return Neutral
}

// weighBuilt weighs a part of the design that is given, such as a bar. A blank one has its default.
func weighBuilt(in *engine.Input, was, is compare.Value) Kind {
	var numbers [2]float64
	for side, v := range [2]compare.Value{was, is} {
		var given engine.Value
		switch {
		case v.Absent() && in.Published == "":
			given, _ = in.Parse(in.Default) // absent without one
		case v.Numeric && in.Choices() == nil:
			given = engine.Some(v.Low)
		default:
			given, _ = in.Parse(v.Text)
		}
		if !given.Known {
			return NotChecked
		}
		numbers[side] = given.Num
	}
	switch {
	case numbers[oldSide] == numbers[newSide]:
		return Neutral
	case in.Safe == engine.Neutral:
		return NotChecked
	}
	return lessIf((numbers[newSide]-numbers[oldSide])*float64(in.Safe) < 0)
}

// weighMove weighs a number that became another.
func (j *rowJudge) weighMove(x *Cell) {
	low, high := x.rise()
	larger := max(math.Abs(x.Values[oldSide].High), math.Abs(x.Values[newSide].High), math.SmallestNonzeroFloat32)
	x.share = float32(max(math.Abs(low), math.Abs(high)) / larger)
	safe := float64(x.Column().Safe())
	if safe == 0 {
		if x.Column().IsDesign() {
			x.Kind = NotChecked
		}
		return
	}
	slack := x.Field.tolerance.Absolute // one end of a range may have stayed
	x.Kind = lessIf(low*safe < -slack || high*safe < -slack)
	if j.onlyFollows(x) {
		x.Kind, x.isExplained = Neutral, true
	}
}

// weighLoss weighs a value that is gone. That is safe only where the whole design is withdrawn.
func (j *rowJudge) weighLoss(x *Cell) Kind {
	column := x.Column()
	switch {
	case column.Safe() == engine.Neutral && !column.IsDesign():
		return Neutral
	case j.isWithdrawn(newSide, x):
		x.isExplained = true
		if column.IsSize() {
			return MoreConservative
		}
		return Neutral
	case j.casesExplain(x):
		return Neutral
	}
	return NotChecked
}

// weighGain weighs a value where there was none. A design, a capacity or a limit is then a new claim.
func (j *rowJudge) weighGain(x *Cell) Kind {
	column := x.Column()
	switch {
	case j.IsTable && x.Texts[oldSide] == "": // not a dash, but no case at all
		return Neutral
	case column.IsSize():
		return LessConservative
	case column.IsDesign() && column.Sheet.Column(manifest.Status) == nil && j.isWithdrawn(oldSide, x):
		return LessConservative
	case column.Safe() == engine.Lower && !j.isWithdrawn(newSide, x):
		return LessConservative
	}
	return Neutral
}

// hasDesigns reports whether both sides offer a design where a cell stands.
func (j *rowJudge) hasDesigns(x *Cell) bool {
	return !j.isWithdrawn(oldSide, x) && !j.isWithdrawn(newSide, x)
}

// isWithdrawn reports whether one side's row says that it offers no design: by its status, or else by dashes for all
// the sizes that stand with a cell.
func (j *rowJudge) isWithdrawn(side int, x *Cell) bool {
	if status := j.Sheets[side].Column(manifest.Status); status != nil {
		text := j.cells[side][status.At]
		return text != "" && !strings.EqualFold(text, engine.OK.String())
	}
	hasDash := false
	for _, other := range j.designs[side][x.Field.Columns[side].Group] {
		text := j.cells[side][other.At]
		if !compare.Word(text).Absent() {
			return false
		}
		hasDash = hasDash || text != ""
	}
	return hasDash
}
