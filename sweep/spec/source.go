package spec

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/tabular"
)

// The largest files that a spec may name.
const (
	MaxListBytes = 64 << 20
	MaxLogoBytes = 2 << 20
)

// A Source is all that a spec is read from, so that it can be stored and read again elsewhere.
type Source struct {
	Path string   `json:"path"`
	Text []byte   `json:"text"`
	Set  []string `json:"set,omitempty"` // name=value, replacing what the text says

	// Lists and Images hold files by their names in the text. One that is not here is read from beside Path.
	Lists  map[string][]byte `json:"lists,omitempty"`
	Images map[string][]byte `json:"images,omitempty"`

	// FS, if it is not nil, is what Path lies in. No file outside it is read.
	FS fs.FS `json:"-"`
}

// Read returns the source of a spec file.
func Read(path string) (Source, error) { return ReadFS(nil, path) }

// ReadFS is Read for a spec whose text, lists and logo lie in a file system.
func ReadFS(fsys fs.FS, path string) (src Source, err error) {
	src = Source{Path: path, FS: fsys}
	src.Text, err = src.readFile(path, maxSpecBytes)
	return src, err
}

// OfModel returns the source of a spec that names a model and nothing else. Its inputs come from Set.
func OfModel(name string) Source {
	return Source{Text: fmt.Appendf(nil, "version: %d\nmodel: %q\n", Version, name)}
}

// Hash returns the SHA-256 of a spec's or a list's content, the same whichever line ends a text has.
func Hash(content []byte) string {
	if text, err := tabular.Text(content); err == nil {
		content = []byte(text)
	}
	return fmt.Sprintf("%x", sha256.Sum256(content))
}

// Files returns the paths of the spec, and of the lists and the logo that it has read.
func (src Source) Files() []string {
	paths := []string{src.Path}
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(src.Lists)), slices.Sorted(maps.Keys(src.Images))) {
		paths = append(paths, src.beside(name))
	}
	return paths
}

// beside returns the path of a file that the spec's text names.
func (src Source) beside(name string) string {
	path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(src.Path), path)
}

// load returns a file that the text names, from Lists or Images. One that is not yet stored there is read and added.
func (src *Source) load(stored *map[string][]byte, name string, limit int64) ([]byte, error) {
	if content, found := (*stored)[name]; found {
		return content, nil
	}
	content, err := src.readFile(src.beside(name), limit)
	if err != nil {
		return nil, fmt.Errorf("%w (the path is relative to the spec)", err)
	}
	files := map[string][]byte{name: content} // the caller's map stays as it is
	maps.Copy(files, *stored)
	*stored = files
	return content, nil
}

func (src Source) readFile(path string, limit int64) ([]byte, error) {
	file, err := src.open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("%s is larger than the limit of %d MB", path, limit>>20)
	}
	return data, err
}

func (src Source) open(path string) (fs.File, error) {
	switch {
	case src.FS == nil:
		return os.Open(path)
	case !filepath.IsLocal(path):
		return nil, fmt.Errorf("%s is outside the folder; copy it in", path)
	}
	return src.FS.Open(filepath.ToSlash(path))
}
