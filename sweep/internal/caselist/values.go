package caselist

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// value reads a cell of an input's column. A blank one leaves an optional input out.
func (r *reader) value(c column, w row, at int) (engine.Value, error) {
	text, cell := tabular.At(w.Row, at)
	switch {
	case cell.Kind == xlsx.Uncalculated:
		return engine.Value{}, tabular.ErrUncalculated
	case cell.Kind == xlsx.Error:
		return engine.Value{}, fmt.Errorf("the cell holds the error %s; mend its formula, or type the value", text)
	case cell.Kind == xlsx.Date:
		return engine.Value{}, fmt.Errorf(
			"the cell holds a date (%s), not a number; format the column as numbers and enter the value again",
			r.file.Shown(w.Row, at))
	case cell.Kind == xlsx.Number && r.Inputs[c.input].Kind() != engine.KindFlag:
		return r.number(c, w, at)
	}
	return r.textValue(c, r.file.Shown(w.Row, at))
}

var (
	notApplicable = regexp.MustCompile(`(?i)^(n/a|n\.?a\.?|not applicable)$`)
	feetAndInches = regexp.MustCompile(`^(\d+)\s*[-– ]\s*(\d{1,2}(?:\.\d+|[ -]\d+/\d+|\s*[¼½¾⅛⅜⅝⅞])?)"?$`)
)

func isDash(text string) bool { return text != "" && strings.Trim(text, "-–—−") == "" }

func isBlank(text string) bool { return text == "" || isDash(text) || notApplicable.MatchString(text) }

// textValue reads a text in an input's column.
func (r *reader) textValue(c column, text string) (v engine.Value, err error) {
	in := r.Inputs[c.input]
	switch blank := isBlank(text); {
	case text == "" && alwaysRequired(in):
		return v, fmt.Errorf("the cell is blank, but %s is required; fill it in", in.Name)
	case blank && alwaysRequired(in):
		return v, fmt.Errorf("%q gives no value, but %s is required; fill it in", text, in.Name)
	case blank:
		return v, nil
	case c.feetInches && feetAndInches.MatchString(text):
		return in.Parse(feetAndInches.ReplaceAllString(text, `$1'-$2"`))
	case in.Choices() != nil:
		if v, err := in.Parse(text); err == nil || !strings.ContainsAny(text, ".,") {
			return v, err
		}
	}
	if !isDigits(text) {
		text, err = r.file.Notation.Plain(text)
		if err != nil {
			return v, err
		}
	}
	return c.parse(in, text)
}

// parse reads a quantity in plain notation. A bare number has the column's unit.
func (c column) parse(in engine.Input, text string) (engine.Value, error) {
	if c.measure == (measure{}) {
		return in.Parse(text)
	}
	bare, notBare := units.ParseExact(text, units.None)
	switch {
	case notBare != nil:
	case c.percent:
		text += "%"
	case c.feetInches && !bare.IsInt():
		return engine.Value{}, fmt.Errorf(`%s under a heading of feet and inches could mean two lengths; `+
			`write it as 3'-6" or 3.5 ft`, text)
	default:
		text += " " + c.unit.Suffix()
	}
	return in.Parse(text)
}

// qualifiers matches the words of a number format that say nothing of a number's size.
var qualifiers = regexp.MustCompile(
	`(?i)[()±~≈ø⌀*]|\b(dia|diam|typ|min|max|o\.?c|approx|nom|deep|high|long|wide|thick)\b\.?`)

// number reads a cell that is stored as a number, to its full precision and in the unit that its format shows.
func (r *reader) number(c column, w row, at int) (engine.Value, error) {
	in, d := r.Inputs[c.input], r.file.Formatted(w.Row, at)
	if d.Before+d.After == "" && d.Digits && !d.Masked && !d.Scaled {
		return c.parse(in, d.Number)
	}
	shown := r.file.Shown(w.Row, at)
	unit := strings.TrimSpace(qualifiers.ReplaceAllString(d.After, ""))
	if before := strings.TrimSpace(d.Before); unit == "" && isMeasure(before) && in.Unit != units.None {
		unit = before
	}
	var v engine.Value
	var err error
	switch {
	case !d.Digits && leadingNumber(d.Number) == 0: // a zero that is shown as a dash or a blank
		return c.parse(in, d.Number)
	case shown == "":
		return v, errors.New("the cell's number format hides its value; format it as a number, or clear it")
	case (d.Masked && d.Fraction) || (d.Scaled && unit == ""):
		err = errors.New("that is not the number which it holds")
	case d.Masked || !d.Digits:
		v, err = r.textValue(c, shown)
	case in.Unit == units.None && !isMeasure(unit) && !d.Scaled: // such as 9 courses
		v, err = c.parse(in, d.Number)
	default:
		v, err = c.parse(in, strings.TrimSpace(d.Number+" "+unit))
	}
	if err != nil {
		return v, fmt.Errorf("the cell's number format shows %s, so format it as a plain number and check it: %w",
			shown, err)
	}
	return v, nil
}

func isMeasure(text string) bool {
	_, is := lookupMeasure(text)
	return is
}

// footnoteMarks are the characters that refer to a footnote.
const footnoteMarks = "*†‡§⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"

// withoutFootnote returns a value without the mark of a footnote after it. What is raised after 10 may be a power.
func withoutFootnote(text string) string {
	if bare := strings.TrimRight(text, footnoteMarks+", "); bare != "10" || strings.ContainsAny(text, "*†‡§") {
		return bare
	}
	return text
}
