package caselist

import (
	"fmt"
	"regexp"
	"slices"
	"unicode/utf16"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// readFields turns the columns of all blocks into the fields of an axis. A block that lacks a column is blank in it.
func (r *reader) readFields() {
	count, done := r.count(), 0
	fields := make([][]int, len(r.blocks))
	for i, b := range r.blocks {
		fields[i] = r.fieldsOf(b, count)
	}
	for i, b := range r.blocks {
		r.refuseMissingColumns(b, fields[i])
		cells := blockCells{reader: r, block: b, fields: fields[i], known: map[storedCell]engine.Value{}}
		for n := 0; n < len(b.rows) && r.keepGoing("checking the cells of", done, count); n++ {
			cells.readRow(n, done)
			done++
		}
	}
}

// fieldsOf returns the field of each of a block's columns, or -1 for none, and adds those that are new.
func (r *reader) fieldsOf(b *block, count int) []int {
	positions := map[string]int{}
	key := func(input int, name string) string { return fmt.Sprint(input, spell.Fold(name)) }
	for f, field := range r.Fields {
		positions[key(field.Input, field.Name)] = f
	}
	fields := make([]int, len(b.columns))
	for at, c := range b.columns {
		f, found := positions[key(c.input, c.name)]
		switch {
		case c.name == "":
			f = -1
		case found:
		case (len(r.Fields)+1)*count > maxCells || len(r.Fields) == maxColumns:
			f, r.faults = -1, []error{r.tooLarge(maxCells, "cells")}
		case c.isInput():
			f = len(r.Fields)
			r.Fields = append(r.Fields, grid.Field{Name: c.name, Input: c.input, Values: make([]engine.Value, count)})
		default:
			f = len(r.Fields)
			r.Fields = append(r.Fields, grid.Field{Name: c.name, Input: grid.NoInput, Labels: make([]string, count)})
		}
		fields[at] = f
	}
	return fields
}

func (r *reader) refuseMissingColumns(b *block, fields []int) {
	for f, field := range r.Fields {
		if len(b.rows) > 0 && field.Input != grid.NoInput && alwaysRequired(r.Inputs[field.Input]) && !slices.Contains(fields, f) {
			r.fail(b, b.headerRow, 0, fmt.Errorf("this header has no column for %s, which is required; add one", field.Name))
		}
	}
}

// blockCells reads the cells of one block.
type blockCells struct {
	*reader
	*block
	fields []int
	known  map[storedCell]engine.Value // most cells repeat an earlier one
}

type storedCell struct {
	column int
	text   string
	cell   xlsx.Cell
}

var ditto = regexp.MustCompile(`(?i)^(["〃″”„]|''|-"-|ditto|do\.|same( as above)?)$`)

// readRow reads row n of the block as a point of the axis.
func (b *blockCells) readRow(n, point int) {
	w := b.rows[n]
	for at, c := range b.columns {
		if b.fields[at] < 0 {
			continue
		}
		field := &b.Fields[b.fields[at]]
		if !c.isInput() {
			field.Labels[point] = b.label(w, at)
			continue
		}
		v, err := b.cachedValue(w, at)
		if err != nil && n > 0 && ditto.MatchString(w.text(at)) {
			v, err = field.Values[point-1], nil
		}
		if err != nil {
			b.fail(b.block, w.Number, at, b.explain(err, w, at))
		}
		field.Values[point] = v
	}
}

func (b *blockCells) label(w row, at int) string {
	if _, cell := tabular.At(w.Row, at); cell.Kind == xlsx.Uncalculated {
		b.warnAt(fmt.Sprintf("has a formula under %q that was never calculated, so it is carried as a blank; "+
			"open the workbook in a spreadsheet program, recalculate it and save it", b.columns[at].heading), w.Number)
		return ""
	}
	const longestInSheet = 32_767
	text := tabular.Printable(b.file.Shown(w.Row, at))
	if len(text) > longestInSheet && len(utf16.Encode([]rune(text))) > longestInSheet {
		b.warnAt(fmt.Sprintf("has more text under %q than the 32,767 characters that a workbook's cell can hold; "+
			"cases.csv has it whole", b.columns[at].heading), w.Number)
	}
	return text
}

func (b *blockCells) cachedValue(w row, at int) (engine.Value, error) {
	const mostKnown = 1 << 16
	key := storedCell{column: at}
	key.text, key.cell = tabular.At(w.Row, at)
	if v, found := b.known[key]; found {
		return v, nil
	}
	v, err := b.value(b.columns[at], w, at)
	if bare := withoutFootnote(key.text); err != nil && bare != key.text {
		if v, failed := b.textValue(b.columns[at], bare); failed == nil && v.Known {
			b.warnAt(fmt.Sprintf("has a footnote's mark under %q, which is not part of the value",
				b.columns[at].heading), w.Number)
			return v, nil
		}
	}
	if err == nil && len(b.known) < mostKnown {
		b.known[key] = v
	}
	return v, err
}

// explain adds to the fault of a cell what the rest of its row or column suggests about the cause.
func (b *blockCells) explain(err error, w row, at int) error {
	switch _, cell := tabular.At(w.Row, at); {
	case w.filled() == 1:
		return fmt.Errorf("%w; the row has only %q, so if it is a title or a note, delete it or start it with \"Note:\"",
			err, w.text(w.first()))
	case w.text(at) != "" && cell.Kind == xlsx.Text && !startsNumber(w.text(at)) && b.holdsNoValues(b.block, at):
		return fmt.Errorf("%w (if %q is a column of your own, rename it or add keep: [%[2]q] beside file)",
			err, b.columns[at].heading)
	case w.text(at) == "" && slices.ContainsFunc(w.Texts, totalWord.MatchString):
		return fmt.Errorf("row %d looks like a total; delete it, or start it with \"Total\"", w.Number)
	}
	return err
}
