package workbook

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/designtab/designtab/sweep/internal/manifest"
)

// names holds the names of a book's sheets, and of those to come, with how often each has been asked for.
type names map[string]int

var (
	notInName = regexp.MustCompile(`[:\\/?*\[\]'\p{C}]+`)
	sequel    = regexp.MustCompile(`(?i)^` + manifest.CasesSheet + ` \d+$`)
)

// Name returns a sheet name near the one wanted that Excel accepts and no other sheet has.
func (b *Book) Name(wanted string) string {
	const room = manifest.LongestTab
	fold := func(name string) string { return strings.ToLower(strings.ToUpper(name)) }
	stem := cmp.Or(strings.TrimSpace(truncate(strings.TrimSpace(notInName.ReplaceAllString(wanted, " ")), room)), "Sheet")
	name := stem
	for b.names[fold(name)] > 0 || sequel.MatchString(name) {
		n := max(1, b.names[fold(stem)]) + 1
		number := fmt.Sprintf(" (%d)", n)
		b.names[fold(stem)], name = n, truncate(stem, excelize.MaxSheetNameLength-len(number))+number
	}
	b.names[fold(name)] = 1
	return name
}
