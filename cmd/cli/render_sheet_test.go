//go:build render

package cli

import (
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

const threeSites = `version: 1
title: Anchor blocks of the north main
model: anchor-block
project: {name: North main "replacement", number: "2417", revision: B}
logo: logo.svg
paper: a4
set: {series: DIPS, zone: cold, soil: medium}
grid:
  station:
    1+00: {size: 8, dr: 11, depth: 5}
    6+40: {size: 12, dr: 11, depth: 7, water_table: 3}
    9+10: {size: 24, dr: 11, depth: 3.5}
`

func writeThreeSites(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "main.yaml", threeSites)
	write(t, "logo.svg", `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><text y="20">ACME</text></svg>`)
}

var blanks = regexp.MustCompile(`\s+`)

// printed returns the pages of a PDF with their spaces evened out, having checked their paper and their numbers.
func printed(t *testing.T, path, paper string) []string {
	t.Helper()
	if info := tool(t, "pdfinfo", path); !strings.Contains(info, "("+paper+")") {
		t.Errorf("%s is not on %s:\n%s", path, paper, info)
	}
	pages := pdfPages(t, path)
	for i := range pages {
		pages[i] = strings.TrimSpace(blanks.ReplaceAllString(pages[i], " "))
		pageHas(t, pages, i, fmt.Sprintf("Page %d of %d", i+1, len(pages)))
	}
	return pages
}

func pageHas(t *testing.T, pages []string, i int, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(pages[i], want) {
			t.Errorf("page %d lacks %q:\n%s", i+1, want, pages[i])
		}
	}
}

func TestRenderSheetsAsPDF(t *testing.T) {
	writeThreeSites(t)
	for paper, flags := range map[string]string{"letter": "--paper letter", "A4": "--units si"} {
		designtab(t, strings.Fields("explain main.yaml station=6+40 --output sheet.pdf "+flags)...)
		pages := printed(t, "sheet.pdf", paper)
		if len(pages) < 4 || len(pages) > 5 {
			t.Fatalf("%s: an anchor block takes %d pages", paper, len(pages))
		}
		for i := range pages {
			pageHas(t, pages, i, `North main "replacement" · No. 2417 · Rev. B Station 6+40`, "licensed engineer")
		}
		pageHas(t, pages, 0, "ACME", "Prepared by", "Passive face", "Summary of checks", "One-way shear", "Not checked:")
		pageHas(t, pages, 1, "Detail and bar list", "Cut length")
		pageHas(t, pages, len(pages)-1, "Inputs left at their defaults")
	}

	// The longest summary of checks still fits on page one.
	designtab(t, strings.Fields("explain precast-fence wind_code=asce7-22 wind_speed=115 exposure=C sds=0.2 "+
		"seismic_category=B soil_class=4 height=8 --output fence.pdf")...)
	pages := printed(t, "fence.pdf", "letter")
	if pageHas(t, pages, 0, "Vertical soil bearing", "Not checked:"); len(pages) > 8 {
		t.Errorf("a precast fence takes %d pages", len(pages))
	}
}

func TestRenderPackageAsPDF(t *testing.T) {
	writeThreeSites(t)
	designtab(t, "explain", "main.yaml", "--all", "--output", "package.pdf")
	pages := printed(t, "package.pdf", "A4")
	pageHas(t, pages, 0, "Calculation package", "3 cases: 2 ok, 1 no-solution", "3 Station 9+10 no-solution", "#5")
	at := slices.IndexFunc(pages, func(page string) bool { return strings.Contains(page, "Summary of checks") })
	outline := tool(t, "pdftohtml", "-xml", "-stdout", "-i", "package.pdf")
	for i, station := range []string{"1+00", "6+40", "9+10"} {
		head, first := fmt.Sprintf("Rev. B Sheet %d · Station %s", i+1, station), at
		if bookmark := fmt.Sprintf(`<item page="%d">Sheet %d · Station %s<`, at+1, i+1, station); !strings.Contains(outline, bookmark) {
			t.Errorf("there is no bookmark %s", bookmark)
		}
		for at < len(pages) && strings.Contains(pages[at], head) {
			at++
		}
		if n := at - first; n < 3 || n > 5 {
			t.Errorf("%d pages from page %d on have the head %q", n, first+1, head)
		}
	}
	if at != len(pages) {
		t.Errorf("page %d of %d belongs to no sheet", at+1, len(pages))
	}
}

func TestRenderCatalogAndRevisionAsPDF(t *testing.T) {
	writeThreeSites(t)
	designtab(t, "run", "main.yaml", "--format", "csv,pdf", "--shard", "1/1")
	designtab(t, "merge", "out/main")
	if text := strings.Join(printed(t, "out/main/main.pdf", "A4"), " "); !strings.Contains(text, "9+10") {
		t.Errorf("the catalog lacks its schedule:\n%s", text)
	}
	designtab(t, "run", "main.yaml", "--format", "csv", "--set", "unit_weight=135", "--out", "new")
	args := strings.Fields("diff out new --output changes.pdf")
	if code := program.execute(t.Context(), args, io.Discard, os.Stderr); code != exitDiffers {
		t.Fatalf("the diff exits with %d", code)
	}
	pageHas(t, printed(t, "changes.pdf", "letter"), 0, "LESS CONSERVATIVE", "unit_weight")
}

// faults lists the formulas that are wider than their column, and the labels of a sketch that collide or are cut off.
const faults = `(() => {
	const box = e => e.getBoundingClientRect(), found = [];
	const outside = (a, b) => a.left < b.left - 1 || a.right > b.right + 1;
	for (const e of document.querySelectorAll(".equation math, .result"))
		if (outside(box(e), box(e.closest(".step")))) found.push(e.textContent);
	for (const svg of document.querySelectorAll("figure svg")) {
		const texts = [...svg.querySelectorAll("text")], all = box(svg);
		texts.forEach((text, i) => {
			const a = box(text), meets = b => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
				Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
			if (outside(a, all) || a.top < all.top - 1 || a.bottom > all.bottom + 1 || texts.slice(0, i).map(box).some(meets))
				found.push(text.textContent);
		});
	}
	return found.join("; ");
})()`

func TestRenderSheetsFit(t *testing.T) {
	t.Chdir(t.TempDir())
	b := newBrowser(t)
	media := func(name string) {
		params := emulation.SetEmulatedMediaParams{Media: name}
		if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, params); err != nil {
			t.Fatal(err)
		}
	}
	for inputs, dimension := range map[string]string{
		"anchor-block series=DIPS size=24 dr=17 soil=dense zone=cold depth=7 basis=published": "Hb = 4.5 ft",
		"hdpe-schedule station=24+05 --units si":                                              "OD = 495.3 mm",
		"block-fence courses=12 wind_speed=80 exposure=B soil_class=5 embedment=9":            "de = 9 ft",
		"precast-fence-spans --all --cases 1":                                                 `H = 4'-0"`,
		"wall-fence-example basis=corrected --units si":                                       "Dfdn = 1.2192 m",
		"block-post-example courses=17 wind_speed=100 series=2":                               "Ps = 33.616 ft",
		"pole-footing load=1275 load_height=6 diameter=30in soil_class=5 ignored_depth=1":     "dign = 1 ft",
	} {
		designtab(t, strings.Fields("explain --output sheet.html "+inputs)...)
		media("screen")
		b.open("sheet.html", 375)
		if text := get(b, chromedp.TextContent(".sketches")); !strings.Contains(text, dimension) {
			t.Errorf("%s: the sketch lacks %s: %s", inputs, dimension, text)
		}
		if b.number("document.documentElement.scrollWidth") > 375 {
			t.Errorf("%s: the sheet is wider than a phone", inputs)
		}
		media("print")
		b.open("sheet.html", 695) // the pixels within the margins of A4
		if found := get(b, chromedp.Evaluate[string](faults)); found != "" {
			t.Errorf("%s: these do not fit: %s", inputs, found)
		}
		if widest := b.number(`Math.max(...[...document.querySelectorAll("table")].map(t => t.offsetWidth))`); widest > 695 {
			t.Errorf("%s: a table of %v pixels runs off the page", inputs, widest)
		}
	}
}
