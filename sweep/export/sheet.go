package export

import (
	"context"
	"fmt"
	"io"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/sheet"
	"github.com/designtab/designtab/sweep/spec"
)

// SheetHTML is [sheet.HTML], which a program can call without linking this package.
func SheetHTML(w io.Writer, c *engine.Case, system units.System, version string) error {
	return sheet.HTML(w, c, system, version)
}

// SheetText is [sheet.Text].
func SheetText(out io.Writer, c *engine.Case, system units.System, version string) error {
	return sheet.Text(out, c, system, version)
}

// SheetOptions control [Sheet] and [Package].
type SheetOptions struct {
	Format  string // the name of one of SheetFormats
	Version string // the program's

	// First and Last, if set, take only those cases into a package. They count from 1, in the order of cases.csv.
	First, Last int
}

// A sheetDocument is what a SheetFormat writes: one sheet, or a package of them.
type sheetDocument struct {
	spec  *spec.Spec
	sheet *report.Sheet
	pack  *report.Package // in place of the sheet
}

// Sheet writes the calculation sheet of a spec's only case, under the spec's title block.
// Where the spec has several cases, the error says which axes need a value.
func Sheet(ctx context.Context, w io.Writer, s *spec.Spec, opt SheetOptions) error {
	format, err := FindSheetFormat(opt.Format)
	if err != nil {
		return err
	}
	if s.Grid.Size() > 1 {
		_, err := s.Case()
		return err
	}
	only, err := report.FirstSheet(ctx, s.Grid, originOf(s, opt.Version))
	if err != nil {
		return err
	}
	return format.write(ctx, w, sheetDocument{spec: s, sheet: only})
}

// PackageLimit is the most cases that a package holds.
const PackageLimit = 200

// MaxPackage is a number of cases that a package always holds.
//
// Deprecated: Use [PackageLimit], which is higher.
const MaxPackage = 50

// Package writes one document for a spec's cases: a cover, a schedule, and the sheet of each.
func Package(ctx context.Context, w io.Writer, s *spec.Spec, opt SheetOptions) error {
	format, err := FindSheetFormat(opt.Format)
	if err != nil {
		return err
	}
	first, last, err := opt.cases(s)
	if err != nil {
		return err
	}
	p, err := report.NewPackage(ctx, s.Grid, originOf(s, opt.Version), first, last)
	if err != nil {
		return err
	}
	return format.write(ctx, w, sheetDocument{spec: s, pack: p})
}

// cases returns the numbers of a package's first and last cases.
func (o SheetOptions) cases(s *spec.Spec) (first, last int, err error) {
	count := s.Grid.Count()
	first, last = max(1, o.First), count
	if o.Last > 0 {
		last = min(o.Last, count)
	}
	switch n := last - first + 1; {
	case n < 1:
		err = fmt.Errorf("--cases: there is no case %d; the spec has %s", first, spell.Count(count, "case"))
	case n > PackageLimit:
		err = fmt.Errorf("%s are past the limit of %d in one package.\n%s",
			spell.Count(n, "case"), PackageLimit, narrowing(s.Grid, first))
	}
	return first, last, err
}

// originOf returns what a spec gives to its sheets.
func originOf(s *spec.Spec, program string) report.Origin {
	from := report.Origin{Letterhead: letterheadOf(s), SpecNotes: s.Notes, Units: s.Units, Program: program, Schedule: s.Schedule}
	from.FeetInches = s.FeetInches && s.Units == units.US
	if s.Source.Path != "" {
		from.Title = s.Title
	}
	return from
}

func letterheadOf(s *spec.Spec) report.Letterhead {
	return report.Letterhead{Producer: s.Producer, Project: report.Project(s.Project), Logo: (*report.Logo)(s.Logo)}
}
