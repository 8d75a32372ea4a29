package anchorblock

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/pipe"
	"github.com/designtab/designtab/engine/units"
)

// A design holds the design variables. Each is checked if it is given, and otherwise solved.
type design struct {
	height, width, length                   engine.Value
	bars, vertical, horizontal, band, hooks engine.Value
	restraints, rows                        engine.Value
}

// inputs are all of a case's inputs but its depth and its design.
type inputs struct {
	basis engine.Basis

	series        pipe.Series
	size          pipe.Size
	resin         pipe.Resin
	od, hds       engine.Value
	dr            float64
	νlong, νshort float64

	pressureShare             float64
	working, surge, σT        engine.Value
	zone                      zone
	bestPractice, closedValve bool
	designForce, testPressure engine.Value

	soil                 soil
	φ, γt, ypRatio, rf   engine.Value
	waterTable, γsat, su engine.Value
	theory               theory
	kp, kSide            engine.Value
	linear, faceFriction bool
	faceRatio            float64
	δwMax, mMax          float64
	fsMin, δj, qPresumed float64

	wide                                            bool
	minDepth, minCover, surround, sizeStep, maxSize float64
	minLength, lengthStep, maxLength                float64

	concrete.Materials
	bar                      concrete.Bar
	γc, loadFactor           float64
	cc, pipeCover, aggregate float64
	restraint, wr, lr, sr    float64
	workingRoom, sideSlope   float64
}

func (m *solver) Inputs() []engine.Input {
	in := &m.in
	depth := engine.Input{
		Name: "depth", Label: "Depth to pipe crown", Symbol: "zc", Var: engine.Number(&m.depth),
		Aliases: []string{"Depth of cover", "Cover depth", "Cover over pipe", "Depth to crown", "Depth to top of pipe"},
		Unit:    units.Ft, Min: 0.1, Max: 100, Required: true, Harsher: engine.Lower,
		Role: engine.Site, Phrase: "{} to the crown",
		Meaning: "From the ground to the top of the pipe", Source: "Section 5.2",
	}
	return slices.Concat(
		[]engine.Input{engine.BasisInput(&in.basis)}, m.pipeInputs(), m.loadInputs(), []engine.Input{depth},
		m.soilInputs(), m.siteInputs(), m.earthPressureInputs(), in.soilLimitInputs(),
		m.blockInputs(), m.given.detailInputs(), in.searchInputs(), in.concreteInputs(), in.restraintInputs(), in.pitInputs(),
	)
}
