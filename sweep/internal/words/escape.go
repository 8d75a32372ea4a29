package words

import (
	"regexp"
	"strings"
	"unicode"
)

// OneLine keeps a user's text on one line, and keeps it from steering a terminal.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

var (
	entities = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	markup   = regexp.MustCompile("[\\\\`*\\[\\]|~$#@]|\\b_|_\\b") // an underscore within a word is no markup
)

// Markdown returns Markdown that shows a text as it is, within a line.
func Markdown(text string) string {
	return markup.ReplaceAllString(entities.Replace(OneLine(text)), `\$0`)
}
