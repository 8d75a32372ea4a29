package engine

import (
	"fmt"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

// A Direction is the way in which an output errs on the safe side.
type Direction int8

// The directions. A margin, such as a factor of safety, is Neutral: it rises
// with a larger design, but also with a less cautious calculation.
const (
	Neutral Direction = 0
	Higher  Direction = 1  // a required size, or a load
	Lower   Direction = -1 // an allowed span, or a capacity
)

// An Output declares one result of a model.
type Output struct {
	Name     string // without its unit, such as "block_size"; a design variable has its input's name
	Label    string // in headings, such as "Block size"
	Symbol   string // in running text, such as "FS"
	Var      *Value // the solver's field; it is cleared before each case
	Kind     Kind
	Unit     units.Unit
	Decimals int
	Digits   int // if set, a small value gets as many more decimals as show this many significant digits
	Safe     Direction

	// FormerLabel is one that the output had in tables that users still keep, and by which the diff knows it there.
	FormerLabel string

	// Design marks a size to build. It is compared exactly, printed with up to
	// two more decimals where it needs them, and never rounded the unsafe way.
	Design bool

	// CountedBy names the output that counts the units, such as blocks, of which a design length is made.
	// Where no unit is cut, documents print the length exactly, beside that count.
	CountedBy string

	// ToBuild marks a result that a builder needs although it is no design variable or detail.
	ToBuild bool

	// Follows marks an output that changes with the sizes chosen, so that a change of size can excuse its change.
	// A detail to build, such as hooks, follows any design variable. A load or a quantity follows only one that moves
	// the same way, as a post's moment falls with its spacing.
	Follows bool

	// EasedBy names a design variable whose growth lowers a load that Follows, as a deeper footing spreads its load.
	EasedBy string

	// Worse is the way in which a margin or a quantity that has no Safe direction is worse, as a factor of safety is when
	// it is Lower. A design that covers several cases reports the worst value that it has in any of them.
	Worse Direction

	// Names gives the words of an output of KindChoice, whose value is their position.
	Names Namer

	// Yields marks an output that is newer than specs which may have a column of their own by its name.
	// That column keeps the name, and the output's then starts with model_.
	Yields bool

	// Total marks a sum of which the input of the same name is only a part. Any other output that
	// shares an input's name repeats that input where it is given, and the two share a column.
	Total bool

	Meaning string
	Source  string
}

// A Namer words the values of an output. Several goroutines may call it at once.
type Namer interface {
	Name(position int, s units.System) string
}

// Column returns the output's name as a column heading, which ends in its unit.
func (out Output) Column(s units.System) string { return column(out.Name, out.Unit.In(s)) }

// Heading returns the output's label, followed by its unit in parentheses.
func (out Output) Heading(s units.System) string { return heading(out.Label, out.Unit.In(s)) }

// Display returns a value for reading, with its unit, and "" for one that is absent.
func (out Output) Display(v Value, s units.System) string {
	if !v.Known {
		return ""
	}
	if out.Names != nil {
		return out.Names.Name(int(v.Num), s)
	}
	if out.Kind == KindFlag {
		return [...]string{"no", "yes"}[int(v.Num)]
	}
	return units.Join(units.Grouped(string(out.Format(s).Append(nil, v))), out.Unit.In(s))
}

// Outputs are the declarations of a model's outputs. Values of a result are kept in the same order.
type Outputs []Output

// Names returns the outputs' names.
func (outs Outputs) Names() []string { return names(outs, func(out Output) string { return out.Name }) }

// Find returns the position of the output with that name or column heading.
func (outs Outputs) Find(name string) (int, error) {
	for i, out := range outs {
		if spell.Index(name, []string{out.Name, out.Column(units.US), out.Column(units.SI)}) >= 0 {
			return i, nil
		}
	}
	return -1, fmt.Errorf("%q is not an output of this model%s", name, spell.Hint(name, outs.Names()))
}
