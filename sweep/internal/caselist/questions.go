package caselist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// Open returns those of the column's candidates that could still be given, when given reports which inputs are.
func (c Column) Open(inputs engine.Inputs, given func(input string) bool) []string {
	return slices.DeleteFunc(slices.Clone(c.Candidates), func(name string) bool {
		return given(name) || conflicts(inputs, name, given)
	})
}

// conflicts reports whether an input cannot be given together with one that is.
func conflicts(inputs engine.Inputs, name string, given func(input string) bool) bool {
	in := inputs[slices.Index(inputs.Names(), name)]
	return slices.ContainsFunc(inputs, func(other engine.Input) bool { return in.ConflictsWith(other) && given(other.Name) })
}

// Questions returns a warning for each carried column that could be an input which the spec does not give.
func (l *List) Questions(inputs engine.Inputs, given func(input string) bool) (warnings []string) {
	const mostNamed = 4
	for _, c := range l.Columns {
		open := c.Open(inputs, given)
		if len(open) == 0 || c.asked || len(warnings) == maxWarnings {
			continue
		}
		others := ""
		if len(open) > 1 {
			others = " (or " + strings.Join(open[1:min(len(open), mostNamed)], ", ") + ")"
		}
		warnings = append(warnings, tabular.Printable(fmt.Sprintf(
			"%s: %q was not used, only carried, but may be the input %s%s, for which the spec gives no value; %s",
			l.name, c.Heading, open[0], others, howToSettle(c.Heading, open[0]))))
	}
	return warnings
}

func howToSettle(heading, input string) string {
	return fmt.Sprintf("beside file, add %s if it is that, or keep: [%s] if it is a column of your own",
		Mapping{Heading: heading, Input: input}, inYAML(heading))
}

// Unused returns what to add to the refusal of a missing input: the columns that were only carried, and how to use one.
// If none of them could be the input, it returns that only when asked to list them anyway.
func (l *List) Unused(input string, anyway bool) string {
	const mostNamed = 20
	var headings []string
	example, rank := "", 0
	for _, c := range l.Columns {
		if c.Input != "" || len(headings) == mostNamed {
			continue
		}
		headings = append(headings, fmt.Sprintf("%q", c.Heading))
		if i := slices.Index(c.Candidates, input); i >= 0 && (example == "" || i < rank) {
			example, rank = c.Heading, i
		}
	}
	if headings == nil || (example == "" && !anyway) {
		return ""
	}
	if example == "" {
		example = "HEADING"
	}
	return fmt.Sprintf("; these columns of %s were not used: %s; if one of them is %s, add %s beside file",
		l.name, strings.Join(headings, ", "), input, Mapping{Heading: example, Input: input})
}
