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

const released = "../../testdata/released-0b12119/"

// The runs that a released program stored still open whole, and every case and table of theirs finds its counterpart.
func TestReleasedRunsCompareInFull(t *testing.T) {
	for name, cases := range map[string]string{"sites": "3 cases", "twins": "6 cases", "linked": "16 cases", "chosen": "4 cases"} {
		old := released + "golden/" + name
		wantAll(t, name, summary(t, old, old, diff.Options{}), "No differences. "+cases)

		today := runFile(t, released+"golden-specs/"+name+".yaml", allFormats)
		pairs := [][2]string{{old, today}}
		if name != "twins" {
			book := runFile(t, released+"golden-specs/"+name+".yaml", export.Formats{XLSX: true})
			pairs = append(pairs, [2]string{old, book}, [2]string{filepath.Join(old, name+".xlsx"), filepath.Join(book, name+".xlsx")})
		}
		for _, pair := range pairs {
			got := summary(t, pair[0], pair[1], diff.Options{})
			headline, _, _ := strings.Cut(got, "\n")
			if !strings.Contains(headline, cases+" compared") || strings.Contains(headline, "removed") ||
				strings.Contains(got, "Tables removed") || strings.Contains(got, "Columns removed") {
				t.Errorf("%s is not compared in full:\n%s", pair[0], got)
			}
			// The fence's corrected method may be revised, and its cheapest option with it. The others' results stand.
			if name != "chosen" && !strings.HasPrefix(got, "No differences") && !strings.HasPrefix(got, safe) {
				t.Errorf("%s:\n%s", pair[0], got)
			}
		}
	}
}

func TestAnEditOfAReleasedRunIsFound(t *testing.T) {
	old := released + "golden/linked"
	book := filepath.Join(t.TempDir(), "linked.xlsx")
	row := readCSV(old + "/tables/blocks-11.csv")[1]
	wantAll(t, "a table", summary(t, old, altered(t, old, "tables/blocks-11.csv", row[0]+","+row[1], row[0]+",1.0"), diff.Options{}), unsafe)
	wantAll(t, "a catalog", summary(t, old, altered(t, old, "linked.html", ">"+row[1], ">1.0"), diff.Options{}), notChecked)
	f := must(excelize.OpenFile(old + "/linked.xlsx"))
	must(0, f.SetCellValue("blocks-11", fmt.Sprint("B", must(f.GetPanes("blocks-11")).YSplit+1), 1))
	must(0, f.SaveAs(book))
	wantAll(t, "a workbook", summary(t, old+"/linked.xlsx", book, diff.Options{}), unsafe)
}
