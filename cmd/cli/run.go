package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/pdf"
	"github.com/designtab/designtab/sweep/spec"
)

const mostWorkers = 1024

// A runner holds the flags of the command run.
type runner struct {
	Program
	opt                     export.Options
	formats, set            []string
	system                  func(units.System) units.System
	style                   *choiceFlag
	dryRun, printJob, quiet bool
	strict                  bool
}

func (p Program) runCommand() *cobra.Command {
	r := &runner{Program: p, opt: export.Options{Version: p.version()}}
	cmd := &cobra.Command{
		Use:   "run SPEC...",
		Short: "Solve every case of a spec and write its tables",
		Long:  "Solve every case of each spec and write OUT/NAME/. A SPEC is a file, a folder of them, or a bundled name.",
		Example: `  designtab run hdpe-published
  designtab run hdpe-published --set basis=corrected --out corrected
  designtab run site.yaml --set "depth=[4, 6, 8]" --units si --format xlsx`,
		Args:              needs(1, math.MaxInt),
		ValidArgsFunction: completeSpecs,
		RunE:              r.run,
	}
	flags := cmd.Flags()
	flags.StringVarP(&r.opt.Out, "out", "o", "out", "folder to write under")
	flags.StringSliceVar(&r.formats, "format", []string{"csv", "xlsx", "html"},
		"kinds of file to write; pdf is the catalog, printed by Chrome, Edge or Chromium")
	flags.StringArrayVar(&r.set, "set", nil, "name=value, replacing the spec's; may be repeated")
	flags.IntVar(&r.opt.Workers, "workers", 0, "cases solved at once (default: one for each processor)")
	flags.Var((*shardFlag)(&r.opt.Shard), "shard", "compute only slice I of N, for merge to join")
	flags.BoolVar(&r.dryRun, "dry-run", false, "check the specs and count their cases, but write nothing")
	flags.BoolVar(&r.strict, "strict", false, "refuse a spec that has a warning")
	flags.BoolVarP(&r.quiet, "quiet", "q", false, "print only errors and warnings")
	flags.BoolVar(&r.printJob, "print-job", false, "as --dry-run, but print each run's job and folder, for merge --job")
	r.system, r.style = unitsFlag(cmd), styleFlag(cmd, "plain")
	completeFlag(cmd, "format", cobra.FixedCompletions(export.FormatNames(), cobra.ShellCompDirectiveNoFileComp))
	completeFlag(cmd, "set", p.completeAssignments)
	return cmd
}

func (r *runner) run(cmd *cobra.Command, args []string) (err error) {
	r.opt.Formats, err = export.ParseFormats(r.formats)
	if err != nil {
		return fmt.Errorf("--format: %w", err)
	}
	if r.opt.Formats.PDF && r.opt.Shard == (sweep.Shard{}) { // once, and before any list is read
		if _, err := pdf.Find(); err != nil {
			return err
		}
	}
	if r.opt.Workers < 0 || r.opt.Workers > mostWorkers {
		return fmt.Errorf("--workers: %d is outside 1 to %d", r.opt.Workers, mostWorkers)
	}
	if r.opt.Out == "" {
		return errors.New("--out: name a folder")
	}
	r.opt.CSVStyle = r.style.value
	all, err := r.load(cmd, args)
	if err != nil {
		return err
	}
	for _, s := range all {
		if !r.quiet && !r.printJob {
			account(cmd.OutOrStdout(), s)
		}
		warn(cmd, s)
		if r.printJob {
			fmt.Fprintln(cmd.OutOrStdout(), export.Job(s, r.opt), filepath.Join(r.opt.Out, s.Name))
			continue
		}
		if r.dryRun {
			if err := r.count(cmd, s); err != nil {
				return err
			}
			continue
		}
		err := withSummary(cmd, s.Name, r.opt, r.quiet, func(opt export.Options) (export.Summary, error) { return export.Run(cmd.Context(), s, opt) })
		if err != nil {
			return err
		}
	}
	return nil
}

// count says how much work a spec is, and where it would go.
func (r *runner) count(cmd *cobra.Command, s *spec.Spec) error {
	solves, err := export.Solves(cmd.Context(), s)
	if err != nil {
		return err
	}
	work := spell.Count(s.Grid.Count(), "case")
	if solves != s.Grid.Count() {
		work += " (" + spell.Count(solves, "solve") + ")"
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s: %s of %s would be written to %s\n", s.Name, work, s.Grid.Model.Name, filepath.Join(r.opt.Out, s.Name))
	return nil
}

// load reads and checks every spec before any is run.
func (r *runner) load(cmd *cobra.Command, args []string) ([]*spec.Spec, error) {
	var all []*spec.Spec
	var errs []error
	paths := map[string]string{}
	for _, arg := range args {
		found, err := r.sources(arg)
		if err != nil {
			errs = append(errs, err)
			continue
		}
		for _, src := range found {
			src.Set = r.set
			s, err := r.parse(cmd, src, spec.Options{}, r.quiet)
			if err != nil {
				errs = append(errs, err)
				continue
			}
			if other, taken := paths[strings.ToLower(s.Name)]; taken {
				errs = append(errs, fmt.Errorf("%s and %s would both write %s; rename one", other, src.Path, filepath.Join(r.opt.Out, s.Name)))
			}
			paths[strings.ToLower(s.Name)], s.Units = src.Path, r.system(s.Units)
			all, errs = append(all, s), append(errs, export.Check(s, r.opt))
			if r.strict && len(s.Warnings) > 0 {
				errs = append(errs, fmt.Errorf("%s\n%s has %s, which --strict refuses; nothing was written",
					strings.Join(s.Warnings, "\n"), src.Path, spell.Count(len(s.Warnings), "warning")))
			}
		}
	}
	return all, errors.Join(errs...)
}

// account says what was made of each of a spec's lists.
func account(w io.Writer, s *spec.Spec) {
	for _, account := range s.Accounts {
		fmt.Fprintln(w, account)
	}
}

func warn(cmd *cobra.Command, s *spec.Spec) {
	for _, warning := range slices.Concat(s.Warnings, s.Cautions) {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
}

// withSummary does a run or a merge under a progress bar, and then says what it did.
func withSummary(cmd *cobra.Command, name string, opt export.Options, quiet bool, do func(export.Options) (export.Summary, error)) error {
	start := time.Now()
	bar := newProgress(cmd.ErrOrStderr(), name)
	if !quiet {
		opt.Progress = bar.show
	}
	sum, err := do(opt)
	bar.clear()
	for _, warning := range sum.Warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
	if err == nil && !quiet {
		printSummary(cmd.OutOrStdout(), name, opt.Shard, sum, time.Since(start))
	}
	return err
}

func printSummary(w io.Writer, name string, shard sweep.Shard, sum export.Summary, took time.Duration) {
	if shard != (sweep.Shard{}) {
		name += ", shard " + shard.String()
	}
	if sum.Skipped {
		fmt.Fprintf(w, "%s: already finished, so skipped (%s)\n", name, sum.Tally)
		return
	}
	fmt.Fprintf(w, "%s: %s (%.2f s)\n", name, sum.Tally, took.Seconds())
	for _, remark := range sum.Remarks {
		fmt.Fprintln(w, " ", remark)
	}
	tables := 0
	for _, file := range sum.Files {
		if strings.HasPrefix(file, "tables/") {
			tables++
		} else {
			fmt.Fprintln(w, " ", filepath.Join(sum.Dir, file))
		}
	}
	if tables > 0 {
		fmt.Fprintf(w, "  %s%c (%s)\n", filepath.Join(sum.Dir, "tables"), filepath.Separator, spell.Count(tables, "CSV file"))
	}
}
