package earth

import (
	"github.com/designtab/designtab/engine/calc"
)

// The range of a WedgeTable, in degrees.
const (
	LeastWedgeFriction = 20
	MostWedgeFriction  = 52
	MostWallFriction   = 31
)

// A wedgeRow holds the critical wedges of one friction angle, at each whole degree of wall friction.
type wedgeRow [MostWallFriction + 2]Wedge

// A WedgeTable holds the critical wedges at whole degrees, so that a sweep interpolates where it would otherwise
// search for each. The zero WedgeTable is ready, and computes a row when it is first needed. It is for one goroutine.
type WedgeTable struct {
	rows [MostWedgeFriction - LeastWedgeFriction + 1]wedgeRow
}

// Soil returns the wedges of a friction angle from LeastWedgeFriction to MostWedgeFriction.
func (t *WedgeTable) Soil(φ float64) Wedges {
	whole := int(φ)
	w := Wedges{low: t.row(whole), share: φ - float64(whole)}
	if w.share > 0 {
		w.high = t.row(whole + 1)
	}
	return w
}

func (t *WedgeTable) row(φ int) *wedgeRow {
	row := &t.rows[φ-LeastWedgeFriction]
	if row[0].Kp == 0 {
		for δw := range min(len(row), φ+1) {
			row[δw] = CriticalWedge(Degrees(float64(φ)), Degrees(float64(δw)))
		}
	}
	return row
}

// Wedges are the critical wedges of one soil.
type Wedges struct {
	low, high *wedgeRow // at the whole degrees on either side of its friction angle
	share     float64
}

// At returns the critical wedge at a wall friction of up to MostWallRatio × φ and MostWallFriction.
// Its Kp is within 0.2% of CriticalWedge's.
func (w *Wedges) At(δw Angle) Wedge {
	whole := int(δw.Deg)
	share := δw.Deg - float64(whole)
	wedge := w.low[whole].toward(w.low[whole+1], share)
	if w.high != nil {
		wedge = wedge.toward(w.high[whole].toward(w.high[whole+1], share), w.share)
	}
	return wedge
}

func (w Wedge) toward(other Wedge, share float64) Wedge {
	return Wedge{Kp: w.Kp + share*(other.Kp-w.Kp), Reach: w.Reach + share*(other.Reach-w.Reach)}
}

// WedgeLookUp returns the look-up of one part of the critical wedge, by φ and δw as a sheet knows them. Its table is
// zero where δw is above φ.
func WedgeLookUp(part func(Wedge) float64) calc.LookUp {
	return calc.LookUp{Across: "δw", Down: "φ", Grid: func() calc.Grid {
		var table WedgeTable
		g := calc.Grid{Across: wholeDegrees(0, len(wedgeRow{})), Down: wholeDegrees(LeastWedgeFriction, len(table.rows))}
		for _, φ := range g.Down {
			var values []float64
			for _, wedge := range table.row(int(φ)) {
				values = append(values, part(wedge))
			}
			g.Values = append(g.Values, values)
		}
		return g
	}}
}
