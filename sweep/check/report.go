package check

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A Report is what a check found.
type Report struct {
	Passed, Failed int
	NoDesign       int      // cases that have none to hold
	Unmatched      []string // issued designs that are no case of today's spec, and so were not checked

	failures, passes []string // the first of each, in words
	remarks          []string
}

// The most cases that a report words. It counts the rest.
const mostFailures, mostPasses = 50, 20

// Passes reports whether there was a design to check, and every one passed.
func (r *Report) Passes() bool { return r.Passed > 0 && r.Failed == 0 && len(r.Unmatched) == 0 }

// Run checks every row.
func (c *Check) Run(ctx context.Context, opt sweep.Options) (*Report, error) {
	r := new(Report)
	var lastNote string
	err := sweep.Each(ctx, c.spec.Grid, opt, func(at []int, result *engine.Result) error {
		switch {
		case result.Status == engine.OK:
			r.Passed++
			if len(r.passes) < mostPasses {
				r.passes = append(r.passes, c.describe(at, result))
			}
		case !result.Values[c.query.Remedy].Known:
			r.NoDesign++
			lastNote = result.Remarks(c.spec.Units)
		default:
			r.Failed++
			if len(r.failures) < mostFailures {
				r.failures = append(r.failures, c.describe(at, result))
			}
		}
		return nil
	})
	if c.with != nil {
		r.remarks = append(r.remarks, "Checked with "+strings.Join(c.with, ", ")+".")
	}
	if c.issued != nil {
		r.Unmatched, r.remarks = c.issued.unmatched(), append(r.remarks, c.issued.remarks()...)
	}
	if r.NoDesign == 1 && r.Passed+r.Failed == 0 {
		r.remarks = append(r.remarks, "Note: "+lastNote)
	}
	return r, err
}

// describe words the check of one row, in a few lines.
func (c *Check) describe(at []int, r *engine.Result) string {
	g, system := c.spec.Grid, c.spec.Units
	verdict := "passes"
	ratio := fmt.Sprintf("%.3f", r.Utilization.Num)
	if ratio == "1.000" && r.Status != engine.OK {
		ratio = "1.001" // as on the sheet, so that it does not read as passing
	}
	failure := "FAILS. " + words.Check(g.Model, r.Governs, r.LoadCase) + " (" + string(r.Governs) + ")"
	switch {
	case r.Status == engine.OK:
		verdict += ". Highest ratio " + ratio + ": " + words.Check(g.Model, r.Highest, r.HighestCase)
	case r.Status == engine.OutOfRange:
		verdict = "CANNOT BE CHECKED, because the method does not cover it"
	case !r.Utilization.Known:
		verdict = failure
	case r.Highest == r.Governs:
		verdict = failure + ", at a highest ratio of " + ratio
	default:
		verdict = failure + ". Highest ratio " + ratio + ": " + words.Check(g.Model, r.Highest, r.HighestCase)
	}
	lines := []string{cmp.Or(name(g, at, system), "The design") + ": " + verdict + "."}
	if design := query.DescribeDesign(g, designOf(g.Inputs, g.Outputs, r), nil, system); design != "" {
		lines = append(lines, "As built: "+design+".")
	}
	for o, out := range g.Outputs {
		if out.Names != nil && r.Values[o].Known {
			lines = append(lines, out.Label+": "+out.Display(r.Values[o], system)+".")
		}
	}
	for note := range strings.SplitSeq(r.Remarks(system), engine.NoteSeparator) {
		repeatsVerdict := r.Status == engine.Fails && strings.HasSuffix(note, string(r.Governs))
		if note != "" && note != c.query.Note && !repeatsVerdict {
			lines = append(lines, "Note: "+note+".")
		}
	}
	return tabular.Printable(strings.Join(lines, "\n    "))
}

// designOf returns the design variables among a result's outputs.
func designOf(inputs engine.Inputs, outputs engine.Outputs, r *engine.Result) engine.Design {
	d := make(engine.Design, len(inputs))
	for i, in := range inputs {
		for o, out := range outputs {
			if out.Name == in.Name && out.Design {
				d[i] = r.Values[o]
			}
		}
	}
	return d
}

// WriteText writes the verdict in a line, and then the designs that fail. It lists those that pass if they are few.
func (r *Report) WriteText(w io.Writer) error {
	lines := append([]string{r.headline()}, r.remarks...)
	list := func(items []string, count int, more string) {
		for _, item := range items {
			lines = append(lines, "", "  "+item)
		}
		if count > len(items) {
			lines = append(lines, "", "  … and "+units.Readable(float64(count-len(items)))+more)
		}
	}
	list(r.failures, r.Failed, " more that fail. For the whole list, add --output list.csv")
	var unmatched []string
	for _, design := range r.Unmatched[:min(len(r.Unmatched), mostFailures)] {
		unmatched = append(unmatched, tabular.Printable(design)+": NOT CHECKED, because today's spec has no such case.")
	}
	list(unmatched, len(r.Unmatched), " more that were not checked.")
	if r.Passed <= mostPasses {
		list(r.passes, r.Passed, "")
	}
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return err
}

func (r *Report) headline() string {
	checked := r.Passed + r.Failed
	text := fmt.Sprintf("%s checked: %s ok, %s failing.", spell.Count(checked, "design"),
		units.Readable(float64(r.Passed)), units.Readable(float64(r.Failed)))
	switch {
	case checked == 0:
		text = "NOTHING CHECKED."
	case r.Passes():
		text = "PASSES. " + text
	case r.Failed > 0:
		text = "FAILS. " + text
	default:
		text = "NOT ALL CHECKED. " + text
	}
	if n := len(r.Unmatched); n > 0 {
		text += " Not checked: " + spell.Count(n, "issued design") + "."
	}
	if r.NoDesign > 0 {
		text += " Without a design to check: " + spell.Count(r.NoDesign, "case") + "."
	}
	return text
}
