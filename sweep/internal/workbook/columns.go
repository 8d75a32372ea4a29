package workbook

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/xuri/excelize/v2"
)

// How a long list looks.
const (
	listScale     = 0.75 // at which it is printed, if it is wider than a page
	listRowHeight = 12.75
	listMargin    = 2   // the digits of a column that its text leaves free
	filterButton  = 3.5 // and those that a filter's button covers
	filterName    = "_FilterDatabase"
)

// measure sets the widths of the columns from a sample of the rows. A longer text is wrapped.
func (l *longList) measure(sample io.Reader) error {
	const least, most, mostNumeric = 4, 80, 22
	l.widths = make([]float64, len(l.Columns))
	for i, c := range l.Columns {
		l.widths[i] = max(least, caseStyle.length("0")*float64(c.Width))
	}
	rows := csv.NewReader(sample)
	rows.ReuseRecord, rows.FieldsPerRecord = true, len(l.Columns)
	cells, err := rows.Read()
	for ; err == nil; cells, err = rows.Read() {
		for i, text := range cells {
			if float64(len(text)) > l.widths[i]/2 {
				l.widths[i] = max(l.widths[i], caseStyle.length(truncate(text, 2*most)))
			}
		}
	}
	for i, width := range l.widths {
		if l.Columns[i].Numeric {
			width = min(width, mostNumeric)
		}
		l.widths[i] = math.Ceil(min(width, most) + listMargin)
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func (c Column) headWidth() float64 { return math.Ceil(filterStyle.length(c.Name) + filterButton) }

// makeRoomForHeads widens the columns to their headings, unless that takes more pages. Then the long ones are rotated.
func (l *longList) makeRoomForHeads(paper Stationery) {
	const longestRotated = 32
	level, rotated := slices.Clone(l.widths), l.widths
	for i, c := range l.Columns {
		level[i] = max(level[i], c.headWidth())
		if c.headWidth() > longestRotated || c.headWidth() < rotated[i]+listMargin {
			rotated[i] = level[i]
		}
	}
	_, levelPages := paper.paginateColumns(level, l.Keys, listScale/pageSlack)
	if _, rotatedPages := paper.paginateColumns(rotated, l.Keys, listScale/pageSlack); len(levelPages) <= len(rotatedPages) {
		l.widths = level
	}
}

// narrowLast wraps the last column sooner, if that saves it a page of its own. It is the one that holds sentences.
func (l *longList) narrowLast(paper Stationery) {
	const least = 40
	last := len(l.widths) - 1
	_, pages := paper.paginateColumns(l.widths, l.Keys, listScale/pageSlack)
	for trial := slices.Clone(l.widths); trial[last] >= max(least, l.Columns[last].headWidth()); trial[last]-- {
		if _, fewer := paper.paginateColumns(trial, l.Keys, listScale/pageSlack); len(fewer) < len(pages) {
			l.widths = trial
			return
		}
	}
}

// listHeads sets up a long list's sheet. It prints across as many pages as it needs, each with the heads and the keys.
func (s *sheet) listHeads(l *longList) {
	height := float64(lineHeight + 3)
	for i, c := range l.Columns {
		st := filterStyle
		if c.Carried {
			st = st.carried()
		}
		st.rotated = c.headWidth() > s.widths[i]
		if st.rotated {
			height = max(height, math.Ceil(pointsPerDigit*st.length(c.Name)))
		}
		s.text(i+1, 1, c.Name, st)
	}
	s.next(height)
	keys, ends := s.paginateColumns(s.widths, l.Keys, listScale/pageSlack)
	s.frozen, s.pageSetup = 1, pageSetup{landscape: true, heads: [2]int{1, 1}, keys: keys}
	if len(ends) > 1 {
		s.pageSetup.scale = listScale
	}
	columns, rows := columnName(len(s.widths)), 1+s.long.count
	s.define(filterName, fmt.Sprintf("$A$1:$%s$%d", columns, rows))
	s.addExtras = func(f *excelize.File, name string) {
		s.check(f.AutoFilter(name, fmt.Sprintf("A1:%s%d", columns, rows), nil))
	}
}
