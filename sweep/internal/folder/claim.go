package folder

// Lustre mounted with noflock, and some NFS, have no locks. There each run makes a file of its own and then looks for
// those of others, so of two runs at least one sees the other. A run keeps its file fresh. One that is stale, or whose
// process on this host has ended, is a killed run's.

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	mathrand "math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

const (
	refreshEvery = 5 * time.Second
	staleAfter   = 2 * time.Minute // longer than NFS keeps a file's time in its cache
)

// A claim is a lock made of a file that names its host and process.
type claim struct {
	path  string
	owner string
	stop  chan struct{}
}

func newClaim(lockFile string) (lock, error) {
	const tries = 3 // two runs that start together may both step back
	host, _ := os.Hostname()
	owner := fmt.Sprintf("%q %d\n", host, os.Getpid())
	c := &claim{path: lockFile + "-" + rand.Text(), owner: owner, stop: make(chan struct{})}
	for try := 1; ; try++ {
		err := os.WriteFile(c.path, []byte(c.owner), 0o666)
		if err == nil {
			err = c.checkRivals(filepath.Base(lockFile)+"-", host)
		}
		if err == nil {
			go c.keepFresh()
			return c, nil
		}
		_ = os.Remove(c.path)
		if try == tries || !errors.Is(err, errBusy) { // one left over goes stale
			return nil, err
		}
		time.Sleep(mathrand.N(100 * time.Millisecond))
	}
}

// checkRivals removes the claims of killed runs, and fails if there is any other.
func (c *claim) checkRivals(prefix, host string) error {
	dir := filepath.Dir(c.path)
	own, err := os.Stat(c.path) // its time is by the disk's clock, as theirs are
	if err != nil {
		return err
	}
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), prefix) || entry.Name() == own.Name() {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		rival, err := os.Stat(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			return err
		case own.ModTime().Sub(rival.ModTime()) > staleAfter || hasEnded(path, host):
			_ = os.Remove(path) // another run may have been first
		default:
			return fmt.Errorf("%w (if that run was killed, wait two minutes, or remove %s)", errBusy, path)
		}
	}
	return err
}

// hasEnded reports whether a claim is that of a process on this host which is gone.
func hasEnded(path, host string) bool {
	var owner string
	var pid int
	text, _ := os.ReadFile(path) // an unread claim names no one
	if _, err := fmt.Sscanf(string(text), "%q %d\n", &owner, &pid); err != nil || owner != host || host == "" {
		return false
	}
	return ProcessEnded(pid)
}

// ProcessEnded reports whether a process of this host is gone.
func ProcessEnded(pid int) bool {
	process, err := os.FindProcess(pid)
	return err != nil || errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}

func (c *claim) keepFresh() {
	for tick := time.Tick(refreshEvery); ; {
		select {
		case <-c.stop:
			return
		case <-tick:
			if file, err := os.OpenFile(c.path, os.O_WRONLY, 0); err == nil { // held reports a claim that is lost
				_, _ = file.WriteString(c.owner)
				_ = file.Close()
			}
		}
	}
}

func (c *claim) held() bool {
	_, err := os.Stat(c.path)
	return err == nil
}

func (c *claim) release() error {
	close(c.stop)
	if err := os.Remove(c.path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
