package wind

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// A Site holds the inputs that decide the wind on a fence. Sites can be compared with ==.
type Site struct {
	Code     Code
	Speed    engine.Value // mph
	Exposure Exposure
	End      bool // the post is near a free end or a corner

	CodeGiven bool // or else the model's default is only a guess at the kind of speed

	length, elevation          engine.Value
	corner, solid, kzt, factor float64
}

// CodeInput declares wind_code with its default. The choices are any of [Codes], and the model's own from [Own] up.
func (in *Site) CodeInput(fallback string, choices []engine.Choice[Code]) engine.Input {
	var warning string
	if fallback != "" {
		warning = "wind_code is left out, so " + fallback + " is assumed, which takes a service-level wind_speed; " +
			"for an ultimate speed from today's maps give asce7-22, or give " + fallback + " if that is meant"
	}
	return engine.Input{
		Name: "wind_code", Label: "Wind code", Var: engine.OneOf(&in.Code, choices), Default: fallback, Headline: true,
		Aliases: []string{"Wind standard"},
		Role:    engine.Site, Phrase: "wind by {}",
		Phrases: map[string]string{"manual": "wind by Allan Block's manual (service-level speeds)"},
		Given:   &in.CodeGiven, Warning: warning,
		Meaning: "How a speed becomes a pressure. ASCE 7-10 and later take strength-level speeds, " +
			"and older methods service-level ones",
	}
}

// Inputs declares the rest of the site. The speed and the exposure are required, unless one of the inputs named is given.
func (in *Site) Inputs(unless ...string) []engine.Input {
	exposures := []engine.Choice[Exposure]{{Name: "B", Label: "B", Value: B}, {Name: "C", Label: "C", Value: C},
		{Name: "D", Label: "D", Value: D}}
	positions := []engine.Choice[bool]{{Name: "interior", Label: "Interior"}, {Name: "end", Label: "End", Value: true}}
	const walls = "ASCE 7-22 Figure 29.3-1"
	from710 := []string{"wind_code=asce7-10|wind_code=asce7-16|wind_code=asce7-22"}
	return []engine.Input{
		{Name: "wind_speed", Label: "Wind speed", Symbol: "V", Var: engine.Maybe(&in.Speed),
			Aliases: []string{"Wind", "Basic wind speed", "Design wind speed", "Wind velocity", "Vult"},
			Unit:    units.Mph, Min: 10, Max: 400, Required: true, Unless: unless, Harsher: engine.Higher,
			Role: engine.Site,
			Meaning: "Basic wind speed from the map of the wind code in use. From ASCE 7-10 on it is a " +
				"strength-level (ultimate) speed: 115 mph there is about 90 mph in older codes"},
		{Name: "exposure", Label: "Exposure", Var: engine.OneOf(&in.Exposure, exposures),
			Aliases:  []string{"Exp", "Exposure category", "Wind exposure"},
			Required: true, Unless: unless, Source: "ASCE 7-22 26.7",
			Role:    engine.Site,
			Meaning: "Terrain upwind: B is suburban or wooded, C is open, and D is flat and unobstructed, or water"},
		{Name: "position", Label: "Post position", Var: engine.OneOf(&in.End, positions),
			Default: "interior", Headline: true, Source: walls,
			Role:       engine.Site,
			Phrases:    map[string]string{"interior": "interior posts only", "end": "posts near an end or a corner too"},
			Definition: "An end post or panel is within five fence heights of a free end or a corner. All others are interior",
			Meaning: "An end post or panel is within five fence heights of a free end or a corner. " +
				"Designing one needs ASCE 7-10 or later"},
		{Name: "fence_length", Label: "Fence length", Var: engine.Maybe(&in.length),
			Aliases: []string{"Run length"},
			Unit:    units.Ft, Min: 1, Max: 100000, Source: walls,
			Role: engine.Site, UsedIf: from710, Phrase: "a run of {}",
			Phrases: map[string]string{"": "a long run"},
			Meaning: "Length of the straight run, used from ASCE 7-10 on. Left out, the run is long (45 heights or more)"},
		{Name: "return_corner", Label: "Return corner", Var: engine.Number(&in.corner),
			Unit: units.Ft, Max: 100000, Default: "0", Source: walls,
			Role: engine.Site, UsedIf: from710, Phrase: "a return of {} at the corner",
			Phrases: map[string]string{"0": ""},
			Meaning: "Length of fence that turns the corner at the end, which eases the wind there. Used for end posts only"},
		{Name: "solid_ratio", Label: "Solidity ratio",
			Aliases: []string{"Solid share of the face", "Solidity"},
			Var:     engine.Number(&in.solid), Min: 0.01, Max: 1, Default: "1", Source: walls,
			Role: engine.Built, Safe: engine.Lower, UsedIf: from710, Phrases: map[string]string{"1": ""},
			Meaning: "Solid over gross area, which must be above 0.7. Openings ease the wind from ASCE 7-10 on"},
		{Name: "elevation", Label: "Ground elevation", Var: engine.Maybe(&in.elevation),
			Unit: units.Ft, Min: -1500, Max: 15000, Source: "ASCE 7-22 Table 26.9-1",
			Role: engine.Site, UsedIf: []string{"wind_code=asce7-16|wind_code=asce7-22"},
			Phrases: map[string]string{"": "ground at or above sea level"},
			Meaning: "Above sea level, used from ASCE 7-16 on. Left out, thin air earns no credit"},
		{Name: "topographic_factor", Label: "Topographic factor", Var: engine.Number(&in.kzt),
			Aliases: []string{"Kzt"},
			Min:     1, Max: 4, Default: "1", Harsher: engine.Higher, Source: "ASCE 7-22 26.8",
			Role: engine.Site, UsedIf: []string{"!wind_code=manual"},
			Phrases: map[string]string{"1": "no hill or escarpment"},
			Meaning: "Kzt, above 1 on a hill, ridge or escarpment. Used by the ASCE codes only"},
		{Name: "wind_importance", Label: "Wind importance factor", Var: engine.Number(&in.factor),
			Aliases: []string{"Iw"},
			Min:     0.5, Max: 1.5, Default: "0.87", Source: "ASCE 7-02 Table 6-1",
			Role: engine.Site, UsedIf: []string{"wind_code=asce7-02"},
			Meaning: "Used by ASCE 7-02 only, where 0.87 is Category I. " +
				"Later editions have a speed map for each risk category"},
	}
}

// Detailed reports whether the case gives a length, a corner, openings, an elevation or a hill.
func (in *Site) Detailed() bool {
	return in.length.Known || in.corner > 0 || in.solid < 1 || in.elevation.Known || in.kzt > 1
}

// The reach of the method.
const (
	slowestMapped = 85  // mph
	fastest       = 250 // mph, above every map
	highest       = 60  // ft, up to which a fence is taken as rigid
	leastSolid    = 0.7
)

// covers reports whether the method applies, and otherwise ends the case with the reason.
func (in *Site) covers(v *engine.Verdict, height, top float64) bool {
	switch {
	case in.Code < ASCE702 || in.Code > ASCE722:
		v.OutOfRange("give an edition of ASCE 7 as wind_code")
	case !in.Speed.Known || in.Exposure == 0:
		v.OutOfRange("wind by ASCE 7 needs both wind_speed and exposure")
	case !engine.Within(in.Speed.Num / fastest):
		v.OutOfRange("the wind speed is above {}, beyond the maps of ASCE 7", units.Mph.Of(fastest))
	case !engine.Within(top / highest):
		v.OutOfRange("the top of the fence is more than {} up, too high to take the gust factor of a rigid wall",
			units.Ft.Of(highest))
	case in.solid <= leastSolid:
		v.OutOfRange("a fence with openings of 30% or more is not a solid wall")
	case in.Code == ASCE702 && in.End:
		v.OutOfRange("ASCE 7-02 has no end zones, so give a later wind_code for end posts")
	case in.Code != ASCE702 && in.length.Known && !engine.Within(shortestRun*height/in.length.Num):
		v.OutOfRange("a fence shorter than twice its height takes the eccentric wind of a sign (Case B), " +
			"which is not covered")
	default:
		return true
	}
	return false
}

// caveats notes inputs that look mistaken, or that the edition does not use.
func (in *Site) caveats(v *engine.Verdict) {
	if in.Code.StrengthLevel() && !engine.Within(slowestMapped/in.Speed.Num) {
		v.Note("the wind speed is below the {} at which the maps start, so check that it is a strength-level speed",
			units.Mph.Of(slowestMapped))
	}
	if in.Code < ASCE716 && in.elevation.Or(0) != 0 {
		v.Note("elevation is not used before ASCE 7-16")
	}
	if in.Code.StrengthLevel() && in.factor > 1 {
		v.Note("wind_importance is not used from ASCE 7-10 on, so take the speed from the map of the risk category")
	}
	if in.Code == ASCE702 && (in.length.Known || in.corner > 0 || in.solid < 1) {
		v.Note("fence_length, return_corner and solid_ratio are not used by ASCE 7-02")
	}
}
