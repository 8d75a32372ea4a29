package workbook

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// truncate returns the first so many characters of a text. Excel counts the rarest letters twice.
func truncate(text string, most int) string {
	for i, r := range text {
		most -= utf16.RuneLen(r)
		if most < 0 {
			return text[:i]
		}
	}
	return text
}

// cutNotice ends a text that a cell cannot hold.
const cutNotice = " [cut here: a cell holds 32,767 characters, and the CSV has the whole text]"

// cellText returns a text as a cell can hold it.
func cellText(text string) string {
	text = tabular.Printable(text)
	if truncate(text, excelize.TotalCellChars) == text {
		return text
	}
	return truncate(text, excelize.TotalCellChars-len(cutNotice)) + cutNotice
}

// length estimates how wide a text is in the book's typeface, in digits.
func length(text string) (digits float64) {
	for _, r := range text {
		switch r {
		case ' ', '.', ',', ':', ';', '\'', '!', '|', '/', '[', ']', 'i', 'j', 'l', 't', 'f', 'I':
			digits += 0.5
		case 'r', '-', '(', ')', '"', '·':
			digits += 0.62
		case 'm', 'w', 'M', 'W', '%', '@':
			digits += 1.55
		default:
			digits += letterWidth(r)
		}
	}
	return digits
}

func letterWidth(r rune) float64 {
	switch {
	case r >= 0x2e80: // the scripts of East Asia, and pictures
		return 1.85
	case unicode.IsUpper(r):
		return 1.25
	}
	return 1
}

// length estimates how wide a text is in the style, in the digits that a column's width is counted in.
func (s style) length(text string) float64 {
	scale := 1.06 * s.points() / textStyle.points() // on a screen, a column's digit is rounded down to whole pixels
	if s.Bold {
		scale *= 1.07
	}
	return scale * length(text)
}

func (s style) longestWord(text string) (n float64) {
	for word := range strings.FieldsSeq(text) {
		n = max(n, s.length(word))
	}
	return n
}

// heightOf estimates the height of wrapped text, generously, since clipped text is worse than a gap.
func (s style) heightOf(text string, width float64) float64 {
	room, space, lines := max(1, width-1-1.5*float64(s.indent)), s.length(" "), 0.0
	for paragraph := range strings.SplitSeq(text, "\n") {
		used := -space
		lines++
		for word := range strings.FieldsSeq(paragraph) {
			n := s.length(word)
			if used > 0 && used+space+n > room {
				lines, used = lines+1, -space
			}
			used += space + n
			lines, used = lines+math.Floor(used/room), math.Mod(used, room)
		}
	}
	return lines*s.points()*1.25 + 4
}

// split cuts a text at a space, so that its first part has at most so many characters.
func split(text string, most int) (first, rest string) {
	first = truncate(text, most)
	if i := strings.LastIndexAny(first, " \n"); i > 0 && first != text {
		first = first[:i]
	}
	return first, strings.TrimSpace(text[len(first):])
}

func sum(widths []float64) (total float64) {
	for _, width := range widths {
		total += width
	}
	return total
}
