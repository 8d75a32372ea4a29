package engine

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/calc"
)

// A Case is one set of inputs to a model. It can be changed and solved again
// without allocating, but not from two goroutines at once.
type Case struct {
	Model   *Model
	Inputs  Inputs
	Outputs Outputs

	solver   Solver
	given    []Value
	defaults [Published + 1][]Value // on each basis
	basis    Basis
	basisAt  int // the position of the input that chooses it, or -1
	result   Result
	failures map[Check]string // the note for a design that fails each check

	variables []variable
	own       []assignment // what Hold has replaced
	peers     []Solver     // room for Cover
}

// NewCase returns a case with every input at its default. It fails only if the model's declarations are faulty.
func (m *Model) NewCase() (*Case, error) {
	solver := m.New()
	c := &Case{Model: m, Inputs: solver.Inputs(), Outputs: solver.Outputs(), solver: solver, failures: map[Check]string{}}
	c.given, c.basisAt = make([]Value, len(c.Inputs)), slices.Index(c.Inputs.Names(), BasisName)
	c.result = Result{Values: make([]Value, len(c.Outputs)), outputs: c.Outputs}
	c.variables = findVariables(c.Inputs, c.Outputs)
	c.result.notes = make([]note, 0, 8)
	if i := slices.IndexFunc(c.Inputs, func(in Input) bool { return in.Var.set == nil }); i >= 0 {
		return nil, fmt.Errorf("model %s: input %s is bound to no field", m.Name, c.Inputs[i].Name)
	}
	for basis := range c.defaults {
		var err error
		if c.defaults[basis], err = c.Inputs.defaults(Basis(basis)); err != nil {
			return nil, fmt.Errorf("model %s: %w", m.Name, err)
		}
	}
	for i := range c.Inputs {
		c.Put(i, Value{})
	}
	if i := slices.IndexFunc(c.Outputs, func(out Output) bool { return out.Var == nil }); i >= 0 {
		return nil, fmt.Errorf("model %s: output %s is bound to no field", m.Name, c.Outputs[i].Name)
	}
	for _, check := range m.Checks {
		c.failures[check.Name] = "the given design fails the check " + string(check.Name)
	}
	return c, nil
}

func (ins Inputs) defaults(b Basis) ([]Value, error) {
	values := make([]Value, len(ins))
	for i, in := range ins {
		if text := in.DefaultOn(b); text != "" {
			var err error
			if values[i], err = in.Parse(text); err != nil {
				return nil, fmt.Errorf("default of %s: %w", in.Name, err)
			}
		}
	}
	return values, nil
}

// Set gives inputs their values, each written name=value.
func (c *Case) Set(assignments ...string) error {
	for _, assignment := range assignments {
		name, text, _ := strings.Cut(assignment, "=")
		i, err := c.Inputs.Find(name)
		if err != nil {
			return err
		}
		v, err := c.Inputs[i].Parse(text)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		c.Put(i, v)
	}
	return nil
}

// Put gives input i a value that its Parse or Accept returned. An absent value restores the default.
func (c *Case) Put(i int, v Value) {
	c.given[i] = v
	if given := c.Inputs[i].Given; given != nil {
		*given = v.Known
	}
	if !v.Known {
		v = c.defaults[c.basis][i]
	}
	c.Inputs[i].Var.set(v)
	if i == c.basisAt {
		c.rebase(BasisOf(v))
	}
}

// rebase gives the inputs that are left out their defaults on another basis.
func (c *Case) rebase(b Basis) {
	c.basis = b
	for i := range c.Inputs {
		if c.Inputs[i].Published != "" && !c.given[i].Known && i != c.basisAt {
			c.Inputs[i].Var.set(c.defaults[b][i])
		}
	}
}

// Value returns the value of input i, and whether it was given rather than taken by default.
func (c *Case) Value(i int) (v Value, given bool) {
	if c.given[i].Known {
		return c.given[i], true
	}
	return c.defaults[c.basis][i], false
}

// Given returns the value that input i was given, and none if it takes its default.
func (c *Case) Given(i int) Value { return c.given[i] }

// Used returns the value that the last solve took for input i: the one given, its default, or the one that other
// inputs imply, as a pipe's size implies its outside diameter. It is absent if there was none.
func (c *Case) Used(i int) Value {
	v, _ := c.Value(i)
	if implied := c.Inputs[i].Implied; !v.Known && implied != nil && c.result.Status != OutOfRange {
		return implied()
	}
	return v
}

// Values returns the value of input i as a list of one, for [Model.HoldsFor] and its like.
func (c *Case) Values(i int) []Value {
	v, _ := c.Value(i)
	return []Value{v}
}

// Arguments returns name=value for every input that is given, as Set takes them.
func (c *Case) Arguments() []string { return c.Inputs.Arguments(c.given) }

// Solve checks that the inputs are complete, and solves the case. It records
// the calculation on the sheet, if that is not nil. The result is valid until
// the case is solved again.
func (c *Case) Solve(s *calc.Sheet) (*Result, error) {
	given := func(name string) bool {
		i := slices.IndexFunc(c.Inputs, func(in Input) bool { return in.Name == name })
		return i >= 0 && c.given[i].Known
	}
	var unmet []error
	for i, in := range c.Inputs {
		if err := c.Inputs.Unmet(i, given); err != nil {
			unmet = append(unmet, err)
		}
		if v, _ := c.Value(i); v.Known && in.Symbol != "" {
			s.Bind(in.Symbol, v.Num)
		}
	}
	if unmet != nil {
		return nil, errors.Join(unmet...)
	}
	return c.solve(s), nil
}

// Resolve is Solve without a sheet, for a caller who knows that the inputs are complete, as a grid does.
func (c *Case) Resolve() *Result { return c.solve(nil) }

// reset clears the verdict and the solver's outputs.
func (c *Case) reset() *Result {
	r := &c.result
	r.Verdict = Verdict{notes: r.notes[:0]}
	outputs := c.Outputs
	for i := range outputs {
		*outputs[i].Var = Value{}
	}
	return r
}

func (c *Case) solve(s *calc.Sheet) *Result {
	r := c.reset()
	c.solver.Solve(s, &r.Verdict)

	allFinite := keepFinite(&r.Utilization)
	outputs := c.Outputs
	values := r.Values[:len(outputs)]
	for i := range outputs {
		if values[i] = *outputs[i].Var; !(values[i].Num <= math.MaxFloat64 && values[i].Num >= -math.MaxFloat64) {
			values[i], allFinite = Value{}, false
		}
	}
	switch {
	case r.Status == Fails && c.failures[r.Governs] != "":
		r.Note(c.failures[r.Governs])
	case r.Status == OK && !allFinite:
		r.OutOfRange("the calculation has no finite result for these inputs")
	}
	if r.Status == OutOfRange {
		clear(r.Values)
	}
	return r
}

// keepFinite makes an infinite or undefined value absent, and reports whether it left the value alone.
func keepFinite(v *Value) bool {
	if math.Abs(v.Num) <= math.MaxFloat64 {
		return true
	}
	*v = Value{}
	return false
}
