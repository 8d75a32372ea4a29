package serve

import (
	"bytes"
	"embed"
	"errors"
	"html/template"
	"io"
	"io/fs"
	"mime"
	"net/http"
	"path"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
)

var (
	//go:embed pages
	pageFiles embed.FS
	//go:embed static
	staticFiles embed.FS
)

func (s *Server) parsePages() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"link":    s.link,
		"folder":  s.Dir,
		"version": func() string { return s.opt.Version },
		"review":  func() string { return report.Review },
		"status":  func(s engine.Status) string { return strings.ReplaceAll(s.String(), "-", " ") },
		"capital": words.Capitalized,
	}).ParseFS(pageFiles, "pages/*.html"))
}

// A pageHandler answers a request, or returns an error for the user to read.
type pageHandler func(http.ResponseWriter, *http.Request) error

// reporting shows a handler's error: as a page if the browser went there, and as plain text for the script.
func (s *Server) reporting(handle pageHandler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		err := handle(w, r)
		if err == nil {
			return
		}
		status := http.StatusBadRequest
		if errors.Is(err, fs.ErrNotExist) {
			status = http.StatusNotFound
		}
		if !strings.Contains(r.Header.Get("Accept"), "text/html") {
			http.Error(w, err.Error(), status)
			return
		}
		w.Header().Set("Content-Type", htmlType)
		w.WriteHeader(status)
		_ = s.pages.ExecuteTemplate(w, "refusal", strings.Split(err.Error(), "\n")) // nothing more can be said
	})
}

const htmlType = "text/html; charset=utf-8"

// render sends a page, or nothing if it cannot be made whole.
func render[T any](s *Server, w http.ResponseWriter, name string, data T) error {
	var page bytes.Buffer
	if err := s.pages.ExecuteTemplate(&page, name, data); err != nil {
		return err
	}
	w.Header().Set("Content-Type", htmlType)
	_, _ = page.WriteTo(w) // the browser may have moved on
	return nil
}

// say answers an action with a message.
func say(w http.ResponseWriter, message string) error {
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	_, _ = io.WriteString(w, message) // the browser may have moved on
	return nil
}

// sendFile sends what write writes as a download, or nothing if that fails.
func sendFile(w http.ResponseWriter, r *http.Request, name string, write func(io.Writer) error) error {
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return err
	}
	describeFile(w, r, name)
	_, _ = content.WriteTo(w) // the browser may have moved on
	return nil
}

// describeFile sets the headers of a download. One of HTML is shown instead, if the address has the word view.
func describeFile(w http.ResponseWriter, r *http.Request, name string) {
	header := w.Header()
	header.Set("Content-Security-Policy", documentPolicy)
	if path.Ext(name) == ".html" && r.URL.Query().Has(viewParameter) {
		header.Set("Content-Type", htmlType)
		return
	}
	header.Set("Content-Type", "application/octet-stream")
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
}

const viewParameter = "_view"

// A download is a link to a file.
type download struct{ Label, Name, Link string }

// messages returns the lines of an error, which may join several.
func messages(err error) []string {
	if err == nil {
		return nil
	}
	return strings.Split(err.Error(), "\n")
}
