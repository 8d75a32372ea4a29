package export

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/workbook"
	"github.com/designtab/designtab/sweep/spec"
)

// A schema is the columns of cases.csv: the axes, status, the outputs, and the rest of the verdict.
type schema struct {
	grid    *grid.Grid
	system  units.System
	columns []workbook.Column
	keys    []string
	chosen  []string // the columns of the chosen axes
	status  int      // the position of that column
	outputs []int    // the position of each output's column; before status if an axis gives it
	formats []format // of the outputs after status
	ratio   engine.Format
}

type format struct {
	engine.Format
	output int
	words  bool // it may need quotes
}

func newSchema(s *spec.Spec) *schema {
	g := s.Grid
	sc := &schema{grid: g, system: s.Units, ratio: manifest.UtilizationOutput().Format(units.US)}
	results := make([]string, len(g.Outputs))
	for o, out := range g.Outputs {
		results[o] = out.Column(s.Units)
	}
	for _, axis := range g.Axes {
		for f := 0; f < len(axis.Fields) && !axis.Covered; f++ {
			sc.addField(&axis.Fields[f], axis.Chosen, results)
		}
	}
	sc.status = sc.add(workbook.Column{Name: manifest.Status, Width: len("out-of-range")})
	for o, out := range g.Outputs {
		// A design variable that an axis gives has its column there, and no second one.
		at := slices.IndexFunc(sc.columns, func(c workbook.Column) bool { return c.Name == results[o] })
		if at < 0 {
			at = sc.add(workbook.Column{Name: results[o], Numeric: out.Kind != engine.KindFlag && out.Names == nil})
			sc.formats = append(sc.formats, format{Format: out.Format(s.Units), output: o, words: out.Names != nil})
		}
		sc.outputs = append(sc.outputs, at)
	}
	for _, name := range []string{"highest_check", "highest_load_case", "governing_load_case"} {
		for slices.ContainsFunc(sc.columns, func(c workbook.Column) bool { return spell.Fold(c.Name) == spell.Fold(name) }) {
			name = "model_" + name // the user's own column keeps its name
		}
		sc.add(workbook.Column{Name: name})
	}
	sc.add(workbook.Column{Name: manifest.Governs, Width: 22})
	sc.add(workbook.Column{Name: manifest.Utilization, Numeric: true})
	sc.add(workbook.Column{Name: manifest.Note, Width: 50})
	return sc
}

func (sc *schema) add(c workbook.Column) int {
	sc.columns = append(sc.columns, c)
	return len(sc.columns) - 1
}

func (sc *schema) addField(f *grid.Field, chosen bool, results []string) {
	c := workbook.Column{Name: sc.grid.Column(f, sc.system), Numeric: f.Input != grid.NoInput && f.Upto == nil}
	c.OwnNumbers, c.Carried = f.Input == grid.NoInput && !f.Key, f.Carried()
	if o := slices.Index(results, c.Name); o >= 0 && (f.HasGaps() || sc.grid.Outputs[o].Total) {
		c.Name = manifest.GivenPrefix + c.Name
	}
	for point := range min(1000, max(len(f.Labels), len(f.Values))) {
		c.Width = max(c.Width, len([]rune(sc.grid.Text(f, point, sc.system))))
	}
	sc.add(c)
	switch {
	case chosen && (f.Key || f.Input != grid.NoInput): // and not a number of the user's own, such as its price
		sc.chosen = append(sc.chosen, c.Name)
	case f.Key:
		sc.keys = append(sc.keys, c.Name)
	}
}

func (sc *schema) header() []byte {
	var names []string
	for _, c := range sc.columns {
		names = append(names, c.Name)
	}
	return []byte(tabular.Plain.Header(names...) + "\n")
}

// points returns, for each point of each axis, its cells of a row with the comma that follows.
func (sc *schema) points() [][]string {
	points := make([][]string, len(sc.grid.Axes))
	for a, axis := range sc.grid.Axes {
		if axis.Covered {
			points[a] = make([]string, axis.Len())
			continue
		}
		cells := make([]string, len(axis.Fields))
		for point := range axis.Len() {
			for f := range axis.Fields {
				cells[f] = sc.grid.Text(&axis.Fields[f], point, sc.system)
			}
			points[a] = append(points[a], tabular.Line(cells...)+",")
		}
	}
	return points
}
