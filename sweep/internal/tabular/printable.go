package tabular

import (
	"strings"
)

// Printable returns a user's text with a visible sign, such as ␛, for each control character but the tab and the line
// feed. Such text cannot command a terminal, and is the same in CSV as in a workbook, whose XML cannot hold the rest.
func Printable(text string) string {
	const pictures = 0x2400 // of the controls, in their order
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n':
			return r
		case r == '\r':
			return '\n'
		case r < ' ':
			return pictures + r
		case r == 0x7f:
			return '␡'
		case (r >= 0x80 && r < 0xa0) || r == 0xfffe || r == 0xffff:
			return '\ufffd'
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}
