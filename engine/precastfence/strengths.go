package precastfence

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/pole"
)

// strengths are what the parts of a fence can hold. A sweep mostly varies the wind while they stay the same, so
// they are kept from case to case. A sheet works each out again, beside its check.
type strengths struct {
	of       parts
	inPost   anchors
	panel    panel
	post     post
	footings [8]footing // by the step of their diameter, which wraps around
}

// parts are all that the strengths depend on.
type parts struct {
	product
	basis       engine.Basis
	soil        pole.Inputs
	height, sds float64
}

func (m *solver) prepareStrengths() {
	in, p := &m.in, &m.site
	now := parts{product: in.product, basis: in.basis, soil: p.soil, height: in.height, sds: p.sds}
	if now != p.of {
		p.strengths = strengths{of: now, inPost: m.postAnchors(nil), panel: m.panelStrength(nil), post: m.postStrength()}
	}
}

// footing returns the footing of a diameter.
func (m *solver) footing(diameter float64) *footing {
	f := &m.site.footings[int(diameter/m.in.diameterStep+0.5)%len(m.site.footings)]
	if f.diameter != diameter {
		f.Footing = m.site.soil.Footing(diameter / 12)
		f.diameter, f.anchors = diameter, m.footingAnchors(nil, diameter)
	}
	return f
}
