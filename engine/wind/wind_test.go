package wind

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/units"
)

// A probe is the least model that uses the package.
type probe struct {
	site         Site
	height, span float64
	post, panel  engine.Value
}

func model() *engine.Model {
	return &engine.Model{Name: "wind", Checks: []engine.Criterion{{}}, New: func() engine.Solver { return new(probe) }}
}

func (p *probe) Inputs() []engine.Input {
	return append(p.site.Inputs(), p.site.CodeInput("asce7-22", Codes()),
		engine.Input{Name: "height", Label: "Height", Meaning: "Height", Var: engine.Number(&p.height), Min: 1, Max: 100, Default: "8"},
		engine.Input{Name: "span", Label: "Span", Meaning: "Span", Var: engine.Number(&p.span), Min: 1, Max: 100, Default: "12"})
}

func (p *probe) Outputs() []engine.Output {
	return []engine.Output{{Name: "post", Label: "Post", Meaning: "Post", Var: &p.post}, {Name: "panel", Label: "Panel", Meaning: "Panel", Var: &p.panel}}
}

func (p *probe) Solve(s *calc.Sheet, v *engine.Verdict) {
	if l, ok := p.site.Load(s, v, p.height, 0); ok {
		p.post, p.panel = engine.Some(l.OnPost(s, p.span).Strength), engine.Some(l.OnPanel(s, p.span).Strength)
	}
}

func TestConform(t *testing.T) {
	enginetest.Conform(t, model(), func(t *rapid.T) string {
		return fmt.Sprintf("wind_code=%s wind_speed=%d exposure=%s position=%s height=%d span=%d %s",
			rapid.SampledFrom(Codes()).Draw(t, "code").Name, rapid.IntRange(70, 200).Draw(t, "speed"),
			rapid.SampledFrom([]string{"B", "C", "D"}).Draw(t, "exposure"), rapid.SampledFrom([]string{"interior", "end"}).Draw(t, "position"),
			rapid.IntRange(3, 25).Draw(t, "height"), rapid.IntRange(3, 25).Draw(t, "span"),
			rapid.SampledFrom([]string{"", "fence_length=70", "return_corner=9", "solid_ratio=0.8 elevation=5000"}).Draw(t, "more"))
	})
}

func TestSteps(t *testing.T) {
	const site = "wind_speed=115 exposure=C"
	for _, c := range []struct {
		origin, inputs, symbol string
		want, tolerance        float64
	}{
		{"published by others", "wind_code=asce7-10 wind_speed=150 exposure=D height=15", "qh", 50.44, 0.01},
		{"Keith, 1,383 lb on 13 by 8 ft with Kz rounded", "wind_code=asce7-02 wind_speed=90", "pw", 1383.0 / 104, 0.03},
		{"ASCE 7-22 Table 26.10-1", "height=30", "Kz", 0.98, 0.005},
		{"ASCE 7-22 Table 26.10-1", "exposure=B", "Kz", 0.57, 0.005},
		{"ASCE 7-22 Table 26.9-1", "elevation=6000", "Ke", 0.80, 0.005},
		{"the minimum", "wind_speed=90 exposure=B", "pwu", 16, 0},
		{"0.6 of the minimum", "wind_speed=90 exposure=B", "pw", 9.6, 1e-9},
		{"1 − 0.25^1.5", "solid_ratio=0.75", "Kε", 0.875, 1e-9},
		{"a short panel lies in the first zone", "position=end span=4", "CfP", 0.8 * 4.3, 1e-9},
		{"the same with a long return", "position=end span=4 return_corner=16", "CfP", 0.8 * 0.6 * 4.3, 1e-9},
		{"halfway from B/s = 10 to 13", "position=end fence_length=92", "Cz4", (0.95 + 1.5) / 2, 1e-9},
		{"a short run has only end posts", "fence_length=32 span=8", "CfP", 0.8 * (2.9 + 1.9) / 2, 1e-9},
	} {
		_, s := enginetest.Explain(t, model(), site, c.inputs)
		enginetest.Near(t, c.symbol+", "+c.origin, enginetest.Step(t, s, c.symbol), c.want, c.tolerance)
	}
}

// Others publish 31,283 lb for a wall 30 ft square, with Kz rounded to 0.98.
func TestSquareWall(t *testing.T) {
	_, s := enginetest.Explain(t, model(), "wind_speed=115 exposure=C height=30")
	enginetest.Near(t, "force", enginetest.Step(t, s, "qG")*caseA(nil, "", 1)*30*30, 31283, 31)
}

// A fit to the whole figure, rounded to 0.05, gives each cell of Case A. Here s/h is 1.
func TestCaseAAgainstFit(t *testing.T) {
	for _, aspect := range []float64{1, 2, 4, 5, 10, 20, 30, 45} {
		x := math.Log(aspect)
		fit := (1.563 + 0.008542*x - 0.06148 + 0.009011*x*x - 0.2603 - 0.08393*x) / 0.85
		enginetest.Near(t, fmt.Sprint("Cf at B/s = ", aspect), caseA(nil, "", aspect), fit, 0.025)
	}
}

// A post at the edge of the end zone has one panel inside it, and must still be safe as an interior post.
func TestInteriorPostsStartAtFiveHeights(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		const strips = 200
		aspect, span := rapid.Float64Range(2*endZone, 50).Draw(t, "aspect"), rapid.Float64Range(0.25, endZone).Draw(t, "span")
		z, cf := caseC(nil, "", 1, aspect, 0), 0.0
		for i := range strips {
			x := (float64(i) + 0.5) / strips
			cf += onGround * (z.at(endZone-x*span) + z.at(endZone+x*span)) * (1 - x) / strips
		}
		if cf > caseA(nil, "", aspect) {
			t.Errorf("Case C gives %v, above Case A's %v", cf, caseA(nil, "", aspect))
		}
	})
}

// at returns the coefficient at a distance from the end.
func (z *zones) at(distance float64) float64 {
	i := 0
	for i+1 < zoneCount && z.start[i+1] < distance {
		i++
	}
	return z.cf[i]
}

// The closed forms must cover every post and panel of a fence loaded strip by strip, and match the worst reactions.
func TestZonesAgainstStatics(t *testing.T) {
	enginetest.Property(t, func(t *rapid.T) {
		const height, strips = 8, 1000
		span := rapid.Float64Range(2, 40).Draw(t, "span")
		z := caseC(nil, "", height, rapid.Float64Range(2, 50).Draw(t, "aspect"), rapid.Float64Range(0, 20).Draw(t, "corner"))
		var post, shear, moment, carried float64
		for bay := range 6 {
			var left, right, middle float64
			for i := range strips {
				x := (float64(i) + 0.5) / strips
				w := onGround * z.at((float64(bay)+x)*span) / strips
				left, right, middle = left+w*(1-x), right+w*x, middle+w*math.Min(x, 1-x)/2
			}
			post, shear, moment, carried = max(post, carried+left), max(shear, 2*left, 2*right), max(moment, 8*middle), right
		}
		enginetest.Near(t, "post", max(z.onPost(span), 1.3), max(post, 1.3), 0.005)
		enginetest.Near(t, "panel", z.onPanel(span), shear, 0.005)
		if moment > z.onPanel(span)+0.005 {
			t.Errorf("the moment needs %v, above %v", moment, z.onPanel(span))
		}
	})
}

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		inputs string
		status engine.Status
		note   string
	}{
		{"wind_speed=260", engine.OutOfRange, "beyond the maps"},
		{"height=61", engine.OutOfRange, "too high"},
		{"solid_ratio=0.7", engine.OutOfRange, "not a solid wall"},
		{"wind_code=asce7-02 position=end", engine.OutOfRange, "no end zones"},
		{"fence_length=15", engine.OutOfRange, "Case B"},
		{"wind_speed=80", engine.OK, "strength-level speed"},
		{"wind_code=asce7-10 elevation=5000", engine.OK, "elevation is not used"},
		{"wind_importance=1.15", engine.OK, "risk category"},
		{"wind_code=asce7-02 solid_ratio=0.8", engine.OK, "not used by ASCE 7-02"},
		{"fence_length=60", engine.OK, "designed as an end post"},
	} {
		r := enginetest.Solve(t, model(), "wind_speed=115 exposure=C", c.inputs)
		if note := r.Remarks(units.US); r.Status != c.status || !strings.Contains(note, c.note) {
			t.Errorf("%s (%s), want %+v", r.Status, note, c)
		}
	}
}

// From the tests of StructuralTools, whose qz has no Kd, as ASCE 7-22 defines it.
func TestVelocityPressureAtAnElevation(t *testing.T) {
	_, s := enginetest.Explain(t, model(), "wind_speed=110 exposure=B height=51.25 elevation=520")
	enginetest.Near(t, "qz", enginetest.Step(t, s, "qh")/enginetest.Step(t, s, "Kd"), 24.167, 0.0005)
}
