// Package anchorage finds the strength of a row of cast-in anchors at the center of a
// concrete member, by Chapter 17 of ACI 318-19 (Appendix D of earlier editions).
//
// Lengths are in inches, stresses in psi and forces in pounds. The concrete is
// normalweight. The row lies across the shear, and the loads act through its center.
package anchorage

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// A Member is the concrete around the anchors.
type Member struct {
	Length    float64 // in the direction of the shear
	Width     float64 // across it
	Thickness float64 // along the anchors
	Round     bool    // in plan, so that Length and Width are both its diameter

	// A slot runs the length of the anchors in the middle of each side face, if the member has any.
	SlotDepth float64 // across the shear
	SlotWidth float64 // in the direction of the shear
}

// A Group is a row of anchors in its member.
type Group struct {
	concrete.Materials
	Member

	Count    int
	Diameter float64 // da
	Spacing  float64
	Depth    float64 // hef
	Bearing  float64 // le, the length that bears in shear, which the code limits to 8 da

	Kc          float64 // coefficient of breakout in tension: 24 when cast in
	PsiN, PsiV  float64 // ψc,N and ψc,V: 1 in cracked concrete without edge bars
	SteelShear  float64 // the steel's strength in shear, over that in tension
	Development float64 // the depth at which an anchor yields before it pulls out

	// Narrow applies 17.6.2.1.2, which counts less depth in a member with four near edges. That raises the strength.
	Narrow bool

	// Shortest, if it is set, is the least depth that an anchor may have; the sheet must know it as lmin. The cone in
	// tension is then the strongest of those from that depth to Depth, so that a longer anchor is never weaker.
	Shortest float64
}

// A Strength is the nominal strength of a group in its weakest modes.
type Strength struct{ Tension, Shear float64 }

// Strength works through the six modes of failure. The sheet must know fc, fy and the development length ldev.
func (g *Group) Strength(s *calc.Sheet) Strength {
	e := g.edges(s)
	ase := s.Let("Ase", math.Pi*g.Diameter*g.Diameter/4, units.In2, "Area of one anchor", "π * da^2 / 4", "")
	ns := s.Let("Ns", float64(g.Count)*ase*g.Fy, units.Lb,
		"1. Steel in tension, at yield", "n * Ase * fy", "ACI 318-19 17.6.1")
	s.Given("kvs", g.SteelShear, units.None, "Strength of the steel in shear over that in tension", "")
	vs := s.Let("Vs", g.SteelShear*ns, units.Lb, "2. Steel in shear", "kvs * Ns", "ACI 318-19 17.7.1")
	ncbg := g.tensionBreakout(s, e)
	vcbg := g.shearBreakout(s, e)
	npn := s.Let("Npn", ns*min(1, g.Depth/g.Development), units.Lb,
		"5. Pullout, by the share of the development length", "Ns * min(1, hef / ldev)", "ACI 318-19 25.4")
	kcp := 2.0
	if g.Depth < 2.5 {
		kcp = 1
	}
	s.Given("kcp", kcp, units.None, "Pryout coefficient", "ACI 318-19 17.7.3")
	vcp := s.Let("Vcp", kcp*ncbg, units.Lb, "6. Pryout", "kcp * Ncbg", "ACI 318-19 17.7.3")
	return Strength{
		Tension: s.Let("Nn", min(ns, ncbg, npn), units.Lb,
			"Nominal strength in tension", "min(Ns, Ncbg, Npn)", "ACI 318-19 17.5.2"),
		Shear: s.Let("Vn", min(vs, vcbg, vcp), units.Lb,
			"Nominal strength in shear", "min(Vs, Vcbg, Vcp)", "ACI 318-19 17.5.2"),
	}
}

// Interaction returns the ratio of tension and shear together, from that of each alone (17.8).
// The code waives it where either is under 0.2, but there it passes whenever both do.
func Interaction(tension, shear float64) float64 { return (tension + shear) / 1.2 }
