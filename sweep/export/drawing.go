package export

import (
	"context"
	"io"

	"github.com/designtab/designtab/sweep/internal/drawing"
)

// writeDrawing returns the writer of a sheet's detail, or of a package's schedule and details.
func writeDrawing(format drawing.Format) func(context.Context, io.Writer, sheetDocument) error {
	return func(_ context.Context, w io.Writer, d sheetDocument) error {
		if d.pack != nil {
			return drawing.Package(w, format, d.pack)
		}
		return drawing.Sheet(w, format, d.sheet)
	}
}
