package export

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/internal/query"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/table"
)

// typesOf returns the standard types that a spec asks for, or nil.
func typesOf(s *spec.Spec) *query.Types {
	if q, ok := s.Grid.Query.(*query.Query); ok && q.Check == nil {
		return q.Types
	}
	return nil
}

func checkShard(s *spec.Spec, opt Options) error {
	if opt.Shard != (sweep.Shard{}) && typesOf(s) != nil {
		return errors.New("--shard: types are picked for all the sites at once, so a slice of them cannot be solved apart; leave it out")
	}
	return nil
}

// Solves returns how many cases a run of the spec solves. That is more than its rows where it chooses among options,
// covers several cases with one design, or picks types.
func Solves(ctx context.Context, s *spec.Spec) (int, error) {
	t := typesOf(s)
	if t == nil {
		return s.Grid.Solves(), nil
	}
	n, err := t.Solves(ctx)
	return s.Grid.Solves() + n, err
}

// typesTable returns the table of the run's standard types, or nil, and leaves what they cost among the writer's remarks.
func (w *writer) typesTable(ctx context.Context, notation table.Notation, others []*table.Table) (*table.Table, error) {
	types := typesOf(w.spec)
	if types == nil || len(types.Planned().Types) == 0 {
		return nil, nil
	}
	plan, system := types.Planned(), w.spec.Units
	unit := types.Column.Unit
	sums := []table.Sum{{Head: table.Head{Column: "sites", Label: "Sites"}}}
	if types.Weight != nil {
		sums = append(sums, table.Sum{Head: table.Head{Column: "total_weight", Label: "Total " + types.Weight.Name}, Decimals: 1})
	}
	total := table.Head{Column: "total_" + types.Column.Column(system), Label: types.Column.Heading(system) + ", total"}
	sums = append(sums, table.Sum{Head: total, Decimals: min(2, types.Column.Decimals)})

	rows := make([]table.TypeRow, len(plan.Types))
	positions := map[string]int{}
	for n, t := range plan.Types {
		positions[query.TypeName(n)], rows[n].Sums = n, []float64{float64(t.Sites)}
		if types.Weight != nil {
			rows[n].Sums = append(rows[n].Sums, t.Weight)
		}
		rows[n].Sums = append(rows[n].Sums, unit.Of(t.Total).In(system).Value)
	}
	err := w.eachCase(ctx, "types", func(r *table.Record, _ []string) error {
		if n, taken := positions[r.Values[types.Output]]; taken && rows[n].Record.At == nil {
			rows[n].Record = *r
			rows[n].Record.At, rows[n].Record.Values = append([]int{}, r.At...), slices.Clone(r.Values)
		}
		return nil
	})
	rows = slices.DeleteFunc(rows, func(row table.TypeRow) bool { return row.Record.At == nil })
	t := notation.Types(types.Output, rows, sums)
	for n := 2; slices.ContainsFunc(others, func(other *table.Table) bool { return spell.Fold(other.Name) == spell.Fold(t.Name) }); n++ {
		t.Name = "types-" + strconv.Itoa(n)
	}
	w.remarks = describeTypes(types, system)
	t.Notes = append([]string{"A type holds only at the sites to which it is assigned. It fixes the sizes, and its details are those of each site."}, w.remarks...)
	return t, err
}

// describeTypes says what the types cost, against each site's own design and against one type more or fewer.
func describeTypes(types *query.Types, system units.System) []string {
	plan, column := types.Planned(), types.Column
	amount := func(v float64) string {
		q := column.Unit.Of(v).In(system)
		return units.Join(units.Grouped(units.Significant(q.Value, max(4, len(fmt.Sprintf("%.0f", q.Value))))), q.Unit)
	}
	against := func(v, base float64) string {
		if base == 0 {
			return amount(v)
		}
		return fmt.Sprintf("%s (%+.1f%%)", amount(v), 100*(v-base)/max(base, -base))
	}
	other := func(which string, total engine.Value, otherwise string) string {
		if !total.Known {
			return otherwise
		}
		return "With one type " + which + " it is " + against(total.Num, plan.Total) + "."
	}
	lines := []string{
		fmt.Sprintf("%s, summed over the sites, is %s with each site's own design, and %s with %s.",
			column.Label, amount(plan.Own), against(plan.Total, plan.Own), spell.Count(len(plan.Types), "type")),
		other("more", plan.More, "") + " " + other("fewer", plan.Less, "One type fewer cannot serve every site."),
	}
	if len(plan.Types) < types.Count { // the two neighbors are those of Count
		lines[1] = fmt.Sprintf("Up to %d were allowed, but more would save nothing.", types.Count)
	}
	if gap := plan.Total - plan.Bound; gap > 0.01*max(plan.Total, -plan.Total) {
		lines = append(lines, "Better types may exist, but none that give less than "+amount(plan.Bound)+".")
	}
	if plan.Unserved > 0 {
		lines = append(lines, "These totals leave out "+spell.Count(plan.Unserved, "site")+" without a design.")
	}
	return lines
}
