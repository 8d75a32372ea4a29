package wallfence_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/wallfence"
)

// catalog is the wall of wall-fence-posts.
const catalog = "wind_code=asce7-22 grid1_courses=1 grid1_strength=500 grid2_courses=3 grid2_strength=500 " +
	"grid3_courses=5 grid3_strength=500 grid4_courses=7 grid4_strength=500 wall_courses=12 friction_angle=30 unit_weight=120 " +
	"surcharge=100 soil_class=4 isolated=true footing_diameter=12 min_embedment=3 max_embedment=7 "

func TestRailLoadWithWind(t *testing.T) {
	const posts = catalog + "height=6 post_spacing=6 post_offset=3 wind_speed=95 exposure=B "
	enginetest.Near(t, "one at a time", solve(t, posts, "rail_with_wind=false").Get("embedment").Num, 4, 0)
	r, s := enginetest.Explain(t, wallfence.Model(), posts, "embedment=4")
	enginetest.Near(t, "force", enginetest.Step(t, s, "Pboth"), 484, 0.5)
	enginetest.Near(t, "height", enginetest.Step(t, s, "zboth"), 3.39, 0.005)
	enginetest.Near(t, "ratio", r.Utilization.Num, 1.36, 0.005)
	if r.Status != engine.Fails || r.LoadCase != "Rail load with wind" {
		t.Errorf("%s in %q", r.Status, r.LoadCase)
	}
	enginetest.Near(t, "depth", solve(t, posts, "embedment_step=0.05").Get("embedment").Num, 4.55, 1e-9)
	enginetest.Near(t, "published", solve(t, posts, "basis=published rail_height=3.5").Get("embedment").Num, 4, 0)
}

func TestJointsBelowTheTurningPoint(t *testing.T) {
	r, s := enginetest.Explain(t, wallfence.Model(), catalog, "height=8 wind_speed=105 exposure=B position=end post_spacing=4 embedment=6 post_offset=1 rail_with_wind=false")
	enginetest.Near(t, "FS", r.Get("fs_joint_overturning").Num, 1.43, 0.005)
	if joint, turning := enginetest.Step(t, s, "zj"), enginetest.Step(t, s, "zr"); r.Status != engine.Fails || joint <= turning {
		t.Errorf("%s, at a joint %v ft down, where the post turns at %v ft", r.Status, joint, turning)
	}
}

func drawPlace(t *rapid.T) string {
	return catalog + fmt.Sprintf("height=%d post_offset=%d wind_speed=%d exposure=B ",
		rapid.IntRange(4, 6).Draw(t, "height"), rapid.IntRange(1, 3).Draw(t, "offset"), rapid.IntRange(95, 130).Draw(t, "wind"))
}

func TestAFurtherLoadCaseIsNeverLighter(t *testing.T) {
	apart := func(t *rapid.T) string { return drawPlace(t) + "rail_with_wind=false" }
	enginetest.FurtherLoad(t, wallfence.Model(), apart, "rail_with_wind=true")
}

func TestDesigns(t *testing.T) {
	enginetest.Designs(t, wallfence.Model(), drawPlace, func(t *rapid.T) string {
		return rapid.SampledFrom([]string{"exposure=C", "position=end", "surcharge=400", "soil_class=5", "wall_courses=6",
			"friction_angle=26"}).Draw(t, "hardship")
	})
}

func TestEveryConditionIsStated(t *testing.T) {
	product := strings.Fields("basis block_height block_depth block_length batter block_unit_weight min_fs passive_fs")
	enginetest.Conditions(t, wallfence.Model(), product, catalog+"height=6 wind_speed=115 exposure=C",
		"wall_courses=5 friction_angle=30 unit_weight=120 surcharge=0 height=3.5 wind_pressure=0 grid1_courses=1 grid1_strength=500")
}
