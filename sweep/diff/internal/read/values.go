package read

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/table"
)

// Tag returns a text that two spellings of a name share. A run writes a sign in place of a control character.
func Tag(text string) string { return compare.Tag(tabular.Printable(text)) }

// IsText reports whether the column's cells are names, however much they look like numbers.
func (c *Column) IsText() bool { return c.IsLabel || (c.IsOwn() && c.IsMark()) }

// UseAsKey makes a column of the user's own a label, unless its heading ends in a unit.
func (c *Column) UseAsKey() {
	words := strings.FieldsFunc(c.Heading, func(r rune) bool { return strings.ContainsRune(" _()[]", r) })
	hasUnit := false
	if len(words) > 1 {
		_, hasUnit = units.Lookup(words[len(words)-1])
	}
	c.IsLabel = c.IsLabel || (c.IsOwn() && !hasUnit)
}

// numeral matches a cell that is one number, in any notation.
var numeral = regexp.MustCompile(`^[+\-−]?[\d.,][\d.,'’ \x{a0}\x{202f}]*(?:[eE][+-]?\d+)?$`)

// observe learns from a cell how the sheet writes its decimals.
func (c *Column) observe(text string) {
	if c.IsText() || (!c.IsNumeric() && !c.IsOwn()) {
		return
	}
	for part := range strings.SplitSeq(text, " to ") {
		if strings.ContainsAny(part, ".,") && numeral.MatchString(part) {
			c.Sheet.notation.Observe(part)
			c.Sheet.hasPoints = c.Sheet.hasPoints || strings.Contains(part, ".")
		}
	}
}

// settleDecimal fixes the decimal mark, if the cells so far leave no doubt of it.
func (s *Sheet) settleDecimal() {
	const ambiguous = "1,234"
	isFromRun := s.Manifest != nil || s.Column(manifest.Note) != nil
	if _, err := s.notation.Plain(ambiguous); err != nil && !s.notation.Usual() && isFromRun && !s.hasPoints {
		s.notation.Observe("0,5") // a run writes semicolons only with decimal commas
	}
	plain, _ := s.notation.Plain(ambiguous)
	switch {
	case s.notation.Usual():
		s.Decimal = '.'
	case plain == "1.234":
		s.Decimal = ','
	default:
		s.Decimal = 0
	}
}

// Cell returns the column's text in a row.
func (c *Column) Cell(cells []string) string {
	if c.constant != nil {
		return c.constant.Text
	}
	return cells[c.At]
}

// Read returns a cell's value in the declared unit.
func (c *Column) Read(text string) (v compare.Value, err error) {
	switch {
	case c.constant != nil:
		return *c.constant, nil
	case c.IsRemark || c.IsLabel:
		return compare.Word(text), nil
	case c.IsNumeric():
		v = compare.Decimal(text, c.Sheet.Decimal)
	}
	if !v.Numeric {
		v, err = c.readAny(text)
	}
	if c.Scale != 1 {
		v = v.Times(1 / c.Scale)
	}
	return v, err
}

// Value is Read for a cell that may be taken as a word if it cannot be read.
func (c *Column) Value(text string) compare.Value {
	v, _ := c.Read(text)
	return v
}

// readAny reads a cell that is not a plain decimal.
func (c *Column) readAny(text string) (compare.Value, error) {
	plain, err := c.Sheet.plain(text)
	v := compare.Parse(plain)
	if err != nil && (c.IsNumeric() || (c.IsUnknown() && tabular.Ambiguous(text))) {
		return v, err
	}
	if v.Absent() || (v.Numeric && c.IsNumeric()) {
		return v, nil
	}
	if c.Input != nil && c.Scale == 1 { // as a user may write it: Medium dense, DR 11 or 8"
		if given, err := c.Input.Parse(v.Text); err == nil {
			return compare.Parse(c.Input.Text(given, units.US)), nil
		}
	}
	if !c.IsNumeric() {
		return v, nil
	}
	if x, err := units.Parse(v.Text, c.Unit().In(c.System)); err == nil && c.Unit() != units.None {
		return compare.Parse(units.Significant(x, cellDigits)), nil
	}
	return v, fmt.Errorf("%q is not a number; correct it, or leave the cell empty", text)
}

// plain returns a number or a range with decimal points and no grouping, and any other text as it is.
func (s *Sheet) plain(text string) (string, error) {
	if low, high, isRange := strings.Cut(text, " to "); isRange {
		from, errLow := s.plain(low)
		to, errHigh := s.plain(high)
		if errLow != nil || errHigh != nil {
			return text, nil //nolint:nilerr // it is no range, but words
		}
		return from + " to " + to, nil
	}
	isWord := text == "" || (text[0] >= 'A' && text[0] <= 'z')
	if isWord || (s.notation.Usual() && compare.Parse(text).Numeric) || !numeral.MatchString(text) {
		return text, nil
	}
	plain, err := s.notation.Plain(text)
	if err != nil {
		return text, err
	}
	return plain, nil
}

// Shown returns a cell's text for a report, in the units of another column.
func (c *Column) Shown(text string, in *Column) string {
	v := c.Value(text)
	switch {
	case v.Absent():
		return table.Dash
	case !v.Numeric:
		return v.Text
	case c.Output != nil && c.Output.Kind == engine.KindFlag && v.Low == v.High:
		return strconv.FormatBool(v.Low != 0)
	case c.InInches:
		return rangeInInches(v)
	case c.Scale == in.Scale:
		return strings.ReplaceAll(v.Text, ",", ".")
	}
	v = v.Times(in.Scale)
	if v.Low == v.High {
		return units.Significant(v.Low, 6)
	}
	return units.Significant(v.Low, 6) + " to " + units.Significant(v.High, 6)
}

// ReadsLike reports whether a text has the same value in two columns, once both sheets have settled their decimal marks.
func (c *Column) ReadsLike(other *Column) bool {
	return c.Scale == other.Scale && (c.Sheet.Decimal == other.Sheet.Decimal || c.IsRemark || c.IsText())
}
