package enginetest

import (
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// Conditions holds the design of each case, and gives other values to each input that the case leaves out. Where one
// makes the design fail, the answer must state that input, or it must be among the properties of the product or the
// method that are listed. An input that the case is said not to use must change nothing.
func Conditions(t *testing.T, m *engine.Model, product []string, cases ...string) {
	t.Helper()
	for _, inputs := range cases {
		c := Case(t, m, inputs)
		if r := solve(t, c, nil); r.Status != engine.OK {
			t.Fatalf("%s is %s", inputs, r.Status)
		}
		design := c.Design(nil)
		for i, in := range c.Inputs {
			if c.Given(i).Known || slices.Contains(c.Variables(), i) {
				continue
			}
			v, fails := failingValue(t, Case(t, m, inputs), design, i)
			switch {
			case !fails:
			case !c.Inputs.Uses(i, c.Values):
				t.Errorf("%s: %s is said to be unused, but the design fails at %s", inputs, in.Name, in.Text(v, units.US))
			case !stated(c, i) && !slices.Contains(product, in.Name):
				t.Errorf("%s: the design fails at %s=%s, and nothing says so", inputs, in.Name, in.Text(v, units.US))
			}
		}
	}
}

// failingValue returns a value of input i at which a design fails.
func failingValue(t T, c *engine.Case, d engine.Design, i int) (engine.Value, bool) {
	t.Helper()
	in := c.Inputs[i]
	var values []float64
	for choice := range in.Choices() {
		values = append(values, float64(choice))
	}
	if values == nil {
		for _, share := range []float64{0, 0.001, 0.01, 0.05, 0.2, 0.5, 1} {
			values = append(values, in.Min+share*(in.Max-in.Min))
		}
	}
	for _, number := range values {
		v, err := in.Accept(number)
		if in.Choices() != nil {
			v, err = engine.Some(number), nil
		}
		c.Release()
		c.Put(i, v)
		c.Hold(d)
		if r, incomplete := c.Solve(nil); err == nil && incomplete == nil && r.Status == engine.Fails {
			return v, true
		}
	}
	return engine.Value{}, false
}

// stated reports whether the answer speaks of input i, or of one that it would replace, in "Holds for" or "Not checked".
func stated(c *engine.Case, i int) bool {
	in := c.Inputs[i]
	for _, o := range c.Model.Omissions {
		if slices.ContainsFunc(o.Unless, func(condition string) bool { return strings.HasPrefix(condition, in.Name) }) {
			return true
		}
	}
	own := c.Model.HoldsFor(c.Values, func(j int) bool { return j != i }, units.US)
	implied := in.Role != 0 && c.Used(i).Known && in.Default == "" // by inputs that are stated, as a pipe's diameter is by its size
	return len(own.Site)+len(own.Built) > 0 || implied
}
