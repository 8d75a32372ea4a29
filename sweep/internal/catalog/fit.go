package catalog

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/font"

	"github.com/designtab/designtab/sweep/table"
)

// A tableFit is how a table is made to fit across a printed page. The style sheet breaks the pages.
type tableFit struct {
	Size      float64 // of its type, in pixels
	Landscape bool
	Rotated   bool // the lowest heads read upward
	Roomy     bool // there is width to spare, which the row heads need not share
}

// Sizes in a printed table, as catalog.css has them: of the page and the type in pixels, and of the rest in ems.
const (
	portraitWidth, landscapeWidth = 695, 957 // within the margins of both Letter and A4
	largestType, smallestType     = 11, 8.75

	cellPadding       = 0.62
	headScale         = 0.88
	boldScale         = 1.07
	rotatedHeadHeight = 6.2
	remarkWidth       = 12
	phraseWidth       = 6
	roomyHeadWidth    = 6.5
)

// fit returns the plainest way to print a table in legible type, or else the way that shrinks it least.
func (s *tableSection) fit() tableFit {
	ways := []tableFit{{}, {Rotated: true}, {Landscape: true}, {Landscape: true, Rotated: true}}
	var fit tableFit
	for _, way := range ways {
		fit = way
		room, need := float64(portraitWidth), total(s.columnWidths(fit.Rotated))
		if fit.Landscape {
			room = landscapeWidth
		}
		fit.Size = min(largestType, math.Floor(100*room/need)/100)
		fit.Roomy = room/fit.Size > need+roomyHeadWidth*float64(len(s.RowHeads))
		if fit.Size >= smallestType {
			break
		}
	}
	return fit
}

// maxUnbrokenRows is the most rows that are kept on one page. With their heads and notes they take under half of it,
// so moving them to the next never leaves a page half empty.
const maxUnbrokenRows = 24

// openingPanels returns how many of the table's first panels are kept on one page. A table of about a page thus
// starts a new one, unless that would leave the last half empty.
func (s *tableSection) openingPanels() int {
	rows := 0
	for i, panel := range s.Panels {
		rows += 1 + len(panel.Rows)
		if s.Subhead.Label != "" {
			rows++
		}
		if rows > maxUnbrokenRows {
			return i
		}
	}
	return len(s.Panels)
}

// Breakable reports whether a page may end within the table.
func (s *tableSection) Breakable() bool { return s.openingPanels() < len(s.Panels) }

// letterWidths holds the widths that have been looked up, in ems, by letter.
type letterWidths map[rune]float64

// of returns the width of a text in Liberation Sans, which has the widths of Arial. The charts link it in.
func (widths letterWidths) of(text string) (ems float64) {
	const size, firstWideLetter = 1000, '⺀' // the font lacks the scripts of East Asia
	for _, r := range text {
		width, known := widths[r]
		if !known {
			width = 1
			if r < firstWideLetter {
				face := font.DefaultCache.Lookup(font.Font{Typeface: "Liberation", Variant: "Sans"}, size)
				width = float64(face.Width(string(r))) / size
			}
			widths[r] = width
		}
		ems += width
	}
	return ems
}

func total(widths []float64) (sum float64) {
	for _, width := range widths {
		sum += width
	}
	return sum
}

func (widths letterWidths) widestWord(text string) (widest float64) {
	for word := range strings.FieldsSeq(text) {
		widest = max(widest, widths.of(word))
	}
	return widest
}

// columnWidths returns the least that each column needs, in ems.
func (s *tableSection) columnWidths(rotated bool) []float64 {
	left := len(s.RowHeads)
	widths := make([]float64, left+len(s.Columns))
	widen := func(first, count int, need float64) {
		short := need*boldScale + cellPadding - total(widths[first:first+count])
		for i := first; i < first+count && short > 0; i++ {
			widths[i] += short / float64(count)
		}
	}
	head := func(text string, leaf bool) float64 {
		if leaf && rotated {
			return 1.1 * headScale * math.Ceil(0.3+headScale*boldScale*s.letters.of(text)/rotatedHeadHeight) // lines
		}
		return headScale * s.letters.widestWord(text)
	}
	for _, panel := range s.Panels {
		for _, row := range panel.Rows {
			for i, label := range row.Labels {
				widen(i, 1, s.labelWidth(label))
			}
			for i := range row.Cells {
				if s.Layout == "" && isPhrase(&row.Cells[i]) {
					widen(left+i, 1, max(phraseWidth, s.letters.widestWord(row.Cells[i].Display)))
					continue
				}
				widen(left+i, 1, s.letters.of(row.Cells[i].Display)+0.8*s.letters.of(row.Cells[i].Marks+when(s.ownRowOnly[row.Cells[i].Case], ownRowMark)))
			}
		}
	}
	for i, h := range s.RowHeads {
		widen(i, 1, head(h.Label, true))
	}
	levels := s.Levels()
	for level, spans := range slices.Backward(levels) {
		for _, each := range spans {
			widen(left+each.First, each.Count, head(each.Text, level == len(levels)-1))
		}
	}
	return widths
}

func (s *tableSection) labelWidth(label table.Label) float64 {
	if s.isRemark(label) {
		return remarkWidth
	}
	return s.letters.of(label.Display)
}
