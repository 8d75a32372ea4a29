package blockfence_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/blockfence"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/units"
)

const slope = "wind_code=asce7-22 exposure=C soil_class=3 wind_speed=105 courses=12 friction_angle=30 unit_weight=120 " +
	"backslope=18.4 retained_height=2.5 "

func TestLowestBeamOfTheCatalog(t *testing.T) {
	const bay = slope + "panel_blocks=5 embedment=10"
	enginetest.Near(t, "with the credit on the soil", solve(t, bay, "basis=published").Get("retaining_beam_ratio").Num, 0.99, 0.01)
	enginetest.Near(t, "without it", solve(t, bay).Get("retaining_beam_ratio").Num, 1.32, 0.01)
}

func TestInteriorDesignFailsAtAnEnd(t *testing.T) {
	const fence = "wind_code=asce7-22 exposure=C soil_class=4 wind_speed=115 courses=9 "
	r := solve(t, fence)
	end := solve(t, fence, "position=end", fmt.Sprintf("post_spacing=%v embedment=%v", r.Get("post_spacing").Num, r.Get("embedment").Num))
	if end.Utilization.Num < 1.5 {
		t.Errorf("the ratio at an end is only %v", end.Utilization.Num)
	}
}

func TestTheLoadCaseIsNamed(t *testing.T) {
	for inputs, want := range map[string]string{"": "Wind", "wind_speed=95 sds=0.2": "Earthquake", "max_spacing=8": ""} {
		if r := solve(t, sixFt, "max_spacing=30", inputs); r.LoadCase != want || r.Highest == "" || r.HighestCase == "" {
			t.Errorf("%s: %s in %q, and %s in %q; want %q", inputs, r.Governs, r.LoadCase, r.Highest, r.HighestCase, want)
		}
	}
}

func TestNotesAndRefusals(t *testing.T) {
	const unnamed = "courses=9 wind_speed=90 exposure=C soil_class=4 "
	for _, c := range []struct {
		inputs, note string
		status       engine.Status
		noted        bool
	}{
		{unnamed, "service-level speed", engine.OK, true},
		{unnamed + "wind_code=manual", "service-level speed", engine.OK, false},
		{sixFt + "sds=0.5", "48 in.", engine.OK, true},
		{sixFt + "sds=0.2 seismic_category=C", "48 in.", engine.OK, true},
		{sixFt + "sds=0.2", "48 in.", engine.OK, false},
		{sixFt + "sds=0.5 bond_beams=3", "48 in.", engine.OK, false},
		{sixFt + "panel_thickness=16", "too thick for the post", engine.OutOfRange, true},
		{sixFt + "panel_thickness=16 post=large footing_diameter=30", "too thick for the post", engine.OK, false},
		{sixFt + "dowel_projection=96", "dowel_projection", engine.OutOfRange, true},
		{sixFt + "grouted_courses=10", "grouted_courses", engine.OutOfRange, true},
	} {
		r := solve(t, c.inputs)
		if note := r.Remarks(units.US); r.Status != c.status || strings.Contains(note, c.note) != c.noted {
			t.Errorf("%s: %s (%s)", c.inputs, r.Status, note)
		}
	}
}

// A low panel's top beam takes 14% more than half of the wind. A thin post gives back too little span to make up for it.
func TestTopBeamByStatics(t *testing.T) {
	const low = sixFt + "courses=6 post_spacing=16 post_length=8 "
	whole := step(t, "p", low) * step(t, "H", low) * 16 * 16 / 8
	span := 16 - (8-1.5+0.4375)/12
	enginetest.Near(t, "moment", step(t, "Mpanel", low), 0.5705*whole*span*span/256, 1)
}

func TestDryCoursesTakeSoilAboveTheGrout(t *testing.T) {
	const bay = sixFt + "friction_angle=32 unit_weight=120 post_spacing=6 embedment=9 retained_height=3.75 "
	grouted, dry := solve(t, bay), solve(t, bay, "grouted_courses=2")
	if grouted.Status != engine.OK || grouted.Get("grouted_courses").Num != 6 || dry.Get("dry_course_ratio").Num < 1 || dry.Status != engine.Fails {
		t.Errorf("grouted: %+v; dry: %+v", grouted, dry)
	}
	// 2.479 ft of soil stand above two courses, at a horizontal pressure of 30.75 psf a foot.
	enginetest.Near(t, "moment", step(t, "Mds", bay+"grouted_courses=2"), 30.75*2.479*2.479*2.479/6, 0.1)
}

func drawSite(t *rapid.T) string {
	return fmt.Sprintf("wind_code=asce7-22 soil_class=%d wind_speed=%d exposure=%s courses=%d bond_beams=%d ",
		rapid.IntRange(3, 5).Draw(t, "soil"), rapid.IntRange(95, 150).Draw(t, "wind"),
		rapid.SampledFrom([]string{"B", "C"}).Draw(t, "exposure"), rapid.IntRange(7, 12).Draw(t, "courses"),
		rapid.IntRange(2, 3).Draw(t, "beams"))
}

func drawHardship(t *rapid.T) string {
	return rapid.SampledFrom([]string{
		"sds=0.2", "sds=0.8", "position=end", "wind_speed=160", "soil_class=5 wind_speed=95",
		"friction_angle=30 unit_weight=120 retained_height=1", "friction_angle=34 unit_weight=110 retained_height=2.8",
	}).Draw(t, "hardship")
}

func TestAFurtherLoadCaseIsNeverLighter(t *testing.T) {
	enginetest.FurtherLoad(t, blockfence.Model(), drawSite, "sds=0.1", "sds=0.4", "sds=1")
}

func TestDesigns(t *testing.T) {
	enginetest.Designs(t, blockfence.Model(), drawSite, drawHardship)
}

func TestEveryConditionIsStated(t *testing.T) {
	product := strings.Fields(`basis extra_post_courses work_energy_factor bond_beam_factor self_weight_factor weight_credit
		dry_course_pressure post_length notch_depth post_shell bar_clearance block_length course_height top_course_height
		cap_height end_gap panel_block_weight post_block_weight cap_weight panel_grout_weight post_fill_weight
		concrete_unit_weight modulus_factor masonry_stress_ratio steel_stress_ratio allowable_shear wing_strength
		wing_safety_factor duration_factor pressure_depth_limit wall_friction_ratio`)
	enginetest.Conditions(t, blockfence.Model(), product,
		sixFt, sixFt+"sds=0.4", slope, "courses=9 wind_speed=90 exposure=C soil_class=4")
}
