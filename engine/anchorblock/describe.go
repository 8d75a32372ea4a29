package anchorblock

import (
	"fmt"

	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// smallestRestrainedOD is that of 6 in. IPS pipe, in inches, less a margin that takes in 160 mm pipe.
const smallestRestrainedOD = 6

// describe states the design in a sentence, says how to detail it, and draws it.
func (m *solver) describe(s *calc.Sheet, t *trial, hook concrete.Hook, reach float64) {
	in, p := &m.in, &m.site
	restraints := counted(p.restraints, "restraint") + " in " + counted(p.rows, "row")
	steel, ahead := m.steel(t, hook), "ahead of the block"
	if in.closedValve {
		restraints, steel, ahead = restraints+" at its center", steel+", at both faces", "on both sides of the block"
	}
	s.Conclude(fmt.Sprintf("Block {} high, {} wide and {} thick, with %s, %s, and 4 #%d around the pipe. "+
		"The backfill must reach {} %s.", restraints, steel, in.bar.Size, ahead),
		units.Ft.Of(t.hb), units.Ft.Of(t.bb), units.In.Of(t.lb), units.Ft.Of(reach))
	m.adviseOnDetails(s, t)
	s.Draw(m.face(t))
	s.Draw(m.profile(t))
	s.Draw(m.wedge(t, reach))
}

// steel describes the bars of one face.
func (m *solver) steel(t *trial, hook concrete.Hook) string {
	size := m.in.bar.Size
	text := fmt.Sprintf("%.0f #%d bars each way", t.vertical.count, size)
	if !t.square() || t.vertical.count != t.horizontal.count {
		text = fmt.Sprintf("%.0f #%d vertical%s and %.0f #%d horizontal bars%s",
			t.vertical.count, size, t.vertical.inBand(), t.horizontal.count, size, t.horizontal.inBand())
	}
	if hook != concrete.NoHook {
		text += ", hooked (" + hook.String() + "s)"
	}
	return text
}

func (b *bars) inBand() string {
	if !b.banded {
		return ""
	}
	return fmt.Sprintf(" (%.0f of them in the central band)", 2*b.inner)
}

func (m *solver) adviseOnDetails(s *calc.Sheet, t *trial) {
	in, p := &m.in, &m.site
	s.Section("Detailing")
	if t.vertical.banded || t.horizontal.banded {
		s.Say("The central band is {} wide, and centered on the pipe.", units.Ft.Of(min(t.hb, t.bb)))
	}
	if p.OD+2*in.pipeCover+in.bar.Diameter > widestSpacing {
		s.Say("The pipe leaves a gap of over {} between full-length bars. "+
			"Fill it with part-length bars (Section 4.3.6).",
			units.In.Of(widestSpacing))
	}
	if p.OD < smallestRestrainedOD {
		s.Say("Flex restraints are recalled to be made only for pipe of 6 in. and up. Confirm a device for this pipe.")
	}
	s.Say("The minimum steel of ACI 318-19 8.6.1.2, for high punching shear, is not applied. " +
		"Whether it covers a footing is disputed.")
}

func counted(n float64, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%.0f %ss", n, thing)
}
