package catalog_test

import (
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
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
func wholeCatalog(t *testing.T, src spec.Source) string {
	var html strings.Builder
	opt := export.Options{Formats: export.Formats{HTML: true}}
	must(export.Write(t.Context(), must(spec.Parse(src, models.All())), opt, func(name string) (io.Writer, error) {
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
		"<li>For all.":                                1,
		"<li><i>Tables A1 to A3:</i> For three.":      1,
		"For three.":                                  1,
		`<p class="note">For one.`:                    1,
		"Not checked:":                                1,
		"basis, notes 1, 2, and what is not checked.": 3,
		"basis, note 1, and what is not checked.":     1,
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
