package wallfence

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// leastSetback is the distance in feet behind the blocks within which a post has no level ground in front of it.
// It is the setback that Allan Block advises.
const leastSetback = 3

// report checks the design that was chosen or given, and sets the outputs and the verdict.
func (m *solver) report(s *calc.Sheet, v *engine.Verdict, c *fence.Candidate) {
	in, out, spacing, depth := &m.in, &m.out, c.Span, c.Footing
	m.Try(s, c)
	t, z := &m.trial, *m.zone
	if v.Judge(&t.Review); v.Status == engine.Fails {
		noteJoints(v, v.Governs)
	}
	m.caveats(v, t, &z)

	out.spacing, out.embedment = engine.Some(spacing), engine.Some(depth)
	out.pressure, out.load, out.spread = engine.Some(t.pressure), engine.Some(t.onWall.value), engine.Some(z.lavg)
	out.overall, out.joint = t.overall, t.joint
	if z.short {
		out.short = t.near
	} else {
		out.local = t.near
	}
	if s != nil && in.basis == engine.Published && !z.short {
		s.Section("Short wall, for the record")
		s.Say("The source prints these figures for every wall. They do not count here, " +
			"because the post ends above the wall's base.")
		z.short = true
		m.shortResistance(s, &z)
		t.factors(s, &z)
	}
	s.Section("Quantities")
	out.concrete = engine.Some(s.Let("Vftg", math.Pi*in.dia*in.dia/576*depth/27, units.CY,
		"Concrete in one footing", "π * (Dia / 12)^2 / 4 * Dfdn / 27", ""))
	if s != nil {
		s.Conclude("Posts {} apart, in round footings {} across and {} deep, set {} behind the blocks.",
			units.Ft.Of(spacing), units.In.Of(in.dia), units.Ft.Of(depth), units.Ft.Of(in.xp))
		s.Draw(m.section(depth))
		s.Draw(m.elevation(spacing, depth))
	}
	if s != nil && v.Status == engine.OK {
		s.Detail = m.detail(spacing, depth)
	}
}

// caveats notes the checks that were not made, and a load that the published basis understates.
func (m *solver) caveats(v *engine.Verdict, t *trial, z *zone) {
	in := &m.in
	if z.short {
		v.Note("the post goes below the wall, so the short-wall checks replace the local ones")
	}
	if !in.checksFooting() {
		v.Note("the embedment is not checked to hold the post upright without soil_class or lateral_bearing")
	}
	if !engine.Within(leastSetback / in.xp) {
		v.Note("IBC 1807.3 assumes level ground, which a post less than {} behind the blocks does not have",
			units.Ft.Of(leastSetback))
	}
	switch {
	case !m.overallApplies(z):
		v.Note("the published basis makes no overall check of a short wall")
	case !in.fh.Known && !in.mot.Known:
		v.Note("overall sliding and overturning are not checked without the wall's own forces")
	case !in.fh.Known:
		v.Note("overall sliding is not checked without the wall's own forces")
	case !in.mot.Known:
		v.Note("overall overturning is not checked without the wall's own moments")
	}
	if in.basis == engine.Published && !engine.Within(z.lavg/t.spacing) {
		v.Note("neighboring posts load the same length of wall, which the published basis ignores")
	}
}

// section draws the wall and a post, with the origin at the back of the top course.
func (m *solver) section(depth float64) calc.Figure {
	const margin, gridThickness = 1.5, 0.04
	in, p := &m.in, &m.site
	bh, bd, u, dia := in.bh/12, in.bd/12, p.u/12, in.dia/12
	toe, right := -bd-u*float64(in.courses-1), in.xp+dia+2*margin
	bottom := -max(depth, p.wallHeight) - margin/2

	f := calc.Figure{Title: "Section through the wall and a post"}
	add := func(material calc.Material, x, y, toX, height float64) {
		f.Shapes = append(f.Shapes, calc.Shape{Material: material, X: x, Y: y, Width: toX - x, Height: height})
	}
	add(calc.Soil, toe-margin, bottom, right, -p.wallHeight-bottom)
	for course := in.courses - 1; course >= 0; course-- { // upward, so that each lift of soil covers the surface of the last
		back, y := -u*float64(course), -bh*float64(course+1)
		add(calc.Soil, back, bottom, right, y+bh-bottom)
		add(calc.Masonry, back-bd, y, back, bh)
	}
	for _, g := range in.grids {
		if n := g.courses.Num; g.courses.Known && n < float64(in.courses) {
			add(calc.Geogrid, -u*(n-1)-bd, -bh*n-gridThickness/2, right, gridThickness)
		}
	}
	add(calc.Concrete, in.xp, -depth, in.xp+dia, depth)
	add(calc.ByOthers, in.xp+dia/3, 0, in.xp+2*dia/3, in.height)
	f.Dimensions = []calc.Dimension{
		{Side: calc.Left, From: -p.wallHeight, To: 0, Symbol: "Hwallft", Unit: units.Ft},
		{Side: calc.Right, From: -depth, To: 0, Symbol: "Dfdn", Unit: units.Ft},
		{Side: calc.Right, From: 0, To: in.height, Symbol: "Hfence", Unit: units.Ft},
		{Side: calc.Above, From: 0, To: in.xp, Symbol: "Xp", Unit: units.Ft},
		{Side: calc.Below, From: in.xp, To: in.xp + dia, Symbol: "Dia", Unit: units.In},
	}
	return f
}

// elevation draws two posts from behind the wall, with the origin at the ground on the axis of the left one.
func (m *solver) elevation(spacing, depth float64) calc.Figure {
	const margin = 0.75
	dia := m.in.dia / 12
	f := calc.Figure{
		Title: "One bay",
		Shapes: []calc.Shape{{
			Material: calc.Soil, X: -dia/2 - margin, Y: -depth - margin,
			Width: spacing + dia + 2*margin, Height: depth + margin,
		}},
		Dimensions: []calc.Dimension{{Side: calc.Below, To: spacing, Symbol: "Sp", Unit: units.Ft}},
	}
	for _, x := range []float64{0, spacing} {
		f.Shapes = append(f.Shapes,
			calc.Shape{Material: calc.Concrete, X: x - dia/2, Y: -depth, Width: dia, Height: depth},
			calc.Shape{Material: calc.ByOthers, X: x - dia/6, Width: dia / 3, Height: m.in.height})
	}
	return f
}
