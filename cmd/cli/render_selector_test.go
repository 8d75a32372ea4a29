//go:build render

package cli

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/spec"
)

// An answer is what the selector shows for a site.
type answer struct {
	Refusal string
	Values  [][2]string // labels and values, from the entries that are the site's alone
	Text    string
}

// choose sets the selector's menus to each of some sites, given by the options' values or texts, and reads the answers.
func (b browser) choose(sites ...[]string) []answer {
	b.Helper()
	list, _ := json.Marshal(sites) // they are only texts
	// A browser throttles a page that changes its address so often.
	get(b, chromedp.Evaluate[bool]("history.replaceState = () => {}, true"))
	return get(b, chromedp.Evaluate[[]answer](string(list)+`.map((site) => {
		const menus = [...document.querySelectorAll("#selector select")];
		const options = menus.map((m, i) => [...m.options].find((o) => ["#" + o.value, o.text].includes(site[i])));
		if (!options.every(Boolean)) return {Refusal: "not in the menus"};
		options.forEach((option, i) => {
			option.selected = true;
			menus[i].dispatchEvent(new Event("change"));
		});
		return (`+readAnswer+`)();
	})`))
}

const readAnswer = `() => {
	const own = [...document.querySelectorAll("#answer article")].filter((a) => !a.textContent.includes("cases together"));
	return {
		Refusal: document.querySelector("#answer h3")?.textContent,
		Values: own.flatMap((a) => [...a.querySelectorAll("dl div")].map((d) => [...d.children].map((c) => c.textContent))),
		Text: document.getElementById("answer").innerText,
	};
}`

// sampledSites returns some sites of a bundled spec that has been run, with their rows of cases.csv by column.
func sampledSites(t *testing.T, name string) (s *spec.Spec, sites [][]string, rows []map[string]string) {
	src, err := specs.Source(name)
	if err == nil {
		s, err = spec.Parse(src, models.All())
	}
	if err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile("out/" + name + "/cases.csv")
	lines, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil || len(lines) < 2 {
		t.Fatalf("%s has no cases: %v", name, err)
	}
	n, step := 0, len(lines)/40|1
	for at := range s.Grid.All() {
		if n++; n%step != 0 {
			continue
		}
		var site []string
		for a, point := range at {
			if !s.Grid.Axes[a].WithinRow() {
				site = append(site, fmt.Sprint("#", point))
			}
		}
		row := map[string]string{}
		for c, heading := range lines[0] {
			row[heading] = lines[n][c]
		}
		sites, rows = append(sites, site), append(rows, row)
	}
	return s, sites, rows
}

// misread returns what is wrong with an answer, given the site's row of cases.csv.
func misread(s *spec.Spec, got answer, row map[string]string) string {
	if refused := got.Refusal != ""; refused == (row["status"] == "ok") {
		return "the status is " + row["status"]
	}
	reason, _, _ := strings.Cut(row["note"], "; ")
	isOwn := got.Refusal != "" || len(got.Values) > 0
	isReworded := s.Reword != nil || strings.Contains(reason, "_") || strings.Contains(reason, "the check")
	if isOwn && !isReworded && !strings.Contains(strings.ToLower(got.Text), strings.ToLower(reason)) {
		return "the note is " + reason
	}
	for _, out := range s.Grid.Outputs {
		i := slices.IndexFunc(got.Values, func(v [2]string) bool { return v[0] == out.Label })
		want, err := units.Parse(row[out.Column(s.Units)], units.None)
		if i < 0 || err != nil || out.Names != nil {
			continue
		}
		text := strings.ReplaceAll(got.Values[i][1], ",", "")
		shown, err := units.Parse(text, out.Unit.In(s.Units))
		rounded := strings.Contains(text, "'") && math.Abs(shown-want) <= 1.0/12 ||
			out.CountedBy != "" && math.Abs(shown-want) < 0.01 // CSV has fewer digits than the exact length
		if err != nil || shown != want && !rounded {
			return fmt.Sprintf("%s is %v", out.Name, want)
		}
	}
	return ""
}

func TestRenderSelectorAgreesWithTheCases(t *testing.T) {
	t.Chdir(t.TempDir())
	designtab(t, append([]string{"run", "--format", "html,csv"}, specs.Names()...)...)
	b := newBrowser(t)
	for _, name := range specs.Names() {
		b.open("out/"+name+"/"+name+".html", 375)
		if b.number("document.documentElement.scrollWidth") > 375 {
			t.Errorf("%s is wider than a phone", name)
		}
		const outside = `performance.getEntriesByType("resource").length +
			document.querySelectorAll("[src], [href*='//']").length`
		if b.number(outside) > 0 {
			t.Errorf("%s loads something from outside itself", name)
		}
		s, sites, rows := sampledSites(t, name)
		if s.Grid.Axes == nil {
			continue
		}
		values := 0
		for i, got := range b.choose(sites...) {
			if strings.Contains(got.Refusal, "not in the") {
				continue
			}
			if values += len(got.Values); misread(s, got, rows[i]) != "" {
				t.Errorf("%s at %v: %s, but the selector says:\n%s", name, sites[i], misread(s, got, rows[i]), got.Text)
			}
		}
		if values == 0 {
			t.Errorf("%s: the selector gives no design", name)
		}
	}
}

const oddSites = `version: 1
model: anchor-block
set: {series: DIPS, dr: 11, zone: cold}
grid:
  fill: {"</script><img src=x onerror=alert(1)>": {soil: dense}, loose: {soil: medium}}
  size: [12, 24]
  depth: [3.5, 6, 8]
exclude: [{fill: loose, size: 12, reason: we do not allow it}]
tables:
  - {name: t, value: block_size, rows: size, columns: fill, join: max, notes: "<b>Compact</b> it."}
`

const fences = "out/precast-fence-spans/precast-fence-spans.html"

func TestRenderSelector(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "odd.yaml", oddSites)
	designtab(t, "run", "odd.yaml", "precast-fence-spans", "--format", "html")
	b := newBrowser(t)
	b.open("out/odd/odd.html", 1200)
	const markup = "</script><img src=x onerror=alert(1)>"
	for want, site := range map[string][]string{
		"No design passes for this site":                            {markup, "24 in.", "3.5 ft"},
		"We do not allow it.":                                       {"loose", "12 in.", "6 ft"},
		"covers 3 cases together":                                   {markup, "24 in.", "6 ft"},
		"<b>Compact</b> it.":                                        {markup, "12 in.", "8 ft"},
		"leaves out the combination of Fill: loose and Pipe size: ": {"loose", "12 in.", "8 ft"},
	} {
		if got := b.choose(site)[0]; !strings.Contains(got.Text, want) || b.number(`document.images.length`) > 0 {
			t.Errorf("at %q the selector does not say %q, or shows an image:\n%s", site, want, got.Text)
		}
	}

	// By the keyboard alone: down the menus and the boxes, on to the table, and to the cell below.
	b.open(fences, 1200)
	get(b, chromedp.KeyEvent(strings.Repeat(kb.Tab+kb.ArrowDown, 3)+kb.Tab+kb.End+kb.Tab+kb.Tab+kb.Tab+"115"))
	got := get(b, chromedp.Text("#answer dl"))
	if !strings.Contains(got, `11'-6"`) || !strings.Contains(got, "24 in.") {
		t.Errorf("a 10 ft fence in a wind of 115 mph gets:\n%s", got)
	}
	get(b, chromedp.KeyEvent(kb.Tab+kb.Enter+kb.ArrowUp))
	if got := b.text("#detail code"); !strings.Contains(got, "height=10 wind_speed=105") {
		t.Errorf("the cell above that one is %q", got)
	}
	get(b, chromedp.KeyEvent(kb.ArrowDown+kb.ArrowRight))
	if sheet := designtab(t, strings.Fields(b.text("#detail code"))[1:]...); !strings.Contains(sheet, "posts 11.5 ft apart") {
		t.Errorf("a span of 11.5 ft gives %q", b.text("#detail code"))
	}

	noScripts := emulation.SetScriptExecutionDisabledParams{Value: true}
	if _, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, noScripts); err != nil {
		t.Fatal(err)
	}
	b.open(fences, 1200)
	text := get(b, chromedp.Evaluate[string]("document.body.innerText"))
	if strings.Contains(text, "Find the design") || !strings.Contains(text, `11'-6"`) {
		t.Errorf("without scripts the page shows a dead selector, or no tables:\n%.600s", text)
	}
}
