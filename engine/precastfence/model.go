// Package precastfence designs a fence of precast concrete panels between precast posts,
// each post doweled to a drilled footing: the spacing of the posts, and the footing's
// diameter and depth.
//
// It follows Keith, Structural Analysis of Eight Foot High Precast Concrete Fence (2004),
// which numbers no equations, so the code cites its headings. Sections and the footing's
// diameter are in inches, other lengths in feet, and forces in pounds.
package precastfence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
)

const (
	postTension        engine.Check = "post-anchor-tension"
	postShear          engine.Check = "post-anchor-shear"
	postInteraction    engine.Check = "post-anchor-interaction"
	postLength         engine.Check = "post-anchor-length"
	footingTension     engine.Check = "footing-anchor-tension"
	footingShear       engine.Check = "footing-anchor-shear"
	footingInteraction engine.Check = "footing-anchor-interaction"
	footingLength      engine.Check = "footing-anchor-length"
	panelBearing       engine.Check = "panel-bearing"
	panelFlexure       engine.Check = "panel-flexure"
	panelShear         engine.Check = "panel-shear"
	panelDeflection    engine.Check = "panel-deflection"
	panelDuctility     engine.Check = "panel-ductility"
	postAxial          engine.Check = "post-axial"
	postMoment         engine.Check = "post-moment"
	postSlenderness    engine.Check = "post-slenderness"
	minimumDiameter    engine.Check = "minimum-diameter"
)

// Where the source makes each part of the calculation.
const (
	keithFence    = "Keith, Posts and Panels"
	keithForces   = "Keith, Lateral Forces"
	keithAnchors  = "Keith, Post Hold Down"
	keithFootings = "Keith, Post Footings"
	keithPanels   = "Keith, Panel Design"
	keithColumn   = "Keith, Column Design"

	ownRule = "Model's own rule" // cites what neither the source nor a code gives
)

// Model returns the model precast-fence.
func Model() *engine.Model {
	return &engine.Model{
		Name:  "precast-fence",
		Title: "Precast concrete panels between posts doweled to drilled footings",
		Sources: []string{
			"Keith, Structural Analysis of Eight Foot High Precast Concrete Fence, 2004",
			"ASCE 7, Minimum Design Loads for Buildings and Other Structures",
			"ACI 318, Building Code Requirements for Structural Concrete",
			pole.Source,
		},
		Assumptions: []string{
			"Panels span between the posts and rest on level ground. The fence retains no soil.",
			"Unless factors are given, the soil takes 1.3 W or E with a one-third increase by ASCE 7-02, " +
				"and 0.6 W or 0.7 E without it by later editions.",
			"The default anchor factors need a #4 edge bar around the anchors, inside stirrups at 4 in., " +
				"in both post and footing.",
			"On the corrected basis the footing takes the post's whole shear, " +
				"dowels meet their minimum lengths, the post's slots count, and a panel must reach into its slot.",
			"IBC 1807.3.1 restricts embedded posts that carry masonry or concrete. " +
				"Whether it allows this fence is for the engineer of record to judge.",
		},
		Revisions: []string{
			"on the corrected basis, weight no longer cancels shear, and the narrow member rule counts the slots",
			"on the corrected basis, dowels meet their minimum lengths, and a panel must bear in its slot",
			"steel weighs 490 pcf",
			"on the corrected basis, a case without wind_code takes the worse of two earthquakes, ASCE 7-02's and today's",
			"on the corrected basis, the post's slots and the width of its toe always count, " +
				"narrow_member_rule is true unless it is given, and a longer dowel is never weaker",
			"on the corrected basis, the steel is that of the bar list, with the dowels' hooks and without the cover at the bars' ends",
		},
		Omissions: []engine.Omission{
			{What: "the minimum length of the anchors", Unless: []string{engine.OnCorrected}},
		},
		Unchecked: []string{
			"the strength of the slots' walls", "shear in the post", "the bond of the grouted core", "minimum steel",
			"an earthquake along the fence", "handling", "the footing's own bars", "gate posts", "corner posts",
		},
		Checks: slices.Concat([]engine.Criterion{
			{Name: postTension, Label: "Anchors in the post, tension", Source: keithAnchors, Shows: "post_tension_ratio"},
			{Name: postShear, Label: "Anchors in the post, shear", Source: keithAnchors, Shows: "post_shear_ratio"},
			{Name: postInteraction, Label: "Anchors in the post, tension with shear", Source: "ACI 318-19 17.8",
				Shows: "post_interaction_ratio"},
			{Name: postLength, Label: "Anchors in the post, minimum length", Source: "ACI 318-19 25.4"},
			{Name: footingTension, Label: "Anchors in the footing, tension", Source: keithAnchors,
				Shows: "footing_tension_ratio"},
			{Name: footingShear, Label: "Anchors in the footing, shear", Source: keithAnchors, Shows: "footing_shear_ratio"},
			{Name: footingInteraction, Label: "Anchors in the footing, tension with shear", Source: "ACI 318-19 17.8",
				Shows: "footing_interaction_ratio"},
			{Name: footingLength, Label: "Anchors in the footing, minimum length", Source: "ACI 318-19 25.4"},
			{Name: panelBearing, Label: "Panel bearing in its slot", Source: ownRule},
			{Name: panelFlexure, Label: "Panel flexure", Source: keithPanels, Shows: "panel_flexure_ratio"},
			{Name: panelShear, Label: "Panel shear", Source: keithPanels, Shows: "panel_shear_ratio"},
			{Name: panelDeflection, Label: "Panel deflection", Source: "IBC Table 1604.3", Shows: "panel_deflection_ratio"},
			{Name: panelDuctility, Label: "Panel steel yields first", Source: "ACI 318-19 21.2.2"},
			{Name: postAxial, Label: "Post axial load", Source: keithColumn, Shows: "post_axial_ratio"},
			{Name: postMoment, Label: "Post moment", Source: keithColumn, Shows: "post_moment_ratio"},
			{Name: postSlenderness, Label: "Post slenderness", Source: "ACI 318-19 6.2.5"},
		}, pole.Criteria(), []engine.Criterion{
			pole.VerticalCriterion(),
			{Name: minimumDiameter, Label: "Minimum footing diameter"},
			fence.SearchCriterion(),
		}),
		New: func() engine.Solver { return new(solver) },
	}
}

type solver struct {
	in   inputs
	out  outputs
	site site

	search       fence.Search
	joint        joint
	trial        trial // the last one checked
	footingAlone bool  // the search disregards the fence's own checks
}
