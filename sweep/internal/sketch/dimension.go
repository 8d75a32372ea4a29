package sketch

import (
	"fmt"
	"html"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

const laneGap = 19 // pixels between lines of dimensions

// A Label is what is written on a dimension: a symbol, which may be empty, and the words that follow it.
type Label struct{ Symbol, Words string }

// A Labeler says what to write on each dimension.
type Labeler func(calc.Dimension) Label

// Valued labels each dimension with its symbol, and with its length as that function writes it.
func Valued(length func(units.Quantity) string) Labeler {
	return func(d calc.Dimension) Label {
		return Label{d.Symbol, " = " + length(d.Unit.Of(math.Abs(d.To-d.From)*units.Ft.Factor(d.Unit)))}
	}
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
func (c *canvas) dimensions(labelOf Labeler) {
	var all []dimension
	for _, d := range c.figure.Dimensions {
		if d.From != d.To {
			all = append(all, c.measure(d, labelOf(d)))
		}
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
	half := LetterWidth * float64(1+utf8.RuneCountInString(l.Symbol+l.Words)) / 2 // with a letter of space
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
	baseline, turn := at-5, ""
	if at > 0 {
		baseline = at + LetterSize + 2
	}
	if depth := (span{baseline - LetterSize, baseline + 4}); Upright(d.Side) {
		turn = ` transform="rotate(-90)"`
		c.across.include(depth)
		c.down.include(span{-room.to - 3, -room.from + 3})
	} else {
		c.across.include(room)
		c.down.include(depth)
	}
	from, to := d.line.from, d.line.to
	fmt.Fprintf(c, `<g%s><path d="M%.1f %.1fV%.1fM%.1f %.1fV%.1f" stroke="#6c7683" stroke-width=".5"/>`,
		turn, from, at, c.edge(d.Side, d.From, at), to, at, c.edge(d.Side, d.To, at))
	fmt.Fprintf(c, `<path d="M%.1f %.1fH%.1fm-3 3l6 -6M%.1[1]f %.1[2]fm-3 3l6 -6" fill="none" stroke="#1f3552"/>`,
		from, at, to)
	c.centerline(d.Side, d.From)
	c.centerline(d.Side, d.To)
	base, subscript := calc.SplitSymbol(d.label.Symbol)
	fmt.Fprintf(c, `<text x="%.1f" y="%.1f">%s<tspan font-size="8.5" baseline-shift="-1.5">%s</tspan>%s</text></g>`,
		d.text.middle(), baseline, html.EscapeString(base), html.EscapeString(subscript), html.EscapeString(d.label.Words))
}

// centerline draws the axis of a shape whose middle a level dimension measures to, as a spacing does to a post's.
func (c *canvas) centerline(side calc.Side, feet float64) {
	centered := func(s calc.Shape) bool { return s.Material != calc.Soil && math.Abs(s.X+s.Width/2-feet) < 1e-6 }
	if !Upright(side) && slices.ContainsFunc(c.figure.Shapes, centered) {
		fmt.Fprintf(c, `<path d="M%.1f -3V%.1f" stroke="#1f3552" stroke-width=".6" stroke-dasharray="9 2 2 2"/>`,
			c.x(feet), c.height)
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
// that has an edge at the coordinate measured.
func (c *canvas) edge(side calc.Side, feet, at float64) float64 {
	end, nearest := at, math.Inf(1)
	for _, s := range c.figure.Shapes {
		x, y, w, h := c.box(s)
		edges, ends := span{s.X, s.X + s.Width}, [...]float64{y, y + h}
		if Upright(side) {
			edges, ends = span{s.Y, s.Y + s.Height}, [...]float64{x, x + w}
		}
		for _, e := range ends {
			if min(math.Abs(edges.from-feet), math.Abs(edges.to-feet)) < 1e-6 && math.Abs(e-at) < nearest {
				end, nearest = e, math.Abs(e-at)
			}
		}
	}
	return end
}
