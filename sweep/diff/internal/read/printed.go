package read

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/table"
)

// A PrintedTable is a table as a workbook shows it: with labels for names, and with bands and subheads among its rows.
type PrintedTable struct {
	Tab            string // the name of its sheet
	Place          string // the same with the workbook's, for messages
	Title, Caption string
	Above, Below   []string // the paragraphs between the title and the heads, and those under the body

	heads, body []printedRow
}

// A printedRow has a text for each column, which a merged cell gives to all that it covers.
type printedRow struct {
	number      int
	texts       []string
	filled      int  // cells that have something in them
	hasMerged   bool // some cell covers several columns
	isContinued bool // its first cell is merged with the one above
}

func (r printedRow) text(column int) string {
	if column < len(r.texts) {
		return r.texts[column]
	}
	return ""
}

// paragraph returns the row's texts, each once.
func (r printedRow) paragraph() string {
	return strings.TrimSpace(strings.Join(slices.Compact(slices.Clone(r.texts)), " "))
}

func (t *PrintedTable) width() (n int) {
	for _, row := range t.heads {
		n = max(n, len(row.texts))
	}
	return n
}

// isPanelTitle reports whether a row is the band over a panel.
func (t *PrintedTable) isPanelTitle(r printedRow) bool {
	return r.filled == 1 && r.hasMerged && r.texts[0] != "" && len(r.texts) >= t.width()
}

// headsOver returns the heads of a column, from the top.
func (t *PrintedTable) headsOver(column int) (heads []string) {
	for _, level := range t.heads {
		heads = append(heads, level.text(column))
	}
	return heads
}

var tableNumber = regexp.MustCompile(`^Table \S+\. `)

// BareTitle returns the title without the table's number.
func (t *PrintedTable) BareTitle() string { return tableNumber.ReplaceAllString(t.Title, "") }

// PlainCaption returns the caption in decimal feet.
func (t *PrintedTable) PlainCaption() string { return inDecimalFeet(t.Caption) }

// Heads returns all the table's heads in one text.
func (t *PrintedTable) Heads() string {
	var heads []string
	for _, level := range t.heads {
		heads = append(heads, level.texts...)
	}
	return strings.Join(heads, "\x00")
}

// A Condition is a part of a caption, such as "Exposure: B".
type Condition struct{ Name, Value string }

// Conditions returns what the paragraphs above the table say that it holds for.
func (t *PrintedTable) Conditions() (all []Condition) {
	for part := range strings.SplitSeq(inDecimalFeet(strings.Join(t.Above, " · ")), " · ") {
		if name, value, found := strings.Cut(part, ": "); found {
			all = append(all, Condition{name, value})
		}
	}
	return all
}

// HasOwnTab reports whether the table's sheet has its whole name, and not its number or a name cut short.
func (t *PrintedTable) HasOwnTab() bool {
	return !tableNumber.MatchString(t.Title) && utf8.RuneCountInString(t.Tab) < manifest.LongestTab
}

// listsResults reports whether the table lists the results of a single case, one under another.
func (t *PrintedTable) listsResults() bool {
	return len(t.heads) == 1 && slices.Equal(t.heads[0].texts, []string{"Result", "Value"})
}

// transposed returns two lists of results as tables of one row. A result that only one lists is a dash in the other.
func transposed(tables [2]*PrintedTable) [2]*PrintedTable {
	labels := []string{""}
	for _, row := range slices.Concat(tables[Old].body, tables[New].body) {
		if label := inDecimalFeet(row.text(0)); !slices.Contains(labels, label) {
			labels = append(labels, label)
		}
	}
	for side, t := range tables {
		values := append([]string{""}, slices.Repeat([]string{table.Dash}, len(labels)-1)...)
		heads := slices.Clone(labels)
		for _, row := range t.body {
			i := slices.Index(labels, inDecimalFeet(row.text(0)))
			heads[i], values[i] = row.text(0), row.text(1)
		}
		oneRow := *t
		oneRow.heads = []printedRow{{texts: heads}}
		oneRow.body = []printedRow{{number: 1, texts: values}}
		tables[side] = &oneRow
	}
	return tables
}

var footnoteMarks = regexp.MustCompile(`\p{Lm}[\p{Lm}⁰¹²³⁴-⁹]*$`)

// cellDigits is how many digits a cell with its own unit is read to.
const cellDigits = 10

// plainCell returns a printed cell as CSV would have it, in a unit: without footnote marks, thousands separators or
// feet and inches. What is no value at all stays as it is.
func plainCell(text string, unit units.Unit) string {
	if compare.Decimal(text, '.').Numeric {
		return text
	}
	text = strings.TrimSpace(footnoteMarks.ReplaceAllString(text, ""))
	switch {
	case text == "":
		return ""
	case text == "yes":
		return "true"
	case text == "no":
		return "false"
	case compare.Word(text).Absent():
		return table.Dash
	}
	ends := strings.Split(strings.ReplaceAll(text, ",", ""), "–")
	for i, end := range ends {
		if compare.Parse(end).Numeric {
			continue
		}
		v, err := units.Parse(end, unit)
		if err != nil {
			return text
		}
		ends[i] = units.Significant(v, cellDigits)
	}
	return strings.Join(ends, " to ")
}
