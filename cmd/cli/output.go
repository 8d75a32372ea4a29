package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/robustio"
)

// outputFormat returns the format that --format asks for, or the one that goes with the ending of --output, or else
// the usual one.
func outputFormat(path, asked, usual string, endings map[string]string) (string, error) {
	byEnding := endings[strings.ToLower(filepath.Ext(path))]
	switch {
	case path != "" && asked == "" && byEnding == "":
		return "", fmt.Errorf("--output: the ending of %s names no format; use one of %s, or add --format",
			path, strings.Join(slices.Sorted(maps.Keys(endings)), ", "))
	case asked != "" && byEnding != "" && asked != byEnding && byEnding != "text":
		return "", fmt.Errorf("--output: %s ends as %s does, but --format is %s; leave one of the two out", path, byEnding, asked)
	}
	return cmp.Or(asked, byEnding, usual), nil
}

// An output is where a command writes its result: the standard output, or the file of --output. That is written under
// another name, and replaces an earlier file only when it is whole.
type output struct {
	io.Writer
	file *os.File // nil for the standard output
	path string
}

// createOutput opens the output, so that a wrong path is refused before any work. It never replaces one of the inputs.
func createOutput(path string, stdout io.Writer, inputs ...string) (*output, error) {
	if path == "" {
		return &output{Writer: stdout}, nil
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	name := filepath.Join(filepath.Dir(path), unfinishedPrefix(path)+strconv.Itoa(os.Getpid()))
	clearUnfinished(path)
	if info, err := os.Stat(path); err == nil {
		switch {
		case info.IsDir():
			return nil, fmt.Errorf("--output: %s is a folder; name a file", path)
		case slices.ContainsFunc(inputs, func(input string) bool { return isInput(input, path, info) }):
			return nil, fmt.Errorf("--output: %s is read by this command; name another file", path)
		case !info.Mode().IsRegular():
			name = path // a device or a pipe is written in place
		}
	}
	file, err := os.Create(name)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("--output: %s cannot be written: %w", path, failure.Err)
	}
	return &output{Writer: file, file: file, path: path}, err
}

// unfinishedPrefix starts the name of an output that is being written. The number of the process ends it.
func unfinishedPrefix(path string) string { return "." + filepath.Base(path) + ".unfinished-" }

// clearUnfinished removes what killed commands left beside an output.
func clearUnfinished(path string) {
	entries, _ := os.ReadDir(filepath.Dir(path)) // creating the output reports a folder that cannot be read
	for _, entry := range entries {
		number, isOurs := strings.CutPrefix(entry.Name(), unfinishedPrefix(path))
		if _, err := strconv.ParseUint(number, 10, 32); isOurs && err == nil && entry.Type().IsRegular() {
			_ = os.Remove(filepath.Join(filepath.Dir(path), entry.Name())) // one that stays does no harm
		}
	}
}

// isInput reports whether a file is an input, or lies in a run's folder that is one or is in one.
func isInput(input, path string, info fs.FileInfo) bool {
	given, err := os.Stat(input)
	if err != nil || !given.IsDir() {
		return err == nil && os.SameFile(given, info)
	}
	dir, name := filepath.Split(path)
	isRunFile := name == "cases.csv" || name == "run.json" || filepath.Base(dir) == "tables" ||
		strings.TrimSuffix(name, filepath.Ext(name)) == filepath.Base(dir)
	root, errRoot := filepath.Abs(input)
	full, errFull := filepath.Abs(path)
	within, err := filepath.Rel(root, full)
	return errors.Join(errRoot, errFull, err) == nil && filepath.IsLocal(within) && isRunFile
}

// commit puts the file in its place.
func (o *output) commit() error {
	if o.file == nil {
		return nil
	}
	err := o.file.Close()
	if err == nil && o.file.Name() != o.path {
		err = robustio.Rename(o.file.Name(), o.path) // which tries again on Windows
	}
	if err != nil {
		return fmt.Errorf("--output: %s cannot be replaced; close it if it is open in another program: %w", o.path, err)
	}
	o.file = nil
	return nil
}

// discard removes a file that was not committed.
func (o *output) discard() {
	if o.file != nil && o.file.Name() != o.path {
		_ = errors.Join(o.file.Close(), os.Remove(o.file.Name())) // the command has failed already
	}
}
