package serve

import (
	"errors"
	"net/url"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

// An editKind says how a field's values are written into a spec, and what its path names.
type editKind string

const (
	textEdit   editKind = "text"   // one text, at a path in the spec
	namesEdit  editKind = "names"  // a list of names, at a path
	valuesEdit editKind = "values" // values and ranges, at a path that ends in an input or a number of the user's own
	bandsEdit  editKind = "bands"  // pairs of values, at a path that ends in an input
	inputEdit  editKind = "input"  // an input's values, under set if there is one and under grid if there are more
	columnEdit editKind = "column" // what a list's heading is, by its axis and that heading
	placeEdit  editKind = "place"  // where a table has an axis, by the table's number and that axis
)

// A target is what a field of a draft's form changes.
type target struct {
	kind editKind
	path []string
}

// String returns the target as the name of its field.
func (t target) String() string {
	name := string(t.kind)
	for _, key := range t.path {
		name += "/" + url.QueryEscape(key)
	}
	return name
}

func parseTarget(name string) (t target, ok bool) {
	parts := strings.Split(name, "/")
	t.kind = editKind(parts[0])
	for _, part := range parts[1:] {
		key, err := url.QueryUnescape(part)
		if err != nil {
			return t, false
		}
		t.path = append(t.path, key)
	}
	isPair := t.kind == columnEdit || t.kind == placeEdit
	return t, len(t.path) > 0 && (!isPair || len(t.path) == 2)
}

// An edit is the values that a field was given. Without any, it removes its target.
type edit struct {
	target
	values  []string
	typedIn units.System
}

func (e edit) text() string { return strings.TrimSpace(strings.Join(e.values, ", ")) }

// An editor applies edits to a spec, and keeps their errors.
type editor struct {
	*yamledit.Document
	base    *yamledit.Document // before any edit
	inputs  engine.Inputs
	outputs engine.Outputs
	err     error
}

// applyEdits returns the text of a spec after some edits.
func applyEdits(base []byte, model *engine.Model, edits []edit) ([]byte, error) {
	if len(edits) == 0 {
		return base, nil
	}
	before, err := yamledit.Parse(base)
	if err != nil {
		return nil, err
	}
	ed := &editor{Document: new(*before), base: before, inputs: model.Inputs(), outputs: model.Outputs()}
	for _, e := range edits {
		if e.kind != placeEdit {
			ed.apply(e)
		}
	}
	ed.dropEmptyKeys()
	ed.arrangeTables(edits)
	return ed.Bytes(), ed.err
}

func (ed *editor) set(value *yaml.Node, path ...string) {
	ed.err = errors.Join(ed.err, ed.Set(value, path...))
}

func (ed *editor) apply(e edit) {
	var in engine.Input // for a number of the user's own it has no unit
	if i, err := ed.inputs.Find(e.path[len(e.path)-1]); err == nil {
		in = ed.inputs[i]
	}
	switch e.kind {
	case textEdit:
		ed.set(scalarOrNone(e.text()), e.path...)
	case namesEdit:
		ed.setNames(e.values, e.path...)
	case valuesEdit:
		ed.set(oneOrList(parseValues(in, e.text(), e.typedIn)), e.path...)
	case bandsEdit:
		ed.set(parseBands(in, e.text(), e.typedIn), e.path...)
	case inputEdit:
		ed.setInput(e.path[0], parseValues(in, e.text(), e.typedIn))
	case columnEdit:
		ed.setColumn(e.path[0], e.path[1], e.text())
	}
}

func scalarOrNone(text string) *yaml.Node {
	if text == "" {
		return nil
	}
	return yamledit.Scalar(text)
}

func oneOrList(items []*yaml.Node) *yaml.Node {
	if len(items) == 1 {
		return items[0]
	}
	return yamledit.List(items...)
}

// setNames makes a list hold just some names. Those that it has already keep their order.
func (ed *editor) setNames(names []string, path ...string) {
	old := ed.Texts(path...)
	kept := slices.DeleteFunc(slices.Clone(old), func(name string) bool { return spell.Index(name, names) < 0 })
	for _, name := range names {
		if spell.Index(name, kept) < 0 {
			kept = append(kept, name)
		}
	}
	if !slices.Equal(kept, old) {
		ed.set(yamledit.Scalars(kept...), path...)
	}
}

// without returns names but for one, however it is written.
func without(names []string, name string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(other string) bool { return spell.Fold(other) == spell.Fold(name) })
}

// setInput gives an input its values. An axis stays an axis with one value, since tables may place it.
func (ed *editor) setInput(name string, items []*yaml.Node) {
	var fixed, varied *yaml.Node
	switch {
	case len(items) == 1 && items[0].Kind == yaml.MappingNode: // a range
		varied = items[0]
	case len(items) == 1 && ed.Get("grid", name) == nil:
		fixed = items[0]
	default:
		varied = yamledit.List(items...)
	}
	ed.set(fixed, "set", name)
	ed.set(varied, "grid", name)
}

// keepColumn is the value of a column's menu that makes it the user's own.
const keepColumn = "-"

// setColumn says what a list's heading is: an input, the user's own, or for "" whatever the reader makes of it.
func (ed *editor) setColumn(axis, heading, meaning string) {
	kept := without(ed.Texts("grid", axis, "keep"), heading)
	if meaning == keepColumn {
		kept, meaning = append(kept, heading), ""
	}
	ed.setNames(kept, "grid", axis, "keep")
	ed.set(scalarOrNone(meaning), "grid", axis, "columns", heading)
	if ed.Keys("grid", axis, "columns") == nil {
		ed.set(nil, "grid", axis, "columns")
	}
}

// parseBands reads "3.5 to 5, 5 to 8" as pairs of values.
func parseBands(in engine.Input, typed string, system units.System) *yaml.Node {
	var bands []*yaml.Node
	for _, item := range parseValues(in, typed, system) {
		if item.Kind == yaml.MappingNode {
			bands = append(bands, yamledit.List(yamledit.Child(item, "from"), yamledit.Child(item, "to")))
		} else {
			bands = append(bands, yamledit.List(item)) // which the spec refuses
		}
	}
	return yamledit.List(bands...)
}

// dropEmptyKeys removes what is left of a key once the fields that give it a meaning are cleared.
func (ed *editor) dropEmptyKeys() {
	for _, key := range []string{"envelope", "choose"} {
		over := ed.Texts(key, "over")
		ed.setNames(slices.DeleteFunc(over, ed.isGone), key, "over")
	}
	if ed.Keys("envelope", "bands") == nil {
		ed.set(nil, "envelope", "bands")
	}
	if ed.Keys("envelope") == nil {
		ed.set(nil, "envelope")
	}
	if ed.Text("types", "count") == "" {
		ed.set(nil, "types")
	} else if ed.Get("types", "least") == nil {
		ed.set(scalarOrNone(ed.likeliestCost()), "types", "least")
	}
}

// likeliestCost returns the column to have the least of until the user picks one: the last formula, or else a volume.
func (ed *editor) likeliestCost() string {
	if formulas := ed.Keys("derive"); formulas != nil {
		return formulas[len(formulas)-1]
	}
	if at := slices.IndexFunc(ed.outputs, func(out engine.Output) bool { return out.Unit == units.CY }); at >= 0 {
		return ed.outputs[at].Column(units.US)
	}
	return ""
}

// isGone reports whether the edits have removed an axis.
func (ed *editor) isGone(axis string) bool {
	return ed.base.Get("grid", axis) != nil && ed.Get("grid", axis) == nil
}
