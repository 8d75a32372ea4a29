package anchorblock

import (
	"math"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// showFailure adds the pull at which a block's soil fails. The report's factor of safety keeps the wall friction of the
// service load, but tan δw = W / T falls as the pull rises, and the passive pressure with it.
func (m *solver) showFailure(s *calc.Sheet, t *trial) {
	force := m.site.force
	defer func() { m.site.force = force }()
	var at trial
	holds, fails := 0.0, 2*max(1, t.fs)*(force+t.fah)
	for range 50 {
		m.site.force = (holds + fails) / 2
		if m.trySoil(nil, &at, t.block); at.leastFS() >= 1 {
			holds = m.site.force
		} else {
			fails = m.site.force
		}
	}
	s.Section("Pull at which the soil fails")
	s.Say("The factor of safety is not a margin on the pull, because a greater pull mobilizes less wall friction. "+
		"The soil fails at {}, which is {} times T, with a wall friction of {}. This is the model's own figure, "+
		"and the design does not use it.", units.Lb.Of(holds), units.None.Of(math.Floor(100*holds/force+0.5)/100), units.Deg.Of(at.δw.Deg))
}
