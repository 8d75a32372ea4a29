// Package concrete holds the strength of normalweight reinforced concrete with uncoated bars, by ACI 318-19.
//
// Lengths are in inches, stresses in psi and forces in pounds. On a sheet, the
// functions read the strengths as fc and fy, a bar's diameter and area as db and
// ab, and the other symbols that they name. They cite the code's clauses, unless
// the caller gives its own [Citations].
package concrete

import (
	"math"
	"strconv"

	"github.com/designtab/designtab/engine"
)

// Strength reduction factors (ACI 318-19 Table 21.2.1).
const (
	PhiShear   = 0.75
	PhiFlexure = 0.9 // of a tension-controlled section
)

// SteelModulus is the modulus of elasticity of reinforcement.
const SteelModulus = 29e6

// SteelUnitWeight is the weight of steel, in pcf.
const SteelUnitWeight = 490.0

// Materials are the specified strengths of the concrete and of its bars.
type Materials struct {
	Fc, Fy    float64
	Citations *Citations // nil cites ACI 318-19
}

// RootFc returns √f′c, which shear and development count only up to 100 psi.
func (m Materials) RootFc() float64 {
	if m.Fc > 100*100 {
		return 100
	}
	return math.Sqrt(m.Fc)
}

// A Bar is a deformed reinforcing bar.
type Bar struct {
	Size           int // its number, in eighths of an inch
	Diameter, Area float64
}

// RoundArea returns the area of a circle of the bar's diameter, of which Area is the rounded, nominal value.
func (b Bar) RoundArea() float64 { return math.Pi * b.Diameter * b.Diameter / 4 }

// Bars returns the sizes #3 to #8 as the choices of an input.
func Bars() []engine.Choice[Bar] {
	var choices []engine.Choice[Bar]
	for i, area := range [...]float64{0.11, 0.20, 0.31, 0.44, 0.60, 0.79} {
		size := i + 3
		name, bar := strconv.Itoa(size), Bar{Size: size, Diameter: float64(size) / 8, Area: area}
		choices = append(choices, engine.Choice[Bar]{Name: name, Label: "#" + name, Value: bar})
	}
	return choices
}
