package cli

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/designtab/designtab/engine/models"
)

var program = Program{Models: models.All()}

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"designtab": program.Main}) }

func TestScenarios(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "../../testdata/scenarios",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits runs a command that must end with a certain code: exits CODE PROGRAM ARGS...
func exits(ts *testscript.TestScript, _ bool, args []string) {
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || strconv.Itoa(exit.ExitCode()) != args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

// designtab runs the program, which must succeed, and returns what it prints.
func designtab(t *testing.T, args ...string) string {
	t.Helper()
	var out strings.Builder
	if code := program.execute(t.Context(), args, &out, &out); code != exitDone {
		t.Fatalf("designtab %s exits with %d:\n%s", strings.Join(args, " "), code, &out)
	}
	return out.String()
}

// On a failure, read the report. If the change is meant, accept it with make golden.
func TestGoldenTables(t *testing.T) {
	out := t.TempDir()
	designtab(t, "run", "../../specs", "--format", "csv", "--out", out)
	designtab(t, "diff", "../../testdata/golden", out)
}

func TestOutputClearsWhatAKilledCommandLeft(t *testing.T) {
	t.Chdir(t.TempDir())
	left, own := unfinishedPrefix("sheet.txt")+"4321", ".sheet.txt.1"
	if err := errors.Join(os.WriteFile(left, nil, 0o666), os.WriteFile(own, nil, 0o666)); err != nil {
		t.Fatal(err)
	}
	designtab(t, "explain", "hdpe-schedule", "station=6+40", "--output", "sheet.txt")
	if names, _ := filepath.Glob("*"); !slices.Equal(names, []string{own, "sheet.txt"}) {
		t.Errorf("the folder holds %q", names)
	}
}
