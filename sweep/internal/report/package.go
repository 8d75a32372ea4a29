package report

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A Package is the sheets of a spec's cases, with what its cover and its schedule say.
type Package struct {
	Origin
	Model      *engine.Model
	Tally      string     // the cases by status, in words
	Unchecked  string     // the sentence that lists what was not checked, if anything
	Conditions Conditions // of every case
	AllPass    bool       // every case is ok
	Common     []Setting  // the inputs that the spec gives to every case
	Schedules  []Schedule
	Notes      []string // of the cases, each after the sheets that it is on
	Sheets     []*Sheet
}

// NewPackage solves the cases of a grid from first to last, counted from 1. A sheet's number is that of its case.
func NewPackage(ctx context.Context, g *grid.Grid, from Origin, first, last int) (*Package, error) {
	sites, err := solveSites(ctx, g, from, first, last)
	if err != nil {
		return nil, err
	}
	p := &Package{Origin: from, Model: g.Model, Unchecked: Capitalized(Unchecked(g.Model.NotChecked(inputValues(g, nil))).String())}
	p.Conditions = fixedConditions(g, from.Units)
	for i, s := range sites {
		s.sheet.Number = first + i
		p.Sheets = append(p.Sheets, s.sheet)
	}
	for _, setting := range p.Sheets[0].Given {
		if a, f := g.Field(setting.Name); f == nil || f.Input == grid.NoInput || (f.Key && g.Axes[a].Len() == 1) {
			p.Common = append(p.Common, setting)
		}
	}
	p.tally(g.Count())
	p.schedule("Schedule of designs", p.designs(g, sites))
	p.schedule("Schedule of sites", p.siteColumns(g, sites, false))
	p.schedule(CarriedTitle, p.siteColumns(g, sites, true))
	p.gatherNotes()
	return p, nil
}

func (p *Package) tally(total int) {
	var counts [engine.OutOfRange + 1]int
	for _, s := range p.Sheets {
		counts[s.Status]++
	}
	p.Tally, p.AllPass = spell.Count(len(p.Sheets), "case"), counts[engine.OK] == len(p.Sheets)
	if len(p.Sheets) < total {
		p.Tally = fmt.Sprintf("%d of the %s", len(p.Sheets), spell.Count(total, "case"))
	}
	p.Tally += ": " + words.Statuses(counts) + "."
}

func (p *Package) gatherNotes() {
	var notes []string
	sheets := map[string][]string{}
	for _, s := range p.Sheets {
		for _, note := range s.Notes {
			if sheets[note] == nil {
				notes = append(notes, note)
			}
			sheets[note] = append(sheets[note], strconv.Itoa(s.Number))
		}
	}
	for _, note := range notes {
		on := "Sheets " + strings.Join(sheets[note], ", ")
		switch len(sheets[note]) {
		case 1:
			on = "Sheet " + sheets[note][0]
		case len(p.Sheets):
			on = "Every sheet"
		}
		p.Notes = append(p.Notes, on+": "+note+".")
	}
}
