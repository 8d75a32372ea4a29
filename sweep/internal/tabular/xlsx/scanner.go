package xlsx

// A sheet of a million rows is over a gigabyte of XML, for which encoding/xml takes a minute. This scanner knows only
// as much XML as sheets and shared strings use, and allocates nothing.

import (
	"bytes"
	"errors"
	"html"
	"io"
)

const (
	windowSize = 128 << 10
	maxToken   = 16 << 20 // the longest tag or text
)

// A scanner steps through the tags of an XML part. What it returns is valid until its next step.
type scanner struct {
	from   io.Reader
	window []byte
	rest   []byte // the unread end of window
	err    error  // io.EOF at the end of the part

	name, attributes []byte // of the current tag; the name has no namespace prefix
	closing, empty   bool   // </name>, and <name/>
}

func newScanner(from io.Reader) *scanner {
	return &scanner{from: from, window: make([]byte, windowSize)}
}

// fill reads more of the part, and reports whether there was any.
func (s *scanner) fill() bool {
	if s.err == nil && len(s.rest) > maxToken {
		s.err = errors.New("a cell is too long")
	}
	if s.err != nil {
		return false
	}
	if 2*len(s.rest) > len(s.window) {
		s.window = make([]byte, 2*len(s.window))
	}
	kept := copy(s.window, s.rest)
	end := kept
	for end < len(s.window) && s.err == nil {
		var n int
		n, s.err = s.from.Read(s.window[end:])
		end += n
	}
	s.rest = s.window[:end]
	return end > kept
}

// until consumes and returns all that comes before a delimiter, and leaves the delimiter unread.
func (s *scanner) until(delimiter string) ([]byte, bool) {
	for {
		if i := bytes.Index(s.rest, []byte(delimiter)); i >= 0 {
			before := s.rest[:i]
			s.rest = s.rest[i:]
			return before, true
		}
		if !s.fill() {
			return nil, false
		}
	}
}

// take consumes a prefix, if it comes next.
func (s *scanner) take(prefix string) bool {
	if len(s.rest) < len(prefix) {
		s.fill()
	}
	var found bool
	s.rest, found = cut(s.rest, prefix)
	return found
}

func cut(text []byte, prefix string) ([]byte, bool) {
	if len(text) >= len(prefix) && string(text[:len(prefix)]) == prefix {
		return text[len(prefix):], true
	}
	return text, false
}

// next moves to the next tag, past any text and comments.
func (s *scanner) next() bool {
	for {
		if _, ok := s.until("<"); !ok {
			return false
		}
		switch {
		case s.take("<!--"):
			s.until("-->")
		case s.take("<![CDATA["):
			s.until("]]>")
		default:
			return s.readTag()
		}
	}
}

func (s *scanner) readTag() bool {
	end := tagEnd(s.rest)
	for ; end < 0; end = tagEnd(s.rest) {
		if !s.fill() {
			return false
		}
	}
	tag := s.rest[1:end]
	s.rest = s.rest[end+1:]
	tag, s.closing = cut(tag, "/")
	tag, s.empty = bytes.CutSuffix(tag, []byte("/"))
	start, stop := 0, 0
	for ; stop < len(tag) && tag[stop] > ' '; stop++ {
		if tag[stop] == ':' {
			start = stop + 1
		}
	}
	s.name, s.attributes = tag[start:stop], tag[stop:]
	return true
}

// tagEnd returns the position of the first > outside quotation marks, or -1.
func tagEnd(text []byte) int {
	var quote byte
	for i, b := range text {
		switch {
		case quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '>':
			return i
		case b == '"' || b == '\'':
			quote = b
		}
	}
	return -1
}

// opens reports whether the current tag starts an element of that name.
func (s *scanner) opens(name string) bool { return !s.closing && string(s.name) == name }

// within moves to the next tag, and reports whether the element of that name goes on.
func (s *scanner) within(name string) bool {
	if s.empty && string(s.name) == name {
		return false
	}
	return s.next() && (!s.closing || string(s.name) != name)
}

// attribute returns the value of an attribute of the current tag, or nil.
func (s *scanner) attribute(name string) []byte {
	for rest := s.attributes; ; {
		key, value, _ := bytes.Cut(rest, []byte("="))
		value = bytes.TrimSpace(value)
		if len(value) == 0 {
			return nil
		}
		value, rest, _ = bytes.Cut(value[1:], value[:1])
		if string(bytes.TrimSpace(key)) == name {
			return value
		}
	}
}

// text returns a copy of the text of the element that the current tag starts.
func (s *scanner) text() (to []byte) {
	for !s.empty {
		text, _ := s.until("<")
		if bytes.ContainsAny(text, "&\r") {
			text = []byte(html.UnescapeString(string(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")))))
		}
		to = append(to, text...)
		switch {
		case s.take("<![CDATA["):
			text, _ = s.until("]]>")
			to = append(to, text...)
			s.take("]]>")
		case s.take("<!--"):
			s.until("-->")
			s.take("-->")
		default:
			return to
		}
	}
	return to
}

// finish reads to the end of the part, which tests its checksum.
func (s *scanner) finish() error {
	for s.rest = nil; s.fill(); {
		s.rest = nil
	}
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

// cutShort returns the reason why the part ended inside an element.
func (s *scanner) cutShort() error {
	if s.err == nil || errors.Is(s.err, io.EOF) {
		return errors.New("its XML is cut short")
	}
	return s.err
}

// parseDigits returns the value of some digits, or -1.
func parseDigits(digits []byte) int {
	if len(digits) == 0 || len(digits) > 9 {
		return -1
	}
	n := 0
	for _, d := range digits {
		if d < '0' || d > '9' {
			return -1
		}
		n = 10*n + int(d-'0')
	}
	return n
}
