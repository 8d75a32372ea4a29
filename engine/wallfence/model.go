// Package wallfence checks a segmental retaining wall for the load of a fence or
// railing whose posts stand just behind it, and finds the posts' spacing and depth.
//
// It follows the calculation sheet Fence Load on Wall (2011), which numbers no
// equations, so the code cites its four sheets. Blocks and the footing's diameter
// are in inches, other lengths in feet, and forces for each foot of wall.
package wallfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
)

const (
	overallSliding     engine.Check = "overall-sliding"
	overallOverturning engine.Check = "overall-overturning"
	localSliding       engine.Check = "local-sliding"
	localOverturning   engine.Check = "local-overturning"
	jointSliding       engine.Check = "joint-sliding"
	jointOverturning   engine.Check = "joint-overturning"
	shortSliding       engine.Check = "short-wall-sliding"
	shortOverturning   engine.Check = "short-wall-overturning"
)

// Where the source makes each part of the calculation.
const (
	sheet1 = "Sheet 1"
	sheet2 = "Sheet 2"
	sheet3 = "Sheet 3"
	sheet4 = "Sheet 4"

	ownRule = "Model's own rule" // cites what neither the source nor a code gives
)

// Model returns the model wall-fence.
func Model() *engine.Model {
	return &engine.Model{
		Name:  "wall-fence",
		Title: "Fence or railing posts behind a segmental retaining wall",
		Sources: []string{
			"Fence Load on Wall, calculation sheet, 2011",
			"ASCE 7, Minimum Design Loads for Buildings and Other Structures, for wind by code",
			pole.Source + ", for the footing",
		},
		Assumptions: []string{
			"The backfill is level and drained. Rail load and wind push toward the wall's face.",
			"On the corrected basis the courses above every joint must hold the post's lever action, " +
				"by the model's own rule.",
			"IBC 1807.3, which checks the footing's hold in the soil, assumes level ground on both sides of a post.",
			"Posts are set in sleeves or dug by hand, because an auger tears geogrid.",
			"A deeper post draws more soil load, and closer posts cut more geogrid: neither is safe unless it is checked.",
		},
		Revisions: []string{
			"on the corrected basis, the courses above every joint are checked under the post's lever action",
			"on the corrected basis, rail load and wind also act together, " +
				"and the joints below the post's turning point are checked",
		},
		Omissions: []engine.Omission{
			{What: "the joints above the footing's base", Unless: []string{engine.OnCorrected}},
			{What: "rail load and wind together", Unless: []string{"rail_with_wind=true"}},
			{What: "the footing's hold in the soil", Unless: []string{"soil_class", "lateral_bearing"}},
			{What: "sliding of the whole wall", Unless: []string{"wall_sliding_force"}},
			{What: "overturning of the whole wall", Unless: []string{"wall_overturning_moment"}},
		},
		Unchecked: []string{
			"earthquake", "vehicle impact", "the post", "the footing's concrete", "bearing under the wall", "global stability",
			"gate posts", "corner posts",
		},
		Checks: []engine.Criterion{
			{Name: overallSliding, Label: "Overall sliding", Source: sheet2, Shows: "fs_sliding"},
			{Name: overallOverturning, Label: "Overall overturning", Source: sheet2, Shows: "fs_overturning"},
			{Name: localSliding, Label: "Local sliding", Source: sheet4, Shows: "fs_local_sliding"},
			{Name: localOverturning, Label: "Local overturning", Source: sheet4, Shows: "fs_local_overturning"},
			{Name: jointSliding, Label: "Sliding at a joint", Source: ownRule, Shows: "fs_joint_sliding"},
			{Name: jointOverturning, Label: "Overturning at a joint", Source: ownRule, Shows: "fs_joint_overturning"},
			{Name: shortSliding, Label: "Sliding of a short wall", Source: sheet4, Shows: "fs_short_sliding"},
			{Name: shortOverturning, Label: "Overturning of a short wall", Source: sheet4, Shows: "fs_short_overturning"},
			{Name: pole.LateralBearing, Label: "Lateral soil bearing", Source: "IBC 1807.3.2"},
			{Name: pole.MinimumEmbedment, Label: "Minimum embedment"},
			fence.SearchCriterion(),
		},
		New: func() engine.Solver { return &solver{zones: zoneCache{joints: make([]zone, 0, mostCourses)}} },
	}
}

type solver struct {
	in    inputs
	out   outputs
	site  site
	zones zoneCache

	search fence.Search
	joint  fence.Joint[*solver]
	trial  trial   // the last one checked
	zone   *zone   // of that trial
	levers []lever // of its load cases
}
