package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/pdf"
)

// sheetFormat returns the name of the format in which sheets go to the file of --output, or else to stdout.
// It refuses one that cannot be written.
func sheetFormat(path, asked string, stdout io.Writer) (string, error) {
	endings := map[string]string{}
	for _, format := range export.SheetFormats() {
		for _, ending := range format.Endings {
			endings[ending] = format.Name
		}
	}
	name, err := outputFormat(path, asked, "text", endings)
	if err != nil {
		return "", err
	}
	format, err := export.FindSheetFormat(name)
	if err != nil {
		return "", err
	}
	if format.Binary && path == "" && isTerminal(stdout) {
		return "", fmt.Errorf("--format %s cannot be shown in a terminal; name a file with --output", name)
	}
	return name, format.Check()
}

// browserFor returns the browser that prints a PDF, and nil for any other format.
func browserFor(format, path string, stdout io.Writer) (*pdf.Browser, error) {
	switch {
	case format != "pdf":
		return nil, nil
	case path == "" && isTerminal(stdout):
		return nil, errors.New("--format pdf cannot be shown in a terminal; name a file with --output")
	}
	return pdf.Find()
}

// write writes a document to the output, and commits it.
func (o *output) write(ctx context.Context, write func(io.Writer) error) error {
	if o.file != nil && o.file.Name() != o.path { // a browser may take longer to stop than the program may wait
		unfinished := o.file.Name()
		defer context.AfterFunc(ctx, func() { _ = os.Remove(unfinished) })()
	}
	if err := cmp.Or(write(o.Writer), context.Cause(ctx)); err != nil {
		return err
	}
	return o.commit()
}

// fill is write for work that cannot be interrupted. Given a browser, the document is HTML for that to print.
func (o *output) fill(ctx context.Context, browser *pdf.Browser, paper string, write func(io.Writer) error) error {
	return o.write(ctx, func(w io.Writer) error {
		if browser == nil {
			return untilInterrupted(ctx, func() error { return write(w) })
		}
		var html bytes.Buffer
		if err := untilInterrupted(ctx, func() error { return write(&html) }); err != nil {
			return err
		}
		return browser.Print(ctx, w, html.Bytes(), paper) // this is waited for, so that the browser's profile is removed
	})
}

// untilInterrupted does some work, but does not wait for it once the context ends: the program is then about to exit,
// and laying out a large report cannot be stopped.
func untilInterrupted(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
