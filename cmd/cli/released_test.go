package cli

import (
	"encoding/csv"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
)

const (
	released      = "../../testdata/released/"
	latestRelease = "../../testdata/released-0b12119/"
)

// The specs of the released program still run, and its golden tables still open and compare in full.
func TestReleasedFiles(t *testing.T) {
	out := t.TempDir()
	designtab(t, "run", released+"specs", "--format", "csv", "--out", out)

	for name, want := range map[string]string{
		"block-post-example":    "No differences. 126 cases compared.",
		"pole-footing-example":  "No differences. 3 cases compared.",
		"precast-fence-example": "6 cases compared: 3 more conservative.", // those on the corrected basis
	} {
		if report := designtab(t, "diff", released+"golden/"+name, out+"/"+name, "--fail-on", "unsafe"); !strings.Contains(report, want) {
			t.Errorf("%s: want %q in:\n%s", name, want, report)
		}
	}

	var report strings.Builder
	program.execute(t.Context(), []string{"diff", released + "golden/precast-fence-example", out + "/precast-fence-example"}, &report, io.Discard)
	for _, cause := range []string{"the default of panel_seismic_share", "the default of weight_credit"} {
		if !strings.Contains(report.String(), cause) {
			t.Errorf("the report does not name %s:\n%s", cause, &report)
		}
	}
}

// The specs that came with the latest release still read, with all their tables.
func TestLatestReleasedSpecs(t *testing.T) {
	designtab(t, "run", latestRelease+"specs", "--dry-run")
}

// Users' lists have the released labels as their headings, and so have the tables in their stored workbooks.
func TestReleasedLabelsStillMatch(t *testing.T) {
	labels := map[[3]string][]string{}
	for _, m := range models.All() {
		for _, in := range m.Inputs() {
			labels[[3]string{m.Name, "input", in.Name}] = append(in.Aliases, in.Label)
		}
		for _, out := range m.Outputs() {
			labels[[3]string{m.Name, "output", out.Name}] = []string{out.Label, out.FormerLabel}
		}
	}
	for _, release := range []string{released, latestRelease} {
		text, err := os.ReadFile(release + "labels.csv")
		if err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		for _, row := range rows[1:] {
			if !slices.Contains(labels[[3]string(row)], row[3]) {
				t.Errorf("%s is gone, or has lost the label %q, which must stay as an alias or a former label", row[:3], row[3])
			}
		}
	}
}
