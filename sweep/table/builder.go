package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A Builder takes a grid's results one by one and makes its tables. It keeps only what the cells need.
type Builder struct {
	grid     *grid.Grid
	builders []*layoutBuilder

	// A result is offered only to the builders that may take it, so many narrow tables cost no more than a wide one.
	open    []*layoutBuilder           // those that take every point of every axis
	byPoint []map[int][]*layoutBuilder // the others, by their narrowest axis and its points
}

// NewBuilder returns a builder for layouts that have passed their Check.
func NewBuilder(g *grid.Grid, layouts []Layout, s units.System) *Builder {
	return NewNotation(g, s, false).Builder(layouts)
}

// Builder returns a builder whose tables are in this notation. The layouts must have passed their Check.
func (n Notation) Builder(layouts []Layout) *Builder {
	b := &Builder{grid: n.source, byPoint: make([]map[int][]*layoutBuilder, len(n.source.Axes))}
	for a := range b.byPoint {
		b.byPoint[a] = map[int][]*layoutBuilder{}
	}
	shared := newShared(n.source)
	for i := range layouts {
		d := newLayoutBuilder(n, &layouts[i], shared)
		b.builders = append(b.builders, d)
		a, points := d.narrowest()
		if a == None {
			b.open = append(b.open, d)
		}
		for _, point := range points {
			b.byPoint[a][point] = append(b.byPoint[a][point], d)
		}
	}
	return b
}

// Add places a result in every table that takes it. It copies what it keeps.
func (b *Builder) Add(r *Record) {
	for _, d := range b.open {
		d.offer(r)
	}
	for a, builders := range b.byPoint {
		for _, d := range builders[r.At[a]] {
			d.offer(r)
		}
	}
}

// Tables returns the tables, in the order of their layouts. A sheet, panel, row or column without any case is left out.
func (b *Builder) Tables() []*Table {
	var tables []*Table
	shaded := b.shadedChecks()
	taken := map[string]bool{}
	for _, d := range b.builders {
		d.shaded = shaded
		slices.SortFunc(d.entries, func(a, b *entry) int { return a.compare(b.place) })
		for sheet := range runs(d.entries, func(p place) int { return p.sheet }) {
			t := d.table(sheet)
			for n, stem := 2, t.Name; taken[t.Name]; n++ {
				t.Name = stem + "-" + strconv.Itoa(n)
			}
			taken[t.Name] = true
			tables = append(tables, t)
		}
	}
	return tables
}

// A governingCheck is what a shade stands for.
type governingCheck struct {
	check    engine.Check
	loadCase string
}

// shadedChecks returns the checks that govern a shaded cell, in the model's order, so that a shade means the same in
// every table.
func (b *Builder) shadedChecks() []governingCheck {
	loadCases := map[engine.Check][]string{}
	for _, d := range b.builders {
		for i := 0; d.Shade && i < len(d.entries); i++ {
			r := d.shown(d.casesOf(d.entries[i]), 0)
			if r.Status == engine.OK && !slices.Contains(loadCases[r.Governs], r.LoadCase) {
				loadCases[r.Governs] = append(loadCases[r.Governs], r.LoadCase)
			}
		}
	}
	var checks []governingCheck
	for _, c := range b.grid.Model.Checks {
		slices.Sort(loadCases[c.Name])
		for _, loadCase := range loadCases[c.Name] {
			checks = append(checks, governingCheck{c.Name, loadCase})
		}
	}
	return checks
}

// shared is what a builder's builders have in common. Most values and notes recur, and each is kept once.
type shared struct {
	texts   map[string]string
	notes   map[string][]string
	solved  *engine.Case // made when a case must first be solved again
	lengths map[modularLength]engine.Value
	toBuild []int // the outputs that make a design
	scratch []byte

	layoutLengths []int
}

func newShared(g *grid.Grid) *shared {
	return &shared{
		texts: map[string]string{}, notes: map[string][]string{}, lengths: map[modularLength]engine.Value{},
		toBuild: toBuild(g), layoutLengths: layoutLengths(g),
	}
}

// intern returns a text that does not hold on to the line from which it was cut.
func (s *shared) intern(text string) string {
	const most = 1 << 16 // a joined table may see millions of values, and keep few of them
	kept, ok := s.texts[text]
	if !ok {
		kept = strings.Clone(text)
		if len(s.texts) < most {
			s.texts[kept] = kept
		}
	}
	return kept
}

// notesOf returns the separate notes of a record. The caller must not change them.
func (s *shared) notesOf(r *Record) []string {
	notes, ok := s.notes[r.Note]
	if !ok {
		for note := range strings.SplitSeq(r.Note, engine.NoteSeparator) {
			if note != "" && !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
		notes = slices.Clip(notes)
		s.notes[r.Note] = notes
	}
	return notes
}
