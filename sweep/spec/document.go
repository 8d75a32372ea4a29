package spec

import (
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

// document returns the root of the spec's YAML, with its aliases replaced, or nil.
func (p *parser) document() *yaml.Node {
	start := &yaml.Node{Line: 1, Column: 1}
	if len(p.Source.Text) > maxSpecBytes {
		p.fail(start, "the spec is larger than the limit of %d MB", maxSpecBytes>>20)
		return nil
	}
	text, err := tabular.Text(p.Source.Text)
	if err != nil {
		p.fail(start, "%v", err)
		return nil
	}
	text, tab := yamledit.PlainSpaces(text)
	p.lines = strings.Split(text, "\n")
	root, err := load(text)
	if fault, ok := errors.AsType[*yaml.LoadError](err); ok {
		p.syntax(fault, tab)
		return nil
	}
	switch {
	case errors.Is(err, io.EOF):
		p.fail(start, "the spec is empty; designtab init gives one to start from")
	case err != nil:
		p.fail(start, "%v", err)
	case p.expand(root, 0, new(int)):
		return root
	}
	return nil
}

func (p *parser) syntax(fault *yaml.LoadError, tab int) {
	if tab > 0 {
		p.fail(&yaml.Node{Line: tab, Column: 1}, "a tab in the indentation may not line up as it looks; indent with spaces")
	}
	mend := "check the indentation and the brackets, and put quotes around text that has a colon or starts with a sign"
	at := fault.Mark
	if fault.ContextMark.Line > 0 && fault.ContextMark.Line < at.Line && strings.Contains(fault.ContextMsg, "flow") {
		at, mend = fault.ContextMark, "close the bracket that opens here"
	}
	if line := p.line(at.Line); backslashInQuotes.MatchString(line) {
		mend = escapeMend + strings.TrimSpace(backslashInQuotes.ReplaceAllStringFunc(line, singleQuoted))
	}
	p.fail(&yaml.Node{Line: max(1, at.Line), Column: max(1, at.Column)}, "this is not valid YAML (%s); %s", fault.Message, mend)
}

// line returns a line of the spec's text, counted from 1, or the nearest that it has.
func (p *parser) line(number int) string { return p.lines[min(max(1, number), len(p.lines))-1] }

var backslashInQuotes = regexp.MustCompile(`"[^"\\]*\\[^"]*"`)

const escapeMend = "a backslash inside double quotes starts an escape, so use single quotes: "

// singleQuoted returns a text that is in double quotes in single ones, between which YAML has no escapes.
func singleQuoted(text string) string {
	return "'" + strings.ReplaceAll(strings.Trim(text, `"`), "'", "''") + "'"
}

// fileName returns the name of a list or a logo. It refuses one such as "lists\new.csv", in which YAML has made a
// control character of a backslash and a letter.
func (p *parser) fileName(n *yaml.Node, key string) (string, bool) {
	escaped := func(r rune) bool { return unicode.IsControl(r) || strings.ContainsRune("\u00a0\u2028\u2029", r) }
	if n != nil && n.Style == yaml.DoubleQuotedStyle && strings.ContainsFunc(n.Value, escaped) {
		written := backslashInQuotes.FindString(p.line(n.Line))
		p.fail(n, "%s: %s%[1]s: %[3]s", key, escapeMend, singleQuoted(written))
		return "", false
	}
	return p.scalar(n, key)
}

// load parses a text that holds one YAML document.
func load(text string) (*yaml.Node, error) {
	loader, err := yaml.NewLoader(strings.NewReader(text))
	if err != nil {
		return nil, err
	}
	var document, second yaml.Node
	if err := loader.Load(&document); err != nil {
		return nil, err
	}
	if len(document.Content) == 0 {
		return nil, io.EOF
	}
	switch err := loader.Load(&second); {
	case errors.Is(err, io.EOF), err == nil && (len(second.Content) == 0 || isNull(second.Content[0])):
		return document.Content[0], nil
	case err != nil:
		return nil, err
	}
	return nil, &yaml.LoadError{Message: "a second document starts here", Mark: yaml.Mark{Line: second.Line, Column: second.Column}}
}

// expand replaces the aliases under a node, and reports whether the result is within the limits.
func (p *parser) expand(n *yaml.Node, depth int, nodes *int) bool {
	*nodes++
	if *nodes > maxNodes {
		p.fail(n, "with its aliases expanded the spec has over %d items, which is the limit", maxNodes)
		return false
	}
	if depth > maxDepth {
		p.fail(n, "the spec nests deeper than the limit of %d levels, or an alias refers to itself", maxDepth)
		return false
	}
	for i, child := range n.Content {
		if child.Kind == yaml.AliasNode && child.Alias != nil {
			n.Content[i] = child.Alias
		}
		if !p.expand(n.Content[i], depth+1, nodes) {
			return false
		}
	}
	return true
}
