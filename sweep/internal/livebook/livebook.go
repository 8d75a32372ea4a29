// Package livebook writes a live calculation as an Excel workbook: the inputs, the summary of checks and every step
// on one sheet, and the tables and iterations behind some steps on two others. Each formula is stored with its value.
package livebook

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/live"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/workbook"
)

// The sheets of the workbook.
const (
	mainSheet    = "Calculation"
	workingSheet = "Working" // of the look-ups, the iterations and what does not govern
	tablesSheet  = "Tables"
)

// RunAgain stands in place of the verdict and the utilization where the formulas do not hold.
const RunAgain = "Run the program again"

// A book is a workbook being written. It keeps its first error.
type book struct {
	*live.Calculation
	origin *report.Sheet
	file   *excelize.File
	err    error
	styles map[style]int
	names  map[*live.Cell]string

	main, working, tables *sheet
	workingSection        string // the last heading on that sheet
}

// Write writes the live workbook of a sheet's case.
func Write(ctx context.Context, w io.Writer, s *report.Sheet, a4 bool) error {
	c, err := live.New(ctx, s.Model, s.Inputs)
	if err != nil {
		return err
	}
	b := &book{Calculation: c, origin: s, styles: map[style]int{}, names: nameCells(c)}
	b.file = excelize.NewFile(excelize.Options{TmpDir: os.DevNull})
	b.check(b.file.SetDefaultFont(typeface))
	b.check(b.file.SetSheetName("Sheet1", mainSheet))
	b.check(b.file.SetDocProps(&excelize.DocProperties{Title: b.title(), Creator: s.Producer, Description: report.Review}))
	b.main, b.working, b.tables = b.newSheet(mainSheet), b.newSheet(workingSheet), b.newSheet(tablesSheet)
	b.tables.widths = slices.Repeat([]float64{7}, 16)
	b.layOut()
	for _, each := range []*sheet{b.main, b.working, b.tables} {
		if each.rows != nil {
			each.write(a4)
		}
	}
	if b.err == nil {
		b.check(workbook.WriteConformed(w, b.file))
	}
	return errors.Join(b.err, b.file.Close())
}

func (b *book) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *book) title() string { return cmp.Or(b.origin.Title, b.origin.Model.Title) }

func (b *book) isSI() bool { return b.origin.Units == units.SI }

// layOut fills the sheets. The verdict stands at the top, but is worded last, once the rows below it have their places.
func (b *book) layOut() {
	s := b.main
	b.addTitleBlock()
	verdict := s.reserve(4)
	s.paragraph(b.instructions(), noteStyle)
	editable := b.addInputs()
	b.addSummary()
	fixed := b.addFixedInputs()
	steps := b.addSteps()
	conditions := b.addConditions()
	b.addNotes()
	b.fillVerdict(verdict, editable, fixed, steps, conditions)
}

func (b *book) instructions() string {
	text := "Change any yellow cell, and every step follows. The design is checked as it stands, and is not solved again. " +
		"A formula knows each input by its name, such as " + b.exampleName() + ", and each step by its symbol with an " +
		"underscore after it. Angles are in degrees."
	if b.OneAtATime {
		text += " Change only one input at a time, since the model does not record all its branches."
	}
	if b.isSI() {
		text += " The inputs are in SI. The steps are worked in the US customary units of their source, with SI beside them."
	}
	return text
}

func (b *book) exampleName() string {
	if i := slices.IndexFunc(b.Inputs, func(in *live.Cell) bool { return in.Editable }); i >= 0 {
		return b.names[b.Inputs[i]]
	}
	return "in_load"
}

func (b *book) addTitleBlock() {
	s, o := b.main, b.origin
	s.logo = o.Logo
	s.reserveLogo()
	s.paragraph(o.Producer, sectionTextStyle)
	s.paragraph(b.title(), titleStyle)
	s.paragraph(joinFilled("Live calculation", o.Mark, o.Chosen), textStyle)
	p := o.Project
	s.boxes("Project", p.Name, "Project no.", p.Number)
	s.boxes("Client", p.Client, "Revision", p.Revision)
	s.boxes("Prepared by", p.PreparedBy, "Date", p.Date)
	s.boxes("Checked by", p.CheckedBy, "Date", "")
	s.paragraph(o.Model.Caution, cautionStyle)
	if o.IsWorstCase {
		s.paragraph("This is only the worst of the cases that the design covers. Once an input is changed, another may be worse.", cautionStyle)
	}
	s.gap()
}

func (b *book) addNotes() {
	s, o := b.main, b.origin
	s.section("Notes on the case as the program ran it")
	for _, note := range slices.Concat([]string{o.Conclusion}, o.Notes, o.SpecNotes, o.Model.Assumptions, []string{o.Unchecked}) {
		s.paragraph(report.Capitalized(note), noteStyle)
	}
	for _, source := range o.Model.Sources {
		s.paragraph("Source: "+source, noteStyle)
	}
	s.paragraph(fmt.Sprintf("Written by designtab %s. To run it again: %s", o.Program, o.Command), noteStyle)
}

func joinFilled(texts ...string) (joined string) {
	for _, text := range texts {
		if text != "" && joined != "" {
			joined += " · "
		}
		joined += text
	}
	return joined
}
