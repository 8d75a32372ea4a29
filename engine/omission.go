package engine

import (
	"slices"
	"strings"
)

// An Omission is a check that only some cases get.
type Omission struct {
	What string // a phrase, such as "earthquake"

	// Unless lists the conditions under any of which the check is made. A condition is "name", that an input has a
	// value; "name=choice"; or "name>0". A ! before one denies it, and a | between two asks for either.
	Unless []string
}

// OnCorrected is the condition of an Omission that the basis is the corrected one.
const OnCorrected = BasisName + "=corrected"

// String returns the phrase with its conditions.
func (o Omission) String() string {
	return o.What + ", unless " + strings.Join(o.Unless, " or ") + " is given"
}

// NotChecked returns a phrase for each thing that the model does not check in some cases. Those are told by a function
// that returns all the values that input i has in them. An omission that may hold for only a part of them comes with
// its conditions.
func (m *Model) NotChecked(values func(i int) []Value) []string {
	var phrases []string
	inputs := m.Inputs()
	for _, o := range m.Omissions {
		var always, sometimes bool
		for _, condition := range o.Unless {
			all, some := inputs.meet(condition, values)
			always, sometimes = always || all, sometimes || some
		}
		switch {
		case always:
		case sometimes:
			phrases = append(phrases, o.String())
		default:
			phrases = append(phrases, o.What)
		}
	}
	return append(phrases, m.Unchecked...)
}

// meet reports whether all of some cases meet a condition, and whether some do.
func (ins Inputs) meet(condition string, values func(i int) []Value) (all, some bool) {
	if first, rest, either := strings.Cut(condition, "|"); either {
		all, some = ins.meet(first, values)
		allRest, someRest := ins.meet(rest, values)
		return all || allRest, some || someRest
	}
	if denied, isDenied := strings.CutPrefix(condition, "!"); isDenied {
		all, some = ins.meet(denied, values)
		return !some, !all
	}
	condition, positive := strings.CutSuffix(condition, ">0")
	name, choice, isChoice := strings.Cut(condition, "=")
	i := slices.IndexFunc(ins, func(in Input) bool { return in.Name == name })
	if i < 0 {
		return false, false
	}
	wanted, _ := ins[i].Parse(choice) // a choice that does not parse is never met
	all = true
	for _, v := range values(i) {
		met := v.Known && (!isChoice || v == wanted) && (!positive || v.Num > 0)
		all, some = all && met, some || met
	}
	return all && some, some
}

// Caveats returns the model's assumptions, and then a sentence that lists what it does not check, in all cases or some.
func (m *Model) Caveats() []string {
	var phrases []string
	for _, o := range m.Omissions {
		phrases = append(phrases, o.String())
	}
	if phrases = append(phrases, m.Unchecked...); phrases == nil {
		return m.Assumptions
	}
	return append(slices.Clone(m.Assumptions), "Not checked: "+strings.Join(phrases, "; ")+".")
}
