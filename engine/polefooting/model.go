// Package polefooting finds the depth of the concrete footing of a pole or post,
// by Section 1807.3 of the International Building Code. The mechanics are in
// package pole, which the fence models share.
package polefooting

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// Model returns the model pole-footing.
func Model() *engine.Model {
	return &engine.Model{
		Name:  "pole-footing",
		Title: "Embedded footing of a pole or post under lateral load",
		Sources: []string{
			pole.Source,
			"Keith, Structural Analysis of Eight Foot High Precast Concrete Fence, 2004",
		},
		Assumptions: []string{
			"Loads are at service level. The footing is rigid and cast against undisturbed soil, under level ground.",
			"IBC 1807.3.1 restricts embedded posts that carry masonry or concrete.",
		},
		Omissions: []engine.Omission{{What: "vertical bearing", Unless: []string{"axial_load"}}},
		Unchecked: []string{
			"the post", "the footing's concrete and bars", "a constraining slab", "deflection", "uplift", "groundwater",
		},
		Checks: append(pole.Criteria(), pole.VerticalCriterion()),
		New:    func() engine.Solver { return new(solver) },
	}
}

type solver struct {
	in                 pole.Inputs
	point, pointHeight engine.Value
	couple             engine.Value
	line, lineFrom     float64
	lineTo, axial      engine.Value
	diameter, γc       float64

	out                          pole.Outputs
	force, moment, verticalRatio engine.Value
}

func (m *solver) Inputs() []engine.Input {
	vertical := m.in.DeclareVertical()
	vertical.Required, vertical.Unless = false, nil
	vertical.Meaning += ", and counts only with axial_load"
	vertical.UsedIf = []string{"axial_load"}
	byMoment, distributed := []string{"moment"}, []string{"distributed_load>0"}
	return slices.Concat([]engine.Input{
		{Name: "load", Label: "Lateral load", Symbol: "Pp", Var: engine.Maybe(&m.point), Unit: units.Lb, Max: 1e6,
			Aliases:  []string{"Horizontal load", "Lateral force", "Point load"},
			Required: true, Unless: byMoment, Harsher: engine.Higher,
			Role: engine.Site, Phrase: "a service load of {}",
			Phrases: map[string]string{"": "no point load"},
			Meaning: "Point load at service level; 0 if there is only a distributed load", Source: "IBC 1807.3.2.1"},
		{Name: "load_height", Label: "Load height", Symbol: "hp", Var: engine.Maybe(&m.pointHeight),
			Aliases: []string{"Height of load", "Height to load"},
			Unit:    units.Ft, Max: 300, Required: true, Unless: byMoment, Harsher: engine.Higher,
			Role:    engine.Site,
			Meaning: "From the ground to the point load; 0 for the shear of a reaction", Source: "IBC 1807.3.2.1"},
		{Name: "moment", Label: "Applied moment", Symbol: "Ma", Var: engine.Maybe(&m.couple),
			Aliases: []string{"Base moment", "Groundline moment"},
			Unit:    units.LbFt, Max: 1e8, Harsher: engine.Higher,
			Role: engine.Site, Phrases: map[string]string{"": "no applied moment"},
			Meaning: "At the ground and at service level, such as a reaction from another program. " +
				"It adds to the moment of the loads"},
		{Name: "distributed_load", Label: "Distributed load", Symbol: "w", Var: engine.Number(&m.line),
			Aliases: []string{"Uniform load", "UDL"},
			Unit:    units.Plf, Max: 1e5, Default: "0", Harsher: engine.Higher,
			Role: engine.Site, Phrases: map[string]string{"0": "no distributed load"},
			Meaning: "Uniform lateral load along the post, which acts together with the point load"},
		{Name: "distributed_from", Label: "Bottom of the distributed load",
			Aliases: []string{"Foot of the distributed load"}, Symbol: "h1", Var: engine.Number(&m.lineFrom),
			Unit: units.Ft, Max: 300, Default: "0",
			Role: engine.Site, UsedIf: distributed,
			Meaning: "Height at which the distributed load starts"},
		{Name: "distributed_to", Label: "Top of the distributed load", Symbol: "h2", Var: engine.Maybe(&m.lineTo),
			Unit: units.Ft, Max: 300,
			Role: engine.Site, UsedIf: distributed,
			Meaning: "Height at which the distributed load ends; needed only with one"},
		{Name: "diameter", Label: "Footing diameter", Var: engine.Number(&m.diameter),
			Aliases: []string{"Pier diameter", "Hole diameter", "Auger diameter"},
			Unit:    units.Ft, Min: 0.1, Max: 30, Required: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "a footing {} across",
			Scheduled: true,
			Meaning:   "Diameter of a round footing, or side of a square one", Source: "IBC 1807.3.2.1"},
	}, m.in.Declare(pole.Defaults{Most: "30"}), []engine.Input{
		{Name: "axial_load", Label: "Axial load", Var: engine.Maybe(&m.axial), Unit: units.Lb, Max: 1e7,
			Aliases: []string{"Vertical load", "Axial"},
			Role:    engine.Site,
			Meaning: "Downward load on the footing; left out, vertical bearing is not checked"},
		vertical,
		{Name: "concrete_unit_weight", Label: "Concrete unit weight", Var: engine.Number(&m.γc),
			Unit: units.Pcf, Max: 200, Default: "150",
			UsedIf:  []string{"axial_load"},
			Meaning: "For the footing's own weight in vertical bearing"},
	})
}

func (m *solver) Outputs() []engine.Output {
	return append(m.out.Declare(),
		engine.Output{Name: "shear", Label: "Shear at the ground", Symbol: "V", Var: &m.force,
			Unit: units.Lb, Safe: engine.Higher,
			Meaning: "Sum of the lateral loads"},
		engine.Output{Name: "moment", Label: "Moment at the ground", Symbol: "Mg", Var: &m.moment,
			Unit: units.LbFt, Safe: engine.Higher, Total: true,
			Meaning: "Moment of the lateral loads about the ground line, with any moment applied there"},
		engine.Output{Name: "vertical_ratio", Label: "Vertical bearing ratio", Var: &m.verticalRatio,
			Decimals: 2, Source: "IBC Table 1806.2",
			Worse:   engine.Higher,
			Meaning: "Pressure under the footing over the allowable; empty without axial_load"},
	)
}
