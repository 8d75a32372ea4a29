package pipe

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

// RatedClass returns the pressure at which a metric pipe is rated, from the class that its stress gives.
// Ratings are rounded numbers of bars, some of them up to 2% above that: PE80 of SDR 17 gives 7.875, and is PN8.
func RatedClass(class float64) float64 {
	for _, pn := range [...]float64{2.5, 3.2, 4, 5, 6, 8, 10, 12.5, 16, 20, 25, 32} {
		if rated := pn / 10 * psiPerMPa; rated > class && rated < 1.02*class {
			return rated
		}
	}
	return class
}
