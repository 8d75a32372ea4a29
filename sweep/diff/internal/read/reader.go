// Package read is the diff's first stage. Paths go in. Out come the runs that are there, and each of their files or
// printed tables as a Sheet: rows of text under columns that know what they mean. Nothing is paired or judged here.
package read

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// The two sides of a comparison, as indexes.
const (
	Old = iota
	New
)

// maxUnzipped is the most that a workbook may unpack to: more than the largest that a run can write.
const maxUnzipped = 8 << 30

// A Reader opens the files of one report.
type Reader struct {
	Sheet string // the sheet to read in a workbook; by default its cases

	models     engine.Models
	options    tabular.Options
	glossaries []*Glossary     // one for each model
	headings   map[string]bool // the folded headings by which a header is found under a title
}

// NewReader returns a reader that knows some models. The keys, if any, are headings that every header must have.
func NewReader(models engine.Models, keys []string, encoding string) (*Reader, error) {
	r := &Reader{models: models, headings: map[string]bool{}}
	r.options = tabular.Options{Known: r.isHeading, Prefer: manifest.CasesSheet, MaxUnzip: maxUnzipped}
	if encoding != "" {
		page, err := tabular.CodePage(encoding)
		if err != nil {
			return nil, fmt.Errorf("--encoding: %w", err)
		}
		r.options.CodePage = page
	}
	for _, key := range keys {
		r.headings[Fold(key)] = true
	}
	for _, model := range models {
		g := newGlossary(model, nil)
		r.glossaries = append(r.glossaries, g)
		for heading, m := range g.meanings {
			isKey := func(key string) bool { return g.LookUp(key).Name == m.Name }
			if keys == nil || slices.ContainsFunc(keys, isKey) {
				r.headings[heading] = true
			}
		}
	}
	return r, nil
}

func (r *Reader) isHeading(cell string) bool {
	name, _ := splitHeading(cell)
	return r.headings[Fold(name)]
}

// Glossary returns what the two sides of a run say of their columns in run.json.
func (r *Reader) Glossary(sources [2]*Source) (*Glossary, error) {
	var names []string
	var described [2][]manifest.Result
	for side, s := range sources {
		if s.Manifest != nil {
			names = append(names, s.Manifest.Model)
			described[side] = s.Manifest.Results
		}
	}
	names = slices.Compact(names)
	if len(names) > 1 {
		return nil, fmt.Errorf("%s is a run of %s and %s is one of %s, so they cannot be compared",
			sources[Old].Path, names[0], sources[New].Path, names[1])
	}
	var model *engine.Model
	if names != nil {
		model, _ = r.models.Find(names[0]) // without it, run.json may still say what the columns mean
	}
	// The old run's safe sides come last and so hold: a new run cannot excuse a change by describing it differently.
	directed := slices.DeleteFunc(slices.Clone(described[Old]), func(r manifest.Result) bool { return r.Safe == "" })
	return newGlossary(model, slices.Concat(described[Old], described[New], directed)), nil
}

// Open reads the headers of two files, and gives their columns their meanings. Where the glossary is empty, it takes
// that of the model which the headings fit. The caller closes the sheets.
func (r *Reader) Open(files [2]*File, g *Glossary) (sheets [2]*Sheet, err error) {
	sheets = [2]*Sheet{{File: files[Old]}, {File: files[New]}}
	defer func() {
		if err != nil {
			err = errors.Join(err, sheets[Old].Close(), sheets[New].Close())
		}
	}()
	options := r.options
	options.Sheet = r.Sheet
	for _, s := range sheets {
		if err := s.open(options); err != nil {
			return sheets, err
		}
	}
	if files[Old].Manifest == nil && files[New].Manifest == nil && g.Model == nil {
		g = cmp.Or(r.guessModel(sheets[New].Header), r.guessModel(sheets[Old].Header), g)
	}
	for _, s := range sheets {
		if err := s.interpret(g); err != nil {
			return sheets, err
		}
	}
	return sheets, nil
}

// guessModel returns the glossary that knows the most headings, or nil. It must know at least half, and among them an
// output that has a safe side or stands as a run writes it.
func (r *Reader) guessModel(header []string) (best *Glossary) {
	most := (len(header)+1)/2 - 1
	for _, g := range r.glossaries {
		known, hasResult := 0, false
		for _, heading := range header {
			m := g.LookUp(heading)
			if !m.IsOwn() {
				known++
			}
			asWritten := tableHeading.MatchString(heading) || slices.Contains(header, manifest.Governs)
			hasResult = hasResult || m.Safe() != engine.Neutral || (m.Output != nil && asWritten)
		}
		if hasResult && known > most {
			best, most = g, known
		}
	}
	return best
}
