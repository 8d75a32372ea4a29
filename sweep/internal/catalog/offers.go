package catalog

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// An offer is a change that leads from a site without a design to one that has one in the same catalog.
type offer struct {
	Text   string      `json:"text"`
	Points map[int]int `json:"points"`           // by the axes that change
	Choice bool        `json:"choice,omitempty"` // it changes what is built, and not the site
}

// offers finds them. It offers what a reader can choose, and never a milder wind or a better soil.
type offers struct {
	report     *report.Report
	hasDesign  map[int]bool // by site number
	choices    []int        // the axes of what is built
	dimensions []int        // those of the site's own sizes, such as a height or a depth
}

func newOffers(r *report.Report) *offers {
	const longestAxis = 50 // a longer one is a list of sites
	o := &offers{report: r, hasDesign: map[int]bool{}}
	for _, t := range r.Tables {
		for c := range leadingCells(t) {
			if t.Layout != "" && c.Joint == nil && c.Case.Status == engine.OK {
				o.hasDesign[siteNumber(r.Grid, c.Case.At)] = true
			}
		}
	}
	for a, axis := range r.Grid.Axes {
		isChoice, isDimension := true, true
		for _, f := range axis.Fields {
			if f.Input == grid.NoInput {
				continue
			}
			in := r.Grid.Inputs[f.Input]
			isChoice = isChoice && in.Role != engine.Site && in.Harsher == engine.Neutral && in.Name != engine.BasisName
			isDimension = isDimension && in.Harsher == engine.Neutral && (in.Unit == units.Ft || in.Kind() == engine.KindCount)
		}
		switch {
		case axis.WithinRow() || axis.Len() > longestAxis:
		case isChoice:
			o.choices = append(o.choices, a)
		case isDimension:
			o.dimensions = append(o.dimensions, a)
		}
	}
	return o
}

// at returns the nearest changes that give a site a design: of one choice, or else of two, or else of one dimension.
func (o *offers) at(r *table.Record) (found []offer) {
	add := func(isChoice bool, axes ...int) {
		if points := o.nearest(r.At, axes); points != nil {
			found = append(found, offer{o.describe(r.At, points), points, isChoice})
		}
	}
	for _, a := range o.choices {
		add(true, a)
	}
	for i := 0; found == nil && i < len(o.choices); i++ {
		for _, other := range o.choices[i+1:] {
			add(true, o.choices[i], other)
		}
	}
	if found == nil {
		for _, a := range o.dimensions {
			add(false, a)
		}
	}
	return found
}

// nearest returns the points of some axes, the fewest steps away, at which a site has a design, or nil.
func (o *offers) nearest(from, axes []int) (best map[int]int) {
	g, at, fewest := o.report.Grid, slices.Clone(from), math.MaxInt
	var try func(rest []int, steps int)
	try = func(rest []int, steps int) {
		if len(rest) > 0 {
			a := rest[0]
			for point := range g.Axes[a].Len() {
				at[a] = point
				try(rest[1:], steps+max(point-from[a], from[a]-point))
			}
		} else if steps < fewest && o.hasDesign[siteNumber(g, at)] {
			best, fewest = map[int]int{}, steps
			for _, a := range axes {
				best[a] = at[a]
			}
		}
	}
	try(axes, 0)
	return best
}

// describe words the inputs that a change of points alters.
func (o *offers) describe(from []int, points map[int]int) string {
	var phrases []string
	for _, a := range slices.Sorted(maps.Keys(points)) {
		axis, before := o.report.Grid.Axes[a], len(phrases)
		for _, f := range axis.Fields {
			if f.Input != grid.NoInput && f.Values[points[a]] != f.Values[from[a]] && f.Values[points[a]].Known {
				isPlain := f.Upto == nil && (f.Key || o.report.Grid.Inputs[f.Input].Role != 0) // and no band, or bound of the search
				phrases = append(phrases, when(isPlain, o.report.Phrase(&f, points[a])))
			}
		}
		if len(phrases) == before || slices.Contains(phrases[before:], "") {
			name := words.InSentence(o.report.Notation.Axis(axis)) + " “" + o.report.Notation.Point(axis, points[a]) + "”"
			phrases = append(phrases[:before], name)
		}
	}
	return strings.Join(phrases, " and ")
}

// offerMark returns the mark of the footnote that gives a cell's choices, which it adds to the table's, or "".
func (s *tableSection) offerMark(offers []offer) string {
	var texts []string
	for _, o := range offers {
		if o.Choice {
			texts = append(texts, o.Text)
		}
	}
	if texts == nil {
		return ""
	}
	text := table.Sentence("use " + strings.Join(texts, ", or "))
	i := slices.IndexFunc(s.Offers, func(f table.Footnote) bool { return f.Text == text })
	if i < 0 {
		i = len(s.Offers)
		s.Offers = append(s.Offers, table.Footnote{Mark: "(" + strconv.Itoa(i+1) + ")", Text: text})
	}
	return s.Offers[i].Mark
}
