package engine

import (
	"math"
	"strconv"

	"github.com/designtab/designtab/engine/units"
)

// A Format converts, rounds and prints the values of one output. Every file and sheet prints through one.
type Format struct {
	scale        float64 // from the declared unit to units of the last decimal
	fewest, most int     // decimals
	significant  float64 // the least number that has enough significant digits, or zero
	round        Direction
	flag         bool
	names        *func(position int) string // of a choice; behind a pointer, so that a Format is comparable and fits in registers
}

// Format returns how the output is printed in a system of units. A design size,
// and any converted value that has a safe direction, rounds that way; the rest
// round to the nearest.
func (out Output) Format(s units.System) Format {
	factor := out.Unit.Factor(out.Unit.In(s))
	f := Format{flag: out.Kind == KindFlag}
	if out.Names != nil {
		f.names = new(func(position int) string { return out.Names.Name(position, s) })
	}
	f.fewest = max(0, out.Decimals-int(math.Round(math.Log10(factor))))
	f.most = f.fewest
	if out.Design && out.Kind == KindNumber {
		f.most += 2
	}
	if out.Design || factor != 1 {
		f.round = out.Safe
	}
	if out.Digits > 0 {
		f.significant = math.Pow10(out.Digits - 1)
	}
	f.scale = factor * math.Pow10(f.most)
	return f
}

// Decimals returns the fewest decimals that the format prints.
func (f Format) Decimals() int { return f.fewest }

// Resolution returns the value of the last digit that the format can print.
func (f Format) Resolution() float64 { return math.Pow10(-f.most) }

// Rounds returns the way in which the format rounds; Neutral is to the nearest.
func (f Format) Rounds() Direction { return f.round }

// Round returns the number that the format prints for v.
func (f Format) Round(v float64) float64 {
	x, decimals := f.digits(v)
	return x / math.Pow10(decimals)
}

// digits returns a value as a whole number of its last decimal, and which decimal that is.
func (f *Format) digits(v float64) (x float64, decimals int) {
	const (
		noise        = 1e-6 // of the last digit: less than this is binary error, not a reason to round away
		mostDecimals = 12
	)
	x, decimals = v*f.scale, f.most
	for math.Abs(x) < f.significant && decimals < mostDecimals {
		x, decimals = x*10, decimals+1
	}
	switch f.round {
	case Higher:
		return math.Ceil(x - noise), decimals
	case Lower:
		return math.Floor(x + noise), decimals
	default:
		return math.Floor(x + 0.5 + noise), decimals
	}
}

// Append appends the text of v to b. An absent value has no text.
func (f Format) Append(b []byte, v Value) []byte {
	if !v.Known {
		return b
	}
	if f.flag {
		return strconv.AppendBool(b, v.Num != 0)
	}
	if f.names != nil {
		return append(b, (*f.names)(int(v.Num))...)
	}
	x, decimals := f.digits(v.Num)
	if !(math.Abs(x) < 1e18) {
		return strconv.AppendFloat(b, x*f.Resolution(), 'f', f.fewest, 64)
	}
	if x < 0 {
		b, x = append(b, '-'), -x
	}
	n := uint64(x)
	for decimals > f.fewest && n%10 == 0 {
		n, decimals = n/10, decimals-1
	}
	return appendFixed(b, n, decimals)
}

// appendFixed appends n / 10^decimals. Integer arithmetic is several times faster than float formatting.
func appendFixed(b []byte, n uint64, decimals int) []byte {
	// Most of a table's numbers have three digits or fewer, and these need no loop.
	ones, tens, hundreds := byte('0'+n%10), byte('0'+n/10%10), byte('0'+n/100)
	switch {
	case decimals == 0 && n < 10:
		return append(b, ones)
	case decimals == 0 && n < 100:
		return append(b, tens, ones)
	case decimals == 1 && n < 100:
		return append(b, tens, '.', ones)
	case decimals == 1 && n < 1000:
		return append(b, hundreds, tens, '.', ones)
	case decimals == 2 && n < 1000:
		return append(b, hundreds, '.', tens, ones)
	}
	start := len(b)
	for place := 0; n > 0 || place <= decimals; place++ {
		if place == decimals && place > 0 {
			b = append(b, '.')
		}
		b = append(b, byte('0'+n%10))
		n /= 10
	}
	for i, j := start, len(b)-1; i < j; i, j = i+1, j-1 {
		b[i], b[j] = b[j], b[i]
	}
	return b
}
