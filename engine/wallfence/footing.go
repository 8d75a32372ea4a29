package wallfence

import (
	"slices"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/internal/fence"
	"github.com/designtab/designtab/engine/pole"
)

// The source checks the wall and takes the footing for granted, yet a depth that suits
// the wall can be too shallow to hold the post upright. Given the soil's lateral
// bearing, the model also checks the footing as a pole in level ground.

// footingInputs declares those of a pole's inputs that a post behind a wall can choose.
func (in *inputs) footingInputs() []engine.Input {
	list := slices.DeleteFunc(in.pole.Declare(pole.Defaults{}), func(input engine.Input) bool {
		return !slices.Contains([]string{"soil_class", "lateral_bearing", "isolated", "ignored_depth"}, input.Name)
	})
	class, isolated, ignored := &list[0], &list[2], &list[3]
	class.Required, class.Unless = false, nil
	class.Meaning += ". Without it or lateral_bearing, the footing's hold in the soil is not checked"
	isolated.Headline = false
	isolated.UsedIf = []string{"soil_class|lateral_bearing"}
	ignored.UsedIf = isolated.UsedIf
	return list
}

func (in *inputs) checksFooting() bool { return in.pole.Lateral.Or(in.pole.Soil.Lateral) > 0 }

// footingChecks checks the embedment against its minimum and, if the soil is given, against the worst load on a post.
func (m *solver) footingChecks(s *calc.Sheet, t *trial, demand fence.Demand) {
	in, p := &m.in, &m.site
	s.Section("Footing")
	if !in.checksFooting() {
		s.Say("The footing's hold in the soil is not checked: neither soil_class nor lateral_bearing is given.")
		t.Limit(s, pole.MinimumEmbedment, in.minDepth/t.depth, "dmin / Dfdn")
		return
	}
	p.pole.Embedment = engine.Some(t.depth)
	for i := range t.loads {
		load := pole.Load{Force: t.loads[i].onPost, Height: t.loads[i].height}
		demand[i] = fence.Push{Load: load, Case: &p.cases[i].LoadCase, Spacing: t.spacing}
		if s != nil {
			demand[i].Name(s, pole.Symbols{Force: p.cases[i].force, Height: p.cases[i].height})
		}
	}
	p.footing.Try(s, &t.Review, demand)
}
