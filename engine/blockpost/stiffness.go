package blockpost

import (
	"fmt"
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// stiffness compares the readings, if there are any, with the rigidity of the cracked section.
func (m *solver) stiffness(s *calc.Sheet, v *engine.Verdict, cracked float64) {
	in, out := &m.in, &m.out
	out.cracked = engine.Some(cracked)
	if in.series == nil && !in.deflection.Known {
		return
	}
	s.Section("Stiffness")
	var k float64
	if in.deflection.Known {
		k = s.Let("K", in.atLoad.Num/in.deflection.Num, units.LbPerIn, "Secant stiffness", "PΔ / Δ", "")
	} else {
		if !in.asTested() {
			v.Note("the series was read on the report's own post and rig, so its rigidity does not describe this post")
		}
		count := min(len(in.series), int(search.Floor(in.fitLimit/loadStep)))
		k = fit(in.series[:count])
		if s != nil {
			in.showFit(s, count, k)
		}
	}
	// By reciprocity, one formula serves a gauge above the ram and one below it.
	near := s.Let("a", 12*min(in.ram, in.gauge), units.In, "The lower of the ram and the gauge", "12 * min(hr, hg)", "")
	far := s.Let("x", 12*max(in.ram, in.gauge), units.In, "The higher of the two", "12 * max(hr, hg)", "")
	ei := s.Let("EI", k*near*near*(3*far-near)/6, units.LbIn2,
		"Measured rigidity", "K * a^2 * (3 * x - a) / 6", "Cantilever under a point load")
	out.stiffness, out.rigidity = engine.Some(k), engine.Some(ei)
	out.rigidityRatio = engine.Some(s.Let("rE", ei/cracked, units.None, "Measured over calculated", "EI / EIcr", ""))
}

// asTested reports whether the post and the rig are those of the report, within its rounding.
func (in *inputs) asTested() bool {
	near := func(a, b float64) bool { return math.Abs(a/b-1) < 0.01 }
	return near(in.PostDepth(), 11.625) && near(in.PostLength, 17.625) && in.Bars == 4 && in.Bar.Size == 5 &&
		near(in.ram, 5.958) && near(in.gauge, 7.25)
}

// fit returns the stiffness of the least-squares line through two or more readings.
// The line need not pass through the origin, so slack in the rig does not count.
func fit(deflections []float64) float64 {
	n := float64(len(deflections))
	mean := loadStep * (n + 1) / 2
	var spp, spd float64
	for i, δ := range deflections {
		p := loadStep*float64(i+1) - mean
		spp += p * p
		spd += p * δ
	}
	return spp / spd
}

// showFit records the stiffness k of so many readings, as a look-up among those of every number of them.
func (in *inputs) showFit(s *calc.Sheet, count int, k float64) {
	s.Given("Pfit", in.fitLimit, units.Lb, "Greatest load that is fitted", "")
	n := s.Let("Nr", float64(count), units.None, "Readings fitted", fmt.Sprintf("min(%d, floor(Pfit / 200))", len(in.series)), appendixB)
	s.Let("Pr", n*loadStep, units.Lb, "Load at the last of them", "200 * Nr", appendixB)
	var counts, fits []float64
	for n := 2; n <= len(in.series); n++ {
		counts, fits = append(counts, float64(n)), append(fits, fit(in.series[:n]))
	}
	s.LookUp("K", k, units.LbPerIn, "Stiffness, from the least-squares line of deflection on load", appendixB, calc.InRow("Nr", counts, fits))
}
