package query

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/sweep/grid"
)

// Package expr parses a formula. Its tree is then compiled to closures rather than run
// by expr's machine, which would allocate for every number and cost more than the model does.

// A Derived is a column that a formula computes.
type Derived struct {
	Output   int    // its position among the grid's outputs
	Formula  string // in the notation of package calc
	Operands []Operand

	eval term

	// The notes of a row where the column is empty: for the lack of each operand, and for any other cause.
	lacking   []string
	undefined string
}

// A term is a compiled part of a formula. Whatever has no value is NaN, which every operation hands on.
type term func(*option) float64

var operators = map[string]func(x, y float64) float64{
	"+": add,
	"-": func(x, y float64) float64 { return add(x, -y) },
	"*": func(x, y float64) float64 { return x * y },
	"/": func(x, y float64) float64 { return finite(x / y).Or(empty) },
	"^": func(x, y float64) float64 { return finite(math.Pow(x, y) + 0*(x+y)).Or(empty) }, // NaN^0 would be 1
}

// noise is the share of a number by which binary arithmetic may miss it.
const noise = 1e-14

// add returns a sum. Two numbers that cancel but for their last binary digits make zero, as in a spreadsheet.
func add(x, y float64) float64 {
	if math.Abs(x+y) < noise*math.Abs(x) {
		return 0
	}
	return x + y
}

// toStep makes a function that rounds to a step have no value unless that is above zero.
func toStep(round func(x, step float64) float64) function {
	return function{stepped: true, two: func(x, step float64) float64 {
		if step <= 0 {
			return empty
		}
		return round(x, step)
	}}
}

// A function takes one argument, or folds several.
type function struct {
	one     func(x float64) float64
	two     func(x, y float64) float64
	many    bool
	stepped bool // its second argument is a step
}

var functions = map[string]function{
	"abs": {one: math.Abs}, "sqrt": {one: math.Sqrt}, "ceil": {one: search.Ceil}, "floor": {one: search.Floor},
	"round":   {one: func(x float64) float64 { return math.Round(x * (1 + noise)) }},
	"roundup": toStep(search.RoundUp), "rounddown": toStep(search.RoundDown),
	"min": {two: func(x, y float64) float64 { return min(x, y) }, many: true},
	"max": {two: func(x, y float64) float64 { return max(x, y) }, many: true},
}

// unreadable says where a formula stops making sense, counted in characters from 0, and the likeliest mend.
func unreadable(formula string, at int) error {
	mend := "put one of + - * / ^ between its numbers and names, and close each parenthesis"
	rest := string([]rune(formula)[min(at, utf8.RuneCountInString(formula)):])
	if strings.HasPrefix(rest, ",") {
		mend = "write a number with a decimal point and no commas, such as 1250.5"
	}
	return fmt.Errorf("the formula cannot be read from %q on; %s", rest, mend)
}

// Compile returns the column at a position among the grid's outputs, computed by a formula.
func Compile(g *grid.Grid, output int, formula string) (Derived, error) {
	for _, sign := range []string{"//", "/*"} { // the parser would take the rest for a comment
		if strings.Contains(formula, sign) {
			return Derived{}, fmt.Errorf("%s is not an operator; divide with /, and drop a remainder with floor(a / b)", sign)
		}
	}
	tree, err := parser.Parse(formula)
	if fault, ok := errors.AsType[*file.Error](err); ok {
		return Derived{}, unreadable(formula, fault.From)
	} else if err != nil {
		return Derived{}, err
	}
	c := compiler{grid: g}
	d := Derived{Output: output, Formula: strings.ReplaceAll(tree.Node.String(), "**", "^"), eval: c.compile(tree.Node)}
	d.Operands = c.operands
	name := g.Outputs[output].Name
	for _, x := range d.Operands {
		d.lacking = append(d.lacking, name+" is empty, because "+x.Name+" has no value")
	}
	d.undefined = name + " is empty, because its formula divides by zero or gives no usable number"
	return d, c.err
}

// value returns the column's value in a row, or else the note that says why it has none.
func (d *Derived) value(o *option) (v engine.Value, whyNot string) {
	const largest = 1e100 // far past any real use, and safe to scale for print
	if number := d.eval(o); math.Abs(number) < largest {
		return engine.Some(number), ""
	}
	for i, x := range d.Operands {
		if math.IsNaN(x.value(o)) {
			return v, d.lacking[i]
		}
	}
	return v, d.undefined
}

// A compiler keeps the first fault that it meets.
type compiler struct {
	grid     *grid.Grid
	operands []Operand
	err      error
}

func (c *compiler) fail(err error) term {
	if c.err == nil {
		c.err = err
	}
	return constant(empty)
}

func constant(v float64) term { return func(*option) float64 { return v } }

func (c *compiler) compile(node ast.Node) term {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return constant(float64(n.Value))
	case *ast.FloatNode:
		return constant(n.Value)
	case *ast.IdentifierNode:
		return c.operand(n.Value)
	case *ast.UnaryNode:
		if n.Operator == "-" || n.Operator == "+" {
			return binary(operators[n.Operator], constant(0), c.compile(n.Node))
		}
	case *ast.BinaryNode:
		if op := operators[strings.Replace(n.Operator, "**", "^", 1)]; op != nil {
			return binary(op, c.compile(n.Left), c.compile(n.Right))
		}
	case *ast.BuiltinNode:
		return c.call(n.Name, n.Arguments)
	case *ast.CallNode:
		return c.call(n.Callee.String(), n.Arguments)
	}
	return c.fail(fmt.Errorf("%s is not arithmetic; use numbers, columns, + - * / ^ and parentheses", node))
}

func binary(op func(x, y float64) float64, left, right term) term {
	return func(o *option) float64 { return op(left(o), right(o)) }
}

func (c *compiler) operand(name string) term {
	if name == "π" {
		return constant(math.Pi)
	}
	x, err := FindOperand(c.grid, name)
	if err != nil {
		return c.fail(err)
	}
	c.operands = append(c.operands, x)
	return x.value
}

func (c *compiler) call(name string, arguments []ast.Node) term {
	f, known := functions[name]
	switch n := len(arguments); {
	case !known:
		names := strings.Join(slices.Sorted(maps.Keys(functions)), ", ")
		return c.fail(fmt.Errorf("%s is not one of the functions %s", name, names))
	case f.one != nil && n == 1:
		x := c.compile(arguments[0])
		return func(o *option) float64 { return f.one(x(o)) }
	case f.one != nil:
		return c.fail(fmt.Errorf("%s takes one number", name))
	case n < 2 || n > 2 && !f.many:
		return c.fail(fmt.Errorf("%s takes two numbers", name))
	}
	result := c.compile(arguments[0])
	for _, argument := range arguments[1:] {
		named := len(c.operands)
		next := c.compile(argument)
		if isConstant := len(c.operands) == named; f.stepped && isConstant && next(nil) <= 0 {
			return c.fail(fmt.Errorf("the second argument of %s is a step above zero, and not a count of digits as in "+
				"Excel; write %[1]s(x, 10) for tens, %[1]s(x, 1) for whole numbers, or %[1]s(x, 0.01) for cents", name))
		}
		result = binary(f.two, result, next)
	}
	return result
}
