package read

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A Column is one column of a sheet.
type Column struct {
	Meaning
	Sheet   *Sheet
	At      int // its place in a row
	Heading string
	Points  []Point // of a table's column axes
	Group   string  // those points in one text, which the columns of one design share
	Scale   float64 // the meaning's Factor, which is slow to work out

	IsLabel   bool // the user's own text that names or describes a case, and is no result
	IsCounter bool // running numbers, which shift when a row is added
	IsOption  bool // run.json says that it is a part of the option that choose picked
	IsSummary bool // it gives the range of an output over a panel of a printed table

	constant *compare.Value // for an input that has no column, but one value throughout

	// IsExact marks a printed column from a release that does not round a given or modular length. The first ones did.
	IsExact bool
}

// markHeading matches a folded heading under which 3.1 and 3.10 are two names, and not one number.
var markHeading = regexp.MustCompile(
	`^(mark|tag|id|label|name|no|number|ref|item|site|detail|section|sheet|rev|revision|version)$`)

// IsMark reports whether the column's heading is one that people give to marks.
func (c *Column) IsMark() bool { return markHeading.MatchString(c.Name) }

// IsUnknown reports whether nothing says what the column holds, so that a change in it cannot be judged.
func (c *Column) IsUnknown() bool { return c.IsOwn() && !c.IsLabel && !c.IsSumOfType() }

// IsSumOfType reports whether the column counts the sites, or sums their cost, in the table of standard types.
func (c *Column) IsSumOfType() bool {
	has := func(names ...string) bool {
		return slices.ContainsFunc(c.Sheet.Columns, func(other *Column) bool {
			return slices.Contains(names, strings.TrimPrefix(other.Name, LabelPrefix))
		})
	}
	return sumOfType.MatchString(c.Name) && has("sites", "(sites)") && has(typeColumns...) && !has(manifest.Status)
}

// sumOfType matches the names of those columns in CSV, and in a printed table, where they are in brackets.
var sumOfType = regexp.MustCompile(`^\(?(sites|total.*|.*total)\)?$`)

// The names of the remarks that a run adds for types, and for an envelope.
var (
	typeColumns      = []string{"type", "model_type"}
	worstCaseColumns = []string{"worst_case", "model_worst_case"}
)

// SharesDesigns reports whether run.json says that a design serves several cases, and so is not a case's own.
func (s *Sheet) SharesDesigns() bool {
	return s.Manifest != nil && slices.ContainsFunc(s.Manifest.Remarks, func(name string) bool {
		return slices.Contains(typeColumns, name) || slices.Contains(worstCaseColumns, name)
	})
}

// IsConstant reports whether the column stands for an input that run.json gives one value throughout.
func (c *Column) IsConstant() bool { return c.constant != nil }

// AffectsSafety reports whether safety may rest on the column.
func (c *Column) AffectsSafety() bool {
	return c.Safe() != engine.Neutral || c.Name == manifest.Status || c.IsUnknown()
}

// IsGiven reports whether the column holds an input, rather than a design variable that was solved.
func (c *Column) IsGiven() bool {
	s := c.Sheet
	switch {
	case c.Input == nil || c.Points != nil:
		return false
	case c.Output == nil:
		return true
	case s.Table != nil || s.Manifest != nil:
		return s.isListedAxis(c.Heading)
	}
	return slices.Index(s.Columns, c) < s.CountLeading()
}

// IsInputAmongResults reports whether the column is an input that a table without run.json shows as a value.
func (c *Column) IsInputAmongResults() bool {
	if c.Input == nil || c.Output != nil || c.Sheet.Manifest != nil || c.Sheet.Printed != nil {
		return false
	}
	leading := c.Sheet.CountLeading()
	return leading > 0 && slices.Index(c.Sheet.Columns, c) >= leading
}

// Constant returns a column for an input that the sheet has no column for, with the value that run.json gives it.
func (s *Sheet) Constant(m Meaning) *Column {
	m.System = units.US
	var v compare.Value
	if s.Manifest != nil && m.Input != nil {
		given, _ := m.Input.Parse(s.Manifest.Fixed[m.Input.Name]) // absent if the input has no such value
		v = compare.Parse(m.Input.Text(given, units.US))
	}
	c := &Column{Meaning: m, Sheet: s, At: -1, Heading: m.Name, Scale: 1, constant: &v}
	if m.Input != nil {
		c.Heading = m.Input.Column(units.US)
	}
	return c
}

// interpret gives each of a sheet's headings its meaning and its role.
func (s *Sheet) interpret(g *Glossary) error {
	s.Glossary = g
	for at, heading := range s.Header {
		if heading == "" {
			continue
		}
		_, points := splitHeading(heading)
		c := &Column{Meaning: s.meaningOf(heading), At: at, Heading: heading, Points: g.Points(points)}
		var group []string
		for _, p := range c.Points {
			group = append(group, p.Name+"="+p.Text)
		}
		slices.Sort(group)
		c.Group = strings.Join(group, "\x00")
		if twin := s.add(c); twin != nil {
			return s.reader.Fault(s.reader.HeaderRow, at, fmt.Errorf("%q repeats the column %q; remove one", heading, twin.Heading))
		}
		s.IsTable = s.IsTable || c.Points != nil
	}
	s.assignRoles()
	return nil
}

// laterRemarks are columns of words that a run writes after its status. Before it, a user's own may have their names.
var laterRemarks = []string{"highest_check", "highest_load_case", "governing_load_case", "worst_case"}

// meaningOf is the glossary's meaning, but for a column of the user's own whose name a later output has taken.
func (s *Sheet) meaningOf(heading string) Meaning {
	m := s.Glossary.LookUp(heading)
	name, _ := splitHeading(heading)
	switch {
	case s.isListedLabel(name) || (m.Input == nil && s.isListedAxis(name)):
		return ownMeaning(name)
	case !m.IsOwn():
	case s.Manifest != nil && slices.Contains(s.Manifest.Remarks, name):
		m.IsRemark = true
	case s.Column(manifest.Status) != nil:
		m.IsRemark = slices.Contains(laterRemarks, name)
	}
	return m
}

// isListedAxis reports whether run.json lists a heading among the cases' axes, or among the panels and rows of a table.
func (s *Sheet) isListedAxis(heading string) bool {
	if s.Table != nil {
		return slices.Contains(s.Table.Panels, heading) || slices.Contains(s.Table.Rows, heading)
	}
	return s.Manifest != nil && slices.Contains(s.Manifest.Axes, heading)
}

func (s *Sheet) isListedLabel(heading string) bool {
	return s.Manifest != nil && slices.ContainsFunc(s.Manifest.Grid, func(a manifest.Axis) bool {
		return slices.Contains(a.Labels, heading)
	})
}

// assignRoles marks the labels, counters and options that run.json lists. Without it, the labels are the user's own
// columns that stand where a run writes its axes.
func (s *Sheet) assignRoles() {
	leading := s.CountLeading()
	asWritten := s.Column(manifest.Status) != nil || s.Column(manifest.Note) != nil
	for i, c := range s.Columns {
		name, _ := splitHeading(c.Heading)
		if m := s.Manifest; m != nil {
			c.IsOption = slices.Contains(m.Chosen, name)
			c.IsLabel = c.IsOwn() && (s.isListedAxis(name) || slices.Contains(m.Axes, name))
			c.IsCounter = slices.ContainsFunc(m.Grid, func(a manifest.Axis) bool { return a.Counter == name })
		}
		if c.IsUnknown() && s.Table == nil {
			c.IsLabel = s.Glossary.KnowsResults() && ((i < leading && (asWritten || i == 0)) || c.IsMark())
		}
	}
}

// CountLeading returns how many columns come before the results, if the file has them in the order that a run writes,
// and else 0.
func (s *Sheet) CountLeading() int {
	status := s.Column(manifest.Status)
	first := slices.IndexFunc(s.Columns, func(c *Column) bool {
		return c == status || c.Points != nil || (c.Output != nil && (c.Input == nil || status == nil))
	})
	// A run's table, which ends in its notes, may have chosen options among its results.
	isTable := status == nil && len(s.Header) > 0 && s.Header[len(s.Header)-1] == manifest.Note
	isMisplaced := func(c *Column) bool { return c.Input != nil && c.Output == nil && !isTable }
	isRemark := func(c *Column) bool { return c.IsRemark }
	if first < 0 || slices.ContainsFunc(s.Columns[first:], isMisplaced) ||
		slices.ContainsFunc(s.Columns[:first], isRemark) || (status != nil && s.Columns[first] != status) {
		return 0
	}
	return first
}

// IsWorstCase reports whether the column names the case that governs an envelope.
func (c *Column) IsWorstCase() bool {
	return c.Sheet.SharesDesigns() && slices.Contains(worstCaseColumns, c.Heading)
}
