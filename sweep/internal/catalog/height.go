package catalog

import (
	"strings"

	"github.com/designtab/designtab/sweep/table"
)

// A row's type has this much line height, and the row this many pixels of padding and rule.
const rowLine, rowEdges = 1.15, 3

// measure cuts a section into the pieces between which a page may end. Its columns need so many ems.
func (s *tableSection) measure(widths []float64, caution string) {
	const titleSize, titleLine, margins = 15 * boldScale, 18, 22
	s.pieces, s.repeated = s.pieces[:0], s.headsHeight(widths)
	next := piece{height: margins + s.repeated + titleLine*linesOf(s.Heading(), s.width()/titleSize)}
	next.height += proseHeight(s.Caption, s.width()) + proseHeight(caution, s.width())
	s.repeated += proseHeight(s.running(), s.width())
	line := rowLine * s.Fit.size
	add := func(lines float64) { next.height, next.rows = next.height+lines*line+rowEdges, next.rows+1 }
	for _, panel := range s.Panels {
		if panel.Title != "" {
			add(1)
		}
		if s.Subhead.Label != "" {
			add(1.5) // it may wrap
		}
		for r, row := range panel.Rows {
			const kept = 3 // rows stay together at either end
			add(s.rowLines(row))
			left := len(panel.Rows) - 1 - r
			if left == 0 || len(panel.Rows) > mostRowsKept && r+1 >= kept && left >= kept {
				s.pieces, next = append(s.pieces, next), piece{}
			}
		}
	}
	s.pieces[len(s.pieces)-1].height += s.footHeight()
}

func (s *tableSection) rowLines(row table.Row) float64 {
	lines := 1.0
	for _, label := range row.Labels {
		if s.isRemark(label) {
			lines = max(lines, linesOf(label.Display, remarkWidth))
		}
	}
	return lines
}

func (s *tableSection) headsHeight(widths []float64) (height float64) {
	const edges = 5
	size, left, levels := s.Fit.size, len(s.RowHeads), s.Levels()
	stretch := max(1, s.width()/size/total(widths))
	cell := func(text string, first, count int, leaf bool) float64 {
		if leaf && s.Fit.turned {
			return turnedHead*size + edges
		}
		room := (stretch*total(widths[first:first+count]) - cellPadding) / headScale / boldScale
		return linesOf(text, max(room, widestWord(text))+0.01)*rowLine*headScale*size + edges
	}
	for level, spans := range levels {
		tallest := 0.0
		for _, each := range spans {
			tallest = max(tallest, cell(each.Text, left+each.First, each.Count, level == len(levels)-1))
		}
		height += tallest
	}
	for i, head := range s.RowHeads {
		height = max(height, cell(head.Label, i, 1, true))
		if s.Fit.roomy {
			height = max(height, linesOf(head.Label, roomyHead)*rowLine*headScale*size+edges)
		}
	}
	return height
}

// footHeight measures what stands under the table, and stays with its last rows.
func (s *tableSection) footHeight() float64 {
	var legend []string
	for _, shade := range s.Legend {
		legend = append(legend, "Governed", strings.ReplaceAll(shade.Label, " ", "."))
	}
	height := 6 + 1.3*smallHeight(strings.Join(legend, " "), s.width()-70) + smallHeight(s.Cites, s.width())
	for _, f := range s.Footnotes {
		height += smallHeight("a "+f.Text, s.width())
	}
	for _, note := range s.OwnNotes {
		height += smallHeight(note, s.width())
	}
	return height + smallHeight(strings.Join(s.Means, "; "), s.width()) + s.Charts.height()
}
