package diff_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

const (
	safe       = "Changed, but nothing is less conservative"
	unsafe     = "LESS CONSERVATIVE"
	notChecked = "NOT ALL CHECKED"
)

var (
	csvOnly    = export.Formats{CSV: true}
	allFormats = export.Formats{CSV: true, XLSX: true, HTML: true}
)

// runFile returns the folder of a run of a spec's file.
func runFile(t *testing.T, path string, formats export.Formats, set ...string) string {
	src := must(spec.Read(path))
	src.Set = set
	return must(export.Run(t.Context(), must(spec.Parse(src, models.All())), export.Options{Out: t.TempDir(), Formats: formats})).Dir
}

// asReleased removes from a run's run.json what the first releases did not record.
func asReleased(t *testing.T, dir string) string {
	text := string(must(os.ReadFile(filepath.Join(dir, "run.json"))))
	return altered(t, dir, "run.json", text, strings.NewReplacer(`"grid":`, `"g":`, `"values":`, `"v":`, `"catalog_sha256":`, `"c":`).Replace(text))
}

func TestEditsOfASpec(t *testing.T) {
	for dir, wants := range map[string][]string{
		"heading-ends-in-row":      {unsafe, "vine_row=B: embedment_ft 12.25 → 5.25"},
		"relaid-table":             {notChecked, "the layout changed", "rows [size] became [dr]"},
		"remark-as-mark":           {unsafe, "block_size_ft 5.0 → 4.5", "has both another name and other inputs"},
		"renamed-label":            {unsafe, `"Standard" is taken for "12 in"`},
		"harmless-renames/axis":    {safe, "Renamed: the column backfill is now fill"},
		"harmless-renames/heading": {safe, "Renamed: the column Station is now Sta."},
		"harmless-renames/option":  {safe, "Renamed: the option small is now standard"},
	} {
		for _, formats := range []export.Formats{csvOnly, allFormats} {
			a, b := runFile(t, "testdata/"+dir+"/old/t.yaml", formats), runFile(t, "testdata/"+dir+"/new/t.yaml", formats)
			wantAll(t, dir, summary(t, a, b, diff.Options{}), wants...)
			wantAll(t, dir+", released", summary(t, asReleased(t, a), b, diff.Options{}), wants...)
			wantAll(t, dir+", both released", summary(t, asReleased(t, a), asReleased(t, b), diff.Options{}), wants...)
		}
		book := export.Formats{XLSX: true}
		a, b := runFile(t, "testdata/"+dir+"/old/t.yaml", book), runFile(t, "testdata/"+dir+"/new/t.yaml", book)
		wantAll(t, dir+", workbooks", summary(t, a, b, diff.Options{}), wants[0])
	}
}

func TestCellsAreReadAsTheyShow(t *testing.T) {
	for _, c := range []struct{ dir, old, key, want string }{
		{"17-digit-mark", "old.xlsx", "", "Less conservative, 1 case:\n    Mark=4.6 "},
		{"formatted-station", "old.xlsx", "", "Less conservative, 1 case:\n    Station=13+25.50 "},
		{"blank-keys", "old.csv", "Mark", "No differences. 4 cases"},
		{"date-heading", "old.xlsx", "Mark", "No differences"},
		{"duration", "old.xlsx", "Mark", "No differences"},
		{"rows-above-wider-header", "old.csv", "mark", `Not checked: the rows above the header differ, as in "P1, 3"`},
	} {
		opt := diff.Options{}
		if c.key != "" {
			opt.Keys = []string{c.key}
		}
		wantAll(t, c.dir, summary(t, "testdata/"+c.dir+"/"+c.old, "testdata/"+c.dir+"/new.csv", opt), c.want)
	}
	own := runFile(t, "testdata/17-digit-resaved/blocks.yaml", allFormats, "basis=corrected")
	r := must(diff.Compare(t.Context(), "testdata/17-digit-resaved/resaved.xlsx", own+"/blocks.xlsx", diff.Options{Models: models.All()}))
	if r.Unsafe() || r.Err() != nil {
		t.Errorf("a workbook that was saved with 17 digits: %s", r.Headline())
	}
}

func TestANumberFormatThatAddsDigitsIsSeen(t *testing.T) {
	const fence = "version: 1\nmodel: block-fence\nset: {exposure: C, soil_class: 4, courses: 9}\ngrid: {wind_speed: [100, 115]}\n" +
		"tables: {name: spans, value: post_spacing, rows: wind_speed}"
	dir := runText(t, fence, "", export.Formats{XLSX: true})
	for _, sheet := range []string{"spans", "Cases"} {
		edited := editedBook(t, dir, func(f *excelize.File) error {
			column, row := 2, must(f.GetPanes(sheet)).YSplit+1
			if sheet == "Cases" {
				column = 1 + slices.Index(must(f.GetRows(sheet))[0], "post_spacing_ft")
			}
			cell := must(excelize.CoordinatesToCellName(column, row))
			return f.SetCellStyle(sheet, cell, cell, must(f.NewStyle(&excelize.Style{CustomNumFmt: new(`"1"0.00`)})))
		})
		wantAll(t, sheet, summary(t, filepath.Join(dir, "s.xlsx"), edited, diff.Options{}), unsafe)
	}
}

func TestTheWholeDesignIsJudged(t *testing.T) {
	const path = "testdata/lighter-bar/spec.yaml"
	usual, lighter := runFile(t, path, allFormats), runFile(t, path, allFormats, "post_bar=4")
	wantAll(t, "a lighter bar", summary(t, usual, lighter, diff.Options{}), "16 less conservative", "post_bar 5 → 4")
	same := "version: 1\nmodel: block-fence\nset: {exposure: B, soil_class: 4, wind_speed: 90}\ngrid: {site: {file: list.csv}}"
	list := func(bar string) string { return runText(t, same, "Mark,courses,post_bar\nA,6,"+bar+"\nB,6,5", csvOnly) }
	wantAll(t, "in a list", summary(t, list("5"), list("4"), diff.Options{}), "1 less conservative", "post_bar 5 → 4")
	wantAll(t, "from its default", summary(t, list(""), list("4"), diff.Options{}), "1 less conservative")
	wantAll(t, "to its default", summary(t, list("5"), list(""), diff.Options{}), safe)
	wantAll(t, "into a list", summary(t, runText(t, same, "Mark,courses\nA,6\nB,6", csvOnly), list("4"), diff.Options{}), "1 less conservative")
	lightest := list("4")
	wantAll(t, "a heavier bar", summary(t, lightest, list("5"), diff.Options{}), ".yaml --issued "+lightest)
}

func TestWhatIsLostAndGained(t *testing.T) {
	const pole = "version: 1\nmodel: pole-footing\nset: {diameter: 2, soil_class: 4}\n"
	const listed = pole + "grid: {site: {file: list.csv}, load_height: [6]}\ntables: {name: t, value: embedment, rows: site}"
	const grid = pole + "grid: {load: [500, 900, 1200], load_height: [4, 6]}\n"
	const table = grid + "tables: {name: t, value: embedment, rows: load, columns: load_height}"
	const sheets = grid + "tables: {name: t, value: embedment, rows: load, sheets: load_height}"
	const bands = grid + "tables: {name: t, value: embedment, rows: load, join: max, bands: {load: [[500, 900], [1000, 1200]]}}"
	const two, bare = "Mark,load\nP1,500\nP2,900\n", "load,duration_factor\n500,1\n900,1.2\n"
	for _, c := range []struct{ name, spec, list, was, is, want string }{
		{"another load", table, "", "1200", "100", safe},
		{"another height", table, "", "[4, 6]", "[3, 6]", safe},
		{"another sheet", sheets, "", "[4, 6]", "[3, 6]", safe},
		{"sheets become columns", sheets, "", "sheets:", "columns:", notChecked},
		{"columns become rows", table, "", "rows: load, columns: load_height", "rows: [load, load_height]", notChecked},
		{"columns are joined", table, "", "columns: load_height", "join: min", notChecked},
		{"other bands", bands, "", "[[500, 900], [1000, 1200]]", "[[500, 600], [700, 1200]]", notChecked},
		{"another table", table, "", "name: t, value: embedment, rows: load, columns: load_height", "name: u, value: embedment, rows: load, join: min", notChecked},
		{"a site goes", listed, two, "P2,900\n", "", safe},
		{"a site comes", listed, two, "P2", "P3,100\nP2", safe},
		{"a site is replaced", listed, two, "P2,900", "P3,1000", notChecked},
		{"a site is split", listed, two, "P2,900", "P2a,900\nP2b,100", safe},
		{"a site is split and lightened", listed, two, "P2,900", "P2a,800\nP2b,1000", notChecked},
		{"marks are traded", listed, two, "P1,500\nP2", "P2,500\nP1", unsafe},
		{"a mark is repeated and lightened", listed, two, "P2,900", "P2,100\nP2,1000\nP9,900", notChecked},
		{"a mark is repeated", listed, two, "P2,900", "P2,900\nP2,1000", safe},
		{"the marks go", listed, "Mark,load,duration_factor\nP1,500,1\nP2,900,1\n", "Mark,load,duration_factor\nP1,500,1\nP2,", "load,duration_factor\n500,1\n", safe},
		{"an unmarked site is harsher", listed, bare, "900", "1000", safe},
		{"an unmarked site is split", listed, bare, "900,1.2", "1000,1.2\n100,1.2", notChecked},
		{"a station stays while marks change", listed, "Mark,Station,load\nP1,1+00,500\nP2,2+00,900", "P1,1+00,500\nP2,2+00,900", "Q1,1+00,900\nQ2,2+00,500", unsafe},
		{"a remark changes", listed, "Mark,load,Remark\nP1,500,a\nP2,900,b", ",b", ",c", safe},
	} {
		for _, formats := range []export.Formats{allFormats, {XLSX: true}} {
			a := runText(t, c.spec, c.list, formats)
			b := runText(t, strings.Replace(c.spec, c.was, c.is, 1), strings.Replace(c.list, c.was, c.is, 1), formats)
			if got := summary(t, a, b, diff.Options{}); !strings.HasPrefix(got, c.want) {
				t.Errorf("%s, in %+v: want %s, got:\n%s", c.name, formats, c.want, got)
			}
		}
	}
}

func TestWithoutRunJSONAnEditedKeyFails(t *testing.T) {
	const head = "load_lb,load_height_ft,status,embedment_ft\n500,4,ok,4\n500,6,ok,5\n900,4,ok,6\n"
	wantAll(t, "one key", summary(t, save(t, head+"900,6,ok,7"), save(t, head+"950,6,ok,7"), diff.Options{}), notChecked)
}

func TestAnEditedCatalogIsNotChecked(t *testing.T) {
	dir := runText(t, smallRun, "", allFormats)
	edited := altered(t, dir, "s.html", "</table>", " </table>")
	wantAll(t, "new", summary(t, dir, edited, diff.Options{}), notChecked, "the new catalog, s.html, was changed")
	wantAll(t, "old", summary(t, edited, dir, diff.Options{}), notChecked, "the old catalog")
	wantAll(t, "line endings", summary(t, altered(t, dir, "s.html", "\n", "\r\n"), dir, diff.Options{}), "No differences")
	wantAll(t, "no hash", summary(t, asReleased(t, dir), asReleased(t, edited), diff.Options{}), notChecked, "s.html differs")
	wantAll(t, "an old one without a hash", summary(t, asReleased(t, edited), dir, diff.Options{}), "No differences")
	harsher := asReleased(t, runText(t, strings.Replace(smallRun, "load_height: 6", "load_height: 8", 1), "", allFormats))
	wantAll(t, "another spec", summary(t, asReleased(t, dir), harsher, diff.Options{}), safe, "No run.json has a hash of s.html")
}

func TestHiddenFilesAreNotTables(t *testing.T) {
	a, b := runText(t, smallRun, "", csvOnly), runText(t, smallRun, "", csvOnly)
	must(0, os.WriteFile(filepath.Join(a, "tables", "._t.csv"), []byte("\x00\x05\x16\x07"), 0o666))
	for _, within := range []string{".", "tables"} {
		wantAll(t, within, summary(t, filepath.Join(a, within), filepath.Join(b, within), diff.Options{}), "No differences")
	}
}

func TestTheVerdictDoesNotDependOnSize(t *testing.T) {
	const head = "size,depth_ft,status,block_size_ft\n8,4,ok,4.0\n"
	for _, c := range [][2]string{
		{"8,4,ok,5.0\n", "8,4,ok,5.0\n"}, {"8,4,ok,5.0\n", "8,4,ok,4.5\n"}, {"8,5,ok,5.0\n", "8,4,ok,5.0\n"},
		{"8,5,ok,#REF!\n", "8,5,ok,#REF!\n"}, {"8,5,ok,5.0\n", "8,5,ok,#REF!\n"}, {"8,x,ok,5.0\n", "8,x,ok,5.5\n"},
	} {
		a, b := save(t, head+c[0]), save(t, head+c[1])
		small, _ := everything(t, a, b, 0, 0)
		if large, _ := everything(t, a, b, 0, 8); large != small {
			t.Errorf("%q: the walk gives\n%s\nbut the join gives\n%s", c, large, small)
		}
	}
}

// A job is a spec with a list, linked names, an axis and two tables. Each word in capitals is a name that can change.
const (
	jobSpec = `version: 1
model: pole-footing
grid:
  SITE: {file: list.csv}
  HOLE: {NARROW: {diameter: 1.5}, WIDE: {diameter: 2.5}}
  load_height: [4, 8]
tables:
  - {name: DEPTHS, value: embedment, rows: SITE, columns: [HOLE, load_height]}
  - {name: BYHOLE, value: [embedment, concrete], sheets: HOLE, rows: SITE, columns: load_height}
`
	jobHeader = "MARK,load,soil_class,REMARK\n"
)

var jobNames = regexp.MustCompile(`[A-Z]{3,}\d?`)

// renamed gives each name in capitals its usual spelling, or with some chance a new one.
func renamed(texts []string, random *rand.Rand, chance float64) (spec, list string) {
	names := map[string]string{}
	for i, text := range texts {
		texts[i] = jobNames.ReplaceAllStringFunc(text, func(name string) string {
			if names[name] == "" {
				names[name] = strings.ToLower(name)
				if random.Float64() < chance {
					names[name] = fmt.Sprintf("n%d", 1000*len(names)+random.IntN(1000))
				}
			}
			return names[name]
		})
	}
	return texts[0], texts[1]
}

func TestRenamingPassesAndHidesNothing(t *testing.T) {
	lists := [][]string{
		{"POST1,500,5,NOTE1", "POST2,900,4,NOTE2", "POST3,1500,5,NOTE2"},
		{"POST1,500,5,NOTE1", "POST1,900,4,NOTE1", "POST3,1500,5,NOTE2"}, // a mark is repeated
		{"POST1,900,4,NOTE1", "POST1,900,4,NOTE1", "POST3,1500,5,NOTE2"}, // and a whole row
	}
	edits := [][2]string{
		{"1500,5", "1500,3"}, {"1500,5", "500,5"}, {"diameter: 1.5", "diameter: 2.5"}, {"diameter: 2.5", "diameter: 3"},
		{"grid:", "set: {isolated: true}\ngrid:"}, {"columns: [HOLE, load_height]", "columns: HOLE, join: min"},
	}
	layouts := [][2]string{
		{"", ""}, {"", ""}, {"sheets: HOLE", "panels: HOLE"}, {"rows: SITE, columns: load_height", "rows: load_height, columns: SITE"},
	}
	random := rand.New(rand.NewPCG(19, 1))
	for trial := range 36 {
		rows := slices.Clone(lists[trial%len(lists)])
		formats := []export.Formats{csvOnly, csvOnly, allFormats, {XLSX: true}}[random.IntN(4)]
		texts := func() []string { return []string{jobSpec, jobHeader + strings.Join(rows, "\n")} }
		run := func(texts []string, chance float64) string {
			spec, list := renamed(texts, random, chance)
			return runText(t, spec, list, formats)
		}
		old := run(texts(), 0)
		if random.IntN(3) == 0 {
			old = asReleased(t, old)
		}
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		harmless := run(texts(), 0.5)
		if got := summary(t, old, harmless, diff.Options{}); !strings.HasPrefix(got, safe) {
			t.Errorf("trial %d, %+v: renaming alone gives\n%.1200s", trial, formats, got)
		}

		edit, layout, edited := edits[random.IntN(len(edits))], layouts[random.IntN(len(layouts))], texts()
		for i := range edited {
			edited[i] = strings.Replace(strings.Replace(edited[i], edit[0], edit[1], 1), layout[0], layout[1], 1)
		}
		lighter := run(edited, 0.5)
		if formats.CSV && trial%2 == 0 { // or a table's file is edited
			table := must(filepath.Rel(harmless, must(filepath.Glob(harmless + "/tables/*"))[random.IntN(3)]))
			line := strings.Split(string(must(os.ReadFile(filepath.Join(harmless, table)))), "\n")[1+random.IntN(3)]
			lighter = altered(t, harmless, table, line, regexp.MustCompile(`,\d+\.\d\d,`).ReplaceAllString(line, ",0.01,"))
		}
		if r, err := diff.Compare(t.Context(), old, lighter, diff.Options{Models: models.All()}); err != nil || !r.Unsafe() {
			t.Errorf("trial %d, %+v: %q with %q passes (%v):\n%.1200s", trial, formats, edit, layout, err, summary(t, old, lighter, diff.Options{}))
		}
	}
}
