package engine

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
)

// A Status is the outcome of a case.
type Status uint8

// The outcomes. Every one but OK has its reason in a note.
const (
	OK         Status = iota
	Fails             // the given design does not pass
	NoSolution        // no design within the search passes
	OutOfRange        // the method does not cover the case
)

// String returns the status as the column status prints it.
func (s Status) String() string {
	return [...]string{"ok", "fails", "no-solution", "out-of-range"}[s]
}

// ParseStatus returns the status that prints as text.
func ParseStatus(text string) (Status, bool) {
	for s := OK; s <= OutOfRange; s++ {
		if s.String() == text {
			return s, true
		}
	}
	return OK, false
}

// A Verdict is what a solver says of a case besides its outputs.
type Verdict struct {
	Status Status

	// Governs is the check that rules out the next cheaper design, or the bound
	// of the search. For a given design it is the check with the largest ratio.
	Governs Check

	// LoadCase is the one in which that check governs, such as "Earthquake". It is empty for a rule of geometry, a
	// bound of the search, and a model with one load case.
	LoadCase string

	// Utilization is the largest ratio of demand to capacity. It is absent where there is no design.
	Utilization Value

	// Highest is the check that has that ratio, which need not be the one that governs, and HighestCase its load case.
	Highest     Check
	HighestCase string

	notes []note // reused from case to case
}

type note struct {
	text       string
	quantities [3]units.Quantity
}

// Note adds a remark on the case, unless it is there already. The text is a
// constant clause, without a capital or a full stop. Each {} in it, up to three,
// stands for the next quantity. Tables print each distinct note once, as a
// footnote, so quote limits rather than the case's own values.
func (v *Verdict) Note(text string, quantities ...units.Quantity) {
	n := note{text: text}
	copy(n.quantities[:], quantities)
	if !slices.Contains(v.notes, n) {
		v.notes = append(v.notes, n)
	}
}

// AddNotes adds those of another verdict's notes that are not there already.
func (v *Verdict) AddNotes(from *Verdict) {
	for i := range from.notes {
		if !slices.Contains(v.notes, from.notes[i]) {
			v.notes = append(v.notes, from.notes[i])
		}
	}
}

// Advice starts a note that tells a spec's author which inputs to change. A catalog leaves such a note out, because
// its reader cannot change them.
const Advice = "try "

// OutOfRange ends a case that the method does not cover. The reason is a note.
func (v *Verdict) OutOfRange(reason string, quantities ...units.Quantity) {
	*v = Verdict{Status: OutOfRange, notes: v.notes}
	v.Note(reason, quantities...)
}

// NoSolution ends a search in which nothing passed. The check is the one that
// the best candidate fails, and the reason is a note. Set LoadCase after it, if the check has one.
func (v *Verdict) NoSolution(check Check, reason string, quantities ...units.Quantity) {
	*v = Verdict{Status: NoSolution, Governs: check, notes: v.notes}
	v.Note(reason, quantities...)
}

// Judge takes the status, the utilization and the governing check from the
// review of a design. After a search, call LimitedBy with what limited the search.
func (v *Verdict) Judge(r *Review) {
	v.Status, v.Utilization = OK, Some(r.Ratio())
	v.Highest, v.HighestCase = r.Worst(), r.LoadCase()
	v.LimitedBy(r.Worst(), r.LoadCase())
	if !r.Passes() {
		v.Status = Fails
	}
}

// LimitedBy sets the check that governs, and its load case if it has one.
func (v *Verdict) LimitedBy(check Check, loadCase string) { v.Governs, v.LoadCase = check, loadCase }

// NoteSeparator stands between the notes of one case.
const NoteSeparator = "; "

// Remarks returns the case's notes as one text, with their quantities in the units of a system.
func (v *Verdict) Remarks(s units.System) string {
	texts := make([]string, len(v.notes))
	for i, n := range v.notes {
		texts[i] = units.Fill(n.text, s, n.quantities[:]...)
	}
	return strings.Join(texts, NoteSeparator)
}
