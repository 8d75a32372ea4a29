// Package spec reads a spec file into a grid and the layouts of its tables. It
// refuses a faulty spec whole, and names the place and cause of every mistake.
package spec

import (
	"context"
	"path/filepath"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/caselist"
	"github.com/designtab/designtab/sweep/table"
)

// Version is the newest spec format that this package reads.
const Version = 1

// Limits, all far above real use. They keep a slip from exhausting the machine.
const (
	maxSpecBytes  = 4 << 20
	maxDepth      = 32
	maxNodes      = 1_000_000 // with aliases expanded
	maxAxisLength = 1_000_000
	maxAxisPoints = 2_000_000 // of all axes together
	maxRules      = 1000
	maxMistakes   = 50 // reported at once
)

// A Spec is a checked spec file.
type Spec struct {
	Name     string // the file's, without its ending
	Title    string
	Producer string   // who issues the tables, if the spec says
	Notes    []string // printed with the tables
	Reword   []Rewording
	Units    units.System
	Grid     *grid.Grid
	Tables   []table.Layout
	Schedule []table.ScheduleColumn // nil for the usual ones

	FeetInches bool // in US units, documents write lengths in feet and inches

	Project Project
	Logo    *Logo  // nil if the spec names none
	Paper   string // for a PDF: one of Papers, or empty for Letter in US units and A4 in SI

	Source   Source
	Warnings []string // things that are legal, but may not be what was meant
	Cautions []string // warnings about how to read the results, which cast no doubt on the spec
	Changed  []string // the inputs that Source.Set gives a value which the text does not have
	Accounts []string // for each list, which of its rows and columns were read, only carried, and left out
}

// Parse reads a spec for one of the models. Its error lists every mistake, a line each.
func Parse(src Source, models engine.Models) (*Spec, error) {
	return ParseContext(context.Background(), src, models, Options{})
}

// ParseGrid is Parse for a caller who wants some of the spec's cases: it leaves out the tables,
// and the exclusions unless the spec chooses among options.
func ParseGrid(src Source, models engine.Models) (*Spec, error) {
	return ParseContext(context.Background(), src, models, Options{GridOnly: true})
}

// Options say how ParseContext reads a spec.
type Options struct {
	GridOnly   bool                                // as ParseGrid does
	Exclusions bool                                // with GridOnly, read the exclusions all the same
	Progress   func(stage string, done, total int) // called while a long list is read; total is -1 if it is not known
	Survey     func(axis string, found ListSurvey) // called for each list
}

// A parser reads one spec, and goes on after a mistake to find the others.
type parser struct {
	*Spec
	ctx          context.Context
	options      Options
	models       engine.Models
	lines        []string // of the text
	root         *yaml.Node
	top          map[string]*yaml.Node // the value of each key of root
	envelopeKeys map[string]*yaml.Node // those under envelope, which is read in two steps
	tooLarge     bool                  // the grid has more than grid.MaxCases
	named        []string              // every key under set and grid, and the columns of the lists so far
	formulaWords []string              // the names that derive uses
	lists        []*caselist.List
	mistakes     []Mistake
	origins      map[string]*yaml.Node // where each axis and input is given, by its name
	broken       map[string]bool       // those whose values could not be read
	locators     map[string]errorLocator
	points       int
	bare         *yaml.Node // the first number without the unit that it could have
	indexes      map[*grid.Field]fieldIndex
	declared     *grid.Grid // as the text has it, before Source.Set
}

// ParseContext is Parse for a spec whose lists may be long. It stops when ctx is done.
func ParseContext(ctx context.Context, src Source, models engine.Models, opt Options) (*Spec, error) {
	name := strings.TrimSuffix(filepath.Base(src.Path), filepath.Ext(src.Path))
	p := &parser{
		Spec: &Spec{Name: name, Title: name, Source: src},
		ctx:  ctx, options: opt, models: models,
		origins: map[string]*yaml.Node{}, broken: map[string]bool{}, locators: map[string]errorLocator{},
		indexes: map[*grid.Field]fieldIndex{},
	}
	p.root = p.document()
	if p.root != nil {
		p.readKeys()
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if err := p.err(); err != nil {
		return nil, err
	}
	return p.Spec, nil
}
