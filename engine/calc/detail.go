package calc

import (
	"slices"

	"github.com/designtab/designtab/engine/units"
)

// A Detail is a design as it is to be built. It shows nothing that differs between sites which share the design.
type Detail struct {
	Views      []Figure
	Bars       []Bars
	Quantities []string // the outputs that count its materials
	Notes      []Line
	ByOthers   []string // what the model does not design, and leaves to the engineer of record
}

// Bars are a line of a bar list, with the place of each bar. Lengths are in inches.
type Bars struct {
	Mark, Use, Shape string
	Size             int // in eighths of an inch
	Diameter         float64
	Length           float64   // of one bar as it is cut
	Weight           float64   // of them all, in pounds
	Paths            [][]Place // their centerlines
}

// A Place is a point in space, in inches, with Y upward.
type Place struct{ X, Y, Z float64 }

// Plus returns the place so many inches on in a direction.
func (p Place) Plus(inches float64, direction Place) Place {
	return Place{p.X + inches*direction.X, p.Y + inches*direction.Y, p.Z + inches*direction.Z}
}

// A View says where a place lies in a figure.
type View func(Place) Point

// Front is the view along Z.
func Front(p Place) Point { return Point{p.X / 12, p.Y / 12} }

// Beside is the view along X.
func Beside(p Place) Point { return Point{p.Z / 12, p.Y / 12} }

// Plan is the view from above.
func Plan(p Place) Point { return Point{p.X / 12, p.Z / 12} }

// Show draws some bars in a figure. Of those that hide each other it draws one.
func (f *Figure) Show(b Bars, view View) {
	for _, path := range b.Paths {
		rod := Rod{Material: Steel, Mark: b.Mark, Thickness: b.Diameter / 12}
		for _, p := range path {
			rod.Path = append(rod.Path, view(p))
		}
		rod.Path = slices.Compact(rod.Path)
		if !slices.ContainsFunc(f.Rods, func(r Rod) bool { return slices.Equal(r.Path, rod.Path) }) {
			f.Rods = append(f.Rods, rod)
		}
	}
}

// Cut draws some bars as a section cuts them, at the middle of their paths.
func (f *Figure) Cut(b Bars, view View) {
	paths := b.Paths
	b.Paths = nil
	for _, path := range paths {
		b.Paths = append(b.Paths, path[len(path)/2:][:1])
	}
	f.Show(b, view)
}

// Call labels a point of a figure with a name, and with a text that is filled as in [Sheet.Say].
func (f *Figure) Call(at Point, name, text string, quantities ...units.Quantity) {
	f.Callouts = append(f.Callouts, Callout{At: at, Name: name, Text: remark(text, quantities)})
}

// Say adds a note. It fills {} as [Sheet.Say] does.
func (d *Detail) Say(text string, quantities ...units.Quantity) {
	d.Notes = append(d.Notes, remark(text, quantities))
}
