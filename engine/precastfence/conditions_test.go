package precastfence_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/precastfence"
	"github.com/designtab/designtab/engine/units"
)

const (
	unnamed = "wind_speed=90 exposure=C soil_class=4 height=8 sds=0.5 "
	windy   = "wind_code=asce7-22 wind_speed=115 exposure=C soil_class=4 sds=0.2 seismic_category=B "
)

func TestUnnamedEditionTakesTodaysEarthquake(t *testing.T) {
	const bay = unnamed + "post_spacing=13.5 footing_diameter=30 embedment=8 "
	r, named := solve(t, bay), solve(t, bay, "wind_code=asce7-02")
	if named.Status != engine.OK || r.Status != engine.Fails || r.LoadCase != "Earthquake" {
		t.Errorf("by ASCE 7-02 it is %s, and without an edition %s in %q", named.Status, r.Status, r.LoadCase)
	}
	if note := r.Remarks(units.US); !strings.Contains(note, "ASCE 7-02, which takes a service-level speed") {
		t.Errorf("note: %s", note)
	}
	enginetest.Near(t, "wind", r.Get("wind_force").Num, named.Get("wind_force").Num, 0)
	today := solve(t, bay, "wind_code=asce7-22")
	for _, name := range []string{"post_tension_ratio", "seismic_hold_down", "lateral_ratio", "panel_flexure_ratio"} {
		enginetest.Near(t, name, r.Get(name).Num, today.Get(name).Num, 1e-9)
	}
	// About the post's very edge, that tension is (2 × 0.4 × 8,333 × 5.33 − 0.8 × 3,611) / 0.833.
	near(t, bay+"wind_code=asce7-22 basis=published panel_seismic_share=1", "Nuq", 39200)
	if published := solve(t, bay, "basis=published"); published.Status != engine.OK {
		t.Errorf("the published basis has changed: %+v", published)
	}
}

func TestSlotsAlwaysCount(t *testing.T) {
	const post = windy + "height=6 post_width=30 post_depth=12 panel_gap=8 panel_thickness=5 post_anchor_depth=12 " +
		"post_spacing=11.5 footing_diameter=30 embedment=53in "
	enginetest.Near(t, "ratio", solve(t, post).Utilization.Num, 1.29, 0.005)
	enginetest.Near(t, "without the narrow member rule", solve(t, post, "narrow_member_rule=false").Utilization.Num, 1.40, 0.005)
	for _, impossible := range []string{"panel_gap=6", "panel_gap=1", "panel_thickness=1.5 panel_bar=5"} {
		if r := solve(t, post, "narrow_member_rule=false", impossible); r.Status != engine.OutOfRange {
			t.Errorf("%s is %s", impossible, r.Status)
		}
	}
}

func drawSite(t *rapid.T) string {
	return fmt.Sprintf("wind_code=asce7-22 sds=0.1 seismic_category=B soil_class=%d wind_speed=%d exposure=%s height=%d "+
		"diameter_step=6 embedment_step=0.5 spacing_step=1 ",
		rapid.IntRange(3, 5).Draw(t, "soil"), rapid.IntRange(95, 150).Draw(t, "wind"),
		rapid.SampledFrom([]string{"B", "C"}).Draw(t, "exposure"), rapid.IntRange(4, 8).Draw(t, "height"))
}

func TestLongerDowelIsNeverWeaker(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site := drawSite(t) + fmt.Sprintf("spacing_step=0.1 narrow_member_rule=%t post_width=%d post_depth=%d max_diameter=48 ",
			rapid.Bool().Draw(t, "narrow"), rapid.IntRange(16, 44).Draw(t, "width"), rapid.IntRange(12, 44).Draw(t, "depth"))
		name := rapid.SampledFrom([]string{"post_anchor_depth=", "footing_anchor_depth="}).Draw(t, "end")
		depth, more := rapid.Float64Range(8, 20).Draw(t, "depth"), rapid.Float64Range(0.1, 12).Draw(t, "more")
		short, long := solve(t, site, fmt.Sprint(name, depth)), solve(t, site, fmt.Sprint(name, depth+more))
		if long.Get("post_spacing").Num < short.Get("post_spacing").Num {
			t.Errorf("the span falls from %v to %v", short.Get("post_spacing"), long.Get("post_spacing"))
		}
	})
	const fence = windy + "height=8 narrow_member_rule=false post_anchor_depth="
	enginetest.Near(t, "25 in. against 15.2", solve(t, fence+"25").Get("post_spacing").Num, solve(t, fence+"15.2").Get("post_spacing").Num, 0)
}

func TestSecondEarthquakeIsNeverLighter(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site := strings.Replace(drawSite(t), "wind_code=asce7-22 ", "", 1) + fmt.Sprint("wind_speed=85 sds=", float64(rapid.IntRange(0, 30).Draw(t, "sds"))/100)
		enginetest.NoLighter(t, precastfence.Model(), site+" wind_code=asce7-02", site)
	})
}

func TestDesigns(t *testing.T) {
	enginetest.Designs(t, precastfence.Model(), drawSite, func(t *rapid.T) string {
		return rapid.SampledFrom([]string{"sds=0.3", "position=end", "wind_speed=160", "soil_class=5 wind_speed=95",
			"soil_class=3 panel_bearing_share=1"}).Draw(t, "hardship")
	})
}

func TestEveryConditionIsStated(t *testing.T) {
	product := strings.Fields(`basis panel_gap min_panel_bearing deflection_limit core_diameter post_bar_inset anchor_spacing
		anchor_phi anchor_seismic_phi anchor_shear_factor narrow_member_rule post_breakout_coefficient post_cracking_factor
		footing_breakout_coefficient footing_cracking_factor concrete_unit_weight duration_factor pressure_depth_limit
		wind_dead_factor seismic_dead_factor footing_wind_factor seismic_anchor_factor component_response`)
	enginetest.Conditions(t, precastfence.Model(), product, windy+"height=8", unnamed+"height=4 sds=0.2", unnamed+"wind_code=asce7-02")
}
