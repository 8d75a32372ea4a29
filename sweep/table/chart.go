package table

import (
	"slices"
	"strconv"
	"strings"
)

// Beyond these a chart cannot be read, and the table goes without.
const (
	maxSeries = 16
	maxPlots  = 12
)

// A Chart shows a table's first value along one axis, with a plot for each panel.
type Chart struct {
	XLabel, YLabel string
	Plots          []Plot
}

// A Plot is the lines of one panel.
type Plot struct {
	Title  string
	X      []float64
	Series []Series
}

// A Series is one line. It has a cell for each X; one that is not a number is a gap.
type Series struct {
	Name  string
	Cells []Cell
}

// Y returns the value at position i, and whether there is one.
func (s Series) Y(i int) (float64, bool) {
	y, err := strconv.ParseFloat(s.Cells[i].Text, 64)
	return y, err == nil
}

// chart returns the table's chart, or nil. The columns are counted by their places, whatever the values in each.
func (d *layoutBuilder) chart(t *Table, columns int) *Chart {
	if d.Chart == None || len(t.Panels) > maxPlots {
		return nil
	}
	along, _ := d.input(d.Chart)
	c := &Chart{XLabel: along.Heading(d.system), YLabel: d.grid.Outputs[d.Values[0]].Heading(d.system)}
	for _, panel := range t.Panels {
		plot := d.plot(&panel, columns)
		if len(plot.Series) > maxSeries {
			return nil
		}
		if len(plot.X) > 1 {
			c.Plots = append(c.Plots, plot)
		}
	}
	if !slices.ContainsFunc(c.Plots, Plot.varies) {
		return nil
	}
	return c
}

// varies reports whether any line of the plot rises or falls. Level lines show nothing that the table does not.
func (p Plot) varies() bool {
	return slices.ContainsFunc(p.Series, func(s Series) bool {
		values := map[string]bool{}
		for _, c := range s.Cells {
			if c.Text != "" {
				values[c.Text] = true
			}
		}
		return len(values) > 1
	})
}

func (d *layoutBuilder) plot(panel *Panel, columns int) Plot {
	plot := Plot{Title: panel.Title}
	others := slices.DeleteFunc(slices.Concat(d.Rows, d.Columns), func(a int) bool { return a == d.Chart })
	lines := map[string]map[float64]Cell{}
	for column := range columns {
		for _, row := range panel.Rows {
			cell := row.Cells[column*len(d.Values)]
			if _, err := strconv.ParseFloat(cell.Text, 64); err != nil || d.isNamed(d.Values[0]) {
				continue
			}
			x, _ := strconv.ParseFloat(d.label(d.Chart, cell.Case.At[d.Chart]).Text, 64)
			name := d.seriesName(others, cell.Case.At)
			if lines[name] == nil {
				if len(lines) > maxSeries {
					return plot // too many to chart
				}
				lines[name] = map[float64]Cell{}
				plot.Series = append(plot.Series, Series{Name: name})
			}
			lines[name][x] = cell
			plot.X = append(plot.X, x)
		}
	}
	slices.Sort(plot.X)
	plot.X = slices.Compact(plot.X)
	for i, series := range plot.Series {
		for _, x := range plot.X {
			plot.Series[i].Cells = append(plot.Series[i].Cells, lines[series.Name][x])
		}
	}
	return plot
}

// isNamed reports whether an output shows one of several names, which may look like numbers.
func (d *layoutBuilder) isNamed(o int) bool {
	_, named := d.grid.option(o)
	return named
}

func (d *layoutBuilder) seriesName(axes, at []int) string {
	var parts []string
	for _, a := range axes {
		text := d.display(a, d.index([]int{a}, at))
		if in, ok := d.input(a); ok && !valuesNameThemselves(in) && len(text) < 4 {
			text = in.Label + " " + text
		}
		parts = append(parts, text)
	}
	if parts == nil {
		return d.grid.Outputs[d.Values[0]].Label
	}
	return strings.Join(parts, ", ")
}
