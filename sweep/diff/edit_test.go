package diff_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/spec"
)

// runText returns the folder of a run of a spec, named s, that may read list.csv.
func runText(t *testing.T, text, list string, formats export.Formats) string {
	t.Helper()
	src := spec.Source{Path: "s.yaml", Text: []byte(text), Lists: map[string][]byte{"list.csv": []byte(list)}}
	if list == "" {
		src.Lists = nil
	}
	s := must(spec.Parse(src, models.All()))
	return must(export.Run(t.Context(), s, export.Options{Out: t.TempDir(), Formats: formats})).Dir
}

// A subject is a run in which every design passes, with a table for each output that has a safe side.
type subject struct {
	dir     string
	system  units.System
	outputs engine.Outputs
}

func newSubject(t *testing.T, model, inputs, rows, columns string, system units.System) subject {
	s := subject{system: system}
	text := fmt.Sprintf("version: 1\nmodel: %s\nunits: %s\n%s\n", model, system, inputs)
	cases := readCSV(filepath.Join(runText(t, text, "", export.Formats{CSV: true}), "cases.csv"))
	text += "tables:\n"
	for _, out := range must(models.All().Find(model)).Outputs() {
		c := slices.Index(cases[0], out.Column(system))
		lacking := slices.ContainsFunc(cases[1:], func(row []string) bool { return c < 0 || row[c] == "" || row[c] == "0" })
		if out.Safe != engine.Neutral && out.Kind != engine.KindFlag && !lacking {
			text += fmt.Sprintf("  - {name: t%d, title: T%[1]d, value: %s, rows: %s, columns: %s}\n", len(s.outputs), out.Name, rows, columns)
			s.outputs = append(s.outputs, out)
		}
	}
	s.dir = runText(t, text, "", export.Formats{CSV: true, XLSX: true, HTML: true})
	return s
}

// An edit changes one value of an output, in one of a run's files.
type edit struct {
	random *rand.Rand
	dir    string
	table  int    // the output's
	column string // likewise
	change func(value string) string
}

func (e edit) csv(name string) error {
	path := filepath.Join(e.dir, name)
	rows := readCSV(path)
	c := slices.IndexFunc(rows[0], func(h string) bool { return h == e.column || strings.HasPrefix(h, e.column+"[") })
	row := rows[1+e.random.IntN(len(rows)-1)]
	row[c] = e.change(row[c])
	return os.WriteFile(path, []byte(inStyle(rows, tabular.Style(e.random.IntN(3)))), 0o666)
}

func (e edit) sheet(name string) error {
	book := must(excelize.OpenFile(filepath.Join(e.dir, "s.xlsx")))
	rows := must(book.GetRows(name, excelize.Options{RawCellValue: true}))
	c, r := slices.Index(rows[0], e.column), must(book.GetPanes(name)).YSplit+e.random.IntN(2)
	if name != "Cases" {
		c = 1 + e.random.IntN(2)
	}
	if err := book.SetCellDefault(name, must(excelize.CoordinatesToCellName(c+1, r+1)), e.change(rows[r][c])); err != nil {
		return err
	}
	if e.random.IntN(2) == 0 { // as LibreOffice does when it converts a workbook
		if err := book.SetPanes(name, &excelize.Panes{}); err != nil {
			return err
		}
	}
	return book.Save()
}

// apply edits a random file, and returns the paths within the run under which the edit must be found.
func (e edit) apply() (within []string, err error) {
	table := "t" + strconv.Itoa(e.table)
	switch e.random.IntN(4) {
	case 0:
		return []string{".", "cases.csv"}, e.csv("cases.csv")
	case 1:
		return []string{".", "tables", "tables/" + table + ".csv"}, e.csv("tables/" + table + ".csv")
	case 2:
		return []string{".", "s.xlsx"}, e.sheet("Cases")
	}
	return []string{".", "s.xlsx"}, e.sheet(table)
}

func TestNoUnsafeEditPasses(t *testing.T) {
	const fence = "set: {exposure: C, soil_class: 4, wind_code: asce7-22}\ngrid: {courses: [9, 12], wind_speed: [100, 115]}"
	const anchor = "set: {series: DIPS, size: 18, zone: warm, soil: dense}\ngrid: {depth: [6, 8], dr: [11, 17]}"
	const pole = "set: {soil_class: 4, load_height: 6}\ngrid: {load: [500, 900], hole: {narrow: {diameter: 1.5}, wide: {diameter: 2}}}"
	subjects := []subject{
		newSubject(t, "anchor-block", anchor, "depth", "dr", units.US),
		newSubject(t, "block-fence", fence, "courses", "wind_speed", units.US),
		newSubject(t, "pole-footing", pole, "hole", "load", units.SI),
	}
	random := rand.New(rand.NewPCG(11, 1))
	for trial := range 150 {
		s := subjects[trial%len(subjects)]
		e := edit{random: random, dir: filepath.Join(t.TempDir(), "s"), table: random.IntN(len(s.outputs))}
		out, way := s.outputs[e.table], random.IntN(5)
		e.column = out.Column(s.system)
		e.change = func(value string) string {
			step := float64(out.Safe) * out.Format(s.system).Resolution() * float64(1+random.IntN(2))
			v := must(strconv.ParseFloat(value, 64))
			return [...]string{units.Significant(v+step, 10), units.Significant(v-step, 10), ""}[way/2]
		}
		if err := os.CopyFS(e.dir, os.DirFS(s.dir)); err != nil {
			t.Fatal(err)
		}
		paths, old := must(e.apply()), s.dir
		if random.IntN(2) == 0 { // files that have left their run.json behind
			old = filepath.Join(t.TempDir(), "s")
			if err := errors.Join(os.CopyFS(old, os.DirFS(s.dir)), os.Remove(old+"/run.json"), os.Remove(e.dir+"/run.json")); err != nil {
				t.Fatal(err)
			}
		}
		at := paths[random.IntN(len(paths))]
		r := must(diff.Compare(t.Context(), filepath.Join(old, at), filepath.Join(e.dir, at), diff.Options{Models: models.All()}))
		if r.Unsafe() != (way >= 2) || !r.Differs() || r.Err() != nil {
			t.Errorf("trial %d: an edit of %s in way %d, under %s of %v: %s", trial, e.column, way, at, paths, r.Headline())
		}
	}
}
