package workbook

import (
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/report"
)

// A style is how a cell looks. Equal styles share one entry in the workbook.
type style struct {
	report.Look
	size         float64
	color, align string
	format       string
	boxed, wrap  bool
	top          bool // text starts at the top of the cell
	indent       int  // in steps of about a digit and a half
	ruledAbove   bool // a heavier line above
	ruledLeft    bool // and to the left
	shrink       bool // a number too wide for its cell is set smaller, and not as ###
	bottom       bool // text stands at the bottom of the cell
	rotated      bool // it runs upward
}

const (
	typeface = "Arial"
	ink      = "1F3552"
	headFill = "E8ECF1"
)

var (
	bold        = report.Look{Bold: true}
	headLook    = report.Look{Bold: true, Fill: headFill}
	subheadLook = report.Look{Italic: true, Fill: "F5F6F8"}
)

// The styles of paragraphs.
var (
	titleStyle     = style{Look: bold, size: 13, color: ink, wrap: true}
	sectionStyle   = style{Look: bold, size: 11, color: ink, wrap: true}
	textStyle      = style{wrap: true, top: true}
	cautionStyle   = style{Look: bold, color: "9C1C1C", wrap: true, top: true}
	noteStyle      = style{size: 9, wrap: true, top: true}
	uncheckedStyle = style{Look: bold, size: 9, wrap: true, top: true}
	smallStyle     = style{size: 8, color: "303030", wrap: true, top: true}
)

// The styles of a table, of a short list, and of a long one.
var (
	headStyle    = style{Look: headLook, color: ink, align: "center", boxed: true, wrap: true}
	bandStyle    = style{Look: report.Look{Bold: true, Fill: ink}, color: "FFFFFF", boxed: true}
	subheadStyle = style{Look: subheadLook, size: 9, align: "center", boxed: true, wrap: true}
	bodyStyle    = style{align: "center", boxed: true}

	listHeadStyle = style{Look: headLook, color: ink, boxed: true, wrap: true}
	listStyle     = style{boxed: true, wrap: true}
	linkStyle     = style{Look: report.Look{Underline: true}, color: "1550A8", boxed: true}

	filterStyle = style{Look: headLook, size: 9, color: ink, align: "left", boxed: true, bottom: true}
	caseStyle   = style{size: 9, boxed: true}
)

func (s style) points() float64 {
	if s.size == 0 {
		return 10
	}
	return s.size
}

func (b *Book) style(s style) int {
	if id, ok := b.styles[s]; ok {
		return id
	}
	id, err := b.file.NewStyle(s.described())
	b.check(err)
	b.styles[s] = id
	return id
}

func (s style) described() *excelize.Style {
	x := &excelize.Style{
		Font:      &excelize.Font{Family: typeface, Size: s.points(), Color: s.color, Bold: s.Bold, Italic: s.Italic},
		Alignment: s.alignment(),
	}
	if s.Underline {
		x.Font.Underline = "single"
	}
	if s.Fill != "" {
		x.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{s.Fill}}
	}
	if s.format != "" {
		x.CustomNumFmt = &s.format
	}
	if s.boxed {
		x.Border = []excelize.Border{
			edge("left", s.ruledLeft), edge("right", false), edge("top", s.ruledAbove), edge("bottom", false),
		}
	}
	return x
}

func (s style) alignment() *excelize.Alignment {
	a := &excelize.Alignment{Horizontal: s.align, Vertical: "center", WrapText: s.wrap, ShrinkToFit: s.shrink}
	if s.indent > 0 {
		a.Horizontal, a.Indent = "left", s.indent
	}
	if s.top {
		a.Vertical = "top"
	}
	if s.bottom {
		a.Vertical = "bottom"
	}
	if s.rotated {
		a.TextRotation, a.Horizontal = 90, "center"
	}
	return a
}

// The weights of a line.
const thin, medium = 1, 2

func edge(side string, heavy bool) excelize.Border {
	if heavy {
		return excelize.Border{Type: side, Style: medium, Color: "707A87"}
	}
	return excelize.Border{Type: side, Style: thin, Color: "B8BFC9"}
}

// decimalsOf returns how many decimals a number's text has.
func decimalsOf(number string) int {
	_, decimals, _ := strings.Cut(number, ".")
	return len(decimals)
}

// numberFormat shows a number with so many decimals, then its footnote marks. The cell stays a number.
func numberFormat(decimals int, marks string) string {
	format := strings.TrimSuffix("#,##0."+strings.Repeat("0", decimals), ".")
	if marks != "" {
		format += `"` + marks + `"`
	}
	return format
}

// carried returns the style for a column of the user's that the calculation does not use.
func (s style) carried() style {
	s.Bold, s.Italic, s.color = false, true, "5F6875"
	return s
}

var ownNumberPattern = regexp.MustCompile(`^(-?)(\$?)(0|[1-9]\d{0,11}|[1-9]\d{0,2}(?:,\d{3}){1,3})(\.\d{1,3})?$`)

// ownNumber returns the number that a user's text shows, such as $1,250.50, and the format that shows it so.
// The format is empty for any other text, and for a tag such as 007.
func ownNumber(text string) (number, format string) {
	if decimals, ok := decimalsIn([]byte(text)); ok {
		return text, strings.TrimPrefix(numberFormat(decimals, ""), "#,##")
	}
	parts := ownNumberPattern.FindStringSubmatch(text)
	if parts == nil {
		return "", ""
	}
	sign, dollar, whole, fraction := parts[1], parts[2], parts[3], parts[4]
	format = numberFormat(decimalsOf(fraction), "")
	if len(whole) > 3 && !strings.Contains(whole, ",") {
		format = strings.TrimPrefix(format, "#,##")
	}
	return sign + strings.ReplaceAll(whole, ",", "") + fraction, dollar + format
}
