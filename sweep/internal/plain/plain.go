// Package plain writes a calculation sheet or a package without pictures, as text or as Markdown.
// One outline says what is written, and a Notation says how.
package plain

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/designtab/designtab/sweep/internal/report"
)

// A Notation writes the parts of a document. Whatever it is given is text, and never markup.
type Notation interface {
	title(w io.Writer, text string)
	heading(w io.Writer, text string)
	paragraph(w io.Writer, text string)
	list(w io.Writer, heads []string, rows [][]string) // a table that is clear without its heads
	table(w io.Writer, heads []string, rows [][]string)
	step(w io.Writer, step report.Step)
}

type writer struct {
	*bufio.Writer
	Notation
}

// Sheet writes a calculation sheet.
func Sheet(out io.Writer, n Notation, s *report.Sheet) error {
	w := writer{bufio.NewWriter(out), n}
	w.title(w, s.Model.Title)
	w.letterhead(s.Origin)
	w.paragraphs("Spec: ", s.Title)
	w.paragraphs("Case: ", s.Mark)
	w.sheet(s)
	return w.Flush()
}

// Package writes a cover, a schedule and the sheets that it lists.
func Package(out io.Writer, n Notation, p *report.Package) error {
	w := writer{bufio.NewWriter(out), n}
	w.title(w, "Calculation package: "+cmp.Or(p.Title, p.Model.Title))
	w.letterhead(p.Origin)
	w.paragraphs("", p.Tally, p.Model.Caution)
	w.conditions(p.Conditions)
	w.paragraphs("Not checked: ", p.Unchecked)
	w.paragraphs("", report.Review)
	for _, s := range p.Schedules {
		var rows [][]string
		for _, row := range s.Rows {
			rows = append(rows, append([]string{strconv.Itoa(row.Sheet)}, row.Cells...))
		}
		if s.Totals != nil {
			rows = append(rows, append([]string{""}, s.Totals...))
		}
		w.heading(w, s.Title)
		w.table(w, s.Heads, rows)
		w.paragraphs("", s.Notes...)
	}
	w.settings("Inputs given for every case", nil, p.Common)
	if p.Notes != nil {
		w.heading(w, "Notes")
		w.paragraphs("", p.Notes...)
	}
	for _, s := range p.Sheets {
		fmt.Fprint(w, "\n\n")
		w.title(w, s.Name())
		w.sheet(s)
	}
	return w.Flush()
}

func (w writer) paragraphs(prefix string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			w.paragraph(w, prefix+text)
		}
	}
}

func (w writer) letterhead(from report.Origin) {
	p := from.Project
	for _, box := range [...][2]string{
		{"Issued by", from.Producer}, {"Project", p.Name}, {"Project no.", p.Number}, {"Client", p.Client},
		{"Revision", p.Revision}, {"Date", p.Date}, {"Prepared by", p.PreparedBy}, {"Checked by", p.CheckedBy},
	} {
		w.paragraphs(box[0]+": ", box[1])
	}
}

func (w writer) sheet(s *report.Sheet) {
	w.paragraphs("", s.Verdict(), s.Conclusion, s.Model.Caution)
	w.paragraphs("Option chosen: ", s.Chosen)
	w.conditions(s.Conditions)
	w.paragraphs("Note: ", s.Notes...)
	w.checks(s)
	w.results("Results", "Result", s.Results)
	w.detail(s.Detail)
	w.settings("Given inputs", s.Own, s.Given)
	w.results(report.CarriedTitle, "Column", s.Carried)
	for i, section := range s.Sections {
		w.heading(w, section.Title)
		if i == 0 {
			w.paragraphs("", s.Convention)
		}
		for _, step := range section.Steps {
			if step.Table != nil {
				w.table(w, step.Table[0], step.Table[1:])
			} else {
				w.step(w, step)
			}
		}
	}
	w.settings("Inputs left at their defaults", nil, s.Default)
	w.heading(w, "Assumptions and sources")
	w.paragraphs("Note: ", s.SpecNotes...)
	w.paragraphs("", s.Model.Assumptions...)
	w.paragraphs("Source: ", s.Model.Sources...)
	w.paragraphs("", report.Review, "Made with designtab "+s.Program+".")
}

func (w writer) checks(s *report.Sheet) {
	w.heading(w, "Summary of checks")
	var rows [][]string
	for _, c := range s.Checks {
		rows = append(rows, []string{c.Name(), c.Demand.String(), c.Capacity.String(), c.Ratio, c.Outcome(), c.Source})
	}
	if rows != nil {
		w.table(w, []string{"Check", "Demand", "Capacity", "Ratio", "Result", "Clause"}, rows)
	}
	w.paragraphs("", s.CheckNotes()...)
	w.paragraphs("Not checked: ", s.Unchecked)
}

func (w writer) detail(d *report.Detail) {
	if d == nil {
		return
	}
	w.heading(w, "To build")
	if d.Bars != nil {
		w.table(w, d.Bars[0], d.Bars[1:])
	}
	w.paragraphs("", d.Takeoff())
	w.paragraphs("", d.Notes...)
}

func (w writer) conditions(c report.Conditions) {
	for _, line := range c.Lines() {
		w.paragraph(w, line.String())
	}
}

func (w writer) results(title, head string, results []report.Result) {
	var rows [][]string
	for _, r := range results {
		if r.Symbol != "" {
			r.Label += ", " + r.Symbol
		}
		rows = append(rows, []string{r.Label, r.Value})
	}
	if rows != nil {
		w.heading(w, title)
		w.list(w, []string{head, "Value"}, rows)
	}
}

func (w writer) settings(title string, columns []report.Result, settings []report.Setting) {
	var own, rows [][]string
	for _, c := range columns {
		own = append(own, []string{c.Label, "", c.Value, "given"})
	}
	for _, in := range settings {
		rows = append(rows, []string{in.Name, in.Symbol, in.Value, in.Origin()})
	}
	rows = slices.Concat(own, rows)
	if rows != nil {
		w.heading(w, title)
		w.list(w, []string{"Input", "Symbol", "Value", "From"}, rows)
	}
}
