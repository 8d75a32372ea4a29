package blockfence_test

import (
	"math"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/blockfence"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/units"
)

const (
	site      = "courses=12 wind_speed=80 exposure=B soil_class=5"
	example   = site + " panel_blocks=9"
	manual    = "basis=published"
	backfill  = "friction_angle=30 unit_weight=120"
	retaining = backfill + " retained_height=3 surcharge=100"
	today     = "courses=12 wind_code=asce7-22 wind_speed=115 exposure=C soil_class=4"
)

var model = blockfence.Model()

func solve(t enginetest.T, inputs ...string) *engine.Result {
	t.Helper()
	return enginetest.Solve(t, model, inputs...)
}

// step returns the first value of a symbol on the sheet of a case.
func step(t *testing.T, symbol string, inputs ...string) float64 {
	t.Helper()
	_, s := enginetest.Explain(t, model, inputs...)
	return enginetest.Step(t, s, symbol)
}

// The values are those that the manual prints. It rounds the stagnation pressure up by 0.1%.
func TestDesignExample(t *testing.T) {
	for inputs, printed := range map[string]map[string]float64{
		example: {
			"Ps": 14.51, "H": 7.98, "Ta": 115.825, "pw": 11.15, "Mw": 5154.1, "Mpanel": 1171.25, "Mswpost": 772.1, "Mswpanel": 1438.5, "Mpost": 3164.2,
			"Mcp": 14728, "Mtp": 12994, "Mcbb": 1843.1, "Mtbb": 1509.4, "Spost": 10.96, "Swing": 1457, "P": 584.36, "A": 2.279, "dreq": 4.488, "de": 4.5,
		},
		example + " " + retaining: {"Fa": 160.55, "Fah": 150.87, "Mah": 2189.22, "Fq": 89.19, "Fqh": 83.8, "Mqh": 1824.4},
	} {
		for symbol, want := range printed {
			enginetest.Near(t, symbol, step(t, symbol, inputs, manual), want, 0.002*want)
		}
	}
}

// The manual's footing equations, iterated as it describes, with the footing's weight taken anew at each depth.
func TestEmbedmentAgreesWithIteration(t *testing.T) {
	for _, inputs := range []string{example, example + " " + retaining} {
		r := solve(t, inputs, manual)
		h, d := r.Get("height").Num/2, 4.5
		for range 200 {
			p1 := (r.Get("post_moment").Num - 0.9*math.Pi*d*135*11.625/24) / h
			a := 2.34 * p1 / (200.0 / 3 * d * 2)
			d = (d + a/2*(1+math.Sqrt(1+4.36*h/a))) / 2
		}
		enginetest.Near(t, inputs, r.Get("embedment_required").Num, d, 1e-9)
	}
}

func TestWindAndCredits(t *testing.T) {
	const twelveFeet = "height=12 wind_speed=100 soil_class=5 exposure=C"
	for _, c := range []struct {
		inputs, symbol string
		want           float64
	}{
		{twelveFeet, "Ce", 1.2},
		{twelveFeet + " height=11.99", "Ce", 0.9},
		{example + " wind_speed=50", "Per", 1.5},
		{example + " wind_speed=85", "Per", 1.4},
		{example + " wind_speed=120", "Per", 1.1},
		{example + " wind_speed=121", "Per", 1},
		{example + " work_energy_factor=1.2", "Per", 1.2},
		{example, "kD", 0.9},
		{today, "kD", 0.6},
		{today + " self_weight_factor=0.5", "kD", 0.5},

		// Kz = 2.41 (15 / 2,460)^(2 / 9.8) = 0.8512, so 0.6 × 0.00256 × 0.8512 × 0.85 × 115² × 0.85 × 1.3 = 16.24 psf.
		{today, "pw", 16.24},
		{today, "Per", 1.5 - 0.05*(16.24-12.6)/(16.4-12.6)},
		{today, "zw", 0.55 * 7.982},
		{today + " wind_speed=180", "Per", 1},
	} {
		enginetest.Near(t, c.inputs+": "+c.symbol, step(t, c.symbol, c.inputs), c.want, 0.001*c.want)
	}
}

func TestRetainedSoil(t *testing.T) {
	// Ka cos φw = 0.2794, on a strip 15.25 in. high whose middle is 2.365 ft down.
	enginetest.Near(t, "load on the lowest beam", step(t, "ws", example, retaining), 0.2794*(120*2.365+100)*15.25/12, 0.1)
	// A smooth face under a slope at the friction angle has Ka = cos² φ.
	enginetest.Near(t, "steepest slope", step(t, "Ka", example, retaining, "backslope=30 wall_friction_ratio=0"), 0.75, 1e-9)

	free, held := solve(t, site), solve(t, site, retaining, "geogrid=true")
	for _, name := range []string{"post_spacing", "embedment_required", "post_moment"} {
		enginetest.Near(t, name+" with geogrid", held.Get(name).Num, free.Get(name).Num, 0)
	}
}

// On the corrected basis the soil's part of each demand goes without the credits that are meant for wind.
func TestCreditsCoverTheWindAlone(t *testing.T) {
	const bank = site + " " + retaining + " wind_speed=60 retained_height=7 panel_blocks=2"
	r, ps := solve(t, bank), step(t, "Ps", bank)
	enginetest.Near(t, "post", r.Get("post_tension_ratio").Num,
		(step(t, "Mah", bank)+step(t, "Mqh", bank)-step(t, "Msw", bank))/8960.5+step(t, "Mw", bank)/(1.5*8960.5), 1e-4)
	enginetest.Near(t, "lowest beam", r.Get("retaining_beam_ratio").Num,
		step(t, "ws", bank)*ps*ps/8/1006.3+step(t, "Mpanel", bank)/1509.4, 1e-4)

	// 2 ft of soil push with 67.05 plf, 8 in. up, on a lateral bearing that is not doubled. The wind's is.
	const low = site + " " + backfill + " courses=6 wind_speed=60 retained_height=2 post_spacing=12"
	r = solve(t, low)
	d, wind, soil := r.Get("embedment_required").Num, step(t, "Vw", low), 67.05*12
	needed := func(force, height float64) float64 { return 2.34 * force * (d + 1.09*height) / (2 * d * d) }
	enginetest.Near(t, "footing", needed(soil, 2.0/3)/(100*d/3)+needed(wind, step(t, "zw", low))/(200*d/3), 1, 0.001)
	enginetest.Near(t, "shear on the footing", r.Get("base_shear").Num, wind+soil, 0.1)
	if published := solve(t, low, "basis=published").Get("embedment_required").Num; published > 4 {
		t.Errorf("the manual's method needs %v ft, so the case does not show the difference", published)
	}
}

// The footing takes the shear of wind and soil whole. Weight, where it is credited, offsets only the wind's moment.
func TestWindAndSoilTogether(t *testing.T) {
	const bank = today + " post_spacing=10 " + backfill + " retained_height=1.5"
	shear, moment := step(t, "Vw", bank)+step(t, "Vs", bank), step(t, "Mw", bank)+step(t, "Mah", bank)
	for more, want := range map[string]float64{
		"":                   moment,
		"weight_credit=true": moment - step(t, "Msw", bank),
		"weight_credit=true panel_block_weight=500 cap_weight=500": step(t, "Mah", bank),
	} {
		r := solve(t, bank, more)
		enginetest.Near(t, more+": shear", r.Get("base_shear").Num, shear, 1e-9)
		enginetest.Near(t, more+": moment", r.Get("base_moment").Num, want, 1e-9)
	}
}

func TestQuantities(t *testing.T) {
	for inputs, want := range map[string]map[string]float64{
		example:                       {"blocks": 108, "post_blocks": 13, "caps": 10, "grout": 518.4 / 135, "post_fill": 13 * 48.0 / 135, "concrete": math.Pi * 4.5 / 27},
		example + " panel_blocks=8.5": {"blocks": 102, "caps": 10},
		example + " post=large":       {"post_fill": 13 * 98.0 / 135},
		example + " " + retaining:     {"grout": 8 * 9 * 14.4 / 135}, // three beams beside the soil, and the top one
	} {
		r := solve(t, inputs, manual)
		for name, value := range want {
			enginetest.Near(t, inputs+": "+name, r.Get(name).Num, value, 1e-9)
		}
	}
	// 59.04 ft of #5 at 1.043 plf, and 26.44 ft of #4 at 0.668 plf.
	enginetest.Near(t, "steel", solve(t, example, manual).Get("steel").Num, 79.2, 0.2)
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		inputs       string
		status       engine.Status
		governs      engine.Check
		blocks, deep float64
		note         string
	}{
		{example, engine.OK, "lateral-bearing", 9, 4.5, ""},
		{site, engine.OK, "bond-beam-tension", 10, 4.75, "intermediate column"},
		{site + " embedment=4.5", engine.OK, "lateral-bearing", 9, 4.5, ""},
		{site + " max_embedment=4.5 block_step=2", engine.OK, "lateral-bearing", 8, 4.25, ""},
		{site + " max_spacing=12", engine.OK, "maximum-spacing", 7, 4, "limited only by the search"},
		{example + " courses=4", engine.OK, "minimum-embedment", 9, 2, ""},
		{example + " embedment=4.25", engine.Fails, "lateral-bearing", 9, 4.25, "fails"},
		{example + " panel_blocks=10.5", engine.Fails, "bond-beam-tension", 10.5, 5, "fails"},
		{example + " panel_blocks=10.5 max_embedment=3", engine.Fails, "bond-beam-tension", 10.5, 0, "fails"},
		{example + " wing_strength=100 embedment=5", engine.Fails, "wing-shear", 9, 5, "fails"},
		{example + " allowable_shear=10 embedment=5", engine.Fails, "post-shear", 9, 5, "fails"},
		{example + " post_bars=2 post_bar=3 embedment=5", engine.Fails, "post-tension", 9, 5, "fails"},
		{example + " masonry_strength=1000 embedment=5", engine.Fails, "bond-beam-compression", 9, 5, "fails"},
		{example + " embedment=9 " + retaining, engine.Fails, "retaining-beam", 9, 9, "fails"},
		{example + " max_embedment=4", engine.NoSolution, "lateral-bearing", 9, 0, "deeper than 4 ft"},
		{example + " min_embedment=8 max_embedment=6", engine.NoSolution, "minimum-embedment", 9, 0, "min_embedment"},
		{site + " min_embedment=8 max_embedment=6", engine.NoSolution, "minimum-embedment", 0, 0, "min_embedment"},
		{site + " wind_speed=120 max_embedment=2", engine.NoSolution, "lateral-bearing", 0, 0, "deeper than 2 ft"},
		{site + " min_spacing=18", engine.NoSolution, "bond-beam-tension", 0, 0, "stronger panel"},
		{today + " position=end courses=18", engine.NoSolution, "post-tension", 0, 0, "stronger post"},
	} {
		r := solve(t, c.inputs, manual)
		blocks, deep := r.Get("panel_blocks").Num, r.Get("embedment").Num
		note := strings.TrimPrefix(r.Remarks(units.US), "earthquake is not checked without sds, or ss and site_class")
		if r.Status != c.status || r.Governs != c.governs || blocks != c.blocks || deep != c.deep || !strings.Contains(note, c.note) || c.note == "" && note != "" {
			t.Errorf("%s by %s, %v blocks on %v ft (%s), want %+v", r.Status, r.Governs, blocks, deep, note, c)
		}
	}
}

func TestOutOfRange(t *testing.T) {
	for inputs, reason := range map[string]string{
		"position=end": "no end zones", "wind_speed=210": "above 200 mph", "courses=45": "25 ft", "wind_code=asce7-16 wind_speed=260": "above 250 mph",
		"courses=3": "too low", "post_bars=3": "even", "retained_height=9": "higher than the panel", retaining + " backslope=35": "cannot stand",
		"retained_height=2": "no default", "retained_height=2 friction_angle=32": "unit_weight", "retained_height=2 unit_weight=110": "friction_angle",
		"post=large footing_diameter=18": "narrower", "footing_diameter=12": "narrower", "post_spacing=1.5": "too close", "min_spacing=12 max_spacing=10": "no step",
		"ss=1": "together", "site_class=D": "together", "ss=1 site_class=F": "site-specific", "wind_code=asce7-22 ss=1 site_class=D": "give sds",
	} {
		if r := solve(t, site, inputs); r.Status != engine.OutOfRange || !strings.Contains(r.Remarks(units.US), reason) {
			t.Errorf("%s: %s (%s), want out-of-range for %q", inputs, r.Status, r.Remarks(units.US), reason)
		}
	}
}

func TestNothingIsAssumedOrIgnoredSilently(t *testing.T) {
	for inputs, note := range map[string]string{
		"topographic_factor=1.3": "does not use", "fence_length=100": "does not use", "wind_speed=50": "tables start", "bond_beams=1 dry_course_pressure=50": "at least two",
		"surcharge=100": "do nothing", "friction_angle=32": "do nothing", "geogrid=true": "do nothing", "retained_height=2 geogrid=true": "designed separately",
		"wind_code=asce7-10 wind_speed=115 self_weight_factor=0.9": "above the 0.6", "post=large": "overhang",
		"weight_credit=true": "lightens the footing", "courses=13": "largest test", "courses=6": "largest test", "seismic_importance=1.5": "earthquake is not checked",
		"sds=0.1 " + retaining: "adds to the retained soil's",
	} {
		if r := solve(t, site, inputs); r.Status != engine.OK || !strings.Contains(r.Remarks(units.US), note) {
			t.Errorf("%s: %s (%s), want a note with %q", inputs, r.Status, r.Remarks(units.US), note)
		}
	}
}

func BenchmarkSpanSearch(b *testing.B) {
	for name, inputs := range map[string]string{
		"manual": site, "interior": today, "end": today + " position=end", "retaining": today + " " + retaining, "to-the-bound": today + " courses=4 position=end exposure=B",
	} {
		b.Run(name, func(b *testing.B) { enginetest.Benchmark(b, model, inputs) })
	}
}
