package diff

import (
	"context"
	"math"

	"github.com/designtab/designtab/sweep/diff/internal/pair"
)

// CompareBy compares with a walk in blocks of so many rows, or with the join alone if that is 0. It reports whether
// the cases were walked to their end.
func CompareBy(ctx context.Context, oldPath, newPath string, opt Options, rowsInBlock int) (*Report, bool, error) {
	pace := pair.Pace{RowsInBlock: rowsInBlock}
	if rowsInBlock == 0 {
		pace.SmallestFile = math.MaxInt64
	}
	r, err := compareAtPace(ctx, [2]string{oldPath, newPath}, opt, pace)
	return r, err == nil && r.outcome.Runs[0].Cases != nil && r.outcome.Runs[0].Cases.Walked, err
}
