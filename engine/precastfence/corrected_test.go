package precastfence_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/precastfence"
	"github.com/designtab/designtab/engine/units"
)

const sixFt = "wind_code=asce7-22 exposure=B wind_speed=115 soil_class=4 height=6 sds=0.3 seismic_category=B "

func TestDefaultsFollowTheBasis(t *testing.T) {
	near(t, sixFt, "embedment", 64./12)
	near(t, sixFt+"post_spacing=10", "Wp", 2700+2500)
	near(t, sixFt+"post_spacing=10 basis=published", "Wp", 2700./8+2500)
	near(t, "basis=published panel_seismic_share=1 post_spacing=10 "+sixFt, "Wp", 2700+2500)
}

func TestWeightNeverRelievesTheShear(t *testing.T) {
	const bay = sixFt + "post_spacing=10 sds=0.1 "
	whole, credited := solve(t, bay), solve(t, bay, "weight_credit=true")
	enginetest.Near(t, "shear", credited.Get("base_shear").Num, whole.Get("wind_force").Num, 1e-9)
	enginetest.Near(t, "moment", credited.Get("base_moment").Num, whole.Get("base_moment").Num-0.6*(2700./6+2500*9.912/12), 0.1)
}

func TestDetailing(t *testing.T) {
	const light = sixFt + "wind_speed=85 sds=0.05 height=3 " // so that no strength governs
	for inputs, want := range map[string]struct {
		governs engine.Check
		note    string
	}{
		"post_anchor_depth=4":                                 {"post-anchor-length", "post_anchor_depth is too short"},
		"post_anchor_depth=11.9":                              {"post-anchor-length", "post_anchor_depth is too short"},
		"footing_anchor_depth=4":                              {"footing-anchor-length", "footing_anchor_depth is too short"},
		"footing_anchor_depth=8.9":                            {"footing-anchor-length", "footing_anchor_depth is too short"},
		"footing_anchor_depth=11 footing_anchor_hooked=false": {"footing-anchor-length", "12 in."},
		"panel_gap=20":                                        {"panel-bearing", "reduce panel_gap"},
		"panel_gap=17.5":                                      {"panel-bearing", "1.5 in."},
		"min_panel_bearing=5":                                 {"panel-bearing", "5 in."},
	} {
		r := solve(t, light, inputs)
		if r.Status != engine.NoSolution || r.Governs != want.governs || !strings.Contains(r.Remarks(units.US), want.note) {
			t.Errorf("%s: %s by %s (%s), want %+v", inputs, r.Status, r.Governs, r.Remarks(units.US), want)
		}
		for _, more := range []string{"", "post_spacing=6", "post_spacing=6 footing_diameter=24 embedment=6"} {
			if solve(t, sixFt, inputs, more).Status == engine.OK {
				t.Errorf("%s %s is ok", inputs, more)
			}
		}
	}
	for _, inputs := range []string{
		"post_anchor_depth=12", "footing_anchor_depth=9.1", "panel_gap=17", "basis=published panel_gap=20 post_anchor_depth=4",
	} {
		if r := solve(t, light, inputs); r.Status != engine.OK {
			t.Errorf("%s: %s by %s", inputs, r.Status, r.Governs)
		}
	}
}

func TestNarrowMemberRuleCountsSlotsAndToe(t *testing.T) {
	const narrow = sixFt + "narrow_member_rule=true post_spacing=12 footing_diameter=24 embedment=6"
	near(t, narrow, "ca2", 5)
	near(t, narrow, "Am", 400-2*4*4)
	near(t, narrow, "bt", 2*math.Sqrt(12*12-10*10))
	near(t, narrow+" footing_diameter=30", "bt", 20)
	near(t, narrow+" basis=published", "ca2", 9)

	// The toe's compression balances the anchors and the post's weight.
	_, s := enginetest.Explain(t, precastfence.Model(), narrow)
	step := func(symbol string) float64 { return enginetest.Step(t, s, symbol) }
	enginetest.Near(t, "compression", 0.65*0.85*3000*step("bt")*step("at"), step("Nu")+0.9*2500, 1e-6)
}

func TestFootingIsNeverShallowerThanAPoleFooting(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		inputs := draw(t) + " basis=corrected weight_credit=false footing_shape=round constrained=false"
		r, s := enginetest.Explain(t, precastfence.Model(), inputs)
		if r.Status != engine.OK {
			t.Skip("no design")
		}
		pole := enginetest.Solve(t, polefooting.Model(), fmt.Sprintf("load=%v moment=%v diameter=%vin lateral_bearing=%v",
			enginetest.Step(t, s, "F"), enginetest.Step(t, s, "Mot"), r.Get("footing_diameter").Num, enginetest.Step(t, s, "Sa")))
		if got, want := r.Get("embedment").Num, pole.Get("embedment_required").Num; got < want-1e-9 || want == 0 {
			t.Errorf("the fence gets %v ft, and a pole %v ft", got, want)
		}
	})
}

func TestHeavierFenceIsNeverShallower(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		inputs := draw(t) + " basis=corrected weight_credit=false post_spacing=8 footing_diameter=30 embedment=6"
		heavier := rapid.SampledFrom([]string{"concrete_unit_weight=160", "panel_thickness=9", "post_dead_load=900"}).Draw(t, "heavier")
		before, after := solve(t, inputs).Get("embedment_required"), solve(t, inputs, heavier).Get("embedment_required")
		if after.Num < before.Num-1e-9 {
			t.Errorf("%s takes the depth from %v to %v ft", heavier, before.Num, after.Num)
		}
	})
}
