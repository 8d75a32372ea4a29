package report

import (
	"slices"
	"strings"
)

// A Letterhead says who issues a document, and for what job. All of it is the user's own, and any part may be empty.
type Letterhead struct {
	Producer string
	Project  Project
	Logo     *Logo
}

// A Project is the boxes of a title block.
type Project struct {
	Name, Number, Client  string
	PreparedBy, CheckedBy string
	Revision, Date        string
}

// A Logo is an image. An SVG is as the user wrote it, so show it only as an image, never as markup.
type Logo struct {
	MediaType string
	Data      []byte
}

// Job names the project in a line, for the head of a page. Without a project it names the producer.
func (l Letterhead) Job() string {
	p := l.Project
	if p.Name == "" {
		p.Name = l.Producer
	}
	return joinFilled(" · ", p.Name, prefixed("No. ", p.Number), prefixed("Rev. ", p.Revision))
}

func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

func joinFilled(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), separator)
}
