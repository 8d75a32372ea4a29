// Package pole finds how deep a post's footing must go to resist a lateral load,
// by Section 1807.3 of the International Building Code. Lengths are in feet,
// forces in pounds, and loads at service level.
//
// A model keeps an [Inputs] and an [Outputs] among its own. For each case it
// makes a [Footing], tries loads with [Footing.Try], and settles the one that it
// accepts with [Footing.Design].
//
// On a sheet the package sets the code's symbols P, h, b, A, S1 and S3, and de
// for the embedment. It reads no symbol that it has not set itself, or been
// given by [Symbols.Supply].
package pole

import (
	"math"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// Source is the code that the package follows, for a model's list of sources.
const Source = "International Building Code, Sections 1806 and 1807.3"

// The checks of a footing.
const (
	LateralBearing   engine.Check = "lateral-bearing"
	MinimumEmbedment engine.Check = "minimum-embedment"
	VerticalBearing  engine.Check = "vertical-bearing"
)

// Criteria describes the checks that [Footing.Try] and [Footing.Design] make.
func Criteria() []engine.Criterion {
	return []engine.Criterion{
		{Name: LateralBearing, Label: "Lateral soil bearing", Source: "IBC 1807.3.2", Shows: "embedment_required"},
		{Name: MinimumEmbedment, Label: "Minimum embedment", Source: "IBC 1809.4, 1809.5"},
	}
}

// VerticalCriterion describes the check that [Footing.Bear] makes.
func VerticalCriterion() engine.Criterion {
	return engine.Criterion{Name: VerticalBearing, Label: "Vertical soil bearing", Source: "IBC Table 1806.2"}
}

// A Load is a lateral force on a post.
type Load struct {
	Force  float64 // P; zero or less needs no embedment
	Height float64 // h, above the ground

	// Relief is what each foot of embedment takes off the force, for a method that
	// credits the footing's own weight: the resisting moment of one foot, over Height.
	Relief float64

	// Couple is a moment at the ground, in addition to that of the force.
	Couple float64
}

// Moment returns the load's moment about the ground line, before any relief.
func (l Load) Moment() float64 { return max(0, l.Force)*l.Height + l.Couple }

// At returns the force that remains on a footing of that depth.
func (l Load) At(depth float64) float64 { return max(0, l.Force-l.Relief*depth) }

// Covers reports whether l has no less force and no less moment than another load
// with the same relief. It then needs no less depth, which spares finding either.
func (l Load) Covers(other Load) bool {
	return l.Force >= other.Force && l.Moment() >= other.Moment()
}

// A Footing is a cross-section in its soil, with all that does not depend on the load or the depth.
type Footing struct {
	in    *Inputs
	width float64 // diameter or side
	b     float64 // diameter or diagonal
	area  float64
	sa    float64 // allowable lateral bearing for each foot of depth, with its increases
}

// Footing returns the footing of a diameter, or of a side if it is square. It is valid while the inputs stay as they are.
func (in *Inputs) Footing(width float64) Footing {
	f := Footing{in: in, width: width, b: width, area: math.Pi * width * width / 4}
	if in.Square {
		f.b, f.area = math.Sqrt2*width, width*width
	}
	f.sa = in.Lateral.Or(in.Soil.Lateral) * in.isolation() * in.Duration
	return f
}

func (in *Inputs) isolation() float64 {
	if in.Isolated {
		return 2 // 1806.3.4
	}
	return 1
}

// ShortTermIncrease returns how many times the lateral bearing under a short-term load is that under a lasting one.
func (in *Inputs) ShortTermIncrease() float64 { return in.isolation() * max(1, in.Duration) }

// Area returns the area of the footing in plan, in square feet.
func (f *Footing) Area() float64 { return f.area }

// Deepest returns the embedment that was given, or else the deepest that may be chosen.
func (f *Footing) Deepest() float64 {
	in := f.in
	if in.Embedment.Known {
		return in.Embedment.Num
	}
	return max(in.Step, search.RoundDown(in.Most, in.Step))
}

// From returns the embedment that was given, or else those that may be chosen from a depth on.
func (f *Footing) From(depth float64) search.Steps {
	if f.in.Embedment.Known {
		return search.Only(f.in.Embedment.Num)
	}
	return search.Multiples(depth, f.Deepest(), f.in.Step)
}

// Concrete returns the volume of the footing, in cubic yards.
func (f *Footing) Concrete(s *calc.Sheet, depth float64) float64 {
	s.Bind("de", depth)
	s.Bind("Aftg", f.area)
	return s.Let("Vftg", f.area*depth/27, units.CY, "Concrete in the footing", "Aftg * de / 27", "")
}

// Bear checks the soil under a footing of that depth and unit weight, which
// carries a weight besides its own. It returns the ratio of pressure to allowable.
func (f *Footing) Bear(s *calc.Sheet, r *engine.Review, weight, unitWeight, depth float64) float64 {
	s.Bind("de", depth)
	s.Bind("Aftg", f.area)
	s.Given("γftg", unitWeight, units.Pcf, "Unit weight of the footing", "")
	s.Receive("Wtop", weight, units.Lb, "Weight on the footing", "")
	own := s.Let("Wftg", unitWeight*f.area*depth, units.Lb, "Weight of the footing", "γftg * Aftg * de", "")
	q := s.Let("qv", (weight+own)/f.area, units.Psf, "Pressure under the footing", "(Wtop + Wftg) / Aftg", "")
	allowed := s.Given("qa", f.in.Vertical.Or(f.in.Soil.Vertical), units.Psf,
		"Allowable vertical bearing", origin(f.in.Vertical))
	return r.Check(s, VerticalBearing, q/allowed, "qv / qa")
}

// origin returns the source of a bearing value that may replace the soil class's.
func origin(given engine.Value) string {
	if given.Known {
		return "given"
	}
	return "IBC Table 1806.2"
}
