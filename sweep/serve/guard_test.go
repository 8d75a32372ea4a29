package serve

import (
	"context"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/sweep/spec"
)

func TestItListensOnlyOnTheLoopbackAddress(t *testing.T) {
	if address := start(t).listener.Addr().(*net.TCPAddr); !address.IP.IsLoopback() {
		t.Errorf("it listens on %s", address)
	}
}

func TestEveryRequestNeedsTheKey(t *testing.T) {
	c, other := start(t), start(t)
	for _, path := range []string{"/", "/static/pages.js", "/design/pole-footing", other.link(""), c.link("")[:20] + "/"} {
		r := c.request(http.MethodGet, "", nil)
		r.URL.Path = path
		if got := c.expect(c.send(r), http.StatusForbidden); strings.Contains(got.body, c.key) {
			t.Errorf("the refusal of %s gives the key away", path)
		}
	}
	c.expect(c.get(""), http.StatusOK, "One design")
}

func TestOtherHostNamesAndOriginsAreRefused(t *testing.T) {
	c := start(t)
	own := c.listener.Addr().String()
	_, port, _ := net.SplitHostPort(own)
	for _, test := range []struct {
		host, header, value string
		want                int
	}{
		{"localhost:" + port, "Sec-Fetch-Site", "none", http.StatusOK},
		{own, "Origin", "http://" + own, http.StatusOK},
		{"site.example:" + port, "Sec-Fetch-Site", "same-origin", http.StatusForbidden},
		{"127.0.0.1", "Sec-Fetch-Site", "same-origin", http.StatusForbidden},
		{own, "Origin", "http://site.example", http.StatusForbidden},
		{own, "Origin", "null", http.StatusForbidden},
		{own, "Sec-Fetch-Site", "cross-site", http.StatusForbidden},
		{own, "Sec-Fetch-Site", "same-site", http.StatusForbidden}, // another port of this computer
	} {
		for method, page := range map[string]string{http.MethodGet: "", http.MethodPost: "drafts?model=pole-footing"} {
			r := c.request(method, page, nil) // only its headers name another host
			r.Host = test.host
			r.Header.Set(test.header, test.value)
			c.expect(c.send(r), test.want)
		}
	}
}

func TestEveryReplyHasAStrictPolicy(t *testing.T) {
	c := start(t)
	for _, page := range []string{"", onePost, "static/icon.svg", "nothing", "design/nothing"} {
		policy := c.get(page).Header.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
			t.Errorf("%q has the policy %q", page, policy)
		}
	}
	sheet := c.get(strings.Replace(onePost, "?", "/sheet/html?_view&", 1))
	if policy := sheet.Header.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "sandbox; default-src 'none'") {
		t.Errorf("a sheet is shown with the policy %q", policy)
	}
}

// symlink makes a link in the server's folder.
func (c client) symlink(target, name string) {
	c.Helper()
	if err := os.Symlink(target, filepath.Join(c.Dir(), name)); err != nil {
		c.Skip(err)
	}
}

func TestNothingOutsideTheFolderIsRead(t *testing.T) {
	c := start(t)
	outside := filepath.Dir(c.Dir())
	c.write("../sites.csv", "Mark,Load\nPrivate,500")
	c.write("../logo.svg", `<svg xmlns="http://www.w3.org/2000/svg"/>`)
	c.write("../other.yaml", posts+"title: Private\n")
	c.symlink(outside, "up")
	for _, dir := range []string{"..", outside, "up"} {
		c.write("s.yaml", posts+"grid: {site: {file: '"+dir+"/sites.csv'}}\nlogo: '"+dir+"/logo.svg'\n")
		page := c.expect(c.get(c.open("file", "s.yaml")+"?_results"), http.StatusOK, "file: ", "logo: ")
		opened := c.post("drafts", url.Values{"file": {dir + "/other.yaml"}}.Encode())
		if said := page.body + opened.body + c.get("").body; strings.Contains(said, "Private") || strings.Contains(said, "base64") {
			t.Errorf("a file in %s was read", dir)
		}
	}
}

func TestNothingOutsideTheFolderIsWritten(t *testing.T) {
	for _, name := range []string{"out", "out/s", "out/.s.lock", "out/s/tables", "golden", "golden/s", "s.yaml"} {
		c := start(t)
		outside := t.TempDir()
		c.write("s.yaml", posts+"grid: {load: [500]}\ntables: {name: t, value: embedment, rows: load}\n")
		draft := c.open("file", "s.yaml")
		c.write(filepath.Join(filepath.Dir(name), "other"), "")
		if name == "s.yaml" {
			_ = os.Remove(filepath.Join(c.Dir(), name)) // or the link cannot be made
			c.symlink(filepath.Join(outside, name), name)
			c.expect(c.post(draft+"/save", ""), http.StatusBadRequest)
		} else {
			c.symlink(outside, name)
			c.expect(c.finish(draft, "run"), http.StatusOK)
			if strings.HasPrefix(name, goldenDir) {
				c.finish(draft, "approve")
			}
			c.expect(c.get(draft+"?_results"), http.StatusOK, name+" is a link")
		}
		if written, _ := os.ReadDir(outside); len(written) > 0 {
			t.Errorf("through %s it wrote %s", name, written[0].Name())
		}
	}
}

func TestNamesCannotLeadOutOfTheFolder(t *testing.T) {
	c := start(t)
	draft := c.open("model", "pole-footing")
	for _, name := range []string{"../a", `..\a`, "/a", "C:a", ".hidden"} {
		c.expect(c.post(draft+"/list?name="+url.QueryEscape(name+".csv"), "Load\n5"), http.StatusBadRequest, "cannot name a file")
		c.expect(c.edit(draft, nameParameter, name), http.StatusOK, "cannot name a file")
		c.expect(c.post(draft+"/save", ""), http.StatusBadRequest, "cannot name a file")
	}
	c.expect(c.post(draft+"/list?name=a.cmd", "Load\n5"), http.StatusBadRequest, "not a kind of file")
	c.expect(c.get(draft+"/out/..%2F..%2Fs.yaml"), http.StatusBadRequest, "no such file")
	if beside, _ := os.ReadDir(filepath.Dir(c.Dir())); len(beside) != 1 {
		t.Errorf("beside the folder are %v", beside)
	}
}

func TestGoldenRunCannotListAFileOutsideItself(t *testing.T) {
	c := start(t)
	c.write("s.yaml", posts+"grid: {load: [500]}\n")
	c.write("golden/s/run.json", `{"format_version": 1, "files": ["../../../sites.csv"]}`)
	c.expect(c.finish(c.open("file", "s.yaml"), "run"), http.StatusOK, "which is outside it")
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestUploadsHaveTheLimitsOfLists(t *testing.T) {
	c := start(t)
	draft := c.open("model", "pole-footing")
	for page, limit := range map[string]int64{"/list?name=a.csv": spec.MaxListBytes, "/logo?name=a.png": spec.MaxLogoBytes} {
		r := c.request(http.MethodPost, draft+page, io.LimitReader(zeros{}, limit+1))
		c.expect(c.send(r), http.StatusBadRequest, "larger than the limit")
	}
	c.post(draft+"/list?name=a.csv", "Load"+strings.Repeat(",x", 1000)+"\n5")
	c.expect(c.get(draft), http.StatusOK, "over 1,000 columns")
}

func TestUsersTextStaysText(t *testing.T) {
	const markup = `"><i>x</i>`
	c := start(t)
	draft := c.open("model", "pole-footing")
	c.post(draft+"/list?name=a.csv", "Mark,Load,<i>x</i>\n<i>x</i>,500,<i>x</i>")
	pages := []reply{
		c.edit(draft, "input/load_height", "6", "input/diameter", "2", "input/soil_class", "4", "text/title", markup),
		c.get(draft + "/package/html?_view"),
		c.post(draft+"/save", ""),
		c.edit(draft, "input/diameter", markup, "input/soil_class", markup),
		c.get(""),
		c.get("design/pole-footing?" + url.Values{"load": {markup}, "soil_class": {markup}, markup: {"1"}}.Encode()),
	}
	for _, page := range pages {
		if page.Header.Get("Content-Type") == htmlType && (strings.Contains(page.body, "<i>x") || !strings.Contains(page.body, "&lt;i&gt;x")) {
			t.Errorf("%s shows the text as markup, or not at all", page.Request.URL.Path)
		}
	}
}

// A stubborn solver waits to be let go when its size is 2, and panics when that is 3.
type stubborn struct {
	size             float64
	twice            engine.Value
	entered, release chan struct{}
}

func (s *stubborn) Inputs() []engine.Input {
	return []engine.Input{{Name: "size", Label: "Size", Var: engine.Number(&s.size), Max: 9, Required: true}}
}

func (s *stubborn) Outputs() []engine.Output {
	return []engine.Output{{Name: "twice", Label: "Twice the size", Var: &s.twice}}
}

func (s *stubborn) Solve(*calc.Sheet, *engine.Verdict) {
	switch s.twice = engine.Some(2 * s.size); s.size {
	case 2:
		s.entered <- struct{}{}
		<-s.release
	case 3:
		panic("a slip")
	}
}

func TestSlowCaseIsGivenUpAndBlocksNoOther(t *testing.T) {
	entered, release := make(chan struct{}, 9), make(chan struct{})
	defer close(release)
	own := engine.Models{{Name: "own", Title: "Own", New: func() engine.Solver {
		return &stubborn{entered: entered, release: release}
	}}}
	c := startWith(t, Options{Models: own})
	ctx, abandon := context.WithCancel(t.Context())
	gone := make(chan error)
	go func() {
		_, err := http.DefaultClient.Do(c.request(http.MethodGet, "design/own?size=2", nil).WithContext(ctx))
		gone <- err
	}()
	<-entered
	c.expect(c.get("design/own?size=1"), http.StatusOK, "Twice the size")
	c.expect(c.get("design/own?size=3"), http.StatusOK, "the model failed on this case: a slip")
	abandon()
	if err := <-gone; err == nil {
		t.Error("the slow case was answered")
	}

	c = startWith(t, Options{Models: own, Patience: 10 * time.Millisecond})
	c.expect(c.get("design/own?size=2"), http.StatusOK, "was stopped")
}

func TestAbandonedWorkIsCanceled(t *testing.T) {
	c := start(t)
	ctx, abandon := context.WithCancel(t.Context())
	stopped := make(chan struct{})
	_, err := await(c.Server, c.request(http.MethodGet, "", nil).WithContext(ctx), func(work context.Context) (int, error) {
		abandon()
		<-work.Done()
		close(stopped)
		return 0, work.Err()
	})
	if <-stopped; err == nil {
		t.Error("the work was waited for")
	}
}
