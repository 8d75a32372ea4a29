package pair

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// joined pairs two lists of marks, loads and soils. Their rows are parted by spaces.
func joined(t *testing.T, lists ...string) *Match {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	var files [2]*read.File
	for side, rows := range lists {
		files[side] = &read.File{Path: filepath.Join(t.TempDir(), "t.csv")}
		text := "Mark,load_lb,soil_class,status,embedment_ft\n" + strings.ReplaceAll(rows+" ", " ", ",ok,4\n")
		check(os.WriteFile(files[side].Path, []byte(text), 0o666))
	}
	reader, err := read.NewReader(models.All(), nil, "")
	check(err)
	sheets, err := reader.Open(files, &read.Glossary{})
	check(err)
	defer func() { _, _ = sheets[oldSide].Close(), sheets[newSide].Close() }()
	m, err := NewMatch(t.Context(), sheets, nil, &Basis{})
	check(err)
	check(m.Join(t.Context()))
	return m
}

func TestSitesPairByNameThenInputsThenPlace(t *testing.T) {
	const old = "A,500,4 B,900,5"
	for _, c := range []struct {
		rows, partners string // for each old row, the new one
		isDoubted      bool
	}{
		{"B,900,5 A,500,4", "[1 0]", false},
		{"A,900,5 B,500,4", "[0 1]", false},
		{"Y,900,5 X,500,4", "[1 0]", false},
		{"A,500,4", "[0 -1]", false},
		{"A,500,4 X,900,3", "[0 1]", true},
		{"A,500,4 X,100,3", "[0 -1]", true},
		{"A,500,4 B,100,5 B,200,5 X,900,5", "[0 -1]", true},
	} {
		m := joined(t, old, c.rows)
		if got := fmt.Sprint(m.Partners[oldSide]); got != c.partners || (m.Doubts != nil) != c.isDoubted {
			t.Errorf("%s: the partners are %s, with the doubts %q", c.rows, got, m.Doubts)
		}
	}
}

func TestNewNamesReachLabelsAndCaptions(t *testing.T) {
	names := joined(t, "sand,500,4 B,900,5", "fine-sand,500,4 B,900,5").Names
	for text, want := range map[string]string{
		"sand": "fine-sand", "sand 8": "fine-sand 8", "Fill: sand · Size: 8": "Fill: fine-sand · Size: 8", "sandy": "sandy", "B": "B",
	} {
		if got := names.Translate(text); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}
