package live

import (
	"errors"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/live/livetest"
)

// A careless model is one of a user's own, whose sheet leaves things out.
type careless struct {
	load, wind, area float64
	stress           engine.Value
	extra            func(m *careless, s *calc.Sheet) float64 // defines W
}

func (m *careless) Inputs() []engine.Input {
	input := func(name, symbol string, v *float64) engine.Input {
		return engine.Input{Name: name, Label: name, Symbol: symbol, Var: engine.Number(v), Min: 1, Max: 1000, Default: "10", Meaning: name}
	}
	return []engine.Input{input("load", "P", &m.load), input("wind", "V", &m.wind), input("area", "A", &m.area)}
}

func (m *careless) Outputs() []engine.Output {
	return []engine.Output{{Name: "stress", Label: "Stress", Var: &m.stress, Meaning: "On the area"}}
}

func (m *careless) Solve(s *calc.Sheet, v *engine.Verdict) {
	var r engine.Review
	s.Section("Stress")
	m.stress = engine.Some(s.Let("q", (m.load+m.extra(m, s))/m.area, units.None, "Stress", "(P + W) / A", ""))
	r.Check(s, "stress", m.stress.Num/5, "q / 5")
	v.Judge(&r)
}

func carelessModel(extra func(*careless, *calc.Sheet) float64) *engine.Model {
	return &engine.Model{
		Name: "careless", Title: "Careless", Checks: []engine.Criterion{{Name: "stress", Label: "Stress"}},
		New: func() engine.Solver { return &careless{extra: extra} },
	}
}

func calculateCareless(t *testing.T, extra func(*careless, *calc.Sheet) float64) (c *Calculation, load, wind *Cell) {
	t.Helper()
	c = calculate(t, carelessModel(extra), "")
	return c, c.Inputs[0], c.Inputs[1]
}

func TestAStepWithoutAFormulaFixesItsInputs(t *testing.T) {
	c, load, wind := calculateCareless(t, func(m *careless, s *calc.Sheet) float64 {
		return s.Given("W", m.wind*m.wind/10, units.None, "Wind load", "")
	})
	if !load.Editable || wind.Editable || len(c.Unexplained) != 1 || c.Unexplained[0].Symbol != "W" {
		t.Errorf("load %t, wind %t, unexplained %v", load.Editable, wind.Editable, c.Unexplained)
	}
}

func TestAWrongFormulaIsRefusedByName(t *testing.T) {
	m := carelessModel(func(m *careless, s *calc.Sheet) float64 {
		return s.Let("W", 2*m.wind, units.None, "Wind load", "3 * V", "")
	})
	if _, err := New(t.Context(), m, nil); err == nil || !strings.Contains(err.Error(), "W = 3 × V gives 30, and the program has 20") {
		t.Errorf("the error is %v", err)
	}
}

func TestABranchThatIsNotRecordedEndsTheRanges(t *testing.T) {
	c, _, wind := calculateCareless(t, func(m *careless, s *calc.Sheet) float64 {
		if m.wind+m.load > 24 {
			return s.Let("W", 2*m.wind, units.None, "Wind load", "2 * V", "")
		}
		return s.Let("W", m.wind, units.None, "Wind load", "V", "")
	})
	if wind.To > 14 || wind.To < 13.8 || !c.OneAtATime {
		t.Errorf("the wind may rise to %v, and one at a time is %t", wind.To, c.OneAtATime)
	}
}

func TestABranchThatIsRecordedIsACondition(t *testing.T) {
	c, load, wind := calculateCareless(t, func(m *careless, s *calc.Sheet) float64 {
		if s.If(m.wind+m.load > 24, "V + P > 24", "It is stormy") {
			return s.Let("W", 2*m.wind, units.None, "Wind load", "2 * V", "")
		}
		return s.Let("W", m.wind, units.None, "Wind load", "V", "")
	})
	if c.OneAtATime || c.holds(c.evaluate(edit{load.input, 13}, edit{wind.input, 13})) {
		t.Error("the formulas hold past the branch, or only one input may change")
	}
}

func TestACaseWithoutADesignIsRefused(t *testing.T) {
	m := polefooting.Model()
	given := livetest.Given(livetest.Case(t, m, "load=50000 load_height=30 diameter=12in soil_class=5"))
	if _, err := New(t.Context(), m, given); !errors.Is(err, ErrNoDesign) {
		t.Errorf("the error is %v", err)
	}
}
