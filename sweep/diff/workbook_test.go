package diff_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
)

// wideTable goes across several pages, so its heads are cut and its notes stand beside the labels.
const wideTable = `version: 1
model: pole-footing
set: {soil_class: 4, diameter: 2}
grid: {load: {from: 100, to: 4000, step: 100}, load_height: [4, 6]}
tables: {name: wide, value: embedment, rows: load_height, columns: load}
`

func editedBook(t *testing.T, dir string, edit func(*excelize.File) error) string {
	t.Helper()
	book, path := must(excelize.OpenFile(filepath.Join(dir, "s.xlsx"))), filepath.Join(t.TempDir(), "s.xlsx")
	must(0, edit(book))
	must(0, book.SaveAs(path))
	return path
}

func TestEditOnALaterPageOfAWideTable(t *testing.T) {
	dir := runText(t, wideTable, "", export.Formats{XLSX: true})
	for value, want := range map[float64]string{1: "LESS CONSERVATIVE", 30: "Changed, but nothing is less"} {
		edited := editedBook(t, dir, func(f *excelize.File) error {
			return f.SetCellValue("wide", fmt.Sprint("AO", must(f.GetPanes("wide")).YSplit+1), value)
		})
		if got := summary(t, filepath.Join(dir, "s.xlsx"), edited, diff.Options{}); !strings.HasPrefix(got, want) {
			t.Errorf("an embedment of %v ft: %s", value, got)
		}
	}
}

func TestWorkbookOfCasesAloneIsLikeTheirCSV(t *testing.T) {
	dir := runText(t, wideTable, "", export.Formats{CSV: true, XLSX: true})
	alone := editedBook(t, dir, func(f *excelize.File) error {
		for _, sheet := range f.GetSheetList() {
			if sheet != "Cases" {
				must(0, f.DeleteSheet(sheet))
			}
		}
		return f.SetSheetName("Cases", "Mine")
	})
	if got := summary(t, alone, dir, diff.Options{}); !strings.HasPrefix(got, "No differences") {
		t.Error(got)
	}
}
