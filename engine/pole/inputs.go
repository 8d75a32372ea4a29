package pole

import (
	"cmp"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// A Soil holds the presumptive values of one class of IBC Table 1806.2.
type Soil struct {
	Vertical float64 // psf
	Lateral  float64 // psf for each foot of depth
}

func soilClasses() []engine.Choice[Soil] {
	return []engine.Choice[Soil]{
		{Name: "1", Label: "Class 1 bedrock", Value: Soil{12000, 1200}},
		{Name: "2", Label: "Class 2 rock", Value: Soil{4000, 400}},
		{Name: "3", Label: "Class 3 gravel", Value: Soil{3000, 200}},
		{Name: "4", Label: "Class 4 sand", Value: Soil{2000, 150}},
		{Name: "5", Label: "Class 5 clay", Value: Soil{1500, 100}},
	}
}

// Inputs are the soil and the rules of embedment. The footing's width is the
// model's own input, because some models solve for it.
type Inputs struct {
	Soil              Soil
	Lateral, Vertical engine.Value // replace the soil's
	Duration          float64
	PressureDepth     float64 // the most embedment that counts toward the allowable pressure
	Ignored           float64 // the depth of soft soil at the top, which resists nothing

	Square, Constrained, Isolated bool

	Embedment         engine.Value // checked if given
	Least, Most, Step float64      // of an embedment
}

// Defaults are the defaults that differ from model to model, as a user would write them.
type Defaults struct {
	Isolated bool
	Duration string // "1" if empty
	Least    string // "1" if empty
	Most     string // "12" if empty
	Step     string // "0.25" if empty
}

// Declare returns the inputs soil_class, lateral_bearing, isolated, duration_factor, constrained, footing_shape,
// pressure_depth_limit, ignored_depth, embedment, min_embedment, max_embedment and embedment_step.
func (in *Inputs) Declare(d Defaults) []engine.Input {
	shapes := []engine.Choice[bool]{{Name: "round", Label: "Round"}, {Name: "square", Label: "Square", Value: true}}
	byValue := []string{"lateral_bearing"}
	return []engine.Input{
		{Name: "soil_class", Label: "Soil", Var: engine.OneOf(&in.Soil, soilClasses()),
			Aliases:  []string{"Soil type", "IBC soil class", "Class of materials"},
			Required: true, Unless: byValue, Conflicts: byValue, Source: "IBC Table 1806.2",
			Role: engine.Site, Phrase: "{} around the footing",
			Meaning: "Class 1 is crystalline bedrock, 2 is sedimentary or foliated rock, 3 is gravel (GW, GP), " +
				"4 is sand (SW, SP, SM, SC, GM, GC), and 5 is clay or silt (CL, ML, MH, CH)"},
		{Name: "lateral_bearing", Label: "Lateral bearing", Var: engine.Maybe(&in.Lateral),
			Aliases: []string{"Allowable lateral bearing", "Lateral bearing pressure", "Allowable passive pressure"},
			Unit:    units.PsfPerFt, Min: 10, Max: 3000, Harsher: engine.Lower, Source: "IBC 1806.2",
			Role:    engine.Site,
			Implied: func() engine.Value { return engine.Value{Num: in.Soil.Lateral, Known: in.Soil.Lateral > 0} },
			Meaning: "Allowable pressure for each foot of depth, before any increase; in place of soil_class"},
		{Name: "isolated", Label: "Isolated pole", Var: engine.Flag(&in.Isolated),
			Default: strconv.FormatBool(d.Isolated), Headline: true, Source: "IBC 1806.3.4",
			Role:    engine.Site,
			Phrases: map[string]string{"true": "an isolated pole (½ in. of movement at the ground does no harm)", "false": ""},
			Meaning: "Doubles the lateral bearing, " +
				"where ½ in. of movement at the ground under a short-term load does no harm"},
		{Name: "duration_factor", Label: "Duration factor", Var: engine.Number(&in.Duration),
			Min: 0.5, Max: 2, Default: cmp.Or(d.Duration, "1"), Headline: true, Source: "IBC 1806.1",
			Meaning: "Multiplies the lateral bearing; the code allows 1.33 only with its alternative load combinations"},
		{Name: "constrained", Label: "Constrained", Var: engine.Flag(&in.Constrained), Default: "false", Headline: true,
			Aliases: []string{"Restrained at grade", "Constrained at grade"},
			Role:    engine.Site,
			Phrases: map[string]string{"true": "a rigid pavement around the footing", "false": ""},
			Meaning: "Whether a rigid floor or pavement holds the footing at the ground", Source: "IBC 1807.3.2.2"},
		{Name: "footing_shape", Label: "Footing shape", Var: engine.OneOf(&in.Square, shapes),
			Default: "round", Source: "IBC 1807.3.2.1",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} footings",
			Meaning: "For a square footing the diameter given is its side, and its diagonal bears on the soil"},
		{Name: "pressure_depth_limit", Label: "Embedment counted for pressure", Var: engine.Number(&in.PressureDepth),
			Unit: units.Ft, Min: 1, Max: 100, Default: "12", Source: "IBC 1807.3.2.1, 1806.3.3",
			Meaning: "Embedment past this adds nothing to the allowable pressure, " +
				"which also stops at 15 times its value for one foot"},
		{Name: "ignored_depth", Label: "Ignored depth", Var: engine.Number(&in.Ignored), Unit: units.Ft, Max: 20,
			Aliases: []string{"Neglected depth"},
			Default: "0", Harsher: engine.Higher,
			Role: engine.Site, Phrase: "soft soil to {}",
			Phrases: map[string]string{"0": "firm soil to the surface"},
			Meaning: "Soft soil at the top, which resists nothing and lengthens the lever. The embedment includes it"},
		{Name: "embedment", Label: "Embedment", Var: engine.Maybe(&in.Embedment), Unit: units.Ft, Min: 0.25, Max: 100,
			Aliases: []string{"Embedment depth", "Footing depth", "Pier depth"},
			Role:    engine.Built, Safe: engine.Higher,
			Meaning: "Depth of the footing below the ground; checked if given, solved if left out"},
		{Name: "min_embedment", Label: "Minimum embedment", Aliases: []string{"Least embedment"},
			Symbol: "dmin", Var: engine.Number(&in.Least), Unit: units.Ft, Max: 20, Default: cmp.Or(d.Least, "1"), Headline: true,
			Role: engine.Site, Phrase: "frost no deeper than {}", Phrases: map[string]string{"0": "no frost"},
			Meaning: "Set it to the local frost depth where that is deeper", Source: "IBC 1809.4, 1809.5"},
		{Name: "max_embedment", Label: "Maximum embedment", Aliases: []string{"Greatest embedment"},
			Var: engine.Number(&in.Most), Unit: units.Ft, Min: 1, Max: 100, Default: cmp.Or(d.Most, "12"),
			Meaning: "The deepest footing that may be chosen; it does not limit an embedment that is given"},
		{Name: "embedment_step", Label: "Embedment step", Symbol: "dstep",
			Var:  engine.Number(&in.Step),
			Unit: units.Ft, Min: 0.01, Max: 1, Default: cmp.Or(d.Step, "0.25"),
			Meaning: "A solved embedment is rounded up to a multiple of this"},
	}
}

// DeclareVertical returns the input vertical_bearing, for a model that calls [Footing.Bear].
func (in *Inputs) DeclareVertical() engine.Input {
	return engine.Input{
		Name: "vertical_bearing", Label: "Vertical bearing", Var: engine.Maybe(&in.Vertical),
		Aliases: []string{"Allowable bearing", "Allowable bearing pressure", "qa", "qall"},
		Unit:    units.Psf, Min: 100, Max: 100000, Required: true, Unless: []string{"soil_class"},
		Role:    engine.Site,
		Implied: func() engine.Value { return engine.Value{Num: in.Soil.Vertical, Known: in.Soil.Vertical > 0} },
		Meaning: "Allowable pressure under the footing; replaces that of soil_class", Source: "IBC Table 1806.2",
	}
}

// Outputs are the results that every model with a footing reports. [Footing.Report] sets them.
type Outputs struct{ Required, Embedment, Concrete engine.Value }

// Declare returns the outputs embedment_required, embedment and concrete.
func (out *Outputs) Declare() []engine.Output {
	return []engine.Output{
		{Name: "embedment_required", Label: "Required embedment", FormerLabel: "Embedment required", Symbol: "dreq",
			Var: &out.Required, Unit: units.Ft, Decimals: 2, Safe: engine.Higher,
			Meaning: "Depth that the code's equation gives, before any minimum or rounding", Source: "IBC Eq. 18-1, 18-2"},
		{Name: "embedment", Label: "Embedment", Symbol: "de", Var: &out.Embedment,
			Unit: units.Ft, Decimals: 2, Safe: engine.Higher, Design: true,
			Meaning: "Depth of the footing below the ground"},
		{Name: "concrete", Label: "Footing concrete", Var: &out.Concrete,
			Unit: units.CY, Decimals: 2, Safe: engine.Higher, Follows: true,
			ToBuild: true,
			Meaning: "Gross volume of one footing, without waste"},
	}
}
