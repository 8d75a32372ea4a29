package read

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
)

// open returns a CSV text as a sheet with no run.json.
func open(t *testing.T, text string) *Sheet {
	t.Helper()
	path := filepath.Join(t.TempDir(), "t.csv")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	r, _ := NewReader(models.All(), nil, "")
	sheets, err := r.Open([2]*File{{Path: path}, {Path: path}}, newGlossary(nil, nil))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = sheets[Old].Close(), sheets[New].Close() })
	return sheets[New]
}

func TestHeadingsShowTheModelAndEachColumnsRole(t *testing.T) {
	s := open(t, "Job 12\nStation,Depth (m),status,Block size (m),mine\n1+00,1.5,ok,1.2,7\n")
	if s.Glossary.Model == nil || s.Glossary.Model.Name != "anchor-block" || s.System() != units.SI {
		t.Fatalf("the model is %v, in %v", s.Glossary.Model, s.System())
	}
	if !s.Under("Station").IsLabel || !s.Under("depth_ft").IsGiven() || s.Under("block_size").IsGiven() || !s.Under("mine").IsUnknown() {
		t.Error("a column has the wrong role")
	}
	if len(s.Above) != 1 || s.Above[0][0] != "Job 12" {
		t.Errorf("above the header: %q", s.Above)
	}
	if feet := s.Under("depth_ft").Value("3.048").Low; feet < 9.9999 || feet > 10.0001 {
		t.Errorf("3.048 m is read as %v ft", feet)
	}
}

func TestOnlyRunningNumbersThatARunNeededAreCounters(t *testing.T) {
	for rows, want := range map[string]bool{
		"1,500,ok,4\n2,500,ok,4": true,
		"1,500,ok,4\n2,900,ok,5": false,
		"A,500,ok,4\nB,500,ok,4": false,
		"1,500,ok,4\n7,500,ok,4": false,
	} {
		s := open(t, "vine_row,load_lb,status,embedment_ft\n"+rows)
		if err := s.FindCounters(t.Context()); err != nil || s.Columns[0].IsCounter != want {
			t.Errorf("%q: a counter is %v (%v)", rows, !want, err)
		}
	}
}

func TestPlainCell(t *testing.T) {
	for printed, want := range map[string]string{
		"4.5ᵃ": "4.5", "1,250": "1250", `7'-6"`: "7.5", "3.5–4.0": "3.5 to 4.0", "–ᵇ": "-", "yes": "true", "long": "long", "": "",
	} {
		if got := plainCell(printed, units.Ft); got != want {
			t.Errorf("%q is read as %q, want %q", printed, got, want)
		}
	}
}
