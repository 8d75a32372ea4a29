package catalog

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// A lookup is what the catalog's script needs to find a site's cells. It holds no result: those are read from the
// tables themselves, so the selector cannot say anything that the printed page does not.
type lookup struct {
	Command  string          `json:"command"`        // explains a case, once each axis has added its arguments
	Site     []string        `json:"site,omitempty"` // the conditions that no axis sets
	Built    []string        `json:"built,omitempty"`
	Axes     []lookupAxis    `json:"axes"`
	Excluded []map[int][]int `json:"excluded"` // rules; each has, by axis, the points that it matches
	Tables   []lookupTable   `json:"tables"`
	Verdicts []cellVerdict   `json:"verdicts"` // it grows as the tables are written

	model   *engine.Model
	numbers map[cellVerdict]int
}

type lookupAxis struct {
	Label  string        `json:"label"`
	Chosen bool          `json:"chosen,omitempty"`
	Points []lookupPoint `json:"points"`
}

type lookupPoint struct {
	Text      string   `json:"text"`
	Site      []string `json:"site,omitempty"` // the conditions that it sets, besides its own text
	Built     []string `json:"built,omitempty"`
	Arguments string   `json:"arguments"` // quoted, each after a space
}

type lookupTable struct {
	Groupings []table.Grouping `json:"groupings"` // by axis
	Values    []term           `json:"values"`
	Subhead   term             `json:"subhead"`
	Notes     []string         `json:"notes,omitempty"` // besides those of its cases
}

// A cellVerdict is what many cells have in common.
type cellVerdict struct {
	Failure string `json:"failure,omitempty"` // empty for a design
	Governs string `json:"governs,omitempty"`
	Highest string `json:"highest,omitempty"`
	Notes   string `json:"notes,omitempty"` // a line each
	Subhead string `json:"subhead,omitempty"`
}

func newLookup(r *report.Report, shown terms) *lookup {
	g := r.Grid
	fixed := g.Inputs.Arguments(g.Fixed)
	if r.Units == units.SI {
		fixed = slices.Insert(fixed, 0, "--units", "si")
	}
	l := &lookup{Command: report.Command(g.Model.Name, fixed), model: g.Model, numbers: map[cellVerdict]int{}}
	l.Axes, l.Excluded, l.Tables = []lookupAxis{}, excludedSites(g), []lookupTable{}
	conditions := r.FixedConditions()
	l.Site, l.Built = conditions.Site, conditions.Built
	if r.Tables == nil {
		return l
	}
	for _, axis := range g.Axes {
		l.Axes = append(l.Axes, newLookupAxis(r, axis))
	}
	for _, t := range r.Tables {
		one := lookupTable{Subhead: shown.byHead[t.Subhead], Groupings: []table.Grouping{}}
		for a := range g.Axes {
			one.Groupings = append(one.Groupings, t.Grouping(a))
		}
		for _, head := range valueHeads(t) {
			one.Values = append(one.Values, shown.byHead[head])
		}
		for _, note := range slices.Concat(t.Notes, r.Notes) {
			one.Notes = append(one.Notes, standalone(note))
		}
		l.Tables = append(l.Tables, one)
	}
	return l
}

func newLookupAxis(r *report.Report, axis grid.Axis) lookupAxis {
	a := lookupAxis{Label: r.Notation.Axis(axis), Chosen: axis.Chosen}
	if keys := axis.Keys(); len(keys) == 1 && keys[0].Input == grid.NoInput { // a list's own column, such as Station
		a.Label = r.Notation.Axis(grid.Axis{Name: keys[0].Name})
	}
	for point := range axis.Len() {
		var arguments []string
		for _, f := range axis.Fields {
			if f.Input != grid.NoInput && f.Values[point].Known {
				arguments = append(arguments, f.Name+"="+r.Grid.Inputs[f.Input].Argument(f.Values[point]))
			}
		}
		p := lookupPoint{Text: r.Notation.Point(axis, point), Arguments: strings.TrimPrefix(spell.Command(arguments...), "designtab")}
		for _, f := range axis.Fields {
			if f.Input == grid.NoInput || f.Key {
				continue
			}
			switch phrase := r.Phrase(&f, point); {
			case phrase == "":
			case r.Grid.Inputs[f.Input].Role == engine.Site:
				p.Site = append(p.Site, phrase)
			default:
				p.Built = append(p.Built, phrase)
			}
		}
		a.Points = append(a.Points, p)
	}
	return a
}

// excludedSites returns the rules that drop whole sites, and not just some of their options.
func excludedSites(g *grid.Grid) []map[int][]int {
	rules := []map[int][]int{}
	for _, rule := range g.Exclude {
		matched, ofOptions := map[int][]int{}, false
		for a, points := range rule {
			if points != nil {
				matched[a], ofOptions = []int{}, ofOptions || g.Axes[a].Chosen
			}
			for point, matches := range points {
				if matches {
					matched[a] = append(matched[a], point)
				}
			}
		}
		if !ofOptions {
			rules = append(rules, matched)
		}
	}
	return rules
}

// number returns the position in Verdicts of that on a case, with these notes.
func (l *lookup) number(r *table.Record, notes []string, subhead string) int {
	v := cellVerdict{Notes: strings.Join(notes, "\n"), Subhead: subhead}
	v.Governs, v.Highest = words.Check(l.model, r.Governs, r.LoadCase), words.Check(l.model, r.Highest, r.HighestCase)
	if r.Status != engine.OK {
		v.Failure = r.Status.String()
	}
	n, known := l.numbers[v]
	if !known {
		n, l.numbers[v] = len(l.Verdicts), len(l.Verdicts)
		var sentences []string
		for _, note := range notes {
			sentences = append(sentences, when(note != "", table.Sentence(note)))
		}
		v.Notes = strings.Join(sentences, "\n")
		l.Verdicts = append(l.Verdicts, v)
	}
	return n
}
