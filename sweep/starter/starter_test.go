package starter_test

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/starter"
)

func blank(t *testing.T, m *engine.Model, system units.System) *excelize.File {
	t.Helper()
	var content bytes.Buffer
	if err := starter.Workbook(&content, m, system); err != nil {
		t.Fatal(err)
	}
	f, err := excelize.OpenReader(&content)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestEveryHeadingIsReadAsAnInputAndEveryChoiceHasADropDown(t *testing.T) {
	for _, m := range models.All() {
		f := blank(t, m, units.SI)
		rows, _ := f.GetRows("Sites")
		guides, _ := f.GetDataValidations("Sites")
		var content bytes.Buffer
		if err := errors.Join(f.SetCellStr("Sites", "A2", "A1"), f.Write(&content)); err != nil {
			t.Fatal(err)
		}
		src := spec.Source{Text: starter.Spec(m, "l", units.SI), Lists: map[string][]byte{"l": content.Bytes()}}
		var survey spec.ListSurvey
		_, _ = spec.ParseContext(t.Context(), src, models.All(), spec.Options{ // its one row is incomplete
			Survey: func(_ string, found spec.ListSurvey) { survey = found },
		})
		columns := survey.Columns
		if len(columns) != len(rows[0]) || len(guides) != len(columns)-1 {
			t.Fatalf("%s: %d headings are read as %d columns, with %d guides", m.Name, len(rows[0]), len(columns), len(guides))
		}
		for i, c := range columns[1:] {
			at := slices.Index(m.Inputs().Names(), c.Input)
			if at < 0 || m.Inputs()[at].Heading(units.SI) != c.Heading || (m.Inputs()[at].Choices() != nil) != (guides[i].Type == "list") {
				t.Errorf("%s: %q is read as %q, and has a guide of the type %q", m.Name, c.Heading, c.Input, guides[i].Type)
			}
		}
	}
}

func TestBlankColumnGivesWayToAValueThatAllSitesShare(t *testing.T) {
	m := polefooting.Model()
	f := blank(t, m, units.US)
	var content bytes.Buffer
	if err := errors.Join(f.SetSheetRow("Sites", "A2", &[]any{"P1", 500, 6, 2}), f.Write(&content)); err != nil {
		t.Fatal(err)
	}
	text := strings.Replace(string(starter.Spec(m, "l", units.US)), "\ngrid:", "  soil_class: 4\ngrid:", 1)
	s, err := spec.Parse(spec.Source{Text: []byte(text), Lists: map[string][]byte{"l": content.Bytes()}}, models.All())
	if err != nil {
		t.Fatal(err)
	}
	got := strings.Join(s.Grid.Arguments([]int{0}), " ")
	if want := "load=500 load_height=6 diameter=2 soil_class=4"; got != want || s.Warnings != nil {
		t.Errorf("got %s with the warnings %q, want %s", got, s.Warnings, want)
	}
}
