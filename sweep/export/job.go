package export

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/spec"
)

// A job is all that settles the bytes of a run's files, however the run is cut into shards.
type job struct {
	program, spec, lists, logo, set, style string
	si                                     bool
	formats                                Formats
}

func newJob(s *spec.Spec, opt Options) job {
	style, _ := opt.style() // Check refuses a faulty one
	return jobOf(s.Source, opt.Version, s.Units == units.SI, opt.Formats, recorded(style))
}

func jobOf(src spec.Source, program string, si bool, formats Formats, style string) job {
	return job{
		program: program, spec: spec.Hash(src.Text), lists: fmt.Sprint(fileHashes(src.Lists)), set: fmt.Sprintf("%q", src.Set),
		logo: fmt.Sprint(fileHashes(src.Images)), style: style, si: si, formats: formats,
	}
}

// Job returns a short name for a run of the spec, the same for all its shards. It changes with the spec, its lists,
// the options that bear on the files, and the program's version.
func Job(s *spec.Spec, opt Options) string { return newJob(s, opt).name() }

func (j job) name() string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%#v", j))
	return fmt.Sprintf("%x", sum[:6])
}

// differs names the first way in which two jobs differ, or returns "".
func (j job) differs(other job) string {
	switch {
	case j.program != other.program:
		return fmt.Sprintf("program version (%s and %s)", j.program, other.program)
	case j.spec != other.spec:
		return "spec"
	case j.lists != other.lists:
		return "list file"
	case j.logo != other.logo:
		return "logo"
	case j.set != other.set:
		return "--set"
	case j.si != other.si:
		return "--units"
	case j.formats != other.formats:
		return "--format"
	case j.style != other.style:
		return "--csv-style"
	}
	return ""
}

// sameResults reports whether a finished run has the job's results, whatever its formats.
func (j job) sameResults(run *manifest.Run) bool {
	return j.program == run.Program && j.spec == run.SpecHash && j.lists == fmt.Sprint(run.Lists) &&
		j.set == fmt.Sprintf("%q", run.Overrides) && j.si == (run.Units == units.SI.String())
}

// markPrefix starts the name of an empty file among the shards, which says what job was last started in the folder.
// Its name is all that it holds, so that it can be made on a disk too full for the shard itself.
const markPrefix = "latest-job-"

// markLatest records that a job is the latest in a run's folder, if that has shards.
func markLatest(dir string, j job) error {
	earlier, err := marks(dir)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil
	}
	path := func(name string) string { return filepath.Join(dir, shardsDir, markPrefix+name) }
	err = errors.Join(err, os.WriteFile(path(j.name()), nil, 0o666))
	for _, name := range slices.DeleteFunc(earlier, func(name string) bool { return name == j.name() }) {
		if failed := os.Remove(path(name)); !errors.Is(failed, fs.ErrNotExist) { // another shard may have been first
			err = errors.Join(err, failed)
		}
	}
	return err
}

// marks returns the jobs that are marked as the latest. There are several only where shards were copied together.
func marks(dir string) (names []string, err error) {
	entries, err := os.ReadDir(filepath.Join(dir, shardsDir))
	for _, entry := range entries {
		if name, isMark := strings.CutPrefix(entry.Name(), markPrefix); isMark {
			names = append(names, name)
		}
	}
	return names, err
}

// latestMark returns the job that was last started in a run's folder and when, or "" if none is marked.
func latestMark(dir string) (latest string, started time.Time) {
	names, _ := marks(dir) // reading the shards reports a folder that cannot be read
	for _, name := range names {
		if at := modified(filepath.Join(dir, shardsDir, markPrefix+name)); at.After(started) {
			latest, started = name, at
		}
	}
	return latest, started
}

// modified returns when a file was written, or the zero time if it is not there.
func modified(path string) time.Time {
	info, err := os.Stat(path)
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}
