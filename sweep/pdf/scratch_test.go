package pdf

import (
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestTheNextPrintClearsWhatAKilledOneLeft(t *testing.T) {
	running, err := scratchFolder()
	if err != nil {
		t.Fatal(err)
	}
	killed := strings.Replace(running, fmt.Sprintf(scratchName, os.Getpid()), fmt.Sprintf(scratchName, math.MaxInt32), 1)
	if err := os.Mkdir(killed, 0o700); err != nil {
		t.Fatal(err)
	}
	next, err := scratchFolder()
	if err != nil {
		t.Fatal(err)
	}
	for path, stays := range map[string]bool{running: true, next: true, killed: false} {
		if err := os.Remove(path); (err == nil) != stays {
			t.Errorf("%s: want it to stay: %v, got %v", path, stays, err)
		}
	}
}

func TestAMissingTemporaryFolderIsNotBlamedOnTheBrowser(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows does not read TMPDIR")
	}
	t.Setenv("TMPDIR", "/no/such/folder")
	err := (&Browser{paths: "browser"}).Print(t.Context(), io.Discard, nil, "")
	if err == nil || !strings.Contains(err.Error(), "set TMPDIR") || strings.Contains(err.Error(), Setting) {
		t.Errorf("got %v", err)
	}
}
