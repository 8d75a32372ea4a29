package spec

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// A Mistake is one line of a spec's refusal, which joins them as [errors.Join] does.
type Mistake struct {
	Line, Column int    // in the spec's text; zero for one in Source.Set
	Text         string // with its place
}

func (m Mistake) Error() string { return m.Text }

// where returns a node's place. A node on no line comes from the command line, and its comment says from where.
func (p *parser) where(n *yaml.Node) string {
	switch {
	case p.Source.Path == "":
		return ""
	case n.Line == 0:
		return fmt.Sprintf("%s: %s: ", p.Source.Path, n.LineComment)
	}
	return fmt.Sprintf("%s:%d:%d: ", p.Source.Path, n.Line, n.Column)
}

func (p *parser) fail(n *yaml.Node, format string, args ...any) {
	p.failWith(n, errors.New(p.where(n)+fmt.Sprintf(format, args...)))
}

// failWith records an error that names its own place, and sorts it by a node's.
func (p *parser) failWith(n *yaml.Node, err error) {
	m := Mistake{Line: n.Line, Text: tabular.Printable(err.Error())}
	if n.Line > 0 { // those from the command line stay in their order
		m.Column = n.Column
	}
	p.mistakes = append(p.mistakes, m)
}

func (p *parser) warn(n *yaml.Node, format string, args ...any) {
	p.Warnings = append(p.Warnings, tabular.Printable(p.where(n)+fmt.Sprintf(format, args...)))
}

func (p *parser) err() error {
	slices.SortStableFunc(p.mistakes, func(a, b Mistake) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	mistakes := slices.Compact(p.mistakes)
	var errs []error
	for _, m := range mistakes[:min(len(mistakes), maxMistakes)] {
		errs = append(errs, m)
	}
	if len(mistakes) > maxMistakes {
		errs = append(errs, fmt.Errorf("and %d more mistakes", len(mistakes)-maxMistakes))
	}
	return errors.Join(errs...)
}
