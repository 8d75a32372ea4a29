package serve

import (
	"context"
	"io"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/internal/inputgroups"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/starter"
)

// The parameters of an address that are not inputs.
const (
	unitsParameter = "units"  // of the results and the fields
	typedParameter = "_typed" // the units of the bare numbers, if they are not US units
)

// A designCase is the one case that an address holds.
type designCase struct {
	model   *engine.Model
	inputs  engine.Inputs
	texts   []string // by input, as a spec would have them; "" for one that is left out
	system  units.System
	unknown []string // why each other parameter is no input
}

func (s *Server) caseOf(r *http.Request) (designCase, error) {
	model, err := s.opt.Models.Find(r.PathValue("model"))
	if err != nil {
		return designCase{}, err
	}
	query := r.URL.Query()
	c := designCase{model: model, inputs: model.Inputs(), system: systemNamed(query.Get(unitsParameter))}
	c.texts = make([]string, len(c.inputs))
	for _, name := range slices.Sorted(maps.Keys(query)) {
		if name == unitsParameter || strings.HasPrefix(name, "_") {
			continue
		}
		i, err := c.inputs.Find(name)
		if err != nil {
			c.unknown = append(c.unknown, "In the address, "+err.Error())
			continue
		}
		c.texts[i] = specValue(c.inputs[i], strings.Join(query[name], ", "), systemNamed(query.Get(typedParameter)))
	}
	return c, nil
}

// page returns the address of the case's page, or of one under it.
func (c designCase) page(under string) string {
	var parameters []string
	for i, text := range c.texts {
		if text != "" {
			parameters = append(parameters, url.QueryEscape(c.inputs[i].Name)+"="+url.QueryEscape(text))
		}
	}
	return "design/" + url.PathEscape(c.model.Name) + under + "?" +
		strings.Join(append(parameters, unitsParameter+"="+c.system.String()), "&")
}

func (c designCase) given(name string) bool {
	i := slices.IndexFunc(c.inputs, func(in engine.Input) bool { return in.Name == name })
	return i >= 0 && c.texts[i] != ""
}

// spec returns the case as explain reads it from a command line.
func (c designCase) spec(ctx context.Context) (*spec.Spec, error) {
	src := spec.OfModel(c.model.Name)
	for i, text := range c.texts {
		if text != "" {
			src.Set = append(src.Set, c.inputs[i].Name+"="+text)
		}
	}
	s, err := spec.ParseContext(ctx, src, engine.Models{c.model}, spec.Options{GridOnly: true})
	if err == nil {
		s.Units = c.system
	}
	return s, err
}

// A designPage is the form of one case, and its answer.
type designPage struct {
	Model    *engine.Model
	Units    unitSwitch
	Address  string
	Sections []section
	Missing  []*field // the required ones that are still blank
	Faulty   []*field
	Problems []string // that belong to no field
	Answer   *answer
}

func (s *Server) showDesign(w http.ResponseWriter, r *http.Request) error {
	c, err := s.caseOf(r)
	if err != nil {
		return err
	}
	page := designPage{Model: c.model, Units: unitSwitch{unitsParameter, c.system}, Address: c.page(""), Problems: c.unknown}
	fields := page.addFields(c)
	if page.Missing == nil && page.Faulty == nil && page.Problems == nil {
		page.Answer, err = await(s, r, func(ctx context.Context) (*answer, error) { return s.answer(ctx, c) })
		page.Problems = messages(err)
	}
	if page.Answer != nil {
		for i, value := range page.Answer.taken {
			if value != "" {
				fields[i].Placeholder, fields[i].Taken = value, true
			}
		}
	}
	return render(s, w, "design", page)
}

// addFields makes the form, and returns its fields by input.
func (page *designPage) addFields(c designCase) []*field {
	fields := make([]*field, len(c.inputs))
	names := c.inputs.Names()
	basis := engine.Corrected
	if i := slices.Index(names, engine.BasisName); i >= 0 {
		basis = basisOf(c.texts[i])
	}
	for group, inputs := range inputgroups.Of(c.model) {
		s := section{ID: "group-" + strconv.Itoa(group), Title: inputgroups.Group(group).String()}
		for _, in := range inputs {
			i := slices.Index(names, in.Name)
			f := inputField(in, c.texts[i], basis, c.system)
			f.Problem, f.Missing = c.problem(i, inputgroups.Group(group) == inputgroups.Required)
			if f.Missing {
				page.Missing = append(page.Missing, f)
			} else if f.Problem != "" {
				page.Faulty = append(page.Faulty, f)
			}
			fields[i], s.Fields = f, append(s.Fields, f)
		}
		s.Open = group <= int(inputgroups.Site) || s.Filled() > 0
		page.Sections = append(page.Sections, s)
	}
	return fields
}

// problem returns what is wrong with an input's value, and whether that is only that it has none.
// Of required inputs that stand for each other, only the one that is asked for first is missed.
func (c designCase) problem(i int, askedFirst bool) (problem string, missing bool) {
	in := c.inputs[i]
	if _, err := in.Parse(c.texts[i]); c.texts[i] != "" && err != nil {
		return words.Capitalized(err.Error()), false
	}
	switch {
	case c.inputs.Unmet(i, c.given) == nil:
		return "", false
	case c.texts[i] != "":
		given := slices.DeleteFunc(slices.Clone(in.Conflicts), func(name string) bool { return !c.given(name) })
		return "This cannot be given together with " + labelsOf(c.inputs, given) + ". Clear one of them.", false
	case !askedFirst && slices.ContainsFunc(in.Unless, c.isMissing):
		return "", false
	case in.Unless != nil:
		return "Required, unless you give " + labelsOf(c.inputs, in.Unless) + ".", true
	}
	return "Required.", true
}

func (c designCase) isMissing(name string) bool {
	i, err := c.inputs.Find(name)
	return err == nil && c.texts[i] == "" && c.inputs.Unmet(i, c.given) != nil
}

func (s *Server) sendSheet(w http.ResponseWriter, r *http.Request) error {
	c, err := s.caseOf(r)
	if err != nil {
		return err
	}
	format, err := export.FindSheetFormat(r.PathValue("format"))
	if err != nil {
		return err
	}
	only, err := c.spec(r.Context())
	if err != nil {
		return err
	}
	return sendFile(w, r, c.model.Name+format.Endings[0], func(to io.Writer) error {
		return export.Sheet(r.Context(), to, only, export.SheetOptions{Format: format.Name, Version: s.opt.Version})
	})
}

func (s *Server) sendBlankWorkbook(w http.ResponseWriter, r *http.Request) error {
	c, err := s.caseOf(r)
	if err != nil {
		return err
	}
	return sendFile(w, r, c.model.Name+"-sites.xlsx", func(to io.Writer) error { return starter.Workbook(to, c.model, c.system) })
}

// draftOf returns a draft whose spec sets the inputs of the case in a request's address.
func (s *Server) draftOf(r *http.Request) (*draft, error) {
	c, err := s.caseOf(r)
	if err != nil {
		return nil, err
	}
	text := "version: " + strconv.Itoa(spec.Version) + "\nmodel: " + c.model.Name + "\nunits: " + c.system.String() + "\n"
	d, err := s.newDraft(spec.Source{Path: s.folder.freeName(".", c.model.Name+".yaml", nil), Text: []byte(text)})
	if err != nil {
		return nil, err
	}
	for i, text := range c.texts {
		if text != "" {
			d.edits = append(d.edits, edit{target: target{inputEdit, []string{c.inputs[i].Name}}, values: []string{text}})
		}
	}
	d.base, err = d.text()
	d.edits = nil
	return d, err
}

func (s *Server) saveDesign(w http.ResponseWriter, r *http.Request) error {
	d, err := s.draftOf(r)
	if err != nil {
		return err
	}
	if err := d.save(s.folder); err != nil {
		return err
	}
	return say(w, "Saved as "+d.path()+". To repeat it: "+spell.Command("explain", d.path()))
}

func (s *Server) startTables(w http.ResponseWriter, r *http.Request) error {
	d, err := s.draftOf(r)
	if err != nil {
		return err
	}
	return s.openDraft(w, r, d)
}
