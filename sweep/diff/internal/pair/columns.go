package pair

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// Columns are one column on both sides. Where a side has no column for an input, it has a constant one.
type Columns [2]*read.Column

// Shown returns the column by which to name the pair: the new one, unless only the old side has it.
func (p Columns) Shown() *read.Column {
	if p[newSide].IsConstant() {
		return p[oldSide]
	}
	return p[newSide]
}

func (p Columns) hasConstant() bool { return p[oldSide].IsConstant() || p[newSide].IsConstant() }

// A Match is the pairing of two sheets.
type Match struct {
	Sheets  [2]*read.Sheet
	IsTable bool

	Columns  []Columns         // in the new side's order
	Unpaired [2][]*read.Column // those that only one side has
	Keys     []Columns         // those that tell the cases apart

	Partners     [2][]int32 // once joined: for each row of a side, its row on the other, or read.NoRow
	Names        Names      // what the new side's tables call each site
	PrintedNames Names      // the same in a workbook
	Renamed      []Renaming
	Doubts       []string

	basis        *Basis
	counterparts map[*read.Column]*read.Column
	asked        []string // the keys that the user names, if they hold
	lacksKey     bool     // a label that is a key of one side is not on the other
}

// A Renaming is a new name for a site whose inputs are the same.
type Renaming struct{ Heading, Was, Is string }

// NewMatch pairs the columns of two sheets, and chooses their keys. Those that the user asks for may be nil.
func NewMatch(ctx context.Context, sheets [2]*read.Sheet, asked []string, b *Basis) (*Match, error) {
	m := &Match{Sheets: sheets, IsTable: sheets[oldSide].IsTable || sheets[newSide].IsTable, basis: b}
	if m.IsTable && (sheets[oldSide].Column(manifest.Status) == nil) != (sheets[newSide].Column(manifest.Status) == nil) {
		return nil, fmt.Errorf("of %s and %s, one lists cases and the other is a table; compare like with like",
			sheets[oldSide].Place, sheets[newSide].Place)
	}
	if !m.IsPrinted() && sheets[oldSide].Table == nil && sheets[newSide].Table == nil {
		m.asked = asked
	}
	if err := m.markAskedKeys(); err != nil {
		return nil, err
	}
	for _, s := range sheets {
		if err := s.FindCounters(ctx); err != nil {
			return nil, err
		}
	}
	if err := m.pairColumns(ctx); err != nil {
		return nil, err
	}
	if err := m.chooseKeys(); err != nil {
		return nil, err
	}
	m.addConstants()
	m.accountForColumns()
	return m, nil
}

// IsPrinted reports whether the sheets are a workbook's tables.
func (m *Match) IsPrinted() bool { return m.Sheets[newSide].Printed != nil }

// IsConverted reports whether the sides are in different systems of units.
func (m *Match) IsConverted() bool { return m.Sheets[oldSide].System() != m.Sheets[newSide].System() }

// Glossary returns what is known of the columns.
func (m *Match) Glossary() *read.Glossary { return m.Sheets[newSide].Glossary }

func (m *Match) newNames() *Names { return m.basis.names(m.IsPrinted()) }

// load loads both sheets at once.
func (m *Match) load(ctx context.Context) error {
	var errs [2]error // so that the old side's comes first, whichever is found first
	var group sync.WaitGroup
	for side, s := range m.Sheets {
		group.Go(func() { errs[side] = s.Load(ctx) })
	}
	group.Wait()
	return cmp.Or(errs[:]...)
}

// pairColumns pairs the columns by their names and points, then by the new names of those points, and last the
// user's labels that have a new heading.
func (m *Match) pairColumns(ctx context.Context) error {
	ids := identities{}
	id := func(loosely bool) func(int, *read.Column) string {
		return func(side int, c *read.Column) string {
			switch {
			case !m.IsPrinted():
				return c.Name + m.basis.pointsID(side, c.Points, ids, loosely)
			case loosely && side == oldSide:
				return c.Name + "\x00" + m.newNames().Translate(c.Group)
			}
			return c.Name + "\x00" + c.Group
		}
	}
	pairs := byKeys([2][]*read.Column{m.Sheets[oldSide].Columns, m.Sheets[newSide].Columns}, id(false), id(true))
	m.counterparts = map[*read.Column]*read.Column{}
	for _, p := range pairs {
		if p[oldSide] != nil && p[newSide] != nil {
			m.link(p[oldSide], p[newSide])
		}
	}
	if err := m.pairLabels(ctx, unpaired(pairs)); err != nil {
		return err
	}
	for side, s := range m.Sheets {
		for _, c := range s.Columns {
			switch other := m.counterparts[c]; {
			case c.IsCounter && (other == nil || other.IsCounter):
			case other == nil && c.IsRemark && c.Name != manifest.Status: // releases differ in their columns of words
			case other == nil:
				m.Unpaired[side] = append(m.Unpaired[side], c)
			case side == newSide:
				m.Columns = append(m.Columns, Columns{other, c})
			}
		}
	}
	return nil
}

func (m *Match) link(a, b *read.Column) { m.counterparts[a], m.counterparts[b] = b, a }

// pairLabels pairs the labels whose headings differ: by the texts that they share, and then in their order.
func (m *Match) pairLabels(ctx context.Context, columns [2][]*read.Column) error {
	for side := range columns {
		columns[side] = slices.DeleteFunc(columns[side], func(c *read.Column) bool {
			return !c.IsLabel || m.Glossary().LookUp(strings.TrimPrefix(c.Name, read.LabelPrefix)).Input != nil
		})
		if len(columns[side]) == 0 {
			return nil
		}
	}
	if err := m.load(ctx); err != nil {
		return err
	}
	for _, shares := range []func(was, is *read.Column) int{m.countSharedTexts, func(_, _ *read.Column) int { return 1 }} {
		for _, was := range columns[oldSide] {
			var best *read.Column
			most := 0
			for _, is := range columns[newSide] {
				if m.counterparts[was] != nil || m.counterparts[is] != nil || was.IsCounter != is.IsCounter {
					continue
				}
				if n := shares(was, is); n > most {
					best, most = is, n
				}
			}
			if best != nil {
				m.link(was, best)
			}
		}
	}
	return nil
}

func (m *Match) countSharedTexts(was, is *read.Column) (n int) {
	texts := textsOf(is)
	for _, text := range was.Sheet.Texts[was.At][1:] {
		if texts[text] || texts[m.newNames().Translate(text)] {
			n++
		}
	}
	return n
}

// textsOf returns the set of a loaded column's texts.
func textsOf(c *read.Column) map[string]bool {
	texts := map[string]bool{}
	for _, text := range c.Sheet.Texts[c.At] {
		texts[text] = true
	}
	return texts
}

// withCounterpart returns a column with its counterpart, which for an input may be a constant. It reports false if
// there is none.
func (m *Match) withCounterpart(side int, c *read.Column) (p Columns, ok bool) {
	if m.counterparts[c] == nil && c.Input != nil {
		m.link(c, m.Sheets[1-side].Constant(c.Meaning))
	}
	p[side], p[1-side] = c, m.counterparts[c]
	return p, p[1-side] != nil
}

// addConstants pairs the parts of the design that run.json fixes on one side or both, where they may differ.
func (m *Match) addConstants() {
	a, b := m.Sheets[oldSide], m.Sheets[newSide]
	if a.Manifest == nil || b.Manifest == nil || m.Glossary().Model == nil || (m.IsTable && m.basis.Cases != nil) {
		return
	}
	for _, in := range m.Glossary().Model.Inputs() {
		meaning := m.Glossary().LookUp(in.Name)
		p := Columns{a.Column(in.Name), b.Column(in.Name)}
		isOption := slices.ContainsFunc(p[:], func(c *read.Column) bool { return c != nil && c.IsOption && c.Output == nil })
		if (!meaning.IsBuilt() && !isOption) || (p[oldSide] != nil && p[newSide] != nil) || m.IsKey(p[oldSide]) || m.IsKey(p[newSide]) {
			continue
		}
		for side, s := range m.Sheets {
			p[side] = cmp.Or(p[side], s.Constant(meaning))
		}
		if p[oldSide].IsConstant() && p[newSide].IsConstant() {
			was, is := p[oldSide].Cell(nil), p[newSide].Cell(nil)
			isGiven := slices.Contains(a.Manifest.Given, in.Name) || slices.Contains(b.Manifest.Given, in.Name)
			if was == is || (!isGiven && (was == "" || is == "")) { // an input that is new, or that an axis now sets
				continue
			}
		}
		m.Columns = append(m.Columns, p)
	}
}

// accountForColumns doubts a table that has both lost and gained the columns of some cases, unless they are other sites.
func (m *Match) accountForColumns() {
	type group struct {
		sheet *read.Sheet
		id    string
	}
	kept := map[group]bool{}
	for _, p := range m.Columns {
		for _, c := range p {
			kept[group{c.Sheet, c.Group}] = kept[group{c.Sheet, c.Group}] || (!c.IsRemark && !m.IsKey(c))
		}
	}
	var columns [2][]*read.Column
	for side, unpaired := range m.Unpaired {
		columns[side] = slices.DeleteFunc(slices.Clone(unpaired), func(c *read.Column) bool {
			return kept[group{c.Sheet, c.Group}] || c.IsRemark || c.IsLabel || m.IsKey(c)
		})
	}
	lost, gained := findUnaccounted(columns, func(lost, gained *read.Column) bool {
		if m.IsPrinted() && len(lost.Points) == len(gained.Points) && m.basis.HasOtherSites && !isBand(lost.Group) {
			return true
		}
		return lost.Group == gained.Group || differOnAnAxis(lost.Points, gained.Points) // the judge misses a lost output
	})
	if lost != nil {
		m.Doubts = append(m.Doubts, fmt.Sprintf("%s is gone and %s is new, and they are not plainly for other sites",
			lost.Heading, gained.Heading))
	}
}
