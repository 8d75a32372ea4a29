package grid_test

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/polefooting"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// poles returns a grid of 2 diameters, 3 loads and 2 heights.
func poles(t *testing.T) *grid.Grid {
	t.Helper()
	g := grid.New(polefooting.Model())
	err := errors.Join(g.Fix("soil_class", "4"), g.Vary("diameter", "12 in", "24 in"),
		g.Vary("load", "200", "400", "800"), g.Vary("load_height", "3", "6"))
	if err = errors.Join(err, g.Check()); err != nil {
		t.Fatal(err)
	}
	return g
}

func rows(c *grid.Cursor) (all [][]int) {
	for c.Next() {
		all = append(all, slices.Clone(c.At))
	}
	return all
}

// randomGrid returns the grid of poles with some axes chosen or covered, and some rules of exclusion.
func randomGrid(t *testing.T, random *rand.Rand) *grid.Grid {
	g := poles(t)
	for a := range g.Axes {
		kind := random.IntN(4)
		g.Axes[a].Chosen, g.Axes[a].Covered = kind == 0, kind == 1
	}
	for range random.IntN(4) {
		rule := make(grid.Rule, len(g.Axes))
		for a, axis := range g.Axes {
			if random.IntN(3) > 0 {
				rule[a] = make([]bool, axis.Len())
				rule[a][random.IntN(axis.Len())] = true
			}
		}
		g.Exclude = append(g.Exclude, rule)
	}
	return g
}

// bruteForce returns the rows that have a case which is not excluded, and the number of such cases.
func bruteForce(g *grid.Grid) (all [][]int, cases int) {
	for n := range 12 {
		at := []int{n / 6, n / 2 % 3, n % 2}
		if slices.ContainsFunc(g.Exclude, func(r grid.Rule) bool { return r.Matches(at) }) {
			continue
		}
		cases++
		for a, axis := range g.Axes {
			if axis.WithinRow() {
				at[a] = 0
			}
		}
		all = append(all, at)
	}
	slices.SortFunc(all, slices.Compare)
	return slices.CompactFunc(all, slices.Equal), cases
}

func TestRowsAgreeWithBruteForceWhereverTheyAreCut(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		g := randomGrid(t, random)
		want, cases := bruteForce(g)
		cut := random.IntN(g.Size() + 1)
		if got := append(rows(g.Cursor(0, cut)), rows(g.Cursor(cut, g.Size()))...); !reflect.DeepEqual(got, want) {
			t.Fatalf("rules %v, cut at %d: the rows are %v, want %v", g.Exclude, cut, got, want)
		}
		visited := 0
		for at := range g.All() {
			g.Options(at, func() bool {
				g.Covered(at, func() bool {
					visited++
					return true
				})
				return true
			})
		}
		if g.Count() != len(want) || g.Solves() != cases || visited != cases {
			t.Fatalf("rules %v: %d rows, %d solves and %d visited, want %d rows and %d cases",
				g.Exclude, g.Count(), g.Solves(), visited, len(want), cases)
		}
	}
}

// A solver sets only the inputs from Cursor.Changed on, which must allow for the excluded cases that were skipped.
func TestMovedCaseIsTheCaseMadeAnew(t *testing.T) {
	g := poles(t)
	g.Exclude = []grid.Rule{{nil, {true, false, false}, nil}}
	solver, err := g.NewSolver(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for c := g.Cursor(0, g.Size()); c.Next(); {
		at, moved := solver.Solve(c)
		anew, err := g.Case(at)
		if err != nil {
			t.Fatal(err)
		}
		if want := anew.Resolve(); !slices.Equal(moved.Values, want.Values) {
			t.Errorf("%v: the results are %v, want %v", g.Arguments(at), moved.Values, want.Values)
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	g := poles(t)
	for want, err := range map[string]error{
		"load_height is given twice": g.Fix("load_height", "4"),
		"soil_class is given twice":  g.Vary("soil_class", "3"),
		"embedment: ":                g.Vary("embedment", "3", "deep"),
		"diameter":                   grid.New(g.Model).Check(),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q in it", err, want)
		}
	}

	g.Axes[0].Fields[0].Values[1] = engine.Value{}
	if gap, ok := errors.AsType[*grid.PointError](g.Check()); !ok || gap.Axis != 0 || gap.Point != 1 {
		t.Errorf("a missing diameter gives %#v, want the second point of the first axis", gap)
	}
}

func TestBandKeepsItsEndsWhenPicked(t *testing.T) {
	g := poles(t)
	g.Axes[2].Fields[0].Upto = []engine.Value{engine.Some(6), engine.Some(10)}
	g.Axes[2] = g.Axes[2].Pick([]int{1})
	if got := g.Text(&g.Axes[2].Fields[0], 0, units.US); got != "6 to 10" {
		t.Errorf("the band is %q", got)
	}
	if !g.Covers() || g.SolvesPerRow() != grid.BandSamples {
		t.Errorf("Covers is %v, and a row takes %d solves", g.Covers(), g.SolvesPerRow())
	}
}
