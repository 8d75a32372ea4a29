package export

import (
	"context"
	"io"

	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/internal/catalog"
	"github.com/designtab/designtab/sweep/internal/sheetpage"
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
	if d.pack == nil {
		return printHTML(ctx, w, d.spec, func(html io.Writer) error { return sheetpage.Sheet(html, d.sheet) })
	}
	browser, err := pdf.Find()
	if err != nil {
		return err
	}
	var parts []pdf.Part
	for _, part := range sheetpage.Parts(d.pack) {
		html, err := inMemory(ctx, part.Write)
		if err != nil {
			return err
		}
		parts = append(parts, pdf.Part{Bookmark: part.Name, HTML: html})
	}
	return browser.PrintParts(ctx, w, parts, d.spec.PaperSize())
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
