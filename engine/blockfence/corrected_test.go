package blockfence_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
)

const (
	large   = "wind_code=asce7-22 post=large footing_diameter=30 "
	sixFt   = "wind_code=asce7-22 soil_class=5 wind_speed=115 exposure=B courses=9 "
	exposed = large + "soil_class=3 wind_speed=170 exposure=D position=end courses=12 "
)

func TestFootingTakesTheWholeLoad(t *testing.T) {
	r := solve(t, large, "soil_class=5 wind_speed=115 exposure=C courses=6 min_embedment=3")
	enginetest.Near(t, "shear", r.Get("base_shear").Num, 1275, 1)
	enginetest.Near(t, "height", r.Get("base_moment").Num/r.Get("base_shear").Num, 2.29, 0.005)
	enginetest.Near(t, "depth", r.Get("embedment_required").Num, 5.16, 0.005)
	enginetest.Near(t, "the manual's example", solve(t, example).Get("embedment_required").Num, 6.21, 0.005)
}

func TestBeamsTakeTheirTributaryShare(t *testing.T) {
	for inputs, want := range map[string]float64{
		"courses=9": 0.37, "courses=12": 0.40, "courses=18": 0.43, "courses=24": 0.45,
		"bond_beams=2": 0.5, "basis=published": 1.0 / 3,
		"courses=6": (7.625 + 7.16 + 4.75) / 50.035, // the top beam, with the cap above it
	} {
		enginetest.Near(t, inputs, step(t, "ηb", example, "bond_beams=3", inputs), want, 0.005)
	}
	const tall = large + "soil_class=3 wind_speed=95 exposure=C courses=18 bond_beams=3"
	span := solve(t, tall, manual).Get("panel_blocks").Num
	r := solve(t, tall, fmt.Sprint("panel_blocks=", span))
	enginetest.Near(t, "the middle beam at the manual's span", r.Get("beam_tension_ratio").Num, 1.29, 0.005)
}

func TestDryCourses(t *testing.T) {
	for inputs, want := range map[string]float64{
		"courses=12": 34, "courses=9": 73, "courses=8": 109.5,
		"courses=15 bond_beams=3": 73, // nine dry courses make bands of five and four
		"dry_course_pressure=50":  50,
	} {
		enginetest.Near(t, inputs, step(t, "pdry", example, "self_weight_factor=1", inputs), want, 0.5)
	}
	enginetest.Near(t, "weight at 0.6", step(t, "pdry", today), 0.6*34.1, 0.1)
	enginetest.Near(t, "pressure at the end", step(t, "pd", exposed), 114, 0.5)
	for inputs, want := range map[string]engine.Status{
		"": engine.NoSolution, "panel_blocks=2": engine.Fails,
		"dry_course_pressure=120": engine.OK, "bond_beams=4": engine.OK, manual: engine.OK,
		manual + " dry_course_pressure=100": engine.NoSolution,
	} {
		if r := solve(t, exposed, inputs); r.Status != want || want != engine.OK && r.Governs != "dry-courses" {
			t.Errorf("%q: %s by %s, want %s", inputs, r.Status, r.Governs, want)
		}
	}
}

func TestEarthquake(t *testing.T) {
	calm := solve(t, sixFt)
	if note := calm.Remarks(units.US); !strings.Contains(note, "earthquake is not checked") {
		t.Errorf("without an earthquake the note is %q", note)
	}
	r := solve(t, sixFt, "sds=0.5", fmt.Sprint("panel_blocks=", calm.Get("panel_blocks").Num))
	if r.Status != engine.Fails || strings.Contains(r.Remarks(units.US), "not checked") {
		t.Errorf("the span for wind alone is %s (%s)", r.Status, r.Remarks(units.US))
	}
	// The panel weighs 60.6 psf, and a beam holds 1,006.3 lb-ft. The top one takes what shakes above 4.5 courses. By
	// weight times height in courses, that is 3/4 of the blocks, 8/9 of the grout, and the cap at 9.56 courses.
	const blocks, grout, capping = 9 * 47 * 4.5, 4 * 14.4 * 4.5, 60 * 9.562
	const pressure, share = 0.7 * 0.4 * 60.57, (blocks*3/4 + grout*8/9 + capping) / (blocks + grout + capping)
	span := r.Get("post_spacing").Num
	enginetest.Near(t, "pressure", r.Get("seismic_pressure").Num, pressure, 0.01)
	enginetest.Near(t, "top beam", r.Get("beam_tension_ratio").Num, share*pressure*6.0758*span*span/8/1006.3, 0.005)
	// A post weighs 1,240 lb and is 6.75 ft high.
	panel := pressure * 6.0758 * 12 * 17.625 / 12
	enginetest.Near(t, "shear", r.Get("base_shear").Num, panel+0.28*1240, 1)
	// By the sums over each block, beam and cap, the resultant lies at 4.39 ft. Two thirds of the heights would give 4.19.
	enginetest.Near(t, "moment", r.Get("base_moment").Num, (panel+0.28*1240)*resultantOfSixFt(12), 10)

	mapped := solve(t, sixFt, "wind_code=asce7-16 ss=0.75 site_class=D")
	enginetest.Near(t, "from the map", mapped.Get("seismic_pressure").Num, pressure*0.6/0.5, 0.01)
}

// The sources give no weight for the large block, and the small one's would understate an earthquake.
func TestLargePostShakesAsASolidBlock(t *testing.T) {
	const solid = 135 * (17.625*20 - 4*5.628) * 7.625 / 1728
	enginetest.Near(t, "weight", step(t, "Wq", sixFt, large, "sds=0.5"), 10*solid+60, 1e-9)
}

func corrected(t *rapid.T) string { return draw(t) + "basis=corrected weight_credit=false " }

func TestFootingIsNeverShallowerThanAPoleFooting(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		inputs := corrected(t)
		r, s := enginetest.Explain(t, model, inputs)
		if r.Status != engine.OK {
			t.Skip("no design")
		}
		pole := enginetest.Case(t, polefooting.Model(), "isolated=true load_height=0", fmt.Sprintf(
			"load=%v moment=%v diameter=%v", enginetest.Step(t, s, "Vb"), enginetest.Step(t, s, "Mb"), enginetest.Step(t, s, "b")))
		for _, shared := range strings.Fields(inputs) {
			if name, _, _ := strings.Cut(shared, "="); name == "soil_class" || name == "constrained" || name == "ignored_depth" {
				if err := pole.Set(shared); err != nil {
					t.Fatal(err)
				}
			}
		}
		if got, want := r.Get("embedment").Num, pole.Resolve().Get("embedment_required").Num; got < want-1e-9 || want == 0 {
			t.Errorf("the fence gets %v ft, and a pole %v ft", got, want)
		}
	})
}

func TestHeavierFenceIsNeverShallower(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		inputs := corrected(t) + "post_spacing=8"
		heavier := rapid.SampledFrom([]string{
			"panel_block_weight=90", "post_block_weight=150", "cap_weight=100", "panel_grout_weight=30", "concrete_unit_weight=160",
		}).Draw(t, "heavier")
		before, after := solve(t, inputs).Get("embedment_required"), solve(t, inputs, heavier).Get("embedment_required")
		if after.Num < before.Num-1e-9 {
			t.Errorf("%s takes the depth from %v to %v ft", heavier, before.Num, after.Num)
		}
	})
}

// resultantOfSixFt returns the height of an earthquake's resultant on a post and a panel so many blocks long.
func resultantOfSixFt(blocks float64) float64 {
	const course, capping = 7.625 / 12, 4.75 / 12
	var first, second float64
	add := func(weight, y float64) { first, second = first+weight*y, second+weight*y*y }
	for slice := 0.5; slice < 100; slice++ {
		add(blocks*9*47/100, (6.0758-capping)*slice/100)
		add(1180./100, 10*course*slice/100)
	}
	add(blocks*2*14.4, course)
	add(blocks*2*14.4, 6.0758-capping-course)
	add(blocks*60, 6.0758-capping/2)
	add(60, 10*course+capping/2)
	return second / first
}

// The earthquake sets the depth here. The wind has more shear, which counts for more in a footing deeper than that.
func TestFootingHasTheHighestRatioOfItsLoadCases(t *testing.T) {
	const fence = "wind_code=asce7-22 exposure=C height=8 post_spacing=10 soil_class=3 weight_credit=true embedment=12 "
	ratio := func(loads string) float64 { return solve(t, fence, loads).Get("lateral_bearing_ratio").Num }
	wind, quake := ratio("wind_speed=154 sds=0"), ratio("wind_speed=90 sds=0.65")
	enginetest.Near(t, "ratio", ratio("wind_speed=154 sds=0.65"), max(wind, quake), 1e-9)
}
