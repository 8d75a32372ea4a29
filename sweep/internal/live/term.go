package live

import (
	"fmt"
	"math"
	"strconv"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
)

// A Term is a formula whose symbols have been traced to the cells that define them.
type Term struct {
	Operator string // + - * / ^, a comparison, a function of package calc, or one of those below
	Args     []*Term
	Number   float64
	Cell     *Cell
	Grid     *calc.Grid
}

// The operators that are no sign or function of a formula.
const (
	Number    = "number"
	Pi        = "pi"
	Reference = "cell"
	Negative  = "negative"
	LookUp    = "lookup" // in Grid, at its arguments across and down
)

// Slack is the share by which a comparison that allows equality may miss it, as engine.Within allows.
const Slack = 1e-9

func number(v float64) *Term { return &Term{Operator: Number, Number: v} }

func reference(c *Cell) *Term { return &Term{Operator: Reference, Cell: c} }

func apply(operator string, args ...*Term) *Term { return &Term{Operator: operator, Args: args} }

// parse returns the term of a formula. The function finds the term of a symbol, or nil.
func parse(formula string, find func(symbol string) *Term) (*Term, error) {
	tree, err := parser.Parse(formula)
	if err != nil {
		return nil, err
	}
	return termOf(tree.Node, find)
}

func termOf(node ast.Node, find func(string) *Term) (*Term, error) {
	var operator string
	var args []ast.Node
	switch n := node.(type) {
	case *ast.IntegerNode:
		return number(float64(n.Value)), nil
	case *ast.FloatNode:
		return number(n.Value), nil
	case *ast.IdentifierNode:
		if t := find(n.Value); t != nil {
			return t, nil
		} else if n.Value == "π" {
			return apply(Pi), nil
		}
	case *ast.UnaryNode:
		if n.Operator == "-" {
			operator, args = Negative, []ast.Node{n.Node}
		}
	case *ast.BinaryNode:
		operator, args = n.Operator, []ast.Node{n.Left, n.Right}
	case *ast.BuiltinNode:
		operator, args = n.Name, n.Arguments
	case *ast.CallNode:
		operator, args = n.Callee.String(), n.Arguments
	}
	isKnown := (len(args) == 1 && unary[operator] != nil) || (len(args) == 2 && binary[operator] != nil) ||
		(len(args) > 2 && (operator == "min" || operator == "max"))
	if !isKnown {
		return nil, fmt.Errorf("%s is not known", node)
	}
	t := apply(operator)
	for _, arg := range args {
		one, err := termOf(arg, find)
		if err != nil {
			return nil, err
		}
		t.Args = append(t.Args, one)
	}
	return t, nil
}

const degree = math.Pi / 180

var unary = map[string]func(float64) float64{
	Negative: func(x float64) float64 { return -x },
	"sqrt":   math.Sqrt, "exp": math.Exp, "ln": math.Log, "abs": math.Abs, "ceil": search.Ceil, "floor": search.Floor,
	"cbrt": func(x float64) float64 { return math.Pow(x, 1.0/3) }, // as a spreadsheet has it, and not below zero
	"sin":  func(x float64) float64 { return math.Sin(x * degree) },
	"cos":  func(x float64) float64 { return math.Cos(x * degree) },
	"tan":  func(x float64) float64 { return math.Tan(x * degree) },
	"asin": func(x float64) float64 { return math.Asin(x) / degree },
	"atan": func(x float64) float64 { return math.Atan(x) / degree },
}

var binary = map[string]func(a, b float64) float64{
	"+":  func(a, b float64) float64 { return a + b },
	"-":  func(a, b float64) float64 { return a - b },
	"*":  func(a, b float64) float64 { return a * b },
	"/":  func(a, b float64) float64 { return a / b },
	"<":  func(a, b float64) float64 { return truth(a < b, a, b) },
	">":  func(a, b float64) float64 { return truth(a > b, a, b) },
	"<=": func(a, b float64) float64 { return truth(a <= b+Slack*math.Abs(b), a, b) },
	">=": func(a, b float64) float64 { return truth(a >= b-Slack*math.Abs(b), a, b) },
	"^":  math.Pow, "min": math.Min, "max": math.Max, "roundup": search.RoundUp, "rounddown": search.RoundDown,
}

func truth(is bool, a, b float64) float64 {
	if is && !math.IsNaN(a+b) {
		return 1
	}
	return 0
}

// opposites holds, for each comparison, the one that is true when it is false.
var opposites = map[string]string{"<": ">=", "<=": ">", ">": "<=", ">=": "<"}

// evaluate returns the term's value from those of the cells, by their positions. It is NaN where a spreadsheet has an error.
func (t *Term) evaluate(values []float64) (v float64) {
	switch {
	case t.Operator == Number:
		return t.Number
	case t.Operator == Pi:
		return math.Pi
	case t.Operator == Reference:
		return values[t.Cell.at]
	case t.Operator == LookUp:
		return t.lookUp(values)
	case len(t.Args) == 1:
		v = unary[t.Operator](t.Args[0].evaluate(values))
	default:
		v = t.Args[0].evaluate(values)
		for _, arg := range t.Args[1:] {
			v = binary[t.Operator](v, arg.evaluate(values))
		}
	}
	if math.IsInf(v, 0) {
		return math.NaN()
	}
	return v
}

func (t *Term) lookUp(values []float64) float64 {
	g, across := t.Grid, t.Args[0].evaluate(values)
	if g.Down == nil {
		return search.Interpolate(across, g.Across, g.Values[0])
	}
	row, share := search.Locate(t.Args[1].evaluate(values), g.Down)
	low, high := search.Interpolate(across, g.Across, g.Values[row]), search.Interpolate(across, g.Across, g.Values[row+1])
	return low + share*(high-low)
}

// EachReference calls visit for every cell to which a cell's formula refers.
func (c *Cell) EachReference(visit func(*Cell)) {
	if c.Term != nil {
		c.Term.eachCell(visit)
	}
}

// eachCell calls visit for every cell to which the term refers.
func (t *Term) eachCell(visit func(*Cell)) {
	if t.Cell != nil {
		visit(t.Cell)
	}
	for _, arg := range t.Args {
		arg.eachCell(visit)
	}
}

// Spreadsheet returns the term as a formula of Excel 2016 and LibreOffice. The function names a cell. A look-up has no
// such formula of its own.
func (t *Term) Spreadsheet(name func(*Cell) string) string {
	text, _ := t.spreadsheet(name)
	return text
}

// How tightly the parts of a formula hold together.
const (
	sum = iota
	product
	power
	atom
)

var (
	precedence = map[string]int{"+": sum, "-": sum, "*": product, "/": product, "^": power}

	// functions has each function's formula, with a verb for each argument. Counts forgive a last binary digit, as
	// package search does.
	functions = map[string]string{
		"sqrt": "SQRT(%s)", "cbrt": "POWER(%s,1/3)", "exp": "EXP(%s)", "ln": "LN(%s)", "abs": "ABS(%s)",
		"sin": "SIN(RADIANS(%s))", "cos": "COS(RADIANS(%s))", "tan": "TAN(RADIANS(%s))",
		"asin": "(ASIN(%s)*180/PI())", "atan": "(ATAN(%s)*180/PI())",
		"floor": "INT(%s+0.000000001)", "ceil": "(0-INT(0.000000001-(%s)))",
		"rounddown": "(INT((%s)/(%s)+0.000000001)*(%[2]s))", "roundup": "(0-INT(0.000000001-(%s)/(%s))*(%[2]s))",
		Negative: "(0-(%s))",
		"<":      "(%s<%s)", ">": "(%s>%s)", "<=": "(%s<=%s+0.000000001*ABS(%[2]s))", ">=": "(%s>=%s-0.000000001*ABS(%[2]s))",
	}
)

func (t *Term) spreadsheet(name func(*Cell) string) (text string, binding int) {
	switch t.Operator {
	case Number:
		return strconv.FormatFloat(t.Number, 'f', -1, 64), atom
	case Pi:
		return "PI()", atom
	case Reference:
		return name(t.Cell), atom
	case "min", "max":
		text = map[string]string{"min": "MIN", "max": "MAX"}[t.Operator]
		for i, arg := range t.Args {
			text += [...]string{"(", ","}[min(i, 1)] + arg.Spreadsheet(name)
		}
		return text + ")", atom
	}
	if form, isFunction := functions[t.Operator]; isFunction {
		if len(t.Args) == 1 {
			return fmt.Sprintf(form, t.Args[0].Spreadsheet(name)), atom
		}
		return fmt.Sprintf(form, t.Args[0].Spreadsheet(name), t.Args[1].Spreadsheet(name)), atom
	}
	binding = precedence[t.Operator]
	sides := make([]string, 2)
	for side, arg := range t.Args {
		var inner int
		sides[side], inner = arg.spreadsheet(name)
		if inner < binding || (inner == binding && (side == 1 || binding == power)) {
			sides[side] = "(" + sides[side] + ")"
		}
	}
	return sides[0] + t.Operator + sides[1], binding
}
