// Package tabular reads a table from CSV or xlsx as people and spreadsheet
// programs really save it. Case lists and the diff both read through it.
package tabular

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"

	"github.com/designtab/designtab/sweep/internal/tabular/xlsx"
)

// Options say what to look for in a file.
type Options struct {
	// Known reports whether a cell could be a heading. The header is the row, near the top, with the most such cells.
	Known func(cell string) bool

	Sheet    string            // the workbook's sheet; by default the only one with a header
	Prefer   string            // a sheet to take by default if it is there, with its sequels "Name 2", "Name 3" ...
	CodePage encoding.Encoding // of text that is not Unicode; by default Windows-1252
	MaxUnzip int64             // the most that a workbook may unpack to, in bytes
}

// A Reader yields the rows below a file's header, without the empty ones.
type Reader struct {
	Name      string
	Header    []string
	HeaderRow int
	Notation  Notation // how the file writes its numbers, as far as Observe has seen

	Sheet  string   // the one being read, if the file is a workbook
	Sheets []string // all that the workbook has
	Above  []Row    // the rows above the header, and then the header itself

	source  source
	book    *xlsx.Book // nil for CSV
	ahead   []Row      // read in the search for the header
	current Row
}

// A Row is a line of cells, with its number as a spreadsheet would show it. A row of CSV has only texts.
type Row = xlsx.Row

// Clone returns a row that later reading does not overwrite.
func Clone(row Row) Row {
	row.Texts, row.Cells = slices.Clone(row.Texts), slices.Clone(row.Cells)
	return row
}

type source interface {
	next() (Row, error) // io.EOF at the end
}

// HeadRows is how far down a header may stand.
const HeadRows = 30

// Open finds the header of a CSV file or a workbook, which it tells apart by content. The name is for messages.
func Open(name string, file io.Reader, opt Options) (*Reader, error) {
	r := &Reader{Name: name}
	buffered := bufio.NewReader(file)
	var err error
	if magic, _ := buffered.Peek(4); string(magic) == "PK\x03\x04" {
		err = r.openWorkbook(file, buffered, opt)
	} else {
		err = r.openCSV(buffered, opt)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	for r.Header[len(r.Header)-1] == "" {
		r.Header = r.Header[:len(r.Header)-1]
	}
	return r, nil
}

// Close releases what the reader holds. It leaves the file itself open.
func (r *Reader) Close() error {
	r.source, r.book, r.ahead = nil, nil, nil
	return nil
}

// A head is the first rows of a source, with the one that is most like a header.
type head struct {
	rows         []Row
	best         int
	known, cells int
}

func readHead(s source, known func(string) bool) (head, error) {
	var h head
	for len(h.rows) < HeadRows {
		next, err := nextFilled(s)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return h, err
		}
		next = Clone(next)
		candidate := head{best: len(h.rows)}
		for _, cell := range next.Texts {
			if cell != "" {
				candidate.cells++
			}
			if cell != "" && known(cell) {
				candidate.known++
			}
		}
		if candidate.isBetterHeader(h) {
			h.best, h.known, h.cells = candidate.best, candidate.known, candidate.cells
		}
		h.rows = append(h.rows, next)
	}
	return h, nil
}

func (h head) isBetterHeader(other head) bool {
	return h.known > other.known || (h.known == other.known && h.cells > other.cells)
}

func (r *Reader) start(s source, known func(string) bool) error {
	r.source = s
	h, err := readHead(s, known)
	if err != nil {
		return err
	}
	if h.rows == nil {
		return errors.New("the file is empty")
	}
	r.Header, r.HeaderRow, r.ahead = h.rows[h.best].Texts, h.rows[h.best].Number, h.rows[h.best+1:]
	r.Above = h.rows[:h.best+1]
	return nil
}

// nextFilled returns the next row that has something in it, with its cells trimmed.
func nextFilled(s source) (Row, error) {
	for {
		next, err := s.next()
		if err != nil {
			return next, err
		}
		filled := false
		for i, cell := range next.Texts {
			if cell != "" && (!graphic(cell[0]) || !graphic(cell[len(cell)-1])) {
				cell = strings.TrimFunc(cell, invisible)
				next.Texts[i] = cell
			}
			filled = filled || cell != ""
		}
		if filled {
			return next, nil
		}
	}
}

func graphic(b byte) bool { return b > ' ' && b <= '~' }

func invisible(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' || r == '\x1a' // the last ends old DOS files
}

// NextRow returns the next row as it is stored, or io.EOF. Its slices are reused.
func (r *Reader) NextRow() (Row, error) {
	if len(r.ahead) > 0 {
		r.current, r.ahead = r.ahead[0], r.ahead[1:]
	} else if next, err := nextFilled(r.source); errors.Is(err, io.EOF) {
		return Row{}, io.EOF
	} else if err != nil {
		return Row{}, fmt.Errorf("%s: %w", r.Name, err)
	} else {
		r.current = next
	}
	return r.current, nil
}

// Row returns the number of the row that NextRow last returned.
func (r *Reader) Row() int { return r.current.Number }

// Fault places an error at a row and a column, the latter counted from zero.
func (r *Reader) Fault(row, column int, err error) error {
	heading := ""
	if column < len(r.Header) && row != r.HeaderRow {
		heading = r.Header[column]
	}
	return Fault(r.Name, row, column, heading, err)
}

// Fault places an error in a file, at a row and a column that is counted from zero and may have a heading.
func Fault(name string, row, column int, heading string, err error) error {
	place := fmt.Sprintf("row %d, column %s", row, columnName(column))
	if heading != "" {
		place += " (" + strings.Join(strings.Fields(heading), " ") + ")"
	}
	return fmt.Errorf("%s:%d:%d: %s: %w", name, row, column+1, place, err)
}
