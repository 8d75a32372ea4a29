package catalog

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// A lookup is what the catalog's script needs to find a site's cells. The results that the tables print are read from
// their cells, so the selector cannot disagree with the page.
type lookup struct {
	Command  string        `json:"command"`        // explains a case, once each axis has added its arguments
	Site     []string      `json:"site,omitempty"` // the conditions that no axis sets
	Built    []string      `json:"built,omitempty"`
	Axes     []lookupAxis  `json:"axes"`
	Excluded []exclusion   `json:"excluded"`
	Tables   []lookupTable `json:"tables"`
	// These grow as the tables are written.
	Verdicts []cellVerdict `json:"verdicts"`
	Parts    [][2]string   `json:"parts"` // things to build, as labels and values

	report         *report.Report
	verdictNumbers map[verdictKey]int
	partNumbers    []map[string]string // by output, and by how it reads
	sameAs         []int               // by output, the one that it usually repeats, or -1
	texts          []string            // room for a design, by output
}

type exclusion struct {
	Points map[int][]int `json:"points"` // by axis, those that it matches
	Reason string        `json:"reason,omitempty"`
}

type lookupAxis struct {
	Names   []string      `json:"names"` // in the page's address; the first is the one written
	Label   string        `json:"label"`
	Chosen  bool          `json:"chosen,omitempty"`
	Covered bool          `json:"covered,omitempty"`
	Typed   *typedAxis    `json:"typed,omitempty"`
	Points  []lookupPoint `json:"points"`
}

// A typedAxis takes the site's own number.
type typedAxis struct {
	Unit      string           `json:"unit"`
	Direction engine.Direction `json:"direction"`       // in which it is rounded, if it may be
	Bands     [][2]float64     `json:"bands,omitempty"` // by point, if each is a band of an envelope
}

type lookupPoint struct {
	Text      string   `json:"text"`
	Value     string   `json:"value"`          // in the address
	Site      []string `json:"site,omitempty"` // the conditions that it sets, besides its own text
	Built     []string `json:"built,omitempty"`
	Arguments string   `json:"arguments"` // quoted, each after a space
}

type lookupTable struct {
	Groupings []table.Grouping `json:"groupings"` // by axis
	Values    []term           `json:"values"`
	Subhead   term             `json:"subhead"`
	Notes     []string         `json:"notes,omitempty"`  // besides those of its cases
	Listed    map[int][]int    `json:"listed,omitempty"` // if it answers between the rows: see family
}

// A cellVerdict is what many cells have in common.
type cellVerdict struct {
	Failure string  `json:"failure,omitempty"` // empty for a design
	Governs string  `json:"governs,omitempty"`
	Highest string  `json:"highest,omitempty"`
	Notes   string  `json:"notes,omitempty"` // a line each
	Subhead string  `json:"subhead,omitempty"`
	Offers  []offer `json:"offers,omitempty"`
}

type verdictKey struct {
	status                                        engine.Status
	governs, highest                              engine.Check
	loadCase, highestCase, notes, subhead, offers string
}

func newLookup(c *catalog) *lookup {
	r, g, shown := c.Report, c.Grid, c.Terms
	fixed := g.Inputs.Arguments(g.Fixed)
	if r.Units == units.SI {
		fixed = slices.Insert(fixed, 0, "--units", "si")
	}
	l := &lookup{Command: report.Command(g.Model.Name, fixed), report: r}
	l.verdictNumbers = map[verdictKey]int{}
	for range g.Outputs {
		l.partNumbers = append(l.partNumbers, map[string]string{})
	}
	l.texts, l.sameAs = make([]string, len(g.Outputs)), slices.Repeat([]int{-1}, len(g.Outputs))
	outputs := g.Outputs.Names()
	for _, in := range g.Inputs {
		if o := slices.Index(outputs, in.Name); o >= 0 {
			l.sameAs[o] = slices.Index(outputs, in.SameAs)
		}
	}
	l.Axes, l.Excluded, l.Tables = []lookupAxis{}, excludedSites(g), []lookupTable{}
	if g.Covers() || slices.ContainsFunc(g.Outputs, func(out engine.Output) bool { return out.Names != nil }) {
		l.Command = "" // the model alone would not give the design of an envelope or a type
	}
	conditions := r.FixedConditions()
	l.Site, l.Built = conditions.Site, conditions.Built
	if r.Tables == nil {
		return l
	}
	for _, axis := range g.Axes {
		l.Axes = append(l.Axes, newLookupAxis(r, axis, slices.Concat(l.Site, l.Built)))
	}
	for _, rule := range c.between.roundings {
		l.Axes[rule.axis].Typed.Direction = rule.direction
	}
	for _, s := range c.Sections {
		t := s.Table
		one := lookupTable{Subhead: shown.byHead[t.Subhead], Groupings: []table.Grouping{}}
		if s.family != nil {
			one.Listed = s.family.listed
		}
		for a := range g.Axes {
			one.Groupings = append(one.Groupings, t.Grouping(a))
		}
		for _, head := range valueHeads(t) {
			one.Values = append(one.Values, shown.byHead[head])
		}
		for _, note := range slices.Concat(t.Notes, c.generalNotes()) {
			one.Notes = append(one.Notes, standalone(note))
		}
		l.Tables = append(l.Tables, one)
	}
	return l
}

func newLookupAxis(r *report.Report, axis grid.Axis, fixed []string) lookupAxis {
	a := lookupAxis{Names: []string{axis.Name}, Label: r.Notation.Axis(axis), Chosen: axis.Chosen, Covered: axis.Covered}
	if keys := axis.Keys(); len(keys) == 1 && keys[0].Input == grid.NoInput { // a list's own column, such as Station
		a.Names, a.Label = []string{keys[0].Name, axis.Name}, r.Notation.Axis(grid.Axis{Name: keys[0].Name})
	}
	if f := axis.Fields[0]; takesOwnNumber(r.Grid, axis) || f.Upto != nil {
		unit := r.Grid.Inputs[f.Input].Unit
		a.Typed = &typedAxis{Unit: unit.In(r.Units).String()}
		for point, to := range f.Upto {
			band := [2]float64{unit.Of(f.Values[point].Num).In(r.Units).Value, unit.Of(to.Num).In(r.Units).Value}
			a.Typed.Bands = append(a.Typed.Bands, band)
		}
	}
	for point := range axis.Len() {
		a.Points = append(a.Points, newLookupPoint(r, axis, point, fixed))
	}
	return a
}

func newLookupPoint(r *report.Report, axis grid.Axis, point int, fixed []string) lookupPoint {
	p := lookupPoint{Text: r.Notation.Point(axis, point)}
	var keys, arguments []string
	for _, f := range axis.Fields {
		if f.Key {
			keys = append(keys, r.Grid.Text(&f, point, r.Units))
		}
		if f.Input == grid.NoInput {
			continue
		}
		in := &r.Grid.Inputs[f.Input]
		if f.Values[point].Known {
			arguments = append(arguments, f.Name+"="+in.Argument(f.Values[point]))
		}
		if f.Key || !f.Values[point].Known && slices.Contains(fixed, r.Phrase(&f, point)) {
			continue // its menu shows it, or every site has it
		}
		switch phrase := r.Phrase(&f, point); {
		case phrase == "":
		case in.Role == engine.Site:
			p.Site = append(p.Site, phrase)
		case in.Role == engine.Built || !slices.ContainsFunc(r.Grid.Inputs, func(in engine.Input) bool { return in.Role != 0 }):
			p.Built = append(p.Built, phrase)
		}
	}
	p.Value, p.Arguments = strings.Join(keys, " "), strings.TrimPrefix(spell.Command(arguments...), "designtab")
	return p
}

// excludedSites returns the rules that drop whole sites, and not just some of their options.
func excludedSites(g *grid.Grid) []exclusion {
	rules := []exclusion{}
	for i, rule := range g.Exclude {
		matched, ofOptions := map[int][]int{}, false
		for a, points := range rule {
			if points != nil {
				matched[a], ofOptions = []int{}, ofOptions || g.Axes[a].WithinRow()
			}
			for point, matches := range points {
				if matches {
					matched[a] = append(matched[a], point)
				}
			}
		}
		if ofOptions {
			continue
		}
		rules = append(rules, exclusion{Points: matched})
		if i < len(g.Reasons) && g.Reasons[i] != "" {
			rules[len(rules)-1].Reason = table.Sentence(g.Reasons[i])
		}
	}
	return rules
}

// verdictNumber returns the position in Verdicts of that on a case, with these notes.
func (l *lookup) verdictNumber(r *table.Record, notes []string, subhead string, offers []offer) int {
	key := verdictKey{r.Status, r.Governs, r.Highest, r.LoadCase, r.HighestCase, strings.Join(notes, "\n"), subhead, ""}
	if offers != nil {
		key.offers = fmt.Sprint(offers)
	}
	n, known := l.verdictNumbers[key]
	if known {
		return n
	}
	m := l.report.Grid.Model
	v := cellVerdict{
		Governs: words.Check(m, r.Governs, r.LoadCase), Highest: words.Check(m, r.Highest, r.HighestCase),
		Failure: when(r.Status != engine.OK, r.Status.String()), Subhead: subhead, Offers: offers,
	}
	for _, note := range l.report.Notation.Reword(notes) {
		v.Notes += table.Sentence(note) + "\n"
	}
	l.verdictNumbers[key], l.Verdicts = len(l.Verdicts), append(l.Verdicts, v)
	return len(l.Verdicts) - 1
}

// partsOf returns the positions in Parts of a case's design, as in 3.0.12. A part that repeats another is left out.
func (l *lookup) partsOf(t *table.Table, r *table.Record) string {
	numbers := make([]string, 0, 16)
	clear(l.texts)
	for o, text := range t.Design(r) {
		l.texts[o] = text
		if l.sameAs[o] >= 0 && l.texts[l.sameAs[o]] == text {
			continue
		}
		out, key := &l.report.Grid.Outputs[o], text
		if out.CountedBy != "" {
			key = t.DisplayPart(r, o, text) // an exact length has more digits than its text
		}
		number, known := l.partNumbers[o][key]
		if !known {
			number = strconv.Itoa(len(l.Parts))
			l.partNumbers[o][key], l.Parts = number, append(l.Parts, [2]string{out.Label, t.DisplayPart(r, o, text)})
		}
		numbers = append(numbers, number)
	}
	return strings.Join(numbers, ".")
}
