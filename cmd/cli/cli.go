// Package cli is the command line of designtab. A program that passes models of its own to [Main] gets every
// command for them.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine"
)

// The exit codes.
const (
	exitDone    = 0
	exitDiffers = 1 // differences, or a failed verification
	exitTrouble = 2 // bad input, or anything else that went wrong
)

// errDiffers ends a command that has reported differences itself.
var errDiffers = errors.New("differences found")

// Main runs the command line on the models, and exits.
func Main(models engine.Models) { Program{Models: models}.Main() }

// A Program is the command line with what it knows.
type Program struct {
	Models  engine.Models
	Version string // as --version and run.json give it; left empty, it is the main module's
}

// Main runs the program on the arguments of the process, and exits.
func (p Program) Main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() {
		stop() // so that a second Ctrl-C kills outright
		time.Sleep(grace)
		go fmt.Fprintln(os.Stderr, "Interrupted. The next run clears any unfinished output.") // a full pipe would block
		time.Sleep(grace / 20)
		os.Exit(exitTrouble)
	})
	cobra.MousetrapHelpText = "" // or it would answer a double-click by asking for a terminal
	args, doubleClicked := os.Args[1:], mousetrap.StartedByExplorer()
	if doubleClicked {
		home, _ := os.UserHomeDir() // without one, the folder is beside the program
		args = doubleClickArguments(args, home)
	}
	code := p.execute(ctx, args, os.Stdout, os.Stderr)
	if doubleClicked && code != exitDone {
		waitForEnter()
	}
	os.Exit(code)
}

// grace is how long an interrupted command has to tidy up. One that is waiting for a file or a pipe cannot.
const grace = 700 * time.Millisecond

// execute is the whole program, as a function of its arguments and two writers.
func (p Program) execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:   "designtab",
		Short: "Turn a spec file of parameter grids into engineering design tables",
		Example: `  designtab serve                  pages in the browser, with no spec to write
  designtab run hdpe-published     the ten anchor-block tables, under out/
  designtab list                   the bundled specs and the models
  designtab init hdpe-extended     a copy of a spec to edit`,
		Version:       fmt.Sprintf("%s (%s, %s/%s)", p.version(), runtime.Version(), runtime.GOOS, runtime.GOARCH),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.AddCommand(p.serveCommand(), p.runCommand(), p.explainCommand(), p.checkCommand(), p.verifyCommand(),
		p.diffCommand(), p.mergeCommand(), p.listCommand(), p.describeCommand(), p.initCommand(), p.schemaCommand())
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	switch err := root.ExecuteContext(ctx); {
	case err == nil && ctx.Err() != nil:
		fmt.Fprintln(stderr, "Interrupted, but too late to stop: the output is complete.")
	case err == nil, errors.Is(err, errStopped):
		return exitDone
	case errors.Is(err, errDiffers):
		return exitDiffers
	case ctx.Err() != nil:
		fmt.Fprintln(stderr, "Interrupted. Unfinished output is discarded, and earlier output is as it was.")
	default:
		fmt.Fprintln(stderr, err)
	}
	return exitTrouble
}

func (p Program) version() string {
	if info, ok := debug.ReadBuildInfo(); p.Version == "" && ok && info.Main.Version != "(devel)" {
		return cmp.Or(info.Main.Version, "devel")
	}
	return cmp.Or(p.Version, "devel")
}

// needs is a check of a command's arguments whose message shows the usage.
func needs(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("usage: %s\nSee %s --help", cmd.UseLine(), cmd.CommandPath())
		}
		return nil
	}
}
