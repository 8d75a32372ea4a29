package caselist

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

// A Mapping is an entry of a spec's key columns, which says what input a heading is.
type Mapping struct {
	Heading string
	Input   string // its name, with the unit of the column's bare numbers if the heading does not give that
}

// String returns the mapping as a spec has it.
func (m Mapping) String() string { return "columns: {" + inYAML(m.Heading) + ": " + m.Input + "}" }

var plainInYAML = regexp.MustCompile(`^\pL[\pL\d ()./_-]*$`)

// inYAML returns a heading on one line, in quotes if it needs them between YAML's brackets.
func inYAML(heading string) string {
	heading = oneLine(heading)
	if plainInYAML.MatchString(heading) {
		return heading
	}
	return strconv.Quote(heading)
}

func oneLine(heading string) string { return strings.Join(strings.Fields(heading), " ") }

// addMapping makes a heading mean an input, whatever else it would mean.
func (h *headings) addMapping(m Mapping, keep []string) error {
	target, err := h.matchBy(h.findExact, m.Input)
	switch {
	case err != nil:
		return err
	case !target.isInput():
		_, err = h.inputs.Find(m.Input)
		return err
	case spell.Index(m.Heading, keep) >= 0:
		return fmt.Errorf("%q is under keep too; remove one", m.Heading)
	}
	h.mapped[spell.Fold(m.Heading)] = target
	return nil
}

// matchMapped reads a heading that the spec maps, with or without its unit. For any other, mappedAs is "".
func (h *headings) matchMapped(heading string) (c column, mappedAs string, err error) {
	if len(h.mapped) == 0 {
		return c, "", nil
	}
	name, unitText := splitUnit(heading)
	for _, key := range []string{spell.Fold(heading), spell.Fold(name)} {
		target, found := h.mapped[key]
		if !found {
			continue
		}
		target.heading = heading
		given, isUnit := lookupMeasure(unitText)
		switch {
		case target.measure != measure{} && isUnit && given != target.measure:
			return target, key, fmt.Errorf("the heading says %s, but columns says %s; remove one", unitText, target.unit)
		case target.measure != measure{}, unitText == "", !isUnit && h.inputs[target.input].Unit == units.None:
			return target, key, nil
		}
		c, err = h.withUnit(heading, target.input, unitText)
		if err != nil && !isUnit {
			withUnit := Mapping{Heading: heading, Input: fmt.Sprintf("%s (%s)", c.name, h.inputs[c.input].Unit)}
			err = fmt.Errorf("%w; or say which unit its numbers are in, as in %s", err, withUnit)
		}
		return c, key, err
	}
	return c, "", nil
}

// refuseUnusedMappings refuses a mapping of a heading that the list does not have. Its column may have been renamed,
// and the input would then lose its values.
func (r *reader) refuseUnusedMappings() {
	var headings, used []string
	for _, b := range r.blocks {
		for _, c := range b.columns {
			_, key, _ := r.headings.matchMapped(c.heading)
			headings, used = append(headings, oneLine(c.heading)), append(used, key)
		}
	}
	for _, m := range r.Mappings {
		if !slices.Contains(used, spell.Fold(m.Heading)) {
			r.faults = append(r.faults, fmt.Errorf("%s: in columns, the heading %w", r.name, spell.NotOneOf(m.Heading, headings)))
		}
	}
}
