package workbook

import (
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/report"
)

// An entry is a line of the contents.
type entry struct{ sheet, title string }

func (b *Book) contents(name string, r *report.Report, n notes, entries []entry) {
	s := b.sheet(name, contentsWidth(entries), 34, 13, 22)
	logo := s.titleBlock(r)
	s.paragraph(r.Grid.Model.Title+". "+r.Tally+".", textStyle)
	s.paragraph(r.Grid.Model.Caution, cautionStyle)
	s.paragraph(report.Review, cautionStyle)
	s.next(gapHeight)
	line := func(sheet, title string, left, right style) {
		s.text(1, 1, sheet, left)
		s.text(2, len(s.widths)-1, title, right)
		s.next(lineHeight)
	}
	line("Sheet", "Contents", listHeadStyle, listHeadStyle)
	top := s.row()
	s.pageSetup.heads = [2]int{top - 1, top - 1}
	for _, e := range entries {
		line(e.sheet, e.title, linkStyle, listStyle)
	}
	s.next(gapHeight)
	s.addNotes(n)
	s.paragraph("Made with designtab "+r.Program+".", smallStyle)
	s.hasDrawing, s.addExtras = logo != nil, func(f *excelize.File, name string) {
		const mostLinks = 10_000 // each searches the others, and Excel has a limit too
		for i, e := range entries[:min(len(entries), mostLinks)] {
			b.check(f.SetCellHyperLink(name, cell(1, top+i), "'"+e.sheet+"'!A1", "Location"))
		}
		if logo != nil {
			b.check(f.AddPictureFromBytes(name, "A1", logo))
		}
	}
	s.finish()
}

// contentsWidth returns the width of the column of sheet names.
func contentsWidth(entries []entry) float64 {
	width := 20.0
	for _, e := range entries {
		width = max(width, linkStyle.length(e.sheet)+2)
	}
	return width
}

func (b *Book) assumptions(name string, r *report.Report, n notes) {
	s := b.sheet(name, 32, 16, 8, 54, 24)
	m := r.Grid.Model
	s.paragraph("Assumptions", titleStyle)
	s.section("Method", m.Sources)
	s.section("The method assumes", r.Assumptions)
	s.section("Not checked", r.NotChecked())
	s.section("Notes", slices.DeleteFunc(slices.Clone(n.own), func(note string) bool { return note == "" }))
	s.section("Names in the tables", r.Linked())
	s.next(gapHeight)
	s.paragraph("Fixed inputs", sectionStyle)
	s.paragraph("Each has one value in every case. Those that the spec gives are in bold.", textStyle)
	s.pageSetup.heads = [2]int{s.row(), s.row()}
	s.list(listHeadStyle, "Input", "Value", "From", "Meaning", "Source")
	for _, in := range r.Fixed() {
		st := listStyle
		st.size, st.Bold = 9, in.Given
		s.list(st, in.Label+" ("+in.Name+")", in.Value, in.Origin(), in.Meaning, in.Source)
	}
	s.finish()
}

// section adds a heading and its items, if there are any.
func (s *sheet) section(heading string, items []string) {
	if len(items) > 0 {
		s.next(gapHeight)
		s.paragraph(heading, sectionStyle)
	}
	for _, item := range items {
		s.paragraph("• "+item, textStyle)
	}
}

// Text adds a sheet of lines under a title, with a name that Name returned.
func (b *Book) Text(name, title string, lines []string) {
	s := b.sheet(name, 90)
	s.paragraph(title, titleStyle)
	for _, line := range lines {
		st, text := noteStyle, strings.TrimLeft(line, " ")
		st.indent = (len(line) - len(text)) / 2
		if text == "" {
			s.next(lineHeight)
		}
		s.paragraph(text, st)
	}
	s.finish()
}
