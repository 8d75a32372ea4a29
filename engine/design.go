package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Design is what is built in a case: its sizes, and details such as bars. It has a place for each of the model's
// inputs, and a value in those of the design variables. Those are the inputs that share a name with a Design output.
//
// Take one from a solved case with [Case.Design], and check it in another with [Case.Hold].
type Design []Value

// A Coverer is a solver that can search for one design that passes in several cases.
// A model with only one design variable needs none.
type Coverer interface {
	// Cover searches in the same order as Solve, for the first design that passes in the cases of all the solvers.
	// Those are of its own model, give the same design variables, and start with itself. If there is such a design,
	// it sets the outputs of its variables and returns true. Nobody reads the verdict.
	Cover(all []Solver, v *Verdict) bool
}

// A Stepper is a solver that can list the sizes among which it searches.
type Stepper interface {
	// EachSize calls visit for each design on the steps of the case last solved, with the outputs of its sizes set.
	// It may leave out those that cannot pass.
	EachSize(visit func())
}

// A variable is a design variable, by its positions.
type variable struct {
	input, output int
	conflicts     []int // the inputs that cannot be given with it
}

func findVariables(inputs Inputs, outputs Outputs) (variables []variable) {
	for o, out := range outputs {
		i := slices.IndexFunc(inputs, func(in Input) bool { return in.Name == out.Name })
		if i >= 0 && out.Design {
			variables = append(variables, variable{input: i, output: o, conflicts: inputs.conflicts(i)})
		}
	}
	return variables
}

func (ins Inputs) conflicts(i int) (others []int) {
	for j, other := range ins {
		if other.ConflictsWith(ins[i]) {
			others = append(others, j)
		}
	}
	return others
}

// Variables returns the positions of the design variables among the inputs.
func (c *Case) Variables() []int {
	inputs := make([]int, len(c.variables))
	for n, x := range c.variables {
		inputs[n] = x.input
	}
	return inputs
}

// Design returns the design of the last solve. It reuses the memory of d, which may be nil.
// Of two variables that stand for each other it has the one that was given, or else the first.
func (c *Case) Design(d Design) Design {
	return c.design(d, func(x variable) Value { return c.result.Values[x.output] })
}

func (c *Case) design(d Design, value func(variable) Value) Design {
	d = slices.Grow(d[:0], len(c.Inputs))[:len(c.Inputs)]
	clear(d)
	return c.fill(d, c.variables, value)
}

// fill sets some variables of a design.
func (c *Case) fill(d Design, variables []variable, value func(variable) Value) Design {
	for _, x := range variables {
		if !slices.ContainsFunc(x.conflicts, func(j int) bool { return c.given[j].Known || d[j].Known }) {
			d[x.input] = value(x)
		}
	}
	return d
}

// solved returns a variable's output as the solver has just set it.
func (c *Case) solved(x variable) Value { return *c.Outputs[x.output].Var }

// Hold gives the case a design, so that solving it checks that design and changes none of it.
// A variable that the design leaves out is still solved. Call Release before the next Put.
func (c *Case) Hold(d Design) {
	c.Release()
	for _, x := range c.variables {
		if !d[x.input].Known {
			continue
		}
		for _, other := range x.conflicts {
			c.lend(other, Value{})
		}
		c.lend(x.input, d[x.input])
	}
}

// An assignment is the value of one input.
type assignment struct {
	input int
	value Value
}

func (c *Case) lend(i int, v Value) {
	c.own = append(c.own, assignment{input: i, value: c.given[i]})
	c.Put(i, v)
}

// Release gives the case its own inputs back after Hold.
func (c *Case) Release() {
	for _, a := range slices.Backward(c.own) {
		c.Put(a.input, a.value)
	}
	c.own = c.own[:0]
}

// Replace is Put for a case that may be complete already. A value takes away the inputs that conflict with input i. It also
// changes those that are the [Input.SameAs] it and have its value, so that a square block stays square.
func (c *Case) Replace(i int, v Value) {
	for j, in := range c.Inputs {
		switch {
		case v.Known && in.ConflictsWith(c.Inputs[i]):
			c.Put(j, Value{})
		case in.SameAs == c.Inputs[i].Name && c.given[j].Known && c.given[j] == c.given[i]:
			c.Put(j, v)
		}
	}
	c.Put(i, v)
}

// ErrNoDesign says that a model declares no design variable.
var ErrNoDesign = errors.New("has no design to hold, since none of its inputs shares a name with an output marked Design")

// CanCover returns why [Case.Cover] cannot serve the case's model, or nil if it can.
func (c *Case) CanCover() error {
	if _, can := c.solver.(Coverer); can || len(c.variables) == 1 {
		return nil
	}
	if len(c.variables) == 0 {
		return fmt.Errorf("model %s %w", c.Model.Name, ErrNoDesign)
	}
	var names []string
	for _, x := range c.variables {
		names = append(names, c.Inputs[x.input].Name)
	}
	return fmt.Errorf("model %s has several design variables (%s), and its solver is no engine.Coverer, "+
		"so it cannot search them for several cases at once", c.Model.Name, strings.Join(names, ", "))
}

// Cover returns the first design, in the model's own order, that passes in this case and the others, and reports
// whether there is one. It reuses the memory of d. The cases must be complete, and give the same design variables.
//
// For a model that is no [Coverer] it is the safest of the cases' own designs, which the caller must still check.
func (c *Case) Cover(others []*Case, d Design) (Design, bool) {
	coverer, can := c.solver.(Coverer)
	if !can {
		return c.safest(others, d)
	}
	c.peers = append(c.peers[:0], c.solver)
	for _, other := range others {
		c.peers = append(c.peers, other.solver)
	}
	found := coverer.Cover(c.peers, &c.reset().Verdict)
	return c.design(d, c.solved), found
}

func (c *Case) safest(others []*Case, d Design) (Design, bool) {
	found := c.Resolve().Status == OK
	d = c.Design(d)
	for _, other := range others {
		r := other.Resolve()
		found = found && r.Status == OK
		for _, x := range c.variables {
			if v := r.Values[x.output]; float64(c.Outputs[x.output].Safe)*(v.Num-d[x.input].Num) > 0 {
				d[x.input] = v
			}
		}
	}
	return d, found
}

// ListsSizes reports whether the model is a [Stepper].
func (c *Case) ListsSizes() bool {
	_, can := c.solver.(Stepper)
	return can
}

// EachSize solves the case, and calls visit with the sizes of each design that its search could have taken. Their
// details are left out, and the memory is reused. A model that is no [Stepper] offers none.
func (c *Case) EachSize(visit func(Design)) {
	d := make(Design, len(c.Inputs))
	sizes := slices.DeleteFunc(slices.Clone(c.variables), func(x variable) bool { return c.Inputs[x.input].Detail })
	offer := func() { visit(c.fill(d, sizes, c.solved)) }
	if stepper, can := c.solver.(Stepper); can && c.Resolve().Status != OutOfRange {
		stepper.EachSize(offer)
	}
}
