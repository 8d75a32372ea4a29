package enginetest

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
)

// Designs checks what holding a design promises, on the sites that draw returns and on variants of them.
func Designs(t *testing.T, m *engine.Model, draw, variant func(*rapid.T) string) {
	t.Helper()
	t.Run("a solved design passes when it is given back", func(t *testing.T) {
		Property(t, func(t *rapid.T) { givenBack(t, Case(t, m, draw(t), variant(t))) })
	})
	t.Run("one design covers several cases", func(t *testing.T) {
		Property(t, func(t *rapid.T) {
			site := draw(t)
			covers(t, m, site, site+" "+variant(t), site+" "+variant(t))
		})
	})
}

func givenBack(t T, c *engine.Case) {
	t.Helper()
	solved := solve(t, c, nil).Clone()
	if solved.Status != engine.OK {
		return
	}
	design := c.Design(nil)
	if alone, found := c.Cover(nil, nil); !found || !sameDesign(alone, design) {
		t.Errorf("the design is %v, but that which covers the case alone is %v", design, alone)
	}
	c.Hold(design)
	s := new(calc.Sheet)
	held := solve(t, c, s)
	Formulas(t, s)
	if held.Status != engine.OK || !sameDesign(c.Design(nil), design) {
		t.Errorf("the design %v is %s by %s, as %v", design, held.Status, held.Governs, c.Design(nil))
	}
	c.Release()
	if again := c.Resolve(); !slices.Equal(again.Values, solved.Values) {
		t.Errorf("after its release the case gives %v, not %v", again.Values, solved.Values)
	}
}

func sameDesign(a, b engine.Design) bool {
	return slices.EqualFunc(a, b, func(x, y engine.Value) bool { return x.Known == y.Known && math.Abs(x.Num-y.Num) < 1e-9 })
}

// covers checks by brute force that the design for some cases passes in each, and that none on the steps comes before it.
func covers(t T, m *engine.Model, inputs ...string) {
	t.Helper()
	var cases []*engine.Case
	for _, each := range inputs {
		cases = append(cases, Case(t, m, each))
	}
	design, found := cases[0].Cover(cases[1:], nil)
	if found && !passesInAll(cases, design) {
		t.Errorf("the design %v fails in one of %q", design, inputs)
	}
	lister := Case(t, m, inputs[0])
	lister.EachSize(func(sizes engine.Design) {
		if (!found || cheaper(lister, sizes, design)) && passesWhole(cases, sizes) && shorterOnesPass(lister, cases, sizes) {
			t.Fatalf("for %q the search gives %v (%t), but %v passes", inputs, design, found, sizes)
		}
	})
}

func passesInAll(cases []*engine.Case, d engine.Design) bool {
	return !slices.ContainsFunc(cases, func(c *engine.Case) bool {
		c.Hold(d)
		defer c.Release()
		return c.Resolve().Status != engine.OK
	})
}

// passesWhole reports whether some sizes pass in all the cases, with the most of each detail that any of them needs.
func passesWhole(cases []*engine.Case, sizes engine.Design) bool {
	if !passesInAll(cases, sizes) {
		return false
	}
	whole := slices.Clone(sizes)
	for _, c := range cases {
		c.Hold(sizes)
		c.Resolve()
		for i, v := range c.Design(nil) {
			if c.Inputs[i].Detail && v.Known {
				whole[i] = engine.Some(max(v.Num, whole[i].Num))
			}
		}
		c.Release()
	}
	return passesInAll(cases, whole)
}

// shorterOnesPass reports whether the shortest span passes too, as it must for a longer one on the same footing to count.
func shorterOnesPass(c *engine.Case, cases []*engine.Case, sizes engine.Design) bool {
	span, least := slices.Index(c.Inputs.Names(), "post_spacing"), slices.Index(c.Inputs.Names(), "min_spacing")
	if span < 0 {
		return true
	}
	shortest := slices.Clone(sizes)
	shortest[span] = c.Used(least)
	return passesInAll(cases, shortest)
}

// cheaper reports whether some sizes come before a design in any model's order: they have the longer span,
// or none of them is safer and a footing or a thickness is less.
func cheaper(c *engine.Case, sizes, design engine.Design) (less bool) {
	for i, v := range sizes {
		in := c.Inputs[i]
		switch by := float64(in.Safe) * (v.Num - design[i].Num); {
		case !v.Known || math.Abs(by) < 1e-9:
		case by > 0:
			return false
		case in.Safe == engine.Lower:
			return true
		default:
			less = true
		}
	}
	return less
}

// FurtherLoad checks that each of some further loads never gives a lighter design on the sites that draw returns.
func FurtherLoad(t *testing.T, m *engine.Model, draw func(*rapid.T) string, loads ...string) {
	t.Helper()
	Property(t, func(t *rapid.T) {
		site := draw(t)
		NoLighter(t, m, site, site+" "+rapid.SampledFrom(loads).Draw(t, "load"))
	})
}

// NoLighter checks that the design for a harsher case passes in a milder one, and does not come before that one's own.
func NoLighter(t T, m *engine.Model, milder, harsher string) {
	t.Helper()
	mild, harsh := Case(t, m, milder), Case(t, m, harsher)
	if harsh.Resolve().Status != engine.OK {
		return
	}
	design := harsh.Design(nil)
	if mild.Resolve().Status != engine.OK || cheaper(mild, design, mild.Design(nil)) {
		t.Errorf("%s gives %v, which is lighter than %v", harsher, design, mild.Design(nil))
	}
	if !passesInAll([]*engine.Case{mild}, design) {
		t.Errorf("the design for %s fails without the further load", harsher)
	}
}
