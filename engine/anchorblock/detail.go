package anchorblock

import (
	"fmt"
	"math"
	"strings"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// restraintHeight is how far a restraint is drawn to stand off the pipe, in inches. No check uses it.
const restraintHeight = 1.25

// A drafter draws the detail of one block.
type drafter struct {
	*solver
	*trial
	hook                           concrete.Hook
	vertical, horizontal, diagonal calc.Bars
}

// detail returns the block as it is to be built.
func (m *solver) detail(t *trial, c cutting) *calc.Detail {
	in, list := &m.in, m.barList(t, c)
	draw := drafter{m, t, c.hook, list[0], list[1], list[2]}
	d := &calc.Detail{
		Views: []calc.Figure{draw.passiveFace(), draw.section(), draw.activeFace()}, Bars: list,
		Quantities: []string{"concrete", "steel", "restraints", "excavation"},
		ByOthers:   []string{"any part-length bars beside the pipe", "chairs, ties and forms", "the pit's shoring or slopes"},
	}
	d.Say("Concrete of {}, and bars of {}. Keep {} clear to the soil, and {} to the pipe.",
		units.Psi.Of(in.Fc), units.Psi.Of(in.Fy), units.In.Of(in.cc), units.In.Of(in.pipeCover))
	if c.hook != concrete.NoHook {
		d.Say(fmt.Sprintf("Each %s has an inside diameter of {} and a tail of {} (%s), and turns into the block.", c.hook, concrete.HookClause),
			units.In.Of(6*in.bar.Diameter), units.In.Of(c.hook.Tail(in.bar)))
	}
	if turn := m.hookTurn(t, c.hook); turn > 0 {
		d.Say("The block is too thin for square hooks. Turn them {} about their bars, as drawn.", units.Deg.Of(math.Ceil(turn*180/math.Pi)))
	}
	if c.diagonal < m.site.OD+6 {
		d.Say("The diagonal bars are shorter than the report's {}, to keep their cover.", units.In.Of(m.site.OD+6))
	}
	if in.closedValve {
		d.Say("Both faces have the same mat, and the bar list counts both.")
	}
	d.Say("Compact the backfill over the whole reach that the site's sheet gives.")
	d.Say("Fuse the restraints evenly around the pipe, as their maker says. Each must be rated for {}.", units.Lb.Of(in.restraint))
	return d
}

func (d drafter) faceOf(title string) calc.Figure {
	od := d.site.OD / 12
	return calc.Figure{Title: title, Shapes: []calc.Shape{
		d.body(d.bb), {Material: calc.Plastic, X: -od / 2, Y: -od / 2, Width: od, Height: od, Round: true},
	}}
}

func (d drafter) passiveFace() calc.Figure {
	f := d.faceOf("Passive face, toward the HDPE")
	f.Show(d.vertical, calc.Front)
	f.Show(d.horizontal, calc.Front)
	d.space(&f, calc.Below, d.trial.vertical.layout, d.bb)
	d.space(&f, calc.Left, d.trial.horizontal.layout, d.hb)
	f.Dimensions = append(f.Dimensions,
		calc.Dimension{Side: calc.Below, From: -d.bb / 2, To: d.bb / 2, Symbol: "Bb", Unit: units.Ft},
		calc.Dimension{Side: calc.Left, From: -d.hb / 2, To: d.hb / 2, Symbol: "Hb", Unit: units.Ft},
		calc.Dimension{Side: calc.Above, From: d.site.OD / 24, To: (d.site.OD/2 + d.in.pipeCover) / 12, Symbol: "cp", Unit: units.In},
		calc.Dimension{Side: calc.Above, From: -d.bb / 2, To: d.in.cc/12 - d.bb/2, Symbol: "cc", Unit: units.In})
	first, between := d.firstBar()/12, (d.firstBar()+d.trial.vertical.innerSpacing/2)/12
	f.Call(calc.Point{X: first, Y: (d.firstBar() + d.trial.horizontal.innerSpacing/2) / 12}, "Vertical bars", d.called(d.vertical, "half on each side"))
	f.Call(calc.Point{X: between, Y: -first}, "Horizontal bars", d.called(d.horizontal, "half above and half below"))
	return f
}

func (d drafter) called(b calc.Bars, where string) string {
	text := fmt.Sprintf("%s: %.0f #%d, %s", b.Mark, float64(len(b.Paths))/d.mats(), b.Size, where)
	if d.in.closedValve {
		text += ", at each face"
	}
	return text
}

// space dimensions a layout's bars from center to center, across a face so many feet wide.
func (d drafter) space(f *calc.Figure, side calc.Side, l layout, size float64) {
	first := d.firstBar() / 12
	band := first + (l.inner-1)*l.innerSpacing/12
	last := band + l.outer*l.outerSpacing/12
	f.Dimensions = append(f.Dimensions,
		calc.Dimension{Side: side, From: first, To: band, Spaces: int(l.inner) - 1, Unit: units.In},
		calc.Dimension{Side: side, From: -first, To: first, Unit: units.In},
		calc.Dimension{Side: side, From: -band, To: -first, Spaces: int(l.inner) - 1, Unit: units.In},
		calc.Dimension{Side: side, From: band, To: last, Spaces: int(l.outer), Unit: units.In},
		calc.Dimension{Side: side, From: -last, To: -band, Spaces: int(l.outer), Unit: units.In})
	if size/2-last > (d.in.cc+d.in.bar.Diameter)/12 { // the last bar stops short of the cover
		f.Dimensions = append(f.Dimensions, calc.Dimension{Side: side, From: last, To: size / 2, Unit: units.In})
	}
}

func (d drafter) section() calc.Figure {
	const stub = 0.35 // ft of pipe beyond each face
	in, od, lb := &d.in, d.site.OD/12, d.lb/12
	f := calc.Figure{Title: "Section, with the HDPE on the left", Shapes: []calc.Shape{
		d.body(lb), {Material: calc.Plastic, X: -lb/2 - stub, Y: -od / 2, Width: lb + 2*stub, Height: od},
	}}
	start, pitch := d.firstRow()/12, (in.wr+in.sr)/12
	var counts []string
	for row := range int(d.site.rows) {
		arcs := d.row(row)
		counts = append(counts, fmt.Sprint(len(arcs)))
		for _, arc := range arcs {
			low, high := math.Inf(1), math.Inf(-1)
			for _, p := range arc.Path {
				rise := arc.Thickness / 2 * math.Abs(p.Y) / math.Hypot(p.X, p.Y)
				low, high = min(low, p.Y-rise), max(high, p.Y+rise)
			}
			f.Shapes = append(f.Shapes, calc.Shape{Material: calc.Fitting, X: start + float64(row)*pitch, Y: low, Width: in.wr / 12, Height: high - low})
		}
	}
	f.Show(d.vertical, calc.Beside)
	f.Cut(d.horizontal, calc.Beside)
	f.Show(d.diagonal, calc.Beside)
	f.Dimensions = []calc.Dimension{
		{Side: calc.Left, From: -od / 2, To: od / 2, Symbol: "OD", Unit: units.In},
		{Side: calc.Below, From: -lb / 2, To: start, Unit: units.In},
		{Side: calc.Below, From: -lb / 2, To: lb / 2, Symbol: "Lb", Unit: units.In},
		{Side: calc.Above, From: -lb / 2, To: in.cc/12 - lb/2, Symbol: "cc", Unit: units.In},
		{Side: calc.Above, From: start, To: start + d.site.band/12, Symbol: "Wtot", Unit: units.In},
	}
	text, gap := counted(d.site.restraints, "restraint")+" in 1 row", []units.Quantity(nil)
	if len(counts) > 1 {
		text = fmt.Sprintf("%.0f restraints in %d rows of %s, with {} between rows", d.site.restraints, len(counts), strings.Join(counts, " + "))
		gap = append(gap, units.In.Of(in.sr))
	}
	f.Call(calc.Point{X: start + in.wr/24, Y: od/2 + restraintHeight/24}, "Restraints", text, gap...)
	bar, ends := d.vertical.Paths[0], d.hook.String()+"s on V and H"
	if d.hook == concrete.NoHook {
		ends = "No hooks"
	}
	f.Call(calc.Beside(bar[len(bar)-1]), "Any hooks turn into the block", ends)
	f.Call(calc.Beside(d.diagonal.Paths[2][2]), "Diagonal bars", "D")
	return f
}

// firstRow returns where the restraints start along the pipe, in inches from the block's center.
func (m *solver) firstRow() float64 {
	if m.in.closedValve {
		return -m.site.band / 2
	}
	return 0
}

// row returns the restraints of one row, seen along the pipe. The first rows take any that do not divide evenly.
func (d drafter) row(row int) (arcs []calc.Rod) {
	const facets = 8
	total, rows := int(d.site.restraints), int(d.site.rows)
	n := (total + rows - 1 - row) / rows
	height := min(restraintHeight, d.in.pipeCover)
	radius, angle := (d.site.OD+height)/24, 2*d.in.lr/d.site.OD
	for i := range n {
		arc := calc.Rod{Material: calc.Fitting, Thickness: height / 12}
		for k := range facets + 1 {
			sin, cos := math.Sincos(2*math.Pi*float64(i)/float64(n) + angle*(float64(k)/facets-0.5))
			arc.Path = append(arc.Path, calc.Point{X: radius * sin, Y: radius * cos})
		}
		arcs = append(arcs, arc)
	}
	return arcs
}

func (d drafter) activeFace() calc.Figure {
	f := d.faceOf("Active face")
	if d.in.closedValve {
		f.Title = "Far face, without its mat"
	}
	f.Rods = d.row(0)
	f.Call(f.Rods[0].Path[len(f.Rods[0].Path)-2], "First row of restraints", "First row: "+counted(float64(len(f.Rods)), "restraint"))
	f.Show(d.diagonal, calc.Front)
	f.Call(calc.Front(d.diagonal.Paths[3][1]), "Four diagonal bars", fmt.Sprintf("D: 4 #%d at 45°, {} long, {} clear of the pipe", d.diagonal.Size),
		units.In.Of(d.diagonal.Length), units.In.Of(d.in.pipeCover))
	f.Dimensions = []calc.Dimension{
		{Side: calc.Below, From: -d.bb / 2, Unit: units.Ft}, {Side: calc.Below, To: d.bb / 2, Unit: units.Ft},
		{Side: calc.Left, From: -d.hb / 2, Unit: units.Ft}, {Side: calc.Left, To: d.hb / 2, Unit: units.Ft},
	}
	return f
}
