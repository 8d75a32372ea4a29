package tabular

// Parsing a row costs many times as much as comparing its bytes. This file cuts a file into rows as they are stored,
// so that the diff can pass over the equal ones and share the rest among its workers. It serves only files that are
// laid out as a run writes them, and says so of any other, which a Reader must then read.

import (
	"bytes"
	"errors"
	"io"
	"math"
	"slices"

	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// ErrIrregular says that a file cannot be read as stored rows.
var ErrIrregular = errors.New("the file is not laid out as a run writes it")

// Stored is the rows under a Reader's header, as the file stores them.
type Stored struct {
	reader        *Texts
	separator     byte   // of CSV
	end           []byte // of a row
	parts         []io.Reader
	inBody        bool   // the first part's header has been passed
	sharesStrings bool   // with its counterpart
	rest          []byte // read from the first part, but not yet given out
}

// A Block is some stored rows.
type Block struct {
	data []byte
	ends []int
}

// Len returns the number of rows.
func (b *Block) Len() int { return len(b.ends) }

// Row returns one row with its ending.
func (b *Block) Row(i int) []byte {
	if i == 0 {
		return b.data[:b.ends[0]]
	}
	return b.data[b.ends[i-1]:b.ends[i]]
}

// Stored starts on the file again. It leaves the Reader as it is.
func (r *Texts) Stored(file io.ReaderAt) (*Stored, error) {
	s := &Stored{reader: r}
	switch source := r.source.(type) {
	case *csvSource:
		s.separator, s.end = byte(source.Comma), []byte("\n")
		s.parts = []io.Reader{io.NewSectionReader(file, 0, math.MaxInt64)}
	case *sheetSource:
		s.end = []byte(xlsx.RowEnd)
		for _, sheet := range append([]xlsx.Sheet{source.sheet}, source.sequels...) {
			part, err := r.book.XML(sheet)
			if err != nil || (len(s.parts) == 0 && sheet.Name != r.Sheet) {
				return nil, ErrIrregular
			}
			s.parts = append(s.parts, part)
		}
	}
	if r.HeaderRow != 1 || s.parts == nil || r.hasFormats {
		return nil, ErrIrregular
	}
	return s, nil
}

// Read fills a block with so many rows, or with fewer at the end of the file.
func (s *Stored) Read(b *Block, rows int) error {
	b.data, b.ends = append(b.data[:0], s.rest...), b.ends[:0]
	start, searched := 0, 0 // where the next row starts, and how far it is known to have no end
	for b.Len() < rows && len(s.parts) > 0 {
		i := s.findEnd(b.data[searched:])
		switch {
		case i < 0:
			searched = max(start, len(b.data)-len(s.end))
			if err := s.fill(b, start); err != nil {
				return err
			}
			searched = min(searched, len(b.data))
		case s.inBody:
			start = searched + i
			b.ends, searched = append(b.ends, start), start
		default:
			if !s.isHeader(b.data[start : searched+i]) {
				return ErrIrregular
			}
			b.data, searched, s.inBody = slices.Delete(b.data, start, searched+i), start, true
		}
	}
	s.rest = append(s.rest[:0], b.data[start:]...)
	return nil
}

// findEnd returns the length of the first row in some bytes, or -1.
func (s *Stored) findEnd(data []byte) int {
	if s.separator != 0 {
		if i := bytes.IndexByte(data, '\n'); i >= 0 {
			return i + 1
		}
		return -1
	}
	for at := 0; ; at++ { // by the w of </row>, since every tag has a < and few have a w
		i := bytes.IndexByte(data[at:], 'w')
		if at += i; i < 0 || at+2 > len(data) {
			return -1
		}
		if bytes.HasSuffix(data[:at+2], s.end) {
			return at + 2
		}
	}
}

// fill reads more of the file into a block whose last row starts at an offset.
func (s *Stored) fill(b *Block, start int) error {
	const step, longestRow = 64 << 10, 4 << 20
	b.data = slices.Grow(b.data, step)
	n, err := s.parts[0].Read(b.data[len(b.data) : len(b.data)+step])
	b.data = b.data[:len(b.data)+n]
	tail := b.data[start:]
	switch {
	case len(tail) > longestRow || (err != nil && !errors.Is(err, io.EOF)):
		return ErrIrregular // a Reader says what is wrong
	case err == nil || n > 0:
		return nil
	case s.separator != 0 && len(tail) > 0:
		b.data = append(b.data, '\n')
		return nil
	case !s.inBody || (s.separator == 0 && !bytes.HasPrefix(tail, []byte("</sheetData>"))):
		return ErrIrregular
	}
	b.data, s.parts, s.inBody = b.data[:start], s.parts[1:], false
	return nil
}

// isHeader reports whether the first row of a part is the Reader's header.
func (s *Stored) isHeader(row []byte) bool {
	if s.separator == 0 {
		_, row, _ = bytes.Cut(row, []byte("<sheetData>"))
	}
	cells, err := s.NewSplitter().Split(bytes.TrimPrefix(row, []byte("\ufeff")))
	return err == nil && slices.Equal(cells, s.reader.Header)
}

// SetCounterpart prepares two files for Same and SplitUnlike, and reports whether their bytes can be compared at all.
func (s *Stored) SetCounterpart(other *Stored) bool {
	if s.separator == 0 && other.separator == 0 {
		s.sharesStrings = s.reader.book.SharesStrings(other.reader.book)
	}
	return s.separator == other.separator && slices.Equal(s.reader.Header, other.reader.Header)
}

// Same reports whether a row of this file and one of its counterpart have the same cells. It parses nothing, so
// it may deny rows that are the same.
func (s *Stored) Same(own, other []byte) bool {
	return bytes.Equal(own, other) && s.isSelfContained(own)
}

// isSelfContained reports whether some bytes are one whole row with something in it, and mean the same in both files.
func (s *Stored) isSelfContained(row []byte) bool {
	if s.separator != 0 {
		return startsCell(row, s.separator) && bytes.Count(row, []byte(`"`))%2 == 0
	}
	return xlsx.HasValues(row) && (s.sharesStrings || !xlsx.HasSharedStrings(row))
}

// startsCell reports whether a line of CSV plainly has something in its first cell.
func startsCell(line []byte, separator byte) bool {
	first := line[0]
	if first == '"' {
		first = line[1] // there is at least the line's end
	}
	return graphic(first) && first != separator && first != '"'
}
