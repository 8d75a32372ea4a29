package seismic

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Site holds the inputs that decide the earthquake on a fence.
type Site struct {
	ss, sds            engine.Value
	class              siteClass
	mild, rigid        bool // mild is seismic design category A or B
	categoryGiven      bool
	importance, ap, rp float64
}

// A siteClass has Fa at Ss = 0.25, 0.5 and so on to 1.5. A row stops short where the code asks for a site-specific study.
type siteClass struct {
	to710, in716 []float64
	given        bool
}

func siteClasses() []engine.Choice[siteClass] {
	a := []float64{0.8, 0.8, 0.8, 0.8, 0.8, 0.8}
	b := []float64{1, 1, 1, 1, 1, 1}
	d := []float64{1.6, 1.4, 1.2, 1.1, 1, 1}
	classes := []engine.Choice[siteClass]{
		{Name: "A", Label: "A", Value: siteClass{to710: a, in716: a}},
		{Name: "B", Label: "B", Value: siteClass{to710: b, in716: []float64{0.9, 0.9, 0.9, 0.9, 0.9, 0.9}}},
		{Name: "B-unmeasured", Label: "B, not measured", Value: siteClass{to710: b, in716: b}},
		{Name: "C", Label: "C",
			Value: siteClass{to710: []float64{1.2, 1.2, 1.1, 1, 1, 1}, in716: []float64{1.3, 1.3, 1.2, 1.2, 1.2, 1.2}}},
		{Name: "D", Label: "D", Value: siteClass{to710: d, in716: d}},
		{Name: "D-default", Label: "D by default",
			Value: siteClass{to710: d, in716: []float64{1.6, 1.4, 1.2, 1.2, 1.2, 1.2}}},
		{Name: "E", Label: "E",
			Value: siteClass{to710: []float64{2.5, 1.7, 1.2, 0.9, 0.9, 0.9}, in716: []float64{2.4, 1.7, 1.3}}},
		{Name: "F", Label: "F"},
	}
	for i := range classes {
		classes[i].Value.given = true
	}
	return classes
}

// Inputs declares the site: ss and site_class, or sds, and the factors on the force.
func (in *Site) Inputs() []engine.Input {
	var categories []engine.Choice[bool]
	for _, name := range []string{"A", "B", "C", "D", "E", "F"} {
		categories = append(categories, engine.Choice[bool]{Name: name, Label: name, Value: name < "C"})
	}
	direct, shaken, by702 := []string{"sds"}, []string{"sds|ss"}, []string{"wind_code=asce7-02"}
	return []engine.Input{
		{Name: "ss", Label: "Mapped acceleration Ss", Symbol: "Ss", Var: engine.Maybe(&in.ss),
			Max: 4, Required: true, Unless: direct, Conflicts: direct,
			Harsher: engine.Higher, Source: "ASCE 7-16 11.4.2",
			Role: engine.Site, Phrase: "Ss {}",
			Meaning: "Spectral acceleration at short periods in g, from the map of the chosen edition. " +
				"ASCE 7-22 needs sds instead"},
		{Name: "site_class", Label: "Site class", Var: engine.OneOf(&in.class, siteClasses()),
			Aliases:  []string{"Seismic site class"},
			Required: true, Unless: direct, Conflicts: direct, Source: "ASCE 7-16 Table 11.4-1",
			Role: engine.Site,
			Meaning: "From hard rock, A, to soft clay, E. Take D-default where the soil is not known, " +
				"and B-unmeasured for rock of unknown wave speed"},
		{Name: "sds", Label: "Design acceleration SDS", Var: engine.Maybe(&in.sds),
			Max: 3, Harsher: engine.Higher, Source: "ASCE 7-22 11.4",
			Role: engine.Site, Phrase: "SDS {}", Phrases: map[string]string{"": "no earthquake"},
			Definition: "The site's design spectral acceleration at short periods, in g, from the building department or the ASCE hazard maps",
			Meaning:    "Design spectral acceleration at short periods in g, in place of Ss and a site class"},
		{Name: "seismic_category", Label: "Seismic design category",
			Aliases: []string{"SDC"},
			Var:     engine.OneOf(&in.mild, categories), Source: "ASCE 7-22 11.6",
			Role: engine.Site, UsedIf: shaken, Given: &in.categoryGiven,
			Meaning: "A and B spare the anchors the rules for earthquakes. Left out, it is taken as C or higher"},
		{Name: "seismic_importance", Label: "Seismic importance factor", Symbol: "Ie",
			Aliases: []string{"Ie"},
			Var:     engine.Number(&in.importance),
			Min:     1, Max: 1.5, Default: "1",
			Role: engine.Site, UsedIf: shaken, Phrase: "seismic importance {}",
			Meaning: "Ie, or Ip by ASCE 7-02", Source: "ASCE 7-22 Table 1.5-2"},
		{Name: "rigid", Label: "Rigid fence", Var: engine.Flag(&in.rigid), Default: "false", Source: "ASCE 7-22 15.4.2",
			UsedIf: shaken,
			Meaning: "Whether the period of the fence on its footings is known to be under 0.06 s, " +
				"which lowers the force from ASCE 7-10 on"},
		{Name: "component_amplification", Label: "Component amplification", Symbol: "ap",
			Var: engine.Number(&in.ap),
			Min: 1, Max: 2.5, Default: "2.5",
			UsedIf:  by702,
			Meaning: "ap, used by ASCE 7-02 only", Source: "ASCE 7-02 9.6.1.3"},
		{Name: "component_response", Label: "Component response factor", Symbol: "Rp",
			Var: engine.Number(&in.rp),
			Min: 1, Max: 5, Default: "2.5",
			UsedIf:  by702,
			Meaning: "Rp, used by ASCE 7-02 only", Source: "ASCE 7-02 9.6.1.3"},
	}
}

// OptionalInputs declares the site for a model that may go without an earthquake, has no anchors,
// and follows ASCE 7-10 or later. [Site.Given] then says whether there is one to check.
func (in *Site) OptionalInputs() []engine.Input {
	in.ap, in.rp = cantilever, cantilever
	var list []engine.Input
	for _, input := range in.Inputs() {
		input.Required, input.Unless = false, nil
		switch input.Name {
		case "component_amplification", "component_response":
			continue
		case "sds":
			input.Meaning += ". Without it or Ss, earthquake is not checked"
		case "seismic_category":
			input.Meaning = "It changes no force here, and is only checked against SDS"
		case "seismic_importance":
			input.Meaning = "Ie"
		}
		list = append(list, input)
	}
	return list
}

// ImplySDS gives the input sds, among a site's, the function that returns the value which ss and site_class imply.
func ImplySDS(inputs []engine.Input, implied func() engine.Value) {
	inputs[slices.Index(engine.Inputs(inputs).Names(), "sds")].Implied = implied
}

// Given reports whether the case gives an acceleration or a site class.
func (in *Site) Given() bool { return in.sds.Known || in.ss.Known || in.class.given }

// acceleration returns SDS, or ends the case with the reason that the tables do not give it.
func (in *Site) acceleration(s *calc.Sheet, v *engine.Verdict, e Edition) (sds float64, ok bool) {
	const meaning = "Design acceleration at short periods"
	if in.sds.Known {
		return s.Given("SDS", in.sds.Num, units.None, meaning, "given"), true
	}
	columns := [...]float64{0.25, 0.5, 0.75, 1, 1.25, 1.5}
	row, table := in.class.to710, "ASCE 7-10 Table 11.4-1"
	if e == ASCE716 {
		row, table = in.class.in716, "ASCE 7-16 Table 11.4-1"
	}
	switch n := len(row); {
	case e == ASCE722:
		v.OutOfRange("ASCE 7-22 has no site coefficients, so give sds in place of ss and site_class")
	case !in.ss.Known || !in.class.given:
		v.OutOfRange("give ss and site_class together, or sds in place of both")
	case n == 0 || n < len(columns) && !engine.Within(in.ss.Num/columns[n-1]):
		v.OutOfRange("this site class needs a site-specific study at this ss, so give the sds that it finds")
	default:
		s.Bind("Ss", in.ss.Num)
		fa := s.Interpolate("Fa", in.ss.Num, columns[:n], row, units.None, "Site coefficient", "Ss", table)
		return s.Let("SDS", 2*fa*in.ss.Num/3, units.None, meaning, "2 / 3 * Fa * Ss", "ASCE 7 11.4"), true
	}
	return 0, false
}
