package spec

import (
	"encoding/json"
	"io"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
)

// A schema is the part of JSON Schema, draft 7, that specs need.
type schema struct {
	Draft       string             `json:"$schema,omitempty"`
	Ref         string             `json:"$ref,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Enum        []json.RawMessage  `json:"enum,omitempty"`
	Minimum     *float64           `json:"minimum,omitempty"`
	Maximum     *float64           `json:"maximum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Others      json.Marshaler     `json:"additionalProperties,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	AllOf       []*schema          `json:"allOf,omitempty"`
	If          *schema            `json:"if,omitempty"`
	Then        *schema            `json:"then,omitempty"`
	Else        *schema            `json:"else,omitempty"`
	Definitions map[string]*schema `json:"definitions,omitempty"`
}

// WriteSchema writes a JSON Schema with which an editor can complete and check specs of these models.
// It knows each name in its usual spelling only, and leaves to Parse what depends on several keys at once.
func WriteSchema(w io.Writer, models engine.Models) error {
	quantity := typed("", "number", "string")
	root := object(map[string]*schema{}, "version", "model")
	addsColumns := new(schema)
	for _, k := range topKeys(models) {
		root.Properties[k.name] = k.schema
		if k.addsColumns {
			addsColumns.AnyOf = append(addsColumns.AnyOf, &schema{Required: []string{k.name}})
		}
	}
	root.Draft, root.Title = "http://json-schema.org/draft-07/schema#", "designtab spec"
	root.Definitions = map[string]*schema{
		"range": object(map[string]*schema{"from": quantity, "to": quantity, "step": quantity}, "from", "to", "step"),
		"table": tableSchema(),
		"list": object(map[string]*schema{
			"file":     typed("A CSV file or a workbook, relative to the spec", "string"),
			"sheet":    typed("The workbook's sheet", "string", "number"),
			"encoding": typed("The code page of a CSV file that is not Unicode", "string"),
			"columns":  typed("Says which input a heading is, as in {Seasonal high (ft): water_table}", "object"),
			"keep":     oneOrMore("Columns of your own that look like inputs", typed("", "string")),
		}, "file"),
	}
	for _, m := range models {
		root.AllOf = append(root.AllOf, &schema{
			If:   &schema{Required: []string{"model"}, Properties: map[string]*schema{"model": oneOf("", m.Name)}},
			Then: modelSchema(m, root.Definitions, addsColumns),
		})
	}
	e := json.NewEncoder(w)
	e.SetIndent("", " ")
	return e.Encode(root)
}

func projectSchema() *schema {
	text := func(description string) *schema { return typed(description, "string", "number", "null") }
	s := object(map[string]*schema{
		"name": text("The project's name"), "number": text("The job number"), "client": text("Whom the work is for"),
		"prepared_by": text("Left blank, it is signed by pen"), "checked_by": text("Left blank, it is signed by pen"),
		"revision": text("Such as B"), "date": text("Printed as it is written"),
	})
	s.Description = "The title block of every document"
	return s
}

func chooseSchema() *schema {
	return object(map[string]*schema{
		"over":  oneOrMore("The axes whose points are options", typed("", "string")),
		"least": typed("The column to have the least of", "string"),
		"most":  typed("The column to have the most of", "string"),
	}, "over")
}

func deriveSchema() *schema {
	formula := typed("Such as (420 * concrete_cy + 150) / post_spacing_ft", "string", "number")
	column := &schema{AnyOf: []*schema{formula, object(map[string]*schema{
		"formula":  formula,
		"label":    typed("Heads the column in tables", "string"),
		"decimals": typed("How many to print", "integer"),
	}, "formula")}}
	s := typed("Further columns, from arithmetic on a case's US columns", "object")
	s.Others = nested{column}
	return s
}

func tableSchema() *schema {
	axes := func(description string) *schema { return oneOrMore(description, typed("", "string")) }
	return object(map[string]*schema{
		"name":    typed("Names the table's files", "string"),
		"number":  typed(`The first table's number, such as "5.5"`, "string", "number"),
		"title":   typed("May hold {axis} for an axis in sheets", "string"),
		"value":   {Description: "The outputs or inputs in each cell"},
		"subhead": {Description: "An output for a line under the column heads"},
		"sheets":  axes("Axes that make a table for each combination"),
		"panels":  axes("Axes that make blocks of rows"),
		"rows":    axes("Axes down the side"),
		"columns": axes("Axes across the top"),
		"where":   typed("Takes only the cases with these values", "object"),
		"bands":   typed("Groups an axis's values, as in {depth: [[3.5, 5], [6, 8]]}", "object"),
		"join":    oneOf("What a cell shows of several cases", "none", "min", "max", "range"),
		"chart":   typed("The axis to chart along, or none", "string"),
		"shade":   typed("Whether to shade cells by their governing check", "boolean"),
		"notes":   oneOrMore("Printed under the table", typed("", "string")),
	}, "name", "value")
}

// modelSchema returns what a spec must meet once its model is known, and adds that model's inputs to the definitions.
func modelSchema(m *engine.Model, definitions map[string]*schema, addsColumns *schema) *schema {
	set, axes := object(map[string]*schema{}), object(map[string]*schema{})
	definitions[m.Name] = set
	for _, in := range m.Inputs() {
		set.Properties[in.Name] = inputSchema(in)
		point := &schema{AnyOf: []*schema{ref(m.Name + "/properties/" + in.Name), ref("range")}}
		axes.Properties[in.Name] = oneOrMore(set.Properties[in.Name].Description, point)
	}
	links := &schema{Type: []string{"object"}, Properties: map[string]*schema{}, Others: nested{typed("A number of your own", "number")}}
	var limits []string
	for _, in := range m.Inputs() {
		links.Properties[in.Name] = ref(m.Name + "-axes/properties/" + in.Name)
		if in.Harsher != engine.Neutral {
			limits = append(limits, in.Name)
		}
	}
	definitions[m.Name+"-axes"] = axes
	linked := &schema{Type: []string{"object"}, Others: nested{links}}
	axes.Others = nested{&schema{AnyOf: []*schema{ref("list"), linked}}}

	var names []string
	for _, out := range m.Outputs() {
		names = append(names, slices.Compact([]string{out.Name, out.Column(units.US)})...)
	}
	for _, in := range m.Inputs() {
		if !slices.Contains(names, in.Name) {
			names = append(names, in.Name)
		}
	}
	output := oneOf("", names...)
	table := &schema{Properties: map[string]*schema{"value": oneOrMore("", output), "subhead": output}}
	return &schema{
		Properties: map[string]*schema{"set": ref(m.Name), "grid": ref(m.Name + "-axes"), "limits": oneOrMore("", oneOf("", limits...))},
		If:         addsColumns,
		Else:       &schema{Properties: map[string]*schema{"tables": {Items: table}}},
	}
}

func inputSchema(in engine.Input) *schema {
	description := in.Meaning + ". Values: " + in.Domain() + "."
	if in.Default != "" {
		description += " Default: " + in.Default + "."
	}
	if in.Published != "" {
		description += " On the published basis: " + in.Published + "."
	}
	if in.Choices() != nil {
		return oneOf(description, in.Choices()...)
	}
	s := typed(description, "number", "string") // a string carries its unit
	s.Minimum, s.Maximum, s.Pattern = &in.Min, &in.Max, `[0-9]`
	return s
}

// nested lets a schema stand where JSON Schema also allows false.
type nested struct{ *schema }

func (n nested) MarshalJSON() ([]byte, error) { return json.Marshal(n.schema) }

func typed(description string, types ...string) *schema {
	return &schema{Description: description, Type: types}
}

func ref(name string) *schema { return &schema{Ref: "#/definitions/" + name} }

func object(properties map[string]*schema, required ...string) *schema {
	return &schema{Type: []string{"object"}, Properties: properties, Required: required, Others: json.RawMessage("false")}
}

func oneOrMore(description string, item *schema) *schema {
	return &schema{Description: description, AnyOf: []*schema{item, {Type: []string{"array"}, Items: item}}}
}

// oneOf returns the schema of a choice. A name that YAML reads as a number or a flag is allowed as that too.
func oneOf(description string, names ...string) *schema {
	s := &schema{Description: description}
	for _, name := range names {
		if json.Valid([]byte(name)) {
			s.Enum = append(s.Enum, []byte(name))
		}
		s.Enum = append(s.Enum, []byte(strconv.Quote(name)))
	}
	return s
}
