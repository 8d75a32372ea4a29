package diff

import (
	"context"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// maxUnzipped is the most that a workbook may unpack to: more than the largest that a run can write.
const maxUnzipped = 8 << 30

// A sheet is one side of a comparison: a CSV file, a sheet of a workbook, or a printed table.
type sheet struct {
	*file
	manifest  *manifest.Run
	place     string // for messages
	sheetName string // in a workbook
	header    []string
	columns   []*column // those that have a heading
	byID      map[string]*column
	notation  tabular.Notation
	hasPoints bool // in its numbers
	decimal   byte // the mark that the notation has settled on, or 0

	printed *printedTable // nil for a file
	content *os.File
	reader  *tabular.Texts // nil for a printed table
	*store                 // its rows, once they are loaded
}

// open reads a file's header.
func (s *sheet) open(opt tabular.Options) (err error) {
	if s.content, err = os.Open(s.path); err != nil {
		return err
	}
	r, err := tabular.Open(s.path, s.content, opt)
	if err != nil {
		return hintAtSheet(err)
	}
	s.reader = tabular.NewTexts(r)
	s.place, s.header, s.notation = s.reader.Name, s.reader.Header, s.reader.Notation
	s.sheetName = s.reader.Sheet
	return nil
}

// hintAtSheet words the choice of a sheet as the command line makes it, and not as a spec does.
func hintAtSheet(err error) error {
	if start, _, found := strings.Cut(err.Error(), "name one with sheet"); found {
		return errors.New(start + "name one with --sheet")
	}
	return err
}

// close releases the file and the rows. The columns can still read a row's cells.
func (s *sheet) close() (err error) {
	if s.reader != nil {
		err = s.reader.Close()
	}
	if s.content != nil {
		err = errors.Join(err, s.content.Close())
	}
	s.reader, s.content, s.store = nil, nil, nil
	return err
}

// load reads all the rows into memory.
func (s *sheet) load(ctx context.Context) error {
	if s.store != nil {
		return nil
	}
	s.store = newStore(len(s.header))
	for ctx.Err() == nil {
		cells, err := s.reader.Next()
		if errors.Is(err, io.EOF) {
			s.positions = nil
			return nil
		} else if err != nil {
			return err
		}
		s.append(cells, s.reader.Row())
	}
	return context.Cause(ctx)
}

// A store holds rows in little memory. A column keeps each distinct text once, and a row is the positions of its
// texts, so a million cases take some tens of megabytes.
type store struct {
	texts     [][]string // by column; the first is the empty text
	positions []map[string]int
	blocks    []*block
	rows      int
	ids       []int    // what row last returned
	scratch   []string // what cells last returned
}

// A block holds some rows as varints. Growing one array for them all would copy it many times.
type block struct {
	packed  []byte
	starts  []int32 // of each row in packed
	numbers []int32 // of the rows, as a spreadsheet shows them
}

const blockRows = 4096

func newStore(columns int) *store {
	s := &store{ids: make([]int, columns), scratch: make([]string, columns)}
	for range columns {
		s.texts, s.positions = append(s.texts, []string{""}), append(s.positions, map[string]int{"": 0})
	}
	return s
}

func (s *store) append(cells []string, number int) {
	if s.rows%blockRows == 0 {
		s.blocks = append(s.blocks, &block{})
	}
	s.rows++
	b := s.blocks[len(s.blocks)-1]
	b.starts, b.numbers = append(b.starts, int32(len(b.packed))), append(b.numbers, int32(number))
	for c, text := range cells {
		if text != s.texts[c][s.ids[c]] { // most cells repeat the one above
			id, seen := s.positions[c][text]
			if !seen {
				id, text = len(s.texts[c]), strings.Clone(text)
				s.texts[c], s.positions[c][text] = append(s.texts[c], text), id
			}
			s.ids[c] = id
		}
		b.packed = binary.AppendUvarint(b.packed, uint64(s.ids[c]))
	}
}

func (s *store) number(r int) int { return int(s.blocks[r/blockRows].numbers[r%blockRows]) }

// row returns, for each column, the position of a row's text. The slice is reused.
func (s *store) row(r int) []int {
	b := s.blocks[r/blockRows]
	packed := b.packed[b.starts[r%blockRows]:]
	for c := range s.ids {
		id, n := binary.Uvarint(packed)
		s.ids[c], packed = int(id), packed[n:]
	}
	return s.ids
}

// cells returns a row's texts, or nil for an absent row. The slice is reused.
func (s *store) cells(r int32) []string {
	if r == absent {
		return nil
	}
	for c, id := range s.row(int(r)) {
		s.scratch[c] = s.texts[c][id]
	}
	return s.scratch
}

// firstWith returns the number of the first row that has a text in a column.
func (s *store) firstWith(c, id int) int {
	r := 0
	for s.row(r)[c] != id {
		r++
	}
	return s.number(r)
}
