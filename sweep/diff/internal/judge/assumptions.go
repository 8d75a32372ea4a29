package judge

import (
	"fmt"
	"slices"
	"strings"
)

// uncheckedPrefix starts the assumption that lists, between semicolons, what a model does not check.
const uncheckedPrefix = "Not checked: "

// changedAssumptions says how a model's assumptions differ, quoting no more of them than has changed.
func changedAssumptions(old, current []string) (causes []string) {
	was, wasUnchecked := splitAssumptions(old)
	is, isUnchecked := splitAssumptions(current)
	dropped := without(was, is)
	for _, added := range without(is, was) {
		if i := slices.IndexFunc(dropped, func(d string) bool { return rewording(d, added) != "" }); i >= 0 {
			causes = append(causes, "an assumption of the model's method went "+rewording(dropped[i], added))
			dropped = slices.Delete(dropped, i, i+1)
		} else {
			causes = append(causes, fmt.Sprintf("the model's method has a new assumption: %q", added))
		}
	}
	for _, assumption := range dropped {
		causes = append(causes, fmt.Sprintf("the model's method has dropped the assumption %q", assumption))
	}
	if added := without(isUnchecked, wasUnchecked); len(added) > 0 {
		causes = append(causes, "the model now lists as not checked: "+strings.Join(added, "; "))
	}
	if gone := without(wasUnchecked, isUnchecked); len(gone) > 0 {
		causes = append(causes, "the model no longer lists as not checked: "+strings.Join(gone, "; "))
	}
	return causes
}

func splitAssumptions(all []string) (assumptions, unchecked []string) {
	for _, text := range all {
		if list, found := strings.CutPrefix(text, uncheckedPrefix); found {
			unchecked = append(unchecked, strings.Split(strings.TrimSuffix(list, "."), "; ")...)
		} else {
			assumptions = append(assumptions, text)
		}
	}
	return assumptions, unchecked
}

func without(texts, others []string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return slices.Contains(others, text) })
}

// rewording quotes the words in which two texts differ, with a few around them. It returns "" unless at least half of
// the shorter text is the same.
func rewording(old, current string) string {
	const around = 3
	was, is := strings.Fields(old), strings.Fields(current)
	shorter, start, end := min(len(was), len(is)), 0, 0
	for start < shorter && was[start] == is[start] {
		start++
	}
	for start+end < shorter && was[len(was)-1-end] == is[len(is)-1-end] {
		end++
	}
	if 2*(start+end) < shorter {
		return ""
	}
	excerpt := func(words []string) string {
		kept := strings.Join(words[max(0, start-around):len(words)-max(0, end-around)], " ")
		if start > around {
			kept = "… " + kept
		}
		if end > around {
			kept += " …"
		}
		return kept
	}
	return fmt.Sprintf("from %q to %q", excerpt(was), excerpt(is))
}
