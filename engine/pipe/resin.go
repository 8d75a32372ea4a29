package pipe

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Resin is a grade of polyethylene.
type Resin uint8

// The resins of water pipe.
const (
	PE4710 Resin = iota // of pipe in US sizes
	PE100               // of metric pipe
	PE80                // of older metric pipe
)

const psiPerMPa = 1e6 * 0.0254 * 0.0254 / 4.4482216152605

// DesignStress returns the resin's hydrostatic design stress for water: 1,000 psi for PE4710 (Table 2.1),
// 8 MPa for PE100, at which SDR 11 is PN16 and SDR 17 is PN10, and 6.3 MPa (recalled) for PE80.
func (r Resin) DesignStress() float64 {
	return [...]float64{PE4710: 1000, PE100: 8 * psiPerMPa, PE80: 6.3 * psiPerMPa}[r]
}

// ratings are the pressures at which metric pipe is rated, in bars.
var ratings = [...]float64{2.5, 3.2, 4, 5, 6, 8, 10, 12.5, 16, 20, 25, 32}

// RatedClass returns the pressure at which a metric pipe is rated, from the class PC that its stress gives, and its formula.
// Ratings are rounded numbers of bars, some of them up to 2% above that: PE80 of SDR 17 gives 7.875, and is PN8.
func RatedClass(s *calc.Sheet, class float64) (rated float64, formula string) {
	below := 0.0
	for _, pn := range ratings {
		if rated = pn / 10 * psiPerMPa; rated <= class {
			below = rated
			continue
		}
		s.Define("PN", rated, "The next rating in round bars", "")
		s.Assume("PC < PN", "The class is under the next rating")
		if s.If(rated < 1.02*class, "PN < 1.02 * PC", "The class is rounded up to that rating") {
			return s.Given("PN", rated, units.Psi, "The rating within 2% above that class", ""), "PN"
		}
		break
	}
	s.Define("PNlow", below, "The rating below the class", "")
	s.Assume("PC >= PNlow", "The class reaches the rating below")
	return class, "PC"
}
