// Package drawing lays out the details of a sheet, or of a package with its schedule, as one drawing for a plan set.
package drawing

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/sketch"
)

// A Format is a kind of file that a drawing is written as.
type Format bool

// The formats. In DXF every view is at full size, and in SVG each is as large as is good to read.
const (
	SVG Format = false
	DXF Format = true
)

// Views returns the views of a sheet's detail, with their values, each at a size that is good to read.
func Views(s *report.Sheet) (pictures []*sketch.Picture) {
	for _, f := range s.Detail.Views {
		pictures = append(pictures, sketch.Draw(f, sketch.Valued(s.Measure, s.Measured), sketch.RoomFor(f)))
	}
	return pictures
}

// Sheet writes the detail of one case.
func Sheet(w io.Writer, format Format, s *report.Sheet) error {
	if s.Detail == nil {
		return whyNone(s)
	}
	d := newDrawing(format, s.Origin, s.Model, s.Mark)
	d.Paragraphs(s.Conclusion)
	d.detail(s, s.Detail)
	for _, note := range s.Notes {
		d.Paragraphs("Note: " + note + ".")
	}
	return d.finish(w, s.Conditions, s.Unchecked)
}

func whyNone(s *report.Sheet) error {
	if s.Status == engine.OK {
		return fmt.Errorf("%s draws no detail of this case; write its sheet as .html or .pdf", s.Model.Name)
	}
	return errors.New("there is no design to draw, since the case's status is " + s.Status.String() + "; its sheet says why")
}

// Package writes a package's schedule, and one detail for each distinct design in it.
func Package(w io.Writer, format Format, p *report.Package) error {
	var designs []design
	numbers := map[int]string{} // of each sheet's detail
	for _, s := range p.Sheets {
		if s.Detail == nil {
			continue
		}
		n := slices.IndexFunc(designs, func(d design) bool { return d.isThatOf(s) })
		if n < 0 {
			n, designs = len(designs), append(designs, design{Detail: *s.Detail})
		}
		designs[n].add(s)
		numbers[s.Number] = strconv.Itoa(n + 1)
	}
	if designs == nil {
		return whyNone(p.Sheets[0])
	}
	d := newDrawing(format, p.Origin, p.Model, "")
	for i, s := range p.Schedules {
		if i == 0 || s.Title == report.ConditionsTitle {
			d.schedule(s, numbers)
		}
	}
	d.Paragraphs(p.Tally)
	d.Paragraphs(p.Notes...)
	for n, design := range designs {
		d.Heading(fmt.Sprintf("Detail %d, for %s", n+1, design.where()))
		d.detail(design.sheets[0], &design.Detail)
	}
	return d.finish(w, p.Conditions, p.Unchecked)
}

// A design is a detail that some sheets share, with the quantities on which they agree.
type design struct {
	report.Detail
	sheets []*report.Sheet
}

func (d design) isThatOf(s *report.Sheet) bool {
	other := *s.Detail
	other.Quantities = d.Quantities
	return reflect.DeepEqual(d.Detail, other)
}

func (d *design) add(s *report.Sheet) {
	d.sheets = append(d.sheets, s)
	d.Quantities = slices.DeleteFunc(slices.Clone(d.Quantities), func(q report.Result) bool { return !slices.Contains(s.Detail.Quantities, q) })
}

func (d design) where() string {
	const mostNamed = 6
	if len(d.sheets) > mostNamed {
		return "the sites that the schedule gives it"
	}
	var names []string
	for _, s := range d.sheets {
		names = append(names, cmp.Or(s.Mark, s.Name()))
	}
	return strings.Join(names, "; ")
}

type drawing struct {
	sketch.Picture
	from   report.Origin
	model  *engine.Model
	format Format
}

func newDrawing(format Format, from report.Origin, model *engine.Model, mark string) *drawing {
	d := &drawing{from: from, model: model, format: format}
	d.Heading(model.Title)
	d.Paragraphs(from.Job(), from.Title, mark)
	return d
}

// schedule adds a table of sites, with the number of the detail that belongs to each one's sheet.
func (d *drawing) schedule(s report.Schedule, details map[int]string) {
	rows := [][]string{append([]string{"Detail"}, s.Heads...)}
	for _, row := range s.Rows {
		rows = append(rows, slices.Concat([]string{details[row.Sheet], strconv.Itoa(row.Sheet)}, row.Cells))
	}
	if s.Totals != nil {
		rows = append(rows, append([]string{"", ""}, s.Totals...))
	}
	d.Heading(s.Title)
	d.Table(rows)
	d.Paragraphs(s.Notes...)
}

// detail adds a detail's views, its bar list and its notes. The first view of all sets the scale of a DXF's letters.
func (d *drawing) detail(s *report.Sheet, detail *report.Detail) {
	views := Views(s)
	for i, view := range views {
		view.Caption(detail.Views[i].Title)
	}
	if d.FeetPerPixel == 0 {
		d.FeetPerPixel = views[0].FeetPerPixel
	}
	d.Below(views, func(view *sketch.Picture) float64 {
		if d.format == DXF {
			return view.FeetPerPixel / d.FeetPerPixel
		}
		return 1
	})
	if detail.Bars != nil {
		d.Table(detail.Bars)
	}
	if len(detail.Quantities) > 0 {
		d.Paragraphs(detail.Takeoff())
	}
	d.Paragraphs(detail.Notes...)
}

func (d *drawing) finish(w io.Writer, conditions report.Conditions, unchecked string) error {
	d.Heading("Conditions")
	for _, line := range conditions.Lines() {
		d.Paragraphs(line.String())
	}
	if unchecked != "" {
		d.Paragraphs("Not checked: " + unchecked)
	}
	d.Paragraphs(d.from.SpecNotes...)
	d.Paragraphs(d.model.Caution, report.Review, "Made with designtab "+d.from.Program+".")
	if d.format == DXF {
		return d.WriteDXF(w, d.from.Units)
	}
	return d.WriteSVG(w, d.model.Title)
}
