package read

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/designtab/designtab/sweep/internal/manifest"
)

// A Source is one side of a run: a folder, or a single file.
type Source struct {
	Path     string
	Manifest *manifest.Run // nil if there is none
	Files    []*File       // the cases first
	IsSingle bool
	Workbook string   // its path, if there is one
	Missing  []string // files of cases or tables that run.json lists, but that are not there
}

// A File holds cases or a table.
type File struct {
	Name     string // within the run
	Path     string
	Manifest *manifest.Run   // nil if no run.json goes with it
	Table    *manifest.Table // if run.json lists it as one
	IsCases  bool            // it is where a run's folder has its cases
	IsTable  bool            // it is where a folder has its tables, or its headings are a table's
}

// Self is the name under which Find returns what is at the path itself.
const Self = "."

// Find returns the runs at or under a path, by their path from it.
func Find(root string) (map[string]*Source, error) {
	info, err := os.Stat(root)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s: there is no such file or folder", root)
	case err != nil:
		return nil, err
	case !info.IsDir():
		return map[string]*Source{Self: singleFile(root)}, nil
	}
	found := map[string]*Source{}
	err = fs.WalkDir(os.DirFS(root), Self, func(name string, entry fs.DirEntry, err error) error {
		dir := filepath.Join(root, name)
		if err != nil || !isFolder(dir) {
			return err
		}
		if name == Self || !isHidden(name) {
			s, err := inFolder(dir)
			if s == nil || err != nil {
				return err
			}
			found[name] = s
		}
		if entry.IsDir() { // and not a link to a run
			return fs.SkipDir
		}
		return nil
	})
	if err == nil && len(found) == 0 {
		found[Self], err = looseTables(root)
	}
	return found, err
}

func isFolder(at string) bool {
	info, err := os.Stat(at)
	return err == nil && info.IsDir()
}

// isHidden reports whether a file is one that a system or an office program leaves beside the user's, as ._a.csv is.
func isHidden(name string) bool {
	return strings.HasPrefix(path.Base(name), ".") || strings.HasPrefix(path.Base(name), "~$")
}

// csvFiles returns the names of the CSV files in a folder within another.
func csvFiles(dir, within string) []string {
	names, _ := fs.Glob(os.DirFS(dir), path.Join(within, "*.[cC][sS][vV]")) // the pattern is well formed
	return slices.DeleteFunc(names, isHidden)
}

// Name returns the name of the run.
func (s *Source) Name() string {
	if s.Manifest != nil {
		return s.Manifest.Name
	}
	return filepath.Base(s.Path)
}

// HasCases reports whether the source is a folder with its cases.
func (s *Source) HasCases() bool { return len(s.Files) > 0 && s.Files[0].IsCases }

// IsWithoutCSV reports whether the source has its cases only in a workbook.
func (s *Source) IsWithoutCSV() bool { return len(s.Files) == 1 && s.Files[0].Path == s.Workbook }

// Document returns the path of the folder's file that has the run's name and an ending, or "" if there is none.
func (s *Source) Document(ending string) string { return s.existing(s.Name() + ending) }

func (s *Source) existing(name string) string {
	at := filepath.Join(s.Path, name)
	if _, err := os.Stat(at); err != nil {
		return ""
	}
	return at
}

// addTable adds a file as a table, with what run.json says of it under the name by which it lists it.
func (s *Source) addTable(name, at, listedAs string) *File {
	f := &File{Name: name, Path: at, Manifest: s.Manifest, IsTable: true}
	for i := 0; s.Manifest != nil && i < len(s.Manifest.Tables); i++ {
		if s.Manifest.Tables[i].File == listedAs {
			f.Table = &s.Manifest.Tables[i]
		}
	}
	s.Files = append(s.Files, f)
	return f
}

// singleFile returns a file as a source, with the run.json that lists it, if there is one.
func singleFile(at string) *Source {
	s := &Source{Path: at, IsSingle: true}
	if isWorkbook(at) {
		s.Workbook = at
	}
	dir, name := filepath.Split(at)
	listedAs := name
	s.Manifest = manifestListing(dir, listedAs, at)
	if s.Manifest == nil {
		listedAs = path.Join(manifest.TablesDir, name)
		s.Manifest = manifestListing(filepath.Join(dir, ".."), listedAs, at)
	}
	f := s.addTable(name, at, listedAs)
	f.IsTable = f.Table != nil
	return s
}

// manifestListing returns the run.json in a folder, if it lists the file at a path under a name.
func manifestListing(dir, name, at string) *manifest.Run {
	m, err := manifest.Read(dir)
	if err != nil || !slices.Contains(m.Files, name) || !sameFile(at, filepath.Join(dir, name)) {
		return nil
	}
	return m
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// looseTables returns the CSV files of a folder that is no run, such as a run's own tables.
func looseTables(dir string) (*Source, error) {
	s := &Source{Path: dir}
	run := filepath.Join(dir, "..")
	if sameFile(dir, filepath.Join(run, manifest.TablesDir)) {
		s.Manifest, _ = manifest.Read(run) // the tables can do without it
	}
	for _, name := range csvFiles(dir, "") {
		s.addTable(name, filepath.Join(dir, name), path.Join(manifest.TablesDir, name))
	}
	if s.Files == nil {
		return nil, fmt.Errorf("%s holds no run and no CSV file", dir)
	}
	return s, nil
}

// inFolder returns the run in a folder, or nil if it holds none.
func inFolder(dir string) (*Source, error) {
	m, err := manifest.Read(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	s := &Source{Path: dir, Manifest: m}
	s.Workbook = s.Document(".xlsx")
	if cases := cmp.Or(s.existing(manifest.CasesFile), s.Workbook); cases != "" {
		s.Files = []*File{{Name: manifest.CasesFile, Path: cases, Manifest: m, IsCases: true}}
	}
	s.findTables()
	switch {
	case s.Files != nil || s.Missing != nil:
		return s, nil
	case m != nil:
		return nil, fmt.Errorf("%s has no cases to compare; run it with --format csv or xlsx", dir)
	}
	return nil, nil
}

// findTables adds the folder's tables in the order of run.json, and notes the files that it lists in vain.
func (s *Source) findTables() {
	order := map[string]int{}
	for i := 0; s.Manifest != nil && i < len(s.Manifest.Files); i++ {
		name := s.Manifest.Files[i]
		order[name] = i
		// Golden tables may be kept without their workbook, so it is missed only where nothing else has the cases.
		needed := strings.HasSuffix(name, ".csv") || (strings.HasSuffix(name, ".xlsx") && !s.HasCases())
		if needed && s.existing(name) == "" {
			s.Missing = append(s.Missing, name)
		}
	}
	tables := csvFiles(s.Path, manifest.TablesDir)
	slices.SortStableFunc(tables, func(a, b string) int { return order[a] - order[b] })
	for _, name := range tables {
		s.addTable(name, filepath.Join(s.Path, name), name)
	}
}
