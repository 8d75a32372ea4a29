package wind

import (
	"fmt"
	"strings"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// Lengths of fence, in heights.
const (
	shortestRun = 2  // where the table of Case C starts
	longRun     = 45 // where the tables end
	endZone     = 5  // past which Case C never exceeds Case A
)

// caseA returns the force coefficient of a wall on the ground (s/h = 1) with the aspect ratio B/s.
func caseA(s *calc.Sheet, source string, aspect float64) float64 {
	aspects, values := [...]float64{1, 2, 4, 5, 10}, [...]float64{1.45, 1.40, 1.35, 1.35, 1.30}
	return s.Interpolate("Cf", aspect, aspects[:], values[:], units.None,
		"Force coefficient, Case A, of a wall on the ground", "Bs", source)
}

const zoneCount = 7

// zoneStarts are in heights from the end.
var zoneStarts = [zoneCount]float64{0, 1, 2, 3, 4, 5, 10}

// zones are the stretches of Case C, from the windward end. The last has no end.
type zones struct {
	start, cf [zoneCount]float64
}

// caseC returns the zones of a wall on the ground, with a return corner of that length.
func caseC(s *calc.Sheet, source string, height, aspect, corner float64) zones {
	// A wide zone of the figure is repeated. One that a short wall lacks has the value of the first wall that has it.
	aspects := [...]float64{2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 45}
	table := [len(aspects)][zoneCount]float64{
		{2.25, 1.50, 1.15, 1.10, 1.10, 1.10, 0.55},
		{2.60, 1.70, 1.15, 1.10, 1.10, 1.10, 0.55},
		{2.90, 1.90, 1.30, 1.10, 1.10, 1.10, 0.55},
		{3.10, 2.00, 1.45, 1.05, 1.05, 1.05, 0.55},
		{3.30, 2.15, 1.55, 1.05, 1.05, 1.05, 0.55},
		{3.40, 2.25, 1.65, 1.05, 1.05, 1.05, 0.55},
		{3.55, 2.30, 1.70, 1.05, 1.05, 1.05, 0.55},
		{3.65, 2.35, 1.75, 1.00, 1.00, 1.00, 0.55},
		{3.75, 2.45, 1.85, 0.95, 0.95, 0.95, 0.55},
		{4.00, 2.60, 2.00, 1.50, 1.35, 0.90, 0.55},
		{4.30, 2.55, 1.95, 1.85, 1.85, 1.10, 0.55},
	}
	row, share := search.Locate(aspect, aspects[:])
	var z zones
	for i, start := range zoneStarts {
		z.start[i] = start * height
		z.cf[i] = table[row][i] + share*(table[row+1][i]-table[row][i])
		if s != nil {
			var column [len(aspects)]float64
			for r := range table {
				column[r] = table[r][i]
			}
			s.Interpolate(fmt.Sprint("Cz", i+1), aspect, aspects[:], column[:], units.None,
				"Force coefficient, Case C, "+zoneName(i), "Bs", source)
		}
	}
	ratio := corner / height
	if corner > 0 && s.If(ratio >= 0.3, "return_corner / hw >= 0.3", "The corner is long enough to count") &&
		s.If(aspect >= 5, "Bs >= 5", "The run is long enough for its corner to count") {
		ratios, values := [...]float64{0.3, 1, 2}, [...]float64{0.9, 0.75, 0.6}
		kr := s.Interpolate("Kr", ratio, ratios[:], values[:], units.None, "Reduction for the return corner", "return_corner / hw", source)
		// Held to the next zone's, so that the load never rises away from the end.
		z.cf[0] = s.Let("Cz1", max(kr*z.cf[0], z.cf[1]), units.None,
			"First zone with the corner, taken as no less than the second", "max(Kr * Cz1, Cz2)", source)
	}
	s.Given("Ksh", onGround, units.None, "Reduction of Case C on the ground, 1.8 − s/h", source)
	return z
}

// onGround is the factor 1.8 − s/h on Case C, at s/h = 1.
const onGround = 0.8

func zoneName(i int) string {
	return [zoneCount]string{"0 to 1", "1 to 2", "2 to 3", "3 to 4", "4 to 5", "5 to 10",
		"over 10"}[i] + " heights from the end"
}

// onPost returns the mean coefficient on the post one span from the end. Simply
// supported panels weight the zones by a triangle that peaks at the post.
func (z *zones) onPost(span float64) float64 {
	cf, perSpan := z.cf[0], 1/span
	for i := 1; i < zoneCount && z.start[i] < 2*span; i++ {
		x := z.start[i] * perSpan
		beyond := 1 - x*x/2 // the share of the triangle past the zone's start
		if x > 1 {
			beyond = (2 - x) * (2 - x) / 2
		}
		cf += (z.cf[i] - z.cf[i-1]) * beyond
	}
	return onGround * cf
}

// onPanel returns the uniform coefficient that gives the last panel its reaction
// at the free end. It weights the zones by a triangle that peaks there.
func (z *zones) onPanel(span float64) float64 {
	cf, perSpan := z.cf[0], 1/span
	for i := 1; i < zoneCount && z.start[i] < span; i++ {
		rest := 1 - z.start[i]*perSpan
		cf += (z.cf[i] - z.cf[i-1]) * rest * rest
	}
	return onGround * cf
}

// A weighting is how a member takes its load from the zones.
type weighting struct {
	mean   func(z *zones, span float64) float64
	beyond string // the formula of the share that lies past #, in spans from the end
	reach  int    // in spans
}

var (
	onPost  = weighting{mean: (*zones).onPost, beyond: "(max(0, 2 - #)^2 / 2 - max(0, 1 - #)^2)", reach: 2}
	onPanel = weighting{mean: (*zones).onPanel, beyond: "max(0, 1 - #)^2", reach: 1}
)

// explain records a mean coefficient as the sum of each zone's share in it.
func (z *zones) explain(s *calc.Sheet, span, cf float64, symbol, meaning string, w weighting) {
	var ratio string
	if formula := s.Supplied("span", span); formula != "" {
		ratio = "hw / " + formula
	}
	s.Let("rz", z.start[1]/span, units.None, "Height of the fence over its span", ratio, "")
	beyond := func(i int) string {
		if i == 0 {
			return "1"
		}
		return strings.ReplaceAll(w.beyond, "#", strings.TrimPrefix(fmt.Sprint(zoneStarts[i], " * rz"), "1 * "))
	}
	var terms []string
	for i := range zoneCount {
		alone := zones{start: z.start}
		alone.cf[i] = 1 / onGround
		share := w.mean(&alone, span)
		if share <= 0 {
			s.Assume(fmt.Sprint(zoneStarts[i], " * rz >= ", w.reach), "No load comes from "+zoneName(i))
			break
		}
		formula := beyond(i)
		if i+1 < zoneCount {
			formula += " - " + beyond(i+1)
		}
		s.Let(fmt.Sprint("wz", i+1), share, units.None, "Share of the load that comes from "+zoneName(i), formula, "statics")
		terms = append(terms, fmt.Sprintf("wz%d * Cz%[1]d", i+1))
	}
	s.Let(symbol, cf, units.None, meaning, "Ksh * ("+strings.Join(terms, " + ")+")", "statics")
}
