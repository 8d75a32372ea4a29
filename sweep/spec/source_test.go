package spec_test

import (
	"testing"
	"testing/fstest"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/spec"
)

func TestSpecInAFileSystemReadsNothingOutsideIt(t *testing.T) {
	for list, want := range map[string]struct{ loads, refusal string }{
		"sites.csv":       {loads: "500"},
		`..\other.csv`:    {loads: "900"},
		"../../sites.csv": {refusal: "is outside the folder"},
		"/sites.csv":      {refusal: "sites.csv"},
	} {
		text := post + "logo: logo.svg\ngrid: {site: {file: " + list + "}}"
		src, err := spec.ReadFS(fstest.MapFS{
			"job/s.yaml":    {Data: []byte(text)},
			"job/logo.svg":  {Data: []byte(`<svg xmlns="http://www.w3.org/2000/svg"/>`)},
			"job/sites.csv": {Data: []byte("Load\n500")},
			"other.csv":     {Data: []byte("Load\n900")},
		}, "job/s.yaml")
		if err != nil {
			t.Fatal(err)
		}
		s, err := spec.Parse(src, models.All())
		checkSaid(t, s, err, want.refusal)
		if got := loads(s); got != want.loads {
			t.Errorf("%s gives the loads %q, want %q", list, got, want.loads)
		}
	}
}

func TestWindowsPathInDoubleQuotes(t *testing.T) {
	for _, path := range []string{`C:\Users\new\sites.csv`, `lists\new.csv`, `jobs\Pier\b.csv`} {
		_, err := parse(head + `grid: {site: {file: "` + path + `"}}`)
		checkSaid(t, nil, err, "a backslash inside double quotes starts an escape")
		checkSaid(t, nil, err, "file: '"+path+"'")
	}
}
