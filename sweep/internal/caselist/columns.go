package caselist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// newBlock gives each column of a header its meaning.
func (r *reader) newBlock(h header, rows []row) *block {
	b := &block{firstRow: rows[h.first].Number, headerRow: rows[h.main].Number, headerWidth: rows[h.main].width}
	for at, heading := range h.headings {
		heading = tabular.Printable(heading)
		c, err := r.headings.match(heading)
		_, cell := tabular.At(rows[h.main].Row, at)
		if cell.Marks&xlsx.Struck != 0 {
			r.warn("the heading of column %s (%s) is struck through, but the column was read; delete it if it should not count",
				xlsx.ColumnName(at), heading)
		}
		if cell.Kind == xlsx.Uncalculated {
			err = tabular.ErrUncalculated
		} else if heading != "" && spell.Index(heading, r.Keep) >= 0 {
			c, err = carried(heading), nil
		}
		if err != nil && c.basis == byUsualName && cell.Kind != xlsx.Uncalculated {
			c = r.carryInstead(c, err.Error())
		} else if err != nil {
			r.fail(b, b.headerRow, at, err)
		}
		b.columns = append(b.columns, c)
	}
	for at, c := range b.columns {
		if doubt := r.reasonToCarry(b, c); doubt != "" {
			b.columns[at] = r.carryInstead(c, doubt)
		}
	}
	r.checkColumns(b)
	return b
}

// carryInstead returns a column that seemed to be an input as the user's own, and warns of that.
func (r *reader) carryInstead(c column, reason string) column {
	r.warn("%q may mean %s, but was not used, only carried: %s; %s", c.heading, c.name, reason, howToSettle(c.heading, c.name))
	instead := carried(c.heading)
	instead.mayMean = c.name
	return instead
}

// reasonToCarry returns the reason, if there is one, not to take a heading for an input that it does not name in full.
func (r *reader) reasonToCarry(b *block, c column) string {
	given := func(name string) bool {
		return spell.Index(name, r.Elsewhere) >= 0 || slices.ContainsFunc(b.columns, func(other column) bool {
			return other.isInput() && other.name == name && other.heading != c.heading && other.basis <= c.basis
		})
	}
	switch {
	case c.basis == byName:
	case given(c.name):
		return "that input is given elsewhere"
	case conflicts(r.Inputs, c.name, given):
		return "an input that takes its place is given"
	case c.basis == byAbbreviation && !r.Inputs[c.input].Required && !strings.Contains(c.name, "_"): // such as Elev.
		return "write the heading in full to use it"
	}
	return ""
}

func (r *reader) checkColumns(b *block) {
	fail := func(at int, format string, args ...any) { r.fail(b, b.headerRow, at, fmt.Errorf(format, args...)) }
	taken := map[string]bool{}
	for at, c := range b.columns {
		if c.heading != "" && taken[spell.Fold(c.name)] {
			fail(at, "%q is a second column for %s; remove or rename one", c.heading, c.name)
		}
		taken[spell.Fold(c.name)] = true
	}
	harmless := slices.Concat(r.Keep, commonHeadings, []string{r.Axis})
	for at, c := range b.columns {
		if c.isInput() || c.mayMean != "" || c.heading == "" || spell.Index(c.name, harmless) >= 0 {
			continue
		}
		if name := r.headings.nearestInput(c.name, taken); name != "" {
			b.columns[at].mayMean = name
			fail(at, "%q is nearly the input %s; did you mean %[2]q? "+
				"If so, rename it or add %[3]s beside file. If it is a column of your own, add keep: [%[1]q] there",
				c.name, name, Mapping{Heading: c.name, Input: name})
		}
	}
	if r.faults == nil && !slices.ContainsFunc(b.columns, column.isInput) {
		var headings []string
		for _, c := range b.columns {
			headings = append(headings, c.heading)
		}
		fail(0, "no heading near the top names an input; the row most like a header is: %s; "+
			"rename the headings, or add %s beside file", strings.Join(headings, ", "), Mapping{"HEADING", "INPUT"})
	}
}

// resolveColumns decides what only the cells below a heading can tell.
func (r *reader) resolveColumns() {
	r.refuseUnusedMappings()
	for _, b := range r.blocks {
		r.observeNotation(b)
	}
	for _, b := range r.blocks {
		r.resolveIndexColumn(b)
		r.refuseStrayCells(b)
		for at, c := range b.columns {
			switch {
			case c.isInput() && spell.Index(c.name, r.Elsewhere) >= 0 && r.isBlank(at):
				b.columns[at].name = "" // as in a blank workbook, whose user gives all the sites one value
			case c.basis == byName, c.basis == byUsualName && r.holdsNumbers(b, at): // a faulty number is then refused
			case r.holdsNoValues(b, at):
				b.columns[at] = r.carryInstead(c, "it holds none of its values")
			case c.basis == byAbbreviation:
				r.warn("%q is taken as the input %s; %s", c.heading, c.name, howToSettle(c.heading, c.name))
			}
		}
	}
}

// observeNotation learns how the file writes its numbers.
func (r *reader) observeNotation(b *block) {
	for _, w := range b.rows {
		for at, text := range w.Texts[:min(len(w.Texts), len(b.columns))] {
			_, cell := tabular.At(w.Row, at)
			if b.columns[at].isInput() && cell.Kind == xlsx.Text && strings.ContainsAny(text, ".,") {
				r.file.Notation.Observe(text)
			}
		}
	}
}

// resolveIndexColumn deals with a first column that has no heading, as pandas and R write. Row numbers are left out, and
// anything else is carried under the name of the axis.
func (r *reader) resolveIndexColumn(b *block) {
	filled := func(w row) bool { return w.text(0) != "" }
	if b.columns[0].heading != "" || !slices.ContainsFunc(b.rows, filled) {
		return
	}
	b.columns[0].heading = "no heading"
	if slices.ContainsFunc(b.rows, func(w row) bool { return !isDigits(w.text(0)) }) {
		b.columns[0].name = r.Axis
	}
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func (r *reader) refuseStrayCells(b *block) {
	for _, w := range b.rows {
		for at, text := range w.Texts {
			if text == "" || (at < len(b.columns) && b.columns[at].heading != "") {
				continue
			}
			mend := "add one, or look for a stray separator"
			if r.file.CommaSeparated() {
				mend += ", such as the comma in 1,200"
			}
			r.fail(b, w.Number, at, fmt.Errorf("%q stands under no heading; %s", text, mend))
			return
		}
	}
}

// isBlank reports whether a list of one block has nothing in a column.
func (r *reader) isBlank(at int) bool {
	return len(r.blocks) == 1 && !slices.ContainsFunc(r.blocks[0].rows, func(w row) bool { return w.text(at) != "" })
}

// holdsNumbers reports whether a column of an input that is a number has any cell that starts as one.
func (r *reader) holdsNumbers(b *block, at int) bool {
	return r.Inputs[b.columns[at].input].Choices() == nil &&
		slices.ContainsFunc(b.rows, func(w row) bool { return startsNumber(w.text(at)) })
}

// holdsNoValues reports whether a column has something in it near its top, but no value of its input.
func (r *reader) holdsNoValues(b *block, at int) bool {
	const enough = 100
	tried := 0
	for i := 0; i < len(b.rows) && tried < enough; i++ {
		v, err := r.value(b.columns[at], b.rows[i], at)
		if v.Known && err == nil {
			return false
		}
		if err != nil && b.rows[i].text(at) != "" {
			tried++
		}
	}
	return tried > 0
}
