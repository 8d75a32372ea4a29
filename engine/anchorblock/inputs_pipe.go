package anchorblock

import (
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/pipe"
	"github.com/designtab/designtab/engine/units"
)

func (m *solver) pipeInputs() []engine.Input {
	in, p := &m.in, &m.site
	var sizes []engine.Choice[pipe.Size]
	for _, size := range pipe.Sizes() {
		name := strconv.Itoa(size.Nominal)
		sizes = append(sizes, engine.Choice[pipe.Size]{Name: name, Label: name + " in.", Value: size})
	}
	series := []engine.Choice[pipe.Series]{
		{Name: "DIPS", Label: "DIPS", Value: pipe.DIPS},
		{Name: "IPS", Label: "IPS", Value: pipe.IPS},
	}
	resins := []engine.Choice[pipe.Resin]{
		{Name: "PE4710", Label: "PE4710", Value: pipe.PE4710},
		{Name: "PE100", Label: "PE100", Value: pipe.PE100},
		{Name: "PE80", Label: "PE80", Value: pipe.PE80},
	}
	byDiameter := []string{"outside_diameter"}
	return []engine.Input{
		{Name: "series", Label: "Pipe series", Var: engine.OneOf(&in.series, series),
			Aliases:  []string{"Sizing system", "OD series", "IPS/DIPS", "DIPS/IPS"},
			Required: true, Unless: byDiameter,
			Role: engine.Site, UsedIf: []string{"!outside_diameter"}, Phrase: "{} pipe",
			Definition: "DIPS is ductile iron pipe size, and IPS is iron pipe size",
			Meaning:    "Ductile iron or iron pipe size"},
		{Name: "size", Label: "Pipe size", Var: engine.OneOf(&in.size, sizes),
			Aliases:  []string{"Nominal size", "Nominal diameter", "Nominal pipe size", "NPS"},
			Required: true, Unless: byDiameter, Conflicts: byDiameter,
			Role:       engine.Site,
			Definition: "The nominal size",
			Meaning:    "Nominal size in inches; the report stops at 24"},
		{Name: "outside_diameter", Label: "Outside diameter", Var: engine.Maybe(&in.od),
			Aliases: []string{"OD", "O.D.", "Pipe OD", "Outer diameter"},
			Unit:    units.In, Min: 1, Max: 72,
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(p.OD) },
			KeepsMetric: true,
			Meaning:     "Outside diameter of any pipe, in place of a series and a nominal size"},
		{Name: "dr", Label: "Dimension ratio", Symbol: "DR", Prefix: "DR", Var: engine.Number(&in.dr),
			Aliases: []string{"SDR", "Pipe DR", "Standard dimension ratio"},
			Min:     5, Max: 41, Required: true,
			Role: engine.Site, Phrase: "{}",
			Meaning: "Outside diameter over wall thickness; the SDR of metric pipe", Source: "Table 2.1"},
		{Name: "resin", Label: "Resin", Var: engine.OneOf(&in.resin, resins), Default: "PE4710", Headline: true,
			Aliases: []string{"PE grade", "Material designation"},
			Role:    engine.Site, Phrase: "{}",
			Meaning: "Sets the design stress: 1,000 psi for PE4710, and for metric pipe 8 MPa for PE100 or 6.3 MPa for PE80"},
		{Name: "design_stress", Label: "Hydrostatic design stress", Var: engine.Maybe(&in.hds),
			Aliases: []string{"HDS"},
			Unit:    units.Psi, Min: 400, Max: 1600,
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(in.resin.DesignStress()) },
			Meaning: "Replaces the stress that resin implies; with dr it sets the pressure class", Source: "Table 2.1"},
		{Name: "poisson_long", Label: "Poisson's ratio, long term", Symbol: "νlong", Var: engine.Number(&in.νlong),
			Min: 0.2, Max: 0.5, Default: "0.45", Harsher: engine.Higher,
			Meaning: "Under the working pressure", Source: "Section 2.2.1"},
		{Name: "poisson_short", Label: "Poisson's ratio, short term", Symbol: "νshort", Var: engine.Number(&in.νshort),
			Min: 0.2, Max: 0.5, Default: "0.35", Harsher: engine.Higher,
			Meaning: "Under a surge or a test", Source: "Section 2.2.1"},
	}
}

// A zone holds the thermal stress of Table 2.2 for each construction practice, in psi.
type zone struct{ typical, best float64 }

func (m *solver) loadInputs() []engine.Input {
	in, p := &m.in, &m.site
	pressures := []engine.Choice[float64]{
		{Name: "full", Label: "Full", Value: 1},
		{Name: "two-thirds", Label: "Two-thirds", Value: 2.0 / 3},
	}
	zones := []engine.Choice[zone]{
		{Name: "warm", Label: "Warm", Value: zone{typical: 255, best: 110}},
		{Name: "moderate", Label: "Moderate", Value: zone{typical: 290, best: 150}},
		{Name: "cold", Label: "Cold", Value: zone{typical: 300, best: 180}},
	}
	practices := []engine.Choice[bool]{
		{Name: "best", Label: "Best practice", Value: true},
		{Name: "typical", Label: "Typical"},
	}
	return []engine.Input{
		{Name: "pressure", Label: "Design pressure", Var: engine.OneOf(&in.pressureShare, pressures), Default: "full",
			Role: engine.Site, UsedIf: []string{"!working_pressure|!surge_pressure"},
			Phrases:    map[string]string{"full": "the full pressure class", "two-thirds": "two-thirds of the pressure class"},
			Definition: "The pipe works at its full pressure class, or at two-thirds of it, with an occasional surge of as much again",
			Meaning:    "Working and surge pressure, each as a share of the pressure class", Source: "Table 5.3"},
		{Name: "working_pressure", Label: "Working pressure", Var: engine.Maybe(&in.working),
			Aliases: []string{"WP", "Operating pressure", "MAOP", "MOP"},
			Unit:    units.Psi, Max: 1000, Harsher: engine.Higher,
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(p.working) },
			Meaning: "Replaces the working pressure that pressure implies"},
		{Name: "surge_pressure", Label: "Surge pressure", Var: engine.Maybe(&in.surge),
			Aliases: []string{"Surge", "Occasional surge", "Surge allowance"},
			Unit:    units.Psi, Max: 1000, Harsher: engine.Higher,
			Role: engine.Site, Implied: func() engine.Value { return engine.Some(p.surge) },
			Meaning: "Replaces the occasional surge that pressure implies"},
		{Name: "zone", Label: "Temperature zone", Var: engine.OneOf(&in.zone, zones),
			Aliases:  []string{"Climate", "Climate zone"},
			Required: true, Unless: []string{"thermal_stress", "design_force"},
			Role: engine.Site, UsedIf: []string{"!thermal_stress"}, Phrase: "a {} zone",
			Definition: "From summer to winter, the ground at the pipe cools from 70 to 50°F in a warm zone, from 65 to 40°F " +
				"in a moderate one, and from 60 to 33°F in a cold one, such as the northeastern U.S. and lower Canada",
			Meaning: "Climate zone of the site, which sets the thermal stress", Source: "Figure 2.1"},
		{Name: "construction", Label: "Construction", Var: engine.OneOf(&in.bestPractice, practices),
			Default: "best", Headline: true,
			Role: engine.Site, UsedIf: []string{"zone", "!thermal_stress"},
			Phrases: map[string]string{"best": "best-practice construction", "typical": "typical construction"},
			Meaning: "Best practice leaves less thermal stress in the pipe", Source: "Table 2.2"},
		{Name: "thermal_stress", Label: "Thermal stress", Var: engine.Maybe(&in.σT),
			Unit: units.Psi, Max: 1000, Harsher: engine.Higher,
			Role: engine.Site, Implied: func() engine.Value { return p.σT },
			Meaning: "Replaces the stress that zone and construction imply"},
		{Name: "design_force", Label: "Design force", Var: engine.Maybe(&in.designForce),
			Aliases: []string{"Pull", "Pullout force", "Design pull"},
			Unit:    units.Lb, Min: 1, Max: 1e7, Harsher: engine.Higher,
			Role: engine.Site, Implied: func() engine.Value { return p.pull },
			Meaning: "An unfactored pull toward the HDPE, which replaces the thermal and Poisson force in service"},
		{Name: "closed_valve", Label: "Closed valve", Var: engine.Flag(&in.closedValve), Default: "false",
			Aliases: []string{"Valve", "Valve closed", "At valve"},
			Role:    engine.Site, Phrases: map[string]string{"true": "a closed valve", "false": "no closed valve"},
			Meaning: "Adds the thrust on a valve shut beside the block, which is then built for either direction"},
		{Name: "test_pressure", Label: "Test pressure", Symbol: "Ptest", Var: engine.Maybe(&in.testPressure),
			Aliases: []string{"Hydrotest", "Hydrotest pressure", "Hydrostatic test pressure"},
			Unit:    units.Psi, Max: 2000, Harsher: engine.Higher,
			Role: engine.Site, Phrases: map[string]string{"": "no test above the working and surge pressure"},
			Meaning: "Adds a hydrostatic test as a load case; commonly 1.5 times the working pressure"},
	}
}
