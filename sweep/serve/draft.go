package serve

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/yamledit"
	"github.com/designtab/designtab/sweep/spec"
)

// A draft is a spec that is being edited. The server keeps it, so a reload loses nothing.
type draft struct {
	id    string
	model *engine.Model

	sync.Mutex
	dir, name, ending string // of the spec's file

	// The text is the base with the last edit of each field. So a value that is cleared and typed again keeps its place
	// and its comment.
	base  []byte
	edits []edit

	lists, images map[string][]byte // those that are not yet in the folder, by their names in the text

	savedAs string // the file that has the base; "" if none has
	job     *job   // the last one
}

// newDraft returns a draft that starts from a spec, which is not taken to be in the folder.
func (s *Server) newDraft(src spec.Source) (*draft, error) {
	var model *engine.Model
	doc, err := yamledit.Parse(src.Text)
	if err == nil {
		model, err = s.opt.Models.Find(doc.Text("model"))
	}
	if err != nil {
		_, placed := spec.Parse(src, s.opt.Models)
		return nil, cmp.Or(placed, err)
	}
	ending := path.Ext(src.Path)
	return &draft{
		id: strings.ToLower(rand.Text()[:8]), model: model, base: src.Text,
		dir: path.Dir(src.Path), name: strings.TrimSuffix(path.Base(src.Path), ending), ending: ending,
	}, nil
}

func (d *draft) path() string { return path.Join(d.dir, d.name+d.ending) }

// page returns the address of the draft's page, or of one under it.
func (d *draft) page(under string) string { return "drafts/" + d.id + under }

// record keeps an edit in the place of any earlier one of its field.
func (d *draft) record(e edit) {
	d.edits = slices.DeleteFunc(slices.Clone(d.edits), func(old edit) bool { return old.String() == e.String() })
	d.edits = append(d.edits, e)
}

const repeatComment = "# To repeat this work: "

var repeatLine = regexp.MustCompile(`(?m)^` + repeatComment + `[^\r\n]*`)

// text returns the spec as it would be saved. One that the pages have started says which command repeats it.
func (d *draft) text() ([]byte, error) {
	text, err := applyEdits(d.base, d.model, d.edits)
	line := []byte(repeatComment + spell.Command("run", d.path()))
	switch {
	case err != nil || checkFileName(d.name) != nil || d.savedAs == d.path():
		return text, err
	case repeatLine.Match(text):
		return repeatLine.ReplaceAllLiteral(text, line), nil
	case d.savedAs == "":
		return slices.Concat(line, []byte("\n"), text), nil
	}
	return text, nil
}

// A draftState is a draft at one moment. It needs no lock.
type draftState struct {
	source    spec.Source
	doc, base *yamledit.Document
	edits     []edit
	name      string
	saved     bool // the folder has just this spec
	unsaved   bool // there is work that only the server has
	job       *job
}

func (d *draft) state(folder workFolder) (state draftState, err error) {
	d.Lock()
	defer d.Unlock()
	text, err := d.text()
	if err != nil {
		return state, err
	}
	state = draftState{
		source: spec.Source{Path: d.path(), Text: text, Lists: d.lists, Images: d.images, FS: folder.FS()},
		edits:  d.edits, name: d.name, job: d.job,
	}
	state.saved = d.savedAs == d.path() && bytes.Equal(text, d.base) && len(d.lists)+len(d.images) == 0
	state.unsaved = !state.saved && (len(d.edits) > 0 || d.savedAs != "")
	state.base, err = yamledit.Parse(d.base)
	if err != nil {
		return state, err
	}
	state.doc, err = yamledit.Parse(text)
	return state, err
}

// save writes the spec, and the files that it was given, into the folder.
func (d *draft) save(folder workFolder) error {
	d.Lock()
	defer d.Unlock()
	text, err := d.text()
	if err := cmp.Or(checkFileName(d.name), err); err != nil {
		return err
	}
	for _, files := range []map[string][]byte{d.lists, d.images} {
		for name, content := range files {
			if err := folder.create(path.Join(d.dir, name), content); err != nil {
				return err
			}
		}
	}
	if d.savedAs == d.path() {
		err = folder.replace(d.path(), d.base, text)
	} else {
		err = folder.create(d.path(), text)
	}
	if err == nil {
		d.savedAs, d.base, d.edits, d.lists, d.images = d.path(), text, nil, nil, nil
	}
	return err
}

// uploaded returns the size of the files that only the draft holds.
func (d *draft) uploaded() (size int) {
	d.Lock()
	defer d.Unlock()
	for _, content := range slices.Concat(slices.Collect(maps.Values(d.lists)), slices.Collect(maps.Values(d.images))) {
		size += len(content)
	}
	return size
}

// Limits on what the server holds, far above real use.
const (
	maxDrafts   = 200
	maxUploaded = 512 << 20
)

// A draftStore holds the open drafts, the oldest first.
type draftStore struct {
	sync.Mutex
	open []*draft
}

func (store *draftStore) all() []*draft {
	store.Lock()
	defer store.Unlock()
	return slices.Clone(store.open)
}

// add keeps a draft. To make room it drops the oldest that has no work to lose.
func (store *draftStore) add(d *draft, folder workFolder) error {
	store.Lock()
	defer store.Unlock()
	if len(store.open) == maxDrafts {
		idle := slices.IndexFunc(store.open, func(old *draft) bool {
			state, err := old.state(folder)
			return err == nil && !state.unsaved && !state.job.running()
		})
		if idle < 0 {
			return fmt.Errorf("%d specs are open with unsaved work, which is the limit; save or discard some", maxDrafts)
		}
		store.open = slices.Delete(store.open, idle, idle+1)
	}
	store.open = append(store.open, d)
	return nil
}

func (store *draftStore) remove(d *draft) {
	store.Lock()
	defer store.Unlock()
	store.open = slices.DeleteFunc(store.open, func(other *draft) bool { return other == d })
}
