package workbook

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/report"
)

// notes are what holds for a whole run. A table's sheet repeats them, since it may be printed alone.
type notes struct {
	own               []string // the spec's, and that on the basis
	unchecked         string
	basis             string
	assumed, followed string
}

func notesOf(r *report.Report) notes {
	m := r.Grid.Model
	return notes{
		own:       append(slices.Clone(r.Notes), r.BasisNote()),
		unchecked: labeled("Not checked", r.NotChecked().String(), ""),
		basis:     r.Basis(),
		assumed:   labeled("Assumptions", strings.Join(r.Assumptions, " "), ""),
		followed:  labeled("Method", strings.Join(m.Sources, "; "), "."),
	}
}

func labeled(label, text, end string) string {
	if text == "" {
		return ""
	}
	return label + ": " + text + end
}

func (s *sheet) addNotes(n notes) {
	for _, text := range n.own {
		s.paragraph(text, noteStyle)
	}
	s.paragraph(n.unchecked, uncheckedStyle)
	for _, text := range []string{n.basis, n.assumed, n.followed} {
		s.paragraph(text, smallStyle)
	}
}
