// Package inputgroups sorts a model's inputs, by their declarations alone, into the order in which a person is asked
// for them: in a form, or in a blank list of sites.
package inputgroups

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// A Group is some inputs that belong together.
type Group int

// The groups, in their order.
const (
	Required Group = iota // the fewest that make a case
	Site
	Design // the sizes and details that are solved if they are left out
	Built
	Implied // values that follow from other inputs unless they are given
	Method
	Search
	Count
)

func (g Group) String() string {
	return [Count]string{
		"Required", "Conditions of the site", "Design to check", "What is built", "Values that others imply",
		"Product and method", "Limits of the search",
	}[g]
}

// Of returns a model's inputs by group.
func Of(m *engine.Model) (groups [Count]engine.Inputs) {
	outputs := m.Outputs()
	for _, in := range m.Inputs() {
		hasAlternative := slices.ContainsFunc(groups[Required], func(other engine.Input) bool {
			return slices.Contains(in.Unless, other.Name)
		})
		isDesign := slices.ContainsFunc(outputs, func(out engine.Output) bool { return out.Design && out.Name == in.Name })
		group := Method
		switch {
		case in.Required && !hasAlternative:
			group = Required
		case isDesign:
			group = Design
		case in.Implied != nil && in.Harsher == engine.Neutral && !in.Required:
			group = Implied
		case in.Role == engine.Site:
			group = Site
		case in.Role == engine.Built:
			group = Built
		case boundsSearch(in):
			group = Search
		}
		groups[group] = append(groups[group], in)
	}
	slices.SortStableFunc(groups[Site], func(a, b engine.Input) int { return rank(a) - rank(b) })
	return groups
}

// rank puts the conditions that only the user can know before those that other inputs imply.
func rank(in engine.Input) int {
	if in.Implied != nil {
		return 1
	}
	return 0
}

func boundsSearch(in engine.Input) bool {
	isLimit := strings.HasPrefix(in.Name, "min_") || strings.HasPrefix(in.Name, "max_")
	return strings.HasSuffix(in.Name, "_step") || (isLimit && !in.Headline && in.Unit.Measures(units.Ft))
}

// Help returns what a person needs to know of an input, in a system of units: its meaning, range and default.
func Help(in engine.Input, system units.System) string {
	sentences := []string{in.Meaning}
	if in.Choices() == nil {
		least := units.Readable(in.Unit.Of(in.Min).In(system).Value)
		sentences = append(sentences, "Range: "+least+" to "+in.Unit.Of(in.Max).In(system).String())
	}
	if v, err := in.Parse(in.Default); err == nil {
		sentences = append(sentences, "Default: "+in.Display(v, system))
	}
	if in.Source != "" {
		sentences = append(sentences, "Source: "+in.Source)
	}
	return strings.TrimPrefix(strings.ReplaceAll(strings.Join(sentences, ". ")+".", "in..", "in."), ". ")
}
