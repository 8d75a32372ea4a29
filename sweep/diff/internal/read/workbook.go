package read

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// A Workbook is the sheets of a workbook besides its cases.
type Workbook struct {
	Tables []*PrintedTable
	Others map[string]string // from the name of each sheet that is neither a table nor front matter, to a digest of it

	IsForeign bool // it is no run's workbook. Like a CSV file of cases, it does not say what tables its run had.
}

// frontMatter matches the sheets of a run's workbook that are not its tables.
var frontMatter = regexp.MustCompile(`^(Contents|Assumptions|Charts|Chart data|` + manifest.CasesSheet + `)( \d+)?$`)

func isWorkbook(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false // a pipe can be read only once
	}
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close() //nolint:errcheck // it is only read
	magic := make([]byte, 4)
	_, err = io.ReadFull(f, magic)
	return err == nil && string(magic) == "PK\x03\x04"
}

// OpenWorkbook reads the tables of a run's workbook, and digests the other sheets, except the one that is named.
func OpenWorkbook(ctx context.Context, path, except string) (*Workbook, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // it is only read
	size, err := f.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, err
	}
	book, err := xlsx.Open(f, size, maxUnzipped)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	isRun := slices.ContainsFunc(book.Sheets, func(s xlsx.Sheet) bool { return s.Name == manifest.CasesSheet })
	w := &Workbook{Others: map[string]string{}, IsForeign: !isRun}
	for _, sheet := range book.Sheets {
		if (isRun && frontMatter.MatchString(sheet.Name)) || (!isRun && sheet.Name == except) {
			continue
		}
		rows, errRows := filledRows(ctx, book, sheet)
		frozen, errFrozen := book.FrozenRows(sheet)
		if err := errors.Join(errRows, errFrozen); err != nil {
			return nil, fmt.Errorf("%s: sheet %s: %w", path, sheet.Name, err)
		}
		if t := findTable(rows, frozen); t != nil && isRun {
			t.Tab, t.Place = sheet.Name, filepath.Base(path)+"["+sheet.Name+"]"
			w.Tables = append(w.Tables, t)
		} else {
			w.Others[sheet.Name] = digest(rows)
		}
	}
	return w, nil
}

// filledRows returns the rows that have something in them, with each merged range's text in all its columns.
func filledRows(ctx context.Context, book *xlsx.Book, sheet xlsx.Sheet) (all []printedRow, _ error) {
	rows, err := book.Rows(sheet, true)
	for err == nil && ctx.Err() == nil {
		var stored xlsx.Row
		stored, err = rows.Next()
		if row := asPrinted(book, stored); row.filled > 0 {
			all = append(all, row)
		}
	}
	if errors.Is(err, io.EOF) {
		return all, nil
	}
	return nil, errors.Join(err, context.Cause(ctx))
}

func asPrinted(book *xlsx.Book, stored xlsx.Row) printedRow {
	row := printedRow{number: stored.Number}
	row.isContinued = len(stored.Cells) > 0 && stored.Cells[0].Marks&xlsx.Continued != 0
	for len(row.texts) < len(stored.Texts) {
		text, cell := tabular.At(stored, len(row.texts))
		text = strings.TrimSpace(tabular.Value(book, text, cell))
		row.texts = append(row.texts, slices.Repeat([]string{text}, 1+int(cell.Span))...)
		row.hasMerged = row.hasMerged || cell.Span > 0
		if text != "" {
			row.filled++
		}
	}
	return row
}

func digest(rows []printedRow) string {
	h := sha256.New()
	for _, row := range rows {
		fmt.Fprintln(h, strings.TrimRight(strings.Join(row.texts, "\x00"), "\x00"))
	}
	return string(h.Sum(nil))
}

// findTable finds the table on a sheet, or returns nil. A run writes paragraphs, a gap, the heads down to the last
// frozen row, the body, another gap, and then the legend and more paragraphs.
func findTable(rows []printedRow, frozen int) *PrintedTable {
	last := slices.IndexFunc(rows, func(r printedRow) bool { return r.number == frozen })
	if frozen == 0 {
		last = lastHead(rows)
	}
	first := last
	for first > 0 && rows[first-1].number == rows[first].number-1 {
		first--
	}
	if first <= 0 {
		return nil
	}
	t := &PrintedTable{Title: rows[0].paragraph(), heads: rows[first : last+1]}
	for _, row := range rows[1:first] {
		t.Above = append(t.Above, row.paragraph())
	}
	if t.Above != nil {
		t.Caption = t.Above[0]
	}
	inBody := true
	for i := last + 1; i < len(rows); i++ {
		const legendSample = "0.0"
		inBody = inBody && rows[i].number == rows[i-1].number+1
		if inBody || (!rows[i].hasMerged && rows[i].texts[0] != legendSample) { // someone may have inserted a blank row
			t.body = append(t.body, rows[i])
		} else {
			t.Below = append(t.Below, rows[i].paragraph())
		}
	}
	return t
}

// lastHead finds the last line of heads on a sheet that has lost its frozen rows, or returns -1. The heads start after
// the first gap, and the first of them is merged down through them all, or is blank if the rows have no labels.
func lastHead(rows []printedRow) int {
	follows := func(i int) bool { return i < len(rows) && rows[i].number == rows[i-1].number+1 }
	last := 1
	for follows(last) {
		last++
	}
	if last >= len(rows) {
		return -1
	}
	isBlank := rows[last].texts[0] == ""
	for follows(last+2) && (rows[last+1].isContinued || (isBlank && rows[last+1].texts[0] == "")) {
		last++
	}
	return last
}
