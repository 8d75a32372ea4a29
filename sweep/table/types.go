package table

import (
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// TypesLayout is the Layout of the table of a run's standard types.
const TypesLayout = "(types)"

// A TypeRow is one standard type: the record of a site that takes it, and the sums over all that do.
type TypeRow struct {
	Record Record
	Sums   []float64
}

// A Sum is a column of the table of types.
type Sum struct {
	Head     Head
	Decimals int
}

// Types returns the table of a run's standard types, which an output names. It gives what a type fixes: its sizes and its option.
func (n Notation) Types(output int, rows []TypeRow, sums []Sum) *Table {
	d := newLayoutBuilder(n, &Layout{Subhead: None}, newShared(n.source))
	var fixed []int
	for o, out := range d.grid.Outputs {
		i := slices.Index(d.grid.Inputs.Names(), out.Name)
		isSize := o < len(n.source.Outputs) && i >= 0 && out.Design && !d.grid.Inputs[i].Detail
		isOption := slices.ContainsFunc(n.source.Axes, func(a grid.Axis) bool { return a.Chosen && a.Fields[0].Name == out.Name })
		if isSize || isOption {
			fixed = append(fixed, o)
		}
	}
	d.show(fixed)
	t := &Table{source: n.source, Name: "types", Title: "Standard types", Layout: TypesLayout, builder: d, shown: d.valueColumns()}
	t.RowHeads, t.Columns, t.Panels = []Head{d.outputHead(output)}, d.columns(nil), []Panel{{}}
	for _, sum := range sums {
		t.Columns = append(t.Columns, Column{Heads: []string{sum.Head.Label}, Output: sum.Head})
	}
	for i := range rows {
		r := &rows[i].Record
		r.Note = "" // the site's, and not the type's
		cells := d.cellsOf(t, r)
		for k, v := range rows[i].Sums {
			text := strconv.FormatFloat(v, 'f', sums[k].Decimals, 64)
			cells = append(cells, Cell{Text: text, Display: units.Grouped(text), Number: true})
		}
		for c := range cells {
			cells[c].Case = nil
		}
		name := r.Values[output]
		t.Panels[0].Rows = append(t.Panels[0].Rows, Row{Labels: []Label{{Text: name, Display: name}}, Cells: cells})
	}
	t.alignDecimals()
	return t
}
