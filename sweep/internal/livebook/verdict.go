package livebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/internal/live"
)

// What the cell of agreement says.
const (
	allAgree    = "Every value agrees with the program's."
	someDiffer  = "Some values DIFFER from the program's."
	anotherCase = "Inputs were changed, so the program's values are those of another case."
)

// fillVerdict fills the rows that were reserved at the top: the verdict, the highest ratio, the agreement with the
// program, and whether the formulas hold. It never counts in the summary's rows, which depend on it.
func (b *book) fillVerdict(first int, editable, fixed, steps, conditions span) {
	s := b.main
	count := func(rows span, status string) string {
		return fmt.Sprintf("COUNTIF(%s,%q)", rows.in(s.statusColumn()), status)
	}
	printed := slices.DeleteFunc(slices.Clone(b.Cells), func(c *live.Cell) bool {
		return c.Unprinted || (c.Kind != live.Step && c.Kind != live.Check)
	})
	utilization := b.ComputedUtilization()
	agree := live.Agree(utilization, b.Utilization) &&
		!slices.ContainsFunc(printed, func(c *live.Cell) bool { return !live.Agree(c.Computed, c.Value) })

	refused := count(editable, runAgain) + "+" + count(fixed, runAgain)
	changes := count(editable, changed) + "+" + refused
	limit := either(b.OneAtATime, ","+changesName+"<2", "")
	isLive := fmt.Sprintf("AND(%s=0,%s=0,COUNT(%s)=%d%s)", refused, count(conditions, runAgain), steps.in(valueColumn), len(printed), limit)
	verdict := fmt.Sprintf(`IF(%s,IF(%s,"PASSES","FAILS"),%q)`, isLiveName, passes(utilizationName),
		RunAgain+": these formulas do not hold for the inputs as changed. See what is marked “"+runAgain+"”.")
	highest := fmt.Sprintf("IF(%s,%s,%q)", isLiveName, b.highestRatio(), RunAgain)
	agreement := fmt.Sprintf("IF(%s>0,%q,IF(AND(%s=%d,ABS(%s-%s)<0.000001),%q,%q))",
		changesName, anotherCase, count(steps, agrees), len(printed), utilizationName, literal(b.Utilization), allAgree, someDiffer)

	s.fill(first, namedCell{verdictName, "Verdict", cell{verdict, either(engine.Within(utilization), "PASSES", "FAILS"), verdictStyle}})
	s.fill(first+1, namedCell{utilizationName, "Highest ratio of demand to capacity",
		cell{highest, utilization, answerStyle.showing(ratioStyle.format)}})
	s.fill(first+2, namedCell{agreementName, "Agreement with the program", cell{agreement, either(agree, allAgree, someDiffer), answerStyle}})
	s.fill(first+3,
		namedCell{isLiveName, "The formulas hold", cell{isLive, true, answerStyle}},
		namedCell{changesName, "Inputs changed", cell{changes, 0.0, answerStyle}})

	top := span{first, first}
	s.highlight(top, "NOT("+isLiveName+")", warned)
	s.highlight(top, verdictName+`="FAILS"`, failed)
	s.highlight(top, verdictName+`="PASSES"`, passed)
	s.highlight(span{first + 2, first + 2}, agreementName+"="+quoted(someDiffer), failed)
	for _, rows := range []span{editable, fixed, conditions} {
		s.highlight(rows, fmt.Sprintf("$%s%d=%q", s.statusColumn(), rows.first, runAgain), warned)
	}
}

// highestRatio returns the formula of the utilization.
func (b *book) highestRatio() string {
	ratios := []string{"0"}
	for _, c := range b.Cells {
		if c.Kind == live.Check && c.IsRule {
			ratios = append(ratios, fmt.Sprintf("IF(%s,0,%s)", passes(b.names[c]), b.names[c]))
		} else if c.Kind == live.Check {
			ratios = append(ratios, b.names[c])
		}
	}
	return "MAX(" + strings.Join(ratios, ",") + ")"
}
