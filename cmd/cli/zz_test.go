//go:build render

package cli

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestShot(t *testing.T) {
	b := newBrowser(t)
	for i, s := range strings.Split(os.Getenv("SHOTS"), "|") {
		w, p, _ := strings.Cut(s, " ")
		n, _ := strconv.Atoi(w)
		b.open(p, int64(n))
		write(t, fmt.Sprintf("/tmp/docs/s%d.png", i), string(get(b, chromedp.CaptureScreenshot())))
	}
}
