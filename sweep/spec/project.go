package spec

import "go.yaml.in/yaml/v4"

// A Project is the title block of a spec's documents, as the spec words it. What it leaves out stays blank.
type Project struct {
	Name, Number, Client  string
	PreparedBy, CheckedBy string
	Revision, Date        string
}

// maxProjectLetters is what a box of the title block holds.
const maxProjectLetters = 200

// Papers returns the names of the sizes of paper on which a PDF can be printed.
func Papers() []string { return []string{"letter", "a4"} }

// PaperSize returns the one of Papers that the spec names, or else Letter for US units and A4 for SI.
func (s *Spec) PaperSize() string {
	if s.Paper != "" {
		return s.Paper
	}
	return Papers()[s.Units]
}

func (p *parser) paper(n *yaml.Node) {
	if n != nil {
		p.Paper = Papers()[p.choice(n, "paper", Papers()...)]
	}
}

func (p *parser) project(n *yaml.Node) {
	if isNull(n) {
		return
	}
	given := p.fields(n, "project", "name", "number", "client", "prepared_by", "checked_by", "revision", "date")
	text := func(key string) string {
		if isNull(given[key]) { // left blank, to be filled in by pen
			return ""
		}
		text := p.text(given[key], key, "")
		if len([]rune(text)) > maxProjectLetters {
			p.fail(given[key], "%s is longer than the %d characters that a title block holds", key, maxProjectLetters)
		}
		return text
	}
	p.Project = Project{
		Name: text("name"), Number: text("number"), Client: text("client"), Revision: text("revision"), Date: text("date"),
		PreparedBy: text("prepared_by"), CheckedBy: text("checked_by"),
	}
}
