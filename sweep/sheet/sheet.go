// Package sheet writes the calculation sheet of one case, without a spec.
//
// It links no browser driver, spreadsheet library or plotting library. For a sheet under a spec's title block, a
// package of sheets or a PDF, see package export.
package sheet

import (
	"io"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/plain"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/sheetpage"
)

// HTML solves a case and writes its calculation sheet as one HTML file, with a sketch. The version is the program's.
func HTML(w io.Writer, c *engine.Case, system units.System, version string) error {
	s, err := report.NewSheet(c, report.Origin{Units: system, Program: version})
	if err != nil {
		return err
	}
	return sheetpage.Sheet(w, s)
}

// Text solves a case and writes its calculation sheet as plain text. The version is the program's.
func Text(w io.Writer, c *engine.Case, system units.System, version string) error {
	s, err := report.NewSheet(c, report.Origin{Units: system, Program: version})
	if err != nil {
		return err
	}
	return plain.Sheet(w, plain.Text{}, s)
}
