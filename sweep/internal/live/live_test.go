package live

import (
	"fmt"
	"math"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/internal/live/livetest"
)

func calculate(t *testing.T, m *engine.Model, arguments string) *Calculation {
	t.Helper()
	c, err := New(t.Context(), m, livetest.Given(livetest.Case(t, m, arguments)))
	if err != nil {
		t.Fatalf("%s: %v", arguments, err)
	}
	return c
}

func describe(c *Cell) string {
	return fmt.Sprintf("%s = %s (%s, in %q)", c.Symbol, c.Formula, c.Meaning, c.Section)
}

// The program's own models must record every formula and every branch, so that the guards of New have nothing to catch.
func TestEveryModelRecordsItsFormulasAndBranches(t *testing.T) {
	for _, m := range models.All() {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			for _, arguments := range livetest.Cases(t, m, 3) {
				for _, fault := range faults(calculate(t, m, arguments)) {
					t.Errorf("%s\n\tfor %s", fault, arguments)
				}
			}
		})
	}
}

func faults(c *Calculation) (found []string) {
	for _, cell := range c.Unexplained {
		found = append(found, "no formula gives "+describe(cell))
	}
	for _, cell := range c.Cells {
		if !Agree(cell.Computed, cell.Value) {
			return append(found, fmt.Sprintf("%s is %v, and the program's is %v", describe(cell), cell.Computed, cell.Value))
		}
	}
	random := livetest.Random()
	for range 300 {
		edits := c.randomEdits(random, math.Inf(1))
		if stale := c.findStaleAfter(edits); stale != nil {
			return append(found, describe(stale)+" is stale after"+c.describeEdits(c.fewest(edits)))
		}
	}
	for _, in := range c.Inputs {
		for _, share := range []float64{-0.5, -0.2, -0.05, 0.05, 0.2, 0.5} {
			edits := []edit{{in.input, in.offset(share)}}
			if stale := c.findStaleAfter(edits); stale != nil && in.Editable && c.program.run(edits...) != nil {
				found = append(found, "only a range guards "+describe(stale)+" from"+c.describeEdits(edits))
				break
			}
		}
	}
	return found
}

// fewest leaves out the edits without which a cell is still stale.
func (c *Calculation) fewest(edits []edit) []edit {
	for i := len(edits) - 1; i >= 0; i-- {
		if fewer := append(edits[:i:i], edits[i+1:]...); c.findStaleAfter(fewer) != nil {
			edits = fewer
		}
	}
	return edits
}

func (c *Calculation) describeEdits(edits []edit) (text string) {
	for _, e := range edits {
		text += fmt.Sprintf(" %s=%.4g", c.Case.Inputs[e.input].Name, e.value)
	}
	return text
}
