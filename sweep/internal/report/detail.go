package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/units"
)

// A Detail is what a sheet tells the builder, in words.
type Detail struct {
	Views      []calc.Figure
	Bars       [][]string // the bar list, from its heads to its total; nil if the model designs no bars
	Quantities []Result
	Notes      []string
}

func (o Origin) detail(d *calc.Detail, c *engine.Case, r *engine.Result) *Detail {
	if d == nil {
		return nil
	}
	worded := &Detail{Views: d.Views, Bars: o.barList(d.Bars)}
	for _, name := range d.Quantities {
		if i := slices.Index(c.Outputs.Names(), name); i >= 0 {
			worded.Quantities = append(worded.Quantities, Result{Label: c.Outputs[i].Label, Value: c.Outputs[i].Display(r.Values[i], o.Units)})
		}
	}
	for _, note := range d.Notes {
		worded.Notes = append(worded.Notes, o.Measured(note))
	}
	if d.ByOthers != nil {
		worded.Notes = append(worded.Notes, ByOthers(d))
	}
	return worded
}

// ByOthers returns the sentence that says what a detail leaves out.
func ByOthers(d *calc.Detail) string {
	return "Not designed here, and left to the engineer of record: " + sentence(d.ByOthers)
}

// Takeoff returns the quantities as a sentence.
func (d *Detail) Takeoff() string {
	var parts []string
	for _, q := range d.Quantities {
		parts = append(parts, strings.ToLower(q.Label)+" "+q.Value)
	}
	return "Quantities: " + sentence(parts)
}

// barList words a bar list. In SI it gives the mass, by which steel is bought, beside the weight.
func (o Origin) barList(list []calc.Bars) [][]string {
	const kilogramsInPound = 0.45359237
	if list == nil {
		return nil
	}
	weight := func(pounds float64) string {
		if o.Units == units.SI {
			return fmt.Sprintf("%.1f kg", pounds*kilogramsInPound)
		}
		return units.Grouped(fmt.Sprintf("%.1f", pounds)) + " lb"
	}
	rows := [][]string{{"Mark", "Use", "Number", "Size", "Cut length", "Shape", "Weight"}}
	total := 0.0
	for _, b := range list {
		rows = append(rows, []string{b.Mark, b.Use, strconv.Itoa(len(b.Paths)), fmt.Sprint("#", b.Size), o.Measure(units.In.Of(b.Length)), b.Shape, weight(b.Weight)})
		total += b.Weight
	}
	return append(rows, []string{"Total", "", "", "", "", "", weight(total)})
}

// Measure writes a length as closely as it can be built: in feet and inches, to a hundredth of an inch, or to a millimeter.
func (o Origin) Measure(q units.Quantity) string {
	if q.Unit != units.In {
		o.FeetInches = o.Units == units.US
		return o.Length(q)
	}
	q = q.In(o.Units)
	parts := map[units.System]float64{units.US: 100, units.SI: 1}[o.Units]
	if eighths := 8 * q.Value; o.Units == units.SI || math.Abs(eighths-math.Round(eighths)) > 1e-9 {
		q.Value = math.Round(q.Value*parts) / parts
	}
	return q.String()
}

// Measured words a note on a detail, with its lengths as Measure writes them.
func (o Origin) Measured(note calc.Line) string {
	for _, q := range note.Quantities {
		note.Text = strings.Replace(note.Text, "{}", o.Measure(q), 1)
	}
	return note.Text
}
