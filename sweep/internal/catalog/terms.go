package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/table"
)

// A term is a result or an input, as the tables name it.
type term struct {
	Label   string `json:"label"`
	Unit    string `json:"unit,omitempty"` // that its cells leave to their head
	Meaning string `json:"-"`
	symbol  string
}

// terms are the quantities that a catalog's tables show.
type terms struct {
	Results, Inputs []term // each once, for the key on the cover
	byHead          map[table.Head]term
}

func termsOf(r *report.Report) terms {
	all := terms{byHead: map[table.Head]term{}}
	for _, t := range r.Tables {
		for _, head := range append(valueHeads(t), t.Subhead) {
			if _, known := all.byHead[head]; known {
				continue
			}
			if result, declared := resultTerm(r, head); declared {
				all.byHead[head], all.Results = result, append(all.Results, result)
			}
		}
	}
	if r.Tables == nil {
		return all
	}
	add := func(in engine.Input, meaning string) {
		isListed := func(t term) bool { return t.Label == in.Label }
		if !slices.ContainsFunc(all.Results, isListed) {
			all.Inputs = append(all.Inputs, term{Label: in.Label, Meaning: cmp.Or(in.Definition, meaning), symbol: in.Symbol})
		}
	}
	for _, axis := range r.Grid.Axes {
		for _, f := range axis.Fields {
			if f.Input != grid.NoInput {
				in := r.Grid.Inputs[f.Input]
				add(in, when(f.Key, in.Meaning)) // the others hide behind a linked name, or fill a list
			}
		}
	}
	for _, setting := range r.Fixed() {
		if setting.Definition != "" && setting.Role != 0 {
			add(setting.Input, "")
		}
	}
	return all
}

// resultTerm returns the output or the chosen option under a head. A schedule's verdict is neither.
func resultTerm(r *report.Report, head table.Head) (_ term, declared bool) {
	g := r.Grid
	unit := func(u units.Unit) string {
		return when(!strings.HasSuffix(head.Label, table.FeetInchesUnit), u.In(r.Units).String())
	}
	for o, out := range g.Outputs {
		if out.Column(r.Units) == head.Column {
			// A derived column means its formula, whose prices a producer may not want to hand out.
			isDerived := o >= len(g.Model.Outputs()) && !strings.HasPrefix(out.Name, "limit_")
			return term{out.Label, unit(out.Unit), when(!isDerived, out.Meaning), out.Symbol}, true
		}
	}
	for _, in := range g.Inputs {
		if in.Column(r.Units) == head.Column {
			return term{in.Label, unit(in.Unit), cmp.Or(in.Definition, in.Meaning), in.Symbol}, true
		}
	}
	a, _ := g.Field(head.Column)
	return term{Label: head.Label}, a >= 0 && g.Axes[a].Chosen
}

// Key returns the terms that have something to say, the results first.
func (all terms) Key() []term {
	return slices.DeleteFunc(slices.Concat(all.Results, all.Inputs), func(t term) bool { return t.Meaning == "" })
}

// measure reports whether the tables show the quantity with a symbol.
func (all terms) measure(symbol string) bool {
	return slices.ContainsFunc(slices.Concat(all.Results, all.Inputs), func(t term) bool { return t.symbol == symbol })
}
