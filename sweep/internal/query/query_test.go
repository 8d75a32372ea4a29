package query_test

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "20261223", "rapid.nofailfile": "true", "rapid.checks": "40"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// T is the part of testing.T and rapid.T that the helpers use.
type T interface {
	Helper()
	Fatalf(format string, args ...any)
}

func parse(t T, text string, set ...string) *spec.Spec {
	t.Helper()
	s, err := spec.Parse(spec.Source{Path: "spec.yaml", Text: []byte("version: 1\n" + text), Set: set}, models.All())
	if err != nil {
		t.Fatalf("%v\nin:\n%s", err, text)
	}
	return s
}

// A row is one of a CSV file, by its headings.
type row map[string]string

func (r row) number(column string) float64 {
	v, _ := strconv.ParseFloat(r[column], 64)
	return v
}

func rowsOf(t T, text []byte) (rows []row) {
	t.Helper()
	lines, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatalf("%v", err)
	}
	for _, line := range lines[1:] {
		r := row{}
		for i, heading := range lines[0] {
			r[heading] = line[i]
		}
		rows = append(rows, r)
	}
	return rows
}

// run returns one file of a run, made in so many shards.
func run(t *testing.T, s *spec.Spec, workers, shards int, file string) []byte {
	t.Helper()
	opt := export.Options{Out: t.TempDir(), Formats: export.Formats{CSV: true}, Workers: workers}
	var err error
	for i := 1; i <= max(1, shards) && err == nil; i++ {
		if shards > 0 {
			opt.Shard = sweep.Shard{Index: i, Count: shards}
		}
		_, err = export.Run(t.Context(), s, opt)
	}
	if err == nil && shards > 0 {
		_, err = export.Merge(t.Context(), filepath.Join(opt.Out, s.Name), models.All(), export.Options{})
	}
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(filepath.Join(opt.Out, s.Name, file))
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func cases(t *testing.T, text string, set ...string) []row {
	t.Helper()
	return rowsOf(t, run(t, parse(t, text, set...), 1, 0, "cases.csv"))
}

// The axes come in any order, and any of them may be chosen.
func TestChooseEqualsASearchOfTheFullGrid(t *testing.T) {
	type axis struct{ name, column, values string }
	all := []axis{
		{"wind_speed", "wind_speed_mph", "[100, 140, 200]"}, {"courses", "courses", "[6, 12]"}, {"soil_class", "soil_class", "[3, 5]"},
		{"bond_beams", "bond_beams", "[2, 3]"}, {"kit", "kit", "{a: {post_bars: 2}, b: {post_bars: 4}, c: {post: large}}"},
	}
	rapid.Check(t, func(r *rapid.T) {
		text := "model: block-fence\nset: {wind_code: asce7-22, exposure: C}\ngrid:\n"
		var over, keys []string
		for i, a := range rapid.Permutation(all).Draw(r, "axes") {
			text += fmt.Sprintf("  %s: %s\n", a.name, a.values)
			if rapid.Bool().Draw(r, "chosen") || over == nil && i == len(all)-1 {
				over = append(over, a.name)
			} else {
				keys = append(keys, a.column)
			}
		}
		text += rapid.SampledFrom([]string{"", "exclude: [{kit: c, courses: 6}, {bond_beams: 3, soil_class: 5}, {bond_beams: 2, kit: [a, b]}]\n"}).Draw(r, "exclude")
		text += "derive: {cost: (420 * concrete_cy + 9 * blocks) / post_spacing_ft, odd: 1 / (bond_beams - 2)}\n"
		column := rapid.SampledFrom([]string{"cost", "embedment_ft", "concrete_cy", "odd"}).Draw(r, "column")
		goal := rapid.SampledFrom([]string{"least", "most"}).Draw(r, "goal")

		s := parse(r, text+fmt.Sprintf("choose: {over: [%s], %s: %s}\n", strings.Join(over, ", "), goal, column))
		file := run(t, s, 1, 0, "cases.csv")
		if !bytes.Equal(file, run(t, s, 3, rapid.IntRange(0, 5).Draw(r, "shards"), "cases.csv")) {
			r.Fatalf("workers or shards change the bytes")
		}
		site := func(r row) (name string) {
			for _, key := range keys {
				name += r[key] + ","
			}
			return name
		}
		best := bestRows(cases(t, text), site, column, goal == "most")
		chosen := rowsOf(r, file)
		if len(chosen) != len(best) || s.Grid.Count() != len(best) {
			r.Fatalf("%d rows and a count of %d, for %d sites", len(chosen), s.Grid.Count(), len(best))
		}
		for _, got := range chosen {
			agree(r, got, best[site(got)], over)
		}
	})
}

// bestRows returns each site's first passing row with the best value, or nil where none passes.
func bestRows(rows []row, site func(row) string, column string, most bool) map[string]row {
	best := map[string]row{}
	for _, r := range rows {
		so := best[site(r)]
		better := r.number(column) != so.number(column) && r.number(column) > so.number(column) == most
		if r["status"] == "ok" && (so == nil || r[column] != "" && (so[column] == "" || better)) {
			so = r
		}
		best[site(r)] = so
	}
	return best
}

func agree(t T, got, want row, over []string) {
	t.Helper()
	if want == nil {
		if got["status"] != "no-solution" || !strings.Contains(got["note"], "none of the options") || got["cost"] != "" ||
			slices.Contains(over, "kit") && got["kit"] != "" {
			t.Fatalf("nothing passes, but the row is %v", got)
		}
	}
	for column := range want {
		if got[column] != want[column] && column != "note" {
			t.Fatalf("%s is %q, want %q, in %v", column, got[column], want[column], got)
		}
	}
}

const pole = "model: pole-footing\nset: {load_height: 4, diameter: 2, soil_class: 4, max_embedment: 8}\n"

func TestDerive(t *testing.T) {
	for formula, want := range map[string][3]string{
		"load_lb / 8":                            {"0.00", "62.50", ""}, // the last case has no design
		"-load_lb^2 / 1e3 + 2 ** 3":              {"8.00", "-242.00", ""},
		"1 / load_lb":                            {"", "0.002", ""},
		"min(1 / load_lb, 5, 7)":                 {"", "0.002", ""},
		"1 / 3":                                  {"0.3333", "0.3333", ""},
		"vertical_ratio^0":                       {"", "", ""},
		"sqrt(-load_lb)":                         {"0.00", "", ""},
		"soil_class + isolated + later":          {"6.00", "6.00", ""},
		"roundup(embedment_ft, 2) + abs(-0.125)": {"2.125", "6.125", ""},
	} {
		for i, r := range cases(t, pole+"grid: {load: [0, 500, 50000]}\nderive:\n  x: '"+formula+"'\n  later: load_height_ft / diameter_ft") {
			if r["x"] != want[i] {
				t.Errorf("%s at %s lb is %q, want %q", formula, r["load_lb"], r["x"], want[i])
			}
		}
	}
}

func TestMistakes(t *testing.T) {
	const grid = pole + "grid: {load: [100, 200], isolated: [false, true]}\n"
	for text, want := range map[string]string{
		"derive:\n  a: 2 * embedmnt_ft":                         `spec.yaml:6:6: derive: a: "embedmnt_ft" is not an input, an output or a derived column; did you mean "embedment_ft"?`,
		"derive:\n  a: concrete":                                "write concrete_cy",
		"derive:\n  a: load_kn":                                 "write load_lb",
		"derive:\n  a: b + 1\n  b: c\n  c: a":                   "spec.yaml:6:6: derive: a depends on itself (a → b → c → a)",
		"derive: {a: a}":                                        "(a → a)",
		"derive: {a: 'π * 1,380 * 2'}":                          `from ",380 * 2" on; write a number with a decimal point and no commas`,
		"derive: {a: 2 x 3}":                                    `from "x 3" on; put one of + - * / ^`,
		"derive: {a: 1 +}":                                      "cannot be read",
		"derive: {a: 'load_lb > 1 ? 1 : 2'}":                    "is not arithmetic",
		`derive: {a: 'len("x")'}`:                               "not one of the functions",
		"derive: {a: min(1)}":                                   "takes two numbers",
		"derive: {a: footing_shape}":                            "a choice of names",
		"derive: {a: ''}":                                       "has no formula",
		"derive: {a: {label: A}}":                               "has no formula",
		"derive: {a: {formula: 1, decimals: many}}":             "from 0 to 9",
		"derive: {embedment_ft: 1}":                             "a name of its own",
		"derive: {status: 1}":                                   "a name of its own",
		"derive: {'a b': 1}":                                    "letters, digits and underscores",
		"choose: {over: load}":                                  "either least or most",
		"choose: {over: load, least: concrete, most: concrete}": "either least or most",
		"choose: {least: concrete}":                             "no axes",
		"choose: {over: lod, least: concrete}":                  `did you mean "load"?`,
		"choose: {over: load, least: price}":                    `"price" is not`,
		"limits: [diameter]":                                    "diameter has no harsher side to search; those that have are load,",
		"limits: [load, load]":                                  "already",
		"choose: {over: load, least: concrete}\ntables: [{name: t, value: embedment, rows: [isolated, load]}]":             "show it under value",
		"choose: {over: load, least: concrete}\ntables: [{name: t, value: embedment, rows: isolated, where: {load: 100}}]": "use exclude",
	} {
		_, err := spec.Parse(spec.Source{Path: "spec.yaml", Text: []byte("version: 1\n" + grid + text)}, models.All())
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%s\ngives %v\nwant only %q", text, err, want)
		}
	}
}

const priced = `model: pole-footing
set: {load_height: 4, soil_class: 4, max_embedment: 7}
grid:
  auger:
    narrow: {diameter: 1, price: 10}
    wide: {diameter: 2, price: 30}
  load: [500, 1000, 9000]
derive: {cost: {formula: price + embedment_ft, label: Cost ($), decimals: 1}}
choose: {over: auger, least: cost}
`

func TestTableShowsTheChosenOption(t *testing.T) {
	s := parse(t, priced+"tables: [{name: t, value: [embedment, auger, diameter, cost], rows: load}]")
	got := string(run(t, s, 1, 0, "tables/t.csv"))
	const want = "load_lb,embedment_ft,auger,diameter_ft,cost,note\n500,6.50,narrow,1,16.5,\n1000,6.50,wide,2,36.5,\n9000,-,-,-,-,"
	if !strings.HasPrefix(got, want) {
		t.Errorf("got:\n%s", got)
	}
}

func TestAnOptionWithoutAPriceIsNotLeftOutInSilence(t *testing.T) {
	rows := cases(t, strings.Replace(priced, ", price: 10", "", 1))
	const note = "an option that passes was left out"
	if rows[0]["auger"] != "wide" || !strings.Contains(rows[0]["note"], note) || strings.Contains(rows[1]["note"], note) {
		t.Errorf("want the note only where the narrow auger passes, got %v", rows[:2])
	}
}

func TestSheetShowsTheOptionsThatLost(t *testing.T) {
	for load, wants := range map[string][]string{
		"load=500":  {"narrow  16.5  chosen", "wide    34.8  loses by 18.3 (110.9%)", "cost = price + embedment_ft = 10 + 6.5"},
		"load=9000": {"None of the options passes", "narrow  –     no-solution (Lateral soil bearing)"},
	} {
		s := parse(t, priced, load)
		c, err := s.Case()
		if err != nil {
			t.Fatal(err)
		}
		var sheet strings.Builder
		if err := export.SheetText(&sheet, c, s.Units, ""); err != nil {
			t.Fatal(err)
		}
		for _, want := range wants {
			if !strings.Contains(sheet.String(), want) {
				t.Errorf("%s: the sheet lacks %q:\n%s", load, want, &sheet)
			}
		}
	}
}

func TestUnionOfGrids(t *testing.T) {
	const union = `model: pole-footing
set: {soil_class: 4, diameter: 2}
grid:
  family:
    short: {load: [100, 200], load_height: 3}
    tall: {load: {from: 200, to: 300, step: 100}, load_height: [6, 8], isolated: true}
`
	var points []string
	for _, r := range cases(t, union) {
		points = append(points, r["family"]+r["load_lb"]+"@"+r["load_height_ft"]+r["isolated"])
	}
	if got := strings.Join(points, " "); got != "short100@3 short200@3 tall200@6true tall200@8true tall300@6true tall300@8true" {
		t.Errorf("the cases are %s", got)
	}
	for layout, want := range map[string]string{
		"rows: family": "family,moment_lbft,note\nshort 100 3,300,\n",
		"rows: [family, load], columns: load_height, where: {load_height: [3, 8]}": "short,200,600,,\ntall,200,,1600,\n",
		"rows: load, join: max": "load_lb,moment_lbft,note\n100,300,\n200,1600,\n300,2400,\n",
	} {
		s := parse(t, union+"tables: [{name: t, value: moment, "+layout+"}]")
		if got := string(run(t, s, 1, 0, "tables/t.csv")); !strings.Contains(got, want) {
			t.Errorf("%s gives:\n%s", layout, got)
		}
	}
	if _, err := parse(t, union, "load=200").Case(); err == nil || !strings.Contains(err.Error(), "family=VALUE (short, tall)") {
		t.Errorf("three cases give %v", err)
	}
	if c, err := parse(t, union, "load=200", "load_height=8").Case(); err != nil || !slices.Contains(c.Arguments(), "isolated=true") {
		t.Errorf("one case gives %v", err)
	}
}
