package blockfence

import (
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/units"
)

// checkPost checks the post at its foot, as a cantilever, and returns the push that it hands to the footing.
func (m *solver) checkPost(s *calc.Sheet, b *bay, c *loadCase) fence.Push {
	f, r := &m.site, &b.ratios
	if s != nil {
		s.Section(c.Name + ": post")
	}
	lateral := c.onPost(s, b)
	var shears, moments string
	if s != nil {
		shears, moments = c.symbols()
	}
	if s != nil && f.soil.pushes {
		shears, moments = shears+" + Vs", moments+" + Msoil"
	}
	v := s.Let("Vb", lateral.Shear+b.soil.Shear, units.Lb, "Shear at the base of the post", shears, "")
	mb := s.Let("Mb", lateral.Moment+b.soil.Moment, units.LbFt, "Overturning moment there", moments, "")
	msw := s.Let("Msw", c.Service.Dead*b.resisting, units.LbFt,
		"Moment credited to self-weight", "kD * (Mswpost + Mswpanel)", selfWeight)
	net := s.Let("Mpost", max(0, mb-msw), units.LbFt, "Design moment of the post", "max(0, Mb - Msw)", example)
	b.postMoment = max(b.postMoment, net)
	if m.separatesSoil() {
		lasting := s.Let("Mlast", max(0, b.soil.Moment-msw), units.LbFt, "The part of it that lasts", "max(0, Msoil - Msw)", ownRule)
		net = s.Let("Mpost", net+lasting*(c.post.Tension/f.post.plain.Tension-1), units.LbFt,
			"Design moment, with that part raised by the credit that it does not earn", "Mpost + Mlast * (Mtp / Mt - 1)", ownRule)
	}
	b.check(s, postCompression, &r.postCompression, net/c.post.Compression, "Mpost / Mcp")
	b.check(s, postTension, &r.postTension, net/c.post.Tension, "Mpost / Mtp")

	stress := s.Let("Spost", v/(f.section.Bs*f.section.Ds), units.Psi,
		"Shear stress at the base of the post", "Vb / (bs * ds)", shear)
	b.check(s, postShear, &r.postShear, stress/m.in.ssa, "Spost / Sssa")
	return m.push(s, b, c, fence.Action{Shear: v, Moment: mb}, msw)
}
