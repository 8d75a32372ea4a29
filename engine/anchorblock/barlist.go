package anchorblock

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
)

// The bars are placed in inches from the block's center: X across the pipe, Y up, and Z from the passive face to the active.
var (
	acrossPipe = calc.Place{X: 1}
	upward     = calc.Place{Y: 1}
	alongPipe  = calc.Place{Z: 1}
)

// barList places the vertical, the horizontal and the diagonal bars.
func (m *solver) barList(t *trial, c cutting) []calc.Bars {
	bar := m.in.bar
	area, shape := bar.RoundArea(), "Straight"
	if c.hook != concrete.NoHook {
		shape = c.hook.String() + " at each end"
	}
	return []calc.Bars{
		bar.Listed("V", "Vertical", shape, c.vertical, area, m.layer(t, c.hook, &t.vertical, 0)),
		bar.Listed("H", "Horizontal", shape, c.horizontal, area, m.layer(t, c.hook, &t.horizontal, 1)),
		bar.Listed("D", "Diagonal, around the pipe", "Straight", c.diagonal, area, m.diagonals(t, c.diagonal)),
	}
}

// firstBar returns the distance from the pipe's center to that of the nearest bar.
func (m *solver) firstBar() float64 { return m.site.OD/2 + m.in.pipeCover + m.in.bar.Diameter/2 }

// layer places the bars of one direction in each mat. Layer 0, the vertical bars, is nearer the face.
func (m *solver) layer(t *trial, hook concrete.Hook, b *bars, n float64) (paths [][]calc.Place) {
	in := &m.in
	along, across, half := upward, acrossPipe, 6*t.hb-in.cc
	if n == 1 {
		along, across, half = acrossPipe, upward, 6*t.bb-in.cc
	}
	offsets, back := b.offsets(), calc.Place{}.Plus(-1, along)
	sin, cos := math.Sincos(m.hookTurn(t, hook))
	for _, inward := range []float64{1, -1}[:int(m.mats())] {
		for _, side := range [...]float64{1, -1} {
			for i, offset := range offsets {
				middle := calc.Place{}.Plus(side*(m.firstBar()+offset), across).
					Plus(inward*(in.cc+(n+0.5)*in.bar.Diameter-t.lb/2), alongPipe)
				aside := side // a hook that is turned leans toward the middle of its group
				if 2*i >= len(offsets) {
					aside = -side
				}
				toward := calc.Place{}.Plus(inward*cos, alongPipe).Plus(aside*sin, across)
				paths = append(paths, concrete.Join(hook.Path(in.bar, middle, half, back, toward), hook.Path(in.bar, middle, half, along, toward)))
			}
		}
	}
	return paths
}

// hookTurn returns the angle by which hooks are turned about their bars, so that they keep their cover in a thin block.
func (m *solver) hookTurn(t *trial, hook concrete.Hook) float64 {
	db := m.in.bar.Diameter
	if room := m.hookRoom(t); hook != concrete.NoHook && hook.Reach(m.in.bar) > room {
		return math.Acos(max(0, room-db) / (hook.Reach(m.in.bar) - db))
	}
	return 0
}

// diagonals places four bars as a diamond around the pipe, at the active face, and inside any mat there.
func (m *solver) diagonals(t *trial, length float64) (paths [][]calc.Place) {
	db := m.in.bar.Diameter
	for i := range 4 {
		sin, cos := math.Sincos(math.Pi/4 + float64(i)*math.Pi/2)
		layer := float64(i%2) + 2*(m.mats()-1) // neighbors cross
		middle := calc.Place{X: m.firstBar() * cos, Y: m.firstBar() * sin, Z: t.lb/2 - m.in.cc - (layer+0.5)*db}
		tangent := calc.Place{X: -sin, Y: cos}
		paths = append(paths, []calc.Place{middle.Plus(-length/2, tangent), middle, middle.Plus(length/2, tangent)})
	}
	return paths
}

// barsFit reports whether the bars can be placed within their cover. On the published basis their spacing is not checked.
func (m *solver) barsFit(t *trial) bool {
	last := func(b *bars) float64 {
		offsets := b.offsets()
		return m.firstBar() + offsets[len(offsets)-1] + m.in.bar.Diameter/2 + m.in.cc - 1e-6
	}
	return last(&t.vertical) <= 6*t.bb && last(&t.horizontal) <= 6*t.hb
}
