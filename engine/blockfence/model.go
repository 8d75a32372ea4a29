// Package blockfence designs a fence of dry-stacked concrete block: panels held by
// bond beams, which span between reinforced posts on drilled footings.
//
// It follows Allan Block's AB Fence Engineering Manual, which numbers no equations,
// so the code cites its headings. All loads are at service level. Blocks and
// sections are in inches, the fence in feet, and moments in lb-ft.
package blockfence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/pole"
)

const (
	beamCompression engine.Check = "bond-beam-compression"
	beamTension     engine.Check = "bond-beam-tension"
	dryCourses      engine.Check = "dry-courses"
	retainingBeam   engine.Check = "retaining-beam"
	wingShear       engine.Check = "wing-shear"
	postCompression engine.Check = "post-compression"
	postTension     engine.Check = "post-tension"
	postShear       engine.Check = "post-shear"
)

// The parts of the manual, as a sheet cites them. Package masonry has the rest.
const (
	example    = masonry.Geometry
	selfWeight = "Manual, System Selfweight"
	panels     = "Manual, Panel Configuration"
	shear      = "Manual, Concrete Shear"
	footings   = "Manual, Footing Design"
	retention  = "Manual, Soil Retention"
	table13    = "Manual, Table 1.3"
	table14    = "Manual, Table 1.4"

	ownRule = "Model's own rule" // cites what neither the manual nor a code gives
)

// Model returns the model block-fence.
func Model() *engine.Model {
	return &engine.Model{
		Name:  "block-fence",
		Title: "Post spacing and footing depth of a dry-stacked block fence",
		Sources: []string{
			"Allan Block, AB Fence Engineering Manual",
			"Allan Block, 8.6' Full Scale Post Test Report, 2006, for the large post and the dowels",
			pole.Source,
			"ASCE 7, Minimum Design Loads for Buildings and Other Structures, for earthquake and for wind by code",
		},
		Assumptions: []string{
			"Allan Block's credits rest on its own tests, and are no part of any code. Unless the inputs set them, they are 1.0 to 1.5 on posts " +
				"(work energy, Table 1.4) and 1.5 on bond beams, both for wind alone, " +
				"and 0.9 of the self-weight against overturning (0.6 with ASCE 7).",
			"On the corrected basis the footing takes the post's whole shear and moment, each bond beam takes its " +
				"tributary share, weight alone holds the dry courses shut, and retained soil earns no credit that is " +
				"meant for wind. These are the model's own rules.",
			"Panels rest on a leveling pad, and the ground in front is level. " +
				"Any retained soil is drained, and has no backslope or surcharge unless the inputs give them.",
			"IBC 1807.3.1 restricts embedded posts that carry masonry. " +
				"Whether it allows this footing is for the engineer of record to judge.",
		},
		Revisions: []string{
			"on the corrected basis, the footing takes the post's whole shear and moment, with no credit for weight",
			"on the corrected basis, each bond beam takes its tributary share, and the dry courses between beams are checked",
			"on the corrected basis, the credits for a short-term load no longer cover the part of retained soil, " +
				"in the beams, the post or the footing",
			"on the corrected basis, an earthquake acts at the height that the real weights give, " +
				"the top one of two bond beams takes its share by statics, and parts that cannot fit are refused",
			"on the corrected basis, the steel is that of the bar list, whose dowels stop short of the footing's bottom",
		},
		Omissions: []engine.Omission{
			{What: "earthquake", Unless: []string{"sds", "ss"}},
			{What: "the dry courses between bond beams", Unless: []string{engine.OnCorrected, "dry_course_pressure"}},
		},
		Unchecked: []string{
			"an earthquake along the fence", "shear in the bond beams", "deflection", "bar laps", "the footing's own bars",
			"vertical bearing", "global stability", "the effect of footings close together", "gate posts", "corner posts",
		},
		Checks: slices.Concat([]engine.Criterion{
			{Name: beamCompression, Label: "Bond beam compression", Source: masonry.Compression,
				Shows: "beam_compression_ratio"},
			{Name: beamTension, Label: "Bond beam tension", Source: masonry.Tension, Shows: "beam_tension_ratio"},
			{Name: dryCourses, Label: "Dry courses between beams", Source: ownRule, Shows: "dry_course_ratio"},
			{Name: retainingBeam, Label: "Lowest beam under soil", Source: retention, Shows: "retaining_beam_ratio"},
			{Name: wingShear, Label: "Wing shear", Source: shear, Shows: "wing_shear_ratio"},
			{Name: postCompression, Label: "Post compression", Source: masonry.Compression, Shows: "post_compression_ratio"},
			{Name: postTension, Label: "Post tension", Source: masonry.Tension, Shows: "post_tension_ratio"},
			{Name: postShear, Label: "Post shear", Source: shear, Shows: "post_shear_ratio"},
		}, pole.Criteria(), []engine.Criterion{
			fence.SearchCriterion(),
		}),
		New: func() engine.Solver { return new(solver) },
	}
}

type solver struct {
	in     inputs
	out    outputs
	site   site
	cases  []loadCase
	search fence.Search
	joint  fence.Joint[*solver]
	bay    bay // the last one checked
}
