package pair

import (
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/compare"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// IsKey reports whether a column of either side is one of those that tell cases apart.
func (m *Match) IsKey(c *read.Column) bool {
	return slices.ContainsFunc(m.Keys, func(k Columns) bool { return k[oldSide] == c || k[newSide] == c })
}

// Varies reports whether an input is a key on either side, and so is matched rather than changed.
func (m *Match) Varies(input string) bool {
	return slices.ContainsFunc(m.Keys, func(k Columns) bool { return k[newSide].Input != nil && k[newSide].Input.Name == input })
}

// IsRenumbered reports whether two labels in a table's column are one row of a list, whose running number has shifted.
func (m *Match) IsRenumbered(c *read.Column, texts [2]string) bool {
	return m.IsTable && m.newNames().renumber(c.Heading, texts[oldSide]) == texts[newSide]
}

// markAskedKeys checks that both sides have the keys that the user names, and has the user's own read as labels.
func (m *Match) markAskedKeys() error {
	for _, heading := range m.asked {
		for _, s := range m.Sheets {
			if s.Under(heading) == nil {
				return fmt.Errorf("--key: in %s, the column %w", s.Place, spell.NotOneOf(heading, s.Header))
			}
			s.Under(heading).UseAsKey()
		}
	}
	return nil
}

// chooseKeys takes the keys that the user asks for, or that run.json states, or else those that the headings suggest.
func (m *Match) chooseKeys() error {
	isStated := false
	for side, s := range m.Sheets {
		headings, stated := m.asked, m.asked != nil
		if !stated {
			headings, stated = m.statedKeys(s)
		}
		for _, heading := range headings {
			m.addKey(side, s.Under(heading))
		}
		isStated = isStated || stated
	}
	switch {
	case m.IsPrinted():
		m.addKeys(func(c *read.Column) bool { return strings.HasPrefix(c.Name, read.LabelPrefix) })
	case !isStated && !m.Glossary().KnowsResults():
		return m.errNoKeys()
	case !isStated:
		m.addLikelyKeys()
	case m.lacksKey && !m.IsTable:
		m.addKeys(isSiteInput)
	}
	if m.lacksKey && m.IsTable && m.Sheets[newSide].Column(manifest.Governs) == nil { // a schedule shows every column
		m.Doubts = append(m.Doubts, "the rows are laid out by other axes, so they cannot be paired")
	}
	return nil
}

// isSiteInput reports whether a column holds an input of the case, and not of the option that was chosen for it.
func isSiteInput(c *read.Column) bool { return c.IsGiven() && !c.IsOption }

// statedKeys returns the headings that a sheet's run.json gives as its keys. Running numbers identify nothing, so
// with them it is all the axes.
func (m *Match) statedKeys(s *read.Sheet) (headings []string, stated bool) {
	switch {
	case s.Table != nil:
		return slices.Concat(s.Table.Panels, s.Table.Rows), true
	case s.Manifest == nil || m.IsTable:
		return nil, false
	case hasCounter(s):
		return slices.DeleteFunc(slices.Clone(s.Manifest.Axes), func(h string) bool { return slices.Contains(s.Manifest.Chosen, h) }), true
	}
	return s.Manifest.Keys, true
}

func hasCounter(s *read.Sheet) bool {
	return slices.ContainsFunc(s.Columns, func(c *read.Column) bool { return c.IsCounter })
}

func (m *Match) addKey(side int, c *read.Column) {
	if c == nil || c.IsCounter || m.IsKey(c) {
		return
	}
	if key, ok := m.withCounterpart(side, c); ok {
		m.Keys = append(m.Keys, key)
	} else {
		m.lacksKey = true
	}
}

func (m *Match) addKeys(wanted func(*read.Column) bool) {
	for side, s := range m.Sheets {
		for _, c := range s.Columns {
			if wanted(c) {
				m.addKey(side, c)
			}
		}
	}
}

// addLikelyKeys takes the inputs, and the user's own columns that name the cases.
func (m *Match) addLikelyKeys() {
	for side, s := range m.Sheets {
		leading := s.CountLeading()
		for i, c := range s.Columns {
			// Only the cases can say that a design variable which starts a table was given.
			if m.IsTable && i == leading && c.Points == nil && m.basis.Cases != nil && m.basis.Cases.Varies(c.Name) {
				leading++
			}
			isInput := c.Input != nil && c.Points == nil && (c.Output == nil || i < leading)
			isName := c.IsOwn() && (c.IsLabel || i < leading) && m.counterparts[c] != nil
			if isName {
				c.UseAsKey()
			}
			if (isInput && !c.IsInputAmongResults()) || isName {
				m.addKey(side, c)
			}
		}
	}
}

func (m *Match) errNoKeys() error {
	s := m.Sheets[newSide]
	return fmt.Errorf("%s: neither a run.json nor the headings say which columns tell the cases apart; "+
		"name them with --key (the columns are %s)", s.Place, strings.Join(s.Header, ", "))
}

// Describe names a row of one side by its keys, as name=value, or by its number if they are blank.
func (m *Match) Describe(side int, cells []string, number int) string {
	var parts []string
	for _, k := range m.Keys {
		c := k[side]
		text := c.Cell(cells)
		if c.IsConstant() || compare.Word(text).Absent() {
			continue
		}
		if c.IsNumeric() {
			text = c.Shown(text, c)
		}
		parts = append(parts, c.Heading+"="+text)
	}
	switch {
	case parts != nil:
		return strings.Join(parts, " ")
	case m.Keys == nil:
		return "the only case"
	}
	return fmt.Sprintf("row %d", number)
}
