package engine

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/designtab/designtab/engine/units"
)

// A Role says what an input describes. One that has none is a property of the product, a factor of the method or a
// bound of the search.
type Role uint8

// The roles.
const (
	Site  Role = iota + 1 // a condition of the site, outside which a design does not hold
	Built                 // a part of what must be built
)

// Conditions are what some results depend on, a phrase each.
type Conditions struct {
	Site  []string // what they hold for, such as "interior posts only"
	Built []string // what must be built besides the results, such as "3 bond beams"
}

// HoldsFor returns the conditions of some cases, which are told by a function that returns all the values that input i
// has in them. It leaves out the inputs that the reader is shown anyway, and those that the cases do not use.
// A nil shown shows none.
func (m *Model) HoldsFor(values func(i int) []Value, shown func(i int) bool, s units.System) (c Conditions) {
	inputs := m.Inputs()
	for i, in := range inputs {
		if in.Role == 0 || (shown != nil && shown(i)) || !inputs.Uses(i, values) {
			continue
		}
		switch phrase := in.Describe(values(i), s); {
		case phrase == "":
		case in.Role == Site:
			c.Site = append(c.Site, phrase)
		default:
			c.Built = append(c.Built, phrase)
		}
	}
	return c
}

// Uses reports whether input i can have an effect in any of some cases, which are told as for [Model.HoldsFor].
// It has none where another input that it conflicts with is given in its place.
func (ins Inputs) Uses(i int, values func(i int) []Value) bool {
	for _, condition := range ins[i].UsedIf {
		if _, some := ins.meet(condition, values); !some {
			return false
		}
	}
	for _, other := range ins {
		if other.Default == "" && other.ConflictsWith(ins[i]) {
			if always, _ := ins.meet(other.Name, values); always {
				return false
			}
		}
	}
	return true
}

// ConflictsWith reports whether two inputs cannot both be given.
func (in Input) ConflictsWith(other Input) bool {
	return slices.Contains(in.Conflicts, other.Name) || slices.Contains(other.Conflicts, in.Name)
}

// Describe words the values that the input has in some cases, as a phrase for a running line. It may be empty.
func (in Input) Describe(values []Value, s units.System) string {
	const mostListed = 6
	values = slices.Clone(values)
	slices.SortFunc(values, func(a, b Value) int { return cmp.Compare(a.Or(-1e300), b.Or(-1e300)) })
	var phrases, others []string
	for _, v := range slices.Compact(values) {
		if phrase, own := in.Phrases[in.Text(v, units.US)]; own {
			phrases = append(phrases, phrase)
		} else if v.Known {
			others = append(others, in.Display(v, s))
		}
	}
	if len(others) > mostListed && in.Var.names == nil {
		others = []string{others[0] + " to " + others[len(others)-1]}
	}
	if others != nil {
		for i, text := range others {
			others[i] = inSentence(text)
		}
		pattern := cmp.Or(in.Phrase, inSentence(in.Label)+" {}")
		phrases = append(phrases, strings.Replace(pattern, "{}", alternatives(others), 1))
	}
	return strings.Join(slices.DeleteFunc(phrases, func(phrase string) bool { return phrase == "" }), ", or ")
}

// alternatives returns "a", "a or b", or "a, b or c".
func alternatives(items []string) string {
	last := len(items) - 1
	if last == 0 {
		return items[0]
	}
	return strings.Join(items[:last], ", ") + " or " + items[last]
}

// inSentence takes the capital off a text that starts with an ordinary word, but not off "ASCE 7" or "C".
func inSentence(text string) string {
	first, n := utf8.DecodeRuneInString(text)
	if second, _ := utf8.DecodeRuneInString(text[n:]); !unicode.IsLower(second) {
		return text
	}
	return string(unicode.ToLower(first)) + text[n:]
}
