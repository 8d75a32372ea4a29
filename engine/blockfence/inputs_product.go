package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/units"
)

func (in *inputs) beamInputs() []engine.Input {
	return []engine.Input{
		{Name: "bond_beams", Label: "Bond beams", Symbol: "Nbb", Var: engine.Count(&in.beams),
			Min: 1, Max: 12, Default: "2", Headline: true, Source: panels,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} bond beams",
			Phrases:   map[string]string{"1": "one bond beam"},
			Scheduled: true,
			Meaning: "Number of beams in a panel, each two grouted courses high. " +
				"One is at the top, one is at the bottom, and any others are evenly spaced between"},
		{Name: "bond_beam_bar", Label: "Bond beam bar size", Var: engine.OneOf(&in.beamBar, concrete.Bars()),
			Default: "4", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} bond beam bars",
			Meaning: "Size of the bar between a bond beam's two courses", Source: panels},
		{Name: "bond_beam_bars", Label: "Bars in a bond beam", Symbol: "Nbar", Var: engine.Count(&in.beamBars),
			Min: 1, Max: 2, Default: "1",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} bars in a bond beam",
			Phrases: map[string]string{"1": "one bar in a bond beam"},
			Meaning: "All at the middle of the panel's thickness", Source: masonry.Compression},
		{Name: "panel_thickness", Label: "Panel block depth", Symbol: "t", Var: engine.Number(&in.thickness),
			Unit: units.In, Min: 3, Max: 16, Default: "5.628",
			Role: engine.Built, Safe: engine.Higher, Phrase: "panels {} thick",
			Meaning: "Thickness of the panel", Source: example},
	}
}

func (in *inputs) weightInputs() []engine.Input {
	w := &in.weight
	return []engine.Input{
		{Name: "panel_block_weight", Label: "Panel block weight", Symbol: "wpanel", Var: engine.Number(&w.panel),
			Unit: units.Lb, Min: 1, Max: 500, Default: "47",
			Meaning: "Of one whole block, empty", Source: example},
		{Name: "post_block_weight", Label: "Post block weight", Symbol: "wpost", Var: engine.Number(&w.post),
			Unit: units.Lb, Min: 1, Max: 1000, Default: "70", Source: example,
			Meaning: "Of one block, empty. The sources give only the small block's, " +
				"which is safe for the large one in wind. An earthquake shakes no less than a solid block"},
		{Name: "cap_weight", Label: "Cap weight", Symbol: "wcap", Var: engine.Number(&w.cap),
			Unit: units.Lb, Max: 500, Default: "60",
			Meaning: "Of one cap, which covers a panel block or a post", Source: example},
		{Name: "panel_grout_weight", Label: "Grout in a panel block", Symbol: "wgrout", Var: engine.Number(&w.grout),
			Unit: units.Lb, Min: 1, Max: 500, Default: "14.4",
			Meaning: "What fills one block of a bond beam", Source: example},
		{Name: "post_fill_weight", Label: "Concrete in a post block", Var: engine.Maybe(&in.fill),
			Unit: units.Lb, Min: 1, Max: 1000, Source: "Test report, Table 1",
			Implied: func() engine.Value { return engine.Some(in.Post.Fill) },
			Meaning: "What fills one block; left out, it is 48 lb for the small post and 98 lb for the large"},
		{Name: "concrete_unit_weight", Label: "Concrete unit weight", Symbol: "wc", Var: engine.Number(&in.γc),
			Unit: units.Pcf, Min: 80, Max: 170, Default: "135",
			Meaning: "For the footing's weight, and to turn weights of grout and fill into volumes", Source: example},
	}
}

func (in *inputs) limitInputs() []engine.Input {
	return []engine.Input{
		{Name: "masonry_stress_ratio", Label: "Allowable masonry stress ratio",
			Aliases: []string{"Allowable share of masonry strength"}, Symbol: "kb", Var: engine.Number(&in.kb),
			Min: 0.1, Max: 0.6, Default: "0.3333",
			Meaning: "Allowable compression in bending, over the masonry's strength", Source: masonry.Compression},
		{Name: "steel_stress_ratio", Label: "Allowable steel stress ratio",
			Aliases: []string{"Allowable share of steel strength"}, Symbol: "ks", Var: engine.Number(&in.ks), Min: 0.1,
			Max: 0.6, Default: "0.4",
			Meaning: "Allowable tension, over the bars' yield strength", Source: masonry.Tension},
		{Name: "allowable_shear", Label: "Allowable shear stress", Symbol: "Sssa", Var: engine.Number(&in.ssa),
			Unit: units.Psi, Min: 5, Max: 200, Default: "55",
			Meaning: "At the base of a post", Source: shear},
		{Name: "wing_strength", Label: "Wing strength", Symbol: "Vwing", Var: engine.Number(&in.wingLoad),
			Unit: units.Lb, Min: 50, Max: 50000, Default: "2779",
			Meaning: "Tested load that shears one wing off one post block", Source: shear},
		{Name: "wing_safety_factor", Label: "Wing factor of safety", Symbol: "FSwing", Var: engine.Number(&in.wingFS),
			Min: 1, Max: 10, Default: "3",
			Meaning: "On the tested strength of a wing", Source: shear},
	}
}
