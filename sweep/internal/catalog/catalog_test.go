package catalog_test

import (
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// wholeCatalog runs a spec and returns its catalog.
func wholeCatalog(t testing.TB, src spec.Source) string {
	return catalogOfSpec(t, must(spec.Parse(src, models.All())))
}

func catalogOfSpec(t testing.TB, s *spec.Spec) string {
	var html strings.Builder
	opt := export.Options{Formats: export.Formats{HTML: true}}
	must(export.Write(t.Context(), s, opt, func(name string) (io.Writer, error) {
		if strings.HasSuffix(name, ".html") {
			return &html, nil
		}
		return io.Discard, nil
	}))
	return html.String()
}

// catalogOf returns the catalog of a spec, without its script.
func catalogOf(t *testing.T, src spec.Source) string {
	page, _, _ := strings.Cut(wholeCatalog(t, src), "<script>")
	return page
}

func TestSharedNotesStandOnce(t *testing.T) {
	page := catalogOf(t, spec.Source{Path: "s.yaml", Text: []byte(`version: 1
model: pole-footing
notes: [For all.]
set: {diameter: 2, load_height: 4}
grid: {soil_class: [3, 4, 5], load: [200, 400]}
tables:
  - {name: a, number: A1, value: embedment, sheets: soil_class, rows: load, notes: [For three.]}
  - {name: b, number: B1, value: moment, rows: [soil_class, load], notes: [For one.]}
`)})
	for text, want := range map[string]int{
		"<li>For all.":                                 1,
		"<li><i>Tables A1 to A3:</i> For three.":       1,
		"For three.":                                   1,
		`<p class="note">For one.`:                     1,
		"Not checked:":                                 1,
		"tables, notes 1, 2, and what is not checked.": 3,
		"tables, note 1, and what is not checked.":     1,
	} {
		if got := strings.Count(page, text); got != want {
			t.Errorf("%q stands %d times, not %d", text, got, want)
		}
	}
}

func TestFenceDrawingsUseTheTablesNames(t *testing.T) {
	for _, name := range []string{"precast-fence-spans", "block-fence-least-cost", "wall-fence-posts"} {
		_, drawing, _ := strings.Cut(catalogOf(t, must(specs.Source(name))), `<div class="drawing">`)
		drawing, _, _ = strings.Cut(drawing, `<ul class="terms">`)
		for _, want := range []string{">Post spacing<", ">Embedment<", ">Footing diameter", " height<"} {
			if !strings.Contains(drawing, want) {
				t.Errorf("the drawing of %s has no dimension %s", name, want)
			}
		}
	}
}

func TestCatalogChartsShareTheirAxes(t *testing.T) {
	plots := strings.Split(catalogOf(t, must(specs.Source("precast-fence-spans"))), `against Wind speed (mph)"`)[1:]
	texts := regexp.MustCompile(`(?s)<text.*?</text>`) // the ticks' labels, with their places
	var axes []string
	for _, plot := range plots {
		plot, _, _ = strings.Cut(plot, "</svg>")
		axes = append(axes, strings.Join(texts.FindAllString(plot, -1), ""))
	}
	if len(axes) != 18 || axes[0] == "" || len(slices.Compact(axes)) != 1 {
		t.Errorf("%d plots have %d sets of axes", len(plots), len(slices.Compact(axes)))
	}
}

func source(text string) spec.Source { return spec.Source{Path: "s.yaml", Text: []byte(text)} }

// says checks that a page has each phrase, or lacks it if it starts with an exclamation mark.
func says(t *testing.T, page string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		phrase, unwanted := strings.CutPrefix(phrase, "!")
		if strings.Contains(page, phrase) == unwanted {
			t.Errorf("%q is on the page: %t", phrase, unwanted)
		}
	}
}

const fences = `version: 1
model: block-fence
lengths: feet-inches
set: {wind_code: asce7-22, exposure: C, soil_class: 4, courses: 12, sds: 0.2}
grid:
  post_size: {small: {post: small, footing_diameter: 24}, large: {post: large, footing_diameter: 30}}
  bond_beams: [2, 3]
  wind_speed: [95, 130, 250]
exclude: [{post_size: large, wind_speed: 95, reason: the small post is enough}]
tables:
  - {name: t, value: [post_spacing, footing_diameter, post_bar], rows: [wind_speed, bond_beams], columns: post_size}
`

func TestPageSpeaksToItsReader(t *testing.T) {
	says(t, catalogOf(t, source(fences)),
		"Use 3 bond beams.", "!add a bond beam", "!stronger post", "!_pressure", "!bond_beams", "!cases:", "!maker",
		"Left out (post size large, with wind speed 95 mph): The small post is enough.",
		">Post size<", ">Panel length in blocks<", ">Footing diameter (in.)<", ">30<", ">#5<", "!corrected basis, which")
	says(t, catalogOf(t, must(specs.Source("hdpe-published"))),
		"The corrected basis, which is the one for new designs, differs", "from 60 to 33°F in a cold one",
		`<td rowspan="2" colspan="1"></td><th colspan="8">Thickness (in.)</th>`)
}

func TestNoChoiceIsOfferedThatHasNoDesign(t *testing.T) {
	page := catalogOf(t, source(strings.NewReplacer("95", "230", "130", "240", "courses: 12", "courses: 18").Replace(fences)))
	says(t, page, "–<sup>ᵃ</sup>", "!Use ", "!stronger")
}

func TestProducerRewordsButCannotHideAnOmission(t *testing.T) {
	text := strings.Replace(fences, ", sds: 0.2", "", 1) + `reword:
  - {note: DRY COURSES BETWEEN, as: Our panels need another beam here.}
  - {note: earthquake is not, as: All is well.}
  - {note: leveling pad, add: We supply the pad.}
`
	says(t, catalogOf(t, source(text)), "Our panels need another beam here.", "!open at any spacing",
		"arthquake is not checked without sds, or ss and the site class. All is well.", "We supply the pad.", "Panels rest on")
	if _, err := spec.Parse(source(fences+"reword: [{note: earthquake, as: ''}]\n"), models.All()); err == nil {
		t.Error("a note can be removed")
	}
	s := must(spec.Parse(source(fences+"reword: [{note: no such words, add: Call us.}]\n"), models.All()))
	discard := func(string) (io.Writer, error) { return io.Discard, nil }
	if sum := must(export.Write(t.Context(), s, export.Options{}, discard)); len(sum.Warnings) != 1 {
		t.Errorf("a rule that matches nothing gives the warnings %q", sum.Warnings)
	}
}

// hump is a model whose demand falls with depth, except for a hump between the depths of 2 and 3.
type hump struct {
	depth       float64
	given, size engine.Value
}

func (h *hump) Inputs() []engine.Input {
	return []engine.Input{
		{Name: "depth", Label: "Depth", Var: engine.Number(&h.depth), Unit: units.Ft, Max: 9, Required: true},
		{Name: "size", Label: "Size", Var: engine.Maybe(&h.given), Max: 99},
	}
}

func (h *hump) Outputs() []engine.Output {
	return []engine.Output{{Name: "size", Label: "Size", Var: &h.size, Design: true, Safe: engine.Higher}}
}

func (h *hump) Solve(s *calc.Sheet, v *engine.Verdict) {
	demand := 20 - h.depth + max(0, 2-8*math.Abs(h.depth-2.3)) // it passes at 2, 2.5 and 3, but not at 2.3
	h.size = engine.Some(h.given.Or(math.Ceil(demand)))
	var review engine.Review
	review.Check(s, "strength", demand/h.size.Num, "")
	v.Judge(&review)
}

func TestDesignThatFailsInsideItsIntervalIsMarked(t *testing.T) {
	s := must(spec.Parse(source("version: 1\nmodel: hump\ngrid: {depth: [1, 2, 3, 4, 5]}\ntables: {name: t, value: size, rows: depth}"),
		engine.Models{{Name: "hump", New: func() engine.Solver { return new(hump) }}}))
	page, _, _ := strings.Cut(catalogOfSpec(t, s), "<script>")
	says(t, page, "Between two listed values, use the lower one. The tables cover 1 ft to 5 ft.",
		">18<sup>†</sup>", ">19</td>", ">17</td>", "† This design holds only for the values listed", "read t at ")
}

func BenchmarkCatalog(b *testing.B) {
	for _, name := range []string{"hdpe-extended", "block-fence-spans"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				wholeCatalog(b, must(specs.Source(name)))
			}
		})
	}
}
