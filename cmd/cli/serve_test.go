package cli

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// startServing runs the command serve on a folder until the test ends, and returns the first line that it prints.
func startServing(t *testing.T, dir string) (address string) {
	t.Helper()
	ctx, stop := context.WithCancel(context.Background())
	printed, stdout := io.Pipe()
	var stderr strings.Builder
	exit := make(chan int)
	go func() {
		code := program.execute(ctx, []string{"serve", dir, "--no-browser"}, stdout, &stderr)
		_ = stdout.Close()
		exit <- code
	}()
	t.Cleanup(func() {
		stop()
		code := <-exit
		if said := stderr.String(); code != exitDone || !strings.Contains(said, dir) || !strings.Contains(said, "Ctrl+C") {
			t.Errorf("serve exits with %d, and says:\n%s", code, said)
		}
	})
	line, _ := bufio.NewReader(printed).ReadString('\n')
	return strings.TrimSuffix(line, "\n")
}

func TestServePrintsItsAddressFirst(t *testing.T) {
	response, err := http.Get(startServing(t, t.TempDir()))
	if err != nil {
		t.Fatal(err)
	}
	if err := response.Body.Close(); err != nil || response.StatusCode != http.StatusOK {
		t.Errorf("got %s (%v)", response.Status, err)
	}
}

func TestDoubleClickServesAFolder(t *testing.T) {
	home := t.TempDir()
	own, list := filepath.Join(home, "Documents", "designtab"), filepath.Join(home, "sites.csv")
	write(t, list, "")
	for _, test := range []struct{ dropped, want []string }{
		{nil, []string{"serve", own}},
		{[]string{own}, []string{"serve", own}}, // which the first start has made
		{[]string{list}, []string{"serve", home}},
		{[]string{"run", "specs"}, []string{"run", "specs"}},
	} {
		if got := doubleClickArguments(test.dropped, home); !slices.Equal(got, test.want) {
			t.Errorf("%q stand for %q, want %q", test.dropped, got, test.want)
		}
	}
}
