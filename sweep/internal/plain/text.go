package plain

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
)

// Text is the notation for a terminal.
type Text struct{}

func (Text) title(w io.Writer, text string) { underline(w, text, "=") }

func (Text) heading(w io.Writer, text string) {
	fmt.Fprintln(w)
	underline(w, text, "-")
}

func underline(w io.Writer, text, rule string) {
	fmt.Fprintf(w, "%s\n%s\n", words.OneLine(text), strings.Repeat(rule, utf8.RuneCountInString(text)))
}

func (Text) paragraph(w io.Writer, text string) { fmt.Fprintln(w, words.OneLine(text)) }

func (t Text) table(w io.Writer, heads []string, rows [][]string) {
	t.list(w, nil, append([][]string{heads}, rows...))
}

func (Text) list(w io.Writer, _ []string, rows [][]string) {
	columns := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(columns, joinEach(row, words.OneLine, "\t"))
	}
	_ = columns.Flush() // w keeps its first error
}

// step writes what a step is and its source, then its formula, values and result: on one line if they fit.
func (t Text) step(w io.Writer, step report.Step) {
	const width = 100
	if step.Source != "" {
		step.Text += "  [" + step.Source + "]"
	}
	t.paragraph(w, step.Text)
	if step.Value == "" {
		return
	}
	line := strings.Join(step.Parts(), " = ")
	if utf8.RuneCountInString(line) > width {
		line = strings.Join(step.Parts(), "\n      = ")
	}
	fmt.Fprintln(w, "    "+line)
}

func joinEach(texts []string, change func(string) string, separator string) string {
	changed := make([]string, len(texts))
	for i, text := range texts {
		changed[i] = change(text)
	}
	return strings.Join(changed, separator)
}
