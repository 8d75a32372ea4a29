package engine

// A Value is a number that may be absent: an input left out, or an output that
// a case does not have. A choice is its position in the list of choices, and a
// flag is 0 or 1.
type Value struct {
	Num   float64
	Known bool
}

// Some returns v as a Value that is present.
func Some(v float64) Value { return Value{v, true} }

// SomeFlag returns a flag as a Value that is present.
func SomeFlag(on bool) Value {
	if on {
		return Some(1)
	}
	return Some(0)
}

// Or returns the number if it is present, and otherwise fallback.
func (v Value) Or(fallback float64) float64 {
	if v.Known {
		return v.Num
	}
	return fallback
}

// A Kind is the type of an input or output.
type Kind uint8

// The kinds of input and output.
const (
	KindNumber Kind = iota
	KindCount       // a whole number
	KindFlag        // true or false
	KindChoice      // one of a list of names
)

// A Var binds an input to the solver's field that receives it.
type Var struct {
	kind          Kind
	names, labels []string
	set           func(Value)
}

// Number binds an input that is required or has a default.
func Number(field *float64) Var { return Var{set: func(v Value) { *field = v.Num }} }

// Count binds a whole number that is required or has a default.
func Count(field *int) Var { return Var{kind: KindCount, set: func(v Value) { *field = int(v.Num) }} }

// Maybe binds a number that may be left out.
func Maybe(field *Value) Var { return Var{set: func(v Value) { *field = v }} }

// MaybeCount binds a whole number that may be left out.
func MaybeCount(field *Value) Var { return Var{kind: KindCount, set: func(v Value) { *field = v }} }

// Flag binds an input that is true or false.
func Flag(field *bool) Var {
	return Var{KindFlag, []string{"false", "true"}, []string{"No", "Yes"}, func(v Value) { *field = v.Num != 0 }}
}

// MaybeFlag binds a flag that may be left out.
func MaybeFlag(field *Value) Var {
	v := Flag(nil)
	v.set = func(v Value) { *field = v }
	return v
}

// A Choice is one alternative of an input.
type Choice[T any] struct {
	Name  string // in specs and CSV, such as "very-dense"
	Label string // in table heads, such as "Very dense"; also accepted as input
	Value T      // what the solver receives
}

// OneOf binds an input that names one of the choices. Left out, it sets the field to its zero value.
func OneOf[T any](field *T, choices []Choice[T]) Var {
	return Var{
		kind:   KindChoice,
		names:  names(choices, func(c Choice[T]) string { return c.Name }),
		labels: names(choices, func(c Choice[T]) string { return c.Label }),
		set: func(v Value) {
			var chosen T
			if v.Known {
				chosen = choices[int(v.Num)].Value
			}
			*field = chosen
		},
	}
}

// A Basis says how to treat the places where a source's arithmetic departs from its own method or from the code it cites.
type Basis uint8

// The two bases.
const (
	Corrected Basis = iota // does it right
	Published              // follows the print
)

// BasisOf returns the basis that a value of the input "basis" chooses.
func BasisOf(v Value) Basis {
	if v.Num == float64(Published) {
		return Published
	}
	return Corrected
}

// BasisName is the name of the input that chooses the basis.
const BasisName = "basis"

// BasisInput declares the input "basis", which is the same in every model that has one.
func BasisInput(field *Basis) Input {
	return Input{
		Name: BasisName, Label: "Basis",
		Var:     OneOf(field, []Choice[Basis]{{"corrected", "Corrected", Corrected}, {"published", "Published", Published}}),
		Default: "corrected", Headline: true,
		Meaning: "Whether to follow the source's printed arithmetic, " +
			"or to correct it where it departs from its own method or code",
	}
}
