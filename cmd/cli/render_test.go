//go:build render

package cli

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

func tool(t *testing.T, name string, args ...string) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), name, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return string(out)
}

func pdfPages(t *testing.T, path string) []string {
	t.Helper()
	return strings.Split(strings.TrimSuffix(tool(t, "pdftotext", "-layout", path, "-"), "\f"), "\f")
}

// A browser is a tab of Chromium that ends the test on any error.
type browser struct {
	*testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stop := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, quit := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	for _, cleanup := range []func(){stop, quit, closeTab} {
		t.Cleanup(cleanup)
	}
	return browser{t, ctx}
}

func get[T any](b browser, action chromedp.Action[T]) T {
	b.Helper()
	v, err := chromedp.Run(b.ctx, action)
	if err != nil {
		b.Fatal(err)
	}
	return v
}

func (b browser) open(path string, width int64, options ...chromedp.EmulateViewportOption) {
	b.Helper()
	path, _ = filepath.Abs(path)
	get(b, chromedp.Steps(chromedp.EmulateViewport(width, 800, options...), chromedp.Navigate("about:blank"), chromedp.Navigate("file://"+path)))
}

func (b browser) number(script string) float64 { return get(b, chromedp.Evaluate[float64](script)) }

func (b browser) print(paper chromedp.PaperSize) []string {
	write(b.T, "page.pdf", string(get(b, chromedp.PrintToPDF(chromedp.PDFPaper(paper)))))
	return pdfPages(b.T, "page.pdf")
}

func (b browser) text(selector string) string {
	b.Helper()
	return get(b, chromedp.Evaluate[string](`document.querySelector("`+selector+`").textContent`))
}

// until waits for a script's condition, as after a step through the history.
func (b browser) until(condition string) {
	b.Helper()
	for range 200 {
		if met, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("Boolean("+condition+")")); err == nil && met {
			return
		}
		time.Sleep(25 * time.Millisecond)
	}
	b.Fatalf("the page never meets %s", condition)
}

func (b browser) do(script string) { b.Helper(); get(b, chromedp.Evaluate[bool](script+"; true")) }

// leave runs a script that loads another page, which could not answer if it ran at once.
func (b browser) leave(script string) { b.Helper(); b.do("setTimeout(() => { " + script + " }, 50)") }
