package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

// summand reads a cell as a number to add up, which in a user's own column may have commas and a dollar sign.
func summand(text string) (float64, bool) {
	v, err := strconv.ParseFloat(strings.NewReplacer(",", "", "$", "").Replace(text), 64)
	return v, err == nil && plainNumber.MatchString(text)
}

var plainNumber = regexp.MustCompile(`^-?\$?(\d+|\d{1,3}(,\d{3})+)?(\.\d+)?$`)

// addTotals ends the schedule with a row of the totals that are asked for. Each is the sum of its column as printed.
func (s *scheduler) addTotals(records []Record) {
	if !slices.ContainsFunc(s.columns, func(c scheduleColumn) bool { return c.total }) {
		return
	}
	t, panel := s.table, &s.table.Panels[0]
	row := Row{Labels: make([]Label, len(t.RowHeads)), Cells: make([]Cell, len(t.Columns))}
	isNamed := false
	for i, c := range s.columns {
		var cell Cell
		if c.total {
			cell = s.total(i, records)
		} else if !isNamed {
			cell, isNamed = Cell{Text: "Total", Display: "Total"}, true
		}
		if i < len(row.Labels) {
			row.Labels[i] = Label{Text: cell.Text, Display: cell.Display}
		} else {
			row.Cells[i-len(row.Labels)] = cell
		}
	}
	panel.Rows, t.HasTotals = append(panel.Rows, row), true
}

// total returns the sum of one column, with a note on the sites that it leaves out.
func (s *scheduler) total(column int, records []Record) Cell {
	var sum float64
	var decimals, undesigned, empty int
	c := s.columns[column]
	for i, row := range s.table.Panels[0].Rows {
		var text string
		if column < len(row.Labels) {
			text = row.Labels[column].Text
		} else {
			text = row.Cells[column-len(row.Labels)].Text
		}
		v, ok := summand(text)
		switch {
		case c.output != None && records[i].Status != engine.OK:
			undesigned++
		case !ok:
			empty++
		default:
			_, fraction, _ := strings.Cut(text, ".")
			sum, decimals = sum+v, max(decimals, len(fraction))
		}
	}
	text := strconv.FormatFloat(sum, 'f', decimals, 64)
	cell := Cell{Text: text, Display: units.Grouped(text), Number: true}
	if strings.HasSuffix(s.headOf(c).Label, FeetInchesUnit) {
		cell.Display, cell.Number = ExactLength(sum, true), false
	}
	if undesigned > 0 {
		cell.Notes = append(cell.Notes, "this total leaves out "+spell.Count(undesigned, "site")+" without a design")
	}
	if empty > 0 && c.output != None {
		cell.Notes = append(cell.Notes, "this total leaves out "+spell.Count(empty, "site")+" without a value")
	}
	return cell
}
