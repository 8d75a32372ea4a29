package tabular

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

type sheetSource struct {
	book    *xlsx.Book
	sheet   xlsx.Sheet
	sequels []xlsx.Sheet // further sheets, each starting with the header again
	rows    *xlsx.Rows
}

// openBook reads a workbook in place if the file allows that, and otherwise from a copy in memory.
func openBook(file, buffered io.Reader, maxUnzip int64) (*xlsx.Book, error) {
	if f, ok := file.(interface {
		io.ReaderAt
		io.Seeker
	}); ok {
		if size, err := f.Seek(0, io.SeekEnd); err == nil {
			return xlsx.Open(f, size, maxUnzip)
		}
	}
	content, err := io.ReadAll(buffered)
	if err != nil {
		return nil, err
	}
	return xlsx.Open(bytes.NewReader(content), int64(len(content)), maxUnzip)
}

func (r *Reader) openWorkbook(file, buffered io.Reader, opt Options) error {
	book, err := openBook(file, buffered, opt.MaxUnzip)
	if err != nil {
		return err
	}
	s := &sheetSource{book: book}
	for _, sheet := range book.Sheets {
		r.Sheets = append(r.Sheets, sheet.Name)
	}
	chosen, err := s.choose(r.Sheets, opt)
	if err != nil {
		return err
	}
	r.book, r.Sheet = book, r.Sheets[chosen]
	if len(r.Sheets) > 1 {
		r.Name += "[" + r.Sheet + "]"
	}
	// The preferred sheet is a run's own list of cases, which may be very long and has no merged cells.
	if err := s.openSheet(book.Sheets[chosen], r.Sheet != opt.Prefer); err != nil {
		return err
	}
	return r.start(s, opt.Known)
}

// choose returns the position of the sheet to read.
func (s *sheetSource) choose(names []string, opt Options) (int, error) {
	if opt.Sheet != "" {
		if i := slices.Index(names, opt.Sheet); i >= 0 {
			return i, nil
		}
		if i := spell.Index(opt.Sheet, names); i >= 0 {
			return i, nil
		}
		return 0, fmt.Errorf("sheet %w", spell.NotOneOf(opt.Sheet, names))
	}
	preferred := slices.Index(names, opt.Prefer)
	if preferred < 0 {
		return s.onlyTable(names, opt)
	}
	for n := 2; ; n++ {
		i := slices.Index(names, opt.Prefer+" "+strconv.Itoa(n))
		if i < 0 {
			return preferred, nil
		}
		s.sequels = append(s.sequels, s.book.Sheets[i])
	}
}

// onlyTable returns the position of the one visible sheet that has a header, or failing that has anything.
func (s *sheetSource) onlyTable(names []string, opt Options) (int, error) {
	var filled, headed []string
	for _, sheet := range s.book.Sheets {
		if sheet.Hidden {
			continue
		}
		if err := s.openSheet(sheet, false); err != nil {
			return 0, err
		}
		h, err := readHead(s, opt.Known)
		if err != nil {
			return 0, err
		}
		if h.rows != nil {
			filled = append(filled, sheet.Name)
		}
		if h.known > 0 {
			headed = append(headed, sheet.Name)
		}
	}
	if headed == nil {
		headed = filled
	}
	switch len(headed) {
	case 0:
		return 0, errors.New("the workbook is empty")
	case 1:
		return slices.Index(names, headed[0]), nil
	}
	return 0, fmt.Errorf("the table could be on any of the sheets %s; name one with sheet", strings.Join(headed, ", "))
}

func (s *sheetSource) openSheet(sheet xlsx.Sheet, merged bool) (err error) {
	s.sheet = sheet
	s.rows, err = s.book.Rows(sheet, merged)
	return err
}

func (s *sheetSource) next() (Row, error) {
	row, err := s.rows.Next()
	for errors.Is(err, io.EOF) && len(s.sequels) > 0 {
		if err := s.openSheet(s.sequels[0], false); err != nil {
			return Row{}, err
		}
		s.sequels = s.sequels[1:]
		row, err = s.rows.Next()
		if err == nil { // past the header
			row, err = s.rows.Next()
		}
	}
	return row, err
}

// HiddenColumn reports whether a column, counted from zero, is hidden on the sheet.
func (r *Reader) HiddenColumn(column int) bool {
	s, ok := r.source.(*sheetSource)
	return ok && s.rows.HiddenColumn(column)
}

// ConditionalColumn reports whether a conditional format can strike out a column's cells, or give them a unit.
func (r *Reader) ConditionalColumn(column int) bool {
	s, ok := r.source.(*sheetSource)
	return ok && s.rows.ConditionalColumn(column)
}

func columnName(column int) string { return xlsx.ColumnName(column) }
