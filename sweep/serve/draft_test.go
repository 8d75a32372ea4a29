package serve

import (
	"net/http"
	"strings"
	"testing"

	"github.com/designtab/designtab/specs"
)

func TestEveryBundledSpecOpensWithAPreview(t *testing.T) {
	c := start(t)
	for _, name := range specs.Names() {
		page := c.expect(c.get(c.open("bundled", name)+"?_results"), http.StatusOK, `class="preview"`)
		if strings.Contains(page.body, `<ul class="problems"`) {
			t.Errorf("%s has a problem", name)
		}
	}
}

func TestSavingChangesOnlyWhatWasEdited(t *testing.T) {
	const before = `# Our posts.
version: 1
model: pole-footing
paper: a4               # the form has no field for this

set:
  load_height: 6        # to the top rail
  diameter: 2
  soil_class: 4

grid:
  load: [500, 900]      # from the wind study

tables:
  - name: depths
    value: embedment
    rows: [load]
`
	c := start(t)
	c.write("specs/posts.yaml", before)
	draft := c.open("file", "specs/posts.yaml")
	c.edit(draft, "input/load_height", "")
	c.edit(draft, "input/load_height", "7", "input/load", "400 to 800 by 200, 1 kip")
	c.expect(c.edit(draft, "input/diameter", "0.5, 0.6", "_typed", "si"), http.StatusOK, "8 cases: 8 ok")
	c.expect(c.post(draft+"/save", ""), http.StatusOK, "designtab run specs/posts.yaml")
	want := strings.NewReplacer(
		"load_height: 6", "load_height: 7", "  diameter: 2\n", "",
		"[500, 900]      # from the wind study",
		"[{from: 400, to: 800, step: 200}, 1 kip] # from the wind study\n  diameter: [0.5 m, 0.6 m]",
		"rows: [load]", "rows: [load]\n    columns: [diameter]",
	).Replace(before)
	if got := c.read("specs/posts.yaml"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestNoFileThatChangedOnDiskIsReplaced(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {load: [500]}\n")
	c.write("taken.yaml", "another's")
	draft := c.open("file", "s.yaml")
	c.edit(draft, "input/load", "700")
	c.write("s.yaml", "a colleague's edit")
	c.expect(c.post(draft+"/save", ""), http.StatusBadRequest, "has changed on disk")
	c.expect(c.post(draft+"/run", ""), http.StatusBadRequest, "has changed on disk")
	c.edit(draft, nameParameter, "taken")
	c.expect(c.post(draft+"/save", ""), http.StatusBadRequest, "in the folder already")
	c.expect(c.get(""), http.StatusOK, "Not saved yet")
	c.edit(draft, nameParameter, "mine")
	c.expect(c.post(draft+"/save", ""), http.StatusOK)
	if c.read("s.yaml") != "a colleague's edit" || c.read("taken.yaml") != "another's" || !strings.Contains(c.read("mine.yaml"), "[700]") {
		t.Error("a file was replaced, or the work was lost")
	}
}

func TestScheduleFromAListWithDoubtfulColumns(t *testing.T) {
	c := start(t)
	c.write("sites.csv", "an earlier list")
	draft := c.open("model", "pole-footing")
	c.post(draft+"/list?name=sites.csv", "Mark,Push (kN),Arm,Gate?\nA,2,1.8288,N\nB,900,2,Y\n")
	c.expect(c.get(draft), http.StatusOK, "2 to settle", "Is it “Lateral load”")
	page := c.edit(draft, "column/site/Push+%28kN%29", "load", "column/site/Arm", "load_height (m)", "column/site/Gate%3F", keepColumn,
		"input/diameter", "2", "input/soil_class", "4")
	c.expect(page, http.StatusOK, "2 cases: 1 ok")
	if strings.Contains(page.body, "to settle") || strings.Index(page.body, "case?at=1") > strings.Index(page.body, "case?at=0") {
		t.Error("a column is still doubtful, or the failure is not first")
	}
	c.expect(c.get(draft+"/case?at=0"), http.StatusOK, "load=2kn load_height=6 diameter=2 soil_class=4")
	c.expect(c.get(draft+"/case?at=2"), http.StatusBadRequest, "no longer has that case")
	c.post(draft+"/save", "")
	if c.read("sites.csv") != "an earlier list" || !strings.Contains(c.read("pole-footing-schedule.yaml"), "file: sites-2.csv") {
		t.Error("the list took the place of another")
	}

	c.post(draft+"/list?name=revised.csv", "Mark,Load,Arm\nA,500,2\n")
	c.expect(c.get(draft), http.StatusOK, "This list has no such column")
	c.expect(c.edit(draft, "column/site/Push+%28kN%29", ""), http.StatusOK, "1 case: 1 ok")
}

func TestMistakeOfASpecStandsBesideItsField(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {load: [500]}\n")
	for _, test := range [][3]string{
		{"input/diameter", "2, 900", "900 ft is outside"},
		{"input/load", "5 to 9", "The range has no step"},
		{"input/load", "1,5", `"1,5"`},
		{"text/derive/cost", "3 * concrete", "write concrete_cy"},
	} {
		page := c.edit(c.open("file", "s.yaml"), test[0], test[1])
		_, problem, _ := strings.Cut(page.text(), `id="about/`+test[0]+`"><p class="problem">`)
		if problem, _, _ = strings.Cut(problem, "</p>"); !strings.Contains(problem, test[2]) {
			t.Errorf("%s = %s has the problem %q, want %q", test[0], test[1], problem, test[2])
		}
	}
}

func TestTablesFromOneDesign(t *testing.T) {
	c := start(t)
	page := c.expect(c.post(strings.Replace(onePost, "?", "/tables?", 1), ""), http.StatusOK)
	draft := strings.TrimPrefix(page.Request.URL.String(), c.Address())
	c.edit(draft, "input/load", "500, 900", "input/soil_class", "3", "input/soil_class", "4")
	c.expect(c.edit(draft, "names/tables/value", "embedment"), http.StatusOK, "4 cases", "rows: [load]", "columns: [soil_class]")
	c.expect(c.edit(draft, "place/0/load", "sheets"), http.StatusOK, "1 more table like this one")
	c.expect(c.edit(draft, "input/load", "500"), http.StatusOK, "2 cases")
}

func TestLargeGridIsPreviewedInPartWithTheSameCells(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {load: [500, 501], ignored_depth: [0]}\ntables: {name: t, value: embedment, rows: [load, ignored_depth]}\n")
	draft := c.open("file", "s.yaml")
	firstRow := func(page reply) string {
		_, rows, _ := strings.Cut(page.body, "<tbody>")
		row, _, _ := strings.Cut(rows, "</tr>")
		return row
	}
	want := firstRow(c.get(draft + "?_results"))
	page := c.expect(c.edit(draft, "input/load", "500 to 21000 by 1"), http.StatusOK, "20,501 cases", "only the first values")
	if got := firstRow(page); got != want || want == "" {
		t.Errorf("got the row %s, want %s", got, want)
	}
}

func TestRunIsApprovedAndComparedWith(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {load: [500, 900]}\n")
	draft := c.open("file", "s.yaml")
	c.expect(c.post(draft+"/approve", ""), http.StatusBadRequest, "no finished run")
	c.expect(c.finish(draft, "run"), http.StatusOK, "2 cases: 2 ok, in out/s", "No run has been approved")
	c.expect(c.finish(draft, "approve"), http.StatusOK, "now the golden one")
	if got := c.get(draft + "/out/cases.csv").body; got != c.read("golden/s/cases.csv") || got != c.get(draft+"/file/csv").body {
		t.Errorf("the run, the golden run and the download differ:\n%s", got)
	}
	if page := c.expect(c.finish(draft, "run"), http.StatusOK, "Against the golden run"); strings.Contains(page.body, "See the changes") {
		t.Error("the same run differs from its golden one")
	}
	if page := c.edit(draft, "input/soil_class", "3"); strings.Contains(page.body, "Against the golden run") {
		t.Error("the verdict on an earlier spec is still shown")
	}
	c.expect(c.finish(draft, "run"), http.StatusOK, "LESS CONSERVATIVE")
	c.expect(c.get(draft+"/changes?_view"), http.StatusOK, "Embedment")
}

func TestCanceledRunWritesNothing(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {load: {from: 1, to: 9000, step: 1}, ignored_depth: {from: 0, to: 9, step: 0.001}}\n")
	draft := c.open("file", "s.yaml")
	c.expect(c.post(draft+"/run", ""), http.StatusOK)
	c.expect(c.get(draft+"/job"), http.StatusOK, "<progress", "Cancel")
	c.expect(c.post(draft+"/run", ""), http.StatusBadRequest, "a run is going on")
	c.expect(c.finish(draft, "cancel"), http.StatusOK, "canceled")
	if c.folder.exists("out/s/cases.csv") {
		t.Error("it left cases.csv")
	}
}

func TestRunNeverReplacesItsOwnList(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {site: {file: out/s/cases.csv}}\n")
	c.write("out/s/cases.csv", "Load\n500")
	c.expect(c.finish(c.open("file", "s.yaml"), "run"), http.StatusOK, "which this run would replace")
}

func TestEnvelopeAndTypesFromTheForm(t *testing.T) {
	c := start(t)
	c.write("s.yaml", `version: 1
model: pole-footing
set: {load_height: 6, diameter: 2}
grid: {load: [300, 500, 900], soil_class: [3, 5], ignored_depth: [0, 1]}
tables: [{name: t, value: embedment, rows: [load, ignored_depth], columns: [soil_class]}]
`)
	draft := c.open("file", "s.yaml")
	c.expect(c.edit(draft, "names/envelope/over", "soil_class"), http.StatusOK, "6 cases: 6 ok", "over: [soil_class]")
	c.expect(c.edit(draft, "bands/envelope/bands/load", "300 to 600"), http.StatusOK, "2 cases: 2 ok", "load: [[300, 600]]")
	c.expect(c.get(draft+"/case?at=0.0.0"), http.StatusOK, "load=600 load_height=6 diameter=2 soil_class=5")
	c.expect(c.edit(draft, "text/types/count", "1"), http.StatusOK, "Standard types</h3>", "least: concrete_cy")
	c.expect(c.get(draft+"/case?at=0.0.0"), http.StatusOK, "As-built check", ">ok<")

	c.edit(draft, "names/envelope/over", "", "bands/envelope/bands/load", "", "text/types/count", "")
	c.expect(c.get(draft), http.StatusOK, `<span class="state">Saved`)
}

func TestTitleFollowsTheAxesThatMakeSeparateTables(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+`grid: {load: [500, 900], ignored_depth: [0, 1]}
tables: [{name: t, title: "Depth, load {load}, soft to {ignored_depth}", value: embedment, sheets: [load, ignored_depth]}]`)
	draft := c.open("file", "s.yaml")
	c.expect(c.edit(draft, "place/0/load", "rows"), http.StatusOK, "<h3>Depth, soft to 0")
	c.expect(c.edit(draft, "place/0/load", "sheets"), http.StatusOK, "<h3>Depth, load 500")
}

func TestLongScheduleShowsNoTotalOfAPart(t *testing.T) {
	c := start(t)
	c.write("s.yaml", `version: 1
model: anchor-block
set: {series: DIPS, size: 12, dr: 11, zone: cold, soil: medium}
grid: {site: {file: sites.csv}}
schedule: {columns: [depth, block_size, concrete], totals: [concrete]}
`)
	draft := c.open("file", "s.yaml")
	for rows, hasTotal := range map[int]bool{2: true, scheduleRows + 1: false} {
		c.write("sites.csv", "Depth\n"+strings.Repeat("7\n", rows))
		page := c.expect(c.get(draft+"?_results"), http.StatusOK, "s-package.dxf", ">Open<")
		if strings.Contains(page.body, ">Total<") != hasTotal || strings.Contains(page.body, "401-501") == hasTotal {
			t.Errorf("with %d rows the total, or the package's parts, are wrongly shown or left out", rows)
		}
	}
}
