package workbook

import (
	"math"
	"slices"
)

// The scales at which a table is printed.
const (
	minScale         = 0.6  // to which it shrinks to stay on one page
	minScheduleScale = 0.45 // to which a schedule shrinks to keep each site on one line
	splitScale       = 0.7  // of one that is cut across
	maxScale         = 0.85 // of one that takes several
	pageSlack        = 0.96 // programs differ by this much in what a page holds
)

// fitAcross cuts a table that is too wide for a page, and returns the columns for the paragraphs above and below it.
// Each page then repeats the labels of the rows, which are widened to hold the title.
func (s *tableSheet) fitAcross() (above, below columns) {
	const titleWidth = 40
	if room, _ := s.room(true); minScale*sum(s.widths) <= room || s.table.Layout == "" && minScheduleScale*sum(s.widths) <= room {
		return s.paragraphColumns, s.paragraphColumns
	}
	s.widths[s.left-1] += max(0, titleWidth-sum(s.widths[:s.left]))
	keys, ends := s.paginateColumns(s.widths, s.left, splitScale/pageSlack)
	s.pageSetup = pageSetup{landscape: true, scale: splitScale, keys: keys}
	for _, end := range ends[:len(ends)-1] {
		s.pageSetup.columnBreaks = append(s.pageSetup.columnBreaks, end+1)
	}
	if page := (columns{1, max(2, ends[0])}); keys == 0 || ends[0]-keys < 2 {
		return page, page
	}
	return columns{1, keys}, columns{keys + 1, ends[0] - keys}
}

// fitDown puts the sheet on one page, in the orientation that shrinks it less, unless that makes it too small to read.
func (s *tableSheet) fitDown() {
	scales := func(landscape bool) (wide, whole float64) {
		width, height := s.room(landscape)
		wide = min(1, width/sum(s.widths))
		return wide, min(wide, height/s.height(1, s.row()))
	}
	portraitWide, portraitWhole := scales(false)
	landscapeWide, landscapeWhole := scales(true)
	p := &s.pageSetup
	p.heads = [2]int{1, s.frozen}
	switch {
	case p.scale > 0: // it is cut already
	case max(portraitWhole, landscapeWhole) >= minScale:
		p.landscape, p.onePage = landscapeWhole > portraitWhole, true
		return
	case pageSlack*portraitWide >= minScale:
		p.scale = min(maxScale, pageSlack*portraitWide)
	default:
		p.landscape, p.scale = true, min(maxScale, pageSlack*landscapeWide)
	}
	s.breakPages()
}

// breakPages starts a new page for a panel, or the foot, that would be cut. A panel that is longer than a page
// starts one only if little of the last is left.
func (s *tableSheet) breakPages() {
	const mostBreaks = 1000 // Excel's limit is just above
	p := &s.pageSetup
	_, room := s.room(p.landscape)
	room = max(lineHeight, pageSlack*room/p.scale-s.height(1, s.frozen+1))
	ends, used := append(slices.Clone(s.blocks[1:]), s.row()), 0.0
	for i, first := range s.blocks {
		need := s.height(first, ends[i])
		if used > 0 && used+need > room && (need <= room || used > 0.75*room) && len(p.rowBreaks) < mostBreaks {
			p.rowBreaks, used = append(p.rowBreaks, first), 0
		}
		used += need
		if used > room {
			used = math.Mod(used, room/pageSlack)
		}
	}
}
