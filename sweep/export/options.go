package export

import (
	"strings"

	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// An optionColumns is where cases.csv holds the option on one chosen axis.
type optionColumns struct {
	axis     int
	from, to int            // the columns
	points   map[string]int // by the cells of those columns
}

// options returns the columns of each chosen axis.
func (sc *schema) options() (all []optionColumns) {
	column, texts := 0, sc.points()
	for a, axis := range sc.grid.Axes {
		if axis.Covered {
			continue
		}
		o := optionColumns{axis: a, from: column, to: column + len(axis.Fields), points: map[string]int{}}
		column = o.to
		if axis.Chosen {
			for point, text := range texts[a] {
				o.points[text] = point
			}
			all = append(all, o)
		}
	}
	return all
}

// point returns the option that a row holds. For a site where none passes, it is the last.
func (o *optionColumns) point(cells []string) int {
	if point, ok := o.points[tabular.Line(cells[o.from:o.to]...)+","]; ok {
		return point
	}
	return len(o.points) - 1
}

// noOption returns the cells of an axis at a site where no option passes, each with the comma that follows.
func noOption(axis *grid.Axis) string { return strings.Repeat(",", len(axis.Fields)) }
