//go:build render

package cli

import (
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/designtab/designtab/specs"
)

var (
	pageSize   = regexp.MustCompile(`height="([\d.]+)"`)
	wordBottom = regexp.MustCompile(`yMax="([\d.]+)"`)
)

// fills returns how far down each page of a PDF its text reaches, as a share of the room within the margins.
func fills(t *testing.T, path string) (shares []float64) {
	const top, bottom = 45, 42 // the margins, in points
	for _, page := range strings.Split(tool(t, "pdftotext", "-bbox", path, "-"), "<page ")[1:] {
		height, _ := strconv.ParseFloat(pageSize.FindStringSubmatch(page)[1], 64)
		lowest := 0.0
		for _, word := range wordBottom.FindAllStringSubmatch(page, -1) {
			if y, _ := strconv.ParseFloat(word[1], 64); y < height-bottom {
				lowest = max(lowest, y)
			}
		}
		shares = append(shares, (lowest-top)/(height-top-bottom))
	}
	return shares
}

// printCatalog prints a catalog on Letter or A4. It checks that no page but the last is half empty.
func (b browser) printCatalog(name, paper string) []string {
	b.Helper()
	b.open("out/"+name+"/"+name+".html", 1200)
	b.print(map[string]chromedp.PaperSize{"letter": chromedp.PaperLetter, "A4": chromedp.PaperA4}[paper])
	pages := printed(b.T, "page.pdf", paper)
	for i, fill := range fills(b.T, "page.pdf") {
		if fill < 0.5 && i < len(pages)-1 {
			b.Errorf("%s on %s: page %d is %.0f%% full", name, paper, i+1, 100*fill)
		}
	}
	return pages
}

func TestRenderPrintedCatalog(t *testing.T) {
	t.Chdir(t.TempDir())
	designtab(t, "init", "precast-fence-spans", "fence.yaml")
	text, _ := os.ReadFile("fence.yaml")
	write(t, "logo.svg", `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><text y="20">ACME</text></svg>`)
	write(t, "fence.yaml", string(text)+"producer: Example Precast\nlogo: logo.svg\nproject: {revision: B}\n")
	b := newBrowser(t)
	for _, c := range []struct{ paper, units, span, axis string }{
		{"letter", "us", `14'-6"`, "Post spacing (ft)"},
		{"A4", "si", "4.419", "Post spacing (m)"},
	} {
		designtab(t, "run", "fence.yaml", "--format", "html", "--units", c.units)
		pages := b.printCatalog("fence", c.paper)
		if len(pages) > 9 {
			t.Fatalf("on %s, a cover, six tables and the assumptions take %d pages", c.paper, len(pages))
		}
		pageHas(t, pages, 0, "ACME", "What the numbers measure", "Footing diameter",
			"Not checked: ", "How to use these tables")
		pageHas(t, pages, len(pages)-1, "Wind code: ASCE 7-22")
		if !strings.Contains(strings.Join(pages, " "), c.span) {
			t.Errorf("on %s no span is %s", c.paper, c.span)
		}
		for i := range pages {
			pageHas(t, pages, i, "Example Precast · Rev. B", "Precast concrete fence, longest", "licensed engineer")
		}
		for i, page := range pages {
			if strings.Contains(page, "Exposure: ") { // the title of a panel or a chart
				pageHas(t, pages, i, "Table P")
			}
			if strings.Contains(page, "Embedment (") {
				pageHas(t, pages, i, "Holds for: ", "SDS 0.2", "Built with: ")
			}
		}
		whole := strings.Join(pages, " ")
		pageHas(t, []string{whole}, 0, c.axis, "notes 1 to 3, and what is not checked")
		if strings.Count(whole, "Every shorter spacing, down to") != 1 || strings.Contains(whole, "Find the design") {
			t.Errorf("on %s a shared note does not stand once, or the selector is printed", c.paper)
		}
	}

	counts := map[string]int{
		"block-fence-example": 3, "block-fence-least-cost": 6, "hdpe-published": 12, "hdpe-schedule": 2,
	}
	for name, want := range counts {
		designtab(t, "run", name, "--format", "html")
		for _, paper := range []string{"letter", "A4"} {
			if pages := b.printCatalog(name, paper); len(pages) > want+1 {
				t.Errorf("%s takes %d pages of %s, where %d do", name, len(pages), paper, want)
			}
		}
	}
}

func TestRenderGuidesAreShort(t *testing.T) {
	t.Chdir(t.TempDir())
	b := newBrowser(t)
	for name, most := range map[string]int{"block-fence-guide": 8, "precast-fence-guide": 8, "hdpe-standard": 2} {
		designtab(t, "run", name, "--format", "html")
		for _, paper := range []string{"letter", "A4"} {
			if pages := b.printCatalog(name, paper); len(pages) > most {
				t.Errorf("%s takes %d pages of %s", name, len(pages), paper)
			}
		}
	}
}

func TestRenderTitleBlockKeepsItsBoxes(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "s.yaml", oddSites+"project: {name: North main replacement, client: Example Water District, revision: B, date: 2026-12-01}\n")
	designtab(t, "run", "s.yaml", "--format", "html")
	b := newBrowser(t)
	for _, width := range []int64{1200, 695, 375} {
		b.open("out/s/s.html", width)
		const narrowest = `Math.min(...[...document.querySelectorAll(".titleblock dd")].map((box) => box.offsetWidth))`
		if got := b.number(narrowest); got < 80 {
			t.Errorf("at a width of %d, a box is %v pixels wide", width, got)
		}
	}
}

func TestRenderTablesFitTheirPages(t *testing.T) {
	t.Chdir(t.TempDir())
	b := newBrowser(t)
	paper := emulation.SetEmulatedMediaParams{Media: "print"}
	if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, paper); err != nil {
		t.Fatal(err)
	}
	designtab(t, append([]string{"run", "--format", "html", "--units", "si"}, specs.Names()...)...)
	for _, name := range specs.Names() {
		const narrowest = 695 // pixels within the margins of A4
		b.open("out/"+name+"/"+name+".html", narrowest)
		const widest = `Math.max(0, ...[...document.querySelectorAll("table")].map((t) => t.offsetWidth))`
		if got := b.number(widest); got > narrowest {
			t.Errorf("%s: a table of %v pixels runs off the page", name, got)
		}
	}
}

func TestRenderPrintRepeatsTheHeads(t *testing.T) {
	t.Chdir(t.TempDir())
	designtab(t, "run", "hdpe-published", "--format", "html", "--set", "size=24", "--set", "series=IPS",
		"--set", "pressure=full", "--set", "depth={from: 4, to: 12, step: 0.125}")
	b := newBrowser(t)
	for _, paper := range []string{"letter", "A4"} {
		tablePages := 0
		for i, page := range b.printCatalog("hdpe-published", paper) {
			hasRows := strings.Contains(page, ".875 ")
			if hasRows {
				tablePages++
			}
			if hasRows && (strings.Count(page, "Cold") < 4 || !strings.Contains(page, "Pipe size: 24 in.") ||
				!strings.Contains(page, "Holds for: ")) {
				t.Errorf("page %d has rows without all their heads:\n%s", i+1, page)
			}
			if strings.Contains(page, "Medium dense, Warm") && !strings.Contains(page, "24 in. pipe") {
				t.Errorf("page %d has a chart without its table's title:\n%s", i+1, page)
			}
		}
		if tablePages < 2 {
			t.Errorf("the table is on %d pages", tablePages)
		}
	}
}
