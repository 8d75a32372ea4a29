package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// A Sheet is the calculation of one case, in words. The text, the Markdown and the HTML all print it.
type Sheet struct {
	Origin
	Model   *engine.Model
	Inputs  []engine.Value // those given, by input, from which the live workbook works the case again
	Command string         // that makes it again
	Number  int            // in a package; otherwise zero
	Mark    string         // what the spec calls the case, if it has several

	Status         engine.Status
	Governs        engine.Criterion
	GovernedBy     string // that check with its load case
	Ratio          string // the highest of demand to capacity
	Highest        string // the check that has it, with its load case
	Conditions     Conditions
	IsWorstCase    bool // of several that one design covers
	Conclusion     string
	Chosen         string // the option that the spec chose
	Notes          []string
	Results        []Result
	Checks         []Check
	Unchecked      string // the sentence that lists what was not checked, if anything
	Figures        []calc.Figure
	Detail         *Detail  // nil if there is none
	Own            []Result // the user's own numbers that a formula reads
	Carried        []Result // the user's other columns
	Given, Default []Setting
	Convention     string // how to read the formulas
	Sections       []Section
}

// An Origin is what a sheet takes from its spec and from the program. All but the units may be empty.
type Origin struct {
	Letterhead
	Title     string
	SpecNotes []string
	Units     units.System
	Program   string // its version

	FeetInches bool // the sizes, the sketch and the schedule are written so; the calculation stays decimal

	Schedule []table.ScheduleColumn // of a package; nil for the usual ones
	omitted  omitted

	covered func(i int) []engine.Value // if the design covers more cases than the sheet's, the values of each input in them
}

// Length returns a dimension of a sketch.
func (o Origin) Length(q units.Quantity) string {
	if !o.FeetInches || q.Unit != units.Ft {
		return q.In(o.Units).String()
	}
	text, _ := units.FeetInches(q.Value)
	return text
}

// A Result is an output, or a column of the user's, with its value.
type Result struct {
	Label, Symbol, Value string
	Design               bool // it is a size to build
}

// NewSheet solves a case and words its calculation.
func NewSheet(c *engine.Case, from Origin) (*Sheet, error) {
	var record calc.Sheet
	r, err := c.Solve(&record)
	if err != nil {
		return nil, err
	}
	s := &Sheet{
		Origin: from, Model: c.Model, Command: Command(c.Model.Name, c.Arguments()), Status: r.Status,
		Conclusion: from.conclusion(record.Conclusion, c, r), Notes: notes(r, from.Units), Figures: record.Figures,
		Unchecked:  Capitalized(Unchecked(c.Model.NotChecked(c.Values)).String()),
		GovernedBy: words.Check(c.Model, r.Governs, r.LoadCase), Highest: words.Check(c.Model, r.Highest, r.HighestCase),
	}
	for i := range c.Inputs {
		s.Inputs = append(s.Inputs, c.Given(i))
	}
	if r.Governs != "" {
		s.Governs = c.Model.Criterion(r.Governs)
	}
	if r.Utilization.Known {
		s.Ratio = ratio(r.Utilization.Num)
	}
	for o, out := range c.Outputs {
		if r.Values[o].Known && !slices.Contains(from.omitted.outputs, o) {
			s.Results = append(s.Results, Result{out.Label, out.Symbol, s.result(c, r, o), out.Design})
		}
	}
	if s.Units == units.SI {
		s.Command += " --units si"
		s.Convention = "The formulas are worked in the US customary units of their source. " +
			"Each value is given in SI, then in parentheses as the formulas use it."
	}
	values := c.Values
	if from.covered != nil {
		values = from.covered
	}
	variables := c.Variables()
	concluded := func(i int) bool { return r.Status == engine.OK && slices.Contains(variables, i) } // the sheet opens with them
	s.Conditions.Conditions = c.Model.HoldsFor(values, concluded, s.Units)
	s.Conditions.Unmet = r.Status != engine.OK
	s.Detail = from.detail(record.Detail, c, r)
	s.addSettings(c)
	s.addSteps(c, from.omitted.from(record.Lines))
	s.addChecks(c)
	return s, nil
}

// result returns an output for reading. A length that was given or is made of uncut blocks is not rounded, so that it
// reads as on the sketch.
func (o Origin) result(c *engine.Case, r *engine.Result, output int) string {
	out, v := c.Outputs[output], r.Values[output]
	if !out.Design || out.Unit != units.Ft || !v.Known {
		return out.Display(v, o.Units)
	}
	input, count := slices.Index(c.Inputs.Names(), out.Name), r.Get(out.CountedBy)
	switch {
	case input >= 0 && c.Given(input).Known, count.Known && table.IsUncut(count.Num):
		return o.Length(units.Ft.Of(v.Num))
	case o.FeetInches:
		return o.Length(units.Ft.Of(table.ToInch(v.Num, out.Safe)))
	}
	return out.Display(v, o.Units)
}

// conclusion words the design. A number that is also a result is written as that result is.
func (o Origin) conclusion(line calc.Line, c *engine.Case, r *engine.Result) string {
	for _, q := range line.Quantities {
		text := q.In(o.Units).String()
		for i, out := range c.Outputs {
			if r.Values[i] != engine.Some(q.Value) || out.Unit != q.Unit || q.Unit == units.None {
				continue
			}
			if written := o.result(c, r, i); len(written) <= len(text) || o.FeetInches && out.Design {
				text = written
			}
			break
		}
		line.Text = strings.Replace(line.Text, "{}", text, 1)
	}
	return units.Fill(line.Text, o.Units)
}

func notes(r *engine.Result, system units.System) []string {
	if remarks := r.Remarks(system); remarks != "" {
		return strings.Split(remarks, engine.NoteSeparator)
	}
	return nil
}

func (s *Sheet) addSettings(c *engine.Case) {
	us := Settings(c, units.US)
	for i, setting := range Settings(c, s.Units) {
		if setting.Value != us[i].Value {
			setting.Value += " (" + us[i].Value + ")"
		}
		if setting.Given {
			s.Given = append(s.Given, setting)
		} else {
			s.Default = append(s.Default, setting)
		}
	}
}

// Verdict returns the status, the governing check and the highest ratio in a line.
func (s *Sheet) Verdict() string {
	text := "Status: " + s.Status.String() + "."
	if s.Governs.Name != "" {
		text += fmt.Sprintf(" %s: %s (%s).", words.GovernedBy, s.GovernedBy, s.Governs.Name)
	}
	if s.Ratio != "" {
		text += " " + words.HighestRatio + ": " + joinFilled(", in ", s.Ratio, s.Highest) + "."
	}
	return text
}

// Name returns what the head of a page calls the case: its place in a package and its mark, or else its inputs.
func (s *Sheet) Name() string {
	switch {
	case s.Number > 0:
		return joinFilled(" · ", fmt.Sprintf("Sheet %d", s.Number), s.Mark)
	case s.Mark != "":
		return s.Mark
	case s.Title != "":
		return s.Title
	}
	var parts []string
	for _, in := range s.Given {
		parts = append(parts, phrase(in.Input, strings.Split(in.Value, " (")[0]))
	}
	return Capitalized(strings.Join(parts, ", "))
}
