package diff_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/designtab/designtab/sweep/diff"
)

func TestDesignsThatServeSeveralCases(t *testing.T) {
	const (
		head     = "version: 1\nmodel: anchor-block\nset: {series: DIPS, zone: cold, soil: medium, dr: 11}\n"
		types    = head + "grid: {size: [4, 8, 12, 16], depth: [5, 8]}\ntypes: {count: 2, least: concrete_cy}\n"
		envelope = head + "grid: {size: [12, 16], friction_angle: [30, 36]}\nenvelope: {over: [friction_angle], bands: {depth: [[5, 7]]}}\n"
	)
	run := func(text string) string {
		path := filepath.Join(t.TempDir(), "t.yaml")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return runFile(t, path, allFormats)
	}
	for _, edit := range []struct{ spec, was, is, want string }{
		{types, "[4, 8,", "[4, 6, 8,", safe},
		{types, "count: 2", "count: 4", unsafe},
		{envelope, "[30, 36]", "[27, 30, 36]", safe},
		{envelope, "[30, 36]", "[35, 36]", unsafe},
		{envelope, "[5, 7]", "[5, 9]", notChecked},
	} {
		got := summary(t, run(edit.spec), run(strings.Replace(edit.spec, edit.was, edit.is, 1)), diff.Options{})
		wantAll(t, edit.is, got, edit.want)
		if strings.Contains(got, "designtab explain") {
			t.Errorf("%s: explain would give the case's own design:\n%s", edit.is, got)
		}
	}
}
