package catalog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/sweep/table"
)

// A sharedNote stands once on the cover, under a number that its tables cite.
type sharedNote struct {
	Text  string
	Scope string // the tables that it holds for; empty for all
}

// shareNotes moves each note that several tables have to the cover, after the spec's own.
func (c *catalog) shareNotes() {
	var everywhere []int
	for _, note := range c.generalNotes() {
		c.Shared = append(c.Shared, sharedNote{Text: note})
		everywhere = append(everywhere, len(c.Shared))
	}
	holders := map[string][]int{}
	for i, s := range c.Sections {
		for _, text := range slices.Compact(slices.Sorted(slices.Values(s.Notes))) {
			holders[text] = append(holders[text], i)
		}
	}
	numbers := map[string]int{}
	for _, s := range c.Sections {
		cited := slices.Clone(everywhere)
		for _, note := range s.Notes {
			if len(holders[note]) == 1 {
				s.OwnNotes = append(s.OwnNotes, note)
				continue
			}
			if numbers[note] == 0 {
				c.Shared = append(c.Shared, sharedNote{standalone(note), c.scope(holders[note])})
				numbers[note] = len(c.Shared)
			}
			cited = append(cited, numbers[note])
		}
		s.Cites = c.citation(cited)
	}
}

// standalone returns a table's note as it reads away from that table.
func standalone(note string) string {
	if rest, found := strings.CutPrefix(note, table.Throughout); found {
		return table.Sentence(rest)
	}
	return note
}

// scope names some of the tables, and returns nothing for all of them.
func (c *catalog) scope(tables []int) string {
	const mostLetters = 80
	if len(tables) == len(c.Sections) {
		return ""
	}
	numbers := listRanges(tables, func(i int) string { return c.Sections[i].Number })
	unnumbered := func(i int) bool { return c.Sections[i].Number == "" }
	if len(numbers) > mostLetters || slices.ContainsFunc(tables, unnumbered) {
		return "Where cited"
	}
	return "Tables " + numbers
}

// citation returns the line under a table that says what else a reader must know.
func (c *catalog) citation(notes []int) string {
	parts := []string{"how to use the tables"}
	if len(c.between.families) == 0 {
		parts = nil
	}
	slices.Sort(notes)
	notes = slices.Compact(notes)
	if notes != nil {
		parts = append(parts, "note"+when(len(notes) > 1, "s")+" "+listRanges(notes, strconv.Itoa))
	}
	if c.Unchecked() != "" {
		parts = append(parts, "what is not checked")
	}
	if len(parts) == 3 {
		parts = []string{parts[0] + ", " + parts[1] + ",", parts[2]}
	}
	return when(parts != nil, "See the front of the catalog for "+strings.Join(parts, " and ")+".")
}

// listRanges lists rising numbers by their names, with three or more in a row as "first to last".
func listRanges(numbers []int, name func(int) string) string {
	var parts []string
	for start := 0; start < len(numbers); start++ {
		end := start
		for end+1 < len(numbers) && numbers[end+1] == numbers[end]+1 {
			end++
		}
		text := name(numbers[start])
		if end-start >= 2 {
			text, start = text+" to "+name(numbers[end]), end
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, ", ")
}
