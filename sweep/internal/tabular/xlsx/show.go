package xlsx

import (
	"errors"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/units"
)

// Shown returns a cell as a spreadsheet displays it.
func (b *Book) Shown(text string, c Cell) string {
	f := b.styles[c.style].format
	switch {
	case c.Kind == Flag:
		return strconv.FormatBool(text != "0")
	case c.Kind == Text && f.text != nil && f.text.general && text != "":
		before, _, after, _ := f.text.literals()
		return strings.TrimSpace(before + text + after)
	case c.Kind != Number && c.Kind != Date:
		return text
	}
	if c.Kind == Date || f.date {
		return b.shownDate(text, f)
	}
	v, _ := strconv.ParseFloat(text, 64) // as for any cell of the kind Number
	s, ownSign := f.section(v)
	if f.id != 0 || s.fraction || s.exponent {
		return strings.TrimSpace(b.display.show(v, f, b.from1904))
	}
	if s.general && c.style != 0 && s != f.text {
		v = fitGeneral(v)
	}
	shown := strings.TrimSpace(s.fill(s.scale(math.Abs(v))))
	if v < 0 && !ownSign && strings.ContainsAny(shown, "123456789") {
		return "-" + shown
	}
	return shown
}

// A Formatted is what a number format makes of a number, apart from rounding it.
type Formatted struct {
	Before, After string // literal text, such as a unit or a percent sign
	Number        string // to its full precision, but times 100 for a percentage, or in thousands
	Scaled        bool   // Number is not the number that is stored
	Masked        bool   // there is text among the digits, as in 13+25.50
	Fraction      bool
	Digits        bool // the format shows the number at all
}

// Formatted returns how a cell of the kind Number is formatted.
func (b *Book) Formatted(text string, c Cell) Formatted {
	v, _ := strconv.ParseFloat(text, 64) // as for any cell of that kind
	s, _ := b.styles[c.style].format.section(v)
	before, among, after, digits := s.literals()
	d := Formatted{Before: before, After: after, Number: text, Fraction: s.fraction, Digits: digits}
	d.Masked = strings.TrimSpace(among) != "" && (!s.fraction || among != "-")
	d.Scaled = s.percents > 0 || s.thousands > 0
	if d.Scaled {
		d.Number = units.Significant(s.scale(v), precision)
	}
	return d
}

// precision is how many digits of a number a spreadsheet shows at most.
const precision = 15

// fitGeneral rounds a long fraction as the format General does. A whole number may be a tag, and keeps its digits.
func fitGeneral(v float64) float64 {
	const room, digits = 11, 10
	if math.Abs(v) < 1e10 && len(strings.TrimLeft(units.Significant(v, precision), "-")) > room+len(".") {
		v, _ = strconv.ParseFloat(units.Significant(v, digits), 64)
	}
	return v
}

func (s *section) scale(v float64) float64 {
	return v * math.Pow10(2*s.percents) / math.Pow10(3*s.thousands)
}

// fill puts the digits of a number that is not negative into a section's places.
func (s *section) fill(v float64) string {
	if before, _, after, _ := s.literals(); s.general || math.IsInf(v, 0) {
		return before + units.Significant(v, precision) + after
	}
	point := slices.IndexFunc(s.tokens, func(t token) bool { return t.code == '.' })
	if point < 0 {
		point = len(s.tokens)
	}
	places := 0
	for _, t := range s.tokens[point:] {
		if t.isDigit() {
			places++
		}
	}
	exact, _ := new(big.Rat).SetString(strconv.FormatFloat(v, 'e', precision-1, 64)) // so that halves round up
	integer, decimals, _ := strings.Cut(exact.FloatString(places), ".")
	if point == len(s.tokens) { // a zero stays only before a point
		integer = strings.TrimLeft(integer, "0")
	}
	return s.fillInteger(s.tokens[:point], integer) + fillDecimals(s.tokens[point:], decimals)
}

// fillInteger fills places from the right. The first place takes all the digits that are left.
func (s *section) fillInteger(tokens []token, digits string) string {
	first := slices.IndexFunc(tokens, token.isDigit)
	if first < 0 && len(tokens) < len(s.tokens) {
		tokens, first = append(slices.Clone(tokens), token{code: '#'}), len(tokens)
	}
	shown, count := "", 0
	prepend := func(digit string) {
		if s.grouped && count > 0 && count%3 == 0 {
			digit += ","
		}
		shown, count = digit+shown, count+1
	}
	for i, t := range slices.Backward(tokens) {
		if t.code == '0' && digits == "" {
			prepend("0")
		}
		for more := t.isDigit(); more && digits != ""; more = i == first {
			prepend(digits[len(digits)-1:])
			digits = digits[:len(digits)-1]
		}
		shown = t.literal + shown
	}
	return shown
}

func fillDecimals(tokens []token, digits string) string {
	var shown strings.Builder
	for _, t := range tokens {
		switch {
		case t.code == '.':
			if strings.Trim(digits, "0") != "" || slices.Contains(tokens, token{code: '0'}) {
				shown.WriteByte('.')
			}
		case !t.isDigit():
			shown.WriteString(t.literal)
		default:
			if t.code == '0' || strings.Trim(digits, "0") != "" {
				shown.WriteByte(digits[0])
			}
			digits = digits[1:]
		}
	}
	return shown.String()
}

// A display has excelize show dates, fractions and exponents, in a workbook of one cell that is never saved.
type display struct {
	file   *excelize.File
	styles map[*format]int
}

// show returns the bare number if its format is one that excelize cannot apply.
func (d *display) show(v float64, f *format, from1904 bool) (shown string) {
	const sheet, cell = "Sheet1", "A1"
	shown = strconv.FormatFloat(v, 'f', -1, 64)
	defer func() { _ = recover() }() // excelize panics on some faulty formats
	var err error
	if d.file == nil {
		d.file, d.styles = excelize.NewFile(), map[*format]int{}
		err = d.file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904})
	}
	if _, known := d.styles[f]; !known && err == nil {
		style := &excelize.Style{NumFmt: f.id}
		if f.code != "" {
			style.CustomNumFmt = &f.code
		}
		d.styles[f], err = d.file.NewStyle(style)
	}
	err = errors.Join(err, d.file.SetCellDefault(sheet, cell, shown), d.file.SetCellStyle(sheet, cell, cell, d.styles[f]))
	if text, failed := d.file.GetCellValue(sheet, cell); err == nil && failed == nil {
		return text
	}
	return shown
}
