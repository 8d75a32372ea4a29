//go:build render

package cli

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	devtools "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

// A user works the local pages in Chromium. The test's current folder is the one that they serve.
type user struct {
	browser
	home, downloads string
}

func newUser(t *testing.T) user {
	dir := t.TempDir()
	t.Chdir(dir)
	u := user{home: startServing(t, dir), downloads: t.TempDir(), browser: newBrowser(t)}
	get(u.browser, chromedp.Steps(chromedp.EmulateViewport(1366, 768), chromedp.Navigate(u.home)))
	saving := devtools.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: u.downloads}
	if _, err := chromedp.CallBrowser(u.ctx, devtools.SetDownloadBehavior, saving); err != nil {
		t.Fatal(err)
	}
	return u
}

// do runs a script in the page.
func (u user) do(format string, args ...any) {
	u.Helper()
	get(u.browser, chromedp.Evaluate[bool]("{"+fmt.Sprintf(format, args...)+"}; true"))
}

// until waits for something to be so, through any change of page.
func (u user) until(what string, isSo func() bool) {
	u.Helper()
	for start := time.Now(); !isSo(); time.Sleep(20 * time.Millisecond) {
		if time.Since(start) > time.Minute {
			u.Fatalf("still waiting for %s on:\n%s", what, get(u.browser, chromedp.Evaluate[string]("document.body.innerText")))
		}
	}
}

func (u user) waitFor(condition string) {
	u.Helper()
	u.until(condition, func() bool {
		met, _ := chromedp.Run(u.ctx, chromedp.Evaluate[bool](
			`document.readyState == "complete" && !document.querySelector("[aria-busy=true]") && Boolean(`+condition+")"))
		return met
	})
}

// sees waits until the page is at rest, and shows a text.
func (u user) sees(text string) {
	u.Helper()
	u.waitFor(fmt.Sprintf("document.body.innerText.includes(%q)", text))
}

func (u user) clicks(selector string) {
	u.Helper()
	u.waitFor(fmt.Sprintf("document.querySelector(%q)", selector))
	u.do("document.querySelector(%q).click()", selector)
}

// enters types into the fields that have some labels, or picks from their menus. Labels and values alternate.
func (u user) enters(pairs ...string) {
	u.Helper()
	for i := 0; i < len(pairs); i += 2 {
		field := fmt.Sprintf(`[...document.querySelectorAll("label[for]")].find((l) => l.textContent == %q)?.control`, pairs[i])
		u.waitFor(field)
		u.do(`const field = %s; field.closest("details")?.setAttribute("open", ""); field.focus(); field.select?.();
			if (field.options || %[2]q == "") {
				field.value = [...field.options ?? []].find((o) => o.text == %[2]q)?.value ?? %[2]q;
				field.dispatchEvent(new Event("input", {bubbles: true}));
			}`, field, pairs[i+1])
		if get(u.browser, chromedp.Evaluate[bool](`document.activeElement.type == "text"`)) {
			get(u.browser, chromedp.KeyEvent(pairs[i+1]))
		}
	}
	u.waitFor("true")
}

func (u user) uploads(selector, name, content string) {
	u.Helper()
	path := filepath.Join(u.TempDir(), name)
	write(u.T, path, content)
	u.waitFor(fmt.Sprintf("document.querySelector(%q)", selector))
	get(u.browser, chromedp.SetUploadFiles(chromedp.CSS(selector), []string{path}))
}

// downloaded clicks the link to a file, and returns what the browser saves.
func (u user) downloaded(name string) string {
	u.Helper()
	u.clicks(fmt.Sprintf("a[download=%q]", name))
	path := filepath.Join(u.downloads, name)
	u.until(name, func() bool {
		info, err := os.Stat(path)
		return err == nil && info.Size() > 0
	})
	return read(u.T, path)
}

// checkScreen fails if a control has no label, or if the page is wider than a tablet.
func (u user) checkScreen() {
	u.Helper()
	const unlabeled = `[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
		.filter((c) => !c.labels.length && !c.ariaLabel).map((c) => c.outerHTML).join()`
	if found := get(u.browser, chromedp.Evaluate[string](unlabeled)); found != "" {
		u.Errorf("these have no label: %s", found)
	}
	get(u.browser, chromedp.EmulateViewport(768, 1024))
	const overflow = `Math.max(...[...document.querySelectorAll("html, .inputs, .output")].map((e) => e.scrollWidth - e.clientWidth))`
	if pixels := u.number(overflow); pixels > 0 {
		u.Errorf("on a tablet the page is %.0f pixels too wide", pixels)
	}
	get(u.browser, chromedp.EmulateViewport(1366, 768))
}

// sameFile fails unless a download is what a command writes.
func (u user) sameFile(download string, command ...string) {
	u.Helper()
	path := filepath.Join(u.TempDir(), download)
	designtab(u.T, append(command, "--output", path)...)
	if u.downloaded(download) != read(u.T, path) {
		u.Errorf("%s is not what %q writes", download, command)
	}
}

func TestRenderOneDesign(t *testing.T) {
	u := newUser(t)
	u.checkScreen()
	u.clicks(`a[href$="/anchor-block"]`)
	u.sees("Fill these in")
	u.enters("Pipe series", "DIPS", "Pipe size", "12", "Dimension ratio", "11", "Temperature zone", "cold",
		"Backfill", "medium", "Depth to pipe crown", "700")
	u.sees("700 ft is outside")
	u.enters("Depth to pipe crown", "7", "Water table depth", "0.6096 m")
	u.sees("Holds for:")
	u.sees("Detail and bar list")
	u.checkScreen()
	explain := strings.Fields("explain anchor-block series=DIPS size=12 dr=11 zone=cold soil=medium depth=7 water_table=2")
	conclusion := get(u.browser, chromedp.Evaluate[string](`document.querySelector(".conclusion").innerText`))
	if !strings.Contains(strings.Join(strings.Fields(designtab(t, explain...)), " "), conclusion) {
		t.Errorf("explain does not conclude %q", conclusion)
	}
	for _, ending := range []string{".html", ".xlsx", ".dxf"} {
		u.sameFile("anchor-block"+ending, explain...)
	}
	if !strings.HasPrefix(u.downloaded("anchor-block.pdf"), "%PDF") {
		t.Error("the PDF is none")
	}

	const staleAnswer = `(() => {
		document.getElementById("depth").dispatchEvent(new Event("input", {bubbles: true}));
		return document.getElementById("answer").innerText;
	})()`
	if shown := get(u.browser, chromedp.Evaluate[string](staleAnswer)); strings.TrimSpace(shown) != "" {
		t.Errorf("right after a change, the page still shows %q", shown)
	}

	u.clicks("input[value=si]")
	u.waitFor(`document.getElementById("depth").value == "7 ft" && document.getElementById("water_table").value == "0.6096"`)
	u.clicks("#hold")
	u.sees("As-built check")
	u.enters("Water table depth", "0", "Friction angle", "28")
	get(u.browser, chromedp.Reload())
	u.sees("FAILS")
	u.sees("What would pass")
	u.clicks("#save")
	u.sees("designtab explain anchor-block.yaml")
	if sheet := designtab(t, "explain", "anchor-block.yaml"); !strings.Contains(sheet, "Status: fails") {
		t.Errorf("the saved case gives:\n%.500s", sheet)
	}
}

const sitesToSettle = "Mark,Size,Cover (ft),Phi (deg),Seasonal high (ft),Remark\n" +
	"A1,12,7,32,2,<b>tie-in</b>\nA2,8,6,26,,\nA3,24,3.5,30,0,creek crossing\n"

func TestRenderSchedule(t *testing.T) {
	u := newUser(t)
	u.clicks("button[name=model][value=anchor-block]")
	if !strings.HasPrefix(u.downloaded("anchor-block-sites.xlsx"), "PK") {
		t.Error("the blank workbook is none")
	}
	u.do(`const cells = new DataTransfer(); cells.setData("text/plain", "Mark\tSize\nPasted\t8\n");
		document.getElementById("paste").dispatchEvent(new ClipboardEvent("paste", {clipboardData: cells, bubbles: true}))`)
	u.sees("Pasted")
	u.uploads("#list-file", "sites.csv", sitesToSettle)
	u.sees("2 to settle")
	u.enters("Cover (ft)", "Depth to pipe crown", "Seasonal high (ft)", "Water table depth", "File name", "north",
		"Pipe series", "DIPS", "Dimension ratio", "11", "Temperature zone", "cold", "Backfill", "medium", "Project", "North main")
	u.uploads("#logo-file", "logo.svg", `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>`)
	u.sees("Remove")
	get(u.browser, chromedp.Reload())
	u.sees("3 cases: 2 ok")
	u.waitFor(`document.querySelector(".preview tbody tr").matches(".fails") && !document.querySelector(".preview b")`)
	u.checkScreen()

	workbook := u.downloaded("north.xlsx")
	u.clicks("#save")
	u.sees("designtab run north.yaml")
	designtab(t, "run", "north.yaml", "--strict")
	if workbook != read(t, "out/north/north.xlsx") {
		t.Error("the saved spec gives another workbook")
	}
	for _, ending := range []string{".html", ".dxf"} {
		u.sameFile("north-package"+ending, "explain", "north.yaml", "--all")
	}
	u.clicks(".preview tbody tr:last-child a")
	u.sees("size=8 dr=11 zone=cold depth=6 soil=medium friction_angle=26")
}

func TestRenderTables(t *testing.T) {
	u := newUser(t)
	u.clicks("button[value=block-fence-least-cost]")
	u.sees("72 cases")
	u.enters("Wind speed", "100 to 140 by 20", "Footing", "500 * concrete_cyy")
	u.sees(`did you mean "concrete_cy"`)
	u.enters("Footing", "500 * concrete_cy", "Panel", "Columns")
	u.sees("54 cases")
	u.waitFor(`document.querySelector(".preview thead").innerText.includes("8 ft")`)
	u.clicks(`[name="names/envelope/over"][value=exposure]`)
	u.enters("Number of types", "4")
	u.sees("27 cases")
	u.sees("4 types")
	u.checkScreen()

	u.clicks("#run")
	u.clicks("#approve")
	u.sees("now the golden one")
	designtab(t, "run", "block-fence-least-cost.yaml", "--out", "again")
	err := fs.WalkDir(os.DirFS("again"), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && read(t, "again/"+path) != read(t, "out/"+path) {
			t.Errorf("the saved spec gives another %s", path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	u.enters("Duration factor", "1.33")
	u.clicks("#run")
	u.sees("LESS CONSERVATIVE")

	u.enters("Number of types", "", "Wind speed", "100 to 140 by 0.1")
	u.sees("The preview has only the first values")
	u.enters("Footing diameter", "24 to 36 by 0.05")
	u.clicks("#run")
	u.clicks("#cancel")
	u.sees("canceled")
}
