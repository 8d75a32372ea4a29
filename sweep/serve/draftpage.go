package serve

import (
	"context"
	"encoding/base64"
	"errors"
	"html/template"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/spec"
)

// A draftPage is the form of a schedule or of tables, with its results.
type draftPage struct {
	Model   *engine.Model
	Address string
	Units   unitSwitch
	Name    *field
	Saved   bool
	Command string // that repeats the work, once it is saved
	Text    string // of the spec

	Sections   []section
	TitleBlock section
	Logo       string       // its file's name
	LogoImage  template.URL // as an image, an SVG runs no script
	List       *listView    // nil for tables

	Faulty   []*field
	Problems []string // that belong to no field
	Warnings []string
	Pending  bool // the results are left for the script to ask for, so that the form need not wait
	Results  *results
	Job      jobView
}

// resultsParameter asks for a draft's page with its results.
const resultsParameter = "_results"

func (s *Server) showDraft(w http.ResponseWriter, r *http.Request, d *draft) error {
	state, err := d.state(s.folder)
	if err != nil {
		return err
	}
	f := newForm(state, d.model)
	page := &draftPage{
		Model: d.model, Address: d.page(""), Units: unitSwitch{target{textEdit, []string{"units"}}.String(), f.system},
		Saved: state.saved, Text: string(state.source.Text),
		Command: spell.Command("run", state.source.Path), Logo: state.doc.Text("logo"),
		Name: &field{Name: nameParameter, Label: "File name", Value: state.name, Unit: d.ending,
			Help: "The spec is saved under this name, beside its list."},
	}
	if err := checkFileName(state.name); err != nil {
		page.Name.Problem, page.Faulty = err.Error(), []*field{page.Name}
	}
	var parsed *spec.Spec
	var survey spec.ListSurvey
	var refusal error
	if axis := listAxis(state.doc); axis == "" || state.doc.Text("grid", axis, "file") != "" {
		parsed, refusal = spec.ParseContext(r.Context(), state.source, s.opt.Models, spec.Options{
			Survey: func(of string, found spec.ListSurvey) {
				if of == axis {
					survey = found
				}
			},
		})
	}
	if f.schedule {
		page.List = f.list(survey)
	}
	page.Sections, page.TitleBlock = f.sections(), f.titleBlock()
	page.placeMistakes(f, refusal)
	if parsed != nil && page.Faulty == nil {
		page.addSpec(parsed)
		page.Job = s.jobView(d, state.job, parsed)
		page.Pending = !r.URL.Query().Has(resultsParameter)
		if !page.Pending {
			page.Results, err = await(s, r, func(ctx context.Context) (*results, error) { return s.results(ctx, d, f, parsed) })
			page.Problems = messages(err)
		}
	} else if state.job.running() {
		page.Job = s.jobView(d, state.job, nil)
	}
	return render(s, w, "draft", page)
}

func (page *draftPage) addSpec(s *spec.Spec) {
	for _, warning := range slices.Concat(s.Warnings, s.Cautions) {
		if page.List == nil || !strings.Contains(warning, "but may be the input") { // the column's menu asks that
			page.Warnings = append(page.Warnings, forPage(warning, s.Source.Path))
		}
	}
	if s.Logo != nil {
		page.LogoImage = template.URL("data:" + s.Logo.MediaType + ";base64," + base64.StdEncoding.EncodeToString(s.Logo.Data))
	}
}

var (
	linePlace    = regexp.MustCompile(`:\d+:\d+: `)
	columnAdvice = regexp.MustCompile(`(; [^;]*| \([^(]*|\? .*)beside file.*`)
)

// forPage returns a spec's message without what only the editor of its text can use: the line, and the keys to add.
func forPage(message, specPath string) string {
	message = columnAdvice.ReplaceAllLiteralString(message, ". Use the menus under “How the columns were read”.")
	at := linePlace.FindStringIndex(message)
	switch {
	case at == nil:
		return message
	case message[:at[0]] == specPath:
		return message[at[1]:]
	}
	return message[:at[0]] + ", " + message[at[1]:]
}

// placeMistakes puts each mistake of a spec beside the field that shows it, or else among the page's problems.
func (page *draftPage) placeMistakes(f *form, refusal error) {
	var fields []*field
	for _, s := range append(page.Sections, page.TitleBlock) {
		fields = append(fields, s.Fields...)
	}
	errs := []error{refusal}
	if joined, ok := refusal.(interface{ Unwrap() []error }); ok {
		errs = joined.Unwrap()
	}
	for _, err := range slices.DeleteFunc(errs, func(err error) bool { return err == nil }) {
		text := forPage(err.Error(), f.source.Path)
		mistake, _ := errors.AsType[spec.Mistake](err)
		input, _, isMissing := strings.Cut(text, " is missing and has no default")
		at := slices.IndexFunc(fields, func(other *field) bool {
			return f.shows(other, mistake) || (isMissing && other.Name == target{inputEdit, []string{input}}.String())
		})
		switch {
		case at < 0:
			page.Problems = append(page.Problems, text)
		case fields[at].Problem != "":
		case isMissing && f.standsForMissing(input, page.Faulty):
		case isMissing:
			fields[at].Problem, fields[at].Missing = "Required.", true
			page.Faulty = append(page.Faulty, fields[at])
		default:
			last := fields[at].paths[0][len(fields[at].paths[0])-1]
			fields[at].Problem = words.Capitalized(strings.TrimPrefix(text, last+": "))
			page.Faulty = append(page.Faulty, fields[at])
		}
	}
}

// standsForMissing reports whether a missing input is needed only for want of one that is reported already.
func (f *form) standsForMissing(input string, reported []*field) bool {
	i, err := f.inputs.Find(input)
	return err == nil && slices.ContainsFunc(f.inputs[i].Unless, func(other string) bool {
		name := target{inputEdit, []string{other}}.String()
		return slices.ContainsFunc(reported, func(r *field) bool { return r.Name == name })
	})
}

// shows reports whether a mistake is in an entry that a field shows.
func (f *form) shows(shown *field, m spec.Mistake) bool {
	var isAt func(n *yaml.Node) bool
	isAt = func(n *yaml.Node) bool {
		return n != nil && ((n.Line == m.Line && n.Column == m.Column) || slices.ContainsFunc(n.Content, isAt))
	}
	return slices.ContainsFunc(shown.paths, func(path []string) bool { return isAt(f.doc.Key(path...)) || isAt(f.doc.Get(path...)) })
}
