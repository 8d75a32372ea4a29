package export

import (
	"context"
	"io"

	"github.com/designtab/designtab/sweep/internal/plain"
)

func writeTextSheets(_ context.Context, w io.Writer, d sheetDocument) error {
	return writePlainSheets(w, plain.Text{}, d)
}

func writeMarkdownSheets(_ context.Context, w io.Writer, d sheetDocument) error {
	return writePlainSheets(w, plain.Markdown{}, d)
}

func writePlainSheets(w io.Writer, notation plain.Notation, d sheetDocument) error {
	if d.pack != nil {
		return plain.Package(w, notation, d.pack)
	}
	return plain.Sheet(w, notation, d.sheet)
}
