package fence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/pole"
	"github.com/designtab/designtab/engine/units"
)

// A Push is what one load case brings to the top of a footing, at service level.
type Push struct {
	pole.Load
	Case    *LoadCase
	Spacing float64 // of the posts that bring it

	// Surplus is the part of Load that is not really there. A load that earns less of an increase in lateral bearing
	// than the footing is given counts that many times over.
	Surplus Action
}

// An Action is a shear and a moment at the base of a post.
type Action struct{ Shear, Moment float64 }

// Resultant returns the one force that has a shear and a moment at the ground.
func Resultant(shear, moment float64) pole.Load {
	if shear == 0 {
		return pole.Load{}
	}
	return pole.Load{Force: shear, Height: moment / shear}
}

// A Demand is the worst that each load case does to a footing, over the spacings tried so far. That is not
// always the longest one's doing: where weight is credited, a longer panel can add more of it than it adds load.
// It has a place for each load case.
type Demand []Push

// Include adds the push of load case i at another spacing.
func (d Demand) Include(i int, p Push) {
	switch worst := &d[i]; {
	case p.Covers(worst.Load):
		*worst = p
	case !worst.Covers(p.Load): // one has the greater shear, and the other the greater moment
		if p.Moment() > worst.Moment() {
			worst.Spacing = p.Spacing
		}
		worst.Load = Resultant(max(p.Force, worst.Force), max(p.Moment(), worst.Moment()))
	}
}

// A Foundation is a footing of one width, which must hold every load case.
type Foundation struct{ pole.Footing }

// Try checks the footing at the embedment given, or else the deepest allowed, under the push that is worst there.
func (f *Foundation) Try(s *calc.Sheet, r *engine.Review, d Demand) {
	depth := f.Deepest()
	p := d.worst(func(p *Push) float64 { return f.Ratio(p.Load, depth) })
	if s != nil && len(d) > 1 {
		s.Say(p.Case.Name + " governs the footing.")
	}
	r.Under(p.Case.Name)
	p.supply(s)
	f.Footing.Try(s, r, p.Load)
	f.assumeGoverns(s, "de", d, p)
}

// A Design is a footing's depth, and the push that decides it.
type Design struct {
	pole.Depth
	Push Push
}

// LoadCase returns the load case in which the depth's check governs. The minimum embedment has none.
func (d *Design) LoadCase() string {
	if d.Governs != pole.LateralBearing {
		return ""
	}
	return d.Push.Case.Name
}

// Design finds the embedment for the push that needs the greatest, or takes the one given, and checks it.
// The posts are that far apart. The caller starts the sheet's section.
func (f *Foundation) Design(s *calc.Sheet, r *engine.Review, d Demand, spacing float64, basis engine.Basis) Design {
	p := d.worst(func(p *Push) float64 { return f.Required(p.Load) })
	if s != nil {
		f.compare(s, d, p, spacing)
	}
	r.Under(p.Case.Name)
	p.supply(s)
	design := Design{Depth: f.Footing.Design(s, r, p.Load), Push: *p}
	f.assumeGoverns(s, "dreq", d, p)
	if basis == engine.Corrected {
		f.checkAsBuilt(s, r, d, p, &design)
	}
	return design
}

// checkAsBuilt gives a design the highest ratio that any push has at its embedment. Away from the required depth that
// need not be the ratio of the push that sets it, since shear counts for more in a deeper footing.
func (f *Foundation) checkAsBuilt(s *calc.Sheet, r *engine.Review, d Demand, setsDepth *Push, design *Design) {
	p := d.worst(func(p *Push) float64 { return f.Ratio(p.Load, design.Built) })
	if p == setsDepth || f.Ratio(p.Load, design.Built) <= design.Ratio {
		f.assumeGoverns(s, "de", d, setsDepth)
		return
	}
	if s != nil {
		s.Say(p.Case.Name + " needs less depth, but has the higher ratio at this embedment.")
	}
	r.Under(p.Case.Name)
	p.supply(s)
	design.Ratio = f.Check(s, r, p.Load, design.Built)
	f.assumeGoverns(s, "de", d, p)
}

// worst returns the first of the pushes with the greatest measure. It measures none that another covers.
func (d Demand) worst(measure func(*Push) float64) *Push {
	worst := &d[0]
	for i := 1; i < len(d); i++ {
		p := &d[i]
		alike := p.Relief == worst.Relief
		switch {
		case alike && worst.Covers(p.Load):
		case alike && p.Covers(worst.Load), measure(p) > measure(worst):
			worst = p
		}
	}
	return worst
}

// compare records what each load case needs, and which of them governs.
func (f *Foundation) compare(s *calc.Sheet, d Demand, governs *Push, spacing float64) {
	for i := 0; i < len(d) && len(d) > 1; i++ {
		p := &d[i]
		text := p.Case.Name + ": {} at {} above the ground needs {}"
		if p == governs {
			text += ", and governs"
		}
		s.Say(text+".", units.Lb.Of(p.Force), units.Ft.Of(p.Height), units.Ft.Of(f.Required(p.Load)))
	}
	if governs.Spacing != spacing {
		s.Say("Posts {} apart push harder on the soil, because their panels are lighter. "+
			"The footing is sized for them, so that it serves every shorter spacing.", units.Ft.Of(governs.Spacing))
	}
}

// Justify adds a section that shows why a solved footing is no shallower.
func (f *Foundation) Justify(s *calc.Sheet, d *Design) { f.Footing.Justify(s, d.Push.Load, d.Depth) }

// BaseLoads are the outputs that say what a footing was designed for.
type BaseLoads struct{ shear, moment engine.Value }

// Set takes the loads from a design.
func (b *BaseLoads) Set(d *Design) {
	force := d.Push.At(d.Built)
	b.shear, b.moment = engine.Some(force-d.Push.Surplus.Shear), engine.Some(force*d.Push.Height-d.Push.Surplus.Moment)
}

// Declare returns the outputs base_shear and base_moment.
func (b *BaseLoads) Declare() []engine.Output {
	const meaning = "At the top of the footing and at service level, in the load case that sets the embedment"
	return []engine.Output{
		{Name: "base_shear", Label: "Shear on the footing", Var: &b.shear, Unit: units.Lb,
			Safe: engine.Higher, Follows: true, EasedBy: "embedment", Meaning: meaning},
		{Name: "base_moment", Label: "Moment on the footing", Var: &b.moment, Unit: units.LbFt,
			Safe: engine.Higher, Follows: true, EasedBy: "embedment", Meaning: meaning},
	}
}

// WeightCreditInput declares the input weight_credit.
func WeightCreditInput(field *bool, source string) engine.Input {
	return engine.Input{
		Name: "weight_credit", Label: "Weight credit on the footing", Aliases: []string{"Weight relieves the footing"},
		Var: engine.Flag(field), Default: "false", Published: "true", Headline: true, Source: source,
		Meaning: "Whether the resisting moment of the fence's weight comes off the moment on the footing. " +
			"Only on the published basis does it come off the shear too",
	}
}
