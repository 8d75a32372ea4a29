package diff_test

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
	"github.com/designtab/designtab/sweep/diff"
)

// issue runs a spec whose one table prints the footings of two of its three loads.
func issue(t *testing.T, revision string, edits ...string) string {
	const text = `version: 1
title: Footings
producer: Example Co.
model: pole-footing
lengths: feet-inches
set: {diameter: 2, soil_class: 4}
grid: {load: [500, 900, 1500], post: {short: {load_height: 4}, tall: {load_height: 7.5}}}
tables: {name: t, number: 3, title: Depth of footing, value: embedment, rows: load, columns: post, where: {load: [500, 900]}}
project: {name: Yard, revision: `
	return runText(t, strings.NewReplacer(edits...).Replace(text)+revision+"}", "", allFormats)
}

func TestTheNoticeCanBeIssued(t *testing.T) {
	old, current := issue(t, "A"), issue(t, "B", "7.5", "5")
	page := strings.NewReplacer("&#39;", "'", "&#34;", `"`).Replace(revisionReport(t, old, current))
	wantAll(t, "the notice", page, "<dd>A to B</dd>", "Example Co.", "Approved by", "1 of 1 printed table changed")
	if strings.Contains(page, old) || strings.Contains(page, current) || strings.Contains(page, "designtab explain") {
		t.Error("the notice has a path or a command in it")
	}
	links := regexp.MustCompile(`<a href="#([^"]+)">Table 3. Depth of footing</a></td><td>[^<]+</td><td>\d+'-\d+"<`).FindAllStringSubmatch(page, -1)
	if len(links) != 2 {
		t.Fatalf("want two unsafe changes in feet and inches in:\n%s", page)
	}
	for _, link := range links {
		if strings.Index(page, ` id="`+link[1]+`"`) < strings.Index(page, link[0]) {
			t.Errorf("%s is not followed by its cell", link[0])
		}
	}
	line := regexp.MustCompile(`(?s)class="counts">.*?</table>`).FindString(page)
	var counts []int
	for _, cell := range regexp.MustCompile(`>(\d+)</td>`).FindAllStringSubmatch(line, -1) {
		counts = append(counts, must(strconv.Atoi(cell[1])))
	}
	if len(counts) != 6 || counts[0] != 3 || counts[0]+counts[1]+counts[2]+counts[3]+counts[4] != 6 || counts[5] != 6 {
		t.Errorf("the counts are %v", counts)
	}
	wantAll(t, "a file that is missing", revisionReport(t, old, altered(t, current, "tables/t-3.csv", "", "")), "is missing from the new issue")
}

func TestTheNoticeSetsApartWhatNoTablePrints(t *testing.T) {
	page := revisionReport(t, issue(t, "A"), issue(t, "A", "1500]", "1500, 1600]"))
	wantAll(t, "a case outside the table", page, "No printed table changed. The changes below are in cases or results that no table prints.")
	if strings.Contains(page, "Warning") {
		t.Error("it warns, though no table changed")
	}
}

func TestTablesThatChangeUnderOneRevisionGetAWarning(t *testing.T) {
	old := issue(t, "A")
	for revision, warnings := range map[string]int{"A": 1, "B": 0} {
		taller := issue(t, revision, "7.5", "9")
		r := must(diff.Compare(t.Context(), old, taller, diff.Options{Models: models.All()}))
		said := strings.Count(summary(t, old, taller, diff.Options{}), "Warning: the tables changed, but both sides are revision A")
		if len(r.Warnings()) != warnings || said != warnings || r.Unsafe() {
			t.Errorf("from A to %s: %q, and %s", revision, r.Warnings(), r.Headline())
		}
	}
}
