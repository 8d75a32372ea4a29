package precastfence

import (
	"fmt"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wind"
)

// A site is what a case knows before it has a spacing or a footing.
type site struct {
	wind                    wind.Load
	cases                   []loadCase
	sds                     float64     // the greatest of the earthquakes'
	soil                    pole.Inputs // with the edition's duration factor, and room for the anchors
	postWeight, panelWeight float64     // of a post, and of a square foot of panel
	topDead, topLive        float64     // on a post
	panels                  float64     // that hold a post down

	strengths
}

// prepareSite works out the site, and reports whether the method covers it.
func (m *solver) prepareSite(s *calc.Sheet, v *engine.Verdict) (ok bool) {
	const cover = 3 // inches below the anchors, in concrete cast against earth
	in, p := &m.in, &m.site
	if !in.fits(v) {
		return false
	}
	if p.wind, ok = in.wind.Load(s, v, in.height, 0); !ok {
		return false
	}
	p.soil = in.soil
	p.soil.Least = max(in.soil.Least, (in.inFooting.depth+cover)/12)
	if !m.listCases(s, v) {
		return false
	}
	m.caveats(v)

	s.Section("Weights")
	p.postWeight = s.Let("Wpost", in.γ*in.height*in.postWidth*in.postDepth/144, units.Lb,
		"Weight of a post with its core grouted", "γc * H * bp * hp / 144", keithFence)
	p.panelWeight = s.Let("wp", in.γ*in.thickness/12, units.Psf,
		"Weight of a square foot of panel", "γc * t / 12", keithFence)
	p.topDead = s.Given("PD", in.topDead.Or(0), units.Lb, "Dead load given on top of a post", "")
	p.topLive = s.Given("PL", in.topLive.Or(0), units.Lb, "Live load given on top of a post", "")
	if p.wind.AtEnd() {
		p.panels = s.Given("nD", 0.5, units.None, "Panels whose weight resists: the last post has only half of one", "")
	} else {
		p.panels = s.Given("nD", 1, units.None, "Panels whose weight resists", keithForces)
	}

	m.prepareStrengths()
	if s != nil {
		in.assumeFits(s)
	}
	return true
}

// assumeFits records what fits has found.
func (in *inputs) assumeFits(s *calc.Sheet) {
	anchor := in.anchorBar.Diameter
	s.Assume("g <= bp", "The panels reach the posts")
	s.Assume("t < hp", "The panel is thinner than the post")
	s.Assume("dcore < min(bp, hp)", "The core fits in the post")
	s.Assume(fmt.Sprint("(n - 1) * sa + ", anchor, " <= dcore"), "The anchors fit in the core")
	s.Assume(fmt.Sprint("np * ", in.postBar.Diameter+1, " <= bp"), "The post's bars fit across it")
	s.Assume("2 * d1 <= hp", "Each layer of them is in its own half")
	s.Assume("post_anchor_depth <= 12 * H", "The anchors are no taller than the post")
	if in.countsDetails() {
		s.Assume("g >= dcore", "The slots stay out of the core")
		s.If(in.gap < in.postWidth, "g < bp", "The post has slots")
	}
	if s.If(in.anchors > 1, "n > 1", "There are several anchors") {
		s.Assume(fmt.Sprint("sa >= ", anchor+1), "The anchors are far enough apart")
	}
}

// fits reports whether the parts of the fence fit together, and otherwise ends the case with the reason.
func (in *inputs) fits(v *engine.Verdict) bool {
	const clearance = 1 // inches between bars, for the concrete to grip them
	shortest := 12 * in.spacing.Or(in.minSpacing)
	switch {
	case shortest <= max(in.gap, in.postWidth):
		v.OutOfRange("the spacing leaves no room for a panel between the posts")
	case in.gap > in.postWidth:
		v.OutOfRange("panel_gap is more than post_width, so the panels do not reach the posts")
	case in.thickness >= in.postDepth:
		v.OutOfRange("the panel is as thick as the post that must hold it")
	case in.core >= min(in.postWidth, in.postDepth):
		v.OutOfRange("core_diameter does not fit in the post")
	case float64(in.anchors-1)*in.anchorSpacing+in.anchorBar.Diameter > in.core:
		v.OutOfRange("the row of anchors does not fit in core_diameter")
	case in.countsDetails() && in.gap < in.core:
		v.OutOfRange("panel_gap is less than core_diameter, so the slots cut into the grouted core")
	case in.countsDetails() && !engine.Within((in.panelBar.Diameter+clearance)/in.thickness):
		v.OutOfRange("panel_bar does not fit in panel_thickness with {} to spare", units.In.Of(clearance))
	case in.anchors > 1 && !engine.Within((in.anchorBar.Diameter+clearance)/in.anchorSpacing):
		v.OutOfRange("anchor_spacing leaves less than {} between the bars", units.In.Of(clearance))
	case !engine.Within(float64(in.postBars) * (in.postBar.Diameter + clearance) / in.postWidth):
		v.OutOfRange("post_bars do not fit in post_width with {} between them", units.In.Of(clearance))
	case 2*in.postCover > in.postDepth:
		v.OutOfRange("post_bar_inset is more than half of post_depth")
	case in.inPost.depth > 12*in.height:
		v.OutOfRange("post_anchor_depth is more than the height of the post")
	case in.diameter.Known && !engine.Within(max(in.postWidth, in.postDepth)/in.diameter.Num):
		v.OutOfRange("the footing is narrower than the post")
	case in.diameter.Known && !engine.Within(in.diameter.Num/shortest):
		v.OutOfRange("the footings are wider than their spacing")
	default:
		return true
	}
	return false
}
