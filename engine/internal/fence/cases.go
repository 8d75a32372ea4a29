// Package fence holds what the three fence models share: the list of load cases, the
// footing that must hold all of them, and the search for the longest post spacing.
//
// A model lists its [LoadCase] rows once a case, each with the credits that it earns, and loops over them in its [Trial].
// Each row leaves its load on the footing in a [Demand], which a [Foundation] checks.
package fence

import (
	"github.com/designtab/designtab/engine/seismic"
	"github.com/designtab/designtab/engine/wind"
)

// A Combination is the factor on a lateral load, and that on the weight which resists it.
type Combination struct{ Load, Dead float64 }

// A LoadCase is one way in which a fence is pushed. Its factors apply to the wind at service level,
// and to the earthquake at strength level, which is how packages wind and seismic give them.
type LoadCase struct {
	Name     string      // as the sheet and the tables print it
	Service  Combination // for allowable stresses and the soil
	Strength Combination // for factored strengths
	Source   string      // of the factors
}

const combinations = "ASCE 7 2.3, 2.4"

// WindCase returns the wind's combinations from ASCE 7-10 on.
func WindCase() LoadCase {
	return LoadCase{
		Name:     "Wind",
		Service:  Combination{Load: 1, Dead: wind.ServiceDead},        // 0.6 D + 0.6 W
		Strength: Combination{Load: 1 / 0.6, Dead: wind.StrengthDead}, // 0.9 D + W
		Source:   combinations,
	}
}

// QuakeCase returns the earthquake's combinations from ASCE 7-10 on. Vertical shaking takes away some of the weight.
func QuakeCase(sds float64) LoadCase {
	lift := seismic.Vertical * sds
	return LoadCase{
		Name:     "Earthquake",
		Service:  Combination{Load: seismic.Service, Dead: wind.ServiceDead - seismic.Service*lift}, // 0.6 D + 0.7 E
		Strength: Combination{Load: 1, Dead: wind.StrengthDead - lift},                              // 0.9 D + E
		Source:   combinations,
	}
}

// Edition returns the edition of ASCE 7 whose earthquake goes with a wind code. A model's
// own wind goes with ASCE 7-16, the latest edition that takes either Ss or SDS.
func Edition(c wind.Code) seismic.Edition {
	switch c {
	case wind.ASCE702:
		return seismic.ASCE702
	case wind.ASCE710:
		return seismic.ASCE710
	case wind.ASCE722:
		return seismic.ASCE722
	}
	return seismic.ASCE716
}
