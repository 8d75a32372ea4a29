package anchorblock

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

const bandClause = "ACI 318-19 13.3.3.3, recalled"

// A layout is where the bars of one direction lie on each side of the pipe. The inner ones start beside the
// pipe. Only the short bars of a rectangle have outer ones, which go on from the edge of the central band.
type layout struct {
	inner, innerSpacing float64
	outer, outerSpacing float64
}

// The zones of a rectangle's short bars, on one side of the pipe. At least a share 2 / (β + 1) of the bars lies in a
// band that is centered on the pipe, and as wide as the rectangle's short side.
type zones struct {
	share           float64
	within, outside float64 // room for the bars, in inches
	closest         float64 // spacing
}

// bandZones returns the zones of a rectangle that is so many feet along and across its short bars.
// The room is from the first bar to the last.
func (m *solver) bandZones(s *calc.Sheet, room, closest, along, across float64) zones {
	in := &m.in
	z := zones{closest: closest}
	z.share = s.Let("γs", 2/(across/along+1), units.None, "Share of the bars that belongs in the central band",
		"2 / (b / ℓ + 1)", bandClause)
	z.outside = s.Let("wo", max(0, 6*(across-along)-in.cc-in.bar.Diameter/2), units.In,
		"Room outside the band, on one side", "max(0, 6 * (b - ℓ) - cc - db / 2)", ownRule)
	z.within = s.Let("wi", room-z.outside, units.In, "Room in the band, on one side", "w - wo", ownRule)
	return z
}

// outerBars returns the fewest bars that may lie outside the band, and the most that fit there.
func (z zones) outerBars() (fewest, most float64) {
	most = search.Floor(z.outside / z.closest)
	return min(most, max(0, search.Ceil((z.outside-bareEdge)/widestSpacing))), most
}

// innerBars returns how many bars the band needs, beside so many outside it.
func (z zones) innerBars(outer float64) float64 {
	return max(outer*z.share/(1-z.share), z.within/widestSpacing+1, 2)
}

// layOut places at least so many bars on each side of the pipe.
func (z zones) layOut(s *calc.Sheet, perSide float64) (l layout) {
	fewest, most := z.outerBars()
	l.outer = s.Let("no", min(most, max(search.Floor((1-z.share)*perSide), fewest)), units.None,
		"Bars outside the band on one side: at most 18 in. apart, and ending within 6 in. of the cover",
		"min(floor(wo / smin), max(floor((1 - γs) * ns), ceil((wo - 6) / 18)))", ownRule)
	l.inner = s.Let("ni", search.Ceil(max(perSide-l.outer, z.innerBars(l.outer))), units.None, "Bars in the band on one side",
		"ceil(max(ns - no, no * γs / (1 - γs), wi / 18 + 1, 2))", bandClause)
	return l
}

// layOutGiven places the bars where their number, or that in the band, is given, and checks the layout.
// Each side of the pipe needs so many, and has so many if their number is fixed.
func (m *solver) layOutGiven(s *calc.Sheet, t *trial, z zones, needed, perSide float64, fixed bool) (l layout) {
	const inner, outer = "Bars in the band on one side", "Bars outside the band on one side"
	fewest, most := z.outerBars()
	if band := m.given.band; band.Known {
		s.Given("nband", band.Num, units.None, "Bars in the central band", "input")
		l.inner = search.Floor(band.Num / 2)
		if fixed {
			l.inner = s.Let("ni", min(perSide, l.inner), units.None, inner, "min(ns, floor(nband / 2))", "")
		} else {
			s.Let("ni", l.inner, units.None, inner, "floor(nband / 2)", "")
		}
	} else { // as the solved bars would lie, with any further ones shared in proportion
		solved := z.layOut(nil, needed)
		share := min(most, max(solved.outer, search.Floor((1-z.share)*perSide)))
		l.inner = s.Given("ni", max(1, perSide-max(fewest, min(share, perSide-solved.inner))), units.None, inner, ownRule)
	}
	if fixed {
		l.outer = s.Let("no", perSide-l.inner, units.None, outer, "ns - ni", "")
	} else {
		l.outer = s.Let("no", max(fewest, perSide-l.inner), units.None, outer,
			"max(0, min(floor(wo / smin), ceil((wo - 6) / 18)), ns - ni)", ownRule)
	}
	s.Let("nimin", z.innerBars(l.outer), units.None, "Bars that the band needs on one side",
		"max(no * γs / (1 - γs), wi / 18 + 1, 2)", bandClause)
	s.Let("nomin", fewest, units.None, "Bars needed outside it", "max(0, min(floor(wo / smin), ceil((wo - 6) / 18)))", ownRule)
	t.Limit(s, barLayout, z.innerBars(l.outer)/l.inner, "nimin / ni")
	t.Limit(s, barLayout, (l.inner+fewest)/(l.inner+l.outer), "(ni + nomin) / (ni + no)")
	return l
}

// spread spaces the bars of a layout evenly in their zones.
func (l *layout) spread(s *calc.Sheet, z zones, db float64) {
	l.innerSpacing = s.Let("si", max(db, z.within/max(1, l.inner-1)), units.In, "Spacing in the band",
		"max(db, wi / max(1, ni - 1))", "Section 4.3.6")
	if s.If(l.outer > 0, "no > 0", "Some bars lie outside the band") {
		l.outerSpacing = s.Let("so", max(db, min(widestSpacing, z.outside/l.outer)), units.In, "Spacing outside it",
			"max(db, min(18, wo / no))", "Section 4.3.6")
	}
}

// bareEdge is how far short of the cover the outer bars may end, in inches. Without it, a
// rectangle that is nearly square would need an outer bar, and many in the band to match it.
const bareEdge = 6

// offsets returns the distance of each bar from the first, in inches.
func (l layout) offsets() []float64 {
	var at []float64
	for i := range int(l.inner) {
		at = append(at, float64(i)*l.innerSpacing)
	}
	for i := range int(l.outer) {
		at = append(at, (l.inner-1)*l.innerSpacing+float64(i+1)*l.outerSpacing)
	}
	return at
}

// closestSpacing returns the lesser of the spacings in the band and outside it.
func (l layout) closestSpacing(s *calc.Sheet) float64 {
	const meaning = "Closest bar spacing"
	if l.outer == 0 {
		return s.Let("sb", l.innerSpacing, units.In, meaning, "si", "")
	}
	return s.Let("sb", min(l.innerSpacing, l.outerSpacing), units.In, meaning, "min(si, so)", "")
}
