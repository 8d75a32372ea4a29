package diff

import (
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// compareCases compares the cases of two runs, or the two files that the user names.
func (c *comparer) compareCases() error {
	files, ok := pair.Cases(c.Sources)
	if !ok {
		return nil
	}
	return c.addFiles(files)
}

// compareTables compares the CSV files of two folders' tables.
func (c *comparer) compareTables() error {
	pairs, doubts := pair.Files(c.Sources, c.Glossary, c.TableBasis())
	c.Doubts = append(c.Doubts, doubts...)
	for _, files := range pairs {
		was, is := files[read.Old], files[read.New]
		switch {
		case was == nil:
			c.Files = append(c.Files, judge.Change{Kind: judge.Added, Name: is.Name})
			continue
		case is == nil:
			c.Files = append(c.Files, judge.Change{Kind: judge.Removed, Name: was.Name})
			continue
		case was.Table != nil && is.Table != nil && was.Table.Layout != is.Table.Layout:
			c.Files = append(c.Files, judge.Change{Kind: judge.Neutral, Name: is.Name, Previous: was.Name})
		}
		if err := c.addFiles(files); err != nil {
			return err
		}
	}
	if doubts == nil {
		c.DoubtReplacedTables()
	}
	return nil
}

func (c *comparer) addFiles(files [2]*read.File) error {
	comparison, err := c.compareFiles(files)
	if err == nil {
		c.Add(comparison)
	}
	return err
}
