// Package enginetest holds the tests that every model must pass, and helpers for writing its own.
package enginetest

import (
	"flag"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// T is the part of testing.T and rapid.T that the helpers use.
type T interface {
	Helper()
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// Case returns a case of the model. Each argument holds name=value pairs, separated by spaces; a later one wins.
func Case(t T, m *engine.Model, inputs ...string) *engine.Case {
	t.Helper()
	c, err := m.NewCase()
	if err == nil {
		err = c.Set(strings.Fields(strings.Join(inputs, " "))...)
	}
	if err != nil {
		t.Fatalf("%v: %v", inputs, err)
	}
	return c
}

// Solve returns the result of a case.
func Solve(t T, m *engine.Model, inputs ...string) *engine.Result {
	t.Helper()
	return solve(t, Case(t, m, inputs...), nil)
}

// Explain returns the result of a case and its sheet.
func Explain(t T, m *engine.Model, inputs ...string) (*engine.Result, *calc.Sheet) {
	t.Helper()
	s := new(calc.Sheet)
	return solve(t, Case(t, m, inputs...), s), s
}

func solve(t T, c *engine.Case, s *calc.Sheet) *engine.Result {
	t.Helper()
	r, err := c.Solve(s)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return r
}

// Step returns the value that a sheet first gives to a symbol.
func Step(t T, s *calc.Sheet, symbol string) float64 {
	t.Helper()
	i := slices.IndexFunc(s.Lines, func(l calc.Line) bool { return l.Kind == calc.Step && l.Symbol == symbol })
	if i < 0 {
		t.Fatalf("the sheet has no step %s", symbol)
	}
	return s.Lines[i].Result.Value
}

// Near fails the test unless got is within tolerance of want.
func Near(t T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v ± %v", what, got, want, tolerance)
	}
}

// Property checks a property on random cases, the same ones in every run unless -rapid.seed is given.
func Property(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "20220901", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

// Conform checks what every model promises, on the random cases that draw returns
// and on those cases with a few inputs pushed to the ends of their declared ranges:
// the sheet and the sweep agree, the printed formulas give the computed values, an
// earlier case leaves no trace, nothing is allocated, and every status has its reason.
func Conform(t *testing.T, m *engine.Model, draw func(*rapid.T) string) {
	t.Helper()
	declarations(t, m)
	used := Case(t, m)
	t.Run("usual", func(t *testing.T) {
		Property(t, func(t *rapid.T) { conform(t, Case(t, m, draw(t)), used) })
	})
	t.Run("extreme", func(t *testing.T) {
		Property(t, func(t *rapid.T) {
			c := Case(t, m, draw(t))
			push(t, c)
			push(t, c)
			if _, err := c.Solve(nil); err == nil {
				sweep(c, used) // so that whatever it caches is stale in just one input
			}
			push(t, c)
			if _, err := c.Solve(nil); err != nil {
				t.Skip("the inputs conflict")
			}
			conform(t, c, used)
		})
	})
}

// push moves one input to an end of its range, or to any of its choices.
func push(t *rapid.T, c *engine.Case) {
	name := rapid.SampledFrom(c.Inputs.Names()).Draw(t, "input")
	i := slices.Index(c.Inputs.Names(), name)
	ends := []float64{c.Inputs[i].Min, c.Inputs[i].Max}
	if choices := c.Inputs[i].Choices(); choices != nil {
		ends = []float64{float64(rapid.IntRange(0, len(choices)-1).Draw(t, "choice"))}
	}
	c.Put(i, engine.Some(rapid.SampledFrom(ends).Draw(t, "value")))
}

func conform(t T, c, used *engine.Case) {
	t.Helper()
	s := new(calc.Sheet)
	r := solve(t, c, s)
	Formulas(t, s)
	symbols(t, c.Inputs, s)
	verdict(t, c.Model, r, s)

	swept := sweep(c, used)
	if !slices.Equal(r.Values, swept.Values) || r.Status != swept.Status || r.Governs != swept.Governs ||
		r.LoadCase != swept.LoadCase || r.Highest != swept.Highest || r.HighestCase != swept.HighestCase ||
		r.Utilization != swept.Utilization || r.Remarks(units.US) != swept.Remarks(units.US) {
		t.Errorf("the sheet gives %+v, but the sweep gives %+v", r, swept)
	}
	if n := testing.AllocsPerRun(2, func() { used.Resolve() }); n > 0 {
		t.Errorf("solving allocates %v times", n)
	}
}

// sweep solves a case's inputs as a worker does: with a solver that has been used, and without a sheet.
func sweep(c, used *engine.Case) *engine.Result {
	for i := range c.Inputs {
		used.Put(i, c.Given(i))
	}
	return used.Resolve()
}

func verdict(t T, m *engine.Model, r *engine.Result, s *calc.Sheet) {
	t.Helper()
	declared := func(name engine.Check) bool {
		return slices.ContainsFunc(m.Checks, func(c engine.Criterion) bool { return c.Name == name })
	}
	remarks := r.Remarks(units.US)
	switch {
	case r.Status != engine.OK && remarks == "":
		t.Errorf("status %s has no note", r.Status)
	case strings.Contains(remarks, "{}") || strings.Contains(remarks, "no finite result"):
		t.Errorf("note: %s", remarks)
	case r.Status != engine.OutOfRange && !declared(r.Governs):
		t.Errorf("governs %q is not declared", r.Governs)
	case r.Status == engine.OK && !engine.Within(r.Utilization.Num):
		t.Errorf("status is ok at a utilization of %v", r.Utilization.Num)
	}
	for _, line := range s.Lines {
		if line.Kind == calc.Check && !declared(engine.Check(line.Symbol)) {
			t.Errorf("check %q is not declared", line.Symbol)
		}
	}
}

func declarations(t T, m *engine.Model) {
	t.Helper()
	inputs, outputs := m.Inputs(), m.Outputs()
	seen := map[string]bool{}
	for _, in := range inputs {
		if seen[in.Name] || in.Label == "" || in.Meaning == "" || (in.Choices() == nil && in.Min >= in.Max) {
			t.Errorf("input %s needs a name of its own, a label, a meaning and a range", in.Name)
		}
		seen[in.Name] = true
		for _, other := range slices.Concat(in.Unless, in.Conflicts) {
			if !slices.Contains(inputs.Names(), other) {
				t.Errorf("input %s refers to %s, which is not an input", in.Name, other)
			}
		}
	}
	for i, out := range outputs {
		if slices.Index(outputs.Names(), out.Name) != i || out.Label == "" || out.Meaning == "" ||
			(out.Design && out.Safe == engine.Neutral) {
			t.Errorf("output %s needs a name of its own, a label, a meaning and, as a design size, a safe direction",
				out.Name)
		}
	}
}

// Benchmark measures the time that a case takes to solve.
func Benchmark(b *testing.B, m *engine.Model, inputs string) {
	b.Helper()
	c := Case(b, m, inputs)
	solve(b, c, nil)
	b.ReportAllocs()
	for b.Loop() {
		c.Resolve()
	}
}
