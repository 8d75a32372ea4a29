package pdf

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestWithoutABrowserTheMessageSaysWhatToDo(t *testing.T) {
	_, err := installed([]string{"no-such-browser"})
	for _, want := range []string{"Install", Setting, "--format html"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error lacks %q: %v", want, err)
		}
	}
}

func TestTheSettingEndsTheSearch(t *testing.T) {
	self, _ := os.Executable()
	t.Setenv(Setting, self)
	if b, err := Find(); err != nil || strings.TrimSpace(b.paths) != self {
		t.Errorf("got %v, %v", b, err)
	}
	t.Setenv(Setting, t.TempDir())
	if b, err := Find(); err == nil {
		t.Errorf("a folder is named, and %v is found", b)
	}
}

func TestUsualPlaces(t *testing.T) {
	env := map[string]string{"ProgramFiles(x86)": `D:\Apps`, "HOME": "/Users/a"}
	for system, want := range map[string]string{
		"windows": `D:\Apps\Microsoft\Edge\Application\msedge.exe`,
		"darwin":  "/Users/a/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
		"linux":   "/opt/google/chrome/chrome",
	} {
		places := usualPlaces(system, func(name string) string { return env[name] })
		if !slices.Contains(places, want) || slices.ContainsFunc(places, func(p string) bool { return p[0] == '\\' }) {
			t.Errorf("%s: %q", system, places)
		}
	}
}
