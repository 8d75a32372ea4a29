// Package words turns names and counts into text for people.
package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// The names that a column and a formula share.
const (
	Utilization = "utilization"
	GivenPrefix = "given_" // starts the name of a design variable that only some cases give, to tell it from the result
)

// Capitalized returns a text with a capital at its start.
func Capitalized(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return strings.ToUpper(text[:size]) + text[size:]
}

// Spaced returns a name such as wind_speed as words.
func Spaced(name string) string { return strings.ReplaceAll(name, "_", " ") }

// Label returns a name as a heading.
func Label(name string) string { return Capitalized(Spaced(name)) }

// Statuses lists counts of cases by their engine.Status, as in "1,540 ok, 60 no-solution".
func Statuses(counts [engine.OutOfRange + 1]int) string {
	var parts []string
	for status, n := range counts {
		if n > 0 {
			parts = append(parts, units.Readable(float64(n))+" "+engine.Status(status).String())
		}
	}
	return strings.Join(parts, ", ")
}

// InSentence takes the capital off a label that starts with an ordinary word, but not off "ASCE 7" or "C".
func InSentence(label string) string {
	first, n := utf8.DecodeRuneInString(label)
	if second, _ := utf8.DecodeRuneInString(label[n:]); !unicode.IsLower(second) {
		return label
	}
	return string(unicode.ToLower(first)) + label[n:]
}
