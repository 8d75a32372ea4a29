// Package page holds what the catalog and the calculation sheet share as HTML: the head, the title block, the
// heads of printed pages and the base style. Each document is one file that needs no network.
package page

import (
	_ "embed"
	"html/template"
	"io"

	"github.com/designtab/designtab/sweep/internal/report"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
)

// A Document is what one kind of page adds to the parts that all of them share.
type Document struct {
	Name, Template string // the template to run, and the text that defines it
	Style          string
	Funcs          template.FuncMap
}

// Render writes a document from its data.
func Render[T any](w io.Writer, d Document, data T) error {
	t, err := template.New("").Funcs(template.FuncMap{
		"css":    func() template.CSS { return template.CSS(pageStyle + titleStyle + d.Style) },
		"review": func() string { return report.Review },
	}).Funcs(d.Funcs).Parse(pageTemplate + titleTemplate + d.Template)
	if err != nil {
		return err
	}
	return t.ExecuteTemplate(w, d.Name, data)
}
