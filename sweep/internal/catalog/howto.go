package catalog

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/table"
)

// ownRowMark follows a design that holds for its own row alone.
const ownRowMark = "†"

// OwnRowNote returns the footnote for that mark, if the table has it.
func (s *tableSection) OwnRowNote() string {
	return when(len(s.ownRowOnly) > 0, ownRowMark+" This design holds only for the values listed, and not for a site between the rows.")
}

// HowTo returns the rules for a site between the rows, and a worked example.
func (c *catalog) HowTo() (lines []report.Line) {
	if len(c.between.families) == 0 {
		return nil
	}
	var listedOnly []string
	for a, axis := range c.Grid.Axes {
		i := slices.IndexFunc(c.between.roundings, func(r rounding) bool { return r.axis == a })
		switch {
		case i >= 0:
			lines = append(lines, report.Line{Label: c.Notation.Axis(axis) + ".", Text: c.ruleText(c.between.roundings[i])})
		case axis.Fields[0].Upto != nil:
			const rule = "Use a band that holds it. Each design has been checked across its whole band, ends included."
			lines = append(lines, report.Line{Label: c.Notation.Axis(axis) + ".", Text: rule})
		case !axis.WithinRow() && axis.Len() > 1:
			listedOnly = append(listedOnly, words.InSentence(c.Notation.Axis(axis)))
		}
	}
	if listedOnly != nil {
		label := words.Capitalized(strings.Join(listedOnly, ", ")) + "."
		lines = append(lines, report.Line{Label: label, Text: "Only the listed values are covered."})
	}
	general := "Never interpolate. A site that the tables do not cover needs its own calculation."
	if c.between.roundings != nil {
		marked := slices.ContainsFunc(c.Sections, func(s *tableSection) bool { return len(s.ownRowOnly) > 0 })
		general = "Each design has been checked, as built, across the interval that these rules give it" +
			when(marked, ", unless it is marked "+ownRowMark) + ". " + general
	}
	lines = append(lines, report.Line{Text: general})
	if example := c.example(); example != "" {
		lines = append(lines, report.Line{Label: "Example.", Text: example})
	}
	return lines
}

func (c *catalog) ruleText(rule rounding) string {
	least, most := engine.Some(math.Inf(1)), engine.Some(math.Inf(-1))
	values := c.Grid.Axes[rule.axis].Fields[0].Values
	for _, f := range c.between.families {
		for _, point := range f.listed[rule.axis] {
			least.Num, most.Num = min(least.Num, values[point].Num), max(most.Num, values[point].Num)
		}
	}
	way := "higher"
	if rule.direction == engine.Lower {
		way = "lower"
	}
	return fmt.Sprintf("Between two listed values, use the %s one. The tables cover %s to %s.",
		way, c.Notation.Input(rule.input, least), strings.TrimSuffix(c.Notation.Input(rule.input, most), "."))
}

// spans returns all the intervals for which a case's design stands.
func (c *catalog) spans(s *tableSection, r *table.Record) []interval {
	intervals, _ := c.between.intervals(s.family, c.between.roundings, r)
	return append(intervals, bands(c.Grid, r)...)
}

// example works the rules through for a design from the first table that has one with the most intervals.
func (c *catalog) example() string {
	for _, s := range c.Sections {
		if s.family == nil {
			continue
		}
		var cases []*table.Record
		most := 1
		for cell := range leadingCells(s.Table) {
			intervals := c.spans(s, cell.Case)
			if cell.Case.Status != engine.OK || s.ownRowOnly[cell.Case] || len(intervals) < most {
				continue
			}
			if len(intervals) > most {
				cases, most = nil, len(intervals)
			}
			cases = append(cases, cell.Case)
		}
		if cases != nil {
			return c.workedExample(s, cases[len(cases)/2])
		}
	}
	return ""
}

func (c *catalog) workedExample(s *tableSection, r *table.Record) string {
	intervals := c.spans(s, r)
	var site, read, design []string
	for a, axis := range c.Grid.Axes {
		if axis.WithinRow() || axis.Len() == 1 && axis.Fields[0].Upto == nil {
			continue
		}
		text := c.Notation.Point(axis, r.At[a])
		for _, span := range intervals {
			if span.input == axis.Fields[0].Input {
				read = append(read, text)
				text = c.plainValueWithin(span)
			}
		}
		site = append(site, words.InSentence(c.Notation.Axis(axis))+": "+words.InSentence(text))
	}
	heads := valueHeads(s.Table)
	for i, cell := range cellsOf(s.Table, r) {
		if term := c.Terms.byHead[heads[i]]; term.Label != "" && cell.Text != table.Dash {
			design = append(design, strings.TrimSpace(words.InSentence(term.Label)+" "+cell.Display+" "+term.Unit))
		}
	}
	text := fmt.Sprintf("For your site (%s), read %s at %s", strings.Join(site, "; "), s.name(), strings.Join(read, " and "))
	return table.Sentence(text + when(design != nil, ". It gives "+strings.Join(design, ", ")))
}

// cellsOf returns the cells of a table that show a case.
func cellsOf(t *table.Table, r *table.Record) []table.Cell {
	for _, panel := range t.Panels {
		for _, row := range panel.Rows {
			if i := slices.IndexFunc(row.Cells, func(c table.Cell) bool { return c.Case == r }); i >= 0 {
				return row.Cells[i : i+len(valueHeads(t))]
			}
		}
	}
	return nil
}

// plainValueWithin returns a value inside an interval, with as few digits as will do.
func (c *catalog) plainValueWithin(span interval) string {
	unit := c.Grid.Inputs[span.input].Unit
	own, far := unit.Of(span.own).In(c.Units), unit.Of(span.far).In(c.Units)
	x := far.Value + 0.4*(own.Value-far.Value)
	for digits := 1; ; digits++ {
		rounded, _ := strconv.ParseFloat(units.Significant(x, digits), 64) // it has just been printed
		if math.Abs(rounded-x) <= 0.2*math.Abs(own.Value-far.Value) {
			return own.Unit.Of(rounded).String()
		}
	}
}

// LeftOut returns a sentence for each exclusion that gives its reason.
func (c *catalog) LeftOut() (sentences []string) {
	for i, reason := range c.Grid.Reasons {
		if reason != "" {
			sentences = append(sentences, "Left out ("+describeRule(c.Report, c.Grid.Exclude[i])+"): "+table.Sentence(reason))
		}
	}
	return sentences
}

func describeRule(r *report.Report, rule grid.Rule) string {
	var parts []string
	for a, points := range rule {
		var texts []string
		for point, matches := range points {
			if matches {
				texts = append(texts, r.Notation.Point(r.Grid.Axes[a], point))
			}
		}
		if texts != nil {
			parts = append(parts, words.InSentence(r.Notation.Axis(r.Grid.Axes[a]))+" "+strings.Join(texts, " or "))
		}
	}
	return strings.Join(parts, ", with ")
}
