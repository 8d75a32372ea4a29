//go:build unix

package cli

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v4"
)

// A repository is a user's: specs and golden tables in ~/tables, and nothing else.
type repository struct{ home, dir string }

func newRepository(t *testing.T) repository {
	t.Helper()
	r := repository{home: t.TempDir()}
	r.dir = filepath.Join(r.home, "tables")
	if err := errors.Join(os.MkdirAll(r.dir+"/specs", 0o777), os.MkdirAll(r.home+"/go/bin", 0o777)); err != nil {
		t.Fatal(err)
	}
	r.setSoil(t, "4")
	designtab(t, "run", r.dir+"/specs", "--format", "csv", "--out", r.dir+"/golden")
	return r
}

// setSoil writes the spec. A lower class is a firmer soil, and so gives shallower footings.
func (r repository) setSoil(t *testing.T, class string) {
	t.Helper()
	write(t, r.dir+"/specs/posts.yaml",
		"version: 1\nmodel: pole-footing\nset: {diameter: 2, load_height: 6, soil_class: "+class+"}\ngrid: {load: [500, 900]}\n")
}

// install puts the program where go install does.
func (r repository) install(t *testing.T) {
	t.Helper()
	program, err := exec.LookPath("designtab")
	if err := errors.Join(err, os.Symlink(program, r.home+"/go/bin/designtab")); err != nil {
		t.Fatal(err)
	}
}

// coverage returns the setting without which the program, if it is built with -cover, prints a warning.
func coverage() string { return "GOCOVERDIR=" + os.Getenv("GOCOVERDIR") }

func TestCronLineOfTheDocs(t *testing.T) {
	line := regexp.MustCompile(`(?m)^\d+ \d+ \* \* \* +(.*)$`).FindStringSubmatch(read(t, "../../docs/nightly.md"))
	if line == nil || strings.Contains(line[1], "%") {
		t.Fatalf("the docs have no cron line, or one with a %%, which cron takes for its end: %q", line)
	}
	r := newRepository(t)
	r.install(t)
	night := func() (string, error) {
		cmd := exec.Command("/bin/sh", "-c", line[1])
		cmd.Dir, cmd.Env = r.home, []string{"HOME=" + r.home, coverage()} // cron always sets HOME
		mail, err := cmd.CombinedOutput()
		return string(mail), err
	}
	if mail, err := night(); err != nil || mail != "" {
		t.Errorf("with no change it ends with %v, and mails %q", err, mail)
	}
	r.setSoil(t, "3")
	if mail, err := night(); err == nil || !strings.Contains(mail, "LESS CONSERVATIVE") {
		t.Errorf("with an unsafe change it ends with %v, and mails %q", err, mail)
	}
}

// pack puts an archive like that of make dist into the repository, and returns the settings that name it.
func (r repository) pack(t *testing.T) []string {
	t.Helper()
	r.install(t)
	if output, err := exec.Command("tar", "-C", r.home+"/go", "-czf", r.dir+"/dt.tar.gz", "bin").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	sum := sha256.Sum256([]byte(read(t, r.dir+"/dt.tar.gz")))
	return []string{"DESIGNTAB_ARCHIVE=dt.tar.gz", fmt.Sprintf("DESIGNTAB_SHA256=%x", sum)}
}

// runWorkflow runs the commands of the users' workflow as GitHub does, with the settings that the user has filled in.
// It returns what the step that failed has printed.
func (r repository) runWorkflow(t *testing.T, settings ...string) (failure string, green bool) {
	t.Helper()
	if _, err := exec.LookPath("sha256sum"); err != nil {
		t.Skip(err)
	}
	var workflow struct {
		Jobs map[string]struct {
			Steps []struct{ ID, If, Run string }
		}
	}
	if err := yaml.Unmarshal([]byte(read(t, "../../docs/nightly.yml")), &workflow); err != nil {
		t.Fatal(err)
	}
	temp := t.TempDir()
	settings = append(settings, coverage(), "RUNNER_TEMP="+temp, "GITHUB_PATH="+temp+"/path",
		"GITHUB_STEP_SUMMARY="+r.home+"/summary")
	green = true
	failedStep := ""
	for _, step := range workflow.Jobs["diff"].Steps {
		runs := green && step.If == "" || !green && strings.Contains(step.If, "steps."+failedStep+".")
		if step.Run == "" || !runs {
			continue
		}
		added, _ := os.ReadFile(temp + "/path") // there is none before the program is installed
		cmd := exec.Command("bash", "-e", "-c", step.Run)
		cmd.Dir, cmd.Env = r.dir, slices.Concat(settings, []string{"PATH=/usr/bin:/bin:" + strings.TrimSpace(string(added))})
		if output, err := cmd.CombinedOutput(); err != nil {
			failure, failedStep, green = string(output), step.ID, false
		}
	}
	return failure, green
}

func TestWorkflowOfTheDocs(t *testing.T) {
	r := newRepository(t)
	settings := r.pack(t)
	if failure, _ := r.runWorkflow(t); !strings.Contains(failure, "Fill in DESIGNTAB_ARCHIVE") {
		t.Errorf("as it comes, the job says %q", failure)
	}
	if failure, _ := r.runWorkflow(t, settings[0], "DESIGNTAB_SHA256="+strings.Repeat("0", 64)); !strings.Contains(failure, "not run") {
		t.Errorf("with another checksum, the job says %q", failure)
	}
	if failure, green := r.runWorkflow(t, settings...); !green {
		t.Errorf("the job is red with no change: %s", failure)
	}
	r.setSoil(t, "3")
	if _, green := r.runWorkflow(t, settings...); green {
		t.Error("the job is green with an unsafe change")
	}
	if !strings.Contains(read(t, r.home+"/summary"), "LESS CONSERVATIVE") || !strings.HasPrefix(read(t, r.dir+"/changes.xlsx"), "PK") {
		t.Error("the job leaves no summary, or no workbook")
	}
}
