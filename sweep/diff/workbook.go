package diff

import (
	"path/filepath"
	"slices"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/pair"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// compareWorkbooks compares what has not been compared of the two sides' workbooks. People read those, and can edit
// them. Where both sides have CSV files, a workbook is a copy, and is reported only if it says more than they do.
func (c *comparer) compareWorkbooks() error {
	a, b := c.Sources[read.Old], c.Sources[read.New]
	if c.reader.Sheet != "" || c.Cases == nil || read.SameBytes(c.ctx, a.Workbook, b.Workbook) {
		return nil
	}
	if err := c.compareCasesSheet(); err != nil {
		return err
	}
	isCopy := !a.IsWithoutCSV() && !b.IsWithoutCSV()
	if a.Workbook == "" || b.Workbook == "" || (isCopy && c.Urgency() == judge.LessConservative) {
		return nil
	}
	var books [2]*read.Workbook
	for side, s := range c.Sources {
		book, err := read.OpenWorkbook(c.ctx, s.Workbook, c.Cases.Sheets[side].Tab)
		if err != nil {
			return err
		}
		books[side] = book
	}
	c.DoubtOtherSheets(books)
	return c.comparePrintedTables(books, isCopy)
}

// compareCasesSheet compares the cases in the new workbook, if it is not they that have been compared.
func (c *comparer) compareCasesSheet() error {
	a, b := c.Sources[read.Old], c.Sources[read.New]
	if a.IsSingle || b.Workbook == "" || b.Workbook == b.Files[0].Path || c.Urgency() == judge.LessConservative {
		return nil
	}
	comparison, err := c.compareFiles(c.casesSheets())
	if err == nil && c.SaysMore()(comparison) {
		c.Add(comparison)
	}
	return err
}

// casesSheets returns the cases in each side's workbook, or those that it has instead.
func (c *comparer) casesSheets() (files [2]*read.File) {
	name := filepath.Base(c.Sources[read.New].Workbook) + "[" + manifest.CasesSheet + "]"
	for side, s := range c.Sources {
		files[side] = &read.File{Name: name, Path: s.Workbook, Manifest: s.Manifest, IsCases: true}
		if s.Workbook == "" {
			files[side].Path = s.Files[0].Path
		}
	}
	return files
}

func (c *comparer) comparePrintedTables(books [2]*read.Workbook, isCopy bool) error {
	saysMore := c.SaysMore()
	pairs, doubts := pair.PrintedTables(books, c.TableBasis(), c.IsSameRecipe())
	if !isCopy || c.Doubts == nil {
		c.Doubts = append(c.Doubts, doubts...)
	}
	for _, tables := range pairs {
		if lacking := slices.Index(tables[:], nil); lacking >= 0 {
			if !isCopy && !books[read.Old].IsForeign {
				c.Files = append(c.Files, judge.Change{Kind: judge.OnlyOn(1 - lacking), Name: tables[1-lacking].Place})
			}
			continue
		}
		comparison, err := c.compareSheets(read.Flatten(tables, c.Basis.Sheets))
		if err != nil {
			return err
		}
		if !isCopy || saysMore(comparison) {
			c.Add(comparison)
		}
	}
	return nil
}

// compareNamedTable compares only the sheet that the user names, and reports whether that is one of a run's tables.
func (c *comparer) compareNamedTable() (isTable bool, err error) {
	name := c.reader.Sheet
	var tables [2]*read.PrintedTable
	for side, s := range c.Sources {
		if name == "" || s.Workbook == "" {
			return false, nil
		}
		book, err := read.OpenWorkbook(c.ctx, s.Workbook, name)
		if err != nil {
			return false, err
		}
		i := slices.IndexFunc(book.Tables, func(t *read.PrintedTable) bool { return spell.Fold(t.Tab) == spell.Fold(name) })
		if i < 0 {
			return false, nil
		}
		tables[side] = book.Tables[i]
	}
	c.reader.Sheet = "" // the cases say which model it is, and explain some of a table's changes
	c.Basis, err = c.compareFiles(c.casesSheets())
	if err != nil {
		return true, err
	}
	comparison, err := c.compareSheets(read.Flatten(tables, c.Basis.Sheets))
	if err == nil {
		c.Add(comparison)
	}
	return true, err
}
