package precastfence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

type outputs struct {
	spacing, diameter                        engine.Value
	pressure, force, holdDown, quakeHoldDown engine.Value
	footing                                  pole.Outputs
	base                                     fence.BaseLoads
	precast, grout, steel, panelWeight       engine.Value

	inPost, inFooting          anchorRatios
	lateral, vertical          engine.Value
	flexure, shear, deflection engine.Value
	axial, moment              engine.Value
}

type anchorRatios struct{ tension, shear, interaction engine.Value }

func (m *solver) Outputs() []engine.Output {
	out := &m.out
	return slices.Concat([]engine.Output{
		{Name: "post_spacing", Label: "Post spacing", Symbol: "S", Var: &out.spacing, Unit: units.Ft, Decimals: 1, Safe: engine.Lower, Design: true,
			Meaning: "Center to center of posts. A solved spacing is the longest, " +
				"and every shorter step down to the minimum passes on the same footing"},
		{Name: "wind_pressure", Label: "Wind pressure", Symbol: "pw", Var: &out.pressure, Unit: units.Psf, Decimals: 1, Safe: engine.Higher, Follows: true,
			Meaning: "At service level on the face of the fence, as the post feels it"},
		{Name: "wind_force", Label: "Wind on a post", Symbol: "F", Var: &out.force, Unit: units.Lb, Safe: engine.Higher, Follows: true,
			Meaning: "At service level", Source: keithForces},
		{Name: "hold_down", Label: "Wind hold-down force", FormerLabel: "Hold-down, wind", Symbol: "Fh", Var: &out.holdDown, Unit: units.Lb, Safe: engine.Higher, Follows: true,
			Meaning: "Tension in the anchors under wind, at service level", Source: keithForces},
		{Name: "seismic_hold_down", Label: "Seismic hold-down force", FormerLabel: "Hold-down, earthquake", Var: &out.quakeHoldDown, Unit: units.Lb, Safe: engine.Higher, Follows: true,
			Meaning: "Tension in the anchors in an earthquake, before the factors for their design", Source: keithForces},
		{Name: "footing_diameter", Label: "Footing diameter", Symbol: "Dftg", Var: &out.diameter, Unit: units.In, Safe: engine.Higher, Design: true,
			Meaning: "Diameter of the drilled hole"},
	}, out.footing.Declare(), out.ratios(), out.quantities(), out.base.Declare())
}

func (out *outputs) ratios() []engine.Output {
	ratio := func(name, label string, field *engine.Value, meaning string) engine.Output {
		return engine.Output{Name: name + "_ratio", Label: label + " ratio", Var: field, Decimals: 2, Worse: engine.Higher, Meaning: meaning}
	}
	const tension, shear, both = "Factored tension over the design strength of the anchors in the ",
		"Factored shear over the design strength of the anchors in the ", "Sum of the ratios of tension and shear over 1.2, in the "
	return []engine.Output{
		ratio("post_tension", "Post anchor tension", &out.inPost.tension, tension+"post"),
		ratio("post_shear", "Post anchor shear", &out.inPost.shear, shear+"post"),
		ratio("post_interaction", "Post anchor interaction", &out.inPost.interaction, both+"post"),
		ratio("footing_tension", "Footing anchor tension", &out.inFooting.tension, tension+"footing"),
		ratio("footing_shear", "Footing anchor shear", &out.inFooting.shear, shear+"footing"),
		ratio("footing_interaction", "Footing anchor interaction", &out.inFooting.interaction, both+"footing"),
		ratio("lateral", "Lateral bearing", &out.lateral, "Pressure on the side of the footing over the allowable"),
		ratio("vertical", "Vertical bearing", &out.vertical, "Pressure under the footing over the allowable"),
		ratio("panel_flexure", "Panel flexure", &out.flexure, "Factored moment in the panel over its design strength"),
		ratio("panel_shear", "Panel shear", &out.shear, "Factored shear in the panel over its design strength"),
		ratio("panel_deflection", "Panel deflection", &out.deflection, "Deflection of the panel over its limit"),
		ratio("post_axial", "Post axial load", &out.axial, "Factored axial load on the post over its design strength"),
		ratio("post_moment", "Post moment", &out.moment, "Magnified moment in the post over its design strength at that axial load"),
	}
}

func (out *outputs) quantities() []engine.Output {
	return []engine.Output{
		{Name: "precast", Label: "Precast concrete", Var: &out.precast, Unit: units.CY, Decimals: 2, Follows: true,
			Meaning: "In one panel and one post, less the core"},
		{Name: "grout", Label: "Grout", Var: &out.grout, Unit: units.Ft3, Decimals: 1, Follows: true,
			Meaning: "In the core of one post"},
		{Name: "steel", Label: "Steel", Var: &out.steel, Unit: units.Lb, Follows: true,
			Meaning: "The sum of the bar list, which has the bars that the checks count in one bay; without ties, vertical panel bars or the footing's cage"},
		{Name: "panel_weight", Label: "Panel weight", Var: &out.panelWeight, Unit: units.Lb, Follows: true,
			Meaning: "Of one panel, for lifting"},
	}
}
