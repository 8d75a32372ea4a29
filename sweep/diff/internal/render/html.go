package render

import (
	"bufio"
	"bytes"
	_ "embed"
	"errors"
	"html/template"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/tabular"
)

// PageCases is the most cases of a run that the revision report lists. Its tables are always whole.
const PageCases = 40

var (
	//go:embed revision.html
	revisionTemplate string
	//go:embed revision.css
	revisionStyle string
)

// marks are the signs by which a page shows a kind of change, so that it needs no color.
var marks = [...]string{
	judge.LessConservative: "!", judge.NotChecked: "?", judge.MoreConservative: "●", judge.Neutral: "○", judge.Removed: "−", judge.Added: "+", judge.Unchanged: "",
}

// A revision is a report as its page shows it.
type revision struct {
	Verdict, Class, Counts, Rest, Review string
	Sides                                [2]revisionSide
	Legend                               []mark
	Runs                                 []revisionRun
	Style                                template.CSS
}

type revisionSide struct{ Path, Programs string }

type mark struct{ Class, Sign, Label string }

func markOf(k judge.Kind) mark { return mark{Class: k.Name(), Sign: marks[k], Label: k.String()} }

type revisionRun struct {
	Name, Title, Explain string
	Mark                 mark
	Doubts, Causes, More []string
	Moved                bool
	Tables               []revisionTable
}

// HTML writes the revision notice.
func HTML(w io.Writer, o judge.Outcome) error {
	page, err := template.New("").Parse(revisionTemplate)
	if err != nil {
		return err
	}
	s := summarize(o, 1)
	data := revision{
		Verdict: s.verdict, Class: s.standing.Name(), Counts: s.counts, Rest: s.rest, Review: report.Review,
		Style: template.CSS(strings.Replace(revisionStyle, "{{review}}", report.Review, 1)),
	}
	for side, path := range o.Paths {
		data.Sides[side] = revisionSide{Path: tabular.OneLine(path), Programs: programs(o, side)}
	}
	for _, one := range o.Runs {
		if laid := revisionOf(one); one.Standing() != judge.Unchanged || laid.Causes != nil {
			data.Runs = append(data.Runs, laid)
		}
	}
	for k := range judge.Unchanged {
		if slices.ContainsFunc(data.Runs, func(one revisionRun) bool { return one.shows(k) }) {
			data.Legend = append(data.Legend, markOf(k))
		}
	}
	buffered := bufio.NewWriter(w)
	return errors.Join(page.Execute(printableWriter{buffered}, data), buffered.Flush())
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

// programs names the versions that made one side's runs.
func programs(o judge.Outcome, side int) string {
	var versions []string
	for _, one := range o.Runs {
		if s := one.Sources[side]; s != nil && s.Manifest != nil && s.Manifest.Program != "" {
			versions = append(versions, s.Manifest.Program)
		}
	}
	slices.Sort(versions)
	return strings.Join(slices.Compact(versions), ", ")
}

func (r revisionRun) shows(k judge.Kind) bool {
	return slices.ContainsFunc(r.Tables, func(t revisionTable) bool {
		return t.has(func(c revisionCell) bool { return c.Class == k.Name() })
	})
}

func revisionOf(r *judge.Run) revisionRun {
	laid := revisionRun{
		Name: r.Name(), Mark: markOf(kindOf(r)), Explain: explainWorst(r), Moved: r.Urgency() != judge.Unchanged,
		Doubts: judge.Few(r.Doubts), Causes: r.Causes(), More: structure(r),
	}
	if k := kindOf(r); r.Only() == judge.Unchanged && (k == judge.Added || k == judge.Removed) {
		laid.Mark.Label = "parts " + laid.Mark.Label // and not the whole run
	}
	for _, s := range r.Sources {
		if s != nil && s.Manifest != nil {
			laid.Title = s.Manifest.Title
		}
	}
	// The tables come first, as a reader knows them, and the more urgent before the rest.
	tables := slices.Clone(r.Tables)
	slices.SortStableFunc(tables, func(a, b *judge.Comparison) int { return int(a.MostUrgentRow()) - int(b.MostUrgentRow()) })
	if r.Cases != nil {
		tables = append(tables, r.Cases)
	}
	for _, c := range tables {
		if t := layOut(c, PageCases); t != nil {
			laid.Tables = append(laid.Tables, revisionTables(c, t)...)
		}
	}
	return laid
}
