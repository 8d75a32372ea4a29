package livebook

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/live"
)

// The names of the cells that sum the workbook up.
const (
	verdictName     = "verdict"
	utilizationName = "utilization"
	agreementName   = "agreement"
	isLiveName      = "formulas_hold"
	changesName     = "inputs_changed"
)

var (
	greek = strings.NewReplacer(
		"α", "alpha", "β", "beta", "γ", "gamma", "δ", "delta", "ε", "eps", "η", "eta", "θ", "theta", "λ", "lambda",
		"μ", "mu", "ν", "nu", "ξ", "xi", "ρ", "rho", "σ", "sigma", "τ", "tau", "φ", "phi", "ψ", "psi", "ω", "omega",
		"Δ", "Delta", "Ω", "Omega", "Σ", "Sum", "ℓ", "len")
	notInName = regexp.MustCompile(`^\d|[^A-Za-z0-9_]+`)
)

// nameCells gives each cell a defined name. A symbol gets an underscore, since S1 or Kz1 would be a cell's address, and
// a number if it is taken already. Names differ by more than their letter case.
func nameCells(c *live.Calculation) map[*live.Cell]string {
	names, taken := map[*live.Cell]string{}, map[string]int{}
	for _, cell := range c.Cells {
		stem := cell.Symbol + "_"
		switch {
		case cell.Kind == live.Condition:
			continue
		case cell.Kind == live.Input && cell.Editable:
			stem = "in_" + cell.Input.Name
		case cell.Kind == live.Input:
			stem = "fixed_" + cell.Input.Name
		case cell.Kind == live.Check:
			stem = "ratio_" + stem
		case cell.Kind == live.Iteration:
			stem = "trial_" + stem
		}
		stem = notInName.ReplaceAllString(greek.Replace(stem), "_")
		taken[strings.ToLower(stem)]++
		if n := taken[strings.ToLower(stem)]; n > 1 {
			stem += strconv.Itoa(n)
		}
		names[cell] = stem
	}
	return names
}

// define gives a name to the cell at an address.
func (b *book) define(name string, s *sheet, address string) {
	b.check(b.file.SetDefinedName(definedName(name, s.name, address)))
}

// formula returns a term as a spreadsheet's formula. An input that is entered in SI is converted where it is used.
func (b *book) formula(t *live.Term) string {
	return t.Spreadsheet(func(c *live.Cell) string {
		if factor := b.factor(c.Unit); c.Kind == live.Input && factor != 1 {
			return fmt.Sprintf("(%s/%s)", b.names[c], literal(factor))
		}
		return b.names[c]
	})
}

// factor returns how many of the document's unit make one of a declared unit.
func (b *book) factor(u units.Unit) float64 { return u.Factor(u.In(b.origin.Units)) }

// literal writes a number into a formula, to the digits that a spreadsheet keeps.
func literal(v float64) string { return units.Significant(v, 15) }

// quoted writes a text of our own into a formula.
func quoted(text string) string { return `"` + text + `"` }

var (
	formulaToken = regexp.MustCompile(`"[^"]*"|[A-Za-z_][\w.]*\(?|<>|[<>]=?|.`)
	bareName     = regexp.MustCompile(`^[A-Za-z_]\w*$`)
)

// bracketed puts the last argument of a function in brackets of its own, where that is a bare name and several operators
// around it are waiting inside another function. It changes no value, but excelize misreads the formula without them.
func bracketed(formula string) string {
	type level struct {
		isFunction bool
		waiting    int // operators
	}
	var open []level // from the outermost function inward
	tokens := formulaToken.FindAllString(formula, -1)
	for i, token := range tokens {
		last := len(open) - 1
		switch {
		case strings.HasSuffix(token, "(") && (token != "(" || last >= 0):
			open = append(open, level{isFunction: token != "("})
		case last < 0:
		case token == ",":
			open[last].waiting = 0
		case strings.ContainsAny(token[:1], "+-*/^<>="):
			open[last].waiting++
		case token == ")":
			waiting := 0
			for _, outer := range open[:last] {
				waiting += outer.waiting
			}
			if open[last].isFunction && open[last].waiting == 0 && waiting > 1 && bareName.MatchString(tokens[i-1]) {
				tokens[i-1] = "(" + tokens[i-1] + ")"
			}
			open = open[:last]
		}
	}
	return strings.Join(tokens, "")
}

// either is a spreadsheet's IF, for the text that is stored with one.
func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
