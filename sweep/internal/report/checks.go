package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/calc/eval"
	"github.com/designtab/designtab/engine/units"
)

// A Check is a row of the summary of checks.
type Check struct {
	engine.Criterion
	Where            string // its load case or section, if the sheet makes the check more than once
	Section          int
	Demand, Capacity Side
	Ratio            string
	Passes, Limit    bool
}

// A Side is the demand or the capacity of a check. It is empty where the check's formula is not one over the other.
type Side struct {
	Formula string // empty for a plain number
	Value   string
}

// String returns the side's value, or a dash.
func (s Side) String() string { return cmp.Or(s.Value, "–") }

// Name returns the check's label, with its load case.
func (c Check) Name() string {
	if c.Where == "" {
		return c.Label
	}
	return c.Label + " (" + c.Where + ")"
}

// Outcome returns the check's result in a word.
func (c Check) Outcome() string {
	switch {
	case !c.Passes:
		return "FAILS"
	case c.Limit:
		return "Met"
	}
	return "OK"
}

// addChecks lists the checks of the sheet's own design. It follows addSteps.
func (s *Sheet) addChecks(c *engine.Case) {
	unitOf, made := map[string]units.Unit{}, map[engine.Check]int{}
	for _, in := range c.Inputs {
		unitOf[in.Symbol] = in.Unit
	}
	for _, section := range s.Sections {
		clauses := strings.Split(section.Title, ", ") // the last tells like sections apart: "Post, combination 2"
		for _, step := range section.Steps {
			if step.Kind == calc.Step {
				unitOf[step.Symbol] = step.Result.Unit
			}
			if !step.IsCheck() || step.Rejected {
				continue
			}
			check := Check{
				Criterion: s.Model.Criterion(engine.Check(step.Symbol)),
				Where:     cmp.Or(step.LoadCase, clauses[len(clauses)-1]),
				Section:   section.Number, Ratio: ratio(step.Result.Value), Passes: step.Passes, Limit: step.Limit,
			}
			check.Demand, check.Capacity = sides(step.Line, unitOf, s.Units)
			s.Checks = append(s.Checks, check)
			made[check.Criterion.Name]++
		}
	}
	for i, check := range s.Checks {
		if made[check.Criterion.Name] == 1 {
			s.Checks[i].Where = ""
		}
	}
}

// sides evaluates the two sides of a check's formula. Their ratio has no unit, so a side that is one symbol gives
// its unit to both.
func sides(check calc.Line, unitOf map[string]units.Unit, system units.System) (demand, capacity Side) {
	tree, err := parser.Parse(check.Formula)
	if err != nil {
		return demand, capacity
	}
	over, ok := tree.Node.(*ast.BinaryNode)
	if !ok || over.Operator != "/" {
		return demand, capacity
	}
	unit := cmp.Or(unitOf[over.Left.String()], unitOf[over.Right.String()])
	side := func(node ast.Node) (s Side) {
		v, err := eval.Formula(node.String(), check.Operands)
		if err != nil {
			return s
		}
		s.Value = unit.Of(v).In(system).String()
		if s.Value != node.String() {
			s.Formula = node.String()
		}
		return s
	}
	return side(over.Left), side(over.Right)
}

// CheckNotes returns the sentences under the summary of checks.
func (s *Sheet) CheckNotes() (notes []string) {
	switch {
	case s.Checks == nil && s.Status == engine.OutOfRange:
		return []string{"No check was made, because the method does not cover this case."}
	case s.Checks == nil:
		return []string{"No check was made."}
	case s.Status == engine.OutOfRange:
		notes = append(notes, "The method does not cover this case, so these checks prove nothing.")
	case s.Status == engine.NoSolution:
		notes = append(notes, "These checks are of a trial design, which must not be built.")
	}
	if s.Status != engine.OK {
		notes = append(notes, "A calculation can stop at a failure, so a check that is not listed was not made.")
	}
	if slices.ContainsFunc(s.Checks, func(c Check) bool { return c.Limit }) {
		notes = append(notes, "“Met” marks a rule of geometry or detailing, which does not count toward the design's ratio.")
	}
	return notes
}
