package serve

import (
	"context"
	"errors"
	"io"
	"net/http"
	"path"
	"path/filepath"
	"runtime"
	"sync"

	"github.com/designtab/designtab/sweep/diff"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

// A job is a run of a draft into the folder, or its approval as golden. It goes on when its page is left.
// A nil job is one that was never started.
type job struct {
	cancel context.CancelFunc

	sync.Mutex
	state jobState
}

type jobState struct {
	spec        *spec.Spec
	running     bool
	stage       string
	done, total int
	err         error

	summary  export.Summary // of the run, once it is whole
	verdict  string         // of its comparison with the golden run, if there is one
	unsafe   bool
	differs  bool
	approved bool
}

func (j *job) snapshot() jobState {
	if j == nil {
		return jobState{}
	}
	j.Lock()
	defer j.Unlock()
	return j.state
}

func (j *job) update(change func(*jobState)) {
	j.Lock()
	defer j.Unlock()
	change(&j.state)
}

func (j *job) running() bool { return j.snapshot().running }

func (j *job) stop() {
	if j != nil {
		j.cancel()
	}
}

// backgroundWorkers returns how many workers a run may have, which leaves a processor for the pages.
func backgroundWorkers() int { return max(1, runtime.GOMAXPROCS(0)-1) }

// start makes some work the draft's job.
func (s *Server) start(d *draft, from jobState, work func(context.Context, *job) error) error {
	d.Lock()
	defer d.Unlock()
	if d.job.running() {
		return errors.New("a run is going on; wait for it, or cancel it")
	}
	ctx, cancel := context.WithCancel(s.ctx)
	from.running, from.stage, from.err = true, "starting", nil
	j := &job{cancel: cancel, state: from}
	d.job = j
	s.jobs.Go(func() {
		defer cancel()
		err := work(ctx, j)
		if err != nil && ctx.Err() != nil {
			err = errors.New("canceled; files that were not finished are discarded, and earlier ones are as they were")
		}
		j.update(func(state *jobState) { state.running, state.err = false, err })
	})
	return nil
}

// run writes a spec's files under one of the folders of runs, as the command run does.
func (s *Server) run(ctx context.Context, j *job, parent string, formats export.Formats) (export.Summary, error) {
	parsed := j.snapshot().spec
	out, err := s.folder.runsDir(parent, parsed.Name)
	if err != nil {
		return export.Summary{}, err
	}
	if export.Check(parsed, export.Options{Out: out, Formats: formats}) != nil { // it may be too large for a workbook
		formats.XLSX = false
	}
	return export.Run(ctx, parsed, export.Options{
		Out: out, Formats: formats, Version: s.opt.Version, Workers: backgroundWorkers(),
		Progress: func(stage string, done, total int) {
			j.update(func(state *jobState) { state.stage, state.done, state.total = stage, done, total })
		},
	})
}

// startRun saves a draft, so that a command can repeat what follows, and then runs it and compares it with its golden run.
func (s *Server) startRun(w http.ResponseWriter, r *http.Request, d *draft) error {
	if err := d.save(s.folder); err != nil {
		return err
	}
	parsed, err := s.parse(r.Context(), d, spec.Options{})
	if err != nil {
		return err
	}
	err = s.start(d, jobState{spec: parsed}, func(ctx context.Context, j *job) error {
		summary, err := s.run(ctx, j, outDir, export.Formats{CSV: true, XLSX: true, HTML: true})
		if err != nil {
			return err
		}
		j.update(func(state *jobState) { state.summary, state.stage, state.total = summary, "comparing with golden", 0 })
		if !s.folder.exists(path.Join(goldenDir, parsed.Name)) {
			return nil
		}
		changes, err := s.compare(ctx, parsed.Name)
		if err != nil {
			return err
		}
		j.update(func(state *jobState) {
			state.verdict, state.unsafe, state.differs = changes.Headline(), changes.Unsafe(), changes.Differs()
		})
		return nil
	})
	if err != nil {
		return err
	}
	return say(w, "")
}

// compare compares a spec's run with its golden one.
func (s *Server) compare(ctx context.Context, name string) (*diff.Report, error) {
	golden, errGolden := s.folder.runsDir(goldenDir, name)
	out, errOut := s.folder.runsDir(outDir, name)
	if err := errors.Join(errGolden, errOut); err != nil {
		return nil, err
	}
	opt := diff.Options{Models: s.opt.Models, Keep: diff.PageCases}
	return diff.Compare(ctx, filepath.Join(golden, name), filepath.Join(out, name), opt)
}

// approveRun makes the last run the golden one, in CSV as the nightly recipes keep it.
func (s *Server) approveRun(w http.ResponseWriter, _ *http.Request, d *draft) error {
	d.Lock()
	last := d.job.snapshot()
	d.Unlock()
	if last.summary.Files == nil {
		return errors.New("there is no finished run to approve")
	}
	err := s.start(d, last, func(ctx context.Context, j *job) error {
		_, err := s.run(ctx, j, goldenDir, export.Formats{CSV: true})
		if err == nil {
			j.update(func(state *jobState) {
				*state = jobState{spec: last.spec, summary: last.summary, approved: true, running: true}
			})
		}
		return err
	})
	if err != nil {
		return err
	}
	return say(w, "")
}

func (s *Server) cancelJob(w http.ResponseWriter, _ *http.Request, d *draft) error {
	d.Lock()
	defer d.Unlock()
	d.job.stop()
	return say(w, "")
}

// sendChanges sends the revision report of a draft's last run.
func (s *Server) sendChanges(w http.ResponseWriter, r *http.Request, d *draft) error {
	d.Lock()
	last := d.job.snapshot()
	d.Unlock()
	if last.verdict == "" {
		return errors.New("no run has been compared with a golden one")
	}
	return sendFile(w, r, last.spec.Name+"-changes.html", func(to io.Writer) error {
		changes, err := s.compare(r.Context(), last.spec.Name)
		if err != nil {
			return err
		}
		return changes.WriteHTML(to)
	})
}
