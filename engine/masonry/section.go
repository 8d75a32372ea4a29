// Package masonry holds what the models of a dry-stacked block fence share: the
// modular geometry of its panels and posts, and the working-stress theory of a
// cracked reinforced section.
//
// It follows the AB Fence Engineering Manual, whose headings it cites. Blocks and
// sections are in inches, the fence in feet, stresses in psi and moments in lb-ft.
// On a sheet, the functions read their inputs by the symbols declared here.
package masonry

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// The parts of the manual's design example, as a sheet cites them.
const (
	Geometry    = "Manual, Design Example"
	Compression = "Manual, Compressive Strength"
	Tension     = "Manual, Tensile Stress"
)

// Materials are the strengths of grouted masonry and of its bars.
type Materials struct{ fm, fy, modulusFactor float64 }

// Inputs declares the materials, with a source's masonry strength and its ratio of modulus to strength as defaults.
func (m *Materials) Inputs(strength, modulusFactor string) []engine.Input {
	return []engine.Input{
		{Name: "masonry_strength", Label: "Masonry strength", Symbol: "fm", Var: engine.Number(&m.fm),
			Aliases: []string{"f'm"},
			Unit:    units.Psi, Min: 1000, Max: 12000, Default: strength, Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} masonry",
			Meaning: "Compressive strength of the blocks and their fill, acting as one", Source: Compression},
		{Name: "modulus_factor", Label: "Masonry modulus factor", Aliases: []string{"Masonry modulus over strength"},
			Symbol: "kE", Var: engine.Number(&m.modulusFactor), Min: 300, Max: 1500, Default: modulusFactor,
			Meaning: "The masonry's modulus of elasticity is this many times its strength", Source: Compression},
		{Name: "steel_strength", Label: "Steel strength", Symbol: "fy", Var: engine.Number(&m.fy),
			Aliases: []string{"Fy", "Yield strength", "Steel yield strength", "Rebar yield strength"},
			Unit:    units.Psi, Min: 40000, Max: 80000, Default: "60000",
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} steel",
			Meaning: "Specified yield strength of the bars", Source: Tension},
	}
}

// Stresses are the limits to which a section is worked, with the moduli that share its load.
type Stresses struct{ fb, fs, em, n float64 }

// Stresses returns the given shares of the two strengths. The sheet must know the shares as kb and ks.
func (m Materials) Stresses(s *calc.Sheet, kb, ks float64) Stresses {
	fb := s.Let("fb", kb*m.fm, units.Psi, "Allowable masonry stress", "kb * fm", Compression)
	fs := s.Let("fs", ks*m.fy, units.Psi, "Allowable steel stress", "ks * fy", Tension)
	es := s.Given("Es", concrete.SteelModulus, units.Psi, "Modulus of the bars", Compression)
	em := s.Let("Em", m.modulusFactor*m.fm, units.Psi, "Modulus of the masonry", "kE * fm", Compression)
	return Stresses{fb, fs, em, s.Let("n", es/em, units.None, "Modular ratio", "Es / Em", Compression)}
}

// A Section is a rectangle Bs wide, with the area At of tension steel at the depth Ds.
// The sheet must know them as bs, ds and At. Steel in compression is left out.
type Section struct{ Bs, Ds, At float64 }

// BarArea returns the area of a bar as the sources take it: that of a circle of its nominal diameter.
func BarArea(bar concrete.Bar) float64 { return bar.RoundArea() }

// A Capacity holds the moments at which the masonry, and the steel, reach their limit of stress.
type Capacity struct{ Compression, Tension float64 }

// Least returns the moment at which the first of the two limits is reached.
func (c Capacity) Least() float64 { return min(c.Compression, c.Tension) }

// Capacity returns the section's two moments, which the sheet calls Mc and Mt.
func (c Section) Capacity(s *calc.Sheet, f Stresses) Capacity {
	s.Let("ρ", c.At/(c.Bs*c.Ds), units.None, "Steel ratio", "At / (bs * ds)", Compression)
	k := s.Let("k", c.neutralAxis(f), units.None,
		"Depth of the neutral axis, over ds", "sqrt((n * ρ)^2 + 2 * n * ρ) - n * ρ", Compression)
	j := s.Let("j", 1-k/3, units.None, "Lever arm, over ds", "1 - k / 3", Compression)
	return Capacity{
		s.Let("Mc", f.fb*c.Bs*c.Ds*c.Ds*j*k/2/12, units.LbFt,
			"Moment that brings the masonry to fb", "fb * bs * ds^2 * j * k / 2 / 12", Compression),
		s.Let("Mt", f.fs*c.At*j*c.Ds/12, units.LbFt,
			"Moment that brings the bars to fs", "fs * At * j * ds / 12", Tension),
	}
}

func (c Section) neutralAxis(f Stresses) float64 {
	return concrete.CrackedAxis(f.n * c.At / (c.Bs * c.Ds))
}

// Rigidity returns the flexural rigidity of the cracked section, in lb-in.². On a sheet it must follow Capacity.
func (c Section) Rigidity(s *calc.Sheet, f Stresses) float64 {
	const source = "Transformed section"
	kd := c.neutralAxis(f) * c.Ds
	icr := s.Let("Icr", concrete.CrackedInertia(c.Bs, c.Ds, kd, f.n*c.At), units.In4, "Moment of inertia, cracked",
		"bs * (k * ds)^3 / 3 + n * At * (ds - k * ds)^2", source)
	return s.Let("EIcr", f.em*icr, units.LbIn2, "Flexural rigidity, cracked", "Em * Icr", source)
}
