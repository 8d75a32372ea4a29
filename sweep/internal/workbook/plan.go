package workbook

// A sheet states its size before its rows, and its chunks must not depend on the workers. So a long list is first
// read once, without being parsed, to find where each chunk and each sheet ends.

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"math"

	"github.com/xuri/excelize/v2"
)

// A longList is a list on its way into a book.
type longList struct {
	Cases
	ctx         context.Context
	styles      plainStyles
	widths      []float64
	done, total int // rows
}

// longRows are the rows of a long list that go on one sheet.
type longRows struct {
	*longList
	offset int64 // of the first, in the list
	count  int
	chunks []chunk
	most   int64 // the bytes of XML that they take, at most
}

// A chunk is the rows that one worker formats and deflates.
type chunk struct {
	rows, size int // the size is in bytes of CSV
	most       int64
}

const (
	chunkRows, chunkSize = 1024, 256 << 10 // a chunk ends at either
	readSize             = 64 << 10
)

// sheetLimits are the rows and bytes that a sheet holds.
type sheetLimits struct {
	rows  int
	bytes int64
}

// excelLimits leave a row for the heads, and keep every part under 4 GB, past which not all programs can unzip it.
var excelLimits = sheetLimits{rows: excelize.TotalRows - 1, bytes: math.MaxUint32 - 64<<20}

// plan cuts the list into sheets and chunks, and measures its columns.
func (l *longList) plan() (_ []*longRows, err error) {
	source, err := l.Open()
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, source.Close()) }()
	limits, lines := cmp.Or(l.limits, excelLimits), bufio.NewReaderSize(source, readSize)
	sheet := &longRows{longList: l}
	sheets, offset := []*longRows{sheet}, int64(0)
	var text, sample []byte
	for l.ctx.Err() == nil {
		var c chunk
		left := limits.rows - sheet.count%limits.rows // on this sheet, or on the next if it is full
		if text, c.rows, err = readRows(lines, text[:0], min(chunkRows, left)); err != nil {
			return nil, err
		} else if c.rows == 0 {
			return sheets, l.measure(bytes.NewReader(sample))
		}
		c.size, c.most = len(text), maxXMLBytes(text, c.rows, len(l.Columns))
		if sheet.count == limits.rows || (sheet.count > 0 && sheet.most+c.most > limits.bytes) {
			sheet = &longRows{longList: l, offset: offset}
			sheets = append(sheets, sheet)
		}
		sample = append(sample, sampleOf(text, offset, len(sample))...)
		sheet.chunks, sheet.count, sheet.most = append(sheet.chunks, c), sheet.count+c.rows, sheet.most+c.most
		offset, l.total = offset+int64(c.size), l.total+c.rows
	}
	return nil, context.Cause(l.ctx)
}

// sampleOf returns the rows of a chunk that set the columns' widths: all of the first chunks, then one of each.
func sampleOf(text []byte, offset int64, sampled int) []byte {
	const whole, most = 400 << 10, 4 << 20
	if offset < whole {
		return text
	}
	if line := text[:bytes.IndexByte(text, '\n')+1]; sampled < most && quotes(line)%2 == 0 {
		return line
	}
	return nil
}

// readRows appends up to so many rows of CSV to a text, and returns how many.
func readRows(lines *bufio.Reader, text []byte, most int) (_ []byte, rows int, _ error) {
	for whole, open := true, 0; !whole || (rows < most && len(text) < chunkSize); {
		line, err := lines.ReadSlice('\n')
		text, open = append(text, line...), (open+quotes(line))%2
		switch {
		case errors.Is(err, io.EOF) && whole && len(line) == 0:
			return text, rows, nil
		case errors.Is(err, io.EOF):
			return nil, 0, errBrokenRow
		case err != nil && !errors.Is(err, bufio.ErrBufferFull):
			return nil, 0, err
		}
		whole = err == nil && open == 0
		if whole {
			rows++
		}
	}
	return text, rows, nil
}

func quotes(text []byte) int { return bytes.Count(text, []byte{'"'}) }
