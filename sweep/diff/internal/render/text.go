package render

import (
	"fmt"
	"io"
	"strings"

	"github.com/designtab/designtab/engine/units"
	"github.com/designtab/designtab/sweep/diff/internal/judge"
	"github.com/designtab/designtab/sweep/internal/words"
)

// Text writes a summary for a terminal. It lists up to limit cases for each direction, or all if limit is 0.
func Text(w io.Writer, o judge.Outcome, limit int) error {
	s := summarize(o, limit)
	_, err := fmt.Fprintln(w, strings.Join(append([]string{s.headline()}, s.lines()...), "\n"))
	return err
}

// Headline returns the verdict and the counts, in one line.
func Headline(o judge.Outcome) string { return summarize(o, 1).headline() }

func (s summary) headline() string { return s.verdict + ". " + s.counts + "." }

func (s summary) lines() (lines []string) {
	add := func(indent, text string) { lines = append(lines, indent+words.OneLine(text)) }
	for _, r := range s.runs {
		lines = append(lines, "", words.OneLine(r.title))
		for _, fact := range r.facts {
			add("  ", fact)
		}
		for _, g := range r.groups {
			add("  ", g.title+":")
			for _, row := range g.rows {
				add("    ", strings.TrimSuffix(row[0]+": "+row[1], ": "))
			}
			if g.more > 0 {
				add("    ", g.rest())
			}
		}
		for _, c := range r.commands {
			add("  ", c.purpose+": "+c.line)
		}
	}
	if s.rest != "" {
		lines = append(lines, "", s.rest)
	}
	return lines
}

func (g group) rest() string { return "… and " + units.Readable(float64(g.more)) + " more" }

// Markdown writes the summary for a pull request or a job's page. The limit is as for Text.
func Markdown(w io.Writer, o judge.Outcome, limit int) error {
	s := summarize(o, limit)
	var b strings.Builder
	fmt.Fprintf(&b, "## %s\n\n%s.\n", s.verdict, s.counts)
	for _, r := range s.runs {
		fmt.Fprintf(&b, "\n### %s\n\n", words.Markdown(r.title))
		for _, fact := range r.facts {
			fmt.Fprintf(&b, "- %s\n", words.Markdown(fact))
		}
		for _, g := range r.groups {
			fmt.Fprintf(&b, "\n**%s**\n\n| Case | Change |\n|---|---|\n", words.Markdown(g.title))
			for _, row := range g.rows {
				fmt.Fprintf(&b, "| %s | %s |\n", words.Markdown(row[0]), words.Markdown(row[1]))
			}
			if g.more > 0 {
				fmt.Fprintf(&b, "| %s | |\n", g.rest())
			}
		}
		for _, c := range r.commands {
			fmt.Fprintf(&b, "\n%s:\n\n    %s\n", c.purpose, words.OneLine(c.line))
		}
	}
	if s.rest != "" {
		fmt.Fprintf(&b, "\n%s\n", s.rest)
	}
	_, err := io.WriteString(w, b.String())
	return err
}
