package caselist

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

// A rowWarning is a warning that holds for some rows.
type rowWarning struct {
	predicate string // such as "is hidden"
	rows      []int
}

const maxWarnings = 100

// warnAt warns that something is so of a row. All rows of which the same is so share one warning.
func (r *reader) warnAt(predicate string, row int) {
	i := slices.IndexFunc(r.rowWarnings, func(n *rowWarning) bool { return n.predicate == predicate })
	if i < 0 {
		i, r.rowWarnings = len(r.rowWarnings), append(r.rowWarnings, &rowWarning{predicate: predicate})
	}
	if n := r.rowWarnings[i]; len(n.rows) == 0 || n.rows[len(n.rows)-1] != row {
		n.rows = append(n.rows, row)
	}
}

func (r *reader) warn(format string, args ...any) {
	if text := r.name + ": " + fmt.Sprintf(format, args...); !slices.Contains(r.Warnings, text) {
		r.Warnings = append(r.Warnings, text)
	}
}

// summarize words the warnings about rows, and says what became of the file's rows and columns.
func (r *reader) summarize() {
	for _, n := range r.rowWarnings {
		if len(n.rows) == 1 {
			r.warn("%s %s", nameRows(n.rows), n.predicate)
		} else {
			r.warn("each of %s %s", nameRows(n.rows), n.predicate)
		}
	}
	if more := len(r.Warnings) - maxWarnings; more > 0 {
		r.Warnings = append(r.Warnings[:maxWarnings], fmt.Sprintf("%s: and %s", r.name, spell.Count(more, "more warning")))
	}
	var headers []int
	for _, b := range r.blocks {
		headers = append(headers, b.headerRow)
	}
	r.Account = fmt.Sprintf("%s: read %s below the headings in %s",
		r.name, spell.Count(r.count(), "row"), nameRows(headers))
	inputs, carried, leftOut := r.columnsByUse()
	r.account("inputs", inputs)
	r.account("only carried", carried)
	r.account("left out", slices.Concat(r.rowsLeftOut(), leftOut, r.sheetsLeftOut()))
}

func (r *reader) account(use string, things []string) {
	if things != nil {
		r.Account += "\n  " + use + ": " + strings.Join(things, ", ")
	}
}

func (r *reader) columnsByUse() (inputs, carried, leftOut []string) {
	seen := map[column]bool{}
	for _, b := range r.blocks {
		for _, c := range b.columns {
			switch heading := oneLine(c.heading); {
			case seen[c] || heading == "":
			case c.name == "" && c.isInput():
				leftOut = append(leftOut, heading+" (blank)")
			case c.name == "":
				leftOut = append(leftOut, "column A (row numbers under no heading)")
			case c.isInput():
				inputs = append(inputs, r.describeInput(c, heading))
			case c.name != c.heading:
				carried = append(carried, "column A as "+c.name)
			default:
				carried = append(carried, heading)
			}
			seen[c] = true
		}
	}
	return inputs, carried, leftOut
}

// describeInput returns a heading, with the input's name if that is not plain from it.
func (r *reader) describeInput(c column, heading string) string {
	if c.unit == units.None && spell.Fold(heading) == spell.Fold(c.name) {
		return heading
	}
	if m := bracketed.FindStringSubmatch(heading); m != nil && spell.Fold(m[1]) == spell.Fold(c.name) {
		return heading
	}
	return heading + " as " + c.name
}

func (r *reader) rowsLeftOut() (things []string) {
	for _, role := range []role{titleRow, totalRow, noteRow} {
		var numbers []int
		for _, out := range r.leftOut {
			if out.role == role {
				numbers = append(numbers, out.Number)
			}
		}
		if numbers != nil {
			things = append(things, fmt.Sprintf("%s (%s)", nameRows(numbers), role))
		}
	}
	return things
}

func (r *reader) sheetsLeftOut() (things []string) {
	for _, name := range r.file.Sheets {
		if name != r.file.Sheet {
			things = append(things, "the sheet "+strconv.Quote(name))
		}
	}
	return things
}

// nameRows returns rising numbers as "row 3" or "rows 3, 5 to 9 and 12".
func nameRows(numbers []int) string {
	const mostRuns = 20
	if len(numbers) == 1 {
		return "row " + strconv.Itoa(numbers[0])
	}
	var runs []string
	for len(numbers) > 0 && len(runs) < mostRuns {
		n := 1
		for n < len(numbers) && numbers[n] == numbers[0]+n {
			n++
		}
		if n < 3 {
			runs, numbers = append(runs, strconv.Itoa(numbers[0])), numbers[1:]
		} else {
			runs, numbers = append(runs, fmt.Sprintf("%d to %d", numbers[0], numbers[n-1])), numbers[n:]
		}
	}
	if len(numbers) > 0 {
		runs = append(runs, units.Readable(float64(len(numbers)))+" more")
	}
	if last := len(runs) - 1; last > 0 {
		return "rows " + strings.Join(runs[:last], ", ") + " and " + runs[last]
	}
	return "rows " + runs[0]
}
