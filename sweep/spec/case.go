package spec

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// Case returns the spec's only case. Where it has several, the error says which axes need a value.
func (s *Spec) Case() (*engine.Case, error) {
	g := s.Grid
	var errs []error
	for _, axis := range g.Axes {
		if axis.Len() == 1 || axis.WithinRow() {
			continue
		}
		key, points := undecided(g, axis)
		name := key.Name
		if spell.Fold(name) != spell.Fold(axis.Name) && len(axis.Keys()) == 1 {
			name = axis.Name
		}
		errs = append(errs, fmt.Errorf("%s has several values; pick one with %s=VALUE (%s)", axis.Name, name, strings.Join(points, ", ")))
	}
	if errs != nil {
		return nil, errors.Join(errs...)
	}
	return g.Explain(context.Background(), make([]int, len(g.Axes)))
}

// undecided returns the first key that has several values on an axis, and the first few of those.
func undecided(g *grid.Grid, axis grid.Axis) (key *grid.Field, values []string) {
	const most = 12
	for _, field := range axis.Keys() {
		key, values = field, nil
		for point := 0; point < axis.Len() && len(values) <= most; point++ {
			if text := g.Text(key, point, units.US); !slices.Contains(values, text) {
				values = append(values, text)
			}
		}
		if len(values) > 1 {
			break
		}
	}
	if len(values) > most {
		values[most] = "…"
	}
	return key, values
}
