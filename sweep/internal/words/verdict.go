package words

import "github.com/designtab/designtab/engine"

// The headings of a verdict, in a schedule.
const (
	GovernedBy   = "Governed by"
	HighestRatio = "Highest demand/capacity ratio"
	HighestCheck = "Check with the highest ratio"
)

// HoldsFor opens the line of a design's conditions.
const HoldsFor = "Holds for:"

// RowArrow follows a label that heads its row, and not the column below it.
const RowArrow = " →"

// NotUsed is said of the user's own columns that only pass through.
const NotUsed = "not used in the calculation"

// Check names a check with its load case, if it has one, as in "Bond beam tension (Earthquake)".
func Check(m *engine.Model, check engine.Check, loadCase string) string {
	if loadCase == "" {
		return m.Criterion(check).Label
	}
	return m.Criterion(check).Label + " (" + loadCase + ")"
}
