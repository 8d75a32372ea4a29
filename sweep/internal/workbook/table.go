package workbook

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// A Frame is the text around a table that the table itself does not hold.
type Frame struct {
	Caution string
	Legend  string        // introduces the shades
	Looks   []report.Look // of the shades from 1, if not the usual ones

	conditions []report.Line
	notes      notes
}

func (f Frame) look(shade int) report.Look {
	if f.Looks != nil && shade > 0 {
		return f.Looks[shade-1]
	}
	return report.Looks[report.LookOf(shade)]
}

// A tableSheet lays one table out.
type tableSheet struct {
	*sheet
	Frame
	table  *table.Table
	left   int          // columns of row labels
	starts map[int]bool // columns that start a group of the top heads
	blocks []int        // the rows that start a panel, and the foot
}

// Table adds a sheet with one table, under a name that Name returned.
func (b *Book) Table(name string, t *table.Table, frame Frame) {
	s := &tableSheet{Frame: frame, table: t, left: max(1, len(t.RowHeads)), starts: map[int]bool{0: true}}
	s.sheet = b.sheet(name, s.columnWidths()...)
	above, below := s.fitAcross()
	s.paragraphColumns = above
	s.paragraph(t.Heading(), titleStyle)
	s.paragraph(t.Caption, textStyle)
	for _, line := range frame.conditions {
		s.paragraph(line.String(), noteStyle)
	}
	s.paragraph(frame.Caution, cautionStyle)
	s.next(gapHeight)
	s.heads()
	s.frozen = len(s.rows)
	for i := range t.Panels {
		s.blocks = append(s.blocks, s.row())
		s.panel(&t.Panels[i])
	}
	s.paragraphColumns, s.blocks = below, append(s.blocks, s.row())
	s.foot()
	s.fitDown()
	s.finish()
}

func (s *tableSheet) heads() {
	levels := s.table.Levels()
	for _, span := range levels[min(len(levels)-1, firstSplit(levels))] {
		s.starts[span.First] = span.Count > 1 || span.First == 0
	}
	need := 0.0
	if len(s.table.RowHeads) == 0 {
		s.block(1, 1, len(levels), "", headStyle)
	}
	for i, head := range s.table.RowHeads {
		st := headStyle
		if slices.Contains(s.table.Carried, i) {
			st = st.carried()
		}
		s.block(i+1, 1, len(levels), head.Label, st)
		need = max(need, headStyle.heightOf(head.Label, s.widths[i]))
	}
	for n, level := range levels {
		for i := 0; n > 0 && i < s.left; i++ {
			s.block(i+1, 1, 1, "", headStyle)
		}
		s.spans(level, headStyle)
		s.next(max(lineHeight+1, need/float64(len(levels))))
	}
}

// firstSplit returns the first level of heads that divides the columns.
func firstSplit(levels [][]table.Span) (level int) {
	for level < len(levels) && len(levels[level]) == 1 {
		level++
	}
	return level
}

// spans fills a row with heads. One that reaches onto another page is repeated there.
func (s *tableSheet) spans(spans []table.Span, rowStyle style) {
	for _, span := range spans {
		st := rowStyle
		if slices.Contains(s.table.Carried, len(s.table.RowHeads)+span.First) {
			st = st.carried()
		}
		st.ruledLeft = s.starts[span.First]
		first := s.left + 1 + span.First
		end := first + span.Count
		for _, pageStart := range s.pageSetup.columnBreaks {
			if first < pageStart && pageStart < end {
				s.text(first, pageStart-first, span.Text, st)
				first = pageStart
			}
		}
		s.text(first, end-first, span.Text, st)
	}
}

func (s *tableSheet) panel(p *table.Panel) {
	if p.Title != "" {
		s.text(1, len(s.widths), p.Title, bandStyle)
		s.next(lineHeight + 1)
	}
	if spans := s.table.SubheadSpans(*p); spans != nil {
		s.text(1, s.left, s.table.Subhead.Label+words.RowArrow, subheadStyle)
		s.spans(spans, subheadStyle)
		s.next(lineHeight)
	}
	decimals := p.LabelDecimals()
	for r, row := range p.Rows {
		st := bodyStyle
		isTotals := s.table.HasTotals && r == len(p.Rows)-1
		st.ruledAbove, st.Bold = p.StartsGroup(r) || isTotals, isTotals
		s.labels(row.Labels, decimals, st)
		for i, c := range row.Cells {
			s.value(i, &c, st)
		}
		s.next(lineHeight)
	}
}

// value writes the cell in one of the table's columns, counted from the first that is no row head.
func (s *tableSheet) value(i int, c *table.Cell, st style) {
	isBold := st.Bold
	st.Look, st.ruledLeft = s.look(c.Shade), s.starts[i]
	st.Bold = st.Bold || isBold
	number := strings.ReplaceAll(c.Display, ",", "")
	if slices.Contains(s.table.Carried, len(s.table.RowHeads)+i) {
		st = st.carried()
		if c.Marks == "" {
			number, st.format = ownNumber(c.Display)
		}
	} else if c.Number {
		st.format = numberFormat(decimalsOf(c.Display), c.Marks)
	}
	if st.format != "" {
		s.number(s.left+1+i, number, st)
		return
	}
	st.wrap = st.length(c.Display+c.Marks) > s.widths[s.left+i]
	s.text(s.left+1+i, 1, c.Display+c.Marks, st)
}

func (s *tableSheet) labels(labels []table.Label, decimals []int, rowStyle style) {
	for i, label := range labels {
		st := rowStyle
		st.wrap = st.length(label.Display) > maxLabelWidth
		number, format := label.Display, ""
		if label.Number {
			format = numberFormat(decimals[i], "")
		} else if slices.Contains(s.table.Carried, i) {
			st = st.carried()
			number, format = ownNumber(label.Display)
		}
		st.format = format
		if format != "" {
			s.number(i+1, number, st)
		} else {
			s.text(i+1, 1, label.Display, st)
		}
	}
}

func (s *tableSheet) foot() {
	s.next(gapHeight)
	for _, shade := range s.table.Legend {
		sample := bodyStyle
		sample.Look, sample.size = s.look(shade.Index), 8
		s.text(s.paragraphColumns.first, 1, "0.0", sample)
		s.text(s.paragraphColumns.first+1, s.paragraphColumns.count-1, s.Legend+": "+shade.Label, style{size: 9, indent: 1})
		s.next(lineHeight - 2)
	}
	if s.table.Legend != nil {
		s.next(gapHeight)
	}
	for _, f := range s.table.Footnotes {
		s.paragraph(f.Mark+" "+f.Text, noteStyle)
	}
	for _, note := range s.table.Notes {
		s.paragraph(note, noteStyle)
	}
	s.addNotes(s.notes)
}
