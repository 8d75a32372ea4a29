package export

import (
	"context"
	"errors"
	"io"

	"github.com/designtab/designtab/sweep/internal/livebook"
)

// writeLiveWorkbook writes the calculation of one case as a workbook with live formulas.
func writeLiveWorkbook(ctx context.Context, w io.Writer, d sheetDocument) error {
	sheet := d.sheet
	if d.pack != nil {
		if len(d.pack.Sheets) != 1 {
			return errors.New("a live workbook holds one case; name that case with name=value, or choose another format")
		}
		sheet = d.pack.Sheets[0]
	}
	return livebook.Write(ctx, w, sheet, d.spec.PaperSize() == "a4")
}
