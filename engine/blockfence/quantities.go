package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/masonry"
	"github.com/designtab/designtab/engine/search"
	"github.com/designtab/designtab/engine/units"
)

// count sets the quantities in one panel and one post, on a footing of that depth.
func (m *solver) count(s *calc.Sheet, b *bay, depth float64) {
	in, f, out := &m.in, &m.site, &m.out
	s.Bind("s", b.blocks)
	s.Bind("de", depth)
	courses := search.Ceil(f.z)
	out.panelUnits = engine.Some(s.Let("Npanel", search.Ceil(courses*b.blocks), units.None,
		"Panel blocks", "ceil(ceil(Z) * s)", ""))
	out.postUnits = engine.Some(s.Let("Npost", search.Ceil(f.zp), units.None, "Post blocks", "ceil(Zp)", ""))
	out.caps = engine.Some(s.Let("Ncap", search.Ceil(b.blocks)+1, units.None,
		"Caps, with the post's", "ceil(s) + 1", ""))

	grouted := f.grouted
	out.grout = engine.Some(s.Let("Vgrout", grouted*b.blocks*in.weight.grout/in.γc, units.Ft3,
		"Grout in the panel", "Zg * s * wgrout / wc", ""))
	out.fill = engine.Some(s.Let("Vfill", f.zp*in.fill.Or(in.Post.Fill)/in.γc, units.Ft3,
		"Concrete in the post", "Zp * wfill / wc", ""))

	upright := s.Let("Lv", float64(in.Bars)*((f.zp*in.Course+in.lap-in.endCover)/12+depth), units.Ft,
		"Bars of the post, and matching dowels from the bottom of the footing", "Nb * ((Zp * hc + Ld - cend) / 12 + de)", "")
	level := s.Let("Lh", search.Ceil(grouted/2)*float64(in.beamBars)*b.blocks*in.BlockLength/12, units.Ft,
		"Bars of the bond beams", "ceil(Zg / 2) * Nbar * s * w / 12", "")
	volume := (upright*masonry.BarArea(in.Bar) + level*masonry.BarArea(in.beamBar)) / 144
	out.steel = engine.Some(s.Let("Wsteel", concrete.SteelUnitWeight*volume, units.Lb,
		"Weight of those bars, at 490 pcf", "490 / 144 * (Lv * Ab + Lh * π * dbb^2 / 4)", ""))
}
