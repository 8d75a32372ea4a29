package plain

import (
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/designtab/designtab/sweep/internal/report"
	"github.com/designtab/designtab/sweep/internal/words"
)

// Markdown is the notation for a repository or a wiki, with GitHub's tables.
type Markdown struct{}

var (
	address = strings.NewReplacer("://", `\://`, "www.", `www\.`) // which would become a link
	bullet  = regexp.MustCompile(`^(\d*)([-+]|[.)] )`)            // which would start a list or a rule
)

func literal(text string) string { return address.Replace(words.Markdown(text)) }

func (Markdown) title(w io.Writer, text string)   { fmt.Fprintf(w, "# %s\n", literal(text)) }
func (Markdown) heading(w io.Writer, text string) { fmt.Fprintf(w, "\n## %s\n", literal(text)) }

func (Markdown) paragraph(w io.Writer, text string) {
	fmt.Fprintf(w, "\n%s\n", bullet.ReplaceAllString(strings.TrimSpace(literal(text)), `$1\$2`))
}

func (m Markdown) list(w io.Writer, heads []string, rows [][]string) { m.table(w, heads, rows) }

func (Markdown) table(w io.Writer, heads []string, rows [][]string) {
	fmt.Fprintf(w, "\n| %s |\n|%s\n", joinEach(heads, literal, " | "), strings.Repeat("---|", len(heads)))
	for _, row := range rows {
		fmt.Fprintf(w, "| %s |\n", joinEach(row, literal, " | "))
	}
}

func (m Markdown) step(w io.Writer, step report.Step) {
	if step.Source != "" {
		step.Text += " (" + step.Source + ")"
	}
	if step.Value == "" {
		m.paragraph(w, step.Text)
		return
	}
	equation := strings.ReplaceAll(words.OneLine(strings.Join(step.Parts(), " = ")), "`", "'")
	m.paragraph(w, step.Text+":")
	fmt.Fprintf(w, "`%s`\n", equation)
}
