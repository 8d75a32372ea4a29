// Package pdf prints a page of HTML with the user's own Chrome, Edge or Chromium, so that a PDF and the page have one
// layout. The browser runs without a window, in a profile that is thrown away, and can look up no host.
package pdf

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/chromedp/cdproto/inspector"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// A Browser is the installed programs that can print. Get one from [Find].
type Browser struct {
	paths    string        // of the programs, a line each in the order in which they are tried; a string keeps Browser comparable
	patience time.Duration // for tests, in the place of the deadline
}

// Print writes a page as a PDF. The paper is "a4", or else Letter. Where one program refuses or stalls, the next is
// tried. If ctx ends, so does the browser.
func (b *Browser) Print(ctx context.Context, w io.Writer, html []byte, paper string) error {
	files, err := b.printEach(ctx, [][]byte{html}, paper)
	if err != nil {
		return err
	}
	_, err = w.Write(files[0])
	return err
}

// printEach returns a PDF for each of some pages of HTML.
func (b *Browser) printEach(ctx context.Context, pages [][]byte, paper string) ([][]byte, error) {
	var causes strings.Builder
	for program := range strings.FieldsFuncSeq(b.paths, func(r rune) bool { return r == '\n' }) {
		scratch, err := scratchFolder()
		if err != nil {
			return nil, fmt.Errorf("the browser that prints a PDF needs a temporary folder; set TMPDIR to another: %w", err)
		}
		files, err := b.printWith(ctx, options(program, scratch), pages, paper)
		_ = os.RemoveAll(scratch) // the next print clears what stays
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if err == nil {
			return files, nil
		}
		fmt.Fprintf(&causes, "%s could not print the PDF: %s\n", program, strings.TrimRight(err.Error(), ":\n"))
	}
	return nil, fmt.Errorf("%sSet %s to a working Chrome, Edge or Chromium. A company's policy can forbid the DevTools "+
		"by which one is told to print.\n%s", &causes, Setting, byHand)
}

// deadline returns how long a browser may take over so many bytes of HTML, which grow with the pages.
func deadline(size int) time.Duration {
	const toStart, bytesPerSecond = 20, 20_000
	return time.Duration(toStart+size/bytesPerSecond) * time.Second
}

// printWith starts one browser, and prints each page in a tab of its own, whose memory is then freed.
func (b *Browser) printWith(ctx context.Context, start []chromedp.ExecAllocatorOption, pages [][]byte,
	paper string) (files [][]byte, _ error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	browser, quit := chromedp.NewExecAllocator(ctx, start...)
	defer quit()
	browser, closeFirstTab := chromedp.NewContext(browser, chromedp.WithErrorf(func(string, ...any) {}))
	defer closeFirstTab()
	for i, html := range pages {
		limit := cmp.Or(b.patience, deadline(len(html)))
		stall := time.AfterFunc(limit, func() { stop(fmt.Errorf("it stalled, and was stopped after %s", limit)) })
		tab, closeTab := browser, func() {} // the first tab starts the browser, and lives as long
		if i > 0 {
			tab, closeTab = chromedp.NewContext(browser)
		}
		file, err := printInTab(tab, string(html), paper)
		closeTab()
		stall.Stop()
		if err != nil {
			return nil, cmp.Or(context.Cause(ctx), err)
		}
		files = append(files, file)
	}
	return files, nil
}

func printInTab(ctx context.Context, html, paper string) ([]byte, error) {
	crashes := chromedp.Events(ctx, inspector.TargetCrashed) // after one, the browser would never answer
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	go func() {
		for _, err := range crashes {
			if err == nil {
				fail(errCrashed)
			}
		}
	}()
	data, err := printPage(ctx, html, paper)
	if err != nil && errors.Is(context.Cause(ctx), errCrashed) {
		err = errCrashed
	}
	return data, err
}

var errCrashed = errors.New("its page crashed, perhaps for lack of memory, which fewer cases would mend")

func printPage(ctx context.Context, html, paper string) ([]byte, error) {
	if err := load(ctx, html); err != nil {
		return nil, err
	}
	size := chromedp.PaperLetter
	if paper == "a4" {
		size = chromedp.PaperA4
	}
	return chromedp.Run(ctx, chromedp.PrintToPDF(chromedp.PDFPaper(size), chromedp.PDFPreferCSSPageSize(),
		chromedp.PDFPrintBackground(), chromedp.PDFStream(), untagged))
}

// untagged leaves out the tree of a page's elements, which makes a file of formulas ten times as large.
func untagged(p *page.PrintToPDFParams) { p.GenerateTaggedPDF = new(false) }

// options adds to those of chromedp, which turn off background networking, and the sandbox only for root.
func options(program, scratch string) []chromedp.ExecAllocatorOption {
	edgeOrWindows := runtime.GOOS == "windows" || strings.Contains(strings.ToLower(filepath.Base(program)), "edge")
	return append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(program),
		chromedp.Env("TMPDIR="+scratch),
		chromedp.UserDataDir(filepath.Join(scratch, "profile")),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-domain-reliability", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"),
		// Edge may start itself again and so lose the pipe: for compatibility, or to shed an administrator's rights.
		chromedp.Flag("edge-skip-compat-layer-relaunch", edgeOrWindows),
		chromedp.Flag("do-not-de-elevate", edgeOrWindows),
		chromedp.Flag("guest", edgeOrWindows), // a new profile is reported to count as a failed Windows logon
	)
}

// load hands the page to the browser directly, since one from a snap cannot read temporary files.
func load(ctx context.Context, html string) error {
	frames, err := chromedp.Call(ctx, page.GetFrameTree, struct{}{})
	if err != nil {
		return err
	}
	content := page.SetDocumentContentParams{FrameID: frames.FrameTree.Frame.ID, HTML: html}
	if _, err := chromedp.Call(ctx, page.SetDocumentContent, content); err != nil {
		return err
	}
	const ready = `Promise.allSettled([...document.images].map(image => image.decode())).then(() => true)`
	_, err = chromedp.Run(ctx, chromedp.Evaluate[bool](ready, chromedp.EvalAwaitPromise))
	return err
}
