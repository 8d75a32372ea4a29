package serve

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
)

// follow gets the address of the element that has an id.
func (c client) follow(page reply, id string) reply {
	c.Helper()
	link := regexp.MustCompile(`id="` + id + `" href="([^"]*)"`).FindStringSubmatch(page.text())
	if link == nil {
		c.Fatalf("%s has no link %s", page.Request.URL, id)
	}
	return c.expect(c.get(strings.TrimPrefix(link[1], c.link(""))), http.StatusOK)
}

func TestEveryInputOfEveryModelHasAField(t *testing.T) {
	c := start(t)
	for _, m := range models.All() {
		page := c.expect(c.get("design/"+m.Name), http.StatusOK, "Fill these in")
		for _, in := range m.Inputs() {
			if n := strings.Count(page.body, `<label for="`+in.Name+`">`); n != 1 {
				t.Errorf("%s has %d fields for %s", m.Name, n, in.Name)
			}
		}
	}
}

func TestFaultStandsBesideItsFieldAndThereIsNoAnswer(t *testing.T) {
	c := start(t)
	for more, want := range map[string]string{
		"&axial_load=heavy":    `id="about/axial_load"><p class="problem">"heavy" is not a number`,
		"&embedment=[3, 4]":    `id="about/embedment"><p class="problem">"[3, 4]"`,
		"&lateral_bearing=100": "cannot be given together with",
		"&isolated=maybe":      `<option value="maybe" selected>`,
		"&isolatd=true":        `did you mean "isolated"?`,
	} {
		page := c.expect(c.get(onePost+strings.ReplaceAll(more, " ", "+")), http.StatusOK, want)
		if strings.Contains(page.body, "verdict") {
			t.Errorf("with %s there is an answer", more)
		}
	}
}

func TestBareNumberHasTheUnitThatItsFieldShows(t *testing.T) {
	c := start(t)
	const metric = "design/pole-footing?load=2&load_height=6+ft&diameter=0.6096&soil_class=4&_typed=si&units="
	c.expect(c.get(metric+"si"), http.StatusOK,
		"load=2kn load_height=6 diameter=2 soil_class=4 --units si", `name="load" value="2"`, `value="6 ft"`)
	c.expect(c.get(metric+"us"), http.StatusOK, `name="load" value="2 kN"`, `name="load_height" value="6"`)
	c.expect(c.get(onePost+"&units=si"), http.StatusOK, `name="load" value="500 lb"`)
}

func TestHeldDesignIsCheckedAndNotSolvedAgain(t *testing.T) {
	c := start(t)
	held := c.expect(c.follow(c.get(onePost), "hold"), http.StatusOK, "As-built check")
	harsher := strings.Replace(strings.TrimPrefix(held.Request.URL.String(), c.Address()), "load=500", "load=900", 1)
	failing := c.expect(c.get(harsher), http.StatusOK, ">fails<", "What would pass")
	c.expect(c.follow(failing, "release"), http.StatusOK, ">ok<", "Hold this design")
}

func BenchmarkOneDesign(b *testing.B) {
	c := start(b)
	for b.Loop() {
		c.expect(c.get("design/anchor-block?series=DIPS&size=12&dr=11&zone=cold&soil=medium&depth=7"), http.StatusOK)
	}
}
