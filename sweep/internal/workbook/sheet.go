package workbook

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A sheet is a worksheet being laid out from the top down. Nothing of it is written before finish.
type sheet struct {
	*Book
	tab
	pageSetup        pageSetup
	widths           []float64 // of its columns, in digits
	paragraphColumns columns   // those that a paragraph covers
	frozen           int       // the rows that stay in view
	rows             []row
	current          row
	merges           [][2]string

	// addExtras, if set, adds what is not in the cells, to the sheet of that name in a file.
	addExtras  func(f *excelize.File, name string)
	hasDrawing bool // addExtras adds a picture or a chart
}

type columns struct{ first, count int }

type row struct {
	cells  []content
	height float64 // in points
}

type content struct {
	text   string
	style  int32
	number bool
}

const (
	lineHeight = 15
	gapHeight  = 7
)

func (b *Book) sheet(name string, widths ...float64) *sheet {
	return &sheet{Book: b, tab: tab{name: name}, widths: widths, paragraphColumns: columns{1, len(widths)}}
}

// row returns the number of the row being filled.
func (s *sheet) row() int { return len(s.rows) + 1 }

func (s *sheet) put(column int, c content) {
	if s.current.cells == nil {
		s.current.cells = make([]content, len(s.widths))
	}
	s.current.cells[column-1] = c
}

// text fills count cells from a column of the current row, as one.
func (s *sheet) text(column, count int, text string, st style) {
	s.block(column, count, 1, text, st)
	if st.wrap {
		s.current.height = max(s.current.height, st.heightOf(text, sum(s.widths[column-1:column-1+count])))
	}
}

// block is text for cells that may be merged downward too. The caller gives the rows below their style.
func (s *sheet) block(column, across, down int, text string, st style) {
	id := int32(s.style(st))
	s.put(column, content{text: cellText(strings.TrimSpace(text)), style: id})
	for i := 1; i < across; i++ {
		s.put(column+i, content{style: id})
	}
	if across > 1 || down > 1 {
		s.merges = append(s.merges, [2]string{cell(column, s.row()), cell(column+across-1, s.row()+down-1)})
	}
}

func (s *sheet) number(column int, text string, st style) {
	s.put(column, content{text: text, style: int32(s.style(st)), number: true})
}

func (s *sheet) float(column int, v float64) {
	s.put(column, content{text: strconv.FormatFloat(v, 'f', -1, 64), number: true})
}

// paragraph fills a row of its own, or several if the text is too long for one. An empty text takes none.
func (s *sheet) paragraph(text string, st style) {
	const longest = 1500
	for rest := strings.TrimSpace(text); rest != ""; s.next(0) {
		text, rest = split(rest, longest)
		s.text(s.paragraphColumns.first, s.paragraphColumns.count, text, st)
	}
}

// list fills a row with a text in each column.
func (s *sheet) list(st style, texts ...string) {
	for i, text := range texts {
		s.text(i+1, 1, text, st)
	}
	s.next(lineHeight)
}

// next ends the row, at no less than a height. Merged cells do not grow by themselves.
func (s *sheet) next(least float64) {
	s.current.height = min(max(s.current.height, least), excelize.MaxRowHeight)
	s.rows, s.current = append(s.rows, s.current), row{}
}

// height returns that of the rows from first up to end, in points.
func (s *sheet) height(first, end int) (total float64) {
	for _, r := range s.rows[first-1 : end-1] {
		total += r.height
	}
	return total
}
