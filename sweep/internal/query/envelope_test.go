package query_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/anchorblock"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/spec"
)

const (
	blocks = "model: anchor-block\nset: {series: DIPS, zone: cold, soil: medium, concrete_strength: 4000, dr: 11, " +
		"working_pressure: 150, surge_pressure: 100}\n"
	soilRange = blocks + "grid:\n  size: [8, 12, 16]\n  depth: [5, 8]\n" +
		"  friction_angle: [30, 33, 36]\n  water_table: [2, 5, 8]\n  unit_weight: [110, 117.5, 125]\n" +
		"envelope: {over: [friction_angle, water_table, unit_weight]}\n"
)

var blockColumns = []string{"block_size_ft", "block_width_ft", "thickness_in", "vertical_bars", "horizontal_bars", "hooks", "restraints", "restraint_rows"}

// built returns the design of a row as arguments.
func built(r row) (args []string) {
	for _, column := range blockColumns {
		args = append(args, strings.TrimSuffix(strings.TrimSuffix(column, "_ft"), "_in")+"="+r[column])
	}
	return args
}

func solveBlock(t T, args ...string) *engine.Result {
	t.Helper()
	c, _ := anchorblock.Model().NewCase()
	if err := c.Set(args...); err != nil {
		t.Fatalf("%v", err)
	}
	return c.Resolve()
}

func TestEnvelopeHasTheWorstOfEachResult(t *testing.T) {
	for _, r := range cases(t, soilRange) {
		if _, kept := r["friction_angle_deg"]; kept || r["status"] != "ok" {
			t.Fatalf("row %v", r)
		}
		fs, reach, ratio, worst := math.Inf(1), 0.0, 0.0, ""
		for _, each := range cases(t, strings.Split(soilRange, "envelope")[0], append(built(r), "size="+r["size"], "depth="+r["depth_ft"])...) {
			if each["status"] != "ok" {
				t.Errorf("the design of %v fails in %v", r, each)
			}
			fs, reach = min(fs, each.number("fs")), max(reach, each.number("backfill_reach_ft"))
			if each.number("utilization") > ratio {
				ratio = each.number("utilization")
				worst = "friction_angle_deg=" + each["friction_angle_deg"] + " water_table_ft=" + each["water_table_ft"]
			}
		}
		if r.number("fs") != fs || r.number("backfill_reach_ft") != reach || r.number("utilization") != ratio {
			t.Errorf("row %v, want FS %v, reach %v and ratio %v in %s", r, fs, reach, ratio, worst)
		}
		if r["size"] == "8" && r["depth_ft"] == "5" && (r["fs"] != "1.99" || !strings.HasPrefix(r["worst_case"], worst)) {
			t.Errorf("8 in. at 5 ft has FS %s in %s", r["fs"], r["worst_case"])
		}
		if r["size"] == "16" && r["depth_ft"] == "5" && r["backfill_reach_ft"] != "22.7" {
			t.Errorf("16 in. at 5 ft has the reach %s", r["backfill_reach_ft"])
		}
	}
}

func TestEnvelopeOfOneCaseIsItsDesign(t *testing.T) {
	const plain = blocks + "grid: {size: [6, 12, 18, 24], depth: [3.5, 4, 5, 9], shape: [square, wide], water_table: [3]}\n"
	own := cases(t, plain)
	for i, r := range cases(t, plain+"envelope: {over: water_table}\n") {
		if r["status"] != own[i]["status"] || !slices.Equal(built(r), built(own[i])) || r["utilization"] != own[i]["utilization"] {
			t.Errorf("the envelope is %v, and the case %v", r, own[i])
		}
	}
}

func TestDesignPassesThroughoutItsBand(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		from := float64(rapid.IntRange(35, 70).Draw(rt, "from")) / 10
		to := from + float64(rapid.IntRange(0, 50).Draw(rt, "width"))/10
		site := []string{"size=" + rapid.SampledFrom([]string{"8", "12", "18"}).Draw(rt, "size"),
			fmt.Sprint("water_table=", rapid.IntRange(3, 12).Draw(rt, "water")), "series=DIPS", "zone=cold", "soil=dense", "dr=11"}
		r := cases(t, fmt.Sprintf("model: anchor-block\nenvelope: {bands: {depth: [[%v, %v]]}}", from, to), site...)[0]
		for depth := from; depth <= to && r["status"] == "ok"; depth += 0.013 {
			held := solveBlock(rt, slices.Concat(site, built(r), []string{fmt.Sprint("depth=", depth)})...)
			if held.Status != engine.OK || held.Utilization.Num > r.number("utilization")+0.001 {
				rt.Fatalf("at %v ft the design of %v is %s at %v", depth, r, held.Status, held.Utilization)
			}
		}
	})
}

// More cases than have a solver of their own join the search only when they fail.
func TestLargeEnvelope(t *testing.T) {
	const grid = blocks + "grid:\n  size: [12]\n  depth: [6]\n  friction_angle: %s\n  water_table: %s\nenvelope: {over: [friction_angle, water_table]}"
	many := cases(t, fmt.Sprintf(grid, "{from: 30, to: 40, step: 0.25}", "[12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2]"))[0]
	few := cases(t, fmt.Sprintf(grid, "[30]", "[2]"))[0]
	if !slices.Equal(built(many), built(few)) || many["fs"] != few["fs"] {
		t.Errorf("%v, want the design of %v", many, few)
	}
}

func TestWhatCannotBeCoveredIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		blocks + "grid: {size: [8], depth: [5, 2]}\nenvelope: {over: depth}": "the case depth_ft=2 has no design",
		blocks + "grid:\n  site:\n    roomy: {size: 8, depth: 6}\n    shallow: {size: 4, depth: 3.5}\n    large: {size: 24, depth: 10}\n" +
			"envelope: {over: site}": "no one design passes in both site=shallow and site=large",
	} {
		if r := cases(t, text)[0]; r["status"] != "no-solution" || !strings.Contains(r["note"], want) || r["block_size_ft"] != "" {
			t.Errorf("%v, want %q", r, want)
		}
	}
}

func TestEnvelopeWithExclusionsChoiceAndLimits(t *testing.T) {
	const text = blocks + "grid: {size: [12, 16], bar: [4, 5, 6], depth: [6], water_table: [0, 4, 20]}\n" +
		"exclude: {size: 16, water_table: 0}\nenvelope: {over: water_table}\nchoose: {over: bar, least: bars}\nlimits: [friction_angle]\n"
	rows := cases(t, text)
	if len(rows) != 2 || rows[0]["bar"] != "6" || rows[1]["worst_case"] == "water_table_ft=0" {
		t.Fatalf("%v", rows)
	}
	r := rows[0]
	at := func(angle float64) engine.Status {
		return solveBlock(t, append(built(r), strings.Fields("series=DIPS zone=cold soil=medium concrete_strength=4000 dr=11 "+
			"working_pressure=150 surge_pressure=100 size=12 depth=6 water_table=0 bar="+r["bar"]+fmt.Sprint(" friction_angle=", angle))...)...).Status
	}
	if limit := r.number("limit_friction_angle_deg"); at(limit) != engine.OK || at(limit-0.1) == engine.OK {
		t.Errorf("the limit of %v is not where the design fails", r)
	}
}

func TestEnvelopeIsTheSameOnAnyWorkersAndShards(t *testing.T) {
	s := parse(t, strings.Replace(soilRange, "unit_weight]}", "unit_weight], bands: {depth: [[5, 6], [6, 8]]}}", 1))
	one := run(t, s, 1, 0, "cases.csv")
	if !slices.Equal(one, run(t, s, 5, 0, "cases.csv")) || !slices.Equal(one, run(t, s, 2, 4, "cases.csv")) || !strings.Contains(string(one), "12,6 to 8,ok") {
		t.Errorf("the bytes differ from:\n%s", one)
	}
}

func TestLimitsHoldEveryDetailAndStartFromWhatIsImplied(t *testing.T) {
	const fence = "model: block-fence\nset: {wind_code: asce7-22, wind_speed: 115, exposure: B, soil_class: 4, courses: 9, " +
		"friction_angle: 32, unit_weight: 120, post_spacing: 6, embedment: 7}\ngrid: {retained_height: [0, 1]}\n"
	for _, r := range cases(t, fence+"limits: retained_height") {
		limit := r.number("limit_retained_height_ft")
		past := cases(t, fence, fmt.Sprint("retained_height=", limit+0.1), "grouted_courses=2")[0]
		if limit >= 4.3 || past["status"] != "fails" {
			t.Errorf("the limit is %v ft, and past it the fence is %s", limit, past["status"])
		}
	}
	for _, r := range cases(t, "model: anchor-block\nset: {series: DIPS, zone: cold, dr: 11, size: 12}\n"+
		"grid: {soil: [medium, dense], depth: [5, 8]}\nlimits: friction_angle") {
		if limit := r.number("limit_friction_angle_deg"); limit < 20 || limit > map[string]float64{"medium": 35, "dense": 40}[r["soil"]] {
			t.Errorf("%v", r)
		}
	}
}

func TestJoinedSizesAreSaidToBeABound(t *testing.T) {
	s := parse(t, blocks+"grid: {size: [12, 16], depth: [5, 8]}\ntables: [{name: t, value: [block_size, bars], rows: size, join: max}]")
	if len(s.Cautions) != 1 || !strings.Contains(s.Cautions[0], "a bound and not a design") || !strings.Contains(s.Tables[0].Notes[0], "not a design") {
		t.Errorf("warnings %q, notes %q", s.Cautions, s.Tables[0].Notes)
	}
}

func TestMistakesOfEnvelopesAndTypes(t *testing.T) {
	const grid = blocks + "grid: {size: [8, 12], depth: [5, 6], thickness: [20, 24]}\n"
	for text, want := range map[string]string{
		"envelope: {}":                                              "nothing to cover",
		"envelope: {over: dept}":                                    `did you mean "depth"`,
		"envelope: {over: thickness}":                               "part of the design",
		"envelope: {bands: {soil: [[1, 2]]}}":                       "is a choice",
		"envelope: {bands: {depth: [[6, 5]]}}":                      "falls",
		"envelope: {bands: {depth: [[4, 5, 6]]}}":                   "[from, to]",
		"envelope: {bands: {dr: [[9, 11]]}}":                        "is given on line",
		"envelope: {over: depth}\nchoose: {over: depth, least: fs}": "is in the envelope",
		"envelope: {over: depth}\ntables: [{name: t, value: fs, rows: [size, depth, thickness]}]": "has no place in a table",
		"types: {count: 0, least: concrete_cy}":                                                   "from 1 to 100",
		"types: {count: 2}":                                                                       "needs a count and the column",
		"types: {count: 2, least: concrte_cy}":                                                    "concrete_cy",
		"limits: depth\ntypes: {count: 2, least: limit_depth}":                                    "depends on a limit",
	} {
		_, err := spec.Parse(spec.Source{Path: "spec.yaml", Text: []byte("version: 1\n" + grid + text)}, models.All())
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "spec.yaml:") {
			t.Errorf("%s: %v, want %q", text, err, want)
		}
	}
}
