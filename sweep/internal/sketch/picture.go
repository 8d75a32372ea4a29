// Package sketch lays out a model's figure, with its dimensions and callouts, as a picture of lines and texts.
// A picture can take in others, with tables and paragraphs, and is written as SVG or as DXF.
package sketch

import (
	"math"
	"unicode/utf8"

	"github.com/designtab/designtab/engine/calc"
)

// A Picture is measured in pixels, and its y runs down. The zero Picture is empty and ready.
type Picture struct {
	strokes      []stroke
	texts        []text
	across, down span

	// FeetPerPixel is the scale of a figure's picture.
	FeetPerPixel float64
}

// The size of a picture's letters, in pixels.
const (
	LetterSize  = 11
	LetterWidth = 5.6
	lineHeight  = 14
)

type point struct{ x, y float64 }

// A stroke is a line through some points, or a circle about one.
type stroke struct {
	pen
	path          []point
	closed        bool
	radius, width float64 // the width is that of a rod
}

type text struct {
	pen
	Label
	at      point   // on its baseline
	anchor  float64 // how much of it lies before that point: 0, 0.5 or 1
	size    float64
	upright bool
}

// A pen is the look of a stroke or a text: its layer in CAD, and its attributes in SVG.
type pen struct {
	layer layer
	svg   string
}

// A layer has a name, and a color and a line type as CAD programs number and name them.
type layer struct {
	name  string
	color int
	line  string
}

const solid, dashed, dashDot = "CONTINUOUS", "DASHED", "CENTER"

var (
	ground     = layer{"GROUND", 32, solid}
	dimensions = layer{"DIMENSIONS", 5, solid}
	tables     = layer{"TABLES", 7, solid}

	groundLine    = pen{ground, `fill="none" stroke="#6b5a36" stroke-width="1.5"`}
	waterLine     = pen{layer{"WATER", 4, solid}, `fill="none" stroke="#1c5f99"`}
	dimensionLine = pen{dimensions, `fill="none" stroke="#1f3552"`}
	extensionLine = pen{dimensions, `fill="none" stroke="#6c7683" stroke-width=".5"`}
	centerline    = pen{layer{"CENTERLINES", 8, dashDot}, `fill="none" stroke="#1f3552" stroke-width=".6" stroke-dasharray="9 2 2 2"`}
	leader        = pen{layer{"CALLOUTS", 7, solid}, `fill="none" stroke="#222" stroke-width=".6"`}
	rule          = pen{tables, `fill="none" stroke="#6c7683" stroke-width=".5"`}
	note          = pen{layer: layer{"NOTES", 7, solid}}
)

const bold = `font-weight="bold"`

// materials are the pens of shapes. One without a layer is only a tint, which CAD leaves out.
var materials = [...]pen{
	calc.Soil:     {svg: `fill="#eee4d0"`},
	calc.Water:    {svg: `fill="#2f7fc1" fill-opacity=".16"`},
	calc.Concrete: {layer{"CONCRETE", 7, solid}, `fill="#d5d8dc" stroke="#333"`},
	calc.Masonry:  {layer{"MASONRY", 30, solid}, `fill="#dcc3ae" stroke="#333"`},
	calc.Steel:    {layer{"REBAR", 1, solid}, `fill="#8c2f1b"`},
	calc.Plastic:  {layer{"PIPE", 8, solid}, `fill="#3d4652" stroke="#111" stroke-width=".5"`},
	calc.Backfill: {layer{"BACKFILL", 32, dashed}, `fill="#dfcb9f" stroke="#6b5a36" stroke-dasharray="4 3"`},
	calc.Fitting:  {layer{"RESTRAINTS", 3, solid}, `fill="#5aa469" stroke="#111" stroke-width=".5"`},
	calc.Geogrid:  {layer{"GEOGRID", 3, solid}, `fill="#3d4652" stroke="#111" stroke-width=".5"`},
	calc.ByOthers: {layer{"BY-OTHERS", 6, dashed}, `fill="#fff" stroke="#333" stroke-dasharray="4 3"`},
}

type span struct{ from, to float64 }

func (s span) length() float64 { return s.to - s.from }

func (s span) middle() float64 { return (s.from + s.to) / 2 }

func (s span) overlaps(other span) bool { return min(s.to, other.to)-max(s.from, other.from) > 1e-6 }

func (s *span) include(other span) { s.from, s.to = min(s.from, other.from), max(s.to, other.to) }

// Size returns the width and the height of all that is drawn.
func (p *Picture) Size() (width, height float64) { return p.across.length(), p.down.length() }

func (p *Picture) draw(s stroke) {
	for _, at := range s.path {
		p.across.include(span{at.x - s.radius - 2, at.x + s.radius + 2})
		p.down.include(span{at.y - s.radius - 2, at.y + s.radius + 2})
	}
	p.strokes = append(p.strokes, s)
}

func (p *Picture) line(pen pen, path ...point) { p.draw(stroke{pen: pen, path: path}) }

func (p *Picture) write(t text) {
	length := t.length() * t.size / LetterSize
	along, up := span{-t.anchor * length, (1 - t.anchor) * length}, span{-t.size, 0.4 * t.size}
	if t.upright {
		along, up = up, span{-along.to, -along.from}
	}
	p.across.include(span{t.at.x + along.from, t.at.x + along.to})
	p.down.include(span{t.at.y + up.from, t.at.y + up.to})
	p.texts = append(p.texts, t)
}

// length returns about how long a label is, with a letter of space.
func (l Label) length() float64 {
	return LetterWidth * float64(1+utf8.RuneCountInString(l.Symbol+l.Words))
}

// Below adds some pictures side by side, under all that is drawn so far, each enlarged as a function says.
func (p *Picture) Below(row []*Picture, enlarge func(*Picture) float64) {
	const gap = 2 * lineHeight
	left, top := 0.0, p.down.to+lineHeight
	for _, other := range row {
		k := enlarge(other)
		place := func(at point) point { return point{left + k*(at.x-other.across.from), top + k*(at.y-other.down.from)} }
		for _, s := range other.strokes {
			path := s.path
			s.path, s.radius, s.width = nil, k*s.radius, k*s.width
			for _, at := range path {
				s.path = append(s.path, place(at))
			}
			p.draw(s)
		}
		for _, t := range other.texts {
			t.at, t.size = place(t.at), k*t.size
			p.write(t)
		}
		left += k*other.across.length() + gap*math.Max(1, k)
	}
}
