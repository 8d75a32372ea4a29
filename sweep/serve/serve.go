// Package serve shows a program's models as local pages in a browser: one design, a schedule of sites, and tables.
//
// The pages hold no engineering and no layout of documents. Each form is made from a model's declarations, and each edit
// becomes a change to the text of a spec, which is then read, solved and written by the code that the commands call.
// The server renders every page whole. Its script only sends the edits, and patches the page to match the reply.
package serve

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"html/template"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/export"
)

// Options say what a server shows, and where.
type Options struct {
	Dir      string        // the only folder in which it reads and writes
	Port     int           // by default, any that is free
	Patience time.Duration // how long a page waits for an answer; by default a minute
	Models   engine.Models
	Version  string // the program's
}

// A Server is the pages of one folder, on the loopback address.
type Server struct {
	opt      Options
	folder   workFolder
	listener net.Listener
	key      string // starts the path of every address
	pages    *template.Template
	formats  []export.SheetFormat // of the sheets that it offers
	drafts   draftStore

	ctx  context.Context // ends when the server stops
	jobs sync.WaitGroup
}

// Listen opens the folder and the port. Call Serve next.
func Listen(opt Options) (*Server, error) {
	dir, err := filepath.Abs(opt.Dir)
	if err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, fmt.Errorf("the pages need a folder to work in: %w", err)
	}
	listener, err := net.Listen("tcp4", "127.0.0.1:"+strconv.Itoa(opt.Port))
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%w; give another --port, or none", err), root.Close())
	}
	opt.Patience = cmp.Or(opt.Patience, time.Minute)
	s := &Server{opt: opt, folder: workFolder{root}, listener: listener, key: rand.Text()}
	s.pages, s.formats = s.parsePages(), offeredFormats()
	return s, nil
}

// Address returns the address of the first page. It holds the key without which no request is answered.
func (s *Server) Address() string { return "http://" + s.listener.Addr().String() + s.link("") }

// Dir returns the absolute path of the server's folder.
func (s *Server) Dir() string { return s.folder.Name() }

// link returns the path of a page, from the root of the server.
func (s *Server) link(page string) string { return "/" + s.key + "/" + page }

// Serve answers requests until the context ends. It then cancels any run, and waits for that to tidy up.
func (s *Server) Serve(ctx context.Context) error {
	ctx, stop := context.WithCancel(ctx)
	s.ctx = ctx
	server := &http.Server{
		Handler:           s.guard(s.routes()),
		BaseContext:       func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second,
	}
	context.AfterFunc(ctx, func() { _ = server.Close() }) // Serve reports what matters
	err := server.Serve(s.listener)
	stop()
	s.jobs.Wait()
	if errors.Is(err, http.ErrServerClosed) {
		err = nil
	}
	return cmp.Or(err, s.folder.Close())
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /static/{file}", http.FileServerFS(staticFiles))
	for pattern, handler := range map[string]pageHandler{
		"GET /{$}": s.showHome,

		"GET /design/{model}":                s.showDesign,
		"GET /design/{model}/sheet/{format}": s.sendSheet,
		"POST /design/{model}/save":          s.saveDesign,
		"POST /design/{model}/tables":        s.startTables,
		"GET /design/{model}/blank":          s.sendBlankWorkbook,

		"POST /drafts":                      s.startDraft,
		"GET /drafts/{id}":                  s.withDraft(s.showDraft),
		"POST /drafts/{id}/edit":            s.withDraft(s.editDraft),
		"POST /drafts/{id}/list":            s.withDraft(s.receiveList),
		"POST /drafts/{id}/logo":            s.withDraft(s.receiveLogo),
		"POST /drafts/{id}/save":            s.withDraft(s.saveDraft),
		"POST /drafts/{id}/close":           s.withDraft(s.closeDraft),
		"GET /drafts/{id}/case":             s.withDraft(s.openCase),
		"GET /drafts/{id}/file/{format}":    s.withDraft(s.sendRunFormat),
		"GET /drafts/{id}/package/{format}": s.withDraft(s.sendPackage),

		"POST /drafts/{id}/run":       s.withDraft(s.startRun),
		"POST /drafts/{id}/approve":   s.withDraft(s.approveRun),
		"POST /drafts/{id}/cancel":    s.withDraft(s.cancelJob),
		"GET /drafts/{id}/job":        s.withDraft(s.showJob),
		"GET /drafts/{id}/out/{file}": s.withDraft(s.sendOutput),
		"GET /drafts/{id}/changes":    s.withDraft(s.sendChanges),
	} {
		mux.Handle(pattern, s.reporting(handler))
	}
	return mux
}

// await does some work for a request, but waits only while the request lasts and the server's patience does.
// The work's context then ends, which stops it after the case that it is solving.
func await[T any](s *Server, r *http.Request, work func(context.Context) (T, error)) (T, error) {
	tooSlow := fmt.Errorf("this took over %.0f seconds, and was stopped; use larger steps or fewer cases", s.opt.Patience.Seconds())
	ctx, stop := context.WithTimeoutCause(r.Context(), s.opt.Patience, tooSlow)
	defer stop()
	type outcome struct {
		value T
		err   error
	}
	done := make(chan outcome, 1)
	go func() {
		var o outcome
		defer func() {
			if fault := recover(); fault != nil { // a model may be the user's own, and others' work is still unsaved
				o.err = fmt.Errorf("the model failed on this case: %v", fault)
			}
			done <- o
		}()
		o.value, o.err = work(ctx)
	}()
	select {
	case o := <-done:
		return o.value, o.err
	case <-ctx.Done():
		return *new(T), context.Cause(ctx)
	}
}
