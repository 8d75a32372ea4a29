package wallfence

import (
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

// mostGrids is how many layers of geogrid can be given. Leaving out deeper ones is safe.
const mostGrids = 4

// mostCourses is the height of the tallest wall.
const mostCourses = 100

// A grid is a layer of geogrid, so many courses below the top of the wall.
type grid struct{ courses, strength engine.Value }

type inputs struct {
	basis engine.Basis

	courses               int
	bh, bd, bl, ω, γb, vw float64
	grids                 [mostGrids]grid
	fh, rs, mot, mr       engine.Value

	γ, φ, qLL, xqo, kpFS, fsMin float64
	ka, φf                      engine.Value
	soilBetween                 bool

	height, railHeight, railLine, railPoint float64
	railWithWind                            bool
	pressure                                engine.Value
	wind                                    wind.Site

	spacing, embedment                  engine.Value
	dia, xp                             float64
	minSpacing, maxSpacing, spacingStep float64
	minDepth, maxDepth, depthStep       float64
	pole                                pole.Inputs
}

func (m *solver) Inputs() []engine.Input {
	in := &m.in
	return slices.Concat(
		[]engine.Input{engine.BasisInput(&in.basis)},
		in.fenceInputs(), in.windInputs(), in.postInputs(), in.wallInputs(), in.gridInputs(), m.soilInputs(),
		in.footingInputs(), in.overallInputs(),
	)
}

func (in *inputs) fenceInputs() []engine.Input {
	return []engine.Input{
		{Name: "height", Label: "Fence height", Symbol: "Hfence", Var: engine.Number(&in.height),
			Unit: units.Ft, Min: 1, Max: 40, Required: true,
			Role: engine.Site, Phrase: "a fence {} high",
			Meaning: "Height of the face in the wind, above the top of the wall", Source: sheet1},
		{Name: "rail_height", Label: "Rail height", Symbol: "Hrail", Var: engine.Number(&in.railHeight),
			Unit: units.Ft, Max: 10, Default: "3.5", Published: "3", Headline: true, Source: sheet1,
			Role:    engine.Site,
			Meaning: "At which the rail load acts, above the top of the wall. A guard by the IBC is 3.5 ft high"},
		{Name: "rail_line_load", Label: "Rail line load", Symbol: "Prailw", Var: engine.Number(&in.railLine),
			Unit: units.Plf, Max: 1000, Default: "50", Headline: true,
			Role:    engine.Site,
			Meaning: "Along the rail", Source: sheet1},
		{Name: "rail_point_load", Label: "Rail point load", Symbol: "Pprail", Var: engine.Number(&in.railPoint),
			Unit: units.Lb, Max: 10000, Default: "200", Headline: true,
			Role:    engine.Site,
			Meaning: "On one post, in place of the line load where it is worse", Source: sheet1},
		{Name: "rail_with_wind", Label: "Rail load with wind", Var: engine.Flag(&in.railWithWind),
			Default: "true", Published: "false", Headline: true, Source: "ASCE 7 2.4.1",
			Meaning: "Whether three quarters of each also act together. No source was found that exempts a guard from this"},
	}
}

// windInputs declares the wind by code, and a pressure that stands in for all of it.
func (in *inputs) windInputs() []engine.Input {
	const byPressure = "wind_pressure"
	code := in.wind.CodeInput("", wind.Codes())
	code.Required, code.Unless = true, []string{byPressure}
	byCode := append(engine.Inputs{code}, in.wind.Inputs(byPressure)...)
	return append(byCode, engine.Input{
		Name: byPressure, Label: "Wind pressure", Var: engine.Maybe(&in.pressure),
		Unit: units.Psf, Max: 300, Conflicts: byCode.Names(), Harsher: engine.Higher, Source: sheet1,
		Role: engine.Site, Phrase: "a service wind pressure of {}", Phrases: map[string]string{"0": "no wind"},
		Meaning: "At service level on the gross face, in place of wind by code; 0 for a railing that catches no wind",
	})
}

func (in *inputs) postInputs() []engine.Input {
	return []engine.Input{
		{Name: "post_spacing", Label: "Post spacing", Var: engine.Maybe(&in.spacing), Unit: units.Ft, Min: 1, Max: 50,
			Aliases: []string{"Post centers", "Bay length"},
			Role:    engine.Built, Safe: engine.Lower,
			Meaning: "Center to center; checked if given, solved if left out", Source: sheet1},
		{Name: "embedment", Label: "Embedment", Var: engine.Maybe(&in.embedment),
			Unit: units.Ft, Min: 0.25, Max: 30, Source: sheet1,
			Role: engine.Built, Safe: engine.Higher,
			Meaning: "Depth of the footing below the top of the wall; checked if given, solved if left out"},
		{Name: "footing_diameter", Label: "Footing diameter", Symbol: "Dia", Var: engine.Number(&in.dia),
			Aliases: []string{"Pier diameter", "Hole diameter"},
			Unit:    units.In, Min: 2, Max: 48, Default: "8", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "footings {} across",
			Scheduled: true,
			Meaning:   "Of the post's round footing", Source: sheet1},
		{Name: "post_offset", Label: "Post offset", Symbol: "Xp", Var: engine.Number(&in.xp),
			Unit: units.Ft, Max: 20, Default: "1", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "footings {} behind the blocks",
			Meaning: "Clear distance from the back of the blocks to the footing", Source: sheet1},
		{Name: "min_spacing", Label: "Minimum post spacing", Aliases: []string{"Shortest spacing"},
			Var: engine.Number(&in.minSpacing), Unit: units.Ft, Min: 1, Max: 50, Default: "4",
			Meaning: "Where the search for a spacing starts. Closer posts cut more of the geogrid, " +
				"so check any that stand closer"},
		{Name: "max_spacing", Label: "Maximum post spacing", Aliases: []string{"Longest spacing"},
			Var: engine.Number(&in.maxSpacing), Unit: units.Ft, Min: 1, Max: 50, Default: "10",
			Meaning: "Where the search for a spacing ends: the longest that the fence itself can span"},
		{Name: "spacing_step", Label: "Spacing step", Var: engine.Number(&in.spacingStep),
			Unit: units.Ft, Min: 0.05, Max: 5, Default: "0.5",
			Meaning: "A solved spacing is a multiple of this"},
		{Name: "min_embedment", Label: "Minimum embedment", Aliases: []string{"Least embedment"},
			Symbol: "dmin", Var: engine.Number(&in.minDepth), Unit: units.Ft, Max: 20, Default: "2", Headline: true,
			Role: engine.Site, Phrase: "frost no deeper than {}", Phrases: map[string]string{"0": "no frost"},
			Meaning: "Set it to the frost depth, or to what the post itself needs, where that is deeper"},
		{Name: "max_embedment", Label: "Maximum embedment", Aliases: []string{"Greatest embedment"},
			Var: engine.Number(&in.maxDepth), Unit: units.Ft, Min: 1, Max: 30, Default: "8",
			Meaning: "The deepest footing that may be chosen; it does not limit an embedment that is given"},
		{Name: "embedment_step", Label: "Embedment step", Var: engine.Number(&in.depthStep),
			Unit: units.Ft, Min: 0.05, Max: 2, Default: "0.5",
			Meaning: "A solved embedment is a multiple of this"},
	}
}

func (in *inputs) wallInputs() []engine.Input {
	return []engine.Input{
		{Name: "wall_courses", Label: "Wall courses", Symbol: "Hwall", Var: engine.Count(&in.courses),
			Min: 1, Max: mostCourses, Required: true,
			Role: engine.Site, Phrase: "a wall of {} courses",
			Meaning: "Courses of block in the wall, buried ones included", Source: sheet1},
		{Name: "block_height", Label: "Block height", Symbol: "bh", Var: engine.Number(&in.bh),
			Unit: units.In, Min: 3, Max: 36, Default: "8",
			Meaning: "Height of one course", Source: sheet1},
		{Name: "block_depth", Label: "Block depth", Symbol: "bd", Var: engine.Number(&in.bd),
			Unit: units.In, Min: 4, Max: 72, Default: "12",
			Meaning: "From the face of a block to its back", Source: sheet1},
		{Name: "block_length", Label: "Block length", Symbol: "bl", Var: engine.Number(&in.bl),
			Unit: units.In, Min: 6, Max: 96, Default: "18",
			Meaning: "Along the wall, which is laid in running bond", Source: sheet1},
		{Name: "batter", Label: "Batter", Symbol: "ω", Var: engine.Number(&in.ω),
			Aliases: []string{"Wall batter"},
			Unit:    units.Deg, Max: 20, Default: "7.13",
			Meaning: "Lean of the wall toward the soil", Source: sheet1},
		{Name: "block_unit_weight", Label: "Block unit weight", Symbol: "γb", Var: engine.Number(&in.γb),
			Unit: units.Pcf, Min: 40, Max: 170, Default: "120",
			Meaning: "Of the blocks with their cores filled", Source: sheet1},
		{Name: "block_shear", Label: "Shear between courses", Symbol: "Vw", Var: engine.Number(&in.vw),
			Unit: units.Plf, Max: 20000, Default: "700", Headline: true, Source: sheet2,
			Role: engine.Built, Safe: engine.Higher, Phrase: "blocks with {} of shear between courses",
			Meaning: "Strength of the joint between two courses near the top of the wall, from tests of the wall's blocks"},
		{Name: "min_fs", Label: "Minimum factor of safety",
			Aliases: []string{"Least factor of safety", "Required FS", "Required factor of safety", "Min FOS"},
			Symbol:  "FSmin", Var: engine.Number(&in.fsMin), Min: 1, Max: 10, Default: "1.5", Headline: true,
			Meaning: "For every check of sliding and overturning", Source: sheet4},
	}
}

func (in *inputs) gridInputs() []engine.Input {
	var list []engine.Input
	for i := range in.grids {
		g, n := &in.grids[i], strconv.Itoa(i+1)
		list = append(list, engine.Input{
			Name: "grid" + n + "_courses", Label: "Courses above geogrid " + n,
			Aliases: []string{"Grid " + n + ", courses above"}, Symbol: "Gc" + n, Var: engine.MaybeCount(&g.courses),
			Min: 1, Max: 100, Source: sheet2,
			Role: engine.Built, Phrase: "geogrid " + n + " under course {}",
			Meaning: "Courses between the top of the wall and this layer of geogrid, " +
				"which counts only between courses beside the footing; left out, there is no such layer",
		}, engine.Input{
			Name: "grid" + n + "_strength", Label: "Geogrid " + n + " strength", Aliases: []string{"Grid " + n + " strength"},
			Symbol: "Ga" + n, Var: engine.Maybe(&g.strength), Unit: units.Plf, Max: 20000,
			Role: engine.Built, Safe: engine.Higher, Phrase: "geogrid " + n + " of {}",
			Meaning: "The layer's lowest allowable load in pullout, sliding and connection", Source: sheet2,
		})
	}
	return list
}

func (m *solver) soilInputs() []engine.Input {
	in := &m.in
	return []engine.Input{
		{Name: "friction_angle", Label: "Friction angle", Symbol: "φ", Var: engine.Number(&in.φ),
			Aliases: []string{"Phi", "φ", "Angle of internal friction", "Internal friction angle",
				"Soil friction angle", "Effective friction angle"},
			Unit: units.Deg, Min: 10, Max: 50, Required: true,
			Role:    engine.Site,
			Meaning: "Of the backfill", Source: sheet1},
		{Name: "unit_weight", Label: "Soil unit weight", Symbol: "γ", Var: engine.Number(&in.γ),
			Aliases: []string{"Gamma", "γ", "γt", "Unit weight", "Total unit weight", "Moist unit weight",
				"Bulk unit weight", "Soil weight"},
			Unit: units.Pcf, Min: 40, Max: 160, Required: true,
			Role:    engine.Site,
			Meaning: "Of the backfill and the foundation soil", Source: sheet1},
		{Name: "active_coefficient", Label: "Active coefficient", Var: engine.Maybe(&in.ka),
			Aliases: []string{"Ka"},
			Min:     0.1, Max: 1, Source: sheet1,
			Role:    engine.Site,
			Implied: func() engine.Value { return engine.Some(m.site.ka) },
			Meaning: "Ka from the wall's own design; left out, it is Rankine's, " +
				"which credits neither batter nor wall friction"},
		{Name: "foundation_friction_angle", Label: "Foundation friction angle", Var: engine.Maybe(&in.φf),
			Unit: units.Deg, Min: 10, Max: 50,
			Role: engine.Site, Phrases: map[string]string{"": "soil under the wall like the backfill"},
			Implied: func() engine.Value { return engine.Some(in.φ) },
			Meaning: "Of the soil under a short wall; that of the backfill if left out", Source: sheet1},
		{Name: "surcharge", Label: "Surcharge", Symbol: "qLL", Var: engine.Number(&in.qLL), Unit: units.Psf, Max: 5000,
			Aliases:  []string{"Surcharge load", "Live load surcharge"},
			Required: true, Harsher: engine.Higher,
			Role: engine.Site, Phrases: map[string]string{"0": "no surcharge"},
			Meaning: "Live load on the ground behind the wall; 0 if there is none", Source: sheet1},
		{Name: "surcharge_offset", Label: "Surcharge offset", Symbol: "Xqo", Var: engine.Number(&in.xqo),
			Unit: units.Ft, Max: 100, Default: "2", Headline: true,
			Role: engine.Site, UsedIf: []string{"surcharge>0"},
			Meaning: "From the back of the blocks to where the surcharge starts", Source: sheet1},
		{Name: "passive_fs", Label: "Factor on passive pressure", Symbol: "KpFS", Var: engine.Number(&in.kpFS),
			Min: 1, Max: 10, Default: "2",
			Meaning: "Divides the passive coefficient below a short wall", Source: sheet1},
		{Name: "soil_between", Label: "Soil between post and wall", Var: engine.Flag(&in.soilBetween),
			Default: "true", Source: sheet1,
			Role:    engine.Site,
			Phrases: map[string]string{"true": "compacted soil between post and wall", "false": ""},
			Meaning: "Whether friction under the soil between the footing and the blocks counts as resistance"},
	}
}

func (in *inputs) overallInputs() []engine.Input {
	const sliding, overturning = ", from the wall's own analysis; left out, overall sliding is not checked",
		", from the wall's own analysis; left out, overall overturning is not checked"
	return []engine.Input{
		{Name: "wall_sliding_force", Label: "Sliding force on the wall", Symbol: "Fh", Var: engine.Maybe(&in.fh),
			Unit: units.Plf, Min: 1, Max: 1e6,
			Role:    engine.Site,
			Meaning: "Horizontal force without the fence" + sliding, Source: sheet2},
		{Name: "wall_sliding_resistance", Label: "Sliding resistance of the wall", Symbol: "Rs",
			Var: engine.Maybe(&in.rs), Unit: units.Plf, Min: 1, Max: 1e6,
			Role:    engine.Site,
			Meaning: "Resistance along the base" + sliding, Source: sheet2},
		{Name: "wall_overturning_moment", Label: "Overturning moment on the wall", Symbol: "Mot",
			Var: engine.Maybe(&in.mot), Unit: units.LbFtPerFt, Min: 1, Max: 1e8,
			Role:    engine.Site,
			Meaning: "Moment about the toe without the fence" + overturning, Source: sheet2},
		{Name: "wall_resisting_moment", Label: "Resisting moment of the wall", Symbol: "Mr", Var: engine.Maybe(&in.mr),
			Unit: units.LbFtPerFt, Min: 1, Max: 1e8,
			Role:    engine.Site,
			Meaning: "Resistance about the toe" + overturning, Source: sheet2},
	}
}
