// Package check holds the designs of a spec, or of a stored run, and says whether they pass with some things changed.
//
// [Hold] turns a spec into that question. The spec can then be run, or its sheets written, like any other.
package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/spec"
)

// Options say what to check.
type Options struct {
	With   []string // name=value for each thing that differs from the plan, in the site or in what was built
	Issued string   // the folder of a stored run, or of several, from which to take the designs
}

// A Check is a spec whose rows are its designs held.
type Check struct {
	spec   *spec.Spec
	query  *query.Check
	with   []string // as they are printed
	issued *issuedRun
}

// Hold makes each of a spec's rows its design as it fares with the changes, and adds a column of what would pass.
func Hold(s *spec.Spec, opt Options) (*Check, error) {
	g := s.Grid
	one, err := g.Model.NewCase()
	if err != nil {
		return nil, err
	}
	if len(one.Variables()) == 0 {
		return nil, fmt.Errorf("model %s %w", g.Model.Name, engine.ErrNoDesign)
	}
	c := &Check{spec: s}
	with, err := c.readChanges(opt.With)
	if err != nil {
		return nil, err
	}
	if opt.Issued != "" {
		if c.issued, err = readIssued(opt.Issued, s, one.Variables()); err != nil {
			return nil, err
		}
	}
	if g.Query == nil {
		g.Query = new(query.Query)
	}
	column := "would_pass"
	for _, field := g.Field(column); field != nil || slices.Contains(g.Outputs.Names(), column); _, field = g.Field(column) {
		column = "model_" + column
	}
	c.query = query.NewCheck(g, column)
	c.query.With, g.Query.(*query.Query).Check = with, c.query
	if c.issued != nil {
		c.query.Issued = c.issued.design
		s.Notes = append(s.Notes, "The designs are those issued in "+c.issued.title()+", checked by today's spec and method.")
	}
	if c.with != nil {
		c.query.Note = "checked with " + strings.Join(c.with, " ")
		s.Notes = append(s.Notes, "The design is held as planned, and checked with "+strings.Join(c.with, ", ")+".")
	}
	return c, nil
}

// readChanges reads assignments to inputs, or to the names of linked ones.
func (c *Check) readChanges(assignments []string) (changes []query.Change, err error) {
	g := c.spec.Grid
	for _, assignment := range assignments {
		name, text, found := strings.Cut(assignment, "=")
		if !found {
			return nil, fmt.Errorf("--with: %q is not of the form name=value", assignment)
		}
		these, err := c.readChange(strings.TrimSpace(name), strings.TrimSpace(text))
		if err != nil {
			return nil, fmt.Errorf("--with %s: %w", assignment, err)
		}
		for _, change := range these {
			in := g.Inputs[change.Input]
			for _, earlier := range changes {
				if earlier.Input == change.Input || (earlier.Value.Known && change.Value.Known && in.ConflictsWith(g.Inputs[earlier.Input])) {
					return nil, fmt.Errorf("--with %s: %s is given already; keep one", assignment, g.Inputs[earlier.Input].Name)
				}
			}
		}
		changes, c.with = append(changes, these...), append(c.with, strings.TrimSpace(name)+"="+strings.TrimSpace(text))
	}
	return changes, complete(g, changes)
}

func (c *Check) readChange(name, text string) ([]query.Change, error) {
	g := c.spec.Grid
	_, field := g.Field(name)
	if field == nil || field.Input != grid.NoInput {
		i, err := g.Inputs.Find(name)
		if err != nil {
			return nil, err
		}
		v, err := g.Inputs[i].Parse(text)
		return []query.Change{{Input: i, Value: v}}, err
	}
	if !field.Key {
		return nil, fmt.Errorf("%s is a column of your own, which enters no check", name)
	}
	g, err := c.allCases()
	if err != nil {
		return nil, err
	}
	a, field := g.Field(name)
	point := spell.Index(text, field.Labels)
	if point < 0 {
		return nil, spell.NotOneOf(text, field.Labels)
	}
	var changes []query.Change
	for _, f := range g.Axes[a].Fields {
		if f.Input != grid.NoInput {
			changes = append(changes, query.Change{Input: f.Input, Value: f.Values[point]})
		}
	}
	return changes, nil
}

// allCases returns the spec's grid with the linked names and marks that the command line did not pick.
func (c *Check) allCases() (*grid.Grid, error) {
	g, src := c.spec.Grid, c.spec.Source
	src.Set = slices.DeleteFunc(slices.Clone(src.Set), func(assignment string) bool {
		name, _, _ := strings.Cut(assignment, "=")
		_, field := g.Field(name)
		return field != nil && field.Input == grid.NoInput
	})
	if len(src.Set) == len(c.spec.Source.Set) {
		return g, nil
	}
	all, err := spec.ParseGrid(src, engine.Models{g.Model})
	if err != nil {
		return nil, err
	}
	return all.Grid, nil
}

// complete reports what the changes leave the spec's first case without, as a size that replaces a diameter lacks its series.
func complete(g *grid.Grid, changes []query.Change) error {
	c, err := g.Case(make([]int, len(g.Axes)))
	if err != nil {
		return err
	}
	for _, change := range changes {
		c.Replace(change.Input, change.Value)
	}
	given := func(name string) bool { return c.Given(slices.Index(c.Inputs.Names(), name)).Known }
	for i := range c.Inputs {
		if err := c.Inputs.Unmet(i, given); err != nil {
			return fmt.Errorf("--with: %w", err)
		}
	}
	return nil
}

// name returns what tells a row from the others.
func name(g *grid.Grid, at []int, s units.System) string {
	var parts []string
	for a, axis := range g.Axes {
		for _, key := range axis.Keys() {
			if text := g.Text(key, at[a], s); !axis.WithinRow() && text != "" {
				parts = append(parts, g.Column(key, s)+"="+text)
			}
		}
	}
	return strings.Join(parts, " ")
}
