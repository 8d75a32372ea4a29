//go:build render

package cli

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// Each sample gives its whole design, so that explain with the change is the check of that design.
var liveSamples = []struct {
	model, inputs, name string
	value               float64
	hasVerdict          bool
}{
	{"anchor-block", "series=DIPS size=12 dr=11 depth=6 soil=dense zone=cold block_size=5 thickness=30 restraints=8 bars=6", "block_size", 4.7, true},
	{"pole-footing", "load=800 load_height=6 diameter=2 soil_class=4 embedment=6", "load", 1100, true},
	{"pole-footing", "load=800 load_height=6 diameter=2 soil_class=4 embedment=6", "load", 9000, false},
	{"block-fence", liveWind + "courses=10 soil_class=4 panel_blocks=4 embedment=5", "wind_speed", 124, true},
	{"block-post", "courses=10 wind_speed=90 exposure=B tested_moment=40000 panel_blocks=5", "wind_speed", 97, true},
	{"precast-fence", liveWind + "height=6 soil_class=4 sds=0.4 post_spacing=8 footing_diameter=30 embedment=5", "height", 6.4, true},
	{"wall-fence", liveWind + "height=4 wall_courses=8 friction_angle=30 unit_weight=120 surcharge=0 post_offset=3 soil_class=4 " +
		"grid1_courses=2 grid1_strength=900 post_spacing=5 embedment=4", "friction_angle", 32, true},
}

const liveWind = "wind_code=asce7-22 wind_speed=115 exposure=C "

func openBook(t *testing.T, path string) *excelize.File {
	t.Helper()
	file, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// change types a value into a live workbook, and takes the stored results away, so that LibreOffice must find its own.
func change(t *testing.T, path, name string, value float64) {
	t.Helper()
	file := openBook(t, path)
	var err error
	for _, n := range file.GetDefinedName() {
		sheet, at, _ := strings.Cut(strings.ReplaceAll(n.RefersTo, "$", ""), "!")
		if n.Name == "in_"+name {
			err = file.SetCellValue(sheet, at, value)
		}
	}
	if err = errors.Join(err, file.UpdateLinkedValue(), file.Save()); err != nil {
		t.Fatal(err)
	}
}

// results returns the stored values of the verdict, the highest ratio and every ratio.
func results(t *testing.T, path string) map[string]string {
	t.Helper()
	file, values := openBook(t, path), map[string]string{}
	for _, n := range file.GetDefinedName() {
		if n.Name == "verdict" || n.Name == "utilization" || strings.HasPrefix(n.Name, "ratio_") {
			sheet, at, _ := strings.Cut(strings.ReplaceAll(n.RefersTo, "$", ""), "!")
			values[n.Name], _ = file.GetCellValue(sheet, at)
		}
	}
	return values
}

func sameResult(a, b string) bool {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	return a == b || (errX == nil && errY == nil && math.Abs(x-y) <= 1e-6*math.Abs(y)+1e-9)
}

func TestRenderLiveWorkbooks(t *testing.T) {
	t.Chdir(t.TempDir())
	var books []string
	for i, sample := range liveSamples {
		book, arguments := fmt.Sprint(i, ".xlsx"), append([]string{"explain", sample.model}, strings.Fields(sample.inputs)...)
		designtab(t, append(arguments, "--output", book)...)
		change(t, book, sample.name, sample.value)
		books = append(books, book)
		if sample.hasVerdict {
			arguments = slices.DeleteFunc(arguments, func(a string) bool { return strings.HasPrefix(a, sample.name+"=") })
			designtab(t, append(arguments, fmt.Sprint(sample.name, "=", sample.value), "--output", "program-"+book)...)
		}
	}
	profile := "-env:UserInstallation=file://" + t.TempDir()
	for _, format := range []string{"xlsx", "pdf"} {
		tool(t, "soffice", append([]string{profile, "--headless", "--convert-to", format, "--outdir", "saved"}, books...)...)
	}
	for i, sample := range liveSamples {
		got := results(t, "saved/"+books[i])
		if !sample.hasVerdict {
			if !strings.HasPrefix(got["verdict"], "Run the program again") {
				t.Errorf("%s: the verdict is %s", sample.model, got["verdict"])
			}
		} else if want := results(t, "program-"+books[i]); !maps.EqualFunc(got, want, sameResult) {
			t.Errorf("%s: LibreOffice gives\n%v, and the program\n%v", sample.model, got, want)
		}
		checkLivePages(t, sample.model, pdfPages(t, fmt.Sprint("saved/", i, ".pdf")))
	}
}

func checkLivePages(t *testing.T, model string, pages []string) {
	t.Helper()
	fault := regexp.MustCompile(`###|Err:\d+|#[A-Z/0]+[!?]|DIFFERS`)
	for i, page := range pages {
		if found := fault.FindString(page); found != "" || !strings.Contains(page, "licensed engineer") {
			t.Errorf("%s, page %d has %q, or lacks its footer", model, i+1, found)
		}
	}
}
