// Package starter writes what a new job starts from: a blank workbook of sites for a model, and the spec that reads it.
package starter

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/inputgroups"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
	"github.com/designtab/designtab/sweep/spec"
)

// Spec returns the text of a spec that designs each row of a list.
func Spec(m *engine.Model, list string, system units.System) []byte {
	return fmt.Appendf(nil, `# One design for each row of the list of sites. A blank cell leaves its input to the default.
# "designtab describe %[2]s" lists every input, and any of them can be a column.
version: %[1]d
model: %[2]s
units: %[3]s

set:                       # what all the sites share, a line each, as name: value

grid:
  site:
    file: %[4]s
`, spec.Version, m.Name, system, strconv.Quote(list))
}

const (
	sitesSheet   = "Sites"
	choicesSheet = "Choices" // it is hidden, and holds the drop-downs' lists
	lastRow      = 2000      // that has drop-downs and help
)

// Workbook writes a blank list of sites. It has a column for each input that is required or describes the site, with
// its help and, for a choice, a drop-down.
func Workbook(w io.Writer, m *engine.Model, system units.System) error {
	b := &book{File: excelize.NewFile(), system: system}
	b.check(b.SetSheetName("Sheet1", sitesSheet))
	_, err := b.NewSheet(choicesSheet)
	b.check(err)
	b.check(b.SetSheetVisible(choicesSheet, false))

	groups := inputgroups.Of(m)
	required, optional := b.headingStyle("1F3552", "FFFFFF"), b.headingStyle("E8ECF1", "1F3552")
	b.heading(0, "Mark", required)
	for i, in := range slices.Concat(groups[inputgroups.Required], groups[inputgroups.Site]) {
		style, help := optional, inputgroups.Help(in, system)
		if i < len(groups[inputgroups.Required]) {
			style, help = required, "Required. "+help
		}
		b.heading(i+1, in.Heading(system), style)
		b.guide(i+1, in, help)
	}
	b.check(b.SetRowHeight(sitesSheet, 1, 48))
	b.check(b.SetPanes(sitesSheet, &excelize.Panes{
		Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight",
	}))
	if b.err == nil {
		b.check(b.Write(w))
	}
	return errors.Join(b.err, b.Close())
}

// A book keeps the errors of the calls that build it.
type book struct {
	*excelize.File
	system units.System
	err    error
}

func (b *book) check(err error) { b.err = errors.Join(b.err, err) }

func (b *book) headingStyle(fill, ink string) int {
	style, err := b.NewStyle(&excelize.Style{
		Font:      &excelize.Font{Bold: true, Color: ink, Family: "Calibri", Size: 11},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}},
		Alignment: &excelize.Alignment{WrapText: true, Horizontal: "center", Vertical: "center"},
	})
	b.check(err)
	return style
}

func (b *book) heading(column int, text string, style int) {
	letter := xlsx.ColumnName(column)
	b.check(b.SetCellStr(sitesSheet, letter+"1", text))
	b.check(b.SetCellStyle(sitesSheet, letter+"1", letter+"1", style))
	b.check(b.SetColWidth(sitesSheet, letter, letter, 15))
}

// guide gives a column's cells their help, and their drop-down if the input is a choice.
// A number is not checked here, since a cell may give it with its unit.
func (b *book) guide(column int, in engine.Input, help string) {
	const longestTitle, longestHelp = 32, 255 // in Excel
	letter := xlsx.ColumnName(column)
	guide := excelize.NewDataValidation(true)
	guide.Sqref = fmt.Sprintf("%s2:%[1]s%d", letter, lastRow)
	guide.SetInput(shortened(in.Label, longestTitle), shortened(help, longestHelp))
	if choices := in.Choices(); choices != nil {
		if in.Kind() == engine.KindFlag {
			choices = []string{"no", "yes"}
		}
		for i, name := range choices { // a size is stored as a number, or Excel would not know it when it is typed
			b.check(b.SetCellDefault(choicesSheet, letter+strconv.Itoa(i+1), name))
		}
		guide.SetSqrefDropList(fmt.Sprintf("%s!$%s$1:$%[2]s$%d", choicesSheet, letter, len(choices)))
		guide.SetError(excelize.DataValidationErrorStyleWarning, "Not in the list", "Pick a value from the drop-down.")
	}
	b.check(b.AddDataValidation(sitesSheet, guide))
}

func shortened(text string, letters int) string {
	if runes := []rune(text); len(runes) > letters {
		return string(runes[:letters-1]) + "…"
	}
	return text
}
