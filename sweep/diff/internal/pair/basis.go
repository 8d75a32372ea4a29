package pair

import (
	"cmp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
)

// A Basis is what the comparison of a run's cases says about its tables, which show sites by their names alone.
type Basis struct {
	Cases *Match // nil if there are none

	Edited        map[string]bool // the names of the labels and inputs that changed in some case
	HasSameCases  bool            // none was lost or gained
	HasOtherSites bool            // the files compared so far have both lost and gained some
}

// Names maps what the old side's tables call a site to what the new side's do. The zero Names changes nothing.
type Names struct {
	texts   map[string]string
	numbers map[string]map[string]string // by a list's folded name, from a running number to the new label
}

// add records a new name, unless the old one has one.
func (n *Names) add(was, is string) {
	if n.texts == nil {
		n.texts = map[string]string{}
	}
	if _, known := n.texts[was]; !known && was != is && was != "" {
		n.texts[was] = is
	}
}

// addNumbers records the new labels of a list's running numbers, under each heading that a table may give them.
func (n *Names) addNumbers(labels map[string]string, headings ...string) {
	if n.numbers == nil {
		n.numbers = map[string]map[string]string{}
	}
	for _, heading := range headings {
		n.numbers[read.Fold(heading)] = labels
	}
}

// Translate returns an old label, caption or title with the new names in it.
func (n *Names) Translate(text string) string {
	if is, found := n.texts[text]; found {
		return is
	} else if len(n.texts) == 0 {
		return text
	}
	for _, separator := range []string{"\x00", " · ", ": "} {
		if parts := strings.Split(text, separator); len(parts) > 1 {
			for i, part := range parts {
				parts[i] = n.Translate(part)
			}
			return strings.Join(parts, separator)
		}
	}
	// A linked name is followed by the values of any input that it varies.
	for end := len(text); end > 0; end = strings.LastIndexAny(text[:end], ", ") {
		if is, found := n.texts[text[:end]]; found {
			return is + text[end:]
		}
	}
	return text
}

// renumber returns the new label of a list's row that the old side numbered, and any other text as it is.
func (n *Names) renumber(axis, text string) string {
	numbers := n.numbers[read.Fold(axis)]
	if numbers == nil {
		return text
	}
	return cmp.Or(numbers[text], "old "+text)
}

// names returns the new names as tables in CSV spell them, or as printed ones do.
func (b *Basis) names(isPrinted bool) *Names {
	switch {
	case b.Cases == nil:
		return &Names{}
	case isPrinted:
		return &b.Cases.PrintedNames
	}
	return &b.Cases.Names
}

// pointsID returns a text that the same points have on either side. Loosely, it takes the user's own axes by their
// order and their new names.
func (b *Basis) pointsID(side int, points []read.Point, ids identities, loosely bool) string {
	var named, own []string
	for _, p := range points {
		if side == oldSide && p.IsOwn() {
			p.Text = b.names(false).renumber(p.Name, p.Text)
		}
		switch {
		case !p.IsOwn() || !loosely:
			named = append(named, p.Name+"="+ids.of(p.Meaning, p.Value()))
		case side == oldSide:
			own = append(own, b.names(false).Translate(p.Text))
		default:
			own = append(own, p.Text)
		}
	}
	slices.Sort(named)
	return "\x00" + strings.Join(append(named, own...), "\x00")
}

// isBand reports whether a label stands for a range of values. Another band may take in the same sites.
func isBand(text string) bool { return strings.Contains(text, " to ") }

// differOnAnAxis reports whether two sets of points are on as many axes, and have different values of some input.
func differOnAnAxis(a, b []read.Point) bool {
	ids := identities{}
	return len(a) == len(b) && slices.ContainsFunc(a, func(p read.Point) bool {
		return p.Input != nil && !isBand(p.Text) && slices.ContainsFunc(b, func(q read.Point) bool {
			return q.Name == p.Name && !isBand(q.Text) && ids.of(p.Meaning, p.Value()) != ids.of(q.Meaning, q.Value())
		})
	})
}

// identities gives equal values one text, by which cases and columns match. It holds the measures that it has met.
type identities map[string]bool

func (ids identities) of(m read.Meaning, v compare.Value) string {
	switch {
	case m.IsOwn():
		return v.Text
	case !v.Numeric || m.Unit() == units.None:
		return v.Identity()
	}
	return ids.measure(v.Low) + " " + ids.measure(v.High)
}

// measure returns a text for x that its conversion, printed to ten digits, has too.
func (ids identities) measure(x float64) string {
	const digits, slack = 8, 2e-9
	for _, near := range []float64{x, x * (1 - slack), x * (1 + slack)} {
		if text := units.Significant(near, digits); ids[text] {
			return text
		}
	}
	ids[units.Significant(x, digits)] = true
	return units.Significant(x, digits)
}
