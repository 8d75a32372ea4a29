package serve

// What the pages of a schedule and of tables do to a draft.

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/internal/yamledit"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/starter"
)

// A draftHandler answers a request about the draft that its address names.
type draftHandler func(http.ResponseWriter, *http.Request, *draft) error

func (s *Server) withDraft(handle draftHandler) pageHandler {
	return func(w http.ResponseWriter, r *http.Request) error {
		for _, d := range s.drafts.all() {
			if d.id == r.PathValue("id") {
				return handle(w, r, d)
			}
		}
		return fmt.Errorf("this work was closed, so its %w; open it again from the first page", fs.ErrNotExist)
	}
}

// startDraft opens a spec of the folder, a copy of a bundled one, or a new schedule for a model.
func (s *Server) startDraft(w http.ResponseWriter, r *http.Request) (err error) {
	var d *draft
	switch {
	case r.FormValue("file") != "":
		d, err = s.draftOfFile(r.FormValue("file"))
	case r.FormValue("bundled") != "":
		d, err = s.draftOfBundled(r.FormValue("bundled"))
	default:
		d, err = s.newSchedule(r.FormValue("model"))
	}
	if err != nil {
		return err
	}
	return s.openDraft(w, r, d)
}

func (s *Server) openDraft(w http.ResponseWriter, r *http.Request, d *draft) error {
	if err := s.drafts.add(d, s.folder); err != nil {
		return err
	}
	http.Redirect(w, r, s.link(d.page("")), http.StatusSeeOther)
	return nil
}

func (s *Server) draftOfFile(name string) (*draft, error) {
	src, err := spec.ReadFS(s.folder.FS(), name)
	if err != nil {
		return nil, err
	}
	d, err := s.newDraft(src)
	if err == nil {
		d.savedAs = d.path()
	}
	return d, err
}

func (s *Server) draftOfBundled(name string) (*draft, error) {
	src, err := specs.Source(name)
	if err != nil {
		return nil, err
	}
	src.Path = s.folder.freeName(".", src.Path, nil)
	d, err := s.newDraft(src)
	if err != nil {
		return nil, err
	}
	for list, content := range src.Lists {
		if err := d.attachList(s.folder, list, content); err != nil {
			return nil, err
		}
	}
	d.base, err = applyEdits(d.base, d.model, d.edits) // the copy starts with no work of the user's
	d.edits = nil
	return d, err
}

func (s *Server) newSchedule(model string) (*draft, error) {
	m, err := s.opt.Models.Find(model)
	if err != nil {
		return nil, err
	}
	name := s.folder.freeName(".", m.Name+"-schedule.yaml", nil)
	return s.newDraft(spec.Source{Path: name, Text: starter.Spec(m, "", units.US)})
}

// nameParameter is the field that names the spec's file.
const nameParameter = "_name"

// editDraft takes the new values of some fields.
func (s *Server) editDraft(w http.ResponseWriter, r *http.Request, d *draft) error {
	const mostBytes = 1 << 20
	r.Body = http.MaxBytesReader(w, r.Body, mostBytes)
	if err := r.ParseForm(); err != nil {
		return err
	}
	d.Lock()
	defer d.Unlock()
	before := d.edits
	for _, name := range slices.Sorted(maps.Keys(r.PostForm)) {
		if name == nameParameter {
			d.name = strings.TrimSpace(r.PostForm.Get(name))
		} else if t, ok := parseTarget(name); ok {
			values := slices.DeleteFunc(r.PostForm[name], func(v string) bool { return strings.TrimSpace(v) == "" })
			d.record(edit{target: t, values: values, typedIn: systemNamed(r.PostForm.Get(typedParameter))})
		}
	}
	if _, err := d.text(); err != nil {
		d.edits = before
		return fmt.Errorf("this change cannot be made to the spec's text, so edit that file itself: %w", err)
	}
	return say(w, "")
}

// upload returns the name and the content of the file in a request.
func (s *Server) upload(w http.ResponseWriter, r *http.Request, limit int64, endings ...string) (string, []byte, error) {
	name := r.URL.Query().Get("name")
	if err := checkFileName(name); err != nil {
		return "", nil, err
	}
	if !slices.Contains(endings, strings.ToLower(path.Ext(name))) {
		return "", nil, fmt.Errorf("%s is not a kind of file that is read here; save it as one of %s",
			name, strings.Join(endings, ", "))
	}
	held := 0
	for _, d := range s.drafts.all() {
		held += d.uploaded()
	}
	if held > maxUploaded {
		return "", nil, errors.New("too many files are waiting to be saved; save or discard some work first")
	}
	content, err := io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		err = fmt.Errorf("%s is larger than the limit of %d MB", name, limit>>20)
	}
	return name, content, err
}

func (s *Server) receiveList(w http.ResponseWriter, r *http.Request, d *draft) error {
	name, content, err := s.upload(w, r, spec.MaxListBytes, ".xlsx", ".xlsm", ".csv", ".tsv", ".txt")
	if err != nil {
		return err
	}
	if err := d.attachList(s.folder, name, content); err != nil {
		return err
	}
	return say(w, "")
}

// attachList makes a file the draft's list of sites.
func (d *draft) attachList(folder workFolder, name string, content []byte) error {
	d.Lock()
	defer d.Unlock()
	base, err := yamledit.Parse(d.base)
	if err != nil {
		return err
	}
	axis := listAxis(base)
	if axis == "" {
		return errors.New("this spec reads no list; start a schedule instead")
	}
	name = folder.freeName(d.dir, name, content)
	d.lists = map[string][]byte{name: content}
	d.record(edit{target: target{textEdit, []string{"grid", axis, "file"}}, values: []string{name}})
	d.record(edit{target: target{textEdit, []string{"grid", axis, "sheet"}}})
	return nil
}

// listAxis returns the name of a spec's first axis that is a list, or "".
func listAxis(doc *yamledit.Document) string {
	for _, axis := range doc.Keys("grid") {
		if doc.Key("grid", axis, "file") != nil {
			return axis
		}
	}
	return ""
}

// receiveLogo takes the logo of the title block, or with no name removes it.
func (s *Server) receiveLogo(w http.ResponseWriter, r *http.Request, d *draft) error {
	var images map[string][]byte
	logo := edit{target: target{textEdit, []string{"logo"}}}
	if r.URL.Query().Has("name") {
		name, content, err := s.upload(w, r, spec.MaxLogoBytes, ".png", ".jpg", ".jpeg", ".svg")
		if err != nil {
			return err
		}
		name = s.folder.freeName(d.dir, name, content)
		images, logo.values = map[string][]byte{name: content}, []string{name}
	}
	d.Lock()
	defer d.Unlock()
	d.images = images
	d.record(logo)
	return say(w, "")
}

func (s *Server) saveDraft(w http.ResponseWriter, _ *http.Request, d *draft) error {
	if err := d.save(s.folder); err != nil {
		return err
	}
	state, err := d.state(s.folder)
	if err != nil {
		return err
	}
	return say(w, "Saved as "+state.source.Path+". To repeat it: "+spell.Command("run", state.source.Path))
}

func (s *Server) closeDraft(w http.ResponseWriter, r *http.Request, d *draft) error {
	d.Lock()
	d.job.stop()
	d.Unlock()
	s.drafts.remove(d)
	http.Redirect(w, r, s.link(""), http.StatusSeeOther)
	return nil
}
