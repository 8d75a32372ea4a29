package sketch

import (
	"math"
	"slices"

	"github.com/designtab/designtab/engine/calc"
)

// A Room is the space for a figure, in pixels.
type Room struct {
	Width, Height float64 // of the box that its shapes fit in; the dimensions and callouts stand outside it
	Narrowest     float64 // to which the whole picture is padded
}

// RoomFor returns the room in which a view of a detail is good to read: a square, or more for a long one such as a fence.
func RoomFor(f calc.Figure) Room {
	const side, longest, longBeyond = 230, 430, 1.2
	c := newCanvas(f, Room{Width: side, Height: side})
	if c.width > longBeyond*c.height || c.width*c.FeetPerPixel > 8 {
		return Room{Width: longest, Height: 1.2 * side}
	}
	return Room{Width: side, Height: side}
}

// A Labeler says what to write on a figure. What it gives no words is left out.
type Labeler struct {
	Dimension func(calc.Dimension) Label
	Callout   func(calc.Callout) string
}

// A Label is a symbol, which may be empty, and the words that follow it.
type Label struct{ Symbol, Words string }

// Draw draws a figure as large as its room allows.
func Draw(f calc.Figure, labels Labeler, room Room) *Picture {
	c := newCanvas(f, room)
	for i, s := range f.Shapes {
		c.shape(s, f.Shapes[i+1:])
	}
	for _, r := range f.Rods {
		c.rod(r)
	}
	for _, s := range f.Shapes {
		c.label(s)
	}
	c.dimensions(labels.Dimension)
	c.callouts(labels.Callout)
	pad := max(0, room.Narrowest-c.across.length()) / 2
	c.across = span{c.across.from - pad, c.across.to + pad}
	return &c.Picture
}

// A canvas maps a figure's feet to the pixels of a picture.
type canvas struct {
	Picture
	figure           calc.Figure
	left, top, scale float64
	width, height    float64                  // of the shapes
	lanes            [calc.Above + 1][][]span // on each side, what the dimensions take up at each distance
}

func newCanvas(f calc.Figure, room Room) *canvas {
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
	c.left, c.top, c.scale = xs.from, ys.to, min(room.Width/max(xs.length(), least), room.Height/max(ys.length(), least))
	c.width, c.height, c.FeetPerPixel = c.x(xs.to), c.y(ys.from), 1/c.scale
	return c
}

func (c *canvas) x(feet float64) float64 { return (feet - c.left) * c.scale }
func (c *canvas) y(feet float64) float64 { return (c.top - feet) * c.scale }

// box returns the top left corner of a shape and its size, in pixels.
func (c *canvas) box(s calc.Shape) (x, y, w, h float64) {
	return c.x(s.X), c.y(s.Y + s.Height), s.Width * c.scale, s.Height * c.scale
}

// shape draws a shape, over which some others will be drawn.
func (c *canvas) shape(s calc.Shape, later []calc.Shape) {
	const facets = 48 // of an ellipse
	x, y, w, h := c.box(s)
	outline := stroke{pen: materials[s.Material], closed: true}
	switch {
	case !s.Round:
		outline.path = []point{{x, y}, {x + w, y}, {x + w, y + h}, {x, y + h}}
	case w == h:
		outline.path, outline.radius = []point{{x + w/2, y + h/2}}, w/2
	default:
		for i := range facets {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / facets)
			outline.path = append(outline.path, point{x + w/2*(1+cos), y + h/2*(1+sin)})
		}
	}
	c.draw(outline)
	buries := func(o calc.Shape) bool {
		return o.Material == calc.Soil && o.Y+o.Height > s.Y+s.Height && o.Y < s.Y+s.Height
	}
	if s.Material == calc.Soil { // its surface, as far as no more soil lies on it
		end := x + w
		if i := slices.IndexFunc(later, buries); i >= 0 {
			end = c.x(later[i].X)
		}
		c.line(groundLine, point{x, y}, point{end, y})
	}
	if s.Material == calc.Water { // a water table is a line with a triangle that points down at it
		c.line(waterLine, point{x, y}, point{x + w, y})
		c.draw(stroke{pen: waterLine, path: []point{{x + 7, y}, {x + 3, y - 7}, {x + 11, y - 7}}, closed: true})
	}
}

func (c *canvas) rod(r calc.Rod) {
	s := stroke{pen: materials[r.Material]}
	for _, p := range r.Path {
		s.path = append(s.path, point{c.x(p.X), c.y(p.Y)})
	}
	if len(s.path) == 1 {
		s.radius = r.Thickness * c.scale / 2
	} else {
		s.width = r.Thickness * c.scale
	}
	c.draw(s)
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
	c.write(text{pen: note, Label: Label{Words: s.Label}, at: point{x + 2, baseline}, size: size})
}

// callouts writes the callouts in a column to the right, in the order of their points, each as near its own as there is room.
func (c *canvas) callouts(wordsOf func(calc.Callout) string) {
	const widest = 20 // letters
	all := slices.Clone(c.figure.Callouts)
	slices.SortStableFunc(all, func(a, b calc.Callout) int { return int(c.y(a.At.Y) - c.y(b.At.Y)) })
	x, free := c.across.to+14, math.Inf(-1)
	for _, callout := range all {
		if wordsOf == nil || wordsOf(callout) == "" {
			continue
		}
		at := point{c.x(callout.At.X), c.y(callout.At.Y)}
		y := max(free, at.y-lineHeight)
		c.line(leader, at, point{x - 8, y}, point{x - 2, y})
		c.draw(stroke{pen: pen{leader.layer, `fill="#222"`}, path: []point{at}, radius: 1.2})
		for _, line := range wrap(wordsOf(callout), widest) {
			c.write(text{pen: pen{layer: leader.layer}, Label: Label{Words: line}, at: point{x, y + 4}, size: LetterSize})
			y += LetterSize + 1
		}
		free = y + 8
	}
}
