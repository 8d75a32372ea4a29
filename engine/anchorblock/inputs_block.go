package anchorblock

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

func (m *solver) blockInputs() []engine.Input {
	in, given := &m.in, &m.given
	shapes := []engine.Choice[bool]{{Name: "square", Label: "Square"}, {Name: "wide", Label: "Wide", Value: true}}
	return []engine.Input{
		{Name: "shape", Label: "Shape", Var: engine.OneOf(&in.wide, shapes), Default: "square",
			Meaning: "A wide block is the rectangle of least concrete, at least as wide as it is high"},
		{Name: "block_size", Label: "Block size", Var: engine.Maybe(&given.height), Unit: units.Ft, Min: 0.5, Max: 30,
			Aliases: []string{"Block height"},
			Role:    engine.Built, Safe: engine.Higher,
			Meaning: "Height of the face; checked if given, otherwise solved"},
		{Name: "block_width", Label: "Block width", Var: engine.Maybe(&given.width), Unit: units.Ft, Min: 0.5, Max: 30,
			Role: engine.Built, Safe: engine.Higher, SameAs: "block_size",
			Meaning: "Width of the face; checked if given, otherwise as shape says"},
		{Name: "thickness", Label: "Thickness", Var: engine.Maybe(&given.length), Unit: units.In, Min: 4, Max: 240,
			Aliases: []string{"Block thickness"},
			Role:    engine.Built, Safe: engine.Higher,
			Meaning: "Length along the pipe; checked if given, otherwise solved"},
	}
}

// detailInputs are the details that follow from the sizes, unless they are given.
func (d *design) detailInputs() []engine.Input {
	const solved = "; checked if given, otherwise solved"
	details := []engine.Input{
		{Name: "restraints", Label: "Restraints", Var: engine.MaybeCount(&d.restraints), Min: 1, Max: 100000,
			Phrase: "{} restraints", Meaning: "Flex restraints fused to the pipe" + solved, Source: "Eq. B.1"},
		{Name: "restraint_rows", Label: "Restraint rows", Var: engine.MaybeCount(&d.rows), Min: 1, Max: 100000,
			Phrase: "{} rows of restraints", Phrases: map[string]string{"1": "1 row of restraints"},
			Meaning: "Rows of them along the pipe" + solved, Source: "Eq. B.2"},
		{Name: "bars", Label: "Bars each way", Var: engine.MaybeCount(&d.bars), Min: 2, Max: 10000,
			Phrase: "{} bars each way", Meaning: "Full-length bars each way, half on each side of the pipe" + solved, Source: "Eq. 4.19"},
		{Name: "vertical_bars", Label: "Vertical bars", Var: engine.MaybeCount(&d.vertical), Min: 2, Max: 10000, SameAs: "bars",
			Phrase: "{} vertical bars", Meaning: "Full-height bars, in place of bars" + solved, Source: "Eq. 4.19"},
		{Name: "horizontal_bars", Label: "Horizontal bars", Var: engine.MaybeCount(&d.horizontal), Min: 2, Max: 10000, SameAs: "bars",
			Phrase: "{} horizontal bars", Meaning: "Full-width bars, in place of bars" + solved, Source: "Eq. 4.19"},
		{Name: "band_bars", Label: "Bars in the central band", Var: engine.MaybeCount(&d.band), Min: 2, Max: 10000,
			Phrase: "{} bars in the central band", Source: bandClause, Yields: true,
			Meaning: "Those of a rectangle's short bars that lie in its central band" + solved},
		{Name: "hooks", Label: "Hooks", Var: engine.MaybeFlag(&d.hooks),
			Phrases: map[string]string{"true": "hooked bars", "false": "straight bars"},
			Meaning: "Whether the bars end in standard hooks" + solved, Source: "Section 4.3.5"},
	}
	for i := range details {
		details[i].Role, details[i].Safe, details[i].Detail = engine.Built, engine.Higher, true
	}
	return details
}

// searchInputs bound the blocks to try.
func (in *inputs) searchInputs() []engine.Input {
	return []engine.Input{
		{Name: "min_depth", Label: "Minimum pipe depth", Aliases: []string{"Least pipe depth"}, Symbol: "zmin",
			Var: engine.Number(&in.minDepth), Unit: units.Ft, Max: 20, Default: "3",
			Meaning: "Raise it to the frost depth; one diameter of cover is needed too", Source: "Section 5.2"},
		{Name: "min_soil_cover", Label: "Minimum soil cover", Aliases: []string{"Least soil cover"}, Symbol: "Hsmin",
			Var: engine.Number(&in.minCover), Unit: units.Ft, Max: 20, Default: "2", Headline: true,
			Meaning: "Soil above the block", Source: "Section 5.2"},
		{Name: "min_surround", Label: "Minimum concrete around the pipe",
			Aliases: []string{"Least concrete round the pipe"}, Symbol: "cmin", Var: engine.Number(&in.surround),
			Unit: units.Ft, Min: 0.5, Max: 4, Default: "1",
			Meaning: "Above, below and on each side", Source: "Section 5.2"},
		{Name: "size_step", Label: "Size step", Symbol: "ΔH", Var: engine.Number(&in.sizeStep),
			Unit: units.Ft, Min: 0.03, Max: 2, Default: "0.5",
			Meaning: "Solved heights and widths are multiples of it", Source: "Section 5.4"},
		{Name: "max_size", Label: "Maximum size", Aliases: []string{"Largest size"}, Symbol: "Hmax",
			Var: engine.Number(&in.maxSize), Unit: units.Ft, Min: 2, Max: 30, Default: "10",
			Meaning: "Of the height and the width; beyond it a block is mass concrete", Source: "Section 5.4"},
		{Name: "min_thickness", Label: "Minimum thickness", Aliases: []string{"Least thickness"}, Symbol: "Lmin",
			Var: engine.Number(&in.minLength), Unit: units.In, Min: 6, Max: 60, Default: "12",
			Meaning: "Where the search for a thickness starts", Source: "Table 5.2"},
		{Name: "thickness_step", Label: "Thickness step", Var: engine.Number(&in.lengthStep),
			Unit: units.In, Min: 0.25, Max: 12, Default: "2",
			Meaning: "Solved thicknesses are multiples of it", Source: "Section 5.3"},
		{Name: "max_thickness", Label: "Maximum thickness", Aliases: []string{"Largest thickness"},
			Var: engine.Number(&in.maxLength), Unit: units.In, Min: 12, Max: 240, Default: "120",
			Meaning: "Where the search for a thickness ends"},
	}
}

func (in *inputs) concreteInputs() []engine.Input {
	return []engine.Input{
		{Name: "bar", Label: "Bar size", Var: engine.OneOf(&in.bar, concrete.Bars()), Default: "5", Headline: true,
			Aliases: []string{"Rebar", "Rebar size"},
			Role:    engine.Built, Safe: engine.Higher, Phrase: "{} bars",
			Scheduled: true,
			Meaning:   "Size of all reinforcing bars", Source: "Section B.1"},
		{Name: "concrete_strength", Label: "Concrete strength", Symbol: "fc", Var: engine.Number(&in.Fc),
			Aliases: []string{"f'c", "Concrete compressive strength"},
			Unit:    units.Psi, Min: 2500, Max: 12000, Default: "5000", Headline: true, Harsher: engine.Lower,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} concrete",
			Meaning: "Specified compressive strength", Source: "Table 4.1"},
		{Name: "steel_strength", Label: "Steel strength", Symbol: "fy", Var: engine.Number(&in.Fy),
			Aliases: []string{"Fy", "Yield strength", "Steel yield strength", "Rebar yield strength"},
			Unit:    units.Psi, Min: 40000, Max: 100000, Default: "60000",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} steel",
			Meaning: "Specified yield strength of the bars", Source: "Table 4.1"},
		{Name: "concrete_unit_weight", Label: "Concrete unit weight", Symbol: "γc", Var: engine.Number(&in.γc),
			Aliases: []string{"Concrete density"},
			Unit:    units.Pcf, Min: 135, Max: 165, Default: "150",
			Meaning: "Of normalweight concrete", Source: "Table A.1"},
		{Name: "load_factor", Label: "Load factor", Symbol: "γ", Var: engine.Number(&in.loadFactor), Min: 1, Max: 3,
			Default: "1.6", Harsher: engine.Higher,
			Meaning: "The pull counts as a live load", Source: "Section 4.1"},
		{Name: "clear_cover", Label: "Clear cover", Symbol: "cc", Var: engine.Number(&in.cc),
			Aliases: []string{"Concrete cover", "Rebar cover"},
			Unit:    units.In, Min: 1, Max: 6, Default: "3",
			Role: engine.Built, Phrase: "{} of cover",
			Meaning: "Between the soil and the bars or restraints", Source: "Section 4.2"},
		{Name: "pipe_clearance", Label: "Clearance to the pipe", Symbol: "cp", Var: engine.Number(&in.pipeCover),
			Unit: units.In, Min: 0.5, Max: 6, Default: "1.5",
			Meaning: "Between the pipe and the bars", Source: "Section 4.2"},
		{Name: "aggregate_size", Label: "Aggregate size", Symbol: "dagg", Var: engine.Number(&in.aggregate),
			Unit: units.In, Min: 0.25, Max: 3, Default: "0.75",
			Meaning: "Largest coarse aggregate; sets the minimum gap between bars", Source: "Table 4.1"},
	}
}

func (in *inputs) restraintInputs() []engine.Input {
	return []engine.Input{
		{Name: "restraint_capacity", Label: "Restraint capacity", Symbol: "Tr", Var: engine.Number(&in.restraint),
			Unit: units.Lb, Min: 500, Max: 500000, Default: "9000",
			Role: engine.Built, Safe: engine.Higher, Phrase: "restraints of {}",
			Meaning: "Service load on one flex restraint", Source: "Section B.2.1"},
		{Name: "restraint_width", Label: "Restraint width", Symbol: "Wr", Var: engine.Number(&in.wr),
			Unit: units.In, Min: 0.5, Max: 12, Default: "2.45",
			Meaning: "Along the pipe", Source: "Section B.2.1"},
		{Name: "restraint_length", Label: "Restraint length", Symbol: "Lr", Var: engine.Number(&in.lr),
			Unit: units.In, Min: 1, Max: 36, Default: "7.95",
			Meaning: "Around the pipe", Source: "Section B.2.1"},
		{Name: "restraint_gap", Label: "Gap between restraint rows", Symbol: "Sr", Var: engine.Number(&in.sr),
			Unit: units.In, Max: 12, Default: "2",
			Meaning: "Along the pipe", Source: "Section 4.3.1"},
	}
}
