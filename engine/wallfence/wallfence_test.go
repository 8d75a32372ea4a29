package wallfence_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/engine/wallfence"
)

// The source's example, in parts.
const (
	wall    = "height=6 rail_height=3 wall_courses=12 friction_angle=28 unit_weight=120 active_coefficient=0.27 surcharge=250 "
	grids   = "grid1_courses=2 grid1_strength=462 grid2_courses=4 grid2_strength=371 "
	overall = "wall_sliding_force=1593 wall_sliding_resistance=2634 wall_overturning_moment=5213 wall_resisting_moment=14888 "
	railing = wall + grids + overall + "wind_pressure=0 "
	example = railing + "post_spacing=6 embedment=4 "
)

func solve(t enginetest.T, inputs ...string) *engine.Result {
	t.Helper()
	return enginetest.Solve(t, wallfence.Model(), inputs...)
}

func TestFactorsOfSafety(t *testing.T) {
	const short = example + "wall_courses=3 wind_pressure=10 foundation_friction_angle=30 "
	for inputs, want := range map[string]map[string]float64{
		// As printed.
		example + "basis=published": {"fs_sliding": 1.6086, "fs_overturning": 2.6111, "fs_local_sliding": 3.6960, "fs_local_overturning": 2.6662},

		// From the source's own terms, with 50 plf on the wall and an 8 in. hole in every 72 in. of geogrid.
		example: {
			"fs_sliding":           2634.0 / (1593 + 50),
			"fs_local_sliding":     (88.2244 + (371+462)*64.0/72 + 700) / (259.2 + 135 + 50),
			"fs_local_overturning": (340.0707 + (494.6667+1232)*64/72 + 44.1122) / (345.6 + 135 + 50*7),
		},

		// Posts farther apart than the 6.75 ft that each engages, where the source's Ga1e and Ga2e hold.
		example + "post_spacing=9": {
			"fs_local_sliding":     (88.2244 + 334.3580 + 416.3704 + 700) / (259.2 + 135 + 450/6.75),
			"fs_local_overturning": (340.0707 + 334.3580*4/3 + 416.3704*8/3 + 44.1122) / (345.6 + 135 + 450/6.75*7),
		},

		// A 2 ft wall, worked apart from the code: Lavg = 4.5 ft, wind 80 plf, one grid. The terms are the
		// passive force below the wall, friction under the wedge, friction under the wall, and the grid.
		short + "rail_with_wind=false": {
			"fs_short_sliding":     (197.531 + 56.716 + 138.564 + 393.556) / (394.2 + 80),
			"fs_short_overturning": (197.531*2/3 + 56.716*2.5 + 138.564*2 + 393.556*8/3) / (480.6 + 80*7),
		},
		short + "basis=published": {"fs_short_sliding": (197.531 + 132.337 + 138.564 + 462) / (394.2 + 80)},
	} {
		r := solve(t, inputs)
		for name, value := range want {
			enginetest.Near(t, name, r.Get(name).Num, value, 0.00005)
		}
	}
}

func TestVerdicts(t *testing.T) {
	const windy = railing + "wind_pressure=20 "
	for _, c := range []struct {
		inputs  string
		status  engine.Status
		governs engine.Check
		note    string
	}{
		{example, engine.OK, "joint-overturning", ""},
		{example + "basis=published", engine.OK, "overall-sliding", "neighboring posts"},
		{example + "wind_pressure=30 basis=published", engine.Fails, "local-overturning", "fails"},
		{example + "min_embedment=5", engine.Fails, "minimum-embedment", "fails"},
		{wall + grids + "wind_pressure=0 post_spacing=6 embedment=4 wall_courses=3 basis=published", engine.OK, "short-wall-sliding", "below the wall"},
		{example + "wall_courses=5 wall_sliding_resistance=2400", engine.Fails, "overall-sliding", "below the wall"},
		{example + "wall_courses=5 wall_sliding_resistance=2400 basis=published", engine.OK, "short-wall-overturning", "no overall check"},
		{wall + grids + "wind_pressure=0 post_spacing=6 embedment=4", engine.OK, "joint-overturning", "not checked"},
		{railing + "post_spacing=6", engine.OK, "joint-overturning", "hold the post upright"},
		{railing + "post_spacing=6 soil_class=4 isolated=true", engine.OK, "lateral-bearing", ""},
		{example + "lateral_bearing=150", engine.Fails, "lateral-bearing", "fails"},
		{example + "soil_class=1 min_embedment=5", engine.Fails, "minimum-embedment", "fails"},
		{railing + "post_spacing=6 min_embedment=4", engine.OK, "minimum-embedment", ""},
		{railing, engine.OK, "maximum-spacing", "only by the search"},
		{windy + "post_spacing=10 max_embedment=4", engine.NoSolution, "joint-overturning", "up to 4 ft"},
		{windy + "embedment=2", engine.NoSolution, "joint-overturning", "spacing, 4 ft,"},
		{railing + "wall_sliding_resistance=2400", engine.NoSolution, "overall-sliding", "every embedment"},
		{example + "embedment=0.5", engine.OutOfRange, "", "one course"},
		{example + "post_offset=9", engine.OutOfRange, "", "pole-footing"},
		{example + "grid3_courses=5", engine.OutOfRange, "", "both"},
		{example + "grid2_courses=2", engine.OutOfRange, "", "one course"},
		{wall + "wind_pressure=0 wall_sliding_force=1593", engine.OutOfRange, "", "together"},
		{railing + "max_spacing=3", engine.OutOfRange, "", "min_spacing"},
	} {
		r := solve(t, c.inputs)
		if note := r.Remarks(units.US); r.Status != c.status || r.Governs != c.governs || !strings.Contains(note, c.note) {
			t.Errorf("%s by %s (%s), want %+v", r.Status, r.Governs, note, c)
		}
	}
}

func TestDistantSurchargeDoesNothing(t *testing.T) {
	distant, none := solve(t, example, "surcharge_offset=9"), solve(t, example, "surcharge=0")
	for _, name := range []string{"fs_local_sliding", "fs_local_overturning"} {
		enginetest.Near(t, name, distant.Get(name).Num, none.Get(name).Num, 0)
	}
}

func TestDeeperPostCanFail(t *testing.T) {
	if r := solve(t, example, "wall_courses=20 embedment=9"); r.Status != engine.Fails {
		t.Errorf("status is %s, though the soil load has outgrown two layers of geogrid", r.Status)
	}
}

func TestWindIsTakenAtTheTopOfWallAndFence(t *testing.T) {
	_, s := enginetest.Explain(t, wallfence.Model(), wall, "wall_courses=36 wind_code=asce7-16 wind_speed=115 exposure=C post_spacing=6 embedment=4")
	enginetest.Near(t, "Kz at 30 ft", enginetest.Step(t, s, "Kz"), 0.98, 0.005)
	enginetest.Near(t, "arm", enginetest.Step(t, s, "Mw")/enginetest.Step(t, s, "wwind"), 4+0.55*6, 1e-9)
}

func TestFootingIsAsDeepAsAPoleFooting(t *testing.T) {
	const soil = "soil_class=4 isolated=true embedment_step=0.05 "
	for pressure, load := range map[string]string{"wind_pressure=5": "load=300 load_height=3", "wind_pressure=10": "load=360 load_height=3"} {
		got := solve(t, railing, soil, pressure, "post_spacing=6 rail_with_wind=false").Get("embedment")
		want := enginetest.Solve(t, polefooting.Model(), soil, load, "diameter=8in").Get("embedment")
		enginetest.Near(t, pressure, got.Num, want.Num, 1e-9)
	}
}

func TestSIAgrees(t *testing.T) {
	us := solve(t, example, "wind_pressure=10")
	si := solve(t, example, "wind_pressure=478.802589803Pa embedment=1219.2mm post_spacing=1.8288m block_height=203.2mm footing_diameter=203.2mm")
	for i := range us.Values {
		enginetest.Near(t, "output", si.Values[i].Num, us.Values[i].Num, 1e-8)
	}
}

// drawSite returns a case without its spacing and embedment.
func drawSite(t *rapid.T) string {
	oneOf := func(label string, texts ...string) string { return rapid.SampledFrom(texts).Draw(t, label) }
	number := func(name string, least, most int) string {
		return fmt.Sprintf("%s=%d", name, rapid.IntRange(least, most).Draw(t, name))
	}
	wind := number("wind_pressure", 0, 30)
	if rapid.Bool().Draw(t, "by code") {
		wind = number("wind_speed", 85, 150) + oneOf("exposure", " exposure=B", " exposure=C") +
			oneOf("code", " wind_code=asce7-10", " wind_code=asce7-22", " wind_code=asce7-22 position=end", " wind_code=asce7-02")
	}
	return strings.Join([]string{
		wind, "unit_weight=120", number("height", 3, 8), number("wall_courses", 3, 18), number("friction_angle", 26, 38),
		number("surcharge", 0, 250), number("footing_diameter", 6, 18), number("post_offset", 0, 2),
		oneOf("grids", grids, grids+"grid3_courses=6 grid3_strength=800", "grid2_courses=1 grid2_strength=900", ""),
		oneOf("soil", "", "soil_class=3 isolated=true", "lateral_bearing=400"),
		oneOf("overall", "", overall), oneOf("more", "", "basis=published", "soil_between=false", "active_coefficient=0.25"),
	}, " ")
}

func TestConform(t *testing.T) {
	enginetest.Conform(t, wallfence.Model(), func(t *rapid.T) string {
		return drawSite(t) + rapid.SampledFrom([]string{"", " post_spacing=6", " embedment=4.3", " post_spacing=8 embedment=3"}).Draw(t, "given")
	})
}

// TestSearch compares the search with a check of each spacing in turn at every depth.
func TestSearch(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site := drawSite(t)
		r, c := solve(t, site), enginetest.Case(t, wallfence.Model(), site)
		spacing, depth := r.Get("post_spacing").Num, r.Get("embedment").Num
		for d := 2.0; d <= 8; d += 0.5 {
			for sp, passes := 4.0, true; sp <= 10 && passes; sp += 0.5 {
				if err := c.Set(fmt.Sprint("post_spacing=", sp), fmt.Sprint("embedment=", d)); err != nil {
					t.Fatal(err)
				}
				switch passes = c.Resolve().Status == engine.OK; {
				case passes && (sp > spacing || sp == spacing && d < depth):
					t.Fatalf("%v ft at %v ft deep is chosen, but %v ft at %v ft passes", spacing, depth, sp, d)
				case !passes && d == depth && sp <= spacing:
					t.Fatalf("%v ft at %v ft deep is chosen, but %v ft fails", spacing, depth, sp)
				}
			}
		}
	})
}

func TestMoreLoadNeverHelps(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site := drawSite(t)
		more := rapid.SampledFrom([]string{"height=9", "surcharge=300", "rail_line_load=80", "rail_point_load=500", "rail_height=4"}).Draw(t, "more")
		if before, after := solve(t, site).Get("post_spacing"), solve(t, site, more).Get("post_spacing"); after.Num > before.Num {
			t.Errorf("%s takes the spacing from %v to %v ft", more, before.Num, after.Num)
		}
		site += " post_spacing=6"
		if before, after := solve(t, site).Get("embedment"), solve(t, site, more).Get("embedment"); after.Or(99) < before.Or(99) {
			t.Errorf("%s takes the embedment from %v to %v ft", more, before.Num, after.Num)
		}
	})
}

func TestFasterWindNeverHelps(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site, faster := drawSite(t), "wind_pressure=31"
		if strings.Contains(site, "wind_speed") {
			faster = "wind_speed=151"
		}
		if before, after := solve(t, site).Get("post_spacing"), solve(t, site, faster).Get("post_spacing"); after.Num > before.Num {
			t.Errorf("%s takes the spacing from %v to %v ft", faster, before.Num, after.Num)
		}
	})
}

func BenchmarkSpanSearch(b *testing.B) {
	for name, more := range map[string]string{
		"wall":        "",
		"footing":     "soil_class=3 isolated=true wind_speed=95",
		"no solution": "soil_class=3 position=end",
	} {
		b.Run(name, func(b *testing.B) {
			enginetest.Benchmark(b, wallfence.Model(), wall+grids+overall+"wind_code=asce7-22 wind_speed=115 exposure=C "+more)
		})
	}
}
