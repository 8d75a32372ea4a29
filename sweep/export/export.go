// Package export runs a spec and writes its files, to a folder or to writers: cases.csv, a CSV for each
// table, the workbook, the catalog and run.json. It also writes a spec's calculation sheets.
//
// The workers format cases.csv, and every other file is made from that one. So
// all formats show the same digits, and merged shards give the same bytes as one run.
package export

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/internal/folder"
	"github.com/designtab/designtab/sweep/internal/words"
	"github.com/designtab/designtab/sweep/spec"
)

// Options control a run.
type Options struct {
	Out     string // the folder that holds the run's own
	Formats Formats
	Version string // the program's, for run.json
	Workers int
	Shard   sweep.Shard // if set, only this slice is computed, for Merge to finish

	// CSVStyle is one of CSVStyles. Left empty it is plain, or for Merge what the shards were run with.
	CSVStyle string

	// Job, if set, is the only job whose shards Merge may join; see [Job].
	Job string

	// Progress, if set, is told how far each stage has come.
	Progress func(stage string, done, total int)
}

func (o Options) progress(stage string) func(done, total int) {
	if o.Progress == nil {
		return nil
	}
	return func(done, total int) { o.Progress(stage, done, total) }
}

// A Tally counts cases by their engine.Status.
type Tally [engine.OutOfRange + 1]int

func (t *Tally) add(other Tally) {
	for status, n := range other {
		t[status] += n
	}
}

// Total returns the number of cases.
func (t Tally) Total() (n int) {
	for _, some := range t {
		n += some
	}
	return n
}

// String returns the tally in words, such as "1,600 cases: 1,540 ok, 60 no-solution".
func (t Tally) String() string {
	return strings.TrimSuffix(spell.Count(t.Total(), "case")+": "+words.Statuses(t), ": ")
}

// A Summary says what a run did.
type Summary struct {
	Dir     string
	Files   []string // within Dir
	Tally   Tally
	Skipped bool // the shard was finished already

	Remarks  []string // sentences on the run as a whole, such as what its types cost
	Warnings []string // about the spec, which only its results could show
}

// Check reports what would stop a run of the spec, without starting it.
func Check(s *spec.Spec, opt Options) error {
	_, err := opt.style()
	return cmp.Or(err, folder.CheckName(s.Name), checkShard(s, opt), checkInputs(s, opt), checkFormats(s, opt))
}

func checkFormats(s *spec.Spec, opt Options) error {
	for _, format := range opt.Formats.selected() {
		if format.check == nil {
			continue
		}
		if err := format.check(s, opt); err != nil {
			return err
		}
	}
	return nil
}

// Run solves the spec and writes the folder Out/NAME. An earlier run's files are
// replaced only when the new ones are complete, and no other file is touched.
func Run(ctx context.Context, s *spec.Spec, opt Options) (Summary, error) {
	if err := Check(s, opt); err != nil {
		return Summary{}, err
	}
	if opt.Shard != (sweep.Shard{}) {
		return runShard(ctx, s, opt)
	}
	if err := markLatest(filepath.Join(opt.Out, s.Name), newJob(s, opt)); err != nil {
		return Summary{}, err
	}
	return publish(ctx, s, s.Name, opt, func(w io.Writer) (Tally, error) { return solve(ctx, w, s, opt) })
}

// Write solves the spec and writes each of the run's files to the writer that create returns for its name, such as
// "tables/spans.csv". Each file is whole before the next is asked for, so the Create method of a zip.Writer will do.
// It touches no folder, and so holds cases.csv in memory. It ignores Options.Out, and takes no shard.
func Write(ctx context.Context, s *spec.Spec, opt Options, create func(name string) (io.Writer, error)) (Summary, error) {
	if opt.Shard != (sweep.Shard{}) {
		return Summary{}, errors.New("a shard needs a folder; use Run")
	}
	w, err := solveInMemory(ctx, s, opt)
	if err != nil {
		return Summary{}, err
	}
	w.create = func(name string, write func(io.Writer) error) error {
		to, err := create(name)
		if err != nil {
			return err
		}
		return write(to)
	}
	err = w.writeFiles(ctx)
	return Summary{Files: w.files, Tally: w.tally, Remarks: w.remarks, Warnings: w.warnings}, err
}

// solveInMemory returns a writer that holds the solved cases.
func solveInMemory(ctx context.Context, s *spec.Spec, opt Options) (*writer, error) {
	w, err := newWriter(s, opt)
	if err := cmp.Or(err, checkFormats(s, opt)); err != nil {
		return nil, err
	}
	var cases bytes.Buffer
	w.openCases = func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(cases.Bytes())), nil }
	return w, w.writeCases(&cases, func(to io.Writer) (Tally, error) { return solve(ctx, to, s, opt) })
}
