package polefooting_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/designtab/designtab/engine/internal/enginetest"
	"github.com/designtab/designtab/engine/polefooting"
)

func TestDesigns(t *testing.T) {
	site := func(t *rapid.T) string {
		return fmt.Sprint("soil_class=4 diameter=2 load_height=6 load=", rapid.IntRange(100, 3000).Draw(t, "load"))
	}
	enginetest.Designs(t, polefooting.Model(), site, func(t *rapid.T) string {
		return rapid.SampledFrom([]string{"soil_class=5", "load_height=10", "ignored_depth=2"}).Draw(t, "hardship")
	})
}

func TestEveryConditionIsStated(t *testing.T) {
	enginetest.Conditions(t, polefooting.Model(), []string{"duration_factor", "pressure_depth_limit"},
		"soil_class=4 diameter=2 load=1000 load_height=6", "lateral_bearing=200 diameter=2 moment=9000")
}
