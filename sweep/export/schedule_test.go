package export_test

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

const blocksJob = `version: 1
model: anchor-block
set: {series: DIPS, zone: cold, soil: dense, dr: 11, bar: 6}
grid: {site: {file: sites.csv}}
derive: {price: 777 * concrete_cy}
`

var blocksSites = map[string][]byte{"sites.csv": []byte(`Station,size,outside_diameter,depth,water_table,Bid,Remark
1+00,12,,6,,"$1,000",tie-in
2+00,,315 mm,6,3,$250.50,
3+00,24,,3.5,,,too shallow
4+00,12,,6,,$5,as the first
`)}

// scheduleOf returns the heads and rows of a spec's schedule in the workbook, with bars between their cells, and the book.
func scheduleOf(t *testing.T, s *spec.Spec) (lines []string, b book) {
	b = book{File: must(excelize.OpenReader(strings.NewReader(run(t, s, export.Options{})["s/s.xlsx"])))}
	for _, row := range must(b.GetRows("Schedule"))[must(b.GetPanes("Schedule")).YSplit-1:] {
		if row == nil {
			break
		}
		lines = append(lines, strings.Join(row, "|"))
	}
	return lines, b
}

func TestUsualScheduleSaysWhatToBuild(t *testing.T) {
	lines, b := scheduleOf(t, parsed(blocksJob, blocksSites))
	says(t, "the heads", lines[0], "Station|Pipe size|", "|Block size (ft)|Thickness (in.)|", "|Bars each way|", "|Bar size|",
		"|Concrete (yd³)|", "!Block width", "!Vertical bars")
	says(t, "a nominal pipe", lines[1], "|DIPS|", "|#6|")
	says(t, "a metric pipe", lines[2], "|315 mm|", "!12.4", "!DIPS")
	if page := must(b.GetPageLayout("Schedule")); page.FitToWidth == nil || *page.FitToWidth != 1 {
		t.Error("the schedule is not one page wide")
	}
	says(t, "its sheet", sheets(t, parsed(blocksJob, blocksSites, "Station=2+00"))["text"], "outside diameter 315 mm", "!DIPS pipe")
}

func TestScheduleChoosesColumnsAndTotals(t *testing.T) {
	s := parsed(blocksJob+"schedule: {columns: [Station, bar, thickness, Remark, concrete, Bid], totals: [concrete_cy, Bid]}", blocksSites)
	lines, b := scheduleOf(t, s)
	if want := "Station|Bar size|Thickness (in.)|Remark|Concrete (yd³)|Bid"; lines[0] != want {
		t.Errorf("the heads are %s", lines[0])
	}
	sum := 0.0
	for _, line := range lines[1:5] {
		concrete, _ := strconv.ParseFloat(strings.Split(line, "|")[4], 64)
		sum += concrete
	}
	total := fmt.Sprintf("%.2f", sum)
	says(t, "the totals", lines[5], "Total|", "|"+total, "|1,255.50")
	documents := sheets(t, s)
	documents["catalog"], documents["workbook"] = run(t, s, export.Options{})["s/s.html"], b.text("Schedule")
	for name, document := range documents {
		says(t, name, document, total, "This total leaves out 1 site without a design.", "Remark", "water 3 ft below the ground")
	}
}

func TestFaultyScheduleIsRefused(t *testing.T) {
	for schedule, want := range map[string]string{
		"{columns: [thicknes]}":                       `did you mean "thickness"`,
		"{columns: [concrete, concrete_cy]}":          "comes twice",
		"{columns: [Station], totals: [concrete]}":    "not among the columns",
		"{columns: [Remark], totals: [Remark]}":       `holds "tie-in"`,
		"{columns: [size, hooks], totals: [hooks]}":   "not a number",
		"{columns: [size, status], totals: [status]}": "not a number",
		"{totals: [concrete]}":                        "list its columns",
	} {
		_, err := spec.Parse(spec.Source{Path: "s.yaml", Text: []byte(blocksJob + "schedule: " + schedule), Lists: blocksSites}, models.All())
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "s.yaml:6:") {
			t.Errorf("%s: %v", schedule, err)
		}
	}
}

func TestPackageSharesSheetsAndHidesPrices(t *testing.T) {
	for format, text := range sheets(t, parsed(blocksJob, blocksSites)) {
		text = html.UnescapeString(text)
		front, _, _ := strings.Cut(text, "Governing checks")
		says(t, "the front as "+format, front, "Bars each way", "#6")
		says(t, format, text, "Station 1+00; Station 4+00", "tie-in", "!777", "!Price", "!price", "!1,000<", "!$")
		if n := strings.Count(text, "Summary of checks"); n != 3 {
			t.Errorf("%s: four sites with three sets of inputs have %d sheets", format, n)
		}
	}
	named := sheets(t, parsed(blocksJob+"schedule: {columns: [Station, price]}", blocksSites))["text"]
	says(t, "a schedule that names the price", named, "Price", "!777 *", "!$250")

	leastCost := must(specs.Source("block-fence-least-cost"))
	leastCost.Set = []string{"soil_class=4", "exposure=C", "panel=6 ft"}
	says(t, "a choice by price", sheets(t, must(spec.Parse(leastCost, models.All())))["text"], "Option chosen", "!cost_per_ft", "!Example cost", "!price 14")
}

func TestPackageLinksLeadSomewhereAndBack(t *testing.T) {
	page := sheets(t, parsed(blocksJob, blocksSites))["html"]
	says(t, "the package", page, `<a href="#sheet-1">4&#43;00</a>`, `href="#schedule"`, `href="#part-2-`, `href="#checks-2"`)
	for _, link := range regexp.MustCompile(`href="#([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if n := strings.Count(page, ` id="`+link[1]+`"`); n != 1 {
			t.Fatalf("%s leads to %d places", link[0], n)
		}
	}
}

func TestBlankColumnIsAConditionAndNoColumn(t *testing.T) {
	s := parsed(blocksJob, map[string][]byte{"sites.csv": []byte("Station,size,depth,water_table\n1+00,12,6,\n2+00,24,3.5,\n")})
	lines, b := scheduleOf(t, s)
	says(t, "the heads", lines[0], "!Water")
	says(t, "the workbook", b.text("Schedule"), "; water below the block;")
	cover, sheets, _ := strings.Cut(sheets(t, s)["text"], "Sheet 2 ·")
	says(t, "the cover", strings.Split(cover, "Schedule of")[0], "; water below the block;")
	says(t, "a sheet without a design", sheets, "Checked for:", "!Holds for:")
}
