package report

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/internal/words"
)

// A site is one row of a spec's grid, solved as a run solves it.
type site struct {
	at     []int // with the chosen option
	kase   *engine.Case
	result *engine.Result
	sheet  *Sheet
	mark   string // its own, where it shares a sheet
}

// FirstSheet returns the sheet of a grid's first case.
func FirstSheet(ctx context.Context, g *grid.Grid, from Origin) (*Sheet, error) {
	sites, err := solveSites(ctx, g, from, 1, 1)
	if err != nil {
		return nil, err
	}
	return sites[0].sheet, nil
}

// solveSites returns the cases of a grid from first to last, counted from 1.
func solveSites(ctx context.Context, g *grid.Grid, from Origin, first, last int) (sites []site, err error) {
	cursor := g.Cursor(0, g.Size())
	for n := 1; n <= last && ctx.Err() == nil && cursor.Next(); n++ {
		if n < first {
			continue
		}
		one, err := solveSite(ctx, g, from, cursor)
		if err != nil {
			return nil, err
		}
		sites = append(sites, one)
	}
	return sites, context.Cause(ctx)
}

func solveSite(ctx context.Context, g *grid.Grid, from Origin, cursor *grid.Cursor) (s site, err error) {
	solver, err := g.NewSolver(ctx)
	if err != nil {
		return s, err
	}
	cursor.Changed = 0 // the solver is new
	at, result := solver.Solve(cursor)
	s.at, s.result = append(s.at, at...), result
	c, err := g.Explain(ctx, s.at)
	if err != nil {
		return s, err
	}
	s.kase = c
	if g.Covers() && result.Status == engine.OK {
		from.covered = s.covered(g, c)
	}
	if s.sheet, err = NewSheet(c, from); err != nil {
		return s, err
	}
	s.sheet.Status = result.Status // where no option passes, the site has no solution, though its last option fails
	s.sheet.IsWorstCase = from.covered != nil
	s.sheet.Mark = Capitalized(s.describe(g, from.Units, false))
	if result.Status == engine.OK {
		s.sheet.Chosen = s.describe(g, from.Units, true)
	}
	s.carry(g)
	return s, nil
}

// covered returns the values that each input has in the cases of the site's envelope, whose worst case is given.
func (s site) covered(g *grid.Grid, worst *engine.Case) func(i int) []engine.Value {
	points := make([][]int, len(g.Axes))
	at := slices.Clone(s.at)
	g.Covered(at, func() bool {
		for a, point := range at {
			if !slices.Contains(points[a], point) {
				points[a] = append(points[a], point)
			}
		}
		return true
	})
	all := inputValues(g, func(a int) []int { return points[a] })
	return func(i int) []engine.Value {
		own, _ := worst.Value(i)
		a, f := g.Field(g.Inputs[i].Name)
		if g.Varies(i) && (g.Axes[a].Covered || f.Upto != nil) && !checkedWith(g, i) {
			return all(i)
		}
		return []engine.Value{own}
	}
}

// checkedWith reports whether a check has given input i one value in all the cases.
func checkedWith(g *grid.Grid, i int) bool {
	q, _ := g.Query.(*query.Query)
	return q != nil && q.Check != nil && slices.ContainsFunc(q.Check.With, func(c query.Change) bool { return c.Input == i })
}

// describe names the site's points on the chosen axes, or on the others.
// Among several sites it leaves out an input that is the same for all.
func (s site) describe(g *grid.Grid, system units.System, chosen bool) string {
	var parts []string
	for a, axis := range g.Axes {
		for _, f := range axis.Keys() {
			switch value := g.DisplayField(f, s.at[a], system); {
			case axis.Chosen != chosen || axis.Covered || value == "":
			case f.Input == grid.NoInput:
				parts = append(parts, words.Spaced(f.Name)+" "+value)
			case axis.Len() > 1 || g.Size() == 1:
				parts = append(parts, phrase(g.Inputs[f.Input], value))
			}
		}
	}
	return strings.Join(parts, ", ")
}

// carry puts the user's own columns on the sheet, besides those that make its mark.
func (s site) carry(g *grid.Grid) {
	for a, axis := range g.Axes {
		for _, f := range axis.Fields {
			if axis.Covered || f.Input != grid.NoInput || f.Key || f.Labels[s.at[a]] == "" {
				continue
			}
			column := Result{Label: heading(f.Name), Value: f.Labels[s.at[a]]}
			if f.Carried() {
				s.sheet.Carried = append(s.sheet.Carried, column)
			} else {
				s.sheet.Own = append(s.sheet.Own, column)
			}
		}
	}
}

// phrase returns a value after its input's name, unless it says what it is, as DR11 and Class 4 sand do.
func phrase(in engine.Input, value string) string {
	first, _, _ := strings.Cut(strings.ToLower(value), " ")
	if strings.EqualFold(in.Prefix, in.Name) || strings.HasSuffix("_"+in.Name, "_"+first) {
		return value
	}
	return words.Spaced(in.Name) + " " + value
}

func heading(name string) string { return Capitalized(words.Spaced(name)) }

// Capitalized returns a text with a capital at its start, unless that is a Greek symbol.
func Capitalized(text string) string {
	if first, _ := utf8.DecodeRuneInString(text); !unicode.Is(unicode.Latin, first) {
		return text
	}
	return words.Capitalized(text)
}
