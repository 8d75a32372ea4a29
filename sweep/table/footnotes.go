package table

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/words"
)

func (d *layoutBuilder) footnotes(t *cellCases, dash bool) []string {
	const maxFailuresNamed = 3
	switch {
	case dash && t.notes == nil:
		return []string{"this result does not apply to the case"}
	case t.Failures == 0 || t.Failures == t.Cases:
		return t.notes
	}
	var failed []string
	for _, r := range t.Failed[:min(len(t.Failed), maxFailuresNamed)] {
		failed = append(failed, d.joinedPoints(r.At))
	}
	text := "no design passes at " + strings.Join(failed, " or ")
	if t.Failures > maxFailuresNamed {
		text += ", among others"
	}
	return []string{text + ", so the cell covers only the rest"}
}

// joinedPoints describes a case by the axes along which it is joined with others.
func (d *layoutBuilder) joinedPoints(at []int) string {
	var parts []string
	for a, axis := range d.grid.Axes {
		if d.joins(a) {
			parts = append(parts, d.Point(axis, at[a]))
		}
	}
	return strings.Join(parts, ", ")
}

// Throughout starts a table's note that holds for each of its designs.
const Throughout = "Throughout: "

// markNotes gives the cells their footnotes. A note that holds for every design in the table is printed
// once, without a mark.
func (d *layoutBuilder) markNotes(t *Table) {
	var general []string
	designs := 0
	for _, c := range t.cells() {
		if !c.firstValue || c.Case.Status != engine.OK {
			continue
		}
		designs++
		if designs == 1 {
			general = slices.Clone(c.Notes)
		}
		general = slices.DeleteFunc(general, func(note string) bool { return !slices.Contains(c.Notes, note) })
	}
	if designs < 2 {
		general = nil
	}
	var throughout []string
	for _, note := range d.Reword(general) {
		throughout = append(throughout, Throughout+strings.TrimSuffix(note, ".")+".")
	}
	t.Notes = append(throughout, t.Notes...)
	marks := map[string]string{}
	for _, c := range t.cells() {
		for _, note := range c.Notes {
			if slices.Contains(general, note) {
				continue
			}
			mark, known := marks[note]
			if !known {
				for _, text := range d.Reword([]string{note}) {
					mark = footnoteMark(len(t.Footnotes))
					t.Footnotes = append(t.Footnotes, Footnote{mark, Sentence(text)})
				}
				marks[note] = mark
			}
			c.Marks += mark
		}
	}
}

// Sentence returns a case's note with a capital and a period.
func Sentence(note string) string { return words.Capitalized(strings.TrimSuffix(note, ".")) + "." }

// footnoteMark returns the superscript for footnote i: a letter, with a number once the letters run out.
func footnoteMark(i int) string {
	letters := []rune("ᵃᵇᶜᵈᵉᶠᵍʰʲᵏᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻ")
	digits := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	number := ""
	for round := i / len(letters); round > 0; round /= 10 {
		number = string(digits[round%10]) + number
	}
	return string(letters[i%len(letters)]) + number
}
