package table

import (
	"iter"
	"maps"
	"slices"

	"github.com/designtab/designtab/engine"
)

// A layoutBuilder is one layout being filled.
type layoutBuilder struct {
	placer
	*shared
	Notation

	outputs []int // the layout's values, and then its subhead
	counts  []int // those values that stand beside a length without being asked for
	entries []*entry
	joined  map[place]*entry // only for a layout with a join
	shaded  []governingCheck
	single  cellCases // reused for each entry that has one case
}

// An entry is the cases at one place. Most places have one, and do without a cellCases.
type entry struct {
	place
	first     Record
	texts     []string   // its values of the layoutBuilder's outputs
	cellCases *cellCases // nil until a second case comes
}

func newLayoutBuilder(n Notation, l *Layout, s *shared) *layoutBuilder {
	p := newPlacer(n.source, new(*l)) // a copy, to which counts are added
	d := &layoutBuilder{placer: p, shared: s, Notation: n.forBands(p)}
	d.show(d.withCounts(l.Values))
	if l.Join != NoJoin {
		d.joined = map[place]*entry{}
	}
	return d
}

func (d *layoutBuilder) show(values []int) {
	d.Values, d.outputs = values, append(slices.Clone(values), d.Subhead)
}

// offer keeps a result, if the layout takes it.
func (d *layoutBuilder) offer(r *Record) {
	r = d.grid.record(r)
	where, ok := d.place(r.At)
	if !ok {
		return
	}
	e := d.newEntry(where, r)
	earlier := d.joined[where]
	if earlier == nil {
		d.entries = append(d.entries, e)
		if d.joined != nil {
			d.joined[where] = e
		}
		return
	}
	if earlier.cellCases == nil {
		earlier.cellCases = &cellCases{extents: make([]extent, len(d.outputs))}
		d.add(earlier.cellCases, earlier)
	}
	d.add(earlier.cellCases, e)
}

func (d *layoutBuilder) newEntry(where place, r *Record) *entry {
	e := &entry{place: where, texts: make([]string, len(d.outputs)), first: Record{
		At: slices.Clone(r.At), Status: r.Status, Governs: engine.Check(d.intern(string(r.Governs))),
		Utilization: d.intern(r.Utilization), Note: d.intern(r.Note),
		LoadCase: d.intern(r.LoadCase), Highest: engine.Check(d.intern(string(r.Highest))), HighestCase: d.intern(r.HighestCase),
	}}
	if r.Status == engine.OK {
		e.first.design = d.designOf(r)
	}
	for i, o := range d.outputs {
		// A size that does not pass is never printed. A force or a ratio still is, with its footnote.
		if o != None && (r.Status == engine.OK || !d.grid.Outputs[o].Design) {
			e.texts[i] = d.intern(d.grid.value(r, o, d.system))
		}
	}
	return e
}

// casesOf returns an entry's cases, which hold until the next call.
func (d *layoutBuilder) casesOf(e *entry) *cellCases {
	if e.cellCases != nil {
		return e.cellCases
	}
	d.single = cellCases{extents: append(d.single.extents[:0], make([]extent, len(d.outputs))...)}
	d.add(&d.single, e)
	return &d.single
}

// runs yields each run of sorted entries that agree in one part of their place.
func runs(entries []*entry, part func(place) int) iter.Seq[[]*entry] {
	return func(yield func([]*entry) bool) {
		for start, i := 0, 1; i <= len(entries); i++ {
			if i == len(entries) || part(entries[i].place) != part(entries[start].place) {
				if !yield(entries[start:i]) {
					return
				}
				start = i
			}
		}
	}
}

// table lays out the sorted entries of one sheet.
func (d *layoutBuilder) table(entries []*entry) *Table {
	t := &Table{source: d.source, Notes: d.Notes, PanelHeads: d.heads(d.Panels), RowHeads: d.heads(d.Rows), shown: d.valueColumns(), builder: d}
	slots := d.split(d.Sheets, entries[0].sheet)
	t.coverage = &coverage{d.placer, slots}
	d.name(t, slots)
	d.caption(t, slots)
	if d.Subhead != None {
		t.Subhead = d.outputHead(d.Subhead)
	}
	columns := map[int]int{} // their positions, by their places
	for _, e := range entries {
		columns[e.column] = 0
	}
	for i, column := range slices.Sorted(maps.Keys(columns)) {
		columns[column] = i
		t.Columns = append(t.Columns, d.columns(d.split(d.Columns, column))...)
	}
	for panel := range runs(entries, func(p place) int { return p.panel }) {
		t.Panels = append(t.Panels, d.panel(t, panel, columns))
	}
	slices.SortFunc(t.Legend, func(a, b Shade) int { return a.Index - b.Index })
	d.markNotes(t)
	t.alignDecimals()
	t.Chart = d.chart(t, len(columns))
	return t
}

func (d *layoutBuilder) panel(t *Table, entries []*entry, columns map[int]int) Panel {
	slots := d.split(d.Panels, entries[0].panel)
	p := Panel{Title: d.phrase(d.Panels, slots), Labels: d.labels(d.Panels, slots)}
	subheads := make([]extent, len(columns))
	for row := range runs(entries, func(p place) int { return p.row }) {
		r := Row{Labels: d.labels(d.Rows, d.split(d.Rows, row[0].row)), Cells: make([]Cell, len(t.Columns))}
		for _, e := range row {
			i := columns[e.column]
			d.fill(r.Cells[i*len(d.Values):], t, d.casesOf(e), &subheads[i])
		}
		p.Rows = append(p.Rows, r)
	}
	p.Subheads = make([]string, 0, len(t.Columns))
	for _, e := range subheads {
		text := d.subhead(e)
		for range d.Values {
			p.Subheads = append(p.Subheads, text)
		}
	}
	return p
}
