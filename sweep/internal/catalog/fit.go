package catalog

import (
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/table"
)

// A tableFit is how a table is made to fit across its page.
type tableFit struct {
	size   float64 // of its type, in pixels
	roomy  bool    // there is width to spare, which the row heads need not share
	turned bool    // the lowest heads read upward
}

// Class returns the classes of the table's section.
func (f tableFit) Class() string { return when(f.turned, " turned") + when(f.roomy, " roomy") }

// Size returns the declaration of the type's size.
func (f tableFit) Size() template.CSS { return template.CSS(fmt.Sprintf("--size:%.2fpx", f.size)) }

// Sizes in a printed table: of its type in pixels, and of the rest in ems of that type.
const (
	largestType, smallestType = 11.5, 8.75

	cellPadding = 0.62
	headScale   = 0.88 // of the type
	boldScale   = 1.07
	turnedHead  = 6.2 // its height
	remarkWidth = 12
	roomyHead   = 6.5 // its width
)

// fit chooses the largest type and the plainest heads with which a table fits on an upright page, or else turns the
// page, and then measures the section.
func (s *tableSection) fit(caution string) {
	var widths []float64
	for _, s.wide = range []bool{false, true} {
		for _, s.Fit.turned = range []bool{false, true} {
			widths = s.columnWidths()
			if s.Fit.size = min(largestType, s.width()/total(widths)); s.Fit.size >= smallestType {
				s.Fit.roomy = s.width()/s.Fit.size > total(widths)+roomyHead*float64(len(s.RowHeads))
				s.shrink(widths, caution)
				return
			}
		}
	}
	s.measure(widths, caution)
}

// shrink measures the section, in smaller type if that keeps it on one page.
func (s *tableSection) shrink(widths []float64, caution string) {
	const step = 0.5
	largest := s.Fit.size
	for ; s.Fit.size >= min(largest, smallestType+step); s.Fit.size -= step {
		if s.measure(widths, caution); s.height(0) <= s.room() {
			return
		}
	}
	s.Fit.size = largest
	s.measure(widths, caution)
}

func (s *tableSection) width() float64 {
	if s.wide {
		return landscapeWidth
	}
	return portraitWidth
}

func total(widths []float64) (sum float64) {
	for _, width := range widths {
		sum += width
	}
	return sum
}

func widestWord(text string) (widest float64) {
	for word := range strings.FieldsSeq(text) {
		widest = max(widest, ems(word))
	}
	return widest
}

// columnWidths returns the least that each column needs, in ems.
func (s *tableSection) columnWidths() []float64 {
	left := len(s.RowHeads)
	widths := make([]float64, left+len(s.Columns))
	widen := func(first, count int, need float64) {
		short := need*boldScale + cellPadding - total(widths[first:first+count])
		for i := first; i < first+count && short > 0; i++ {
			widths[i] += short / float64(count)
		}
	}
	head := func(text string, leaf bool) float64 {
		if leaf && s.Fit.turned {
			return 1.1 * headScale * linesOf(text, turnedHead/headScale/boldScale)
		}
		return headScale * widestWord(text)
	}
	for _, panel := range s.Panels {
		for _, row := range panel.Rows {
			for i, label := range row.Labels {
				widen(i, 1, s.labelWidth(label))
			}
			for i := range row.Cells {
				widen(left+i, 1, ems(row.Cells[i].Display)+0.8*ems(row.Cells[i].Marks))
			}
		}
	}
	for i, h := range s.RowHeads {
		widen(i, 1, head(h.Label, true))
	}
	widen(0, left, headScale*widestWord(s.Subhead.Label))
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
	return ems(label.Display)
}
