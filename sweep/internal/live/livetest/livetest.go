// Package livetest draws the cases on which live calculations and their workbooks are tested.
package livetest

import (
	"cmp"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
)

var (
	seed  = flag.Uint64("live.seed", 1, "the seed of the cases and of the changes to them")
	scale = flag.Int("live.scale", 1, "how many times as many cases to draw")
)

const (
	exposure = "exposure=B|exposure=C|exposure=D"
	basis    = "||basis=published"
	wind     = "wind_speed=95|wind_speed=115|wind_speed=130"
	position = "||position=end|position=end return_corner=8|fence_length=60|elevation=4000"
	soil     = "soil_class=3|soil_class=4|soil_class=5|soil_class=4 isolated=true|lateral_bearing=300"
	footing  = "||constrained=true|footing_shape=square|ignored_depth=1"
	backfill = "friction_angle=30 unit_weight=120 "
)

// options holds, for each model, groups of alternatives that are parted by bars. A case takes one from each group.
var options = map[string][]string{
	"anchor-block": {
		basis, "series=DIPS|series=IPS", "size=6|size=12|size=16|size=24", "dr=9|dr=11|dr=17", "depth=4|depth=5.5|depth=8",
		"soil=medium|soil=dense|soil=dense friction_angle=37|soil=medium undrained_strength=2000", "zone=warm|zone=cold",
		"||earth_pressure=lower-bound|earth_pressure=rankine|earth_pressure=coulomb|passive_coefficient=3.5|face_friction=true",
		"||water_table=0|water_table=4.5|water_table=20", "||shape=wide|hooks=true|displacement_model=linear",
		"||test_pressure=120|design_force=40000|closed_valve=true|resin=PE80|design_stress=900|working_pressure=80 surge_pressure=40",
	},
	"pole-footing": {
		"load=400|load=2500", "load_height=3|load_height=14", "diameter=18in|diameter=30in", soil, footing,
		"||min_embedment=3.5|axial_load=2000|distributed_load=50 distributed_to=8|moment=3000",
	},
	"block-fence": {
		basis, wind, exposure, soil, footing, "courses=8|courses=12|height=6", "|wind_code=asce7-10|wind_code=asce7-22|wind_code=asce7-22", position,
		"|||" + backfill + "retained_height=1|" + backfill + "retained_height=2 surcharge=100 backslope=10|" + backfill + "retained_height=3 geogrid=true",
		"||sds=0.3|sds=1 rigid=true|ss=0.8 site_class=D|dry_course_pressure=80|dry_course_pressure=80 weight_credit=true sds=0.1",
		"||post=large footing_diameter=30|bond_beams=3 bond_beam_bar=5|post_bars=2",
	},
	"block-post": {
		"courses=8|courses=12|courses=20", wind, "exposure=none|" + exposure, "post=small|post=large",
		"tested_moment=30000|failure_load=900|series=1|series=4|tested_moment=60000 deflection=0.2 deflection_load=300",
	},
	"precast-fence": {
		basis, wind, exposure, soil, footing, "height=4|height=6|height=8", "|wind_code=asce7-10|wind_code=asce7-22|wind_code=asce7-22", position,
		"sds=0.2 seismic_category=B|sds=0.4 panel_seismic_share=0.125|sds=1 rigid=true|ss=0.9 site_class=C|sds=1.6",
		"||weight_credit=true|weight_credit=false|panel_bearing_share=1",
		"||panel_thickness=8 post_dead_load=400|narrow_member_rule=true anchor_bar=5 anchors=3 post_bar=8|footing_anchor_hooked=true",
	},
	"wall-fence": {
		basis, backfill, "height=4|height=6", "wall_courses=6|wall_courses=12", "surcharge=0|surcharge=100", "post_offset=1|post_offset=3",
		"wind_pressure=0|wind_pressure=12|wind_code=asce7-22 wind_speed=105 exposure=B|wind_code=asce7-10 wind_speed=115 exposure=B position=end",
		"grid1_courses=2 grid1_strength=900 grid2_courses=4 grid2_strength=700|grid1_courses=1 grid1_strength=800 grid2_courses=3 grid2_strength=800 grid3_courses=5 grid3_strength=800",
		"|soil_class=4 isolated=true footing_diameter=12|lateral_bearing=400", "||soil_between=false|active_coefficient=0.25|rail_with_wind=true",
		"|wall_sliding_force=1593 wall_sliding_resistance=4634 wall_overturning_moment=5213 wall_resisting_moment=24888",
	},
}

// Random returns the source of a test's choices, which are the same in every run.
func Random() *rand.Rand { return rand.New(rand.NewPCG(*seed, 0)) }

// Cases returns the arguments of some cases of a model that each have a design.
func Cases(t *testing.T, m *engine.Model, count int) (cases []string) {
	t.Helper()
	random, inputs := Random(), Case(t, m, "").Inputs
	count *= *scale
	for tries := 0; len(cases) < count; tries++ {
		if tries > 100*count {
			t.Fatalf("too few cases of %s have a design; give it options in package livetest", m.Name)
		}
		var words []string
		for _, group := range options[m.Name] {
			alternatives := strings.Split(group, "|")
			words = append(words, strings.Fields(alternatives[random.IntN(len(alternatives))])...)
		}
		for range 3 {
			words = append(words, unusual(inputs[random.IntN(len(inputs))], random)...)
		}
		arguments := strings.Join(words, " ")
		if r, err := Case(t, m, arguments).Solve(nil); err == nil && r.Status == engine.OK {
			cases = append(cases, arguments)
		}
	}
	return cases
}

// unusual returns an argument that moves an input from its default, if it has one.
func unusual(in engine.Input, random *rand.Rand) []string {
	v, err := in.Parse(in.Default)
	if in.Default == "" || err != nil {
		return nil
	}
	if choices := in.Choices(); choices != nil {
		return []string{in.Name + "=" + choices[random.IntN(len(choices))]}
	}
	number := cmp.Or(v.Num, in.Max/20) * (0.5 + random.Float64())
	if in.Kind() == engine.KindCount {
		number = math.Round(number)
	}
	return []string{fmt.Sprintf("%s=%.5g", in.Name, min(max(number, in.Min), in.Max))}
}

// Case returns the case of a model with some arguments, such as "load=400 load_height=3".
func Case(t *testing.T, m *engine.Model, arguments string) *engine.Case {
	t.Helper()
	c, err := m.NewCase()
	if err == nil {
		err = c.Set(strings.Fields(arguments)...)
	}
	if err != nil {
		t.Fatalf("%s: %v", arguments, err)
	}
	return c
}

// Given returns the values that a case gives, by input.
func Given(c *engine.Case) []engine.Value {
	values := make([]engine.Value, len(c.Inputs))
	for i := range values {
		values[i] = c.Given(i)
	}
	return values
}
