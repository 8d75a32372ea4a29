package blockfence

import (
	"fmt"
	"math"
	"strings"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// detail returns one bay as it is to be built: a panel, and the post and footing on its left.
func (m *solver) detail(b *bay, depth float64) *calc.Detail {
	in := &m.in
	post, dowels := m.uprights(depth)
	beams := m.beamBars(b)

	elevation := m.elevation(b.spacing, depth)
	elevation.Title = "Elevation of a bay"
	for _, bars := range [...]calc.Bars{beams, post, dowels} {
		elevation.Show(bars, calc.Front)
	}
	top := beams.Paths[len(beams.Paths)-1]
	elevation.Call(calc.Front(top[2].Plus(-beams.Length/5, fence.Along)), "Bond beams, grouted",
		fmt.Sprintf("B: %d #%d in each two grouted courses, at the middle of the thickness", in.beamBars, beams.Size))

	plan := fence.FootingPlan("Section through a post", in.diameter, in.footing.Square, "D")
	in.DrawPlan(&plan, in.thickness)
	plan.Cut(post, calc.Plan)
	plan.Cut(dowels, calc.Plan)
	plan.Call(calc.Plan(post.Paths[in.Bars/2-1][0]), "Post bars", fmt.Sprintf("P: %d #%d, half at each face", in.Bars, post.Size))
	plan.Call(calc.Plan(dowels.Paths[in.Bars-1][0]), "Dowels", fmt.Sprintf("D: %d #%d, one beside each", in.Bars, dowels.Size))

	section := m.postOnFooting(depth)
	section.Show(post, calc.Beside)
	section.Show(dowels, calc.Beside)
	section.Dimensions = append(section.Dimensions, calc.Dimension{Side: calc.Right, To: in.lap / 12, Symbol: "Ld", Unit: units.In})
	const lap = "Lap: by the engineer of record"
	section.Call(calc.Point{X: post.Paths[0][0].Z / 12, Y: in.lap/12 + 0.1}, lap, lap)
	fence.LeaveFooting(&section, in.diameter/30, depth)

	d := &calc.Detail{
		Views: []calc.Figure{elevation, plan, section}, Bars: []calc.Bars{post, dowels, beams},
		Quantities: []string{"blocks", "post_blocks", "caps", "grout", "post_fill", "concrete", "steel"},
		ByOthers:   []string{"the dowels' lap and their development in the footing", "ties and stirrups", "the footing's own bars"},
	}
	d.Say(fence.PerBay)
	d.Say("Grout courses " + m.groutedCourses() + ", counted from the bottom.")
	d.Say("Fill the post's core with concrete. The dowels end {} above the bottom of the footing.", units.In.Of(in.endCover))
	if cover := m.dowelCover(dowels); cover < fence.SoilCover {
		d.Say("The dowels have only {} of cover to the side of the footing, where the soil asks for {}. Take a wider footing.",
			units.In.Of(cover), units.In.Of(fence.SoilCover))
	}
	return d
}

func (m *solver) groutedCourses() string {
	var ranges []string
	for _, beam := range m.beams() {
		ranges = append(ranges, fmt.Sprintf("%.0f to %.0f", search.Floor(beam.from)+1, search.Ceil(beam.to)))
	}
	return strings.Join(ranges, ", ")
}

// uprights places a post's bars, and a dowel on the inner side of each.
func (m *solver) uprights(depth float64) (post, dowels calc.Bars) {
	in := &m.in
	height, below := m.site.zp*in.Course, 12*depth-in.endCover
	var bars, laps [][]calc.Place
	for _, at := range in.BarPlaces() {
		bars = append(bars, fence.Straight(at, height, fence.Up))
		at = at.Plus(-math.Copysign(in.Bar.Diameter, at.Z), fence.Across).Plus(-below, fence.Up)
		laps = append(laps, fence.Straight(at, below+in.lap, fence.Up))
	}
	area := masonry.BarArea(in.Bar)
	return in.Bar.Listed("P", "Post", "Straight", height, area, bars), in.Bar.Listed("D", "Dowel", "Straight", below+in.lap, area, laps)
}

func (m *solver) dowelCover(dowels calc.Bars) float64 {
	corner := dowels.Paths[0][0]
	reach := math.Hypot(corner.X, corner.Z)
	if m.in.footing.Square {
		reach = max(math.Abs(corner.X), corner.Z)
	}
	return (m.in.diameter-dowels.Diameter)/2 - reach
}

// beamBars places the bars of a panel between each two grouted courses. An odd course at the foot has its own.
func (m *solver) beamBars(b *bay) calc.Bars {
	in := &m.in
	length, db := b.blocks*in.BlockLength, in.beamBar.Diameter
	var paths [][]calc.Place
	for _, beam := range m.beams() {
		for pair := range int(search.Ceil((beam.to - beam.from) / 2)) {
			joint := min(beam.from+float64(2*pair+1), beam.to-1) * in.Course
			for _, y := range fence.Spread(in.beamBars, db) {
				paths = append(paths, fence.Straight(calc.Place{X: 6*b.spacing - length/2, Y: joint + y}, length, fence.Along))
			}
		}
	}
	return in.beamBar.Listed("B", "Bond beam", "Straight", length, masonry.BarArea(in.beamBar), paths)
}
