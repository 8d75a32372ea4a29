package read

// A printed table may be in feet and inches on one side, and in decimal feet on the other. Its heads are exact, and
// are matched as decimals. Its cells are rounded to the inch, so the decimal side is rounded too before they are compared.

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/table"
)

var (
	feetInches      = regexp.MustCompile(`\d+'-\d+(?: \d+/\d+)?"`)
	feetInchesRange = regexp.MustCompile(feetInches.String() + `(?: to ` + feetInches.String() + `)?`)
)

// bareFeet returns a row's label as the table in decimal feet has it, under a head that gives the unit.
func bareFeet(text string) string {
	const headDigits = 6
	return feetInches.ReplaceAllStringFunc(text, func(length string) string {
		feet, err := units.Parse(length, units.Ft)
		if err != nil {
			return length
		}
		return units.Significant(feet, headDigits)
	})
}

// inDecimalFeet returns a caption, a panel's title or a column's head as the table in decimal feet has it.
func inDecimalFeet(text string) string {
	text = strings.ReplaceAll(text, table.FeetInchesUnit, "(ft)")
	text = feetInchesRange.ReplaceAllStringFunc(text, func(span string) string { return bareFeet(span) + " ft" })
	return strings.ReplaceAll(text, " ft to ", " to ")
}

// RoundedToInches returns what a printed decimal of the column can read as in feet and inches: itself rounded the safe
// way, the whole inch for which it may stand, as 7.58 does for 7'-7", and for a size its nearest sixteenth.
// It returns nil for what is not a length in feet.
func (c *Column) RoundedToInches(feet float64) (readings []float64) {
	if c.Output == nil || c.Output.Unit != units.Ft {
		return nil
	}
	add := func(feet float64) {
		read, _ := strconv.ParseFloat(units.Significant(feet, cellDigits), 64)
		readings = append(readings, read)
	}
	add(table.ToInch(feet, c.Output.Safe))
	if nearest := table.ToInch(feet, engine.Neutral); c.Output.Format(units.US).Round(nearest) == feet {
		add(nearest)
	}
	if c.Output.Design {
		add(math.Round(feet*12*16) / (12 * 16))
	}
	return readings
}

// rangeInInches returns a length or a range as its table printed it, or in decimals if someone has typed those over it.
func rangeInInches(v compare.Value) string {
	var texts []string
	for _, feet := range slices.Compact([]float64{v.Low, v.High}) {
		text, _ := units.FeetInches(feet)
		if read, err := units.Parse(text, units.Ft); err != nil || math.Abs(read-feet) > 1e-6 {
			return v.Text
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, " to ")
}
