package masonry

import (
	"github.com/designtab/designtab/engine"
	"github.com/designtab/designtab/engine/calc"
	"github.com/designtab/designtab/engine/concrete"
	"github.com/designtab/designtab/engine/units"
)

// Blocks are the units of a fence, and the bars in its posts.
type Blocks struct {
	Course, Cap float64 // heights
	BlockLength float64 // of a panel block
	PostLength  float64 // along the fence, over the wings
	Post        PostBlock
	Bars        int
	Bar         concrete.Bar

	topCourse, endGap float64
	depth, notch      engine.Value
	shell, cover      float64
}

// A PostBlock is one of the maker's two sizes.
type PostBlock struct {
	Fill         float64 // pounds of concrete in its core
	depth, notch float64
}

const postTable = "Test report, Table 1"

// Inputs declares the blocks, with a source's gap at each end of a panel as the default.
func (b *Blocks) Inputs(endGap string) []engine.Input {
	posts := []engine.Choice[PostBlock]{
		{Name: "small", Label: "Small", Value: PostBlock{Fill: 48, depth: 11.625, notch: 1.5}},
		{Name: "large", Label: "Large", Value: PostBlock{Fill: 98, depth: 20, notch: 2}},
	}
	return []engine.Input{
		{Name: "post", Label: "Post block", Var: engine.OneOf(&b.Post, posts),
			Default: "small", Headline: true, Source: postTable,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} post blocks",
			Meaning: "The small block is 11.625 in. deep with a 1.5 in. notch, the large one 20 in. with a 2 in. notch"},
		{Name: "post_bars", Label: "Bars in a post", Symbol: "Nb", Var: engine.Count(&b.Bars),
			Min: 2, Max: 8, Default: "4", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} bars in a post",
			Meaning: "Vertical bars, half at each face", Source: Geometry},
		{Name: "post_bar", Label: "Post bar size", Var: engine.OneOf(&b.Bar, concrete.Bars()),
			Default: "5", Headline: true,
			Role: engine.Built, Safe: engine.Higher, Phrase: "{} post bars",
			Scheduled: true,
			Meaning:   "Size of the post's bars and of their dowels", Source: Geometry},
		{Name: "post_length", Label: "Post block length", Symbol: "Pl", Var: engine.Number(&b.PostLength),
			Unit: units.In, Min: 6, Max: 48, Default: "17.625",
			Meaning: "Along the fence, over the wings", Source: Geometry},
		{Name: "post_depth", Label: "Post block depth", Var: engine.Maybe(&b.depth), Unit: units.In, Min: 6, Max: 48,
			Role: engine.Built, Safe: engine.Higher,
			Implied: func() engine.Value { return engine.Some(b.Post.depth) },
			Meaning: "Across the fence; left out, it is that of the chosen post", Source: postTable},
		{Name: "notch_depth", Label: "Notch depth", Var: engine.Maybe(&b.notch), Unit: units.In, Min: 0.5, Max: 6,
			Implied: func() engine.Value { return engine.Some(b.Post.notch) },
			Meaning: "Of the notch that takes the panel; left out, it is that of the chosen post", Source: postTable},
		{Name: "post_shell", Label: "Post face shell", Symbol: "ts", Var: engine.Number(&b.shell),
			Unit: units.In, Min: 0.5, Max: 6, Default: "2.25",
			Meaning: "From the post block's face to its core", Source: Compression},
		{Name: "bar_clearance", Label: "Bar clearance", Symbol: "cb", Var: engine.Number(&b.cover),
			Unit: units.In, Min: 0.25, Max: 4, Default: "1",
			Meaning: "Between the face shell and the post's bars", Source: Compression},
		{Name: "block_length", Label: "Panel block length", Symbol: "w", Var: engine.Number(&b.BlockLength),
			Unit: units.In, Min: 6, Max: 48, Default: "17.625",
			Meaning: "Of one whole panel block", Source: Geometry},
		{Name: "course_height", Label: "Course height", Symbol: "hc", Var: engine.Number(&b.Course),
			Unit: units.In, Min: 3, Max: 16, Default: "7.625",
			Meaning: "Of panel and post blocks, as stacked", Source: Geometry},
		{Name: "top_course_height", Label: "Top course height", Symbol: "ht", Var: engine.Number(&b.topCourse),
			Unit: units.In, Min: 3, Max: 16, Default: "7.16",
			Meaning: "What the last course of a panel adds to its height", Source: Geometry},
		{Name: "cap_height", Label: "Cap height", Symbol: "hcap", Var: engine.Number(&b.Cap),
			Unit: units.In, Max: 12, Default: "4.75",
			Meaning: "Of the cap on panels and posts", Source: Geometry},
		{Name: "end_gap", Label: "Gap at a panel's end", Symbol: "ge", Var: engine.Number(&b.endGap),
			Unit: units.In, Max: 2, Default: endGap, Source: Geometry,
			Meaning: "From the end block to the bottom of the notch: the block's nub and the clearance beyond it"},
	}
}

// PostDepth returns the post block's size across the fence.
func (b *Blocks) PostDepth() float64 { return b.depth.Or(b.Post.depth) }

func (b *Blocks) notchDepth() float64 { return b.notch.Or(b.Post.notch) }

// PostSection returns the rectangle between the post's notches, with the bars of one
// face in tension. If no such post can be built, it says why and returns false.
func (b *Blocks) PostSection(s *calc.Sheet, v *engine.Verdict) (Section, bool) {
	pd := s.Given("Pd", b.PostDepth(), units.In, "Post block depth", "")
	pnd := s.Given("Pnd", b.notchDepth(), units.In, "Notch depth", "")
	db := s.Given("db", b.Bar.Diameter, units.In, "Bar diameter", "")
	ab := s.Let("Ab", BarArea(b.Bar), units.In2, "Area of one bar", "π * db^2 / 4", Compression)
	c := Section{
		Bs: s.Let("bs", b.PostLength-2*pnd, units.In, "Width, without the wings", "Pl - 2 * Pnd", Compression),
		Ds: s.Let("ds", pd-b.shell-b.cover-db/2, units.In,
			"Depth to the tension bars", "Pd - ts - cb - db / 2", Compression),
		At: s.Let("At", float64(b.Bars)*ab/2, units.In2, "Tension steel", "Nb * Ab / 2", Compression),
	}
	switch {
	case b.Bars%2 != 0:
		v.OutOfRange("wind blows both ways, so post_bars must be even, half at each face")
	case c.Ds < (pd+db)/2 || c.Bs < float64(b.Bars)*db:
		v.OutOfRange("the post block is too small to hold its bars")
	case b.endGap >= pnd:
		v.OutOfRange("the panel does not reach into the notch, so end_gap must be less than notch_depth")
	default:
		s.Assume("ds >= (Pd + db) / 2", "The bars of the two faces clear each other")
		s.Assume("bs >= Nb * db", "The bars fit across the post")
		s.Assume("ge < Pnd", "The panel reaches into the notch")
		return c, true
	}
	return c, false
}

// Height returns the height of a panel of so many courses, Z on the sheet, from the footing to the top of its cap.
func (b *Blocks) Height(s *calc.Sheet, courses float64) float64 {
	return s.Let("H", ((courses-1)*b.Course+b.topCourse+b.Cap)/12, units.Ft,
		"Panel height", "((Z - 1) * hc + ht + hcap) / 12", Geometry)
}

// Courses is the inverse of Height. A fraction of a course is one that is cut.
func (b *Blocks) Courses(s *calc.Sheet, height float64) float64 {
	return s.Let("Z", (12*height-b.topCourse-b.Cap)/b.Course+1, units.None,
		"Courses in a panel", "(12 * H - ht - hcap) / hc + 1", Geometry)
}

// Spacing returns the distance between the centers of the posts of a panel so many blocks long, s on the sheet.
func (b *Blocks) Spacing(s *calc.Sheet, blocks float64) float64 {
	return s.Let("Ps", (blocks*b.BlockLength+b.joint())/12, units.Ft,
		"Post spacing", "(s * w + Pl - 2 * Pnd + 2 * ge) / 12", Geometry)
}

// Length is the inverse of Spacing: it returns a panel's length in blocks.
func (b *Blocks) Length(s *calc.Sheet, spacing float64) float64 {
	return s.Let("s", (12*spacing-b.joint())/b.BlockLength, units.None,
		"Panel length, in blocks", "(12 * Ps - Pl + 2 * Pnd - 2 * ge) / w", Geometry)
}

// BearingSpan returns the span of a panel between the middles of its bearings in the notches, in feet.
// The sheet must know the post spacing as Ps.
func (b *Blocks) BearingSpan(s *calc.Sheet, spacing float64) float64 {
	return s.Let("Lbr", spacing-(b.PostLength-b.notchDepth()+b.endGap)/12, units.Ft,
		"Span between the middles of the panel's bearings", "Ps - (Pl - Pnd + ge) / 12", "")
}

// joint returns what a post adds to the length of a panel.
func (b *Blocks) joint() float64 { return b.PostLength - 2*b.notchDepth() + 2*b.endGap }

// PostHeight returns the height of a post of so many courses, Zp on the sheet, with its cap.
func (b *Blocks) PostHeight(s *calc.Sheet, courses float64) float64 {
	return s.Let("PH", (courses*b.Course+b.Cap)/12, units.Ft, "Post height", "(Zp * hc + hcap) / 12", Geometry)
}
