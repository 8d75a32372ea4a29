package tabular

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

type csvSource struct {
	*csv.Reader
	page    encoding.Encoding
	guessed bool // some text was not Unicode
	width   int  // of the last row
}

func newCSV(text io.Reader, separator rune, page encoding.Encoding) *csvSource {
	s := &csvSource{Reader: csv.NewReader(text), page: page}
	s.Comma, s.FieldsPerRecord, s.ReuseRecord = separator, -1, true
	s.LazyQuotes = true // for inches, as in 8"
	s.TrimLeadingSpace = separator != '\t'
	if page == nil {
		s.page = charmap.Windows1252
	}
	return s
}

// openCSV takes the separator that gives the best header. A comma comes last, so that one column of decimal commas stays whole.
func (r *Reader) openCSV(file io.Reader, opt Options) error {
	text, err := decode(file)
	if err != nil {
		return err
	}
	sample, _ := text.Peek(headSize)
	var best head
	separator := ';'
	for _, candidate := range ";\t|," {
		// The sample may end in mid-row, so its errors are left for the real reading.
		if h, _ := readHead(newCSV(bytes.NewReader(sample), candidate, opt.CodePage), opt.Known); h.isBetterHeader(best) {
			best, separator = h, candidate
		}
	}
	r.Notation.semicolons = separator == ';' && best.cells > 1
	marked := io.MultiReader(text, strings.NewReader("\n"+endMark))
	return r.start(newCSV(marked, separator, opt.CodePage), opt.Known)
}

func (s *csvSource) next() (Row, error) {
	cells, err := s.Read()
	if err != nil {
		return Row{}, err
	}
	if cells[0] == endMark {
		return Row{}, io.EOF
	}
	line, _ := s.FieldPos(0)
	for i, cell := range cells {
		if plain(cell) && len(cells) >= s.width {
			continue
		}
		if s.hasUnclosedQuote(cell, len(cells)) {
			return Row{}, fmt.Errorf("row %d, column %s: %w", line, columnName(i), errOpenQuote)
		}
		s.guessed = s.guessed || !utf8.ValidString(cell)
		cells[i] = Unguard(fromCodePage(cell, s.page))
	}
	s.width = len(cells)
	return Row{Number: line, Texts: cells}, nil
}

// endMark is a last line that is added to every file. A quotation that is never closed takes it in.
const endMark = "\x00\x00end"

var errOpenQuote = errors.New("a quotation mark is not closed, so the cell runs on into the cells after it; " +
	"if it is a ditto mark, type the value in its place")

// hasUnclosedQuote reports whether a quoted cell, in a row of so many, has taken in what look like further cells or rows.
// Two ditto marks make a quotation that is valid CSV, so only the look of what lies between them can tell.
func (s *csvSource) hasUnclosedQuote(cell string, cells int) bool {
	separator := string(s.Comma)
	_, rest, lines := strings.Cut(cell, "\n")
	cell = strings.Trim(cell, " ")
	opensBare, closesBare := strings.HasPrefix(cell, separator), strings.HasSuffix(cell, separator)
	switch {
	case !lines:
		return opensBare && closesBare && cells < s.width
	case strings.HasSuffix(cell, endMark) || opensBare:
		return true
	case cells > 3 && strings.Count(rest, separator) >= cells-1:
		return true
	}
	// Two rows that have become one hold the separators of both.
	pieces := strings.FieldsFunc(cell, func(r rune) bool { return r == s.Comma || r == '\n' })
	separators := strings.Count(cell, separator)
	return separators > 0 && cells+separators >= 2*min(cells, cmp.Or(s.width, cells))-1 &&
		(closesBare || cell[0] == '\n' || strings.HasSuffix(cell, "\n") || slices.ContainsFunc(pieces, isNumber))
}

func isNumber(text string) bool { return strings.Trim(text, "0123456789.") == "" }

// plain reports whether a cell is ASCII on one line, with no guard before it.
func plain(cell string) bool {
	for i := range len(cell) {
		if cell[i] >= utf8.RuneSelf || cell[i] == '\n' {
			return false
		}
	}
	return cell == "" || cell[0] != '\''
}

// GuessedCodePage reports whether some text so far was not Unicode, and was read in the code page.
func (r *Reader) GuessedCodePage() bool {
	s, ok := r.source.(*csvSource)
	return ok && s.guessed
}

// CommaSeparated reports whether the file is CSV with commas between its cells.
func (r *Reader) CommaSeparated() bool {
	s, ok := r.source.(*csvSource)
	return ok && s.Comma == ','
}
