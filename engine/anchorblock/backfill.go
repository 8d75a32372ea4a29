package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// mostFriction is the largest friction angle for design. Only the lower bound goes on to the 52° of the field test.
const mostFriction = 50

// A backfill is the soil around the block, with what its passive coefficient is worked from.
type backfill struct {
	soil
	γsat                       float64
	friction, mostWallFriction earth.Angle

	tables earth.LogSpiral // the report's, at the friction angle or at the nearer of their ends
	wedges earth.Wedges
}

// inReport reports whether the report's earth pressure tables cover the friction angle.
func (b *backfill) inReport() bool { return b.φ >= earth.LeastFriction && b.φ <= earth.MostFriction }

// settleSoil settles the soil's properties (Table 5.3 and Section 3.10).
func (p *site) settleSoil(s *calc.Sheet, in *inputs, wedges *earth.WedgeTable) bool {
	named := in.soil
	if named == (soil{}) {
		named = mediumDense()
	}
	s.Section("Backfill")
	p.φ = lookUp(s, "φ", in.φ, named.φ, units.Deg, "Friction angle", "Table 5.3")
	p.γt = lookUp(s, "γt", in.γt, named.γt, units.Pcf, "Unit weight", "Table 5.3")
	p.ypRatio = lookUp(s, "ry", in.ypRatio, named.ypRatio, units.None, "Movement for full passive pressure, Yp/Hb",
		"Table 3.7")
	p.rf = lookUp(s, "Rf", in.rf, named.rf, units.None, "Hyperbolic reduction factor", "Section 3.10")
	if !p.coverFriction(in) || !p.settleWater(s, in) {
		return false
	}
	p.friction, p.wedges = earth.Degrees(p.φ), wedges.Soil(p.φ)
	p.tables = earth.NewLogSpiral(min(max(p.φ, earth.LeastFriction), earth.MostFriction))
	p.mostWallFriction = earth.Degrees(p.capWallFriction(s, in))
	return true
}

// coverFriction reports whether the chosen theory covers the friction angle.
func (p *site) coverFriction(in *inputs) bool {
	switch {
	case in.theory == lowerBound:
		if p.φ < earth.LeastWedgeFriction || p.φ > earth.MostWedgeFriction {
			return p.refuse("the friction angle is outside the 20° to 52° that the lower bound covers")
		}
	case p.φ < earth.LeastWedgeFriction || p.φ > mostFriction:
		return p.refuse("the friction angle is outside the 20° to 50° that the model covers")
	case in.basis == engine.Published && !in.kp.Known && !p.inReport():
		return p.refuse("the friction angle is outside the 25° to 45° of the report's earth pressure tables, " +
			"so use the corrected basis")
	}
	return true
}

func (p *site) capWallFriction(s *calc.Sheet, in *inputs) float64 {
	switch {
	case in.kp.Known:
		return s.Given("δcap", 0, units.Deg, "A given passive coefficient gains nothing from wall friction", ownRule)
	case in.theory == rankine:
		return s.Given("δcap", 0, units.Deg, "Rankine's theory has no wall friction", "Section 3.3")
	}
	return s.Let("δcap", min(in.δwMax, earth.MostWallRatio*p.φ), units.Deg, "Maximum wall friction",
		"min(δmax, 0.7 * φ)", "Tables 3.1, 3.2")
}

const (
	passiveUsed = "Passive coefficient used"
	trialWedges = "Terzaghi's trial wedges"
)

func (m *solver) passiveCoefficient(s *calc.Sheet, δw earth.Angle) float64 {
	in, p := &m.in, &m.site
	switch {
	case in.kp.Known:
		return s.Given("Kp", in.kp.Num, units.None, passiveUsed, "input")
	case in.theory == coulomb:
		return s.Let("Kp", earth.CoulombPassive(s, p.friction, δw), units.None, passiveUsed, "KpC", "Section 3.3")
	case in.theory == rankine:
		return s.Let("Kp", earth.RankinePassive(s, p.friction), units.None, passiveUsed, "KpR", "Section 3.3")
	case in.theory == lowerBound:
		return s.Let("Kp", earth.LowerBoundPassive(s, p.friction, δw), units.None, passiveUsed, "KpLB", "Section 3.3")
	case in.basis == engine.Published:
		return s.Let("Kp", p.tables.Passive(s, δw), units.None, passiveUsed, "Kps", "Section 3.3")
	}
	return p.spiralCoefficient(s, δw)
}

// spiralCoefficient returns the lesser of the computed spiral and the report's tables, which can be 7% above it.
func (b *backfill) spiralCoefficient(s *calc.Sheet, δw earth.Angle) float64 {
	spiral := b.wedges.At(δw).Kp
	if s != nil {
		s.LookUp("KpT", spiral, units.None, "Computed log-spiral coefficient, at φ and δw", trialWedges,
			earth.WedgeLookUp(func(w earth.Wedge) float64 { return w.Kp }))
	}
	if s.If(b.φ > earth.MostFriction, "φ > 45", "The friction angle is above the report's tables") {
		return s.Let("Kp", spiral, units.None, passiveUsed, "KpT", ownRule)
	}
	if s.If(b.φ >= earth.LeastFriction, "φ >= 25", "The friction angle reaches the report's tables") {
		return s.Let("Kp", min(spiral, b.tables.Passive(s, δw)), units.None, passiveUsed, "min(KpT, Kps)", ownRule)
	}
	// Where the tables begin they can be under the spiral, and a weaker soil must not get more than that.
	limit := b.tables.Passive(nil, δw)
	if s != nil {
		s.LookUp("Kp25", limit, units.None, "The report's coefficient at 25° and δw", "Tables 3.2, 3.3", b.tables.ByWallFriction())
	}
	return s.Let("Kp", min(spiral, limit), units.None, passiveUsed, "min(KpT, Kp25)", ownRule)
}

// backfillReach returns how far ahead of the block its passive wedge meets the ground.
func (m *solver) backfillReach(s *calc.Sheet, t *trial) float64 {
	s.Section("Reach of the backfill")
	ratio := m.site.wedges.At(t.δw).Reach
	if s != nil {
		s.LookUp("rR", ratio, units.None,
			"Length of the passive wedge over its depth, at φ and δw; tan(45° + φ/2) without wall friction", trialWedges,
			earth.WedgeLookUp(func(w earth.Wedge) float64 { return w.Reach }))
	}
	return s.Let("Rb", search.RoundUp(ratio*(t.hs+t.hb), 0.1), units.Ft, "Reach of the soil that the design counts on",
		"roundup(rR * (Hs + Hb), 0.1)", ownRule)
}
