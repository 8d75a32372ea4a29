package spec

import (
	"strings"

	"go.yaml.in/yaml/v4"
)

// A Rewording changes, in the catalog and the workbook, the model's notes and assumptions that contain some words.
type Rewording struct {
	Note    string // the words
	As, Add string // the text in their place, and a text to follow them
}

// reword reads the key reword.
func (p *parser) reword(n *yaml.Node) {
	for _, item := range items(n) {
		given := p.fields(item, "reword", "note", "as", "add")
		if given == nil {
			continue
		}
		text := func(key string) string { return strings.TrimSpace(p.text(given[key], key, "")) }
		rule := Rewording{Note: text("note"), As: text("as"), Add: text("add")}
		switch {
		case rule.Note == "":
			p.fail(item, "reword: give some words of the note to change, as in {note: intermediate column, as: Your text.}")
		case rule.As == "" && rule.Add == "":
			p.fail(item, "reword: a note cannot be removed; give its new text with as, or a text to follow it with add")
		}
		p.Reword = append(p.Reword, rule)
	}
}

func rewordSchema() *schema {
	return oneOrMore("Changes to the model's notes in the catalog and the workbook", object(map[string]*schema{
		"note": typed("Some words of the note or assumption", "string"),
		"as":   typed("The text in its place; what is not checked stays, and this follows it", "string"),
		"add":  typed("A text to follow it", "string"),
	}, "note"))
}
