package workbook

import (
	"fmt"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/report"
)

// Stationery is what all the printed pages of a book share.
type Stationery struct {
	A4         bool   // in place of Letter
	Job, Title string // at the head of each page, left and right
}

// A pageSetup says how a sheet goes onto paper.
type pageSetup struct {
	landscape bool
	scale     float64 // or 0, to shrink the sheet to the width of a page
	onePage   bool    // and to its height
	heads     [2]int  // the first and last rows that repeat on each page
	keys      int     // the columns that repeat

	rowBreaks, columnBreaks []int // those that start a page
}

const (
	sideMargin, topMargin, bottomMargin = 0.5, 0.7, 0.7 // in inches
	pointsPerDigit                      = 5.6
)

// room returns the digits and the points that a page holds within its margins, at full scale.
func (s Stationery) room(landscape bool) (width, height float64) {
	const pointsPerInch = 72
	width, height = 612, 792
	if s.A4 {
		width, height = 595, 842
	}
	if landscape {
		width, height = height, width
	}
	return (width - 2*sideMargin*pointsPerInch) / pointsPerDigit, height - (topMargin+bottomMargin)*pointsPerInch
}

// paginateColumns returns how columns go across landscape pages at a scale: the columns that repeat, of those wanted, and the
// last column of each page.
func (s Stationery) paginateColumns(widths []float64, keys int, scale float64) (repeated int, ends []int) {
	room, _ := s.room(true)
	room /= scale
	for keys > 0 && sum(widths[:keys]) > room/2 {
		keys--
	}
	used := 0.0
	for i, width := range widths {
		used += width
		if used > room && i > keys {
			ends, used = append(ends, i), sum(widths[:keys])+width
		}
	}
	if ends == nil {
		keys = 0
	}
	return keys, append(ends, len(widths))
}

func (s *sheet) layout() *excelize.PageLayoutOptions {
	const letter, a4 = 1, 9
	p := s.pageSetup
	layout := &excelize.PageLayoutOptions{
		Size: new(letter), Orientation: new("portrait"), PageOrder: new("overThenDown"),
	}
	if s.A4 {
		*layout.Size = a4
	}
	if p.landscape {
		*layout.Orientation = "landscape"
	}
	if p.scale > 0 {
		layout.AdjustTo = new(uint(math.Round(100 * p.scale)))
	} else {
		layout.FitToWidth, layout.FitToHeight = new(1), new(0)
		if p.onePage {
			*layout.FitToHeight = 1
		}
	}
	return layout
}

func (s *sheet) setUpPage(f *excelize.File, name string) {
	p := s.pageSetup
	s.check(f.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(p.scale == 0)}))
	s.check(f.SetPageLayout(name, s.layout()))
	s.check(f.SetPageMargins(name, &excelize.PageLayoutMarginsOptions{
		Left: new(sideMargin), Right: new(sideMargin), Top: new(topMargin), Bottom: new(bottomMargin),
		Header: new(0.35), Footer: new(0.35), Horizontally: new(p.keys == 0 && p.columnBreaks == nil),
	}))
	s.check(f.SetHeaderFooter(name, Margins(s.Job, s.Title)))
	for _, row := range p.rowBreaks {
		s.check(f.InsertPageBreak(name, cell(1, row)))
	}
	for _, column := range p.columnBreaks {
		s.check(f.InsertPageBreak(name, cell(column, 1)))
	}
	s.defineTitles()
}

func (s *sheet) defineTitles() {
	var ranges []string
	if keys := s.pageSetup.keys; keys > 0 {
		ranges = append(ranges, "$A:$"+columnName(keys))
	}
	if heads := s.pageSetup.heads; heads[1] > 0 {
		ranges = append(ranges, fmt.Sprintf("$%d:$%d", heads[0], heads[1]))
	}
	if ranges != nil {
		s.define("Print_Titles", ranges...)
	}
}

// Margins returns the head and the foot of every printed page.
func Margins(job, title string) *excelize.HeaderFooterOptions {
	return &excelize.HeaderFooterOptions{
		OddHeader:    margin(marginText(job), marginText(title)),
		OddFooter:    margin(report.Review, "&A, page &P of &N"),
		ScaleWithDoc: new(false),
	}
}

// margin returns the head or foot of a page. The typeface follows the size, which a text's first digit would else join.
func margin(left, right string) string {
	const font = `&8&"` + typeface + `,Regular"`
	return "&L" + font + left + "&R" + font + right
}

// marginText returns a user's text for half the head of a page, where & starts a code.
func marginText(text string) string {
	const longest, longestStored = 72, 105 // Excel takes 255 characters for both halves, with their codes
	text = strings.Join(strings.Fields(text), " ")
	for most := longest; ; most-- {
		shown := truncate(text, most)
		if shown != text {
			shown += "…"
		}
		if stored := strings.ReplaceAll(shown, "&", "&&"); truncate(stored, longestStored) == stored {
			return stored
		}
	}
}
