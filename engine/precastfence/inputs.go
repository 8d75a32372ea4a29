package precastfence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/seismic"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

type inputs struct {
	basis engine.Basis
	wind  wind.Site
	quake seismic.Site
	soil  pole.Inputs
	product

	height                                 float64
	spacing, diameter                      engine.Value
	minSpacing, maxSpacing, spacingStep    float64
	minDiameter, maxDiameter, diameterStep float64

	seismicShare, bearingShare float64
	weightCredit               bool

	// Left out, each of these is the edition's.
	windDead, quakeDead, soilWind, quakeAnchor, duration engine.Value
}

func (m *solver) Inputs() []engine.Input {
	in := &m.in
	code := in.wind.CodeInput("asce7-02", wind.Codes())
	code.Meaning += ". The edition also sets the seismic force and the load factors. " +
		"Left out, the corrected basis checks today's earthquake too"
	quake := in.quake.Inputs()
	seismic.ImplySDS(quake, func() engine.Value { return engine.Some(m.site.sds) })
	return slices.Concat(
		[]engine.Input{engine.BasisInput(&in.basis), code}, in.wind.Inputs(), quake, in.layoutInputs(),
		in.footingInputs(),
		in.panelInputs(), in.postInputs(), in.anchorInputs(), in.materialInputs(), in.loadInputs(),
	)
}

func (in *inputs) layoutInputs() []engine.Input {
	return []engine.Input{
		{Name: "height", Label: "Fence height", Symbol: "H", Var: engine.Number(&in.height),
			Unit: units.Ft, Min: 2, Max: 40, Required: true,
			Role: engine.Site, Phrase: "a fence {} high",
			Meaning: "Height of the posts and the panels, above the top of the footings", Source: keithFence},
		{Name: "post_spacing", Label: "Post spacing", Var: engine.Maybe(&in.spacing), Unit: units.Ft, Min: 2, Max: 50,
			Aliases: []string{"Post centers", "Bay length"},
			Role:    engine.Built, Safe: engine.Lower,
			Meaning: "Center to center; checked if given, solved if left out", Source: keithFence},
		{Name: "min_spacing", Label: "Minimum post spacing", Aliases: []string{"Shortest spacing"},
			Var: engine.Number(&in.minSpacing), Unit: units.Ft, Min: 2, Max: 50, Default: "4",
			Meaning: "Where the search for a spacing starts"},
		{Name: "max_spacing", Label: "Maximum post spacing", Aliases: []string{"Longest spacing"},
			Var: engine.Number(&in.maxSpacing), Unit: units.Ft, Min: 2, Max: 50, Default: "20",
			Meaning: "Where the search for a spacing ends: the longest that can be cast and lifted"},
		{Name: "spacing_step", Label: "Spacing step", Var: engine.Number(&in.spacingStep),
			Unit: units.Ft, Min: 0.05, Max: 5, Default: "0.5",
			Meaning: "A solved spacing is a multiple of this"},
	}
}

func (in *inputs) footingInputs() []engine.Input {
	soil := in.soil.Declare(pole.Defaults{Isolated: true, Least: "2", Step: "1 in"})
	duration := &soil[slices.Index(engine.Inputs(soil).Names(), "duration_factor")]
	duration.Var, duration.Default = engine.Maybe(&in.duration), ""
	duration.Meaning += ". Left out, it is 1.33 by ASCE 7-02 and 1 by later editions"

	return slices.Concat([]engine.Input{
		{Name: "footing_diameter", Label: "Footing diameter", Var: engine.Maybe(&in.diameter),
			Aliases: []string{"Pier diameter", "Hole diameter"},
			Unit:    units.In, Min: 6, Max: 96,
			Role: engine.Built, Safe: engine.Higher, Phrase: "footings {} across",
			Meaning: "Checked if given, solved if left out", Source: keithFootings},
		{Name: "min_diameter", Label: "Minimum footing diameter", Aliases: []string{"Least footing diameter"},
			Var: engine.Number(&in.minDiameter), Unit: units.In, Min: 6, Max: 96, Default: "24",
			Meaning: "Where the search for a diameter starts, unless the post is wider", Source: keithFootings},
		{Name: "max_diameter", Label: "Maximum footing diameter", Aliases: []string{"Greatest footing diameter"},
			Var: engine.Number(&in.maxDiameter), Unit: units.In, Min: 6, Max: 96, Default: "36",
			Meaning: "Where the search for a diameter ends: the largest auger"},
		{Name: "diameter_step", Label: "Diameter step", Var: engine.Number(&in.diameterStep),
			Unit: units.In, Min: 0.5, Max: 24, Default: "2",
			Meaning: "A solved diameter is a multiple of this"},
	}, soil, []engine.Input{in.soil.DeclareVertical()})
}

func (in *inputs) loadInputs() []engine.Input {
	const service = "For the hold-down and the soil; on the corrected basis the anchors have factors of their own. "
	return []engine.Input{
		{Name: "panel_seismic_share", Label: "Panel's share in seismic weight", Symbol: "ηq",
			Var: engine.Number(&in.seismicShare), Max: 1, Default: "1", Published: "0.125",
			Headline: true, Source: keithForces,
			Meaning: "Share of a panel's weight that shakes its post. " +
				"The source's eighth supposes that the panel rocks on the ground"},
		{Name: "panel_bearing_share", Label: "Panel's share in bearing", Symbol: "ηv",
			Var: engine.Number(&in.bearingShare), Max: 1, Default: "0", Headline: true, Source: keithFootings,
			Role: engine.Site, Phrases: map[string]string{"0": "panels that rest on the ground"},
			Meaning: "Share of a panel's weight that rests on the footings rather than on the ground between them"},
		fence.WeightCreditInput(&in.weightCredit, keithFootings),
		{Name: "wind_dead_factor", Label: "Weight counted against wind", Var: engine.Maybe(&in.windDead), Max: 1,
			Meaning: service + "Left out, it is 0.67 by ASCE 7-02 and 0.6 by later editions", Source: keithForces},
		{Name: "seismic_dead_factor", Label: "Weight counted against earthquake", Var: engine.Maybe(&in.quakeDead),
			Max: 1, Source: keithForces,
			Meaning: service + "Left out, it is 0.85 by ASCE 7-02 and 0.6 − 0.14 SDS by later editions"},
		{Name: "footing_wind_factor", Label: "Factor on wind for the soil", Var: engine.Maybe(&in.soilWind),
			Min: 1, Max: 2, Source: keithFootings,
			Meaning: "The ω of the alternative load combinations. Left out, it is 1.3 by ASCE 7-02 and 1 by later editions"},
		{Name: "seismic_anchor_factor", Label: "Factor on earthquake for the anchors",
			Var: engine.Maybe(&in.quakeAnchor), Min: 1, Max: 3, Source: keithForces,
			Meaning: "Left out, it is 1.3 by ASCE 7-02. By later editions it is the overstrength of 2, " +
				"or 1 in seismic_category A and B"},
	}
}
