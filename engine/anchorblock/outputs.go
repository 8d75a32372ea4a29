package anchorblock

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

type outputs struct {
	height, width, length, force, fs, displacement, δw engine.Value
	restraints, rows, bars, hooks, volume              engine.Value
	verticalBars, horizontalBars, cover                engine.Value
	reach, bandBars, steel, excavation                 engine.Value
	minSize, minDepth, peq, presumptive                engine.Value
}

func (m *solver) Outputs() []engine.Output {
	out := &m.out
	const count, higher = engine.KindCount, engine.Higher
	return []engine.Output{
		{Name: "block_size", Label: "Block size", Symbol: "Hb", Var: &out.height,
			Unit: units.Ft, Decimals: 1, Safe: higher, Design: true,
			Meaning: "Height of the block's face, and the width of a square one", Source: "Section 5.4"},
		{Name: "block_width", Label: "Block width", Symbol: "Bb", Var: &out.width,
			Unit: units.Ft, Decimals: 1, Safe: higher, Design: true,
			Meaning: "Width of the block's face"},
		{Name: "thickness", Label: "Thickness", Symbol: "Lb", Var: &out.length,
			Unit: units.In, Safe: higher, Design: true,
			Meaning: "Length of the block along the pipe", Source: "Section 5.3"},
		{Name: "axial_force", Label: "Axial force", Symbol: "T", Var: &out.force, Unit: units.Lb, Safe: higher,
			Meaning: "Unfactored force of the worst load case; thermal plus Poisson force unless there are others",
			Source:  "Eq. 2.1"},
		{Name: "fs", Label: "Factor of safety", Symbol: "FS", Var: &out.fs, Decimals: 2,
			Worse:   engine.Lower,
			Meaning: "Passive capacity over lateral demand; in a clay, the lesser of drained and undrained",
			Source:  "Eq. 3.15"},
		{Name: "displacement", Label: "Displacement", Symbol: "δb", Var: &out.displacement, Unit: units.In, Decimals: 2,
			Worse:   engine.Higher,
			Meaning: "Movement of the block; empty where it is unbounded", Source: "Eq. 3.27"},
		{Name: "wall_friction", Label: "Wall friction", Symbol: "δw", Var: &out.δw, Unit: units.Deg, Decimals: 1,
			Meaning: "Friction angle on the faces, from vertical equilibrium", Source: "Section 3.6.2"},
		{Name: "restraints", Label: "Restraints", Var: &out.restraints, Kind: count, Safe: higher, Design: true,
			Meaning: "Flex restraints fused to the pipe", Source: "Eq. B.1"},
		{Name: "restraint_rows", Label: "Restraint rows", Var: &out.rows, Kind: count, Safe: higher, Design: true,
			Meaning: "Rows of flex restraints along the pipe", Source: "Eq. B.2"},
		{Name: "bars", Label: "Bars each way", Var: &out.bars, Kind: count, Safe: higher, Design: true, Follows: true,
			Meaning: "Full-length bars each way; in a wide block, the greater of the two counts", Source: "Eq. 4.19"},
		{Name: "hooks", Label: "Hooks", Var: &out.hooks,
			Kind: engine.KindFlag, Safe: higher, Design: true, Follows: true,
			Meaning: "Whether the bars need standard hooks", Source: "Section 4.3.5"},
		{Name: "concrete", Label: "Concrete", Symbol: "V", Var: &out.volume, Unit: units.CY, Decimals: 2,
			Worse:   engine.Higher,
			ToBuild: true,
			Meaning: "Volume of the block, less the pipe"},
		{Name: "vertical_bars", Label: "Vertical bars", Var: &out.verticalBars,
			Kind: count, Safe: higher, Design: true, Follows: true,
			Meaning: "Full-height bars, half on each side of the pipe", Source: "Eq. 4.19"},
		{Name: "horizontal_bars", Label: "Horizontal bars", Var: &out.horizontalBars,
			Kind: count, Safe: higher, Design: true, Follows: true,
			Meaning: "Full-width bars, half above the pipe and half below", Source: "Eq. 4.19"},
		{Name: "soil_cover", Label: "Soil cover", Symbol: "Hs", Var: &out.cover, Unit: units.Ft, Decimals: 2,
			Worse:   engine.Lower,
			Meaning: "Soil above the block", Source: "Section A.3"},
		{Name: "minimum_size", Label: "Geometric minimum", Var: &out.minSize,
			Unit: units.Ft, Decimals: 1, Safe: higher, Design: true,
			Meaning: "Smallest block that leaves the minimum concrete around the pipe", Source: "Section 5.2"},
		{Name: "minimum_depth", Label: "Minimum depth", FormerLabel: "Least depth", Var: &out.minDepth,
			Unit: units.Ft, Decimals: 1, Safe: higher, Design: true,
			Meaning: "Shallowest crown at which that block keeps its soil cover", Source: "Section 5.2"},
		{Name: "equivalent_pressure", Label: "Equivalent pressure", Var: &out.peq, Unit: units.Psi, Decimals: 1,
			Worse:   engine.Higher,
			Meaning: "Working pressure with the effect of the thermal stress", Source: "Eq. 2.5"},
		{Name: "presumptive_size", Label: "Presumptive size", Var: &out.presumptive, Unit: units.Ft, Decimals: 1,
			Worse:   engine.Higher,
			Meaning: "Square size by presumptive bearing pressure, for comparison only", Source: "Section 2.3"},
		// The reach has no safe direction: a design that counts on less wall friction needs less of it.
		{Name: "backfill_reach", Label: "Backfill reach", Symbol: "Rb", Var: &out.reach,
			Unit: units.Ft, Decimals: 1, ToBuild: true, Worse: engine.Higher,
			Meaning: "How far ahead of the block the design counts on this soil, down to the block's base"},
		{Name: "band_bars", Label: "Bars in the central band", Var: &out.bandBars, Yields: true,
			Kind: count, Safe: higher, Design: true, Follows: true,
			Meaning: "The short bars of a rectangular block that go in a central band as wide as its short side", Source: bandClause},
		{Name: "steel", Label: "Steel", Symbol: "Wsteel", Var: &out.steel, Yields: true, Unit: units.Lb, Worse: engine.Higher,
			Meaning: "The sum of the bar list: the full-length bars with their hooks, and the four diagonal ones"},
		{Name: "excavation", Label: "Excavation", Symbol: "Vpit", Var: &out.excavation, Yields: true,
			Unit: units.CY, Decimals: 1, Worse: engine.Higher,
			Meaning: "The pit for the block, with its working room and side slope; without the trench, or the backfill's reach"},
	}
}

// setSite sets the outputs that hold with or without a block.
func (out *outputs) setSite(p *site) {
	out.force, out.restraints, out.rows = engine.Some(p.force), engine.Some(p.restraints), engine.Some(p.rows)
	out.minSize, out.minDepth = engine.Some(p.minSize), engine.Some(p.minDepth)
	out.peq, out.presumptive = p.peq, engine.Some(p.presumptive)
}

func (out *outputs) setBlock(t *trial, reach float64) {
	out.height, out.width, out.length = engine.Some(t.hb), engine.Some(t.bb), engine.Some(t.lb)
	if !t.complete {
		return
	}
	out.fs, out.δw = engine.Some(t.leastFS()), engine.Some(t.δw.Deg)
	out.cover, out.volume, out.reach = engine.Some(t.hs), engine.Some(t.volume), engine.Some(reach)
	if !math.IsInf(t.displacement, 0) {
		out.displacement = engine.Some(t.displacement)
	}
	out.verticalBars, out.horizontalBars = engine.Some(t.vertical.count), engine.Some(t.horizontal.count)
	out.bars = engine.Some(max(t.vertical.count, t.horizontal.count))
	out.hooks = engine.SomeFlag(t.vertical.hooked || t.horizontal.hooked)
	out.bandBars = t.bandBars()
}

// bandBars returns how many bars lie in the central band, if the block has one.
func (t *trial) bandBars() engine.Value {
	switch {
	case t.vertical.banded:
		return engine.Some(2 * t.vertical.inner)
	case t.horizontal.banded:
		return engine.Some(2 * t.horizontal.inner)
	}
	return engine.Value{}
}
