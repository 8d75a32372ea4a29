package export

import (
	"bytes"
	"context"
	"io"

	"github.com/designtab/designtab/sweep/internal/catalog"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/sheetpage"
)

func writeCatalog(ctx context.Context, w *writer, file string) error {
	w.opt.announce("writing " + file)
	html, err := inMemory(ctx, func(to io.Writer) error { return catalog.Write(to, w.report) })
	if err != nil {
		return err
	}
	if w.run.CatalogHash, err = manifest.HashText(bytes.NewReader(html)); err != nil {
		return err
	}
	return w.write(file, func(to io.Writer) error {
		_, err := to.Write(html)
		return err
	})
}

func writeHTMLSheets(_ context.Context, w io.Writer, d sheetDocument) error {
	if d.pack != nil {
		return sheetpage.Package(w, d.pack)
	}
	return sheetpage.Sheet(w, d.sheet)
}
