package anchorblock_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/anchorblock"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/units"
)

const (
	plain   = "series=DIPS size=12 dr=11 soil=dense zone=cold depth=6 "
	flooded = "series=DIPS size=18 dr=11 zone=cold soil=medium concrete_strength=4000 working_pressure=150 surge_pressure=100 " +
		"depth=5 friction_angle=30 water_table=2 unit_weight=110 "
)

func TestSquareIsThickenedWhereNoOtherPasses(t *testing.T) {
	for _, inputs := range []string{flooded, flooded + "block_size=7.5"} {
		r := enginetest.Solve(t, anchorblock.Model(), inputs)
		if r.Get("block_size").Num != 7.5 || r.Get("thickness").Num != 26 || !strings.Contains(r.Remarks(units.US), "for its weight") {
			t.Errorf("%s: %+v", inputs, r)
		}
		enginetest.Near(t, "ratio", r.Utilization.Num, 0.989, 0.001)
	}
	if r := enginetest.Solve(t, anchorblock.Model(), flooded, "basis=published water_table=0"); r.Status != engine.NoSolution {
		t.Errorf("on the published basis it is %s", r.Status)
	}
}

func drawPlace(t *rapid.T) string {
	pick := func(name string, values ...string) string {
		return name + "=" + rapid.SampledFrom(values).Draw(t, name) + " "
	}
	return "series=DIPS zone=cold max_thickness=60 " + pick("size", "6", "12", "18", "24") + pick("dr", "11", "17") +
		pick("soil", "medium", "dense") + pick("depth", "3.5", "4", "5", "7") + pick("bar", "4", "5", "7") +
		pick("water_table", "0", "3", "20") + pick("face_friction", "false", "false", "true") + pick("shape", "square", "wide")
}

// The search takes short cuts, and must find what trying every block on the steps does.
func TestSearchFindsTheLeastConcrete(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site := drawPlace(t)
		c, held := enginetest.Case(t, anchorblock.Model(), site), enginetest.Case(t, anchorblock.Model(), site)
		least := math.Inf(1)
		c.EachSize(func(d engine.Design) {
			held.Hold(d)
			if r := held.Resolve(); r.Status == engine.OK {
				least = min(least, r.Get("concrete").Num)
			}
		})
		r := c.Resolve()
		leastConcrete := strings.Contains(site, "wide") || strings.Contains(r.Remarks(units.US), "for its weight")
		if found := r.Status == engine.OK; found == math.IsInf(least, 1) || (found && leastConcrete && r.Get("concrete").Num > least+1e-9) {
			t.Errorf("the search gives %s with %v yd³, and trying every block %v", r.Status, r.Get("concrete").Num, least)
		}
	})
}

func TestPullAtWhichTheSoilFails(t *testing.T) {
	r, s := enginetest.Explain(t, anchorblock.Model(), "series=DIPS size=24 dr=11 soil=dense zone=cold depth=3.5 shape=wide bar=6")
	enginetest.Near(t, "FS", r.Get("fs").Num, 1.53, 0.005)
	var sheet strings.Builder
	for _, line := range s.Lines {
		sheet.WriteString(line.Words(units.US))
	}
	if !strings.Contains(sheet.String(), "which is 1.36 times T") {
		t.Error("the sheet does not give the pull at which the soil fails")
	}
}

func TestMetricPipeAtItsRatedPressure(t *testing.T) {
	const pipe = "outside_diameter=315mm soil=dense zone=cold depth=6 surge_pressure=0 "
	for inputs, want := range map[string]engine.Status{
		"resin=PE80 dr=17 working_pressure=800kPa":           engine.OK,
		"resin=PE80 dr=9 working_pressure=1600kPa":           engine.OK,
		"resin=PE80 dr=7.4 working_pressure=2000kPa":         engine.OK,
		"resin=PE80 dr=11 working_pressure=1250kPa":          engine.OK,
		"design_stress=6.3MPa dr=17 working_pressure=800kPa": engine.OK,
		"resin=PE80 dr=17 working_pressure=810kPa":           engine.OutOfRange,
		"resin=PE100 dr=17 working_pressure=1010kPa":         engine.OutOfRange,
	} {
		if r := enginetest.Solve(t, anchorblock.Model(), pipe, inputs); r.Status != want {
			t.Errorf("%s: %s (%s)", inputs, r.Status, r.Remarks(units.US))
		}
	}
	full, rated := "resin=PE80 dr=17", "resin=PE80 dr=17 working_pressure=800kPa"
	enginetest.Near(t, "the full class is the rated one", enginetest.Solve(t, anchorblock.Model(), pipe, full).Get("axial_force").Num,
		enginetest.Solve(t, anchorblock.Model(), pipe, rated).Get("axial_force").Num, 1e-6)
}

func TestGivenDetailsAreChecked(t *testing.T) {
	const block = plain + "block_size=4 thickness=24 "
	solved := enginetest.Solve(t, anchorblock.Model(), block)
	fewer := func(name string, by float64) string { return fmt.Sprint(name, "=", solved.Get(name).Num-by) }
	for details, want := range map[string]engine.Check{
		fewer("restraints", 1):             "restraint-capacity",
		"restraint_rows=1 restraints=9":    "restraint-rows",
		fewer("bars", 2):                   "minimum-steel",
		fewer("bars", 1):                   "minimum-steel",
		fewer("horizontal_bars", 2):        "minimum-steel",
		"bars=2 bar=8":                     "bar-layout",
		"bars=40":                          "bar-spacing",
		"block_size=3.5 bar=6 hooks=false": "development",
	} {
		if r := enginetest.Solve(t, anchorblock.Model(), block, details); r.Status != engine.Fails || r.Governs != want {
			t.Errorf("%s: %s by %s, want %s", details, r.Status, r.Governs, want)
		}
	}
	more := enginetest.Solve(t, anchorblock.Model(), block, "vertical_bars=8 horizontal_bars=10 hooks=true restraints=9")
	for name, want := range map[string]float64{"vertical_bars": 8, "horizontal_bars": 10, "bars": 10, "hooks": 1, "restraints": 9} {
		if more.Status != engine.OK || more.Get(name).Num != want {
			t.Errorf("%s, with %s = %v", more.Status, name, more.Get(name))
		}
	}
}

// A user knows a block by its counts, and may not give the bars in its band.
func TestDesignPassesWithoutItsBand(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		site := drawPlace(t) + "shape=wide "
		r := enginetest.Solve(t, anchorblock.Model(), site)
		if r.Status != engine.OK {
			return
		}
		for _, name := range strings.Fields("block_size block_width thickness bars vertical_bars horizontal_bars restraints restraint_rows") {
			site += fmt.Sprint(name, "=", r.Get(name).Num, " ")
		}
		again := enginetest.Solve(t, anchorblock.Model(), site, fmt.Sprint("hooks=", r.Get("hooks").Num == 1))
		if again.Status != engine.OK || again.Get("band_bars") != r.Get("band_bars") {
			t.Errorf("%s: %s by %s", site, again.Status, again.Governs)
		}
	})
}

func TestAFurtherLoadCaseIsNeverLighter(t *testing.T) {
	wide := func(t *rapid.T) string { return drawPlace(t) + "shape=wide" }
	enginetest.FurtherLoad(t, anchorblock.Model(), wide, "closed_valve=true", "test_pressure=250", "undrained_strength=1500")
}

func TestDesigns(t *testing.T) {
	enginetest.Designs(t, anchorblock.Model(), drawPlace, func(t *rapid.T) string {
		return rapid.SampledFrom([]string{"dr=9", "depth=4.5", "depth=9", "size=16", "series=IPS", "friction_angle=30",
			"concrete_strength=3000", "water_table=1"}).Draw(t, "hardship")
	})
}

func TestEveryConditionIsStated(t *testing.T) {
	method := strings.Fields(`basis poisson_long poisson_short failure_ratio earth_pressure max_wall_friction max_magnification
		min_fs min_depth min_soil_cover min_surround max_size min_thickness concrete_unit_weight load_factor pipe_clearance
		aggregate_size restraint_width restraint_length restraint_gap displacement_model`)
	enginetest.Conditions(t, anchorblock.Model(), method, plain, flooded, plain+"depth=3.5 size=24 shape=wide bar=6")
}
