package workbook

// Nearly every call of excelize searches all the sheets of its file, and setting a cell searches all the merged ranges.
// So each sheet is streamed, into a file of its own, and the time grows only as the tables do. A sheet with drawings
// goes into the book's own file, which numbers their parts.

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"

	"github.com/xuri/excelize/v2"
)

const firstSheet = "Sheet1"

func sheetPart(n int) string { return fmt.Sprintf("xl/worksheets/sheet%d.xml", n) }

// finish adds the sheet to its book.
func (s *sheet) finish() {
	switch {
	case s.err != nil:
		return
	case s.hasDrawing:
		name := "Sheet" + strconv.Itoa(s.file.SheetCount+1)
		_, err := s.file.NewSheet(name)
		s.check(err)
		s.stream(s.file, name)
		s.source = sheetPart(s.file.SheetCount)
	default:
		own := newFile()
		own.Theme = nil // only the sheet is kept
		s.stream(own, firstSheet)
		made, err := partsOf(own)
		s.check(errors.Join(err, own.Close()))
		s.xml = made[sheetPart(1)]
	}
	s.tabs = append(s.tabs, new(s.tab))
}

func (s *sheet) stream(f *excelize.File, name string) {
	last := len(s.rows)
	if s.long != nil {
		last += s.long.count
		evenRows := &excelize.SheetPropsOptions{DefaultRowHeight: new(listRowHeight), CustomHeight: new(true)}
		s.check(f.SetSheetProps(name, evenRows))
	}
	s.check(f.SetSheetDimension(name, "A1:"+cell(len(s.widths), last)))
	s.check(f.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(s.long != nil)}))
	s.setUpPage(f, name)
	w, err := f.NewStreamWriter(name)
	s.check(err)
	if s.err != nil {
		return
	}
	if s.frozen > 0 {
		s.check(w.SetPanes(&excelize.Panes{
			Freeze: true, YSplit: s.frozen, TopLeftCell: cell(1, s.frozen+1), ActivePane: "bottomLeft",
		}))
	}
	s.streamColumns(w)
	s.streamRows(w)
	for _, m := range s.merges {
		s.check(w.MergeCell(m[0], m[1]))
	}
	if s.addExtras != nil {
		s.addExtras(f, name)
	}
	s.check(w.Flush())
}

// streamColumns sets equal neighbors together, since each call copies the columns so far.
func (s *sheet) streamColumns(w *excelize.StreamWriter) {
	for last := len(s.widths); last > 0; { // from the right, since excelize puts each before the others
		first := last
		for first > 1 && s.widths[first-2] == s.widths[last-1] {
			first--
		}
		s.check(w.SetColWidth(first, last, min(s.widths[last-1], excelize.MaxColumnWidth)))
		last = first - 1
	}
}

func (s *sheet) streamRows(w *excelize.StreamWriter) {
	cells := make([]excelize.Cell, len(s.widths))
	values := make([]any, len(s.widths)) // the type that excelize asks for
	for n, r := range s.rows {
		clear(values)
		for i, c := range r.cells {
			if c == (content{}) {
				continue
			}
			cells[i], values[i] = excelize.Cell{StyleID: int(c.style)}, &cells[i]
			if c.number {
				v, err := strconv.ParseFloat(c.text, 64)
				s.check(err)
				cells[i].Value = v
			} else if c.text != "" {
				cells[i].Value = c.text
			}
		}
		s.check(w.SetRow(cell(1, n+1), values, excelize.RowOpts{Height: r.height}))
	}
}

// partsOf returns the parts of a file by their names, not compressed.
func partsOf(f *excelize.File) (map[string][]byte, error) {
	c := collector{}
	err := f.SetZipWriter(func(io.Writer) excelize.ZipWriter { return c }).Write(io.Discard)
	parts := map[string][]byte{}
	for name, part := range c {
		parts[name] = part.Bytes()
	}
	return parts, err
}

// A collector stands in for the archive that excelize writes.
type collector map[string]*bytes.Buffer

func (c collector) Create(name string) (io.Writer, error) {
	c[name] = &bytes.Buffer{}
	return c[name], nil
}

func (collector) AddFS(fs.FS) error { return errors.ErrUnsupported }
func (collector) Close() error      { return nil }
