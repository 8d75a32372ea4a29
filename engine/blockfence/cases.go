package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/masonry"
)

// A loadCase is one way in which the fence is pushed, with the credits that it earns.
// Any retained soil pushes in all of them. It lasts, so its own part earns no credit.
type loadCase struct {
	fence.LoadCase
	lateral

	beam, post masonry.Capacity // allowable moments under this load
	byManual   bool             // the beams share the load equally, and a weight credit takes shear off the footing too

	share, byStatics float64 // of the load on a panel that its worst bond beam takes
	dry              float64 // ratio of the dry courses, which does not depend on the spacing
}

// A lateral is the short-term load of a load case. Its pressures and forces are at service level.
type lateral interface {
	// showCredits sets the symbols of the credits on the sheet: kD, and the allowable moments.
	showCredits(s *calc.Sheet, c *loadCase)

	// onPanel returns the pressure on the worst panel: the mean over its height, and the greatest.
	onPanel(s *calc.Sheet, b *bay) (mean, peak float64)

	// onPost returns what the load brings to the base of a post, and symbols how the sheet then knows it.
	onPost(s *calc.Sheet, b *bay) fence.Action
	symbols() (shear, moment string)

	// onDryCourses returns the pressure on a band of them, which the sheet then knows as pd.
	onDryCourses(s *calc.Sheet, b band) float64

	// tributaryShare returns the worst beam's share of the load on a panel, which the sheet then knows as ηb.
	tributaryShare(s *calc.Sheet, l beamLayout) float64

	// panelArm returns the height of the resultant on a panel, which the sheet then knows as zp.
	panelArm(s *calc.Sheet) float64
}

// The meanings of the two pressures that onPanel returns.
const meanPressure, peakPressure = "Mean pressure on the panel", "Maximum pressure over its height"

// listCases makes the list of load cases. The maker's two credits on strength are for wind alone.
func (m *solver) listCases() {
	in, f := &m.in, &m.site
	inWind := loadCase{
		LoadCase: fence.WindCase(), lateral: windLoad{m},
		beam: f.beam.credited, post: f.post.credited, byManual: in.basis == engine.Published,
	}
	inWind.Service.Dead = f.kd
	m.cases = append(m.cases[:0], inWind)

	if in.quake.Given() {
		inQuake := loadCase{LoadCase: fence.QuakeCase(f.quake.SDS), lateral: quakeLoad{m}, beam: f.beam.plain, post: f.post.plain}
		inQuake.Service.Dead = m.quakeDead(nil)
		m.cases = append(m.cases, inQuake)
	}
	for i := range m.cases {
		c := &m.cases[i]
		c.share, c.byStatics = m.beamShares(nil, c)
		c.dry = m.dryRatio(nil, c)
	}
}

// LoadCases returns how many there are.
func (m *solver) LoadCases() int { return len(m.cases) }

// separatesSoil reports whether the retained soil's part of each demand goes without the credits for a short-term load.
// The manual gives them to the whole demand.
func (m *solver) separatesSoil() bool { return m.site.soil.pushes && m.in.basis == engine.Corrected }
