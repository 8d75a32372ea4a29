package sheetpage_test

import (
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/export"
	"github.com/designtab/designtab/sweep/spec"
)

const job = `version: 1
model: anchor-block
title: <i>North</i> main
producer: A & B
set: {series: DIPS, dr: 11, soil: dense, zone: cold, size: 24}
grid: {depth: [3.5, 7]}
`

func document(t *testing.T, text string, set ...string) string {
	t.Helper()
	s, err := spec.Parse(spec.Source{Path: "job.yaml", Text: []byte(text), Set: set}, models.All())
	if err != nil {
		t.Fatal(err)
	}
	write := export.Sheet
	if s.Grid.Size() > 1 {
		write = export.Package
	}
	var html strings.Builder
	if err := write(t.Context(), &html, s, export.SheetOptions{Format: "html"}); err != nil {
		t.Fatal(err)
	}
	return html.String()
}

func TestSheetHasItsPartsInOrder(t *testing.T) {
	rest := document(t, job, "depth=7")
	for _, part := range []string{
		"&lt;i&gt;North&lt;/i&gt; main", "A &amp; B", `<p class="status">OK`, "<svg", "Summary of checks", "Not checked:",
		"Given inputs", "<math", "Inputs left at their defaults", "designtab explain anchor-block",
	} {
		_, after, found := strings.Cut(rest, part)
		if !found {
			t.Fatalf("%q is missing, or out of order", part)
		}
		rest = after
	}
}

func TestPackageLinksAndHeadsEachSheet(t *testing.T) {
	html := document(t, job)
	for _, want := range []string{
		"2 cases: 1 ok, 1 no-solution.", `<tr class="fails"><td><a href="#sheet-1">`, `<article id="sheet-2">`,
		"@page sheet-2 {", "NO SOLUTION", "must not be built",
	} {
		if !strings.Contains(html, want) {
			t.Errorf("the package lacks %q", want)
		}
	}
	if strings.Contains(html, "<i>North") {
		t.Error("the title has become markup")
	}
}
