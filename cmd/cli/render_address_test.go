//go:build render

package cli

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/spec"
)

// shows checks the selector's menus and boxes, as their texts joined by bars, and some phrases of its answer.
func (b browser) shows(when, form string, phrases ...string) {
	b.Helper()
	const read = `[...document.querySelectorAll("#selector fieldset")].map((f) =>
		f.querySelector("input")?.value || f.querySelector("select").selectedOptions[0].text).join("|")`
	if got := get(b, chromedp.Evaluate[string](read)); got != form {
		b.Errorf("%s, the form shows %s", when, got)
	}
	for _, phrase := range phrases {
		if got := b.text("#answer"); !strings.Contains(got, phrase) {
			b.Errorf("%s, the answer lacks %q:\n%s", when, phrase, got)
		}
	}
}

const (
	fenceSite = "#position=interior&soil_class=3&exposure=B&height=10&wind_speed=115"
	fenceForm = `Interior|Class 3 gravel|B|10'-0"|115 mph`
)

func TestRenderSiteStaysInTheAddress(t *testing.T) {
	t.Chdir(t.TempDir())
	designtab(t, "run", "precast-fence-spans", "--format", "html")
	write(t, "out/other.html", "<title>other</title>")
	b := newBrowser(t)
	b.open(fences, 1200)
	b.shows("at first", strings.Repeat("Choose…|", 4)+"Choose…", "To see a design, choose")
	if b.number(`document.querySelectorAll("#answer article, .found").length`) > 0 {
		t.Error("a design is shown before a site is chosen")
	}
	get(b, chromedp.KeyEvent(strings.Repeat(kb.Tab+kb.ArrowDown, 3)+kb.Tab+kb.End+kb.Tab+kb.Tab+strings.Repeat(kb.ArrowDown, 3)))
	if got := get(b, chromedp.Evaluate[string]("location.hash")); got != fenceSite {
		t.Errorf("the address is %s", got)
	}
	design := []string{`11'-6"`, "Holds for: ", "SDS 0.2", "Built with: ", "Highest demand/capacity ratio"}
	b.shows("once chosen", fenceForm, design...)

	b.leave(`location.href = "../other.html"`)
	b.until(`document.title == "other"`)
	b.leave("history.back()")
	b.until(`document.querySelector("#answer article")`)
	b.shows("after Back", fenceForm, design...)

	b.do(`document.querySelector("#selector a[href='#notes']").click(); window.stale = true`)
	b.leave("location.reload()")
	b.until(`!window.stale && document.querySelector("#answer article")`)
	b.shows("after a link within the page, and a reload", fenceForm, design...)

	b.open(fences+fenceSite, 1200)
	b.shows("from a link", fenceForm, design...)
	b.do(`location.hash = location.hash.replace("exposure=B", "exposure=Z")`)
	b.until(`document.querySelector("#answer h3")`)
	b.shows("from a faulty link", strings.Replace(fenceForm, "|B|", "|Choose…|", 1), "“Z” is not one of the listed values")
	b.leave("history.back()")
	b.until(`!document.querySelector("#answer h3")`)
	b.shows("after Back within the page", fenceForm, design...)
}

func TestRenderTypedValues(t *testing.T) {
	t.Chdir(t.TempDir())
	designtab(t, "run", "precast-fence-spans", "hdpe-extended", "hdpe-standard", "block-fence-spans", "--format", "html")
	b := newBrowser(t)
	const own = "This site needs its own calculation"
	for typed, want := range map[string]string{
		"108": "the row for Wind speed: 115 mph", "107,5 mph": "the row for Wind speed: 115 mph", "115.0": `11'-6"`,
		"171": own, "94": own, "-108": own, "fast": "is not a number in mph", "170 km/h": "is not a number in mph",
	} {
		b.open(fences+strings.TrimSuffix(fenceSite, "115"), 1200)
		b.do(`document.querySelector("#selector fieldset:last-child input").focus()`)
		get(b, chromedp.KeyEvent(typed))
		b.shows("with "+typed, strings.TrimSuffix(fenceForm, "115 mph")+typed, want)
	}

	const blocks = "out/hdpe-extended/hdpe-extended.html#size=12&series=DIPS&soil=dense&zone=cold"
	b.open(blocks+"&dr=11&depth=5'-3%22", 1200)
	b.shows("between depths", `12 in.|DIPS|Dense|DR11|Cold|5'-3"`,
		"the row for Depth to pipe crown: 5 ft", "Restraints", "Bars each way", "Backfill reach")
	b.open(blocks+"&dr=12&depth=6", 1200)
	b.shows("between ratios", "12 in.|DIPS|Dense|12|Cold|6 ft", own, "only the listed values")

	const standard = "out/hdpe-standard/hdpe-standard.html#size=12&depth="
	b.open(standard+"7.2", 1200)
	b.shows("within a band", "12 in.|7.2", `the row for Depth to pipe crown: 6'-6" to 8'-0"`, "Type", "Thickness", "DR11 or DR13.5")
	b.open(standard+"12.1", 1200)
	b.shows("past the bands", "12 in.|12.1", own)

	b.open("out/block-fence-spans/block-fence-spans.html#post_size=small&position=interior&sds=0.2&soil_class=4"+
		"&exposure=C&panel=8 ft&bond_beams=2&wind_speed=130", 1200)
	const site = "small|Interior|0.2|Class 4 sand|C|8 ft|%d|130 mph"
	b.shows("without a design", fmt.Sprintf(site, 2), "No design passes", "Use 3 bond beams")
	b.do(`document.querySelector(".offers button").click()`)
	b.shows("after taking the offer", fmt.Sprintf(site, 3), "Post spacing")
}

func TestRenderJumpToTheCell(t *testing.T) {
	t.Chdir(t.TempDir())
	designtab(t, "run", "hdpe-extended", "--format", "html")
	b := newBrowser(t)
	const page = "out/hdpe-extended/hdpe-extended.html#size=12&series=DIPS&soil=dense&dr=17&zone=cold&depth=11"
	isSeen := func(selector string) string {
		return fmt.Sprintf(`((e) => { const r = e.getBoundingClientRect();
			return e.contains(document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2)) })(%s)`, selector)
	}
	for _, width := range []int64{1200, 375} {
		b.open(page, width)
		b.do(`document.querySelector("#answer article a").click()`)
		b.until(isSeen(`document.querySelector(".found")`))
		b.until(isSeen(`document.querySelector(".found").closest("table").tHead.querySelector("tr:last-child th:nth-child(12)")`))
		get(b, chromedp.MouseEvent("mouseMoved", 150, 300))
		if got := b.text("#detail b"); !strings.Contains(got, "DR17, Cold, 11 ft") {
			t.Errorf("at a width of %d, the bar describes %s", width, got)
		}
		if height := b.number(`document.getElementById("detail").offsetHeight`); height > 110 {
			t.Errorf("at a width of %d, the bar is %v pixels high", width, height)
		}
		b.do(`document.querySelector("#detail a").click()`)
		b.until(isSeen(`document.querySelector("#selector select")`))
	}

	b.open(page, 375, chromedp.EmulateMobile, chromedp.EmulateTouch)
	b.do(`document.querySelector(".found").scrollIntoView({block: "center", inline: "center"})`)
	get(b, chromedp.Tap(`td.found[data-case]`))
	b.until(`!document.getElementById("detail").hidden`)
	if got := get(b, chromedp.Evaluate[string](`document.getElementById("detail").innerText`)); !strings.Contains(got, "Governed by") || strings.Contains(got, "designtab") {
		t.Errorf("on a phone, a tapped cell shows %q", got)
	}
	get(b, chromedp.Tap("aside button[type]"))
	b.until(`document.getElementById("detail").hidden`)
}

// randomSite returns a site of a spec with a number between the rows on some axes: its address, and its inputs.
func randomSite(random *rand.Rand, s *spec.Spec) (address string, inputs []string) {
	g := s.Grid
	for _, axis := range g.Axes {
		if axis.Chosen {
			continue
		}
		f, point := &axis.Fields[0], random.IntN(axis.Len())
		text := g.Text(f, point, s.Units)
		if f.Input != grid.NoInput {
			if in := g.Inputs[f.Input]; f.Upto != nil {
				a, b := f.Values[point].Num, f.Upto[point].Num
				text = in.Text(engine.Some(a+random.Float64()*(b-a)), s.Units)
			} else if !axis.Covered && in.Choices() == nil && in.Role == engine.Site && in.Prefix == "" && random.IntN(4) > 0 {
				a, b := f.Values[point].Num, f.Values[(point+1)%axis.Len()].Num
				text = in.Text(engine.Some(a+random.Float64()*(b-a)), s.Units)
			}
			inputs = append(inputs, f.Name+"="+text+g.Inputs[f.Input].Unit.In(s.Units).Suffix())
		}
		for _, linked := range axis.Fields[1:] {
			if linked.Input != grid.NoInput && linked.Values[point].Known {
				inputs = append(inputs, linked.Name+"="+g.Inputs[linked.Input].Argument(linked.Values[point]))
			}
		}
		address += "&" + axis.Name + "=" + url.PathEscape(text)
	}
	return "#" + address[1:], inputs
}

// builtAs returns the inputs that an answer's labels and values give: its sizes, details and options.
func builtAs(g *grid.Grid, got answer) (inputs []string) {
	for _, pair := range got.Values {
		label, text := pair[0], strings.ReplaceAll(pair[1], ",", "")
		name := label
		if o := slices.IndexFunc(g.Outputs, func(out engine.Output) bool { return out.Label == label }); o >= 0 {
			name = g.Outputs[o].Name
		} else if i := slices.IndexFunc(g.Inputs, func(in engine.Input) bool { return in.Label == label }); i >= 0 {
			name = g.Inputs[i].Name
		}
		if _, err := g.Inputs.Find(name); err == nil && name != "panel_blocks" { // the spacing says the same
			inputs = append(inputs, name+"="+text)
		} else if a, f := g.Field(name); f != nil && g.Axes[a].Chosen {
			for _, linked := range g.Axes[a].Fields {
				if point := slices.Index(f.Labels, text); linked.Input != grid.NoInput && linked.Values[point].Known {
					inputs = append(inputs, linked.Name+"="+g.Inputs[linked.Input].Argument(linked.Values[point]))
				}
			}
		}
	}
	return inputs
}

// Each design that the selector gives between the rows must pass at the site itself, built as the answer prints it.
func TestRenderDesignsBetweenTheRowsPass(t *testing.T) {
	t.Chdir(t.TempDir())
	names := []string{
		"hdpe-extended", "hdpe-wet", "hdpe-wide", "hdpe-metric", "block-fence-spans", "block-fence-retaining",
		"block-fence-least-cost", "precast-fence-spans", "wall-fence-posts", "pole-embedment",
		"block-fence-guide", "precast-fence-guide", "hdpe-standard",
	}
	designtab(t, append([]string{"run", "--format", "html,csv"}, names...)...)
	b, random := newBrowser(t), rand.New(rand.NewPCG(1, 2))
	for _, name := range names {
		s, _, _ := sampledSites(t, name)
		addresses, sites := make([]string, 150), make([][]string, 150)
		for i := range sites {
			addresses[i], sites[i] = randomSite(random, s)
		}
		list, _ := json.Marshal(addresses) // they are only texts
		b.open("out/"+name+"/"+name+".html", 1200)
		rounded := 0
		for i, got := range get(b, chromedp.Evaluate[[]answer](string(list)+`.map((address) => {
			history.replaceState(null, "", address);
			dispatchEvent(new Event("hashchange"));
			return (`+readAnswer+`)();
		})`)) {
			if got.Refusal != "" || len(got.Values) == 0 {
				continue
			}
			rounded += strings.Count(got.Text, "the row for")
			if why := failure(s.Grid, slices.Concat(sites[i], builtAs(s.Grid, got))); why != "" {
				t.Errorf("%s%s: %s\n%s", name, addresses[i], why, got.Text)
			}
		}
		if rounded < len(sites)/5 {
			t.Errorf("%s answers only %d sites between its rows", name, rounded)
		}
	}
}

// failure checks a case of a grid's model, as the command check does, and says why it does not pass.
func failure(g *grid.Grid, inputs []string) string {
	c, err := g.Model.NewCase()
	if err == nil {
		err = c.Set(append(g.Inputs.Arguments(g.Fixed), inputs...)...)
	}
	if err != nil {
		return err.Error()
	}
	if i := slices.Index(c.Inputs.Names(), "panel_blocks"); i >= 0 {
		c.Put(i, engine.Value{})
	}
	r, err := c.Solve(nil)
	if err != nil || r.Status != engine.OK {
		return fmt.Sprint(inputs, err, r)
	}
	return ""
}
