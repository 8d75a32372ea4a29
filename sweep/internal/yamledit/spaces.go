package yamledit

import "strings"

// PlainSpaces makes spaces of each tab in an indentation, and of the no-break spaces in text copied from a page.
// A tab is one level, as deep as the file's own. It returns the first line with a tab.
func PlainSpaces(text string) (expanded string, firstTab int) {
	lines := strings.Split(strings.ReplaceAll(text, "\u00a0", " "), "\n")
	level := 0
	for _, line := range lines {
		rest := strings.TrimLeft(line, " ")
		if n := len(line) - len(rest); n > 0 && rest != "" && rest[0] != '#' && rest[0] != '\t' && (level == 0 || n < level) {
			level = n
		}
	}
	spaces := strings.NewReplacer("\t", strings.Repeat(" ", min(max(level, 2), 8)))
	for i, line := range lines {
		rest := strings.TrimLeft(line, " \t")
		indent := line[:len(line)-len(rest)]
		if firstTab == 0 && rest != "" && strings.Contains(indent, "\t") {
			firstTab = i + 1
		}
		lines[i] = spaces.Replace(indent) + rest
	}
	return strings.Join(lines, "\n"), firstTab
}
