package caselist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
)

var (
	wordGaps = regexp.MustCompile(`[\s_,.-]+`)

	// contractions are the usual short forms that are not simply a word's first letters.
	contractions = map[string]string{
		"ht": "height", "hgt": "height", "wt": "weight", "wgt": "weight", "spd": "speed", "thk": "thickness",
		"ftg": "footing", "spcg": "spacing", "brg": "bearing", "lgth": "length", "ø": "diameter", "⌀": "diameter",
		"minimum": "min", "maximum": "max", "sdr": "dr",
	}

	// commonHeadings are headings that happen to be close to an input's name.
	commonHeadings = []string{"site", "side", "road", "cost", "zip", "year", "pipe", "line", "code", "note", "tag"}
)

func wordsOf(name string) []string {
	words := strings.Fields(wordGaps.ReplaceAllString(strings.ToLower(name), " "))
	for i, word := range words {
		if full, short := contractions[word]; short {
			words[i] = full
		}
	}
	return words
}

// findAbbreviated returns the one input that a heading abbreviates word by word, as "Min. embed." does.
func (h *headings) findAbbreviated(heading string) (input int, found bool) {
	const fewestLetters = 3
	words := wordsOf(heading)
	if len(words) == 0 || spell.Index(heading, commonHeadings) >= 0 {
		return 0, false
	}
	abbreviates := func(full []string) bool {
		return slices.EqualFunc(words, full, func(short, long string) bool {
			return short == long || (len(short) >= fewestLetters && strings.HasPrefix(long, short))
		})
	}
	for i, names := range h.words {
		if !slices.ContainsFunc(names, abbreviates) {
			continue
		}
		if found {
			return 0, false
		}
		input, found = i, true
	}
	return input, found
}

// nearestInput returns the input that a heading misspells. Failing that, it returns the longest name that the heading
// contains, as "Pipe depth" does, of an input that no other column gives.
func (h *headings) nearestInput(heading string, taken map[string]bool) (name string) {
	if m := bracketed.FindStringSubmatch(heading); m != nil {
		heading = m[1]
	}
	const mostWords = 30
	words := gaps.Split(strings.ToLower(heading), mostWords)
	for n := len(words); n > 0; n-- {
		if _, isUnit := units.Lookup(strings.Join(words[n:], "_")); isUnit || n == len(words) {
			if near := spell.Nearest(strings.Join(words[:n], ""), h.inputs.Names()); near != "" {
				return near
			}
		}
	}
	joined := "_" + strings.Join(words, "_") + "_"
	for _, in := range h.inputs {
		if len(in.Name) > len(name) && !taken[spell.Fold(in.Name)] && strings.Contains(joined, "_"+in.Name+"_") {
			name = in.Name
		}
	}
	return name
}
