package export

import (
	"path"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

func (w *writer) manifest() *manifest.Run {
	s := w.spec
	run := &manifest.Run{
		Format: manifest.Format, Program: w.opt.Version, Name: s.Name, Title: s.Title, Model: s.Grid.Model.Name,
		Units: s.Units.String(), SpecHash: spec.Hash(s.Source.Text), Lists: fileHashes(s.Source.Lists), Overrides: s.Source.Set,
		Cases: w.tally.Total(), Keys: append([]string{}, w.schema.keys...), Axes: []string{}, Fixed: map[string]string{}, Given: []string{},
	}
	run.CSVStyle, run.Chosen = recorded(w.style), w.schema.chosen
	results := slices.DeleteFunc(slices.Clone(s.Grid.Outputs), func(out engine.Output) bool { return out.Names != nil })
	run.Results, run.Method = manifest.Describe(results, s.Grid.Inputs), s.Grid.Model.Caveats()
	run.Revision = len(s.Grid.Model.Revisions)
	for _, c := range w.schema.columns[:w.schema.status] {
		run.Axes = append(run.Axes, c.Name)
	}
	run.Producer, run.Project = s.Producer, manifest.Project(s.Project)
	run.FeetInches = s.FeetInches && s.Units == units.US
	run.Grid, run.Remarks = w.describeGrid(run.Axes), w.wordColumns()
	for i, in := range s.Grid.Inputs {
		if v := s.Grid.Constant(i); v.Known {
			run.Fixed[in.Name] = units.Join(in.Text(v, units.US), in.Unit)
		} else if in.Published != "" && !s.Grid.Varies(i) { // the basis varies
			run.Fixed[in.Name] = in.Default + ", or " + in.Published + " as published"
		}
		if s.Grid.Fixed[i].Known {
			run.Given = append(run.Given, in.Name)
		}
	}
	return run
}

func fileHashes(files map[string][]byte) map[string]string {
	hashes := map[string]string{}
	for name, content := range files {
		hashes[name] = spec.Hash(content)
	}
	return hashes
}

// describeGrid says what each of the grid's columns in cases.csv holds.
func (w *writer) describeGrid(columns []string) []manifest.Axis {
	g := w.spec.Grid
	axes := []manifest.Axis{}
	for _, axis := range g.Axes {
		described := manifest.Axis{Name: axis.Name}
		for f := range axis.Fields {
			field := &axis.Fields[f]
			column := g.Column(field, w.spec.Units)
			if slices.Contains(columns, manifest.GivenPrefix+column) {
				column = manifest.GivenPrefix + column
			}
			switch {
			case !slices.Contains(columns, column):
			case f == 0 && isRowCounter(axis):
				described.Counter = column
			case field.Input == grid.NoInput:
				described.Labels = append(described.Labels, column)
			case field.Key && !w.couldBeList(axis):
				described.Varied = append(described.Varied, column)
			default:
				described.Inputs = append(described.Inputs, column)
			}
		}
		axes = append(axes, described)
	}
	return axes
}

// isRowCounter reports whether an axis starts with the running numbers that a list gets when its rows repeat.
func isRowCounter(axis grid.Axis) bool {
	first := axis.Fields[0]
	for point, label := range first.Labels {
		if label != strconv.Itoa(point+1) {
			return false
		}
	}
	return first.Key && first.Name == axis.Name+manifest.CounterSuffix
}

// couldBeList reports whether an axis may come from a list, and not from values or names in the spec itself.
func (w *writer) couldBeList(axis grid.Axis) bool {
	isPlain := axis.Fields[0].Input != grid.NoInput && axis.Fields[0].Name == axis.Name
	return len(w.spec.Source.Lists) > 0 && !isPlain && len(axis.Keys()) == len(axis.Fields)
}

// wordColumns returns the columns after status that hold words, and no result.
func (w *writer) wordColumns() (names []string) {
	for at, c := range w.schema.columns {
		o := slices.Index(w.schema.outputs, at)
		if at > w.schema.status && !c.Numeric && (o < 0 || w.spec.Grid.Outputs[o].Names != nil) {
			names = append(names, c.Name)
		}
	}
	return names
}

var joinNames = map[table.Join]string{table.Min: "min", table.Max: "max", table.Range: "range"}

// describeTable returns what run.json says of a table.
func (w *writer) describeTable(t *table.Table) manifest.Table {
	described := manifest.Table{
		File: path.Join(manifest.TablesDir, t.Name+".csv"), Title: t.Heading(), Layout: t.Layout, Sheet: t.Sheet, Where: t.Where,
		Panels: columnsOf(t.PanelHeads), Rows: columnsOf(t.RowHeads),
	}
	i := slices.IndexFunc(w.spec.Tables, func(l table.Layout) bool { return l.Name == t.Layout })
	if i < 0 {
		return described
	}
	layout := w.spec.Tables[i]
	view := table.NewView(w.spec.Grid, layout.Split)
	for _, a := range layout.Columns {
		described.Columns = append(described.Columns, view.Axes[a].Name)
	}
	for _, o := range layout.Values {
		described.Values = append(described.Values, view.Outputs[o].Name)
	}
	described.Join = joinNames[layout.Join]
	return described
}
