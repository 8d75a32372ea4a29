package export

import (
	"context"
	"io"

	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/internal/catalog"
	"github.com/designtab/designtab/sweep/pdf"
	"github.com/designtab/designtab/sweep/spec"
)

func findBrowser() error {
	_, err := pdf.Find()
	return err
}

// checkBrowser refuses a run that has nothing to print with. A shard prints nothing.
func checkBrowser(_ *spec.Spec, opt Options) error {
	if opt.Shard != (sweep.Shard{}) {
		return nil
	}
	return findBrowser()
}

func printCatalog(ctx context.Context, w *writer, file string) error {
	w.opt.announce("writing " + file)
	return w.write(file, func(to io.Writer) error {
		return printHTML(ctx, to, w.spec, func(html io.Writer) error { return catalog.Write(html, w.report) })
	})
}

func printSheets(ctx context.Context, w io.Writer, d sheetDocument) error {
	return printHTML(ctx, w, d.spec, func(html io.Writer) error { return writeHTMLSheets(ctx, html, d) })
}

// printHTML prints a page on the spec's paper. It waits for an interrupted browser, so that its profile is removed.
func printHTML(ctx context.Context, w io.Writer, s *spec.Spec, write func(io.Writer) error) error {
	browser, err := pdf.Find()
	if err != nil {
		return err
	}
	html, err := inMemory(ctx, write)
	if err != nil {
		return err
	}
	return browser.Print(ctx, w, html, s.PaperSize())
}
