package query_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/export"
)

const squares = "model: anchor-block\nset: {series: DIPS, zone: cold, max_size: 7, max_thickness: 36, thickness_step: 4}\n"

var solvedCosts = map[string]float64{}

// costs returns the concrete of each square at each row's site, which is infinite where it fails.
func costs(t T, sites []row) (table [][]float64) {
	t.Helper()
	for size := 2.5; size <= 7; size += 0.5 {
		for thickness := 12; thickness <= 36; thickness += 4 {
			var column []float64
			for _, r := range sites {
				cost := math.Inf(1)
				args := []string{"series=DIPS", "zone=cold", "size=" + r["size"], "dr=" + r["dr"], "soil=" + r["soil"], "depth=" + r["depth_ft"],
					fmt.Sprint("block_size=", size), fmt.Sprint("thickness=", thickness)}
				key := strings.Join(args, " ")
				if _, known := solvedCosts[key]; !known {
					if result := solveBlock(t, args...); result.Status == engine.OK {
						cost = result.Get("concrete").Num
					}
					solvedCosts[key] = cost
				}
				column = append(column, solvedCosts[key])
			}
			table = append(table, column)
		}
	}
	return table
}

// optimum tries every pick of n more columns, with the costs that the sites have so far.
func optimum(table [][]float64, sofar []float64, n int) (total float64) {
	for _, cost := range sofar {
		total += cost
	}
	for j := 0; j < len(table) && n > 0; j++ {
		with := slices.Clone(sofar)
		for i := range with {
			with[i] = min(with[i], table[j][i])
		}
		if !slices.Equal(with, sofar) {
			total = min(total, optimum(table[j+1:], with, n-1))
		}
	}
	return total
}

func TestTypesAreWithinOnePercentOfTheBest(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		sizes := rapid.SliceOfNDistinct(rapid.SampledFrom([]string{"4", "6", "8", "10", "12", "14", "16"}), 2, 4, rapid.ID).Draw(rt, "sizes")
		count := rapid.IntRange(1, 3).Draw(rt, "count")
		rows := cases(t, squares+fmt.Sprintf("grid: {size: [%s], dr: [11, 17], soil: [%s], depth: [%d, 9]}\n"+
			"derive: {volume: {formula: concrete_cy, decimals: 6}}\ntypes: {count: %d, least: concrete_cy}",
			strings.Join(sizes, ", "), rapid.SampledFrom([]string{"medium", "dense"}).Draw(rt, "soil"), rapid.IntRange(6, 8).Draw(rt, "depth"), count))
		total, types := 0.0, map[string]string{}
		for _, r := range rows {
			total += r.number("volume")
			held := solveBlock(rt, append(built(r), "series=DIPS", "zone=cold", "size="+r["size"], "dr="+r["dr"], "soil="+r["soil"], "depth="+r["depth_ft"])...)
			sizes := r["block_size_ft"] + " " + r["thickness_in"]
			if held.Status != engine.OK || (types[r["type"]] != "" && types[r["type"]] != sizes) {
				rt.Fatalf("row %v is %s, and the types are %v", r, held.Status, types)
			}
			types[r["type"]] = sizes
		}
		best := optimum(costs(rt, rows), slices.Repeat([]float64{math.Inf(1)}, len(rows)), count)
		if len(types) > count || total > 1.01*best || total < best-1e-3 {
			rt.Fatalf("%v take %v yd³, and the best %d take %v", types, total, count, best)
		}
	})
}

func TestTypesOfAUtility(t *testing.T) {
	const sites = "model: anchor-block\nset: {series: DIPS}\ngrid: {size: [4, 6, 8, 10, 12, 14, 16, 18, 20, 24], dr: [11, 17], " +
		"soil: [medium, dense], zone: [warm, moderate, cold], depth: [5, 6, 7, 8, 10, 12]}\ntypes: {count: 6, least: concrete_cy}"
	s := parse(t, sites)
	sum, err := export.Run(t.Context(), s, export.Options{Out: t.TempDir(), Formats: export.Formats{CSV: true}})
	if said := strings.Join(sum.Remarks, " "); err != nil || !strings.Contains(said, "788.7") || !strings.Contains(said, "618.5") {
		t.Errorf("%v: %s", err, said)
	}
	if types := rowsOf(t, run(t, s, 1, 0, "tables/types.csv")); len(types) != 6 || types[0]["type"] != "A" {
		t.Errorf("the table of types is %v", types)
	}
	if !slices.Equal(run(t, parse(t, sites), 1, 0, "cases.csv"), run(t, parse(t, sites), 3, 0, "cases.csv")) {
		t.Error("the workers change the bytes")
	}
	if err := export.Check(s, export.Options{Out: t.TempDir(), Shard: sweep.Shard{Index: 1, Count: 2}}); err == nil || !strings.Contains(err.Error(), "all the sites") {
		t.Errorf("shards: %v", err)
	}
}

func TestTooFewTypesSayHowManyCan(t *testing.T) {
	s := parse(t, "model: anchor-block\nset: {series: DIPS, zone: cold, soil: dense, dr: 11}\n"+
		"grid:\n  site:\n    shallow: {size: 4, depth: 3.5}\n    large: {size: 24, depth: 10}\ntypes: {count: 1, least: concrete_cy}")
	_, err := export.Run(t.Context(), s, export.Options{Out: t.TempDir(), Formats: export.Formats{CSV: true}})
	if err == nil || !strings.Contains(err.Error(), "1 type cannot serve all 2 sites, but 2 can") {
		t.Errorf("%v", err)
	}
}

// A pole's model lists no sizes, so its types are among the sites' own designs. The user's column keeps its name.
func TestWeightsOfTypes(t *testing.T) {
	const sites = "model: pole-footing\nset: {soil_class: 4, diameter: 2, load_height: 6}\ngrid:\n  site:\n" +
		"    a: {load: 200, n: %d, type: 1}\n    b: {load: 900, n: %d, type: 2}\n    c: {load: 2000, n: 1, type: 3}\n" +
		"derive: {own: n + type}\ntypes: {count: 2, least: concrete_cy, weight: n}"
	for counts, want := range map[[2]int]string{{50, 1}: "ABB", {1, 50}: "AAB"} {
		var got string
		for _, r := range cases(t, fmt.Sprintf(sites, counts[0], counts[1])) {
			got += r["model_type"]
		}
		if got != want {
			t.Errorf("with %v of each the types are %s, want %s", counts, got, want)
		}
	}
}

func TestTypesOfFencesIncludeTheirOptionAndEnvelope(t *testing.T) {
	types := map[string]string{}
	for _, r := range cases(t, "model: block-fence\nset: {wind_code: asce7-22, courses: 9, embedment_step: 0.5, block_step: 1}\n"+
		"grid: {wind_speed: [100, 120, 140, 160], exposure: [B, C], soil_class: [4, 5], bond_beams: [2, 3]}\n"+
		"derive: {cost: (400 * concrete_cy + 2 * steel_lb + 300) / post_spacing_ft}\nenvelope: {over: soil_class}\n"+
		"choose: {over: bond_beams, least: cost}\ntypes: {count: 3, least: cost}") {
		design := r["post_spacing_ft"] + " " + r["embedment_ft"] + " " + r["bond_beams"]
		if r["status"] != "ok" || r["worst_case"] == "" || (types[r["type"]] != "" && types[r["type"]] != design) {
			t.Errorf("row %v, and the types are %v", r, types)
		}
		types[r["type"]] = design
	}
	if len(types) != 3 {
		t.Errorf("the types are %v", types)
	}
}
