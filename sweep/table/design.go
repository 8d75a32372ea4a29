package table

import (
	"iter"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// toBuild returns the outputs that a builder needs.
func toBuild(g *grid.Grid) (outputs []int) {
	for o, out := range g.Model.Outputs() {
		if out.ToBuild || out.Design && (out.Follows || inputNamed(g, out.Name) >= 0) {
			outputs = append(outputs, o)
		}
	}
	return outputs
}

// designOf returns a record's values of those outputs, as one text. A table keeps that for each cell, and not the rest.
func (s *shared) designOf(r *Record) string {
	s.scratch = s.scratch[:0]
	for _, o := range s.toBuild {
		s.scratch = append(append(s.scratch, r.Values[o]...), ',')
	}
	if kept, ok := s.texts[string(s.scratch)]; ok {
		return kept
	}
	return s.intern(string(s.scratch))
}

// designTexts yields the outputs to build that a cell's case has, with their values as CSV prints them.
func (s *shared) designTexts(r *Record) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		rest := r.design
		for _, o := range s.toBuild {
			var text string
			text, rest, _ = strings.Cut(rest, ",")
			if text != "" && !yield(o, text) {
				return
			}
		}
	}
}

func (d *layoutBuilder) designValue(r *Record, name string) string {
	for o, text := range d.designTexts(r) {
		if d.grid.Outputs[o].Name == name {
			return text
		}
	}
	return ""
}

// Design yields all that is to be built in the case of one of the table's cells, whether the table shows it or not:
// the position of each such output, and its value as CSV prints it.
func (t *Table) Design(r *Record) iter.Seq2[int, string] { return t.builder.designTexts(r) }

// DisplayPart returns one of those values for reading, with its unit.
func (t *Table) DisplayPart(r *Record, output int, text string) string {
	d := t.builder
	display := d.readable(output, end{d.rank(output, text, r), text, r})
	if d.inFeet(output) {
		return display
	}
	return units.Join(display, d.grid.Outputs[output].Unit.In(d.system))
}
