package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Section is some steps under a title.
type Section struct {
	Number int
	Title  string
	Steps  []Step
}

// A Step is one line of the calculation. A remark has only Text, and a table only Table.
type Step struct {
	calc.Line
	Text, Source string
	Worked       bool       // putting values in the formula shows something that the result does not
	Value        string     // in the sheet's units; of a check, its ratio and outcome
	US           string     // the value as the formulas use it, where that is in another unit
	Words        bool       // its names are those of a spec's columns, and not symbols
	Table        [][]string // its heads, and then its rows
}

// IsCheck reports whether the step compares a demand with a capacity.
func (s Step) IsCheck() bool { return s.Kind == calc.Check }

// Parts returns the sides of the step's equation as text: its symbol and formula, the values, and the result.
func (s Step) Parts() []string {
	parts := []string{s.Typeset()}
	if !s.IsCheck() {
		parts[0] = joinFilled(" = ", s.Symbol, parts[0])
	}
	if s.Worked {
		parts = append(parts, s.Substituted())
	}
	parts = append(parts, s.Value)
	if s.US != "" {
		parts[len(parts)-1] += " (" + s.US + ")"
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" })
}

func (s *Sheet) addSteps(c *engine.Case, lines []calc.Line) {
	added := c.Outputs[min(len(c.Outputs), len(c.Model.Outputs())):].Names()
	for i, line := range lines {
		if line.Kind == calc.Heading {
			s.Sections = append(s.Sections, Section{Number: len(s.Sections) + 1, Title: line.Text})
			continue
		}
		if i == 0 {
			s.Sections = []Section{{Number: 1, Title: "Calculation"}}
		}
		step := s.step(line)
		step.Words = line.Kind == calc.Step && (slices.Contains(added, line.Symbol) || strings.Contains(line.Symbol, "_"))
		last := &s.Sections[len(s.Sections)-1]
		last.Steps = append(last.Steps, step)
	}
}

func (s *Sheet) step(line calc.Line) Step {
	step := Step{Line: line, Text: line.Words(s.Units), Source: line.Source}
	step.Worked = len(line.Operands) > 0 && line.Substituted() != calc.Operand{Value: line.Result.Value}.Text()
	switch line.Kind {
	case calc.Step:
		shown := line.Result.In(s.Units)
		step.Value = shown.String()
		if math.IsInf(shown.Value, 0) {
			step.Value = unbounded
		} else if shown.Unit != line.Result.Unit {
			step.US = line.Result.String()
		}
	case calc.Table:
		step.Table = line.Rows(s.Units)
	case calc.Check:
		criterion := s.Model.Criterion(engine.Check(line.Symbol))
		step.Text, step.Source, step.Value = "Check: "+criterion.Label, criterion.Source, outcome(line)
	}
	return step
}

func outcome(check calc.Line) string {
	switch text := ratio(check.Result.Value); {
	case check.Passes:
		return text + " ≤ 1, OK"
	case text == unbounded:
		return text + ", FAILS"
	default:
		return text + " > 1, FAILS"
	}
}

var unbounded = units.Readable(math.Inf(1))

// ratio prints a ratio of demand to capacity. One that fails never reads 1.000.
func ratio(v float64) string {
	switch {
	case engine.Within(v):
		return fmt.Sprintf("%.3f", v)
	case math.IsInf(v, 0) || math.IsNaN(v):
		return unbounded
	}
	return fmt.Sprintf("%.3f", max(v, 1.001))
}
