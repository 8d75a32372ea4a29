package render

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/designtab/designtab/sweep/diff/internal/judge"
)

type jsonReport struct {
	Old      string             `json:"old"`
	New      string             `json:"new"`
	Differs  bool               `json:"differs"`
	Unsafe   bool               `json:"unsafe"`
	Compared int                `json:"cases_compared"`
	Cases    map[judge.Kind]int `json:"cases"`
	Runs     []jsonRun          `json:"runs"`
}

type jsonRun struct {
	Name        string     `json:"name"`
	Change      judge.Kind `json:"change"`
	NotChecked  string     `json:"not_checked,omitempty"`
	Causes      []string   `json:"causes,omitempty"`
	Warning     string     `json:"warning,omitempty"`
	Renamed     []string   `json:"renamed,omitempty"`
	Explain     string     `json:"explain,omitempty"`
	CheckIssued string     `json:"check_issued,omitempty"`
}

// JSON writes the verdict, each run's causes, and every change.
func JSON(out io.Writer, o judge.Outcome) error {
	compared, counts := tally(o)
	head := jsonReport{
		Old: o.Paths[oldSide], New: o.Paths[newSide], Differs: o.Differs(), Unsafe: o.IsUnsafe(),
		Compared: compared, Cases: map[judge.Kind]int{},
	}
	for k, n := range counts {
		head.Cases[judge.Kind(k)] = n
	}
	for _, one := range o.Runs {
		head.Runs = append(head.Runs, jsonRun{
			Name: one.Name(), Change: one.Urgency(), NotChecked: strings.Join(one.Doubts, "; "),
			Causes: one.Causes(), Renamed: one.Renamings(),
			Warning: one.Warning(), Explain: explainWorst(one), CheckIssued: checkIssued(one),
		})
	}
	text, err := json.MarshalIndent(head, "", "  ")
	if err != nil {
		return err
	}
	// The changes may be millions, so they are streamed into the object as its last member.
	w := bufio.NewWriter(out)
	fmt.Fprintf(w, "%s,\n  \"changes\": [", bytes.TrimSuffix(escapeControls(text), []byte("\n}")))
	separator := ""
	for c := range changes(o) {
		text, err := json.Marshal(c)
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintf(w, "%s\n    %s", separator, escapeControls(text)); err != nil {
			return err
		}
		separator = ","
	}
	fmt.Fprintln(w, "\n  ]\n}")
	return w.Flush()
}

// escapeControls escapes the control characters that JSON allows raw, but that a terminal obeys.
func escapeControls(text []byte) []byte {
	isControl := func(r rune) bool { return r >= 0x7f && r <= 0x9f }
	if !bytes.ContainsFunc(text, isControl) {
		return text
	}
	var escaped []byte
	for _, r := range string(text) {
		if isControl(r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, r)
		} else {
			escaped = append(escaped, string(r)...)
		}
	}
	return escaped
}
