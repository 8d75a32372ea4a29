package blockfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// The sizes of panel, in feet, at which a case gets a note.
const (
	longPanel                  = 15 // of spacing; past it Appendix 1 advises a column in the panel and a pad under it
	testedHeight, testedLength = 8, 17.6
)

// report checks the bay that was chosen or given, designs its footing, and sets the outputs and the verdict.
func (m *solver) report(s *calc.Sheet, v *engine.Verdict, c *fence.Candidate) {
	in, f, b, out := &m.in, &m.site, &m.bay, &m.out
	m.checkCandidate(s, c)
	out.spacing, out.blocks, out.height = engine.Some(b.spacing), engine.Some(b.blocks), engine.Some(f.h)
	out.pressure, out.panelPressure = engine.Some(b.postWind), engine.Some(b.panelWind)
	out.moment, out.workEnergy, out.ratios = engine.Some(b.postMoment), engine.Some(f.per), b.ratios
	out.lowCourses = engine.Some(f.lowCourses)
	out.quakePressure = engine.Value{Num: f.quake.pressure, Known: in.quake.Given()}

	whole := b.Review
	d := m.designFooting(s, v, &whole, b, c.Demand)
	if !in.footing.Embedment.Known && !m.reaches(v, b, &d) {
		out.footing.Required = engine.Some(d.Required)
		s.Conclude("No footing up to {} deep will do for posts {} apart.", units.Ft.Of(d.Built), units.Ft.Of(b.spacing))
		return
	}
	if v.Judge(&whole); v.Status == engine.OK {
		m.noteSize(v, b)
		if !in.footing.Embedment.Known {
			v.LimitedBy(d.Governs, d.LoadCase())
		}
	}
	out.bearing = engine.Some(d.Ratio)
	out.base.Set(&d)

	s.Section("Quantities per bay")
	f.footing.Report(s, v, &out.footing, d.Depth)
	m.count(s, b, d.Built)
	f.footing.Justify(s, &d)
	if s != nil {
		m.conclude(s, v, b, d.Built)
		s.Draw(m.elevation(b.spacing, d.Built))
		s.Draw(m.crossSection(d.Built))
	}
	if s != nil && v.Status == engine.OK {
		s.Detail = m.detail(b, d.Built)
	}
}

func (m *solver) noteSize(v *engine.Verdict, b *bay) {
	if !engine.Within(b.spacing / longPanel) {
		v.Note("past {} Allan Block advises an intermediate column and a concrete leveling pad", units.Ft.Of(longPanel))
	}
	if !engine.Within(max(m.site.h/testedHeight, b.blocks*m.in.BlockLength/12/testedLength)) {
		v.Note("the panel is larger than Allan Block's largest test, {} by {}", units.Ft.Of(testedHeight),
			units.Ft.Of(testedLength))
	}
}

// reaches reports whether the search for an embedment found one. If not, it gives the
// verdict: the bay's own failure if it has one, since no footing would mend that.
func (m *solver) reaches(v *engine.Verdict, b *bay, d *fence.Design) bool {
	bears, deepEnough := engine.Within(d.Ratio), engine.Within(m.in.footing.Least/d.Built)
	switch {
	case bears && deepEnough:
		return true
	case !b.Passes():
		v.Judge(&b.Review)
	case !bears:
		v.NoSolution(pole.LateralBearing, "the footing would be deeper than {}",
			units.Ft.Of(d.Built))
		v.Note(engine.Advice + "a wider footing, or a greater max_embedment")
		v.LoadCase = d.Push.Case.Name
	default:
		v.NoSolution(pole.MinimumEmbedment, "the footing may not go as deep as min_embedment")
	}
	return false
}

func (m *solver) conclude(s *calc.Sheet, v *engine.Verdict, b *bay, depth float64) {
	text := "Panels {} high and {} blocks long, with posts {} apart on footings {} across and {} deep"
	if v.Status != engine.OK {
		text += ", do not pass"
	}
	s.Conclude(text+".", units.Ft.Of(m.site.h), units.None.Of(b.blocks), units.Ft.Of(b.spacing),
		units.In.Of(m.in.diameter), units.Ft.Of(depth))
}
