package caselist_test

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/spec"
)

// A styledCell is a cell as a person might leave it.
type styledCell struct {
	text, format string // with a format, text is a number and the format is its unit
	raised       string
	mergedUp     bool
}

// A styler writes one list in a random layout.
type styler struct {
	*rand.Rand
	workbook bool
	rows     [][]styledCell
}

// A styledColumn is a column of the clean list, and how it is shown.
type styledColumn struct {
	words    []string
	unit     string
	perClean float64 // how many of unit make one of the input's own
	where    int     // the unit is shown: 0 in the header, 1 in each cell, 2 in the number format
	values   []float64
}

func pick[T any](d *styler, options ...T) T { return options[d.IntN(len(options))] }

func (d *styler) sometimes() bool { return d.IntN(4) == 0 }

func (d *styler) line(texts ...string) {
	var cells []styledCell
	for _, text := range texts {
		cells = append(cells, styledCell{text: text})
	}
	d.rows = append(d.rows, cells)
}

func (d *styler) header(columns []styledColumn) {
	style := d.IntN(5)
	upper, lower := []string{"Post"}, []string{""}
	for _, c := range columns {
		name, unit := strings.Join(c.words, pick(d, " ", "_", "\n")), ""
		if c.where == 0 {
			unit = c.unit
		}
		switch bracketed := strings.TrimSuffix(" ("+unit+")", " ()"); style {
		case 0, 1:
			upper, lower = append(upper, name), append(lower, pick(d, unit, bracketed))
		case 2:
			upper, lower = append(upper, c.words[0]), append(lower, strings.Join(c.words[1:], " ")+bracketed)
		default:
			upper = append(upper, pick(d, name, strings.ToUpper(name))+bracketed)
		}
	}
	if style == 1 {
		upper, lower = lower, upper
	}
	d.line(upper...)
	if style < 3 {
		d.line(lower...)
	}
}

func (d *styler) cell(c styledColumn, row int, mayMerge bool) styledCell {
	cell := styledCell{text: strconv.FormatFloat(c.values[row]*c.perClean, 'f', -1, 32)}
	switch {
	case c.values[row] == 0:
		return styledCell{text: pick(d, "", "-", "N/A")}
	case mayMerge && d.workbook && c.values[row] == c.values[row-1] && d.sometimes():
		return styledCell{mergedUp: true}
	case c.where == 2 && d.workbook:
		cell.format = `0.0" ` + c.unit + `"`
	case c.where > 0:
		cell.text += " " + c.unit
	case d.workbook && d.IntN(30) == 0:
		cell.raised = "1"
	case d.workbook:
		cell.format = pick(d, "General", "0", "#,##0.00")
	}
	return cell
}

// layOut returns the clean list, and writes the styled one.
func (d *styler) layOut() string {
	count := 2 + d.IntN(6)
	columns := []styledColumn{
		{words: []string{"Load"}, unit: "lb", perClean: 1},
		{words: []string{"Load", "height"}, unit: "ft", perClean: 1},
		{words: []string{"Min", "embedment"}, unit: "ft", perClean: 1},
	}
	clean := "Post,load,load_height,min_embedment"
	for row := range count {
		clean += fmt.Sprint("\nP", row)
		for c, v := range []float64{pick(d, 500., 1250, 2000), pick(d, 4.5, 6), pick(d, 0., 3, 5)} {
			columns[c].values = append(columns[c].values, v)
			if clean += ","; v != 0 {
				clean += fmt.Sprint(v)
			}
		}
	}
	for c := range columns {
		if columns[c].where = d.IntN(3); d.IntN(2) == 0 && c == 0 {
			columns[c].unit, columns[c].perClean = "kip", 0.001
		} else if c > 0 && d.IntN(2) == 0 {
			columns[c].unit, columns[c].perClean = "in", 12
		}
	}
	if d.sometimes() {
		d.line("North fence, phase 2")
	}
	d.header(columns)
	for row := range count {
		before := len(d.rows)
		if d.sometimes() {
			d.line()
		}
		if row > 0 && d.IntN(8) == 0 {
			d.header(columns)
		}
		cells := []styledCell{{text: fmt.Sprint("P", row)}}
		for _, c := range columns {
			cells = append(cells, d.cell(c, row, row > 0 && len(d.rows) == before))
		}
		d.rows = append(d.rows, cells)
	}
	if d.IntN(8) == 0 {
		d.line(pick(d, "Total", "TOTAL:", "Sum"), "9000")
	}
	if d.IntN(8) == 0 {
		d.line(pick(d, "Note: loads are at service level", "* See sheet S-2", "1. Verify all in the field"))
	}
	return clean
}

func (d *styler) csv() (string, error) {
	var text strings.Builder
	w := csv.NewWriter(&text)
	w.Comma, w.UseCRLF = pick(d, ',', ';', '\t'), d.sometimes()
	for _, row := range d.rows {
		cells := make([]string, 4)
		for c, cell := range row {
			if cells[c] = cell.text; w.Comma == ';' && c > 0 {
				cells[c] = strings.Replace(cell.text, ".", ",", 1)
			}
		}
		if err := w.Write(cells); err != nil {
			return "", err
		}
	}
	w.Flush()
	return text.String(), w.Error()
}

func (d *styler) xlsx() (string, error) {
	const sheet = "Sheet1"
	f := excelize.NewFile()
	var errs []error
	for r, row := range d.rows {
		for c, cell := range row {
			at := fmt.Sprintf("%c%d", 'A'+c, r+1)
			switch {
			case cell.mergedUp:
				errs = append(errs, f.MergeCell(sheet, fmt.Sprintf("%c%d", 'A'+c, r), at))
			case cell.raised != "":
				mark := excelize.RichTextRun{Text: cell.raised, Font: &excelize.Font{VertAlign: "superscript"}}
				errs = append(errs, f.SetCellRichText(sheet, at, []excelize.RichTextRun{{Text: cell.text}, mark}))
			case cell.format != "":
				style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &cell.format})
				errs = append(errs, err, f.SetCellDefault(sheet, at, cell.text), f.SetCellStyle(sheet, at, at, style))
			default:
				errs = append(errs, f.SetCellStr(sheet, at, cell.text))
			}
		}
	}
	var content strings.Builder
	err := errors.Join(append(errs, f.Write(&content))...)
	return content.String(), err
}

// A list in any layout gives the clean list's cases, or is refused. A warning is no excuse here for other cases.
func TestRandomLayouts(t *testing.T) {
	const trials, set = 300, "diameter: 2, soil_class: 4"
	refused := 0
	for seed := range uint64(trials) {
		d := &styler{Rand: rand.New(rand.NewPCG(seed, 11)), workbook: seed%2 == 0}
		want, err := spec.Parse(posts(set, d.layOut()), models.All())
		write := d.csv
		if d.workbook {
			write = d.xlsx
		}
		content, failed := write()
		if err := errors.Join(err, failed); err != nil {
			t.Fatal(err)
		}
		got, err := spec.Parse(posts(set, content), models.All())
		if err != nil {
			refused++
			t.Logf("seed %d: %v", seed, err)
		} else if points(got) != points(want) {
			t.Errorf("seed %d: %v\ngot  %s\nwant %s", seed, d.rows, points(got), points(want))
		}
	}
	if refused > trials/20 {
		t.Errorf("%d lists of %d are refused, though a person could read them all", refused, trials)
	}
}
