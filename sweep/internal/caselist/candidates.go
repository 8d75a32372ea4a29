package caselist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

var (
	// counters are words that make a heading that of a mark, a reference or a quantity, as in "No. of posts".
	counters = strings.Fields(`mark id tag ref item no nr num number # sheet sht dwg drawing page rev revision
		qty quantity quantities count`)

	// bookkeeping are the words of headings that can be no input if they have no other, as in "End station".
	bookkeeping = append(strings.Fields(`label name reference row line index seq station sta chainage ch milepost
		northing easting latitude longitude lat lon x y location loc site street from to start begin end of
		remark remarks comment comments note notes description desc by date detail phase lot boring each cost price`),
		counters...)
)

// otherUnits are units that the program does not convert, each with one of the same kind.
var otherUnits = map[string]units.Unit{
	"tsf": units.Psf, "ton": units.Lb, "tons": units.Lb, "kg": units.Lb, "rad": units.Deg, "yd": units.Ft,
	"knots": units.Mph,
}

// A sample is what a carried column shows of its meaning.
type sample struct {
	name  string     // its heading, without a unit
	unit  units.Unit // of its heading, or None
	cells []string   // the first few that have a value
	first bool       // it is the list's first column
}

func (r *reader) sampleOf(b *block, at int) sample {
	const mostCells = 50
	name, unitText := splitUnit(b.columns[at].heading)
	m, _ := lookupMeasure(unitText)
	s := sample{name: withoutMarks(name), unit: cmp.Or(m.unit, otherUnits[strings.ToLower(unitText)]), first: at == 0}
	if unitText == "#" { // in a heading that is a count, and not pounds
		s.unit = units.None
	}
	for _, w := range b.rows {
		if w.text(at) == "" {
			continue
		}
		if text := r.file.Shown(w.Row, at); !isBlank(text) {
			s.cells = append(s.cells, withoutFootnote(text))
		}
		if len(s.cells) == mostCells {
			break
		}
	}
	return s
}

// isBookkeeping reports whether a column plainly holds marks, remarks, references or quantities.
func (s sample) isBookkeeping() bool {
	words := wordsOf(s.name)
	if !slices.ContainsFunc(words, func(word string) bool { return !slices.Contains(bookkeeping, word) }) {
		return true
	}
	if s.unit != units.None || !s.most(isSerial) {
		return false
	}
	distinct := len(slices.Compact(slices.Sorted(slices.Values(s.cells)))) == len(s.cells)
	numbersRows := s.first && distinct && (s.cells[0] == "A" || isDigits(s.cells[0]))
	return numbersRows || slices.ContainsFunc(words, func(word string) bool { return slices.Contains(counters, word) })
}

// isSerial reports whether a cell is a whole number, or an early letter: not the N or the Y of a yes or a no.
func isSerial(cell string) bool {
	return isDigits(cell) || (len(cell) == 1 && cell >= "A" && cell < "N")
}

// most reports whether something is so of more than half of the cells.
func (s sample) most(is func(cell string) bool) bool {
	count := 0
	for _, cell := range s.cells {
		if is(cell) {
			count++
		}
	}
	return 2*count > len(s.cells)
}

// measures reports whether the column's heading or its cells have a unit of an input's kind.
func (s sample) measures(in engine.Input) bool {
	if in.Unit == units.None {
		return false
	}
	if s.unit != units.None {
		return s.unit.Measures(in.Unit) && len(s.cells) > 0
	}
	return s.most(func(cell string) bool {
		_, notBare := units.Parse(cell, units.None)
		_, otherKind := units.Parse(cell, in.Unit)
		return notBare != nil && otherKind == nil
	})
}

// holds reports whether most of the column's cells are values of an input.
func (s sample) holds(in engine.Input) bool {
	var c column
	if in.Unit != units.None || in.Choices() == nil || s.unit != units.In { // a nominal size is a choice in inches
		c.unit = s.unit
	}
	return s.most(func(cell string) bool {
		_, err := c.parse(in, strings.Replace(cell, ",", ".", 1))
		_, grouped := c.parse(in, strings.ReplaceAll(cell, ",", ""))
		return err == nil || grouped == nil || (in.Kind() == engine.KindFlag && slices.Contains(ticks, cell))
	})
}

// ticks are how people say yes in a column whose other cells they leave blank.
var ticks = []string{"x", "X", "✓", "✔", "√"}

// candidates returns the names of the inputs that a carried column could be, the likeliest first.
func (h *headings) candidates(s sample) []string {
	var names []string
	scores := map[string]int{}
	isBookkeeping := s.isBookkeeping()
	for i, in := range h.inputs {
		alike, holds := h.soundsLike(s.name, i), s.holds(in)
		byKind := s.measures(in) || (in.Choices() != nil && holds)
		if (byKind && (alike || !isBookkeeping)) || (alike && holds && !isBookkeeping) {
			names = append(names, in.Name)
			sameUnit := s.unit == in.Unit || s.unit == in.Unit.In(units.SI)
			scores[in.Name] = likelihood(alike, in.Required, sameUnit, holds, in.Harsher != engine.Neutral, in.Default == "")
		}
	}
	slices.SortStableFunc(names, func(a, b string) int { return scores[b] - scores[a] })
	return names
}

// likelihood returns a score in which each sign outweighs all those after it.
func likelihood(signs ...bool) (score int) {
	for _, sign := range signs {
		score *= 2
		if sign {
			score++
		}
	}
	return score
}

// soundsLike reports whether a heading is an input's symbol, or shares a word with it that few other inputs have.
func (h *headings) soundsLike(heading string, input int) bool {
	const fewestLetters, mostSharers = 3, 4
	if in := h.inputs[input]; in.Symbol != "" && spell.Fold(withoutPrimes(heading)) == spell.Fold(in.Symbol) {
		return true
	}
	return slices.ContainsFunc(wordsOf(heading), func(word string) bool {
		sharers := h.byWord[word]
		isFiller := word == "the" || word == "for" || slices.Contains(bookkeeping, word)
		return len(word) >= fewestLetters && !isFiller && len(sharers) <= mostSharers && slices.Contains(sharers, input)
	})
}
