package query

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
)

// showRow adds to the result of a row's case, and to its sheet, what the row knows of its type and its other cases.
func (e *explainer) showRow(s *calc.Sheet, o *option) {
	for i, out := range e.rows.grid.Outputs {
		if out.Names != nil {
			o.Values[i] = e.row.Values[i]
		}
	}
	if o.inSet && e.row.Status == engine.NoSolution && o.Status == engine.OK {
		o.Verdict = e.row.Clone().Verdict
		s.Conclude("No one design passes in all the cases. The calculation is for one of them, with a design of its own.")
		return
	}
	if e.rows.Envelope != nil {
		e.showEnvelope(s, o)
	}
	if t := e.rows.Types; t != nil && o.Values[t.Output].Known {
		s.Section("Standard type")
		s.Say(fmt.Sprintf("The site takes type %s, which has the lowest %s of the standard types that pass here.",
			TypeName(int(o.Values[t.Output].Num)), t.Least.Name))
	}
}

// showEnvelope says that the sheet is of the worst case, gives the results that are worse in another, and ranks the axes.
func (e *explainer) showEnvelope(s *calc.Sheet, o *option) {
	o.AddNotes(&e.row.Verdict)
	if o.Status != engine.OK {
		return
	}
	set, cases := e.rows.set, 0
	set.each(func(point) bool {
		cases++
		return true
	})
	s.Section("The other cases")
	s.Say(fmt.Sprintf("The design passes in all of %s. The calculation is for the one in which its ratio is highest.", spell.Count(cases, "case")))
	if len(set.bands) > 0 {
		s.Say("Each band is sampled from end to end, and then more finely around its worst sample.")
	}
	for i, out := range e.inner.Outputs {
		own, worst := o.Values[i], e.row.Values[i]
		if out.Display(own, units.US) == out.Display(worst, units.US) {
			continue
		}
		o.Values[i] = worst
		s.Say(out.Label+" is {} in this case, and {} at its worst, which the results give.", out.Unit.Of(own.Num), out.Unit.Of(worst.Num))
		if s != nil && out.ToBuild {
			if k := slices.Index(s.Conclusion.Quantities, out.Unit.Of(own.Num)); k >= 0 {
				s.Conclusion.Quantities[k] = out.Unit.Of(worst.Num)
			}
		}
	}
	if s != nil {
		s.Say("Each row below moves one condition over its range, with the others as in the worst case. " +
			"Narrowing the first would do the most for the design.")
		s.Tabulate(e.rankAxes(o))
	}
}

// An influence is how low the ratio of a design falls as one axis or band of an envelope moves.
type influence struct {
	name        string
	ratio       float64
	worst, best func(units.System) string
}

// rankAxes returns the table of the axes and bands, with the one that moves the ratio most first.
func (e *explainer) rankAxes(o *option) func(units.System) [][]string {
	var all []influence
	for a, axis := range e.rows.grid.Axes {
		if b := slices.Index(e.rows.set.bands, a); (b >= 0 || axis.Covered) && !e.rows.set.isReplaced(a) {
			all = append(all, e.influence(o, a, b))
		}
	}
	slices.SortStableFunc(all, func(a, b influence) int { return cmp.Compare(a.ratio, b.ratio) })
	highest := o.Utilization.Num
	return func(system units.System) [][]string {
		rows := [][]string{{"condition", "worst", "best", "ratio at the best", "moves the ratio by"}}
		for _, x := range all {
			rows = append(rows, []string{x.name, x.worst(system), x.best(system), fmt.Sprintf("%.3f", x.ratio), fmt.Sprintf("%.3f", highest-x.ratio)})
		}
		return rows
	}
}

// influence moves along axis a, which has band b if that is not negative.
func (e *explainer) influence(o *option, a, b int) influence {
	g, set := e.rows.grid, e.rows.set
	display := func(p point) func(units.System) string {
		if b >= 0 {
			v := engine.Some(p.within[b])
			return func(system units.System) string { return g.Inputs[g.Axes[a].Fields[0].Input].Display(v, system) }
		}
		at := p.at[a]
		return func(system units.System) string { return g.Display(a, at, system) }
	}
	x := influence{name: words.Spaced(g.Axes[a].Name), ratio: math.Inf(1), worst: display(o.worst)}
	var p point
	p.set(o.worst)
	try := func() {
		c := set.caseAt(-1, p)
		c.Hold(o.design)
		if ratio := severity(c.Resolve()); ratio < x.ratio {
			x.ratio, x.best = ratio, display(p)
		}
	}
	try()
	if b >= 0 {
		band := set.band(b, p)
		for v := range band.samples(band.from, band.to, band.step) {
			p.within[b] = v
			try()
		}
		return x
	}
	for point := range g.Axes[a].Len() {
		p.at[a] = point
		if !slices.ContainsFunc(g.Exclude, func(rule grid.Rule) bool { return rule.Matches(p.at) }) {
			try()
		}
	}
	return x
}
