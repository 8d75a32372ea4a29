package export_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

var allFormats = export.Formats{CSV: true, XLSX: true, HTML: true}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func published(set ...string) *spec.Spec {
	src := must(specs.Source("hdpe-published"))
	src.Set = set
	return must(spec.Parse(src, models.All()))
}

// contents returns the files under a folder, without the shards.
func contents(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	if err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.Contains(name, "shards/") {
			files[name] = string(must(os.ReadFile(filepath.Join(dir, name))))
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return files
}

func run(t *testing.T, s *spec.Spec, opt export.Options) map[string]string {
	t.Helper()
	opt.Out, opt.Formats = t.TempDir(), allFormats
	must(export.Run(t.Context(), s, opt))
	return contents(t, opt.Out)
}

func TestWorkersAndShardsGiveTheSameBytes(t *testing.T) {
	want := run(t, published(), export.Options{Workers: 1})
	if len(want) != 14 || !maps.Equal(run(t, published(), export.Options{Workers: 8}), want) {
		t.Errorf("one worker writes %q, and eight write other bytes", slices.Sorted(maps.Keys(want)))
	}
	out := t.TempDir()
	for _, i := range []int{3, 7, 1, 2, 6, 5, 4} {
		must(export.Run(t.Context(), published(), export.Options{Out: out, Formats: allFormats, Shard: sweep.Shard{Index: i, Count: 7}}))
	}
	must(export.Merge(t.Context(), filepath.Join(out, "hdpe-published"), models.All(), export.Options{}))
	if !maps.Equal(contents(t, out), want) {
		t.Error("merged shards differ from one run")
	}
}

func TestInterruptionAtAnyStageLeavesTheEarlierOutput(t *testing.T) {
	opt := export.Options{Out: t.TempDir(), Formats: allFormats}
	must(export.Run(t.Context(), published("size=4"), opt))
	want := contents(t, opt.Out)
	for _, last := range []string{"solving", "tables", "laying out tables", "writing tables", "workbook", "writing hdpe-published.html"} {
		ctx, cancel := context.WithCancel(t.Context())
		opt.Progress = func(stage string, _, _ int) {
			if stage == last {
				cancel()
			}
		}
		if _, err := export.Run(ctx, published(), opt); !errors.Is(err, context.Canceled) || !maps.Equal(contents(t, opt.Out), want) {
			t.Errorf("stopping while %s gives %v, or changes the output", last, err)
		}
		cancel()
	}
}

func TestWorkbookIsLaidOutLikeTheReport(t *testing.T) {
	book := must(excelize.OpenReader(strings.NewReader(run(t, published(), export.Options{})["hdpe-published/hdpe-published.xlsx"])))
	const sheet = "Table 5.9"
	for at, want := range map[string]string{
		"A1": "Table 5.9. Square block size, 24 in. pipe, full pressure", "B6": "DR11", "D7": "Dense", "I8": "Cold",
		"A9": "DIPS", "B10": "30 in.", "A11": "3.5", "B11": "–ᵃ", "A15": "7.0", "I15": "4.5", "A21": "IPS",
	} {
		if got := must(book.GetCellValue(sheet, at)); got != want {
			t.Errorf("%s is %q, want %q", at, got, want)
		}
	}
	if kind := must(book.GetCellType(sheet, "I15")); kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber {
		t.Errorf("a size is stored as type %v, not as a number", kind)
	}
	if panes, page := must(book.GetPanes(sheet)), must(book.GetPageLayout(sheet)); !panes.Freeze || panes.YSplit != 8 || *page.FitToWidth != 1 {
		t.Errorf("the heads are not frozen, or the sheet is not one page wide: %+v", panes)
	}
	if _, charted := book.Pkg.Load("xl/charts/chart1.xml"); !charted || len(must(book.GetRows("Cases"))) != 1601 {
		t.Error("the charts or some cases are missing")
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const text = `version: 1
title: <script>alert(1)</script>
producer: =2+2
model: anchor-block
set: {series: DIPS, size: 18, dr: 11, zone: cold}
grid:
  fill: {"=1+1": {soil: dense}, "<script>x": {soil: medium}, "../../up": {soil: dense}}
  depth: [5, 9]
tables:
  - {name: across, value: block_size, rows: depth, columns: fill}
  - {name: down, value: block_size, rows: fill, columns: depth, chart: depth}
  - {name: apart, title: "{fill}", value: block_size, sheets: fill, rows: depth}
`
	files := run(t, must(spec.Parse(spec.Source{Path: "s.yaml", Text: []byte(text)}, models.All())), export.Options{})
	for _, name := range []string{"s/cases.csv", "s/tables/down.csv"} {
		if !strings.Contains(files[name], "\n'=1+1,") {
			t.Errorf("%s has no guard before the label:\n%s", name, files[name])
		}
	}
	if page := files["s/s.html"]; strings.Count(page, "<script") != 1 || !strings.Contains(page, "&lt;script&gt;x") {
		t.Error("the catalog has a script besides its own, or has lost the label")
	}
	if files["s/tables/apart-up.csv"] == "" {
		t.Errorf("the files are %q", slices.Sorted(maps.Keys(files)))
	}
	book := must(excelize.OpenReader(strings.NewReader(files["s/s.xlsx"])))
	if got := must(book.GetCellValue("Cases", "A2")); got != "=1+1" {
		t.Errorf("the label is %q in the workbook", got)
	}
	for name, part := range book.Pkg.Range {
		if strings.Contains(name.(string), "worksheets/") && bytes.Contains(part.([]byte), []byte("<f>")) {
			t.Errorf("%s has a formula", name)
		}
	}
}

func BenchmarkCases(b *testing.B)    { benchmarkRun(b, export.Formats{CSV: true}) }
func BenchmarkWorkbook(b *testing.B) { benchmarkRun(b, export.Formats{XLSX: true}) }

func benchmarkRun(b *testing.B, formats export.Formats) {
	b.Helper()
	s := published("depth={from: 3.5, to: 12, step: 0.01}", "basis=corrected")
	s.Tables = nil
	opt := export.Options{Out: b.TempDir(), Formats: formats}
	b.ReportAllocs()
	for b.Loop() {
		must(export.Run(b.Context(), s, opt))
	}
	b.ReportMetric(float64(b.N*s.Grid.Count())/b.Elapsed().Seconds(), "cases/s")
}

// Whatever spec is accepted must run to the end, in every format.
func FuzzRun(f *testing.F) {
	const head = "version: 1\nmodel: anchor-block\nset: {series: DIPS, size: 18, zone: cold}\n"
	f.Add(head + "grid: {dr: [11, 17], soil: [dense, medium], depth: [3, 5, 9]}\nexclude: [{dr: 11, depth: 3}]\n" +
		"tables: [{name: a, number: A1, title: '{dr}', value: [block_size, hooks], sheets: dr, panels: soil, rows: depth, subhead: thickness}]")
	f.Add(head + "units: si\ngrid: {dr: [11], fill: {a: {soil: dense, block_size: 4}, b: {soil: medium}}, depth: {from: 3, to: 6, step: 1}}\n" +
		"tables: [{name: b, value: fs, columns: [fill, depth], bands: {depth: [[3, 4], 6]}, join: range, where: {dr: 11}}]")
	f.Add(head + "grid: {dr: 11, soil: dense, depth: [1, 5]}")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(strings.ToLower(text), "file") {
			t.Skip("it would read other files")
		}
		s, err := spec.Parse(spec.Source{Path: "s.yaml", Text: []byte(text)}, models.All())
		if err != nil || s.Grid.Size() > 100 {
			return
		}
		if sum, err := export.Run(t.Context(), s, export.Options{Out: t.TempDir(), Formats: allFormats}); err != nil || sum.Tally.Total() != s.Grid.Count() {
			t.Errorf("%s of %d: %v", sum.Tally, s.Grid.Count(), err)
		}
	})
}

func TestWritersGetTheFolderFiles(t *testing.T) {
	for _, style := range []string{"plain", "excel-semicolon"} {
		s, opt := published("size=24"), export.Options{Formats: allFormats, CSVStyle: style}
		files := map[string]*bytes.Buffer{}
		sum := must(export.Write(t.Context(), s, opt, func(name string) (io.Writer, error) {
			files[name] = new(bytes.Buffer)
			return files[name], nil
		}))
		want := run(t, s, opt)
		if len(sum.Files) != len(want) {
			t.Errorf("%s: the writers get %q", style, sum.Files)
		}
		for name, file := range files {
			if file.String() != want[s.Name+"/"+name] {
				t.Errorf("%s: %s is not as in the folder", style, name)
			}
		}
	}
}
