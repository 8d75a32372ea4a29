package wallfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

type outputs struct {
	spacing, embedment, pressure, load, spread, concrete engine.Value
	overall, local, short, joint                         safety
}

// A safety is a pair of factors of safety. One whose check is not made is absent.
type safety struct{ sliding, overturning engine.Value }

func (m *solver) Outputs() []engine.Output {
	out := &m.out
	const (
		whole = "; empty without the wall's own forces"
		local = " of the courses beside the footing; empty where the post goes below the wall"
		short = " of wall and post together; empty unless the post goes below the wall"
		joint = " of the courses above the worst joint, under the post's lever action; empty on the published basis"
	)
	return []engine.Output{
		{Name: "post_spacing", Label: "Post spacing", Symbol: "Sp", Var: &out.spacing,
			Unit: units.Ft, Decimals: 1, Safe: engine.Lower, Design: true,
			Meaning: "Center to center of posts. A solved spacing is the longest, " +
				"and every shorter step down to the minimum passes at the same embedment"},
		{Name: "embedment", Label: "Embedment", Symbol: "Dfdn", Var: &out.embedment,
			Unit: units.Ft, Decimals: 1, Safe: engine.Higher, Design: true,
			Meaning: "Depth of the footing below the top of the wall"},
		{Name: "wind_pressure", Label: "Wind pressure", Symbol: "pw", Var: &out.pressure,
			Unit: units.Psf, Decimals: 1, Safe: engine.Higher,
			Meaning: "At service level, on the face of the fence"},
		{Name: "wall_load", Label: "Fence load on the wall", Symbol: "wpost", Var: &out.load,
			Unit: units.Plf, Decimals: 1, Safe: engine.Higher, Follows: true, EasedBy: "embedment",
			Meaning: "The greatest of the load cases, for each foot of wall", Source: sheet2},
		{Name: "spread", Label: "Length of wall engaged", Symbol: "Lavgft", Var: &out.spread,
			Unit: units.Ft, Decimals: 2,
			Meaning: "Mean length of wall that one post's load can reach", Source: sheet2},
		{Name: "fs_sliding", Label: "FS, overall sliding", Var: &out.overall.sliding, Decimals: 2, Worse: engine.Lower,
			Meaning: "Sliding of the whole wall" + whole, Source: sheet2},
		{Name: "fs_overturning", Label: "FS, overall overturning", Var: &out.overall.overturning, Decimals: 2, Worse: engine.Lower,
			Meaning: "Overturning of the whole wall" + whole, Source: sheet2},
		{Name: "fs_local_sliding", Label: "FS, local sliding", Var: &out.local.sliding, Decimals: 2, Worse: engine.Lower,
			Meaning: "Sliding" + local, Source: sheet4},
		{Name: "fs_local_overturning", Label: "FS, local overturning", Var: &out.local.overturning, Decimals: 2, Worse: engine.Lower,
			Meaning: "Overturning" + local, Source: sheet4},
		{Name: "fs_short_sliding", Label: "FS, short wall sliding", Var: &out.short.sliding, Decimals: 2, Worse: engine.Lower,
			Meaning: "Sliding" + short, Source: sheet4},
		{Name: "fs_short_overturning", Label: "FS, short wall overturning", Var: &out.short.overturning, Decimals: 2, Worse: engine.Lower,
			Meaning: "Overturning" + short, Source: sheet4},
		{Name: "concrete", Label: "Footing concrete", Var: &out.concrete,
			Unit: units.CY, Decimals: 3, Safe: engine.Higher, Follows: true,
			ToBuild: true,
			Meaning: "Gross volume of one footing, without waste"},
		{Name: "fs_joint_sliding", Label: "FS, sliding at a joint", Var: &out.joint.sliding, Decimals: 2, Worse: engine.Lower,
			Meaning: "Sliding" + joint, Source: ownRule},
		{Name: "fs_joint_overturning", Label: "FS, overturning at a joint", Var: &out.joint.overturning, Decimals: 2, Worse: engine.Lower,
			Meaning: "Overturning" + joint, Source: ownRule},
	}
}
