// Package catalog writes a finished run as one HTML file: a cover, a selector, and the tables with their charts.
package catalog

import (
	"bufio"
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/page"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/table"
)

var (
	//go:embed catalog.html
	catalogTemplate string
	//go:embed catalog.css
	catalogStyle string
	//go:embed catalog.js
	catalogScript string
	//go:embed answer.js
	answerScript string
	//go:embed selector.js
	selectorScript string
)

// Write writes a run's tables with their charts, behind a cover that says how to read them.
func Write(w io.Writer, r *report.Report) error {
	c, err := newCatalog(r)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	err = page.Render(out, page.Document{
		Name: "catalog", Template: catalogTemplate,
		Style: catalogStyle + shadeRules() + page.Heads("", r.Job(), r.Title),
		Funcs: template.FuncMap{
			"js":   func() template.JS { return template.JS(catalogScript + answerScript + selectorScript) },
			"look": report.LookOf, "pen": legendSign, "plot": c.scales.draw,
			"grid": func(s *tableSection) string {
				c.writeTable(out, s)
				return ""
			},
		},
	}, c)
	return cmp.Or(err, out.Flush())
}

// A catalog is a report in the order of its pages.
type catalog struct {
	*report.Report
	Terms    terms
	Drawing  []view
	Typical  *typicalDetail
	Shared   []sharedNote
	Contents []contentsEntry
	Lookup   *lookup

	Sections   []*tableSection
	References []*reference

	scales  chartScales
	between *betweenRows
	offers  *offers
}

// A tableSection is a table with all that is printed around it.
type tableSection struct {
	*table.Table
	ID         string
	Fit        tableFit
	OwnNotes   []string // those that no other table has
	Conditions report.Conditions
	Cites      string // the sentence that sends a reader to the cover
	Charts     *chartSet
	Offers     []table.Footnote // they grow as the table is written

	letters    letterWidths // shared by all the tables
	family     *family      // nil unless it answers between the rows
	ownRowOnly map[*table.Record]bool
}

// A reference is a part of the catalog that says what all its tables rest on.
type reference struct {
	ID, Title  string
	Paragraphs []string
	Items      []string // set in columns
}

func newCatalog(r *report.Report) (c *catalog, err error) {
	c = &catalog{Report: r, Terms: termsOf(r), scales: scalesOf(r.Tables), offers: newOffers(r)}
	for i, t := range r.Tables {
		s := &tableSection{Table: t, ID: fmt.Sprint("t", i), Charts: chartsOf(t), Conditions: r.ConditionsOf(t)}
		c.Sections = append(c.Sections, s)
	}
	if c.between, err = newBetweenRows(r, c.Sections); err != nil {
		return nil, err
	}
	letters := letterWidths{}
	for _, s := range c.Sections {
		s.letters = letters
		s.Fit = s.fit()
	}
	if len(c.Sections) > 2 {
		c.Contents = contentsOf(c.Sections)
	}
	c.Typical = typicalDetailOf(r)
	c.Drawing, c.Lookup, c.References = drawingOf(r, c.Terms), newLookup(c), c.references()
	c.shareNotes()
	return c, nil
}

// generalNotes returns the notes that hold for every table.
func (c *catalog) generalNotes() []string {
	if note := c.BasisNote(); note != "" {
		return append([]string{note}, c.Notes...)
	}
	return c.Notes
}

// settings returns some of the inputs that are the same in every case, in words.
func (c *catalog) settings(wanted func(report.Setting) bool) (items []string) {
	for _, s := range c.Fixed() {
		if wanted(s) {
			items = append(items, s.Label+": "+s.Value)
		}
	}
	return items
}

func (c *catalog) references() []*reference {
	defaults := &reference{ID: "basis", Title: "Design basis"}
	defaults.Items = slices.Concat( // those that the model marks, those that the spec gives, and the other defaults
		c.settings(func(s report.Setting) bool { return s.Headline }),
		c.settings(func(s report.Setting) bool { return !s.Headline && s.Given }),
		c.settings(func(s report.Setting) bool { return !s.Headline && !s.Given }))
	m := c.Grid.Model
	method := &reference{ID: "assumptions", Title: "Assumptions and sources", Paragraphs: slices.Clone(c.Assumptions)}
	if m.Sources != nil {
		method.Paragraphs = append(method.Paragraphs, "Method: "+strings.Join(m.Sources, "; ")+".")
	}
	method.Paragraphs = append(method.Paragraphs, "Made with designtab "+c.Program+".")
	if defaults.Items == nil {
		return []*reference{method}
	}
	return []*reference{method, defaults}
}

// StartsWithSchedule reports whether the first table is a schedule, which belongs on page one, ahead of the drawing.
func (c *catalog) StartsWithSchedule() bool { return len(c.Tables) > 0 && c.Tables[0].Layout == "" }

// TitleBlock returns the block that heads the catalog.
func (c *catalog) TitleBlock() page.TitleBlock {
	return page.TitleBlock{Letterhead: c.Letterhead, Kind: "Design tables", Title: c.Title}
}

// Unchecked returns the sentence that lists what the model does not check, without its opening words.
func (c *catalog) Unchecked() string { return c.NotChecked().String() }

// shadeRules returns the rules for the looks of the governing checks.
func shadeRules() string {
	var b strings.Builder
	for i, look := range report.Looks {
		fmt.Fprintf(&b, ".s%d { background: #%s;%s%s%s }\n", i, look.Fill, when(look.Bold, " font-weight: 700;"),
			when(look.Italic, " font-Style: italic;"), when(look.Underline, " text-decoration: underline;"))
	}
	return b.String()
}

func when(on bool, text string) string {
	if on {
		return text
	}
	return ""
}
