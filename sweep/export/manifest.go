package export

import (
	"path"

	"github.com/designtab/designtab/engine/units"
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
	run.Results, run.Method = manifest.Describe(s.Grid.Outputs, s.Grid.Inputs), s.Grid.Model.Caveats()
	run.Revision = len(s.Grid.Model.Revisions)
	for _, c := range w.schema.columns[:w.schema.status] {
		run.Axes = append(run.Axes, c.Name)
	}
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

// describeTable returns what run.json says of a table.
func (w *writer) describeTable(t *table.Table) manifest.Table {
	return manifest.Table{
		File: path.Join(manifest.TablesDir, t.Name+".csv"), Title: t.Heading(), Layout: t.Layout, Sheet: t.Sheet, Where: t.Where,
		Panels: columnsOf(t.PanelHeads), Rows: columnsOf(t.RowHeads),
	}
}
