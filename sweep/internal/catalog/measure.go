package catalog

import (
	"math"
	"slices"
	"strings"
)

// These are the printed sizes of catalog.css, in pixels.
const (
	proseSize, proseLine = 11, 14
	smallSize, smallLine = 10, 12.5
	headingHeight        = 34 // of an h2, with its margins
)

// ems returns about how wide a text is in Arial, in ems.
func ems(text string) (width float64) {
	for _, r := range text {
		switch {
		case strings.ContainsRune(`iljI'.,:;/ ft`, r):
			width += 0.26
		case strings.ContainsRune(`r-()"·`, r):
			width += 0.34
		case strings.ContainsRune("mwMW", r):
			width += 0.83
		case r >= 'A' && r <= 'Z':
			width += 0.69
		case r >= '⺀': // the wide scripts start here
			width++
		default:
			width += 0.55
		}
	}
	return width
}

// linesOf returns how many lines a text takes in a column so many ems wide.
func linesOf(text string, width float64) (lines float64) {
	used := math.Inf(1)
	for word := range strings.FieldsSeq(text) {
		if used += ems(" " + word); used > width {
			lines, used = lines+math.Ceil(ems(word)/width), ems(word)
		}
	}
	return lines
}

func proseHeight(text string, width float64) float64 {
	if text == "" {
		return 0
	}
	return linesOf(text, width/proseSize)*proseLine + 3
}

func smallHeight(text string, width float64) float64 {
	if text == "" {
		return 0
	}
	return linesOf(text, width/smallSize)*smallLine + 2
}

// inColumns returns the pieces of a list that is set in columns.
func inColumns(items []string, columns int, width float64) (pieces []piece) {
	const gap = 18
	each := (width - gap*float64(columns-1)) / float64(columns)
	for row := range slices.Chunk(items, columns) {
		lines := 0.0
		for _, item := range row {
			lines += linesOf(item, each/smallSize)
		}
		pieces = append(pieces, piece{lines/float64(len(row))*smallLine + 3, 1})
	}
	return pieces
}

// headed adds a heading to the first of some pieces.
func headed(pieces []piece) []piece {
	pieces[0] = piece{pieces[0].height + headingHeight + 4, pieces[0].rows + 1}
	return pieces
}

func (r *reference) measure() []piece {
	pieces := inColumns(r.Items, 3, portraitWidth)
	for _, text := range r.Paragraphs {
		pieces = append(pieces, piece{proseHeight(text, portraitWidth), 1})
	}
	return headed(pieces)
}

func (c *catalog) coverPieces() []piece {
	const boxHeight, framed = 34, 16
	title := 38 + 21*linesOf(c.Title, 26) + boxHeight*float64(len(c.TitleBlock().Rows()))
	if c.Logo != nil {
		title += 12
	}
	m := c.Grid.Model
	lead := proseHeight(m.Title+". "+c.Tally, portraitWidth) + proseHeight(m.Caution, portraitWidth)
	pieces := []piece{{height: title + lead + proseLine}, c.keyPiece(), {headingHeight, 1}}
	pieces = append(pieces, piece{height: proseHeight("Not checked: "+c.Unchecked(), portraitWidth-framed) + framed})
	for _, note := range c.Shared {
		pieces = append(pieces, piece{height: proseHeight(note.Scope+": "+note.Text, portraitWidth-framed)})
	}
	if items := c.DesignBasis(); items != nil {
		pieces = append(pieces, headed(inColumns(items, 3, portraitWidth))...)
	}
	return pieces
}

// keyPiece measures the drawing, and the key that stands beside it and runs on under it.
func (c *catalog) keyPiece() piece {
	const beside, gap = 0.44*portraitWidth - 16, 1
	drawing, key := 0.0, 0.0
	for _, v := range c.Drawing {
		drawing = max(drawing, v.height+smallHeight(v.Title, v.Width)+smallLine+6)
	}
	for _, t := range c.Terms.Key() {
		switch text := t.Label + "... " + t.Meaning; { // the dots allow for the bold type
		case c.Drawing == nil: // it is in two columns
			key += (smallHeight(text, portraitWidth/2) + gap) / 2
		case key < drawing:
			key += smallHeight(text, beside) + gap
		default:
			key += smallHeight(text, portraitWidth) + gap
		}
	}
	return piece{headingHeight + max(drawing, key) + 6, 3}
}

// contentsPieces measures the lists, and the finders, of which two stand side by side.
func contentsPieces(families []family) (pieces []piece) {
	const finderRow, finderHeads = 14.5, 60
	paired := false
	for _, f := range families {
		if f.Finder == nil {
			var headings []string
			for _, s := range f.List {
				headings = append(headings, s.Heading())
			}
			pieces, paired = append(pieces, inColumns(headings, 2, portraitWidth)...), false
			continue
		}
		height := finderHeads + finderRow*float64(len(f.Finder.Rows))
		if paired {
			pieces[len(pieces)-1].height = max(pieces[len(pieces)-1].height, height)
		} else {
			pieces = append(pieces, piece{height, float64(len(f.Finder.Rows)) / 2})
		}
		paired = !paired
	}
	return headed(pieces)
}
