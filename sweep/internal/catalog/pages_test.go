package catalog

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// tableOf returns a part with so many pieces of five rows, each piece a tenth of a page high.
func tableOf(tenths int) *placement {
	return &placement{pieces: slices.Repeat([]piece{{portraitHeight/10.0 - 1, 5}}, tenths)}
}

func TestPlace(t *testing.T) {
	for _, c := range []struct {
		name   string
		tenths []int
		want   string // a bar starts a page, and a tilde marks a part that may run over
	}{
		{"short tables share a page", []int{4, 4, 3, 7}, "| 4 4 | 3 7"},
		{"a table that fits a page is kept whole", []int{7, 9, 6}, "| 7 | 9 | 6"},
		{"unless the page before it would be mostly empty", []int{2, 9, 8}, "| 2 ~9 8"},
		{"a long table runs over", []int{8, 17}, "| 8 | ~17"},
		{"a short last page takes a part from the one before", []int{6, 3, 2}, "| 6 | 3 2"},
	} {
		var parts []*placement
		for _, n := range c.tenths {
			parts = append(parts, tableOf(n))
		}
		emptiest, _ := place(parts)
		var got []string
		for _, p := range parts {
			got = append(got, fmt.Sprint(when(p.newPage, "| "), when(p.split, "~"), len(p.pieces)))
			if !p.split && p.height(p.air) > p.room() {
				t.Errorf("%s: a part has been opened up beyond its page", c.name)
			}
		}
		if strings.Join(got, " ") != c.want || emptiest < leastFill {
			t.Errorf("%s: the plan is %q, and a page is %.2f full", c.name, got, emptiest)
		}
	}
}
