package spec_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/spec"
)

func TestSpecInAFileSystemReadsNothingOutsideIt(t *testing.T) {
	for list, want := range map[string]reading{
		"sites.csv":       {points: "500"},
		`..\other.csv`:    {points: "900"},
		"../../sites.csv": {refusal: "is outside the folder"},
		"/sites.csv":      {refusal: "sites.csv"},
	} {
		text := strings.Replace(string(posts(usualPost, "").Text), "list", list, 1) + "\nlogo: logo.svg"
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
		want.check(t, s, err)
	}
}

func TestWindowsPathInDoubleQuotes(t *testing.T) {
	for _, path := range []string{`C:\Users\new\sites.csv`, `lists\new.csv`, `jobs\Pier\b.csv`} {
		_, err := parse(head + `grid: {site: {file: "` + path + `"}}`)
		reading{refusal: "a backslash inside double quotes starts an escape"}.check(t, nil, err)
		reading{refusal: "file: '" + path + "'"}.check(t, nil, err)
	}
}
