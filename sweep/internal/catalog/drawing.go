package catalog

import (
	"cmp"
	"html/template"
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/sketch"
	"github.com/designtab/designtab/sweep/table"
)

// A view is one of the model's figures, with names on its dimensions in place of values.
type view struct {
	Title string
	SVG   template.HTML
	Width float64 // in print, in pixels
}

// drawingOf returns the drawing that says what the tables' numbers measure: the figure of a typical design that has
// the most of them, and a second view only if it has others.
func drawingOf(r *report.Report, shown terms) (views []view) {
	const mostViews, shapesHeight, narrowest = 2, 200, 150
	shapesWidth := [...]float64{1: 320, 2: 135} // by the number of views
	sheet := typicalSheet(r)
	drawn := map[string]bool{}
	gain := func(f calc.Figure) (n int) {
		for _, d := range f.Dimensions {
			if shown.measure(d.Symbol) && !drawn[d.Symbol] {
				n++
			}
		}
		return n
	}
	var figures []calc.Figure
	for sheet.Figures != nil && len(figures) < mostViews {
		f := slices.MaxFunc(sheet.Figures, func(a, b calc.Figure) int { return gain(a) - gain(b) })
		if figures != nil && gain(f) == 0 {
			break
		}
		f.Dimensions = slices.DeleteFunc(slices.Clone(f.Dimensions), func(d calc.Dimension) bool {
			return drawn[d.Symbol] || dimensionName(r, sheet, d.Symbol) == ""
		})
		for _, d := range f.Dimensions {
			drawn[d.Symbol] = true
		}
		f.Shapes = plainShapes(f)
		figures = append(figures, f)
	}
	for _, f := range figures {
		named := func(d calc.Dimension) sketch.Label { return sketch.Label{Words: dimensionName(r, sheet, d.Symbol)} }
		room := sketch.Room{Width: shapesWidth[len(figures)], Height: shapesHeight, Narrowest: narrowest}
		views = append(views, newView(f, sketch.Labeler{Dimension: named}, room))
	}
	return views
}

func newView(f calc.Figure, labels sketch.Labeler, room sketch.Room) view {
	picture := sketch.Draw(f, labels, room)
	width, _ := picture.Size()
	return view{f.Title, picture.SVG(f.Title), math.Ceil(width)}
}

// A typicalDetail is the detail of one design, lettered with the names that the tables and the conditions use.
type typicalDetail struct {
	Views    []view
	ByOthers string
}

func typicalDetailOf(r *report.Report) *typicalDetail {
	sheet := typicalSheet(r)
	if sheet.Detail == nil {
		return nil
	}
	named := func(d calc.Dimension) sketch.Label {
		if d.Spaces > 1 {
			return sketch.Label{Words: "Equal spaces"}
		}
		return sketch.Label{Words: when(d.Symbol != "", dimensionName(r, &calc.Sheet{}, d.Symbol))} // only what a spec can name
	}
	labels := sketch.Labeler{Dimension: named, Callout: func(c calc.Callout) string { return c.Name }}
	d := &typicalDetail{ByOthers: report.ByOthers(sheet.Detail)}
	for _, f := range sheet.Detail.Views {
		room := sketch.RoomFor(f)
		d.Views = append(d.Views, newView(f, labels, sketch.Room{Width: 0.55 * room.Width, Height: 0.6 * room.Height}))
	}
	return d
}

// plainShapes returns a figure's shapes without what belongs to one site alone: their labels, and any water table
// that no dimension measures to.
func plainShapes(f calc.Figure) (shapes []calc.Shape) {
	for _, s := range f.Shapes {
		measured := slices.ContainsFunc(f.Dimensions, func(d calc.Dimension) bool {
			return sketch.Upright(d.Side) && math.Abs(min(d.From, d.To)-s.Y-s.Height) < 1e-6
		})
		s.Label = ""
		if s.Material != calc.Water || measured {
			shapes = append(shapes, s)
		}
	}
	return shapes
}

// typicalSheet returns the calculation of a design from the middle of the first table that has any. Without one
// the sheet is empty.
func typicalSheet(r *report.Report) *calc.Sheet {
	var sheet calc.Sheet
	for _, t := range r.Tables {
		if designs := designsOf(t); designs != nil {
			if c, err := r.Grid.Case(designs[len(designs)/2].At[:len(r.Grid.Axes)]); err == nil {
				_, _ = c.Solve(&sheet) // it has been solved once, and at worst there is no drawing
			}
			break
		}
	}
	return &sheet
}

func designsOf(t *table.Table) (designs []*table.Record) {
	for _, panel := range t.Panels {
		for _, row := range panel.Rows {
			for _, c := range row.Cells {
				if c.Case != nil && c.Case.Status == engine.OK {
					designs = append(designs, c.Case)
				}
			}
		}
	}
	return designs
}

// dimensionName returns the label of the output or input with a symbol, and an input's value if the spec fixes it.
// A symbol of the calculation alone is named by its step, if that is short.
func dimensionName(r *report.Report, sheet *calc.Sheet, symbol string) string {
	const longestStep = 24
	g := r.Grid
	if o := slices.IndexFunc(g.Outputs, func(out engine.Output) bool { return out.Symbol == symbol }); o >= 0 {
		return g.Outputs[o].Label
	}
	if i := slices.IndexFunc(g.Inputs, func(in engine.Input) bool { return in.Symbol == symbol }); i >= 0 {
		value := r.Notation.Input(i, g.Constant(i))
		return g.Inputs[i].Label + when(value != "", ", "+value)
	}
	name := ""
	for _, line := range sheet.Lines {
		if line.Kind == calc.Step && line.Symbol == symbol {
			name = cmp.Or(name, line.Text)
		}
	}
	return when(len(name) <= longestStep, name)
}
