package blockpost_test

import (
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/blockpost"
	"github.com/designtab/designtab/engine/internal/enginetest"
)

func TestEveryConditionIsStated(t *testing.T) {
	product := strings.Fields(`pressure_coefficient low_fence_factor post_length notch_depth block_length course_height
		top_course_height cap_height end_gap`)
	enginetest.Conditions(t, blockpost.Model(), product, "tested_moment=40500 courses=12 wind_speed=110 exposure=C")
}
