package query_test

import (
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/spec"
)

const onePost = "model: pole-footing\nset: {load: 1500, load_height: 5, soil_class: 4, diameter: 2}\nderive:\n  x: "

// derivedIn returns the last column of a spec's only case as it is printed, and the case's notes.
func derivedIn(t *testing.T, text string) (cell, notes string) {
	t.Helper()
	s := parse(t, text)
	c, err := s.Case()
	if err != nil {
		t.Fatal(err)
	}
	r, err := c.Solve(nil)
	if err != nil {
		t.Fatal(err)
	}
	last := len(s.Grid.Outputs) - 1
	return string(s.Grid.Outputs[last].Format(units.US).Append(nil, r.Values[last])), r.Remarks(units.US)
}

func TestFormulasAtTheEdgesOfArithmetic(t *testing.T) {
	for formula, want := range map[string]struct{ cell, note string }{
		"0.7 - 7 * 0.1":               {cell: "0.00"},
		"sqrt(0.7 - 7 * 0.1)":         {cell: "0.00"},
		"round(1.005 * 100)":          {cell: "101.00"},
		"roundup(279.54, 10)":         {cell: "280.00"},
		"1 / (0.7 - 7 * 0.1)":         {note: "x is empty, because its formula divides by zero"},
		"10^307":                      {note: "x is empty"},
		"roundup(5, 1 - diameter_ft)": {note: "x is empty"},
		"load_lb + axial_load_lb":     {note: "x is empty, because axial_load_lb has no value"},
	} {
		if cell, notes := derivedIn(t, onePost+formula); cell != want.cell || !strings.Contains(notes, want.note) {
			t.Errorf("%s gives %q with the notes %q, want %q", formula, cell, notes, want)
		}
	}
}

func TestHabitsFromOtherProgramsAreNamed(t *testing.T) {
	for formula, want := range map[string]string{
		"load_lb // 2":             "// is not an operator",
		"load_lb /* 2 */":          "/* is not an operator",
		"roundup(load_lb, -1)":     "spec.yaml:5:6: derive: x: the second argument of roundup is a step above zero",
		"rounddown(load_lb, 0)":    "not a count of digits",
		"max(1,500, load_lb)":      "1,500 is read as two values",
		"min(load_lb, 12,500.50)":  "12,500 is read as two values",
		"max(1, 500, 0.5,200,2,3)": "",
	} {
		s, err := spec.Parse(spec.Source{Path: "spec.yaml", Text: []byte("version: 1\n" + onePost + formula)}, models.All())
		var said string
		if err != nil {
			said = err.Error()
		} else {
			said = strings.Join(s.Warnings, "\n")
		}
		if !strings.Contains(said, want) || (want == "") != (said == "") {
			t.Errorf("%s: got %q, want %q", formula, said, want)
		}
	}
}

func TestFormulaSeesAValueThatOtherInputsImply(t *testing.T) {
	const pipe = "model: anchor-block\nset: {series: DIPS, size: 12, zone: cold, soil: medium, dr: 11, depth: 6}\n"
	for formula, want := range map[string]string{"outside_diameter_in + 6": "19.20", "thermal_stress_psi": "180.00"} {
		if cell, _ := derivedIn(t, pipe+"derive: {x: "+formula+"}"); cell != want {
			t.Errorf("%s gives %q, want %s", formula, cell, want)
		}
	}
}
