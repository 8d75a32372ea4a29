package report

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// A Rewording is a producer's change to the model's notes and assumptions that contain some words.
type Rewording struct {
	Note    string // the words
	As, Add string // the text in their place, and a text to follow them
}

// A Wording turns a model's notes into those of a catalog, whose reader cannot edit the spec.
type Wording struct {
	rules   []Rewording
	matched []bool
	labels  *strings.Replacer // for the names of inputs, outputs and checks; nil to leave them
	done    map[string]string
}

// NewWording returns the wording of a grid's documents. Unless they are for readers, who do not have the spec, it only
// applies the rules.
func NewWording(g *grid.Grid, rules []Rewording, forReaders bool) *Wording {
	w := &Wording{rules: rules, matched: make([]bool, len(rules)), done: map[string]string{}}
	if !forReaders {
		return w
	}
	labels := map[string]string{}
	for _, out := range g.Outputs {
		labels[out.Name] = out.Label
	}
	for _, in := range g.Inputs {
		labels[in.Name] = in.Label
	}
	maps.DeleteFunc(labels, func(name, _ string) bool { return !strings.Contains(name, "_") }) // it is a plain word
	for _, check := range g.Model.Checks {
		labels["the check "+string(check.Name)] = "the check of " + words.InSentence(check.Label)
	}
	var pairs []string
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(labels))) { // a name comes before its own start
		label := words.InSentence(labels[name])
		if !strings.HasPrefix(label, "the ") {
			label = "the " + label
		}
		pairs = append(pairs, name, label)
	}
	w.labels = strings.NewReplacer(pairs...)
	return w
}

var doubledArticle = regexp.MustCompile(`\b(an?|the|its|their|this|no|given|tested) the\b`)

// Note returns a case's note as the documents print it, or "" to leave it out.
func (w *Wording) Note(note string) string {
	text, known := w.done[note]
	if known {
		return text
	}
	if w.labels == nil || !strings.HasPrefix(note, engine.Advice) {
		text = w.Text(note)
	}
	w.done[note] = text
	return text
}

// Text words a note or an assumption, and applies the producer's rules to it. One that says what is not checked keeps its words,
// and the producer's follow them.
func (w *Wording) Text(original string) string {
	if w.labels != nil {
		original = doubledArticle.ReplaceAllString(w.labels.Replace(original), "$1")
	}
	text, lower := original, strings.ToLower(original)
	for i, rule := range w.rules {
		if !strings.Contains(lower, strings.ToLower(rule.Note)) {
			continue
		}
		w.matched[i] = true
		added := []string{rule.Add}
		if notChecked.MatchString(lower) {
			added = []string{rule.As, rule.Add}
		} else if rule.As != "" {
			text = rule.As
		}
		if more := joinFilled(" ", added...); more != "" {
			text = table.Sentence(text) + " " + more
		}
	}
	return text
}

var notChecked = regexp.MustCompile(`not checked|makes no .*check|designed separately|not for design|engineer of record`)

// Unmatched returns the words of the rules that have changed nothing so far.
func (w *Wording) Unmatched() (notes []string) {
	for i, rule := range w.rules {
		if !w.matched[i] {
			notes = append(notes, rule.Note)
		}
	}
	return notes
}
