package livebook

import (
	"math"

	"github.com/xuri/excelize/v2"
)

const (
	typeface = "Arial"
	ink      = "1F3552"
	quiet    = "4A5360"
	alarm    = "9C1C1C"
)

// A style is how a cell looks. The zero style is plain text at the left.
type style struct {
	size          float64
	color, fill   string
	align, format string
	bold, ruled   bool
	boxed         bool
	indent        int
}

var (
	textStyle        = style{}
	titleStyle       = style{size: 15, bold: true, color: ink}
	sectionTextStyle = style{size: 11, bold: true, color: ink}
	sectionStyle     = style{bold: true, color: "FFFFFF", fill: ink}
	headStyle        = style{bold: true, color: ink, fill: "E8ECF1", ruled: true}
	noteStyle        = style{size: 8, color: quiet}
	cautionStyle     = style{bold: true, color: alarm}
	rowStyle         = style{ruled: true}
	unitStyle        = style{align: "left", indent: 1, ruled: true}
	sourceStyle      = style{size: 8, color: quiet, ruled: true}
	valueStyle       = style{align: "right", ruled: true}
	ratioStyle       = style{align: "right", ruled: true, bold: true, format: `[>1000000000]"unbounded";0.000`}
	programStyle     = style{align: "right", ruled: true, color: quiet}
	inputStyle       = style{align: "right", boxed: true, fill: "FFF3BF", color: "0000C0", bold: true}
	verdictStyle     = style{size: 11, bold: true, boxed: true}
	answerStyle      = style{align: "left", boxed: true}
	boxLabelStyle    = style{boxed: true, color: ink, fill: "E8ECF1"}
)

func (s style) showing(format string) style {
	s.format = format
	return s
}

func (s style) points() float64 {
	if s.size == 0 {
		return 9
	}
	return s.size
}

// formatOf returns the number format that shows about four digits of a value.
func formatOf(v float64) string {
	switch size := math.Abs(v); {
	case size > 1e90:
		return `"unbounded"`
	case size >= 1e10 || (size < 1e-4 && size > 0):
		return "0.000E+00"
	case size >= 1000:
		return "#,##0"
	case size >= 100:
		return "#,##0.0"
	case size >= 10:
		return "#,##0.00"
	case size >= 0.1 || size == 0:
		return "#,##0.000"
	}
	return "0.00000"
}

func (b *book) style(s style) int {
	if id, known := b.styles[s]; known {
		return id
	}
	described := &excelize.Style{
		Font:      &excelize.Font{Family: typeface, Size: s.points(), Color: s.color, Bold: s.bold},
		Alignment: &excelize.Alignment{Horizontal: s.align, Indent: s.indent, Vertical: "center", WrapText: true},
		Fill:      solid(s.fill),
	}
	for _, side := range []string{"left", "right", "top", "bottom"} {
		if s.boxed || (s.ruled && side == "bottom") {
			described.Border = append(described.Border, excelize.Border{Type: side, Color: "B8BFC9", Style: 1})
		}
	}
	if s.format != "" {
		described.CustomNumFmt = &s.format
	}
	id, err := b.file.NewStyle(described)
	b.check(err)
	b.styles[s] = id
	return id
}

func solid(color string) excelize.Fill {
	if color == "" {
		return excelize.Fill{}
	}
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{color}}
}

// The looks that a condition gives to some rows.
var (
	failed = &excelize.Style{Font: &excelize.Font{Color: alarm, Bold: true}, Fill: solid("F9D3D3")}
	warned = &excelize.Style{Font: &excelize.Font{Bold: true}, Fill: solid("FBD3A0")}
	passed = &excelize.Style{Fill: solid("E0F0DA")}
	stale  = &excelize.Style{Font: &excelize.Font{Color: "8A929E", Strike: true}}
)
