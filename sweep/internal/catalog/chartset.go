package catalog

import (
	"math"
	"slices"

	"github.com/designtab/designtab/sweep/table"
)

// A chartSet is the plots of one table, side by side over one legend.
type chartSet struct {
	*table.Chart
	Series  []string // the names of the lines; one has the same pen in every plot
	Columns int

	plotWidth, plotHeight int // pixels
}

func chartsOf(t *table.Table) *chartSet {
	if t.Chart == nil {
		return nil
	}
	s := &chartSet{Chart: t.Chart, Columns: 3, plotWidth: 225, plotHeight: 185}
	switch len(s.Plots) {
	case 1:
		s.Columns, s.plotWidth, s.plotHeight = 1, 480, 190
	case 2, 4:
		s.Columns, s.plotWidth, s.plotHeight = 2, 340, 190
	}
	for _, p := range s.Plots {
		for _, series := range p.Series {
			if !slices.Contains(s.Series, series.Name) {
				s.Series = append(s.Series, series.Name)
			}
		}
	}
	return s
}

// chartScales holds the range of each quantity that is charted, by its label, so that its charts can be compared.
type chartScales struct{ x, y map[string]valueRange }

type valueRange struct{ least, most float64 }

func scalesOf(tables []*table.Table) chartScales {
	s := chartScales{map[string]valueRange{}, map[string]valueRange{}}
	include := func(ranges map[string]valueRange, label string, v float64) {
		r, known := ranges[label]
		if !known {
			r = valueRange{math.Inf(1), math.Inf(-1)}
		}
		ranges[label] = valueRange{min(r.least, v), max(r.most, v)}
	}
	for _, t := range tables {
		for i := 0; t.Chart != nil && i < len(t.Chart.Plots); i++ {
			for _, series := range t.Chart.Plots[i].Series {
				for _, run := range runs(t.Chart.Plots[i].X, series) {
					for _, point := range run {
						include(s.x, t.Chart.XLabel, point.X)
						include(s.y, t.Chart.YLabel, point.Y)
					}
				}
			}
		}
	}
	return s
}

// padded returns the range with room for the markers at its ends.
func (r valueRange) padded(share float64) (least, most float64) {
	margin := share * (r.most - r.least)
	return r.least - margin, r.most + margin
}
