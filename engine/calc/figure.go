package calc

import "github.com/designtab/designtab/engine/units"

// A Figure is one dimensioned view of a design. Coordinates are in feet, with y upward.
type Figure struct {
	Title      string
	Shapes     []Shape // drawn in order, later ones on top
	Rods       []Rod   // drawn over the shapes
	Dimensions []Dimension
	Callouts   []Callout
}

// A Point is a place in a figure.
type Point struct{ X, Y float64 }

// A Rod is something slender, such as a bar, by its centerline. One that is seen from its end has a single point.
type Rod struct {
	Material  Material
	Mark      string // in the bar list
	Thickness float64
	Path      []Point
}

// A Callout is a label with a line to what it describes.
type Callout struct {
	At   Point
	Name string // what it says in a typical detail, which stands for many designs
	Text Line
}

// A Material decides how a shape is filled.
type Material uint8

// The materials of a figure.
const (
	Soil Material = iota
	Concrete
	Masonry
	Steel
	Plastic
	Backfill // soil that the design counts on
	Water    // ground water, which the shapes under it show through; its top is the water table
	Fitting  // a part that is fixed to a pipe
	Geogrid
	ByOthers // something that the model does not design, in outline
)

// A Shape is a rectangle with its lower left corner at X, Y, or the ellipse inside it.
type Shape struct {
	Material      Material
	X, Y          float64
	Width, Height float64
	Round         bool
	Label         string // written inside it: along the top of water, and along the bottom of anything else
}

// A Side is the edge of a figure along which a dimension is drawn.
type Side uint8

// The sides of a figure.
const (
	Left Side = iota
	Right
	Below
	Above
)

// A Dimension measures from one coordinate to another: y at the left and right, x below and above.
type Dimension struct {
	Side     Side
	From, To float64
	Symbol   string
	Unit     units.Unit // in which the length is written
	Spaces   int        // if over 1, it is divided into so many, and the length of one is written
}

// Draw adds a figure to the sheet. Build the figure only when the sheet is not nil.
func (s *Sheet) Draw(f Figure) {
	if s != nil {
		s.Figures = append(s.Figures, f)
	}
}
