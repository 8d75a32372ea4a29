package wind

import "testing"

// The span searches rely on these two trends to bisect, so they are checked over the whole of the figure.
func TestLoadOnAnEndPostGrowsWithItsSpan(t *testing.T) {
	const height, step = 1, 0.02
	for aspect := float64(shortestRun); aspect <= longRun+1; aspect += 0.25 {
		for _, corner := range []float64{0, 0.3, 1, 2} {
			l := Load{code: ASCE722, unit: 10, least: 12, caseA: caseA(nil, "", aspect), end: true}
			l.zones = caseC(nil, "", height, aspect, corner)
			for span := step; span < 12; span += step {
				short, long := l.OnPost(nil, span).Service, l.OnPost(nil, span+step).Service
				if growth := (long*(span+step) - short*span) / step; growth < l.LeastGrowth()-1e-9 || long > short+1e-9 {
					t.Fatalf("aspect %g, corner %g, span %.2f: the pressure goes from %g to %g, and the load grows by %g, under %g",
						aspect, corner, span, short, long, growth, l.LeastGrowth())
				}
			}
		}
	}
}
