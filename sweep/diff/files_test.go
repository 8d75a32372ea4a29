package diff_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/blockfence"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
)

func wantAll(t *testing.T, name, got string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(got, want) {
			t.Errorf("%s: want %q in:\n%s", name, want, got)
		}
	}
}

func TestFilesAsPeopleKeepThem(t *testing.T) {
	for _, c := range []struct{ dir, old, new, key, sheet, want string }{
		{"dates", "old.xlsx", "new.csv", "Mark", "", "No differences"},
		{"dates", "old.xlsx", "mac.xlsx", "Mark", "", "No differences"},
		{"edited-table-sheet", "old.xlsx", "edited.xlsx", "", "", "Less conservative, 3 rows of edited.xlsx[footings]"},
		{"edited-table-sheet", "old.xlsx", "edited.xlsx", "", "footings", "embedment_ft 4.75 → 1"},
		{"edited-table-sheet", "old.xlsx", "edited.xlsx", "", "Cases", "No differences"},
		{"leading-zeros", "old.csv", "new.csv", "k", "", "k=a: tag 007 → 7\n    k=b: tag 12345678901 → 12345678902"},
		{"only-case", "old.csv", "new.csv", "", "", "Added, 1 case:\n    row 2"},
		{"renamed-column", "old.csv", "new.csv", "Mark", "", "Not checked: the column Depth is gone"},
		{"stray-cell", "old.csv", "new.csv", "k", "", `row 3, column D: "note" stands under no heading`},
		{"two-sheets", "old.xlsx", "old.xlsx", "k", "", "North, South; name one with --sheet"},
		{"two-sheets", "old.xlsx", "old.xlsx", "k", "south", "No differences. 1 case"},
		{"uncalculated-formula", "old.xlsx", "new.xlsx", "", "", "the formula has no stored value"},
	} {
		opt := diff.Options{Sheet: c.sheet}
		if c.key != "" {
			opt.Keys = []string{c.key}
		}
		wantAll(t, c.dir, summary(t, filepath.Join("testdata", c.dir, c.old), filepath.Join("testdata", c.dir, c.new), opt), c.want)
	}
}

func TestTagsAreTextAndDatesAreDates(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"3.1,1\n3.10,2", "3.10,2\n3.1,1", "No differences. 2 cases"},
		{"a,1\n3.1,2", "a,1\n3.10,2", "1 removed, 1 added"},
		{"a,1\n007,2", "a,1\n7,2", "1 removed, 1 added"},
		{"A,1\n4.0,2", "a,1.0\n4,2.00", "No differences"},
		{"a,12345678901234567890", "a,12345678901234567891", "NOT ALL CHECKED"},
		{"a,0.3", "a,0.30000000000000004", "No differences"},
		{"a,2025-03-14", "a,3/14/2025", "No differences"},
		{"14.03.2025,1", "2025-03-14 00:00:00,1", "No differences"},
		{"a,2025-03-14", "a,2025-03-15", "NOT ALL CHECKED"},
	} {
		wantAll(t, c.new, summary(t, save(t, "k,v\n"+c.old), save(t, "k,v\n"+c.new), diff.Options{Keys: []string{"k"}}), c.want)
	}
	cyrillic := summary(t, save(t, "k,v\n\xe0,1"), save(t, "k,v\nа,1"), diff.Options{Keys: []string{"k"}, Encoding: "windows-1251"})
	wantAll(t, "--encoding", cyrillic, "No differences")
}

func TestASchedulesRowsKeepTheirIdentity(t *testing.T) {
	const text = "version: 1\nmodel: pole-footing\nset: {diameter: 2, load_height: 6}\ngrid: {site: {file: list.csv}}\n"
	const marked, bare = "Mark,load,soil_class\n", "load,soil_class,duration_factor\n"
	const soil, one = "Cause: the input soil_class changed in 1 case", "1 less conservative.\n"
	for _, c := range []struct {
		name, old, new string
		wants          []string
	}{
		{"unique marks", marked + "P1,500,5\nP2,600,4", marked + "P1,500,3\nP2,600,4", []string{one, soil, "Mark=P1"}},
		{"a repeated mark", marked + "P1,500,5\nP1,700,4\nP2,600,4", marked + "P1,700,4\nP1,500,3\nP2,600,4", []string{one, soil}},
		{"a mark repeated anew", marked + "P1,500,5\nP2,600,4", marked + "P1,500,3\nP2,900,4\nP2,600,4",
			[]string{"1 less conservative, 1 added.", soil, "Mark=P2 load_lb=900"}},
		{"a row above twins", marked + "P1,900,4\nP1,900,4\nP2,600,4", marked + "P0,100,4\nP1,900,4\nP1,900,4\nP2,600,4",
			[]string{"3 cases compared: 1 added."}},
		{"one twin changed", marked + "P1,900,5\nP1,900,5", marked + "P1,900,3\nP1,900,5", []string{one, soil}},
		{"no marks", bare + "500,5,1\n600,4,1.2", bare + "500,3,1\n600,4,1.2", []string{one, soil}},
	} {
		for _, extra := range []string{"", "tables: [{name: t, value: embedment, rows: site}]"} {
			all := export.Formats{CSV: true, XLSX: true, HTML: true}
			a, b := runText(t, text+extra, c.old, all), runText(t, text+extra, c.new, all)
			wantAll(t, c.name, summary(t, a, b, diff.Options{}), c.wants...)
			if strings.HasPrefix(c.old, marked) {
				loose := func(dir string) string { return save(t, string(must(os.ReadFile(filepath.Join(dir, "cases.csv"))))) }
				wantAll(t, c.name+", loose", summary(t, loose(a), loose(b), diff.Options{}), c.wants...)
			}
		}
	}
}

func TestAListTimesAnAxisKeepsTheAxisApart(t *testing.T) {
	const text = "version: 1\nmodel: pole-footing\nset: {diameter: 2}\ngrid: {site: {file: list.csv}, load_height: "
	const list = "Mark,load,soil_class\nP1,500,5\nP1,700,4\nP2,600,4"
	a, b := runText(t, text+"[4, 8]}", list, export.Formats{CSV: true}), runText(t, text+"[4, 6]}", list, export.Formats{CSV: true})
	wantAll(t, "another height", summary(t, a, b, diff.Options{}), "3 cases compared: 3 removed, 3 added.")
}

// altered returns a copy of a run in which a text of one file is replaced, or the file is removed if there is none.
func altered(t *testing.T, dir, name, was, is string) string {
	t.Helper()
	copied := filepath.Join(t.TempDir(), filepath.Base(dir))
	path, text := filepath.Join(copied, name), string(must(os.ReadFile(filepath.Join(dir, name))))
	err := errors.Join(os.CopyFS(copied, os.DirFS(dir)), os.Remove(path))
	if !strings.Contains(text, was) {
		t.Fatalf("%s has no %q", name, was)
	}
	if was != "" && err == nil {
		err = os.WriteFile(path, []byte(strings.ReplaceAll(text, was, is)), 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
	return copied
}

const smallRun = `version: 1
model: pole-footing
set: {diameter: 2, load_height: 6, soil_class: 4}
grid: {load: [500, 900]}
tables: [{name: t, value: embedment, rows: load}]
`

func TestWhatIsLostFails(t *testing.T) {
	dir := runText(t, smallRun, "", export.Formats{CSV: true, XLSX: true})
	lines := strings.Split(string(must(os.ReadFile(filepath.Join(dir, "cases.csv")))), "\n")
	for _, c := range []struct{ name, was, is, want string }{
		{"cases.csv", "", "", "Not checked: cases.csv is missing from"},
		{"tables/t.csv", "", "", "Not checked: tables/t.csv is missing from"},
		{"cases.csv", lines[2], "", "Not checked: run.json lists 2 cases, but the file has 1"},
		{"cases.csv", "\n500,", "\n800,", "Not checked: some rows or columns have other keys"},
		{"tables/t.csv", "\n500,", "\n800,", "Not checked: in t.csv, some rows or columns have other keys"},
		{"tables/t.csv", "\n500,", "\n2000,1.0,\n500,", "Not checked: in t.csv, some rows or columns are new"},
		{"tables/t.csv", "embedment_ft", "depth", "Not checked: in t.csv, the column embedment_ft is gone"},
	} {
		wantAll(t, c.name, summary(t, dir, altered(t, dir, c.name, c.was, c.is), diff.Options{}), "NOT ALL CHECKED", c.want)
	}
}

func TestRunJSONSaysWhatAColumnMeans(t *testing.T) {
	old := runText(t, smallRun, "", export.Formats{CSV: true})
	judge := func(a, b string, known engine.Models) string {
		return must(diff.Compare(t.Context(), a, b, diff.Options{Models: known})).Headline()
	}
	lighter := runText(t, strings.Replace(smallRun, "load_height: 6", "load_height: 3", 1), "", export.Formats{CSV: true})
	wantAll(t, "without the model", judge(old, lighter, nil), "2 less conservative")
	wantAll(t, "without the model", judge(lighter, old, nil), "2 more conservative")
	wantAll(t, "a side that is turned", judge(old, altered(t, lighter, "run.json", `"higher"`, `"lower"`), models.All()), "2 less conservative")

	// Columns that no model declares: one without a safe side, and a limit.
	const results = `"results": [{"name": "cost", "label": "Cost"}, {"name": "limit_load", "label": "Limit", "unit": "lb", "safe": "lower"},`
	with := func(cost, limit string) string {
		dir := altered(t, altered(t, old, "run.json", `"results": [`, results), "cases.csv", "status,", "status,cost,limit_load_lb,")
		return altered(t, dir, "cases.csv", ",ok,", ",ok,"+cost+","+limit+",")
	}
	wantAll(t, "added columns", judge(old, with("9", "950"), models.All()), "Changed, but nothing is less conservative")
	wantAll(t, "a cost", judge(with("9", "950"), with("7", "950"), models.All()), "nothing is less conservative", "2 neutral")
	wantAll(t, "a limit", judge(with("9", "950"), with("9", "990"), models.All()), "2 less conservative")
}

func TestCausesInTheProgram(t *testing.T) {
	dir := runText(t, smallRun, "", export.Formats{CSV: true})
	moved := altered(t, dir, "cases.csv", "lateral-bearing", "another")
	for _, c := range []struct{ was, is, want string }{
		{`"isolated": "false",`, "", "the input isolated is new, with the default false"},
		{`"isolated": "false"`, `"isolated": "true"`, "the default of isolated went from true to false"},
		{`"program_version": ""`, `"program_version": "v1"`, "the program's version went from v1 to none"},
		{`"assumptions": [`, `"assumptions": ["Dry soil.",`, `the model's method has dropped the assumption "Dry soil."`},
		{"{", "{", "the model's method changed or a file was edited"},
	} {
		wantAll(t, c.was, summary(t, altered(t, moved, "run.json", c.was, c.is), dir, diff.Options{}), c.want)
	}
}

func TestRevisionsOfTheMethodAreCauses(t *testing.T) {
	dir := run(t, "block-fence-example", units.US, export.Formats{CSV: true})
	moved := altered(t, dir, "cases.csv", ",ok,", ",fails,")
	revision := fmt.Sprintf(`"revision": %d`, len(blockfence.Model().Revisions))
	first, second := "the footing takes the post's whole shear", "each bond beam takes its tributary share"
	wantAll(t, "none", summary(t, altered(t, moved, "run.json", revision+",", ""), dir, diff.Options{}), first, second)
	older := altered(t, moved, "run.json", revision, `"revision": 1`)
	if got := summary(t, older, dir, diff.Options{}); strings.Contains(got, first) || !strings.Contains(got, second) {
		t.Errorf("want only the second revision in:\n%s", got)
	}
	wantAll(t, "reversed", summary(t, dir, older, diff.Options{}), "only the old run has this revision")
}

// A weaker post at the same spacing and depth must not pass as a change of cost.
func TestAnotherChosenOptionIsNotChecked(t *testing.T) {
	const text = `version: 1
model: block-fence
set: {wind_code: asce7-22, wind_speed: 95, exposure: B, courses: 6, post_spacing: 8, embedment: 6, footing_diameter: 30}
grid:
  soil_class: [4, 5]
  kind: {a: {post: small, price: 2}, b: {post: large, price: PRICE}}
derive: {cost: price}
choose: {over: [kind], least: cost}
tables: [{name: t, value: [post_spacing, post, cost], rows: [soil_class]}]
`
	at := func(price string) string {
		return runText(t, strings.Replace(text, "PRICE", price, 1), "", export.Formats{CSV: true, XLSX: true})
	}
	old := at("1")
	wantAll(t, "a price", summary(t, old, at("1.5"), diff.Options{}), "nothing is less conservative")
	other := at("3")
	for _, within := range []string{".", filepath.Base(old) + ".xlsx"} {
		got := summary(t, filepath.Join(old, within), filepath.Join(other, within), diff.Options{})
		wantAll(t, within, got, "another post was chosen in 2")
	}
}

// A workbook or a catalog that is read wrongly would differ from its twin, or hide a change that the CSV files show.
func TestPrintedTablesSayWhatTheirCSVSays(t *testing.T) {
	for _, name := range []string{"hdpe-summary", "block-fence-example", "pole-embedment", "wall-fence-posts", "precast-fence-example"} {
		book := func(system units.System) string { return run(t, name, system, export.Formats{XLSX: true, HTML: true}) }
		wantAll(t, name, summary(t, book(units.US), book(units.SI), diff.Options{}), "No differences")
	}
	all := export.Formats{CSV: true, XLSX: true, HTML: true}
	a, b := run(t, "hdpe-published", units.US, all, "size=18"), run(t, "hdpe-published", units.US, all, "size=18", "min_fs=1.7")
	for _, within := range []string{".", "hdpe-published.xlsx"} {
		got := summary(t, filepath.Join(a, within), filepath.Join(b, within), diff.Options{})
		wantAll(t, within, got, "Changed, but nothing is less conservative", "Tables changed: ")
	}
}

func TestAnotherSheetThatDiffersFails(t *testing.T) {
	book := func(other string) string {
		f, path := excelize.NewFile(), filepath.Join(t.TempDir(), "b.xlsx")
		must(f.NewSheet("Depths"))
		err := errors.Join(f.SetSheetRow("Sheet1", "A1", &[]string{"k", "v"}), f.SetSheetRow("Sheet1", "A2", &[]string{"a", "1"}),
			f.SetCellStr("Depths", "A1", other), f.SaveAs(path))
		if err != nil {
			t.Fatal(err)
		}
		return path
	}
	opt := diff.Options{Keys: []string{"k"}}
	wantAll(t, "the same", summary(t, book("6 ft"), book("6 ft"), opt), "No differences")
	wantAll(t, "edited", summary(t, book("6 ft"), book("4 ft"), opt), "Not checked: the sheet Depths differs")
}
