// Package seismic finds the earthquake force on a fence that stands on the ground, by ASCE 7.
//
// A model keeps a [Site] among its inputs, declares it with [Site.Inputs], and calls
// [Site.Load] once a case. Accelerations are in g and lengths in feet.
//
// The tables come from public secondary sources; the standards themselves were not opened.
package seismic

import (
	"fmt"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// An Edition is an edition of ASCE 7.
type Edition uint8

// The editions, oldest first.
const (
	ASCE702 Edition = iota // takes a fence as a component
	ASCE710                // and from here on as a structure of its own
	ASCE716
	ASCE722
)

// The factors that go with the force.
const (
	Service      = 0.7 // takes it to service level (Section 2.4)
	Vertical     = 0.2 // times SDS, is the share of the weight that shaking adds or takes away (Section 12.4.2.2)
	Overstrength = 2   // Ω0 of a fence, which no public copy of Table 15.4-2 has confirmed
)

// A Load is the earthquake on one fence, at strength level. The sheet knows it as SDS, Cs, Ctop and zq.
type Load struct {
	SDS         float64 // design spectral acceleration at short periods
	Coefficient float64 // lateral force over weight
	Top         float64 // the same for weight at the top of the fence
	Arm         float64 // height of the resultant, for a weight spread evenly up the fence

	// Severe is whether the seismic design category may be C or higher, where anchors have rules of their own.
	Severe bool
}

// Load works out the earthquake on a fence of that height. It starts a section of the sheet.
// Where the method does not apply it ends the case as out of range, and reports false.
func (in *Site) Load(s *calc.Sheet, v *engine.Verdict, e Edition, height float64) (Load, bool) {
	s.Section("Earthquake")
	sds, ok := in.acceleration(s, v, e)
	if !ok {
		return Load{}, false
	}
	if categoryC := in.categoryC(e); in.mild && engine.Within(categoryC/sds) {
		v.OutOfRange("an SDS of {} or more puts the site in seismic_category C or higher", units.None.Of(categoryC))
		return Load{}, false
	}
	if in.mild && s != nil {
		s.If(in.importance > 1.25, "Ie > 1.25", "The fence is in Risk Category IV")
		s.Assume(fmt.Sprint("SDS < ", in.categoryC(e)), "The site can be in seismic design category A or B")
	}
	l := Load{SDS: sds, Severe: !in.mild}
	s.Receive("hq", height, units.Ft, "Height of the fence", "")
	if e == ASCE702 {
		l.Coefficient = in.component(s, v, sds)
		l.Top = s.Let("Ctop", l.Coefficient, units.None, atTop, "Cs", "")
		l.Arm = s.Let("zq", height/2, units.Ft,
			"Height of the resultant, at the center of mass", "hq / 2", "ASCE 7-02 9.6.1.3")
	} else {
		l.Coefficient = in.structure(s, v, sds)
		l.Top = s.Let("Ctop", 2*l.Coefficient, units.None, atTop, "2 * Cs", "ASCE 7 12.8.3")
		l.Arm = s.Let("zq", 2*height/3, units.Ft,
			"Height of the resultant of a force that grows with height", "2 * hq / 3", "ASCE 7 12.8.3")
	}
	return l, true
}

// ReachesCategoryC reports whether a site of that SDS is known to be in seismic design category C or higher.
func (in *Site) ReachesCategoryC(e Edition, sds float64) bool {
	return !in.mild && (in.categoryGiven || engine.Within(in.categoryC(e)/sds))
}

// categoryC returns the SDS at which seismic design category C starts (Table 11.6-1).
func (in *Site) categoryC(e Edition) float64 {
	if e != ASCE702 && in.importance > 1.25 { // Risk Category IV
		return 0.167
	}
	return 0.33
}

const (
	coefficient = "Lateral force over weight"
	atTop       = "The same at the top of the fence"
)

// cantilever is both ap and Rp of a cantilever component, and the default of each.
const cantilever = 2.5

// component returns Fp / Wp of a component at the ground, where z = 0.
func (in *Site) component(s *calc.Sheet, v *engine.Verdict, sds float64) float64 {
	if in.rigid {
		v.Note("rigid is not used by ASCE 7-02, which takes component_amplification")
	}
	s.Bind("Ie", in.importance)
	s.Bind("ap", in.ap)
	s.Bind("Rp", in.rp)
	return s.Let("Cs", min(1.6, max(0.3, 0.4*in.ap/in.rp))*sds*in.importance, units.None, coefficient,
		"min(1.6, max(0.3, 0.4 * ap / Rp)) * SDS * Ie", "ASCE 7-02 9.6.1.3")
}

// structure returns Cs of a nonbuilding structure on the plateau of the spectrum.
// The code's floor of 0.044 SDS Ie is always lower. That of 0.8 S1 Ie / R, near a fault, is not applied.
func (in *Site) structure(s *calc.Sheet, v *engine.Verdict, sds float64) float64 {
	if in.ap != cantilever || in.rp != cantilever {
		v.Note("component_amplification and component_response are not used from ASCE 7-10 on")
	}
	s.Bind("Ie", in.importance)
	if in.rigid {
		return s.Let("Cs", 0.3*sds*in.importance, units.None, coefficient, "0.3 * SDS * Ie", "ASCE 7 15.4.2")
	}
	r := s.Given("Rq", 1.25, units.None,
		"Response modification factor R of a cantilever fence", "ASCE 7-16 15.6.8, Table 15.4-2")
	return s.Let("Cs", max(0.03, sds*in.importance/r), units.None,
		coefficient, "max(0.03, SDS * Ie / Rq)", "ASCE 7 12.8.1.1, 15.4.1")
}
