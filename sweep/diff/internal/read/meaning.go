package read

import (
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A Meaning is what a heading stands for. A design variable is both an input and an output, and the user's own
// column is neither.
type Meaning struct {
	Name       string // the same in either system of units
	Input      *engine.Input
	Output     *engine.Output
	System     units.System
	IsVariable bool // it is a size that a spec may also give
	IsRemark   bool // it holds a run's words about a case, such as its status or its governing check
	InInches   bool // a printed table rounds it to feet and whole inches
}

// Unit returns the declared unit.
func (m Meaning) Unit() units.Unit {
	switch {
	case m.Output != nil:
		return m.Output.Unit
	case m.Input != nil:
		return m.Input.Unit
	}
	return units.None
}

// Factor returns how many of the column's unit make one of the declared unit.
func (m Meaning) Factor() float64 { return m.Unit().Factor(m.Unit().In(m.System)) }

// IsDesign reports whether the column holds a size or a detail that was solved.
func (m Meaning) IsDesign() bool { return m.Output != nil && m.Output.Design }

// IsSize reports whether the column holds a size, and not a detail that follows from the sizes.
func (m Meaning) IsSize() bool { return m.IsDesign() && !m.Output.Follows }

// IsBuilt reports whether the column holds a part of the design that is only ever given, such as the size of a bar.
func (m Meaning) IsBuilt() bool {
	return m.Input != nil && m.Output == nil && m.Input.Role == engine.Built && !strings.HasPrefix(m.Name, manifest.GivenPrefix)
}

// IsOwn reports whether nothing declares the column.
func (m Meaning) IsOwn() bool { return m.Input == nil && m.Output == nil && !m.IsRemark }

// IsNumeric reports whether the column is declared to hold numbers or flags.
func (m Meaning) IsNumeric() bool {
	return m.Output != nil || (m.Input != nil && m.Input.Kind() != engine.KindChoice)
}

// Safe returns the way in which a result errs on the safe side.
func (m Meaning) Safe() engine.Direction {
	if m.Output == nil {
		return engine.Neutral
	}
	return m.Output.Safe
}

// ParseInput reads a text in the column's unit as a value of its input.
func (m Meaning) ParseInput(text string) (engine.Value, error) {
	if m.Factor() != 1 {
		text += " " + m.Unit().In(m.System).Suffix()
	}
	return m.Input.Parse(text)
}

// Display returns a value on an axis as a table's head prints it.
func (m Meaning) Display(v compare.Value) string {
	text := strings.ReplaceAll(v.Text, ",", ".")
	if m.Input != nil {
		if given, err := m.ParseInput(text); err == nil {
			return m.Input.Display(given, m.System)
		}
	}
	if v.Numeric {
		return units.Join(text, m.Unit().In(m.System))
	}
	return v.Text
}

// A Point is a value on an axis. Over a printed column it has only its text.
type Point struct {
	Meaning
	Text string
}

// Value returns the point's value in the declared unit.
func (p Point) Value() compare.Value { return compare.Parse(p.Text).Times(1 / p.Factor()) }
