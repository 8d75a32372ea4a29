package cli

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

// A choiceFlag is a flag that takes one of some names.
type choiceFlag struct {
	value string
	names []string
}

// choice adds a flag whose value is one of the names, with completion.
func choice(cmd *cobra.Command, name, value, usage string, names ...string) *choiceFlag {
	f := &choiceFlag{value, names}
	cmd.Flags().Var(f, name, usage)
	completeFlag(cmd, name, cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp))
	return f
}

func (f *choiceFlag) String() string { return f.value }
func (f *choiceFlag) Type() string   { return strings.Join(f.names, "|") }

func (f *choiceFlag) Set(text string) error {
	i := spell.Index(text, f.names)
	if i < 0 {
		return spell.NotOneOf(text, f.names)
	}
	f.value = f.names[i]
	return nil
}

// unitsFlag adds --units, and returns a function that applies it to what a spec says.
func unitsFlag(cmd *cobra.Command) func(units.System) units.System {
	f := choice(cmd, "units", "", "units of the results (default: as the spec says, else us)", units.US.String(), units.SI.String())
	return func(ofSpec units.System) units.System {
		if f.value == "" {
			return ofSpec
		}
		return units.System(slices.Index(f.names, f.value))
	}
}

// styleFlag adds --csv-style.
func styleFlag(cmd *cobra.Command, value string) *choiceFlag {
	return choice(cmd, "csv-style", value, "excel adds a byte-order mark, and excel-semicolon decimal commas too",
		export.CSVStyles()...)
}

// paperFlag adds --paper.
func paperFlag(cmd *cobra.Command, usual string) *choiceFlag {
	return choice(cmd, "paper", "", "size of a PDF's pages (default: "+usual+")", spec.Papers()...)
}

// A shardFlag is --shard I/N.
type shardFlag sweep.Shard

func (f *shardFlag) Type() string { return "I/N" }

func (f *shardFlag) String() string {
	if f.Count == 0 {
		return ""
	}
	return sweep.Shard(*f).String()
}

func (f *shardFlag) Set(text string) error {
	index, count, _ := strings.Cut(text, "/")
	f.Index, _ = strconv.Atoi(index) // zero, and so refused, if it is no number
	f.Count, _ = strconv.Atoi(count)
	if f.Index < 1 || f.Index > f.Count || f.Count > export.MaxShards {
		return fmt.Errorf("write I/N, such as 3/8, with I from 1 to N and N up to %d", export.MaxShards)
	}
	return nil
}
