package diff_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
)

// fenceIn runs a spec whose sheets, panels, rows, columns, bands and subheads are all lengths in feet.
func fenceIn(t *testing.T, lengths string) string {
	return runText(t, `version: 1
model: block-fence
set: {exposure: C, soil_class: 4, wind_code: asce7-22, wind_speed: 105, friction_angle: 30, unit_weight: 120}
grid: {height: [6, "7'-7"], min_embedment: [3, 5.375], retained_height: [0, 0.5]}
tables:
  - {name: a, number: A1, value: [post_spacing, embedment], sheets: retained_height,
     rows: height, columns: min_embedment}
  - {name: b, value: post_spacing, panels: retained_height, rows: min_embedment, columns: height, subhead: embedment}
  - {name: c, value: embedment_required, rows: height, columns: retained_height, join: range,
     bands: {retained_height: [[0, 0.5]]}}
`+lengths, "", export.Formats{XLSX: true, HTML: true})
}

func TestFeetAndInchesAgainstDecimals(t *testing.T) {
	const feet = "lengths: feet-inches"
	decimal, inches := fenceIn(t, ""), fenceIn(t, feet)
	pairs := [][2]string{{decimal, inches}, {inches, decimal}, {fenceIn(t, "units: si"), inches}}
	const untabled = "version: 1\nmodel: block-fence\nset: {exposure: B, soil_class: 4, wind_speed: 90"
	for _, rest := range []string{", height: 7}\n", "}\ngrid: {height: [6, 7.5]}\n"} { // one case, and a schedule
		run := func(text string) string { return runText(t, text, "", export.Formats{XLSX: true, HTML: true}) }
		pairs = append(pairs, [2]string{run(untabled + rest), run(untabled + rest + feet)})
	}
	for _, pair := range pairs {
		if got := summary(t, pair[0], pair[1], diff.Options{}); !strings.HasPrefix(got, "No differences") {
			t.Errorf("the same run in two notations: %s", got)
		}
	}

	const span = `15'-2 15/16"`
	for typed, want := range map[string]string{
		`15'-3"`: "LESS CONSERVATIVE", `15'-1"`: "Changed, but nothing",
		"15.3": "LESS CONSERVATIVE", "long": "NOT ALL CHECKED",
	} {
		edited := t.TempDir()
		must(0, os.CopyFS(edited, os.DirFS(inches)))
		must(0, retype(filepath.Join(edited, "s.xlsx"), span, typed))
		for _, old := range []string{decimal, inches} {
			if got := summary(t, old, edited, diff.Options{}); !strings.HasPrefix(got, want) {
				t.Errorf("%s over %s: %s", typed, span, got)
			}
		}
	}
}

// retype replaces the first cell of a workbook's tables that starts with a text.
func retype(path, text, typed string) error {
	book := must(excelize.OpenFile(path))
	for _, sheet := range book.GetSheetList() {
		if cells := must(book.SearchSheet(sheet, "^"+text, true)); cells != nil {
			if err := book.SetCellStr(sheet, cells[0], typed); err != nil {
				return err
			}
			return book.Save()
		}
	}
	return os.ErrNotExist
}
