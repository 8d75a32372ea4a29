package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/spec"
)

func (p Program) listCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list",
		Short: "List the bundled specs and the models",
		Args:  needs(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			w := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			bundled, err := p.bundled()
			if err != nil {
				return err
			}
			if bundled != nil {
				fmt.Fprintln(w, "Bundled spec\tModel\tCases\tTitle")
				for _, s := range bundled {
					fmt.Fprintf(w, "%s\t%s\t%s\t%s\n", s.Name, s.Grid.Model.Name, units.Readable(float64(s.Grid.Count())), s.Title)
				}
				fmt.Fprintln(w)
			}
			fmt.Fprintln(w, "Model\tDesigns")
			for _, m := range p.Models {
				fmt.Fprintf(w, "%s\t%s\n", m.Name, m.Title)
			}
			return w.Flush()
		},
	}
}

// bundled returns the bundled specs whose models the program has.
func (p Program) bundled() (all []*spec.Spec, err error) {
	for _, name := range specs.Names() {
		src, err := specs.Source(name)
		if err != nil {
			return nil, err
		}
		s, err := spec.Parse(src, models.All())
		if err != nil {
			return nil, err
		}
		if _, absent := p.Models.Find(s.Grid.Model.Name); absent == nil {
			all = append(all, s)
		}
	}
	return all, nil
}

func (p Program) initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init NAME [FILE]",
		Short: "Copy a bundled spec to edit",
		Long: "Copy the bundled spec NAME to FILE, or to NAME.yaml, and its list of cases beside it if it has one.\n" +
			"A file that is already there is never replaced.",
		Example:   "  designtab init hdpe-extended\n  designtab init block-fence-spans my-fence.yaml",
		Args:      needs(1, 2),
		ValidArgs: specs.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			src, err := specs.Source(args[0])
			if err != nil {
				return err
			}
			path := src.Path
			if len(args) == 2 {
				path = args[1]
			}
			if err := createNew(path, src.Text); errors.Is(err, fs.ErrExist) {
				return fmt.Errorf("%s already exists; give another file name after the spec's", path)
			} else if err != nil {
				return err
			}
			for name, list := range src.Lists {
				listPath := filepath.Join(filepath.Dir(path), name)
				if err := createNew(listPath, list); errors.Is(err, fs.ErrExist) {
					fmt.Fprintf(cmd.OutOrStdout(), "Kept %s, which the spec reads its cases from.\n", listPath)
				} else if err != nil {
					return errors.Join(err, os.Remove(path))
				} else {
					fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s, which the spec reads its cases from.\n", listPath)
				}
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s. Edit it, then: %s\n", path, spell.Command("run", path))
			return nil
		},
	}
}

func createNew(path string, content []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

func (p Program) schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of specs, for editors",
		Example: "  designtab schema > designtab.schema.json",
		Args:    needs(0, 0),
		RunE:    func(cmd *cobra.Command, _ []string) error { return spec.WriteSchema(cmd.OutOrStdout(), p.Models) },
	}
}
