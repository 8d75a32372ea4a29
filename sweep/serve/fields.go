package serve

import (
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/inputgroups"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

// A field is one labeled control of a form: a box for text, a menu, or several boxes to tick.
type field struct {
	Name, Label, Help  string
	Value, Placeholder string
	Unit               string   // of a bare number; empty where the value has its own
	Options            []option // of a menu, or to tick
	Taken              bool     // the placeholder is a part of the answer
	Ticks              bool
	Wide               bool // it stands under its label
	Problem            string
	Missing            bool // the problem is only that it is still blank

	paths [][]string // of the entries in a spec that it shows, whose mistakes are its problems
}

type option struct {
	Value, Label string
	Chosen       bool
	Default      bool // it is taken while none is ticked
}

// A unitSwitch is the control that chooses between US units and SI.
type unitSwitch struct {
	Name   string
	System units.System
}

// A section is a titled group of fields, which can be folded.
type section struct {
	ID, Title, Note string
	Open            bool
	Fields          []*field
}

// Filled returns how many of the fields have a value.
func (s section) Filled() (count int) {
	for _, f := range s.Fields {
		if f.Value != "" || slices.ContainsFunc(f.Options, func(o option) bool { return o.Chosen && o.Value != "" }) {
			count++
		}
	}
	return count
}

// Faulty reports whether a field has a problem, which must not be folded away.
func (s section) Faulty() bool {
	return slices.ContainsFunc(s.Fields, func(f *field) bool { return f.Problem != "" })
}

// choose marks the options that have some values. A value that is none of them is added, so that it shows.
func choose(options []option, values ...string) []option {
	for _, value := range values {
		if at := slices.IndexFunc(options, func(o option) bool { return o.Value == value }); at >= 0 {
			options[at].Chosen = true
		} else {
			options = append(options, option{Value: value, Label: value, Chosen: true})
		}
	}
	return options
}

// inputField returns the field for one value of an input, which is given as a spec would have it.
func inputField(in engine.Input, text string, basis engine.Basis, system units.System) *field {
	f := &field{Name: in.Name, Label: in.Label, Help: inputgroups.Help(in, system), Placeholder: in.Absent}
	if v, err := in.Parse(in.DefaultOn(basis)); err == nil {
		f.Placeholder = strings.TrimSuffix(strings.TrimSuffix(in.Display(v, system), in.Unit.In(system).String()), " ")
	}
	if in.Choices() == nil {
		f.Value = shownValue(in, text, system)
		if f.Value == "" || isBare(f.Value) {
			f.Unit = in.Unit.In(system).String()
		}
		return f
	}
	blank := option{Label: "–"}
	if f.Placeholder != "" {
		blank.Label = f.Placeholder + " (default)"
	}
	f.Options = choose(append([]option{blank}, choicesOf(in)...), choiceName(in, text))
	return f
}

func choicesOf(in engine.Input) (options []option) {
	for i, name := range in.Choices() {
		options = append(options, option{Value: name, Label: in.Display(engine.Some(float64(i)), units.US)})
	}
	return options
}

// labelsOf returns the labels of some inputs, as alternatives.
func labelsOf(inputs engine.Inputs, names []string) string {
	var labels []string
	for _, name := range names {
		if i, err := inputs.Find(name); err == nil {
			labels = append(labels, "“"+inputs[i].Label+"”")
		}
	}
	return strings.Join(labels, " or ")
}

// choiceName returns the name of a choice however it is written, and any other text as it is.
func choiceName(in engine.Input, text string) string {
	if v, err := in.Parse(text); err == nil {
		return in.Text(v, units.US)
	}
	return text
}

// basisOf returns the basis that a text names for a model, whose defaults the fields then show.
func basisOf(text string) engine.Basis {
	v, _ := engine.BasisInput(new(engine.Basis)).Parse(text) // any other text is the default
	return engine.BasisOf(v)
}

func isBare(text string) bool {
	_, err := units.Parse(text, units.None)
	return err == nil
}

// specValue returns what was typed in a field as a spec must have it, where a bare number is always in US units.
func specValue(in engine.Input, typed string, system units.System) string {
	typed = strings.TrimSpace(typed)
	if unit := in.Unit.In(system); unit != in.Unit && isBare(typed) {
		return units.Join(typed, unit)
	}
	return typed
}

// shownValue undoes specValue. A value in other units is shown with them, and never converted, which would round it.
func shownValue(in engine.Input, text string, system units.System) string {
	unit := in.Unit.In(system)
	if bare, found := strings.CutSuffix(text, " "+unit.String()); found && isBare(bare) {
		return bare
	}
	if unit != in.Unit && isBare(text) {
		return units.Join(text, in.Unit)
	}
	return text
}

// systemNamed returns SI for "si", and US units for anything else.
func systemNamed(name string) units.System {
	if strings.EqualFold(name, units.SI.String()) {
		return units.SI
	}
	return units.US
}

// A field for several values reads "3.5, 4 to 12 by 1". A comma with no space after it parts nothing, since it may
// belong to a number.
var (
	valueSeparator = regexp.MustCompile(`,\s+|,$|;`)
	valueRange     = regexp.MustCompile(`^(.+?)\s+to\s+(.+?)(?:\s+by\s+(.+))?$`)
	rangeKeys      = []string{"from", "to", "step"}
)

const severalValuesHelp = "For several values, write 4, 6, 8 with spaces, or a range as 4 to 12 by 2."

// parseValues returns the values and ranges that were typed in a field, as a spec must have them.
func parseValues(in engine.Input, typed string, system units.System) (items []*yaml.Node) {
	for _, text := range valueSeparator.Split(typed, -1) {
		text = strings.TrimSpace(text)
		ends := valueRange.FindStringSubmatch(text)
		switch {
		case text == "":
		case ends == nil:
			items = append(items, yamledit.Scalar(specValue(in, text, system)))
		default:
			item := yamledit.Mapping()
			for i, key := range rangeKeys {
				if end := ends[i+1]; end != "" {
					item.Content = append(item.Content, yamledit.Scalar(key), yamledit.Scalar(specValue(in, end, system)))
				}
			}
			item.Style = yaml.FlowStyle
			items = append(items, item)
		}
	}
	return items
}

// shownValues undoes parseValues.
func shownValues(in engine.Input, n *yaml.Node, system units.System) string {
	var texts []string
	for _, item := range yamledit.Items(n) {
		text := shownValue(in, item.Value, system)
		for i, key := range rangeKeys {
			if end := yamledit.Child(item, key); end != nil {
				text += []string{"", " to ", " by "}[i] + shownValue(in, end.Value, system)
			}
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, ", ")
}

// valuesField returns the field for any number of values of an input.
func valuesField(in engine.Input, n *yaml.Node, basis engine.Basis, system units.System) *field {
	f := inputField(in, "", basis, system)
	items := yamledit.Items(n)
	hasRange := slices.ContainsFunc(items, func(item *yaml.Node) bool { return item.Kind != yaml.ScalarNode })
	if in.Choices() == nil || hasRange {
		f.Value, f.Options, f.Help = shownValues(in, n, system), nil, f.Help+" "+severalValuesHelp
		if strings.ContainsFunc(strings.NewReplacer(" to ", "", " by ", "").Replace(f.Value), isUnitSign) {
			f.Unit = ""
		}
		return f
	}
	f.Ticks, f.Options = true, choicesOf(in)
	for i := range f.Options {
		f.Options[i].Default = items == nil && f.Options[i].Value == choiceName(in, in.DefaultOn(basis))
	}
	for _, item := range items {
		f.Options = choose(f.Options, choiceName(in, item.Value))
	}
	return f
}

func isUnitSign(r rune) bool { return !strings.ContainsRune("0123456789.,-/ ", r) }
