package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

// An Input declares one input of a model.
type Input struct {
	Name   string // in specs and on the command line, such as "friction_angle"
	Label  string // in headings, such as "Friction angle"
	Symbol string // by which the sheet's formulas know the number, if they use it
	Var    Var
	Unit   units.Unit

	// Min and Max bound a number, inclusively; a spec that goes past them is refused.
	// They keep out nonsense. Where a sensible value is past the method's reach, the solver says out-of-range.
	Min, Max float64
	Bounds   string // why they are as they are, if that is not plain; it follows the refusal

	Default   string   // as a user would write it
	Required  bool     // it must be given ...
	Unless    []string // ... unless one of these inputs is
	Conflicts []string // inputs that cannot be given with it

	// Published is the default on the published basis, where a source assumes something more generous than Default.
	Published string

	// Aliases are other headings by which a list may give the input, such as a label that it once had.
	Aliases []string

	// Harsher is the way in which the input asks more of a design: Higher for a wind speed, Lower for the depth of a
	// water table. Only an input that declares it can be a spec's limit.
	Harsher Direction

	// Role says whether the input is a condition of the site or a part of what is built. Every answer states both kinds.
	Role Role

	// Safe is the way in which a Built input makes a stronger design. Of a choice, Higher is a later one.
	Safe Direction

	// Detail marks a design variable that follows from the sizes and the site, as the number of bars does.
	Detail bool

	// SameAs names the design variable that this one usually equals, as a square's width equals its height.
	SameAs string

	// Phrase words the input in a running line, with {} for its value. Left empty, it is the label and then the value.
	// Phrases replace it for single values, which they hold as CSV prints them; "" is the input left out.
	Phrase  string
	Phrases map[string]string

	// Yields is as for an [Output], and holds while a spec does not give the input.
	Yields bool

	// UsedIf lists the conditions that must all hold for the input to have any effect, in the forms of [Omission.Unless].
	UsedIf []string

	// Implied returns the value that the last solve took for an input that was left out, if it took one.
	Implied func() Value

	// Given, if set, is told whether the case gives the input, for a solver that treats a default as a guess.
	// Warning is what a spec is told when it leaves such an input to its default.
	Given   *bool
	Warning string

	// Scheduled marks a Built input that a schedule shows even where the spec fixes it, such as the size of the bars.
	Scheduled bool

	// KeepsMetric marks a size by which a product is named, so that one in round millimeters is shown in them.
	KeepsMetric bool

	// Definition says what the input and each of its choices mean to a catalog's reader, if Meaning does not.
	Definition string

	Meaning  string // for help; says what happens when an input without a default is left out
	Source   string // where the input or its default comes from
	Prefix   string // precedes the value in table heads, such as "DR"; also accepted as input
	Headline bool   // printed on every table even at its default
	Absent   string // for an input without a default, what tables and sheets print as its value when it is left out
}

// Kind returns the input's type.
func (in Input) Kind() Kind { return in.Var.kind }

// Choices returns the names that a choice or a flag accepts, and nil for a number.
func (in Input) Choices() []string { return slices.Clone(in.Var.names) }

// DefaultOn returns the input's default on a basis, as a user would write it.
func (in Input) DefaultOn(b Basis) string {
	if b == Published && in.Published != "" {
		return in.Published
	}
	return in.Default
}

// Column returns the input's name as a column heading, which ends in its unit.
func (in Input) Column(s units.System) string { return column(in.Name, in.Unit.In(s)) }

// Heading returns the input's label, followed by its unit in parentheses.
func (in Input) Heading(s units.System) string { return heading(in.Label, in.Unit.In(s)) }

func column(name string, u units.Unit) string {
	if u == units.None {
		return name
	}
	return name + "_" + u.Suffix()
}

func heading(label string, u units.Unit) string {
	if u == units.None {
		return label
	}
	return label + " (" + u.String() + ")"
}

// inputDigits is enough for a converted input to identify its case, and few enough to hide binary noise.
const inputDigits = 10

// Text returns a value as CSV prints it: a choice's name, or a bare number in the units of a system.
func (in Input) Text(v Value, s units.System) string {
	switch {
	case !v.Known:
		return ""
	case in.Var.names != nil:
		return in.Var.names[int(v.Num)]
	}
	return units.Significant(in.Unit.Of(v.Num).In(s).Value, inputDigits)
}

// Display returns a value as a table's head prints it: "Medium dense", "DR11" or "3.5 ft".
func (in Input) Display(v Value, s units.System) string {
	switch {
	case !v.Known:
		return ""
	case in.Var.labels != nil:
		return in.Var.labels[int(v.Num)]
	}
	if in.IsMetric(v) {
		s = units.SI
	}
	q := in.Unit.Of(v.Num).In(s)
	return in.Prefix + units.Join(units.Grouped(units.Significant(q.Value, 6)), q.Unit)
}

// IsMetric reports whether a value is shown in SI whatever the system, as a pipe of 315 mm is.
func (in Input) IsMetric(v Value) bool {
	return in.KeepsMetric && v.Known && in.Argument(v) != in.Text(v, units.US)
}

// Argument returns a value as it is typed after name= on a command line. A
// number takes the unit in which it is short, and so exact: 7, or 1.2m.
func (in Input) Argument(v Value) string {
	us, si := in.Text(v, units.US), in.Text(v, units.SI)
	if len(us) < inputDigits || len(si) >= len(us) {
		return us
	}
	return si + in.Unit.In(units.SI).Suffix()
}

// Inputs are the declarations of a model's inputs. Values of a case are kept in the same order.
type Inputs []Input

// Names returns the inputs' names.
func (ins Inputs) Names() []string { return names(ins, func(in Input) string { return in.Name }) }

// Find returns the position of the input of that name, whatever its letter case or spacing.
func (ins Inputs) Find(name string) (int, error) {
	i := spell.Index(name, ins.Names())
	if i < 0 {
		return i, fmt.Errorf("%q is not an input of this model%s", name, spell.Hint(name, ins.Names()))
	}
	return i, nil
}

// Arguments returns name=value for each of the inputs' values that is present.
func (ins Inputs) Arguments(values []Value) []string {
	var args []string
	for i, v := range values {
		if v.Known {
			args = append(args, ins[i].Name+"="+ins[i].Argument(v))
		}
	}
	return args
}

// Unmet returns what is wrong with input i, given which inputs have a value:
// that it is required and missing, or that it conflicts with another.
func (ins Inputs) Unmet(i int, given func(name string) bool) error {
	in := ins[i]
	if given(in.Name) {
		if j := slices.IndexFunc(in.Conflicts, given); j >= 0 {
			return fmt.Errorf("%s and %s cannot both be given; remove one", in.Name, in.Conflicts[j])
		}
		return nil
	}
	if !in.Required || slices.ContainsFunc(in.Unless, given) {
		return nil
	}
	wanted := strings.Join(append([]string{in.Name}, in.Unless...), " or ")
	return fmt.Errorf("%s is missing and has no default; give %s (%s: %s)", in.Name, wanted, in.Name, in.Domain())
}

// Domain describes the values that the input accepts.
func (in Input) Domain() string {
	if in.Var.names != nil {
		return strings.Join(in.Var.names, ", ")
	}
	return units.Readable(in.Min) + " to " + in.Unit.Of(in.Max).String()
}
