package query

import (
	"math"

	"github.com/designtab/designtab/engine"
)

// A Choice says which of a site's passing options to keep.
type Choice struct {
	By   Operand
	Most bool // or else the least

	// Format rounds the column as cases.csv prints it, so that options which look alike there tie.
	Format engine.Format

	// NeedsLimits says that the column depends on a limit, which is otherwise found for the winner alone.
	NeedsLimits bool
}

// choose leaves the best of a site's options in s.best. It calls onOption, which may be nil, with each.
func (s *solver) choose(onOption func(*option)) {
	const countEvery = 4096
	tried, unranked := 0, false
	s.grid.Options(s.at, func() bool {
		t := &s.trial
		s.solve(t, tried)
		s.extend(t, s.Choice.NeedsLimits)
		t.rank = s.rank(t)
		unranked = unranked || (t.Status == engine.OK && math.IsInf(t.rank, 1))
		if onOption != nil {
			onOption(t)
		}
		tried++
		if tried == 1 || t.beats(&s.best) {
			s.trial, s.best = s.best, s.trial
		}
		if tried%countEvery == 0 {
			s.solves.Add(countEvery)
			s.solved += countEvery
		}
		return s.ctx.Err() == nil
	})
	s.finishChoice(&s.best, unranked)
}

// rank returns the value by which options are compared: the lower the better, and infinite for one that cannot be chosen.
func (s *solver) rank(o *option) float64 {
	v := s.Choice.By.value(o)
	switch {
	case o.Status != engine.OK || math.IsNaN(v):
		return math.Inf(1)
	case s.Choice.Most:
		return -s.Choice.Format.Round(v)
	}
	return s.Choice.Format.Round(v)
}

// beats reports whether an option is to replace an earlier one. Among options that do not
// pass, the last that the method covers stands for the site, since a list tends to end with its strongest.
func (o *option) beats(earlier *option) bool {
	if earlier.Status == engine.OK {
		return o.rank < earlier.rank
	}
	return o.Status != engine.OutOfRange || earlier.Status == engine.OutOfRange
}

// finishChoice makes the best option into the site's row. Unranked says that some option passed without a value.
func (s *solver) finishChoice(o *option, unranked bool) {
	if o.Status != engine.OK {
		clear(o.Values)
		if o.Status == engine.OutOfRange {
			o.Note(noOption)
		} else {
			loadCase := o.LoadCase
			o.NoSolution(o.Governs, noOption)
			o.LoadCase = loadCase
		}
		return
	}
	if len(s.Limits) > 0 && !s.Choice.NeedsLimits {
		s.solveAgain(o)
		s.extend(o, true)
	}
	if math.IsInf(o.rank, 1) {
		o.Note("no passing option has a value to choose by, so this is only the first that passes")
	} else if unranked {
		o.Note("an option that passes was left out, because it has no value to choose by")
	}
}

// solveAgain brings back an option's case, which later options may have used.
func (s *solver) solveAgain(o *option) {
	copy(s.at, o.at)
	s.solve(o, 0)
}

const noOption = "none of the options passes"
