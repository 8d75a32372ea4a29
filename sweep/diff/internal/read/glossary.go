package read

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/query"
)

// A Glossary holds the meaning of every heading that a run's files can have. It is the one place where a column gets
// its unit and its safe side: from run.json, or else from the model.
type Glossary struct {
	Model *engine.Model // nil if it is unknown

	inputs   engine.Inputs
	results  []Meaning
	meanings map[string]Meaning // by the folded heading in CSV
	printed  map[string]Meaning // by the folded head of a printed table; made when first needed
}

// bothSystems has US last, for the headings that are the same in both.
var bothSystems = []units.System{units.SI, units.US}

func newGlossary(model *engine.Model, described []manifest.Result) *Glossary {
	g := &Glossary{Model: model, meanings: map[string]Meaning{}}
	for _, name := range []string{manifest.Status, manifest.Governs, manifest.Note} {
		g.meanings[name] = Meaning{Name: name, IsRemark: true}
	}
	if model != nil || described != nil {
		g.addResult(manifest.UtilizationOutput(), false)
	}
	if model != nil {
		g.inputs = model.Inputs()
		for _, out := range slices.Concat(limits(g.inputs), model.Outputs()) {
			g.addResult(out, false)
		}
	}
	for _, r := range described {
		if out, ok := r.Output(); ok {
			g.addResult(out, r.Role == manifest.Variable)
		}
	}
	for _, system := range bothSystems {
		for i, in := range g.inputs {
			given := Meaning{Name: manifest.GivenPrefix + in.Name, Input: &g.inputs[i], System: system}
			g.define(given, manifest.GivenPrefix+in.Column(system))
			g.define(Meaning{Name: in.Name, Input: &g.inputs[i], System: system}, in.Column(system))
		}
		for _, m := range g.results {
			m.System = system
			g.define(m, m.Output.Column(system))
		}
	}
	return g
}

// addResult adds a computed column. Of two with one name, the later holds.
func (g *Glossary) addResult(out engine.Output, isVariable bool) {
	m := Meaning{Name: out.Name, Output: &out, IsVariable: isVariable && !out.Follows}
	if i := slices.Index(g.inputs.Names(), out.Name); i >= 0 && !out.Total {
		m.Input = &g.inputs[i]
		m.IsVariable = out.Design && !out.Follows && !m.Input.Detail
	}
	g.results = append(g.results, m)
}

// limits declares the column limit_NAME of each input that can have one. A harsher limit claims more of a design.
func limits(inputs engine.Inputs) (outputs engine.Outputs) {
	for _, in := range inputs {
		if in.Harsher != engine.Neutral && in.Choices() == nil {
			outputs = append(outputs, query.LimitOutput(in))
		}
	}
	return outputs
}

// define gives a heading its meaning, and in US units the name without its unit too.
func (g *Glossary) define(m Meaning, heading string) {
	g.meanings[Fold(heading)] = m
	earlier, taken := g.meanings[Fold(m.Name)]
	if m.System == units.US && (!taken || earlier.Name == m.Name) {
		g.meanings[Fold(m.Name)] = m
	}
}

// KnowsResults reports whether the model or run.json says what the results mean.
func (g *Glossary) KnowsResults() bool { return g.results != nil }

var punctuation = strings.NewReplacer("(", "", ")", "", ".", "")

// Fold makes "Block size (ft)" equal to block_size_ft.
func Fold(heading string) string { return punctuation.Replace(spell.Fold(heading)) }

var (
	tableHeading = regexp.MustCompile(`(?s)^([^\[]+)\[(.*=.*)\]$`)
	axisName     = regexp.MustCompile(`(?:^| )([^ =]+)=`)
)

// splitHeading parts a heading such as block_size_ft[dr=11 soil=dense] into its output and its points.
func splitHeading(heading string) (name, points string) {
	if parts := tableHeading.FindStringSubmatch(heading); parts != nil {
		return parts[1], parts[2]
	}
	return heading, ""
}

// LookUp returns the meaning of a heading.
func (g *Glossary) LookUp(heading string) Meaning {
	name, _ := splitHeading(heading)
	if m, known := g.meanings[Fold(name)]; known {
		return m
	}
	return ownMeaning(name)
}

// ownMeaning returns the meaning of a heading of the user's own, which may be a date in any spelling.
func ownMeaning(heading string) Meaning {
	return Meaning{Name: cmp.Or(spell.Fold(Tag(heading)), heading)}
}

// Points reads name=value pairs, whose values may have spaces in them.
func (g *Glossary) Points(pairs ...string) (points []Point) {
	text := strings.Join(pairs, " ")
	names := axisName.FindAllStringSubmatchIndex(text, -1)
	for i, at := range names {
		end := len(text)
		if i+1 < len(names) {
			end = names[i+1][0]
		}
		p := Point{g.LookUp(text[at[2]:at[3]]), text[at[1]:end]}
		if p.IsNumeric() {
			p.Text = strings.ReplaceAll(p.Text, ",", ".")
		}
		points = append(points, p)
	}
	return points
}

// lookUpHead returns the meaning of a head in a printed table, or none.
func (g *Glossary) lookUpHead(head string) Meaning {
	if g.printed == nil {
		g.printed = map[string]Meaning{}
		for _, system := range bothSystems {
			g.defineHeads(system)
		}
	}
	return g.printed[Fold(inDecimalFeet(head))]
}

func (g *Glossary) defineHeads(system units.System) {
	for i, in := range g.inputs {
		m := Meaning{Name: in.Name, Input: &g.inputs[i], System: system}
		for _, label := range append([]string{in.Label}, in.Aliases...) {
			in.Label = label
			g.printed[Fold(label)] = m
			g.printed[Fold(in.Heading(system))] = m
		}
	}
	for _, m := range g.results {
		out := *m.Output
		for _, label := range []string{cmp.Or(out.FormerLabel, out.Label), out.Label} {
			out.Label = label
			g.printed[Fold(out.Heading(system))] = g.LookUp(out.Column(system))
		}
	}
}
