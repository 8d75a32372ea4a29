package catalog

import (
	"bytes"
	"fmt"
	"html/template"
	"image/color"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/table"
)

// draw returns one plot as inline SVG. Its legend is left to the page, where it can wrap.
func (scales chartScales) draw(c *chartSet, one table.Plot) (template.HTML, error) {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = c.XLabel, c.YLabel
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font.Variant, axis.Label.TextStyle.Font.Size = "Sans", 10
		axis.Tick.Label.Font.Variant, axis.Tick.Label.Font.Size = "Sans", 9
		axis.Tick.Marker, axis.Tick.Length, axis.Padding = roundTicks{}, 3, 0
		axis.Label.Padding = 3
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 225}, color.Gray{Y: 225}
	p.Add(grid)
	for _, series := range one.Series {
		for _, run := range runs(one.X, series) {
			line, points, err := plotter.NewLinePoints(run)
			if err != nil {
				return "", err
			}
			pen := report.PenOf(slices.Index(c.Series, series.Name))
			line.Color, line.Width = rgb(pen.Color), 1.2
			points.GlyphStyle = draw.GlyphStyle{Color: line.Color, Radius: 2.4, Shape: marker(pen.Marker)}
			p.Add(line, points)
		}
	}
	p.X.Min, p.X.Max = scales.x[c.XLabel].padded(0.03)
	p.Y.Min, p.Y.Max = scales.y[c.YLabel].padded(0.06)

	canvas := vgsvg.New(vg.Length(c.plotWidth), vg.Length(c.plotHeight))
	p.Draw(draw.New(canvas))
	var svg bytes.Buffer
	if _, err := canvas.WriteTo(&svg); err != nil {
		return "", err
	}
	return c.inline(svg.String()), nil
}

var svgStart = regexp.MustCompile(`(?s)^.*?<svg[^>]*>`)

// inline makes an SVG file into an element of a page that scales with it. The library has escaped its text.
func (c *chartSet) inline(svg string) template.HTML {
	start := fmt.Sprintf(`<svg viewBox="0 0 %d %d" width="%[1]d" role="img" aria-label="%[3]s">`,
		c.plotWidth, c.plotHeight, template.HTMLEscapeString(c.YLabel+" against "+c.XLabel))
	svg = strings.ReplaceAll(svg, "font-contentsEntry:Liberation Sans", "font-contentsEntry:Arial,Liberation Sans,sans-serif")
	return template.HTML(start + svg[svgStart.FindStringIndex(svg)[1]:])
}

// runs splits a series at its gaps, so that no line is drawn across a case without a design.
func runs(xs []float64, series table.Series) []plotter.XYs {
	var all []plotter.XYs
	joined := false
	for i, x := range xs {
		y, ok := series.Y(i)
		if ok && !joined {
			all = append(all, nil)
		}
		joined = ok
		if ok {
			all[len(all)-1] = append(all[len(all)-1], plotter.XY{X: x, Y: y})
		}
	}
	return all
}

func rgb(hex string) color.Color {
	v, _ := strconv.ParseUint(hex, 16, 32) // the pens' colors are well formed
	return color.RGBA{R: uint8(v >> 16), G: uint8(v >> 8), B: uint8(v), A: 255}
}

// A marker is a glyph of a report.Pen.
type marker int

// outline returns the marker's corners on a circle of radius 1, and none for the circle itself.
func (m marker) outline() [][2]vg.Length {
	return [...][][2]vg.Length{
		nil,
		{{-.9, -.9}, {.9, -.9}, {.9, .9}, {-.9, .9}},
		{{-1.1, -.9}, {1.1, -.9}, {0, 1.2}},
		{{-1.2, 0}, {0, -1.2}, {1.2, 0}, {0, 1.2}},
	}[m]
}

func (m marker) DrawGlyph(c *draw.Canvas, style draw.GlyphStyle, at vg.Point) {
	if m.outline() == nil {
		draw.CircleGlyph{}.DrawGlyph(c, style, at)
		return
	}
	var corners []vg.Point
	for _, corner := range m.outline() {
		corners = append(corners, vg.Point{X: at.X + corner[0]*style.Radius, Y: at.Y + corner[1]*style.Radius})
	}
	c.FillPolygon(style.Color, corners)
}

// legendSign returns the legend's sign for line n.
func legendSign(n int) template.HTML {
	pen := report.PenOf(n)
	shape := `<circle r="1"/>`
	if corners := marker(pen.Marker).outline(); corners != nil {
		shape = `<polygon points="`
		for _, corner := range corners {
			shape += fmt.Sprintf("%g,%g ", corner[0], -corner[1])
		}
		shape += `"/>`
	}
	return template.HTML(fmt.Sprintf(`<svg width="22" height="9" viewBox="-3.2 -1.3 6.4 2.6" fill="#%s">`+
		`<rect x="-3.2" y="-.2" width="6.4" height=".4"/>%s</svg>`, pen.Color, shape))
}

// roundTicks marks an axis at multiples of 1, 2 or 5 times a power of ten.
type roundTicks struct{}

func (roundTicks) Ticks(least, most float64) (ticks []plot.Tick) {
	const mostTicks = 7
	step := math.Pow10(int(math.Floor(math.Log10((most - least) / mostTicks))))
	for _, factor := range []float64{2, 2.5, 2} {
		if (most-least)/step > mostTicks {
			step *= factor
		}
	}
	steps := search.Multiples(least, most, step)
	for i := range min(steps.N, 2*mostTicks) {
		ticks = append(ticks, plot.Tick{Value: steps.At(i), Label: units.Readable(math.Round(steps.At(i)/step) * step)})
	}
	return ticks
}
