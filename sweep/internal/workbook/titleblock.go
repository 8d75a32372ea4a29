package workbook

import (
	"bytes"
	"image"
	_ "image/jpeg" // for image.DecodeConfig
	_ "image/png"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/report"
)

// titleBlock heads a sheet of four columns. It returns the logo, if there is one for which it has left the first row.
func (s *sheet) titleBlock(r *report.Report) *excelize.Picture {
	logo, height := Picture(r.Logo)
	if logo != nil {
		s.next(height + gapHeight)
	}
	large := titleStyle
	large.size = 16
	s.paragraph(r.Producer, sectionStyle)
	s.paragraph(r.Title, large)
	if p := r.Project; p != (report.Project{}) {
		s.next(gapHeight)
		s.boxes("Project", p.Name, "Project no.", p.Number)
		s.boxes("Client", p.Client, "Revision", p.Revision)
		s.boxes("Prepared by", p.PreparedBy, "Date", p.Date)
		s.text(1, 1, "Checked by", listHeadStyle)
		s.text(2, 3, p.CheckedBy, listStyle)
		s.next(boxHeight)
		s.next(gapHeight)
	}
	return logo
}

// boxHeight leaves room to fill a box in by pen.
const boxHeight = 22

// boxes fills a row with labels and their values, in turn.
func (s *sheet) boxes(texts ...string) {
	for i, text := range texts {
		s.text(i+1, 1, text, [...]style{listHeadStyle, listStyle}[i%2])
	}
	s.next(boxHeight)
}

// Picture returns a logo at its size on the sheet, and its height in points. An SVG gives none, since few spreadsheet
// programs show one.
func Picture(logo *report.Logo) (*excelize.Picture, float64) {
	const widest, tallest, pointsPerPixel = 260, 64, 0.75
	if logo == nil {
		return nil, 0
	}
	size, format, err := image.DecodeConfig(bytes.NewReader(logo.Data))
	if err != nil {
		return nil, 0
	}
	scale := min(widest/float64(size.Width), tallest/float64(size.Height))
	return &excelize.Picture{Extension: "." + format, File: logo.Data, Format: &excelize.GraphicOptions{
		AltText: "Logo", ScaleX: scale, ScaleY: scale, LockAspectRatio: true, Positioning: "oneCell",
	}}, scale * float64(size.Height) * pointsPerPixel
}
