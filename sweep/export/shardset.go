package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/spec"
)

// readShards returns the receipts in a run's folder, in order, if they make up exactly one whole run: that of the
// job which is named, or else that of the job which was last started there.
func readShards(ctx context.Context, dir, named string) ([]*receipt, error) {
	all, damaged := readReceipts(ctx, filepath.Join(dir, shardsDir))
	if all == nil {
		return nil, errors.Join(damaged, fmt.Errorf(
			"there is no finished shard in %s; give the run's own folder, such as out/NAME", filepath.Join(dir, shardsDir)))
	}
	marked, _ := latestMark(dir)
	wanted := cmp.Or(named, marked, newest(all).job.name())
	shards := slices.DeleteFunc(slices.Clone(all), func(r *receipt) bool { return r.job.name() != wanted })
	if len(shards) == 0 {
		return nil, errors.Join(damaged, noneOfJob(dir, named, newest(all)))
	}
	latest := newest(shards)
	shards = slices.DeleteFunc(shards, func(r *receipt) bool { return r.Of != latest.Of })
	if named != "" {
		return shards, errors.Join(damaged, checkWhole(shards))
	}
	return shards, errors.Join(damaged, checkStale(all, latest), checkWhole(shards), checkLaterRun(dir, latest))
}

// readReceipts returns the receipts in a folder by their numbers, without their specs, whose lists may be large.
func readReceipts(ctx context.Context, dir string) (all []*receipt, damaged error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, entry := range entries {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		// macOS adds a hidden ._ file beside each one that it copies to another kind of disk.
		if filepath.Ext(entry.Name()) != ".json" || strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		r, err := readReceipt(filepath.Join(dir, entry.Name()))
		damaged = errors.Join(damaged, err)
		if err == nil {
			r.Spec = spec.Source{}
			all = append(all, r)
		}
	}
	slices.SortStableFunc(all, func(a, b *receipt) int { return a.Shard - b.Shard })
	return all, damaged
}

func newest(all []*receipt) *receipt {
	return slices.MaxFunc(all, func(a, b *receipt) int { return a.written.Compare(b.written) })
}

func noneOfJob(dir, named string, other *receipt) error {
	if named != "" {
		return fmt.Errorf("no shard of job %s has finished in %s, which holds only shards of another (%s); "+
			"find why they failed, and run them again", named, dir, other.job.name())
	}
	return staleJob(dir, "a run with another spec or other flags has been started there since", other)
}

func staleJob(dir, cause string, r *receipt) error {
	return fmt.Errorf("the shards in %s are stale: %s; run them again, or merge them all the same with --job %s",
		dir, cause, r.job.name())
}

// checkStale names the shards that do not belong with the latest one.
func checkStale(all []*receipt, latest *receipt) error {
	var differences, stale []error
	var seen []job
	for _, r := range all {
		if what := r.differs(all[0]); what != "" && !slices.Contains(seen, r.job) {
			seen = append(seen, r.job)
			differences = append(differences,
				fmt.Errorf("shards %d/%d and %d/%d differ in their %s", all[0].Shard, all[0].Of, r.Shard, r.Of, what))
		}
		if r.differs(latest) != "" {
			stale = append(stale,
				fmt.Errorf("shard %d/%d is from an earlier job; run it again, or remove %s", r.Shard, r.Of, r.path))
		}
	}
	return errors.Join(append(differences, stale...)...)
}

// checkWhole reports a shard of a job that is missing, or there twice.
func checkWhole(shards []*receipt) error {
	var errs []error
	found, of := map[int]*receipt{}, shards[0].Of
	for _, r := range shards {
		if twin := found[r.Shard]; twin != nil {
			errs = append(errs, fmt.Errorf("shard %d/%d is there twice; remove %s or %s", r.Shard, of, twin.path, r.path))
		}
		found[r.Shard] = r
	}
	var missing []string
	for i := 1; i <= of; i++ {
		if found[i] == nil {
			missing = append(missing, strconv.Itoa(i))
		}
	}
	if missing != nil {
		errs = append(errs,
			fmt.Errorf("shards missing, of %d: %s; run each with --shard I/%[1]d", of, strings.Join(missing, ",")))
	}
	return errors.Join(errs...)
}

// checkLaterRun keeps shards that were copied in from replacing the other results of a later run.
func checkLaterRun(dir string, latest *receipt) error {
	_, started := latestMark(dir)
	finished := modified(filepath.Join(dir, manifest.File))
	run, _ := manifest.Read(dir) // a damaged one is reported when the files are replaced
	if run != nil && !latest.job.sameResults(run) && finished.After(latest.written) && finished.After(started) {
		return staleJob(dir, "a run with another spec or other flags has finished there since", latest)
	}
	return nil
}
