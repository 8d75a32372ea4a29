package workbook

import (
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/table"
)

// A page has three rows of charts, and fits both papers. Each chart is tied to the corners of its cells, since
// programs disagree on their size in pixels.
const (
	halfDigits, gutterDigits = 57, 1
	chartRows                = 18 // of lineHeight points, between two thin ones
	chartsDown               = 3
	chartScale               = 0.78

	pixelsPerDigit, pixelsPerRow = 8, 18 // as excelize counts them
	mostCharts                   = 200
)

// A plot is one chart, with the table that it shows.
type plot struct {
	*table.Plot
	table *table.Table
}

func plotsOf(tables []*table.Table) (plots []plot) {
	for _, t := range tables {
		for i := 0; t.Chart != nil && i < len(t.Chart.Plots); i++ {
			plots = append(plots, plot{&t.Chart.Plots[i], t})
		}
	}
	return plots
}

func chartsEntry(name string, plots []plot) entry {
	if len(plots) > mostCharts {
		return entry{name, fmt.Sprintf("The first %d of the tables' %d charts", mostCharts, len(plots))}
	}
	return entry{name, "The tables as charts"}
}

// charts adds a sheet of native charts. They read a hidden copy of the values, in which a dash is a gap and not a zero.
func (b *Book) charts(name, dataName string, plots []plot) {
	plots = plots[:min(len(plots), mostCharts)]
	s := b.sheet(name, gutterDigits, halfDigits, gutterDigits, halfDigits, gutterDigits)
	data, across := b.dataSheet(dataName, plots), chartsAcross(plots)
	xs, ys := sharedScales(plots)
	var charts []*excelize.Chart
	var anchors []string
	for row := range slices.Chunk(plots, across) {
		if len(charts) > 0 && len(charts)%(across*chartsDown) == 0 {
			s.pageSetup.rowBreaks = append(s.pageSetup.rowBreaks, s.row())
		}
		s.next(gapHeight)
		for i, p := range row {
			chart := nativeChart(p, data.series(p), xs[p.table.Chart.XLabel], ys[p.table.Chart.YLabel])
			if across == 1 {
				chart.Dimension.Width, chart.Legend.Position = (2*halfDigits+gutterDigits)*pixelsPerDigit, "right"
			}
			charts, anchors = append(charts, chart), append(anchors, cell(2+2*i, s.row()))
		}
		for range chartRows {
			s.next(lineHeight)
		}
		s.next(gapHeight)
	}
	s.pageSetup.scale = chartScale
	s.define("Print_Area", fmt.Sprintf("$A$1:$%s$%d", columnName(len(s.widths)), len(s.rows)))
	s.hasDrawing, s.addExtras = true, func(f *excelize.File, name string) {
		for i, chart := range charts {
			b.check(f.AddChart(name, anchors[i], chart))
		}
	}
	s.finish()
	data.finish()
}

// chartsAcross puts two charts side by side, unless all fit on a page without, or a legend would crowd out its chart.
func chartsAcross(plots []plot) int {
	const longestLegend = 90 // digits, which take two lines under a chart of half the width
	crowded := func(p plot) bool {
		const sample = 6
		legend := 0.0
		for _, series := range p.Series {
			legend += sample + length(series.Name)
		}
		return legend > longestLegend
	}
	if len(plots) <= chartsDown || slices.ContainsFunc(plots, crowded) {
		return 1
	}
	return 2
}
