package livebook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Excel 2016 and LibreOffice both have these.
var allowed = strings.Fields("ABS AND ASIN ATAN COS COUNT COUNTIF EXP IF IFERROR INDEX INT ISNUMBER LN MATCH MAX MIN OR PI POWER RADIANS SIN SQRT TAN")

var (
	quotedText = regexp.MustCompile(`"[^"]*"`)
	word       = regexp.MustCompile(`[A-Za-z_][\w:]*\(?`)
)

// checkFormulas checks what excelize would let pass: each function, Excel's limits, and that no formula leads back to itself.
func (o opened) checkFormulas() {
	o.t.Helper()
	named, uses := map[string]string{}, map[string][]string{}
	for _, n := range o.file.GetDefinedName() {
		named[n.Name] = strings.ReplaceAll(n.RefersTo, "$", "")
	}
	o.eachFormula(func(sheet, at, formula, _ string) {
		texts := quotedText.FindAllString(formula, -1)
		if len(formula) > 8192 || slices.ContainsFunc(texts, func(text string) bool { return len(text) > 255 }) {
			o.t.Errorf("%s is too long for Excel", formula)
		}
		for _, w := range word.FindAllString(quotedText.ReplaceAllString(formula, ""), -1) {
			function, isCall := strings.CutSuffix(w, "(")
			switch {
			case isCall && !slices.Contains(allowed, function):
				o.t.Errorf("%s calls %s", formula, function)
			case named[w] != "":
				uses[sheet+"!"+at] = append(uses[sheet+"!"+at], o.cellsIn(named[w])...)
			case !isCall:
				uses[sheet+"!"+at] = append(uses[sheet+"!"+at], o.cellsIn(sheet+"!"+w)...)
			}
		}
	})
	done := map[string]bool{}
	var visit func(path []string, at string)
	visit = func(path []string, at string) {
		if slices.Contains(path, at) {
			o.t.Fatalf("%s refers to itself, through %v", at, path)
		}
		for _, used := range uses[at] {
			if !done[used] {
				visit(append(path, at), used)
			}
		}
		done[at] = true
	}
	for at := range uses {
		visit(nil, at)
	}
}

// cellsIn returns the cells of a reference such as Tables!B3:C4.
func (o opened) cellsIn(reference string) (cells []string) {
	sheet, area, _ := strings.Cut(reference, "!")
	corners := strings.Split(area, ":")
	left, top, err := excelize.CellNameToCoordinates(corners[0])
	o.must("", err)
	right, bottom, err := excelize.CellNameToCoordinates(corners[len(corners)-1])
	o.must("", err)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			cells = append(cells, sheet+"!"+address(column, row))
		}
	}
	return cells
}

func (o opened) eachFormula(visit func(sheet, at, formula, stored string)) {
	for _, sheet := range o.file.GetSheetList() {
		rows, err := o.file.GetRows(sheet)
		o.must("", err)
		for r, row := range rows {
			for c, stored := range row {
				at := address(c+1, r+1)
				isMergedAway := stored != o.must(o.file.GetCellValue(sheet, at))
				if formula := o.must(o.file.GetCellFormula(sheet, at)); formula != "" && !isMergedAway {
					visit(sheet, at, formula, stored)
				}
			}
		}
	}
}

// checkStored checks that each stored value, which previews show, is what its formula gives.
func (o opened) checkStored() {
	o.t.Helper()
	o.eachFormula(func(sheet, at, formula, stored string) {
		got, err := o.file.CalcCellValue(sheet, at, excelize.Options{RawCellValue: true})
		if err != nil || (got != stored && !near(number(got), number(stored)) && (got != "TRUE" || stored != "1")) {
			o.t.Errorf("%s!%s holds %q, but %s gives %q (%v)", sheet, at, stored, formula, got, err)
		}
	})
	if got := o.stored(agreementName); got != allAgree {
		o.t.Errorf("the agreement is %q", got)
	}
}
