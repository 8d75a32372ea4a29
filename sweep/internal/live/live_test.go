package live

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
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
			var changes, refused int
			for _, arguments := range livetest.Cases(t, m, 2) {
				c := calculate(t, m, arguments)
				for _, fault := range faults(c) {
					t.Errorf("%s\n\tfor %s", fault, arguments)
				}
				tried, without := c.smallChanges()
				changes, refused = changes+tried, refused+without
			}
			t.Logf("%d of %d changes of up to 10%% have no verdict", refused, changes)
			if 10*refused >= changes {
				t.Error("that is a tenth or more")
			}
		})
	}
}

// smallChanges moves each editable input by up to a tenth, and counts how often the formulas then do not hold.
func (c *Calculation) smallChanges() (changes, refused int) {
	for _, in := range c.Inputs {
		for _, share := range []float64{-0.095, -0.06, -0.02, 0.02, 0.06, 0.095} {
			v := in.offset(share)
			if !in.Editable || v == in.Value || math.Abs(v-in.Value) > 0.1*math.Abs(in.Value) {
				continue
			}
			changes++
			if v < in.From || v > in.To || !c.holds(c.evaluate(edit{in.input, v})) {
				refused++
			}
		}
	}
	return changes, refused
}

// A design that fails may end its calculation early, and a change that mends it must not pass on the checks made so far.
func TestAFailingDesignIsNeverStale(t *testing.T) {
	for _, m := range models.All() {
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			random := livetest.Random()
			for _, arguments := range livetest.Cases(t, m, 1) {
				c, err := New(t.Context(), m, weakened(t, livetest.Case(t, m, arguments), random))
				if errors.Is(err, ErrNoDesign) {
					continue
				} else if err != nil {
					t.Fatal(err)
				}
				for _, fault := range staleAfterSeveral(c) {
					t.Errorf("%s\n\tfor %s", fault, c.Case.Arguments())
				}
			}
		})
	}
}

// weakened returns the inputs of a case with its design given, and one part of that less safe.
func weakened(t *testing.T, c *engine.Case, random *rand.Rand) []engine.Value {
	t.Helper()
	if _, err := c.Solve(nil); err != nil {
		t.Fatal(err)
	}
	c.Hold(c.Design(nil))
	held := slices.DeleteFunc(c.Variables(), func(i int) bool { return !c.Given(i).Known })
	if len(held) > 0 {
		i := held[random.IntN(len(held))]
		in := &Cell{Input: &c.Inputs[i], Value: c.Given(i).Num}
		c.Replace(i, engine.Some(in.offset(-0.4*float64(in.Input.Safe))))
	}
	return livetest.Given(c)
}

func staleAfterSeveral(c *Calculation) []string {
	if edits := c.findStaleEdits(livetest.Random()); edits != nil {
		return []string{describe(c.findStaleAfter(edits)) + " is stale after" + c.describeEdits(c.fewest(edits))}
	} else if c.OneAtATime {
		return []string{"some change of several inputs leaves a cell stale"}
	}
	return nil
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
	found = append(found, staleAfterSeveral(c)...)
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
		if fewer := slices.Concat(edits[:i], edits[i+1:]); c.findStaleAfter(fewer) != nil {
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
