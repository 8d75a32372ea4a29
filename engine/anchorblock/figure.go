package anchorblock

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// margin is how much soil a figure shows beside the block, in feet. Every figure has the pipe's center at its origin.
const margin = 1.5

// face draws the passive face.
func (m *solver) face(t *trial) calc.Figure {
	od, db, cc := m.site.OD/12, m.in.bar.Diameter/12, m.in.cc/12
	f := calc.Figure{Title: "Passive face", Shapes: []calc.Shape{t.ground(t.bb), t.body(t.bb)}}
	first := od/2 + m.in.pipeCover/12
	for _, offset := range t.vertical.offsets() {
		for _, x := range [...]float64{first + offset/12, -first - offset/12 - db} {
			f.Shapes = append(f.Shapes,
				calc.Shape{Material: calc.Steel, X: x, Y: cc - t.hb/2, Width: db, Height: t.hb - 2*cc})
		}
	}
	for _, offset := range t.horizontal.offsets() {
		for _, y := range [...]float64{first + offset/12, -first - offset/12 - db} {
			f.Shapes = append(f.Shapes,
				calc.Shape{Material: calc.Steel, X: cc - t.bb/2, Y: y, Width: t.bb - 2*cc, Height: db})
		}
	}
	f.Shapes = append(f.Shapes,
		calc.Shape{Material: calc.Plastic, X: -od / 2, Y: -od / 2, Width: od, Height: od, Round: true})
	f.Dimensions = []calc.Dimension{
		{Side: calc.Left, From: -t.hb / 2, To: t.hb / 2, Symbol: "Hb", Unit: units.Ft},
		{Side: calc.Left, From: t.hb / 2, To: t.hb/2 + t.hs, Symbol: "Hs", Unit: units.Ft},
	}
	if t.vertical.banded {
		f.Dimensions = append(f.Dimensions,
			calc.Dimension{Side: calc.Below, From: -t.hb / 2, To: t.hb / 2, Symbol: "Band", Unit: units.Ft})
	}
	f.Dimensions = append(f.Dimensions,
		calc.Dimension{Side: calc.Below, From: -t.bb / 2, To: t.bb / 2, Symbol: "Bb", Unit: units.Ft})
	m.drawWater(&f, t)
	return f
}

// profile draws a section along the pipe, with the passive face on the left.
func (m *solver) profile(t *trial) calc.Figure {
	const restraintHeight = restraintHeight / 12
	in := &m.in
	od, lb, cc := m.site.OD/12, t.lb/12, in.cc/12
	soil := t.ground(lb)
	mat := calc.Shape{
		Material: calc.Steel, X: cc - lb/2, Y: cc - t.hb/2, Width: in.bar.Diameter / 6, Height: t.hb - 2*cc,
	}
	f := calc.Figure{Title: "Section, HDPE pulling to the left", Shapes: []calc.Shape{soil, t.body(lb), mat}}
	firstRow := m.firstRow() / 12
	if in.closedValve {
		mat.X = -mat.X - mat.Width
		f.Title, f.Shapes = "Section, HDPE on the left, loaded in either direction", append(f.Shapes, mat)
	}
	for row := range int(m.site.rows) {
		f.Shapes = append(f.Shapes, calc.Shape{
			Material: calc.Plastic, X: firstRow + float64(row)*(in.wr+in.sr)/12, Y: -od/2 - restraintHeight,
			Width: in.wr / 12, Height: od + 2*restraintHeight,
		})
	}
	f.Shapes = append(f.Shapes, m.pipeThrough(soil))
	f.Dimensions = []calc.Dimension{
		{Side: calc.Left, From: -od / 2, To: od / 2, Symbol: "OD", Unit: units.In},
		{Side: calc.Left, From: od / 2, To: od/2 + m.depth, Symbol: "zc", Unit: units.Ft},
		{Side: calc.Below, From: -lb / 2, To: lb / 2, Symbol: "Lb", Unit: units.In},
	}
	m.drawWater(&f, t)
	return f
}

// wedge draws a longer section, with the soil that the design counts on.
func (m *solver) wedge(t *trial, reach float64) calc.Figure {
	lb := t.lb / 12
	soil := t.ground(lb + 2*reach)
	fill := calc.Shape{Material: calc.Backfill, X: -lb/2 - reach, Y: -t.hb / 2, Width: reach, Height: t.hs + t.hb}
	f := calc.Figure{
		Title:      "Reach of the backfill (darker), on the HDPE side",
		Dimensions: []calc.Dimension{{Side: calc.Above, From: fill.X, To: -lb / 2, Symbol: "Rb", Unit: units.Ft}},
	}
	if m.in.closedValve {
		behind := fill
		behind.X = lb / 2
		f.Title, f.Shapes = "Reach of the backfill (darker), on both sides", []calc.Shape{soil, fill, behind}
		f.Dimensions = append(f.Dimensions,
			calc.Dimension{Side: calc.Above, From: lb / 2, To: lb/2 + reach, Symbol: "Rb", Unit: units.Ft})
	} else {
		soil.Width -= reach
		f.Shapes = []calc.Shape{soil, fill}
	}
	f.Shapes = append(f.Shapes, t.body(lb), m.pipeThrough(soil))
	m.drawWater(&f, t)
	return f
}

// ground returns the soil around something so many feet wide.
func (t *trial) ground(width float64) calc.Shape {
	return calc.Shape{
		Material: calc.Soil, X: -width/2 - margin, Y: -t.hb/2 - margin,
		Width: width + 2*margin, Height: t.hb + t.hs + margin,
	}
}

// body returns the block, seen so many feet wide.
func (t *trial) body(width float64) calc.Shape {
	return calc.Shape{Material: calc.Concrete, X: -width / 2, Y: -t.hb / 2, Width: width, Height: t.hb}
}

func (m *solver) pipeThrough(soil calc.Shape) calc.Shape {
	od := m.site.OD / 12
	return calc.Shape{Material: calc.Plastic, X: soil.X, Y: -od / 2, Width: soil.Width, Height: od}
}

// drawWater adds the water table to a figure whose first shape is its soil.
// Water that stays below the block is drawn at the highest level that the design allows it.
func (m *solver) drawWater(f *calc.Figure, t *trial) {
	water, surface := f.Shapes[0], t.hb/2+t.hs
	level := -t.hb / 2
	water.Material, water.Label = calc.Water, "Water below the block"
	if t.submerged > 0 {
		level, water.Label = surface-m.in.waterTable.Num, "Water"
		f.Dimensions = append(f.Dimensions,
			calc.Dimension{Side: calc.Right, From: level, To: surface, Symbol: "zw", Unit: units.Ft})
	}
	water.Height = level - water.Y
	f.Shapes = append(f.Shapes, water)
}
