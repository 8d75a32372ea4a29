package blockfence

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

type outputs struct {
	spacing, blocks, height engine.Value
	footing                 pole.Outputs

	pressure, panelPressure, moment, workEnergy engine.Value
	ratios                                      ratios
	bearing, quakePressure, lowCourses          engine.Value
	base                                        fence.BaseLoads

	panelUnits, postUnits, caps, grout, fill, steel engine.Value
}

// ratios are those of demand to capacity in the checks above the ground.
type ratios struct {
	beamCompression, beamTension, retainingBeam, wingShear engine.Value
	postCompression, postTension, postShear, dryCourses    engine.Value
}

func (m *solver) Outputs() []engine.Output {
	out := &m.out
	return slices.Concat(out.layout(), out.footing.Declare(), out.loads(), out.checks(), out.quantities(),
		out.base.Declare(), out.beyondTheManual())
}

func (out *outputs) layout() []engine.Output {
	return []engine.Output{
		// A design size prints two more decimals where it needs them, as a modular spacing does.
		{Name: "post_spacing", Label: "Post spacing", Symbol: "Ps", Var: &out.spacing,
			Unit: units.Ft, Safe: engine.Lower, Design: true, CountedBy: "panel_blocks", Source: example,
			Meaning: "Center to center of posts. A solved spacing is the longest, " +
				"and every shorter step down to the minimum passes on the same footing"},
		{Name: "panel_blocks", Label: "Panel length in blocks", Symbol: "s", Var: &out.blocks,
			Decimals: 1, Safe: engine.Lower, Design: true,
			Meaning: "Blocks in one course of a panel", Source: example},
		{Name: "height", Label: "Panel height", Symbol: "H", Var: &out.height, Unit: units.Ft, Decimals: 2,
			Meaning: "From the footing to the top of the cap", Source: example},
	}
}

func (out *outputs) loads() []engine.Output {
	return []engine.Output{
		{Name: "wind_pressure", Label: "Wind pressure", Symbol: "pw", Var: &out.pressure,
			Unit: units.Psf, Decimals: 2, Safe: engine.Higher, Follows: true,
			Meaning: "At service level, on the face of the fence; near an end, the mean that loads the worst post"},
		{Name: "panel_pressure", Label: "Wind pressure on the worst panel", Var: &out.panelPressure,
			Unit: units.Psf, Decimals: 2, Safe: engine.Higher, Follows: true,
			Meaning: "The same as wind_pressure, except near an end"},
		{Name: "post_moment", Label: "Post design moment", FormerLabel: "Design moment of a post", Symbol: "Mpost",
			Var: &out.moment, Unit: units.LbFt, Safe: engine.Higher, Follows: true, Source: example,
			Meaning: "At the top of the footing in the worst load case, less the credit for self-weight"},
		{Name: "work_energy_factor", Label: "Work-energy factor", Symbol: "Per", Var: &out.workEnergy,
			Decimals: 2, Safe: engine.Lower,
			Meaning: "The credit that was taken on the post's moment capacity", Source: table14},
	}
}

func (out *outputs) checks() []engine.Output {
	r := &out.ratios
	ratio := func(name, label string, v *engine.Value, meaning, source string) engine.Output {
		return engine.Output{
			Name: name + "_ratio", Label: strings.ToUpper(label[:1]) + label[1:] + " ratio",
			FormerLabel: "Ratio, " + label, Var: v, Decimals: 3, Worse: engine.Higher,
			Meaning: meaning, Source: source,
		}
	}
	return []engine.Output{
		ratio("beam_compression", "bond beam compression", &r.beamCompression,
			"Moment in the worst bond beam, over what its masonry allows", masonry.Compression),
		ratio("beam_tension", "bond beam tension", &r.beamTension,
			"Moment in the worst bond beam, over what its bar allows", masonry.Tension),
		ratio("retaining_beam", "lowest beam under soil", &r.retainingBeam,
			"Moment in the lowest beam, with the soil's, over its capacity; empty without soil pressure", retention),
		ratio("wing_shear", "wing shear", &r.wingShear,
			"The panel's reaction on the wing of a post block, over the allowable", shear),
		ratio("post_compression", "post compression", &r.postCompression,
			"Design moment of a post, over what its masonry allows", masonry.Compression),
		ratio("post_tension", "post tension", &r.postTension, "Design moment of a post, over what its bars allow",
			masonry.Tension),
		ratio("post_shear", "post shear", &r.postShear, "Shear stress at the base of a post, over the allowable", shear),
		ratio("lateral_bearing", "lateral bearing", &out.bearing,
			"Soil pressure that the footing needs, over the allowable", "IBC 1807.3.2"),
	}
}

func (out *outputs) beyondTheManual() []engine.Output {
	return []engine.Output{
		{Name: "seismic_pressure", Label: "Seismic pressure", Symbol: "pq", Var: &out.quakePressure, Unit: units.Psf,
			Decimals: 2, Safe: engine.Higher,
			Meaning: "At service level, the mean over a panel; empty where earthquake is not checked"},
		{Name: "dry_course_ratio", Label: "Dry course ratio", Var: &out.ratios.dryCourses, Decimals: 3, Source: ownRule,
			Worse: engine.Higher,
			Meaning: "Pressure on the dry courses between two bond beams, over what they can take; " +
				"empty where they are not checked"},
		{Name: "grouted_courses", Label: "Courses grouted at the foot", Symbol: "Zl", Var: &out.lowCourses, Yields: true,
			Kind: engine.KindCount, Safe: engine.Higher, Design: true, Source: retention,
			Meaning: "Those built as bond beams: the bottom one's two, and any more beside retained soil"},
	}
}

func (out *outputs) quantities() []engine.Output {
	return []engine.Output{
		{Name: "blocks", Label: "Panel blocks per bay", FormerLabel: "Panel blocks a bay",
			Var: &out.panelUnits, Kind: engine.KindCount,
			Meaning: "Whole blocks, with two halves counted as one; without waste"},
		{Name: "post_blocks", Label: "Post blocks per bay", FormerLabel: "Post blocks a bay",
			Var: &out.postUnits, Kind: engine.KindCount,
			Meaning: "In one post"},
		{Name: "caps", Label: "Caps per bay", FormerLabel: "Caps a bay", Var: &out.caps, Kind: engine.KindCount,
			Meaning: "On one panel and one post"},
		{Name: "grout", Label: "Grout per bay", FormerLabel: "Grout a bay", Var: &out.grout,
			Unit: units.Ft3, Decimals: 1,
			Meaning: "In the bond beams and the courses that retain soil"},
		{Name: "post_fill", Label: "Post concrete per bay", FormerLabel: "Post concrete a bay", Var: &out.fill,
			Unit: units.Ft3, Decimals: 1,
			Meaning: "In the core of one post"},
		{Name: "steel", Label: "Steel per bay", FormerLabel: "Steel a bay", Var: &out.steel, Unit: units.Lb,
			Meaning: "The sum of the bar list: the post's bars, their dowels and the bond beams' bars; without stirrups, ties or an intermediate column"},
	}
}
