package serve

// The fields for what a spec asks beyond a plain sweep: its prices, its envelope and its types.

import (
	"cmp"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

// prices returns the spec's formulas, or a blank one for a cost if it has none.
func (f *form) prices() section {
	var quantities []string
	for _, out := range f.model.Outputs() {
		quantities = append(quantities, out.Column(units.US))
	}
	help := "Arithmetic on numbers and results, always in US units: " + strings.Join(quantities, ", ") + "."
	s := section{ID: "prices", Title: "Prices and formulas"}
	names := f.base.Keys("derive")
	if names == nil {
		names = []string{"cost"}
	}
	for _, name := range names {
		path := []string{"derive", name}
		if n := f.base.Get(path...); n != nil && n.Kind == yaml.MappingNode {
			path = append(path, "formula")
		}
		made := f.text(cmp.Or(f.base.Text("derive", name, "label"), words.Label(name)), help, path...)
		made.Wide, made.paths = true, [][]string{path[:2]}
		s.Fields = append(s.Fields, made)
	}
	return s
}

// axisLabel returns what the pages call an axis.
func (f *form) axisLabel(axis string) string {
	if i, err := f.inputs.Find(axis); err == nil {
		return f.inputs[i].Label
	}
	return words.Label(axis)
}

func (f *form) envelope() section {
	s := section{ID: "envelope", Title: "Envelope", Note: "One design that passes over a range of conditions."}
	var axes []option
	var bands []*field
	for _, axis := range f.doc.Keys("grid") {
		if spell.Index(axis, f.doc.Texts("choose", "over")) >= 0 || axis == listAxis(f.doc) {
			continue
		}
		axes = append(axes, option{Value: axis, Label: f.axisLabel(axis)})
		if i, err := f.inputs.Find(axis); err == nil && f.inputs[i].Choices() == nil {
			bands = append(bands, f.bands(f.inputs[i]))
		}
	}
	for _, banded := range f.base.Keys("envelope", "bands") { // an input may have bands and no other values
		if i, err := f.inputs.Find(banded); err == nil && f.doc.Get("grid", banded) == nil {
			bands = append(bands, f.bands(f.inputs[i]))
		}
	}
	if axes != nil {
		const help = "Each design passes at every value of the ticked axes, which then leave the tables."
		s.Fields = []*field{f.ticks("Cover every value of", help, axes, "envelope", "over")}
	}
	s.Fields = append(s.Fields, bands...)
	return s
}

func (f *form) bands(in engine.Input) *field {
	path := []string{"envelope", "bands", in.Name}
	var texts []string
	bands := yamledit.Items(f.doc.Get(path...))
	if len(bands) == 2 && bands[0].Kind == yaml.ScalarNode { // one, without outer brackets
		bands = []*yaml.Node{f.doc.Get(path...)}
	}
	for _, band := range bands {
		texts = append(texts, strings.ReplaceAll(shownValues(in, band, f.system), ", ", " to "))
	}
	return &field{
		Name: target{bandsEdit, path}.String(), Label: in.Label + ", in bands", Value: strings.Join(texts, ", "),
		Unit: in.Unit.In(f.system).String(), paths: [][]string{path},
		Help: "One design for each band, which passes throughout it. Write them as 3.5 to 5, 5 to 8.",
	}
}

func (f *form) types() section {
	var columns []option
	for _, name := range f.doc.Keys("derive") {
		columns = append(columns, option{Value: name, Label: words.Label(name)})
	}
	for _, out := range f.model.Outputs() {
		if out.Kind != engine.KindFlag {
			columns = append(columns, option{Value: out.Column(units.US), Label: out.Label})
		}
	}
	least := f.menu("For the least", "The result whose total over the sites is to be least.", columns, "types", "least")
	s := section{ID: "types", Title: "Standard types", Note: "A few designs that serve all the sites.", Fields: []*field{
		f.text("Number of types", "The most designs to build. Left blank, each site gets its own.", "types", "count"), least,
	}}
	if f.schedule {
		const help = "The heading of a column of your list that says how many there are of each site."
		s.Fields = append(s.Fields, f.text("Quantity column", help, "types", "weight"))
	}
	return s
}
