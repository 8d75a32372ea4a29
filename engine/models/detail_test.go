package models_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/anchorblock"
	"github.com/designtab/designtab/engine/blockfence"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/precastfence"
)

// A drawn is a solved case with its sheet.
type drawn struct {
	*rapid.T
	*engine.Case
	*engine.Result
	sheet calc.Sheet
}

// draw solves a case whose arguments are each one of some values, as in "bar=4|5". It skips one that has no design.
func draw(t *rapid.T, model *engine.Model, choices string) *drawn {
	var args []string
	for choice := range strings.FieldsSeq(choices) {
		name, values, _ := strings.Cut(choice, "=")
		args = append(args, name+"="+rapid.SampledFrom(strings.Split(values, "|")).Draw(t, name))
	}
	d := &drawn{T: t}
	d.Case, _ = model.NewCase()
	err := d.Set(args...)
	if err == nil {
		d.Result, err = d.Solve(&d.sheet)
	}
	if err != nil {
		t.Fatal(err)
	}
	if d.Status != engine.OK {
		t.Skip("no design")
	}
	return d
}

// symbol returns the last value that the calculation gave a symbol, or that of the input which has it.
func (d *drawn) symbol(name string) float64 {
	for _, line := range slices.Backward(d.sheet.Lines) {
		if line.Kind == calc.Step && line.Symbol == name {
			return line.Result.Value
		}
	}
	return d.Used(slices.IndexFunc(d.Inputs, func(in engine.Input) bool { return in.Symbol == name })).Num
}

func (d *drawn) agree(what string, got, want, within float64) {
	if math.Abs(got-want) > within {
		d.Fatalf("%s is %v, want %v", what, got, want)
	}
}

// checkList checks the bar list against its own paths and the weight of steel, and returns its lines by their marks.
func (d *drawn) checkList() map[string]calc.Bars {
	list, weight := map[string]calc.Bars{}, 0.0
	for _, bars := range d.sheet.Detail.Bars {
		list[bars.Mark], weight = bars, weight+bars.Weight
		for _, path := range bars.Paths {
			length := 0.0
			for i, p := range path[1:] {
				length += math.Hypot(math.Hypot(p.X-path[i].X, p.Y-path[i].Y), p.Z-path[i].Z)
			}
			d.agree("the drawn length of "+bars.Mark, length, bars.Length, 0.07*bars.Diameter) // a bend is drawn in facets
		}
	}
	d.agree("the weight of the list", weight, d.Get("steel").Num, 1e-6)
	return list
}

// rods counts the bars of a mark in a view.
func (d *drawn) rods(view int, mark string) (n float64) {
	for _, rod := range d.sheet.Detail.Views[view].Rods {
		if rod.Mark == mark {
			n++
		}
	}
	return n
}

// within checks that all along some bars, their surface is inside a box about a center, and passes any other test.
func (d *drawn) within(bars calc.Bars, center, half calc.Place, isClear func(calc.Place) bool) {
	const steps = 40
	for _, path := range bars.Paths {
		for i, to := range path[1:] {
			from := path[i]
			along := calc.Place{X: to.X - from.X, Y: to.Y - from.Y, Z: to.Z - from.Z}
			length := math.Sqrt(along.X*along.X + along.Y*along.Y + along.Z*along.Z)
			inside := func(at, run, center, half float64) bool {
				return math.Abs(at-center)+bars.Diameter/2*math.Sqrt(max(0, 1-run*run/length/length)) <= half+1e-6
			}
			for step := range steps + 1 {
				p := from.Plus(float64(step)/steps, along)
				if !inside(p.X, along.X, center.X, half.X) || !inside(p.Y, along.Y, center.Y, half.Y) || !inside(p.Z, along.Z, center.Z, half.Z) ||
					(isClear != nil && !isClear(p)) {
					d.Fatalf("bar %s at %v is outside %v about %v, or not clear", bars.Mark, p, half, center)
				}
			}
		}
	}
}

func TestBlockIsDrawnAsItIsCalculated(t *testing.T) {
	enginetest.Property(t, func(rt *rapid.T) {
		d := draw(rt, anchorblock.Model(), "series=DIPS|IPS zone=warm|cold soil=medium|dense size=4|6|8|12|18|24|36 dr=9|11|17|21 "+
			"depth=4|5|7|12 bar=3|4|5|6|7|8 shape=square|wide closed_valve=false|true clear_cover=2|3 pipe_clearance=1.5|2 max_size=10|14")
		list, mats := d.checkList(), 1.0
		if strings.Contains(d.sheet.Conclusion.Text, "both faces") {
			mats = 2
		}
		for mark, output := range map[string]string{"V": "vertical_bars", "H": "horizontal_bars"} {
			d.agree("the listed count of "+mark, float64(len(list[mark].Paths)), mats*d.Get(output).Num, 0)
			d.agree("the drawn count of "+mark, d.rods(0, mark), d.Get(output).Num, 0)
			if hooked := list[mark].Shape != "Straight"; hooked != (d.Get("hooks").Num == 1) {
				rt.Fatalf("%s is %s", mark, list[mark].Shape)
			}
		}
		d.agree("the diagonal bars", d.rods(2, "D"), 4, 0)
		d.agree("their length", list["D"].Length, d.symbol("ldiag"), 0)
		restraints := 0.0
		for _, s := range d.sheet.Detail.Views[1].Shapes {
			if s.Material == calc.Fitting {
				restraints++
			}
		}
		d.agree("the restraints", restraints, d.Get("restraints").Num, 0)
		d.agree("the first row", d.rods(2, ""), math.Ceil(restraints/d.Get("restraint_rows").Num), 0)

		cc := d.symbol("cc")
		half := calc.Place{X: 6*d.Get("block_width").Num - cc, Y: 6*d.Get("block_size").Num - cc, Z: d.Get("thickness").Num/2 - cc}
		for _, bars := range list {
			nearest := d.symbol("OD")/2 + d.symbol("cp") + bars.Diameter/2
			d.within(bars, calc.Place{}, half, func(p calc.Place) bool { return math.Hypot(p.X, p.Y) >= nearest-1e-6 })
		}
	})
}

func TestBlockFenceIsDrawnAsItIsCalculated(t *testing.T) {
	enginetest.Property(t, func(rt *rapid.T) {
		d := draw(rt, blockfence.Model(), "wind_code=asce7-22 wind_speed=95|130 exposure=B|C soil_class=3|5 height=4|5.3|6|8 bond_beams=2|3 "+
			"post=small|large post_bars=2|4|8 post_bar=4|6 bond_beam_bars=1|2 retained_height=0|1|2.5 friction_angle=32 unit_weight=120")
		list := d.checkList()
		d.agree("the post's bars", d.rods(1, "P"), d.symbol("Nb"), 0)
		d.agree("the dowels", d.rods(1, "D"), d.symbol("Nb"), 0)
		d.agree("their length", float64(len(list["P"].Paths))*(list["P"].Length+list["D"].Length), 12*d.symbol("Lv"), 1e-9)
		d.agree("the beams' bars", d.rods(0, "B")*list["B"].Length, 12*d.symbol("Lh"), 1e-9)
		d.agree("the depth to the post's bars", list["P"].Paths[0][0].Z+d.symbol("Pd")/2, d.symbol("ds"), 1e-9)
		spacing, height, depth := 12*d.Get("post_spacing").Num, 12*d.Get("height").Num, 12*d.Get("embedment").Num
		core := calc.Place{X: d.symbol("bs") / 2, Y: 6 * d.symbol("PH"), Z: d.symbol("Pd")/2 - d.symbol("ts") - d.symbol("cb")}
		d.within(list["P"], calc.Place{Y: core.Y}, core, nil)
		core.Y = depth - 3
		d.within(list["D"], calc.Place{}, calc.Place{X: core.X, Y: max(core.Y, list["D"].Length-core.Y), Z: core.Z},
			func(p calc.Place) bool { return p.Y >= 3-depth-1e-9 })
		d.within(list["B"], calc.Place{X: spacing / 2, Y: height / 2}, calc.Place{X: (spacing - d.symbol("bs")) / 2, Y: height / 2, Z: 1},
			func(p calc.Place) bool {
				return slices.ContainsFunc(d.sheet.Detail.Views[0].Shapes, func(s calc.Shape) bool {
					return s.Material == calc.Concrete && 12*s.Y < p.Y && p.Y < 12*(s.Y+s.Height)
				})
			})
	})
}

func TestPrecastFenceIsDrawnAsItIsCalculated(t *testing.T) {
	enginetest.Property(t, func(rt *rapid.T) {
		d := draw(rt, precastfence.Model(), "wind_code=asce7-22 wind_speed=95|115 exposure=B sds=0.2 seismic_category=B soil_class=3|4 "+
			"height=4|4.05|6|8 anchors=1|2|3 anchor_bar=4|5 post_bars=1|2|3 panel_bar_spacing=8|12 post_anchor_hooked=false|true min_diameter=24|30")
		list := d.checkList()
		d.agree("the panel's bars", d.rods(0, "H"), d.symbol("nb"), 0)
		d.agree("the post's bars", d.rods(1, "P"), 2*d.symbol("np"), 0)
		d.agree("the dowels", d.rods(1, "D"), d.symbol("n"), 0)
		if rows := list["H"].Paths; rows[1][0].Y-rows[0][0].Y > d.symbol("sb")+1e-9 {
			rt.Fatalf("the panel's bars are too far apart: %v", rows)
		}
		middle, cover := 6*d.symbol("H"), d.symbol("cend")
		d.within(list["H"], calc.Place{X: 6 * d.Get("post_spacing").Num, Y: middle}, calc.Place{X: 6*d.symbol("L") - cover, Y: middle - cover, Z: 1}, nil)
		d.within(list["P"], calc.Place{Y: middle}, calc.Place{X: d.symbol("bp")/2 - cover, Y: middle - cover, Z: d.symbol("hp")/2 - cover}, nil)
		radius, warned := d.Get("footing_diameter").Num/2-3, strings.Contains(fmt.Sprint(d.sheet.Detail.Notes), "Turn ")
		d.within(list["D"], calc.Place{}, calc.Place{X: radius, Y: middle, Z: radius}, func(p calc.Place) bool {
			reach := math.Hypot(p.X, p.Z) + list["D"].Diameter/2
			return p.Y >= 3-12*d.Get("embedment").Num && (warned || reach <= map[bool]float64{true: d.symbol("dcore") / 2, false: radius}[p.Y > 0])
		})
	})
}

// The report's 8 in. example has hooked #5 bars that are 30 in. from outside to outside (Section B.2.5).
func TestQuantitiesByHand(t *testing.T) {
	c, _ := anchorblock.Model().NewCase()
	if err := c.Set(strings.Fields("series=DIPS zone=cold soil=medium size=8 dr=11 depth=6 side_slope=1.5 working_room=1")...); err != nil {
		t.Fatal(err)
	}
	r := c.Resolve()
	steel := 1.043 / 12 * (8*(30+2*(2.5+math.Pi*2.1875-2.5)) + 4*15.05)
	h := 6 + 9.05/24 + 1.5
	area := func(up float64) float64 { return (5 + 3*up) * (16.0/12 + 2 + 3*up) }
	pit := h / 6 * (area(0) + 4*area(h/2) + area(h)) / 27
	if math.Abs(r.Get("steel").Num-steel) > 0.05 || math.Abs(r.Get("excavation").Num-pit) > 1e-9 {
		t.Errorf("%v lb and %v yd³, want %v and %v", r.Get("steel"), r.Get("excavation"), steel, pit)
	}
}
