package report

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// Unchecked is a phrase for each thing that a model did not check.
type Unchecked []string

// String returns the list as the end of a sentence, or "" if it is empty.
func (u Unchecked) String() string {
	if len(u) == 0 {
		return ""
	}
	return sentence(u)
}

// sentence joins some phrases, and ends them with one period.
func sentence(phrases []string) string {
	return strings.TrimSuffix(strings.Join(phrases, "; "), ".") + "."
}

// NotChecked returns what the model did not check in the run's cases.
func (r *Report) NotChecked() Unchecked { return r.Grid.Model.NotChecked(inputValues(r.Grid, nil)) }

// inputValues returns a function that gives the distinct values, defaults included, that an input has in some cases.
// Those are at the points of each axis that a function returns; nil stands for all.
func inputValues(g *grid.Grid, points func(axis int) []int) func(i int) []engine.Value {
	values := make([][]engine.Value, len(g.Inputs))
	for i := range values {
		values[i] = []engine.Value{g.Fixed[i]}
	}
	for a, axis := range g.Axes {
		if points != nil && points(a) != nil {
			axis = axis.Pick(points(a))
		}
		for _, f := range axis.Fields {
			if f.Input != grid.NoInput {
				values[f.Input] = distinct(append(slices.Clip(f.Values), across(f)...))
			}
		}
	}
	bases := []engine.Value{{}}
	if i := slices.Index(g.Inputs.Names(), engine.BasisName); i >= 0 {
		bases = values[i]
	}
	for i, in := range g.Inputs {
		blank := slices.Index(values[i], engine.Value{})
		if blank < 0 || in.Default == "" && in.Published == "" {
			continue
		}
		filled := slices.Delete(slices.Clone(values[i]), blank, blank+1)
		for _, basis := range bases {
			v, _ := in.Parse(in.DefaultOn(engine.BasisOf(basis))) // without a default it is absent
			filled = append(filled, v)
		}
		values[i] = distinct(filled)
	}
	return func(i int) []engine.Value { return values[i] }
}

// across returns values all across a field's bands, so many that a condition words them as a range.
func across(f grid.Field) (values []engine.Value) {
	const steps = 8
	for point, to := range f.Upto {
		for i := range steps {
			values = append(values, engine.Some(to.Num-(to.Num-f.Values[point].Num)*float64(i)/steps))
		}
	}
	return values
}

func distinct(all []engine.Value) (values []engine.Value) {
	seen := map[engine.Value]bool{}
	for _, v := range all {
		if !seen[v] {
			seen[v], values = true, append(values, v)
		}
	}
	return values
}

// Conditions are what some designs depend on, beyond what stands beside them.
type Conditions struct {
	engine.Conditions
	Names []string // a sentence for each name, or blank cell, that stands for other inputs
	Unmet bool     // there is no design that passes, so nothing holds
}

// A Line is a sentence after a label.
type Line struct{ Label, Text string }

// String returns the line as plain text.
func (l Line) String() string { return joinFilled(" ", l.Label, l.Text) }

// Lines returns the conditions as they are printed.
func (c Conditions) Lines() (lines []Line) {
	site := words.HoldsFor
	if c.Unmet {
		site = "Checked for:"
	}
	if c.Site != nil {
		lines = append(lines, Line{site, sentence(c.Site)})
	}
	if c.Built != nil {
		lines = append(lines, Line{"Built with:", sentence(c.Built)})
	}
	if c.Names != nil {
		lines = append(lines, Line{Text: strings.Join(c.Names, " ")})
	}
	return lines
}

// fixedConditions returns the conditions that no axis sets.
func fixedConditions(g *grid.Grid, system units.System) Conditions {
	ownRows := func(i int) bool {
		a, f := g.Field(g.Inputs[i].Name)
		return g.Varies(i) && !g.Axes[a].Covered && !isBlank(f)
	}
	return Conditions{Conditions: g.Model.HoldsFor(inputValues(g, nil), ownRows, system)}
}

// FixedConditions returns the conditions that no axis sets.
func (r *Report) FixedConditions() Conditions { return fixedConditions(r.Grid, r.Units) }

// ConditionsOf returns what a table's designs depend on, besides what its heads, its caption and its cells show.
func (r *Report) ConditionsOf(t *table.Table) (c Conditions) {
	g := r.Grid
	points := make([][]int, len(g.Axes))
	for a := range g.Axes {
		points[a] = t.Points(a)
	}
	values := inputValues(g, func(a int) []int { return points[a] })
	shown := make([]bool, len(g.Inputs))
	for i, in := range g.Inputs {
		shown[i] = t.Shows(in.Column(r.Units))
	}
	for a, axis := range g.Axes {
		var hidden []grid.Field // the inputs that differ from point to point, behind a name
		for _, f := range axis.Fields {
			switch {
			case f.Input == grid.NoInput || shown[f.Input] || axis.Covered:
			case t.Layout == table.TypesLayout && !axis.Chosen: // the other tables say where each type holds
				shown[f.Input] = true
			case t.Layout == table.TypesLayout:
			case t.Layout != "" && f.Key && !axis.Chosen:
				shown[f.Input] = true
			case len(values(f.Input)) > 1 && g.Inputs.Uses(f.Input, values):
				hidden = append(hidden, f)
			}
		}
		if len(points[a]) > maxNames || axis.Chosen && !t.Shows(axis.Fields[0].Name) {
			continue
		}
		for _, f := range hidden {
			shown[f.Input] = true
		}
		c.Names = append(c.Names, r.define(axis, hidden, points[a])...)
	}
	if blanks := r.blankCells(values); t.Layout == "" && blanks != nil {
		c.Names = append(c.Names, "A blank cell stands for: "+sentence(blanks))
	}
	c.Conditions = g.Model.HoldsFor(values, func(i int) bool { return shown[i] }, r.Units)
	return c
}

// maxNames is the most points of an axis whose names are defined one by one.
const maxNames = 20

// define returns a sentence for each of some points of an axis, which says what it gives to some fields.
func (r *Report) define(axis grid.Axis, fields []grid.Field, points []int) (sentences []string) {
	for _, point := range points {
		var phrases []string
		for _, f := range fields {
			if f.Input != grid.NoInput {
				phrases = append(phrases, r.Phrase(&f, point))
			}
		}
		if text := joinFilled(", ", phrases...); text != "" {
			sentences = append(sentences, "“"+r.Notation.Point(axis, point)+"” means "+sentence([]string{text}))
		}
	}
	return sentences
}

// Phrase words the value that a field gives its input at a point, or the default that a blank leaves it.
func (r *Report) Phrase(f *grid.Field, point int) string {
	return r.describe(f.Input, f.Values[point])
}

func (r *Report) describe(input int, v engine.Value) string {
	in, basis := r.Grid.Inputs[input], engine.Corrected
	if v.Known {
		return in.Describe([]engine.Value{v}, r.Units)
	}
	if b := slices.Index(r.Grid.Inputs.Names(), engine.BasisName); b >= 0 {
		basis = engine.BasisOf(r.Grid.Constant(b))
	}
	v, _ = in.Parse(in.DefaultOn(basis)) // without a default it is absent
	return in.Describe([]engine.Value{v}, r.Units)
}

// isBlank reports whether a list's column of an input has no value at all.
func isBlank(f *grid.Field) bool {
	return !slices.ContainsFunc(f.Values, func(v engine.Value) bool { return v.Known })
}

// blankCells words the conditions that a list's blank cells leave to their defaults.
func (r *Report) blankCells(values func(int) []engine.Value) (phrases []string) {
	for _, axis := range r.Grid.Axes {
		for _, f := range axis.Fields {
			if f.Input == grid.NoInput || !f.HasGaps() || isBlank(&f) || !r.Grid.Inputs.Uses(f.Input, values) {
				continue
			}
			if phrase := r.describe(f.Input, engine.Value{}); phrase != "" {
				phrases = append(phrases, phrase)
			}
		}
	}
	return phrases
}
