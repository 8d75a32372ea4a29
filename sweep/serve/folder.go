package serve

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/folder"
	"github.com/designtab/designtab/sweep/internal/manifest"
)

// The folders of runs, as the commands and the nightly recipes name them.
const (
	outDir    = "out"
	goldenDir = "golden"
)

// A workFolder is the server's folder. No path leads out of it, by a link or otherwise.
type workFolder struct{ *os.Root }

// specs returns the paths of the specs in the folder and in those right under it.
func (f workFolder) specs() []string {
	const most = 200
	var paths []string
	for _, pattern := range []string{"*.y*ml", "*/*.y*ml"} {
		found, _ := fs.Glob(f.FS(), pattern) // it is well formed
		paths = append(paths, found...)
	}
	paths = slices.DeleteFunc(paths, func(p string) bool { return strings.Contains("/"+p, "/.") })
	return paths[:min(len(paths), most)]
}

// holds reports whether a file has just that content.
func (f workFolder) holds(name string, content []byte) bool {
	if info, err := f.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() != int64(len(content)) {
		return false
	}
	found, err := f.ReadFile(name)
	return err == nil && bytes.Equal(found, content)
}

func (f workFolder) exists(name string) bool {
	_, err := f.Lstat(name)
	return err == nil
}

// freeName returns a name for a file in a folder, with a number after it if another file has that name.
func (f workFolder) freeName(dir, name string, content []byte) string {
	ending := path.Ext(name)
	free := name
	for n := 2; f.exists(path.Join(dir, free)) && !f.holds(path.Join(dir, free), content); n++ {
		free = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(name, ending), n, ending)
	}
	return free
}

// create writes a new file. It replaces none, but is content with one that is the same.
func (f workFolder) create(name string, content []byte) error {
	file, err := f.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	switch {
	case errors.Is(err, fs.ErrExist) && f.holds(name, content):
		return nil
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("%s is in the folder already, and was left as it is; use another name", name)
	case err != nil:
		return err
	}
	_, err = file.Write(content)
	if err := errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, f.Remove(name))
	}
	return nil
}

// replace gives a file new content, all at once, unless it no longer has what it was known to have.
func (f workFolder) replace(name string, known, content []byte) error {
	if !f.exists(name) || f.holds(name, content) {
		return f.create(name, content)
	}
	unfinished := path.Join(path.Dir(name), "."+rand.Text())
	if err := f.create(unfinished, content); err != nil {
		return err
	}
	err := fmt.Errorf("%s has changed on disk since it was opened here, and was left as it is; "+
		"save your work under another name", name)
	if f.holds(name, known) {
		err = folder.Rename(f.Root, unfinished, name)
	}
	if err != nil {
		return errors.Join(err, f.Remove(unfinished))
	}
	return nil
}

// runsDir returns the path of the folder that holds a spec's run, for the code that takes plain paths.
// That code would follow a link, so the way to the run and the run itself may have none.
func (f workFolder) runsDir(parent, name string) (string, error) {
	if err := folder.CheckName(name); err != nil {
		return "", err
	}
	run := path.Join(parent, name)
	for _, p := range []string{parent, run, path.Join(parent, "."+name+".lock")} {
		if info, err := f.Lstat(p); err == nil && isLink(info.Mode()) {
			return "", errLink(p)
		}
	}
	if !f.exists(run) {
		return filepath.Join(f.Name(), parent), nil
	}
	err := fs.WalkDir(f.FS(), run, func(p string, entry fs.DirEntry, err error) error {
		if err == nil && isLink(entry.Type()) {
			return errLink(p)
		}
		return err
	})
	if err != nil {
		return "", err
	}
	if listed, err := manifest.Read(filepath.Join(f.Name(), run)); err == nil {
		files := listed.Files
		for _, t := range listed.Tables {
			files = append(files, t.File)
		}
		if i := slices.IndexFunc(files, func(file string) bool { return file != "" && !filepath.IsLocal(file) }); i >= 0 {
			return "", fmt.Errorf("%s/%s lists %s, which is outside it; move that folder away", run, manifest.File, files[i])
		}
	}
	return filepath.Join(f.Name(), parent), nil
}

func isLink(mode fs.FileMode) bool { return mode&(fs.ModeSymlink|fs.ModeIrregular) != 0 } // or a junction, on Windows

func errLink(name string) error {
	return fmt.Errorf("%s is a link, which may lead outside this folder; remove it, or use the command line", name)
}

// checkFileName refuses a name that is not one plain, visible file on every system.
func checkFileName(name string) error {
	const longest = 100
	isOdd := func(r rune) bool { return r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) }
	if !filepath.IsLocal(name) || name[0] == '.' || strings.ContainsFunc(name, isOdd) || len(name) > longest {
		return fmt.Errorf(`%q cannot name a file; use up to %d letters without / \ : * ? " < > | or a dot at the start`,
			name, longest)
	}
	return nil
}
