package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/earth"
	"github.com/designtab/designtab/engine/units"
)

// A soil is a state of compaction, with its values from Table 5.3 and Section 3.10.
type soil struct {
	φ, γt, ypRatio, rf float64
	borrowed           bool // the report gives no φ and γt for it, so they are those of a looser soil
}

func mediumDense() soil { return soil{φ: 35, γt: 115, ypRatio: 0.03, rf: 0.8} }

func (m *solver) soilInputs() []engine.Input {
	in, p := &m.in, &m.site
	soils := []engine.Choice[soil]{
		{Name: "medium", Label: "Medium dense", Value: mediumDense()},
		{Name: "dense", Label: "Dense", Value: soil{φ: 40, γt: 125, ypRatio: 0.02, rf: 0.85}},
		{Name: "very-dense", Label: "Very dense",
			Value: soil{φ: 40, γt: 125, ypRatio: 0.01, rf: 0.875, borrowed: true}},
	}
	return []engine.Input{
		{Name: "soil", Label: "Backfill", Var: engine.OneOf(&in.soil, soils),
			Aliases:  []string{"Soil type", "Backfill type", "Compaction"},
			Required: true, Unless: []string{"friction_angle"},
			Role: engine.Site, Phrase: "{} backfill",
			Definition: "Compacted, free-draining sand or gravel. Unless other values are stated, medium dense has a friction angle " +
				"of 35° and weighs 115 pcf, and dense has 40° and 125 pcf",
			Meaning: "Compaction of the backfill, which sets its strength, weight and stiffness unless those are given",
			Source:  "Table 5.3, Section 3.10"},
		{Name: "friction_angle", Label: "Friction angle", Var: engine.Maybe(&in.φ),
			Aliases: []string{"Phi", "φ", "Angle of internal friction", "Internal friction angle",
				"Soil friction angle", "Effective friction angle"},
			Unit: units.Deg, Min: 1, Max: 60, Harsher: engine.Lower,
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(p.φ) },
			Meaning: "Effective friction angle, of a clay too; the model covers 20° to 50°, and the report 25° to 45°",
			Source:  "Table 3.3"},
		{Name: "unit_weight", Label: "Soil unit weight", Var: engine.Maybe(&in.γt),
			Aliases: []string{"Gamma", "γ", "γt", "Unit weight", "Total unit weight", "Moist unit weight",
				"Bulk unit weight", "Soil weight"},
			Unit: units.Pcf, Min: 40, Max: 160, Required: true, Unless: []string{"soil"},
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(p.γt) },
			Meaning: "Total unit weight of the backfill, above any water", Source: "Table 5.3"},
		{Name: "passive_movement", Label: "Movement for full passive pressure", Var: engine.Maybe(&in.ypRatio),
			Min: 0.001, Max: 0.2, Harsher: engine.Higher,
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(p.ypRatio) },
			Meaning: "Yp/Hb, as a share of the block's height", Source: "Table 3.7"},
		{Name: "failure_ratio", Label: "Hyperbolic reduction factor", Var: engine.Maybe(&in.rf), Max: 0.95,
			Implied: func() engine.Value { return engine.Some(p.rf) },
			Meaning: "Rf, which shapes the displacement curve", Source: "Section 3.10"},
	}
}

// siteInputs describe the water and the clay that the report leaves out.
func (m *solver) siteInputs() []engine.Input {
	in, p := &m.in, &m.site
	return []engine.Input{
		{Name: "water_table", Label: "Water table depth", Symbol: "zw",
			Aliases: []string{"Depth to water table", "GWT", "GW", "DTW", "Groundwater", "Groundwater table",
				"Groundwater depth", "GW depth", "GWT depth", "Depth to groundwater", "Depth to GW", "Depth to GWT",
				"Depth to water"},
			Var: engine.Maybe(&in.waterTable), Unit: units.Ft, Max: 200, Harsher: engine.Lower,
			Bounds: "it is a depth below the ground, so give 0 for a flooded site",
			Absent: "below the block", Headline: true,
			Role: engine.Site, Phrase: "water {} below the ground",
			Phrases: map[string]string{"": "water below the block", "0": "water at the surface"},
			Meaning: "From the ground down to the highest ground water; below the block if left out"},
		{Name: "saturated_unit_weight", Label: "Saturated unit weight", Var: engine.Maybe(&in.γsat),
			Aliases: []string{"γsat", "Gamma sat", "Saturated density"},
			Unit:    units.Pcf, Min: 63, Max: 170,
			Bounds: "it is the total unit_weight below water_table, and must be above the 62.4 pcf of water",
			Role:   engine.Site, UsedIf: []string{"water_table"},
			Implied: func() engine.Value { return engine.Some(p.γsat) },
			Meaning: "Total unit weight below the water table; the same as unit_weight if left out"},
		{Name: "undrained_strength", Label: "Undrained strength", Symbol: "su", Var: engine.Maybe(&in.su),
			Aliases: []string{"Su", "Cu", "Undrained shear strength", "Undrained cohesion"},
			Unit:    units.Psf, Min: 50, Max: 20000, Harsher: engine.Lower,
			Role: engine.Site, Phrase: "clay of {} undrained", Phrases: map[string]string{"": "granular soil"},
			Meaning: "Adds the short-term check of a clay; the drained check with friction_angle still applies"},
	}
}

// A theory is a way to find the passive coefficient.
type theory uint8

const (
	logSpiral theory = iota
	coulomb
	rankine
	lowerBound
)

func (m *solver) earthPressureInputs() []engine.Input {
	in, p := &m.in, &m.site
	theories := []engine.Choice[theory]{
		{Name: "log-spiral", Label: "Log spiral", Value: logSpiral},
		{Name: "coulomb", Label: "Coulomb", Value: coulomb},
		{Name: "rankine", Label: "Rankine", Value: rankine},
		{Name: "lower-bound", Label: "Lower bound", Value: lowerBound},
	}
	return []engine.Input{
		{Name: "earth_pressure", Label: "Passive theory", Var: engine.OneOf(&in.theory, theories),
			Default: "log-spiral", Source: "Section 3.3",
			Meaning: "Rankine leaves out wall friction; the lower bound is Lancellotta's; Coulomb is for comparison"},
		{Name: "passive_coefficient", Label: "Passive coefficient", Aliases: []string{"Kp"}, Var: engine.Maybe(&in.kp),
			Min: 1, Max: 30, Conflicts: []string{"earth_pressure"}, Harsher: engine.Lower,
			Role:    engine.Site,
			Implied: func() engine.Value { return m.passive },
			Meaning: "A geotechnical report's ultimate, horizontal Kp, in place of a theory; the 3-D factor applies"},
		{Name: "max_wall_friction", Label: "Maximum wall friction", Aliases: []string{"Largest wall friction"},
			Symbol: "δmax", Var: engine.Number(&in.δwMax), Unit: units.Deg, Max: earth.MostWallFriction, Default: "22",
			UsedIf:  []string{"!earth_pressure=rankine", "!passive_coefficient"},
			Meaning: "Caps the angle that vertical equilibrium gives", Source: "Table 3.1"},
		{Name: "max_magnification", Label: "Maximum 3-D factor", Aliases: []string{"Largest 3-D factor"},
			Symbol: "Mmax", Var: engine.Number(&in.mMax), Min: 1, Max: 4, Default: "2",
			Meaning: "Caps the magnification of earth pressure", Source: "Section 3.4"},
		{Name: "face_friction", Label: "Face friction", Var: engine.Flag(&in.faceFriction), Default: "false",
			Meaning: "Counts friction on the top, base and sides toward capacity", Source: "Section 3.6.1"},
		{Name: "face_friction_ratio", Label: "Face friction ratio", Symbol: "rface", Var: engine.Number(&in.faceRatio),
			Max: 1, Default: "0.7",
			UsedIf:  []string{"face_friction=true"},
			Meaning: "Friction angle on those faces, as a share of the soil's", Source: "Section 3.6.1"},
		{Name: "side_coefficient", Label: "Side pressure coefficient", Var: engine.Maybe(&in.kSide), Max: 2,
			UsedIf:  []string{"face_friction=true"},
			Implied: func() engine.Value { return engine.Some(earth.RankineActive(nil, p.friction)) },
			Meaning: "Ksoil for friction on the sides; Rankine's active value if left out", Source: "Eq. 3.18"},
	}
}

func (in *inputs) soilLimitInputs() []engine.Input {
	curves := []engine.Choice[bool]{
		{Name: "hyperbolic", Label: "Hyperbolic"},
		{Name: "linear", Label: "Linear", Value: true},
	}
	return []engine.Input{
		{Name: "min_fs", Label: "Minimum factor of safety",
			Aliases: []string{"Least factor of safety", "Required FS", "Required factor of safety", "Min FOS"},
			Symbol:  "FSmin", Var: engine.Number(&in.fsMin), Min: 1, Max: 10, Default: "1.5",
			Headline: true, Harsher: engine.Higher,
			Meaning: "On the soil's passive capacity", Source: "Section 3.5"},
		{Name: "max_displacement", Label: "Maximum displacement",
			Aliases: []string{"Largest displacement", "Allowable displacement", "Allowable movement"},
			Symbol:  "δj", Var: engine.Number(&in.δj), Unit: units.In, Min: 0.01, Max: 6, Default: "0.5",
			Headline: true, Harsher: engine.Lower,
			Role: engine.Site, Phrase: "joints that can open {}",
			Meaning: "The opening that the attached joints tolerate", Source: "Section 3.7"},
		{Name: "displacement_model", Label: "Displacement model", Var: engine.OneOf(&in.linear, curves),
			Default: "hyperbolic",
			Meaning: "Which estimate is held to the limit", Source: "Section 3.7"},
		{Name: "presumptive_pressure", Label: "Presumptive pressure", Symbol: "qall", Var: engine.Number(&in.qPresumed),
			Unit: units.Psf, Min: 100, Max: 20000, Default: "1000",
			Meaning: "Allowable bearing for the comparison size only", Source: "Section 2.3"},
	}
}
