package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// A bay is one panel and one post at a trial spacing, with their checks.
type bay struct {
	engine.Review
	blocks, spacing float64
	resisting       float64      // moment of the weight of post and panel, before its factor
	soil            fence.Action // of any retained soil
	soilOnBeam      float64      // its moment in the lowest beam
	soilOnUpperBeam float64      // and in the next one, through any dry courses that it reaches

	panelWind, postWind float64 // pressures
	postMoment          float64 // the greatest of the load cases
	ratios              ratios
	pushes              fence.Demand // of this bay alone
}

// inFeet reports whether the size of a bay is its post spacing, rather than its panel's length in blocks.
func (in *inputs) inFeet() bool { return in.spacing.Known || !in.blocks.Known && in.spacingStep.Known }

// checkBay checks all that stands above the footing, in a bay of that size and in every load case.
func (m *solver) checkBay(s *calc.Sheet, b *bay, size float64) {
	m.measure(s, b, size)
	for i := range m.cases {
		c := &m.cases[i]
		if s != nil {
			s.Section(c.Name + ": panel")
			c.showCredits(s, c)
		}
		b.Under(c.Name)
		m.checkPanel(s, b, c)
		b.pushes = append(b.pushes, m.checkPost(s, b, c))
		if s != nil {
			b.pushes[i].Show(s, i, m.pushFormulas(c))
		}
	}
}

// check makes one check in one load case, and keeps its greatest ratio for the outputs.
func (b *bay) check(s *calc.Sheet, name engine.Check, greatest *engine.Value, ratio float64, formula string) {
	b.Check(s, name, ratio, formula)
	if !(ratio < greatest.Num) {
		*greatest = engine.Some(ratio)
	}
}

// measure starts a bay anew, with what its load cases share.
func (m *solver) measure(s *calc.Sheet, b *bay, size float64) {
	in, f := &m.in, &m.site
	*b = bay{pushes: b.pushes[:0]}
	s.Section("Bay")
	if in.inFeet() {
		b.spacing = s.Given("Ps", size, units.Ft, "Post spacing", "")
		b.blocks = in.Length(s, size)
	} else {
		b.blocks = s.Given("s", size, units.None, "Panel length, in blocks", "")
		b.spacing = in.Spacing(s, size)
	}
	s.Supply("span", b.spacing, "Ps")
	s.Assume("12 * Ps >= max(D, Pl, w / 2 + Pl - 2 * Pnd + 2 * ge)", "The posts have room for their footings and half a block")
	s.Let("Ta", b.spacing*f.h, units.Ft2, "Tributary area", "Ps * H", example)
	s.Let("Lc", b.spacing-in.PostLength/12, units.Ft, "Length of panel between the posts", "Ps - Pl / 12", shear)
	b.resisting = f.mswPost + m.panelResistance(s, b.blocks)
	if f.soil.pushes {
		m.retain(s, b)
	}
}

// panelResistance returns the moment of the weight of a panel so many blocks long.
// The grout of courses that retain soil earns no credit.
func (m *solver) panelResistance(s *calc.Sheet, blocks float64) float64 {
	in, f, w := &m.in, &m.site, &m.in.weight
	dry := s.Let("Wpanel", blocks*(f.z*w.panel+w.cap), units.Lb,
		"Weight of a panel's blocks and caps", "s * (Z * wpanel + wcap)", example)
	grout := s.Let("Wgrout", float64(2*in.beams)*blocks*w.grout, units.Lb,
		"Weight of the grout in its bond beams", "2 * Nbb * s * wgrout", example)
	return s.Let("Mswpanel", (dry+grout)*in.thickness/24, units.LbFt,
		"Their moment about the panel's face", "(Wpanel + Wgrout) * t / 2 / 12", example)
}

// retain finds what the retained soil does to a bay.
func (m *solver) retain(s *calc.Sheet, b *bay) {
	soil, hs, ps := &m.site.soil, m.in.hs, b.spacing
	b.soil.Shear = s.Let("Vs", (soil.fah+soil.fqh)*ps, units.Lb,
		"Force of soil and surcharge on a post", "(Fah + Fqh) * Ps", retention)
	mah := s.Let("Mah", soil.fah*ps*hs/3, units.LbFt, "Moment of the soil", "Fah * Ps * Hs / 3", retention)
	mqh := s.Let("Mqh", soil.fqh*ps*hs/2, units.LbFt, "Moment of the surcharge", "Fqh * Ps * Hs / 2", retention)
	b.soil.Moment = s.Let("Msoil", mah+mqh, units.LbFt, "Moment of the two", "Mah + Mqh", retention)
	b.soilOnBeam = s.Let("Mret", soil.onBeam*ps*ps/8, units.LbFt,
		"Moment of the soil in the lowest beam", "ws * Ps^2 / 8", "")
	if soil.onDry > 0 {
		b.soilOnUpperBeam = s.Let("Mup", soil.onUpperBeam*ps*ps/8, units.LbFt,
			"Moment of the soil in the beam above the dry courses", "wup * Ps^2 / 8", ownRule)
	}
}
