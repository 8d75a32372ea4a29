package spell_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/designtab/designtab/engine/spell"
)

func TestCommandUsesOnlyDoubleQuotesWhereItCan(t *testing.T) {
	got := spell.Command("run", `C:\My jobs\a.yaml`, "--set", "depth=[4, 6]", "station=6+40", "a,b", "O'Hare", "")
	if want := `designtab run "C:\My jobs\a.yaml" --set "depth=[4, 6]" station=6+40 "a,b" "O'Hare" ""`; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestShReadsACommandBack(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	words := []string{"a b", `8"`, "3'-6\"", "$HOME", "`x`", `\\server\share\`, "R&D (old)", "*", "50%", "#4"}
	got, err := exec.Command("sh", "-c", `designtab() { printf '%s|' "$@"; }; `+spell.Command(words...)).Output()
	if want := strings.Join(words, "|") + "|"; err != nil || string(got) != want {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}
