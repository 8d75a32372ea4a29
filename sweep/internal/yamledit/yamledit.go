// Package yamledit changes single values in the text of a YAML document. It rewrites only the lines of the entry that
// changes and keeps their comments, so everything else stays as its author wrote it.
//
// A path is a list of keys, which match as a spec's names do, and of positions in lists.
package yamledit

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// A Document is a YAML mapping with its text.
type Document struct {
	original []byte // nil once it is edited
	lineEnd  string
	lines    []string
	root     *yaml.Node
}

// Parse reads a document in any encoding that a spec may have.
func Parse(content []byte) (*Document, error) {
	text, err := tabular.Text(content)
	if err != nil {
		return nil, err
	}
	text, _ = PlainSpaces(text)
	d := &Document{original: content, lineEnd: "\n"}
	if bytes.Contains(content, []byte("\r\n")) {
		d.lineEnd = "\r\n"
	}
	return d, d.load(strings.Split(strings.TrimSuffix(text, "\n"), "\n"))
}

func (d *Document) load(lines []string) error {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(strings.Join(lines, "\n")), &document); err != nil {
		return err
	}
	if len(document.Content) == 0 || document.Content[0].Kind != yaml.MappingNode {
		return errors.New("it is not made of lines of name: value")
	}
	d.lines, d.root = lines, document.Content[0]
	return nil
}

// Bytes returns the text. That of a document which was edited is in UTF-8.
func (d *Document) Bytes() []byte {
	if d.original != nil {
		return d.original
	}
	return []byte(strings.Join(d.lines, d.lineEnd) + d.lineEnd)
}

// Set puts a value at a path, and makes the mappings that lead to it. A nil value removes the entry.
func (d *Document) Set(value *yaml.Node, path ...string) error {
	if sameValue(d.Get(path...), value) {
		return nil
	}
	parent, end := d.root, len(d.lines)
	if !isBlock(parent) {
		return d.replace(parent, end, put(parent, path, value), parent)
	}
	for ; ; path = path[1:] {
		at := indexOf(parent, path[0])
		if at < 0 && value == nil { // it is merged in from elsewhere
			return nil
		}
		if at < 0 {
			return d.insert(parent, end, path, value)
		}
		if at+1 < len(parent.Content) {
			end = parent.Content[at+1].Line - 1
		}
		child := parent.Content[at]
		if len(path) > 1 && isBlock(child) {
			parent = child
			continue
		}
		changed := put(child, path[1:], value)
		if parent.Kind == yaml.SequenceNode {
			return d.replace(child, end, changed, child)
		}
		key := parent.Content[at-1]
		if changed != nil {
			anchored := *changed // aliases elsewhere may refer to the entry
			anchored.Anchor = child.Anchor
			changed = Mapping(key, &anchored)
		}
		return d.replace(key, end, changed, Mapping(key, child))
	}
}

func isBlock(n *yaml.Node) bool { return len(n.Content) > 0 && n.Style&yaml.FlowStyle == 0 }

// insert adds an entry after the last of a block mapping that ends by a line.
func (d *Document) insert(mapping *yaml.Node, end int, path []string, value *yaml.Node) error {
	if mapping.Kind != yaml.MappingNode {
		return errors.New("the list has no item " + path[0])
	}
	indent := strings.Repeat(" ", mapping.Content[0].Column-1)
	lines, err := encode(put(nil, path, value), indent, indent)
	if err != nil {
		return err
	}
	return d.edit(d.lastFilled(end), d.lastFilled(end), lines)
}

// replace writes a node, or nothing, in the place of an old one that starts where another does and ends by a line.
func (d *Document) replace(start *yaml.Node, end int, changed, old *yaml.Node) error {
	first, last := start.Line-1, max(start.Line, d.lastFilled(end))
	before := string([]rune(d.lines[first])[:start.Column-1]) // the indentation, and perhaps a list's dash
	indent := strings.Repeat(" ", start.Column-1)
	lines, err := encode(changed, before, indent)
	if err != nil {
		return err
	}
	if lines == nil && before != indent {
		lines = []string{strings.TrimRight(before, " ")}
	}
	for i, line := range d.lines[first:last] {
		switch at := commentIn(line, comments(old)); {
		case at < 0:
		case i == 0 && lines != nil:
			lines[0] += strings.Repeat(" ", max(1, at-len(lines[0]))) + line[at:]
		default:
			lines = append(lines, indent+line[at:])
		}
	}
	return d.edit(first, last, lines)
}

func (d *Document) edit(from, to int, lines []string) error {
	err := d.load(slices.Concat(d.lines[:from], lines, d.lines[to:]))
	if err == nil {
		d.original = nil
	}
	return err
}

// lastFilled returns the number of the last line, up to some one, that has more than a comment.
func (d *Document) lastFilled(end int) int {
	for ; end > 0; end-- {
		if line := strings.TrimSpace(d.lines[end-1]); line != "" && line[0] != '#' && line != "..." && line != "---" {
			break
		}
	}
	return end
}

// comments returns every line of comment that the parser has attached to a node or those under it.
func comments(n *yaml.Node) []string {
	all := strings.Split(n.HeadComment+"\n"+n.LineComment+"\n"+n.FootComment, "\n")
	for _, child := range n.Content {
		all = append(all, comments(child)...)
	}
	return all
}

// commentIn returns where a line's comment starts, or -1. A # may also be a part of a text.
func commentIn(line string, known []string) int {
	for at := range line {
		isKnown := func(comment string) bool { return strings.TrimSpace(comment) == strings.TrimSpace(line[at:]) }
		if line[at] == '#' && (strings.TrimSpace(line[:at]) == "" || slices.ContainsFunc(known, isKnown)) {
			return at
		}
	}
	return -1
}

// encode returns a node's lines without comments, the first after one text and the others after another.
func encode(n *yaml.Node, first, others string) (lines []string, err error) {
	if n == nil {
		return nil, nil
	}
	text, err := yaml.Dump(withoutComments(n), yaml.WithIndent(2), yaml.WithLineWidth(-1), yaml.WithUnicode(true))
	for line := range strings.Lines(string(text)) {
		lines = append(lines, first+strings.TrimSuffix(line, "\n"))
		first = others
	}
	return lines, err
}

func withoutComments(n *yaml.Node) *yaml.Node {
	bare := *n
	bare.HeadComment, bare.LineComment, bare.FootComment, bare.Content = "", "", "", nil
	for _, child := range n.Content {
		bare.Content = append(bare.Content, withoutComments(child))
	}
	return &bare
}
