package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/sweep/diff"
)

// A differ holds the flags of the command diff.
type differ struct {
	opt                   diff.Options
	format, failOn, style *choiceFlag
	paper                 *choiceFlag
	output                string
	limit                 int
}

func (p Program) diffCommand() *cobra.Command {
	d := &differ{opt: diff.Options{Models: p.Models}}
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Compare two runs or files, less conservative changes first",
		Long: `Compare two run folders, two folders of runs, or two files (CSV or xlsx).
Exit 0 if nothing differs, 1 if something does, and 2 if they cannot be compared.
With --fail-on unsafe, exit 0 only if all was checked and nothing is less conservative.`,
		Example: `  designtab diff golden out
  designtab diff golden out --fail-on unsafe --tolerance fs=0.02 --tolerance axial_force=1%
  designtab diff golden out --output changes.html
  designtab diff old.xlsx new.xlsx --sheet North --key Mark`,
		Args: needs(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error { return withoutControls(d.run(cmd, args)) },
	}
	d.format = choice(cmd, "format", "", "kind of report (default: by the ending of --output, else text)",
		"text", "markdown", "csv", "json", "xlsx", "html", "pdf")
	d.paper = paperFlag(cmd, "letter")
	d.failOn = choice(cmd, "fail-on", "any", "which differences exit with 1", "any", "unsafe")
	d.style = choice(cmd, "csv-style", "plain", "how a report in CSV is written", "plain", "excel", "excel-semicolon")
	flags := cmd.Flags()
	flags.StringVarP(&d.output, "output", "o", "", "write the report to this file: .txt, .md, .csv, .json, .xlsx, .html or .pdf")
	flags.StringSliceVar(&d.opt.Keys, "key", nil,
		"columns that tell cases apart (default: from run.json, else the model's inputs)")
	flags.StringSliceVar(&d.opt.Tolerances, "tolerance", nil, "column=0.02 or column=1%; may be repeated")
	flags.StringVar(&d.opt.Sheet, "sheet", "",
		"the one sheet of a workbook to compare (default: its cases and its tables)")
	flags.StringVar(&d.opt.Encoding, "encoding", "", "code page of CSV that is not Unicode (default: windows-1252)")
	flags.IntVar(&d.limit, "limit", 10, "cases listed for each direction in text and Markdown; 0 for all")
	return cmd
}

func (d *differ) run(cmd *cobra.Command, args []string) (err error) {
	stdout := cmd.OutOrStdout()
	endings := map[string]string{
		".txt": "text", ".md": "markdown", ".csv": "csv", ".json": "json", ".xlsx": "xlsx", ".html": "html", ".htm": "html",
		".pdf": "pdf",
	}
	format, err := outputFormat(d.output, d.format.value, "text", endings)
	switch {
	case err != nil:
		return err
	case d.limit < 0:
		return fmt.Errorf("--limit: %d is negative", d.limit)
	case format == "xlsx" && d.output == "" && isTerminal(stdout):
		return errors.New("--format xlsx writes a workbook; name it with --output changes.xlsx")
	}
	browser, err := browserFor(format, d.output, stdout)
	if err != nil {
		return err
	}
	out, err := createOutput(d.output, stdout, args...)
	if err != nil {
		return err
	}
	defer out.discard()
	d.opt.Keep = map[string]int{"text": d.limit, "markdown": d.limit, "html": diff.PageCases, "pdf": diff.PageCases}[format]
	var report *diff.Report
	if err := out.fill(cmd.Context(), browser, d.paper.value, func(w io.Writer) (err error) {
		if report, err = diff.Compare(cmd.Context(), args[0], args[1], d.opt); err != nil {
			return err
		}
		return d.write(w, format, report)
	}); err != nil {
		return err
	}
	if d.output != "" || format != "text" { // the text has them in it
		for _, warning := range report.Warnings() {
			fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
		}
	}
	if d.output != "" {
		fmt.Fprintf(stdout, "%s\nThe report is in %s.\n", report.Headline(), d.output)
	}
	return d.verdict(report)
}

func (d *differ) verdict(r *diff.Report) error {
	if err := r.Err(); err != nil {
		return err
	}
	if r.Unsafe() || (d.failOn.value == "any" && r.Differs()) {
		return errDiffers
	}
	return nil
}

func (d *differ) write(w io.Writer, format string, r *diff.Report) error {
	switch format {
	case "markdown":
		return r.WriteMarkdown(w, d.limit)
	case "csv":
		return r.WriteStyledCSV(w, d.style.value)
	case "json":
		return r.WriteJSON(w)
	case "xlsx":
		return r.WriteXLSX(w)
	case "html", "pdf":
		return r.WriteHTML(w)
	}
	return r.WriteText(w, d.limit)
}

// withoutControls keeps the headings and the names that an error quotes from steering a terminal.
func withoutControls(err error) error {
	isControl := func(r rune) bool { return unicode.IsControl(r) && r != '\n' }
	if err == nil || !strings.ContainsFunc(err.Error(), isControl) {
		return err
	}
	return errors.New(strings.Join(strings.FieldsFunc(err.Error(), isControl), " "))
}
