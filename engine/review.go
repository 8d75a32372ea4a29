package engine

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
)

// tolerance is how far a ratio may pass 1. Processors differ in their last
// digits, and a design must not.
const tolerance = 1e-9

// Within reports whether a ratio of demand to capacity passes. Every comparison with a limit comes here.
func Within(ratio float64) bool { return ratio <= 1+tolerance }

// A Review gathers the checks of one design and keeps the worst. The zero Review is ready.
type Review struct {
	worst     Check
	ratio     float64
	worstCase string
	loadCase  string // of the checks to come
}

// Under names the load case of the checks that follow, such as "Wind". A rule of geometry or detailing has none.
func (r *Review) Under(loadCase string) { r.loadCase = loadCase }

// Check records a ratio of demand to capacity, and returns it. The formula is
// the ratio's text for the sheet, such as "Vu / φVc". A ratio that is not a
// number counts as unbounded.
func (r *Review) Check(s *calc.Sheet, check Check, ratio float64, formula string) float64 {
	if s != nil || !(ratio < r.ratio) || ratio < 0 { // most checks of a sweep end here, and this much is inlined
		r.record(s, check, ratio, formula)
	}
	return ratio
}

func (r *Review) record(s *calc.Sheet, check Check, ratio float64, formula string) {
	if !(ratio <= r.ratio) || r.worst == "" {
		r.worst, r.ratio, r.worstCase = check, ratio, r.loadCase
		if math.IsNaN(ratio) {
			r.ratio = math.Inf(1)
		}
	}
	if s != nil {
		s.Check(string(check), ratio, formula, Within(ratio))
	}
}

// Limit is Check for a rule of geometry or detailing. Meeting such a rule
// exactly uses no strength, so it counts toward the utilization only if it fails.
func (r *Review) Limit(s *calc.Sheet, check Check, ratio float64, formula string) {
	if s != nil || !(ratio <= 1) {
		r.limit(s, check, ratio, formula)
	}
}

func (r *Review) limit(s *calc.Sheet, check Check, ratio float64, formula string) {
	if !Within(ratio) {
		loadCase := r.loadCase
		r.loadCase = ""
		r.record(s, check, ratio, formula)
		r.loadCase = loadCase
		s.MarkRule()
	} else if s != nil {
		s.Limit(string(check), ratio, formula)
	}
}

// Passes reports whether every check so far has passed.
func (r *Review) Passes() bool { return Within(r.ratio) }

// Worst returns the check with the largest ratio.
func (r *Review) Worst() Check { return r.worst }

// LoadCase returns the load case of that check, if it has one.
func (r *Review) LoadCase() string { return r.worstCase }

// Ratio returns the largest ratio.
func (r *Review) Ratio() float64 { return r.ratio }
