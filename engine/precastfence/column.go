package precastfence

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// A column is a rectangle with a like layer of bars near each of two faces. The sheet
// must know its fields as fc, fy, bp, hp, d1, As and β1, and for carrying Pu, φPn and φc.
type column struct {
	concrete.Materials
	width, depth, inset float64
	as                  float64 // of one layer
	β1                  float64
}

// at returns the nominal axial load, and the moment in lb-ft, with the neutral axis at the depth c.
func (k *column) at(s *calc.Sheet, c float64) (pn, mn float64) {
	const source = "ACI 318-19 22.2"
	a := s.Let("a", min(k.depth, k.β1*c), units.In, "Depth of the stress block", "min(hp, β1 * c)", source)
	cc := s.Let("Cc", 0.85*k.Fc*k.width*a, units.Lb, "Force in the concrete", "0.85 * fc * bp * a", source)
	near, far := k.stress(c, a, k.inset), k.stress(c, a, k.depth-k.inset)
	if s != nil {
		showStress(s, "fs1", near, "d1", k.inset < a, "Compression in the near bars by their strain, less any concrete displaced")
		showStress(s, "fs2", far, "(hp - d1)", k.depth-k.inset < a, "Compression in the far bars, likewise")
	}
	return s.Let("Pn", cc+k.as*(near+far), units.Lb, "Nominal axial load", "Cc + As * (fs1 + fs2)", source),
		s.Let("Mn", (cc*(k.depth-a)/2+k.as*(near-far)*(k.depth/2-k.inset))/12, units.LbFt, "Nominal moment",
			"(Cc * (hp - a) / 2 + As * (fs1 - fs2) * (hp / 2 - d1)) / 12", source)
}

// byStrain returns the formula of the stress in bars at a depth, with the neutral axis at another.
func byStrain(depth, axis string) string {
	return "max(-fy, min(fy, 87000 * (" + axis + " - " + depth + ") / " + axis + "))"
}

func showStress(s *calc.Sheet, symbol string, stress float64, depth string, inBlock bool, meaning string) {
	formula := byStrain(depth, "c")
	if s.If(inBlock, depth+" < a", "These bars lie in the stress block") {
		formula += " - 0.85 * fc"
	}
	s.Let(symbol, stress, units.Psi, meaning, formula, "ACI 318-19 22.2")
}

// formulasAt returns what at does as two whole formulas, in lb and lb-in., for a neutral axis that has a symbol.
func formulasAt(axis string) (load, moment string) {
	block := "min(hp, β1 * " + axis + ")"
	stress := func(depth string) string {
		return "(" + byStrain(depth, axis) + " - 0.85 * fc * min(1, max(0, ceil(" + block + " - " + depth + "))))"
	}
	concrete, near, far := "0.85 * fc * bp * "+block, stress("d1"), stress("(hp - d1)")
	return "(" + concrete + " + As * (" + near + " + " + far + "))",
		"(" + concrete + " * (hp - " + block + ") / 2 + As * (" + near + " - " + far + ") * (hp / 2 - d1))"
}

// stress returns the net compression in bars at the depth d.
func (k *column) stress(c, a, d float64) float64 {
	fs := max(-k.Fy, min(k.Fy, concrete.SteelModulus*concrete.CrushingStrain*(c-d)/c))
	if d < a {
		return fs - 0.85*k.Fc
	}
	return fs
}

// balanced returns the depth of the neutral axis at which the far bars just yield.
func (k *column) balanced() float64 {
	return (k.depth - k.inset) * concrete.CrushingStrain / (concrete.CrushingStrain + k.Fy/concrete.SteelModulus)
}

// carrying returns the depth of the neutral axis under the nominal axial load p.
func (k *column) carrying(s *calc.Sheet, p float64) float64 {
	const meaning, source = "Depth of the neutral axis at which Pn is Pu / φc", "ACI 318-19 22.2"
	const bothYielding = "(min(Pu, φPn) / φc + 2 * As * fy) / (0.85 * fc * bp * β1)"
	// Under a load as light as a fence's, both layers usually yield in tension.
	c := (p + 2*k.as*k.Fy) / (0.85 * k.Fc * k.width * k.β1)
	if s.If(k.stress(c, 0, k.inset) == -k.Fy, bothYielding+" <= d1 / (1 + fy / 87000)", "Both layers of bars yield in tension") {
		return s.Let("c", c, units.In, meaning, bothYielding, source)
	}
	c = k.bisect(func(pn, _ float64) bool { return pn > p })
	if s != nil {
		load, _ := formulasAt("c")
		s.Root("c", c, units.In, meaning, source, calc.Root{Ratio: "(" + load + " + 2 * As * fy) / (min(Pu, φPn) / φc + 2 * As * fy)"})
		k.noteSingleRoot(s, "c", c)
	}
	return c
}

// noteSingleRoot records whether a neutral axis is the only one in equilibrium. There can be two where the stress block
// ends at the near bars, since the concrete that they displace is taken off all at once.
func (k *column) noteSingleRoot(s *calc.Sheet, axis string, c float64) {
	reach := 1.5 * k.as / (k.width + k.as*87000/(k.Fc*k.inset))
	s.If(math.Abs(k.β1*c-k.inset) > reach, "abs(β1 * "+axis+" - d1) > 1.5 * As / (bp + As * 87000 / (fc * d1))",
		"The stress block ends clear of the near bars")
}

// bisect returns the depth of the neutral axis past which the section's forces are too deep in compression.
func (k *column) bisect(past func(pn, mn float64) bool) float64 {
	low, high := 0.0, 2*k.depth
	for range 44 {
		if c := (low + high) / 2; past(k.at(nil, c)) {
			high = c
		} else {
			low = c
		}
	}
	return high
}
