package sheet_test

import (
	"bytes"
	"errors"
	"os/exec"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/sheet"
)

func TestLinksNoHeavyLibrary(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", ".").Output()
	if err != nil || !bytes.Contains(out, []byte("designtab/engine")) {
		t.Fatalf("go list: %v\n%s", err, out)
	}
	for _, library := range []string{"chromedp", "excelize", "gonum"} {
		if bytes.Contains(out, []byte(library)) {
			t.Errorf("package sheet depends on %s", library)
		}
	}
}

func footing(t *testing.T, assignments ...string) *engine.Case {
	c, err := polefooting.Model().NewCase()
	if err := errors.Join(err, c.Set(assignments...)); err != nil {
		t.Fatal(err)
	}
	return c
}

func TestBothFormatsGiveTheDesign(t *testing.T) {
	c := footing(t, "load=400", "load_height=4", "diameter=2", "soil_class=4")
	r, err := c.Solve(nil)
	if err != nil {
		t.Fatal(err)
	}
	depth := units.Ft.Of(r.Get("embedment").Num).String()
	var text, html strings.Builder
	if err := errors.Join(sheet.Text(&text, c, units.US, "v9"), sheet.HTML(&html, c, units.US, "v9")); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{depth, "Summary of checks", "Not checked", "designtab v9"} {
		if !strings.Contains(text.String(), want) || !strings.Contains(html.String(), want) {
			t.Errorf("a sheet lacks %q", want)
		}
	}
}

func TestIncompleteCaseWritesNothing(t *testing.T) {
	var out strings.Builder
	if err := sheet.HTML(&out, footing(t, "load=400"), units.US, ""); err == nil || out.Len() > 0 {
		t.Errorf("the error is %v, after %d bytes", err, out.Len())
	}
}
