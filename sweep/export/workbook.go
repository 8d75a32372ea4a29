package export

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/workbook"
	"github.com/designtab/designtab/sweep/spec"
)

// maxWorkbookCases keeps a workbook to a size that a spreadsheet program can still open.
const maxWorkbookCases = 3_000_000

func checkWorkbook(s *spec.Spec, _ Options) error {
	if n := s.Grid.Count(); n > maxWorkbookCases {
		return fmt.Errorf("%s: %s are past the limit of %s in a workbook; add --format csv",
			s.Source.Path, spell.Count(n, "case"), units.Readable(maxWorkbookCases))
	}
	return nil
}

func writeWorkbook(ctx context.Context, w *writer, file string) error {
	cases := workbook.Cases{
		Columns: w.schema.columns, Keys: w.schema.status, Open: w.openRows,
		Workers: w.opt.Workers, Progress: w.opt.progress("workbook"),
	}
	opt := workbook.Options{A4: w.spec.PaperSize() == "a4", Progress: w.opt.progress("workbook's tables")}
	w.opt.announce("writing " + file)
	return w.write(file, func(to io.Writer) error {
		_, err := unlessInterrupted(ctx, func() (struct{}, error) {
			return struct{}{}, workbook.Write(ctx, interruptible{ctx, to}, w.report, cases, opt)
		})
		return err
	})
}

// openRows opens the cases past their header.
func (w *writer) openRows() (io.ReadCloser, error) {
	file, err := w.openCases()
	if err != nil {
		return nil, err
	}
	if _, err := io.CopyN(io.Discard, file, int64(len(w.schema.header()))); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}
