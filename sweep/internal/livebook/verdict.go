package livebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/live"
)

// fillVerdict fills the rows that were reserved at the top: the verdict, the highest ratio, the agreement with the
// program, and whether the formulas hold.
func (b *book) fillVerdict(first int, inputs, steps, conditions span) {
	s := b.main
	count := func(rows span, status string) string {
		return fmt.Sprintf("COUNTIF(%s,%q)", rows.in(s.statusColumn()), status)
	}
	var ratios []string
	numbers, disagreeing := 0, 0
	for _, c := range b.Cells {
		if c.Unprinted || (c.Kind != live.Step && c.Kind != live.Check) {
			continue
		}
		numbers++
		if !live.Agree(c.Computed, c.Value) {
			disagreeing++
		}
		if c.Kind == live.Check && c.IsRule {
			ratios = append(ratios, fmt.Sprintf("IF(%s,0,%s)", passes(b.names[c]), b.names[c]))
		} else if c.Kind == live.Check {
			ratios = append(ratios, b.names[c])
		}
	}
	utilization := b.ComputedUtilization()
	const allAgree, someDiffer = "Every value agrees with the program's.", "Some values DIFFER from the program's."
	agreement := fmt.Sprintf(`IF(%s>0,"Inputs were changed, so the program's values are those of another case.",IF(AND(%s=%d,ABS(%s-%s)<0.000001),%q,%q))`,
		changesName, count(steps, agrees), numbers, utilizationName, literal(b.Utilization), allAgree, someDiffer)
	isLive := fmt.Sprintf("AND(%s=0,%s=0,COUNT(%s)=%d,OR(%s<2,%s=0))", count(inputs, runAgain), count(conditions, runAgain),
		steps.in(valueColumn), numbers, changesName, count(inputs, changedFar))
	verdict := fmt.Sprintf(`IF(%s,IF(%s,"PASSES","FAILS"),%q)`, isLiveName, passes(utilizationName),
		RunAgain+": these formulas do not hold for the inputs as changed. See what is marked “"+runAgain+"”.")

	lines := [][]namedCell{
		{{verdictName, "Verdict", cell{verdict, map[bool]string{true: "PASSES", false: "FAILS"}[engine.Within(utilization)], verdictStyle}}},
		{{utilizationName, "Highest ratio of demand to capacity", cell{
			fmt.Sprintf("IF(%s,MAX(%s),%q)", isLiveName, strings.Join(slices.Concat([]string{"0"}, ratios), ","), RunAgain),
			utilization, answerStyle.showing(ratioStyle.format)}}},
		{{agreementName, "Agreement with the program", cell{agreement,
			map[bool]string{true: allAgree, false: someDiffer}[disagreeing == 0 && live.Agree(utilization, b.Utilization)], answerStyle}}},
		{
			{isLiveName, "The formulas hold", cell{isLive, true, answerStyle}},
			{changesName, "Inputs changed", cell{count(inputs, changed) + "+" + count(inputs, changedFar) + "+" + count(inputs, runAgain), 0.0, answerStyle}},
		},
	}
	for i, line := range lines {
		s.fill(first+i, line)
	}
	top := span{first, first}
	s.highlight(top, "NOT("+isLiveName+")", warned)
	s.highlight(top, verdictName+`="FAILS"`, failed)
	s.highlight(top, verdictName+`="PASSES"`, passed)
	s.highlight(span{first + 2, first + 2}, agreementName+"="+quoted(someDiffer), failed)
	for _, rows := range []span{inputs, conditions} {
		s.highlight(rows, fmt.Sprintf("$%s%d=%q", s.statusColumn(), rows.first, runAgain), warned)
	}
}
