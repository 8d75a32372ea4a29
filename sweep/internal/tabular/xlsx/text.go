package xlsx

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
)

// A run is a piece of a cell's text in one font.
type run struct {
	text                    string
	ownFont                 bool // otherwise it has the cell's
	struck, raised, lowered bool
}

// sharedStrings are the texts to which cells refer by number.
type sharedStrings struct {
	plain []string
	rich  map[int][]run // of those that have several fonts
}

func (b *Book) loadStrings(name string) error {
	if b.parts[strings.ToLower(name)] == nil {
		return nil // a cell that refers to a string is then an error
	}
	part, err := b.open(name)
	if err != nil {
		return err
	}
	b.strings.rich = map[int][]run{}
	s := newScanner(part)
	for s.within("sst") {
		if !s.opens("si") {
			continue
		}
		text, runs := s.richText("si")
		if runs != nil {
			b.strings.rich[len(b.strings.plain)] = runs
		}
		b.strings.plain = append(b.strings.plain, text)
	}
	if string(s.name) != "sst" {
		return fmt.Errorf("%s: %w", name, s.cutShort())
	}
	return s.finish()
}

// richText reads an element that holds a plain text, runs of text, or both.
func (s *scanner) richText(element string) (plain string, runs []run) {
	for s.within(element) {
		switch {
		case s.opens("t"):
			plain += unescape(s.text())
		case s.opens("r"):
			runs = append(runs, s.run())
		case s.opens("rPh"): // a guide to pronunciation
			for s.within("rPh") {
				continue
			}
		}
	}
	if runs != nil && plain != "" {
		runs = append([]run{{text: plain}}, runs...)
	}
	return plain, runs
}

func (s *scanner) run() (r run) {
	for s.within("r") {
		switch {
		case s.opens("rPr"):
			r.ownFont = true
		case s.opens("strike"):
			r.struck = s.isOn()
		case s.opens("vertAlign"):
			r.raised = string(s.attribute("val")) == "superscript"
			r.lowered = string(s.attribute("val")) == "subscript"
		case s.opens("t"):
			r.text += unescape(s.text())
		}
	}
	return r
}

// isOn reports whether the current tag turns on a property of a font.
func (s *scanner) isOn() bool { return len(s.attribute("val")) == 0 || isTrue(s.attribute("val")) }

var escaped = regexp.MustCompile(`(_x[0-9A-Fa-f]{4}_)+`)

// unescape undoes the way in which a workbook stores the characters that XML cannot hold.
func unescape(stored []byte) string {
	text := strings.ToValidUTF8(string(stored), "\ufffd")
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(codes string) string {
		var units []uint16 // two of them make one character such as an emoji
		for code := range slices.Chunk([]byte(codes), len("_x0000_")) {
			unit, _ := strconv.ParseUint(string(code[2:6]), 16, 16) // the pattern has matched
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

// join returns runs as one text. Struck runs are dropped, unless nothing else is left. Raised ones become
// superscript characters, so that 150 with a footnote 1 cannot be taken for 1501.
func join(runs []run, cellStruck bool) (string, Marks) {
	var standing, all strings.Builder
	var marks Marks
	for _, r := range runs {
		if r.raised {
			r.text = raise(all.String(), r.text)
		} else if r.lowered {
			r.text = lower(all.String(), r.text)
		}
		all.WriteString(r.text)
		if struck := r.struck || (cellStruck && !r.ownFont); !struck {
			standing.WriteString(r.text)
		} else if strings.TrimSpace(r.text) != "" {
			marks = PartlyStruck
		}
	}
	if marks != 0 && strings.TrimSpace(standing.String()) == "" {
		return all.String(), Struck
	}
	return standing.String(), marks
}

var (
	lengthUnit   = regexp.MustCompile(`(?i)(^|[^a-z])(ft|in|yd|m|mm|cm)\.?$`)
	ordinal      = regexp.MustCompile(`^(st|nd|rd|th)\s*$`)
	superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ")
)

// raise returns a raised text in superscript characters. The power of a unit and the "st" of 1st read well without.
func raise(before, text string) string {
	const longestUnit = 4
	power := text == "2" || text == "3" || text == "4"
	if ordinal.MatchString(text) || (power && lengthUnit.MatchString(before[max(0, len(before)-longestUnit):])) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if i := strings.IndexRune("0123456789()+-abcdefghijklmnoprstuvwxyz", r); i >= 0 {
			return superscripts[i]
		}
		return r
	}, text)
}

// lower returns the digits of a lowered text in subscript characters, where they would run on from a number.
func lower(before, text string) string {
	if strings.TrimRight(before, "0123456789.") == before {
		return text
	}
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return r - '0' + '₀'
		}
		return r
	}, text)
}
