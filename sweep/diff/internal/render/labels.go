package render

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// axisName returns the name of an axis, for reading.
func axisName(m read.Meaning) string {
	if m.Input != nil {
		return m.Input.Label
	}
	return words.Label(m.Name)
}

// inFeet reports whether the catalog writes a column's lengths in feet and inches.
func (c layout) inFeet(m read.Meaning) bool {
	run := c.Sheets[newSide].Manifest
	return c.forPrint && m.Unit() == units.Ft && (m.InInches || (run != nil && run.FeetInches && !c.IsPrinted()))
}

// valuesHead returns the head over a column's values.
func (c layout) valuesHead(column *read.Column) string {
	switch {
	case column.Output != nil && c.inFeet(column.Meaning):
		return column.Output.Label + " " + table.FeetInchesUnit
	case column.Output != nil:
		return column.Output.Heading(column.System)
	case column.Input != nil && c.forPrint:
		return column.Input.Label
	case column.Input != nil:
		return column.Input.Heading(column.System)
	case column.Name == manifest.Governs:
		return manifest.GovernsHead
	}
	return words.Label(column.Heading)
}

// labelsHead returns the head over row labels, which have their own units.
func (c layout) labelsHead(column *read.Column) string {
	if column.Input != nil {
		return column.Input.Label
	}
	return c.valuesHead(column)
}

// label returns a value on an axis, with its unit.
func (c layout) label(m read.Meaning, v compare.Value) string {
	low, isLowExact := units.FeetInches(v.Low)
	high, isHighExact := units.FeetInches(v.High)
	if c.inFeet(m) && v.Numeric && isLowExact && isHighExact {
		return strings.Join(slices.Compact([]string{low, high}), " to ")
	}
	return m.Display(v)
}

// printed returns a value, which is in its column's unit, as the catalog prints it.
func (c layout) printed(column *read.Column, v compare.Value) string {
	switch {
	case column.Name == manifest.Governs && c.Glossary().Model != nil && !c.IsPrinted():
		return cmp.Or(c.Glossary().Model.Criterion(engine.Check(v.Text)).Label, v.Text)
	case column.Output == nil && column.Input != nil:
		return c.label(column.Meaning, v)
	case column.Output == nil || !v.Numeric:
		return v.Text
	case column.Output.Kind == engine.KindFlag && v.Low == v.High:
		return column.Output.Display(engine.Some(v.Low), column.System)
	}
	ends := strings.Split(v.Text, " to ")
	for i, end := range ends {
		ends[i] = units.Grouped(end)
		if c.inFeet(column.Meaning) {
			readings := column.RoundedToInches(compare.Parse(end).Low)
			ends[i], _ = units.FeetInches(readings[len(readings)-1])
		}
	}
	return strings.Join(slices.Compact(ends), "–")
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
func (c layout) rowLabels(r judge.Row, panels int) (labels []string) {
	cells, changed := c.Cells(r), map[*read.Column]bool{}
	for _, x := range c.ChangedCells(r) {
		changed[x.Column()] = true
	}
	for i, key := range c.Keys {
		on := func(side int) string { return c.label(key[side].Meaning, key[side].Value(key[side].Cell(cells[side]))) }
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
