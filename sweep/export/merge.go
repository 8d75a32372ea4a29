package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/spec"
)

// Merge joins the shards in a run's folder into the files of an unsharded run. It refuses shards that a later job has
// made stale. Of the options it uses Version, Progress, Job and CSVStyle;
// the rest are those that the shards were run with.
func Merge(ctx context.Context, dir string, models engine.Models, opt Options) (Summary, error) {
	shards, err := readShards(ctx, dir, opt.Job)
	if err != nil {
		return Summary{}, err
	}
	first, err := readReceipt(shards[0].path) // again, for its spec
	if err != nil {
		return Summary{}, err
	}
	if first.Program != opt.Version {
		return Summary{}, fmt.Errorf("the shards are from designtab %s, and this is %s; merge with the same version", first.Program, opt.Version)
	}
	s, err := spec.ParseContext(ctx, first.Spec, models, spec.Options{Progress: opt.Progress})
	if err != nil {
		return Summary{}, err
	}
	s.Units = units.US
	if first.SI {
		s.Units = units.SI
	}
	dir = filepath.Clean(dir)
	if !filepath.IsLocal(filepath.Base(dir)) || dir == "." {
		if dir, err = filepath.Abs(dir); err != nil {
			return Summary{}, err
		}
	}
	opt.Out, opt.Formats, opt.CSVStyle = filepath.Dir(dir), first.Formats, cmp.Or(opt.CSVStyle, first.Style)
	if err := checkFormats(s, opt); err != nil {
		return Summary{}, err
	}
	return publish(ctx, s, filepath.Base(dir), opt, func(w io.Writer) (tally Tally, err error) {
		var errs []error
		for _, shard := range shards {
			errs = append(errs, shard.copyRows(interruptible{ctx, w}))
			tally.add(shard.Tally)
		}
		if want := s.Grid.Count(); tally.Total() != want {
			errs = append(errs, fmt.Errorf("the shards hold %d cases, but the spec has %d", tally.Total(), want))
		}
		return tally, errors.Join(errs...)
	})
}
