package query_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/spec"
)

func solve(t T, s *spec.Spec) *engine.Result {
	t.Helper()
	c, err := s.Case()
	if err != nil {
		t.Fatalf("%v", err)
	}
	r, err := c.Solve(new(calc.Sheet))
	if err != nil {
		t.Fatalf("%v", err)
	}
	return r
}

// A site is a case, the sizes that make its design, and one step in the harsher direction for each of its limits.
type site struct {
	model, inputs string
	sizes         []string
	steps         map[string]float64
}

func drawSite(t *rapid.T) site {
	number := func(name string, least, most int) string {
		return fmt.Sprintf("%s: %d, ", name, rapid.IntRange(least, most).Draw(t, name))
	}
	one := func(options ...string) string { return rapid.SampledFrom(options).Draw(t, "option") }
	wind := "wind_code: asce7-22, " + number("wind_speed", 90, 140) + number("soil_class", 3, 5) + one("exposure: B, ", "exposure: C, position: end, ")
	switch one("anchor-block", "block-fence", "precast-fence", "wall-fence", "pole-footing") {
	case "anchor-block":
		return site{"anchor-block", "series: DIPS, dr: 11, zone: cold, working_pressure: 100, " + number("depth", 5, 12) +
			one("size: 8, ", "size: 18, ") + one("soil: dense, ", "soil: medium, shape: wide, ", "soil: dense, water_table: 9, "),
			[]string{"block_size", "block_width", "thickness"}, map[string]float64{"water_table": -0.1, "working_pressure": 1}}
	case "block-fence":
		return site{"block-fence", wind + number("courses", 6, 12) + one("bond_beams: 3, ", "sds: 0.25, bond_beams: 3, "),
			[]string{"post_spacing", "embedment"}, map[string]float64{"wind_speed": 1, "sds": 0.01}}
	case "precast-fence":
		return site{"precast-fence", wind + number("height", 4, 8) + one("sds: 0.1, ", "sds: 0.2, seismic_category: B, "),
			[]string{"post_spacing", "footing_diameter", "embedment"}, map[string]float64{"wind_speed": 1, "sds": 0.01}}
	case "wall-fence":
		return site{"wall-fence", wind + "height: 4, wall_courses: 12, friction_angle: 30, unit_weight: 120, surcharge: 50, isolated: true, " +
			"footing_diameter: 12, post_offset: 3, grid1_courses: 1, grid1_strength: 900, grid2_courses: 4, grid2_strength: 900, ",
			[]string{"post_spacing", "embedment"}, map[string]float64{"wind_speed": 1, "surcharge": 1}}
	}
	return site{"pole-footing", number("load", 100, 9000) + "load_height: 5, diameter: 3, soil_class: 3, ",
		[]string{"embedment"}, map[string]float64{"load": 1}}
}

func TestDesignPassesAtItsLimitAndFailsJustPastIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		site := drawSite(t)
		text := fmt.Sprintf("model: %s\nset: {%s}\n", site.model, site.inputs)
		for name, step := range site.steps {
			designed := solve(t, parse(t, text+"limits: "+name))
			if designed.Status != engine.OK {
				t.Skip("no design")
			}
			stands := func(value float64) bool {
				set := []string{fmt.Sprintf("%s=%.10g", name, value)}
				for _, size := range site.sizes {
					set = append(set, fmt.Sprint(size, "=", designed.Get(size).Num))
				}
				r := solve(t, parse(t, text, set...))
				return r.Status == engine.OK && !slices.ContainsFunc([]string{"restraints", "vertical_bars", "horizontal_bars", "hooks"},
					func(detail string) bool { return r.Get(detail).Num > designed.Get(detail).Num })
			}
			limit, notes := designed.Get("limit_"+name), designed.Remarks(units.US)
			if !limit.Known || !stands(limit.Num) {
				t.Fatalf("%s: the design does not pass at its limit of %v (%s)", name, limit, notes)
			}
			if !strings.Contains(notes, "end of the input's range") && stands(limit.Num+step) {
				t.Fatalf("%s: the design passes beyond its limit of %v", name, limit.Num)
			}
		}
	})
}

// A gapped model fails only between two speeds, as a design can beside a break in a code's table.
type gapped struct{ speed float64 }

func (g *gapped) Inputs() []engine.Input {
	return []engine.Input{{Name: "speed", Var: engine.Number(&g.speed), Unit: units.Mph, Max: 400, Harsher: engine.Higher}}
}

func (g *gapped) Outputs() []engine.Output { return nil }

func (g *gapped) Solve(_ *calc.Sheet, v *engine.Verdict) {
	switch {
	case g.speed > 120.7 && g.speed < 122:
		v.Status = engine.Fails
	case g.speed > 300 && g.speed < 310:
		v.OutOfRange("no map goes so high")
	}
}

func TestLimitIsTheFirstFailureOutward(t *testing.T) {
	model := &engine.Model{Name: "gapped", New: func() engine.Solver { return new(gapped) }}
	text := "version: 1\nmodel: gapped\ngrid: {speed: [90, 120.5, 121, 130, 320]}\nlimits: speed"
	s, err := spec.Parse(spec.Source{Text: []byte(text)}, engine.Models{model})
	if err != nil {
		t.Fatal(err)
	}
	wants := []struct {
		limit engine.Value
		note  string
	}{{engine.Some(120), ""}, {engine.Some(120.5), ""}, {}, {engine.Some(300), "method stops"}, {engine.Some(400), "end of the input's range"}}
	if err := sweep.Each(t.Context(), s.Grid, sweep.Options{}, func(at []int, r *engine.Result) error {
		want, note := wants[at[0]], r.Remarks(units.US)
		if r.Get("limit_speed") != want.limit || !strings.Contains(note, want.note) || want.note == "" && note != "" {
			t.Errorf("case %d has the limit %v (%s), want %+v", at[0], r.Get("limit_speed"), note, want)
		}
		return nil
	}); err != nil {
		t.Fatal(err)
	}
}

func TestLimitCountsTheRestraintsAsBuilt(t *testing.T) {
	const roomy = "model: anchor-block\nset: {series: DIPS, size: 12, dr: 11, zone: cold, soil: dense, depth: 8, " +
		"block_size: 6, thickness: 40, working_pressure: 50}\nlimits: working_pressure"
	r := solve(t, parse(t, roomy))
	limit := r.Get("limit_working_pressure").Num
	past := solve(t, parse(t, roomy, fmt.Sprint("working_pressure=", limit+1)))
	if past.Status != engine.OK || past.Get("restraints").Num <= r.Get("restraints").Num || !strings.Contains(r.Remarks(units.US), "details as built") {
		t.Errorf("past the limit of %v psi the block is %s, with %v restraints (%s)", limit, past.Status, past.Get("restraints"), r.Remarks(units.US))
	}
}

func TestChoiceByALimit(t *testing.T) {
	rows := cases(t, pole+"grid: {load: [500], min_embedment: [1, 7, 6]}\nlimits: load\n"+
		"derive: {reserve: limit_load_lb / load_lb}\nchoose: {over: min_embedment, most: reserve}")
	if len(rows) != 1 || rows[0]["min_embedment_ft"] != "7" || rows[0].number("reserve") < 2 {
		t.Errorf("got %v", rows)
	}
}
