package serve

import (
	"context"
	"errors"
	"html"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/designtab/designtab/engine/models"
)

// A client talks to a server that the test has started, in a folder of its own.
type client struct {
	testing.TB
	*Server
}

func start(t testing.TB) client { return startWith(t, Options{Models: models.All()}) }

func startWith(t testing.TB, opt Options) client {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "work")
	if err := os.Mkdir(dir, 0o777); err != nil {
		t.Fatal(err)
	}
	opt.Dir = dir
	s, err := Listen(opt)
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	done := make(chan error)
	go func() { done <- s.Serve(ctx) }()
	t.Cleanup(func() {
		stop()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	return client{t, s}
}

type reply struct {
	*http.Response
	body string
}

// text returns the reply with its entities undone, to search in.
func (r reply) text() string { return html.UnescapeString(r.body) }

func (c client) send(r *http.Request) reply {
	c.Helper()
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		c.Fatal(err)
	}
	body, err := io.ReadAll(response.Body)
	if err := errors.Join(err, response.Body.Close()); err != nil {
		c.Fatal(err)
	}
	return reply{response, string(body)}
}

func (c client) request(method, page string, body io.Reader) *http.Request {
	c.Helper()
	r, err := http.NewRequestWithContext(c.Context(), method, c.Address()+page, body)
	if err != nil {
		c.Fatal(err)
	}
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return r
}

func (c client) get(page string) reply { return c.send(c.request(http.MethodGet, page, nil)) }

func (c client) post(page, body string) reply {
	return c.send(c.request(http.MethodPost, page, strings.NewReader(body)))
}

// expect fails unless a reply has a status, and holds some texts.
func (c client) expect(r reply, status int, texts ...string) reply {
	c.Helper()
	if r.StatusCode != status {
		c.Fatalf("%s: got %s, want %d:\n%.600s", r.Request.URL.Path, r.Status, status, r.body)
	}
	for _, text := range texts {
		if !strings.Contains(r.text(), text) {
			_, answer, _ := strings.Cut(r.text(), `id="answer"`)
			c.Errorf("%s lacks %q:\n%.300s\n…\n%.900s", r.Request.URL.Path, text, r.text(), answer)
		}
	}
	return r
}

// open starts a draft, and returns its page.
func (c client) open(kind, name string) string {
	c.Helper()
	r := c.expect(c.post("drafts", url.Values{kind: {name}}.Encode()), http.StatusOK)
	return strings.TrimPrefix(r.Request.URL.String(), c.Address())
}

// edit changes some fields of a draft, whose names and values alternate, and returns its page with the results.
func (c client) edit(draft string, pairs ...string) reply {
	c.Helper()
	values := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		values.Add(pairs[i], pairs[i+1])
	}
	c.expect(c.post(draft+"/edit", values.Encode()), http.StatusOK)
	return c.get(draft + "?_results")
}

// finish starts a job, and returns the draft's page once that has ended.
func (c client) finish(draft, action string) reply {
	c.Helper()
	c.expect(c.post(draft+"/"+action, ""), http.StatusOK)
	for c.get(draft+"/job").body != "" {
		time.Sleep(5 * time.Millisecond)
	}
	return c.get(draft + "?_results")
}

func (c client) write(name, text string) {
	c.Helper()
	path := filepath.Join(c.Dir(), name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		c.Fatal(err)
	}
}

func (c client) read(name string) string {
	c.Helper()
	text, err := os.ReadFile(filepath.Join(c.Dir(), name))
	if err != nil {
		c.Fatal(err)
	}
	return string(text)
}

const (
	onePost = "design/pole-footing?load=500&load_height=6&diameter=2&soil_class=4"
	posts   = "version: 1\nmodel: pole-footing\nset: {load_height: 6, diameter: 2, soil_class: 4}\n"
)
