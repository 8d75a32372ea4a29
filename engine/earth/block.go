package earth

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// Magnification returns Ovesen's factor for the soil that a single buried block
// engages beyond its own face. The block is hb high and bb wide under hs of
// soil. The sheet must know Kp, KaC, Hs, Hb and Bb.
func Magnification(s *calc.Sheet, kp, ka, hs, hb, bb float64) float64 {
	relative := s.Let("hH", hb/(hs+hb), units.None, "Relative height of the block, h/H", "Hb / (Hs + Hb)", "Eq. 3.13")
	e := s.Let("E", 1-relative, units.None, "Depth term", "1 - hH", "Eq. 3.13")
	k, aspect, e3 := kp-ka, bb/hb, e*e*e
	return s.Let("Mcalc", 1+math.Cbrt(k*k)*(1.1*e3*e+1.6/(1+5*aspect))+0.4*k*e3/(1+0.05*aspect), units.None,
		"3-D magnification",
		"1 + (Kp - KaC)^(2/3) * (1.1 * E^4 + 1.6 / (1 + 5 * Bb / Hb)) + 0.4 * (Kp - KaC) * E^3 / (1 + 0.05 * Bb / Hb)", "Eq. 3.13")
}

// LinearDisplacement returns how far a block moves, in inches, if its resistance
// grows evenly up to the displacement yp. The sheet must know Yp and FS.
func LinearDisplacement(s *calc.Sheet, yp, fs float64) float64 {
	return s.Let("δbl", yp/fs, units.In, "Displacement, linear model", "Yp / FS", "Eq. 3.21")
}

// HyperbolicDisplacement returns how far a block moves, in inches, by the
// hyperbolic model. It is unbounded once fs falls to rf. The sheet must know Yp, FS and Rf.
func HyperbolicDisplacement(s *calc.Sheet, yp, fs, rf float64) float64 {
	x := s.Let("X", 1/(1-rf), units.None, "Hyperbolic shape factor", "1 / (1 - Rf)", "Eq. 3.25")
	δ := math.Inf(1)
	if s.If(fs > rf, "FS > Rf", "The displacement is bounded") {
		δ = yp / (x * (fs - rf))
	}
	return s.Let("δbh", δ, units.In, "Displacement, hyperbolic model", "Yp / (X * (FS - Rf))", "Eq. 3.27")
}
