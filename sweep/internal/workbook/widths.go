package workbook

import (
	"math"
	"strings"

	"github.com/designtab/designtab/sweep/table"
)

// Sheet widths, in digits.
const (
	minSheetWidth = 88 // so that titles and notes have room
	maxLabelWidth = 40
)

const manyColumns = 10

func (s *tableSheet) columnWidths() []float64 {
	t := s.table
	widths := make([]float64, s.left+len(t.Columns))
	widen := func(first, count int, need float64) {
		short := need + 2 - sum(widths[first:first+count])
		for i := first; i < first+count && short > 0; i++ {
			widths[i] += short / float64(count)
		}
	}
	headWidth, widestCell := headWidth, math.Inf(1)
	if t.Layout == "" && len(widths) > manyColumns { // a schedule stays on one page's width, by wrapping
		headWidth, widestCell = headStyle.longestWord, 18
	}
	for i, head := range t.RowHeads {
		widen(i, 1, max(headStyle.longestWord(head.Label), min(headWidth(head.Label)+1, 14)))
	}
	for _, panel := range t.Panels {
		for _, row := range panel.Rows {
			for i, label := range row.Labels {
				widen(i, 1, min(bodyStyle.length(label.Display), maxLabelWidth))
			}
			for i, c := range row.Cells {
				widen(s.left+i, 1, max(4, min(widestCell, headStyle.length(c.Display+c.Marks))))
			}
		}
		for _, span := range t.SubheadSpans(panel) {
			widen(s.left+span.First, span.Count, subheadStyle.length(span.Text))
		}
	}
	for _, level := range t.Levels() {
		for _, span := range level {
			widen(s.left+span.First, span.Count, min(headWidth(span.Text), maxLabelWidth))
		}
	}
	widen(0, s.left, subheadStyle.longestWord(t.Subhead.Label))
	widen(0, len(widths), minSheetWidth)
	for i, width := range widths {
		widths[i] = math.Ceil(4*width) / 4
	}
	return widths
}

// headWidth returns the width that a head needs to take about two lines.
func headWidth(text string) float64 {
	need := max(headStyle.longestWord(text), length(text)/2+1)
	if label, ok := strings.CutSuffix(text, " "+table.FeetInchesUnit); ok {
		return max(need, headStyle.length(label)-1) // so that the line does not break at the unit's hyphen
	}
	return need
}
