package precastfence_test

import (
	"math"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/precastfence"
	"github.com/designtab/designtab/engine/units"
)

const (
	generous = " panel_seismic_share=0.125 weight_credit=true" // as Keith assumes

	site  = "wind_code=asce7-02 wind_speed=90 exposure=C height=8 ss=1.5 site_class=D soil_class=4" + generous
	keith = site + " post_spacing=13"
	today = "wind_code=asce7-22 wind_speed=115 exposure=C height=8 sds=0.2 seismic_category=B soil_class=4" + generous
)

func solve(t enginetest.T, inputs ...string) *engine.Result {
	t.Helper()
	return enginetest.Solve(t, precastfence.Model(), inputs...)
}

// near fails the test unless an output, or else the first step with that symbol, is within 0.5% of want.
func near(t *testing.T, inputs, name string, want float64) {
	t.Helper()
	r, s := enginetest.Explain(t, precastfence.Model(), inputs)
	got := r.Get(name)
	if !got.Known {
		got.Num = enginetest.Step(t, s, name)
	}
	enginetest.Near(t, name+" of "+inputs, got.Num, want, 0.005*want)
}

func TestKeithsExample(t *testing.T) {
	const published = keith + " basis=published"
	for name, printed := range map[string]float64{
		"wind_force": 1383, "hold_down": 3761, "seismic_hold_down": 3901, "Nu": 6017, "Ps": 1019,
		"Ncbg": 14160, "Vb": 14716, "Vcbg": 13735, "rNq": 0.637, "footing_tension_ratio": 0.507,
		"Δ": 0.043, "wpost": 286, "φPn": 800903, "embedment_required": 4.26, "footing_diameter": 24,
	} {
		near(t, published, name, printed)
	}
	near(t, published+" soil_class=3", "embedment_required", 3.80)
	near(t, published+" soil_class=5", "embedment_required", 4.71)
	near(t, published+" soil_class=5", "footing_diameter", 28)
}

// The expected values are worked from the codes' equations.
func TestCorrectedBasis(t *testing.T) {
	for name, want := range map[string]float64{
		"Vb":   12811,                                      // le = 8 da
		"Mlat": 1.6 * 1380.8 * 4,                           // a cantilever
		"As":   0.11,                                       // #3 at 12 in.
		"Mu":   21.244 * 12 * 12 / 8,                       // factored once
		"xa":   9.773,                                      // the toe bears over 0.45 in., on the 13.3 in. that the round footing lies under
		"Nu":   (1.6*5523.4-0.9*800)*12/9.773 - 0.9*3333.3, // 0.9 D + 1.6 W
		"Ncbg": 368. / 400 * 0.85 * 24 * 63.246 * 17.213,   // a cone 6.67 in. deep, less the slots, 5 in. from them
	} {
		near(t, keith, name, want)
	}
	near(t, keith+" narrow_member_rule=false", "Ncbg", 368./1296*(0.7+0.3*5/18)*24*63.246*41.569) // the shortest dowel's cone
	near(t, keith, "footing_shear_ratio", 2045/(0.75*0.75*15780*14992/17220*0.832))
}

func TestTodaysLoadFactors(t *testing.T) {
	const (
		bay    = today + " post_spacing=10 basis=published"                // on which the post tips about its very edge
		wind   = 0.00256 * 0.8512 * 0.85 * 115 * 115 * 0.85 * 1.3 * 8 * 10 // W
		weight = 3600./6 + 3333.3*10/12                                    // moment of D
		severe = bay + " sds=0.5 seismic_category=D"
		quake  = 0.8 * 0.5 * (3333.3 + 3600./8) * 16 / 3 // moment of E
	)
	near(t, bay, "wind_force", 0.6*wind)
	near(t, bay, "hold_down", 0.6*(4.4*wind-weight)*1.2)
	near(t, bay, "Nuw", (4.4*wind-0.9*weight)*1.2)
	near(t, bay, "Sa", 2*150)
	near(t, bay+" weight_credit=false", "P", 0.6*wind)
	near(t, bay, "φq", 1)
	near(t, severe, "seismic_hold_down", (0.7*quake-0.53*weight)*1.2)
	near(t, severe+" footing_diameter=36 embedment=6", "Nuq", (2*quake-0.8*weight)*1.2)
	near(t, severe, "φq", 0.75)
}

// The force grows with height, so the top of a panel takes twice the mean.
func TestEarthquakeOnThePanel(t *testing.T) {
	near(t, today+" post_spacing=10 height=4 sds=0.5 seismic_category=D", "Mu", 2*0.4*50*9*9/8)
}

func TestLoadsOnThePostReachTheGround(t *testing.T) {
	const capped = today + " post_spacing=10 footing_diameter=24 embedment=6 post_dead_load=500 post_live_load=200"
	near(t, capped, "Wv", 3333.3+700)
	near(t, capped, "Vuq", 0.16*(3333.3+450)+0.32*500)
	near(t, capped+" wind_speed=85 exposure=B sds=0.3", "Mlat", 0.24*(3333.3+450)*16/3+0.48*500*8)
}

// Under a long, low and heavy panel the last post is worse off than the second, which takes more wind.
func TestLastPostHasHalfAPanel(t *testing.T) {
	near(t, today+" position=end post_spacing=19 height=4 panel_thickness=8 basis=published", "MD", 7200./2/3+1666.7*10/12)
}

// Where the near bars do not yield, the neutral axis has to be searched for.
func TestPostCarriesItsAxialLoad(t *testing.T) {
	_, s := enginetest.Explain(t, precastfence.Model(), keith, "post_bar=8 post_bars=4 post_bar_inset=2 post_dead_load=50000")
	enginetest.Near(t, "Pn", enginetest.Step(t, s, "Pn"), enginetest.Step(t, s, "Pu")/0.65, 1)
}

func TestVerdicts(t *testing.T) {
	const slim = " post_width=8 post_depth=8 core_diameter=4 post_bar_inset=2"
	for _, c := range []struct {
		inputs  string
		status  engine.Status
		governs engine.Check
		note    string
	}{
		{keith, engine.OK, "lateral-bearing", ""},
		{keith + " min_embedment=5", engine.OK, "minimum-embedment", ""},
		{keith + " embedment=5", engine.OK, "minimum-diameter", ""},
		{keith + " soil_class=5 embedment=4.75 basis=published", engine.OK, "vertical-bearing", ""},
		{today, engine.OK, "post-anchor-interaction", ""},
		{today + " height=4", engine.OK, "panel-flexure", ""},
		{today + " max_spacing=10", engine.OK, "maximum-spacing", ""},
		{today + " footing_diameter=28 embedment=4", engine.OK, "lateral-bearing", ""},
		{today + " height=4 panel_thickness=2 panel_bar_spacing=10 deflection_limit=600", engine.OK, "panel-deflection", ""},
		{today + " height=10 post_bar=3 post_bars=1 narrow_member_rule=true", engine.OK, "post-moment", ""},
		{today + " weight_credit=false", engine.OK, "post-anchor-interaction", "panel_seismic_share=1"},
		{keith + " footing_wind_factor=1", engine.OK, "lateral-bearing", "alternative load combinations"},
		{today + " duration_factor=1.33", engine.OK, "post-anchor-interaction", "alternative load combinations"},

		{today + " post_spacing=16", engine.Fails, "post-anchor-interaction", "fails"},
		{today + " post_spacing=12 height=16", engine.Fails, "post-anchor-tension", "fails"},
		{keith + " footing_diameter=24 embedment=4", engine.Fails, "lateral-bearing", "fails"},
		{keith + " panel_bar=6 panel_bar_spacing=6", engine.Fails, "panel-ductility", "fails"},
		{keith + " wind_speed=60 ss=0 height=20 post_spacing=4 post_dead_load=110000", engine.Fails, "post-slenderness", "fails"},
		{keith + " post_dead_load=550000 height=4 ss=0", engine.Fails, "post-axial", "fails"},

		{today + " sds=1 seismic_category=D", engine.NoSolution, "post-anchor-interaction", "whatever the footing"},
		{keith + " soil_class=5 footing_diameter=24", engine.NoSolution, "vertical-bearing", "no footing allowed"},
		{keith + " max_embedment=3", engine.NoSolution, "lateral-bearing", "no footing allowed"},
		{keith + " footing_anchor_depth=60 footing_diameter=36 embedment_step=1 max_embedment=5", engine.NoSolution, "minimum-embedment", "5.25 ft"},
		{keith + " footing_anchor_depth=4", engine.NoSolution, "footing-anchor-length", "anchors fail"},

		{keith + " position=end", engine.OutOfRange, "", "end zones"},
		{keith + " wind_speed=300", engine.OutOfRange, "", "250 mph"},
		{keith + " wind_code=asce7-22", engine.OutOfRange, "", "give sds"},
		{keith + " footing_diameter=18", engine.OutOfRange, "", "narrower than the post"},
		{keith + " max_diameter=20", engine.OutOfRange, "", "no step of diameter"},
		{keith + " anchors=5", engine.OutOfRange, "", "row of anchors"},
		{keith + " anchor_spacing=1.25", engine.OutOfRange, "", "between the bars"},
		{keith + " post_width=12 post_bars=8", engine.OutOfRange, "", "post_bars do not fit"},
		{keith + slim, engine.OutOfRange, "", "do not reach"},
		{site + " min_spacing=12 max_spacing=10", engine.OutOfRange, "", "no step of spacing"},
	} {
		r := solve(t, c.inputs)
		if note := r.Remarks(units.US); r.Status != c.status || r.Governs != c.governs || !strings.Contains(note, c.note) {
			t.Errorf("%s: %s by %s (%s), want %s by %s (%s)", c.inputs, r.Status, r.Governs, note, c.status, c.governs, c.note)
		}
	}
}

// On a low fence a longer panel adds more resisting weight than earthquake, so the shortest spacing needs the deepest footing.
func TestFootingServesShorterSpacings(t *testing.T) {
	const low = site + " basis=published height=4 wind_speed=60 ss=3 panel_seismic_share=0.05 min_embedment=1"
	solved := solve(t, low)
	shortest, longest := solve(t, low, "post_spacing=4"), solve(t, low, assign(solved, "post_spacing"))
	if got := solved.Get("embedment").Num; got != shortest.Get("embedment").Num || got <= longest.Get("embedment").Num {
		t.Errorf("embedment is %v ft, where the shortest spacing needs %v and the longest %v", got, shortest.Get("embedment").Num, longest.Get("embedment").Num)
	}
}

func TestSIEqualsUS(t *testing.T) {
	us, si := solve(t, today), solve(t, today, "wind_speed=51.4096m/s height=2.4384m post_width=508mm panel_thickness=101.6mm concrete_strength=27.5790291727MPa")
	for i, out := range precastfence.Model().Outputs() {
		enginetest.Near(t, out.Name, si.Values[i].Num, us.Values[i].Num, 1e-6)
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, c := range [][2]string{
		{"interior", today}, {"end", today + " position=end"}, {"longest", today + " height=4 wind_speed=90 exposure=B soil_class=5"}, {"given", keith},
	} {
		b.Run(c[0], func(b *testing.B) { enginetest.Benchmark(b, precastfence.Model(), c[1]) })
	}
}

func TestEveryPostOfAShortRunIsAnEndPost(t *testing.T) {
	const run = "wind_code=asce7-22 wind_speed=115 exposure=C sds=0.2 soil_class=4 height=8 post_spacing=6 fence_length=60"
	holdDown := func(position string) float64 {
		return enginetest.Solve(t, precastfence.Model(), run, position).Get("hold_down").Or(math.NaN())
	}
	enginetest.Near(t, "hold-down", holdDown("position=interior"), holdDown("position=end"), 0)
}
