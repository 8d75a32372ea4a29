package blockfence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/seismic"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

type inputs struct {
	masonry.Blocks
	masonry.Materials
	basis engine.Basis
	wind  wind.Site
	quake seismic.Site

	courses, height                   engine.Value
	extraCourses                      int
	blocks, spacing, spacingStep      engine.Value
	blockStep, minSpacing, maxSpacing float64

	beams, beamBars   int
	beamBar           concrete.Bar
	thickness, lap    float64
	endCover          float64
	kb, ks, ssa       float64
	wingLoad, wingFS  float64
	workEnergy, kd    engine.Value
	beamCredit        float64
	weightCredit      bool
	dryPressure       engine.Value
	weight            weights
	fill              engine.Value
	diameter, γc      float64
	footing           pole.Inputs
	hs, q, slope, rφw float64
	φ, γ              engine.Value
	geogrid           bool
	lowCourses        engine.Value
}

// weights are those of one unit, in pounds.
type weights struct{ panel, post, cap, grout float64 }

func (m *solver) Inputs() []engine.Input {
	in := &m.in
	quake := in.quake.OptionalInputs()
	seismic.ImplySDS(quake, func() engine.Value { return engine.Value{Num: m.site.quake.SDS, Known: in.quake.Given()} })
	return slices.Concat(
		[]engine.Input{engine.BasisInput(&in.basis)}, in.layoutInputs(), in.windInputs(), quake,
		in.footingInputs(), in.soilInputs(), m.creditInputs(),
		in.beamInputs(), in.Blocks.Inputs("0.4375"), in.weightInputs(), in.Materials.Inputs("3000", "900"), in.limitInputs(),
	)
}

func (in *inputs) layoutInputs() []engine.Input {
	byHeight := []string{"height"}
	return []engine.Input{
		{Name: "courses", Label: "Courses", Symbol: "Z", Var: engine.MaybeCount(&in.courses),
			Aliases: []string{"Number of courses", "No. of courses"},
			Min:     2, Max: 100, Required: true, Unless: byHeight, Conflicts: byHeight, Source: example,
			Role: engine.Site, Phrase: "panels {} courses high",
			Meaning: "Courses of block in a panel, those that retain soil included; 12 make about 8 ft"},
		{Name: "height", Label: "Panel height", Symbol: "H", Var: engine.Maybe(&in.height),
			Aliases: []string{"Fence height"},
			Unit:    units.Ft, Min: 1, Max: 100, Source: example,
			Role: engine.Site, Phrase: "panels {} high",
			Meaning: "From the footing to the top of the cap, in place of courses; a part course is cut"},
		{Name: "extra_post_courses", Label: "Extra post courses", Symbol: "Ze", Var: engine.Count(&in.extraCourses),
			Max: 4, Default: "1",
			Meaning: "By which a post stands above the panel, so that the panel can move", Source: example},
		{Name: "panel_blocks", Label: "Panel length in blocks", Var: engine.Maybe(&in.blocks),
			Min: 0.5, Max: 100, Conflicts: []string{"post_spacing"},
			Role: engine.Built, Safe: engine.Lower, Phrase: "panels {} blocks long",
			Meaning: "Checked if given; with post_spacing left out too, the longest panel is solved", Source: example},
		{Name: "post_spacing", Label: "Post spacing", Var: engine.Maybe(&in.spacing), Unit: units.Ft, Min: 1, Max: 100,
			Aliases: []string{"Post centers", "Bay length"},
			Role:    engine.Built, Safe: engine.Lower,
			Meaning: "Center to center of posts, in place of a panel length in blocks; blocks are cut to suit", Source: example},
		{Name: "block_step", Label: "Panel length step", Aliases: []string{"Step of panel length"},
			Var: engine.Number(&in.blockStep), Min: 0.25, Max: 4, Default: "0.5",
			Conflicts: []string{"spacing_step"}, Source: example,
			Meaning: "A solved panel is a multiple of so many blocks: 0.5 allows half blocks, and 1 only whole ones"},
		{Name: "spacing_step", Label: "Post spacing step", Aliases: []string{"Step of post spacing"},
			Var: engine.Maybe(&in.spacingStep), Unit: units.Ft, Min: 0.05, Max: 10,
			Meaning: "A solved spacing is a multiple of this, with cut blocks; left out, it follows block_step"},
		{Name: "min_spacing", Label: "Minimum post spacing", Aliases: []string{"Least post spacing"},
			Var: engine.Number(&in.minSpacing), Unit: units.Ft, Min: 1, Max: 100, Default: "4",
			Meaning: "Where the search for a spacing starts"},
		{Name: "max_spacing", Label: "Maximum post spacing", Aliases: []string{"Greatest post spacing"},
			Var: engine.Number(&in.maxSpacing), Unit: units.Ft, Min: 1, Max: 100, Default: "20",
			Meaning: "Where the search for a spacing ends; the longest panel in the manual's list of tests is 17.6 ft"},
	}
}

func (in *inputs) windInputs() []engine.Input {
	codes := []engine.Choice[wind.Code]{{Name: "manual", Label: "The manual's (service-level speeds)", Value: manual}}
	codes = append(codes,
		slices.DeleteFunc(wind.Codes(), func(c engine.Choice[wind.Code]) bool { return !c.Value.StrengthLevel() })...)
	site := slices.DeleteFunc(in.wind.Inputs(), func(i engine.Input) bool { return i.Name == "wind_importance" }) // of ASCE 7-02 alone
	return append([]engine.Input{in.wind.CodeInput("manual", codes)}, site...)
}

func (in *inputs) footingInputs() []engine.Input {
	return append(in.footing.Declare(pole.Defaults{Isolated: true, Least: "2"}),
		engine.Input{Name: "footing_diameter", Label: "Footing diameter", Symbol: "D", Var: engine.Number(&in.diameter),
			Aliases: []string{"Pier diameter", "Pile diameter", "Hole diameter"},
			Unit:    units.In, Min: 8, Max: 96, Default: "24", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "footings {} across",
			Scheduled: true,
			Meaning:   "Diameter of a round footing, or side of a square one", Source: footings},
		engine.Input{Name: "dowel_projection", Label: "Dowel projection", Symbol: "Ld", Var: engine.Number(&in.lap),
			Unit: units.In, Min: 12, Max: 96, Default: "24", Source: "Test report, Test Procedure",
			Role: engine.Built, Safe: engine.Higher, Phrase: "dowels {} into the post",
			Meaning: "Of the footing's bars into the post; it counts toward the weight of steel, and is not checked"},
		engine.Input{Name: "end_cover", Label: "Cover under the dowels", Symbol: "cend", Var: engine.Number(&in.endCover),
			Unit: units.In, Max: 3, Default: "3", Published: "0", Source: ownRule, Yields: true,
			Meaning: "From their ends to the bottom of the footing; it counts only toward their cut length and weight"},
	)
}

func (in *inputs) soilInputs() []engine.Input {
	pushes := []string{"retained_height>0", "geogrid=false"}
	return []engine.Input{
		{Name: "retained_height", Label: "Retained height", Symbol: "Hs", Var: engine.Number(&in.hs),
			Aliases: []string{"Retained soil", "Retained soil height", "Soil retained"},
			Unit:    units.Ft, Max: 50, Default: "0", Harsher: engine.Higher, Source: retention,
			Role: engine.Site, Phrase: "{} of retained soil", Phrases: map[string]string{"0": "no retained soil"},
			Meaning: "Height of soil against one face, above the footing; the courses beside it are built as bond beams"},
		{Name: "grouted_courses", Label: "Courses grouted at the foot", Var: engine.MaybeCount(&in.lowCourses), Yields: true,
			Min: 2, Max: 100, Role: engine.Built, Safe: engine.Higher, Detail: true, Source: retention,
			Phrase: "{} courses grouted at the foot",
			Meaning: "Those built as bond beams, the bottom one's two included. Left out, they reach the top of any " +
				"retained soil. If they are given, any soil above them pushes on dry courses"},
		{Name: "friction_angle", Label: "Friction angle", Var: engine.Maybe(&in.φ),
			Aliases: []string{"Phi", "φ", "Angle of internal friction", "Internal friction angle",
				"Soil friction angle", "Effective friction angle"},
			Unit: units.Deg, Min: 15, Max: 50, Source: retention,
			Role: engine.Site, UsedIf: pushes,
			Meaning: "Of the retained soil, not that around the footing; needed with retained_height, " +
				"unless a geogrid mass carries the soil"},
		{Name: "unit_weight", Label: "Soil unit weight", Var: engine.Maybe(&in.γ), Unit: units.Pcf, Min: 50, Max: 180,
			Aliases: []string{"Gamma", "γ", "γt", "Unit weight", "Total unit weight", "Moist unit weight",
				"Bulk unit weight", "Soil weight"},
			Role: engine.Site, UsedIf: pushes,
			Meaning: "Of the retained soil; needed wherever friction_angle is", Source: retention},
		{Name: "backslope", Label: "Backslope", Symbol: "i", Var: engine.Number(&in.slope),
			Aliases: []string{"Backfill slope", "Backslope angle"},
			Unit:    units.Deg, Max: 60, Default: "0",
			Role: engine.Site, UsedIf: pushes, Phrases: map[string]string{"0": "no backslope"},
			Meaning: "Rise of the retained ground away from the fence; give 0 where it falls", Source: retention},
		{Name: "surcharge", Label: "Surcharge", Symbol: "q", Var: engine.Number(&in.q),
			Aliases: []string{"Surcharge load", "Live load surcharge"},
			Unit:    units.Psf, Max: 2000, Default: "0", Harsher: engine.Higher,
			Role: engine.Site, UsedIf: pushes, Phrases: map[string]string{"0": "no surcharge"},
			Meaning: "Uniform live load on the retained ground, such as 100 psf for a sidewalk", Source: retention},
		{Name: "wall_friction_ratio", Label: "Wall friction ratio",
			Aliases: []string{"Wall friction over friction angle"}, Symbol: "rφ", Var: engine.Number(&in.rφw),
			Max: 1, Default: "0.6667",
			UsedIf:  pushes,
			Meaning: "Share of the friction angle that acts between the soil and the fence", Source: retention},
		{Name: "geogrid", Label: "Geogrid mass", Var: engine.Flag(&in.geogrid), Default: "false", Source: retention,
			Role: engine.Site, UsedIf: []string{"retained_height>0"},
			Phrases: map[string]string{"true": "a geogrid mass that carries the soil", "false": ""},
			Meaning: "Whether a reinforced soil mass, designed separately, carries the soil and its surcharge"},
	}
}

func (m *solver) creditInputs() []engine.Input {
	in := &m.in
	return []engine.Input{
		{Name: "work_energy_factor", Label: "Work-energy factor", Var: engine.Maybe(&in.workEnergy),
			Min: 1, Max: 1.5, Headline: true, Source: table14,
			Meaning: "Allan Block's credit on a post's moment capacity in wind; 1 takes none. " +
				"Left out, it follows the wind by Table 1.4"},
		{Name: "bond_beam_factor", Label: "Bond beam factor", Symbol: "kbb", Var: engine.Number(&in.beamCredit),
			Min: 1, Max: 2, Default: "1.5", Headline: true, Source: panels,
			Meaning: "Allan Block's credit on a bond beam's moment capacity in wind, for the interlock of the blocks; " +
				"1 takes none"},
		{Name: "self_weight_factor", Label: "Self-weight factor", Var: engine.Maybe(&in.kd),
			Max: 1, Headline: true, Source: selfWeight,
			Implied: func() engine.Value { return engine.Some(m.site.kd) },
			Meaning: "Share of the fence's weight that relieves the post and holds the dry courses shut; 0 takes none. " +
				"Left out, it is 0.9 with the manual's wind and 0.6 with ASCE 7"},
		fence.WeightCreditInput(&in.weightCredit, footings),
		{Name: "dry_course_pressure", Label: "Tested pressure on dry courses", Var: engine.Maybe(&in.dryPressure),
			Unit: units.Psf, Min: 1, Max: 10000, Headline: true,
			Meaning: "Allowable service pressure on the dry courses between two bond beams, from the producer's tests. " +
				"Left out, the corrected basis works it out from their weight alone"},
	}
}
