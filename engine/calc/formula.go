package calc

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/designtab/designtab/engine/units"
)

// An Operand is a symbol and the value that it had when a formula used it.
type Operand struct {
	Symbol string
	Value  float64
}

// Text returns the value as a formula prints it. Separators of thousands would be confused with those of arguments.
func (o Operand) Text() string { return strings.ReplaceAll(units.Readable(o.Value), ",", "") }

var (
	word      = regexp.MustCompile(`\pL[\pL\d_]*`)
	operators = strings.NewReplacer("*", "×", "sqrt(", "√(", "cbrt(", "∛(", " - ", " − ")

	// stem is a letter, perhaps after a factor φ or a difference Δ, or one of the abbreviations that stay whole.
	stem = regexp.MustCompile(`^(?:(?:OD|DR|HDS|PC|WP|PH|Dia|Band|arm|share)$|FS|EI|[φΔ][A-Z]|.)`)
)

// SplitSymbol returns the part of a symbol that stands on the line, and its subscript: φM and n for φMn.
func SplitSymbol(symbol string) (base, subscript string) {
	base = stem.FindString(symbol)
	return base, symbol[len(base):]
}

// operands returns the latest value of each known symbol in a formula.
func (s *Sheet) operands(formula string) []Operand {
	if s.Live {
		return nil
	}
	var found []Operand
	isPart := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
	for symbol := range strings.FieldsFuncSeq(formula, func(r rune) bool { return !isPart(r) }) {
		if value, known := s.latest(symbol); known {
			found = append(found, Operand{symbol, value})
		}
	}
	return found
}

// Typeset returns the line's formula with the signs of print.
func (l Line) Typeset() string { return operators.Replace(l.Formula) }

// Substituted returns the typeset formula with a value in the place of each symbol.
func (l Line) Substituted() string {
	return operators.Replace(word.ReplaceAllStringFunc(l.Formula, func(symbol string) string {
		i := slices.IndexFunc(l.Operands, func(o Operand) bool { return o.Symbol == symbol })
		if i < 0 {
			return symbol
		}
		text := l.Operands[i].Text()
		if l.Operands[i].Value < 0 {
			return "(" + text + ")"
		}
		return text
	}))
}

// Words returns the line's text with its quantities filled in.
func (l Line) Words(s units.System) string { return units.Fill(l.Text, s, l.Quantities...) }
