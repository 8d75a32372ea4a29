package caselist

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// warnOfAmbiguities warns of what was read in one way, but may have been meant in another.
func (r *reader) warnOfAmbiguities() {
	if r.file.GuessedCodePage() && r.CodePage == nil {
		r.warn("the file is not Unicode and was read as windows-1252; " +
			"if its accented letters come out wrong, add encoding: with its code page")
	}
	for _, b := range r.blocks {
		r.warnOfColumns(b)
		for _, w := range b.rows {
			r.warnOfRow(b, w)
		}
		if r.file.CommaSeparated() {
			r.warnOfCutNumbers(b)
		}
	}
	for _, out := range r.leftOut {
		r.warnOfLeftOut(out)
	}
}

func (r *reader) warnOfColumns(b *block) {
	for at, c := range b.columns {
		switch name := xlsx.ColumnName(at); {
		case c.name == "":
		case r.file.HiddenColumn(at) && c.isInput():
			r.warn("column %s (%s) is hidden, but was used as the input %s; delete it if it should not count",
				name, c.heading, c.name)
		case r.file.HiddenColumn(at):
			r.warn("column %s (%s) is hidden, but was carried into the results", name, c.heading)
		}
		if c.name != "" && r.file.ConditionalColumn(at) {
			r.warn("column %s (%s) has a conditional format that can strike a cell through or show it in another unit; "+
				"the cells were read without it", xlsx.ColumnName(at), c.heading)
		}
		if at > 0 && !c.isInput() && len(b.rows) > 0 {
			r.refuseUnitColumn(b, at)
		}
	}
}

// refuseUnitColumn refuses a column of the user's own that changes the meaning of the input before it: one that
// gives it another unit, or the inches that go with its feet.
func (r *reader) refuseUnitColumn(b *block, at int) {
	c, before := b.columns[at], b.columns[at-1]
	if !before.isInput() || r.Inputs[before.input].Unit == units.None || slices.Contains(r.Keep, c.heading) {
		return
	}
	unit := r.unitOf(before)
	otherUnit := func(w row) bool {
		m, is := lookupMeasure(w.text(at))
		return is && m.unit != unit && m.unit.Measures(unit)
	}
	notUnit := func(w row) bool { return w.text(at) != "" && !isMeasure(w.text(at)) }
	mend := fmt.Sprintf("write each value whole in one cell, or if the column is your own, add keep: [%q] beside file",
		c.heading)
	if m, _ := lookupMeasure(c.heading); m.unit == units.In && unit == units.Ft {
		r.fail(b, b.headerRow, at, fmt.Errorf("this column seems to hold the inches of %q; %s", before.heading, mend))
	} else if !slices.ContainsFunc(b.rows, notUnit) && slices.ContainsFunc(b.rows, otherUnit) {
		r.fail(b, b.headerRow, at, fmt.Errorf("this column seems to hold the units of %q; %s", before.heading, mend))
	}
}

// unitOf returns the unit of the bare numbers in an input's column.
func (r *reader) unitOf(c column) units.Unit {
	if c.unit != units.None {
		return c.unit
	}
	return r.Inputs[c.input].Unit
}

func (r *reader) warnOfRow(b *block, w row) {
	if w.Hidden {
		r.warnAt("is hidden or filtered out, but was read; delete it if it should not count", w.Number)
	}
	if at := w.first(); w.filled() == 1 && !b.columns[at].isInput() && strings.Contains(w.text(at), " ") {
		r.warnAt("gives no input, but was designed; delete it if it is a title or a note", w.Number)
	}
	var struck []int
	for at, cell := range w.Cells[:min(len(w.Cells), len(b.columns))] {
		switch {
		case w.text(at) == "":
		case cell.Marks&xlsx.Struck != 0:
			struck = append(struck, at)
		case cell.Marks&xlsx.PartlyStruck != 0:
			r.warnAt(fmt.Sprintf("has struck-through text under %q, which was left out", b.columns[at].heading), w.Number)
		}
	}
	if len(struck) > 1 && len(struck) >= w.filled() {
		r.warnAt("is struck through, but was read; delete it if it should not count", w.Number)
		return
	}
	for _, at := range struck {
		r.warnAt(fmt.Sprintf("is struck through under %q, but was read; delete what should not count",
			b.columns[at].heading), w.Number)
	}
}

// warnOfCutNumbers looks for a number such as 1,200 that its comma has cut into two cells.
func (r *reader) warnOfCutNumbers(b *block) {
	narrowest := b.headerWidth
	for _, w := range b.rows {
		narrowest = min(narrowest, w.width)
	}
	for _, w := range b.rows {
		for at, c := range b.columns {
			if !c.isInput() {
				continue
			}
			head, tail := w.text(at), w.text(at+1)
			in := r.Inputs[c.input]
			if !tabular.CouldBeCut(head, tail) {
				continue
			}
			if _, err := c.parse(in, head+tail); err != nil {
				continue
			}
			if w.width > narrowest || tail[0] == '0' || (len(head) == 1 && c.unit == units.None) {
				r.warnAt(fmt.Sprintf("may have a number under %q that is cut in two at its thousands comma; "+
					"write such a number without the comma", c.heading), w.Number)
			}
		}
	}
}

var unitMention = regexp.MustCompile(`(?i)(?:\bin\s+|\bunits?\s*[:=]\s*|\band\s+|[(\[])([^\s,;)\]]+)|\b(metric|SI)\b`)

// warnOfLeftOut warns of every row below the first header that is left out. A row above it is taken for a title
// without a warning, unless it looks like more than that.
func (r *reader) warnOfLeftOut(out leftOut) {
	b := r.blocks[0]
	if out.role != titleRow {
		r.warnAt(fmt.Sprintf("looks like %s, and was left out", out.role), out.Number)
	}
	if out.role == titleRow && r.moreThanTitle(b, out.row) {
		r.warnAt("stands above the header and was left out; if it gives an input, move that into a column or the spec",
			out.Number)
	}
	for _, m := range unitMention.FindAllStringSubmatch(strings.Join(out.Texts, " "), -1) {
		mentioned, _ := lookupMeasure(m[1])
		for _, c := range b.columns {
			if !c.isInput() || c.unit != units.None {
				continue
			}
			unit := r.Inputs[c.input].Unit
			if unit != units.None && (m[2] != "" || (mentioned.unit != unit && mentioned.unit.Measures(unit))) {
				r.warnAt(fmt.Sprintf("speaks of %s, but bare numbers under %q were read as %s; give the unit in the heading",
					m[1]+m[2], c.heading, unit), out.Number)
			}
		}
	}
}

// moreThanTitle reports whether a row above a header names an input, has a value over one, or could give its unit.
func (r *reader) moreThanTitle(b *block, w row) bool {
	for at, text := range w.Texts {
		name, _, assigns := strings.Cut(strings.ReplaceAll(text, "=", ":"), ":")
		c, _ := r.headings.match(name)
		if (assigns || w.filled() > 1) && c.isInput() && c.basis != byAbbreviation {
			return true
		}
		if text == "" || at >= len(b.columns) || !b.columns[at].isInput() {
			continue
		}
		adjoins := w.Number+1 == b.firstRow && w.first() > 0
		v, _ := r.value(b.columns[at], w, at)
		if (v.Known && w.filled() > 1) || isMeasure(text) || (adjoins && !strings.Contains(text, " ")) {
			return true
		}
	}
	return false
}
