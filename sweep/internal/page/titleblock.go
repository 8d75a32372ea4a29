package page

import (
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"slices"
	"strings"
	"unicode"

	"github.com/designtab/designtab/sweep/internal/report"
)

var (
	//go:embed titleblock.html
	titleTemplate string
	//go:embed titleblock.css
	titleStyle string
)

// A TitleBlock heads a document.
type TitleBlock struct {
	report.Letterhead
	Kind, Title string // such as "Calculation sheet", and what it is of
	Case        string // what the document covers, if that needs saying under the title
	Blanks      bool   // whether a box that the spec leaves empty is printed, to be filled in by pen
}

// A Box is one entry of a title block.
type Box struct {
	Label, Value string
	Wide         bool
}

// Rows returns the boxes, by their rows.
func (b TitleBlock) Rows() [][]Box {
	p := b.Project
	rows := [][]Box{
		{{"Project", p.Name, true}, {"Project no.", p.Number, false}, {"Revision", p.Revision, false}, {"Date", p.Date, false}},
		{{"Client", p.Client, true}, {"Prepared by", p.PreparedBy, false}, {"Checked by", p.CheckedBy, false}},
	}
	if b.Blanks {
		return rows
	}
	filled := slices.DeleteFunc(slices.Concat(rows...), func(b Box) bool { return b.Value == "" })
	return slices.Collect(slices.Chunk(filled, 4))
}

// LogoURL returns the logo as the source of an img element, in which a browser lets an SVG run and load nothing.
func (b TitleBlock) LogoURL() template.URL {
	if b.Logo == nil {
		return ""
	}
	return template.URL("data:" + b.Logo.MediaType + ";base64," + base64.StdEncoding.EncodeToString(b.Logo.Data))
}

// Heads returns the rule that prints two texts at the top of every page, or of the pages with a name.
func Heads(name, left, right string) string {
	return fmt.Sprintf("@page %s { @top-left { content: %s; } @top-right { content: %s; } @bottom-left { content: %s; } }\n",
		name, cssString(left), cssString(right), cssString(report.Review))
}

// cssString quotes a text for a style sheet, cut to what the margin of a page holds.
func cssString(text string) string {
	const longest = 130
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) > longest {
		letters = append(letters[:longest-1], '…')
	}
	var b strings.Builder
	for _, r := range letters {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" .,-·", r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, `\%x `, r)
		}
	}
	return `"` + b.String() + `"`
}
