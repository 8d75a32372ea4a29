package earth

import (
	"slices"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// The reach of the log-spiral tables: friction angles in degrees, and the ratio δw/φ.
const (
	LeastFriction = 25
	MostFriction  = 45
	MostWallRatio = 0.7
)

// Kérisel and Absi's coefficients, as Tables 3.2 and 3.3 give them.
var (
	// Kps at δw = φ, for each whole degree from 25° to 45°.
	roughWall = [...]float64{
		4.34, 4.93, 5.43, 5.88, 6.31, 6.75, 7.23, 7.77, 8.42, 9.19, 10.12,
		11.25, 12.59, 14.19, 16.06, 18.25, 20.78, 23.69, 27.00, 30.74, 34.94,
	}

	// Rps, a row for each of reductionAngles and a column for each of wallRatios.
	reductionAngles = [...]float64{25, 30, 35, 40, 45}
	wallRatios      = [...]float64{0, 0.1, 0.2, 0.3, 1.0 / 3, 0.4, 0.5, 0.6, 2.0 / 3, MostWallRatio}
	reductions      = [...][len(wallRatios)]float64{
		{0.557, 0.604, 0.648, 0.691, 0.705, 0.733, 0.773, 0.814, 0.840, 0.853},
		{0.461, 0.505, 0.549, 0.596, 0.613, 0.648, 0.705, 0.770, 0.819, 0.845},
		{0.353, 0.400, 0.448, 0.500, 0.518, 0.557, 0.623, 0.699, 0.757, 0.788},
		{0.250, 0.296, 0.346, 0.400, 0.420, 0.461, 0.531, 0.610, 0.670, 0.702},
		{0.166, 0.200, 0.243, 0.295, 0.315, 0.357, 0.429, 0.511, 0.571, 0.602},
	}
)

// A LogSpiral gives the passive coefficient on a log-spiral failure surface, for one soil.
type LogSpiral struct {
	φ, rough   float64
	reductions [len(wallRatios)]float64
}

// NewLogSpiral interpolates the tables at a friction angle from LeastFriction to MostFriction.
func NewLogSpiral(φ float64) LogSpiral {
	l := LogSpiral{φ: φ}
	degree := min(max(int(φ)-LeastFriction, 0), len(roughWall)-2)
	l.rough = roughWall[degree] + (φ-float64(LeastFriction+degree))*(roughWall[degree+1]-roughWall[degree])
	row, share := search.Locate(φ, reductionAngles[:])
	for i, low := range reductions[row] {
		l.reductions[i] = low + share*(reductions[row+1][i]-low)
	}
	return l
}

// Passive returns the passive coefficient at a wall friction of up to MostWallRatio × φ.
func (l *LogSpiral) Passive(s *calc.Sheet, δw Angle) float64 {
	ratio := s.Let("rδ", δw.Deg/l.φ, units.None, "Wall friction ratio", "δw / φ", "Table 3.2")
	rps := search.Interpolate(ratio, wallRatios[:], l.reductions[:])
	if s != nil {
		l.showTables(s, rps)
	}
	return s.Let("Kps", l.rough*rps, units.None, "Log-spiral passive coefficient", "Kp1 * Rps", "Section 3.3.2")
}

func (l *LogSpiral) showTables(s *calc.Sheet, rps float64) {
	s.LookUp("Kp1", l.rough, units.None, "Log-spiral coefficient at δw = φ, interpolated", "Table 3.3",
		calc.InRow("φ", wholeDegrees(LeastFriction, len(roughWall)), roughWall[:]))
	s.LookUp("Rps", rps, units.None, "Reduction at this ratio, interpolated", "Table 3.2", calc.LookUp{
		Across: "rδ", Down: "φ", Grid: func() calc.Grid {
			g := calc.Grid{Across: slices.Clone(wallRatios[:]), Down: slices.Clone(reductionAngles[:])}
			for _, row := range reductions {
				g.Values = append(g.Values, row[:])
			}
			return g
		},
	})
}

// ByWallFriction returns the look-up of Passive by δw alone, for a friction angle that stays as it is.
func (l *LogSpiral) ByWallFriction() calc.LookUp {
	angles, values := wallRatios, l.reductions
	for i := range angles {
		angles[i] *= l.φ
		values[i] *= l.rough
	}
	return calc.InRow("δw", angles[:], values[:])
}

func wholeDegrees(first, count int) (angles []float64) {
	for i := range count {
		angles = append(angles, float64(first+i))
	}
	return angles
}
