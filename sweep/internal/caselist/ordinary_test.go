package caselist_test

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/spec"
)

// points returns the last axis as "P1,500 P2,600".
func points(s *spec.Spec) string {
	axis := s.Grid.Axes[len(s.Grid.Axes)-1]
	var rows []string
	for point := range axis.Len() {
		var cells []string
		for f := range axis.Fields {
			cells = append(cells, s.Grid.Text(&axis.Fields[f], point, units.US))
		}
		rows = append(rows, strings.Join(cells, ","))
	}
	return strings.Join(rows, " ")
}

// cases lists a grid's cases, each as the inputs that it is given.
func cases(g *grid.Grid) string {
	var lines []string
	for at := range g.All() {
		lines = append(lines, strings.Join(g.Arguments(at), " "))
	}
	return strings.Join(lines, "\n")
}

// A reading is what is expected of a spec: its points and a part of its warnings, or a part of its refusal.
type reading struct{ points, warning, refusal string }

func (want reading) check(t *testing.T, s *spec.Spec, err error) {
	t.Helper()
	if err != nil || want.refusal != "" {
		if err == nil || want.refusal == "" || !strings.Contains(err.Error(), want.refusal) {
			t.Errorf("got the refusal %v, want %q", err, want.refusal)
		}
		return
	}
	if got := points(s); got != want.points {
		t.Errorf("got  %q\nwant %q", got, want.points)
	}
	if got := strings.Join(s.Warnings, "\n"); !strings.Contains(got, want.warning) || (got == "") != (want.warning == "") {
		t.Errorf("got the warnings %q, want %q", got, want.warning)
	}
}

func TestOrdinaryFiles(t *testing.T) {
	const three = "P1,500,6,2,4 P2,800,8,2,4 P3,900,8,2.5,5"
	for name, want := range map[string]reading{
		"abbreviated-heading":      {points: "P1,100,3,2,4,4", warning: "taken as the input min_embedment"},
		"conditional-unit":         {points: "1,1000,4", warning: "column C (Load height) has a conditional format"},
		"false-as-true":            {points: "P1,1000,false"},
		"heaviest-taken-for-total": {points: "P1,500 P2,500 ,1000", warning: "row 4 may be a total, but was designed"},
		"missing-input":            {refusal: `"Mark", "Cover (ft)"; if one of them is depth, add columns: {Cover (ft): depth}`},
		"unknown-heading":          {points: "A1,12,7,2 A2,8,6,3.5", warning: "may be the input water_table"},
		"usual-headings":           {points: "A1,12,7,32,2,,false A2,8,6,26,,900,false A3,12,8,34,,,true"},
		"utf16-workbook": {points: "1+00,18,11,medium,6.5,,true,A & B <x> 4+25,12,17,dense,7,0,false,é " +
			"6+00,24,13.5,medium,9,,false,"},
		"ditto-marks":              {refusal: "row 3, column B: a quotation mark is not closed"},
		"empty-style-attribute":    {points: three},
		"escape-in-label":          {points: "a␛[31m,500 b,600"},
		"footnote":                 {points: "P1,500,6,2,4", warning: "row 4 looks like a note"},
		"formula-gives-empty-text": {points: "P1,960,6,2,4,"},
		"hidden-row":               {points: three, warning: "row 3 is hidden"},
		"merged-end-post":          {points: "E1,9,115,C,4,end E2,9,115,C,4,end E3,9,115,C,4,end"},
		"ods":                      {refusal: "(.ods) file; save it as .xlsx"},
		"pandas-index":             {points: "P1,500,6,2,4 P2,500,7,2,4"},
		"percent-slope":            {refusal: "a grade of 25% is 14.04°"},
		"post-as-mark":             {refusal: `rename it or add keep: ["Post"]`},
		"range-misses-end":         {points: "1.1 1.35 1.6", warning: "stops at 1.6 ft"},
		"range-mixed-units":        {points: "1", warning: "the bare step is 6 ft"},
		"sdr-in-spec":              {points: "5.905511811"},
		"second-block-drops-first": {points: "P1,500,6,2,4, P2,600,6,2,4, G1,500,6,2,4,1000"},
		"station-format":           {points: "13+25.50,500,6,2,4"},
		"superscript-footnote":     {points: "P1,500,6,2,150", warning: "footnote's mark"},
		"thousands-in-list":        {points: "800 1 200", warning: "1,200 is read as two values"},
		"total-row-designed":       {points: "P1,500 P2,800", warning: "row 4 looks like a total"},
		"two-thirds":               {points: "1,12,17,dense,6,two-thirds"},
		"unit-in-number-format":    {points: "P1,1011.640244,5.905511811,2,4 P2,1348.853659,7.874015748,2,4"},
		"units-row-above":          {points: "P1,1011.640244,5.905511811,1.968503937,4"},
		"xlsxwriter-formula-zero":  {refusal: "(Load): the formula has no stored value"},
		"y-n-and-dash":             {points: "P1,500,6,2,4,true, P2,500,6,2,4,false,"},
		"hidden-column": {
			points:  "P1,500,6,2,4,true P2,800,8,2,4,true P3,900,8,2.5,5,true",
			warning: "column F (Isolated) is hidden",
		},
		"feet-inch-forms": {
			points: "P1,500,3.541666667,2,4 P2,500,3.541666667,2,4 P3,500,3.5,2,4 P4,500,3.5,2,4 P5,500,3.5,2,4",
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, err := parseFolder(t, name)
			want.check(t, s, err)
		})
	}
}

func parseFolder(t *testing.T, name string) (*spec.Spec, error) {
	t.Helper()
	src, err := spec.Read(filepath.Join("testdata", name, "spec.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	return spec.Parse(src, models.All())
}

func TestMinimumEmbedmentIsNotEmbedment(t *testing.T) {
	s, err := parseFolder(t, "minimum-embedment-hint")
	if err != nil || !strings.Contains(s.Accounts[0], "Minimum embedment (ft) as min_embedment") {
		t.Errorf("the heading is not matched (%v)", err)
	}
}

// posts returns the source of a spec of pole footings whose list gives the load and the inputs that set lacks.
func posts(set, list string) spec.Source {
	text := "version: 1\nmodel: pole-footing\nset: {" + set + "}\ngrid:\n  site: {file: list}"
	return spec.Source{Path: "s.yaml", Text: []byte(text), Lists: map[string][]byte{"list": []byte(list)}}
}

const usualPost = "diameter: 2, load_height: 6, soil_class: 4"

func TestEveryRowAndHeadingIsAccountedFor(t *testing.T) {
	for list, want := range map[string]reading{
		"Post,Load\n,(kip)\nA,2":                           {points: "A,2000"},
		"Post,Load,Axial\nno.,kip,load\nA,2,9":             {points: "A,2000,9"},
		"Post,Load,Min.\n,,embedment\n,lb,in.\nA,2,48":     {points: "A,2,4", warning: "min_embedment"},
		"Post,Load,\"Min\nembedment\n(ft-in)\"\nA,2,3-6":   {points: "A,2,3.5"},
		"Post,Load,Embedment (ft-in)\nA,2,3.06":            {refusal: "could mean two lengths"},
		"Post,Load,Embedment,\n,lb,ft,in\nA,2,3,6":         {refusal: "seems to hold the inches"},
		"Post,Load,Unit\nA,2,kN":                           {refusal: "seems to hold the units"},
		",tons,ft\nPost,Load,Embedment\nA,2,3":             {refusal: `"tons" is not a unit of load`},
		",tons\nPost,Load\nA,2":                            {points: "A,2", warning: "row 1 stands above the header"},
		",kip\nPost,Load (kN)\nA,2":                        {refusal: "is not a unit of load"},
		"Post,Load*,Isolated (Y/N)\nA,200*,y":              {points: "A,200,true", warning: "footnote"},
		"Post,Load,Embed.\nA,2,9":                          {points: "A,2,9", warning: "was not used"},
		"Post,Load,Dia.\nA,2,9":                            {points: "A,2,9", warning: "given elsewhere"},
		"All loads in kN\n\nPost,Load\nA,2":                {points: "A,2", warning: "speaks of kN"},
		"Isolated,yes\n\nPost,Load,Axial load\nA,2,3":      {points: "A,2,3", warning: "row 1 stands above"},
		"Project,North\nDate,2026-01-02\nPost,Load\nA,2":   {points: "A,2"},
		"Z,7\nPost,Load\nA,2":                              {points: "A,2", warning: "row 1 stands above"},
		"Post,Load\nA,2\n\nSouth side\nLoad,Post\n3,B":     {points: "A,2 B,3", warning: "row 4 looks like a note"},
		"Post,Load\nA,2\n\n,kip\nPost,Load\nB,3":           {points: "A,2 B,3000"},
		"Post,Load\nA,2\nB,3\n,5":                          {points: "A,2 B,3 ,5", warning: "row 4 may be a total"},
		"Post,Load\nA,2\nB,3\nNorth total,5\nC,1":          {points: "A,2 B,3 C,1", warning: "row 4 looks like a total"},
		"Post,Load\nA,2\nTotal Wine,7":                     {points: "A,2 Total Wine,7", warning: "may be a total"},
		"Load\n2\n3\n5":                                    {points: "2 3 5"},
		"Load,Post\n2,A\nNotes:\n1. Loads are low, mostly": {points: "2,A", warning: "rows 3 and 4"},
		"Post,Load\nA,2\nB":                                {refusal: "row 3, column B (Load): load is missing"},
		"Post,Load\nA,2\nB,TBD":                            {refusal: `"TBD" is not a number`},
		"Post,Load\nA,-":                                   {refusal: "row 2, column B (Load): load is missing"},
		"Post,Load\nA,2\nB,\"\"\"\"":                       {points: "A,2 B,2"},
		"Post,Load,Remark\nA,2,\"\nB,3,\"\nC,4,x":          {refusal: "ditto"},
		"Post,Load,Remark\nA,2,\"big\nB,3,8\"\n":           {refusal: "quotation mark"},
		"Load,Remark,Axial load\n2,\"gate,900":             {refusal: "quotation mark"},
		"Post,Load,Remark\nA,2,\"one, two\nthree\"":        {points: "A,2,one, two\nthree"},
		"Post,Load,Remark\nA,12,200,\nB,3,":                {points: "A,12,200 B,3,", warning: "thousands comma"},
		"Post,Load,Axial load\nA,500,150":                  {points: "A,500,150"},
		"Post,Load,Remark\nA,2,#REF!":                      {points: "A,2,#REF!"},
		",Post,Load\n0,A,2\n1,Total,2":                     {points: "A,2", warning: "row 3 looks like a total"},
		"Load,Post\n2,A\n3,B\n5,Total":                     {points: "2,A 3,B", warning: "row 4 looks like a total"},
		"Post,Load\n---,---\nA,2":                          {points: "A,2", warning: "row 2 looks like a note"},
		"By,N,Checked,Lee\nPost,Load\nA,2":                 {points: "A,2", warning: "row 1 stands above"},
		",Load\nA,2":                                       {points: "A,2"},

		"Load" + strings.Repeat(",x", 16_400) + "\n2": {refusal: "over 1,000 columns"},
	} {
		t.Run(fmt.Sprintf("%.40s", list), func(t *testing.T) {
			s, err := spec.Parse(posts(usualPost, list), models.All())
			want.check(t, s, err)
		})
	}
}

func TestNumberFormatsOfInputs(t *testing.T) {
	for _, test := range []struct {
		heading, format string
		stored          float64
		want            reading
	}{
		{"Embedment", `0\"`, 42, reading{points: "5,3.5"}},
		{"Embedment", `0"'-0"\"`, 6, reading{points: "5,6"}},
		{"Embedment", `0\'-00\"`, 306, reading{points: "5,3.5"}},
		{"Embedment", `# ?/?" ft min."`, 3.5, reading{points: "5,3.5"}},
		{"Embedment (m)", `0" ft"`, 3.25, reading{points: "5,3.25"}},
		{"Embedment", `;;;`, 3, reading{refusal: "hides its value"}},
		{"Axial load", `0.0,"k"`, 4500, reading{points: "5,4500"}},
		{"Axial load", `0.0,`, 4500, reading{refusal: "shows 4.5"}},
		{"Axial load", `0" tons"`, 2, reading{refusal: `unknown unit "tons"`}},
		{"Axial load", `#,##0_);(#,##0);"-"`, 0, reading{points: "5,0"}},
		{"Duration factor", `0%`, 1.33, reading{points: "5,1.33"}},
		{"Duration factor", `0.00"x"`, 1.33, reading{points: "5,1.33"}},
		{"Isolated", `"Yes";;"No"`, 1, reading{points: "5,true"}},
	} {
		t.Run(test.format, func(t *testing.T) {
			f := excelize.NewFile()
			style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &test.format})
			err = errors.Join(err, f.SetSheetRow("Sheet1", "A1", &[]any{"Load", test.heading}),
				f.SetSheetRow("Sheet1", "A2", &[]any{5, test.stored}), f.SetCellStyle("Sheet1", "B2", "B2", style))
			var content strings.Builder
			if err := errors.Join(err, f.Write(&content)); err != nil {
				t.Fatal(err)
			}
			s, err := spec.Parse(posts(usualPost, content.String()), models.All())
			test.want.check(t, s, err)
		})
	}
}

func TestStruckRowsAndColumnsAreNamed(t *testing.T) {
	for struck, warning := range map[string]string{
		"A3:B3": "row 3 is struck through, but was read",
		"B2:B3": `each of rows 2 and 3 is struck through under "Load"`,
		"B1:B1": "the heading of column B (Load) is struck through",
	} {
		f := excelize.NewFile()
		style, err := f.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
		var content strings.Builder
		if err := errors.Join(err, f.SetSheetCol("Sheet1", "A1", &[]any{"Post", "A", "B"}),
			f.SetSheetCol("Sheet1", "B1", &[]any{"Load", 2, 3}),
			f.SetCellStyle("Sheet1", struck[:2], struck[3:], style), f.Write(&content)); err != nil {
			t.Fatal(err)
		}
		s, err := spec.Parse(posts(usualPost, content.String()), models.All())
		reading{points: "A,2 B,3", warning: warning}.check(t, s, err)
	}
}

func TestLoweredMarksAndConditionalFormats(t *testing.T) {
	unit, plain := `0" kN"`, "0.00"
	conditional := func(style excelize.Style) func(*excelize.File) error {
		return func(f *excelize.File) error {
			id, err := f.NewConditionalStyle(&style)
			rule := excelize.ConditionalFormatOptions{Type: "cell", Criteria: ">", Value: "0", Format: &id}
			return errors.Join(err, f.SetConditionalFormat("Sheet1", "B2:B9", []excelize.ConditionalFormatOptions{rule}))
		}
	}
	for _, test := range []struct {
		layOut  func(*excelize.File) error
		warning string
	}{
		{conditional(excelize.Style{CustomNumFmt: &unit}), "column B (Load) has a conditional format"},
		{conditional(excelize.Style{Font: &excelize.Font{Strike: true}}), "column B (Load) has a conditional format"},
		{conditional(excelize.Style{CustomNumFmt: &plain, Font: &excelize.Font{Bold: true}}), ""},
		{func(f *excelize.File) error {
			mark := excelize.RichTextRun{Text: "2", Font: &excelize.Font{VertAlign: "subscript"}}
			return f.SetCellRichText("Sheet1", "B2", []excelize.RichTextRun{{Text: "50"}, mark})
		}, "a footnote's mark"},
	} {
		f := excelize.NewFile()
		var content strings.Builder
		if err := errors.Join(f.SetSheetCol("Sheet1", "A1", &[]any{"Post", "A"}),
			f.SetSheetCol("Sheet1", "B1", &[]any{"Load", 50}), test.layOut(f), f.Write(&content)); err != nil {
			t.Fatal(err)
		}
		s, err := spec.Parse(posts(usualPost, content.String()), models.All())
		reading{points: "A,50", warning: test.warning}.check(t, s, err)
	}
}

func TestLongListShowsProgressAndStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	reports := 0
	_, err := spec.ParseContext(ctx, posts(usualPost, "Load\n"+strings.Repeat("5\n", 50_000)), models.All(),
		spec.Options{Progress: func(string, int, int) { reports++; cancel() }})
	if !errors.Is(err, context.Canceled) || reports != 1 {
		t.Errorf("got %v after %d reports of progress", err, reports)
	}
}

// Time and memory must grow in proportion to the rows, each of which has a merged cell.
func BenchmarkWorkbookList(b *testing.B) {
	for _, rows := range []int{2000, 20_000} {
		f := excelize.NewFile()
		w, err := f.NewStreamWriter("Sheet1")
		if err != nil {
			b.Fatal(err)
		}
		err = w.SetRow("A1", []any{"Mark", "Load", "Remark"})
		for r := 2; r < rows+2; r++ {
			err = errors.Join(err, w.SetRow(fmt.Sprint("A", r), []any{r, r % 100, "a remark"}),
				w.MergeCell(fmt.Sprint("C", r), fmt.Sprint("D", r)))
		}
		var content strings.Builder
		if err := errors.Join(err, w.Flush(), f.Write(&content), f.Close()); err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := spec.Parse(posts(usualPost, content.String()), models.All()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
