package export

import (
	"context"
	"io"
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

// Preview solves a spec and returns its tables as a run has them, but writes nothing. For a spec that lays out none it
// returns a schedule of at most so many cases, with those that do not pass first.
func Preview(ctx context.Context, s *spec.Spec, workers, rows int) ([]*table.Table, Tally, error) {
	w, err := solveInMemory(ctx, s, Options{Workers: workers})
	if err != nil {
		return nil, Tally{}, err
	}
	w.create = func(_ string, write func(io.Writer) error) error { return write(io.Discard) }
	if err := w.writeFiles(ctx); err != nil {
		return nil, w.tally, err
	}
	if len(s.Tables) > 0 {
		return w.report.Tables, w.tally, nil
	}
	var failing, passing []table.Record
	err = w.eachCase(ctx, "tables", func(r *table.Record, _ []string) error {
		if r.Status != engine.OK && len(failing) < rows {
			failing = append(failing, cloned(r))
		} else if r.Status == engine.OK && len(passing) < rows {
			passing = append(passing, cloned(r))
		}
		return nil
	})
	if err != nil {
		return nil, w.tally, err
	}
	records := slices.Concat(failing, passing)
	tables := slices.DeleteFunc(w.report.Tables, func(t *table.Table) bool { return t.Layout != table.TypesLayout })
	schedule := w.report.Notation.Schedule(records[:min(len(records), rows)])
	if schedule.HasTotals && w.tally.Total() > rows { // they would be those of a part
		listed := &schedule.Panels[0]
		listed.Rows, schedule.HasTotals = listed.Rows[:len(listed.Rows)-1], false
	}
	return append(tables, schedule), w.tally, nil
}

func cloned(r *table.Record) table.Record {
	kept := *r
	kept.At, kept.Values = slices.Clone(r.At), slices.Clone(r.Values)
	return kept
}
