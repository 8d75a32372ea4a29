//go:build unix

package pdf

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestEachBrowserIsTriedAndItsFailureNamed(t *testing.T) {
	dir := t.TempDir()
	b := &Browser{patience: time.Second}
	for _, mock := range [][2]string{
		{"msedge", `echo "$@" > "$0.args"; echo "DevTools remote debugging is disallowed" >&2; exit 1`},
		{"chromium", "exec cat <&3 > /dev/null"}, // it takes every call, and answers none
	} {
		path := filepath.Join(dir, mock[0])
		if err := os.WriteFile(path, []byte("#!/bin/sh\n"+mock[1]), 0o700); err != nil {
			t.Fatal(err)
		}
		b.paths += path + "\n"
	}
	err := b.Print(t.Context(), io.Discard, []byte("<p>"), "")
	for _, want := range []string{"msedge could not print", "is disallowed", "chromium could not print the PDF: it stalled"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error lacks %q: %v", want, err)
		}
	}
	if args, _ := os.ReadFile(filepath.Join(dir, "msedge.args")); !bytes.Contains(args, []byte("compat-layer-relaunch")) {
		t.Errorf("Edge is started with %s", args)
	}
}
