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

// NewPackage solves the cases of a grid from first to last, counted from 1. Its sheets are numbered from first too.
func NewPackage(ctx context.Context, g *grid.Grid, from Origin, first, last int) (*Package, error) {
	from.omitted = prices(g, from.Schedule)
	sites, err := solveSites(ctx, g, from, first, last)
	if err != nil {
		return nil, err
	}
	p := &Package{Origin: from, Model: g.Model, Unchecked: Capitalized(Unchecked(g.Model.NotChecked(inputValues(g, nil))).String())}
	p.Conditions = fixedConditions(g, from.Units)
	p.shareSheets(g, sites, first)
	for _, setting := range p.Sheets[0].Given {
		if a, f := g.Field(setting.Name); f == nil || f.Input == grid.NoInput || (f.Key && g.Axes[a].Len() == 1) {
			p.Common = append(p.Common, setting)
		}
	}
	p.tally(sites, g.Count())
	p.addSchedules(g, sites)
	p.gatherNotes()
	return p, nil
}

// shareSheets gives the sites that have the same inputs one sheet, under all their marks.
func (p *Package) shareSheets(g *grid.Grid, sites []site, first int) {
	const mostMarks = 8
	byInputs, marks := map[string]*Sheet{}, map[*Sheet][]string{}
	for i := range sites {
		s := &sites[i]
		inputs := fmt.Sprint(g.Arguments(s.at), s.result.Status, s.sheet.Results, s.sheet.Conditions)
		s.mark = s.sheet.Mark
		if byInputs[inputs] == nil {
			s.sheet.Number, s.sheet.Own, s.sheet.Carried = first+len(p.Sheets), nil, nil // the schedules have those columns
			byInputs[inputs], p.Sheets = s.sheet, append(p.Sheets, s.sheet)
		}
		s.sheet = byInputs[inputs]
		marks[s.sheet] = append(marks[s.sheet], s.mark)
	}
	for sheet, all := range marks {
		sheet.Mark = strings.Join(all[:min(len(all), mostMarks)], "; ")
		if len(all) > mostMarks {
			sheet.Mark += fmt.Sprintf("; and %d more", len(all)-mostMarks)
		}
	}
}

func (p *Package) tally(sites []site, total int) {
	var counts [engine.OutOfRange + 1]int
	for _, s := range sites {
		counts[s.sheet.Status]++
	}
	p.Tally, p.AllPass = spell.Count(len(sites), "case"), counts[engine.OK] == len(sites)
	if len(sites) < total {
		p.Tally = fmt.Sprintf("%d of the %s", len(sites), spell.Count(total, "case"))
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
