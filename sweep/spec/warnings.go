package spec

import (
	"regexp"
	"slices"
	"strconv"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

const cutInTwo = "%s: %s,%s is read as two values; if it is one number, write %[2]s%[3]s, " +
	"and if not, put a space after the comma"

// warnOfCutNumbers warns of a number such as 1,200 in a list in brackets, which YAML reads as two. In a list that is
// refused anyway, it is named as a likely cause.
func (p *parser) warnOfCutNumbers(n *yaml.Node, in engine.Input, refused bool) {
	if n.Kind != yaml.SequenceNode {
		return
	}
	tight := func(i int) bool {
		head, tail := n.Content[i-1], n.Content[i]
		return head.Line == tail.Line && head.Column+len(head.Value)+1 == tail.Column
	}
	spaced := false
	for i := 1; i < len(n.Content); i++ {
		spaced = spaced || !tight(i)
	}
	for i := 1; i < len(n.Content); i++ {
		head, tail := n.Content[i-1].Value, n.Content[i].Value
		if !tight(i) || !tabular.CouldBeCut(head, tail) {
			continue
		}
		_, impossible := in.Parse(head + tail)
		falls := i > 1 && leadingNumber(n.Content[i-2].Value) > leadingNumber(head)
		likely := len(head) == 1 || falls || (len(head) == 2 && len(n.Content) == 2)
		if !spaced && tail[0] != '0' && (impossible != nil || !likely) {
			continue
		}
		report := p.warn
		if refused {
			report = p.fail
		}
		report(n.Content[i-1], cutInTwo, in.Name, head, tail)
	}
}

var numberAndUnit = regexp.MustCompile(`^([+-]?[\d.]+)[\d/ ]*(ft|feet|['’′]|.*)`)

func leadingNumber(text string) (v float64) {
	if m := numberAndUnit.FindStringSubmatch(text); m != nil {
		v, _ = strconv.ParseFloat(m[1], 64)
	}
	return v
}

// warnOfMixedUnits warns of a range that has a bare number beside one in another unit, and reports whether it did.
func (p *parser) warnOfMixedUnits(n *yaml.Node, in engine.Input) bool {
	var bare, other []entry
	for _, e := range p.entries(n, in.Name) {
		if v, notBare := units.Parse(e.value.Value, units.None); notBare == nil && v != 0 {
			bare = append(bare, e)
		} else if m := numberAndUnit.FindStringSubmatch(e.value.Value); m != nil {
			if unit, known := units.Lookup(m[2]); known && unit != in.Unit {
				other = append(other, e)
			}
		}
	}
	for _, e := range bare {
		if other != nil {
			p.warn(e.value, "%s: the bare %s is %s, though %s is %s; write its unit", in.Name,
				e.key.Value, units.Join(e.value.Value, in.Unit), other[0].key.Value, other[0].value.Value)
		}
	}
	return bare != nil && other != nil
}

var groupedNumber = regexp.MustCompile(`(?:^|[^\pL\d_.])([1-9]\d{0,2}),(\d{3})(?:\D|$)`)

// warnOfCommas warns of a number such as 1,500 among a function's arguments, where it is read as two.
func (p *parser) warnOfCommas(formula *yaml.Node, name string) {
	for _, m := range groupedNumber.FindAllStringSubmatch(formula.Value, -1) {
		p.warn(formula, cutInTwo, "derive: "+name, m[1], m[2])
	}
}

// warnOfDefaults gives the warning that an input declares for its default, if some case is left to that.
func (p *parser) warnOfDefaults() {
	for i, in := range p.Grid.Inputs {
		if in.Warning == "" || p.Grid.Fixed[i].Known || !p.Grid.Inputs.Uses(i, p.valuesOf) {
			continue
		}
		if !p.Grid.Varies(i) || slices.Contains(p.valuesOf(i), engine.Value{}) {
			p.warn(p.top["model"], "%s", in.Warning)
		}
	}
}

// valuesOf returns the values that the grid gives an input.
func (p *parser) valuesOf(input int) []engine.Value {
	if _, field := p.Grid.Field(p.Grid.Inputs[input].Name); p.Grid.Varies(input) {
		return field.Values
	}
	return []engine.Value{p.Grid.Constant(input)}
}
