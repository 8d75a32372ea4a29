package precastfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// A product is what a producer casts. The defaults are the source's fence.
type product struct {
	thickness, gap, minBearing       float64
	panelBarSpacing, deflectionLimit float64
	panelBar                         concrete.Bar

	postWidth, postDepth, core, postCover float64
	postBar                               concrete.Bar
	postBars                              int
	topDead, topLive                      engine.Value

	anchorBar                 concrete.Bar
	anchors                   int
	anchorSpacing, φ, φq, ψcV float64
	inPost, inFooting         anchorEnd
	narrow                    bool

	fc, footingFc, fy, γ, endCover float64
}

// An anchorEnd is the part of the anchor bars that lies in the post, or in the footing.
type anchorEnd struct {
	depth, kc, ψcN float64
	hooked         bool
}

func (p *product) panelInputs() []engine.Input {
	return []engine.Input{
		{Name: "panel_thickness", Label: "Panel thickness", Symbol: "t", Var: engine.Number(&p.thickness),
			Unit: units.In, Min: 1.5, Max: 12, Default: "4", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "panels {} thick",
			Meaning: "Without any relief of the faces", Source: keithFence},
		{Name: "panel_gap", Label: "Gap between panels", Symbol: "g", Var: engine.Number(&p.gap),
			Unit: units.In, Max: 48, Default: "12",
			Meaning: "Post spacing less the length of a panel", Source: keithFence},
		{Name: "min_panel_bearing", Label: "Minimum panel bearing", Symbol: "lbmin", Var: engine.Number(&p.minBearing),
			Unit: units.In, Max: 12, Default: "1.5", Published: "0", Source: ownRule,
			Meaning: "How far each end of a panel must reach into its slot, which is half of post_width less panel_gap"},
		{Name: "panel_bar", Label: "Panel bar", Var: engine.OneOf(&p.panelBar, concrete.Bars()),
			Default: "3", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} panel bars",
			Meaning: "Size of the horizontal bars, in one layer at the middle of the thickness", Source: keithPanels},
		{Name: "panel_bar_spacing", Label: "Panel bar spacing", Symbol: "sb", Var: engine.Number(&p.panelBarSpacing),
			Unit: units.In, Min: 2, Max: 18, Default: "12", Headline: true,
			Role: engine.Built, Safe: engine.Lower, Phrase: "panel bars {} apart",
			Meaning: "Of the horizontal bars", Source: keithPanels},
		{Name: "deflection_limit", Label: "Span-to-deflection limit", Aliases: []string{"Span over deflection"},
			Symbol: "nΔ", Var: engine.Number(&p.deflectionLimit), Min: 60, Max: 2000,
			Default: "240", Source: "IBC Table 1604.3",
			Meaning: "A panel may deflect by its length over this. The source sets no limit"},
	}
}

func (p *product) postInputs() []engine.Input {
	const nominal = "Left out, only the check of the post takes one, the source's nominal 111 lb"
	return []engine.Input{
		{Name: "post_width", Label: "Post width", Symbol: "bp", Var: engine.Number(&p.postWidth),
			Unit: units.In, Min: 6, Max: 48, Default: "20", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "posts {} wide",
			Meaning: "Along the fence", Source: keithFence},
		{Name: "post_depth", Label: "Post depth", Symbol: "hp", Var: engine.Number(&p.postDepth),
			Unit: units.In, Min: 6, Max: 48, Default: "20", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "posts {} deep",
			Meaning: "Across the fence", Source: keithFence},
		{Name: "core_diameter", Label: "Core diameter", Symbol: "dcore", Var: engine.Number(&p.core),
			Unit: units.In, Min: 1, Max: 36, Default: "7", Source: keithAnchors,
			Meaning: "Mean diameter of the grouted core, which holds the anchors and runs the height of the post"},
		{Name: "post_bar", Label: "Post bar", Var: engine.OneOf(&p.postBar, concrete.Bars()), Default: "5",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} post bars",
			Meaning: "Size of the vertical bars", Source: keithColumn},
		{Name: "post_bars", Label: "Post bars in each face", Symbol: "np", Var: engine.Count(&p.postBars),
			Min: 1, Max: 8, Default: "2",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} bars in each face of a post",
			Meaning: "Vertical bars at each of the two faces that look away from the fence", Source: keithColumn},
		{Name: "post_bar_inset", Label: "Post bar inset", Symbol: "d1", Var: engine.Number(&p.postCover),
			Unit: units.In, Min: 1, Max: 12, Default: "4",
			Meaning: "From a face of the post to the center of its bars", Source: keithColumn},
		{Name: "post_dead_load", Label: "Dead load on the post", Var: engine.Maybe(&p.topDead),
			Unit: units.Lb, Max: 1e6, Source: keithColumn,
			Role: engine.Site, Phrases: map[string]string{"": "no dead load on top of a post"},
			Meaning: "On top of the post, such as a cap; it also shakes the post and bears on the soil. " + nominal},
		{Name: "post_live_load", Label: "Live load on the post", Var: engine.Maybe(&p.topLive),
			Unit: units.Lb, Max: 1e6,
			Role:    engine.Site,
			Phrases: map[string]string{"": "no live load on it"},
			Meaning: "On top of the post; it also bears on the soil. " + nominal, Source: keithColumn},
	}
}

func (p *product) anchorInputs() []engine.Input {
	list := []engine.Input{
		{Name: "anchor_bar", Label: "Anchor bar", Var: engine.OneOf(&p.anchorBar, concrete.Bars()),
			Default: "4", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} dowels",
			Scheduled: true,
			Meaning:   "Size of the bars that tie the post to its footing", Source: keithAnchors},
		{Name: "anchors", Label: "Anchor bars", Symbol: "n", Var: engine.Count(&p.anchors),
			Min: 1, Max: 6, Default: "2", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} dowels in a post",
			Meaning: "In a row along the fence, at the center of the post", Source: keithAnchors},
		{Name: "anchor_spacing", Label: "Anchor spacing", Symbol: "sa", Var: engine.Number(&p.anchorSpacing),
			Unit: units.In, Min: 1, Max: 12, Default: "2", Source: keithAnchors,
			Meaning: "Center to center. The default gives the source's edge distances of 9 and 11 in."},
		{Name: "anchor_phi", Label: "Anchor strength reduction", Symbol: "φa", Var: engine.Number(&p.φ),
			Min: 0.4, Max: 0.75, Default: "0.75",
			Meaning: "φ of every mode; 0.7 or less without edge bars", Source: keithAnchors},
		{Name: "anchor_seismic_phi", Label: "Seismic strength reduction",
			Aliases: []string{"Further reduction in an earthquake"}, Var: engine.Number(&p.φq), Min: 0.4,
			Max: 1, Default: "0.75",
			Meaning: "Multiplies φ, except in seismic_category A and B", Source: keithAnchors},
		{Name: "anchor_shear_factor", Label: "Cracking factor in shear", Var: engine.Number(&p.ψcV),
			Min: 1, Max: 1.4, Default: "1.4", Source: keithAnchors,
			Meaning: "ψc,V: 1.4 with a #4 edge bar inside stirrups at 4 in., 1.2 with the bar alone, 1 with neither"},
		{Name: "narrow_member_rule", Label: "Narrow member rule", Aliases: []string{"Rule for narrow members"},
			Var: engine.Flag(&p.narrow), Default: "true", Published: "false", Source: "ACI 318-19 17.6.2.1.2",
			Meaning: "Whether to take the code's greater breakout strength in tension for a member with four near edges, " +
				"which the source forgoes. Either way, on the corrected basis a longer dowel is never weaker"},
	}
	list = append(list, p.inPost.inputs("post", "15.2", "false", "24", "1")...)
	return append(list, p.inFooting.inputs("footing", "12", "true", "16", "1.25")...)
}

// inputs declares one end of the anchors, with its defaults.
func (e *anchorEnd) inputs(member, depth, hooked, kc, ψcN string) []engine.Input {
	in := " in the " + member
	return []engine.Input{
		{Name: member + "_anchor_depth", Label: "Anchor depth" + in, Var: engine.Number(&e.depth),
			Unit: units.In, Min: 4, Max: 60, Default: depth,
			Role: engine.Built, Safe: engine.Higher, Phrase: "dowels {}" + in,
			Meaning: "hef, the length of bar that is counted" + in, Source: keithAnchors},
		{Name: member + "_anchor_hooked", Label: "Hooks" + in, Var: engine.Flag(&e.hooked), Default: hooked,
			Role: engine.Built, Safe: engine.Higher, Phrases: map[string]string{"true": "hooks" + in, "false": ""},
			Meaning: "Whether the bars end in standard hooks" + in, Source: keithAnchors},
		{Name: member + "_breakout_coefficient", Label: "Breakout coefficient" + in, Var: engine.Number(&e.kc),
			Min: 10, Max: 24, Default: kc,
			Meaning: "kc of breakout in tension; the code allows 24 for a cast-in anchor", Source: keithAnchors},
		{Name: member + "_cracking_factor", Label: "Cracking factor" + in, Var: engine.Number(&e.ψcN),
			Min: 1, Max: 1.25, Default: ψcN,
			Meaning: "ψc,N: 1.25 for concrete that stays uncracked, and otherwise 1", Source: keithAnchors},
	}
}

func (p *product) materialInputs() []engine.Input {
	return []engine.Input{
		{Name: "concrete_strength", Label: "Precast strength", Symbol: "fcp", Var: engine.Number(&p.fc),
			Unit: units.Psi, Min: 2500, Max: 10000, Default: "4000", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} precast",
			Meaning: "f′c of the posts, the panels and the grout", Source: keithAnchors},
		{Name: "footing_strength", Label: "Footing strength", Symbol: "fcf", Var: engine.Number(&p.footingFc),
			Unit: units.Psi, Min: 2500, Max: 10000, Default: "3000", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} footings",
			Meaning: "f′c of the footings", Source: keithFootings},
		{Name: "steel_strength", Label: "Steel strength", Symbol: "fy", Var: engine.Number(&p.fy),
			Aliases: []string{"Fy", "Yield strength", "Steel yield strength", "Rebar yield strength"},
			Unit:    units.Psi, Min: 40000, Max: 80000, Default: "60000",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} steel",
			Meaning: "Yield strength of all the bars", Source: keithAnchors},
		{Name: "concrete_unit_weight", Label: "Concrete unit weight", Symbol: "γc", Var: engine.Number(&p.γ),
			Unit: units.Pcf, Min: 135, Max: 160, Default: "150",
			Meaning: "Of all the concrete, which must be normalweight", Source: keithFence},
		{Name: "end_cover", Label: "Cover at the ends of bars", Symbol: "cend", Var: engine.Number(&p.endCover),
			Unit: units.In, Max: 4, Default: "1.5", Published: "0", Source: ownRule, Yields: true,
			Meaning: "In the panel and the post; it counts only toward the bars' cut lengths and weight"},
	}
}
