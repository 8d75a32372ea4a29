package livebook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/workbook"
)

// A cell has a value, which is a text, a number or a flag, and may have the formula that gives it.
type cell struct {
	formula string
	value   any // as excelize takes it
	style   style
}

// A row is an input, a step or a condition. The columns are the same for all.
type row struct {
	meaning, symbol, formula string
	value                    cell
	unit                     string
	si                       cell // the value in SI, if the document is
	siUnit                   string
	program, status          cell
	source                   string
	isCheck                  bool
}

// A line is a row as it is written.
type line struct {
	cells  []cell
	height float64
}

// A sheet gathers its lines, since those at the top are filled last, and excelize streams them in order.
type sheet struct {
	*book
	name   string
	widths []float64
	rows   []line
	merges [][2]string
	logo   *report.Logo

	highlights map[span][]excelize.ConditionalFormatOptions
	spans      []span // of the highlights, in their order
	breaks     []int
}

const valueColumn = "D"

func (b *book) newSheet(name string) *sheet {
	s := &sheet{book: b, name: name, widths: []float64{40, 8, 42, 13, 7, 13, 10, 22}}
	if b.isSI() {
		s.widths = slices.Insert(s.widths, 5, 11, 7)
	}
	s.highlights = map[span][]excelize.ConditionalFormatOptions{}
	return s
}

func (s *sheet) programColumn() string { return columnName(len(s.widths) - 2) }
func (s *sheet) statusColumn() string  { return columnName(len(s.widths) - 1) }

func columnName(column int) string {
	name, _ := excelize.ColumnNumberToName(column) // no sheet is near the limit
	return name
}

func address(column, row int) string { return columnName(column) + strconv.Itoa(row) }

// next returns the number of the row that will be added next.
func (s *sheet) next() int { return len(s.rows) + 1 }

// address returns that of a column in the next row.
func (s *sheet) address(column string) string { return column + strconv.Itoa(s.next()) }

func definedName(name, sheet, cells string) *excelize.DefinedName {
	corners := strings.Split(cells, ":")
	for i, corner := range corners {
		column, row, _ := excelize.SplitCellName(corner) // the address is our own
		corners[i] = fmt.Sprintf("$%s$%d", column, row)
	}
	return &excelize.DefinedName{Name: name, RefersTo: sheet + "!" + strings.Join(corners, ":")}
}

// heightOf returns the points that a text needs in so many characters of width.
func heightOf(text string, st style, width float64) float64 {
	const lettersPerDigit, leading, padding = 1.1, 1.3, 3
	perLine := width * lettersPerDigit * textStyle.points() / st.points()
	lines := 0.0
	for part := range strings.SplitSeq(text, "\n") {
		lines += max(1, math.Ceil(float64(utf8.RuneCountInString(part))/perLine))
	}
	return min(lines*leading*st.points()+padding, excelize.MaxRowHeight)
}

func (s *sheet) addLine(cells []cell) {
	l := line{cells: cells}
	for i, c := range cells {
		if text, isText := c.value.(string); isText {
			l.height = max(l.height, heightOf(text, c.style, s.widths[i]))
		}
	}
	s.rows = append(s.rows, l)
}

func (s *sheet) add(r row) {
	text := func(value string, st style) cell { return cell{value: value, style: st} }
	label := rowStyle
	label.bold = r.isCheck
	cells := []cell{text(r.meaning, label), text(r.symbol, rowStyle), text(r.formula, rowStyle), r.value, text(r.unit, unitStyle)}
	if s.isSI() {
		cells = append(cells, r.si, text(r.siUnit, unitStyle))
	}
	r.status.style = style{align: "center", ruled: true, size: 8}
	cells = append(cells, r.program, r.status, text(r.source, sourceStyle))
	for i := range cells {
		if cells[i].style == (style{}) {
			cells[i].style = rowStyle
		}
	}
	s.addLine(cells)
}

func (s *sheet) heads(meaning, symbol, formula, value, program, source string) {
	s.add(row{meaning: meaning, symbol: symbol, formula: formula, value: cell{value: value}, unit: "Unit", program: cell{value: program}, source: source})
	for i := range s.widths {
		c := &s.rows[len(s.rows)-1].cells[i]
		c.style = headStyle
		switch c.value {
		case value, program:
			c.style.align = "right"
		case "Unit":
			c.style.align, c.style.indent = unitStyle.align, unitStyle.indent
		}
	}
}

// merged returns the cells of a row from one column to another, counted from 1, as one.
func (s *sheet) merged(row, first, last int, c cell) (cells []cell, height float64) {
	width := 0.0
	for _, w := range s.widths[first-1 : last] {
		width += w
		cells = append(cells, cell{style: c.style})
	}
	cells[0] = c
	if last > first {
		s.merges = append(s.merges, [2]string{address(first, row), address(last, row)})
	}
	text, _ := c.value.(string)
	return cells, heightOf(text, c.style, width)
}

// paragraph adds a text across the sheet, unless it is empty.
func (s *sheet) paragraph(text string, st style) {
	if text != "" {
		cells, height := s.merged(s.next(), 1, len(s.widths), cell{value: text, style: st})
		s.rows = append(s.rows, line{cells, height})
	}
}

func (s *sheet) gap() { s.rows = append(s.rows, line{height: 6}) }

func (s *sheet) section(title string) {
	s.gap()
	s.paragraph(title, sectionStyle)
}

// sectionOfSteps starts a section, and heads its two columns of values in the same row.
func (s *sheet) sectionOfSteps(title string) {
	s.gap()
	cells, height := s.merged(s.next(), 1, 3, cell{value: title, style: sectionStyle})
	head := sectionStyle
	head.align = "right"
	cells = append(cells, slices.Repeat([]cell{{style: head}}, len(s.widths)-len(cells))...)
	cells[3].value, cells[len(cells)-3].value = "Value", "Program's"
	s.rows = append(s.rows, line{cells, height})
}

func (s *sheet) pageBreak() { s.breaks = append(s.breaks, s.next()) }

// reserve adds some empty rows, and returns the number of the first.
func (s *sheet) reserve(rows int) int {
	s.rows = append(s.rows, make([]line, rows)...)
	return s.next() - rows
}

// reserveLogo leaves the first row to the logo, if there is one that a workbook can show.
func (s *sheet) reserveLogo() {
	if picture, height := workbook.Picture(s.logo); picture != nil {
		s.rows = append(s.rows, line{height: height + 6})
	}
}

// A namedCell is a box with its label.
type namedCell struct {
	name, label string
	cell
}

// fill fills a row with one box or two.
func (s *sheet) fill(row int, boxes ...namedCell) {
	columns := [][3]int{{1, 2, len(s.widths)}} // of the label, and the first and last of the value
	if len(boxes) == 2 {
		columns = [][3]int{{1, 2, 3}, {4, 5, len(s.widths)}}
	}
	l := line{height: 18} // enough to be filled in by pen
	for i, box := range boxes {
		cells, height := s.merged(row, columns[i][1], columns[i][2], box.cell)
		l.cells = slices.Concat(l.cells, []cell{{value: box.label, style: boxLabelStyle}}, cells)
		l.height = max(l.height, height)
		if box.name != "" {
			s.define(box.name, s, address(columns[i][1], row))
		}
	}
	s.rows[row-1] = l
}

func (s *sheet) boxes(label, value, otherLabel, otherValue string) {
	s.fill(s.reserve(1),
		namedCell{label: label, cell: cell{value: value, style: answerStyle}},
		namedCell{label: otherLabel, cell: cell{value: otherValue, style: answerStyle}})
}

// addGrid adds a table's numbers, under and beside their heads.
func (s *sheet) addGrid(g *calc.Grid) {
	for r, values := range append([][]float64{g.Across}, g.Values...) {
		cells, st := []cell{{style: headStyle}}, valueStyle.showing("0.000")
		if r == 0 {
			st = style{align: "right", bold: true, color: ink, fill: headStyle.fill, format: "0.000"}
		} else if g.Down != nil {
			cells[0].value = g.Down[r-1]
		}
		for _, v := range values {
			cells = append(cells, cell{value: v, style: st})
		}
		s.rows = append(s.rows, line{cells: cells})
	}
}

// highlight gives some rows a look while a formula is true. It is written for their first row. The first that is true holds.
func (s *sheet) highlight(rows span, formula string, look *excelize.Style) {
	id, err := s.file.NewConditionalStyle(look)
	s.check(err)
	if s.highlights[rows] == nil {
		s.spans = append(s.spans, rows)
	}
	s.highlights[rows] = append(s.highlights[rows], excelize.ConditionalFormatOptions{Type: "formula", Criteria: formula, Format: &id, StopIfTrue: true})
}

// write puts the sheet into the file.
func (s *sheet) write(a4 bool) {
	_, err := s.file.NewSheet(s.name)
	s.check(err)
	s.setUpPage(a4)
	for _, rows := range s.spans {
		if rows.last >= rows.first {
			s.check(s.file.SetConditionalFormat(s.name, address(1, rows.first)+":"+address(len(s.widths), rows.last), s.highlights[rows]))
		}
	}
	if picture, _ := workbook.Picture(s.logo); picture != nil {
		s.check(s.file.AddPictureFromBytes(s.name, "A1", picture))
	}
	stream, err := s.file.NewStreamWriter(s.name)
	if s.check(err); err != nil {
		return
	}
	for i, width := range s.widths {
		s.check(stream.SetColWidth(i+1, i+1, width))
	}
	for i, l := range s.rows {
		values := make([]any, len(l.cells))
		for at, c := range l.cells {
			if text, isText := c.value.(string); isText {
				c.value = tabular.Printable(text)
			}
			if c.value == "" && c.formula == "" {
				c.value = nil
			}
			values[at] = excelize.Cell{StyleID: s.style(c.style), Formula: bracketed(c.formula), Value: c.value}
		}
		s.check(stream.SetRow(address(1, i+1), values, excelize.RowOpts{Height: l.height}))
	}
	for _, corners := range s.merges {
		s.check(stream.MergeCell(corners[0], corners[1]))
	}
	for _, row := range s.breaks {
		s.check(stream.InsertPageBreak(address(1, row)))
	}
	s.check(stream.Flush())
}

func (s *sheet) setUpPage(a4 bool) {
	const letter, sizeA4 = 1, 9
	size := letter
	if a4 {
		size = sizeA4
	}
	s.check(s.file.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	s.check(s.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	s.check(s.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{
		Size: &size, Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0),
	}))
	s.check(s.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{
		Left: new(0.5), Right: new(0.5), Top: new(0.7), Bottom: new(0.7), Header: new(0.35), Footer: new(0.35),
	}))
	s.check(s.file.SetHeaderFooter(s.name, workbook.Margins(s.origin.Job(), s.title())))
}
