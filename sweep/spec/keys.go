package spec

import (
	"encoding/json"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A topKey is one of the keys at the top of a spec.
type topKey struct {
	name   string
	read   func(p *parser, value *yaml.Node) // the value is nil if the spec lacks the key
	schema *schema

	addsColumns bool // a table may then show columns that the model does not declare
}

// topKeys returns the keys of a spec in the order in which they are read, so each may use what is above it.
func topKeys(models engine.Models) []topKey {
	text := typed("", "string")
	version := &schema{Description: "The spec format", Enum: []json.RawMessage{[]byte(strconv.Itoa(Version))}}
	return []topKey{
		{name: "version", read: (*parser).version, schema: version},
		{name: "title", read: func(p *parser, n *yaml.Node) { p.Title = p.text(n, "title", p.Title) },
			schema: typed("Heads the workbook and the catalog", "string")},
		{name: "producer", read: func(p *parser, n *yaml.Node) { p.Producer = p.text(n, "producer", "") },
			schema: typed("Who issues the tables", "string")},
		{name: "notes", read: func(p *parser, n *yaml.Node) { p.Notes = p.texts(n, "notes") },
			schema: oneOrMore("Printed with every table", text)},
		{name: "reword", read: (*parser).reword, schema: rewordSchema()},
		{name: "units", read: func(p *parser, n *yaml.Node) { p.Units = units.System(p.choice(n, "units", "us", "si")) },
			schema: oneOf("Units of the results", "us", "si")},
		{name: "lengths", read: (*parser).lengths,
			schema: oneOf("How the catalog and the workbook's tables write feet; CSV stays decimal", "decimal", "feet-inches")},
		{name: "paper", read: (*parser).paper,
			schema: oneOf("The paper of a PDF; left out, it is letter in US units and a4 in SI", Papers()...)},
		{name: "logo", read: (*parser).logo,
			schema: typed("A PNG, JPEG or SVG file for the title block, relative to the spec", "string")},
		{name: "project", read: (*parser).project, schema: projectSchema()},
		{name: "model", read: (*parser).model, schema: oneOf("What to design", models.Names()...)},
		{name: "set", read: (*parser).fixed, schema: typed("Inputs that are the same in every case", "object")},
		{name: "grid", read: (*parser).grid,
			schema: typed("Axes; every combination is a case, and the first changes slowest", "object")},
		{name: "envelope", read: (*parser).envelope, addsColumns: true, schema: envelopeSchema()},
		{name: "limits", read: (*parser).limits, addsColumns: true,
			schema: &schema{Description: "Inputs whose harshest value for the design as built is wanted"}},
		{name: "derive", read: (*parser).derive, addsColumns: true, schema: deriveSchema()},
		{name: "choose", read: (*parser).choose, addsColumns: true, schema: chooseSchema()},
		{name: "exclude", read: (*parser).exclusions, schema: oneOrMore("Combinations to drop, each with an optional reason", typed("", "object"))},
		{name: "types", read: (*parser).types, addsColumns: true, schema: typesSchema()},
		{name: "schedule", read: (*parser).schedule, schema: scheduleSchema()},
		{name: "tables", read: (*parser).tables, schema: oneOrMore("How to lay the results out", ref("table"))},
	}
}

// readKeys reads the whole spec.
func (p *parser) readKeys() {
	all := topKeys(p.models)
	var names []string
	for _, k := range all {
		names = append(names, k.name)
	}
	p.top = p.fields(p.root, "the spec", names...)
	if p.top == nil {
		return
	}
	for _, k := range all {
		k.read(p, p.top[k.name])
		if k.name == "model" && p.Grid == nil { // the keys below it name the model's inputs
			return
		}
	}
	if p.Units == units.SI && p.bare != nil {
		p.warn(p.bare, "units: si sets the units of the results only; a bare number such as %s is still in its input's "+
			"US unit, so write metric ones with theirs", p.bare.Value)
	}
}

func (p *parser) version(n *yaml.Node) {
	if n == nil {
		p.fail(p.root, "version is missing; start the spec with: version: %d", Version)
	} else if text, ok := p.scalar(n, "version"); ok && text != strconv.Itoa(Version) {
		p.fail(n, "version: this program reads version %d, not %q; a newer spec needs a newer designtab", Version, text)
	}
}

func (p *parser) lengths(n *yaml.Node) {
	p.FeetInches = p.choice(n, "lengths", "decimal", "feet-inches") == 1
	if p.FeetInches && p.Units == units.SI {
		p.warn(n, "lengths: feet-inches has no effect with units: si")
	}
}

func (p *parser) model(n *yaml.Node) {
	if n == nil {
		p.fail(p.root, "model is missing; add one of: model: %s", strings.Join(p.models.Names(), ", "))
		return
	}
	name, ok := p.scalar(n, "model")
	if !ok {
		return
	}
	model, err := p.models.Find(name)
	if err != nil {
		p.fail(n, "model: %v", err)
		return
	}
	p.Grid = grid.New(model)
}
