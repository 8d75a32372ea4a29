package spell

import (
	"regexp"
	"strings"
)

var (
	bareWord = regexp.MustCompile(`^[\pL\pN_./:=+-]+$`)

	// activeInDoubleQuotes matches what sh or PowerShell does not take literally between double quotes.
	activeInDoubleQuotes = regexp.MustCompile("[\"$`!“”„]|\\\\(\\\\|$)")
)

// Command returns the line that runs designtab with some arguments, in a form that cmd.exe, PowerShell and sh all read
// alike: a word that needs quotes gets double ones. No form serves all three for a word with one of " $ ` ! in it.
// That gets the single quotes of sh and PowerShell.
func Command(arguments ...string) string {
	line := "designtab"
	for _, word := range arguments {
		switch {
		case bareWord.MatchString(word):
			line += " " + word
		case activeInDoubleQuotes.MatchString(word):
			line += " '" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		default:
			line += ` "` + word + `"`
		}
	}
	return line
}
