package cli

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	docLink     = regexp.MustCompile(`(?:\]\(|src=")([^)":#]*)(#[^)"]*)?[)"]`)
	docHeading  = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
)

func docPages() []string {
	top, _ := filepath.Glob("../../docs/*.md") // the patterns are well formed
	nested, _ := filepath.Glob("../../docs/*/*.md")
	return slices.Concat([]string{"../../README.md"}, top, nested)
}

func TestLinksInTheDocsLeadSomewhere(t *testing.T) {
	for _, page := range docPages() {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, link := range docLink.FindAllStringSubmatch(string(text), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if linked, err := os.ReadFile(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if link[2] != "" && !slices.Contains(anchors(string(linked)), link[2]) {
				t.Errorf("%s: %s has no heading %s", page, target, link[2])
			}
		}
	}
}

// anchors returns the fragments that GitHub gives a page's headings.
func anchors(page string) (all []string) {
	for _, heading := range docHeading.FindAllStringSubmatch(page, -1) {
		all = append(all, "#"+strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return all
}

func TestArchitectureListsEveryPackage(t *testing.T) {
	const root = "../.."
	page := read(t, root+"/docs/architecture.md")
	missing := map[string]bool{}
	for _, top := range []string{"cmd", "engine", "specs", "sweep"} {
		err := fs.WalkDir(os.DirFS(root), top, func(name string, _ fs.DirEntry, err error) error {
			if dir := path.Dir(name); path.Ext(name) == ".go" && !strings.Contains(page, "\n| `"+dir+"` |") {
				missing[dir] = true
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	for dir := range missing {
		t.Errorf("docs/architecture.md has no line for package %s", dir)
	}
}
