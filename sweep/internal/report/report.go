// Package report holds what a workbook, a catalog and a calculation sheet all say besides their numbers.
package report

import (
	"slices"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/grid"
	"github.com/designtab/designtab/sweep/table"
)

// Review is printed on everything that the program writes for people.
const Review = "Any use of these results needs a licensed engineer's review."

// A Report is a finished run, ready to be rendered.
type Report struct {
	Letterhead
	Title       string
	Notes       []string
	Assumptions []string // the model's, as the spec words them
	Program     string   // its version
	Grid        *grid.Grid
	Units       units.System
	Notation    table.Notation
	Tables      []*table.Table
	Cases       int
	Tally       string // the cases by status, in words
}

// A Setting is an input with its value, in words.
type Setting struct {
	engine.Input
	Value string
	Given bool
}

// Origin says where the value comes from.
func (s Setting) Origin() string {
	if s.Given {
		return "given"
	}
	return "default"
}

// Settings returns the inputs that a case uses and that have a value, or that say what their absence means.
func Settings(c *engine.Case, system units.System) []Setting {
	var settings []Setting
	for i, in := range c.Inputs {
		if !c.Inputs.Uses(i, c.Values) {
			continue
		}
		if v, given := c.Value(i); v.Known {
			settings = append(settings, Setting{in, in.Display(v, system), given})
		} else if in.Absent != "" {
			settings = append(settings, Setting{Input: in, Value: in.Absent})
		}
	}
	return settings
}

// Fixed returns the inputs that are used and have one value in every case, defaults included.
func (r *Report) Fixed() []Setting {
	var settings []Setting
	values := inputValues(r.Grid, nil)
	for i, in := range r.Grid.Inputs {
		if !r.Grid.Inputs.Uses(i, values) {
			continue
		}
		if v := r.Grid.Constant(i); v.Known {
			settings = append(settings, Setting{in, r.Notation.Input(i, v), r.Grid.Fixed[i].Known})
		} else if in.Absent != "" && !r.Grid.Varies(i) {
			settings = append(settings, Setting{Input: in, Value: in.Absent})
		}
	}
	return settings
}

// Basis returns, in one line, the fixed inputs that every table must show: those that the model marks, and then those that the spec gives.
func (r *Report) Basis() string {
	var marked, given []string
	for _, s := range r.Fixed() {
		if s.Headline {
			marked = append(marked, s.Label+": "+s.Value)
		} else if s.Given {
			given = append(given, s.Label+": "+s.Value)
		}
	}
	return strings.Join(append(marked, given...), " · ")
}

// BasisNote returns what the reader of results on the published basis must know, and "" for any others.
func (r *Report) BasisNote() string {
	i := slices.Index(r.Grid.Inputs.Names(), engine.BasisName)
	if i < 0 || !slices.Contains(inputValues(r.Grid, nil)(i), engine.Some(float64(engine.Published))) {
		return ""
	}
	return "Results on the published basis follow their source as it is printed. " +
		"The corrected basis, which is the one for new designs, differs from them."
}

// Linked returns a sentence for each point of an axis of linked inputs, which says what its name stands for.
func (r *Report) Linked() (sentences []string) {
	for _, axis := range r.Grid.Axes {
		if name := axis.Fields[0]; axis.Len() > maxNames || name.Name != axis.Name || name.Input != grid.NoInput {
			continue
		}
		for point := range axis.Len() {
			sentences = append(sentences, r.define(axis, axis.Fields, []int{point})...)
		}
	}
	return sentences
}

// Command returns the command that explains the case with these arguments.
func Command(model string, arguments []string) string {
	return spell.Command(append([]string{"explain", model}, arguments...)...)
}

// A Look is how a shade is drawn. Tint and type style both vary, so that shades stay apart in a black-and-white print.
type Look struct {
	Fill                    string // as RRGGBB
	Bold, Italic, Underline bool
}

// Looks are the looks of the shades from 1 on. They repeat after the last.
var Looks = [...]Look{
	{Fill: "FFFFFF"},
	{Fill: "DCE9F7", Bold: true},
	{Fill: "FBDDB5", Italic: true},
	{Fill: "E4F2DA", Underline: true},
	{Fill: "DDCDEB", Bold: true, Italic: true},
	{Fill: "FFF6C2", Bold: true, Underline: true},
	{Fill: "F5C9C9", Italic: true, Underline: true},
	{Fill: "C4E3E0", Bold: true, Italic: true, Underline: true},
	{Fill: "CFCFCF"},
	{Fill: "B5D3F2", Italic: true},
	{Fill: "F2BE7E", Bold: true},
	{Fill: "BFE0A8", Bold: true, Italic: true},
	{Fill: "C6A9DE", Underline: true},
	{Fill: "F2E285", Italic: true, Underline: true},
	{Fill: "EBA3A3", Bold: true, Underline: true},
	{Fill: "94CEC8"},
}

// LookOf returns the position in Looks of a shade, where 0 is none.
func LookOf(shade int) int { return max(0, shade-1) % len(Looks) }

// A Pen is how one line of a chart is drawn.
type Pen struct {
	Color  string // as RRGGBB
	Marker int    // a circle, square, triangle or diamond
}

// PenOf returns the pen of line i. The colours are Okabe and Ito's, which colour-blind readers can tell apart.
func PenOf(i int) Pen {
	colors := [...]string{"0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000"}
	return Pen{colors[i%len(colors)], i % 4}
}
