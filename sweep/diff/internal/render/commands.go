package render

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/spec"
)

// commands returns those that explain the run's most urgent change, and that check what was built to its old designs.
func commands(r *judge.Run) (all []command) {
	if line := explainWorst(r); line != "" {
		all = append(all, command{"Worst cell", line})
	}
	if line := checkIssued(r); line != "" {
		all = append(all, command{"What was built to the old designs may fail now. To list it", line})
	}
	return all
}

// checkIssued returns the command that checks the old run's designs by today's spec, or "" if none became more
// conservative.
func checkIssued(r *judge.Run) string {
	if r.Cases == nil || r.Sources[oldSide].Manifest == nil || !hasMoreConservative(r.Cases) {
		return ""
	}
	dir := r.Sources[oldSide].Path
	if r.Sources[oldSide].IsSingle {
		dir = filepath.Dir(dir)
	}
	today := cmp.Or(r.Sources[newSide].Manifest, r.Sources[oldSide].Manifest)
	return spell.Command(slices.Concat([]string{"check", specArgument(today)}, today.Overrides, []string{"--issued", dir})...)
}

// specArgument returns how a command names a run's spec: as a bundled one if it is that to the letter, or else as a file.
func specArgument(run *manifest.Run) string {
	bundled, err := specs.Source(run.Name)
	isSame := func(file []byte, hash string) bool { return spec.Hash(file) == hash }
	if err == nil && isSame(bundled.Text, run.SpecHash) && maps.EqualFunc(bundled.Lists, run.Lists, isSame) {
		return run.Name
	}
	return run.Name + ".yaml"
}

// hasMoreConservative reports whether any case is so, or some of its values are, as when a fence gets a shorter span on a
// shallower footing.
func hasMoreConservative(c *judge.Comparison) bool {
	isMixed := func(r judge.Row) bool { return r.Has(judge.MoreConservative) }
	return c.Counts[judge.MoreConservative] > 0 || slices.ContainsFunc(c.Kept[judge.LessConservative], isMixed)
}

// explainWorst returns the command that explains the run's most urgent change, or "".
func explainWorst(r *judge.Run) string {
	var in *judge.Comparison
	var worst judge.Row
	for _, c := range listed(r) {
		k := c.MostUrgentRow()
		if k <= judge.Neutral && (in == nil || c.Kept[k][0].Compare(worst.Verdict) < 0) {
			in, worst = c, c.Kept[k][0]
		}
	}
	if in == nil {
		return ""
	}
	return explain(in, worst, in.ChangedCells(worst)[0].Column())
}

// inputsBehind returns the inputs behind a cell of a new row: those that the spec fixes, the row's, the table's and
// the column's.
func inputsBehind(c *judge.Comparison, r judge.Row, column *read.Column) (points []read.Point) {
	s := c.Sheets[newSide]
	for i := 0; s.Manifest != nil && i < len(s.Manifest.Given); i++ {
		fixed := s.Constant(s.Glossary.LookUp(s.Manifest.Given[i]))
		points = append(points, read.Point{Meaning: fixed.Meaning, Text: fixed.Cell(nil)})
	}
	cells := c.Cells(r)[newSide]
	for _, each := range s.Columns {
		if each.IsGiven() || (c.IsTable && c.IsKey(each)) {
			points = append(points, read.Point{Meaning: each.Meaning, Text: each.Shown(cells[each.At], each)})
		}
	}
	if s.Table != nil {
		points = append(points, s.Glossary.Points(slices.Concat(s.Table.Sheet, s.Table.Where)...)...)
	}
	return append(points, column.Points...)
}

// explain returns the command that explains a changed cell, or "" if the cell is not one known case.
func explain(c *judge.Comparison, r judge.Row, column *read.Column) string {
	s, model := c.Sheets[newSide], c.Glossary().Model
	if model == nil || c.IsPrinted() || s.SharesDesigns() {
		return ""
	}
	inputs := model.Inputs()
	values := make([]engine.Value, len(inputs))
	for _, p := range inputsBehind(c, r, column) {
		if p.Input == nil {
			return "" // the name of linked inputs, or of a list's row
		}
		if compare.Word(p.Text).Absent() {
			continue
		}
		v, err := p.ParseInput(p.Text)
		if err != nil {
			return "" // a band, or several values
		}
		values[slices.Index(inputs.Names(), p.Input.Name)] = v
	}
	line := report.Command(model.Name, inputs.Arguments(values))
	if s.System() == units.SI {
		line += " --units si"
	}
	if s.Manifest == nil {
		line += "  # and the spec's fixed inputs, which only run.json records"
	}
	return line
}
