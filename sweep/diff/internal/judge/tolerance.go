package judge

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
)

// Tolerances are those that the user asks for.
type Tolerances []*askedTolerance

type askedTolerance struct {
	compare.Tolerance
	column string
	isUsed bool
}

// ParseTolerances reads texts such as fs=0.02 and axial_force=1%.
func ParseTolerances(texts []string) (Tolerances, error) {
	var all Tolerances
	for _, text := range texts {
		column, amount, found := strings.Cut(text, "=")
		if !found {
			return nil, fmt.Errorf("--tolerance: %q is not of the form column=0.02 or column=1%%", text)
		}
		t, err := compare.ParseTolerance(amount)
		if err != nil {
			return nil, fmt.Errorf("--tolerance %s: %w", column, err)
		}
		all = append(all, &askedTolerance{Tolerance: t, column: column})
	}
	return all, nil
}

// Unused returns an error for each tolerance that names no column which was compared.
func (all Tolerances) Unused() error {
	var errs []error
	for _, asked := range all {
		if !asked.isUsed {
			errs = append(errs, fmt.Errorf("--tolerance %s: no compared column has this name", asked.column))
		}
	}
	return errors.Join(errs...)
}

// of returns how far the values of a field may differ, in the declared unit.
func (all Tolerances) of(f *Field) (compare.Tolerance, error) {
	if f.IsKey {
		return pair.InputTolerance(f.Columns), nil
	}
	t, m := printedTolerance(f.Columns), f.Column().Meaning
	systems := map[string]units.System{read.Fold(m.Name): units.US} // by the names that the user may give the field
	if m.Output != nil {
		systems[read.Fold(m.Output.Column(units.SI))] = units.SI
		systems[read.Fold(m.Output.Column(units.US))] = units.US
	}
	for _, asked := range all {
		system, isNamed := systems[read.Fold(asked.column)]
		if !isNamed {
			continue
		}
		if m.IsDesign() || m.IsBuilt() {
			return t, fmt.Errorf("--tolerance %s: this is a design size, and those compare exactly", asked.column)
		}
		asked.isUsed = true
		m.System = system
		t.Absolute = max(t.Absolute, asked.Absolute/m.Factor())
		t.Relative = max(t.Relative, asked.Relative)
	}
	return t, nil
}

// printedTolerance returns what printing alone can put between two equal results.
func printedTolerance(columns pair.Columns) compare.Tolerance {
	a, b := columns[oldSide], columns[newSide]
	switch {
	case a.Output == nil || b.Output == nil:
		return pair.InputTolerance(columns)
	case a.Scale != b.Scale:
		return compare.Tolerance{Absolute: roundingError(a) + roundingError(b)}
	case b.Output.Design:
		return compare.Tolerance{}
	}
	return compare.Tolerance{Absolute: lastDigit(b) / 2}
}

// lastDigit returns what the last printed digit of an output is worth, in the declared unit.
func lastDigit(c *read.Column) float64 { return c.Output.Format(c.System).Resolution() / c.Scale }

// roundingError returns how far a printed output can be from its value: a whole digit where it rounds the safe way.
func roundingError(c *read.Column) float64 {
	if c.Output.Format(c.System).Rounds() == engine.Neutral {
		return lastDigit(c) / 2
	}
	return lastDigit(c)
}

// agree reports whether the two sides of a cell say the same.
func (f *Field) agree(x *Cell) bool {
	switch {
	case f.IsText:
		return read.Tag(x.Texts[oldSide]) == read.Tag(x.Texts[newSide])
	case f.Columns[newSide].IsOwn() && f.tolerance == (compare.Tolerance{}):
		return x.Values[oldSide].Exactly(x.Values[newSide])
	case f.Columns[oldSide].InInches != f.Columns[newSide].InInches && f.roundsAlike(x.Values):
		return true
	case !f.Columns[oldSide].IsExact && f.Columns[newSide].IsExact && f.wasRounded(x.Values):
		return true
	}
	return f.tolerance.Agree(x.Values[oldSide], x.Values[newSide])
}

// wasRounded reports whether an old size is the new, exact one as the first releases printed it.
func (f *Field) wasRounded(values [2]compare.Value) bool {
	c := f.Columns[oldSide]
	if c.RoundedToInches(0) == nil || !c.Output.Design || c.Scale != 1 || !values[oldSide].Numeric || !values[newSide].Numeric {
		return false
	}
	alike := func(old, exact float64) bool {
		const sixteenth = 1.0 / (12 * 16) // to which the new one has been rounded
		step := 0.01
		if c.InInches {
			step = 1.0 / 12
		}
		safer := float64(c.Output.Safe) * (old - exact)
		return safer > -sixteenth/2 && safer < step+sixteenth/2
	}
	return alike(values[oldSide].Low, values[newSide].Low) && alike(values[oldSide].High, values[newSide].High)
}

// roundsAlike reports whether the value on the side in decimals reads as that on the side in feet and inches.
func (f *Field) roundsAlike(values [2]compare.Value) bool {
	side := oldSide
	if f.Columns[oldSide].InInches {
		side = newSide
	}
	c, decimal, inches := f.Columns[side], values[side], values[1-side]
	alike := func(feet, printed float64) bool {
		if c.Scale == 1 {
			return slices.Contains(c.RoundedToInches(feet), printed)
		}
		slack := f.tolerance.Absolute // a value in meters has been rounded too
		return printed >= slices.Min(c.RoundedToInches(feet-slack)) && printed <= slices.Max(c.RoundedToInches(feet+slack))
	}
	return decimal.Numeric && inches.Numeric && c.RoundedToInches(0) != nil &&
		alike(decimal.Low, inches.Low) && alike(decimal.High, inches.High)
}
