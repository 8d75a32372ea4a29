package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/spec"
	"github.com/designtab/designtab/sweep/starter"
)

func (p Program) initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "init NAME|MODEL [FILE]",
		Short: "Copy a bundled spec to edit, or start a schedule with a blank workbook",
		Long: `Copy the bundled spec NAME to FILE, or to NAME.yaml, and its list of cases beside it if it has one.
For a MODEL, write a spec and a blank workbook of sites, with drop-downs.
A file that is already there is never replaced.`,
		Example:   "  designtab init hdpe-extended\n  designtab init block-fence-spans my-fence.yaml\n  designtab init anchor-block",
		Args:      needs(1, 2),
		ValidArgs: append(specs.Names(), p.Models.Names()...),
	}
	system := choice(cmd, "units", "us", "for a MODEL, the units of the workbook and the results", "us", "si")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		path := ""
		if len(args) == 2 {
			path = args[1]
		}
		src, err := p.startingPoint(args[0], path, units.System(slices.Index(system.names, system.value)))
		if err != nil {
			return err
		}
		return writeNew(cmd.OutOrStdout(), cmp.Or(path, src.Path), src)
	}
	return cmd
}

// startingPoint returns the bundled spec of a name, or else a new spec for the model of that name, to be saved at a path.
func (p Program) startingPoint(name, path string, system units.System) (spec.Source, error) {
	if src, err := specs.Source(name); err == nil {
		return src, nil
	}
	m, err := p.Models.Find(name)
	if err != nil {
		return spec.Source{}, spell.NotOneOf(name, append(p.Models.Names(), specs.Names()...))
	}
	path = cmp.Or(path, m.Name+".yaml")
	list := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) + "-sites.xlsx"
	var workbook bytes.Buffer
	err = starter.Workbook(&workbook, m, system)
	return spec.Source{Path: path, Text: starter.Spec(m, list, system), Lists: map[string][]byte{list: workbook.Bytes()}}, err
}

// writeNew writes a spec and its lists, and says so. It keeps a list that is there already.
func writeNew(w io.Writer, path string, src spec.Source) error {
	if err := createNew(path, src.Text); errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already exists; give another file name after the spec's", path)
	} else if err != nil {
		return err
	}
	for name, list := range src.Lists {
		listPath := filepath.Join(filepath.Dir(path), name)
		switch err := createNew(listPath, list); {
		case errors.Is(err, fs.ErrExist):
			fmt.Fprintf(w, "Kept %s, which the spec reads its cases from.\n", listPath)
		case err != nil:
			return errors.Join(err, os.Remove(path))
		default:
			fmt.Fprintf(w, "Wrote %s, which the spec reads its cases from.\n", listPath)
		}
	}
	fmt.Fprintf(w, "Wrote %s. Edit it, then: %s\n", path, spell.Command("run", path))
	return nil
}

func createNew(path string, content []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	if err := errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
