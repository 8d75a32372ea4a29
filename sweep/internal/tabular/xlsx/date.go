package xlsx

import (
	"math"
	"strconv"
	"strings"
	"time"
)

// shownDate returns a date or a time as its format shows it, or as ISO does if that format cannot be applied.
func (b *Book) shownDate(text string, f *format) string {
	days, isDate := b.days(text)
	if !isDate || !f.date {
		return b.ISO(text)
	}
	shown := strings.TrimSpace(b.display.show(days, f, b.from1904))
	if f.code == "" && shown == strconv.FormatFloat(days, 'f', -1, 64) { // a built-in format of another region
		return b.ISO(text)
	}
	return shown
}

const secondsInDay = 24 * 60 * 60

// days returns a date as a count of days, whether it is stored as that or as a text such as 2025-03-14T08:30:00.
func (b *Book) days(text string) (days float64, ok bool) {
	if days, err := strconv.ParseFloat(text, 64); err == nil {
		return days, true
	}
	for _, layout := range []string{"2006-01-02T15:04:05", time.RFC3339, "2006-01-02T15:04", time.DateOnly, time.TimeOnly} {
		at, err := time.Parse(layout, strings.TrimSuffix(text, "Z"))
		if err != nil {
			continue
		}
		_, zone := at.Zone()
		start := b.dayZero()
		if layout == time.TimeOnly {
			start = at.Truncate(secondsInDay * time.Second)
		}
		return float64(at.Unix()+int64(zone)-start.Unix()) / secondsInDay, true
	}
	return 0, false
}

// dayZero returns the day from which the book counts.
func (b *Book) dayZero() time.Time {
	if b.from1904 {
		return time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
}

// ISO returns a cell of the kind Date as 2025-03-14, 2025-03-14 08:30:00 or 08:30:00.
func (b *Book) ISO(text string) string {
	const lastDay = 2958465 // of the year 9999
	days, err := strconv.ParseFloat(text, 64)
	if err != nil || days < 0 || days > lastDay {
		return strings.TrimSuffix(strings.Replace(strings.TrimSuffix(text, "Z"), "T", " ", 1), " 00:00:00")
	}
	start := b.dayZero()
	if !b.from1904 && days < 60 { // spreadsheets count a February 29 in 1900
		start = start.AddDate(0, 0, 1)
	}
	at := time.Unix(start.Unix()+int64(math.Round(days*secondsInDay)), 0).UTC()
	if days < 1 {
		return at.Format(time.TimeOnly)
	}
	return strings.TrimSuffix(at.Format(time.DateTime), " 00:00:00")
}
