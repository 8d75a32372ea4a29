package export

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
)

// bare matches a name or a value that needs no quotes in a list.
var bare = regexp.MustCompile(`^[\pL\d][\pL\d +._/-]*$`)

// narrowing says how to leave cases out of a package that starts at a case, with an example from its own grid.
func narrowing(g *grid.Grid, first int) string {
	var names []string
	var example string
	for _, axis := range g.Axes {
		f := selectingField(axis)
		if f == nil {
			continue
		}
		names = append(names, f.Name)
		one, last := g.Text(f, 0, units.US), g.Text(f, axis.Len()-1, units.US)
		if example == "" && one != last && bare.MatchString(f.Name+one+last) {
			example = fmt.Sprintf(`, such as "%s=%s" or "%[1]s=[%[2]s, %[3]s]"`, f.Name, one, last)
		}
	}
	part := fmt.Sprintf("a part at a time with --cases %d-%d.", first, first+PackageLimit-1)
	if names == nil {
		return "Take " + part
	}
	return fmt.Sprintf("Narrow them with values of %s%s.\nOr take %s", strings.Join(names, ", "), example, part)
}

// selectingField returns the field by whose values the command line picks some points of an axis, or nil.
// An input's column in a list is not one, because a value for it replaces that of every row.
func selectingField(axis grid.Axis) *grid.Field {
	keys := axis.Keys()
	i := slices.IndexFunc(keys, func(f *grid.Field) bool { return f.Input == grid.NoInput || len(axis.Fields) == 1 })
	if i < 0 || axis.WithinRow() || axis.Len() == 1 {
		return nil
	}
	return keys[i]
}
