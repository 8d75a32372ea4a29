package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	opener "github.com/cli/browser"
	"github.com/spf13/cobra"

	"github.com/designtab/designtab/sweep/serve"
)

// errStopped ends a command whose usual end is an interrupt.
var errStopped = errors.New("stopped")

func (p Program) serveCommand() *cobra.Command {
	opt := serve.Options{Dir: ".", Models: p.Models, Version: p.version()}
	var noBrowser bool
	cmd := &cobra.Command{
		Use:   "serve [DIR]",
		Short: "Open pages in the browser for one design, a schedule or tables",
		Long: `Open local pages for one design, a schedule or tables. They read and write only in DIR, by default this folder.
The first line printed is their address. It holds a key, and only this computer can reach it.`,
		Args: needs(0, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				opt.Dir = args[0]
			}
			server, err := serve.Listen(opt)
			if err != nil {
				return err
			}
			fmt.Fprintln(cmd.OutOrStdout(), server.Address())
			fmt.Fprintf(cmd.ErrOrStderr(), "designtab is working in %s\n"+
				"Its pages are at the address above. To stop it, close this window or press Ctrl+C.\n", server.Dir())
			if !noBrowser {
				go openBrowser(server.Address(), cmd.ErrOrStderr()) // some browsers return only when they are closed
			}
			if err := server.Serve(cmd.Context()); err != nil {
				return err
			}
			return errStopped
		},
	}
	cmd.Flags().IntVar(&opt.Port, "port", 0, "port to listen on (default: any that is free)")
	cmd.Flags().BoolVar(&noBrowser, "no-browser", false, "only print the address")
	return cmd
}

func openBrowser(address string, stderr io.Writer) {
	opener.Stdout, opener.Stderr = io.Discard, io.Discard
	if err := opener.OpenURL(address); err != nil {
		fmt.Fprintln(stderr, "No browser could be started, so paste the address into one.")
	}
}

// doubleClickArguments returns the command that a start from Windows Explorer stands for. It works in a folder or
// beside a file that was dropped on the program, and otherwise in Documents\designtab, since the program itself may lie
// among downloads.
func doubleClickArguments(dropped []string, home string) []string {
	dir := filepath.Join(home, "Documents", "designtab")
	if len(dropped) == 0 {
		_ = os.MkdirAll(dir, 0o777) // serve says so if it is missing
		return []string{"serve", dir}
	}
	info, err := os.Stat(dropped[0])
	switch {
	case err != nil: // they are the arguments of a shortcut
		return dropped
	case info.IsDir():
		return []string{"serve", dropped[0]}
	}
	return []string{"serve", filepath.Dir(dropped[0])}
}

// waitForEnter keeps a window open that Windows would close before its message could be read.
func waitForEnter() {
	fmt.Fprintln(os.Stderr, "Press Enter to close this window.")
	_, _ = bufio.NewReader(os.Stdin).ReadString('\n') // there may be no keyboard
}
