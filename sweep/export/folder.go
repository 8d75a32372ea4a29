package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/designtab/designtab/sweep/internal/folder"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/tabular"
	"github.com/designtab/designtab/sweep/spec"
)

// publish writes the folder Out/dir around the rows of cases.csv, wherever those come from.
func publish(ctx context.Context, s *spec.Spec, dir string, opt Options, rows rowSource) (_ Summary, err error) {
	w, err := newWriter(s, opt)
	if err != nil {
		return Summary{}, err
	}
	stage, err := folder.Begin(opt.Out, dir)
	if err != nil {
		return Summary{}, err
	}
	defer func() { err = errors.Join(err, stage.Close()) }()
	owned, err := ownedFiles(stage.Dir())
	if err != nil {
		return Summary{}, err
	}
	if err := stage.Free(mainFiles(s.Name, opt.Formats), owned); err != nil {
		return Summary{}, err
	}
	if err := w.stageCases(stage, rows); err != nil {
		return Summary{}, err
	}
	if err := w.writeFiles(ctx); err != nil {
		return Summary{}, err
	}
	return Summary{Dir: stage.Dir(), Files: w.files, Tally: w.tally, Remarks: w.remarks, Warnings: w.warnings}, stage.Commit(owned)
}

// stageCases makes a stage the place of the run's files, and puts the cases there. In the plain style they are the
// run's own cases.csv, which saves a copy.
func (w *writer) stageCases(stage *folder.Stage, rows rowSource) error {
	file := manifest.CasesFile
	if w.opt.Formats.CSV && w.style == tabular.Plain {
		w.files = append(w.files, file)
	} else {
		file = "." + file
		defer stage.Drop(file)
	}
	w.create = stage.Write
	w.openCases = func() (io.ReadCloser, error) { return stage.Open(file) }
	return stage.Write(file, func(to io.Writer) error { return w.writeCases(to, rows) })
}

func ownedFiles(dir string) ([]string, error) {
	earlier, err := manifest.Read(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, fmt.Errorf("%w; it lists the files to replace, so move the folder away or choose another --out", err)
	}
	return earlier.Files, nil
}

func mainFiles(name string, formats Formats) []string {
	files := []string{manifest.File}
	for _, format := range formats.selected() {
		files = append(files, format.mainFile(name))
	}
	slices.Sort(files)
	return files
}

// checkInputs refuses a run that would replace or remove the spec, one of its lists or its logo, by whatever path or link.
func checkInputs(s *spec.Spec, opt Options) error {
	stats := []func(string) (fs.FileInfo, error){os.Stat, os.Lstat}
	if fsys := s.Source.FS; fsys != nil {
		stats = []func(string) (fs.FileInfo, error){func(path string) (fs.FileInfo, error) {
			return fs.Stat(fsys, filepath.ToSlash(path))
		}}
	}
	inputs := map[string][]fs.FileInfo{}
	for _, path := range s.Source.Files() {
		for _, stat := range stats {
			if info, err := stat(path); err == nil {
				inputs[path] = append(inputs[path], info)
			}
		}
	}
	dir := filepath.Join(opt.Out, s.Name)
	owned, _ := ownedFiles(dir) // a damaged run.json is reported when the run starts
	for _, file := range append(owned, mainFiles(s.Name, opt.Formats)...) {
		output, err := os.Lstat(filepath.Join(dir, file))
		for path, infos := range inputs {
			for _, input := range infos {
				if err == nil && os.SameFile(input, output) {
					return fmt.Errorf("%s: the spec reads %s, which this run would replace or remove as its own output; "+
						"move that file out of %s, or choose another --out", s.Source.Path, path, dir)
				}
			}
		}
	}
	return nil
}
