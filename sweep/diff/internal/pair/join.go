package pair

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/read"
)

// A join pairs the rows of two loaded sheets by their keys, whatever their order.
type join struct {
	*Match
	ctx      context.Context
	ids      identities
	all      [2][]int32 // every row
	partners pairing
}

// errSameCase marks two rows of one side that have the same keys.
var errSameCase = errors.New("remove one, or name the columns that tell them apart with --key")

// Join loads the sheets and sets Partners. It pairs the rows whose keys are the same to the letter, then those that
// spell them differently, and then the sites that have a new name or other inputs.
func (m *Match) Join(ctx context.Context) error {
	if err := m.load(ctx); err != nil {
		return err
	}
	j := &join{Match: m, ctx: ctx, ids: identities{}}
	for side, s := range m.Sheets {
		j.all[side] = make([]int32, s.Len())
		for row := range j.all[side] {
			j.all[side][row] = int32(row)
		}
	}
	if m.Keys == nil && !j.mayRepeat() && max(len(j.all[oldSide]), len(j.all[newSide])) > 1 {
		return m.errNoKeys()
	}
	if err := j.pairExactly(); err != nil {
		return err
	}
	if onBothSides(j.left()) {
		j.eachGroup(j.left(), j.keyOf(j.code(m.Keys, true)), j.partners.linkInOrder)
	}
	if m.IsTable {
		j.pairTableRows()
	} else {
		j.pairSites()
	}
	m.Partners = j.partners
	return context.Cause(ctx)
}

// left returns the rows that have no partner yet.
func (j *join) left() [2][]int32 { return j.partners.single(j.all) }

func (j *join) isCounted() bool {
	return hasCounter(j.Sheets[oldSide]) || hasCounter(j.Sheets[newSide])
}

// mayRepeat reports whether two rows may rightly have the same keys.
func (j *join) mayRepeat() bool { return j.isCounted() || j.IsPrinted() || j.lacksKey }

// pairExactly pairs the rows whose keys are the same to the letter. Rows that repeat their keys pair in their order.
// That is an error only if the sides have different numbers of them, which the walk would notice too.
func (j *join) pairExactly() (err error) {
	j.partners = j.newPairing()
	key := j.keyOf(j.code(j.Keys, false))
	var hasRepeats bool
	var doubts []string
	j.eachGroup(j.all, key, func(group [2][]int32) {
		j.partners.linkInOrder(group)
		side := oldSide
		if len(group[newSide]) > len(group[oldSide]) {
			side = newSide
		}
		if len(group[side]) < 2 {
			return
		}
		hasRepeats = true
		switch {
		case areEven(group) || (j.mayRepeat() && !j.IsTable) || err != nil:
		case !j.mayRepeat() && !isBlank(key, side, group[side][0]):
			err = j.sameCase(side, group[side][0], group[side][1])
		case onBothSides(group) && doubts == nil:
			doubts = []string{fmt.Sprintf("nothing tells row %d from row %d, and the sides have different numbers of such rows",
				j.Sheets[side].Number(group[side][0]), j.Sheets[side].Number(group[side][1]))}
		}
	})
	if hasRepeats && j.asked != nil && slices.ContainsFunc(j.Keys, func(k Columns) bool { return k[newSide].IsOwn() }) {
		count := len(j.Keys)
		j.addKeys(isSiteInput) // a mark is repeated, so the inputs must help to tell the sites apart
		if len(j.Keys) > count {
			return j.pairExactly()
		}
	}
	j.Doubts = append(j.Doubts, doubts...)
	return err
}

func (j *join) sameCase(side int, first, second int32) error {
	s := j.Sheets[side]
	number := s.Number(second)
	return fmt.Errorf("%s:%d: row %[2]d is the same case as row %d (%s); %w",
		s.Place, number, s.Number(first), j.Describe(side, s.Cells(second), number), errSameCase)
}

// pairTableRows pairs the rows of a printed table without the labels that changed in the cases, as a schedule shows a
// site's soil. Then it accounts for the rest.
func (j *join) pairTableRows() {
	if !onBothSides(j.left()) {
		return
	}
	keys := j.code(j.Keys, true)
	if j.IsPrinted() {
		unedited := slices.DeleteFunc(slices.Clone(keys), func(k *coded) bool {
			return !isPanel(k) && j.basis.Edited[strings.TrimPrefix(k.Shown().Name, read.LabelPrefix)]
		})
		j.eachGroup(j.left(), j.keyOf(unedited), func(group [2][]int32) {
			if areEven(group) {
				j.partners.linkInOrder(group)
			}
		})
	}
	j.accountForRows(slices.DeleteFunc(keys, func(k *coded) bool {
		return slices.ContainsFunc(k.Columns[:], func(c *read.Column) bool { return !j.isTableAxis(c) })
	}))
}

func isPanel(k *coded) bool { return k.Shown().Name == read.LabelPrefix }

// isTableAxis reports whether another label in a table's column is plainly another site. A printed table does not say
// which of its labels are inputs, so there the run's other files must have shown that it has other sites.
func (j *join) isTableAxis(c *read.Column) bool {
	switch {
	case c.IsConstant():
		return c.Cell(nil) != ""
	case slices.ContainsFunc(c.Sheet.Texts[c.At], isBand):
		return false
	case j.IsPrinted():
		return j.basis.HasOtherSites
	}
	return c.Input != nil
}

// accountForRows doubts a row that is lost while another is gained that has the same values on the grid's axes.
func (j *join) accountForRows(axes []*coded) {
	var example string
	lost := 0
	j.eachGroup(j.left(), j.keyOf(axes), func(group [2][]int32) {
		if !onBothSides(group) {
			return
		}
		if lost == 0 {
			example = j.describeRow(oldSide, group[oldSide][0]) + " is gone and " + j.describeRow(newSide, group[newSide][0]) + " is new"
		}
		lost += len(group[oldSide])
	})
	if lost > 0 {
		j.Doubts = append(j.Doubts, example+", and they are not plainly other sites"+andMore(lost-1))
	}
}

func (j *join) describeRow(side int, row int32) string {
	return j.Describe(side, j.Sheets[side].Cells(row), j.Sheets[side].Number(row))
}

func andMore(n int) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf(" (and %d more like it)", n)
}
