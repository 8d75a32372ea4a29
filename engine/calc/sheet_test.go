package calc_test

import (
	"testing"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/calc/eval"
	"github.com/designtab/designtab/engine/units"
)

func last(s *calc.Sheet) calc.Line { return s.Lines[len(s.Lines)-1] }

func TestNilSheetPassesValuesThroughWithoutAllocating(t *testing.T) {
	var s *calc.Sheet
	var got float64
	allocations := testing.AllocsPerRun(10, func() {
		s.Section("Load")
		s.Say("It is {} long.", units.Ft.Of(2))
		s.Reject(func(*calc.Sheet) { t.Error("a trial was made for no sheet") })
		got = s.Given("a", 2, units.Ft, "", "") + s.Interpolate("k", 1, []float64{0, 4}, []float64{0, 20}, units.None, "", "a", "")
		if s.If(got > 1, "a > 1", "") {
			got = s.Let("b", 2*got, units.Ft, "", "2 * a", "")
		}
	})
	if got != 14 || allocations != 0 {
		t.Errorf("got %v with %v allocations, want 14 with none", got, allocations)
	}
}

func TestFormulaTakesTheLatestValueOfEachWholeSymbol(t *testing.T) {
	s := new(calc.Sheet)
	s.Given("P", 1, units.Lb, "", "")
	s.Bind("P2", -3)
	s.Given("P", 1600, units.Lb, "", "")
	s.Let("φM", -4840, units.LbFt, "", "P * P2 - sqrt(P)", "")
	line := last(s)
	if got, want := line.Substituted(), "1600 × (-3) − √(1600)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got, err := eval.Formula(line.Formula, line.Operands); err != nil || got != line.Result.Value {
		t.Errorf("the formula evaluates to %v, %v", got, err)
	}
	if _, err := eval.Formula("P * Q", line.Operands); err == nil {
		t.Error("a symbol without a value was evaluated")
	}
}

func TestSplitSymbol(t *testing.T) {
	for symbol, want := range map[string][2]string{
		"φMn": {"φM", "n"}, "ΔPf1": {"ΔP", "f1"}, "FSreq": {"FS", "req"}, "OD": {"OD", ""}, "γftg": {"γ", "ftg"}, "b": {"b", ""},
	} {
		if base, subscript := calc.SplitSymbol(symbol); [2]string{base, subscript} != want {
			t.Errorf("%s splits into %q and %q, want %q", symbol, base, subscript, want)
		}
	}
}

func TestLoadCaseEndsWithItsSection(t *testing.T) {
	s := new(calc.Sheet)
	s.LoadCase("Wind")
	s.Check("post", 0.5, "", true)
	under := last(s).LoadCase
	s.Section("Footing")
	s.Check("soil", 0.5, "", true)
	if under != "Wind" || last(s).LoadCase != "" {
		t.Errorf("the checks are under %q and %q", under, last(s).LoadCase)
	}
}

func TestOtherWorkLeavesNoSymbolsBehind(t *testing.T) {
	s := &calc.Sheet{}
	s.Bind("d", 4)
	s.Reject(func(s *calc.Sheet) {
		s.Given("d", 3, units.Ft, "", "")
		s.Check("passing", 0.75, "d / 4", true)
		s.Check("failing", 4.0/3, "4 / d", false)
	})
	if len(s.Lines) != 1 || !last(s).Rejected || last(s).Substituted() != "4 / 3" {
		t.Errorf("a rejected design leaves %+v, want only its failing check", s.Lines)
	}
	s.Unprinted("Other", func(*calc.Sheet) { t.Error("unprinted work was done for a printed sheet") })
	s.Check("own", 1, "4 / d", true)
	if got := last(s).Substituted(); got != "4 / 4" {
		t.Errorf("the design's own check is %s", got)
	}
}

func TestSuppliedFormulaServesOnlyItsOwnValue(t *testing.T) {
	s := new(calc.Sheet)
	s.Supply("P", 100, "w * L")
	if s.Receive("P", 100, units.Lb, "", ""); last(s).Formula != "w * L" {
		t.Errorf("the formula is %q", last(s).Formula)
	}
	s.Supply("P", 200, "2 * w * L")
	if s.Receive("P", 100, units.Lb, "", ""); last(s).Formula != "" {
		t.Errorf("the formula %q outlived its value", last(s).Formula)
	}
}
