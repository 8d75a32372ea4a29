package serve

import (
	"cmp"
	"context"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/internal/drawing"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/sketch"
)

// An answer is what the page of one design shows of its calculation sheet.
type answer struct {
	*report.Sheet
	Warnings        []string
	Sketches, Views []view // of the site, and of the detail
	offers
	View string // the address of the whole sheet

	Save, Tables string // the addresses that make a spec of the case

	IsHeld  bool   // the whole design is given
	Hold    string // the address of the case with its design held, if any of that is solved
	Release string // the address of the case with its design solved, if any of that is given
	Instead string // the design that passes, where a given one fails

	taken []string // by input, the value that one which is left out was solved for or implied
}

// A view is a picture at the size for which its letters were made.
type view struct {
	Title string
	SVG   template.HTML
}

func newView(p *sketch.Picture, title string) view {
	width, height := p.Size()
	sized := fmt.Sprintf(`<svg width="%.0f" viewBox="0 0 %.0[1]f %.0f">%s</svg>`, width, height, p.SVG(title))
	return view{Title: title, SVG: template.HTML(sized)}
}

// offers are the links to one case's files, or to those of a package.
type offers struct{ Sheets, Drawings []download }

func (o *offers) offer(format export.SheetFormat, name, link string) {
	file := download{Label: strings.TrimSuffix(format.Label, " drawing"), Name: name + format.Endings[0], Link: link}
	if format.Drawing {
		o.Drawings = append(o.Drawings, file)
	} else {
		o.Sheets = append(o.Sheets, file)
	}
}

func (s *Server) answer(ctx context.Context, c designCase) (*answer, error) {
	solved, sheet, warnings, err := s.solve(ctx, c)
	if err != nil {
		return nil, err
	}
	a := &answer{Sheet: sheet, Warnings: warnings, View: c.page("/sheet/html") + "&" + viewParameter}
	slices.SortStableFunc(sheet.Checks, func(a, b report.Check) int { return urgency(b) - urgency(a) })
	a.Save, a.Tables = c.page("/save"), c.page("/tables")
	for _, figure := range sheet.Figures {
		room := sketch.Room{Width: 250, Height: 210, Narrowest: min(sketch.LetterWidth*float64(len(figure.Title)), 200)}
		picture := sketch.Draw(figure, sketch.Valued(sheet.Length, sheet.Measured), room)
		a.Sketches = append(a.Sketches, newView(picture, figure.Title))
	}
	if sheet.Detail != nil {
		for i, picture := range drawing.Views(sheet) {
			a.Views = append(a.Views, newView(picture, sheet.Detail.Views[i].Title))
		}
	}
	for _, format := range s.formats {
		if !format.Drawing || sheet.Detail != nil {
			a.offer(format, c.model.Name, c.page("/sheet/"+format.Name))
		}
	}
	a.addDesign(c, solved)
	if a.Release != "" && a.Status == engine.Fails {
		if _, free, _, err := s.solve(ctx, released(c, solved)); err == nil && free.Status == engine.OK {
			a.Instead = free.Conclusion
		}
	}
	return a, nil
}

// urgency puts the checks that fail before those of strength, and those before the rules of geometry.
func urgency(c report.Check) int {
	switch {
	case !c.Passes:
		return 2
	case !c.Limit:
		return 1
	}
	return 0
}

// Lines returns the conditions of the case. They are no promise unless its design passes.
func (a *answer) Lines() []report.Line {
	lines := a.Conditions.Lines()
	if a.Status != engine.OK && a.Conditions.Site != nil {
		lines[0].Label = "Checked for:"
	}
	return lines
}

func (s *Server) solve(ctx context.Context, c designCase) (_ *engine.Case, _ *report.Sheet, warnings []string, err error) {
	only, err := c.spec(ctx)
	if err != nil {
		return nil, nil, nil, err
	}
	solved, err := only.Case()
	if err != nil {
		return nil, nil, nil, err
	}
	sheet, err := report.NewSheet(solved, report.Origin{Units: c.system, Program: s.opt.Version})
	return solved, sheet, slices.Concat(only.Warnings, only.Cautions), err
}

// addDesign adds the links that hold and release the design of a solved case, and the values that it took.
func (a *answer) addDesign(c designCase, solved *engine.Case) {
	design := solved.Design(nil)
	a.taken = make([]string, len(c.inputs))
	for i, in := range c.inputs {
		v := solved.Used(i)
		if a.Status == engine.OK && design[i].Known {
			v = design[i]
		}
		if c.texts[i] == "" && in.Default == "" && in.Choices() == nil && v.Known {
			a.taken[i] = units.Readable(in.Unit.Of(v.Num).In(c.system).Value)
		}
	}
	with := held(c, design)
	a.IsHeld = slices.Equal(with.texts, c.texts)
	if a.Status == engine.OK && !a.IsHeld {
		a.Hold = with.page("")
	}
	if without := released(c, solved); !slices.Equal(without.texts, c.texts) {
		a.Release = without.page("")
	}
}

// held returns a case with a design given, so that it is checked and not solved.
func held(c designCase, design engine.Design) designCase {
	c.texts = slices.Clone(c.texts)
	for i, v := range design {
		if v.Known {
			c.texts[i] = cmp.Or(c.texts[i], c.inputs[i].Argument(v))
		}
	}
	return c
}

// released returns a case with its design left to be solved.
func released(c designCase, solved *engine.Case) designCase {
	c.texts = slices.Clone(c.texts)
	for _, i := range solved.Variables() {
		if in := c.inputs[i]; !in.Required && in.Default == "" {
			c.texts[i] = ""
		}
	}
	return c
}

// offeredFormats returns the formats of a sheet that have a label, and that this machine can write.
func offeredFormats() []export.SheetFormat {
	return slices.DeleteFunc(export.SheetFormats(), func(f export.SheetFormat) bool { return f.Label == "" || f.Check() != nil })
}
