package export_test

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

const fences = `version: 1
model: block-fence
set: {wind_code: asce7-22, exposure: C, soil_class: 4, sds: 0.2, bond_beams: 3, courses: 9}
grid:
  post_size:
    small: {post: small, footing_diameter: 24}
    large: {post: large, footing_diameter: 30}
  wind_speed: [95, 150]
tables:
  - {name: both, number: A1, value: post_spacing, rows: wind_speed, columns: post_size}
  - {name: each, number: B1, value: post_spacing, rows: wind_speed, sheets: post_size}
`

func parsed(text string, lists map[string][]byte, set ...string) *spec.Spec {
	return must(spec.Parse(spec.Source{Path: "s.yaml", Text: []byte(text), Lists: lists, Set: set}, models.All()))
}

// sheets returns a spec's sheet or package in each format that is text.
func sheets(t *testing.T, s *spec.Spec) map[string]string {
	write, texts := export.Sheet, map[string]string{}
	if s.Grid.Size() > 1 {
		write = export.Package
	}
	for _, format := range []string{"text", "markdown", "html"} {
		var text strings.Builder
		must(0, write(t.Context(), &text, s, export.SheetOptions{Format: format}))
		texts[format] = text.String()
	}
	return texts
}

// says checks that a text has each phrase, or lacks it if it starts with an exclamation mark.
func says(t *testing.T, place, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		phrase, unwanted := strings.CutPrefix(phrase, "!")
		if strings.Contains(text, phrase) == unwanted {
			t.Errorf("%s: %q is there: %t", place, phrase, unwanted)
		}
	}
}

func TestEveryAnswerSaysWhatItHoldsFor(t *testing.T) {
	always := []string{"Holds for:", "interior posts only", "SDS 0.2", "ASCE 7-22 (strength-level", "Built with:", "3 bond beams"}
	for format, text := range sheets(t, parsed(fences, nil, "post_size=large", "wind_speed=95")) {
		pageOne, _, _ := strings.Cut(text, "Summary of checks")
		says(t, "the sheet as "+format, pageOne, append(always, "footings 30 in. across", "wind speed 95 mph")...)
		says(t, "the sheet as "+format, text, "!Backslope", "!backslope  ") // there is no retained soil
	}
	for format, text := range sheets(t, parsed(fences, nil)) {
		cover, _, _ := strings.Cut(text, "Schedule of designs")
		says(t, "the cover as "+format, cover, append(always, "!footings 30 in.")...)
	}

	page := run(t, parsed(fences, nil), export.Options{})["s/s.html"]
	sections := strings.Split(page, `<section id="t`)[1:]
	b := bookOf(t, fences)
	for i, own := range [][]string{
		{"“small” means small post blocks, footings 24 in. across.", "“large” means large"},
		{"; footings 24 in. across;", "!30 in.", "!means"},
		{"; footings 30 in. across;", "large post blocks", "!means"},
	} {
		own = append(own, "!wind speed") // the rows show it
		above, _, _ := strings.Cut(sections[i], "<table")
		says(t, fmt.Sprint("the catalog's table ", i), above, append(own, always...)...)
		sheet := "Table " + []string{"A1", "B1", "B2"}[i]
		rows := must(b.GetRows(sheet))[:must(b.GetPanes(sheet)).YSplit] // those that repeat on each page
		says(t, sheet, strings.Join(slices.Concat(rows...), "|"), append(own, always...)...)
	}
	_, script, _ := strings.Cut(page, "<script>")
	says(t, "the selector", script, `"interior posts only"`, `"3 bond beams"`, `"footings 30 in. across"`)
	says(t, "the defaults", page+b.text("Assumptions"), "!Backslope")
}

// swing is a model whose highest ratio and governing check differ, each in a load case of its own.
type swing struct {
	load float64
	size engine.Value
}

func (s *swing) Inputs() []engine.Input {
	return []engine.Input{{Name: "load", Label: "Load", Var: engine.Number(&s.load), Max: 9, Required: true}}
}

func (s *swing) Outputs() []engine.Output {
	return []engine.Output{{Name: "size", Label: "Size", Var: &s.size, Design: true}}
}

func (s *swing) Solve(sheet *calc.Sheet, v *engine.Verdict) {
	var review engine.Review
	review.Under("Wind, gusting")
	review.Check(sheet, "rope", 0.75, "3 / 4")
	v.Judge(&review)
	v.LimitedBy("beam", []string{"Earthquake", "Wind"}[int(s.load)%2])
	s.size = engine.Some(s.load)
}

func TestLoadCaseAndHighestCheckAreNamed(t *testing.T) {
	model := &engine.Model{Name: "swing", New: func() engine.Solver { return new(swing) }, Checks: []engine.Criterion{
		{Name: "beam", Label: "Beam tension"}, {Name: "rope", Label: "Rope"},
	}}
	parse := func(rest string) *spec.Spec {
		return must(spec.Parse(spec.Source{Path: "s.yaml", Text: []byte("version: 1\nmodel: swing\n" + rest)}, engine.Models{model}))
	}
	const grid, governs, highest = "grid: {load: [1, 2]}\n", "Beam tension (Earthquake)", "Rope (Wind, gusting)"
	for _, rest := range []string{
		"set: {load: 2}\n", grid, grid + "schedule: {columns: [load, governs, utilization]}\n",
		grid + "tables: [{name: t, value: size, rows: load, shade: true}]\n",
	} {
		files := run(t, parse(rest), export.Options{})
		says(t, rest+"cases.csv", files["s/cases.csv"],
			",highest_check,highest_load_case,governing_load_case,governs,", `,rope,"Wind, gusting",Earthquake,beam,0.750,`)
		page, script, _ := strings.Cut(files["s/s.html"], "<script>")
		says(t, rest+"the cells' details", script, `"governs":"`+governs, `"highest":"`+highest)
		b := book{File: must(excelize.OpenReader(strings.NewReader(files["s/s.xlsx"])))}
		want := []string{governs, "Highest demand/capacity ratio", highest}
		if rest == grid {
			want = []string{governs} // the usual schedule has no ratio
		} else if strings.Contains(rest, "tables") {
			want = []string{governs, "Beam tension (Wind)"} // the legend tells them apart
		}
		says(t, rest+"the catalog", page, want...)
		says(t, rest+"the workbook", b.text(b.GetSheetName(1)), want...)
		for format, text := range sheets(t, parse(rest)) {
			says(t, rest+format, text, governs, "Highest demand/capacity ratio", ", in "+highest)
		}
	}
}

func TestCarriedColumnsStandApart(t *testing.T) {
	const text = `version: 1
model: pole-footing
set: {soil_class: 4, diameter: 2, load_height: 4}
grid: {site: {file: sites.csv}}
derive: {bid: count * 100}
`
	lists := map[string][]byte{"sites.csv": []byte(`Mark,Load,count,Quantity,Budget,Tag
A,400,2,1200,"$1,250.50",007
B,500,3,3.10,n/a,008
`)}
	for format, sheet := range sheets(t, parsed(text, lists, "Mark=A")) {
		_, given, _ := strings.Cut(sheet, "Given inputs")
		given, apart, _ := strings.Cut(given, "not used in the calculation")
		says(t, "the inputs as "+format, given, "Count", "!Quantity")
		says(t, "the carried columns as "+format, apart, "Quantity", "1200")
	}
	for format, pack := range sheets(t, parsed(text, lists)) {
		pack, _, _ = strings.Cut(pack, "Summary of checks")
		used, apart, _ := strings.Cut(pack, "not used in the calculation")
		says(t, "the schedules as "+format, used, "!Quantity")
		says(t, "the carried schedule as "+format, apart, "Quantity", "3.10")
	}
	files := run(t, parsed(text, lists), export.Options{})
	const note = "not used in the calculation: Quantity, Budget, Tag."
	says(t, "the catalog", files["s/s.html"], note, `carried" data-case="0">1200<`)
	b := book{File: must(excelize.OpenReader(strings.NewReader(files["s/s.xlsx"])))}
	says(t, "the contents", b.text("Contents"), note)
	says(t, "the schedule", b.text("Schedule"), note)
	for _, sheet := range []string{"Schedule", "Cases"} {
		says(t, sheet, b.text(sheet), "|1200|$1,250.50|007|", "|3.10|n/a|008|")
		for text, isNumber := range map[string]bool{"1200": true, "$1,250.50": true, "3.10": true, "007": false} {
			cell := b.cellShowing(sheet, text)
			if kind := must(b.GetCellType(sheet, cell)); (kind == excelize.CellTypeUnset) != isNumber {
				t.Errorf("%s: %s is stored as type %v", sheet, text, kind)
			}
		}
	}
}

func TestOneSheetAloneIsSelected(t *testing.T) {
	for _, text := range []string{footings, footings + letterhead} { // with a logo the first sheet comes from another file
		for name, part := range bookOf(t, text).parts {
			if selected := strings.Count(part, "tabSelected"); (selected == 1) != (name == "xl/worksheets/sheet1.xml") || selected > 1 {
				t.Errorf("%s is selected %d times", name, selected)
			}
		}
	}
}

func (b book) cellShowing(sheet, text string) string {
	for r, row := range must(b.GetRows(sheet)) {
		if c := slices.Index(row, text); c >= 0 {
			return must(excelize.CoordinatesToCellName(c+1, r+1))
		}
	}
	return ""
}

func TestSpanOfBlocksIsExactInEveryDocument(t *testing.T) {
	const text = `version: 1
model: block-fence
set: {courses: 6, exposure: B, soil_class: 3, wind_speed: 70, bond_beams: 3}
grid: {max_spacing: [15.5]}
tables: {name: t, value: post_spacing, rows: max_spacing}
`
	for lengths, span := range map[string]string{"decimal": "15.245", "feet-inches": `15'-2 15/16"`} {
		s := parsed(text+"lengths: "+lengths, nil)
		documents := sheets(t, s)
		files := run(t, s, export.Options{})
		documents["catalog"] = files["s/s.html"]
		documents["workbook"] = book{File: must(excelize.OpenReader(strings.NewReader(files["s/s.xlsx"])))}.text("t")
		for name, document := range documents {
			says(t, name, html.UnescapeString(document), span, "9.5", `!15'-2"`, "!15.24 ", "!15.24<", "!15.24|")
		}
		says(t, "the table's CSV", files["s/tables/t.csv"], "max_spacing_ft,post_spacing_ft,note\n15.5,15.24,")
	}
}
