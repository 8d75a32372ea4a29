package page

import (
	"strings"
	"testing"

	"github.com/designtab/designtab/sweep/internal/report"
)

func renderTitle(t *testing.T, b TitleBlock) string {
	t.Helper()
	var html strings.Builder
	d := Document{Name: "test", Template: `{{define "test"}}{{template "head" .Title}}{{template "titleblock" .}}{{end}}`}
	if err := Render(&html, d, b); err != nil {
		t.Fatal(err)
	}
	return html.String()
}

func TestUsersTextStaysText(t *testing.T) {
	const text = `"}</style><script>`
	b := TitleBlock{Title: text, Letterhead: report.Letterhead{Producer: text, Project: report.Project{Client: text}}}
	if html := renderTitle(t, b); strings.Contains(html, "<script>") || !strings.Contains(html, "&lt;script&gt;") {
		t.Errorf("the title block is:\n%s", html)
	}
	if rule := Heads("", text, ""); !strings.Contains(rule, `"\22 \7d \3c \2f style\3e \3c script\3e "`) {
		t.Errorf("the page heads are %s", rule)
	}
}

func TestEmptyBoxesArePrintedOnlyAsBlanks(t *testing.T) {
	for blanks, want := range map[bool]int{false: 1, true: 7} {
		b := TitleBlock{Blanks: blanks, Letterhead: report.Letterhead{Project: report.Project{Client: "Water district"}}}
		if got := strings.Count(renderTitle(t, b), "<dt>"); got != want {
			t.Errorf("with blanks %v there are %d boxes, want %d", blanks, got, want)
		}
	}
}

func TestLongPageHeadIsCut(t *testing.T) {
	if got, want := cssString(strings.Repeat("é", 200)), `"`+strings.Repeat("é", 129)+`\2026 "`; got != want {
		t.Errorf("got %s", got)
	}
}
