package blockpost

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

func (m *solver) Inputs() []engine.Input {
	in := &m.in
	return slices.Concat(in.testInputs(), in.panelInputs(), in.windInputs(), in.Blocks.Inputs("0.5"),
		in.Materials.Inputs("4650", "750"))
}

func (in *inputs) testInputs() []engine.Input {
	return []engine.Input{
		{Name: "tested_moment", Label: "Tested moment", Symbol: "Mtest", Var: engine.Maybe(&in.moment),
			Unit: units.LbFt, Min: 100, Max: 1e6, Required: true, Unless: []string{"failure_load"},
			Conflicts: []string{"failure_load"}, Source: appendixC,
			Meaning: "Moment at the base of the post when it broke; the report's lower result is 40,500 lb-ft"},
		{Name: "failure_load", Label: "Failure load", Symbol: "Pu", Var: engine.Maybe(&in.load),
			Unit: units.Lb, Min: 100, Max: 2e5, Source: appendixC,
			Meaning: "Force of the ram when the post broke, in place of tested_moment; " +
				"the report's second post took 7,200 lb"},
		{Name: "ram_height", Label: "Ram height", Symbol: "hr", Var: engine.Number(&in.ram),
			Unit: units.Ft, Min: 1, Max: 30, Default: "5.958",
			Meaning: "Above the footing", Source: appendixB},
		{Name: "splice_height", Label: "Splice height", Symbol: "hs", Var: engine.Number(&in.splice),
			Unit: units.Ft, Max: 10, Default: "1.906",
			Meaning: "Top of the dowels above the footing, where both tested posts broke", Source: appendixC},
		{Name: "gauge_height", Label: "Gauge height", Symbol: "hg", Var: engine.Number(&in.gauge),
			Unit: units.Ft, Min: 1, Max: 30, Default: "7.25",
			Meaning: "Where deflection is read, above the footing", Source: appendixA},
		{Name: "series", Label: "Load series", Var: engine.OneOf(&in.series, loadSeries()),
			Conflicts: []string{"deflection", "deflection_load"}, Source: appendixB,
			Meaning: "The readings of the report's first post that give the stiffness; without it or deflection, " +
				"no stiffness is measured"},
		{Name: "fit_limit", Label: "Maximum load in the fit", Aliases: []string{"Largest load fitted"},
			Var: engine.Number(&in.fitLimit), Unit: units.Lb, Min: 2 * loadStep, Max: 2e5,
			Default: "3600", Source: appendixB,
			Meaning: "Readings of a series above it are left out of the straight line; " +
				"the report's curves bend past 3,600 lb"},
		{Name: "deflection", Label: "Deflection", Symbol: "Δ", Var: engine.Maybe(&in.deflection),
			Unit: units.In, Min: 0.001, Max: 24,
			Meaning: "A reading of your own test, in place of series; needs deflection_load"},
		{Name: "deflection_load", Label: "Load at that deflection", Symbol: "PΔ", Var: engine.Maybe(&in.atLoad),
			Unit: units.Lb, Min: 1, Max: 2e5,
			Meaning: "Force of the ram at that reading; needs deflection"},
	}
}

func (in *inputs) panelInputs() []engine.Input {
	return []engine.Input{
		{Name: "courses", Label: "Courses", Symbol: "Z", Var: engine.Count(&in.courses),
			Min: 2, Max: 60, Required: true,
			Role: engine.Site, Phrase: "panels {} courses high",
			Meaning: "Courses of block in the panel", Source: appendixC},
		{Name: "extra_post_courses", Label: "Extra post courses", Symbol: "Ze", Var: engine.Count(&in.extraCourses),
			Max: 4, Default: "1",
			Meaning: "By which a post stands above the panel", Source: appendixC},
		{Name: "panel_blocks", Label: "Panel length in blocks", Var: engine.Maybe(&in.blocks),
			Min: 0.5, Max: 200, Source: appendixC,
			Role: engine.Built, Safe: engine.Lower, Phrase: "panels {} blocks long",
			Meaning: "Checked if given; otherwise the longest panel within the tested moment is solved"},
		{Name: "block_step", Label: "Panel length step", Aliases: []string{"Step of panel length"}, Symbol: "Δs",
			Var: engine.Number(&in.blockStep), Min: 0.25, Max: 4, Default: "0.5",
			Meaning: "A solved panel is a multiple of so many blocks", Source: appendixC},
	}
}

func (in *inputs) windInputs() []engine.Input {
	return []engine.Input{
		{Name: "wind_speed", Label: "Wind speed", Symbol: "V", Var: engine.Number(&in.speed),
			Unit: units.Mph, Min: 10, Max: 300, Required: true, Source: table16F,
			Role: engine.Site, Phrase: "a service-level wind of {}",
			Meaning: "Basic speed of UBC 97, a service-level one: not the strength-level speed of today's maps"},
		{Name: "exposure", Label: "Exposure", Var: engine.OneOf(&in.exposure, exposures()), Required: true,
			Role:    engine.Site,
			Meaning: "Terrain by UBC 97; none applies no coefficient, as the report does", Source: table16G},
		{Name: "pressure_coefficient", Label: "Pressure coefficient", Symbol: "Cq", Var: engine.Number(&in.cq),
			Min: 0.5, Max: 3, Default: "1", Headline: true, Source: "UBC 97 Table 16-H",
			Meaning: "The report uses 1, although its table gives 1.4 for signs and minor structures"},
		{Name: "importance_factor", Label: "Importance factor", Symbol: "Iw", Var: engine.Number(&in.iw),
			Min: 0.5, Max: 2, Default: "1",
			Role:    engine.Site,
			Meaning: "For wind; 1 is standard occupancy", Source: "UBC 97 Table 16-K"},
		{Name: "low_fence_factor", Label: "Factor for a low fence", Symbol: "kf", Var: engine.Number(&in.fenceShare),
			Min: 0.5, Max: 1, Default: "0.75", Headline: true,
			Meaning: "Share of the stagnation pressure that acts on a fence under 12 ft", Source: appendixC},
	}
}
