package catalog

import (
	"bufio"
	"fmt"
	"html/template"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/table"
)

// A tableWriter writes a table's markup. A catalog may have half a million cells, and a template takes ten times as
// long over each. All that comes from a user goes through text.
type tableWriter struct {
	*bufio.Writer
	*tableSection
	lookup *lookup
	offers *offers
}

// isRemark reports whether a row head is so long that it must wrap, as a remark from a user's list may be.
func (s *tableSection) isRemark(label table.Label) bool {
	const alone, amongOthers = 60, 30 // letters
	n := utf8.RuneCountInString(label.Display)
	return n > alone || n > amongOthers && len(s.RowHeads) > 1
}

// isPhrase reports whether a cell of a schedule is so long that it may wrap.
func isPhrase(c *table.Cell) bool { return len(c.Display) > 14 && !c.Number }

var textEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// writeTable writes a table straight to the page, at the place that the template has reached.
func (c *catalog) writeTable(page *bufio.Writer, s *tableSection) {
	w := &tableWriter{page, s, c.Lookup, c.offers}
	w.put(`<table class="design">`)
	w.heads()
	opening := s.openingPanels()
	for i, panel := range s.Panels {
		w.panel(panel, i < opening)
	}
	w.put("</table>")
}

// put writes markup. The page keeps its first error until it is flushed.
func (w *tableWriter) put(markup string) { _, _ = w.WriteString(markup) }

// text writes a text between two pieces of markup.
func (w *tableWriter) text(before, text, after string) {
	w.put(before)
	w.put(textEscaper.Replace(text))
	w.put(after)
}

func (w *tableWriter) heads() {
	levels := w.Levels()
	w.put("<thead>")
	if w.Breakable() {
		fmt.Fprintf(w, `<tr class="running"><th colspan="%d">`, len(w.RowHeads)+len(w.Columns))
		w.text("", w.running(), `<div class="conditions">`)
		for _, line := range w.Conditions.Lines() {
			w.text("<p><b>", line.Label, "</b> ")
			w.text("", line.Text, "</p>")
		}
		w.put("</div></th></tr>")
	}
	for level, spans := range levels {
		w.put("\n<tr>")
		for i := 0; level == 0 && i < len(w.RowHeads); i++ {
			fmt.Fprintf(w, `<th rowspan="%d" scope="col" class="leaf%s">`, len(levels), w.carriedClass(i))
			w.head(w.RowHeads[i].Label)
		}
		for _, s := range spans {
			fmt.Fprintf(w, `<th colspan="%d" scope="col"%s>`, s.Count, when(level == len(levels)-1, ` class="leaf`+w.carriedClass(len(w.RowHeads)+s.First)+`"`))
			w.head(s.Text)
		}
		w.put("</tr>")
	}
	w.put("</thead>\n")
}

func (s *tableSection) carriedClass(column int) string {
	return when(slices.Contains(s.Carried, column), " carried")
}

// running returns the line that heads each page of a table that has several, in place of its caption.
func (s *tableSection) running() string { return s.name() + when(s.Caption != "", " · "+s.Caption) }

func (s *tableSection) name() string {
	if s.Number == "" {
		return s.Title
	}
	return "Table " + s.Number
}

// head ends a column's head. A line must not break at the hyphen of its unit.
func (w *tableWriter) head(text string) {
	text, inFeet := strings.CutSuffix(text, table.FeetInchesUnit)
	w.text("<span>", text, when(inFeet, `<span class="unit">`+table.FeetInchesUnit+"</span>")+"</span></th>")
}

func (w *tableWriter) panel(p table.Panel, opening bool) {
	const longPanel = 16 // rows; a longer one may be broken
	switch {
	case opening:
		w.put(`<tbody class="opening">`)
	case len(p.Rows) > longPanel:
		w.put(`<tbody class="long">`)
	default:
		w.put("<tbody>")
	}
	if p.Title != "" {
		fmt.Fprintf(w, `<tr class="band"><th colspan="%d">`, len(w.RowHeads)+len(w.Columns))
		w.text("<span>", p.Title, "</span></th></tr>\n")
	}
	if spans := w.SubheadSpans(p); spans != nil {
		w.put(`<tr class="subhead">`) // its label stands over the values, and not over the column of row heads
		if w.RowHeads != nil {
			fmt.Fprintf(w, `<td rowspan="2" colspan="%d"></td>`, len(w.RowHeads))
		}
		w.text(fmt.Sprintf(`<th colspan="%d">`, len(w.Columns)), w.Subhead.Label, `</th></tr><tr class="subhead">`)
		for _, s := range spans {
			w.text(fmt.Sprintf(`<td colspan="%d">`, s.Count), s.Text, "</td>")
		}
		w.put("</tr>\n")
	}
	decimals, values := p.LabelDecimals(), len(valueHeads(w.Table))
	for r, row := range p.Rows {
		isTotals := w.HasTotals && r == len(p.Rows)-1
		w.put("<tr" + when(p.StartsGroup(r) && w.Layout != "", ` class="group"`) + when(isTotals, ` class="totals"`) + ">")
		for i, label := range row.Labels {
			class := when(w.isRemark(label), "remark") + w.carriedClass(i)
			w.text(`<th scope="row"`+when(class != "", ` class="`+class+`"`)+">", label.Padded(decimals[i]), "</th>")
		}
		for i := range row.Cells {
			class := when(i%values == 0 && (values > 1 || i == 0), " first")
			if w.Layout == "" {
				class += when(isPhrase(&row.Cells[i]), " phrase") + w.carriedClass(len(row.Labels)+i)
			}
			w.cell(&row.Cells[i], i%values == 0, class)
		}
		w.put("</tr>\n")
	}
	w.put("</tbody>")
}

// cell writes a cell. The first of a place carries the notes, and what the script needs to know of its case.
func (w *tableWriter) cell(c *table.Cell, first bool, class string) {
	w.put("<td")
	if c.Shade > 0 {
		class += " s" + strconv.Itoa(report.LookOf(c.Shade))
	}
	if class != "" {
		w.put(` class="` + class[1:] + `"`)
	}
	marks := c.Marks
	if c.Case != nil {
		w.put(` data-case="`)
		w.points(c.Case)
		w.put(`"`)
		if first {
			marks += w.describeCase(c)
		}
	}
	w.text(">", c.Display, "")
	if marks != "" {
		w.text("<sup>", marks, "</sup>")
	}
	w.put("</td>")
}

// describeCase writes a cell's verdict, ratio and design as attributes. It returns the marks that the catalog adds.
func (w *tableWriter) describeCase(c *table.Cell) (marks string) {
	r := c.Case
	var offers []offer
	switch {
	case c.Joint != nil:
		w.joint(c.Joint)
	case r.Status != engine.OK:
		offers = w.offers.at(r)
		marks = w.offerMark(offers)
	default:
		w.put(` data-design="` + w.lookup.partsOf(w.Table, r) + `"`)
	}
	if w.ownRowOnly[r] {
		w.put(` data-own-row`)
		marks = ownRowMark
	}
	w.put(` data-why="` + strconv.Itoa(w.lookup.verdictNumber(r, c.Notes, c.SubheadDisplay, offers)))
	w.put(`" data-ratio="` + template.HTMLEscapeString(r.Utilization) + `"`)
	return marks
}

// joint writes how many cases share a cell, and which of them have no design.
func (w *tableWriter) joint(j *table.Joint) {
	if j == nil {
		return
	}
	fmt.Fprintf(w, ` data-cases="%d"`, j.Cases)
	if j.Failures == 0 {
		return
	}
	fmt.Fprintf(w, ` data-failures="%d" data-failed="`, j.Failures)
	for i, r := range j.Failed {
		w.put(when(i > 0, " "))
		w.points(r)
		fmt.Fprint(w, ":", w.lookup.verdictNumber(r, strings.Split(r.Note, engine.NoteSeparator), "", nil))
	}
	w.put(`"`)
}

// points writes a case's point on each axis, as in 0.12.3.
func (w *tableWriter) points(r *table.Record) {
	for a := range w.lookup.Axes {
		w.put(when(a > 0, "."))
		w.put(strconv.Itoa(r.At[a]))
	}
}
