package xlsx

import (
	"regexp"
	"strconv"
	"strings"
)

// A format is a number format, such as 0.0" kN" (ECMA-376, 18.8.31).
//
// It is parsed here and not by github.com/xuri/nfp, whose tokens would change what a number is taken for: they lack
// the foot mark of 0.0' and the second comma of 0,, and they make a date of 0 kPa and of 0.0E-0.
type format struct {
	code     string
	id       int // of a built-in format whose code is not spelled out here
	date     bool
	sections []section // for positive numbers, negative ones and zero, unless they have conditions
	text     *section  // for text, if there is one
}

// A section is one alternative of a format.
type section struct {
	tokens    []token
	operator  string // with bound, the condition under which it applies
	bound     float64
	percents  int
	thousands int  // how often the number is divided by 1,000
	grouped   bool // thousands are set apart by commas
	general   bool // the number is shown as it is
	fraction  bool
	exponent  bool
}

// A token is a literal text, or a code: a digit's place 0, # or ?, the point, or G for the whole value.
type token struct {
	code    byte
	literal string
}

func (t token) isDigit() bool { return t.code == '0' || t.code == '#' || t.code == '?' }

var (
	formatToken = regexp.MustCompile(`(?is)"[^"]*"?|\[[^\]]*\]|[\\_*].|general|e[+-]|/[1-9]\d*|.`)
	condition   = regexp.MustCompile(`^\[([<>=]+)\s*(-?[\d.]+)\]$`)
	currency    = regexp.MustCompile(`^\[\$([^-\]]*)`)
	elapsed     = regexp.MustCompile(`(?i)^\[(h+|m+|s+)\]$`)
)

func parseFormat(code string) *format {
	f := &format{code: code}
	if code == "" {
		code = "General"
	}
	var s section
	isText := false
	for _, word := range append(formatToken.FindAllString(code, -1), ";") {
		switch {
		case word == ";":
			s.resolveCommas()
			if isText || len(f.sections) == 3 {
				f.text = new(s)
			} else {
				f.sections = append(f.sections, s)
			}
			s, isText = section{}, false
		case elapsed.MatchString(word) || (len(word) == 1 && strings.ContainsAny(word, "dmyhsDMYHS")):
			f.date = true
		default:
			isText = isText || word == "@"
			s.add(word)
		}
	}
	return f
}

func (s *section) add(word string) {
	t := token{literal: word}
	switch first := word[0]; {
	case first == '"':
		t.literal = strings.Trim(word, `"`)
	case first == '\\':
		t.literal = word[1:]
	case first == '_' || first == '*': // padding
		return
	case first == '[':
		if m := condition.FindStringSubmatch(word); m != nil {
			s.operator = m[1]
			s.bound, _ = strconv.ParseFloat(m[2], 64) // a faulty bound is zero
		}
		m := currency.FindStringSubmatch(word)
		if m == nil {
			return
		}
		t.literal = m[1]
	case word == "@" || strings.EqualFold(word, "general"):
		s.general, t = true, token{code: 'G'}
	case strings.ContainsAny(word[:1], "0#?.,"):
		t = token{code: first}
	case word == "%":
		s.percents++
	case first == '/' && len(s.tokens) > 0 && s.tokens[len(s.tokens)-1].isDigit():
		s.fraction, t = true, token{code: '?'}
	case len(word) == 2 && first|0x20 == 'e':
		s.exponent, t = true, token{code: '0'}
	}
	s.tokens = append(s.tokens, t)
}

// resolveCommas gives commas their meanings: between digits they group, and after them they divide by a thousand.
// It makes a point that stands by no digit, as in "in.", a literal.
func (s *section) resolveCommas() {
	var kept []token
	for i, t := range s.tokens {
		afterDigit := len(kept) > 0 && (kept[len(kept)-1].isDigit() || kept[len(kept)-1].code == '.')
		beforeDigit := i+1 < len(s.tokens) && s.tokens[i+1].isDigit()
		switch {
		case t.code == ',' && afterDigit && beforeDigit:
			s.grouped = true
		case t.code == ',' && afterDigit:
			s.thousands++
		case t.code == ',' || (t.code == '.' && !afterDigit && !beforeDigit):
			kept = append(kept, token{literal: string(t.code)})
		default:
			kept = append(kept, t)
		}
	}
	s.tokens = kept
}

// section returns the section that shows a number, and whether that section shows a negative sign by itself.
func (f *format) section(v float64) (s *section, ownSign bool) {
	if len(f.sections) == 0 {
		return f.text, false
	}
	for i := range f.sections {
		s = &f.sections[i]
		switch conditional := f.sections[0].operator != ""; {
		case s.operator != "":
			if s.holds(v) {
				return s, false
			}
		case conditional:
			return s, false
		case i == 0 && (v > 0 || (v == 0 && len(f.sections) < 3)), i == 2:
			return s, false
		case i == 1 && v < 0:
			return s, true
		}
	}
	return s, false
}

func (s *section) holds(v float64) bool {
	return (v < s.bound && strings.Contains(s.operator, "<")) || (v > s.bound && strings.Contains(s.operator, ">")) ||
		(v == s.bound && strings.Contains(s.operator, "="))
}

// literals returns the texts that a section shows before its digits, among them, and after them.
func (s *section) literals() (before, among, after string, digits bool) {
	for _, t := range s.tokens {
		switch {
		case t.code != 0:
			among, after, digits = among+after, "", true
		case digits:
			after += t.literal
		default:
			before += t.literal
		}
	}
	return before, among, after, digits
}
