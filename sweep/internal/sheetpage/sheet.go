// Package sheetpage writes a calculation sheet, or a package of them, as one HTML file with sketches and typeset formulas.
package sheetpage

import (
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"math"
	"strings"

	"github.com/designtab/designtab/sweep/internal/drawing"
	"github.com/designtab/designtab/sweep/internal/mathml"
	"github.com/designtab/designtab/sweep/internal/page"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/sketch"
)

var (
	//go:embed sheet.html
	sheetTemplate string
	//go:embed sheet.css
	sheetStyle string
	//go:embed package.html
	packageTemplate string
)

// Sheet writes a calculation sheet.
func Sheet(w io.Writer, s *report.Sheet) error {
	return page.Render(w, calculation("sheet", page.Heads("", job(s.Origin, s.Model.Title), s.Name())), s)
}

// Package writes a cover, a schedule and the sheets that it lists. Each sheet's pages have its name at their head.
func Package(w io.Writer, p *report.Package) error {
	var heads strings.Builder
	left := job(p.Origin, p.Model.Title)
	heads.WriteString(page.Heads("", left, "Calculation package"))
	for _, s := range p.Sheets {
		fmt.Fprintf(&heads, "#sheet-%d { page: sheet-%[1]d; }\n", s.Number)
		heads.WriteString(page.Heads(fmt.Sprint("sheet-", s.Number), left, s.Name()))
	}
	return page.Render(w, calculation("package", heads.String()), p)
}

// A Part is a document of its own, which starts on a new page of a printed package.
type Part struct {
	Name  string
	Write func(io.Writer) error
}

// Parts returns a package's front and each of its sheets. They leave their pages' numbers to whoever joins them.
func Parts(p *report.Package) []Part {
	heads := func(name string) string {
		return page.Heads("", job(p.Origin, p.Model.Title), name) + "@page { @bottom-right { content: none; } }\n"
	}
	parts := []Part{{"Cover and schedule", func(w io.Writer) error {
		return page.Render(w, calculation("front alone", heads("Calculation package")), p)
	}}}
	for _, s := range p.Sheets {
		parts = append(parts, Part{s.Name(), func(w io.Writer) error { return page.Render(w, calculation("sheet", heads(s.Name())), s) }})
	}
	return parts
}

// job returns what the head of a page calls the project.
func job(from report.Origin, model string) string {
	if from.Project.Name == "" && from.Producer == "" {
		from.Project.Name = cmp.Or(from.Title, model)
	}
	return from.Job()
}

func calculation(name, heads string) page.Document {
	funcs := template.FuncMap{
		"sheetTitle": sheetTitle, "coverTitle": coverTitle, "sketches": sketches, "detailViews": detailViews, "equation": equation,
		"carriedTitle": func() string { return report.CarriedTitle },
		"symbol":       mathml.Style{}.Symbol,
		"inline":       mathml.Style{Level: true}.Formula,
		"status":       func(s fmt.Stringer) string { return strings.ToUpper(strings.ReplaceAll(s.String(), "-", " ")) },
	}
	return page.Document{Name: name, Template: sheetTemplate + packageTemplate, Style: sheetStyle + heads, Funcs: funcs}
}

func sheetTitle(s *report.Sheet) page.TitleBlock {
	b := page.TitleBlock{Letterhead: s.Letterhead, Kind: "Calculation sheet", Title: s.Model.Title, Blanks: true}
	b.Case = s.Title
	if s.Mark != "" {
		b.Case = strings.TrimPrefix(s.Title+" — "+s.Mark, " — ")
	}
	if s.Number > 0 {
		b.Kind, b.Title, b.Case = fmt.Sprint(b.Kind, " ", s.Number), cmp.Or(s.Mark, s.Title, b.Title), s.Model.Title
	}
	return b
}

func coverTitle(p *report.Package) page.TitleBlock {
	b := page.TitleBlock{Letterhead: p.Letterhead, Kind: "Calculation package", Title: p.Model.Title, Blanks: true}
	if p.Title != "" {
		b.Title, b.Case = p.Title, p.Model.Title
	}
	return b
}

// A placedSketch is a figure with its width in ems, at which its letters are as large as those around it.
type placedSketch struct {
	Title string
	SVG   template.HTML
	Width float64
}

func place(p *sketch.Picture, title string) placedSketch {
	width, _ := p.Size()
	return placedSketch{title, p.SVG(title), math.Round(width*10/sketch.LetterSize) / 10}
}

func detailViews(s *report.Sheet) (placed []placedSketch) {
	for i, picture := range drawing.Views(s) {
		placed = append(placed, place(picture, s.Detail.Views[i].Title))
	}
	return placed
}

// sketches returns a sheet's figures at the largest size at which they fit across page one, above its checks.
func sketches(s *report.Sheet) (placed []placedSketch) {
	const pageWidth, smallest, widestTitle = 780, 60, 210 // pixels
	const lettersInLine = 120
	lines := len(s.Checks)
	for _, line := range s.Conditions.Lines() {
		lines += 1 + len(line.Text)/lettersInLine
	}
	size := min(max(140, 355-12*float64(lines)), 260)
	for total := math.Inf(1); total > pageWidth && size > smallest; size *= 0.96 {
		placed, total = nil, 0
		for _, f := range s.Figures {
			room := sketch.Room{Width: size * (1 + 2/float64(len(s.Figures))), Height: size}
			room.Narrowest = min(sketch.LetterWidth*float64(len(f.Title))+20, widestTitle)
			picture := sketch.Draw(f, sketch.Valued(s.Length, s.Measured), room)
			width, _ := picture.Size()
			placed, total = append(placed, place(picture, f.Title)), total+width
		}
	}
	return placed
}
