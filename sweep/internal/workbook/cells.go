package workbook

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// plainStyles holds the XML that opens each kind of cell in a long list.
type plainStyles struct {
	blank, text, wrapped string
	numbers              []string          // by their decimals; the last is for any more
	own                  map[string]string // for the numbers of a user's column that have commas or a dollar sign, by their formats
}

// newPlainStyles comes before any other style, so that equal rows have equal bytes in all books.
func (b *Book) newPlainStyles() (p plainStyles) {
	const mostDecimals = 9
	open := func(st style, rest string) string { return fmt.Sprintf(`<c s="%d"%s`, b.style(st), rest) }
	number, text := caseStyle, caseStyle
	number.align, number.shrink = "center", true
	for decimals := range mostDecimals + 1 {
		number.format = strings.TrimPrefix(numberFormat(decimals, ""), "#,##")
		p.numbers = append(p.numbers, open(number, "><v>"))
	}
	p.own = map[string]string{}
	for decimals := range 4 {
		format := numberFormat(decimals, "")
		for _, format := range []string{format, "$" + format, "$" + strings.TrimPrefix(format, "#,##")} {
			number.format = format
			p.own[format] = open(number, "><v>")
		}
	}
	number.format = ""
	p.numbers = append(p.numbers, open(number, "><v>"))
	p.blank, p.text = open(text, "/>"), open(text, ` t="inlineStr"><is><t`)
	text.wrap = true
	p.wrapped = open(text, ` t="inlineStr"><is><t`)
	return p
}

// appendCell appends a cell, and returns the height that it needs if that is more than a line.
func (f *formatter) appendCell(xml, csv []byte, column int) (_ []byte, height int) {
	if len(csv) == 0 {
		return append(xml, f.styles.blank...), 0
	}
	if c := &f.Columns[column]; c.Numeric || c.OwnNumbers {
		if decimals, ok := decimalsIn(csv); ok {
			xml = append(xml, f.styles.numbers[min(decimals, len(f.styles.numbers)-1)]...)
			return append(append(xml, csv...), "</v></c>"...), 0
		}
	}
	text := string(csv)
	if csv[0] == '"' {
		text = strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)
	}
	if f.Columns[column].OwnNumbers {
		if number, format := ownNumber(tabular.Unguard(text)); f.styles.own[format] != "" {
			return append(xml, f.styles.own[format]+number+"</v></c>"...), 0
		}
	}
	return f.appendText(xml, cellText(tabular.Unguard(text)), f.widths[column])
}

// decimalsIn returns the decimals of a number that a cell can hold. It reports false for a tag such as 007.
func decimalsIn(number []byte) (decimals int, ok bool) {
	const mostDigits = 15
	number = bytes.TrimPrefix(number, []byte("-"))
	whole := digits(number)
	if whole == 0 || whole > mostDigits || (whole > 1 && number[0] == '0') {
		return 0, false
	}
	if whole == len(number) {
		return 0, true
	}
	decimals = digits(number[whole+1:])
	return decimals, number[whole] == '.' && decimals > 0 && whole+1+decimals == len(number)
}

// digits returns how many digits a text starts with.
func digits(text []byte) (n int) {
	for n < len(text) && text[n]-'0' <= 9 {
		n++
	}
	return n
}

func (f *formatter) appendText(xml []byte, text string, width float64) (_ []byte, height int) {
	if caseStyle.length(text) > width-listMargin || strings.Contains(text, "\n") {
		xml, height = append(xml, f.styles.wrapped...), int(caseStyle.heightOf(text, width))
	} else {
		xml = append(xml, f.styles.text...)
	}
	if strings.Trim(text, " \t\n") != text {
		xml = append(xml, ` xml:space="preserve"`...)
	}
	return append(append(append(xml, '>'), escape(text)...), "</t></is></c>"...), height
}

var (
	markup = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	code   = regexp.MustCompile(`_(x[0-9A-Fa-f]{4})`)
)

// escape returns a text as a workbook stores it, where _x0041_ stands for an A.
func escape(text string) string {
	if strings.Contains(text, "_x") {
		text = code.ReplaceAllString(text, "_x005F_$1")
	}
	return markup.Replace(text)
}
