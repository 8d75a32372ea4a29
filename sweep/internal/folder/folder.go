// Package folder replaces the files of a run all together or not at all, and touches no others.
//
// New files are written to a work folder beside the run's, or inside one that is a link or a mount point.
// Commit then writes a journal, moves the old files aside, moves the new ones in, and removes the
// journal. A journal that is still there is undone, by this run or by the next.
package folder

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"time"

	"github.com/rogpeppe/go-internal/robustio"
)

// A Stage holds the lock on a run's folder, and the files that are to replace its own.
type Stage struct {
	dir        string   // the run's folder
	root       *os.Root // holds that and the work folder; no name can lead out of it
	name, work string   // of those two, in root
	lock       lock
	files      []string
}

// A journal lists the files that a commit moves out and in.
type journal struct{ Old, New []string }

// Begin locks the folder parent/name, and clears away what a killed run left.
func Begin(parent, name string) (*Stage, error) {
	if err := CheckName(name); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(parent, 0o777); err != nil {
		return nil, err
	}
	s := &Stage{dir: filepath.Join(parent, name), name: name}
	hidden := "." + name
	apart, err := standsApart(s.dir)
	if err != nil {
		return nil, err
	} else if apart {
		parent, s.name, hidden = s.dir, ".", ".designtab"
	}
	s.root, err = os.OpenRoot(parent)
	if err != nil {
		return nil, err
	}
	s.work = hidden + ".work"
	s.lock, err = acquire(filepath.Join(parent, hidden+".lock"))
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", s.dir, err), s.root.Close())
	}
	if err := s.clean(); err != nil {
		return nil, errors.Join(err, s.release())
	}
	return s, nil
}

// CheckName refuses a name that is not one plain, visible folder.
func CheckName(name string) error {
	if !filepath.IsLocal(name) || name != filepath.Base(name) || name[0] == '.' {
		return fmt.Errorf("%q cannot name an output folder; rename the spec file", name)
	}
	return nil
}

// Dir returns the run's folder.
func (s *Stage) Dir() string { return s.dir }

func (s *Stage) live(file string) string   { return path.Join(s.name, file) }
func (s *Stage) staged(file string) string { return path.Join(s.work, "new", file) }
func (s *Stage) aside(file string) string  { return path.Join(s.work, "old", file) }
func (s *Stage) journal() string           { return path.Join(s.work, "journal.json") }

// Write stages a file, named by its slash-separated path within the run's folder.
func (s *Stage) Write(file string, write func(io.Writer) error) error {
	s.files = append(s.files, file)
	if err := s.create(s.staged(file), write); err != nil {
		return fmt.Errorf("writing %s: %w", filepath.Join(s.Dir(), file), err)
	}
	return nil
}

func (s *Stage) create(name string, write func(io.Writer) error) error {
	if err := s.root.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	f, err := s.root.Create(name)
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(f, 32<<10)
	err = write(w)
	if err == nil {
		err = w.Flush()
	}
	return errors.Join(err, f.Close())
}

// Open reads a staged file back.
func (s *Stage) Open(file string) (*os.File, error) { return s.root.Open(s.staged(file)) }

// Drop leaves a staged file out of the commit.
func (s *Stage) Drop(file string) {
	s.files = slices.DeleteFunc(s.files, func(f string) bool { return f == file })
}

// Files returns the staged files, in the order written.
func (s *Stage) Files() []string { return slices.Clone(s.files) }

// Commit puts the staged files in the place of the owned ones.
func (s *Stage) Commit(owned []string) error {
	if !s.lock.held() {
		return fmt.Errorf("%s: this run stood still for so long that another has taken the folder over", s.dir)
	}
	if err := s.Free(s.files, owned); err != nil {
		return err
	}
	j := journal{New: s.files}
	for _, file := range slices.Compact(slices.Sorted(slices.Values(owned))) {
		if info, err := s.root.Lstat(s.live(file)); err == nil && filepath.IsLocal(file) && !info.IsDir() {
			j.Old = append(j.Old, file)
		}
	}
	if err := s.swap(j); err != nil {
		return fmt.Errorf("%s cannot be replaced, so the earlier output stays (is a file open in another program?): %w", s.Dir(), err)
	}
	for _, file := range j.Old {
		if dir := path.Dir(file); dir != "." {
			_ = s.root.Remove(s.live(dir)) // it goes only if it is now empty
		}
	}
	return nil
}

func (s *Stage) swap(j journal) error {
	draft := s.journal() + ".part"
	if err := s.create(draft, func(w io.Writer) error { return json.NewEncoder(w).Encode(j) }); err != nil {
		return err
	}
	if err := s.move(draft, s.journal()); err != nil {
		return err
	}
	for _, file := range j.Old {
		if err := s.move(s.live(file), s.aside(file)); err != nil {
			return s.explain(err, file)
		}
	}
	for _, file := range j.New {
		if err := s.move(s.staged(file), s.live(file)); err != nil {
			return s.explain(err, file)
		}
	}
	return s.root.Remove(s.journal())
}

func (s *Stage) move(from, to string) error {
	if err := s.root.MkdirAll(path.Dir(to), 0o777); err != nil {
		return err
	}
	return Rename(s.root, from, to)
}

// Rename renames a file within a root, and on Windows tries again while another program holds it.
func Rename(root *os.Root, from, to string) error {
	return retry(func() error { return root.Rename(from, to) }, robustio.IsEphemeralError)
}

// retry tries a rename again for about two seconds, as Go's own tools do. On Windows a virus scanner or the search
// indexer often holds a new file for a moment.
func retry(rename func() error, mayPass func(error) bool) error {
	err := rename()
	for wait := time.Millisecond; err != nil && mayPass(err) && wait < 2*time.Second; wait *= 2 {
		time.Sleep(wait)
		err = rename()
	}
	return err
}

func (s *Stage) exists(name string) bool {
	_, err := s.root.Lstat(name)
	return err == nil
}

// clean undoes a commit that did not finish, and removes the work folder.
func (s *Stage) clean() error {
	if data, err := s.root.ReadFile(s.journal()); err == nil {
		var j journal
		err = json.Unmarshal(data, &j)
		if err == nil {
			err = s.undo(j)
		}
		if err != nil {
			return fmt.Errorf("the earlier output could not be put back from %s: %w", filepath.Join(s.root.Name(), s.work), err)
		}
	}
	return s.root.RemoveAll(s.work)
}

func (s *Stage) undo(j journal) error {
	for _, file := range j.New {
		if !s.exists(s.staged(file)) && s.exists(s.live(file)) {
			if err := s.move(s.live(file), s.staged(file)); err != nil {
				return err
			}
		}
	}
	for _, file := range j.Old {
		if s.exists(s.aside(file)) && !s.exists(s.live(file)) {
			if err := s.move(s.aside(file), s.live(file)); err != nil {
				return err
			}
		}
	}
	return s.root.Remove(s.journal())
}

// Close discards whatever was not committed, and unlocks the folder.
func (s *Stage) Close() error {
	if !s.lock.held() {
		return s.release() // the work folder is another run's
	}
	return errors.Join(s.clean(), s.release())
}

func (s *Stage) release() error { return errors.Join(s.lock.release(), s.root.Close()) }
