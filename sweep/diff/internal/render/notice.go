package render

import (
	"bufio"
	"bytes"
	"cmp"
	_ "embed"
	"errors"
	"io"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/designtab/designtab/engine/spell"
	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/internal/manifest"
	"github.com/designtab/designtab/sweep/internal/page"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
)

// PageCases is the most cases of a run that the revision notice lists. Its tables are always whole.
const PageCases = 40

var (
	//go:embed notice.html
	noticeTemplate string
	//go:embed notice.css
	noticeStyle string
)

// signs show each kind of change on a page, so that it needs no color.
var signs = [...]string{
	judge.LessConservative: "!", judge.NotChecked: "?", judge.MoreConservative: "●", judge.Neutral: "○",
	judge.Removed: "−", judge.Added: "+", judge.Unchanged: "",
}

type mark struct{ Class, Sign, Label string }

func markOf(k judge.Kind) mark { return mark{Class: k.Name(), Sign: signs[k], Label: k.String()} }

// A notice is a report as a document that can be issued. It speaks to the reader of the catalog, and so has no path and
// no command in it.
type notice struct {
	Block          page.TitleBlock
	Verdict, Class string
	Counts         []count
	Legend         []mark
	Runs           []*noticeRun
	Rest, Programs string
}

// A count is one box of the line that adds up to the cases compared.
type count struct{ Label, Number, Class string }

// HTML writes the revision notice.
func HTML(w io.Writer, o judge.Outcome) error {
	s := summarize(o, 1)
	n := notice{Block: titleBlock(o), Verdict: s.verdict, Class: s.standing.Name(), Counts: counts(o), Programs: programs(o)}
	for _, r := range o.Runs {
		if r.Standing() != judge.Unchanged || r.Causes() != nil || len(o.Runs) == 1 {
			n.Runs = append(n.Runs, newNoticeRun(r, len(n.Runs)))
		}
	}
	if rest := len(o.Runs) - len(n.Runs); rest > 0 {
		n.Rest = "Nothing changed in " + spell.Count(rest, "other set") + " of tables."
	}
	if len(o.Runs) == 1 {
		n.Runs[0].Title = "" // the title block has it
	}
	for k := range judge.Unchanged {
		if slices.ContainsFunc(n.Runs, func(r *noticeRun) bool { return r.shows(k) }) {
			n.Legend = append(n.Legend, markOf(k))
		}
	}
	heads := page.Heads("", cmp.Or(n.Block.Job(), n.Block.Title), n.Block.Kind)
	buffered := bufio.NewWriter(w)
	err := page.Render(printableWriter{buffered}, page.Document{Name: "notice", Template: noticeTemplate, Style: noticeStyle + heads}, n)
	return errors.Join(err, buffered.Flush())
}

// A printableWriter keeps the control characters of a user's text out of a page, which may be sent to a terminal.
type printableWriter struct{ io.Writer }

func (w printableWriter) Write(text []byte) (int, error) {
	_, err := w.Writer.Write(bytes.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return ' '
		}
		return r
	}, text))
	return len(text), err
}

// latest returns a run's run.json from the new side, or else the old, or else an empty one.
func latest(r *judge.Run) *manifest.Run {
	for _, s := range slices.Backward(r.Sources[:]) {
		if s != nil && s.Manifest != nil {
			return s.Manifest
		}
	}
	return &manifest.Run{}
}

func titleOf(r *judge.Run) string { return cmp.Or(latest(r).Title, path.Base(r.Name())) }

// revisionOf returns "A to B", or the one revision that is known or that both sides have.
func revisionOf(r *judge.Run) string {
	letters := r.Revisions()
	return strings.Join(slices.Compact(slices.DeleteFunc(letters[:], func(text string) bool { return text == "" })), " to ")
}

// titleBlock returns the new side's title block. Of several runs it takes what they all share.
func titleBlock(o judge.Outcome) page.TitleBlock {
	shared := func(of func(*judge.Run) string) string {
		first := of(o.Runs[0])
		if slices.ContainsFunc(o.Runs, func(r *judge.Run) bool { return of(r) != first }) {
			return ""
		}
		return first
	}
	project := report.Project{
		Name:       shared(func(r *judge.Run) string { return latest(r).Project.Name }),
		Number:     shared(func(r *judge.Run) string { return latest(r).Project.Number }),
		Client:     shared(func(r *judge.Run) string { return latest(r).Project.Client }),
		PreparedBy: shared(func(r *judge.Run) string { return latest(r).Project.PreparedBy }),
		CheckedBy:  shared(func(r *judge.Run) string { return latest(r).Project.CheckedBy }),
		Date:       shared(func(r *judge.Run) string { return latest(r).Project.Date }),
		Revision:   shared(revisionOf),
	}
	return page.TitleBlock{
		Letterhead: report.Letterhead{Producer: shared(func(r *judge.Run) string { return latest(r).Producer }), Project: project},
		Kind:       "Revision notice",
		Title:      cmp.Or(shared(titleOf), spell.Count(len(o.Runs), "set")+" of design tables"),
		Blanks:     true,
	}
}

// counts returns how many cases changed in each way or not at all, their sum, and then those that one side lacks. A run
// without cases counts the rows of its tables.
func counts(o judge.Outcome) (line []count) {
	compared, changed := 0, judge.Counts{}
	for _, r := range o.Runs {
		for _, c := range r.Comparisons() {
			if r.Cases == nil || c == r.Cases {
				compared += c.Compared
				changed.Add(c.Counts)
			}
		}
	}
	add := func(label string, n int, class string) {
		if n == 0 {
			class = ""
		}
		line = append(line, count{Label: words.Capitalized(label), Number: units.Readable(float64(n)), Class: class})
	}
	unchanged := compared
	for k := range judge.Removed {
		add(k.String(), changed[k], k.Name())
		unchanged -= changed[k]
	}
	add("unchanged", unchanged, "")
	add("cases compared", compared, "total")
	for _, k := range []judge.Kind{judge.Removed, judge.Added} {
		if changed[k] > 0 {
			add("cases "+k.String(), changed[k], k.Name())
		}
	}
	return line
}

// programs names the versions that made the two sides.
func programs(o judge.Outcome) string {
	const unknown = "of an unknown version"
	var sides []string
	for side := range o.Paths {
		var versions []string
		for _, r := range o.Runs {
			if s := r.Sources[side]; s != nil && s.Manifest != nil && s.Manifest.Program != "" {
				versions = append(versions, s.Manifest.Program)
			}
		}
		slices.Sort(versions)
		sides = append(sides, cmp.Or(strings.Join(slices.Compact(versions), ", "), unknown))
	}
	if sides[oldSide] == unknown && sides[newSide] == unknown {
		return ""
	} else if sides[oldSide] == sides[newSide] {
		return "Both issues were computed by designtab " + sides[newSide] + "."
	}
	return "The old issue was computed by designtab " + sides[oldSide] + ", and the new by designtab " + sides[newSide] + "."
}
