package serve

import (
	"bytes"
	"maps"
	"net/http"
	"net/url"
	"path"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/spec"
)

// A jobView is what a page shows of a draft's job.
type jobView struct {
	Address     string // of the draft; "" if it cannot be run
	Running     bool
	Stage       string
	Done, Total int
	Problems    []string
	Warnings    []string

	Outdated        bool // the spec or its list has changed since
	Tally, Dir      string
	Files           []download
	HasGolden       bool
	Approved        bool
	Verdict         string
	Unsafe, Differs bool
	Command         string // that repeats the comparison
}

// jobView describes a job. It gives no results of one that ran another spec than the present one.
func (s *Server) jobView(d *draft, j *job, present *spec.Spec) jobView {
	state := j.snapshot()
	view := jobView{Address: d.page(""), Running: state.running, Stage: state.stage, Done: state.done, Total: state.total}
	if state.spec == nil || state.running {
		return view
	}
	view.Outdated = present == nil || !sameSource(present.Source, state.spec.Source)
	if view.Outdated {
		return view
	}
	name := state.spec.Name
	view.Problems, view.Warnings = messages(state.err), state.summary.Warnings
	if state.summary.Files != nil {
		view.Tally, view.Dir = state.summary.Tally.String(), path.Join(outDir, name)
	}
	for _, file := range state.summary.Files {
		label := map[string]string{name + ".xlsx": "Workbook", name + ".html": "Catalog", manifest.CasesFile: "CSV"}[file]
		if label != "" {
			view.Files = append(view.Files, download{Label: label, Name: file, Link: d.page("/out/" + url.PathEscape(file))})
		}
	}
	view.HasGolden, view.Approved = s.folder.exists(path.Join(goldenDir, name)), state.approved
	view.Verdict, view.Unsafe, view.Differs = state.verdict, state.unsafe, state.differs
	view.Command = spell.Command("diff", path.Join(goldenDir, name), path.Join(outDir, name))
	return view
}

func sameSource(a, b spec.Source) bool {
	return a.Path == b.Path && bytes.Equal(a.Text, b.Text) &&
		maps.EqualFunc(a.Lists, b.Lists, bytes.Equal) && maps.EqualFunc(a.Images, b.Images, bytes.Equal)
}

// showJob sends the progress of a running job, which is cheaper than its whole page. It sends nothing once that ends.
func (s *Server) showJob(w http.ResponseWriter, _ *http.Request, d *draft) error {
	d.Lock()
	view := s.jobView(d, d.job, nil)
	d.Unlock()
	if !view.Running {
		return say(w, "")
	}
	return render(s, w, "job", view)
}
