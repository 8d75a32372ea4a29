package sheetpage

import (
	"html/template"
	"strings"
	"unicode/utf8"

	"github.com/designtab/designtab/sweep/internal/mathml"
	"github.com/designtab/designtab/sweep/internal/report"
)

// equation returns a step in the parts between which a line may end: the symbol with its formula, the formula with
// values, and the result. An equation that fits on a line is one part.
func equation(step report.Step) []template.HTML {
	style := mathml.Style{Words: step.Words, Level: step.IsCheck()}
	var sides []string
	if !step.IsCheck() {
		sides = append(sides, string(style.Symbol(step.Symbol)))
	}
	if step.Formula != "" {
		sides = append(sides, string(style.Formula(step.Formula)))
	}
	style.Values = step.Operands
	if step.Worked {
		sides = append(sides, string(style.Formula(step.Formula)))
	}
	result := "<b>" + template.HTMLEscapeString(step.Value) + "</b>"
	if step.US != "" {
		result += " (" + template.HTMLEscapeString(step.US) + ")"
	}
	sides = append(sides, `<span class="result">`+result+"</span>")
	if !step.IsCheck() {
		sides = append([]string{sides[0] + "&nbsp;=&nbsp;" + sides[1]}, sides[2:]...)
	}
	const line = 88 // letters of the text, which is wider than the typeset equation
	if utf8.RuneCountInString(strings.Join(step.Parts(), " = ")) <= line {
		sides = []string{strings.Join(sides, " =&nbsp;")}
	}
	parts := []template.HTML{template.HTML(sides[0])}
	for _, side := range sides[1:] {
		parts = append(parts, template.HTML("=&nbsp;"+side))
	}
	return parts
}
