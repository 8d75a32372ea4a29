package cli

import (
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/models"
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

func (p Program) schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "schema",
		Short:   "Print the JSON Schema of specs, for editors",
		Example: "  designtab schema > designtab.schema.json",
		Args:    needs(0, 0),
		RunE:    func(cmd *cobra.Command, _ []string) error { return spec.WriteSchema(cmd.OutOrStdout(), p.Models) },
	}
}
