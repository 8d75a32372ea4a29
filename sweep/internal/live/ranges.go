package live

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/designtab/designtab/engine"
)

// Offsets from an input's value, as natural logarithms.
const (
	smallestOffset = 0.005
	largestOffset  = 2 * math.Ln2 // four times the value, or a quarter of it
)

// offset returns the input moved by an offset, within its declared bounds. A count moves by at least one, and a value
// of zero or less moves by a share of its bounds.
func (in *Cell) offset(by float64) float64 {
	v := in.Value * math.Exp(by)
	if in.Value <= 0 {
		v = in.Value + by*(in.Input.Max-in.Input.Min)/10
	}
	if in.Input.Kind() == engine.KindCount {
		v = in.Value + math.Copysign(math.Ceil(math.Abs(v-in.Value)), by)
	}
	return min(max(v, in.Input.Min), in.Input.Max)
}

// isSound reports whether the program checks the case after an edit, and the formulas either give its results or say
// that they do not hold.
func (c *Calculation) isSound(e edit) bool {
	values, t := c.evaluate(e), c.program.run(e)
	return t != nil && (!c.holds(values) || c.findStale(values, t) == nil)
}

// findRange finds how far an input may be changed. One that takes another branch as soon as it is moved, either way,
// is not editable. Nor is a setting that does so one way; a load or a size is of use even then.
func (c *Calculation) findRange(in *Cell) {
	in.From, in.To = c.findEnd(in, -1), c.findEnd(in, 1)
	var ways, liveWays int
	for _, by := range []float64{-smallestOffset, smallestOffset} {
		v := in.offset(by)
		if v == in.Value {
			continue
		}
		ways++
		if in.From <= v && v <= in.To && c.holds(c.evaluate(edit{in.input, v})) {
			liveWays++
		}
	}
	isWanted := in.Input.Harsher != engine.Neutral || slices.Contains(c.Case.Variables(), in.input)
	in.Editable = liveWays > 0 && (liveWays == ways || isWanted)
}

// findEnd returns the last value, one way from the input's own, up to which every trial is sound.
func (c *Calculation) findEnd(in *Cell, way float64) float64 {
	sound := in.Value
	for by := smallestOffset; sound != in.offset(way*largestOffset); by += min(max(by/5, 0.015), 0.1) {
		v := in.offset(way * min(by, largestOffset))
		if v == sound {
			continue
		}
		if !c.isSound(edit{in.input, v}) {
			return in.roundInward(c.bisect(in, sound, v))
		}
		sound = v
	}
	return in.roundInward(sound)
}

// bisect returns a sound value near the first that is not.
func (c *Calculation) bisect(in *Cell, sound, unsound float64) float64 {
	for i := 0; i < 5 && in.Input.Kind() != engine.KindCount; i++ {
		middle := (sound + unsound) / 2
		if c.isSound(edit{in.input, middle}) {
			sound = middle
		} else {
			unsound = middle
		}
	}
	return sound
}

// roundInward rounds the end of a range to three digits, toward the input's own value.
func (in *Cell) roundInward(end float64) float64 {
	if end == 0 || end == in.Value {
		return end
	}
	scale := math.Pow10(2 - int(math.Floor(math.Log10(math.Abs(end)))))
	if end > in.Value {
		return max(in.Value, math.Floor(end*scale+1e-9)/scale)
	}
	return min(in.Value, math.Ceil(end*scale-1e-9)/scale)
}

// findStaleEdits tries changes of several inputs at once, and returns one that leaves a cell stale, or nil.
func (c *Calculation) findStaleEdits(random *rand.Rand) []edit {
	for range 300 {
		if edits := c.randomEdits(random); c.findStaleAfter(edits) != nil {
			return edits
		}
	}
	return nil
}

// findStaleAfter returns a cell that is stale after some edits though every condition holds, or nil.
func (c *Calculation) findStaleAfter(edits []edit) *Cell {
	values := c.evaluate(edits...)
	if !c.holds(values) {
		return nil
	}
	return c.findStale(values, c.program.run(edits...))
}

// randomEdits changes some of the editable inputs, each within its range.
func (c *Calculation) randomEdits(random *rand.Rand) (edits []edit) {
	chance, reach := 0.1+0.5*random.Float64(), largestOffset*math.Pow(random.Float64(), 2)
	for _, in := range c.Inputs {
		if in.Editable && random.Float64() < chance {
			edits = append(edits, edit{in.input, min(max(in.offset(reach*(2*random.Float64()-1)), in.From), in.To)})
		}
	}
	return edits
}
