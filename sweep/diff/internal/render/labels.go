package render

import (
	"cmp"
	"regexp"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/words"
)

// axisName returns the name of an axis, for reading.
func axisName(m read.Meaning) string {
	if m.Input != nil {
		return m.Input.Label
	}
	return words.Label(m.Name)
}

// valuesHead returns the head over a column's values.
func valuesHead(c *read.Column) string {
	switch {
	case c.Output != nil:
		return c.Output.Heading(c.System)
	case c.Input != nil:
		return c.Input.Heading(c.System)
	case c.Name == manifest.Governs:
		return manifest.GovernsHead
	}
	return words.Label(c.Heading)
}

// labelsHead returns the head over row labels, which have their own units.
func labelsHead(c *read.Column) string {
	if c.Input != nil {
		return c.Input.Label
	}
	return valuesHead(c)
}

// needsName matches a value that says nothing without the name of its axis.
var needsName = regexp.MustCompile(`^(.|[-\d.,]+|Yes|No)$`)

// standingAlone returns a value for a place that does not name its axis.
func standingAlone(m read.Meaning, display string) string {
	if needsName.MatchString(display) {
		return axisName(m) + ": " + display
	}
	return display
}

// rowLabels returns a row's keys for reading, of which the first few title its panel. A key that changed shows both
// its values.
func rowLabels(c *judge.Comparison, r judge.Row, panels int) (labels []string) {
	cells, changed := c.Cells(r), map[*read.Column]bool{}
	for _, x := range c.ChangedCells(r) {
		changed[x.Column()] = true
	}
	for i, key := range c.Keys {
		on := func(side int) string { return key[side].Display(key[side].Value(key[side].Cell(cells[side]))) }
		label := on(r.Side())
		if changed[key[newSide]] {
			label = cmp.Or(on(oldSide), "none") + " → " + cmp.Or(label, "none")
		}
		if i < panels && !c.IsPrinted() {
			label = standingAlone(key.Shown().Meaning, label)
		}
		labels = append(labels, label)
	}
	return labels
}
