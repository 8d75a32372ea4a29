package serve

import (
	"net/http"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/internal/yamledit"
	"github.com/designtab/designtab/sweep/spec"
)

// A homePage lists what a job can start from.
type homePage struct {
	Models         engine.Models
	Unsaved        []listedSpec // by their drafts' ids
	Saved, Bundled []listedSpec
}

type listedSpec struct{ Name, Title, Model string }

func (s *Server) showHome(w http.ResponseWriter, _ *http.Request) error {
	page := homePage{Models: s.opt.Models}
	for _, d := range s.drafts.all() {
		if state, err := d.state(s.folder); err == nil && state.unsaved {
			page.Unsaved = append(page.Unsaved, listedSpec{Name: d.id, Title: state.source.Path, Model: d.model.Name})
		}
	}
	for _, path := range s.folder.specs() {
		if src, err := spec.ReadFS(s.folder.FS(), path); err == nil {
			page.Saved = s.appendSpec(page.Saved, path, src)
		}
	}
	for _, name := range specs.Names() {
		if src, err := specs.Source(name); err == nil {
			page.Bundled = s.appendSpec(page.Bundled, name, src)
		}
	}
	return render(s, w, "home", page)
}

// appendSpec lists a spec if it is for one of the program's models. One that is not YAML is listed so that opening it
// can say why.
func (s *Server) appendSpec(list []listedSpec, name string, src spec.Source) []listedSpec {
	doc, err := yamledit.Parse(src.Text)
	if err != nil {
		return append(list, listedSpec{Name: name, Title: "This file has a mistake"})
	}
	model, err := s.opt.Models.Find(doc.Text("model"))
	if err != nil {
		return list
	}
	return append(list, listedSpec{Name: name, Title: doc.Text("title"), Model: model.Name})
}
