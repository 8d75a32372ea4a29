// Package anchorblock sizes the concrete block that anchors HDPE water pipe
// where it meets a jointed pipeline.
//
// It follows Stewart, Bilgin, Kesner and Yerges, Anchor Blocks for HDPE Water
// Pipes (Plastics Pipe Institute, 2022), whose equation numbers the code cites.
// As there, a block's face is in feet, and its thickness and the pipe in inches.
package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/earth"
)

const (
	geometricMinimum  engine.Check = "geometric-minimum"
	soilCapacity      engine.Check = "soil-capacity"
	undrainedCapacity engine.Check = "undrained-capacity"
	displacement      engine.Check = "displacement"
	soilCover         engine.Check = "soil-cover"
	pipeDepth         engine.Check = "pipe-depth"
	maximumSize       engine.Check = "maximum-size"
	minimumThickness  engine.Check = "minimum-thickness"
	restraintFit      engine.Check = "restraint-fit"
	punching          engine.Check = "punching-shear"
	punchingBySoil    engine.Check = "punching-shear-soil"
	oneWayShear       engine.Check = "one-way-shear"
	flexure           engine.Check = "flexure"
	tensionControl    engine.Check = "tension-control"
	barSpacing        engine.Check = "bar-spacing"
	development       engine.Check = "development"
	minimumSteel      engine.Check = "minimum-steel"
	barLayout         engine.Check = "bar-layout"
	restraintCapacity engine.Check = "restraint-capacity"
	restraintRows     engine.Check = "restraint-rows"
)

// Model returns the model anchor-block.
func Model() *engine.Model {
	return &engine.Model{
		Name:  "anchor-block",
		Title: "Concrete anchor block on HDPE water pipe",
		Sources: []string{
			"Stewart, Bilgin, Kesner and Yerges, Anchor Blocks for HDPE Water Pipes, Plastics Pipe Institute, 2022",
			"ACI 318-19, Building Code Requirements for Structural Concrete",
		},
		Assumptions: []string{
			"A single block, centered on the pipe under level ground, with compacted backfill over its whole reach.",
			"Unless water_table is given, ground water stays below the block.",
			"Unless undrained_strength is given, the backfill is granular and free-draining.",
			"Unless closed_valve is set, the load is a pull toward the HDPE, " +
				"and the flex restraints start at the block's centerline and run toward the active face.",
			"Concrete is normalweight, and bars are uncoated.",
		},
		Revisions: []string{
			"on the corrected basis, Kp is the lesser of the report's table and the computed log spiral",
			"on the corrected basis, a wide block is the one of least concrete, and its short bars are banded",
			"on the corrected basis, a block that has no design otherwise is thickened for its weight, " +
				"and a metric pipe may work at its rated pressure",
		},
		Omissions: []engine.Omission{
			{What: "groundwater above the block's base", Unless: []string{"water_table"}},
		},
		Unchecked: []string{
			"frost heave", "seepage, flotation of the pipeline, and liquefaction", "bearing and settlement",
			"later excavation ahead of the block", "thrust from bends and tees",
			"the pipe, its joints and its fittings",
			"the punching minimum steel of ACI 318-19 8.6.1.2",
		},
		Checks: []engine.Criterion{
			{Name: geometricMinimum, Label: "Geometric minimum", Source: "Section 5.2"},
			{Name: soilCapacity, Label: "Soil capacity", Source: "Eq. 3.15", Shows: "fs"},
			{Name: undrainedCapacity, Label: "Undrained capacity", Source: totalStress, Shows: "fs"},
			{Name: displacement, Label: "Displacement", Source: "Section 3.7", Shows: "displacement"},
			{Name: soilCover, Label: "Soil cover", Source: "Section 5.2", Shows: "soil_cover"},
			{Name: pipeDepth, Label: "Minimum pipe depth", Source: "Section 5.2"},
			{Name: maximumSize, Label: "Maximum size", Source: "Section 5.4"},
			{Name: minimumThickness, Label: "Minimum thickness", Source: "Section 5.3"},
			{Name: restraintFit, Label: "Restraint fit", Source: "Eq. 4.2, Section 5.3"},
			{Name: punching, Label: "Punching shear", Source: "Eq. 4.6"},
			{Name: punchingBySoil, Label: "Punching shear from soil pressure", Source: "Eq. B.9"},
			{Name: oneWayShear, Label: "One-way shear", Source: "Eq. 4.8"},
			{Name: flexure, Label: "Flexure", Source: "Eq. 4.15"},
			{Name: tensionControl, Label: "Tension control", Source: "Eq. 4.20"},
			{Name: barSpacing, Label: "Bar spacing", Source: "Section 4.3.5"},
			{Name: development, Label: "Bar development", Source: "Section 4.3.5"},
			{Name: minimumSteel, Label: "Minimum steel", Source: "Eq. 4.18"},
			{Name: barLayout, Label: "Layout of the bars", Source: "Section 4.3.5"},
			{Name: restraintCapacity, Label: "Restraint capacity", Source: "Eq. B.1"},
			{Name: restraintRows, Label: "Room for the restraints in their rows", Source: "Eq. B.2"},
		},
		New: func() engine.Solver {
			return &solver{in: inputs{Materials: concrete.Materials{Citations: &citations}}}
		},
	}
}

type solver struct {
	// The site does not depend on the depth or the design, which are therefore apart from the other inputs.
	depth float64
	given design
	in    inputs
	out   outputs

	site   site
	siteOf inputs // the inputs that site was worked out from
	fitOf  design // and the variables that its restraints and thicknesses were
	wedges earth.WedgeTable

	passive engine.Value // the horizontal Kp of the block last solved

	covered []*solver // while Cover runs, all the cases in which a block must pass
}
