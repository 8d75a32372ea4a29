// Package sketch draws a model's figure, with its dimensions, as SVG for a page.
package sketch

import (
	"fmt"
	"html/template"
	"strings"

	"github.com/designtab/designtab/engine/calc"
)

// A Drawing is a figure as an SVG element, with its size in pixels.
type Drawing struct {
	SVG           template.HTML
	Width, Height float64
}

// A Room is the space for a drawing, in pixels.
type Room struct {
	Width, Height float64 // of the box that its shapes fit in; the dimensions stand outside it
	Narrowest     float64 // to which the whole drawing is padded
}

// Draw draws a figure as large as its room allows.
func Draw(f calc.Figure, labelOf Labeler, room Room) Drawing {
	c := newCanvas(f, labelOf, room.Width, room.Height)
	pad := max(0, room.Narrowest-c.across.length()) / 2
	across := span{c.across.from - pad, c.across.to + pad}
	svg := fmt.Sprintf(
		`<svg viewBox="%.0f %.0f %.0f %.0f" role="img" aria-label="%s" font-size="%d" text-anchor="middle">%s</svg>`,
		across.from, c.down.from, across.length(), c.down.length(), template.HTMLEscapeString(f.Title), LetterSize, c.String())
	return Drawing{template.HTML(svg), across.length(), c.down.length()}
}

// A canvas maps a figure's feet to the pixels of an SVG, whose y runs down.
type canvas struct {
	strings.Builder
	figure           calc.Figure
	left, top, scale float64
	width, height    float64                  // of the shapes
	across, down     span                     // of all that is drawn
	lanes            [calc.Above + 1][][]span // on each side, what the dimensions take up at each distance
}

type span struct{ from, to float64 }

func (s span) length() float64 { return s.to - s.from }

func (s span) middle() float64 { return (s.from + s.to) / 2 }

func (s span) overlaps(other span) bool { return min(s.to, other.to)-max(s.from, other.from) > 1e-6 }

func (s *span) include(other span) { s.from, s.to = min(s.from, other.from), max(s.to, other.to) }

// The size of a drawing's letters, in pixels.
const (
	LetterSize  = 11
	LetterWidth = 5.6
)

// newCanvas draws a figure whose shapes fit in a box of so many pixels.
func newCanvas(f calc.Figure, labelOf Labeler, width, height float64) *canvas {
	c := &canvas{figure: f}
	var xs, ys span
	for i, s := range f.Shapes {
		x, y := span{s.X, s.X + s.Width}, span{s.Y, s.Y + s.Height}
		if i == 0 {
			xs, ys = x, y
		}
		xs.include(x)
		ys.include(y)
	}
	const least = 1e-6 // feet; it keeps an empty figure finite
	c.left, c.top, c.scale = xs.from, ys.to, min(width/max(xs.length(), least), height/max(ys.length(), least))
	c.width, c.height = c.x(xs.to), c.y(ys.from)
	c.across, c.down = span{-6, c.width + 6}, span{-3, c.height + 4}
	for _, s := range f.Shapes {
		c.shape(s)
	}
	for _, s := range f.Shapes {
		c.label(s)
	}
	c.dimensions(labelOf)
	return c
}

func (c *canvas) x(feet float64) float64 { return (feet - c.left) * c.scale }
func (c *canvas) y(feet float64) float64 { return (c.top - feet) * c.scale }

// box returns the top left corner of a shape and its size, in pixels.
func (c *canvas) box(s calc.Shape) (x, y, w, h float64) {
	return c.x(s.X), c.y(s.Y + s.Height), s.Width * c.scale, s.Height * c.scale
}

func (c *canvas) shape(s calc.Shape) {
	paint := [...]string{
		calc.Soil:     `fill="#eee4d0"`,
		calc.Concrete: `fill="#d5d8dc" stroke="#333"`,
		calc.Masonry:  `fill="#dcc3ae" stroke="#333"`,
		calc.Steel:    `fill="#8c2f1b" stroke="#8c2f1b" stroke-width=".3"`,
		calc.Plastic:  `fill="#3d4652" stroke="#111" stroke-width=".5"`,
		calc.Backfill: `fill="#dfcb9f" stroke="#6b5a36" stroke-dasharray="4 3"`,
		calc.Water:    `fill="#2f7fc1" fill-opacity=".16"`,
	}[s.Material]
	x, y, w, h := c.box(s)
	if s.Round {
		fmt.Fprintf(c, `<ellipse cx="%.1f" cy="%.1f" rx="%.1f" ry="%.1f" %s/>`, x+w/2, y+h/2, w/2, h/2, paint)
	} else {
		fmt.Fprintf(c, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" %s/>`, x, y, w, h, paint)
	}
	if s.Material == calc.Soil {
		fmt.Fprintf(c, `<path d="M%.1f %.1fh%.1f" stroke="#6b5a36" stroke-width="1.5"/>`, x, y, w)
	}
	if s.Material == calc.Water { // a water table is a line with a triangle that points down at it
		fmt.Fprintf(c, `<path d="M%.1f %.1fh%.1fM%.1f %.1fl-4 -7h8z" fill="none" stroke="#1c5f99"/>`, x, y, w, x+7, y)
		c.down.include(span{y - 8, y})
	}
}

// label writes a shape's label inside it, if there is room.
func (c *canvas) label(s calc.Shape) {
	const size = LetterSize - 1
	x, y, w, h := c.box(s)
	length := 4.8 * float64(len([]rune(s.Label)))
	if s.Label == "" || h < size || w < 1.4*length {
		return
	}
	if w > 2*length && w > 200 { // clear of whatever stands at the end of a long shape
		x += w / 5
	}
	baseline := y + h - 3
	if s.Material == calc.Water {
		baseline = y + size
	}
	fmt.Fprintf(c, `<text x="%.1f" y="%.1f" font-size="%d" text-anchor="start">%s</text>`,
		x+2, baseline, size, template.HTMLEscapeString(s.Label))
}
