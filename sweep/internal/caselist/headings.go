package caselist

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// A column is what a heading means.
type column struct {
	heading string // as the file has it
	name    string // of its field; "" for a column that is left out
	input   int    // grid.NoInput for the user's own column
	measure        // of its bare numbers, if the heading gives one
	basis   basis  // on which the heading is taken for its input
	mayMean string // of one that is carried, the input that a message has already named for it
}

// A basis is how a heading names an input.
type basis uint8

const (
	byName         basis = iota // its name or label, or the spec's key columns
	byUsualName                 // an alias or its symbol; it gives way where the column cannot be that input
	byAbbreviation              // it gives way too, and is used only with a warning
)

func (c column) isInput() bool { return c.input != grid.NoInput }

func carried(heading string) column {
	return column{heading: heading, name: heading, input: grid.NoInput}
}

// A measure is a unit as a heading gives it.
type measure struct {
	unit       units.Unit
	feetInches bool // 3-6 is 3'-6"
	percent    bool
}

var (
	bracketed  = regexp.MustCompile(`^(.*?)\s*[(\[]\s*(.*?)\s*[)\]]$`)
	gaps       = regexp.MustCompile(`[\s_,-]+(?:/ )?`)
	feetInches = regexp.MustCompile(`(?i)^(ft|feet|')\.?\s*(?:[-–,&]|and)?\s*(in|inch|inches|")\.?$`)
	noUnit     = regexp.MustCompile(`(?i)^(#|no\.?|ea\.?|each|count|qty\.?)?$`)
	yesOrNo    = regexp.MustCompile(`(?i)^(y|yes|t|true)\s*(/|or)\s*(n|no|f|false)\??$`)
)

// lookupMeasure returns the measure that a text names, with or without brackets around it.
func lookupMeasure(text string) (measure, bool) {
	text = strings.Trim(text, "()[] ")
	if feetInches.MatchString(text) {
		return measure{unit: units.Ft, feetInches: true}, true
	}
	unit, known := units.Lookup(text)
	if rest, cut := strings.CutPrefix(text, "in "); cut && !known { // as in "Load in kN"
		unit, known = units.Lookup(rest)
	}
	return measure{unit: unit, percent: text == "%"}, known || text == "%"
}

// headings knows the headings of a model's inputs. The keys of its maps are folded, and their numbers are inputs.
type headings struct {
	inputs  engine.Inputs
	exact   map[string]int    // by name and label
	aliases map[string]int    // by alias, without primes
	mapped  map[string]column // by a heading in the spec's key columns
	words   [][][]string      // of each name of each input that may be abbreviated
	byWord  map[string][]int  // by each word of an input's names
}

func newHeadings(inputs engine.Inputs) *headings {
	h := &headings{
		inputs: inputs, exact: map[string]int{}, aliases: map[string]int{}, mapped: map[string]column{},
		words: make([][][]string, len(inputs)), byWord: map[string][]int{},
	}
	for i, in := range slices.Backward(inputs) { // the first input with a label keeps it
		h.exact[spell.Fold(in.Label)] = i
	}
	for i, in := range inputs {
		for _, alias := range in.Aliases {
			h.aliases[spell.Fold(withoutPrimes(alias))] = i
			delete(h.exact, spell.Fold(alias)) // a former label outranks a present one, so no list changes its meaning
		}
		for n, name := range append([]string{in.Name, in.Label}, in.Aliases...) {
			words := wordsOf(name)
			if isAlias := n > 1; !isAlias || len(words) > 1 { // Ground is not short for Groundwater
				h.words[i] = append(h.words[i], words)
			}
			for _, word := range words {
				if !slices.Contains(h.byWord[word], i) {
					h.byWord[word] = append(h.byWord[word], i)
				}
			}
		}
	}
	for i, in := range inputs {
		h.exact[spell.Fold(in.Name)] = i
	}
	delete(h.exact, "")
	return h
}

func (h *headings) findExact(name string) (int, bool) {
	i, found := h.exact[spell.Fold(name)]
	return i, found
}

func (h *headings) findAlias(name string) (int, bool) {
	i, found := h.aliases[spell.Fold(withoutPrimes(name))]
	return i, found
}

// findSymbol finds the input that has a symbol. One letter means too many things, unless the input is required.
func (h *headings) findSymbol(symbol string) (int, bool) {
	i := slices.IndexFunc(h.inputs, func(in engine.Input) bool {
		return in.Symbol == withoutPrimes(symbol) && (in.Required || utf8.RuneCountInString(in.Symbol) > 1)
	})
	return i, i >= 0
}

// withoutPrimes returns a symbol such as f′c or ϕ' as fc or φ.
var withoutPrimes = strings.NewReplacer("'", "", "′", "", "’", "", "ϕ", "φ").Replace

// known reports whether a cell is surely a heading. An alias is not: it may be a word in a title or a note.
func (h *headings) known(cell string) bool {
	c, _ := h.matchName(cell)
	return c.isInput()
}

// matchName reads a heading that the spec maps, or that has an input's name or label.
func (h *headings) matchName(heading string) (column, error) {
	if c, mappedAs, err := h.matchMapped(heading); mappedAs != "" {
		return c, err
	}
	return h.matchBy(h.findExact, heading)
}

// match reads a heading such as "depth", "Depth (m)", "depth_m", "GWT (ft)" or "Min. embed.". It fails only on a unit
// that does not fit an input which the heading names in full or by an alias.
func (h *headings) match(heading string) (column, error) {
	if c, err := h.matchName(heading); c.isInput() {
		return c, err
	}
	if c, err := h.matchBy(h.findAlias, heading); c.isInput() {
		c.basis = byUsualName
		return c, err
	}
	if c, err := h.matchBy(h.findSymbol, heading); err == nil && c.unit != units.None {
		c.basis = byUsualName
		return c, nil
	}
	if c, err := h.matchBy(h.findAbbreviated, heading); err == nil && c.isInput() {
		c.basis = byAbbreviation
		return c, nil
	}
	return carried(heading), nil
}

// splitUnit parts a heading from what stands where its unit would: in brackets, or as its last words if those are one.
// Of a unit with a remark, as in "(ft bgs)", it returns the unit.
func splitUnit(heading string) (name, unitText string) {
	heading = withoutMarks(oneLine(heading))
	if m := bracketed.FindStringSubmatch(heading); m != nil {
		if first, _, _ := strings.Cut(strings.ReplaceAll(m[2], ",", " "), " "); !isMeasure(m[2]) && first != "in" && isMeasure(first) {
			return m[1], first
		}
		return m[1], m[2]
	}
	for _, gap := range gaps.FindAllStringIndex(heading, mostGaps) {
		if isMeasure(heading[gap[1]:]) {
			return heading[:gap[0]], heading[gap[1]:]
		}
	}
	return heading, ""
}

// mostGaps is how many words of a heading are tried as the start of its unit.
const mostGaps = 12

func (h *headings) matchBy(find func(string) (int, bool), heading string) (column, error) {
	const longest = 200
	if heading == "" || len(heading) > longest || startsNumber(heading) {
		return carried(heading), nil
	}
	text := oneLine(heading)
	for _, text := range []string{text, withoutMarks(text)} {
		if i, found := find(text); found {
			return column{heading: heading, name: h.inputs[i].Name, input: i}, nil
		}
		if m := bracketed.FindStringSubmatch(text); m != nil {
			if i, found := find(withoutMarks(m[1])); found {
				return h.withUnit(heading, i, m[2])
			}
		}
		for _, gap := range gaps.FindAllStringIndex(text, mostGaps) {
			if _, isUnit := lookupMeasure(text[gap[1]:]); isUnit {
				if i, found := find(withoutMarks(text[:gap[0]])); found {
					return h.withUnit(heading, i, text[gap[1]:])
				}
			}
		}
	}
	return carried(heading), nil
}

// withoutMarks returns a heading without a footnote's mark, a colon or a question mark at its end.
func withoutMarks(heading string) string { return strings.TrimRight(heading, footnoteMarks+":? ") }

func (h *headings) withUnit(heading string, i int, unitText string) (column, error) {
	in := h.inputs[i]
	c := column{heading: heading, name: in.Name, input: i}
	m, known := lookupMeasure(unitText)
	switch {
	case in.Unit == units.None && (noUnit.MatchString(unitText) || isDash(unitText)):
	case in.Kind() == engine.KindFlag && yesOrNo.MatchString(unitText):
	case in.Choices() != nil && m.unit == units.In: // a nominal size
	case in.Unit == units.None && m.percent && in.Kind() == engine.KindNumber:
		c.measure = m
	case in.Unit == units.None:
		return c, fmt.Errorf("%s takes no unit, but its heading says %q; remove that", in.Name, unitText)
	case !known || !m.unit.Measures(in.Unit):
		return c, fmt.Errorf("%q is not a unit of %s; use %s or %s", unitText, in.Name, in.Unit, in.Unit.In(units.SI))
	default:
		c.measure = m
	}
	return c, nil
}
