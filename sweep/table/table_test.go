package table_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func parse(text string) *spec.Spec {
	return must(spec.Parse(spec.Source{Path: "s.yaml", Text: []byte("version: 1\n" + text)}, models.All()))
}

// layOut solves a spec without a query, and returns its tables.
func layOut(s *spec.Spec) []*table.Table {
	g := s.Grid
	b := table.NewNotation(g, s.Units, s.FeetInches).Builder(s.Tables)
	for at := range g.All() {
		result := must(must(g.Case(at)).Solve(nil))
		r := table.Record{At: at, Status: result.Status, Governs: result.Governs, Note: result.Remarks(s.Units)}
		for o, out := range g.Outputs {
			r.Values = append(r.Values, string(out.Format(s.Units).Append(nil, result.Values[o])))
		}
		b.Add(&r)
	}
	return b.Tables()
}

// read returns a table's heads and rows as a person reads them, a line each.
func read(t *table.Table) string {
	var lines, heads []string
	for _, head := range t.RowHeads {
		heads = append(heads, head.Label)
	}
	for _, c := range t.Columns {
		heads = append(heads, strings.Join(c.Heads, "/"))
	}
	lines = append(lines, strings.Join(heads, " | "))
	for _, row := range t.Panels[0].Rows {
		var texts []string
		for _, label := range row.Labels {
			texts = append(texts, label.Display)
		}
		for _, c := range row.Cells {
			texts = append(texts, c.Display)
		}
		lines = append(lines, strings.Join(texts, " | "))
	}
	return strings.Join(lines, "\n")
}

func TestFeetAndInches(t *testing.T) {
	const fence = "model: block-fence\nlengths: feet-inches\n" +
		"set: {courses: 6, exposure: B, soil_class: 3, wind_speed: 70, bond_beams: 3}\n"
	const pole = "model: pole-footing\nlengths: feet-inches\nset: {soil_class: 3, diameter: 2, load: 100}\n"
	for name, c := range map[string]struct{ spec, want string }{
		"a given span is exact, beside its count of blocks": {
			fence + `grid: {post_spacing: [19.65, 7.581, "7'-7"]}` +
				"\ntables: {name: t, value: post_spacing, rows: post_spacing}",
			"Post spacing (ft) | Post spacing (ft-in.) | Panel length in blocks\n" +
				"19.65 | 19'-7 13/16\" | 12.499\n7.581 | 7'-7\" | 4.282\n7.58333 | 7'-7\" | 4.283",
		},
		"so is a span of uncut blocks, which would not fit in 15'-2\"": {
			fence + "grid: {max_spacing: [15.5]}\ntables: {name: t, value: post_spacing, rows: max_spacing}",
			"Maximum post spacing (ft-in.) | Post spacing (ft-in.) | Panel length in blocks\n" + `15'-6" | 15'-2 15/16" | 9.5`,
		},
		"a limit rounds down, but a whole inch stays, though CSV prints both as 7.58": {
			strings.Replace(fence, "{", "{max_spacing: 8, ", 1) + `grid: {spacing_step: [7.581, "7'-7"]}` +
				"\ntables: {name: t, value: [panel_blocks, post_spacing], rows: spacing_step}",
			"Post spacing step (ft) | Panel length in blocks | Post spacing (ft-in.)\n7.581 | 4.282 | 7'-6\"\n7.58333 | 4.283 | 7'-7\"",
		},
		"a given depth is exact, and so are heads": {
			pole + "grid: {load_height: [3.375], embedment: [3.3, 43 in, 3.99]}\n" +
				"tables: {name: t, value: embedment, rows: load_height, columns: embedment}",
			"Load height (ft-in.) | Embedment/3.3 ft | Embedment/3.58333 ft | Embedment/3.99 ft\n" +
				`3'-4 1/2" | 3'-3 5/8" | 3'-7" | 3'-11 7/8"`,
		},
		"bands and ranges": {
			pole + "grid: {load_height: [3], embedment: [3.5, 4]}\n" +
				"tables: {name: t, value: embedment, rows: embedment, bands: {embedment: [[3.5, 4]]}, join: range}",
			"Embedment (ft-in.) | Embedment (ft-in.)\n" + `3'-6" to 4'-0" | 3'-6"–4'-0"`,
		},
		"SI stays in meters": {
			pole + "units: si\ngrid: {load_height: [5], embedment: [5]}\n" +
				"tables: {name: t, value: embedment, rows: load_height}",
			"Load height (m) | Embedment (m)\n1.524 | 1.524",
		},
	} {
		if got := read(layOut(parse(c.spec))[0]); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, c.want)
		}
	}
}

func TestEveryInchIsOnTheSafeSide(t *testing.T) {
	src := must(specs.Source("block-fence-retaining"))
	s := must(spec.Parse(src, models.All()))
	lengths := 0
	for _, tb := range layOut(s) {
		for _, panel := range tb.Panels {
			for _, row := range panel.Rows {
				for i, c := range row.Cells {
					if c.Text == table.Dash {
						continue
					}
					o := must(s.Grid.Outputs.Find(tb.Columns[i].Output.Column))
					out, solved := s.Grid.Outputs[o], must(must(s.Grid.Case(c.Case.At)).Solve(nil)).Values[o].Num
					margin := (must(units.Parse(c.Display, units.Ft)) - solved) * float64(out.Safe)
					lengths++
					if out.Safe == engine.Neutral || margin < -1e-9 || margin >= 1.0/12+0.01 {
						t.Errorf("%s of %v ft reads %s", out.Name, solved, c.Display)
					}
				}
			}
		}
	}
	if lengths < 100 {
		t.Errorf("only %d lengths were tried", lengths)
	}
}

// groupsOf returns a case's group on each axis that a table tells apart, or nil if the table does not show it.
func groupsOf(t *table.Table, at []int) (groups []int) {
	for a, point := range at {
		switch grouping := t.Grouping(a); {
		case grouping.Groups != nil:
			group, shown := grouping.Groups[point]
			if !shown {
				return nil
			}
			groups = append(groups, group)
		case !grouping.Joined:
			groups = append(groups, point)
		}
	}
	return groups
}

// The catalog's selector rests on this: the groupings lead from a case to one cell, and that cell counts the case.
func TestGroupingsLeadToTheCasesCell(t *testing.T) {
	s := parse(`model: pole-footing
set: {soil_class: 4}
grid:
  hole: {thin: {diameter: [1, 1.5], load_height: [3, 4]}, thick: {diameter: [2], load_height: [4, 6]}}
  load: [100, 200, 300, 400]
  isolated: [false, true]
exclude: [{load: 300, isolated: true}]
tables:
  - {name: a, value: embedment, sheets: isolated, rows: hole, columns: load}
  - {name: b, value: embedment, sheets: diameter, rows: load, bands: {load: [[100, 200], 400]}, join: max}
  - {name: c, value: embedment, where: {load: [200, 300]}, rows: load_height, columns: isolated, join: range}
`)
	for _, tb := range layOut(s) {
		cases := map[string]int{}
		for at := range s.Grid.All() {
			if groups := groupsOf(tb, at); groups != nil {
				cases[fmt.Sprint(groups)]++
			}
		}
		for _, row := range tb.Panels[0].Rows {
			for _, c := range row.Cells {
				if c.Case == nil {
					continue
				}
				own, want := fmt.Sprint(groupsOf(tb, c.Case.At[:len(s.Grid.Axes)])), 1
				if c.Joint != nil {
					want = c.Joint.Cases
				}
				if cases[own] != want {
					t.Errorf("%s: %d cases lead to a cell of %d", tb.Name, cases[own], want)
				}
				delete(cases, own)
			}
		}
		if len(cases) > 0 {
			t.Errorf("%s: the cases %v lead to no cell", tb.Name, cases)
		}
	}
}
