package precastfence

import (
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/seismic"
	"github.com/designtab/designtab/engine/units"
)

// A loadCase is one way in which the fence is pushed. Its service combination is for
// the hold-down and the soil, and its strength combination for the anchors.
type loadCase struct {
	fence.LoadCase
	quake  seismic.Load // the zero Load in the wind
	shakes bool

	member float64 // factor on the load for the strength of post and panel
	soil   float64 // on what the service combination leaves for the soil
	φq     float64 // on the strength of the anchors, besides φ
	arm    float64 // height of the load's resultant
	suffix string  // of the sheet's symbols
}

// inWind is the position of the wind in the list of load cases. The earthquakes follow it.
const inWind = 0

// listCases makes the list of load cases, with the edition's factors where none are given.
// It reports whether the method covers them.
func (m *solver) listCases(s *calc.Sheet, v *engine.Verdict) bool {
	in, p := &m.in, &m.site
	byKeith := !in.wind.Code.StrengthLevel()
	wind, duration := loadCase{LoadCase: fence.WindCase(), soil: 1, φq: 1, arm: p.wind.Arm, suffix: "w"}, 1.0
	if byKeith {
		wind.Service, wind.Strength.Load, wind.Source = fence.Combination{Load: 1, Dead: 0.67}, 1.6, keithFactors
		wind.soil, duration = 1.3, 1.33 // the IBC's alternative load combinations
	}
	wind.Service.Dead, wind.soil, wind.member = in.windDead.Or(wind.Service.Dead), in.soilWind.Or(wind.soil), wind.Strength.Load
	p.soil.Duration = in.duration.Or(duration)
	p.cases, p.sds = append(p.cases[:0], wind), 0

	if !m.addQuake(s, v, fence.Edition(in.wind.Code)) {
		return false
	}
	s.Supply("SDSp", p.sds, "SDS")
	if !in.wind.CodeGiven && in.basis == engine.Corrected && !m.addTodaysQuake(s, v) {
		return false
	}
	if in.basis == engine.Corrected {
		s.Receive("SDSp", p.sds, units.None, "Acceleration for the vertical shaking of the post", "")
	}
	for i := range p.cases {
		if c := &p.cases[i]; byKeith && in.basis == engine.Published {
			// The source factors the net hold-down, and so raises the weight along with the load.
			c.Strength.Dead, c.Source = c.Strength.Load*c.Service.Dead, keithForces
		}
	}
	return true
}

const keithFactors = "Keith; ASCE 7-02 2.3.2"

// addQuake adds the earthquake of an edition, and reports whether the method covers it.
func (m *solver) addQuake(s *calc.Sheet, v *engine.Verdict, e seismic.Edition) bool {
	in, p := &m.in, &m.site
	quake, ok := in.quake.Load(s, v, e, in.height)
	c := loadCase{LoadCase: fence.QuakeCase(quake.SDS), quake: quake, shakes: true, member: 1, soil: 1, φq: 1, arm: quake.Arm, suffix: "q"}
	if quake.Severe {
		c.φq, c.Strength.Load = in.φq, seismic.Overstrength // ACI 318-19 17.10.5, 17.10.6
	}
	if e == seismic.ASCE702 {
		c.Service, c.Strength.Load, c.Source = fence.Combination{Load: 1, Dead: 0.85}, 1.3, keithFactors
	}
	c.Service.Dead, c.Strength.Load = in.quakeDead.Or(c.Service.Dead), in.quakeAnchor.Or(c.Strength.Load)
	p.cases, p.sds = append(p.cases, c), max(p.sds, quake.SDS)
	return ok
}

// addTodaysQuake adds a second earthquake to a case that names no edition. Its speed must keep the meaning that the
// default gives it, but that edition's earthquake on the anchors is about a fifth of today's.
func (m *solver) addTodaysQuake(s *calc.Sheet, v *engine.Verdict) bool {
	v.Note("wind_code is left out, so the wind is that of ASCE 7-02, which takes a service-level speed, " +
		"and the earthquake is the worse of that edition's and today's")
	s.Let("SDS02", m.site.sds, units.None, "Design acceleration by ASCE 7-02", "SDS", "")
	s.Define("Ctop02", m.site.cases[len(m.site.cases)-1].quake.Top, "Its force at the top of the fence", "Ctop")
	s.Say("No edition is named, so the earthquake of ASCE 7-16 is checked too. For a given SDS it is that of ASCE 7-22.")
	if !m.addQuake(s, v, seismic.ASCE716) {
		return false
	}
	cases := m.site.cases
	old, today := &cases[len(cases)-2], &cases[len(cases)-1]
	s.If(old.quake.Top > today.quake.Top, "Ctop02 > Ctop", "The earthquake of ASCE 7-02 is the worse on the panel")
	s.Supply("SDSp", m.site.sds, "max(SDS02, SDS)")
	old.Name = "Earthquake of ASCE 7-02"
	today.suffix = "e"
	if !m.in.duration.Known {
		today.soil = m.site.soil.Duration // which takes back the increase that only the old combinations earn
	}
	return true
}

// LoadCases returns how many there are.
func (m *solver) LoadCases() int { return len(m.site.cases) }

// inText returns the load case's name as it stands within a sentence.
func (c *loadCase) inText() string { return strings.ToLower(c.Name[:1]) + c.Name[1:] }

// caveats notes choices that the edition does not allow.
func (m *solver) caveats(v *engine.Verdict) {
	in, p := &m.in, &m.site
	if p.soil.Duration > 1 && p.cases[inWind].soil == 1 {
		v.Note("the code allows a duration_factor above 1 only with its alternative load combinations, " +
			"so see footing_wind_factor")
	}
	if (in.wind.Code.StrengthLevel() || in.basis == engine.Corrected) && (in.seismicShare < 1 || in.weightCredit) {
		v.Note("assumptions of the source lighten this design, " +
			"and the code's full loads need panel_seismic_share=1 and weight_credit=false")
	}
}

// recall gives the symbols of an earthquake the values that the sheet has worked out for this one.
func (c *loadCase) recall(s *calc.Sheet) {
	s.Bind("SDS", c.quake.SDS)
	s.Bind("Cs", c.quake.Coefficient)
	s.Bind("Ctop", c.quake.Top)
	s.Bind("zq", c.quake.Arm)
}

func (m *solver) showFactors(s *calc.Sheet, c *loadCase) {
	in := &m.in
	var serviceDead, strengthDead string // formulas
	if c.shakes && c.Source != keithFactors && c.Source != keithForces && !in.quakeDead.Known {
		serviceDead = "0.6 - 0.7 * 0.2 * SDS"
	}
	if c.Source == keithForces {
		strengthDead = "ku * kDs"
	} else if c.shakes {
		strengthDead = "0.9 - 0.2 * SDS"
	}
	s.Given("ks", c.Service.Load, units.None, "Factor on this load, service level", c.Source)
	s.Let("kDs", c.Service.Dead, units.None, "Factor on the weight, service level", serviceDead, c.Source)
	s.Given("ku", c.Strength.Load, units.None, "Factor on this load, for the anchors", c.Source)
	s.Let("kDu", c.Strength.Dead, units.None, "Factor on the weight, for the anchors", strengthDead, c.Source)
	s.Given("ω", c.soil, units.None, "Further factor for the soil", c.Source)
}
