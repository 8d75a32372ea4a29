package spec_test

import (
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/spec"
)

// checkSaid fails unless the refusal of a spec, or else its warnings, hold a text. No text stands for neither.
func checkSaid(t *testing.T, s *spec.Spec, err error, want string) {
	t.Helper()
	var said string
	if err != nil {
		said = err.Error()
	} else {
		said = strings.Join(s.Warnings, "\n")
	}
	if !strings.Contains(said, want) || (said == "") != (want == "") {
		t.Errorf("got %q, want %q", said, want)
	}
}

const post = "version: 1\nmodel: pole-footing\nset: {diameter: 2, load_height: 6, soil_class: 4}\n"

func TestDoubtfulValuesInASpec(t *testing.T) {
	for values, want := range map[string]struct{ loads, said string }{
		"[800,900]":                            {loads: "800 900"},
		"[50,100,200]":                         {loads: "50 100 200"},
		"[800,12,500]":                         {"800 12 500", "12,500"},
		"[1,000, 2,000]":                       {said: "1,000 is read as two values"},
		"{from: 0, to: 2 kip, step: 1 kip}":    {loads: "0 1000 2000"},
		"{from: 1000, to: 2 kip, step: 1 kip}": {"1000 2000", "the bare from is 1000 lb"},
		"{from: 1 lb, to: 3 lb, step: 2}":      {loads: "1 3"},
	} {
		t.Run(values, func(t *testing.T) {
			s, err := parse(post, "load="+values)
			checkSaid(t, s, err, want.said)
			if got := loads(s); got != want.loads {
				t.Errorf("got the loads %q, want %q", got, want.loads)
			}
		})
	}
}

// loads returns the values of the input load, and nothing for a spec that was refused.
func loads(s *spec.Spec) string {
	if s == nil {
		return ""
	}
	var texts []string
	_, field := s.Grid.Field("load")
	for point := range field.Values {
		texts = append(texts, s.Grid.Text(field, point, units.US))
	}
	return strings.Join(texts, " ")
}

func TestWindCodeThatIsLeftOutIsWarnedOf(t *testing.T) {
	const fence = "version: 1\nmodel: block-fence\nset: {height: 6, wind_speed: 115, exposure: C, soil_class: 4}\n"
	for more, want := range map[string]string{
		"":                                      "wind_code",
		"grid: {wind_code: [manual, asce7-16]}": "",
		"grid: {site: {a: {wind_code: manual}, b: {post_bar: 6}}}": "wind_code",
	} {
		s, err := parse(fence + more)
		checkSaid(t, s, err, want)
	}
	s, err := parse(fence, "wind_code=manual")
	checkSaid(t, s, err, "")
}
