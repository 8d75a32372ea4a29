package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/designtab/designtab/engine/units"
)

var (
	notASCIIName = regexp.MustCompile(`(?:[^a-z0-9.]|\.\.+)+`)
	notName      = regexp.MustCompile(`(?:[^\pL\pM\p{Nd}.]|\.\.+)+`)
	device       = regexp.MustCompile(`^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`) // which Windows reserves, with any ending
)

// slug returns some words in lower case, with a hyphen for whatever matches unwanted.
func slug(words []string, unwanted *regexp.Regexp) string {
	const mostLetters, mostBytes = 80, 240 // a file's name has at most 255 bytes
	letters := []rune(unwanted.ReplaceAllString(strings.ToLower(strings.Join(words, "-")), "-"))
	letters = letters[:min(len(letters), mostLetters)]
	for len(string(letters)) > mostBytes {
		letters = letters[:len(letters)-1]
	}
	return strings.Trim(string(letters), "-.")
}

// fileName returns a name that every system accepts. It is in ASCII if the layout's name, the first part, has any.
func fileName(parts []string) string {
	name := slug(parts, notASCIIName)
	if slug(parts[:1], notASCIIName) == "" {
		name = slug(parts, notName)
	}
	if name == "" || device.MatchString(name) {
		return strings.TrimSuffix("table-"+name, "-")
	}
	return name
}

// name gives the table at these slots of the sheet axes its name, number and title.
func (d *layoutBuilder) name(t *Table, slots []int) {
	parts := []string{d.Name}
	var fill []string
	for i, label := range d.labels(d.Sheets, slots) {
		parts = append(parts, label.Text)
		fill = append(fill, "{"+d.grid.Axes[d.Sheets[i]].Name+"}", label.Text)
	}
	if d.Number != nil {
		t.Number = d.Number(slots)
		parts = []string{d.Name, t.Number}
	}
	t.Name, t.Tab = fileName(parts), slug(parts, notName)
	t.Title = strings.NewReplacer(fill...).Replace(d.Title)
}

// caption says what holds throughout the table, for people and for the diff.
func (d *layoutBuilder) caption(t *Table, slots []int) {
	var caption []string
	if len(d.Values) == 1 {
		caption = append(caption, d.outputHead(d.Values[0]).Label)
	}
	t.SheetHeads, t.SheetLabels = d.heads(d.Sheets), d.labels(d.Sheets, slots)
	for i, a := range d.Sheets {
		caption = append(caption, d.axisLabel(a)+": "+d.display(a, slots[i]))
		t.Sheet = append(t.Sheet, d.assignment(a, slots[i]))
	}
	for a, axis := range d.grid.Axes {
		if slices.Contains(d.placed(), a) || !d.grid.needsPlace(a) {
			continue
		}
		points := d.takenPoints(a)
		caption = append(caption, d.axisLabel(a)+": "+d.listed(a, points))
		if len(points) == 1 {
			t.Where = append(t.Where, d.assignment(a, points[0]))
		} else {
			t.Where = append(t.Where, axis.Name+"=*")
		}
	}
	t.Layout, t.Caption = d.Name, strings.Join(caption, " · ")
}

func (d *layoutBuilder) assignment(a, point int) string {
	return d.grid.Axes[a].Name + "=" + d.keyText(a, point, units.US)
}

// listed describes some points of an axis: each of a few, or the first and the last of many.
func (d *layoutBuilder) listed(a int, points []int) string {
	display := func(point int) string { return d.Point(d.grid.Axes[a], point) }
	if len(points) > 3 {
		return fmt.Sprintf("%s to %s", display(points[0]), display(points[len(points)-1]))
	}
	var texts []string
	for _, point := range points {
		texts = append(texts, display(point))
	}
	return strings.Join(texts, ", ")
}
