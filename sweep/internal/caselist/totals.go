package caselist

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

var (
	totalLabel = regexp.MustCompile(`(?i)^((grand|sub|overall)[ -]?)?(totals?|sum|average|avg|mean|σ|∑)\W*$`)
	totalWord  = regexp.MustCompile(`(?i)\b((sub)?totals?|sum|average|avg)\b|^(max|min)(imum)?\W*$|^count\W*$`)
)

// isTotal reports whether a row sums up others. A mark such as "Total Wine" is not enough for that: the row must be
// called just a total, or be called one and have a total's numbers, or have its formulas. Numbers alone may be chance.
func (d *rowSorter) isTotal(w row) bool {
	label := d.label(w)
	called := couldBeCalledTotal(label) && totalWord.MatchString(label)
	called = called || slices.ContainsFunc(w.Texts, isTotalLabel)
	switch {
	case isTotalLabel(label):
		return true
	case called && (d.aggregates(w) || d.sums.match(w, d.inputs) || d.lacksRequired(w)):
		return true
	case (d.unmarked(w) || !d.hasMarks()) && d.aggregates(w):
		return true
	case called || d.aggregates(w) || (d.unmarked(w) && d.sums.match(w, d.inputs)):
		d.warnAt("may be a total, but was designed; delete it if it is one", w.Number)
	}
	return false
}

// label returns a row's first cell, after any row number of the user's own.
func (d *rowSorter) label(w row) string {
	for at, text := range w.Texts {
		if text != "" && (!isDigits(text) || at >= len(d.columns) || d.columns[at].isInput()) {
			return text
		}
	}
	return ""
}

func isTotalLabel(text string) bool { return couldBeCalledTotal(text) && totalLabel.MatchString(text) }

// couldBeCalledTotal spares most rows the search for a word.
func couldBeCalledTotal(label string) bool { return strings.ContainsAny(label, "tTmMgGΣ∑") }

// hasMarks reports whether the block's first column is the user's own, or has no heading.
func (d *rowSorter) hasMarks() bool { return !d.columns[d.firstColumn()].isInput() }

func (d *rowSorter) firstColumn() int {
	if len(d.rows) == 0 {
		return 0
	}
	return min(d.rows[0].first(), len(d.columns)-1)
}

// unmarked reports whether a row lacks the mark that the case above it has.
func (d *rowSorter) unmarked(w row) bool {
	at := d.firstColumn()
	return len(d.rows) > 0 && d.hasMarks() && w.text(at) == "" && d.rows[len(d.rows)-1].text(at) != ""
}

// aggregates reports whether a row has a formula that sums up its column: for an input, or with no input beside it.
func (d *rowSorter) aggregates(w row) bool {
	for at := range min(len(w.Cells), len(d.columns)) {
		if _, cell := tabular.At(w.Row, at); cell.Marks&xlsx.Aggregate != 0 && (d.columns[at].isInput() || !d.hasNumber(w)) {
			return true
		}
	}
	return false
}

func (d *rowSorter) lacksRequired(w row) bool {
	for input, at := range d.inputs {
		if alwaysRequired(d.Inputs[input]) && w.text(at) == "" {
			return true
		}
	}
	return false
}

// sums are the running sums of a block's columns of inputs.
type sums struct {
	all, section map[int]float64 // the latter since the last total
	count        int
}

func (s *sums) add(w row, inputs map[int]int) {
	s.count++
	if s.all == nil {
		s.all, s.section = map[int]float64{}, map[int]float64{}
	}
	for _, at := range inputs {
		v := leadingNumber(w.text(at))
		s.all[at] += v
		s.section[at] += v
	}
}

func (s *sums) restart() { clear(s.section) }

// match reports whether each number that a row has for an input is the sum of several above it.
func (s *sums) match(w row, inputs map[int]int) (some bool) {
	const rounding = 1e-4
	for _, at := range inputs {
		v := leadingNumber(w.text(at))
		if v == 0 {
			continue
		}
		if math.Abs(s.all[at]/v-1) > rounding && math.Abs(s.section[at]/v-1) > rounding {
			return false
		}
		some = true
	}
	return some && s.count > 1
}

// leadingNumber returns the number that a text starts with, whatever its unit, and zero if there is none.
func leadingNumber(text string) float64 {
	if end := strings.IndexFunc(text, func(r rune) bool { return r < ',' || r > '9' }); end >= 0 {
		text = text[:end]
	}
	v, _ := strconv.ParseFloat(strings.ReplaceAll(text, ",", ""), 64)
	return v
}
