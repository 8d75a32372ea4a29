package yamledit

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine/spell"
)

// Scalar returns the node of a text or a number.
func Scalar(text string) *yaml.Node {
	n := &yaml.Node{Kind: yaml.ScalarNode, Value: text}
	if slices.Contains([]string{"", "~", "null", "<<"}, strings.ToLower(text)) {
		n.Style = yaml.DoubleQuotedStyle
	}
	return n
}

// List returns a list that is written in brackets, or nil if it has no items.
func List(items ...*yaml.Node) *yaml.Node {
	if len(items) == 0 {
		return nil
	}
	return &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle, Content: items}
}

// Scalars is List for texts.
func Scalars(texts ...string) *yaml.Node {
	var items []*yaml.Node
	for _, text := range texts {
		items = append(items, Scalar(text))
	}
	return List(items...)
}

// Mapping returns a mapping of keys and values, which alternate.
func Mapping(content ...*yaml.Node) *yaml.Node {
	return &yaml.Node{Kind: yaml.MappingNode, Content: content}
}

// Get returns the value at a path, or nil if there is none. It follows aliases and merges.
func (d *Document) Get(path ...string) *yaml.Node {
	n := d.root
	for _, key := range path {
		n = Child(n, key)
	}
	return n
}

// Text returns the single value at a path, or "".
func (d *Document) Text(path ...string) string {
	if n := d.Get(path...); n != nil && n.Kind == yaml.ScalarNode {
		return n.Value
	}
	return ""
}

// Texts returns the single values in a list at a path.
func (d *Document) Texts(path ...string) (texts []string) {
	for _, item := range Items(d.Get(path...)) {
		texts = append(texts, item.Value)
	}
	return texts
}

// Keys returns the keys of the mapping at a path, without those that it merges in.
func (d *Document) Keys(path ...string) (keys []string) {
	n := d.Get(path...)
	for i := 0; n != nil && n.Kind == yaml.MappingNode && i < len(n.Content); i += 2 {
		if key := n.Content[i].Value; key != "<<" {
			keys = append(keys, key)
		}
	}
	return keys
}

// Key returns the node of the key at the end of a path, or nil.
func (d *Document) Key(path ...string) *yaml.Node {
	parent := d.Get(path[:len(path)-1]...)
	if parent == nil || parent.Kind != yaml.MappingNode {
		return nil
	}
	if at := indexOf(parent, path[len(path)-1]); at > 0 {
		return parent.Content[at-1]
	}
	return nil
}

// Items returns the items of a list. One item may stand without brackets.
func Items(n *yaml.Node) (items []*yaml.Node) {
	if n == nil {
		return nil
	}
	if n.Kind != yaml.SequenceNode {
		return []*yaml.Node{n}
	}
	for _, item := range n.Content {
		items = append(items, target(item))
	}
	return items
}

// Child returns the value that a mapping has for a key, or a list at a position. It is nil if there is none.
func Child(n *yaml.Node, key string) *yaml.Node {
	const mostMerges = 8 // one may refer to itself
	return child(n, key, mostMerges)
}

func child(n *yaml.Node, key string, merges int) *yaml.Node {
	if n == nil {
		return nil
	}
	if at := indexOf(n, key); at >= 0 {
		if value := target(n.Content[at]); value.ShortTag() != "!!null" {
			return value
		}
		return nil
	}
	if at := indexOf(n, "<<"); at >= 0 && merges > 0 {
		for _, merged := range Items(target(n.Content[at])) {
			if value := child(merged, key, merges-1); value != nil {
				return value
			}
		}
	}
	return nil
}

func target(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// indexOf returns the position in a node's content of the value for a key, or -1.
func indexOf(n *yaml.Node, key string) int {
	if at, err := strconv.Atoi(key); n.Kind == yaml.SequenceNode && err == nil && at < len(n.Content) {
		return max(at, -1)
	}
	for i := 0; n.Kind == yaml.MappingNode && i < len(n.Content); i += 2 {
		if spell.Fold(n.Content[i].Value) == spell.Fold(key) {
			return i + 1
		}
	}
	return -1
}

// put returns a copy of a node, which may be nil, with a value at a path under it. A nil value removes the entry.
func put(n *yaml.Node, path []string, value *yaml.Node) *yaml.Node {
	if len(path) == 0 {
		return value
	}
	changed := Mapping()
	if n != nil && target(n).Kind != yaml.ScalarNode {
		*changed = *target(n)
		changed.Anchor, changed.Content = n.Anchor, slices.Clone(changed.Content)
	}
	at := indexOf(changed, path[0])
	switch {
	case at >= 0 && len(path) == 1 && value == nil && changed.Kind == yaml.MappingNode:
		changed.Content = slices.Delete(changed.Content, at-1, at+1)
	case at >= 0 && len(path) == 1 && value == nil:
		changed.Content = slices.Delete(changed.Content, at, at+1)
	case at >= 0:
		changed.Content[at] = put(changed.Content[at], path[1:], value)
	case value != nil && changed.Kind == yaml.MappingNode:
		changed.Content = append(changed.Content, Scalar(path[0]), put(nil, path[1:], value))
	}
	return changed
}

// sameValue reports whether two nodes say the same, however they are written.
func sameValue(a, b *yaml.Node) bool {
	if a == nil || b == nil {
		return a == b
	}
	a, b = target(a), target(b)
	return a.Kind == b.Kind && a.Value == b.Value && slices.EqualFunc(a.Content, b.Content, sameValue)
}
