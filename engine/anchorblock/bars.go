package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

const (
	widestSpacing = 18     // in., Section 4.3.5
	leastSteel    = 0.0018 // of the gross section, Eq. 4.18
	topBarFactor  = 1.3    // ψt: most bars have over 12 in. of fresh concrete below them
)

// bars are the full-length bars of one direction, half on each side of the pipe.
type bars struct {
	count, area float64
	shear       float64 // ratio of one-way shear in their strip
	layout
	banded, hooked, crowded bool
}

// reinforce chooses the bars for the moment mu, or checks those given, in a block that is so many feet along and across them.
func (m *solver) reinforce(s *calc.Sheet, t *trial, b *bars, given engine.Value, mu, along, across float64) {
	in := &m.in
	db := in.bar.Diameter
	section := concrete.Section{
		Materials: in.Materials,
		Depth:     s.Let("d", t.lb-in.cc-db, units.In, "Depth to the bars", "Lb - cc - db", "Eq. 4.13"),
		Width: s.Let("bw", 12*across-m.site.OD, units.In, "Width of concrete beside the pipe",
			"12 * b - OD", "Eq. 4.12"),
	}
	required := section.RequiredSteel(s, mu)
	least := s.Let("Asmin", leastSteel*t.lb*12*across, units.In2, "Minimum steel", "0.0018 * Lb * 12 * b", "Eq. 4.18")
	room := s.Let("w", section.Width/2-in.cc-in.pipeCover-db, units.In,
		"From the first bar to the last, on one side of the pipe", "bw / 2 - cc - cp - db", "Section 4.3.6")
	ab := s.Given("ab", in.bar.Area, units.In2, "Area of one bar", "")
	closest := s.Let("smin", in.closestSpacing(), units.In, "Minimum bar spacing",
		"db + max(1, db, 4 * dagg / 3)", "Section 4.3.5")
	perSide := search.Ceil(max(max(required, least)/ab/2, room/widestSpacing+1, 2))
	needed := perSide
	if given.Known {
		b.count = s.Given("n", given.Num, units.None, "Bars", "input")
		perSide = s.Let("ns", search.Floor(given.Num/2), units.None, "Bars on each side of the pipe", "floor(n / 2)", "Section 4.3.6")
	} else {
		s.Let("ns", perSide, units.None, "Bars needed on each side: at least two, and no more than 18 in. apart",
			"ceil(max(max(Asreq, Asmin) / ab / 2, w / 18 + 1, 2))", "Eq. 4.19")
	}

	var spacing float64
	counted := "2 * ns"
	b.banded = in.basis == engine.Corrected && !t.square() && s.If(along < across, "ℓ < b", "These are the short bars")
	if b.banded {
		z := m.bandZones(s, room, closest, along, across)
		if given.Known || m.given.band.Known {
			b.layout = m.layOutGiven(s, t, z, needed, perSide, given.Known)
		} else {
			b.layout = z.layOut(s, perSide)
		}
		b.spread(s, z, db)
		perSide, spacing, counted = b.inner+b.outer, b.closestSpacing(s), "2 * (ni + no)"
	} else {
		spacing = s.Let("sb", max(db, room/max(1, perSide-1)), units.In, "Bar spacing",
			"max(db, w / max(1, ns - 1))", "Section 4.3.6")
		b.inner, b.innerSpacing = perSide, spacing
		if given.Known {
			t.Limit(s, barLayout, max(room/widestSpacing+1, 2)/perSide, "max(w / 18 + 1, 2) / ns")
		}
	}

	if given.Known {
		b.area = s.Let("As", 2*perSide*ab, units.In2, "Steel provided", "2 * ns * ab", "Section 4.3.5")
		t.Limit(s, minimumSteel, max(required, least)/b.area, "max(Asreq, Asmin) / As")
	} else {
		b.count = s.Let("n", 2*perSide, units.None, "Bars", counted, "Section 4.3.6")
		b.area = s.Let("As", b.count*ab, units.In2, "Steel provided", "n * ab", "Section 4.3.5")
	}
	φMn, a := section.Strength(s, b.area)
	t.strength(s, flexure, mu/φMn, "Mu / φMn")
	depth := section.TensionControl(s, a)
	t.Limit(s, tensionControl, depth, "c / cmax")
	t.tooThin = t.tooThin || !engine.Within(depth)

	b.crowded = !engine.Within(closest / spacing)
	if in.basis == engine.Published && s.If(b.crowded, "sb < smin", "The bars are too close") {
		s.Say("These bars are too close. The report's size tables do not check spacing, " +
			"so neither does the published basis.")
	} else {
		t.Limit(s, barSpacing, closest/spacing, "smin / sb")
	}
	b.hooked = m.develop(s, t, spacing, along)
}

func (in *inputs) closestSpacing() float64 {
	return in.bar.Diameter + max(1, in.bar.Diameter, 4*in.aggregate/3)
}

// thickestForBars returns a thickness past which the minimum steel cannot fit, in a block so many feet along and across the bars.
func (m *solver) thickestForBars(along, across float64) float64 {
	in := &m.in
	if in.basis == engine.Published {
		return in.maxLength + m.given.length.Num
	}
	closest := in.closestSpacing()
	room := (12*across-m.site.OD)/2 - in.cc - in.pipeCover - in.bar.Diameter
	perSide := room/closest + 1
	if !engine.Within(across / along) {
		z := m.bandZones(nil, room, closest, along, across)
		perSide = min(perSide, (z.within/closest+1)/z.share)
	}
	return 2 * perSide * in.bar.Area / (leastSteel * 12 * across)
}

// develop checks that the bars can reach their strength at the block's center, and reports whether they have hooks.
// Unless the case says, they have them only where they need them.
func (m *solver) develop(s *calc.Sheet, t *trial, spacing, along float64) (hooked bool) {
	in := &m.in
	available := s.Let("lav", max(1, 6*along-in.cc), units.In, "Length available for development",
		"max(1, 12 * ℓ / 2 - cc)", "Eq. B.18")
	cb := s.Let("cb", min(in.cc+in.bar.Diameter/2, spacing/2), units.In, "Cover or half spacing",
		"min(cc + db / 2, sb / 2)", "ACI 318-19 25.4.2.4")
	ψt := s.Given("ψt", topBarFactor, units.None, "Casting position factor", "Table B.4")
	hooks := m.given.hooks
	ratio := in.Development(s, in.bar, cb, ψt) / available
	if hooks == engine.SomeFlag(false) || s.If(engine.Within(ratio), "ld <= lav", "Straight bars can develop") {
		t.Limit(s, development, ratio, "ld / lav")
		return hooks.Num == 1
	}
	s.Say("Straight bars are too long to develop, so they need standard hooks (Table 4.3).")
	ψo, ψr := 1.0, 1.0 // as Tables B.4 and B.8 have them
	if in.basis == engine.Corrected {
		ψo, ψr = concrete.HookFactors(in.bar, in.cc, spacing)
		s.If(ψo > 1, "cc < 6 * db", "The hooks have little side cover")
		s.If(ψr > 1, "sb < 6 * db", "The hooks are close together")
	}
	t.Limit(s, development, in.HookDevelopment(s, in.bar, ψo, ψr)/available, "ldh / lav")
	return true
}
