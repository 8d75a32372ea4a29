package read

import (
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// A Sheet is one side of a comparison: a CSV file, a sheet of a workbook, or a printed table.
type Sheet struct {
	*File
	Glossary *Glossary
	Place    string // for messages
	Tab      string // its name in a workbook
	Header   []string
	Columns  []*Column     // those that have a heading
	Above    [][]string    // the filled cells of each row above the header
	Printed  *PrintedTable // nil for a file
	Decimal  byte          // the decimal mark, once the cells have settled it
	*Rows                  // nil until it is loaded

	byID      map[string]*Column // by name and group
	notation  tabular.Notation
	hasPoints bool // in its numbers
	content   *os.File
	reader    *tabular.Texts // nil for a printed table
}

// open reads a file's header.
func (s *Sheet) open(opt tabular.Options) (err error) {
	s.content, err = os.Open(s.Path)
	if err != nil {
		return err
	}
	r, err := tabular.Open(s.Path, s.content, opt)
	if err != nil {
		return hintAtSheet(err)
	}
	s.reader = tabular.NewTexts(r)
	s.Place, s.Tab, s.Header, s.notation = r.Name, r.Sheet, r.Header, r.Notation
	for _, row := range r.Above[:len(r.Above)-1] {
		var cells []string
		for i, text := range row.Texts {
			if text != "" {
				cells = append(cells, r.Shown(row, i))
			}
		}
		s.Above = append(s.Above, cells)
	}
	return nil
}

// hintAtSheet words the choice of a sheet as the command line makes it, and not as a spec does.
func hintAtSheet(err error) error {
	if start, _, found := strings.Cut(err.Error(), "name one with sheet"); found {
		return errors.New(start + "name one with --sheet")
	}
	return err
}

// Close releases the file and the rows. The columns can still read a row's cells.
func (s *Sheet) Close() (err error) {
	if s.reader != nil {
		err = s.reader.Close()
	}
	if s.content != nil {
		err = errors.Join(err, s.content.Close())
	}
	s.reader, s.content, s.Rows = nil, nil, nil
	return err
}

// add adds a column, unless the sheet has its twin, which it then returns.
func (s *Sheet) add(c *Column) (twin *Column) {
	id := strings.TrimSuffix(c.Name+"\x00"+c.Group, "\x00")
	if s.byID == nil {
		s.byID = map[string]*Column{}
	}
	if s.byID[id] != nil {
		return s.byID[id]
	}
	c.Sheet, c.Scale = s, c.Factor()
	s.Columns = append(s.Columns, c)
	s.byID[id] = c
	return nil
}

// Column returns the column of that name that has no points, or nil.
func (s *Sheet) Column(name string) *Column { return s.byID[name] }

// Under returns the column under a heading, in any spelling and either system of units, or nil.
func (s *Sheet) Under(heading string) *Column {
	if c := s.Column(ownMeaning(heading).Name); c != nil && c.IsOwn() {
		return c
	}
	return s.Column(s.Glossary.LookUp(heading).Name)
}

// System returns the sheet's system of units.
func (s *Sheet) System() units.System {
	inSI := func(c *Column) bool { return c.System == units.SI }
	if (s.Manifest != nil && s.Manifest.Units == units.SI.String()) || slices.ContainsFunc(s.Columns, inSI) {
		return units.SI
	}
	return units.US
}

// Fault places an error at a cell.
func (s *Sheet) Fault(row int32, c *Column, err error) error {
	return s.reader.Fault(s.Number(row), c.At, err)
}

// showLabels tells the reader which columns are to be read as they show. Those include the user's own keys.
func (s *Sheet) showLabels() {
	for _, c := range s.Columns {
		s.reader.IsLabel[c.At] = c.IsText()
	}
}

// Load reads all the rows into memory, and settles the decimal mark by them.
func (s *Sheet) Load(ctx context.Context) error {
	if s.Rows != nil {
		return nil
	}
	s.showLabels()
	s.Rows = newRows(len(s.Header))
	for ctx.Err() == nil {
		cells, err := s.reader.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		s.append(cells, s.reader.Row())
	}
	s.positions = nil
	for _, c := range s.Columns {
		for id := 0; id < len(s.Texts[c.At]) && ctx.Err() == nil; id++ {
			c.observe(s.Texts[c.At][id])
		}
	}
	s.settleDecimal()
	return context.Cause(ctx)
}

// Stored returns the rows as the file stores them, and settles the decimal mark by the first few. It fails unless the
// file is at least so long, and is laid out as a run writes its cases.
func (s *Sheet) Stored(smallest int64) (*tabular.Stored, error) {
	info, err := s.content.Stat()
	if err != nil || !info.Mode().IsRegular() || info.Size() < smallest || s.Rows != nil ||
		slices.Contains(s.Header, "") || (s.Tab != "" && s.Tab != manifest.CasesSheet) {
		return nil, tabular.ErrIrregular
	}
	s.showLabels()
	if err := s.observeFirstRows(); err != nil {
		return nil, err
	}
	s.settleDecimal()
	if s.Decimal == 0 {
		return nil, tabular.ErrIrregular
	}
	return s.reader.Stored(s.content)
}

func (s *Sheet) observeFirstRows() error {
	const rows = 100
	stored, err := s.reader.Stored(s.content)
	if err != nil {
		return err
	}
	var block tabular.Block
	if err := stored.Read(&block, rows); err != nil {
		return err
	}
	splitter := stored.NewSplitter()
	for i := range block.Len() {
		cells, err := splitter.Split(block.Row(i))
		if err != nil {
			return err
		}
		for _, c := range s.Columns {
			c.observe(cells[c.At])
		}
	}
	return nil
}

// FindCounters marks the running numbers of a run whose run.json, if it has one, does not record them. A column is a
// counter only where a run would have made one: its name says so, it counts from 1, and rows repeat without it.
func (s *Sheet) FindCounters(ctx context.Context) error {
	if s.Column(manifest.Status) == nil || (s.Manifest != nil && s.Manifest.Grid != nil) {
		return nil
	}
	for _, c := range s.Columns {
		if !c.IsLabel || !strings.HasSuffix(c.Heading, manifest.CounterSuffix) {
			continue
		}
		if err := s.Load(ctx); err != nil {
			return err
		}
		others := slices.DeleteFunc(slices.Clone(s.Columns), func(other *Column) bool { return other == c })
		c.IsCounter = countsFromOne(s.Texts[c.At][1:]) && s.CountDistinct(others) < s.Len()
	}
	return nil
}

func countsFromOne(texts []string) bool {
	return !slices.ContainsFunc(texts, func(text string) bool {
		n, err := strconv.Atoi(text)
		return err != nil || n < 1 || n > len(texts)
	})
}
