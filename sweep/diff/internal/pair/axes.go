package pair

import (
	"slices"

	"github.com/designtab/designtab/sweep/diff/internal/read"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A namedAxis is the columns of a list or of linked names. Its points are sites, or parts of them, that keep their
// identity when their inputs change.
type namedAxis struct {
	labels, inputs []*coded
	rest           []*coded // counters, and labels that one side lacks: they tell points apart, but cannot pair them
}

// siteColumns returns all the columns that say which case a row is: the keys, the labels, the inputs and the counters.
func (j *join) siteColumns() []Columns {
	all := slices.Clone(j.Keys)
	for side, s := range j.Sheets {
		for _, c := range s.Columns {
			isListed := slices.ContainsFunc(all, func(p Columns) bool { return p[side] == c })
			if isListed || c.IsOption || (!c.IsLabel && !c.IsGiven()) {
				continue
			}
			if j.counterparts[c] == nil {
				j.link(c, j.Sheets[1-side].Constant(c.Meaning))
			}
			if p, _ := j.withCounterpart(side, c); !p[1-side].IsOption {
				all = append(all, p)
			}
		}
	}
	return all
}

// findAxes sorts the columns into the inputs that the grid varies, and the named axes. Where run.json does not record
// which belong together, or the sides disagree, they are taken as one axis.
func (j *join) findAxes() (varied []*coded, named []*namedAxis) {
	columns := j.code(j.siteColumns(), true)
	byNames := map[[2]string]*namedAxis{}
	var rest []*coded
	for _, c := range columns {
		if j.isVaried(c, columns) {
			varied = append(varied, c)
		} else {
			rest = append(rest, c)
		}
	}
	namesOf := axisNames(rest)
	for _, c := range rest {
		axis := byNames[namesOf[c]]
		if axis == nil {
			axis = &namedAxis{}
			byNames[namesOf[c]] = axis
			named = append(named, axis)
		}
		switch shown := c.Shown(); {
		case shown.IsCounter || (shown.IsOwn() && c.hasConstant()):
			axis.rest = append(axis.rest, c)
		case shown.IsOwn():
			axis.labels = append(axis.labels, c)
		default:
			axis.inputs = append(axis.inputs, c)
		}
	}
	return varied, named
}

// axisNames returns the name of each column's axis on both sides, or nil unless those names pair off one to one.
func axisNames(columns []*coded) map[*coded][2]string {
	names := map[*coded][2]string{}
	others := [2]map[string]string{{}, {}} // for each side, from the name of an axis to its name on the other
	for _, c := range columns {
		both := [2]string{recordedAxis(c.Columns[oldSide]).Name, recordedAxis(c.Columns[newSide]).Name}
		names[c] = both
		for side, name := range both {
			if name == "" || both[1-side] == "" {
				continue
			}
			if earlier, seen := others[side][name]; seen && earlier != both[1-side] {
				return nil
			}
			others[side][name] = both[1-side]
		}
	}
	for c, both := range names {
		switch {
		case both == [2]string{}:
			return nil
		case both[oldSide] == "":
			both[oldSide] = others[newSide][both[newSide]]
		case both[newSide] == "":
			both[newSide] = others[oldSide][both[oldSide]]
		}
		names[c] = both
	}
	return names
}

// recordedAxis returns the axis to which run.json says that a column belongs, or none.
func recordedAxis(c *read.Column) manifest.Axis {
	if c.Sheet.Manifest != nil && !c.IsConstant() {
		for _, a := range c.Sheet.Manifest.Grid {
			if a.Counter == c.Heading || slices.Contains(slices.Concat(a.Varied, a.Labels, a.Inputs), c.Heading) {
				return a
			}
		}
	}
	return manifest.Axis{}
}

// isVaried reports whether a column is an input on an axis of the grid, so that another value is plainly another site.
// Where run.json does not say, it must be seen to be one: each of its values comes with every combination of the rest.
func (j *join) isVaried(c *coded, all []*coded) bool {
	if c.Shown().Input == nil {
		return false
	}
	var unsure []int // sides
	fewestOthers := 1
	if slices.ContainsFunc(all, func(other *coded) bool { return other.Shown().IsLabel }) {
		fewestOthers = 2 // or it may be a list with one mark
	}
	for side, column := range c.Columns {
		switch m := column.Sheet.Manifest; {
		case column.IsConstant():
		case m == nil:
			unsure = append(unsure, side)
		case m.Grid != nil:
			if !slices.Contains(recordedAxis(column).Varied, column.Heading) {
				return false
			}
		case !slices.Contains(m.Keys, column.Heading):
			return false
		case len(m.Lists) > 0:
			unsure, fewestOthers = append(unsure, side), 2
		}
	}
	if unsure == nil {
		return true
	}
	values := j.countGroups(j.all, j.keyOf([]*coded{c}))
	others := j.countGroups(j.all, j.keyOf(slices.DeleteFunc(slices.Clone(all), func(other *coded) bool { return other == c })))
	return !slices.ContainsFunc(unsure, func(side int) bool {
		return values[side] < 2 || others[side] < fewestOthers || values[side]*others[side] != len(j.all[side])
	})
}
