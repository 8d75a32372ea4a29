package cli

import (
	"flag"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/models"
)

var update = flag.Bool("update", false, "rewrite the generated docs")

func TestGeneratedDocs(t *testing.T) {
	pages := map[string]string{"designtab.schema.json": designtab(t, "schema")}
	for _, name := range models.All().Names() {
		pages["reference/"+name+".md"] = designtab(t, "describe", name, "--format", "markdown")
	}
	for name, want := range pages {
		path := filepath.Join("../../docs", name)
		if *update {
			write(t, path, want)
		}
		if got, _ := os.ReadFile(path); string(got) != want {
			t.Errorf("docs/%s is stale; run make docs", name)
		}
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

var (
	codeBlock = regexp.MustCompile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```")
	shellWord = regexp.MustCompile(`"[^"]*"|\S+`)
)

// Each page's commands must work, in order, in an empty folder.
func TestDocs(t *testing.T) {
	for _, page := range docPages() {
		t.Run(strings.TrimPrefix(page, "../../"), func(t *testing.T) {
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			t.Chdir(t.TempDir())
			for _, block := range codeBlock.FindAllStringSubmatch(string(text), -1) {
				if language, file, code := block[1], block[2], block[3]; file != "" {
					write(t, file, code) // a block that names a file after its language
				} else if language == "sh" {
					runCommands(t, code)
				}
			}
		})
	}
}

func runCommands(t *testing.T, code string) {
	t.Helper()
	for line := range strings.Lines(strings.ReplaceAll(code, "\\\n", "")) {
		command, comment, _ := strings.Cut(line, " # ")
		command, _, _ = strings.Cut(command, " > ")
		words := shellWord.FindAllString(command, -1)
		if words == nil || words[0] != "designtab" {
			continue
		}
		for i, word := range words {
			if words[i] = strings.Trim(word, `"`); word[0] != '"' && strings.ContainsAny(word, `'",$[{(`) {
				t.Errorf("%s: put %s in double quotes, which cmd.exe, PowerShell and sh all know", command, word)
			}
		}
		var errors strings.Builder
		if code := program.execute(t.Context(), words[1:], io.Discard, &errors); code != exitDone && (code != exitDiffers || !strings.Contains(comment, "exits 1")) {
			t.Errorf("%s exits with %d:\n%s", command, code, &errors)
		}
	}
}
