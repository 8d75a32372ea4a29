package diff_test

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
)

func leastCost(t *testing.T, system units.System, formats export.Formats, set ...string) string {
	return run(t, "block-fence-least-cost", system, formats, append(set, "soil_class=[4]", "wind_speed=[115, 150]")...)
}

func TestChosenOptionsAreTheSameInSI(t *testing.T) {
	printed := export.Formats{XLSX: true, HTML: true}
	got := summary(t, leastCost(t, units.US, printed), leastCost(t, units.SI, printed), diff.Options{})
	wantAll(t, "printed", got, "No differences")
}

func TestChosenOptionsWithoutRunJSON(t *testing.T) {
	dir := altered(t, leastCost(t, units.US, export.Formats{CSV: true}), "run.json", "", "")
	wantAll(t, "the same", summary(t, dir, dir, diff.Options{}), "No differences")
	weaker := altered(t, dir, "tables/fences-c3.csv", "small,3,24", "small,2,24")
	wantAll(t, "an option", summary(t, dir, weaker, diff.Options{}), "NOT ALL CHECKED", "another bond_beams was chosen")
	weaker = altered(t, dir, "cases.csv", ",3,24,ok", ",2,24,ok")
	wantAll(t, "a case", summary(t, dir, weaker, diff.Options{}), "NOT ALL CHECKED", "but no result did")
}

func TestLimitsAndGivenSizesWithoutRunJSON(t *testing.T) {
	for _, name := range []string{"block-fence-least-cost", "block-fence-example"} {
		bare := func(system units.System) string {
			return altered(t, run(t, name, system, export.Formats{CSV: true}), "run.json", "", "")
		}
		wantAll(t, name, summary(t, bare(units.SI), bare(units.US), diff.Options{}), "No differences")
	}
}

func TestWithoutRunJSONASiteKeepsItsIdentityAndAGridDoesNot(t *testing.T) {
	const results = ",status,post_spacing_ft,governs\n"
	for _, c := range []struct{ heads, old, new, want string }{
		{"wind_speed_mph,bond_beams", "100,3,ok,10,x\n120,3,ok,9,x", "100,2,ok,11,x\n120,3,ok,9,x", "1 less conservative."},
		{"bond_beams,wind_speed_mph", "3,100,ok,10,x\n2,120,ok,9,x", "4,100,ok,11,x\n2,120,ok,9,x", "1 less conservative."},
		{"wind_speed_mph,bond_beams", "100,3,ok,10,x\n120,3,ok,9,x", "90,3,ok,11,x\n120,3,ok,9,x", "1 removed, 1 added."},
		{
			"wind_speed_mph,bond_beams", "100,2,ok,9,x\n100,3,ok,9,x\n120,2,ok,8,x\n120,3,ok,8,x",
			"100,2,ok,9,x\n100,4,ok,10,x\n120,2,ok,8,x\n120,4,ok,9,x", "2 removed, 2 added.",
		},
	} {
		wantAll(t, c.new, summary(t, save(t, c.heads+results+c.old), save(t, c.heads+results+c.new), diff.Options{}), c.want)
	}
}

// A table that is passed off as one for a harsher site has no changed cell.
func TestAnEditedCaptionFails(t *testing.T) {
	const name = "block-fence-least-cost"
	dir := leastCost(t, units.US, export.Formats{CSV: true, XLSX: true, HTML: true})
	old, edited := save(t, "")+".xlsx", save(t, "")+".xlsx"
	f := must(excelize.OpenFile(filepath.Join(dir, name+".xlsx")))
	caption := strings.Replace(must(f.GetCellValue("Table C3", "A2")), "Exposure: B", "Exposure: D", 1)
	if err := errors.Join(f.SaveAs(old), f.SetCellStr("Table C3", "A2", caption), f.SaveAs(edited), f.Close()); err != nil {
		t.Fatal(err)
	}
	wantAll(t, "a workbook", summary(t, old, edited, diff.Options{}), "the caption's Exposure went from B to D")
}

func TestARenamedTableIsNotCheckedWithoutRunJSON(t *testing.T) {
	bare := func(text string) string {
		return altered(t, runText(t, text, "", export.Formats{CSV: true}), "run.json", "", "")
	}
	got := summary(t, bare(smallRun), bare(strings.Replace(smallRun, "name: t", "name: u", 1)), diff.Options{})
	wantAll(t, "renamed", got, "NOT ALL CHECKED", "some tables are gone and others are new")
}

func revisionReport(t *testing.T, a, b string) string {
	var page strings.Builder
	if err := must(diff.Compare(t.Context(), a, b, diff.Options{Models: models.All()})).WriteHTML(&page); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

func TestTheRevisionReportReadsLikeTheCatalog(t *testing.T) {
	csv := export.Formats{CSV: true}
	page := revisionReport(t, leastCost(t, units.SI, csv), leastCost(t, units.SI, csv, "bond_beams=[3, 4]"))
	wantAll(t, "heads", page, ">Post size<", ">Panel<", ">Wind speed<", ">185.075 km/h<", ">Exposure: B<")
	if n := strings.Count(page, "another bond_beams was chosen"); n != 1 {
		t.Errorf("the other choice is named %d times", n)
	}
	const cases = "load_lb,status,embedment_ft,utilization,governs\n"
	page = revisionReport(t, save(t, cases+"500,ok,6,0.9,x\n900,ok,7,0.9,x"), save(t, cases+"500,ok,5,0.9,x\n900,ok,7,0.8,x"))
	wantAll(t, "a case that would look the same", page, "Not listed: 1 less urgent case")
	const site = "Mark,soil_class,status,embedment_ft,governs\nP1,"
	wantAll(t, "a site", revisionReport(t, save(t, site+"5,ok,6,x"), save(t, site+"4,ok,5,x")), "clay → Class 4")
}

func TestOnlyWhatChangedInAnAssumptionIsQuoted(t *testing.T) {
	dir := run(t, "block-fence-example", units.US, export.Formats{CSV: true})
	moved := altered(t, dir, "cases.csv", ",ok,", ",fails,")
	for _, c := range []struct{ was, is, want string }{
		{"deflection; ", "", "Cause: the model now lists as not checked: deflection\n"},
		{"deflection; ", "deflection; frost; ", "Cause: the model no longer lists as not checked: frost\n"},
		{"soil is drained", "soil is wet", `from "… retained soil is wet, and has no …" to "… retained soil is drained, and has no …"`},
	} {
		got := summary(t, altered(t, moved, "run.json", c.was, c.is), dir, diff.Options{})
		if wantAll(t, c.was, got, c.want); strings.Contains(got, "bar laps") || strings.Contains(got, "leveling pad, and") {
			t.Errorf("a whole assumption is quoted in:\n%s", got)
		}
	}
}
