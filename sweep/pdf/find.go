package pdf

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
)

// Setting is the environment variable that names the browser's program, in place of the search for one.
const Setting = "DESIGNTAB_BROWSER"

const byHand = `Or use --format html, open that file in a browser, and print it with "Save as PDF".`

// Find returns the browser that Setting names, or else those on the path or in their usual places. It starts nothing.
func Find() (*Browser, error) {
	if named := os.Getenv(Setting); named != "" {
		path, err := exec.LookPath(named)
		if err != nil {
			return nil, fmt.Errorf("%s is %q, which is not a program that can be run; "+
				"set it to the program of Chrome, Edge or Chromium, or unset it.\n%s", Setting, named, byHand)
		}
		return &Browser{paths: path}, nil
	}
	return installed(append(commands(), usualPlaces(runtime.GOOS, os.Getenv)...))
}

func installed(candidates []string) (*Browser, error) {
	var b Browser
	var targets []string // one program often has several names
	for _, candidate := range candidates {
		path, err := exec.LookPath(candidate)
		if err != nil {
			continue
		}
		target, _ := filepath.EvalSymlinks(path)
		target = cmp.Or(target, path)
		if !slices.Contains(targets, target) {
			b.paths, targets = b.paths+path+"\n", append(targets, target)
		}
	}
	if b.paths != "" {
		return &b, nil
	}
	return nil, fmt.Errorf("a PDF needs Chrome, Edge or Chromium, and none is on the path or in its usual place.\n"+
		"Install one (on Debian: apt install chromium), or set %s to its program.\n%s", Setting, byHand)
}

// commands returns the names that the browsers have on a path.
func commands() []string {
	return []string{
		"google-chrome", "google-chrome-stable", "chrome", "chromium", "chromium-browser",
		"microsoft-edge", "microsoft-edge-stable", "msedge",
	}
}

// usualPlaces returns where the browsers' installers put them on an operating system.
func usualPlaces(system string, getenv func(string) string) (paths []string) {
	within := func(roots []string, programs ...string) {
		for _, program := range programs {
			for _, root := range roots {
				if root != "" {
					paths = append(paths, root+program)
				}
			}
		}
	}
	switch system {
	case "windows":
		within([]string{getenv("ProgramFiles"), getenv("ProgramFiles(x86)"), getenv("LocalAppData")},
			`\Google\Chrome\Application\chrome.exe`, `\Microsoft\Edge\Application\msedge.exe`,
			`\Chromium\Application\chrome.exe`)
	case "darwin":
		within([]string{"/Applications", getenv("HOME") + "/Applications"},
			"/Google Chrome.app/Contents/MacOS/Google Chrome", "/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
			"/Chromium.app/Contents/MacOS/Chromium")
	default:
		within([]string{"/opt"}, "/google/chrome/chrome", "/microsoft/msedge/msedge")
		within([]string{"/usr/bin", "/usr/local/bin", "/snap/bin"}, "/chromium", "/chromium-browser")
	}
	return paths
}
