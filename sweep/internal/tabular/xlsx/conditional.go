package xlsx

import (
	"bytes"
	"html"
	"slices"
	"strings"
	"unicode"
)

// A conditionalStyle is the look that a conditional format gives a cell whose condition holds.
type conditionalStyle struct {
	Format struct {
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmt"`
	Font font `xml:"font"`
}

// changesMeaning reports whether the style strikes a cell through, or changes what its number is taken for.
func (c conditionalStyle) changesMeaning() bool { return c.Font.struck() || showsUnit(c.Format.Code) }

// showsUnit reports whether a number format shows a number scaled or with a unit.
func showsUnit(code string) bool {
	isUnit := func(t token) bool {
		return strings.ContainsAny(t.literal, `'"`) || strings.ContainsFunc(t.literal, unicode.IsLetter)
	}
	return slices.ContainsFunc(parseFormat(code).sections, func(s section) bool {
		return s.percents > 0 || s.thousands > 0 || slices.ContainsFunc(s.tokens, isUnit)
	})
}

// conditionalColumns reads one conditionalFormatting, and returns its columns if it can change what a cell means. The
// conditions are formulas, which this package does not work out, so a caller can only warn of them.
//
// A classic rule has its ranges in an attribute, and refers to a style. One in Excel 2010's extension holds both.
func (b *Book) conditionalColumns(s *scanner) spans {
	columns := columnsOf(s.attribute("sqref"))
	changesMeaning := false
	for s.within("conditionalFormatting") {
		switch {
		case s.opens("sqref"):
			columns = columnsOf(s.text())
		case s.opens("cfRule"):
			id := parseDigits(s.attribute("dxfId"))
			changesMeaning = changesMeaning || (id >= 0 && id < len(b.changesMeaning) && b.changesMeaning[id])
		case s.opens("numFmt"):
			changesMeaning = changesMeaning || showsUnit(html.UnescapeString(string(s.attribute("formatCode"))))
		case s.opens("strike"):
			changesMeaning = changesMeaning || s.isOn()
		}
	}
	if !changesMeaning {
		return nil
	}
	return columns
}

// columnsOf returns the columns of a list of ranges, such as "B2:C9 F4".
func columnsOf(ranges []byte) (columns spans) {
	for cells := range bytes.FieldsSeq(bytes.ReplaceAll(ranges, []byte("$"), nil)) {
		first, last, isRange := bytes.Cut(cells, []byte(":"))
		left, _ := position(first)
		right := left
		if isRange {
			right, _ = position(last)
		}
		columns = append(columns, [2]int{left, right})
	}
	return columns
}
