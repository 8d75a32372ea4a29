package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/check"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

// A checker holds the flags of the command check.
type checker struct {
	Program
	opt           check.Options
	format, paper *choiceFlag
	system        func(units.System) units.System
	output        string
}

// The formats of the list of checks, besides those of sheets.
const listCSV, listWorkbook = "csv", "list"

func (p Program) checkCommand() *cobra.Command {
	c := &checker{Program: p}
	cmd := &cobra.Command{
		Use:   "check MODEL|SPEC [name=value...]",
		Short: "Hold each design as planned or issued, and check it with what has changed",
		Long: `Hold the design of each case, with every size and detail, and say whether it passes, by which check, and if not,
what would. name=value picks the cases, as in explain. --with says what differs from the plan.
Exits 0 if all pass, 1 if any fails or none can be checked, and 2 on bad input.`,
		Example: `  designtab check hdpe-schedule station=6+40 --with depth=4
  designtab check hdpe-schedule station=6+40 --with block_size=3 --output sheet.pdf
  designtab check hdpe-schedule --issued golden --output list.xlsx`,
		Args:              needs(1, math.MaxInt),
		ValidArgsFunction: p.completeCase,
		RunE:              c.run,
	}
	names := []string{listCSV, listWorkbook}
	for _, format := range export.SheetFormats() {
		names = append(names, format.Name)
	}
	c.format = choice(cmd, "format", "", "kind of file; list is the list as a workbook (default: by the ending of --output)", names...)
	c.system, c.paper = unitsFlag(cmd), paperFlag(cmd, "as the spec says, else letter, or a4 in SI")
	flags := cmd.Flags()
	flags.StringArrayVar(&c.opt.With, "with", nil, "name=value that differs from the plan, in the site or in what was built; may be repeated")
	flags.StringVar(&c.opt.Issued, "issued", "", "take the designs from the stored run in this `folder`")
	flags.StringVarP(&c.output, "output", "o", "", "also write the list (.csv, or .xlsx for several cases), or sheets as explain does")
	completeFlag(cmd, "with", p.completeAssignments)
	return cmd
}

func (c *checker) run(cmd *cobra.Command, args []string) error {
	s, err := c.load(cmd, args)
	if err != nil {
		return err
	}
	held, err := check.Hold(s, c.opt)
	if err != nil {
		return err
	}
	bar := newProgress(cmd.ErrOrStderr(), s.Name)
	report, err := held.Run(cmd.Context(), sweep.Options{Progress: func(done, total int) { bar.show("checking", done, total) }})
	bar.clear()
	if err != nil {
		return err
	}
	stdout := cmd.OutOrStdout()
	if c.output != "" || c.format.value != "" {
		err = c.write(cmd.Context(), stdout, s)
	}
	if err == nil && (c.output != "" || c.format.value == "") {
		err = report.WriteText(stdout)
	}
	if err == nil && c.output != "" {
		fmt.Fprintf(stdout, "\nWritten to %s.\n", c.output)
	}
	if err == nil && !report.Passes() {
		return errDiffers
	}
	return err
}

func (c *checker) load(cmd *cobra.Command, args []string) (*spec.Spec, error) {
	src, err := c.modelOrSpec(args[0])
	if err != nil {
		return nil, err
	}
	src.Set = args[1:]
	s, err := c.parse(cmd, src, spec.Options{GridOnly: true, Exclusions: true}, false)
	if err != nil {
		return nil, err
	}
	if src.Path != "" && c.opt.Issued == "" {
		for _, name := range s.Changed {
			s.Warnings = append(s.Warnings, fmt.Sprintf("%s=… changes the plan itself, so the design is made anew for it; "+
				"to check the planned design, write --with %[1]s=…", name))
		}
	}
	warn(cmd, s)
	s.Units, s.Paper = c.system(s.Units), cmp.Or(c.paper.value, s.Paper)
	return s, nil
}

// write writes the list, or the sheets. A workbook is the live sheet of one case, or the list of several.
func (c *checker) write(ctx context.Context, stdout io.Writer, s *spec.Spec) error {
	format, several := c.format.value, s.Grid.Size() > 1
	switch ending := strings.ToLower(filepath.Ext(c.output)); {
	case format == "" && ending == ".csv":
		format = listCSV
	case format == "" && ending == ".xlsx" && several:
		format = listWorkbook
	case format == listWorkbook && c.output == "":
		return errors.New("--format list is a workbook; name a file with --output")
	}
	write := func(w io.Writer) error { return c.writeList(ctx, w, s, format) }
	if !slices.Contains([]string{listCSV, listWorkbook}, format) {
		name, err := sheetFormat(c.output, format, stdout)
		if err != nil {
			return err
		}
		sheets := export.Sheet
		if several {
			sheets = export.Package
		}
		write = func(w io.Writer) error {
			return sheets(ctx, w, s, export.SheetOptions{Format: name, Version: c.version()})
		}
	}
	out, err := createOutput(c.output, stdout, append(s.Source.Files(), c.opt.Issued)...)
	if err != nil {
		return err
	}
	defer out.discard()
	return out.write(ctx, write)
}

// writeList writes the one file of a run that lists its cases.
func (c *checker) writeList(ctx context.Context, w io.Writer, s *spec.Spec, format string) error {
	opt := export.Options{Version: c.version(), Formats: export.Formats{CSV: format == listCSV, XLSX: format == listWorkbook}}
	_, err := export.Write(ctx, s, opt, func(name string) (io.Writer, error) {
		if name == "cases.csv" || filepath.Ext(name) == ".xlsx" {
			return w, nil
		}
		return io.Discard, nil
	})
	return err
}
