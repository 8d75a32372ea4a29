package sketch

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

const laneGap = 19 // pixels between lines of dimensions

// Valued labels a figure with its values: lengths as one function writes them, and callouts as another.
func Valued(length func(units.Quantity) string, words func(calc.Line) string) Labeler {
	dimension := func(d calc.Dimension) Label {
		value := length(d.Unit.Of(math.Abs(d.To-d.From) * units.Ft.Factor(d.Unit) / float64(max(1, d.Spaces))))
		if d.Spaces > 1 {
			value = fmt.Sprint(d.Spaces, " at ", value)
		}
		if d.Symbol != "" {
			value = " = " + value
		}
		return Label{d.Symbol, value}
	}
	return Labeler{dimension, func(c calc.Callout) string { return words(c.Text) }}
}

// A dimension is drawn level, and then rotated for the left and the right.
type dimension struct {
	calc.Dimension
	label      Label
	line, text span // in pixels
}

func (d dimension) overhangs() bool { return d.text.length() > d.line.length() }

// dimensions draws each dimension in the nearest lane where it is clear of the others. Those whose text is longer
// than their line come last, so that no extension line crosses that text.
func (c *canvas) dimensions(labelOf func(calc.Dimension) Label) {
	var all []dimension
	for _, d := range c.figure.Dimensions {
		if label := labelOf(d); math.Abs(d.To-d.From) > 1e-9 && label.Words != "" {
			all = append(all, c.measure(d, label))
		}
	}
	if c.figure.Callouts != nil { // in a detail, the parts stand inside the whole
		slices.SortStableFunc(all, func(a, b dimension) int { return cmp.Compare(a.line.length(), b.line.length()) })
		for _, d := range all {
			c.dimension(d.clearOf(all))
		}
		return
	}
	for _, overhanging := range [...]bool{false, true} {
		for _, d := range all {
			if d.overhangs() == overhanging {
				c.dimension(d.clearOf(all))
			}
		}
	}
}

func (c *canvas) measure(d calc.Dimension, l Label) dimension {
	d.From, d.To = min(d.From, d.To), max(d.From, d.To)
	m := dimension{Dimension: d, label: l, line: span{c.x(d.From), c.x(d.To)}}
	if Upright(d.Side) {
		m.line = span{-c.y(d.From), -c.y(d.To)}
	}
	half := l.length() / 2
	m.text = span{m.line.middle() - half, m.line.middle() + half}
	return m
}

// clearOf slides a long text to one end of its line, if that takes it off the other dimensions of its side.
func (d dimension) clearOf(all []dimension) dimension {
	n := d.text.length()
	for _, text := range [...]span{d.text, {d.line.from, d.line.from + n}, {d.line.to - n, d.line.to}} {
		crosses := func(o dimension) bool { return o.Side == d.Side && o.line != d.line && o.line.overlaps(text) }
		if d.overhangs() && !slices.ContainsFunc(all, crosses) {
			d.text = text
			break
		}
	}
	return d
}

// dimension draws a line with its ticks and extension lines, and its text on the side away from the figure.
func (c *canvas) dimension(d dimension) {
	room := d.line
	room.include(d.text)
	out := 8 + laneGap*float64(c.lane(d.Side, room))
	at := [...]float64{calc.Left: -out, calc.Above: -out, calc.Right: c.width + out, calc.Below: c.height + out}[d.Side]
	baseline := at - 5
	if at > 0 {
		baseline = at + LetterSize + 2
	}
	place := func(along, out float64) point {
		if Upright(d.Side) {
			return point{out, -along}
		}
		return point{along, out}
	}
	c.line(dimensionLine, place(d.line.from, at), place(d.line.to, at))
	for _, end := range [...]struct{ pixels, feet float64 }{{d.line.from, d.From}, {d.line.to, d.To}} {
		c.line(extensionLine, place(end.pixels, at), place(end.pixels, c.edge(d.Side, end.feet, at)))
		c.line(dimensionLine, place(end.pixels-3, at+3), place(end.pixels+3, at-3))
		c.centerline(d.Side, end.feet)
	}
	c.write(text{pen: pen{layer: dimensions}, Label: d.label, at: place(d.text.middle(), baseline), anchor: 0.5, size: LetterSize, upright: Upright(d.Side)})
}

// centerline draws the axis of a shape whose middle a level dimension measures to, as a spacing does to a post's.
func (c *canvas) centerline(side calc.Side, feet float64) {
	centered := func(s calc.Shape) bool { return s.Material != calc.Soil && math.Abs(s.X+s.Width/2-feet) < 1e-6 }
	drawn := func(s stroke) bool { return s.pen == centerline && s.path[0].x == c.x(feet) }
	if !Upright(side) && slices.ContainsFunc(c.figure.Shapes, centered) && !slices.ContainsFunc(c.strokes, drawn) {
		c.line(centerline, point{c.x(feet), -3}, point{c.x(feet), c.height})
	}
}

// Upright reports whether the dimensions on a side run up and down.
func Upright(side calc.Side) bool { return side == calc.Left || side == calc.Right }

// lane takes up some room in the first lane of a side that has it free, and returns that lane.
func (c *canvas) lane(side calc.Side, room span) int {
	lane := slices.IndexFunc(c.lanes[side], func(taken []span) bool { return !slices.ContainsFunc(taken, room.overlaps) })
	if lane < 0 {
		lane, c.lanes[side] = len(c.lanes[side]), append(c.lanes[side], nil)
	}
	c.lanes[side][lane] = append(c.lanes[side][lane], room)
	return lane
}

// edge returns where the extension line ends that starts from a dimension line at a distance: at the nearest shape
// that has an edge at the coordinate measured, or the nearest rod that reaches it.
func (c *canvas) edge(side calc.Side, feet, at float64) float64 {
	end, nearest := at, math.Inf(1)
	try := func(p calc.Point, within float64) {
		measured, pixels := p.X, c.y(p.Y)
		if Upright(side) {
			measured, pixels = p.Y, c.x(p.X)
		}
		if math.Abs(measured-feet) < within+1e-6 && math.Abs(pixels-at) < nearest {
			end, nearest = pixels, math.Abs(pixels-at)
		}
	}
	for _, s := range c.figure.Shapes {
		for _, corner := range [...]calc.Point{{}, {X: 1}, {Y: 1}, {X: 1, Y: 1}} {
			if s.Round { // it touches its box at the middles of the sides
				corner = calc.Point{X: (corner.X + corner.Y) / 2, Y: (corner.Y - corner.X + 1) / 2}
			}
			try(calc.Point{X: s.X + corner.X*s.Width, Y: s.Y + corner.Y*s.Height}, 0)
		}
	}
	for _, r := range c.figure.Rods {
		for _, p := range r.Path {
			try(p, r.Thickness/2)
		}
	}
	return end
}
