package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/spec"
)

// An explainer holds the flags of the command explain.
type explainer struct {
	Program
	format, paper *choiceFlag
	system        func(units.System) units.System
	output, cases string
	all           bool
}

func (p Program) explainCommand() *cobra.Command {
	e := &explainer{Program: p}
	cmd := &cobra.Command{
		Use:   "explain MODEL|SPEC name=value...",
		Short: "Print the calculation sheet of one case, or a package of them",
		Long: fmt.Sprintf(`Print the calculation sheet of one case.
With a SPEC, its fixed inputs apply, and each of its axes needs a value.
With --all, print one package for up to %d cases: a cover, a schedule, and the sheet of each.`, export.PackageLimit),
		Example: `  designtab explain anchor-block series=DIPS size=24 dr=17 soil=dense zone=cold depth=7
  designtab explain hdpe-schedule station=6+40 --output sheet.html
  designtab explain hdpe-schedule --all --output package.pdf`,
		Args:              needs(1, math.MaxInt),
		ValidArgsFunction: p.completeCase,
		RunE:              e.run,
	}
	var names, endings []string
	for _, format := range export.SheetFormats() {
		names, endings = append(names, format.Name), append(endings, format.Endings[0])
	}
	e.format = choice(cmd, "format", "", "kind of sheet (default: by the ending of --output, else text)", names...)
	e.system, e.paper = unitsFlag(cmd), paperFlag(cmd, "as the spec says, else letter, or a4 in SI")
	flags := cmd.Flags()
	flags.StringVarP(&e.output, "output", "o", "", "write to this file: "+strings.Join(endings, ", "))
	flags.BoolVar(&e.all, "all", false, "make one package of all the spec's cases; name=value narrows them")
	flags.StringVar(&e.cases, "cases", "", "with --all, only the cases `FIRST-LAST`, counted from 1")
	return cmd
}

func (e *explainer) run(cmd *cobra.Command, args []string) error {
	stdout := cmd.OutOrStdout()
	format, err := sheetFormat(e.output, e.format.value, stdout)
	if err != nil {
		return err
	}
	opt, err := e.options(format)
	if err != nil {
		return err
	}
	s, err := e.load(cmd, args)
	if err != nil {
		return err
	}
	out, err := createOutput(e.output, stdout, s.Source.Files()...)
	if err != nil {
		return err
	}
	defer out.discard()
	kind, write := "sheet", export.Sheet
	if e.all {
		kind, write = "package", export.Package
	}
	if f, _ := export.FindSheetFormat(format); f.Drawing {
		kind = "drawing"
	}
	err = out.write(cmd.Context(), func(w io.Writer) error { return write(cmd.Context(), w, s, opt) })
	switch {
	case err != nil && !e.all && s.Grid.Size() > 1:
		return fmt.Errorf("%w\nor add --all, for one package of every case", err)
	case err == nil && e.output != "":
		fmt.Fprintf(stdout, "The %s is in %s.\n", kind, e.output)
	}
	return err
}

func (e *explainer) options(format string) (export.SheetOptions, error) {
	opt := export.SheetOptions{Format: format, Version: e.version()}
	if e.cases == "" {
		return opt, nil
	}
	if !e.all {
		return opt, errors.New("--cases takes a part of a package; add --all")
	}
	first, last, isRange := strings.Cut(e.cases, "-")
	opt.First, _ = strconv.Atoi(first) // zero, and so refused, if it is no number
	opt.Last, _ = strconv.Atoi(last)
	if !isRange {
		opt.Last = opt.First
	}
	if opt.First < 1 || opt.Last < opt.First {
		return opt, fmt.Errorf("--cases: %q is not a range; write FIRST-LAST, such as 1-%d", e.cases, export.PackageLimit)
	}
	return opt, nil
}

// load reads the spec, as the arguments and the flags change it.
func (e *explainer) load(cmd *cobra.Command, args []string) (*spec.Spec, error) {
	src, err := e.modelOrSpec(args[0])
	if err != nil {
		return nil, err
	}
	src.Set = args[1:]
	s, err := e.parse(cmd, src, spec.Options{GridOnly: true, Exclusions: e.all}, false)
	if err != nil {
		return nil, err
	}
	for _, assignment := range src.Set { // it may have been meant to narrow the package
		name, _, _ := strings.Cut(assignment, "=")
		if a, f := s.Grid.Field(name); e.all && f != nil && !f.Key && f.Input != grid.NoInput && s.Grid.Axes[a].Len() > 1 {
			s.Warnings = append(s.Warnings, fmt.Sprintf("%s replaces %s in every row of %s, and leaves no row out",
				assignment, f.Name, s.Grid.Axes[a].Name))
		}
	}
	warn(cmd, s)
	s.Units, s.Paper = e.system(s.Units), cmp.Or(e.paper.value, s.Paper)
	return s, nil
}
