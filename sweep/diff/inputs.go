package diff

import (
	"context"
	"errors"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// inputs has a row for each kind of input, in the order in which a run's are compared. Each adds what it finds to the
// run, and may rely on what those before it have found. A new kind is a row here and a file beside this one.
var inputs = []func(*comparer) error{
	(*comparer).compareCases,
	(*comparer).compareTables,
	(*comparer).compareWorkbooks,
	(*comparer).checkCatalogs,
}

// A comparer takes the inputs of one run through the stages.
type comparer struct {
	*judge.Run
	ctx    context.Context
	reader read.Reader
	keys   []string // that the user names
}

func (c *comparer) compareInputs() (err error) {
	if c.Only() != judge.Unchanged {
		return nil
	}
	c.Glossary, err = c.reader.Glossary(c.Sources)
	if err != nil {
		return err
	}
	if isTable, err := c.compareNamedTable(); isTable || err != nil {
		return err
	}
	for _, compare := range inputs {
		if err := compare(c); err != nil {
			return err
		}
	}
	return nil
}

// compareFiles compares two CSV files, or sheets of workbooks that have one header.
func (c *comparer) compareFiles(files [2]*read.File) (_ *judge.Comparison, err error) {
	sheets, err := c.reader.Open(files, c.Glossary)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, sheets[read.Old].Close(), sheets[read.New].Close()) }()
	c.Glossary = sheets[read.New].Glossary // the headings may have shown which model it is
	return c.compareSheets(sheets)
}

func (c *comparer) compareSheets(sheets [2]*read.Sheet) (*judge.Comparison, error) {
	match, err := pair.NewMatch(c.ctx, sheets, c.keys, c.TableBasis())
	if err != nil {
		return nil, err
	}
	return c.Compare(c.ctx, match)
}
