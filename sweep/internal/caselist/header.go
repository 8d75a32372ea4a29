package caselist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// A header is a row of headings, with any rows beside it that hold their units or the rest of their words.
type header struct {
	first, main, last int // positions among the file's rows
	headings          []string
}

// firstHeader returns the position of the list's first row of headings.
func (r *reader) firstHeader(rows []row) int {
	best := len(r.file.Above) - 1 // the row near the top that names the most inputs
	if !slices.ContainsFunc(rows[best].Texts, r.headings.known) {
		most := 0
		for i := range rows[:min(len(rows), tabular.HeadRows)] {
			if n := len(r.inputsOf(r.multiRowHeader(rows, i, 0).headings)); n > most {
				best, most = i, n
			}
		}
	}
	// That row may head a later block, which has more columns than the first.
	later := r.multiRowHeader(rows, best, 0)
	for i := range max(0, later.first-1) {
		if rows[i].filled() > 1 && r.isSimilarHeader(rows[i], r.inputsOf(later.headings)) && r.isFollowedByCase(rows, i) {
			return i
		}
	}
	return best
}

// isFollowedByCase reports whether the header at a position is followed by a value of one of its inputs.
func (r *reader) isFollowedByCase(rows []row, main int) bool {
	h := r.multiRowHeader(rows, main, 0)
	for at, heading := range h.headings {
		if c, _ := r.headings.match(heading); c.isInput() && h.last+1 < len(rows) {
			if v, _ := r.value(c, rows[h.last+1], at); v.Known {
				return true
			}
		}
	}
	return false
}

// inputsOf returns the column of each input that some headings name.
func (r *reader) inputsOf(headings []string) map[int]int {
	columns := map[int]int{}
	for at, heading := range headings {
		if c, _ := r.headings.match(heading); c.isInput() {
			columns[c.input] = at
		}
	}
	return columns
}

// isSimilarHeader reports whether a row is a header of the same list as one that has those inputs in those columns.
func (r *reader) isSimilarHeader(w row, columns map[int]int) bool {
	for _, at := range columns {
		if startsNumber(w.text(at)) {
			return false
		}
	}
	shared := 0
	for at, text := range w.Texts {
		c, _ := r.headings.match(text)
		if other, found := columns[c.input]; found && other == at {
			return true
		} else if found && c.basis == byName {
			shared++
		}
	}
	return shared > 1 || (shared == 1 && len(columns) == 1 && w.filled() > 1)
}

// multiRowHeader returns the header that has its main row at a position. It takes in no row before the position from.
func (r *reader) multiRowHeader(rows []row, main, from int) header {
	const mostRows = 2 // on each side
	h := header{first: main, main: main, last: main}
	for c := range rows[main].Texts {
		h.headings = append(h.headings, r.file.Shown(rows[main].Row, c))
	}
	adjoins := func(upper int) bool { return rows[upper].Number+1 == rows[upper+1].Number }
	for range mostRows {
		if h.last+1 < len(rows) && r.join(&h, rows[h.last+1], false) {
			h.last++
		}
		if h.first > from && adjoins(h.first-1) && r.join(&h, rows[h.first-1], true) {
			h.first--
		}
	}
	return h
}

// join adds a row to a header if that gives some column a unit or another input, and reports whether it did.
func (r *reader) join(h *header, w row, above bool) bool {
	parts := headingParts(w)
	if slices.ContainsFunc(parts, startsNumber) {
		return false
	}
	joined := slices.Concat(h.headings, make([]string, max(0, len(parts)-len(h.headings))))
	ofUnits, helps := mostlyUnits(parts), false
	for c, part := range parts {
		if part == "" || part == joined[c] || isDash(part) || spell.Index(part, []string{"unit", "units", "units:"}) >= 0 {
			continue
		}
		if above && !ofUnits && isMeasure(part) {
			continue // such as the M of "Checked by, M"
		}
		var better bool
		joined[c], better = r.joinHeading(joined[c], part, above, ofUnits)
		helps = helps || better
	}
	if helps {
		h.headings = joined
	}
	return helps
}

// mostlyUnits reports whether at least half of the words in a row are units.
func mostlyUnits(parts []string) bool {
	measures, others := 0, 0
	for _, part := range parts {
		if isMeasure(part) {
			measures++
		} else if part != "" && !isDash(part) {
			others++
		}
	}
	return measures > 0 && measures >= others
}

// headingParts returns what stands over each column in a row: a merged cell stands over all that it spans.
func headingParts(w row) []string {
	parts := slices.Clone(w.Texts)
	for c, cell := range w.Cells[:min(len(w.Cells), len(parts))] {
		if cell.Marks&xlsx.Continued != 0 {
			parts[c] = ""
		}
		for at := c + 1; at <= min(c+int(cell.Span), maxColumns); at++ {
			if at == len(parts) {
				parts = append(parts, "")
			}
			parts[at] = parts[c]
		}
	}
	return parts
}

// joinHeading returns a column's heading with a further part, and whether the part tells more about an input.
func (r *reader) joinHeading(heading, part string, above, amongUnits bool) (joined string, better bool) {
	old, _ := r.headings.match(heading)
	m, isUnit := lookupMeasure(part)
	withUnit := heading + " (" + strings.Trim(part, "()[]") + ")"
	joined = strings.TrimSpace(heading + " " + part)
	switch {
	case isUnit && heading == "":
		return "(" + strings.Trim(part, "()[]") + ")", false
	case isUnit && old.isInput() && old.measure == m:
		return heading, true
	case isUnit && old.isInput():
		// A lone N or S under a flag or a choice is a value. A second unit must be refused, not carried.
		if old.measure != (measure{}) {
			withUnit = old.name + " (" + old.unit.String() + " or " + part + ")"
		}
		return withUnit, r.Inputs[old.input].Choices() == nil || m.unit == units.In
	case isUnit:
		joined = withUnit
	case above:
		joined = strings.TrimSpace(part + " " + heading)
	}
	if c, _ := r.headings.match(joined); c.isInput() && (c.input != old.input || c.measure != old.measure) {
		return joined, true
	}
	switch group := bracketed.FindStringSubmatch(part); {
	case !old.isInput() && !above:
		return joined, false
	case !old.isInput():
		return cmp.Or(heading, part), false
	case r.Inputs[old.input].Unit == units.None || old.measure != measure{}:
		return heading, false
	case group != nil && (group[1] == "" || !above):
		return joined, group[1] == "" // a unit that is not known, which is then refused
	case group != nil: // over a group of columns, as in "Dimensions (m)"
		m, known := lookupMeasure(group[2])
		if known && m.unit.Measures(r.Inputs[old.input].Unit) {
			return heading + " (" + group[2] + ")", true
		}
	case amongUnits && !strings.Contains(part, " "):
		return withUnit, false
	case !above:
		return joined, false
	}
	return heading, false
}

// startsNumber reports whether a text starts as a number does.
func startsNumber(text string) bool {
	text = strings.TrimLeft(text, "+-−.")
	return text != "" && text[0] >= '0' && text[0] <= '9'
}
